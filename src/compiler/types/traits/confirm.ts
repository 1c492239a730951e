// One step of a proof: commits to the chosen candidate, and lists what must hold in turn.
import { LimitPassed } from '../../diagnostics/report.ts';
import type { ImplDef } from '../../resolve/defs.ts';
import { openPredicate, predicateArgs, substPredicate } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { flagsOf } from '../intern.ts';
import { assocBounds, elaborate, predicatesOf } from '../items/index.ts';
import { fnKindOf } from '../lang.ts';
import { ERROR } from '../make.ts';
import { Has, type Arg, type Predicate, type TraitRef } from '../ty.ts';
import { applyAssumption } from './assumptions.ts';
import { holdsTrivially } from './builtin.ts';
import { applyCallable, checkClosureKind } from './callable.ts';
import type { InferContext } from './context.ts';
import { matchImpl } from './impls.ts';
import { register } from './normalize.ts';
import { hasExploded, isTooDeep, Overflow, siteBelow, traitPredicate } from './obligation.ts';
import type { Obligation, Outcome, Problem, Site } from './obligation.ts';
import { project } from './project.ts';
import { select, type Candidate } from './select.ts';
import { isTypeVar } from './shape.ts';
import { confirmUnsize } from './unsize.ts';

export const UNIMPLEMENTED: Problem = { kind: 'unimplemented' };

/** Seconds of work, and far beyond what any body that ends needs. */
const MOST_STEPS = 2_000_000;

/** Adds the obligations that it leaves to `out`. Unless it proves the step, it may leave bindings to roll back. */
export function step(cx: InferContext, obligation: Obligation, out: Obligation[]): Outcome {
  if (isTooDeep(cx.env.crate, obligation.depth) || hasExploded(obligation.depth, predicateArgs(obligation.predicate)))
    throw new Overflow(obligation);
  if (++cx.steps > MOST_STEPS) throw new LimitPassed('timeMs', obligation.cause.span);
  const { regions } = cx;
  const predicate = regions
    ? openPredicate(obligation.predicate, (bound) => regions.placeholder(bound))
    : obligation.predicate;
  const site = siteBelow(obligation, out);
  switch (predicate.kind) {
    case 'trait':
      return stepTrait(cx, { trait: predicate.ref.trait, args: cx.resolveArgs(predicate.ref.args) }, site);
    case 'projection':
      return stepProjection(cx, predicate, site);
    case 'outlives': {
      const [longer] = cx.resolveArgs([predicate.longer]);
      if (longer.flags & Has.infer) return 'ambiguous';
      regions?.outlives(longer, predicate.shorter, obligation.cause);
      return 'proved';
    }
  }
}

function stepTrait(cx: InferContext, goal: TraitRef, site: Site): Outcome {
  if (flagsOf(goal.args) & Has.error || holdsTrivially(goal.trait, asTy(goal.args[0]))) return 'proved';
  const selection = select(cx, goal, site);
  if (selection === 'none') return UNIMPLEMENTED;
  return selection === 'ambiguous' ? selection : confirm(cx, selection, goal, site);
}

function confirm(cx: InferContext, candidate: Candidate, { trait, args }: TraitRef, site: Site): Outcome {
  switch (candidate.kind) {
    case 'impl':
      return confirmImpl(cx, candidate.impl, args, site) ? 'proved' : UNIMPLEMENTED;
    case 'assumed':
    case 'object':
      if (!applyAssumption(cx, candidate.assumption, args, site)) return UNIMPLEMENTED;
      if (candidate.kind === 'object' && !trait.crate.isLibrary) requireAssocBounds(cx, { trait, args }, site);
      return 'proved';
    case 'structural':
      for (const part of candidate.parts) register(cx, traitPredicate(trait, [part]), site);
      return 'proved';
    case 'callable': {
      const applied = applyCallable(cx, args, site);
      if ('kind' in applied) return applied;
      return checkClosureKind(cx, asTy(args[0]), fnKindOf(trait) ?? 'FnOnce', site) ?? 'proved';
    }
    case 'unsize': {
      const [source, target] = args.map(asTy);
      return isTypeVar(target) ? 'ambiguous' : confirmUnsize(cx, source, target, site);
    }
  }
}

/** No impl has vouched for the types that `dyn Trait<Name = T>` names, so they are checked where the trait is used. */
function requireAssocBounds(cx: InferContext, { trait, args }: TraitRef, site: Site): void {
  const [object] = args;
  if (object.kind !== 'dyn' || object.bounds.projections.length === 0) return;
  for (const implied of elaborate([traitPredicate(trait, args)])) {
    if (implied.kind !== 'trait' || implied.bound.length > 0) continue;
    for (const { assoc } of object.bounds.projections) {
      if (assoc.parent !== implied.ref.trait) continue;
      for (const bound of assocBounds(assoc)) register(cx, substPredicate(bound, implied.ref.args), site);
    }
  }
}

export function confirmImpl(cx: InferContext, impl: ImplDef, targets: Arg[], site: Site): boolean {
  const args = matchImpl(cx, impl, targets, site);
  if (!args) return false;
  const below = { ...site, via: impl };
  for (const predicate of predicatesOf(impl)) register(cx, substPredicate(predicate, args), below);
  return true;
}

function stepProjection(cx: InferContext, predicate: Predicate & { kind: 'projection' }, site: Site): Outcome {
  const found = project(cx, predicate.assoc, cx.resolveArgs(predicate.args), site);
  if (found === 'ambiguous') return found;
  if (!('id' in found)) return found;
  if (cx.unify(found, predicate.ty)) return 'proved';
  return cx.resolve(found) === ERROR ? 'proved' : { kind: 'mismatch', expected: predicate.ty, found };
}
