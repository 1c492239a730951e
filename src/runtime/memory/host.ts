// What generated code and the rest of the runtime ask of memory, whichever model it follows.
import type { Span } from '../../compiler/diagnostics/span.ts';
import type { FnSig } from '../../compiler/types/ty.ts';
import type { Layout } from '../layout/layout.ts';

/** An address in plain memory; an object with provenance in checked memory. Only its host looks inside. */
export type Pointer = unknown;

/** Who handed a block out, and so who may take it back. */
export type Allocator = 'rust' | 'system' | 'c';

export interface PermanentOrigin {
  kind: 'literal' | 'constant' | 'static';
  span: Span | null;
}

/** Sizes and counts are numbers, inexact only where they are far too large to be right. */
export interface Host<P = Pointer> {
  /** Before each run, and before constants are evaluated at compile time. The heap has just been emptied. */
  begin(options: { aliasing: boolean; heapBytes: number }): void;

  /** The index of the byte that it points to. */
  addressOf(pointer: P): number;
  /** A pointer to nothing: null, or a dangling one. */
  bare(address: number): P;
  /** The pointer to a function or a vtable. */
  code(address: number): P;

  /** Makes reserved bytes an allocation that never ends; writable, and not yet initialised. */
  permanent(address: number, size: number, align: number, origin: PermanentOrigin): P;
  /** Its value is complete, and can never change. */
  freeze(pointer: P): void;
  /** Returns a function that puts the allocation back as it is now, for the next run. */
  snapshot(pointer: P, size: number): () => void;
  /** The pointer stored at `address`, inside the allocation that `holder` points into. */
  pointerAt(holder: P, address: number): P;
  /** Checks that a finished constant or static holds a valid value. */
  validate(pointer: P, layout: Layout): void;
  /** For finding leaks: whether the 8 aligned bytes at `address` could be a pointer. */
  mayHoldPointer(address: number): boolean;
  /** How much larger than its contents a heap block of this alignment is. */
  slackFor(align: number): number;

  /** The bytes themselves, as one access. Bytes to read must be initialised, and bytes to write count as such. */
  view(pointer: P, size: number, access: 'read' | 'write'): Uint8Array;
  /** The length of the C string there. */
  stringLength(pointer: P): number;

  /** Gives a null pointer on failure, as `reallocate` does. */
  allocate(size: number, align: number, zeroed: number, by: Allocator): P;
  /** C does not say how large the block is, and passes 0. */
  reallocate(pointer: P, size: number, align: number, newSize: number, by: Allocator): P;
  deallocate(pointer: P, size: number, align: number, by: Allocator): void;

  /** Untyped: uninitialised bytes and provenance go along. */
  copy(source: P, target: P, size: number, align: number, mayOverlap: boolean): void;
  swap(a: P, b: P, size: number, align: number): void;
  fill(target: P, byte: number, size: number, align: number): void;
  compare(a: P, b: P, size: number): number;
  /** Copies the first of `count` elements, which has just been written, over the others. */
  repeat(first: P, size: number, count: number): void;

  /** Before the first call of a function through a pointer or an `extern` declaration of another signature. */
  checkSignatures(caller: FnSig, callee: FnSig): void;
  /** The reader broke a rule that `message` states, such as an unsafe function's precondition. */
  undefinedBehavior(message: string): never;
}
