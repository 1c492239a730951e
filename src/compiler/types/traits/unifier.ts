// Inference variables, unification, and undoing both.
import type { Span } from '../../diagnostics/span.ts';
import { binderOf, binderOpener, childrenOf, eraseRegions, mapArgs, mapChildren, type Folder } from '../fold.ts';
import { ERASED, nextId } from '../make.ts';
import { Has, type Arg, type InferVar, type Region, type Ty } from '../ty.ts';
import type { RegionHooks } from './region-hooks.ts';
import { admits, pairRegions, sameHead, shallow } from './shape.ts';

const resolveIn: Folder = (arg) => {
  if (arg.kind === 'region' || !(arg.flags & Has.infer)) return arg;
  if (arg.kind === 'infer') return arg.value ? resolveIn(arg.value) : arg;
  return mapChildren(arg, resolveIn);
};

function occurs(variable: InferVar, arg: Arg): boolean {
  if (arg.kind === 'region' || !(arg.flags & Has.infer)) return false;
  if (arg.kind === 'infer') return arg === variable || (!!arg.value && occurs(variable, arg.value));
  return childrenOf(arg).some((child) => occurs(variable, child));
}

export class Unifier {
  readonly variables: InferVar[] = [];
  readonly regions: RegionHooks | undefined;
  /** Grows whenever a variable is bound. */
  protected changes = 0;
  /** The variables bound since the outermost open snapshot, in order. */
  protected readonly trail: InferVar[] = [];
  protected openSnapshots = 0;

  constructor(regions?: RegionHooks) {
    this.regions = regions;
  }

  newVar(span: Span, sort: InferVar['sort'] = 'type'): InferVar {
    const variable: InferVar = { kind: 'infer', id: nextId(), flags: Has.infer, sort, value: null, span };
    this.variables.push(variable);
    return variable;
  }

  newRegion(): Region {
    return this.regions?.fresh() ?? ERASED;
  }

  shallow(ty: Ty): Ty {
    return shallow(ty);
  }

  /** Replaces bound variables all through `ty`, and leaves the unbound. */
  resolve(ty: Ty): Ty {
    return resolveIn(ty) as Ty;
  }

  resolveArgs<T extends Arg>(args: T[]): T[] {
    return mapArgs(args, resolveIn);
  }

  /** All or nothing. */
  unify(a: Arg, b: Arg): boolean {
    if (a === b) return true;
    const mark = this.trail.length;
    const changes = this.changes;
    const regionMark = this.regions?.mark() ?? 0;
    this.openSnapshots++;
    const unified = this.equate(a, b);
    if (!unified) {
      this.unbindTo(mark);
      this.changes = changes;
      this.regions?.rollback(regionMark);
    }
    if (--this.openSnapshots === 0) this.trail.length = 0;
    return unified;
  }

  /** Like `unify`, but a failure leaves behind what it had bound: for use inside a snapshot. */
  equate(left: Arg, right: Arg): boolean {
    if (left === right) return true;
    if (left.kind === 'region' || right.kind === 'region') {
      if (left.kind === 'region' && right.kind === 'region' && left !== ERASED && right !== ERASED) {
        this.regions?.equate(left, right);
      }
      return true;
    }
    const a = shallow(left);
    const b = shallow(right);
    if (a === b) return true;
    if (a.kind === 'infer') return b.kind === 'infer' ? this.bindEither(a, b) : this.bind(a, b);
    if (b.kind === 'infer') return this.bind(b, a);
    if (a.kind === 'error' || b.kind === 'error') return true;
    if (!sameHead(a, b)) return false;
    if (this.regions && (binderOf(a) || binderOf(b))) {
      // Variables are bound in the first direction, and must not come to stand for a placeholder.
      const [general, specific] = binderOf(a)?.length ? [a, b] : [b, a];
      return this.equateBinders(general, specific) && this.equateBinders(specific, general);
    }
    return this.equateAll(childrenOf(a), childrenOf(b));
  }

  equateAll(a: readonly Arg[], b: readonly Arg[]): boolean {
    for (let i = 0; i < a.length && i < b.length; i++) if (!this.equate(a[i], b[i])) return false;
    return true;
  }

  /** A folder that opens a binder so that `patterns` have, as far as can be, the regions of `targets`. */
  opener(bound: readonly Region[], patterns: readonly Arg[], targets: readonly Arg[]): Folder {
    const paired = pairRegions(bound, patterns, targets);
    return binderOpener(bound, (region) => paired.get(region) ?? this.newRegion());
  }

  /** Requires that `general` can be made into each instance of `specific`. */
  private equateBinders(general: Ty, specific: Ty): boolean {
    const placeholders = binderOpener(binderOf(specific) ?? [], (bound) => this.regions?.placeholder(bound) ?? ERASED);
    const targets = mapArgs(childrenOf(specific), placeholders);
    const patterns = childrenOf(general);
    return this.equateAll(mapArgs(patterns, this.opener(binderOf(general) ?? [], patterns, targets)), targets);
  }

  /** The vaguer points to the other; of equals, the newer, which keeps chains short and old obligations asleep. */
  private bindEither(a: InferVar, b: InferVar): boolean {
    const yields = a.sort === b.sort ? a.id > b.id : a.sort === 'type';
    return yields ? this.bind(a, b) : this.bind(b, a);
  }

  private bind(variable: InferVar, ty: Ty): boolean {
    if (!admits(variable, ty) || occurs(variable, ty)) return false;
    variable.value = this.regions ? ty : eraseRegions(ty);
    this.changes++;
    this.onBound?.(variable);
    if (this.openSnapshots) this.trail.push(variable);
    return true;
  }

  protected onBound?(variable: InferVar): void;

  protected unbindTo(mark: number): void {
    for (let i = this.trail.length - 1; i >= mark; i--) this.trail[i].value = null;
    this.trail.length = mark;
  }
}
