// The checks on each use of a pointer: provenance, bounds, alignment, mutability and then aliasing.
import { exposedAt, useExposed } from '../aliasing/exposed.ts';
import { isQuietUse, NEVER_BORROWED, segmentsOf } from '../aliasing/quiet.ts';
import { access, AliasingViolation, isIdle } from '../aliasing/stacked-borrows.ts';
import { VARIABLE_TAG, type Tag } from '../aliasing/tags.ts';
import { cells, SITE } from '../machine/state.ts';
import { EXPOSED, fullAddress, Pointer, type Allocation } from './pointer.ts';
import { aliasingFault } from './reports/aliasing.ts';
import { distanceFault, immutableFault, misalignedFault, offsetFault, unreachableFault } from './reports/memory.ts';

export type AccessKind = 'read' | 'write';

/** The allocation that holds `size` bytes at `offset` from the pointer; null if it cannot reach them. */
export function allocationReached(pointer: Pointer, offset: number, size: number): Allocation | null {
  const start = pointer.address + offset;
  const allocation = pointer.allocation === EXPOSED ? exposedAt(start) : pointer.allocation;
  const isInside =
    allocation !== null && pointer.high === 0 && start >= allocation.start && start + size <= allocation.readableEnd;
  return isInside ? allocation : null;
}

function useTag(allocation: Allocation, tag: Tag, kind: AccessKind, start: number, size: number): void {
  const { segments, quiet } = allocation;
  const writes = kind === 'write';
  const end = start + size;
  if (segments === null ? isQuietUse(quiet, tag, writes, start, end) : isIdle(segments, tag, writes, start, end))
    return;
  try {
    access(segmentsOf(allocation), tag, kind, start, end, cells[SITE]);
  } catch (error) {
    throw error instanceof AliasingViolation ? aliasingFault(error.violation, allocation) : error;
  }
}

/** What the quick tests in `openRead` and `openWrite` do not pass: faults, and pointers cast from integers. */
function openSlowly(pointer: Pointer, offset: number, size: number, align: number, kind: AccessKind): number {
  const start = pointer.address + offset;
  const allocation = size === 0 ? null : allocationReached(pointer, 0, offset + size);
  if (size > 0 && !allocation) throw unreachableFault(pointer, offset, size, kind);
  if (fullAddress(pointer) % align !== 0) throw misalignedFault(pointer, align, kind);
  if (!allocation) return 0;
  if (kind === 'write' && allocation.writableEnd < 0) throw immutableFault(allocation, 'writing to');
  const tag =
    pointer.allocation === EXPOSED ? useExposed(allocation, kind === 'write', start, start + size) : pointer.tag;
  if (tag && allocation.quiet !== NEVER_BORROWED) useTag(allocation, tag, kind, start, size);
  return start;
}

/** Returns the address of `size` bytes at `offset` from the pointer, which itself must have this alignment. */
export function openRead(pointer: Pointer, offset: number, size: number, align: number): number {
  const { allocation, address } = pointer;
  const start = address + offset;
  if (
    address < allocation.start ||
    start + size > allocation.readableEnd ||
    ((address & (align - 1)) | pointer.high) !== 0
  ) {
    return openSlowly(pointer, offset, size, align, 'read');
  }
  if (allocation.quiet !== NEVER_BORROWED && size > 0) useTag(allocation, pointer.tag, 'read', start, size);
  return start;
}

export function openWrite(pointer: Pointer, offset: number, size: number, align: number): number {
  const { allocation, address } = pointer;
  const start = address + offset;
  if (
    address < allocation.start ||
    start + size > allocation.writableEnd ||
    ((address & (align - 1)) | pointer.high) !== 0
  ) {
    return openSlowly(pointer, offset, size, align, 'write');
  }
  if (allocation.quiet !== NEVER_BORROWED && size > 0) useTag(allocation, pointer.tag, 'write', start, size);
  return start;
}

/** A use of a variable by its name, which is always in bounds, and ends the borrows that it conflicts with. */
export function useVariable(allocation: Allocation, start: number, size: number, kind: AccessKind): void {
  if (allocation.quiet !== NEVER_BORROWED) useTag(allocation, VARIABLE_TAG, kind, start, size);
}

/** Pointer arithmetic, which must stay within one allocation. */
export function advance(pointer: Pointer, bytes: number): Pointer {
  if (bytes === 0) return pointer;
  const { allocation, address } = pointer;
  const moved = address + bytes;
  const { start, readableEnd } = allocation;
  const isInside =
    pointer.high === 0 && address >= start && moved >= start && address <= readableEnd && moved <= readableEnd;
  if (!isInside && !allocationReached(pointer, Math.min(bytes, 0), Math.abs(bytes))) throw offsetFault(pointer, bytes);
  return new Pointer(allocation, pointer.tag, moved | 0, 0);
}

/** `offset_from`. */
export function distance(pointer: Pointer, origin: Pointer, elementSize: number): number {
  if (pointer.address === origin.address && pointer.high === origin.high) return 0;
  const bytes = pointer.address - origin.address;
  const between = allocationReached(origin, Math.min(bytes, 0), Math.abs(bytes));
  const isOneAllocation =
    between !== null && between === allocationReached(pointer, Math.min(-bytes, 0), Math.abs(bytes));
  if (!isOneAllocation || bytes % elementSize !== 0)
    throw distanceFault(pointer, origin, isOneAllocation ? elementSize : null);
  return (bytes / elementSize) | 0;
}
