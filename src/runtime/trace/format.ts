// What a trace holds. It is plain data, so that it can cross from a worker or be written as JSON.
import type { RunResult, Stream } from '../../contract.ts';

/** Recording stops after this many steps; the program runs on. */
export const MOST_STEPS = 5000;

/** If a run has too many steps to record, one call into the library is followed into the reader's code only this often. */
export const MOST_CALLBACKS = 100;

/** Of a deep stack, only the variables of this many outermost and innermost frames are recorded. */
export const FRAMES_READ = { outermost: 2, innermost: 6 };

/** The `frame` of a static. No call has this id. */
export const STATICS = 0;

export interface Trace extends RunResult {
  /** Empty if the program did not compile. */
  steps: TraceStep[];
  /** The index of the step that tells most: the fault, or else the fullest heap. */
  opening: number;
  /** Whether the program went on after the last step. */
  truncated: boolean;
  /** A value's `type` is an index into this. */
  types: TraceType[];
}

/** What changed since the step before. */
export interface TraceStep {
  kind: 'call' | 'statement' | 'drop' | 'panic' | 'fault' | 'end';
  /** The first and last line of what has just run; null once `main` has returned. */
  lines: [number, number] | null;
  /** One sentence, with code between backticks. */
  caption: string;
  /** How many frames were left, before `entered` were entered. */
  left: number;
  entered: TraceFrame[];
  /** New blocks, and new states of earlier ones. */
  changed: TraceBlock[];
  removed: number[];
  output: { stream: Stream; text: string }[];
  totals: HeapTotals;
}

export interface HeapTotals {
  allocations: number;
  frees: number;
  liveBytes: number;
  peakBytes: number;
}

export interface TraceFrame {
  id: number;
  name: string;
}

/** A variable or temporary on the stack, a static, or one allocation on the heap. */
export interface TraceBlock {
  /** A frame's blocks are declared in the order of their ids. An allocation keeps its id when it is resized. */
  id: number;
  /** Null on the heap, and `STATICS` for a static. */
  frame: number | null;
  /** Null for an allocation or a temporary. */
  name: string | null;
  address: number;
  size: number;
  align: number;
  value: TraceValue;
  /** Its first bytes, two hex digits each; `__` is a byte that is not initialised. */
  bytes: string;
  fate?: 'freed' | 'leaked';
}

/** `offset` counts from the start of the value's block. */
export type TraceValue = { type: number; offset: number; size: number; gone?: 'moved' | 'dropped' } & (
  | { kind: 'scalar' | 'string' | 'invalid'; text: string; spare?: number }
  | { kind: 'uninit' }
  /** A tuple's `name` is empty. With `opaque`, the fields are only the pointers among private ones. */
  | { kind: 'record'; name: string; fields: TraceField[]; note?: string; opaque?: true }
  /** `skipped` elements are left out before `items[gapAt]`; there is room for `spare` more after them all. */
  | { kind: 'list'; items: TraceValue[]; gapAt: number; skipped: number; spare: number }
  | TracePointer
);

export type TraceValueOf<K extends TraceValue['kind']> = TraceValue & { kind: K };

export interface TraceField {
  name: string | null;
  value: TraceValue;
}

export type PointerStyle = 'owning' | 'counted' | 'weak' | 'shared' | 'mutable' | 'raw';

export interface TracePointer {
  kind: 'pointer';
  style: PointerStyle;
  /** `Box`, `Vec`, `&mut`, `*const`. */
  name: string;
  /** `len 3`, `cap 4`, `vtable Circle`. */
  details: string[];
  /** `unallocated` is well aligned and points at nothing, as a zero-sized Box does; `invalidated` lost its permission. */
  state: 'valid' | 'null' | 'unallocated' | 'dangling' | 'invalidated';
  /** The block may be gone, or not recorded. */
  target: { block: number; offset: number; size: number } | null;
  /** What it points to, where that is in no block: in a constant, or in a frame of the library. */
  pointee?: TraceValue;
}

export interface ByteRange {
  offset: number;
  size: number;
}

export interface TraceType {
  name: string;
  align: number;
  /** Where a closure was written. */
  line?: number;
  /** Where an enum says which variant it is. With `inNiche`, that is inside a field, in values that it cannot have. */
  tag?: ByteRange & { inNiche: boolean };
  /** Bytes with `count` bit patterns to spare, which an enclosing enum can use. */
  niche?: ByteRange & { count: string };
  /** The words of a pointer or collection, which its value does not list. */
  parts?: (ByteRange & { name: string })[];
}
