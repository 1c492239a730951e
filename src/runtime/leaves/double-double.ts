// Arithmetic on unevaluated sums of two floats, which carry about 106 bits.

export interface Wide {
  high: number;
  low: number;
}

export const wide = (high: number, low = 0): Wide => ({ high, low });
export const negate = (a: Wide): Wide => wide(-a.high, -a.low);

function exactSum(a: number, b: number): Wide {
  const sum = a + b;
  const bPart = sum - a;
  return wide(sum, a - (sum - bPart) + (b - bPart));
}

function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

export function exactProduct(a: number, b: number): Wide {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  const product = a * b;
  return wide(product, aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow);
}

export function add(a: Wide, b: Wide): Wide {
  const sum = exactSum(a.high, b.high);
  return exactSum(sum.high, sum.low + a.low + b.low);
}

export const subtract = (a: Wide, b: Wide): Wide => add(a, negate(b));

export function multiply(a: Wide, b: Wide): Wide {
  const product = exactProduct(a.high, b.high);
  return exactSum(product.high, product.low + a.high * b.low + a.low * b.high);
}

export function divide(a: Wide, b: Wide): Wide {
  const quotient = a.high / b.high;
  return exactSum(quotient, subtract(a, multiply(b, wide(quotient))).high / b.high);
}
