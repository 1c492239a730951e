// Literals, whose number types may be left for inference to decide.
import type { Span } from '../../diagnostics/span.ts';
import type { PrimitiveName } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { langAdt } from '../lang.ts';
import { BOOL, CHAR, ERASED, mkAdt, mkArray, mkConst, mkPrimitive, mkRef, STR, U8, USIZE } from '../make.ts';
import type { ExprOf, LiteralValue } from '../thir.ts';
import type { Ty } from '../ty.ts';
import type { Checker } from './checker.ts';
import { type Expectation, hintedType } from './expectation.ts';

export function checkLiteral(c: Checker, literal: ast.Literal, span: Span, expected: Expectation): ExprOf<'literal'> {
  const make = (ty: Ty, value: LiteralValue): ExprOf<'literal'> => ({ kind: 'literal', ty, span, value });
  switch (literal.kind) {
    case 'int':
      if (literal.suffix.startsWith('f')) return checkFloat(c, String(literal.value), literal.suffix, span, expected);
      return make(
        literal.suffix ? suffixType(literal.suffix) : integerType(c, hintedType(c, expected), span),
        literal.value,
      );
    case 'float':
      return checkFloat(c, literal.text, literal.suffix, span, expected);
    case 'bool':
      return make(BOOL, literal.value ? 1n : 0n);
    case 'char':
      return make(CHAR, BigInt(literal.value));
    case 'byte':
      return make(U8, BigInt(literal.value));
    case 'str':
      return make(mkRef(ERASED, false, STR), literal.value);
    case 'byteStr':
      return make(mkRef(ERASED, false, mkArray(U8, mkConst(BigInt(literal.value.length), USIZE))), literal.value);
    case 'cStr':
      return make(mkRef(ERASED, false, mkAdt(langAdt('core::ffi::CStr'), [])), literal.value);
  }
}

/** The parser has rejected every suffix that names no number type. */
const suffixType = (suffix: string) => mkPrimitive(suffix as PrimitiveName);

function integerType(c: Checker, hint: Ty | null, span: Span): Ty {
  if (hint?.kind === 'int') return hint;
  if (hint?.kind === 'char') return U8;
  if (hint?.kind === 'ptr' || hint?.kind === 'fnPtr') return USIZE;
  return c.infer.newVar(span, 'int');
}

function checkFloat(c: Checker, text: string, suffix: string, span: Span, expected: Expectation): ExprOf<'literal'> {
  const hint = hintedType(c, expected);
  const ty = suffix ? suffixType(suffix) : hint?.kind === 'float' ? hint : c.infer.newVar(span, 'float');
  const expr: ExprOf<'literal'> = { kind: 'literal', ty, span, value: Number(text) };
  c.afterFallback.push(() => {
    const resolved = c.infer.shallow(ty);
    if (resolved.kind !== 'float' || resolved.name !== 'f32' || typeof expr.value !== 'number') return;
    // A minus sign may have been folded in since.
    expr.value = (expr.value < 0 || Object.is(expr.value, -0) ? -1 : 1) * nearestF32(text);
  });
  return expr;
}

/** Rounding to a double first errs only where that lands just between two floats; there the exact digits decide. */
function nearestF32(text: string): number {
  const double = Number(text);
  const rounded = Math.fround(double);
  const other = double + (double - rounded);
  if (rounded === double || !Number.isFinite(rounded) || Math.fround(other) !== other) return rounded;
  const [, whole, fraction = '', exponent = '0'] = /^(\d+)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  const power = Number(exponent) - fraction.length;
  const BINARY_SCALE = 200;
  const written = BigInt(whole + fraction) * 10n ** BigInt(Math.max(power, 0)) * 2n ** BigInt(BINARY_SCALE);
  const midpoint = BigInt(double * 2 ** BINARY_SCALE) * 10n ** BigInt(Math.max(-power, 0));
  if (written === midpoint) return rounded;
  return written > midpoint ? Math.max(rounded, other) : Math.min(rounded, other);
}
