// Memory for programs with no `unsafe`: a pointer is an address, and nothing needs checking.
import { chargeBytes } from '../machine/clock.ts';
import { UndefinedBehavior } from '../machine/stops.ts';
import { allocateBlock, allocateZeroedBlock, freeBlock, resizeBlock } from './allocator.ts';
import { memory } from './bytes.ts';
import type { Host } from './host.ts';

/** Below this many bytes, a loop is faster than a call into the typed array's own methods. */
const SHORT = 48;

export function copyBytes(source: number, target: number, size: number): void {
  const { U8, I32 } = memory;
  if (size > 4 * SHORT || (target > source && target < source + size)) {
    U8.copyWithin(target, source, source + size);
    chargeBytes(size);
  } else if (((source | target | size) & 3) === 0) {
    for (let at = 0; at < size; at += 4) I32[(target + at) >> 2] = I32[(source + at) >> 2];
  } else if (size > SHORT) U8.copyWithin(target, source, source + size);
  else for (let at = 0; at < size; at++) U8[target + at] = U8[source + at];
}

export function compareBytes(a: number, b: number, size: number): number {
  const { U8 } = memory;
  if (size > SHORT) chargeBytes(size);
  for (let at = 0; at < size; at++) {
    const difference = U8[a + at] - U8[b + at];
    if (difference !== 0) return difference;
  }
  return 0;
}

function swapElements(view: Int32Array | Uint8Array, a: number, b: number, count: number): void {
  for (let at = 0; at < count; at++) {
    const kept = view[a + at];
    view[a + at] = view[b + at];
    view[b + at] = kept;
  }
}

export function swapBytes(a: number, b: number, size: number): void {
  if (size > SHORT) chargeBytes(size);
  if (((a | b | size) & 3) === 0) swapElements(memory.I32, a >> 2, b >> 2, size >> 2);
  else swapElements(memory.U8, a, b, size);
}

export function repeatBytes(first: number, size: number, count: number): void {
  const total = size * count;
  for (let done = size; done < total; done *= 2) copyBytes(first, first + done, Math.min(done, total - done));
}

export const plainHost: Host<number> = {
  begin() {},
  addressOf: (pointer) => pointer,
  bare: (address) => address,
  code: (address) => address,
  permanent(address, size) {
    // Padding must not look like a pointer when leaks are sought.
    memory.U8.fill(0, address, address + size);
    return address;
  },
  freeze() {},
  snapshot(address, size) {
    const bytes = memory.U8.slice(address, address + size);
    return () => memory.U8.set(bytes, address);
  },
  pointerAt: (_, address) => memory.data.getInt32(address, true),
  validate() {},
  slackFor: () => 0,
  mayHoldPointer: (address) => memory.I32[(address >> 2) + 1] === 0,
  view: (address, size) => memory.U8.subarray(address, address + size),
  stringLength: (address) => memory.U8.indexOf(0, address) - address,
  allocate: (size, align, zeroed) => (zeroed ? allocateZeroedBlock(size, align) : allocateBlock(size, align)),
  reallocate: (address, _, align, newSize) => resizeBlock(address, align, newSize),
  deallocate: freeBlock,
  copy: copyBytes,
  swap: swapBytes,
  fill(target, byte, size) {
    memory.U8.fill(byte, target, target + size);
    chargeBytes(size);
  },
  compare: compareBytes,
  repeat: repeatBytes,
  checkSignatures() {},
  undefinedBehavior(message) {
    throw new UndefinedBehavior({ message });
  },
};
