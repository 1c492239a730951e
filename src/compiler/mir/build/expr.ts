// Lowers an expression so that its value ends up in a given place.
import { isUnit } from '../../types/inspect.ts';
import type { Expr, ExprOf } from '../../types/thir.ts';
import type { BorrowKind, Place } from '../mir.ts';
import { localPlace } from '../places.ts';
import { lowerAggregate } from './aggregate.ts';
import { lowerBlock } from './block.ts';
import type { Builder } from './builder.ts';
import { lowerCall, lowerValueCall } from './call.ts';
import { lowerIf, lowerJump, lowerLogical, lowerLoop } from './control.ts';
import { unitValue } from './emitter.ts';
import { lowerMatch } from './match.ts';
import { constantOperand, lowerOperand, withoutReborrow } from './operand.ts';
import { lowerAssign, lowerAssignOp, lowerOperator } from './operators.ts';
import { callOverloadedPlace, evaluate, lowerPlace } from './place.ts';

/** `destination` must not be in use. It may be null where the type is `()` or `!`. */
export function lowerInto(b: Builder, destination: Place | null, source: Expr): void {
  const expr = withoutReborrow(b, source);
  const isEmpty = isUnit(expr.ty) || expr.ty.kind === 'never';
  const result = isEmpty ? null : destination;
  switch (expr.kind) {
    case 'block':
      lowerBlock(b, result, expr);
      break;
    case 'if':
      lowerIf(b, result, expr);
      break;
    case 'match':
      if (expr.origin === 'for') b.withTemporaries(expr.span, () => lowerMatch(b, result, expr));
      else lowerMatch(b, result, expr);
      break;
    case 'loop':
      lowerLoop(b, result, expr);
      break;
    case 'break':
    case 'continue':
    case 'return':
      lowerJump(b, expr);
      return;
    case 'assign':
      lowerAssign(b, expr);
      break;
    case 'assignOp':
      lowerAssignOp(b, expr);
      break;
    case 'neverToAny':
      lowerInto(b, null, expr.operand);
      b.diverge({ kind: 'unreachable', span: expr.span });
      return;
    default:
      if (destination) lowerValue(b, destination, expr);
      else if (expr.kind !== 'tuple') evaluate(b, expr);
      return;
  }
  if (destination && isUnit(expr.ty)) b.assign(destination, unitValue(expr.span), expr.span);
}

function lowerValue(b: Builder, destination: Place, expr: Expr): void {
  const { span } = expr;
  const constant = constantOperand(b, expr);
  if (constant) return b.assign(destination, { kind: 'use', operand: constant }, span);
  switch (expr.kind) {
    case 'call':
      return lowerCall(b, destination, expr);
    case 'callValue':
      return lowerValueCall(b, destination, expr);
    case 'borrow':
      return lowerBorrow(b, destination, expr);
    case 'rawBorrow':
      return b.assign(destination, { kind: 'rawPtr', mutable: expr.mutable, place: lowerPlace(b, expr.operand) }, span);
    case 'unary':
    case 'binary':
      return lowerOperator(b, destination, expr);
    case 'logical':
      return lowerLogical(b, destination, expr);
    case 'cast': {
      const operand = lowerOperand(b, expr.operand);
      return b.assign(destination, { kind: 'cast', cast: expr.cast, operand, ty: expr.ty }, span);
    }
    case 'use': {
      if (!expr.written || !b.forChecking) return lowerInto(b, destination, expr.operand);
      let place = localPlace(evaluate(b, expr.operand));
      // The operand may be more general than the written type, as a function that takes any lifetime is.
      if (expr.operand.ty !== expr.ty)
        place = b.compute({ kind: 'use', operand: { kind: 'move', place, span } }, expr.ty, span).place;
      b.ascribe(place, expr.written, true, span);
      return b.assign(destination, { kind: 'use', operand: { kind: 'move', place, span } }, span);
    }
    case 'tuple':
    case 'array':
    case 'repeat':
    case 'adt':
    case 'closure':
      return lowerAggregate(b, destination, expr);
    case 'let':
    case 'error':
      throw new Error(`a \`${expr.kind}\` expression has no value`);
    default:
      return b.assign(destination, { kind: 'use', operand: lowerOperand(b, expr) }, span);
  }
}

function lowerBorrow(b: Builder, destination: Place, expr: ExprOf<'borrow'>): void {
  const { operand, mutable, twoPhase } = expr;
  const isOverloaded = operand.kind === 'overloadedDeref' || operand.kind === 'overloadedIndex';
  // The method's result is the very reference that is wanted.
  if (isOverloaded && operand.mutable === mutable && expr.implicit) return callOverloadedPlace(b, destination, operand);
  const borrow: BorrowKind = mutable ? (twoPhase ? 'twoPhase' : 'mut') : 'shared';
  b.assign(destination, { kind: 'ref', borrow, place: lowerPlace(b, operand) }, expr.span);
}
