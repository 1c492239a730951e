// Visits the direct children of a typed expression or pattern, in the order written.
import type { Expr, Pattern } from './thir.ts';

export function forEachSubexpr(expr: Expr, visit: (child: Expr) => void): void {
  switch (expr.kind) {
    case 'deref':
    case 'overloadedDeref':
    case 'borrow':
    case 'rawBorrow':
    case 'unary':
    case 'cast':
    case 'use':
    case 'neverToAny':
      return visit(expr.operand);
    case 'index':
    case 'overloadedIndex':
      visit(expr.base);
      return visit(expr.index);
    case 'field':
      return visit(expr.base);
    case 'call':
    case 'callValue':
      visit(expr.callee);
      for (const arg of expr.args) visit(arg);
      return;
    case 'binary':
    case 'logical':
      visit(expr.left);
      return visit(expr.right);
    case 'assign':
    case 'assignOp':
      visit(expr.target);
      return visit(expr.value);
    case 'tuple':
    case 'array':
      for (const element of expr.elements) visit(element);
      return;
    case 'repeat':
      return visit(expr.element);
    case 'adt':
      for (const field of expr.fields) visit(field.value);
      if (expr.base) visit(expr.base);
      return;
    case 'closure':
      return visit(expr.closure.body);
    case 'block':
      for (const statement of expr.block.statements) {
        if (statement.kind === 'expr') visit(statement.expr);
        else {
          if (statement.init) visit(statement.init);
          if (statement.otherwise) visit(statement.otherwise);
        }
      }
      if (expr.block.tail) visit(expr.block.tail);
      return;
    case 'if':
      visit(expr.condition);
      visit(expr.then);
      if (expr.otherwise) visit(expr.otherwise);
      return;
    case 'let':
      return visit(expr.scrutinee);
    case 'match':
      visit(expr.scrutinee);
      for (const arm of expr.arms) {
        if (arm.guard) visit(arm.guard);
        visit(arm.body);
      }
      return;
    case 'loop':
      return visit(expr.body);
    case 'break':
    case 'return':
      if (expr.value) visit(expr.value);
      return;
    default:
  }
}

export function forEachSubpattern(pattern: Pattern, visit: (child: Pattern) => void): void {
  switch (pattern.kind) {
    case 'binding':
      if (pattern.subpattern) visit(pattern.subpattern);
      return;
    case 'deref':
      return visit(pattern.pattern);
    case 'fields':
      for (const field of pattern.fields) visit(field.pattern);
      return;
    case 'slice':
      for (const element of pattern.prefix) visit(element);
      if (pattern.rest) visit(pattern.rest);
      for (const element of pattern.suffix) visit(element);
      return;
    case 'or':
      for (const alternative of pattern.alternatives) visit(alternative);
      return;
    default:
  }
}

/** The patterns that stand directly in `expr`. */
export function forEachPatternIn(expr: Expr, visit: (pattern: Pattern) => void): void {
  if (expr.kind === 'let') visit(expr.pattern);
  else if (expr.kind === 'match') for (const arm of expr.arms) visit(arm.pattern);
  else if (expr.kind === 'closure') for (const param of expr.closure.params) visit(param.pattern);
  else if (expr.kind === 'block') {
    for (const statement of expr.block.statements) if (statement.kind === 'let') visit(statement.pattern);
  }
}
