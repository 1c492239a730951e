// Constant promotion: https://doc.rust-lang.org/reference/destructors.html#constant-promotion
import { hooks } from '../../types/hooks.ts';
import { evaluateSimple } from '../../types/items/simple-const.ts';
import { hasInteriorMutability, mayNeedDrop } from '../../types/safety/qualifiers.ts';
import type { Expr, ExprOf } from '../../types/thir.ts';
import type { Constant } from '../mir.ts';
import { arrayLength } from '../places.ts';
import { simplifyGraph } from '../simplify.ts';
import { Builder } from './builder.ts';
import { lowerInto } from './expr.ts';

/** Library functions whose calls are promoted even outside constants. */
const PROMOTABLE_FNS = new Set(['size_of', 'align_of', 'null', 'null_mut', 'min_value', 'max_value']);
const PROMOTABLE_CONSTRUCTORS = new Set(['RangeInclusive', 'RawWaker', 'RawWakerVTable']);

/** The `'static` reference that a borrow becomes, if its operand can be computed ahead of time. */
export function promote(b: Builder, borrow: ExprOf<'borrow'>): Constant | null {
  if (!isPromotableBorrow(b, borrow)) return null;
  const { operand } = borrow;
  const inner = new Builder(b.owner, null, operand.ty, operand.span, false);
  lowerInto(inner, inner.result, operand);
  const body = inner.finish(0, operand.span, operand.span);
  body.blocks = simplifyGraph(body.blocks);
  return { kind: 'promoted', body };
}

function isPromotableBorrow(b: Builder, { operand, mutable }: ExprOf<'borrow'>): boolean {
  if (!isPromotable(b, operand)) return false;
  let whole = operand;
  while (whole.kind === 'field' || whole.kind === 'index') whole = whole.base;
  if (mutable) return arrayLength(whole.ty) === 0;
  return !hasInteriorMutability(whole, b.env) && !mayNeedDrop(whole, b.env);
}

function isPromotable(b: Builder, expr: Expr): boolean {
  const promotable = (inner: Expr): boolean => isPromotable(b, inner);
  switch (expr.kind) {
    case 'literal':
    case 'fnItem':
    case 'const':
    case 'constParam':
      return true;
    case 'closure':
      return expr.closure.captures.length === 0;
    case 'tuple':
    case 'array':
      return expr.elements.every(promotable);
    case 'repeat':
      return promotable(expr.element);
    case 'adt':
      return (!expr.base || promotable(expr.base)) && expr.fields.every((field) => promotable(field.value));
    case 'field':
      return !(expr.base.ty.kind === 'adt' && expr.base.ty.def.form === 'union') && promotable(expr.base);
    case 'index': {
      const index = Number(knownInteger(b, expr.index) ?? Infinity);
      return index < (arrayLength(expr.base.ty) ?? 0) && promotable(expr.base);
    }
    case 'unary':
    case 'use':
      return promotable(expr.operand);
    case 'cast':
      return expr.cast !== 'ptrToInt' && expr.cast !== 'fnPtrToAddress' && promotable(expr.operand);
    case 'binary':
      return isTotalOperation(expr) && promotable(expr.left) && promotable(expr.right);
    case 'block':
      return expr.block.statements.length === 0 && expr.block.tail !== null && promotable(expr.block.tail);
    case 'borrow':
    case 'rawBorrow': {
      const { operand } = expr;
      if (operand.kind === 'deref') return operand.operand.ty.kind === 'ref' && promotable(operand.operand);
      if (operand.kind === 'static') return b.owner.kind === 'static' && !operand.def.node.mutable;
      return expr.kind === 'borrow' && isPromotableBorrow(b, expr);
    }
    case 'call':
      return isPromotableCall(b, expr) && expr.args.every(promotable);
    default:
      return false;
  }
}

function knownInteger(b: Builder, expr: Expr): bigint | null {
  if (expr.kind === 'literal') return typeof expr.value === 'bigint' ? expr.value : null;
  if (expr.kind !== 'const' || expr.args.length > 0) return null;
  const value = hooks.evaluateConst(expr.def, [], b.owner.crate);
  return value?.kind === 'int' ? value.value : null;
}

function isTotalOperation({ op, left, right }: ExprOf<'binary'>): boolean {
  if (right.kind === 'literal' && right.value === -1n && (op === '/' || op === '%'))
    return left.kind === 'literal' || (left.kind === 'const' && left.def.name !== 'MIN');
  if (
    right.kind === 'const' &&
    right.def.kind === 'const' &&
    right.def.node.value &&
    (op === '/' || op === '%') &&
    evaluateSimple(right.def.node.value, right.ty) === 0n
  )
    return false;
  if (left.ty.kind === 'ptr' || left.ty.kind === 'fnPtr') return false;
  if (left.ty.kind !== 'int' || (op !== '/' && op !== '%')) return true;
  const divisor = right.kind === 'unary' && right.op === '-' ? right.operand : right;
  return divisor.kind === 'const' || (divisor.kind === 'literal' && divisor.value !== 0n);
}

function isPromotableCall(b: Builder, { callee, ty }: ExprOf<'call'>): boolean {
  if (callee.kind !== 'fnItem' || callee.ty.kind !== 'fnDef' || callee.ty.def.kind !== 'fn') return false;
  const { def } = callee.ty;
  if (!def.node.header.isConst) return false;
  if (b.owner.kind !== 'fn' && !b.closure) return true;
  if (!def.crate.isLibrary) return false;
  if (def.name === 'new') return ty.kind === 'adt' && PROMOTABLE_CONSTRUCTORS.has(ty.def.name);
  return PROMOTABLE_FNS.has(def.name);
}
