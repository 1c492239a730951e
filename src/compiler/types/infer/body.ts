// The shell of a typed body, which checking fills in.
import type { BodyDef } from '../../resolve/defs.ts';
import { eraseArgs } from '../fold.ts';
import { genericsOf } from '../items/index.ts';
import { ERROR } from '../make.ts';
import type { Body } from '../thir.ts';
import type { Arg } from '../ty.ts';

export function emptyBody(def: BodyDef): Body {
  return {
    def,
    params: [],
    value: { kind: 'error', ty: ERROR, span: def.span },
    returnTy: ERROR,
    closures: [],
    variables: [],
    hiddenTypes: new Map(),
    failedLookups: [],
    hasErrors: true,
  };
}

/** A body's generic parameters, as the arguments of something that stands inside it. */
export function ownArgs(def: BodyDef): Arg[] {
  return eraseArgs(genericsOf(def).identity);
}
