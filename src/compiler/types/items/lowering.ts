// The setting in which a written type is lowered, and the rules for the lifetimes that it leaves out.
import type { Report } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { Def, FnDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { ERASED, ERROR, mkNamedRegion, STATIC } from '../make.ts';
import type { Region, Ty } from '../ty.ts';
import { namedRegionOf, syntheticArgAt } from './generics.ts';

/** For a type written inside a body. */
export interface BodyLowering {
  owner: Def;
  infer(span: Span, sort: 'type' | 'const'): Ty;
}

/** What a lifetime that is left out means. */
export type Elision =
  /** Among a signature's inputs: a new one, bound by the signature. */
  | { kind: 'fresh'; bound: Region[] }
  | { kind: 'fixed'; region: Region }
  /** In an impl's header: a parameter of the impl. */
  | { kind: 'header' }
  /** An error. `candidates` are the inputs that a result might have borrowed from. */
  | { kind: 'missing'; candidates?: Span[] }
  | { kind: 'inBound' | 'inImplTrait' }
  | { kind: 'inAssocType'; name: string };

export type ImplTraitMeaning =
  | { kind: 'param' }
  | { kind: 'opaque'; fn: FnDef; late: Region[] }
  /** `place` completes "`impl Trait` is not allowed in …". */
  | { kind: 'forbidden'; place: string };

/** The lifetime that the enclosing type gives to a `dyn` which names none. */
export type ObjectDefault = Region | 'ambiguous' | null;

export interface Lowering {
  owner: Def;
  /** Null outside bodies. */
  body: BodyLowering | null;
  elision: Elision;
  implTrait: ImplTraitMeaning;
  /** Collects the lifetimes met, for the elision of a signature's result. */
  seen: Set<Region> | null;
  /** Completes "the placeholder `_` is not allowed within types on item signatures for …". */
  place: string;
}

export function itemLowering(owner: Def, elision: Elision, place: string, implTraitPlace = place): Lowering {
  return { owner, body: null, elision, implTrait: { kind: 'forbidden', place: implTraitPlace }, seen: null, place };
}

export function boundsLowering(owner: Def): Lowering {
  return itemLowering(owner, { kind: 'inBound' }, 'bounds');
}

const ERASE: Elision = { kind: 'fixed', region: ERASED };
const NOT_IN_BODIES: ImplTraitMeaning = { kind: 'forbidden', place: 'the type of variable bindings' };

export function inBody(body: BodyLowering): Lowering {
  return { owner: body.owner, body, elision: ERASE, implTrait: NOT_IN_BODIES, seen: null, place: '' };
}

/** Reports, and gives the type that silences whatever follows. */
export function fail(cx: Lowering, report: Report): Ty {
  cx.owner.crate.sink.error(report);
  return ERROR;
}

export function lowerPlaceholder(span: Span, sort: 'type' | 'const', cx: Lowering): Ty {
  if (cx.body) return cx.body.infer(span, sort);
  const message = `the placeholder \`_\` is not allowed within types on item signatures for ${cx.place}`;
  return fail(cx, { code: 'E0121', message, span, label: 'not allowed in type signatures' });
}

export function lowerLifetime(lifetime: ast.Lifetime, cx: Lowering): Region {
  if (lifetime.name === "'_") return elidedRegion(lifetime, lifetime.span, cx);
  const declared = lifetime.param ? namedRegionOf(lifetime.param, cx.owner) : null;
  const region = declared ?? (lifetime.name === "'static" ? STATIC : ERASED);
  cx.seen?.add(region);
  return region;
}

/** `origin` is the `&` or the `'_`; null for the hidden lifetime of a path. */
export function elidedRegion(origin: ast.Type | ast.Lifetime | null, span: Span, cx: Lowering, count = 1): Region {
  const region = chooseElided(origin, span, cx, count);
  cx.seen?.add(region);
  return region;
}

function chooseElided(origin: ast.Type | ast.Lifetime | null, span: Span, cx: Lowering, count: number): Region {
  const { elision } = cx;
  if (elision.kind === 'fixed') return elision.region;
  if (elision.kind === 'fresh') {
    const region = mkNamedRegion("'_", span);
    elision.bound.push(region);
    return region;
  }
  const param = origin && syntheticArgAt(origin);
  if (param?.kind === 'region') return param;
  fail(cx, elisionError(elision, !origin ? 'path' : 'kind' in origin ? '&' : "'_", span, count));
  return ERASED;
}

function elisionError(elision: Elision, written: 'path' | '&' | "'_", span: Span, count: number): Report {
  if (elision.kind === 'header') {
    const help = ["write `<'_>` after the name, to show that it borrows"];
    const message = 'implicit elided lifetime not allowed here';
    return { code: 'E0726', message, span, label: 'expected lifetime parameter', help };
  }
  if (elision.kind === 'inImplTrait') {
    const message = 'anonymous lifetimes in `impl Trait` are unstable';
    return { code: 'E0658', message, span, label: 'expected named lifetime parameter', help: [DECLARE_ONE] };
  }
  if (elision.kind === 'inAssocType' && written === '&') {
    const message = `associated type \`${elision.name}\` is declared without lifetime parameters, so using a borrowed type for them requires that lifetime to come from the implemented type`;
    return { message, span, label: 'this lifetime must come from the implemented type' };
  }
  if (elision.kind !== 'missing' && written !== 'path') {
    const what = written === '&' ? '`&` without an explicit lifetime name' : "`'_`";
    const label = written === '&' ? 'explicit lifetime name needed here' : "`'_` is a reserved lifetime name";
    return { code: 'E0637', message: `${what} cannot be used here`, span, label };
  }
  const candidates = elision.kind === 'missing' ? elision.candidates : undefined;
  return {
    code: 'E0106',
    message: `missing lifetime specifier${count > 1 ? 's' : ''}`,
    span,
    label: count > 1 ? `expected ${count} lifetime parameters` : 'expected named lifetime parameter',
    secondary: candidates?.map((candidate) => ({ span: candidate, message: '' })),
    help: !candidates ? [DECLARE_ONE] : candidates.length ? [WHICH_INPUT, DECLARE_ONE] : [NO_INPUT],
  };
}

const DECLARE_ONE = "declare a lifetime, as in `<'a>`, and name it here";
const WHICH_INPUT = 'the result borrows from something, and the signature does not say from which argument';
const NO_INPUT =
  'the result borrows, but there is no argument for it to borrow from: return an owned value, such as a `Box` or a `String`';
