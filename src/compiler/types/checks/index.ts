// Every check of a program's items that is not of a body.
import type { Crate, Def, ImplDef, TraitDef } from '../../resolve/defs.ts';
import { mainFn } from '../../resolve/index.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { flagsOf } from '../intern.ts';
import { implTraitRef, superPredicates, typeOf } from '../items/index.ts';
import { Has } from '../ty.ts';
import { checkAdt } from './adts.ts';
import { checkInherentOverlap, checkInherentSelfType } from './coherence.ts';
import { checkFunction, checkMain, checkTermination } from './functions.ts';
import { checkGenerics, checkImplParamsDecided } from './generics.ts';
import { checkCoherence, checkTraitImpl } from './impls.ts';
import { checkFiniteSizes } from './infinite-size.ts';
import { checkSymbols, checkTypeItem, checkValueItem } from './other-items.ts';
import { scopeOf, type ItemScope } from './proving.ts';
import { checkWrittenType } from './written-types.ts';

/**
 * Says whether every type has a size. `defs` are by default all of a program's; the library's can be checked too, but
 * for where impls may stand.
 */
export function checkItems(crate: Crate, defs: Def[] = crate.defs): boolean {
  const haveSizes = checkFiniteSizes(defs.filter((def) => def.kind === 'adt'));
  for (const def of defs) if (def.kind === 'trait') superPredicates(def);
  const incoherent = crate.isLibrary ? new Set<TraitDef>() : incoherentTraits(defs);
  for (const def of defs) {
    if (def.kind === 'module' || def.kind === 'macro' || def.kind === 'variant' || def.kind === 'anonConst') continue;
    const scope = scopeOf(def);
    checkGenerics(scope);
    if (def.kind === 'impl') checkImpl(scope, def, incoherent);
    else checkItem(scope, haveSizes);
  }
  if (crate.isLibrary) return haveSizes;
  checkInherentOverlap(defs.filter((def): def is ImplDef => def.kind === 'impl' && !def.node.trait));
  checkSymbols(defs);
  const main = mainFn(crate);
  if (main) checkMain(scopeOf(main), main);
  return haveSizes;
}

function checkItem(scope: ItemScope, haveSizes: boolean): void {
  const { def } = scope;
  switch (def.kind) {
    case 'adt':
      return checkAdt(scope, def, haveSizes);
    case 'fn':
      if (findAttr(def.attrs, 'test')) checkTermination(scope, def);
      return checkFunction(scope, def);
    case 'const':
    case 'static':
      return checkValueItem(scope, def);
    case 'typeAlias':
      return checkTypeItem(scope, def);
  }
}

/** Reports the impls that may not exist. As in rustc, nothing more is then said of any impl of the same trait. */
function incoherentTraits(defs: Def[]): Set<TraitDef> {
  const traits = new Set<TraitDef>();
  for (const def of defs) {
    if (def.kind !== 'impl') continue;
    const ref = implTraitRef(def);
    if (ref && !(flagsOf(ref.args) & Has.error) && !checkCoherence(scopeOf(def), def, ref)) traits.add(ref.trait);
  }
  return traits;
}

function checkImpl(scope: ItemScope, impl: ImplDef, incoherent: Set<TraitDef>): void {
  if (!checkImplParamsDecided(impl)) return;
  if (!impl.node.trait) {
    if (!impl.crate.isLibrary) checkInherentSelfType(impl);
    checkWrittenType(scope, impl.node.selfType, typeOf(impl));
    return;
  }
  const ref = implTraitRef(impl);
  if (ref && !(flagsOf(ref.args) & Has.error) && !incoherent.has(ref.trait)) checkTraitImpl(scope, impl, ref);
}
