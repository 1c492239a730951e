// The checks on each use of a pointer: provenance, bounds, alignment, mutability and then aliasing.
import { exposedAt, useExposed } from '../aliasing/exposed.ts';
import { READ, readsIdly, useBytes, WRITE, writesIdly } from '../aliasing/stacked-borrows.ts';
import { VARIABLE_TAG } from '../aliasing/tags.ts';
import { EXPOSED, fullAddress, Pointer, type Allocation } from './pointer.ts';
import { distanceFault, misalignedFault, offsetFault, unreachableFault } from './reports/memory.ts';

export type AccessKind = 'read' | 'write';

/** The allocation that holds `size` bytes at `offset` from the pointer; null if it cannot reach them. */
export function allocationReached(pointer: Pointer, offset: number, size: number): Allocation | null {
  const start = pointer.address + offset;
  const allocation = pointer.allocation === EXPOSED ? exposedAt(start) : pointer.allocation;
  const isInside =
    allocation !== null && pointer.high === 0 && start >= allocation.start && start + size <= allocation.readableEnd;
  return isInside ? allocation : null;
}

/** What the quick tests in `openRead` and `openWrite` do not pass: faults, and pointers cast from integers. */
function openSlowly(pointer: Pointer, offset: number, size: number, align: number, kind: AccessKind): number {
  const allocation = size === 0 ? null : allocationReached(pointer, 0, offset + size);
  if (size > 0 && !allocation) throw unreachableFault(pointer, offset, size, kind);
  if (fullAddress(pointer) % align !== 0) throw misalignedFault(pointer, align, kind);
  if (!allocation) return 0;
  const start = (pointer.address + offset - allocation.start) | 0;
  const end = (start + size) | 0;
  const permission = kind === 'write' ? 'unique' : 'readOnly';
  const tag = pointer.allocation === EXPOSED ? useExposed(allocation, permission, start, end) : pointer.tag;
  if (tag) useBytes(allocation, tag, kind === 'write' ? WRITE : READ, start, end);
  return allocation.start + start;
}

/** Returns the address of `size` bytes at `offset` from the pointer, which itself must have this alignment. */
export function openRead(pointer: Pointer, offset: number, size: number, align: number): number {
  const { allocation, address, tag } = pointer;
  const base = address - allocation.start;
  if (base < 0 || address + offset + size > allocation.readableEnd || ((address & (align - 1)) | pointer.high) !== 0)
    return openSlowly(pointer, offset, size, align, 'read');
  const start = (base + offset) | 0;
  const end = (start + size) | 0;
  if (!readsIdly(allocation, tag, start, end) && size > 0) useBytes(allocation, tag, READ, start, end);
  return (address + offset) | 0;
}

export function openWrite(pointer: Pointer, offset: number, size: number, align: number): number {
  const { allocation, address, tag } = pointer;
  const base = address - allocation.start;
  if (base < 0 || address + offset + size > allocation.readableEnd || ((address & (align - 1)) | pointer.high) !== 0)
    return openSlowly(pointer, offset, size, align, 'write');
  const start = (base + offset) | 0;
  const end = (start + size) | 0;
  if (!writesIdly(allocation, tag, start, end) && size > 0) useBytes(allocation, tag, WRITE, start, end);
  return (address + offset) | 0;
}

/** A use of a variable by its name, which is always in bounds, and ends the borrows that it conflicts with. */
export function readVariable(allocation: Allocation, start: number, size: number): void {
  if (allocation.topUnique > 0 || allocation.protector !== null)
    useBytes(allocation, VARIABLE_TAG, READ, start, start + size);
}

export function writeVariable(allocation: Allocation, start: number, size: number): void {
  if (allocation.top > 0 || allocation.protector !== null)
    useBytes(allocation, VARIABLE_TAG, WRITE, start, start + size);
}

/** For optimized code that knows the move to stay within the allocation. */
export function shifted({ allocation, tag, address, high }: Pointer, bytes: number): Pointer {
  return new Pointer(allocation, tag, (address + bytes) | 0, high);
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
