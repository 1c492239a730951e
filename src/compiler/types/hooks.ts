// What later layers plug in at start-up, so that imports keep pointing one way.
import type { AnonConstDef, BodyDef, ConstDef, Crate } from '../resolve/defs.ts';
import type { Body } from './thir.ts';
import type { Arg, ConstValue, OpaqueDef, Ty } from './ty.ts';

export interface Hooks {
  /** Null once an error has been reported. */
  evaluateConst(def: ConstDef | AnonConstDef, args: Arg[], crate: Crate): ConstValue | null;
  /** In terms of the owner's generics, with free regions erased. */
  hiddenType(def: OpaqueDef): Ty;
  typedBody(def: BodyDef): Body;
  sizeOf(ty: Ty, crate: Crate): number | null;
}

function missing(name: keyof Hooks): () => never {
  return () => {
    throw new Error(`the ${name} hook is not installed`);
  };
}

export const hooks: Hooks = {
  evaluateConst: missing('evaluateConst'),
  hiddenType: missing('hiddenType'),
  typedBody: missing('typedBody'),
  sizeOf: missing('sizeOf'),
};
