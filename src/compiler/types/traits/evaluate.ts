// Whether a predicate holds, without committing to anything.
import type { TraitDef } from '../../resolve/defs.ts';
import { childrenOf, eraseAllIn, mapArgs } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { isLang } from '../lang.ts';
import { keyOf, type ArgsKey } from '../make.ts';
import { Has, type Arg, type Predicate, type TraitRef } from '../ty.ts';
import { holdsTrivially } from './builtin.ts';
import { answersFor } from './cache.ts';
import { step } from './confirm.ts';
import type { InferContext } from './context.ts';
import { register } from './normalize.ts';
import { Overflow, rootSite, type Answer, type Obligation } from './obligation.ts';
import { isTypeVar, sameHead } from './shape.ts';

export interface GoalInProgress extends TraitRef {
  key: ArgsKey;
  /** Whether its answer leans on a goal further out, whose own answer is not yet known. */
  isProvisional: boolean;
}

/** A cycle of such goals proves them all. */
export function isCoinductive(trait: TraitDef): boolean {
  return trait.node.isAuto || isLang(trait, 'Sized');
}

export function evaluatePredicate(cx: InferContext, predicate: Predicate): Answer {
  if (predicate.kind === 'trait' && holdsTrivially(predicate.ref.trait, asTy(predicate.ref.args[0]))) return 'yes';
  try {
    return cx.probe(() => {
      const site = rootSite({ span: predicate.span });
      register(cx, predicate, site);
      return evaluateAll(cx, site.out);
    });
  } catch (error) {
    if (error instanceof Overflow) return 'maybe';
    throw error;
  }
}

/** Projections go first, and bind variables for the rest; so call this inside a probe. */
export function evaluateAll(cx: InferContext, obligations: Obligation[]): Answer {
  let waiting = obligations;
  const traits: Obligation[] = [];
  for (let progress = true; progress && waiting.length;) {
    progress = false;
    const later: Obligation[] = [];
    for (const obligation of waiting) {
      if (obligation.predicate.kind === 'trait') traits.push(obligation);
      if (obligation.predicate.kind !== 'projection') continue;
      const outcome = step(cx, obligation, later);
      if (outcome === 'ambiguous') later.push(obligation);
      else if (outcome === 'proved') progress = true;
      else return 'no';
    }
    waiting = later;
  }
  let answer: Answer = waiting.length ? 'maybe' : 'yes';
  for (const obligation of traits) {
    const own = evaluateGoal(cx, obligation);
    if (own === 'no') return own;
    if (own === 'maybe') answer = own;
  }
  return answer;
}

/** Whether `earlier` is what `later` could become; going on from there would only repeat it. */
function isInstanceOf(earlier: Arg, later: Arg): boolean {
  if (earlier === later || earlier.kind === 'region' || later.kind === 'region' || isTypeVar(later)) return true;
  if (!sameHead(earlier, later)) return false;
  const parts = childrenOf(later);
  return childrenOf(earlier).every((child, i) => isInstanceOf(child, parts[i]));
}

function answerOfCycle(cx: InferContext, { trait, args, key }: GoalInProgress): Answer | null {
  const { goals } = cx;
  const isOpen = !!(key.flags & Has.infer);
  for (let i = goals.length - 1; i >= 0; i--) {
    const outer = goals[i];
    if (outer.trait !== trait) continue;
    const isSame = outer.key === key;
    // Goals that keep shrinking come to an end by themselves.
    const mayRepeat = isOpen && (key.size ?? 1) >= (outer.key.size ?? 1);
    if (!isSame && !(mayRepeat && outer.args.every((arg, k) => isInstanceOf(arg, args[k])))) continue;
    const cycle = goals.slice(i);
    for (const goal of cycle.slice(1)) goal.isProvisional = true;
    return isSame && cycle.every((goal) => isCoinductive(goal.trait)) ? 'yes' : 'maybe';
  }
  return null;
}

export function evaluateGoal(cx: InferContext, obligation: Obligation): Answer {
  const { predicate } = obligation;
  if (predicate.kind !== 'trait') return 'yes';
  const { trait } = predicate.ref;
  const args = mapArgs(cx.resolveArgs(predicate.ref.args), eraseAllIn);
  if (isTypeVar(asTy(args[0]))) return 'maybe';
  const key = keyOf(trait, args);
  const shared = cx.acrossCrates ? undefined : answersFor(cx.env, key.flags)?.holds;
  const known = shared?.get(key);
  if (known !== undefined) return known ? 'yes' : 'no';

  const goal: GoalInProgress = { trait, args, key, isProvisional: false };
  const repeated = answerOfCycle(cx, goal);
  if (repeated) return repeated;
  if (cx.provisional.has(key)) {
    for (const outer of cx.goals.slice(1)) outer.isProvisional = true;
    return 'yes';
  }
  const uses = cx.openClosureUses;
  cx.goals.push(goal);
  try {
    const answer = cx.probe((): Answer => {
      const nested: Obligation[] = [];
      const outcome = step(cx, obligation, nested);
      return outcome === 'proved' ? evaluateAll(cx, nested) : outcome === 'ambiguous' ? 'maybe' : 'no';
    });
    // Assuming that outer goals hold can only help, so a failure is final even so.
    const isFinal = (answer === 'no' || (answer === 'yes' && !goal.isProvisional)) && cx.openClosureUses === uses;
    if (isFinal) shared?.set(key, answer === 'yes');
    if (answer !== 'yes') cx.provisional.clear();
    else if (goal.isProvisional) cx.provisional.add(key);
    return answer;
  } finally {
    cx.goals.pop();
    if (!cx.goals.length && cx.provisional.size) cx.provisional.clear();
  }
}
