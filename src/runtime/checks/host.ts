// Checked memory, as the rest of the runtime uses it from outside generated code.
import { forgetAllExposed } from '../aliasing/exposed.ts';
import { beginAliasing } from '../aliasing/stacked-borrows.ts';
import { BLOCK_TAG, IMMUTABLE } from '../aliasing/tags.ts';
import { memory } from '../memory/bytes.ts';
import type { Host } from '../memory/host.ts';
import { compareBytes, plainHost } from '../memory/plain-host.ts';
import { checkSignatures } from './abi.ts';
import { allocationReached, openRead, openWrite } from './accesses.ts';
import { allocate, deallocate, reallocate, slackFor } from './heap.ts';
import { Allocation, barePointer, CODE, fullAddress, NULL, Origin, Pointer } from './pointer.ts';
import { overlapFault, preconditionFault, unreachableFault } from './reports/memory.ts';
import { uninitialisedFault } from './reports/values.ts';
import {
  copyMarked,
  firstUninitialised,
  limitPointers,
  markData,
  markUninitialised,
  pointerAt,
  saveMarked,
  shadow,
  startsPointer,
} from './shadow.ts';
import { validatorOf } from './validity.ts';

function openInitialised(pointer: Pointer, size: number): number {
  const address = openRead(pointer, 0, size, 1);
  const missing = firstUninitialised(address, size);
  if (missing >= 0) throw uninitialisedFault(null, missing, pointer);
  return address;
}

function requireApart(first: number, second: number, size: number, operation: string): void {
  if (Math.abs(first - second) < size) throw overlapFault(operation, size - Math.abs(first - second));
}

export const checkedHost: Host<Pointer> = {
  begin({ aliasing, heapBytes }) {
    shadow();
    limitPointers(heapBytes);
    forgetAllExposed();
    beginAliasing(aliasing);
  },
  addressOf: fullAddress,
  bare: (address) => barePointer(address | 0, Math.floor(address / 2 ** 32) | 0),
  code: (address) => new Pointer(CODE, BLOCK_TAG, address, 0),
  permanent(address, size, align, { kind, span }) {
    shadow();
    const allocation = new Allocation(new Origin(kind, align, null, { name: null, span }), address, size);
    markUninitialised(address, size);
    return new Pointer(allocation, BLOCK_TAG, address, 0);
  },
  freeze({ allocation }) {
    allocation.top = IMMUTABLE;
  },
  snapshot({ allocation, address }, size) {
    const restore = saveMarked(address, size);
    return () => {
      restore();
      allocation.forgetBorrows();
    };
  },
  pointerAt: (_, address) => pointerAt(address) ?? NULL,
  validate: ({ address }, layout) => validatorOf(layout)(address),
  mayHoldPointer: startsPointer,
  slackFor,
  view(pointer, size, access) {
    const address = access === 'read' ? openInitialised(pointer, size) : openWrite(pointer, 0, size, 1);
    if (access === 'write') markData(address, size);
    return memory.U8.subarray(address, address + size);
  },
  stringLength(pointer) {
    const allocation = allocationReached(pointer, 0, 1);
    if (!allocation) throw unreachableFault(pointer, 0, 1, 'read');
    const bytes = memory.U8.subarray(pointer.address, allocation.readableEnd);
    const length = bytes.includes(0) ? bytes.indexOf(0) : bytes.length;
    openInitialised(pointer, length + 1);
    return length;
  },
  allocate,
  reallocate,
  deallocate,
  copy(source, target, size, align, mayOverlap) {
    const from = openRead(source, 0, size, align);
    if (!mayOverlap && allocationReached(target, 0, size))
      requireApart(from, target.address, size, 'copy_nonoverlapping');
    copyMarked(from, openWrite(target, 0, size, align), size);
  },
  swap(a, b, size, align) {
    const [first, second] = [openWrite(a, 0, size, align), openWrite(b, 0, size, align)];
    requireApart(first, second, size, 'swap_nonoverlapping');
    swapMarked(first, second, size);
  },
  fill(target, byte, size, align) {
    const address = openWrite(target, 0, size, align);
    plainHost.fill(address, byte, size, align);
    markData(address, size);
  },
  compare: (a, b, size) => compareBytes(openInitialised(a, size), openInitialised(b, size), size),
  repeat(first, size, count) {
    const total = size * count;
    const address = openWrite(first, 0, total, 1);
    for (let done = size; done < total; done *= 2) copyMarked(address, address + done, Math.min(done, total - done));
  },
  checkSignatures,
  undefinedBehavior(message) {
    throw preconditionFault(message);
  },
};

/** Addresses below those of functions belong to nothing, and serve to hold bytes for a moment. */
const SCRATCH = { address: 4096, size: 65_536 };

function swapMarked(first: number, second: number, size: number): void {
  for (let done = 0; done < size; done += SCRATCH.size) {
    const part = Math.min(SCRATCH.size, size - done);
    copyMarked(first + done, SCRATCH.address, part);
    copyMarked(second + done, first + done, part);
    copyMarked(SCRATCH.address, second + done, part);
  }
}
