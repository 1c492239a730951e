// The library's items that checking a body refers to.
import type { TraitDef, VariantDef } from '../../resolve/defs.ts';
import { langAdt, langTrait } from '../lang.ts';
import type { FnKind } from '../ty.ts';

export const FN_KINDS: readonly FnKind[] = ['Fn', 'FnMut', 'FnOnce'];

export function opsTrait(name: string): TraitDef {
  return langTrait(`core::ops::${name}`);
}

export function libraryVariant(adtPath: string, name: string): VariantDef {
  const variant = langAdt(adtPath).variants.find((each) => each.name === name);
  if (!variant) throw new Error(`the library has no ${adtPath}::${name}`);
  return variant;
}
