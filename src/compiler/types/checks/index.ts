// Every check of a program's items that is not of a body.
import type { Crate, Def, ImplDef } from '../../resolve/defs.ts';
import { mainFn } from '../../resolve/index.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { flagsOf } from '../intern.ts';
import { fnSig, implTraitRef, superPredicates, typeOf } from '../items/index.ts';
import { Has } from '../ty.ts';
import { checkAdt } from './adts.ts';
import { checkInherentOverlap, checkInherentSelfType } from './coherence.ts';
import { checkFunction, checkMain, checkTermination } from './functions.ts';
import { checkGenerics, checkImplParamsDecided } from './generics.ts';
import { checkCoherence, checkTraitImpl } from './impls.ts';
import { checkFiniteSizes } from './infinite-size.ts';
import { checkTypeItem, checkValueItem } from './other-items.ts';
import { scopeOf, type ItemScope } from './proving.ts';
import { checkWrittenType } from './written-types.ts';

/** `defs` are by default all of a program's; the library's can be checked too, but for where impls may stand. */
export function checkItems(crate: Crate, defs: Def[] = crate.defs): void {
  const haveSizes = checkFiniteSizes(defs.filter((def) => def.kind === 'adt'));
  for (const def of defs) if (def.kind === 'trait') superPredicates(def);
  for (const def of defs) {
    if (def.kind === 'module' || def.kind === 'macro' || def.kind === 'variant' || def.kind === 'anonConst') continue;
    const scope = scopeOf(def);
    checkGenerics(scope);
    checkItem(scope, haveSizes);
  }
  if (crate.isLibrary) return;
  checkInherentOverlap(defs.filter((def): def is ImplDef => def.kind === 'impl' && !def.node.trait));
  const main = mainFn(crate);
  if (main) checkMain(scopeOf(main), main);
}

function checkItem(scope: ItemScope, haveSizes: boolean): void {
  const { def } = scope;
  switch (def.kind) {
    case 'adt':
      return checkAdt(scope, def, haveSizes);
    case 'fn':
      if (findAttr(def.attrs, 'test')) checkTermination(scope, def, def.node.output, fnSig(def).output);
      return checkFunction(scope, def);
    case 'const':
    case 'static':
      return checkValueItem(scope, def);
    case 'typeAlias':
      return checkTypeItem(scope, def);
    case 'impl':
      return checkImpl(scope, def);
  }
}

function checkImpl(scope: ItemScope, impl: ImplDef): void {
  const { isLibrary } = impl.crate;
  if (!checkImplParamsDecided(impl)) return;
  if (!impl.node.trait) {
    if (!isLibrary) checkInherentSelfType(impl);
    checkWrittenType(scope, impl.node.selfType, typeOf(impl));
    return;
  }
  const ref = implTraitRef(impl);
  if (!ref || flagsOf(ref.args) & Has.error) return;
  if (isLibrary || checkCoherence(scope, impl, ref)) checkTraitImpl(scope, impl, ref);
}
