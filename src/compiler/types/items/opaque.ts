// `impl Trait` in a function's result: what it captures, and its bounds.
import { editionAtLeast, snippet } from '../../diagnostics/span.ts';
import type { FnDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { freeRegions, mapChildren, mapPredicate, predicateArgs, type Folder } from '../fold.ts';
import { ERROR, mkOpaque, nextId, STATIC } from '../make.ts';
import { Has, type Arg, type OpaqueDef, type Predicate, type Region, type Ty, type TyOf } from '../ty.ts';
import { containerOf, genericsOf } from './generics.ts';
import { argSpan } from './lower-args.ts';
import { lowerBounds, sizedUnlessRelaxed } from './lower-bounds.ts';
import { fail, lowerLifetime, type Lowering } from './lowering.ts';
import { namedParam } from './syntax-walk.ts';

const opaqueTys = new WeakMap<ast.Type, Ty>();
const declaredBounds = new WeakMap<OpaqueDef, Predicate[]>();

export function lowerOpaque(node: ast.TypeOf<'impl'>, fn: FnDef, late: Region[], cx: Lowering): Ty {
  const known = opaqueTys.get(node);
  if (known) return known;
  const captures = capturedRegions(node, fn, cx);
  const def: OpaqueDef = { id: nextId(), owner: fn, node, lateRegions: late.filter(captures) };
  const early = genericsOf(fn).identity.map((arg) => (arg.kind === 'region' && !captures(arg) ? STATIC : arg));
  const ty = mkOpaque(def, [...early, ...def.lateRegions]);
  const bounds = sizedUnlessRelaxed(ty, node.bounds, node.span);
  lowerBounds(ty, node.bounds, [], cx, bounds);
  checkNoOuterBinder(bounds, late, node, cx);
  declaredBounds.set(def, bounds);
  opaqueTys.set(node, ty);
  return ty;
}

function checkNoOuterBinder(bounds: Predicate[], late: Region[], node: ast.Type, cx: Lowering): void {
  const isOuter = (region: Region, { bound }: Predicate) =>
    region.form === 'named' && !region.param && !late.includes(region) && !bound.includes(region);
  if (
    !bounds.some((each) =>
      predicateArgs(each)
        .flatMap(freeRegions)
        .some((region) => isOuter(region, each)),
    )
  )
    return;
  const message = '`impl Trait` cannot capture higher-ranked lifetime from outer `impl Trait`';
  fail(cx, { code: 'E0657', message, span: node.span });
}

/** Those in `use<…>`; else, from edition 2024 and in traits, all in scope; else those that the bounds mention. */
function capturedRegions(node: ast.TypeOf<'impl'>, fn: FnDef, cx: Lowering): (region: Region) => boolean {
  const precise = node.bounds.find((bound) => bound.kind === 'use');
  const container = containerOf(fn);
  const inTrait = container?.kind === 'trait' || !!container?.node.trait;
  if (!precise && (inTrait || editionAtLeast(node.span, '2024'))) return () => true;

  const trial: Predicate[] = [];
  lowerBounds(ERROR, node.bounds, [], cx, trial);
  const mentioned = trial.flatMap(predicateArgs).flatMap(freeRegions);
  if (!precise) return (region) => mentioned.includes(region);

  const listed = precise.captures.flatMap((arg) => (arg.kind === 'lifetime' ? [lowerLifetime(arg.lifetime, cx)] : []));
  checkCaptureList(precise.captures, cx);
  const named = precise.captures.map((arg) => (arg.kind === 'type' ? namedParam(arg.type) : null));
  const left = genericsOf(fn).params.find(
    (param) => param.kind !== 'lifetime' && !named.includes(param.node ?? 'Self'),
  );
  if (left) {
    const message = `\`impl Trait\` must mention all ${left.kind} parameters in scope in \`use<...>\``;
    fail(cx, { message, span: node.span, secondary: [{ span: left.span, message: 'implicitly captured here' }] });
  }
  const binders = trial.flatMap((predicate) => predicate.bound);
  const stray = mentioned.find((each) => each.form === 'named' && !listed.includes(each) && !binders.includes(each));
  if (stray?.form === 'named') {
    const message =
      '`impl Trait` captures lifetime parameter, but it is not mentioned in `use<...>` precise captures list';
    fail(cx, { message, span: stray.span });
  }
  return (region) => listed.includes(region);
}

function checkCaptureList(captures: ast.GenericArg[], cx: Lowering): void {
  captures.forEach((arg, index) => {
    const span = argSpan(arg);
    const name = snippet(span);
    const earlier = captures.slice(0, index);

    if (name === "'static") {
      fail(cx, { message: "expected lifetime parameter in `use<...>` precise captures list, found `'static`", span });
    } else if (earlier.some((each) => snippet(argSpan(each)) === name)) {
      fail(cx, { message: `cannot capture parameter \`${name}\` twice`, span });
    } else if (arg.kind === 'lifetime' && earlier.some(({ kind }) => kind !== 'lifetime')) {
      fail(cx, { message: `lifetime parameter \`${name}\` must be listed before non-lifetime parameters`, span });
    }
  });
}

/** A folder from the terms of the opaque type's function to the arguments of one use. */
export function opaqueInstantiator({ def, args }: TyOf<'opaque'>): Folder {
  const firstLate = args.length - def.lateRegions.length;
  const fold: Folder = (arg: Arg) => {
    if (!(arg.flags & (Has.param | Has.region))) return arg;
    if (arg.kind === 'param') return args[arg.param.index] ?? arg;
    if (arg.kind !== 'region') return mapChildren(arg, fold);
    if (arg.form === 'named' && arg.param) return args[arg.param.index] ?? arg;
    const late = def.lateRegions.indexOf(arg);
    return late < 0 ? arg : args[firstLate + late];
  };
  return fold;
}

export function opaqueBounds(ty: TyOf<'opaque'>): Predicate[] {
  const instantiate = opaqueInstantiator(ty);
  // The subject keeps the arguments given, even for the lifetimes that it does not capture.
  const fold: Folder = (arg) => (arg.kind === 'opaque' && arg.def === ty.def ? ty : instantiate(arg));
  return (declaredBounds.get(ty.def) ?? []).map((predicate) => mapPredicate(predicate, fold));
}
