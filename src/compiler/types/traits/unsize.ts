// Unsizing: the built-in `Unsize` trait, and the coercion that goes through `CoerceUnsized`.
import type { AdtDef } from '../../resolve/defs.ts';
import { implsOfTraitFor } from '../../resolve/index.ts';
import { openPredicate, someArg, subst } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { declaredFieldTys } from '../items/adt-fixpoint.ts';
import { genericsOf, hasSupertrait } from '../items/index.ts';
import { memo } from '../items/memo.ts';
import { isLang, lang } from '../lang.ts';
import { mkAdt } from '../make.ts';
import type { Predicate, Ty, TyOf } from '../ty.ts';
import {
  applyAssumption,
  argsOf,
  chooseAssumption,
  objectBounds,
  objectPredicates,
  whereClauses,
} from './assumptions.ts';
import { step, UNIMPLEMENTED } from './confirm.ts';
import type { InferContext } from './context.ts';
import { normalizeAt, register } from './normalize.ts';
import {
  Overflow,
  rootSite,
  traitPredicate,
  type Cause,
  type Obligation,
  type Outcome,
  type Site,
} from './obligation.ts';
import { isTypeVar } from './shape.ts';

export function confirmUnsize(cx: InferContext, source: Ty, target: Ty, site: Site): Outcome {
  if (target.kind === 'dyn') {
    if (source.kind === 'dyn') return upcast(cx, source, target, site);
    register(cx, traitPredicate(lang.Sized, [source]), site);
    for (const predicate of objectPredicates(target, source)) register(cx, predicate, site);
    register(cx, { kind: 'outlives', bound: [], span: site.cause.span, longer: source, shorter: target.region }, site);
    return 'proved';
  }
  if (source.kind === 'array' && target.kind === 'slice') {
    return cx.equate(source.element, target.element) ? 'proved' : UNIMPLEMENTED;
  }
  const isOneStruct = source.kind === 'adt' && target.kind === 'adt' && source.def === target.def;
  return isOneStruct && unsizeTail(cx, source, target, site) ? 'proved' : UNIMPLEMENTED;
}

/** To the same traits with fewer auto traits or a shorter lifetime, or to a supertrait. */
function upcast(cx: InferContext, source: TyOf<'dyn'>, target: TyOf<'dyn'>, site: Site): Outcome {
  const { regions } = cx;
  for (const written of objectPredicates(target, source)) {
    const wanted = regions ? openPredicate(written, (bound) => regions.placeholder(bound)) : written;
    if (wanted.kind === 'outlives') continue;
    const topic = wanted.kind === 'trait' ? wanted.ref.trait : wanted.assoc;
    const chosen = chooseAssumption(cx, objectBounds(source, topic), argsOf(wanted), site);
    if (chosen === 'ambiguous') return chosen;
    const applied = chosen && applyAssumption(cx, chosen, argsOf(wanted), site);
    if (!applied) return UNIMPLEMENTED;
    if (applied.kind === 'projection' && wanted.kind === 'projection' && !cx.equate(applied.ty, wanted.ty))
      return UNIMPLEMENTED;
  }
  register(
    cx,
    { kind: 'outlives', bound: [], span: site.cause.span, longer: source.region, shorter: target.region },
    site,
  );
  return 'proved';
}

/** The indices of the parameters that only a struct's last field mentions. */
const tailParams = memo((adt: AdtDef): number[] => {
  if (adt.form !== 'struct') return [];
  const fields = declaredFieldTys(adt);
  return genericsOf(adt).identity.flatMap((param, index) => {
    const first = fields.findIndex((field) => someArg(field, (arg) => arg === param));
    return param.kind === 'param' && first >= 0 && first === fields.length - 1 ? [index] : [];
  });
});

function unsizeTail(cx: InferContext, source: TyOf<'adt'>, target: TyOf<'adt'>, site: Site): boolean {
  const changing = source.args.length ? tailParams(source.def) : [];
  if (!changing.length) return false;
  const args = source.args.map((arg, index) => (changing.includes(index) ? target.args[index] : arg));
  if (!cx.equate(mkAdt(source.def, args), target)) return false;
  const tail = declaredFieldTys(source.def).slice(-1)[0];
  const tails = [source, target].map((ty) => normalizeAt(cx, subst(tail, ty.args), site));
  register(cx, traitPredicate(lang.Unsize, tails), site);
  return true;
}

/** The goal that decides the coercion; null where the types' shapes rule it out. */
function coercionGoal(cx: InferContext, source: Ty, target: Ty): Predicate | null {
  if (source.kind === 'param' && source !== target && cx.env.crate.features.has('coerce_unsized')) {
    const isAssumed = whereClauses(cx.env, lang.CoerceUnsized).some((each) => argsOf(each)[0] === source);
    return isAssumed ? traitPredicate(lang.CoerceUnsized, [source, target]) : null;
  }
  if (source.kind === 'adt') {
    const isCoercible =
      target.kind === 'adt' &&
      source.def === target.def &&
      source.args.length > 0 &&
      implsOfTraitFor(lang.CoerceUnsized, source.def, cx.env.crate).length > 0;
    return isCoercible ? traitPredicate(lang.CoerceUnsized, [source, target]) : null;
  }
  if ((source.kind !== 'ref' && source.kind !== 'ptr') || (target.kind !== 'ref' && target.kind !== 'ptr')) return null;
  if ((target.mutable && !source.mutable) || (source.kind === 'ptr' && target.kind === 'ref')) return null;
  const from = cx.shallow(source.pointee);
  const to = cx.shallow(target.pointee);
  const mayUnsize =
    to.kind === 'dyn' ||
    to.kind === 'param' ||
    (to.kind === 'slice' && (from.kind === 'array' || from.kind === 'param')) ||
    (to.kind === 'adt' && from.kind === 'adt' && to.def === from.def);
  return mayUnsize ? traitPredicate(lang.Unsize, [from, to]) : null;
}

function isKnownSized(cx: InferContext, variable: Ty): boolean {
  return cx.pending.some(({ predicate }) => {
    if (predicate.kind !== 'trait' || cx.shallow(asTy(predicate.ref.args[0])) !== variable) return false;
    return hasSupertrait(predicate.ref.trait, lang.Sized);
  });
}

/**
 * Commits to unsizing `source` to `target` if their shapes allow it; the bounds that this needs, such as `T: Trait`
 * for a `dyn Trait`, are left pending. Otherwise it changes nothing.
 */
export function coerceUnsized(cx: InferContext, source: Ty, target: Ty, cause: Cause): boolean {
  const goal = coercionGoal(cx, cx.shallow(source), cx.shallow(target));
  if (!goal) return false;
  const site = rootSite(cause);
  const left: Obligation[] = [];
  const decide = (obligation: Obligation): boolean => {
    const ref = obligation.predicate.kind === 'trait' ? obligation.predicate.ref : null;
    if (ref && (isLang(ref.trait, 'Unsize') || isLang(ref.trait, 'CoerceUnsized'))) {
      const outcome = step(cx, obligation, site.out);
      if (outcome !== 'ambiguous') return outcome === 'proved';
      const [from, to] = ref.args.map((arg) => cx.shallow(asTy(arg)));
      if (to.kind !== 'dyn' || !isTypeVar(from) || !isKnownSized(cx, from)) return false;
    }
    left.push(obligation);
    return true;
  };
  try {
    return cx.attempt(() => {
      register(cx, goal, site);
      for (const obligation of site.out) if (!decide(obligation)) return false;
      cx.adopt(left);
      return true;
    });
  } catch (error) {
    if (error instanceof Overflow) return false;
    throw error;
  }
}
