// Lowers the built-in operators and assignments.
import type { Span } from '../../diagnostics/span.ts';
import type { ArithmeticOp, ComparisonOp } from '../../syntax/ast.ts';
import type { ExprOf } from '../../types/thir.ts';
import type { Ty } from '../../types/ty.ts';
import type { Operand, Place, Statement } from '../mir.ts';
import type { Builder } from './builder.ts';
import { inertRoot, lowerDetachedOperand, lowerOperand, lowerOperands } from './operand.ts';
import { lowerPlace } from './place.ts';

interface Operation {
  op: ArithmeticOp | ComparisonOp;
  left: Operand;
  right: Operand | null;
  /** Of the left operand. */
  ty: Ty;
  span: Span;
}

function mayPanic(op: Operation['op']): op is ArithmeticOp {
  return op === '+' || op === '-' || op === '*' || op === '/' || op === '%' || op === '<<' || op === '>>';
}

function emitOperation(b: Builder, destination: Place, { op, left, right, ty, span }: Operation): void {
  if (ty.kind === 'int' && mayPanic(op)) {
    const target = b.newBlock();
    b.terminate({ kind: 'arithmetic', op, left, right, destination, target, unwind: b.scopes.unwind(), span }, target);
  } else {
    b.assign(
      destination,
      right ? { kind: 'binary', op, left, right } : { kind: 'unary', op: '-', operand: left },
      span,
    );
  }
}

export function lowerOperator(b: Builder, destination: Place, expr: ExprOf<'unary' | 'binary'>): void {
  const { span } = expr;
  if (expr.kind === 'binary') {
    const [left, right] = lowerOperands(b, [expr.left, expr.right]);
    emitOperation(b, destination, { op: expr.op, left, right, ty: expr.left.ty, span });
  } else {
    const operand = lowerOperand(b, expr.operand);
    if (expr.op === '!') b.assign(destination, { kind: 'unary', op: '!', operand }, span);
    else emitOperation(b, destination, { op: '-', left: operand, right: null, ty: expr.ty, span });
  }
}

/** The right side of an assignment is evaluated before the left. */
function lowerAssignedValue(b: Builder, { target, value }: ExprOf<'assign' | 'assignOp'>): Operand {
  const root = inertRoot(target);
  const canWait = root !== null && value.kind === 'variable' && value.variable !== root && !b.needsDrop(value.ty);
  return canWait ? lowerOperand(b, value) : lowerDetachedOperand(b, value);
}

export function lowerAssignOp(b: Builder, expr: ExprOf<'assignOp'>): void {
  const { op, target, span } = expr;
  const right = lowerAssignedValue(b, expr);
  const place = lowerPlace(b, target);
  emitOperation(b, place, { op, left: { kind: 'copy', place, span }, right, ty: target.ty, span });
}

export function lowerAssign(b: Builder, expr: ExprOf<'assign'>): void {
  const operand = lowerAssignedValue(b, expr);
  if (!b.needsDrop(expr.target.ty)) return b.assign(lowerPlace(b, expr.target), { kind: 'use', operand }, expr.span);

  const scope = b.scopes.push(expr.span);
  if (operand.kind === 'move') b.scheduleDrop(scope, operand.place.local);
  const place = lowerPlace(b, expr.target);
  b.scopes.forget(scope);

  // The new value is stored even if dropping the old one panics.
  const { span } = expr.target;
  const store: Statement = { kind: 'assign', place, value: { kind: 'use', operand }, span };
  const terminator = { kind: 'goto', target: b.scopes.unwindBlock(span), span } as const;
  const unwind = b.addBlock({ statements: [{ ...store }], terminator, isCleanup: true });
  const target = b.newBlock();
  b.terminate({ kind: 'drop', place, replace: true, boxOnly: false, target, unwind, span }, target);
  b.push(store);
}
