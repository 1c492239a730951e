// What the solver has yet to prove, and the ways in which a proof fails.
import type { Span } from '../../diagnostics/span.ts';
import type { Crate, Def, ImplDef, TraitDef } from '../../resolve/defs.ts';
import { attrValue, findAttr } from '../../syntax/attributes.ts';
import { memo } from '../items/memo.ts';
import type { Arg, ClosureDef, FnKind, InferVar, Predicate, Ty } from '../ty.ts';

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
  | { kind: 'closureKind'; closure: ClosureDef; needs: FnKind }
  | { kind: 'selfReferential'; closure: ClosureDef }
  | { kind: 'notDynCompatible'; trait: TraitDef };

export type Failure = Problem & { obligation: Obligation };

export type Answer = 'yes' | 'maybe' | 'no';

/** rustc's default `recursion_limit`. */
export const RECURSION_LIMIT = 128;

export const recursionLimitOf = memo(
  (crate: Crate) => Number(attrValue(findAttr(crate.root.attrs, 'recursion_limit'))) || RECURSION_LIMIT,
);

export function isTooDeep(crate: Crate, depth: number): boolean {
  return depth > RECURSION_LIMIT && depth > recursionLimitOf(crate);
}

const DEPTH_OF_SUSPICION = 10;
const LARGEST_NESTED_GOAL = 10_000;

/** A goal that doubles at each step cannot be followed all the way down to the depth limit. */
export function hasExploded(depth: number, args: Arg[]): boolean {
  return depth >= DEPTH_OF_SUSPICION && args.some(({ size = 1 }) => size > LARGEST_NESTED_GOAL);
}

/** Thrown to give up on a proof that goes on for ever. */
export class Overflow extends Error {
  readonly obligation: Obligation;
  constructor(obligation: Obligation) {
    super('overflow while proving a bound');
    this.obligation = obligation;
  }
}

/** What one step of a proof comes to. */
export type Outcome = 'proved' | 'ambiguous' | Problem;

/** Where in a proof new obligations arise, and the list that takes them. */
export interface Site extends Pick<Obligation, 'cause' | 'parent' | 'via' | 'depth'> {
  out: Obligation[];
}

export function rootSite(cause: Cause): Site {
  return { cause, parent: null, via: null, depth: 0, out: [] };
}

export function siteBelow(parent: Obligation, out: Obligation[]): Site {
  return { cause: parent.cause, parent, via: null, depth: parent.depth + 1, out };
}

export function obligationAt({ cause, parent, via, depth }: Site, predicate: Predicate): Obligation {
  return { predicate, cause, parent, via, depth, waitingOn: null, waitingOnClosure: null };
}

export function traitPredicate(trait: TraitDef, args: Arg[], span: Span = trait.span): Predicate {
  return { kind: 'trait', bound: [], span, ref: { trait, args } };
}
