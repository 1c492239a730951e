// The state of the one machine on which programs run and constants are evaluated.
import type { Body } from '../../compiler/mir/mir.ts';
import type { BodyDef, Crate, StaticDef } from '../../compiler/resolve/defs.ts';
import { libraryCrate } from '../../compiler/resolve/index.ts';
import { Has, type ClosureDef } from '../../compiler/types/ty.ts';
import type { Access } from '../codegen/access.ts';
import type { Unit } from '../codegen/unit.ts';
import type { ConstBudget } from '../consts/budget.ts';
import type { BodyLowering, BodyObserver } from '../lower/body.ts';
import type { Host } from '../memory/host.ts';
import { whenForgotten } from './cache.ts';

/** How memory behaves: plain bytes, or allocations that are checked at every use. */
export interface MemoryModel {
  checked: boolean;
  host: Host;
  /** Roughly the bytes of JavaScript objects that each heap block needs. */
  bytesPerBlock: number;
  createAccess(unit: Unit): Access;
}

/** What a trace adds to the reader's bodies. */
export interface Tracing {
  mirOf(of: BodyDef | ClosureDef): Body;
  /** Null leaves a body as it is. */
  observe(lowering: BodyLowering): BodyObserver | null;
}

/** The generator's switches. Code made under one mode calls only code made under the same. */
export interface Mode extends MemoryModel {
  /** Tells modes apart in cache keys. */
  key: string;
  /** `Has.program` if code made under it must not outlive the program. */
  flags: number;
  /** Inline small functions, and keep what they borrow out of memory. */
  optimized: boolean;
  /** Optimized code may leave out the tags that cannot matter. That relies on protectors, and on panics touching nothing. */
  plansTags?: boolean;
  tracing: Tracing | null;
  /** The program's `#[global_allocator]`. */
  allocator: StaticDef | null;
}

export type Switches = Pick<Mode, 'optimized' | 'plansTags' | 'tracing' | 'allocator'>;

export function createMode(model: MemoryModel, switches: Switches): Mode {
  const key = [
    model.checked,
    switches.optimized,
    switches.plansTags ?? false,
    switches.tracing !== null,
    switches.allocator !== null,
  ]
    .map(Number)
    .join('');
  return { ...model, ...switches, key, flags: switches.allocator ? Has.program : 0 };
}

interface MachineState {
  crate: Crate | null;
  mode: Mode | null;
  /** Of the innermost constant that is being evaluated. */
  constant: ConstBudget | null;
  /** Where the stack stood when running code last asked for more to be compiled. */
  stackPointer: number;
}

export const machine: MachineState = { crate: null, mode: null, constant: null, stackPointer: 0 };

whenForgotten({ program: () => Object.assign(machine, { crate: null, mode: null, constant: null, stackPointer: 0 }) });

export function currentMode(): Mode {
  if (!machine.mode) throw new Error('nothing is running');
  return machine.mode;
}

export function programCrate(): Crate {
  return machine.crate ?? libraryCrate();
}

/** The crate whose impls something with these flags can see. */
export function crateFor(flags: number): Crate {
  return flags & Has.program ? programCrate() : libraryCrate();
}

/** Integers that generated code shares with the runtime. A buffer of its own has a fixed address, which is faster. */
export const cells = new Int32Array(new ArrayBuffer(64));
/** Where the reader's code is; see sites.ts. */
export const SITE = 0;
/** Counts calls and loop iterations down to the next look at the clock. */
export const FUEL = 1;
/** The high word of a helper's 64-bit result. */
export const HIGH = 2;
/** A function returns its first slot, and leaves slot `n` at `RESULTS + n` here or at `n` in one of the two below. */
export const RESULTS = 4;
export const floatResults = new Float64Array(12);
export const objectResults: unknown[] = new Array(12).fill(null);
