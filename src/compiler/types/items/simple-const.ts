// Evaluates plain integer arithmetic straight from the syntax tree, which spares most constants in types the runtime.
import type { Res, VariantDef } from '../../resolve/defs.ts';
import { resolveBody } from '../../resolve/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { intRange } from '../inspect.ts';
import { U8 } from '../make.ts';
import type { Ty, TyOf } from '../ty.ts';
import { discriminantOf, dropImpl } from './adt.ts';
import { containerOf } from './generics.ts';
import { typeOf } from './signatures.ts';

/** Operators and constants both count, so that constants which each use the last twice take no exponential time. */
const DEEPEST = 16;

export function unwrap(expr: ast.Expr): ast.Expr {
  if (expr.kind === 'paren') return unwrap(expr.inner);
  const only = expr.kind === 'block' && expr.block.statements.length === 1 ? expr.block.statements[0] : null;
  return only?.kind === 'expr' && !only.semicolon ? unwrap(only.expr) : expr;
}

export function wholeRes(path: ast.Path): Res | null {
  return path.resolved && !path.resolved.unresolved ? path.resolved.res : null;
}

/** The value of arithmetic on literals and constants of type `ty`; null for anything else, errors included. */
export function evaluateSimple(written: ast.Expr, ty: Ty, depth = 0): bigint | null {
  const expr = unwrap(written);
  if (expr.kind === 'path') {
    const res = wholeRes(expr.path);
    if (res?.kind !== 'def' || res.def.kind !== 'const' || containerOf(res.def)) return null;
    const body = depth < DEEPEST && typeOf(res.def) === ty ? resolveBody(res.def) : null;
    return body && evaluateSimple(body, ty, depth + 1);
  }
  if (expr.kind === 'literal') {
    const { literal } = expr;
    if (literal.kind === 'bool' || literal.kind === 'char')
      return ty.kind === literal.kind ? BigInt(literal.value) : null;
    if (literal.kind === 'byte') return ty === U8 ? BigInt(literal.value) : null;
  }
  if (ty.kind !== 'int') return null;
  const value = evaluateInteger(expr, ty, depth);
  const [least, greatest] = intRange(ty);
  return value !== null && value >= least && value <= greatest ? value : null;
}

function evaluateInteger(expr: ast.Expr, ty: TyOf<'int'>, depth: number): bigint | null {
  switch (expr.kind) {
    case 'literal': {
      const { literal } = expr;
      return literal.kind === 'int' && (!literal.suffix || literal.suffix === ty.name) ? literal.value : null;
    }
    case 'unary': {
      const operand = expr.op === '-' && ty.signed ? evaluateSimple(expr.operand, ty, depth) : null;
      return operand === null ? null : -operand;
    }
    case 'cast': {
      const target = expr.type.kind === 'path' ? wholeRes(expr.type.path) : null;
      const variant =
        target?.kind === 'primitive' && target.name === ty.name ? castableVariant(unwrap(expr.operand)) : null;
      return variant && discriminantOf(variant);
    }
    case 'binary': {
      const left = evaluateSimple(expr.left, ty, depth + 1);
      const right = left === null ? null : evaluateSimple(expr.right, ty, depth + 1);
      return left === null || right === null ? null : operate(expr.op, left, right, ty.bits);
    }
    default:
      return null;
  }
}

/** `Enum::Variant` or `Self::Variant`, of an enum that has no fields. */
function castableVariant(expr: ast.Expr): VariantDef | null {
  if (expr.kind !== 'path') return null;
  const { resolved, segments } = expr.path;
  const res = resolved?.res;
  const owner = res?.kind === 'self' && resolved?.unresolved === 1 ? res.owner : null;
  const named = owner?.kind === 'adt' ? owner.variants.find(({ name }) => name === segments[1].ident.name) : null;
  const variant = res?.kind === 'def' && res.def.kind === 'variant' ? res.def : named;
  const adt = variant?.parent;
  const isCastable = adt?.form === 'enum' && adt.variants.every(({ shape }) => shape === 'unit') && !dropImpl(adt);
  return variant && isCastable ? variant : null;
}

function operate(op: ast.ExprOf<'binary'>['op'], left: bigint, right: bigint, bits: number): bigint | null {
  const isShiftable = right >= 0n && right < bits && right < 127n;
  switch (op) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return right > 0n ? left / right : null;
    case '%':
      return right > 0n ? left % right : null;
    case '|':
      return left | right;
    case '&':
      return left & right;
    case '^':
      return left ^ right;
    case '<<':
      return isShiftable ? left << right : null;
    case '>>':
      return isShiftable ? left >> right : null;
    default:
      return null;
  }
}
