// Checks an expression by its kind, and builds its typed tree.
import type * as ast from '../../syntax/ast.ts';
import type { Expr } from '../thir.ts';
import type { Ty } from '../ty.ts';
import { checkArray, checkRange, checkRepeat, checkTuple } from './aggregates.ts';
import { checkAssign } from './assignment.ts';
import { checkBlock, checkConstBlock } from './blocks.ts';
import { checkIf, checkLet, checkMatch, checkTry } from './branches.ts';
import { checkCall } from './calls.ts';
import { checkCast } from './casts.ts';
import type { Checker } from './checker.ts';
import { checkClosure } from './closures.ts';
import { coerce } from './coerce.ts';
import type { Expectation } from './expectation.ts';
import { checkLiteral } from './literals.ts';
import { checkBreak, checkContinue, checkFor, checkLoop, checkReturn, checkWhile } from './loops.ts';
import { checkMethodCall } from './methods/call.ts';
import { checkAssignOp, checkBinary, checkUnary } from './operators.ts';
import { checkPath } from './paths.ts';
import { checkBorrow, checkDeref, checkField, checkIndex } from './places.ts';
import { checkStruct } from './structs.ts';

export function checkExpr(c: Checker, node: ast.Expr, expected: Expectation = null): Expr {
  const divergedBefore = c.diverges;
  c.diverges = false;
  const expr = checkByKind(c, node, expected);
  const { kind } = c.infer.shallow(expr.ty);
  if (kind === 'error') c.hasErrors = true;
  c.diverges ||= divergedBefore || kind === 'never';
  return expr;
}

export function checkCoercible(c: Checker, node: ast.Expr, ty: Ty): Expr {
  return coerce(c, checkExpr(c, node, ty), ty);
}

export function withoutParens(node: ast.Expr): ast.Expr {
  return node.kind === 'paren' ? withoutParens(node.inner) : node;
}

function checkByKind(c: Checker, node: ast.Expr, expected: Expectation): Expr {
  switch (node.kind) {
    case 'literal':
      return checkLiteral(c, node.literal, node.span, expected);
    case 'path':
      return checkPath(c, node.path, node.span);
    case 'paren':
      return checkByKind(c, node.inner, expected);
    case 'tuple':
      return checkTuple(c, node, expected);
    case 'array':
      return checkArray(c, node, expected);
    case 'repeat':
      return checkRepeat(c, node, expected);
    case 'range':
      return checkRange(c, node, expected);
    case 'struct':
      return checkStruct(c, node, expected);
    case 'call':
      return checkCall(c, node, expected);
    case 'methodCall':
      return checkMethodCall(c, node, expected);
    case 'field':
      return checkField(c, node);
    case 'index':
      return checkIndex(c, node);
    case 'unary':
      return node.op === '*' ? checkDeref(c, node) : checkUnary(c, node, node.op, expected);
    case 'borrow':
      return checkBorrow(c, node, expected);
    case 'binary':
      return checkBinary(c, node);
    case 'assign':
      return checkAssign(c, node, expected);
    case 'assignOp':
      return checkAssignOp(c, node);
    case 'cast':
      return checkCast(c, node);
    case 'try':
      return checkTry(c, node);
    case 'block':
      return checkBlock(c, node.block, expected, { label: node.label });
    case 'constBlock':
      return checkConstBlock(c, node, expected);
    case 'if':
      return checkIf(c, node, expected);
    case 'let':
      return checkLet(c, node);
    case 'match':
      return checkMatch(c, node, expected);
    case 'loop':
      return checkLoop(c, node, expected);
    case 'while':
      return checkWhile(c, node);
    case 'for':
      return checkFor(c, node);
    case 'break':
      return checkBreak(c, node);
    case 'continue':
      return checkContinue(c, node);
    case 'return':
      return checkReturn(c, node);
    case 'closure':
      return checkClosure(c, node, expected);
    case 'underscore':
      c.error({
        message: 'in expressions, `_` can only be used on the left-hand side of an assignment',
        span: node.span,
        label: '`_` not allowed here',
      });
      return c.poisoned(node.span);
    case 'macro':
    case 'error':
      return c.poisoned(node.span);
  }
}
