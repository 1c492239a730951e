// Inside a function, each `impl Trait` of its return type is a type to be inferred.
import { mapChildren, someArg } from '../fold.ts';
import { aliasBounds } from '../items/index.ts';
import { ERROR } from '../make.ts';
import { type Arg, Has, type Predicate, type Ty } from '../ty.ts';
import type { Checker } from './checker.ts';

/** Replaces them with variables, which must meet their bounds. */
export function inferOwnOpaques(c: Checker, ty: Ty): Ty {
  if (!(ty.flags & Has.opaque)) return ty;
  const inArg = (arg: Arg) => (arg.kind === 'region' ? arg : inferOwnOpaques(c, arg));
  if (ty.kind !== 'opaque' || ty.def.owner !== c.def) return mapChildren(ty, inArg);
  let hidden = c.hiddenTypes.get(ty.def);
  if (hidden) return hidden;
  const { span } = ty.def.node;
  c.hiddenTypes.set(ty.def, (hidden = c.newVar(span)));
  for (const bound of aliasBounds(ty)) {
    let predicate: Predicate;
    if (bound.kind === 'trait')
      predicate = { ...bound, ref: { trait: bound.ref.trait, args: bound.ref.args.map(inArg) } };
    else if (bound.kind === 'projection')
      predicate = { ...bound, args: bound.args.map(inArg), ty: inferOwnOpaques(c, bound.ty) };
    else continue;
    c.infer.require(predicate, { span });
  }
  return hidden;
}

/** The variable behind `ty`, if that is what a recursive call of this function returns. */
function hiddenBehind(c: Checker, ty: Ty): Ty | undefined {
  const isOwnInstance =
    ty.kind === 'opaque' && ty.args.every(({ kind }) => kind === 'region' || kind === 'param' || kind === 'infer');
  return isOwnInstance ? c.hiddenTypes.get(ty.def) : undefined;
}

/**
 * A recursive call's result stays opaque, so that its bounds give it methods before the hidden type is known. Where it
 * meets another type, it is the hidden type after all.
 */
export function revealOwnOpaques(c: Checker, ty: Ty): Ty {
  if (!(ty.flags & Has.opaque) || !c.hiddenTypes.size) return ty;
  return hiddenBehind(c, ty) ?? mapChildren(ty, (arg) => (arg.kind === 'region' ? arg : revealOwnOpaques(c, arg)));
}

export function isHiddenType(c: Checker, ty: Ty): boolean {
  return [...c.hiddenTypes.values()].some((hidden) => c.infer.shallow(hidden) === ty);
}

export function rejectRecursiveOpaques(c: Checker): void {
  for (const [opaque, hidden] of c.hiddenTypes) {
    if (!someArg(c.infer.resolve(hidden), (arg) => arg.kind === 'opaque' && arg.def === opaque)) continue;
    const help = ['a type cannot contain itself: return a `Box<dyn …>` instead'];
    c.error({
      code: 'E0720',
      message: 'cannot resolve opaque type',
      span: opaque.node.span,
      label: 'recursive opaque type',
      help,
    });
    c.hiddenTypes.set(opaque, ERROR);
  }
}
