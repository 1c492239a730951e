// Variables on the stack. One becomes an allocation when it is first borrowed, and most never are.
import { forgetExposed } from '../aliasing/exposed.ts';
import { VARIABLE_TAG } from '../aliasing/tags.ts';
import { cells, SITE } from '../machine/state.ts';
import { Allocation, Pointer, untrackedPointer, type Origin } from './pointer.ts';

export interface Variable {
  origin: Origin;
  size: number;
}

export function beginVariable(address: number, { origin, size }: Variable): Allocation {
  return new Allocation(origin, address, size);
}

export function endVariable(allocation: Allocation): void {
  forgetExposed(allocation);
  allocation.close(cells[SITE]);
}

export function variablePointer(allocation: Allocation | null, address: number): Pointer {
  return allocation === null ? untrackedPointer(address) : new Pointer(allocation, VARIABLE_TAG, address, 0);
}
