// Variables on the stack. One becomes an allocation when it is first borrowed, and most never are.
import { forgetExposed } from '../aliasing/exposed.ts';
import { VARIABLE_TAG } from '../aliasing/tags.ts';
import { cells, SITE } from '../machine/state.ts';
import { Allocation, Pointer, untrackedPointer, type Declaration } from './pointer.ts';

export interface Variable extends Declaration {
  size: number;
  align: number;
}

export function beginVariable(address: number, variable: Variable): Allocation {
  const allocation = new Allocation('stack', address, variable.size, variable.align);
  allocation.declaration = variable;
  return allocation;
}

export function endVariable(allocation: Allocation): void {
  if (allocation.exposedTags !== null) forgetExposed(allocation);
  allocation.close(cells[SITE]);
}

export function variablePointer(allocation: Allocation | null, address: number): Pointer {
  return allocation === null ? untrackedPointer(address) : new Pointer(allocation, VARIABLE_TAG, address, 0);
}
