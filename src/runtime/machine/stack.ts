// Depth: overflows a counted stack where Rust's would, and goes on as generators where JavaScript's would run out.
import type { Instance } from '../instances/instance.ts';
import { memory, STACK_MARGIN } from '../memory/bytes.ts';
import { poll } from './clock.ts';
import { link, linkResumable, routineOf, type Activation, type DirectCode, type Routine } from './routines.ts';
import { cells, currentMode, FUEL, machine } from './state.ts';
import { Halt, UNWINDING } from './stops.ts';
import { streams } from './streams.ts';

/** The JavaScript stack that a direct call from a generator, or from the runtime, may use. */
export const RESERVE_DEPTH = 8192;
/** Past this many trampolines inside one another, generators make no direct calls. */
const MOST_TRAMPOLINES = 8;

let trampolines = 0;
let lastDirectCall: Routine | null = null;
let measuredDepth = 0;

/** The bytes of JavaScript's stack that a run may use. The rest is left for compiling at its deepest call. */
export function depthBudget(): number {
  if (measuredDepth > 0) return measuredDepth;
  const padding = new Array<number>(2048).fill(0);
  const probe = (): void => {
    measuredDepth += padding.length * 8;
    Reflect.apply(probe, null, padding);
  };
  try {
    probe();
  } catch {
    // The probe ends only by overflowing.
  }
  measuredDepth = Math.max(RESERVE_DEPTH, Math.min(measuredDepth * 0.6, measuredDepth - 320_000)) | 0;
  return measuredDepth;
}

function overflow(): never {
  streams().deliver(
    'stderr',
    "\nthread 'main' (1) has overflowed its stack\nfatal runtime error: stack overflow, aborting\n",
  );
  throw new Halt(null);
}

/** The slow path of a function's entry; `bottom` is its frame's lowest address. */
export function checkEntry(bottom: number): void {
  if (machine.constant) machine.constant.enter(bottom, bottom < memory.stackLimit - STACK_MARGIN / 2);
  else if (bottom < memory.stackLimit) overflow();
  if (cells[FUEL] < 0) poll();
}

/** Runs a call, and the deep calls under it, with their frames on JavaScript's heap. */
export function descend(routine: Routine, sp: number, ...slots: unknown[]): unknown {
  if (trampolines > 0 && lastDirectCall) lastDirectCall.goesDeep = true;
  routine.goesDeep = true;
  let current = linkResumable(routine, sp)(sp, 0, ...slots);
  const callers: Activation[] = [];
  let value: unknown;
  let unwinding = false;
  trampolines++;
  try {
    for (;;) {
      try {
        const step: IteratorResult<Activation, unknown> = unwinding ? current.throw(UNWINDING) : current.next(value);
        unwinding = false;
        if (!step.done) {
          callers.push(current);
          current = step.value;
          continue;
        }
        value = step.value;
      } catch (error) {
        if (error !== UNWINDING) throw error;
        unwinding = true;
      }
      const caller = callers.pop();
      if (!caller) break;
      current = caller;
    }
  } finally {
    trampolines--;
    lastDirectCall = null;
  }
  if (unwinding) throw UNWINDING;
  return value;
}

/** For a call in a generator: the code to call directly, or null if the call must be yielded. */
export function shallowCode(routine: Routine, sp: number): DirectCode | null {
  if (routine.goesDeep || trampolines > MOST_TRAMPOLINES) return null;
  lastDirectCall = routine;
  return routine.direct ?? link(routine, sp);
}

/** Calls Rust from the runtime. */
export function callInstance(instance: Instance, sp: number, depth: number, ...slots: unknown[]): unknown {
  return link(routineOf(instance, currentMode()), sp)(sp, depth, ...slots);
}
