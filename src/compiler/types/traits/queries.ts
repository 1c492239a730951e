// Cached questions about types that have no inference variables.
import { LimitPassed } from '../../diagnostics/report.ts';
import { NO_SPAN } from '../../diagnostics/span.ts';
import type { Crate, TraitDef } from '../../resolve/defs.ts';
import { eraseAllIn, eraseAllRegions, eraseRegions, mapChildren, mapPredicate, type Folder } from '../fold.ts';
import { monoEnv } from '../items/index.ts';
import { lang } from '../lang.ts';
import { ERASED, keyOf, mkPlaceholder } from '../make.ts';
import { Has, type Arg, type ParamEnv, type Predicate, type Ty } from '../ty.ts';
import { holdsTrivially } from './builtin.ts';
import { answersFor } from './cache.ts';
import { InferContext } from './context.ts';
import { needsNormalizing } from './normalize.ts';
import { Overflow } from './obligation.ts';
import type { RegionHooks } from './region-hooks.ts';

export { isFreeze, isUninhabited, needsDrop } from './contents.ts';
export { resolveTraitItem, type TraitItem } from './instance.ts';

/** For proofs that checking has already seen through, which can overflow only as instantiation nests types deeper. */
export function withinLimit<T>(prove: () => T): T {
  try {
    return prove();
  } catch (error) {
    throw error instanceof Overflow ? new LimitPassed('instantiationDepth') : error;
  }
}

export function implementsTrait(ty: Ty, trait: TraitDef, env: ParamEnv): boolean {
  if (holdsTrivially(trait, ty)) return true;
  const args = [eraseAllRegions(ty)];
  const key = keyOf(trait, args);
  return answersFor(env, key.flags)?.holds.get(key) ?? new InferContext(env).evaluateTrait(trait, args) === 'yes';
}

export function isCopy(ty: Ty, env: ParamEnv): boolean {
  return !(ty.kind === 'ref' && ty.mutable) && implementsTrait(ty, lang.Copy, env);
}

export function isSized(ty: Ty, env: ParamEnv): boolean {
  return implementsTrait(ty, lang.Sized, env);
}

/** With free regions erased. */
export function normalizeErased(written: Ty, env: ParamEnv): Ty {
  const ty = eraseRegions(written);
  if (!needsNormalizing(ty)) return ty;
  const shared = answersFor(env, ty.flags)?.normalized;
  const known = shared?.get(ty);
  if (known) return known;
  const cx = new InferContext(env);
  const normalized = cx.normalize(ty, { span: NO_SPAN });
  const overflowed = cx.solve().some((failure) => failure.kind === 'overflow');
  if (overflowed && env.revealOpaques) throw new LimitPassed('instantiationDepth');
  const result = eraseRegions(cx.resolve(normalized));
  if (result.flags & Has.infer) return ty;
  if (!cx.openClosureUses) shared?.set(ty, result);
  return result;
}

/** Substituted, normalized, with opaque types revealed and every region erased. */
export function monomorphize(ty: Ty, args: readonly Arg[], crate: Crate): Ty {
  if (!(ty.flags & (Has.param | Has.region | Has.projection | Has.opaque))) return ty;
  const fold: Folder = (arg) => {
    if (arg.kind === 'param') return args[arg.param.index] ?? arg;
    return arg.kind !== 'region' && arg.flags & Has.param ? mapChildren(arg, fold) : arg;
  };
  const substituted = eraseAllIn(fold(ty)) as Ty;
  return needsNormalizing(substituted) ? eraseAllRegions(normalizeErased(substituted, monoEnv(crate))) : substituted;
}

/** Keeps lifetimes through normalization, and asks nothing of them. */
export const KEEP_REGIONS: RegionHooks = {
  fresh: () => ERASED,
  placeholder: (bound) => (bound.form === 'named' ? mkPlaceholder(bound.name, bound.span) : bound),
  equate: () => undefined,
  outlives: () => undefined,
  mark: () => 0,
  rollback: () => undefined,
};

/** With its lifetimes; `ty` itself if that cannot be done, which the checks of well-formedness report. */
export function normalizeKeepingRegions(ty: Ty, env: ParamEnv): Ty {
  if (!needsNormalizing(ty)) return ty;
  const cx = new InferContext(env, KEEP_REGIONS);
  const normalized = cx.normalize(ty, { span: NO_SPAN });
  cx.solve();
  const result = cx.resolve(normalized);
  return result.flags & (Has.infer | Has.error) ? ty : result;
}

/** The assumptions of `env`, normalized by their own light. */
export function normalizeAssumptions(env: ParamEnv): Predicate[] {
  const fold: Folder = (arg) => (arg.kind === 'region' ? arg : normalizeKeepingRegions(arg, env));
  return env.assumptions.map((assumption) => mapPredicate(assumption, fold));
}
