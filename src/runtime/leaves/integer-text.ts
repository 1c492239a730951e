// The digits of an integer.
import { writeAscii } from './ascii.ts';

export function writeDecimal(value: number, out: Uint8Array): number {
  let length = 1;
  for (let limit = 10; value >= limit; limit *= 10) length++;
  for (let index = length - 1, rest = value; index >= 0; index--) {
    const higher = Math.floor(rest / 10);
    out[index] = 48 + (rest - higher * 10);
    rest = higher;
  }
  return length;
}

export function writeDigits(value: bigint, radix: number, upper: boolean, out: Uint8Array): number {
  const digits = value.toString(radix);
  return writeAscii(upper ? digits.toUpperCase() : digits, out);
}
