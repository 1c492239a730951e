// The panics that generated code starts by itself, each a call into the library.
import { langFn } from '../../compiler/types/lang.ts';
import { stringSlots } from '../consts/literals.ts';
import { itemInstance } from '../instances/instance.ts';
import { callInstance, RESERVE_DEPTH } from './stack.ts';
import { currentMode, machine } from './state.ts';
import { CompileFailure, UNWINDING } from './stops.ts';

const MESSAGES = {
  '+': 'attempt to add with overflow',
  '-': 'attempt to subtract with overflow',
  '*': 'attempt to multiply with overflow',
  '/': 'attempt to divide with overflow',
  '%': 'attempt to calculate the remainder with overflow',
  '<<': 'attempt to shift left with overflow',
  '>>': 'attempt to shift right with overflow',
  negate: 'attempt to negate with overflow',
  '/0': 'attempt to divide by zero',
  '%0': 'attempt to calculate the remainder with a divisor of zero',
};

export type ArithmeticFault = keyof typeof MESSAGES;

function callPanicking(name: string, sp: number, ...slots: unknown[]): never {
  callInstance(itemInstance(langFn(`core::panicking::${name}`), []), sp, RESERVE_DEPTH, ...slots);
  throw new Error(`the library's ${name} returned`);
}

export function arithmeticPanic(sp: number, fault: ArithmeticFault): never {
  // A run can go on after a promoted value has failed, so the library must not count this as a panic.
  if (machine.constant) throw new CompileFailure({ code: 'E0080', message: MESSAGES[fault] });
  callPanicking('panic', sp, ...stringSlots(MESSAGES[fault], currentMode(), 0));
}

/** Takes the two words of the index, then those of the length. */
export function boundsPanic(sp: number, ...words: number[]): never {
  callPanicking('panic_bounds_check', sp, ...words);
}

/** `error` came out of a destructor that ran during unwinding. */
export function escapedCleanup(error: unknown, sp: number): never {
  if (error !== UNWINDING) throw error;
  callPanicking('panic_in_cleanup', sp);
}
