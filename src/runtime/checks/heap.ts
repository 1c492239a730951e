// Heap blocks as allocations, and the checks on giving one back.
import { exposedAt, forgetExposed, useExposed } from '../aliasing/exposed.ts';
import { free } from '../aliasing/stacked-borrows.ts';
import { BLOCK_TAG } from '../aliasing/tags.ts';
import { cells, SITE } from '../machine/state.ts';
import { allocateBlock, allocateZeroedBlock, freeBlock } from '../memory/allocator.ts';
import type { Allocator } from '../memory/host.ts';
import { Allocation, EXPOSED, NULL, Origin, Pointer } from './pointer.ts';
import { badRequestFault, freeingFault, wrongAllocatorFault, wrongLayoutFault } from './reports/heap.ts';
import { copyMarked, forgetPointers, markData, markUninitialised } from './shadow.ts';

export interface HeapListener {
  /** `replaces` is the block that is being reallocated, and is freed next. */
  allocated(allocation: Allocation, replaces: Allocation | null): void;
  freed(allocation: Allocation): void;
}

let listener: HeapListener | null = null;

export function listenToHeap(next: HeapListener | null): void {
  listener = next;
}

const BLOCK_ALIGN = 16;

/** Contents start this far into their block, so that they are no more aligned than was asked and luck hides no fault. */
export const slackFor = (align: number) => align % BLOCK_ALIGN;

/** The latest for each site, which nearly always asks for the same again. */
const origins = new Array<Origin | null>(256).fill(null);

function heapOrigin(align: number, by: Allocator): Origin {
  const site = cells[SITE];
  const known = origins[site & 255];
  if (known !== null && known.site === site && known.align === align && known.allocator === by) return known;
  return (origins[site & 255] = new Origin('heap', align, by, null, site));
}

function checkRequest(size: number, align: number, by: Allocator): void {
  if ((size === 0 && by !== 'c') || !Number.isInteger(Math.log2(align))) throw badRequestFault(size, align);
}

export function allocate(
  size: number,
  align: number,
  zeroed: number,
  by: Allocator,
  replaces: Allocation | null = null,
): Pointer {
  if (size === 0 || (align & (align - 1)) !== 0 || align === 0) checkRequest(size, align, by);
  const slack = slackFor(align);
  const block = (zeroed ? allocateZeroedBlock : allocateBlock)(size + slack, align);
  if (block === 0) return NULL;
  const allocation = new Allocation(heapOrigin(align, by), block + slack, size);
  (zeroed ? markData : markUninitialised)(allocation.start, size);
  listener?.allocated(allocation, replaces);
  return new Pointer(allocation, BLOCK_TAG, allocation.start, 0);
}

/** The block that may be given back through `pointer`. C does not say what layout it expects. */
function blockToFree(pointer: Pointer, size: number, align: number, by: Allocator): Allocation {
  const allocation = pointer.allocation === EXPOSED ? (exposedAt(pointer.address) ?? EXPOSED) : pointer.allocation;
  if (allocation.kind !== 'heap' || !allocation.isLive || pointer.address !== allocation.start || pointer.high !== 0) {
    throw freeingFault(pointer, allocation);
  }
  if ((by === 'rust') !== (allocation.allocator === 'rust')) throw wrongAllocatorFault(allocation, by);
  const statesLayouts = by !== 'c' && allocation.allocator !== 'c';
  if (statesLayouts && (size !== allocation.size || align !== allocation.align))
    throw wrongLayoutFault(allocation, size, align);
  return allocation;
}

function release(allocation: Allocation, pointer: Pointer): void {
  const { start, size } = allocation;
  const tag = pointer.allocation === EXPOSED ? useExposed(allocation, 'unique', 0, size) : pointer.tag;
  if (tag && size > 0) free(allocation, tag);
  forgetExposed(allocation);
  forgetPointers(start, size);
  allocation.close(cells[SITE]);
  freeBlock(start - slackFor(allocation.align));
  listener?.freed(allocation);
}

export function deallocate(pointer: Pointer, size: number, align: number, by: Allocator): void {
  release(blockToFree(pointer, size, align, by), pointer);
}

/** Always moves, since every pointer to the old block must end even where a real allocator would grow it in place. */
export function reallocate(pointer: Pointer, size: number, align: number, newSize: number, by: Allocator): Pointer {
  const old = blockToFree(pointer, size, align, by);
  const moved = allocate(newSize, align, 0, by, old);
  if (moved === NULL) return NULL;
  copyMarked(old.start, moved.address, Math.min(old.size, newSize));
  release(old, pointer);
  return moved;
}
