// The functions that `core/leaves.rs` declares, by name.
import { FLOAT_MATH } from './float-math.ts';
import { isFloatText, parseFloatText, writeFloat } from './float-text.ts';
import { writeDecimal, writeDigits } from './integer-text.ts';
import { TEXT } from './text.ts';
import { UNICODE } from './unicode.ts';

/**
 * Receives small integers, `usize`, `char` and floats as numbers, wider integers as bigints, and strings and byte
 * slices as views of the program's memory.
 */
export type Leaf = (...args: never[]) => number | bigint | boolean;

export const LEAVES = new Map<string, Leaf>(
  Object.entries({
    write_decimal: writeDecimal,
    write_digits: writeDigits,
    write_float: writeFloat,
    is_float_text: isFloatText,
    parse_float: parseFloatText,
    ...FLOAT_MATH,
    ...UNICODE,
    ...TEXT,
  }),
);
