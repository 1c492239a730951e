// The library's items that checking a body refers to.
import type { TraitDef, TypeAliasDef, VariantDef } from '../../resolve/defs.ts';
import { langAdt, langTrait, traitType } from '../lang.ts';
import type { FnKind } from '../ty.ts';

export const FN_KINDS: readonly FnKind[] = ['Fn', 'FnMut', 'FnOnce'];

export function opsTrait(name: string): TraitDef {
  return langTrait(`core::ops::${name}`);
}

export function assocType(trait: TraitDef, name: string): TypeAliasDef {
  return traitType(trait, name);
}

export function libraryVariant(adtPath: string, name: string): VariantDef {
  const variant = langAdt(adtPath).variants.find((each) => each.name === name);
  if (!variant) throw new Error(`the library has no ${adtPath}::${name}`);
  return variant;
}

export function fnKindOf(trait: TraitDef): FnKind | null {
  return FN_KINDS.find((kind) => trait.name === kind && trait === opsTrait(kind)) ?? null;
}
