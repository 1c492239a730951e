// Lowers the expressions that put a value together from parts: tuples, arrays, structs, variants and closures.
import { fieldTys } from '../../types/inspect.ts';
import type { Capture, Closure, Expr, ExprOf } from '../../types/thir.ts';
import { forEachExpr } from '../../types/tree-queries.ts';
import type { Ty } from '../../types/ty.ts';
import type { BorrowKind, Operand, Place, Rvalue } from '../mir.ts';
import { arrayLength, fieldPlace, localPlace } from '../places.ts';
import type { Builder } from './builder.ts';
import { capturedPlace, resolvePlace } from './captured.ts';
import { lowerDetachedOperand, lowerOperand, lowerOperands } from './operand.ts';
import { evaluate, lowerUnresolvedPlace } from './place.ts';

type AggregateExpr = ExprOf<'tuple' | 'array' | 'repeat' | 'adt' | 'closure'>;

export function lowerAggregate(b: Builder, destination: Place, expr: AggregateExpr): void {
  b.assign(destination, aggregateValue(b, expr), expr.kind === 'closure' ? expr.closure.def.span : expr.span);
}

function aggregateValue(b: Builder, expr: AggregateExpr): Rvalue {
  const { ty } = expr;
  switch (expr.kind) {
    case 'tuple':
    case 'array':
      return { kind: 'aggregate', ty, variant: 0, fields: lowerOperands(b, expr.elements) };
    case 'repeat':
      return repeatValue(b, expr);
    case 'adt':
      return adtValue(b, expr);
    case 'closure': {
      if (b.forChecking) readUncaptured(b, expr.closure);
      const upvarTys = expr.closure.def.upvarTys ?? [];
      const fields = expr.closure.captures.map((capture, i) => captureOperand(b, expr, capture, upvarTys[i]));
      return { kind: 'aggregate', ty, variant: 0, fields };
    }
  }
}

function repeatValue(b: Builder, { element, ty, span }: ExprOf<'repeat'>): Rvalue {
  if (arrayLength(ty) !== 0) return { kind: 'repeat', ty, element: lowerOperand(b, element) };
  // With no room for it, the element is dropped at once; a constant is never made at all.
  if (element.kind !== 'const') {
    const scope = b.scopes.push(span);
    b.scheduleDrop(scope, evaluate(b, element));
    b.scopes.pop(scope);
  }
  return { kind: 'aggregate', ty, variant: 0, fields: [] };
}

function adtValue(b: Builder, expr: ExprOf<'adt'>): Rvalue {
  const { ty, variant, written } = expr;
  const values = expr.fields.map((field) => field.value);
  if (variant.parent.form === 'union') {
    return { kind: 'aggregate', ty, variant: expr.fields[0].index, fields: lowerOperands(b, values), written };
  }
  const fields = new Array<Operand>(variant.fields.length);
  if (expr.base) {
    const scope = b.scopes.push(expr.span);
    for (const { index, value } of expr.fields) {
      const operand = (fields[index] = lowerDetachedOperand(b, value));
      if (operand.kind === 'move') b.scheduleDrop(scope, operand.place.local);
    }
    const base = lowerUnresolvedPlace(b, expr.base);
    fieldTys(ty, variant.index, b.env).forEach((fieldTy, index) => {
      fields[index] ??= b.consume(resolvePlace(b, fieldPlace(base, ty, 0, index, fieldTy)), fieldTy, expr.span);
    });
    b.scopes.forget(scope);
  } else {
    lowerOperands(b, values).forEach((operand, i) => (fields[expr.fields[i].index] = operand));
  }
  return { kind: 'aggregate', ty, variant: variant.index, fields, written };
}

/** A variable that a closure matches against wildcards alone is not captured, but must still hold a value. */
function readUncaptured(b: Builder, { body, captures }: Closure): void {
  const read = (matched: Expr | null): void => {
    if (matched?.kind !== 'variable' || captures.some(({ variable }) => variable === matched.variable)) return;
    const local = b.variables.get(matched.variable);
    if (local !== undefined) b.fakeUse(localPlace(local), 'read', matched.span);
  };
  forEachExpr(body, (expr) => {
    if (expr.kind === 'match') read(expr.scrutinee);
    if (expr.kind === 'block')
      for (const statement of expr.block.statements) if (statement.kind === 'let') read(statement.init);
  });
}

function captureOperand(b: Builder, expr: ExprOf<'closure'>, capture: Capture, ty: Ty): Operand {
  const place = capturedPlace(b, capture);
  if (capture.mode === 'value') return b.consume(place, ty, capture.span);
  // Writing to a variable that is not `mut` is an error inside the closure, not here as well.
  const borrow: BorrowKind = capture.mode === 'mut' && !capture.variable.mutable ? 'unique' : capture.mode;
  const { span } = expr.closure.def;
  const reference = localPlace(b.newTemp(ty, span));
  b.assign(reference, { kind: 'ref', borrow, place, capture }, span);
  return { kind: 'move', place: reference, span: capture.span };
}
