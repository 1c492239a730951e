// What a struct, enum or union declares about its representation.
import type { AdtDef, ImplDef, IntName, VariantDef } from '../../resolve/defs.ts';
import { implsOfTraitFor } from '../../resolve/index.ts';
import { attrWords } from '../../syntax/attributes.ts';
import { lang } from '../lang.ts';
import { INT_NAMES, mkPrimitive } from '../make.ts';
import type { Ty } from '../ty.ts';
import { genericsOf } from './generics.ts';
import { lowerConst } from './lower-const.ts';
import { boundsLowering } from './lowering.ts';
import { memo, reportCycle } from './memo.ts';
import { typeOf } from './signatures.ts';

export interface Repr {
  c: boolean;
  transparent: boolean;
  int: IntName | null;
  /** The greatest alignment that a field may have. */
  packed: number | null;
  /** The least alignment of the whole. */
  align: number | null;
}

/** The number in a hint such as `align(8)`. */
export function hintArgument(hint: string): number | null {
  const digits = /\((\w+)\)$/.exec(hint)?.[1];
  return digits === undefined ? null : Number(digits.replaceAll('_', ''));
}

export const reprOf = memo((adt: AdtDef): Repr => {
  const repr: Repr = { c: false, transparent: false, int: null, packed: null, align: null };
  for (const hint of adt.attrs.filter((attr) => attr.name === 'repr').flatMap(attrWords)) {
    if (hint === 'C') repr.c = true;
    else if (hint === 'transparent') repr.transparent = true;
    else if (hint.startsWith('packed')) repr.packed = hintArgument(hint) || 1;
    else if (hint.startsWith('align')) repr.align = Math.max(repr.align ?? 1, hintArgument(hint) || 1);
    else repr.int = INT_NAMES.find((name) => name === hint) ?? repr.int;
  }
  return repr;
});

export function discriminantTy(adt: AdtDef): Ty {
  return mkPrimitive(reprOf(adt).int ?? 'isize');
}

const writtenDiscriminant = memo(
  ({ parent, discriminant }: VariantDef): bigint | null => {
    genericsOf(parent);
    const written = discriminant && lowerConst(discriminant, discriminantTy(parent), boundsLowering(parent));
    return written?.kind === 'constValue' ? written.value : null;
  },
  ({ parent, discriminant }) => {
    reportCycle(parent, `computing the discriminants of \`${parent.name}\``, discriminant?.expr.span);
    return null;
  },
);

/** It looks at no later variant, so that theirs may be written in terms of it. */
export function discriminantOf({ parent, index }: VariantDef): bigint {
  for (let earlier = index; earlier >= 0; earlier--) {
    const written = writtenDiscriminant(parent.variants[earlier]);
    if (written !== null) return written + BigInt(index - earlier);
  }
  return BigInt(index);
}

/** By variant. One that overflows its type is left as it is; the item checks report it. */
export const discriminants = memo((adt: AdtDef): bigint[] => {
  let next = 0n;
  return adt.variants.map((variant) => {
    const value = (variant.discriminant && writtenDiscriminant(variant)) ?? next;
    next = value + 1n;
    return value;
  });
});

export const dropImpl = memo((adt: AdtDef): ImplDef | null => {
  const isForAdt = (impl: ImplDef) => {
    const self = typeOf(impl);
    return self.kind === 'adt' && self.def === adt && !impl.node.isNegative;
  };
  return implsOfTraitFor(lang.Drop, adt, adt.crate).find(isForAdt) ?? null;
});
