// Lays out an enum as rustc does: with a tag of its own or in a niche of its largest variant, whichever is smaller.
import { placeFields, type Placement, type Repr } from './fields.ts';
import {
  alignUp,
  allBits,
  nicheOf,
  type Layout,
  type Niche,
  type Scalar,
  type Tag,
  type ValidRange,
} from './layout.ts';

export interface EnumPlacement {
  /** By variant, then by field. */
  offsets: number[][];
  size: number;
  align: number;
  niche: Niche | null;
  tag: Tag | null;
  onlyVariant: number;
}

const isTrivial = (field: Layout) => field.size === 0 && field.align === 1;
const isUninhabited = (fields: Layout[]) => fields.some((field) => field.uninhabited);
/** Such a variant needs no tag value and no room. */
const isAbsent = (fields: Layout[]) => isUninhabited(fields) && fields.every(isTrivial);

export function placeEnum(variants: Layout[][], discriminants: bigint[], repr: Repr): EnumPlacement {
  const isFixed = repr.c || repr.int !== null;
  const present = variants.flatMap((fields, index) => (!repr.c && isAbsent(fields) ? [] : [index]));
  const offsets = variants.map((fields) => fields.map(() => 0));
  if (present.length === 0) return { offsets, size: 0, align: 1, niche: null, tag: null, onlyVariant: 0 };
  if (present.length === 1 && !isFixed) {
    const [onlyVariant] = present;
    const placement = placeFields(variants[onlyVariant], repr, 'sized');
    offsets[onlyVariant] = placement.offsets;
    return { ...placement, offsets, tag: null, onlyVariant };
  }
  const tagged = placeWithTag(variants, discriminants, repr);
  const niched = isFixed ? null : placeInNiche(variants, repr);
  if (!niched || niched.size > tagged.size) return tagged;
  const leavesMoreRoom = (niched.niche?.available ?? 0n) > (tagged.niche?.available ?? 0n);
  return niched.size < tagged.size || leavesMoreRoom ? niched : tagged;
}

function placeInNiche(variants: Layout[][], repr: Repr): EnumPlacement | null {
  const placements = variants.map((fields) => placeFields(fields, repr, 'sized'));
  const align = placements.reduce((greatest, each) => Math.max(greatest, each.align), 1);
  const untagged = placements.reduce((best, each, index) => (each.size >= placements[best].size ? index : best), 0);
  const others = variants.flatMap((fields, index) => (index === untagged || isAbsent(fields) ? [] : [index]));
  const [first, last] = [others[0], others[others.length - 1]];
  const { niche } = placements[untagged];
  const reserved = niche && reserve(niche, BigInt(last - first + 1));
  if (!niche || !reserved) return null;
  const size = alignUp(placements[untagged].size, align);
  for (const [index, placement] of placements.entries()) {
    if (index === untagged || placement.size <= niche.offset) continue;
    const shift = alignUp(niche.offset + niche.scalar.size, placement.align);
    if (shift + placement.size > size) return null;
    placement.offsets = placement.offsets.map((offset) => offset + shift);
  }
  const { offset, scalar } = niche;
  return {
    offsets: placements.map((placement) => placement.offsets),
    size,
    align,
    niche: nicheOf(offset, scalar, reserved.valid),
    tag: { kind: 'niche', offset, scalar, untagged, first, last, start: reserved.start },
    onlyVariant: 0,
  };
}

/** Takes `count` invalid patterns from whichever end of the valid range is nearer zero, so that `None` tends to be 0. */
function reserve(niche: Niche, count: bigint): { start: bigint; valid: ValidRange } | null {
  if (count > niche.available) return null;
  const mask = allBits(niche.scalar.size);
  const { start, end } = niche;
  const roomAbove = mask - end;
  const below = start <= end && (start <= roomAbove ? count <= start : isBetween((end + count) & mask, 1n, start));
  if (!below) return { start: (end + 1n) & mask, valid: { start, end: (end + count) & mask } };
  return { start: (start - count) & mask, valid: { start: (start - count) & mask, end } };
}

const isBetween = (value: bigint, least: bigint, greatest: bigint) => least <= value && value <= greatest;

const INTEGER_SIZES = [1, 2, 4, 8, 16];

function tagScalar(least: bigint, greatest: bigint, repr: Repr): Scalar {
  if (repr.int) {
    const size = repr.int.endsWith('size') ? 8 : Number(repr.int.slice(1)) / 8;
    return { kind: 'int', size, signed: repr.int.startsWith('i') };
  }
  const signed = least < 0n;
  const wrap = signed ? BigInt.asIntN : BigInt.asUintN;
  const size = INTEGER_SIZES.find((each) => wrap(each * 8, least) === least && wrap(each * 8, greatest) === greatest);
  return { kind: 'int', size: Math.max(size ?? 16, repr.c ? 4 : 1), signed };
}

/** The shortest run of values, perhaps wrapping, that holds every one of the sorted `values`. */
function tightestRange(values: bigint[], size: number): ValidRange {
  const mask = allBits(size);
  let best = { start: values[0], end: values[values.length - 1] };
  let widestGap = (best.start - best.end) & mask;
  for (let i = values.length - 1; i > 0; i--) {
    const gap = values[i] - values[i - 1];
    if (gap > widestGap) [widestGap, best] = [gap, { start: values[i], end: values[i - 1] }];
  }
  return best;
}

function placeWithTag(variants: Layout[][], values: bigint[], repr: Repr): EnumPlacement {
  const possible = values.filter((_, index) => repr.c || !isUninhabited(variants[index]));
  if (possible.length === 0) possible.push(0n);
  possible.sort((a, b) => (a < b ? -1 : 1));
  const range = tightestRange(possible, repr.int ? tagScalar(0n, 0n, repr).size : 8);
  const least = tagScalar(possible[0], possible[possible.length - 1], repr);
  let prefixAlign = least.size;
  if (repr.c) for (const field of variants.flat()) prefixAlign = Math.max(prefixAlign, field.align);
  const placements = variants.map((fields) => placeFields(fields, repr, { prefixSize: least.size, prefixAlign }));
  const align = placements.reduce((greatest, each) => Math.max(greatest, each.align), 1);
  const size = placements.reduce((greatest, each) => Math.max(greatest, each.size), 0);
  const tagSize = repr.c || repr.int ? least.size : widenedTagSize(variants, placements, least.size);
  const offsets = placements.map((placement) => placement.offsets.map((offset) => Math.max(offset, tagSize)));
  const scalar = { ...least, size: tagSize };
  const mask = allBits(tagSize);
  const niche = nicheOf(0, scalar, { start: range.start & mask, end: range.end & mask });
  const tag: Tag = { kind: 'direct', offset: 0, scalar, values };
  return { offsets, size: alignUp(size, align), align, niche, tag, onlyVariant: 0 };
}

/** The tag grows into the padding that every variant has before its first field. */
function widenedTagSize(variants: Layout[][], placements: Placement[], least: number): number {
  let firstAlign = Infinity;
  variants.forEach((fields, variant) => {
    const { offsets } = placements[variant];
    const inOrder = fields.map((_, index) => index).sort((a, b) => offsets[a] - offsets[b]);
    const first = inOrder.find((index) => !isTrivial(fields[index]));
    if (first !== undefined) firstAlign = Math.min(firstAlign, fields[first].align);
  });
  return INTEGER_SIZES.includes(firstAlign) ? Math.max(least, firstAlign) : least;
}
