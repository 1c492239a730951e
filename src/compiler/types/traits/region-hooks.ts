// How a caller that cares about lifetimes hears of them from the trait solver, which never fails on their account.
import type { Arg, FnSig, Region, Ty, TyOf } from '../ty.ts';
import type { Cause } from './obligation.ts';

export interface RegionHooks {
  /** A region to be inferred: for a candidate's binder, or an impl's lifetime, that matching did not decide. */
  fresh(): Region;
  /** A region that stands for every lifetime: for the binder of a goal. */
  placeholder(bound: Region): Region;
  /** Never called with the same region twice, nor with the erased one. */
  equate(a: Region, b: Region): void;
  /** `longer` is a region or a normalized type, which is not taken apart. */
  outlives(longer: Arg, shorter: Region, cause: Cause): void;
  /** By default, the closure's `sig` and `upvarTys`, substituted. */
  closureSig?(closure: TyOf<'closure'>): FnSig;
  closureUpvars?(closure: TyOf<'closure'>): Ty[];
  /** `rollback(mark())` forgets what `equate` and `outlives` were told in between. */
  mark(): number;
  rollback(mark: number): void;
}
