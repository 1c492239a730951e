// Exponentials, logarithms and trigonometry, worked out with spare bits and rounded once.
// Rust calls glibc, whose results are nearly always the nearest float. A JavaScript engine's are often one away, and
// differ between browsers. Zeros, infinities and extreme sizes are left to the host.
import { add, divide, exactProduct, multiply, negate, subtract, wide, type Wide } from './double-double.ts';

const ONE = wide(1);
const LN_2 = wide(Math.LN2, 2.3190468138462996e-17);
const HALF_PI = [Math.PI / 2, 6.123233995736766e-17, -1.4973849048591698e-33];

/** Far enough from overflow and underflow for products to stay exact. */
const isModerate = (x: number) => Math.abs(x) > 1e-140 && Math.abs(x) < 1e140;

/** `1/first! + x/(first + step)! + x²/(first + 2 step)! + …`. Only the leading terms need the spare bits. */
function factorialSeries(first: number, step: number, wideTerms: number, terms: number): (x: Wide) => Wide {
  const coefficients: Wide[] = [];
  for (let n = 0, inverse = ONE; coefficients.length < terms; inverse = divide(inverse, wide(++n))) {
    if (n >= first && (n - first) % step === 0) coefficients.push(inverse);
  }
  const tail = coefficients.splice(wideTerms).reverse();
  coefficients.reverse();
  return (x) => {
    let narrow = 0;
    for (const coefficient of tail) narrow = narrow * x.high + coefficient.high;
    let sum = wide(narrow);
    for (const coefficient of coefficients) sum = add(multiply(sum, x), coefficient);
    return sum;
  };
}

const expSeries = factorialSeries(1, 1, 6, 18);
const sinSeries = factorialSeries(1, 2, 4, 11);
const cosSeries = factorialSeries(0, 2, 4, 12);

/** `e ** x` as `scale * (1 + excess)`, where `scale` is a power of two. */
function splitExp(x: Wide): { scale: number; excess: Wide } {
  const twos = Math.round(x.high / Math.LN2);
  const rest = subtract(x, multiply(LN_2, wide(twos)));
  return { scale: 2 ** twos, excess: multiply(rest, expSeries(rest)) };
}

function roundedExp(x: Wide): number {
  const { scale, excess } = splitExp(x);
  return add(ONE, excess).high * scale;
}

/** One step of Newton's method on the host's answer. */
function wideLn(x: number): Wide {
  const guess = Math.log(x);
  const { scale, excess } = splitExp(wide(-guess));
  return add(wide(guess), add(add(wide(x * scale), wide(-1)), multiply(wide(x * scale), excess)));
}

const hasLogarithm = (x: number) => x > 1e-300 && x < 1e300;

export const exp = (x: number): number => (Math.abs(x) < 708 ? roundedExp(wide(x)) : Math.exp(x));
export const exp2 = (x: number): number => pow(2, x);
export const ln = (x: number): number => (hasLogarithm(x) ? wideLn(x).high : Math.log(x));
export const log2 = (x: number): number => (hasLogarithm(x) ? divide(wideLn(x), LN_2).high : Math.log2(x));

/** glibc builds this one from its `exp`, rounding at each step. */
export function cosh(x: number): number {
  const size = Math.abs(x);
  return size > Math.LN2 / 2 && size < 700 ? 0.5 * exp(size) + 0.5 / exp(size) : Math.cosh(x);
}

export function pow(x: number, y: number): number {
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  if (y === 2) return x * x;
  const guess = x ** y;
  if (!hasLogarithm(Math.abs(x)) || !hasLogarithm(Math.abs(guess)) || !isModerate(y)) return guess;
  return Math.sign(guess) * roundedExp(multiply(wideLn(Math.abs(x)), wide(y)));
}

/** The sine of `x` plus some quarter turns. */
function wideSine(x: number, quarterTurns: number): Wide {
  const quarters = Math.round(x / (Math.PI / 2));
  let rest = wide(x);
  for (const part of HALF_PI) rest = subtract(rest, exactProduct(part, quarters));
  const minusSquare = negate(multiply(rest, rest));
  const quadrant = (quarters + quarterTurns) & 3;
  const value = quadrant & 1 ? cosSeries(minusSquare) : multiply(rest, sinSeries(minusSquare));
  return quadrant & 2 ? negate(value) : value;
}

const isReducible = (x: number) => isModerate(x) && Math.abs(x) < 1e11;

export const sin = (x: number): number => (isReducible(x) ? wideSine(x, 0).high : Math.sin(x));
export const cos = (x: number): number => (isReducible(x) ? wideSine(x, 1).high : Math.cos(x));
export const tan = (x: number): number => (isReducible(x) ? divide(wideSine(x, 0), wideSine(x, 1)).high : Math.tan(x));

/** Turns `guess` by the small angle that remains between it and the point. */
function refineAngle(guess: number, y: Wide, x: Wide): number {
  if (!isModerate(x.high) || !isModerate(y.high) || !isModerate(guess)) return guess;
  const sine = wideSine(guess, 0);
  const cosine = wideSine(guess, 1);
  return guess + subtract(multiply(y, cosine), multiply(x, sine)).high / (x.high * cosine.high + y.high * sine.high);
}

function wideRoot(square: Wide): Wide {
  const root = Math.sqrt(square.high);
  return add(wide(root), wide(subtract(square, exactProduct(root, root)).high / (2 * root)));
}

const otherLeg = (x: number) => wideRoot(subtract(ONE, exactProduct(x, x)));

export const atan2 = (y: number, x: number): number => refineAngle(Math.atan2(y, x), wide(y), wide(x));
export const atan = (x: number): number => atan2(x, 1);
export const asin = (x: number): number => refineAngle(Math.asin(x), wide(x), otherLeg(x));
export const acos = (x: number): number => refineAngle(Math.acos(x), otherLeg(x), wide(x));

/** Borges's corrected root, which is how glibc rounds this one. */
export function hypot(x: number, y: number): number {
  if (!isModerate(x) || !isModerate(y)) return Math.hypot(x, y);
  const long = Math.max(Math.abs(x), Math.abs(y));
  const short = Math.min(Math.abs(x), Math.abs(y));
  const root = Math.sqrt(long * long + short * short);
  const nearlyEqual = root <= 2 * short;
  const gap = root - (nearlyEqual ? short : long);
  const excess = nearlyEqual
    ? long * (2 * gap - long) + (gap - 2 * (long - short)) * gap
    : 2 * gap * (long - 2 * short) + ((4 * gap - short) * short + gap * gap);
  return root - excess / (2 * root);
}
