// What the solver has yet to prove, and the ways in which a proof fails.
import type { Span } from '../../diagnostics/span.ts';
import type { Def, ImplDef } from '../../resolve/defs.ts';
import type { ClosureDef, FnKind, InferVar, Predicate, Ty } from '../ty.ts';

export interface Cause {
  span: Span;
  /** The item whose bound this is. */
  requiredBy?: Def;
  note?: string;
}

export interface Obligation {
  predicate: Predicate;
  cause: Cause;
  /** The obligation whose proof needs this one. */
  parent: Obligation | null;
  /** The impl that `parent` was proved by; null for a rule of the compiler's. */
  via: ImplDef | null;
  depth: number;
  /** Null until it has been tried; then it is tried again only when one of these is bound. */
  waitingOn: InferVar[] | null;
  /** Or when this closure's captures become known. */
  waitingOnClosure: ClosureDef | null;
}

export type Problem =
  | { kind: 'unimplemented' | 'overflow' }
  /** An associated type is `found`, and the predicate wants `expected`. */
  | { kind: 'mismatch'; expected: Ty; found: Ty }
  /** A function or closure takes the tuple `found`, and the bound calls it with `expected`. */
  | { kind: 'signature'; expected: Ty; found: Ty }
  | { kind: 'closureKind'; closure: ClosureDef; needs: FnKind };

export type Failure = Problem & { obligation: Obligation };

export type Answer = 'yes' | 'maybe' | 'no';

/** rustc's default `recursion_limit`. */
export const RECURSION_LIMIT = 128;

/** Thrown to give up on a proof that goes on for ever. */
export class Overflow extends Error {
  readonly obligation: Obligation;
  constructor(obligation: Obligation) {
    super('overflow while proving a bound');
    this.obligation = obligation;
  }
}

export function rootObligation(predicate: Predicate, cause: Cause): Obligation {
  return { predicate, cause, parent: null, via: null, depth: 0, waitingOn: null, waitingOnClosure: null };
}

export function nestedObligation(predicate: Predicate, parent: Obligation, via: ImplDef | null = null): Obligation {
  const { cause, depth } = parent;
  return { predicate, cause, parent, via, depth: depth + 1, waitingOn: null, waitingOnClosure: null };
}
