// Allocations, and pointers that know which one they came from.
import type { Span } from '../../compiler/diagnostics/span.ts';
import { NEVER_BORROWED } from '../aliasing/quiet.ts';
import type { Segment } from '../aliasing/segments.ts';
import { BLOCK_TAG, FIRST_BOX_TAG, VARIABLE_TAG, type Tag } from '../aliasing/tags.ts';
import type { Allocator } from '../memory/host.ts';

/**
 * The last four are not allocations, and stand for a pointer's lack of one: `untracked` is a place on the stack that only
 * the runtime and the library can reach, and `exposed` marks a pointer that was cast from an integer.
 */
export type AllocationKind =
  'heap' | 'stack' | 'static' | 'constant' | 'literal' | 'untracked' | 'none' | 'exposed' | 'code';

/** How the reader's code names an allocation. */
export interface Declaration {
  name: string | null;
  span: Span | null;
}

/** What many allocations have in common, kept apart so that each of a million can be small. */
export class Origin {
  readonly kind: AllocationKind;
  readonly align: number;
  readonly allocator: Allocator | null;
  readonly declaration: Declaration | null;

  constructor(kind: AllocationKind, align: number, allocator: Allocator | null, declaration: Declaration | null) {
    this.kind = kind;
    this.align = align | 0;
    this.allocator = allocator;
    this.declaration = declaration;
  }
}

export class Allocation {
  readonly origin: Origin;
  readonly start: number;
  readonly size: number;
  /** Where reads must stop: its end while it lives, and afterwards the complement of the site where it ended. */
  readableEnd: number;
  /** Likewise for writes, which immutable memory never allows. */
  writableEnd: number;
  /** Its borrows; see aliasing/quiet.ts. */
  quiet = NEVER_BORROWED;
  segments: Segment[] | null = null;
  /** The latest read-only pointer that optimized code made to it. */
  lastShared: Pointer | null = null;
  /** The tags of pointers to it that were cast to integers. */
  exposedTags: Tag[] | null = null;
  site = 0;

  constructor(origin: Origin, start: number, size: number) {
    this.origin = origin;
    // Engines keep these fields unboxed only while every value stored in them is a small integer.
    this.start = start | 0;
    this.size = size | 0;
    this.readableEnd = this.writableEnd = (start + size) | 0;
  }

  get kind(): AllocationKind {
    return this.origin.kind;
  }

  get align(): number {
    return this.origin.align;
  }

  get allocator(): Allocator | null {
    return this.origin.allocator;
  }

  get declaration(): Declaration | null {
    return this.origin.declaration;
  }

  get isLive(): boolean {
    return this.readableEnd >= 0;
  }

  get endSite(): number {
    return this.isLive ? 0 : ~this.readableEnd;
  }

  forgetBorrows(): void {
    this.quiet = NEVER_BORROWED;
    this.segments = this.lastShared = null;
  }

  close(site: number): void {
    this.readableEnd = this.writableEnd = ~site;
    this.forgetBorrows();
  }
}

function standIn(kind: AllocationKind): Allocation {
  const allocation = new Allocation(new Origin(kind, 1, null, null), 0, 0);
  allocation.close(0);
  return allocation;
}

export const NOWHERE = standIn('none');
export const EXPOSED = standIn('exposed');
export const CODE = standIn('code');
export const UNTRACKED = new Allocation(new Origin('untracked', 1, null, null), 0, 1);

/** Lets what has no bounds of its own reach all of a memory of this size. */
export function spanMemory(bytes: number): void {
  UNTRACKED.readableEnd = UNTRACKED.writableEnd = BLOCK_TAG.end = FIRST_BOX_TAG.end = VARIABLE_TAG.end = bytes | 0;
}

export class Pointer {
  readonly allocation: Allocation;
  readonly tag: Tag;
  /** The low word of its address, which is all of any address that memory has. */
  readonly address: number;
  readonly high: number;

  constructor(allocation: Allocation, tag: Tag, address: number, high: number) {
    this.allocation = allocation;
    this.tag = tag;
    this.address = address;
    this.high = high;
  }
}

export const NULL = new Pointer(NOWHERE, BLOCK_TAG, 0, 0);

export function barePointer(low: number, high: number): Pointer {
  return (low | high) === 0 ? NULL : new Pointer(NOWHERE, BLOCK_TAG, low, high);
}

export function exposedPointer(low: number, high: number): Pointer {
  return (low | high) === 0 ? NULL : new Pointer(EXPOSED, BLOCK_TAG, low, high);
}

export function untrackedPointer(address: number): Pointer {
  return new Pointer(UNTRACKED, BLOCK_TAG, address, 0);
}

export function withAddress({ allocation, tag }: Pointer, low: number, high: number): Pointer {
  return new Pointer(allocation, tag, low, high);
}

/** Inexact only past 2^53. */
export function fullAddress({ address, high }: Pointer): number {
  return (address >>> 0) + (high >>> 0) * 2 ** 32;
}
