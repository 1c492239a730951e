// The runtime: runs checked MIR over byte-level memory. See docs/runtime.md.
import type { Crate } from '../compiler/resolve/defs.ts';
import type { Ty } from '../compiler/types/ty.ts';
import { layoutInCrate } from './layout/index.ts';
import { CompileFailure } from './machine/stops.ts';

export { checkStatic, evaluateConst } from './consts/index.ts';
export { execute, type ExecuteOptions, type Execution, type Program } from './execute.ts';
export { layoutInCrate as layoutOf };
export { forgetMemory, forgetProgram } from './machine/session.ts';

/** Null for a type that is unsized, or too big to exist. */
export function sizeOf(ty: Ty, crate: Crate): number | null {
  try {
    const { size, tail } = layoutInCrate(ty, crate);
    return tail ? null : size;
  } catch (error) {
    if (error instanceof CompileFailure) return null;
    throw error;
  }
}
