// Finds the implementation of a function that the library declares `#[intrinsic]`.
import type { FnDef } from '../../compiler/resolve/defs.ts';
import type { Ty } from '../../compiler/types/ty.ts';
import type { Lowering } from '../instances/instance.ts';
import { INTEGER_INTRINSICS } from './integers.ts';
import { leafCall } from './leaves.ts';
import { MEMORY_INTRINSICS } from './memory.ts';
import { PROCESS_INTRINSICS } from './process.ts';
import { TYPE_INTRINSICS } from './types.ts';

/** Takes the intrinsic's type arguments. */
export type Intrinsic = (...types: Ty[]) => Lowering;

let table: Map<string, Intrinsic> | null = null;

export function lowerIntrinsic(def: FnDef, types: Ty[]): Lowering {
  table ??= new Map(
    Object.entries({ ...TYPE_INTRINSICS, ...MEMORY_INTRINSICS, ...INTEGER_INTRINSICS, ...PROCESS_INTRINSICS }),
  );
  return table.get(def.name)?.(...types) ?? leafCall(def.name);
}
