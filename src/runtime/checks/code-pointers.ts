// Checks that what is called, or used as a vtable, really is a function or the right vtable.
import type { Ty, TyOf } from '../../compiler/types/ty.ts';
import { codeAt, type CodeEntry, type Vtable } from '../instances/addresses.ts';
import { CODE, EXPOSED, type Pointer } from './pointer.ts';
import { functionFault, vtableFault } from './reports/values.ts';

function entryOf({ allocation, address, high }: Pointer): CodeEntry | undefined {
  return (allocation === CODE || allocation === EXPOSED) && high === 0 ? codeAt(address) : undefined;
}

export function functionAddress(pointer: Pointer): number {
  if (entryOf(pointer)?.kind !== 'function') throw functionFault(pointer);
  return pointer.address;
}

/** Auto traits add nothing to a vtable. */
function serves({ bounds: made }: TyOf<'dyn'>, { bounds: wanted }: TyOf<'dyn'>): boolean {
  if (!wanted.principal) return !made.principal;
  return (
    made.principal?.trait === wanted.principal.trait &&
    made.principal.args.every((arg, index) => arg.kind === 'region' || arg === wanted.principal?.args[index]) &&
    made.projections.every(({ ty }, index) => ty === (wanted.projections.at(index)?.ty ?? ty))
  );
}

export function vtableOf(pointer: Pointer, dyn: Ty): Vtable {
  const entry = entryOf(pointer);
  if (entry?.kind !== 'vtable') throw vtableFault(pointer, dyn, null);
  if (entry.dyn !== dyn && dyn.kind === 'dyn' && !serves(entry.dyn, dyn)) throw vtableFault(pointer, dyn, entry.dyn);
  return entry;
}

export function vtableAddress(pointer: Pointer, dyn: Ty): number {
  vtableOf(pointer, dyn);
  return pointer.address;
}
