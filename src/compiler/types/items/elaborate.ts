// Spells out what bounds imply through supertraits, and builds what an item may assume.
import type { Crate, Def, TraitDef } from '../../resolve/defs.ts';
import { mapArgs, predicateArgs, regionReplacer, substPredicate } from '../fold.ts';
import { flagsOf } from '../intern.ts';
import { ERASED, keyOf } from '../make.ts';
import { normalizeAssumptions } from '../traits/queries.ts';
import { Has, type ParamEnv, type Predicate, type TraitRef } from '../ty.ts';
import { supertraitDefs } from './assoc-lookup.ts';
import { genericsOwner } from './generics.ts';
import { memo } from './memo.ts';
import { predicatesOf, superPredicates } from './predicates.ts';

/** The same for predicates that differ only in the names of the lifetimes that they bind. */
function identityOf(predicate: Predicate): object {
  if (predicate.kind === 'outlives') return predicate;
  const { bound } = predicate;
  let args = predicateArgs(predicate);
  if (bound.length)
    args = mapArgs(
      args,
      regionReplacer((region) => (bound.includes(region) ? ERASED : region)),
    );
  return keyOf(predicate.kind === 'trait' ? predicate.ref.trait : predicate.assoc, args);
}

/** `predicates`, then all that they imply, each once. */
export function elaborate(predicates: readonly Predicate[]): Predicate[] {
  const seen = new Set<object>();
  const all: Predicate[] = [];
  const add = (predicate: Predicate) => {
    const identity = identityOf(predicate);
    if (!seen.has(identity)) all.push(predicate);
    seen.add(identity);
  };
  predicates.forEach(add);
  for (const predicate of all) {
    if (predicate.kind !== 'trait') continue;
    for (const declared of superPredicates(predicate.ref.trait)) {
      const implied = substPredicate(declared, predicate.ref.args);
      add({ ...implied, bound: [...predicate.bound, ...implied.bound], span: predicate.span });
    }
  }
  return all;
}

/** Transitive, with `ref` itself first. */
export function supertraitRefs(ref: TraitRef): TraitRef[] {
  if (supertraitDefs(ref.trait).length === 1) return [ref];
  const implied = elaborate([{ kind: 'trait', bound: [], span: ref.trait.span, ref }]);
  return implied.flatMap((each) => (each.kind === 'trait' && each.ref.args[0] === ref.args[0] ? [each.ref] : []));
}

export function hasSupertrait(trait: TraitDef, ancestor: TraitDef): boolean {
  return trait === ancestor || supertraitDefs(trait).includes(ancestor);
}

const emptyEnv = memo((crate: Crate): ParamEnv => ({ assumptions: [], crate, revealOpaques: false }));

/** For code whose generics have all been given. */
export const monoEnv = memo((crate: Crate): ParamEnv => ({ assumptions: [], crate, revealOpaques: true }));

export function envAssuming(predicates: readonly Predicate[], crate: Crate): ParamEnv {
  if (!predicates.length) return emptyEnv(crate);
  const env: ParamEnv = { assumptions: elaborate(predicates), crate, revealOpaques: false };
  const isNormal = env.assumptions.every((each) => !(flagsOf(predicateArgs(each)) & Has.projection));
  return isNormal ? env : { ...env, assumptions: normalizeAssumptions(env) };
}

export const paramEnv: (def: Def) => ParamEnv = memo((def: Def): ParamEnv => {
  const owner = genericsOwner(def);
  // A constant in a type uses no generics, and may stand in the very bounds that would be assumed.
  if (def.kind === 'anonConst' && def.role !== 'block' && def.role !== 'count') return emptyEnv(def.crate);
  return owner === def ? envAssuming(predicatesOf(def), def.crate) : paramEnv(owner);
});
