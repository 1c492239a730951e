// Memory for constants and statics: the library's, which outlives programs, and the program's own.
import { LimitPassed } from '../../compiler/diagnostics/report.ts';
import { Has } from '../../compiler/types/ty.ts';
import { alignUp } from '../layout/layout.ts';
import { whenForgotten } from '../machine/cache.ts';
import { setHeapCeiling } from './allocator.ts';
import { HEAP_START, LIBRARY_START, memory, STACK_MARGIN } from './bytes.ts';

export interface Extent {
  address: number;
  size: number;
}

let libraryEnd = LIBRARY_START;
let programBytes = 0;
let libraryRoots: Extent[] = [];
let programRoots: Extent[] = [];

whenForgotten({
  program() {
    programBytes = 0;
    programRoots = [];
  },
  library() {
    libraryEnd = LIBRARY_START;
    libraryRoots = [];
  },
});

const programEnd = () => memory.stackLimit - STACK_MARGIN;

export function programConstantBytes(): number {
  return programBytes;
}

/** Keeps the heap out of the program's constants. */
export function fenceHeap(): void {
  setHeapCeiling(programEnd() - programBytes);
}

/** `flags` are those of the types that the contents depend on. */
export function reservePermanent(size: number, align: number, flags: number): number {
  // Even empty values get addresses of their own.
  const room = Math.max(size, 1);
  if (flags & Has.program) {
    let address = Math.floor((programEnd() - programBytes - room) / align) * align;
    // No more aligned than it must be, so that luck hides no misaligned access.
    if (address % (2 * align) === 0) address -= align;
    setHeapCeiling(address);
    programBytes = programEnd() - address;
    return address;
  }
  const address = alignUp(libraryEnd, align);
  if (address + room > HEAP_START) throw new LimitPassed('heapBytes');
  libraryEnd = address + room;
  return address;
}

/** Whatever these bytes point to when the program ends has not leaked. */
export function addRoot(extent: Extent, flags: number): void {
  (flags & Has.program ? programRoots : libraryRoots).push(extent);
}

export function roots(): Extent[] {
  return [...libraryRoots, ...programRoots];
}
