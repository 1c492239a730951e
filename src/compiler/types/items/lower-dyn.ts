// Lowers trait object types.
import { editionAtLeast, snippet, type Span } from '../../diagnostics/span.ts';
import type { TraitDef, TypeAliasDef } from '../../resolve/defs.ts';
import { assocItems } from '../../resolve/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { eraseAllIn, mapArgs, someArg } from '../fold.ts';
import { ERASED, ERROR, keyOf, mkDyn, nextId, STATIC } from '../make.ts';
import { Has, type Arg, type DynBounds, type Predicate, type Region, type Ty } from '../ty.ts';
import { quotedList } from './describe.ts';
import { dynViolation, dynViolationReport, requiresSizedSelf } from './dyn-compatibility.ts';
import { elaborate } from './elaborate.ts';
import { genericsOf } from './generics.ts';
import { lowerBounds } from './lower-bounds.ts';
import { fail, lowerLifetime, type Lowering, type ObjectDefault } from './lowering.ts';
import { traitOfPath } from './syntax-walk.ts';

/** Stands for the erased type while the bounds are lowered; it never leaves this file. */
const OBJECT_SELF: Ty = { kind: 'never', id: nextId(), flags: 0 };

type TraitPredicate = Predicate & { kind: 'trait' };

const mentionsSelf = (arg: Arg) => someArg(arg, (each) => each === OBJECT_SELF);

export function reportBareTrait(span: Span, cx: Lowering): void {
  const name = snippet(span);
  const help = [
    `for a value of any type that has the trait, write \`dyn ${name}\` behind a pointer, as in \`Box<dyn ${name}>\``,
  ];
  if (editionAtLeast(span, '2021')) fail(cx, { code: 'E0782', message: 'expected a type, found a trait', span, help });
  else {
    const message = 'trait objects without an explicit `dyn` are deprecated';
    cx.owner.crate.sink.lint('bare_trait_objects', { message, span, help });
  }
}

export function lowerDyn(node: ast.TypeOf<'dyn'>, cx: Lowering, objectDefault: ObjectDefault): Ty {
  const { span } = node;
  const traitBounds = node.bounds.filter((bound) => bound.kind === 'trait');
  if (!traitBounds.every((bound) => traitOfPath(bound.path))) return ERROR;
  if (!node.hasKeyword) {
    reportBareTrait(span, cx);
    if (editionAtLeast(span, '2021')) return ERROR;
  }
  if (!checkShape(node, traitBounds, cx)) return ERROR;

  const written: Predicate[] = [];
  lowerBounds(OBJECT_SELF, traitBounds, [], cx, written);
  const traits = written.filter((each): each is TraitPredicate => each.kind === 'trait');
  if (traits.length < traitBounds.length) return ERROR;
  const principal = traits.find(({ ref }) => !ref.trait.node.isAuto);
  if (principal && !checkNoSelfDefault(principal, cx)) return ERROR;
  const implied = elaborate(written);
  const projections = objectProjections(implied, principal, cx);
  if (!projections) return ERROR;

  const autoTraits = new Set(traits.map(({ ref }) => ref.trait).filter((trait) => trait.node.isAuto));
  const bounds: DynBounds = {
    bound: [
      ...new Set(implied.flatMap((each) => (each === principal || each.kind === 'projection' ? each.bound : []))),
    ],
    principal: principal ? { trait: principal.ref.trait, args: principal.ref.args.slice(1) } : null,
    projections,
    autoTraits: [...autoTraits].sort((a, b) => a.id - b.id),
  };
  return mkDyn(bounds, objectRegion(node, implied, cx, objectDefault));
}

function checkShape(node: ast.TypeOf<'dyn'>, traitBounds: ast.TraitBound[], cx: Lowering): boolean {
  const regular = traitBounds.filter((bound) => !bound.maybe && !traitOfPath(bound.path)?.node.isAuto);
  const relaxed = traitBounds.find((bound) => bound.maybe);
  const lifetimes = node.bounds.filter((bound) => bound.kind === 'outlives');
  const constraints = traitBounds.flatMap((bound) => bound.path.segments.at(-1)?.args?.constraints ?? []);
  const bounded = constraints.find((constraint) => !constraint.type);
  const repeated = constraints.find(
    ({ ident }, i) => constraints.findIndex((each) => each.ident.name === ident.name) < i,
  );
  if (relaxed) {
    fail(cx, { message: 'relaxed bounds are not permitted in trait object types', span: relaxed.span });
  } else if (!traitBounds.length) {
    fail(cx, { code: 'E0224', message: 'at least one trait is required for an object type', span: node.span });
  } else if (regular.length > 1) {
    const names = regular.map((bound) => snippet(bound.span)).join(' + ');
    fail(cx, {
      code: 'E0225',
      message: 'only auto traits can be used as additional traits in a trait object',
      span: regular[1].span,
      label: 'additional non-auto trait',
      secondary: [{ span: regular[0].span, message: 'first non-auto trait' }],
      help: [`declare one trait that has them all as supertraits, \`trait Both: ${names} {}\`, and use \`dyn Both\``],
    });
  } else if (lifetimes.length > 1) {
    fail(cx, { code: 'E0226', message: 'only a single explicit lifetime bound is permitted', span: lifetimes[1].span });
  } else if (bounded) {
    fail(cx, { message: 'associated type bounds are not allowed in `dyn` types', span: bounded.span });
  } else if (repeated) {
    const message = `the value of the associated type \`${repeated.ident.name}\` in trait \`${traitOfPath(traitBounds[0].path)?.name}\` is already specified`;
    fail(cx, { code: 'E0719', message, span: repeated.span, label: 're-bound here' });
  } else return true;
  return false;
}

/** `dyn Add` would mean `dyn Add<Self>`, and an object has no `Self` to name. */
function checkNoSelfDefault({ ref, span }: TraitPredicate, cx: Lowering): boolean {
  const index = ref.args.findIndex((arg, i) => i > 0 && mentionsSelf(arg));
  if (index < 0) return true;
  const { name } = genericsOf(ref.trait).params[index];
  const message = `the type parameter \`${name}\` must be explicitly specified`;
  const notes = ['its default mentions `Self`, which a trait object has erased'];
  fail(cx, { code: 'E0393', message, span, notes });
  return false;
}

/** The value of each associated type of the trait and its supertraits, all of which an object type must give. */
function objectProjections(
  implied: Predicate[],
  principal: TraitPredicate | undefined,
  cx: Lowering,
): DynBounds['projections'] | null {
  if (!principal) return [];
  const keyFor = (assoc: TypeAliasDef, args: Arg[]) => keyOf(assoc, mapArgs(args, eraseAllIn));
  const given = new Map<object, DynBounds['projections'][number]>();
  for (const each of implied) {
    if (each.kind !== 'projection' || each.args[0] !== OBJECT_SELF || mentionsSelf(each.ty)) continue;
    const key = keyFor(each.assoc, each.args);
    if (!given.has(key)) given.set(key, { assoc: each.assoc, args: each.args.slice(1), ty: each.ty });
  }
  const missing: TypeAliasDef[] = [];
  for (const each of implied) {
    if (each.kind !== 'trait' || each.ref.args[0] !== OBJECT_SELF) continue;
    if (each.ref.args.slice(1).some(mentionsSelf)) return incompatible(principal.ref.trait, principal.span, cx);
    for (const item of assocItems(each.ref.trait)) {
      if (item.kind !== 'typeAlias' || requiresSizedSelf(item)) continue;
      if (item.node.generics.params.length) return incompatible(principal.ref.trait, principal.span, cx);
      if (!given.has(keyFor(item, each.ref.args))) missing.push(item);
    }
  }
  if (!missing.length) return [...given.values()].sort((a, b) => a.assoc.id - b.assoc.id);
  if (principal.ref.args.some((arg) => arg.flags & Has.error)) return null;
  if (dynViolation(principal.ref.trait)) return incompatible(principal.ref.trait, principal.span, cx);
  const names = quotedList(missing.map((item) => item.name));
  const example = `${principal.ref.trait.name}<${missing.map((item) => `${item.name} = Type`).join(', ')}>`;
  fail(cx, {
    code: 'E0191',
    message: `the value of the associated type${missing.length > 1 ? 's' : ''} ${names} in \`${missing[0].parent?.name}\` must be specified`,
    span: principal.span,
    help: [`a trait object fixes its associated types: write \`${example}\``],
  });
  return null;
}

function incompatible(trait: TraitDef, span: Span, cx: Lowering): null {
  fail(cx, dynViolationReport(trait, span));
  return null;
}

/** The lifetime written, else the trait's own bound, else the enclosing type's, else `'static` outside bodies. */
function objectRegion(node: ast.TypeOf<'dyn'>, implied: Predicate[], cx: Lowering, fallback: ObjectDefault): Region {
  const written = node.bounds.find((bound) => bound.kind === 'outlives');
  if (written) return lowerLifetime(written.lifetime, cx);
  // As in rustc, a lifetime that a signature or a `for<…>` binds gives no default.
  const isLateBound = (region: Region) => !cx.body && region.form === 'named' && !region.param;
  const required = implied
    .flatMap((each) =>
      each.kind === 'outlives' && each.longer === OBJECT_SELF && !each.bound.includes(each.shorter)
        ? [each.shorter]
        : [],
    )
    .filter((region) => !isLateBound(region));
  if (required.includes(STATIC)) return STATIC;
  if (new Set(required).size > 1) {
    const message = 'ambiguous lifetime bound, explicit lifetime bound required';
    fail(cx, { code: 'E0227', message, span: node.span });
  }
  if (required.length) return required[0];
  if (fallback && fallback !== 'ambiguous') return fallback;
  if (cx.body && cx.elision.kind === 'fixed' && cx.elision.region === ERASED) return ERASED;
  if (fallback) {
    const message = 'cannot deduce the lifetime bound for this trait object type from context';
    fail(cx, {
      code: 'E0228',
      message,
      span: node.span,
      help: ["say how long the object may borrow, as in `dyn Trait + 'a`"],
    });
  }
  return STATIC;
}
