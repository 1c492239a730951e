// The recorder's way into checked memory. Nothing here counts as a use of it.
import { allocationOf, isInvalidated, Pointer as CheckedPointer, type Allocation } from '../checks/index.ts';
import type { Pointer } from '../memory/host.ts';

export { isInitialised, pointerAt } from '../checks/index.ts';

/** An allocation, or the bytes of a local that is none. */
export type Region = Pick<Allocation, 'kind' | 'start' | 'size' | 'align' | 'isLive'>;

function checked(pointer: Pointer): CheckedPointer {
  if (!(pointer instanceof CheckedPointer)) throw new Error('a trace needs checked memory');
  return pointer;
}

export const addressOf = (pointer: Pointer): number => checked(pointer).address;

/** Null for a pointer with no provenance, or for bytes that make no pointer. */
export const regionOf = (pointer: Pointer): Region | null => (pointer ? allocationOf(checked(pointer)) : null);

export const isUsable = (pointer: Pointer): boolean => !isInvalidated(checked(pointer));
