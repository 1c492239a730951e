// The inference context: variables, and the obligations that wait on them.
import { tick } from '../../diagnostics/deadline.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { Def, TraitDef } from '../../resolve/defs.ts';
import { predicateArgs, substPredicate } from '../fold.ts';
import { genericsOf, predicatesOf } from '../items/index.ts';
import { ERROR, type ArgsKey } from '../make.ts';
import type { Arg, ClosureDef, FnKind, InferVar, ParamEnv, Predicate, Ty } from '../ty.ts';
import { evaluatePredicate, type GoalInProgress } from './evaluate.ts';
import { fulfil, withoutImplied } from './fulfil.ts';
import { needsNormalizing, normalizeAt, register } from './normalize.ts';
import {
  obligationAt,
  Overflow,
  rootSite,
  type Answer,
  type Cause,
  type Failure,
  type Obligation,
  type Problem,
  type Site,
} from './obligation.ts';
import type { RegionHooks } from './region-hooks.ts';
import { collectVars, isTypeVar } from './shape.ts';
import { Unifier } from './unifier.ts';

export type { Answer, Cause, Failure, Obligation } from './obligation.ts';
export type { RegionHooks } from './region-hooks.ts';

export interface ClosureKindCheck {
  closure: ClosureDef;
  needs: FnKind;
  cause: Cause;
}

interface Snapshot {
  trail: number;
  changes: number;
  variables: number;
  pending: number;
  outerPending: number;
  failures: number;
  kindChecks: number;
  projections: number;
  regions: number;
}

function isAwake({ waitingOn, waitingOnClosure }: Obligation): boolean {
  if (!waitingOn || waitingOnClosure?.upvarTys) return true;
  for (let i = 0; i < waitingOn.length; i++) if (waitingOn[i].value) return true;
  return false;
}

export class InferContext extends Unifier {
  readonly env: ParamEnv;
  readonly pending: Obligation[] = [];
  /** An `Fn*` bound on a closure whose kind is not yet known is taken to hold, and noted here. */
  readonly closureKindChecks: ClosureKindCheck[] = [];
  /** For coherence: a bound that another crate could make hold, now or later, is ambiguous rather than false. */
  acrossCrates = false;
  /** The goals that evaluation is inside. */
  readonly goals: GoalInProgress[] = [];
  /** Goals found to hold if those in `goals` do; without it, a web of recursive types takes exponential time. */
  readonly provisional = new Set<ArgsKey>();
  steps = 0;
  /** Counts the answers that leant on a closure still being inferred, and so may not be cached. */
  openClosureUses = 0;
  /** The last closure whose unknown captures made an answer ambiguous. */
  blockingClosure: ClosureDef | null = null;

  /** What each projection was last normalized to; without it, a chain of adapters takes exponential time. */
  private readonly projections = new Map<Ty, Ty>();
  private readonly projectionLog: Ty[] = [];
  private readonly failures: Failure[] = [];
  /** The obligations before this index belong to what surrounds the innermost snapshot. */
  private outerPending = 0;
  private solvedAt = 0;
  private waitsForClosure = false;
  /** The obligations before this index are asleep. Without it, a long body's unknown numbers take quadratic time. */
  private firstAwake = 0;
  /** No obligation before this index waits on the variable. */
  private readonly firstWaiting = new Map<InferVar, number>();

  constructor(env: ParamEnv, regions?: RegionHooks) {
    super(regions);
    this.env = env;
  }

  freshArgs(def: Def, span: Span, parentArgs: Arg[] = []): Arg[] {
    const { params } = genericsOf(def);
    const args = parentArgs.slice();
    for (let i = args.length; i < params.length; i++) {
      const { kind } = params[i];
      args.push(kind === 'lifetime' ? this.newRegion() : this.newVar(span, kind));
    }
    return args;
  }

  /** Runs `f`, then undoes all that it did. */
  probe<T>(f: () => T): T {
    const snapshot = this.snapshot();
    try {
      return f();
    } finally {
      this.close(snapshot, false);
    }
  }

  /** Runs `f`, and undoes all that it did unless it gives true. */
  attempt(f: () => boolean): boolean {
    const snapshot = this.snapshot();
    let keep = false;
    try {
      return (keep = f());
    } finally {
      this.close(snapshot, keep);
    }
  }

  /** A projection that cannot be decided yet becomes a variable and a pending obligation. */
  normalize(ty: Ty, cause: Cause): Ty {
    if (!needsNormalizing(ty)) return ty;
    return this.registering(cause, (site) => normalizeAt(this, ty, site)) ?? ERROR;
  }

  require(predicate: Predicate, cause: Cause): void {
    this.registering(cause, (site) => register(this, predicate, site));
  }

  requireTrait(trait: TraitDef, args: Arg[], cause: Cause): void {
    this.require({ kind: 'trait', bound: [], span: cause.span, ref: { trait, args } }, cause);
  }

  /** Requires the bounds of `def`, for these arguments. */
  requireAll(def: Def, args: Arg[], cause: Cause): void {
    const predicates = predicatesOf(def);
    if (!predicates.length) return;
    const attributed = cause.requiredBy ? cause : { ...cause, requiredBy: def };
    for (const predicate of predicates) this.require(substPredicate(predicate, args), attributed);
  }

  /** Records a failure, for the next `solve` to return. */
  fail(problem: Problem, predicate: Predicate, cause: Cause): void {
    this.failures.push({ ...problem, obligation: obligationAt(rootSite(cause), predicate) });
  }

  /** Adds obligations that are already normalized. */
  adopt(obligations: Obligation[]): void {
    for (const obligation of obligations) this.pending.push(obligation);
    this.changes += obligations.length;
  }

  /**
   * Makes what progress it can, then returns the failures and forgets them. Inside a probe or an attempt, it works only
   * on the obligations registered there.
   */
  solve(): Failure[] {
    const isOutermost = this.openSnapshots === 0;
    if (this.changes !== this.solvedAt || this.waitsForClosure || !isOutermost) {
      let before;
      do {
        before = this.changes;
        this.pass();
      } while (this.changes !== before);
      if (isOutermost) this.solvedAt = this.changes;
    }
    return this.failures.length > 1 ? withoutImplied(this, this.failures.splice(0)) : this.failures.splice(0);
  }

  /** Has no side effects. */
  evaluate(predicate: Predicate): Answer {
    return evaluatePredicate(this, predicate);
  }

  evaluateTrait(trait: TraitDef, args: Arg[]): Answer {
    return this.evaluate({ kind: 'trait', bound: [], span: trait.span, ref: { trait, args } });
  }

  knownProjection(projection: Ty): Ty | undefined {
    return this.projections.get(projection);
  }

  noteProjection(projection: Ty, value: Ty): void {
    this.projections.set(projection, value);
    if (this.openSnapshots) this.projectionLog.push(projection);
  }

  private registering<T>(cause: Cause, f: (site: Site) => T): T | null {
    const site = rootSite(cause);
    try {
      const result = f(site);
      this.adopt(site.out);
      return result;
    } catch (error) {
      if (!(error instanceof Overflow)) throw error;
      this.failures.push({ kind: 'overflow', obligation: error.obligation });
      return null;
    }
  }

  /** Tries each obligation that is awake, and those that it gives rise to. */
  private pass(): void {
    const { pending } = this;
    const isOutermost = this.openSnapshots === 0;
    // A closure's captures becoming known binds no variable, so nothing says which obligations that wakes.
    const firstToTry = this.waitsForClosure ? 0 : Math.min(this.firstAwake, pending.length);
    let kept = isOutermost ? firstToTry : this.outerPending;
    tick((pending.length - kept) >> 4);
    if (kept === 0) this.waitsForClosure = false;
    if (isOutermost) this.firstAwake = Infinity;
    for (let i = kept; i < pending.length; i++) {
      const obligation = pending[i];
      if (isAwake(obligation)) {
        const nested: Obligation[] = [];
        this.blockingClosure = null;
        const outcome = fulfil(this, obligation, nested);
        if (outcome === 'proved') for (const each of nested) pending.push(each);
        else if (outcome !== 'ambiguous') this.failures.push(outcome);
        if (outcome !== 'ambiguous') continue;
        obligation.waitingOn = this.blockers(obligation.predicate);
        obligation.waitingOnClosure = this.blockingClosure;
      }
      if (obligation.waitingOnClosure) this.waitsForClosure = true;
      if (isOutermost) this.noteWaiting(obligation, kept);
      pending[kept++] = obligation;
    }
    pending.length = kept;
    if (isOutermost) this.firstAwake = Math.min(this.firstAwake, kept);
  }

  private noteWaiting({ waitingOn }: Obligation, index: number): void {
    for (const variable of waitingOn ?? [])
      if (index < (this.firstWaiting.get(variable) ?? Infinity)) this.firstWaiting.set(variable, index);
  }

  protected override onBound(variable: InferVar): void {
    const first = this.firstWaiting.get(variable);
    if (first !== undefined && first < this.firstAwake) this.firstAwake = first;
  }

  private blockers(predicate: Predicate): InferVar[] {
    const args = predicate.kind === 'projection' ? predicate.args : predicateArgs(predicate);
    const self = args[0].kind === 'region' ? null : this.shallow(args[0]);
    if (self && isTypeVar(self)) return [self];
    const found: InferVar[] = [];
    const seen = new Set<Arg>();
    for (const arg of args) collectVars(arg, found, seen);
    return found;
  }

  private snapshot(): Snapshot {
    const snapshot: Snapshot = {
      trail: this.trail.length,
      changes: this.changes,
      variables: this.variables.length,
      pending: this.pending.length,
      outerPending: this.outerPending,
      failures: this.failures.length,
      kindChecks: this.closureKindChecks.length,
      projections: this.projectionLog.length,
      regions: this.regions?.mark() ?? 0,
    };
    this.outerPending = this.pending.length;
    this.openSnapshots++;
    return snapshot;
  }

  private close(snapshot: Snapshot, keep: boolean): void {
    if (!keep) {
      this.unbindTo(snapshot.trail);
      this.changes = snapshot.changes;
      truncate(this.variables, snapshot.variables);
      truncate(this.pending, snapshot.pending);
      truncate(this.failures, snapshot.failures);
      truncate(this.closureKindChecks, snapshot.kindChecks);
      for (let i = snapshot.projections; i < this.projectionLog.length; i++)
        this.projections.delete(this.projectionLog[i]);
      truncate(this.projectionLog, snapshot.projections);
      this.regions?.rollback(snapshot.regions);
    }
    this.outerPending = snapshot.outerPending;
    if (--this.openSnapshots > 0) return;
    truncate(this.trail, 0);
    truncate(this.projectionLog, 0);
  }
}

function truncate(list: unknown[], length: number): void {
  if (list.length > length) list.length = length;
}
