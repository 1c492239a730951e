// Readies the machine for a program, and clears it afterwards.
import type { Crate } from '../../compiler/resolve/defs.ts';
import { CHECKED } from '../checks/index.ts';
import { Access } from '../codegen/access.ts';
import { resetStatics } from '../consts/evaluate.ts';
import { forgetHeap, resetHeap, touchedHeapBytes } from '../memory/allocator.ts';
import { KEPT_BYTES, memoryBytesFor, releaseMemory, replaceMemory } from '../memory/bytes.ts';
import { fenceHeap, programConstantBytes } from '../memory/permanent.ts';
import { plainHost } from '../memory/plain-host.ts';
import { forgetAllCaches, forgetProgramCaches } from './cache.ts';
import { startClock } from './clock.ts';
import { machine, type MemoryModel } from './state.ts';

export const PLAIN: MemoryModel = {
  checked: false,
  host: plainHost,
  bytesPerBlock: 0,
  createAccess: (unit) => new Access(unit),
};

export function checkedModel(): MemoryModel {
  return CHECKED;
}

let reservedBytes = 0;
let isPrepared = false;

/** Gives back the machine's memory, and with it all generated code. */
export function forgetMemory(): void {
  forgetAllCaches();
  forgetHeap();
  releaseMemory();
  reservedBytes = 0;
  isPrepared = false;
}

/** Empties the heap, and puts every static back as it was evaluated. */
export function resetMachine(heapBytes: number, model: MemoryModel, aliasing: boolean): void {
  resetHeap(heapBytes, model.bytesPerBlock);
  fenceHeap();
  model.host.begin({ aliasing, heapBytes });
  resetStatics();
}

/** Called while nothing runs, before anything of `crate` is evaluated. */
export function prepareMachine(crate: Crate): void {
  const bytes = memoryBytesFor(crate.limits.heapBytes);
  if (bytes > reservedBytes) {
    const { crate: program } = machine;
    forgetMemory();
    replaceMemory(bytes);
    reservedBytes = bytes;
    machine.crate = program;
  }
  if (!crate.isLibrary) machine.crate = crate;
  if (isPrepared) return;
  isPrepared = true;
  startClock(performance.now() + crate.limits.timeMs, Infinity);
  // rustc does not hold constants to the aliasing rules.
  resetMachine(crate.limits.heapBytes, checkedModel(), false);
}

export function forgetProgram(): void {
  if (touchedHeapBytes() > KEPT_BYTES || programConstantBytes() > KEPT_BYTES) forgetMemory();
  else forgetProgramCaches();
  isPrepared = false;
}
