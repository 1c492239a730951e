// The bounds that hold without an impl: where clauses, an alias's declared bounds, and a trait object's traits.
import type { TraitDef, TypeAliasDef } from '../../resolve/defs.ts';
import { eraseAllIn, mapArgs, mapPredicate } from '../fold.ts';
import { sameArgs } from '../intern.ts';
import { aliasBounds, elaborate, traitOfItem } from '../items/index.ts';
import { memo } from '../items/memo.ts';
import { Has, type Arg, type ParamEnv, type Predicate, type Ty, type TyOf } from '../ty.ts';
import type { InferContext } from './context.ts';
import { normalizeAt } from './normalize.ts';
import { traitPredicate, type Site } from './obligation.ts';
import { sameHead, shallow } from './shape.ts';

export type Assumption = Predicate & { kind: 'trait' | 'projection' };

/** A trait, or an associated type. */
type Topic = TraitDef | TypeAliasDef;

const NONE: Assumption[] = [];

function byTopic(predicates: Predicate[]): Map<Topic, Assumption[]> {
  const groups = new Map<Topic, Assumption[]>();
  for (const predicate of predicates) {
    if (predicate.kind === 'outlives') continue;
    const topic = predicate.kind === 'trait' ? predicate.ref.trait : predicate.assoc;
    groups.set(topic, [...(groups.get(topic) ?? NONE), predicate]);
  }
  return groups;
}

export const argsOf = (assumption: Assumption): Arg[] =>
  assumption.kind === 'trait' ? assumption.ref.args : assumption.args;

const envIndex = memo((env: ParamEnv) => byTopic(env.assumptions));

export function whereClauses(env: ParamEnv, topic: Topic): Assumption[] {
  return env.assumptions.length ? (envIndex(env).get(topic) ?? NONE) : NONE;
}

const aliasIndex = memo((alias: TyOf<'projection'> | TyOf<'opaque'>) => byTopic(elaborate(aliasBounds(alias))));

/** With `type A: Iterator<Item: Copy>`, a bound on `<A as Iterator>::Item` is declared by `A`. */
export function declaredBounds(self: Ty, topic: Topic): Assumption[] {
  if (self.kind !== 'projection' && self.kind !== 'opaque') return NONE;
  const own = aliasIndex(self).get(topic) ?? NONE;
  const inner = self.kind === 'projection' ? self.args[0] : null;
  return inner && inner.kind !== 'region' ? [...own, ...declaredBounds(inner, topic)] : own;
}

/** What the bounds of `object` say of `self`. */
export function objectPredicates({ bounds }: TyOf<'dyn'>, self: Ty): Predicate[] {
  const { bound, principal, projections, autoTraits } = bounds;
  const predicates = autoTraits.map((trait) => traitPredicate(trait, [self]));
  if (principal) predicates.unshift({ ...traitPredicate(principal.trait, [self, ...principal.args]), bound });
  for (const { assoc, args, ty } of projections) {
    predicates.push({ kind: 'projection', bound, span: traitOfItem(assoc).span, assoc, args: [self, ...args], ty });
  }
  return predicates;
}

const objectIndex = memo((object: TyOf<'dyn'>) => byTopic(elaborate(objectPredicates(object, object))));

export function objectBounds(self: Ty, topic: Topic): Assumption[] {
  return self.kind === 'dyn' ? (objectIndex(self).get(topic) ?? NONE) : NONE;
}

/** Makes the assumption be about `targets`, and gives it with its binder opened. A failure leaves bindings behind. */
export function applyAssumption(cx: InferContext, written: Assumption, targets: Arg[], site: Site): Assumption | null {
  const { bound } = written;
  const opened = bound.length
    ? (mapPredicate(written, cx.opener(bound, argsOf(written), targets)) as Assumption)
    : written;
  const fits = argsOf(opened).every((arg, i) => {
    const isAlias = i > 0 && arg !== targets[i] && arg.kind !== 'region' && arg.flags & Has.projection;
    return cx.equate(isAlias ? normalizeAt(cx, arg, site) : arg, targets[i]);
  });
  return fits ? opened : null;
}

function selfMayFit(assumption: Assumption, target: Arg): boolean {
  const [self] = argsOf(assumption);
  if (self.kind === 'region' || target.kind === 'region') return false;
  return self.kind === 'projection' || sameHead(self, shallow(target)) || target.kind === 'infer';
}

/** The one of `assumptions` that applies to `targets`; null if none does. */
export function chooseAssumption(
  cx: InferContext,
  assumptions: Assumption[],
  targets: Arg[],
  site: Site,
): Assumption | 'ambiguous' | null {
  if (!assumptions.length) return null;
  const exact = assumptions.find((each) => sameArgs(argsOf(each), targets));
  if (exact) return exact;
  const fitting = assumptions.filter(
    (each) =>
      selfMayFit(each, targets[0]) && cx.probe(() => !!applyAssumption(cx, each, targets, { ...site, out: [] })),
  );
  if (fitting.length < 2) return fitting[0] ?? null;
  const erased = fitting.map((each) => mapArgs(argsOf(each), eraseAllIn));
  const differ = erased.some((args) => !sameArgs(args, erased[0]));
  if (differ && targets.some((target) => target.flags & Has.infer)) return 'ambiguous';
  // Among those that differ only in lifetimes, one that holds for every lifetime asks the least.
  return fitting.find((each) => each.bound.length) ?? fitting[0];
}
