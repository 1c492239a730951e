// Lowers the types written inside bodies. Named lifetimes are kept, elided ones erased; nothing is normalized.
import type { Def } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Arg, Ty } from '../ty.ts';
import { forbidConstraints, lowerArgs } from './lower-args.ts';
import { lowerConst } from './lower-const.ts';
import { lowerPrefix } from './lower-path.ts';
import { lowerTy } from './lower-type.ts';
import { inBody, type BodyLowering } from './lowering.ts';

export { anonConstTy } from './lower-const.ts';
export type { BodyLowering } from './lowering.ts';

export function lowerType(node: ast.Type, cx: BodyLowering): Ty {
  return lowerTy(node, inBody(cx));
}

/** The type that the first segments name, with the qself if any. Arguments left out are inferred. */
export function lowerPathPrefix(path: ast.Path, segmentCount: number, cx: BodyLowering): Ty {
  return lowerPrefix(path, segmentCount, inBody(cx), true);
}

/**
 * All of `def`'s arguments: `parentArgs` (`[selfTy]` for a trait), then those written, then inferred ones
 * or, without `inferArgs` (the trait of `<T as Trait>::item`), defaults.
 */
export function lowerSegmentArgs(
  def: Def,
  segment: ast.PathSegment | null,
  parentArgs: Arg[],
  cx: BodyLowering,
  inferArgs = true,
): Arg[] {
  const lowering = inBody(cx);
  forbidConstraints(segment, lowering);
  return lowerArgs(def, segment, parentArgs, lowering, inferArgs);
}

export function lowerAnonConst(node: ast.AnonConst, expectedTy: Ty, cx: BodyLowering): Ty {
  return lowerConst(node, expectedTy, inBody(cx));
}
