// The digits of an integer.
import { writeAscii } from './ascii.ts';

export function writeDecimal(value: number, out: Uint8Array): number {
  return writeAscii(String(value), out);
}

export function writeDigits(value: bigint, radix: number, upper: boolean, out: Uint8Array): number {
  const digits = value.toString(radix);
  return writeAscii(upper ? digits.toUpperCase() : digits, out);
}
