// What the recorder knows of each allocation and variable, beyond its bytes.
import type { Layout } from '../layout/layout.ts';
import type { Pointer } from '../memory/host.ts';
import type { TraceBlock, TracePointer, TraceValue } from './format.ts';
import type { Region } from './inspect.ts';

/** What a pointer to an unsized value carries: a length, or the concrete type. */
export type Extent = number | Layout | null;

/** How to read an allocation, as told by a pointer into it. */
export type Reading =
  /** With `header`, the word before the value holds its length or vtable. */
  | { kind: 'value'; layout: Layout; extent: Extent; offset: number; header: boolean }
  /** `length` elements from `first` on, wrapping round at `capacity`. */
  | { kind: 'buffer'; element: Layout; first: number; length: number; capacity: number; isText: boolean }
  | { kind: 'table'; element: Layout; buckets: number; itemsAt: number };

/** A pointer found in a block. */
export interface Link {
  /** Where it is stored. */
  address: number;
  pointer: Pointer;
  /** How many bytes it stands for. */
  size: number;
  state: TracePointer['state'];
  target: Tracked;
  reading: Reading | null;
  /** An owner knows best what is there. */
  owns: boolean;
}

/** A value that has been moved out or dropped, as it last was. */
export interface Mark {
  address: number;
  layout: Layout;
  value: TraceValue;
}

export interface Contents {
  block: TraceBlock;
  links: Link[];
  /** False if parts that may hold pointers were left out. */
  isComplete: boolean;
  /** While these are still its bytes, and its links are unchanged, it need not be read again. */
  bytes: Uint8Array | null;
}

export interface Tracked {
  id: number;
  region: Region;
  address: number;
  /** Null on the heap. */
  frame: number | null;
  name: string | null;
  /** Null for an allocation that no pointer of the reader's has yet reached. */
  reading: Reading | null;
  marks: Mark[];
  contents: Contents | null;
  /** Whether `reading` is only a borrower's guess, which a later borrower's may better. */
  isGuess: boolean;
  /** The scan that last reached it. */
  seenAt: number;
}

export function valueReading(layout: Layout, extent: Extent = null, offset = 0): Reading {
  return { kind: 'value', layout, extent, offset, header: false };
}

export function sameReading(a: Reading | null, b: Reading): boolean {
  if (a === b) return true;
  const others = Object.values(b);
  return a?.kind === b.kind && Object.values(a).every((part, i) => part === others[i]);
}
