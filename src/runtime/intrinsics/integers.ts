// Intrinsics on integers of any width.
import type { ArithmeticOp } from '../../compiler/syntax/ast.ts';
import { asBool } from '../codegen/arithmetic.ts';
import { wordsOf } from '../codegen/conversions.ts';
import { countOnes, splitBig, trailingZeros } from '../codegen/helpers.ts';
import { overflowed, wrapping, type OverflowingOp } from '../codegen/integers.ts';
import type { Unit } from '../codegen/unit.ts';
import { scalarOf } from '../layout/layout.ts';
import type { Intrinsic } from './index.ts';
import { computed } from './memory.ts';

const wraps = (op: ArithmeticOp) =>
  computed('pure', ({ unit }, layout, a, b) => wrapping(unit, op, a, b, scalarOf(layout)));

const overflows = (op: OverflowingOp) =>
  computed('pure', ({ unit }, layout, a, b) => {
    const scalar = scalarOf(layout);
    return asBool(overflowed(unit, op, a, b, unit.atoms(wrapping(unit, op, a, b, scalar)), scalar));
  });

/** `count` is given the value's bits as words, the least significant first, with nothing above its width. */
const counts = (count: (unit: Unit, words: string[], bits: number) => string) =>
  computed('pure', ({ unit }, { size }, slots) => {
    const [value] = slots;
    if (size < 4) return [count(unit, [unit.temp(`${value}&${2 ** (size * 8) - 1}`)], size * 8)];
    const words =
      size === 16 ? [value, `${value}>>64n`].flatMap((half) => wordsOf(unit, unit.call(splitBig, half))) : slots;
    return [count(unit, words, size * 8)];
  });

/** The zeros in the first word that is not all zeros, and in those before it. */
function zerosBefore(words: string[], inWord: (word: string) => string): string {
  const [word, ...rest] = words;
  return rest.length === 0 ? inWord(word) : `(${word}!==0?${inWord(word)}:32+${zerosBefore(rest, inWord)})`;
}

export const INTEGER_INTRINSICS: Record<string, Intrinsic> = {
  wrapping_add: wraps('+'),
  wrapping_sub: wraps('-'),
  wrapping_mul: wraps('*'),
  wrapping_shl: wraps('<<'),
  wrapping_shr: wraps('>>'),
  add_overflows: overflows('+'),
  sub_overflows: overflows('-'),
  mul_overflows: overflows('*'),
  count_ones: counts((unit, words) => words.map((word) => unit.call(countOnes, word)).join('+')),
  leading_zeros: counts(
    (_, words, bits) =>
      `${zerosBefore(words.toReversed(), (word) => `Math.clz32(${word})`)}-${words.length * 32 - bits}`,
  ),
  trailing_zeros: counts(
    (unit, words, bits) => `Math.min(${bits},${zerosBefore(words, (word) => unit.call(trailingZeros, word))})`,
  ),
};
