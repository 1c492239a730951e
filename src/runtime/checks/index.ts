// Checked memory: the model that finds undefined behaviour. docs/undefined-behaviour.md says what it checks.
import { exposedAt } from '../aliasing/exposed.ts';
import { permits } from '../aliasing/stacked-borrows.ts';
import type { MemoryModel } from '../machine/state.ts';
import { CheckedAccess } from './access.ts';
import { checkedHost } from './host.ts';
import { EXPOSED, type Allocation, type Pointer } from './pointer.ts';
import { firstUninitialised } from './shadow.ts';

export { listenToHeap, type HeapListener } from './heap.ts';
export { Allocation, Pointer } from './pointer.ts';
export { pointerAt } from './shadow.ts';

export const CHECKED: MemoryModel = {
  checked: true,
  host: checkedHost,
  bytesPerBlock: 400,
  createAccess: (unit) => new CheckedAccess(unit),
};

// The rest is for looking at a run without disturbing it.

/** The allocation that a pointer was made for, which may have ended; null if it has none. */
export function allocationOf(pointer: Pointer): Allocation | null {
  const { allocation } = pointer;
  if (allocation === EXPOSED) return exposedAt(pointer.address);
  return allocation.kind === 'none' || allocation.kind === 'code' || allocation.kind === 'untracked'
    ? null
    : allocation;
}

export function isInitialised(address: number, size: number): boolean {
  return firstUninitialised(address, size) < 0;
}

/** Whether Stacked Borrows has taken away the pointer's right to read the byte that it points to. */
export function isInvalidated({ allocation, tag, address }: Pointer): boolean {
  const byte = address - allocation.start;
  const isCovered = byte >= Math.max(0, tag.start) && byte < tag.end && address < allocation.readableEnd;
  return isCovered && !permits(allocation, tag, false, byte, byte + 1);
}
