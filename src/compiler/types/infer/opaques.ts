// Inside a function, each `impl Trait` of its return type is a type to be inferred.
import { mapChildren } from '../fold.ts';
import { aliasBounds } from '../items/index.ts';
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
  c.requireSized(hidden, span);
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

/** A recursive call returns the very type that is being inferred. */
export function revealOwnOpaques(c: Checker, ty: Ty): Ty {
  if (!(ty.flags & Has.opaque) || !c.hiddenTypes.size) return ty;
  const hidden = ty.kind === 'opaque' ? c.hiddenTypes.get(ty.def) : undefined;
  const isOwnInstance =
    ty.kind === 'opaque' &&
    ty.args.every((arg) => arg.kind === 'region' || arg.kind === 'param' || arg.kind === 'infer');
  return hidden && isOwnInstance
    ? hidden
    : mapChildren(ty, (arg) => (arg.kind === 'region' ? arg : revealOwnOpaques(c, arg)));
}
