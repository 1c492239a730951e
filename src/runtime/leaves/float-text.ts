// Floats to and from decimal text, digit for digit as Rust has them.
import { readAscii, writeAscii } from './ascii.ts';
import { divideToNearest, scaledByTen } from './exact.ts';

/** `d.ddd * 10 ** exponent` */
interface Decimal {
  digits: string;
  exponent: number;
}

function fromExponential(text: string): Decimal {
  const split = text.indexOf('e');
  return { digits: text.slice(0, split).replace('.', ''), exponent: Number(text.slice(split + 1)) };
}

function shortestDouble(value: number): Decimal {
  const shortest = fromExponential(value.toExponential());
  // Between two that are equally near, JavaScript takes the even one and Rust the greater.
  const roundedUp = value.toExponential(shortest.digits.length - 1);
  return Number(roundedUp) === value ? fromExponential(roundedUp) : shortest;
}

function shortestSingle(value: number): Decimal {
  // Six digits always survive a trip through a normal `f32`, so a shorter answer is those without their last zeros.
  for (let decimals = value >= 2 ** -126 ? 5 : 0; ; decimals++) {
    const nearest = fromExponential(value.toExponential(decimals));
    // A power of two has twice the room above it, so the next decimal up may read back where the nearest does not.
    for (const digits of [nearest.digits, String(Number(nearest.digits) + 1)]) {
      const readsBack = parseSingle(`${digits}e${nearest.exponent - decimals}`) === value;
      if (readsBack && digits.length === decimals + 1) return { ...nearest, digits: digits.replace(/\B0+$/, '') };
    }
  }
}

const shortest = (value: number, single: boolean) => (single ? shortestSingle(value) : shortestDouble(value));

function significant(value: number, decimals: number): Decimal {
  if (value === 0) return { digits: '0'.repeat(decimals + 1), exponent: 0 };
  const { exponent } = fromExponential(value.toExponential(30));
  const digits = String(divideToNearest(...scaledByTen(value, decimals - exponent)));
  return { digits: digits.slice(0, decimals + 1), exponent: exponent + digits.length - decimals - 1 };
}

/** Puts the point `decimals` digits from the right. */
function withPoint(digits: string, decimals: number): string {
  if (decimals <= 0) return digits + '0'.repeat(-decimals);
  const padded = digits.padStart(decimals + 1, '0');
  return `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}

function fixed(value: number, decimals: number): string {
  // `toFixed` is exact too, but rounds a tie up, and has limits.
  const isTie = (value * 2 ** (decimals + 1)) % 2 === 1;
  if (!isTie && value < 1e21 && decimals <= 100) return value.toFixed(decimals);
  return withPoint(String(divideToNearest(...scaledByTen(value, decimals))), decimals);
}

const positional = ({ digits, exponent }: Decimal) => withPoint(digits, digits.length - 1 - exponent);
const scientific = ({ digits, exponent }: Decimal, letter: string) =>
  `${withPoint(digits, digits.length - 1)}${letter}${exponent}`;

/** `style` is `e`, `E`, `?` for Debug or a space for Display. */
export function formatMagnitude(value: number, single: boolean, style: string, precision?: number): string {
  if (Number.isNaN(value)) return 'NaN';
  if (value === Infinity) return 'inf';
  if (style === 'e' || style === 'E') {
    return scientific(precision === undefined ? shortest(value, single) : significant(value, precision), style);
  }
  if (precision !== undefined) return fixed(value, precision);
  const decimal = shortest(value, single);
  if (style !== '?') return positional(decimal);
  if (decimal.exponent < -4 || decimal.exponent >= 16) return scientific(decimal, 'e');
  return positional(decimal) + (Number.isInteger(value) ? '.0' : '');
}

export function writeFloat(
  value: number,
  single: boolean,
  style: number,
  precision: number,
  skip: number,
  out: Uint8Array,
): number {
  const decimals = precision < 0 ? undefined : precision;
  return writeAscii(formatMagnitude(Math.abs(value), single, String.fromCharCode(style), decimals), out, skip);
}

const FLOAT = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf|infinity|nan)$/i;

export const isFloatText = (bytes: Uint8Array): boolean => FLOAT.test(readAscii(bytes));

/** Rounds unsigned decimal text to an `f32` once. Going through an `f64` errs only where that lands on a tie. */
function parseSingle(text: string): number {
  const double = Number(text);
  const single = Math.fround(double);
  const near = single === Infinity ? 2 ** 128 : single;
  const far = 2 * double - near;
  if (single === double || far > 2 ** 128 || Math.fround(far) !== far) return single;
  const [mantissa = '', power = '0'] = text.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const [numerator, denominator] = scaledByTen(double, fraction.length - Number(power));
  const excess = BigInt(whole + fraction) * denominator - numerator;
  return excess !== 0n && excess > 0n === far > near ? far : single;
}

export function parseFloatText(bytes: Uint8Array, single: boolean): number {
  const text = readAscii(bytes);
  const unsigned = text.replace(/^[+-]/, '');
  if (/^n/i.test(unsigned)) return NaN;
  const magnitude = /^i/i.test(unsigned) ? Infinity : single ? parseSingle(unsigned) : Number(unsigned);
  return text.startsWith('-') ? -magnitude : magnitude;
}
