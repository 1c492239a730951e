// Where a type's parts lie in memory, and how a value of it is split among JavaScript variables.
import type { Ty } from '../../compiler/types/ty.ts';

/** A value that one machine load reads. `bool` and `char` are integers. */
export interface Scalar {
  kind: 'int' | 'float' | 'pointer';
  size: number;
  signed: boolean;
}

/** Bit patterns, unsigned and inclusive. The range wraps where `start > end`. */
export interface ValidRange {
  start: bigint;
  end: bigint;
}

/** A scalar inside a value whose invalid bit patterns an enclosing enum can use for its other variants. */
export interface Niche extends ValidRange {
  offset: number;
  scalar: Scalar;
  available: bigint;
}

/** What a pointer to an unsized type carries beside the address. */
export type Metadata = 'length' | 'vtable';

/**
 * What one JavaScript variable holds. A `word` is a signed 32-bit integer, of which a 64-bit one takes two, the low one
 * first; a `big` is a 128-bit integer as a BigInt; `pointer` and `vtable` are the host's pointers.
 */
export type Slot = 'word' | 'float' | 'big' | 'pointer' | 'vtable';

export interface Field {
  layout: Layout;
  /** Of a `dyn` tail, the least: it is rounded up to the value's alignment. */
  offset: number;
  /** Which of the whole value's slots are this field's. */
  slots: number[];
}

export interface Variant {
  /** In declared order. */
  fields: Field[];
  uninhabited: boolean;
}

export type Tag = { offset: number; scalar: Scalar } & (
  | { kind: 'direct'; /** The discriminant of each variant. */ values: bigint[] }
  /** Variants `first..=last` are the bit patterns from `start` on; any other pattern is `untagged`. */
  | { kind: 'niche'; untagged: number; first: number; last: number; start: bigint }
);

export interface Layout {
  ty: Ty;
  /** A `struct` is also a tuple, a closure or a function item; a `slice` is also `str`; `!` is an empty `enum`. */
  kind: 'scalar' | 'pointer' | 'struct' | 'union' | 'enum' | 'array' | 'slice' | 'dyn';
  /** Of an unsized type, the least. */
  size: number;
  align: number;
  uninhabited: boolean;
  niche: Niche | null;
  /** Of a scalar, or of a pointer's address. */
  scalar: Scalar | null;
  /** The bit patterns that this very type allows its scalar, where it does not allow all. */
  valid: ValidRange | null;
  /** What a pointer carries. */
  carries: Metadata | null;
  /** What a pointer to this type would carry; null if it is sized. */
  tail: Metadata | null;
  /** Exactly one for a struct or union. */
  variants: Variant[];
  /** Null where at most one variant can exist. */
  tag: Tag | null;
  /** The variant of a value with no tag. */
  onlyVariant: number;
  /** From `repr(packed)`. */
  pack: number | null;
  element: Layout | null;
  count: number;
  /** Null if values always live in memory. A tagged enum's first slot is its variant's index. */
  slots: Slot[] | null;
  /** How many fields, at any depth and in any variant, loading its slots takes code for. */
  parts: number;
  /** Whether a reference or a Box lies directly in the value. */
  holdsReferences: boolean;
}

/** A layout of no bytes, for each kind to fill in. All have the same fields, which keeps access to them fast. */
export function blankLayout(ty: Ty, kind: Layout['kind']): Layout {
  return {
    ty,
    kind,
    size: 0,
    align: 1,
    uninhabited: false,
    niche: null,
    scalar: null,
    valid: null,
    carries: null,
    tail: null,
    variants: [],
    tag: null,
    onlyVariant: 0,
    pack: null,
    element: null,
    count: 0,
    slots: null,
    parts: 0,
    holdsReferences: false,
  };
}

export const POINTER: Scalar = { kind: 'pointer', size: 8, signed: false };
export const LENGTH: Scalar = { kind: 'int', size: 8, signed: false };

export function alignUp(offset: number, align: number): number {
  return Math.ceil(offset / align) * align;
}

export function allBits(size: number): bigint {
  return (1n << BigInt(size * 8)) - 1n;
}

export function nicheOf(offset: number, scalar: Scalar, { start, end }: ValidRange): Niche | null {
  const available = (start - end - 1n) & allBits(scalar.size);
  return available > 0n ? { offset, scalar, start, end, available } : null;
}

export function scalarOf(layout: Layout): Scalar {
  if (!layout.scalar) throw new Error(`a ${layout.kind} is not a scalar`);
  return layout.scalar;
}

export function elementOf(layout: Layout): Layout {
  if (!layout.element) throw new Error(`a ${layout.kind} has no elements`);
  return layout.element;
}

/** A closure that holds nothing: no one can tell where it is, or use it wrongly. */
export function isEmptyClosure({ ty, size }: Layout): boolean {
  return ty.kind === 'closure' && size === 0;
}

/** The last field of a struct, which is its unsized one if it has any. */
export function lastField(layout: Layout): Field {
  const { fields } = layout.variants[0];
  return fields[fields.length - 1];
}
