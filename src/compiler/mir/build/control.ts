// Lowers `if`, conditions, the lazy operators, loops and jumps.
import { editionAtLeast } from '../../diagnostics/span.ts';
import { BOOL } from '../../types/make.ts';
import type { Expr, ExprOf } from '../../types/thir.ts';
import type { BlockId, Operand, Place } from '../mir.ts';
import type { Builder } from './builder.ts';
import { literalOperand } from './emitter.ts';
import { lowerInto } from './expr.ts';
import { bindOrExit, lowerScrutinee } from './match.ts';
import { lowerDetachedOperand, lowerOperand } from './operand.ts';
import type { Exit, Scope } from './scopes.ts';

export function lowerIf(b: Builder, destination: Place | null, expr: ExprOf<'if'>): void {
  const { then, otherwise, span } = expr;
  const after = b.newBlock();
  const failure = b.scopes.newExit(b.newBlock());
  const scope = b.scopes.push(then.span);
  const outer = b.tempScope;
  if (editionAtLeast(span, '2024')) b.tempScope = scope;
  lowerCondition(b, expr.condition, scope, failure);
  b.tempScope = outer;
  b.withTemporaries(then.span, () => lowerInto(b, destination, then));
  b.scopes.pop(scope);
  b.goto(after, span);
  b.current = failure.block;
  if (otherwise) b.withTemporaries(otherwise.span, () => lowerInto(b, destination, otherwise));
  b.goto(after, span);
  b.current = after;
}

/** Goes on if the condition holds, with what its `let`s bind in `scope`. */
export function lowerCondition(b: Builder, condition: Expr, scope: Scope, failure: Exit): void {
  if (condition.kind === 'logical' && condition.op === '&&') {
    lowerCondition(b, condition.left, scope, failure);
    lowerCondition(b, condition.right, scope, failure);
  } else if (condition.kind === 'let') {
    const { pattern, scrutinee } = condition;
    bindOrExit(b, pattern, lowerScrutinee(b, scrutinee, [pattern]), scrutinee.span, scope, failure);
  } else {
    const success = b.newBlock();
    branch(b, condition, success, b.scopes.entryTo(failure));
    b.current = success;
  }
}

/** Ends the current block by testing a `bool`, once its temporaries are dropped. */
function branch(b: Builder, condition: Expr, then: BlockId, otherwise: BlockId): void {
  if (condition.kind === 'unary') return branch(b, condition.operand, otherwise, then);
  if (condition.kind === 'logical') {
    const right = b.newBlock();
    if (condition.op === '&&') branch(b, condition.left, right, otherwise);
    else branch(b, condition.left, then, right);
    b.current = right;
    return branch(b, condition.right, then, otherwise);
  }
  const { span } = condition;
  const value: Operand =
    condition.kind === 'variable'
      ? lowerOperand(b, condition)
      : b.withTemporaries(span, () => lowerDetachedOperand(b, condition));
  b.terminate({ kind: 'if', condition: value, then, otherwise, span }, then);
}

export function lowerLogical(b: Builder, destination: Place, { op, left, right, span }: ExprOf<'logical'>): void {
  const [decided, undecided, after] = [b.newBlock(), b.newBlock(), b.newBlock()];
  if (op === '&&') branch(b, left, undecided, decided);
  else branch(b, left, decided, undecided);
  b.current = decided;
  b.assign(destination, { kind: 'use', operand: literalOperand(op === '&&' ? 0n : 1n, BOOL, span) }, span);
  b.goto(after, span);
  b.current = undecided;
  b.withTemporaries(right.span, () => lowerInto(b, destination, right));
  b.goto(after, span);
  b.current = after;
}

export function lowerLoop(b: Builder, destination: Place | null, { body, target, span }: ExprOf<'loop'>): void {
  const [head, after] = [b.newBlock(), b.newBlock()];
  b.goto(head, span);
  b.current = head;
  // Values are dropped after even an endless loop, as far as the borrow checker knows.
  const cleanup = b.forChecking ? b.scopes.unwind() : null;
  if (cleanup !== null) {
    const start = b.newBlock();
    b.terminate({ kind: 'falseEdge', target: start, imaginary: cleanup, span }, start);
  }
  b.jumps.set(target, { breakExit: b.scopes.newExit(after), continueExit: b.scopes.newExit(head), destination });
  b.withTemporaries(body.span, () => lowerInto(b, null, body));
  b.goto(head, span);
  b.current = after;
}

export function lowerJump(b: Builder, expr: ExprOf<'break' | 'continue' | 'return'>): void {
  if (expr.kind === 'return') {
    if (expr.value) lowerInto(b, b.result, expr.value);
    b.jumpStep(expr.span);
    return b.exitTo(b.returnExit, expr.span);
  }
  const jumps = b.jumps.get(expr.target);
  const exit = expr.kind === 'break' ? jumps?.breakExit : jumps?.continueExit;
  if (!jumps || !exit) throw new Error(`a \`${expr.kind}\` is outside its loop`);
  if (expr.kind === 'break' && expr.value) lowerInto(b, jumps.destination, expr.value);
  b.jumpStep(expr.span);
  b.exitTo(exit, expr.span);
}
