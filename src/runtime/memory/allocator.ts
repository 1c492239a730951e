// The system allocator: blocks in size classes, each with a free list, cut from the heap region in order.
import { LimitPassed } from '../../compiler/diagnostics/report.ts';
import { chargeBytes } from '../machine/clock.ts';
import { cells, SITE } from '../machine/state.ts';
import { HEAP_START, KEPT_BYTES, memory } from './bytes.ts';

/**
 * A block starts with two words. In use they are its size, then its site and the logarithm of its alignment; when free,
 * its capacity negated, then the next free block. What follows them is aligned to 16, as malloc's results are.
 */
const HEADER = 8;
const GRAIN = 16;
const FIRST_BLOCK = HEAP_START + GRAIN;
/** Up to here capacities go in steps of `GRAIN`; past it, in eight steps for each doubling. */
const SMALL = 1024;
const SMALL_CLASSES = SMALL / GRAIN;
/** A request this large fails on any real machine too; a smaller one past the heap limit is the limit's doing. */
const IMPOSSIBLE = 2 ** 40;

const freeLists = new Int32Array(SMALL_CLASSES + 8 * 23);

const heap = {
  /** Where the next new block's contents would start. */
  top: FIRST_BLOCK,
  /** Nothing from here on has ever been written. */
  untouched: FIRST_BLOCK,
  /** The lowest address of the program's constants. */
  ceiling: 0,
  /** Bytes that may still be allocated. */
  room: 0,
  /** What each block costs beyond its contents. */
  overhead: 0,
  /** Runs of free blocks that were merged when the region filled up. */
  gaps: [] as number[],
};

/** `bookkeeping` is what the memory model keeps elsewhere for each block, which counts against the limit too. */
export function resetHeap(heapBytes: number, bookkeeping = 0): void {
  heap.overhead = GRAIN + bookkeeping;
  freeLists.fill(0);
  heap.untouched = Math.max(heap.untouched, heap.top);
  heap.top = FIRST_BLOCK;
  heap.room = heapBytes;
  heap.gaps = [];
}

/** For a new memory. */
export function forgetHeap(): void {
  heap.top = heap.untouched = FIRST_BLOCK;
}

export function setHeapCeiling(address: number): void {
  if (address < heap.top) throw new LimitPassed('heapBytes');
  heap.ceiling = address;
}

/** How much of the region the system has had to back. */
export function touchedHeapBytes(): number {
  return Math.max(heap.untouched, heap.top) - FIRST_BLOCK;
}

function capacityFor(size: number): number {
  const needed = size + HEADER;
  const step = needed <= SMALL ? GRAIN : 1 << (28 - Math.clz32(needed - 1));
  return (needed + step - 1) & -step;
}

function classOf(capacity: number): number {
  if (capacity <= SMALL) return capacity >> 4;
  const shift = 28 - Math.clz32(capacity - 1);
  return SMALL_CLASSES + (shift - 8) * 8 + (capacity >> shift);
}

/** The address of `size` new bytes, or 0 where a real system would refuse too. */
export function allocateBlock(size: number, align: number): number {
  if (size > heap.room) {
    if (size >= IMPOSSIBLE) return 0;
    throw new LimitPassed('heapBytes');
  }
  const { I32 } = memory;
  const capacity = capacityFor(size);
  const list = classOf(capacity);
  let address = freeLists[list];
  if (address !== 0 && (address & (align - 1)) === 0) freeLists[list] = I32[(address >> 2) - 1];
  else address = cut(capacity, align);
  I32[(address >> 2) - 2] = size;
  I32[(address >> 2) - 1] = (cells[SITE] << 5) | (31 - Math.clz32(align));
  heap.room -= size + heap.overhead;
  return address;
}

export function allocateZeroedBlock(size: number, align: number): number {
  const untouched = Math.max(heap.untouched, heap.top);
  const address = allocateBlock(size, align);
  // Earlier programs' constants lay near the ceiling.
  const dirty = address + size > heap.ceiling - KEPT_BYTES ? size : Math.min(size, untouched - address);
  if (address !== 0 && dirty > 0) {
    memory.U8.fill(0, address, address + dirty);
    chargeBytes(dirty);
  }
  return address;
}

export function freeBlock(address: number): void {
  const { I32 } = memory;
  const size = I32[(address >> 2) - 2];
  const capacity = capacityFor(size);
  const list = classOf(capacity);
  heap.room += size + heap.overhead;
  I32[(address >> 2) - 2] = -capacity;
  I32[(address >> 2) - 1] = freeLists[list];
  freeLists[list] = address;
}

export function blockSize(address: number): number {
  return memory.I32[(address >> 2) - 2];
}

/** Keeps the contents, and the address if it can. 0 is failure, and leaves the block as it was. */
export function resizeBlock(address: number, align: number, newSize: number): number {
  const size = blockSize(address);
  if (newSize - size <= heap.room) {
    const [capacity, newCapacity] = [capacityFor(size), capacityFor(newSize)];
    const growsAtTop = newCapacity > capacity && address + capacity === heap.top;
    if (newCapacity === capacity || (growsAtTop && address + newCapacity <= heap.ceiling)) {
      if (growsAtTop) heap.top = address + newCapacity;
      heap.room -= newSize - size;
      memory.I32[(address >> 2) - 2] = newSize;
      return address;
    }
  }
  // The old bytes do not count against the limit while they move.
  heap.room += size;
  const moved = allocateBlock(newSize, align);
  heap.room -= size;
  if (moved === 0) return 0;
  memory.U8.copyWithin(moved, address, address + Math.min(size, newSize));
  chargeBytes(size);
  freeBlock(address);
  return moved;
}

function markFree(address: number, capacity: number): void {
  if (capacity > 0) memory.I32[(address >> 2) - 2] = -capacity;
}

const roundUp = (address: number, align: number) => Math.ceil(address / align) * align;

function cut(capacity: number, align: number): number {
  const address = align <= GRAIN ? heap.top : roundUp(heap.top, align);
  if (address + capacity > heap.ceiling) return cutFromGaps(capacity, align);
  markFree(heap.top, address - heap.top);
  heap.top = address + capacity;
  return address;
}

function cutFromGaps(capacity: number, align: number): number {
  const gapEnd = (gap: number) => gap - blockSize(gap);
  const fits = (gap: number) => roundUp(gap, align) + capacity <= gapEnd(gap);
  let index = heap.gaps.findLastIndex(fits);
  if (index < 0) {
    mergeFreeBlocks();
    if (roundUp(heap.top, align) + capacity <= heap.ceiling) return cut(capacity, align);
    index = heap.gaps.findLastIndex(fits);
    if (index < 0) throw new LimitPassed('heapBytes');
  }
  const gap = heap.gaps[index];
  const [address, end] = [roundUp(gap, align), gapEnd(gap)];
  markFree(gap, address - gap);
  markFree(address + capacity, end - address - capacity);
  if (address + capacity < end) heap.gaps[index] = address + capacity;
  else heap.gaps.splice(index, 1);
  return address;
}

function mergeFreeBlocks(): void {
  freeLists.fill(0);
  heap.gaps = [];
  let end = FIRST_BLOCK;
  forEachBlock((address, size) => {
    if (address > end) heap.gaps.push(end);
    markFree(end, address - end);
    end = address + capacityFor(size);
  });
  heap.untouched = Math.max(heap.untouched, heap.top);
  heap.top = end;
}

/** Visits the blocks in use, in order of address. */
export function forEachBlock(visit: (address: number, size: number, align: number, site: number) => void): void {
  const { I32 } = memory;
  for (let address = FIRST_BLOCK; address < heap.top;) {
    const size = I32[(address >> 2) - 2];
    const note = I32[(address >> 2) - 1];
    if (size >= 0) visit(address, size, 2 ** (note & 31), note >>> 5);
    address += size < 0 ? -size : capacityFor(size);
  }
}
