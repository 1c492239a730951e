// Compiles an instance when it is first called, and finds the callee of a call through a pointer or a vtable.
import type { Ty } from '../../compiler/types/ty.ts';
import { generateFunction } from '../codegen/function.ts';
import type { Instance } from '../instances/instance.ts';
import { lowerInstance } from '../lower/index.ts';
import { CODE_START } from '../memory/bytes.ts';
import { Cache, whenForgotten } from './cache.ts';
import { checkDeadline } from './clock.ts';
import { machine, type Mode } from './state.ts';

/**
 * `sp` is the top of the counted stack, and `depth` the bytes of JavaScript's stack that direct calls may still use.
 * Then come the place for a result that lives in memory, and each argument's slots or address.
 */
export type DirectCode = (sp: number, depth: number, ...slots: unknown[]) => unknown;
/** The same function as a generator, which yields the activation of each deep call that it makes. */
export type ResumableCode = (sp: number, depth: number, ...slots: unknown[]) => Activation;
export type Activation = Generator<Activation, unknown, unknown>;

/** An instance under one mode. */
export interface Routine {
  instance: Instance;
  mode: Mode;
  direct: DirectCode | null;
  resumable: ResumableCode | null;
  /** A direct call of it has run out of JavaScript's stack. */
  goesDeep: boolean;
}

const routines = new Cache<string, Routine>();

export function routineOf(instance: Instance, mode: Mode): Routine {
  const key = mode.key + instance.id;
  return (
    routines.get(key) ??
    routines.set(key, { instance, mode, direct: null, resumable: null, goesDeep: false }, instance.flags | mode.flags)
  );
}

function compile(routine: Routine, sp: number, resumable: boolean): unknown {
  checkDeadline();
  const outer = machine.stackPointer;
  machine.stackPointer = sp;
  try {
    return generateFunction(lowerInstance(routine.instance, routine.mode), routine, resumable);
  } finally {
    machine.stackPointer = outer;
  }
}

export function link(routine: Routine, sp: number): DirectCode {
  return (routine.direct ??= compile(routine, sp, false) as DirectCode);
}

export function linkResumable(routine: Routine, sp: number): ResumableCode {
  return (routine.resumable ??= compile(routine, sp, true) as ResumableCode);
}

/** One method of a trait, or one type of function pointer: what to call for each vtable or function address. */
export interface Selector {
  key: string;
  flags: number;
  /** The `dyn` or function pointer type that the call goes through. */
  through: Ty;
  instanceAt(address: number): Instance;
}

export interface Dispatch {
  /** By `(address - CODE_START) / 16`. */
  table: Routine[];
  find(index: number): Routine;
}

const dispatches = new Cache<string, Dispatch>();
const filledTables = new Set<Routine[]>();

whenForgotten({
  program() {
    for (const table of filledTables) table.length = 0;
    filledTables.clear();
  },
});

export function dispatchOf(selector: Selector, mode: Mode): Dispatch {
  const key = mode.key + selector.key;
  const known = dispatches.get(key);
  if (known) return known;
  const table: Routine[] = [];
  const find = (index: number) => {
    filledTables.add(table);
    return (table[index] = routineOf(selector.instanceAt(CODE_START + index * 16), mode));
  };
  return dispatches.set(key, { table, find }, selector.flags | mode.flags);
}
