// Temporary lifetime extension: https://doc.rust-lang.org/reference/destructors.html#temporary-lifetime-extension
import type { Expr, ExprOf, Pattern } from '../../types/thir.ts';
import type { Builder } from './builder.ts';
import type { Scope } from './scopes.ts';

export function extendTemporaries(b: Builder, expr: Expr, scope: Scope | null): void {
  forEachExtendingBorrow(expr, ({ operand }) => extendPlaceBase(b, operand, scope));
}

/** Visits each `&` or `&raw` in the extending expression `expr` whose operand's temporaries are extended. */
export function forEachExtendingBorrow(expr: Expr, visit: (borrow: ExprOf<'borrow' | 'rawBorrow'>) => void): void {
  const extend = (inner: Expr | null): void => {
    if (inner) forEachExtendingBorrow(inner, visit);
  };
  switch (expr.kind) {
    case 'borrow':
    case 'rawBorrow':
      extend(expr.operand);
      if (!isAdjustment(expr)) visit(expr);
      break;
    case 'deref':
    case 'overloadedDeref':
      if (isAdjustment(expr)) extend(expr.operand);
      break;
    case 'cast':
    case 'use':
      extend(expr.operand);
      break;
    case 'tuple':
    case 'array':
      expr.elements.forEach(extend);
      break;
    case 'adt':
      for (const field of expr.fields) extend(field.value);
      break;
    case 'call':
      if (expr.origin === 'extending') expr.args.forEach(extend);
      break;
    case 'block':
      extend(expr.block.tail);
      break;
    case 'if':
      extend(expr.then);
      extend(expr.otherwise);
      break;
    case 'match':
      for (const arm of expr.arms) extend(arm.body);
      break;
    default:
  }
}

/** Whether a coercion made this node, rather than the reader's `&` or `*`. */
function isAdjustment(expr: Expr): boolean {
  if ('implicit' in expr) return expr.implicit;
  if (expr.kind === 'rawBorrow') return expr.operand.kind === 'deref' && expr.operand.implicit;
  return expr.span.file.text[expr.span.lo] !== '*';
}

/** Gives `scope` to every temporary that the place `expr` is part of, or is reached through. */
export function extendPlaceBase(b: Builder, expr: Expr, scope: Scope | null): void {
  b.extended.set(expr, scope);
  switch (expr.kind) {
    case 'borrow':
    case 'rawBorrow':
    case 'deref':
    case 'overloadedDeref':
      extendPlaceBase(b, expr.operand, scope);
      break;
    case 'field':
    case 'index':
    case 'overloadedIndex':
      extendPlaceBase(b, expr.base, scope);
      break;
    default:
  }
}

/** Whether the pattern borrows from the matched value itself. */
export function isExtendingPattern(pattern: Pattern): boolean {
  switch (pattern.kind) {
    case 'binding':
      return pattern.mode !== 'value';
    case 'fields':
      return pattern.fields.some((field) => isExtendingPattern(field.pattern));
    case 'slice':
      return [...pattern.prefix, ...(pattern.rest ? [pattern.rest] : []), ...pattern.suffix].some(isExtendingPattern);
    case 'or':
      return pattern.alternatives.some(isExtendingPattern);
    case 'deref':
      return pattern.ty.kind !== 'ref' && isExtendingPattern(pattern.pattern);
    default:
      return false;
  }
}
