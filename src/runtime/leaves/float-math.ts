// The floating-point functions, where JavaScript's differ from C's in rounding or at the edges.
import * as elementary from './elementary.ts';
import { addExact, roundExact, toExact } from './exact.ts';

function roundHalfAway(x: number): number {
  const whole = Math.trunc(x);
  return Math.abs(x - whole) >= 0.5 ? whole + Math.sign(x) : whole;
}

function roundTiesEven(x: number): number {
  return Math.abs(x - Math.trunc(x)) === 0.5 ? 2 * roundHalfAway(x / 2) : roundHalfAway(x);
}

function fusedMultiplyAdd(x: number, y: number, z: number, single: boolean): number {
  if (!Number.isFinite(x) || !Number.isFinite(y) || x === 0 || y === 0) return x * y + z;
  if (!Number.isFinite(z)) return z;
  const [a, b] = [toExact(x), toExact(y)];
  return roundExact(
    addExact({ mantissa: a.mantissa * b.mantissa, exponent: a.exponent + b.exponent }, toExact(z)),
    single,
  );
}

export const FLOAT_MATH = {
  float_abs: Math.abs,
  float_floor: Math.floor,
  float_ceil: Math.ceil,
  float_trunc: Math.trunc,
  float_round: roundHalfAway,
  float_round_ties_even: roundTiesEven,
  float_mul_add: fusedMultiplyAdd,
  float_sqrt: Math.sqrt,
  float_cbrt: Math.cbrt,
  float_exp: elementary.exp,
  float_exp2: elementary.exp2,
  float_exp_m1: Math.expm1,
  float_ln: elementary.ln,
  float_ln_1p: Math.log1p,
  float_log2: elementary.log2,
  float_log10: Math.log10,
  float_sin: elementary.sin,
  float_cos: elementary.cos,
  float_tan: elementary.tan,
  float_asin: elementary.asin,
  float_acos: elementary.acos,
  float_atan: elementary.atan,
  float_sinh: Math.sinh,
  float_cosh: elementary.cosh,
  float_tanh: Math.tanh,
  float_powf: elementary.pow,
  float_hypot: elementary.hypot,
  float_atan2: elementary.atan2,
};
