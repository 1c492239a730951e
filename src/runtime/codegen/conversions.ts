// Writes `as` between numbers, and conversions between slots and JavaScript's own numbers.
import type { Scalar } from '../layout/layout.ts';
import type { Emit } from '../lower/ir.ts';
import { cells, HIGH } from '../machine/state.ts';
import {
  bigToSingle,
  joinBig,
  saturate64,
  saturateBig,
  signedNumber,
  splitBig,
  splitNumber,
  unsignedNumber,
} from './helpers.ts';
import type { Unit } from './unit.ts';

/** The two words of a helper's 64-bit result. */
export function wordsOf(unit: Unit, call: string): string[] {
  return [unit.temp(call), unit.temp(`${unit.use(cells)}[${HIGH}]`)];
}

/** A `usize` as a number, which is inexact only past 2^53. */
export function asNumber(unit: Unit, [low, high]: string[]): string {
  if (high === '0') return /^\d+$/.test(low) ? low : `(${low}>>>0)`;
  return unit.call(unsignedNumber, low, high);
}

/** The words of a whole number. */
export function fromNumber(unit: Unit, value: string): string[] {
  return /^\d{1,9}$/.test(value) ? [value, '0'] : wordsOf(unit, unit.call(splitNumber, value));
}

export function toBig(unit: Unit, slots: string[], { size, signed }: Scalar): string {
  if (size === 16) return slots[0];
  if (size === 8) return unit.call(joinBig, slots[0], slots[1], String(signed));
  return `BigInt(${size === 4 && !signed ? `${slots[0]}>>>0` : slots[0]})`;
}

/** Wraps a BigInt into an integer type's slots. */
export function fromBig(unit: Unit, value: string, to: Scalar): string[] {
  if (to.size === 16) return [`BigInt.as${to.signed ? 'Int' : 'Uint'}N(128,${value})`];
  const low = unit.call(splitBig, value);
  return to.size === 8 ? wordsOf(unit, low) : [narrow(low, to)];
}

/** Wraps an integer-valued expression into a type of at most 32 bits. */
export function narrow(value: string, { size, signed }: Scalar): string {
  if (size === 4) return `(${value})|0`;
  const spare = 32 - size * 8;
  return signed ? `(${value})<<${spare}>>${spare}` : `(${value})&${2 ** (size * 8) - 1}`;
}

/** The number that an integer of at most 32 bits stands for. */
export function numeric(slot: string, { size, signed }: Scalar): string {
  return size === 4 && !signed ? `(${slot}>>>0)` : slot;
}

export function convertNumber(unit: Unit, slots: string[], from: Scalar, to: Scalar): string[] {
  if (from.kind === 'float') return to.kind === 'float' ? [round(slots[0], to)] : saturate(unit, slots[0], to);
  if (to.kind === 'float') return [toFloat(unit, slots, from, to)];
  if (from.size === to.size && from.signed === to.signed) return slots;
  if (to.size === 16 && from.size < 16 && (to.signed || !from.signed)) return [toBig(unit, slots, from)];
  if (from.size === 16 || to.size === 16) return fromBig(unit, toBig(unit, slots, from), to);
  if (to.size === 8) return from.size === 8 ? slots : [slots[0], from.signed ? `${slots[0]}>>31` : '0'];
  const fits = to.size === 4 || (from.size < to.size && (to.signed || !from.signed));
  return [fits ? slots[0] : narrow(slots[0], to)];
}

export function round(value: string, { size }: Scalar): string {
  return size === 4 ? `Math.fround(${value})` : value;
}

function toFloat(unit: Unit, slots: string[], from: Scalar, to: Scalar): string {
  if (from.size <= 4) return round(numeric(slots[0], from), to);
  const value =
    from.size === 16 ? `Number(${slots[0]})` : unit.call(from.signed ? signedNumber : unsignedNumber, ...slots);
  if (to.size === 8) return value;
  const double = unit.temp(value);
  return `Math.abs(${double})<9e15?Math.fround(${double}):${unit.call(bigToSingle, toBig(unit, slots, from))}`;
}

function saturate(unit: Unit, value: string, { size, signed }: Scalar): string[] {
  if (size === 16) return [unit.call(saturateBig, value, 128, String(signed))];
  if (size === 8) return wordsOf(unit, unit.call(saturate64, value, String(signed)));
  const bound = 2 ** (size * 8 - (signed ? 1 : 0));
  return [`Math.max(${signed ? -bound : 0},Math.min(${bound - 1},${value}))|0`];
}

/** Looks a small index up in a table of values, each given by its slots. */
export function emitLookup(values: (number | bigint)[][]): Emit {
  return ({ unit }, [index]) => values[0].map((_, slot) => `${unit.use(values)}[${index}][${slot}]`);
}
