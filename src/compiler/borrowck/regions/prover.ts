// Runs the trait solver again on types that carry regions, and turns what it finds out into constraints.
import type { Def } from '../../resolve/defs.ts';
import {
  binderOf,
  forEachChild,
  mapArgs,
  mapSig,
  openPredicate,
  predicateArgs,
  substPredicate,
} from '../../types/fold.ts';
import { ownPredicates, predicatesOf, type Variance } from '../../types/items/index.ts';
import { outlivesWithObjects } from '../../types/traits/object-outlives.ts';
import { isLang } from '../../types/lang.ts';
import { mkRegionVar } from '../../types/make.ts';
import { InferContext } from '../../types/traits/context.ts';
import type { RegionHooks } from '../../types/traits/region-hooks.ts';
import { Has, type Arg, type FnSig, type ParamEnv, type Predicate, type Region, type Ty } from '../../types/ty.ts';
import { requireOutlives } from './outlives.ts';
import { Relation } from './relate.ts';
import { closureParts, renumberer } from './renumber.ts';
import type { Blame, RegionTable } from './table.ts';

/** Without any of these, a bound that held with regions erased can ask nothing of them. */
const MAY_CONSTRAIN = Has.region | Has.param | Has.opaque | Has.projection;

export class Prover {
  readonly table: RegionTable;
  private readonly env: ParamEnv;
  private readonly renumber: (arg: Arg) => Arg;
  private context: InferContext | null = null;
  /** What the solver has asked for so far, in the question at hand. */
  private readonly requests: { longer: Arg; shorter: Region }[] = [];
  private blame: Blame | null = null;

  constructor(table: RegionTable, env: ParamEnv) {
    this.table = table;
    this.env = env;
    this.renumber = renumberer(table.fresh);
  }

  /** The type with a new region for each erased one. */
  freshen(ty: Ty): Ty {
    return this.renumber(ty) as Ty;
  }

  freshenArgs(args: Arg[]): Arg[] {
    return mapArgs(args, this.renumber);
  }

  relate(a: Arg, b: Arg, variance: Variance, blame: Blame): void {
    if (a !== b && a.flags & b.flags & Has.region) new Relation(this.table, blame).relate(a, b, variance);
  }

  outlives(longer: Arg, shorter: Region, blame: Blame): void {
    const normalized = longer.kind === 'region' ? longer : this.normalize(longer, blame);
    requireOutlives(this.table, normalized, this.table.indexOf(shorter), blame);
  }

  wellFormed(ty: Arg, blame: Blame): void {
    if (!(ty.flags & Has.region)) return;
    for (const { longer, shorter } of outlivesWithObjects(ty)) this.outlives(longer, shorter, blame);
  }

  /** A written type must also meet the trait bounds of its parts, which may hold for some lifetimes only. */
  wellFormedAsWritten(ty: Arg, blame: Blame): void {
    const visit = (arg: Arg): void => {
      if (arg.kind === 'region' || !(arg.flags & Has.region) || arg.kind === 'closure' || binderOf(arg)?.length) return;
      if (arg.kind === 'adt' && !arg.def.crate.isLibrary) this.proveBounds(arg.def, arg.args, blame);
      if (arg.kind === 'projection') this.proveBounds(arg.assoc, arg.args, blame);
      forEachChild(arg, visit);
    };
    this.wellFormed(ty, blame);
    visit(ty);
  }

  normalize(ty: Ty, blame: Blame): Ty {
    if (!(ty.flags & Has.projection)) return ty;
    return this.ask(blame, (context) => {
      const normalized = context.normalize(ty, { span: blame.span });
      context.solve();
      return context.resolve(normalized);
    });
  }

  normalizeSig(sig: FnSig, blame: Blame): FnSig {
    return mapSig(sig, (arg) => (arg.kind === 'region' ? arg : this.normalize(arg, blame)));
  }

  prove(predicate: Predicate, blame: Blame): void {
    if (predicate.kind === 'trait' && isLang(predicate.ref.trait, 'Sized')) return;
    if (!predicateArgs(predicate).some((arg) => arg.flags & MAY_CONSTRAIN)) return;
    const own = { ...blame, predicate };
    if (predicate.kind !== 'outlives') {
      if (predicate.bound.length > 0) this.proveAssocOutlives(predicate, blame);
      return this.ask(own, (context) => {
        context.require(predicate, { span: blame.span });
        context.solve();
      });
    }
    const opened = openPredicate(predicate, () => this.placeholder(own));
    if (opened.kind === 'outlives') this.outlives(opened.longer, opened.shorter, own);
  }

  /** `for<'a> T::Item<'a>: Trait` asks an impl's `where Self: 'a` to hold for every `'a`. */
  private proveAssocOutlives(predicate: Predicate, blame: Blame): void {
    const [subject] = predicateArgs(predicate);
    if (subject.kind !== 'projection' || subject.args[0].flags & (Has.param | Has.opaque | Has.projection)) return;
    for (const own of ownPredicates(subject.assoc))
      if (own.kind === 'outlives') this.prove({ ...substPredicate(own, subject.args), bound: predicate.bound }, blame);
  }

  /** Proves the bounds of an item for these arguments. */
  proveBounds(def: Def, args: Arg[], blame: Blame): void {
    const mayConstrain = args.some((arg) => arg.flags & MAY_CONSTRAIN);
    for (const predicate of predicatesOf(def)) {
      if (predicate.kind === 'trait' && isLang(predicate.ref.trait, 'Sized')) continue;
      if (mayConstrain || predicate.bound.length > 0) this.prove(substPredicate(predicate, args), blame);
    }
  }

  private placeholder(blame: Blame): Region {
    return mkRegionVar(this.table.add({ kind: 'placeholder', blame }));
  }

  private hooks(): RegionHooks {
    const { requests } = this;
    return {
      fresh: this.table.fresh,
      placeholder: () => (this.blame ? this.placeholder(this.blame) : this.table.fresh()),
      equate: (a, b) => requests.push({ longer: a, shorter: b }, { longer: b, shorter: a }),
      outlives: (longer, shorter) => requests.push({ longer, shorter }),
      closureSig: (closure) => closureParts(closure).sig,
      closureUpvars: (closure) => closureParts(closure).upvars,
      mark: () => requests.length,
      rollback: (mark) => (requests.length = mark),
    };
  }

  /** Type checking has shown that the question has an answer, so its failures are of no interest here. */
  private ask<T>(blame: Blame, question: (context: InferContext) => T): T {
    const context = (this.context ??= new InferContext(this.env, this.hooks()));
    this.blame = blame;
    const answer = question(context);
    for (const { longer, shorter } of this.requests.splice(0)) {
      const resolved = longer.kind === 'region' ? longer : context.resolve(longer);
      requireOutlives(this.table, resolved, this.table.indexOf(shorter), blame);
    }
    // What stayed ambiguous would be tried again with every later question.
    if (context.pending.length > 0) this.context = null;
    return answer;
  }
}
