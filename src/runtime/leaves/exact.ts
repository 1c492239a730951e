// Finite floats as exact binary fractions, for the results that must be rounded only once.

/** `mantissa * 2 ** exponent` */
export interface Exact {
  mantissa: bigint;
  exponent: number;
}

const scratch = new DataView(new ArrayBuffer(8));

export function toExact(value: number): Exact {
  scratch.setFloat64(0, value);
  const bits = scratch.getBigUint64(0);
  const biased = Number((bits >> 52n) & 0x7ffn);
  const magnitude = BigInt.asUintN(52, bits) | (biased === 0 ? 0n : 1n << 52n);
  return { mantissa: value < 0 ? -magnitude : magnitude, exponent: Math.max(biased, 1) - 1075 };
}

export function addExact(a: Exact, b: Exact): Exact {
  const exponent = Math.min(a.exponent, b.exponent);
  const aligned = (term: Exact) => term.mantissa << BigInt(term.exponent - exponent);
  return { mantissa: aligned(a) + aligned(b), exponent };
}

/** The nearest integer to a non-negative fraction; ties go to the even one. */
export function divideToNearest(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  return twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** The nearest `f32` or `f64`. */
export function roundExact({ mantissa, exponent }: Exact, single: boolean): number {
  const magnitude = mantissa < 0n ? -mantissa : mantissa;
  const [digits, leastExponent] = single ? [24, -149] : [53, -1074];
  const dropped = Math.max(magnitude.toString(2).length - digits, leastExponent - exponent, 0);
  const kept = Number(divideToNearest(magnitude, 1n << BigInt(dropped)));
  const rounded = kept === 0 ? 0 : kept * 2 ** (exponent + dropped);
  return (mantissa < 0n ? -1 : 1) * (single ? Math.fround(rounded) : rounded);
}

/** A non-negative `value * 10 ** power`, as a numerator and a denominator. */
export function scaledByTen(value: number, power: number): [bigint, bigint] {
  const { mantissa, exponent } = toExact(value);
  const part = (twos: number, tens: number) => (10n ** BigInt(Math.max(tens, 0))) << BigInt(Math.max(twos, 0));
  return [mantissa * part(exponent, power), part(-exponent, -power)];
}
