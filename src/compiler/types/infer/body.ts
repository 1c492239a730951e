// The shell of a typed body, which checking fills in.
import type { BodyDef } from '../../resolve/defs.ts';
import { eraseRegions } from '../fold.ts';
import { genericsOf } from '../items/index.ts';
import { ERASED, ERROR } from '../make.ts';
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

export function eraseArgs(args: readonly Arg[]): Arg[] {
  return args.map((arg) => (arg.kind === 'region' ? ERASED : eraseRegions(arg)));
}

/** A body's generic parameters, as the arguments of something that stands inside it. */
export function ownArgs(def: BodyDef): Arg[] {
  return eraseArgs(genericsOf(def).identity);
}
