// Allocations, and pointers that know which one they came from.
import type { Span } from '../../compiler/diagnostics/span.ts';
import type { Borrowed, Ending, Extras } from '../aliasing/endings.ts';
import type { Protector } from '../aliasing/protectors.ts';
import { ABOVE_ALL, BLOCK_TAG, VARIABLE_TAG, type Tag } from '../aliasing/tags.ts';
import { machine } from '../machine/state.ts';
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
  /** Where a heap block was asked for. */
  readonly site: number;

  constructor(
    kind: AllocationKind,
    align: number,
    allocator: Allocator | null,
    declaration: Declaration | null,
    site = 0,
  ) {
    this.kind = kind;
    this.align = align | 0;
    this.allocator = allocator;
    this.declaration = declaration;
    this.site = site;
  }
}

export class Allocation implements Borrowed {
  readonly origin: Origin;
  readonly start: number;
  /** Where accesses must stop: its end while it lives, and afterwards the complement of the site where it ended. */
  readableEnd: number;
  top = 0;
  topUnique = 0;
  log: Ending | null = null;
  floor = ABOVE_ALL;
  protector: Protector | null = null;
  extras: Extras | null = null;

  constructor(origin: Origin, start: number, size: number) {
    this.origin = origin;
    // Engines keep these fields unboxed only while every value stored in them is a small integer.
    this.start = start | 0;
    this.readableEnd = (start + size) | 0;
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

  /** To save a field in each of a million, one that has ended keeps its size in `top`. */
  get size(): number {
    return this.readableEnd >= 0 ? this.readableEnd - this.start : this.top;
  }

  get site(): number {
    return this.origin.site;
  }

  get isLive(): boolean {
    return this.readableEnd >= 0;
  }

  get endSite(): number {
    return this.isLive ? 0 : ~this.readableEnd;
  }

  forgetBorrows(): void {
    this.top = this.topUnique = 0;
    this.floor = ABOVE_ALL;
    this.log = this.extras = null;
  }

  close(site: number): void {
    const { size } = this;
    this.readableEnd = ~site;
    this.forgetBorrows();
    this.top = size;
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
  UNTRACKED.readableEnd = BLOCK_TAG.end = VARIABLE_TAG.end = bytes | 0;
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
  // Nothing can be exposed while a constant is evaluated, so there the pointer is a plain number.
  if (machine.constant !== null) return barePointer(low, high);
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
