// Orders and places the fields of a struct or of one variant, as rustc does.
import type { IntName } from '../../compiler/resolve/defs.ts';
import { alignUp, type Layout, type Niche } from './layout.ts';

export interface Repr {
  c: boolean;
  int: IntName | null;
  packed: number | null;
  align: number | null;
}

export const RUST_REPR: Repr = { c: false, int: null, packed: null, align: null };

/** `maybeUnsized` keeps the last field last; a prefix is an enum's tag. */
export type Arrangement = 'sized' | 'maybeUnsized' | { prefixSize: number; prefixAlign: number };

export interface Placement {
  /** In declared order. */
  offsets: number[];
  size: number;
  align: number;
  niche: Niche | null;
}

/** Which end of the value its largest niche is pushed to. */
type Bias = 'start' | 'end';

export function placeFields(fields: Layout[], repr: Repr, arrangement: Arrangement): Placement {
  const placement = placeBiased(fields, repr, arrangement, 'start');
  const { niche } = placement;
  if (!niche || arrangement === 'maybeUnsized' || fields.length < 2) return placement;
  const after = placement.size - niche.offset - niche.scalar.size;
  if (niche.offset === 0 || after <= 0) return placement;
  // An enclosing enum fits its other variants beside the niche, so the longest unbroken run wins.
  const other = placeBiased(fields, repr, arrangement, 'end');
  const before = other.niche?.offset ?? 0;
  return before > niche.offset && before > after ? other : placement;
}

function placeBiased(fields: Layout[], repr: Repr, arrangement: Arrangement, bias: Bias): Placement {
  const pack = repr.packed ?? Infinity;
  const offsets = fields.map(() => 0);
  let align = 1;
  let offset = 0;
  let niche: Niche | null = null;
  if (typeof arrangement === 'object') {
    align = arrangement.prefixAlign;
    offset = alignUp(arrangement.prefixSize, align);
  }
  for (const index of memoryOrder(fields, repr, arrangement, bias)) {
    const field = fields[index];
    const fieldAlign = Math.min(field.align, pack);
    offset = alignUp(offset, fieldAlign);
    align = Math.max(align, fieldAlign);
    offsets[index] = offset;
    if (field.niche) {
      const best: bigint = niche?.available ?? 0n;
      const isBetter = bias === 'start' ? field.niche.available > best : field.niche.available >= best;
      if (isBetter) niche = { ...field.niche, offset: field.niche.offset + offset };
    }
    offset += field.size;
  }
  align = Math.max(align, repr.align ?? 1);
  return { offsets, size: alignUp(offset, align), align, niche };
}

const nicheCount = (field: Layout) => field.niche?.available ?? 0n;
const compareBig = (a: bigint, b: bigint) => (a < b ? -1 : a > b ? 1 : 0);

function trailingZeros(value: number): number {
  let count = 0;
  for (let rest = value; rest % 2 === 0; rest /= 2) count++;
  return count;
}

function memoryOrder(fields: Layout[], repr: Repr, arrangement: Arrangement, bias: Bias): number[] {
  const order = fields.map((_, index) => index);
  if (repr.c || repr.int || fields.length < 2) return order;
  const pinned = arrangement === 'maybeUnsized' ? order.splice(-1) : [];
  let greatestAlign = 1;
  let greatestNiche = 0n;
  for (const index of order) {
    greatestAlign = Math.max(greatestAlign, fields[index].align);
    if (nicheCount(fields[index]) > greatestNiche) greatestNiche = nicheCount(fields[index]);
  }
  // A `[u8; 4]` goes with the fields that are aligned to 4.
  const groups = fields.map((field) => {
    if (repr.packed !== null) return Math.min(field.align, repr.packed);
    const bySize = trailingZeros(Math.max(field.align, field.size));
    if (greatestNiche === 0n) return bySize;
    if (bias === 'start') return Math.min(trailingZeros(greatestAlign), bySize);
    return nicheCount(field) === greatestNiche ? trailingZeros(field.align) : bySize;
  });
  const byNiche = (a: number, b: number) => compareBig(nicheCount(fields[a]), nicheCount(fields[b]));
  const inward = ({ niche, size }: Layout) => {
    if (!niche) return 0;
    return bias === 'start' ? niche.offset : niche.offset + niche.scalar.size - size;
  };
  if (typeof arrangement === 'object') order.sort((a, b) => groups[a] - groups[b] || byNiche(a, b));
  else {
    const direction = bias === 'start' ? -1 : 1;
    order.sort((a, b) => groups[b] - groups[a] || direction * byNiche(a, b) || inward(fields[a]) - inward(fields[b]));
  }
  return [...order, ...pinned];
}
