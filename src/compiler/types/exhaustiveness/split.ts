// Divides a type's values into groups that the patterns of one column cannot tell apart.
import { findAttr } from '../../syntax/attributes.ts';
import { boxedTy } from '../inspect.ts';
import { memo } from '../items/memo.ts';
import type { Ty, TyOf } from '../ty.ts';
import { fieldTysOf, hasRanges, isEmptyTy, valueRange, type Constructor, type ShapeContext } from './shapes.ts';

export interface Split {
  /** Named by some pattern. */
  present: Constructor[];
  /** Named by none; `wild` stands for values that no list could finish. */
  missing: Constructor[];
  /** Named by none, and without values. */
  missingEmpty: Constructor[];
}

/** `seen` holds no wildcards or or-patterns. */
export function splitConstructors(cx: ShapeContext, ty: Ty, seen: Constructor[]): Split {
  const split: Split = { present: [], missing: [], missingEmpty: [] };
  const add: Add = (constructor, isSeen, isEmpty) => {
    (isSeen ? split.present : isEmpty?.() ? split.missingEmpty : split.missing).push(constructor);
  };
  if (hasRanges(ty)) splitRanges(ty, seen, add);
  else if (ty.kind === 'slice' || ty.kind === 'array') splitSlices(cx, ty, seen, add);
  else if (ty.kind === 'adt' && ty.def.form === 'enum') splitVariants(cx, ty, seen, add);
  else if (ty.kind === 'adt' || ty.kind === 'tuple' || ty.kind === 'ref') {
    add({ kind: 'single' }, seen.length > 0, () => !boxedTy(ty) && isEmptyTy(cx, ty));
  } else if (ty.kind === 'never') split.missingEmpty.push({ kind: 'wild' });
  else {
    const keys = new Set(seen.flatMap((constructor) => (constructor.kind === 'opaque' ? constructor.key : [])));
    for (const key of keys) split.present.push({ kind: 'opaque', key });
    split.missing.push({ kind: 'wild' });
  }
  return split;
}

type Add = (constructor: Constructor, isSeen: boolean, isEmpty?: () => boolean) => void;

/** Remembered, since a match on a pair of enums splits the second once for each variant of the first. */
const variantsOf = memo((cx: ShapeContext) =>
  memo((ty: TyOf<'adt'>) =>
    ty.def.variants.map(({ index }) => {
      const constructor = { kind: 'variant', index } as const;
      let known: boolean | undefined;
      const isEmpty = () => (known ??= fieldTysOf(cx, constructor, ty).some((field) => isEmptyTy(cx, field)));
      return { constructor, isEmpty };
    }),
  ),
);

function splitVariants(cx: ShapeContext, ty: TyOf<'adt'>, seen: Constructor[], add: Add): void {
  const { def } = ty;
  const indices = new Set(seen.map((constructor) => (constructor.kind === 'variant' ? constructor.index : -1)));
  for (const { constructor, isEmpty } of variantsOf(cx)(ty)) add(constructor, indices.has(constructor.index), isEmpty);
  if (def.crate !== cx.module.crate && findAttr(def.attrs, 'non_exhaustive')) add({ kind: 'wild' }, false);
  else if (def.variants.length === 0) add({ kind: 'wild' }, false, () => true);
}

function splitRanges(ty: Ty, seen: Constructor[], add: Add): void {
  // At each boundary, by how much the number of patterns that cover a value changes.
  const changes = new Map<bigint, number>();
  const change = (at: bigint, by: number): unknown => changes.set(at, (changes.get(at) ?? 0) + by);
  for (const constructor of seen) {
    if (constructor.kind !== 'range' || constructor.low > constructor.high) continue;
    change(constructor.low, 1);
    change(constructor.high + 1n, -1);
  }
  const [min, max] = valueRange(ty);
  const gaps = ty.kind === 'char' ? [0xd800n, 0xe000n] : ty.kind === 'bool' ? [1n] : [];
  for (const boundary of [min, max + 1n, ...gaps]) change(boundary, 0);
  const boundaries = [...changes.keys()].sort((a, b) => (a < b ? -1 : 1));
  const pieces: [Constructor, boolean][] = [];
  let covering = 0;
  boundaries.slice(0, -1).forEach((low, i) => {
    covering += changes.get(low) ?? 0;
    const isSurrogate = ty.kind === 'char' && low >= 0xd800n && low < 0xe000n;
    if (low < min || low > max || isSurrogate) return;
    pieces.push([{ kind: 'range', low, high: boundaries[i + 1] - 1n }, covering > 0]);
  });
  if (ty.kind === 'bool') pieces.reverse();
  for (const [constructor, isSeen] of pieces) add(constructor, isSeen);
}

function splitSlices(cx: ShapeContext, ty: TyOf<'slice' | 'array'>, seen: Constructor[], add: Add): void {
  const slices = seen.filter((constructor) => constructor.kind === 'slice');
  const most = (lengths: number[]): number => lengths.reduce((a, b) => Math.max(a, b), 0);
  const open = slices.filter((slice) => slice.open);
  const suffix = most(open.map((slice) => slice.suffix));
  const beyondFixed = most(slices.map((slice) => (slice.open ? 0 : slice.prefix + 1)));
  const prefix = Math.max(most(open.map((slice) => slice.prefix)), beyondFixed - suffix);
  const fixed = (length: number): Constructor => ({ kind: 'slice', prefix: length, suffix: 0, open: false });
  if (ty.kind === 'array') {
    const length = ty.length.kind === 'constValue' ? Number(ty.length.value) : Infinity;
    const constructor =
      prefix + suffix >= length ? fixed(length) : { kind: 'slice' as const, prefix, suffix, open: true };
    return add(constructor, slices.length > 0, () => isEmptyTy(cx, ty));
  }
  const hasEmptyElements = isEmptyTy(cx, ty.element);
  const longest = hasEmptyElements && prefix + suffix === 0 ? 1 : prefix;
  for (let length = 0; length < longest + suffix; length++) {
    const isSeen = slices.some((slice) => covers(slice, fixed(length)));
    add(fixed(length), isSeen, () => hasEmptyElements && length > 0);
  }
  add({ kind: 'slice', prefix: longest, suffix, open: true }, open.length > 0, () => hasEmptyElements);
}

/** Whether a pattern's constructor matches every value of `piece`, which comes from a split. */
export function covers(constructor: Constructor, piece: Constructor): boolean {
  switch (constructor.kind) {
    case 'variant':
      return piece.kind === 'variant' && piece.index === constructor.index;
    case 'range':
      return piece.kind === 'range' && constructor.low <= piece.low && piece.high <= constructor.high;
    case 'opaque':
      return piece.kind === 'opaque' && piece.key === constructor.key;
    case 'slice': {
      if (piece.kind !== 'slice') return false;
      const length = piece.prefix + piece.suffix;
      if (constructor.open) return constructor.prefix + constructor.suffix <= length;
      return !piece.open && constructor.prefix === length;
    }
    default:
      return constructor.kind === 'wild' || piece.kind === 'single';
  }
}
