// Tries one pending obligation for good: what it binds stays bound.
import type { Crate } from '../../resolve/defs.ts';
import { eraseAllIn, mapArgs, predicateArgs } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { flagsOf, sameArgs } from '../intern.ts';
import { hasSupertrait, implTraitRef, traitOfItem } from '../items/index.ts';
import { memo } from '../items/memo.ts';
import { ERROR, keyOf, type ArgsKey } from '../make.ts';
import { Has, type Arg, type TraitRef } from '../ty.ts';
import { step } from './confirm.ts';
import type { InferContext } from './context.ts';
import { evaluateGoal, isCoinductive } from './evaluate.ts';
import { Overflow, type Failure, type Obligation, type Outcome } from './obligation.ts';
import { isTypeVar } from './shape.ts';

/** A proof leaves its further obligations in `nested`. */
export function fulfil(
  cx: InferContext,
  obligation: Obligation,
  nested: Obligation[],
): 'proved' | 'ambiguous' | Failure {
  try {
    const { predicate } = obligation;
    let outcome = predicate.kind === 'trait' ? shortcut(cx, obligation, predicate.ref) : null;
    if (!outcome) {
      cx.attempt(() => {
        outcome = step(cx, obligation, nested);
        if (typeof outcome !== 'string') outcome = frozen(cx, outcome);
        return outcome === 'proved';
      });
    }
    if (outcome === 'proved' || outcome === 'ambiguous') return outcome;
    // What would have been the projection's value must not go on to be reported as unknown.
    if (predicate.kind === 'projection' && outcome?.kind !== 'mismatch') cx.unify(predicate.ty, ERROR);
    return { kind: 'unimplemented', ...outcome, obligation };
  } catch (error) {
    if (error instanceof Overflow) return { kind: 'overflow', obligation: error.obligation };
    throw error;
  }
}

/** Keeps what a problem's types were found to be, since that is about to be rolled back. */
function frozen(cx: InferContext, problem: Exclude<Outcome, string>): Outcome {
  if (problem.kind !== 'mismatch' && problem.kind !== 'signature') return problem;
  return { kind: problem.kind, expected: cx.resolve(problem.expected), found: cx.resolve(problem.found) };
}

function shortcut(cx: InferContext, obligation: Obligation, { trait, args: written }: TraitRef): Outcome | null {
  if (isTypeVar(cx.shallow(asTy(written[0])))) return 'ambiguous';
  // Whoever listens for lifetimes has had the types checked, and only a program's own impls of these ask any.
  if (cx.regions && isCoinductive(trait) && !(flagsOf(written) & Has.program && hasAutoImpls(cx.env.crate)))
    return 'proved';
  const args = cx.resolveArgs(written);
  const mustStep = Has.infer | Has.closure | (cx.regions ? Has.region | Has.param | Has.opaque : 0);
  if (isCoinductive(trait) && isRepeated(obligation, keyOf(trait, args))) return 'proved';
  if (!(flagsOf(args) & mustStep) && evaluateGoal(cx, obligation) === 'yes') return 'proved';
  // A cycle goes on for ever, so it is enough to look for one at depths 4, 8, 16 and so on.
  const { depth } = obligation;
  return depth >= 4 && (depth & (depth - 1)) === 0 ? cycleOutcome(cx, obligation, { trait, args }) : null;
}

const hasAutoImpls = memo((crate: Crate) =>
  crate.defs.some((def) => def.kind === 'impl' && implTraitRef(def)?.trait.node.isAuto),
);

const claims = memo<Obligation, Map<ArgsKey, Obligation>>(() => new Map());

/** Whether another branch of the same proof already has this goal in hand. */
function isRepeated(obligation: Obligation, goal: ArgsKey): boolean {
  let root = obligation;
  while (root.parent) root = root.parent;
  if (root === obligation) return false;
  const claimant = claims(root).get(goal) ?? obligation;
  claims(root).set(goal, claimant);
  return claimant !== obligation;
}

function cycleOutcome(cx: InferContext, obligation: Obligation, goal: TraitRef): Outcome | null {
  const erased = (args: Arg[]) => mapArgs(cx.resolveArgs(args), eraseAllIn);
  let isAllCoinductive = isCoinductive(goal.trait);
  for (let outer = obligation.parent; outer; outer = outer.parent) {
    if (outer.predicate.kind !== 'trait') continue;
    const { trait, args } = outer.predicate.ref;
    isAllCoinductive &&= isCoinductive(trait);
    if (trait !== goal.trait || !sameArgs(erased(args), erased(goal.args))) continue;
    return isAllCoinductive || cx.regions ? 'proved' : { kind: 'overflow' };
  }
  return null;
}

/** Where `T: Ord` fails, it says nothing more that `T: Eq` fails at the same place. */
export function withoutImplied(cx: InferContext, failures: Failure[]): Failure[] {
  const implies = ({ obligation: strong }: Failure, { obligation: weak }: Failure) =>
    strong.cause.span === weak.cause.span &&
    strong.predicate.kind === 'trait' &&
    weak.predicate.kind !== 'outlives' &&
    hasSupertrait(
      strong.predicate.ref.trait,
      weak.predicate.kind === 'trait' ? weak.predicate.ref.trait : traitOfItem(weak.predicate.assoc),
    ) &&
    cx.resolve(asTy(strong.predicate.ref.args[0])) === cx.resolve(asTy(predicateArgs(weak.predicate)[0]));
  return failures.filter((weak) => !failures.some((strong) => implies(strong, weak) && !implies(weak, strong)));
}
