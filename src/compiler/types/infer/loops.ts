// Loops, and the expressions that jump.
import type { Span } from '../../diagnostics/span.ts';
import type * as ast from '../../syntax/ast.ts';
import { lang } from '../lang.ts';
import { BOOL, ERROR, mkAdt, NEVER, UNIT } from '../make.ts';
import type { Arm, Expr } from '../thir.ts';
import { checkBlock } from './blocks.ts';
import { variantPattern } from './branches.ts';
import { autoref, hiddenVariable, neverTo, traitCall } from './build.ts';
import type { Checker, JumpScope } from './checker.ts';
import { coerce } from './coerce.ts';
import { type Expectation, expectedType } from './expectation.ts';
import { checkCoercible, checkExpr } from './expr.ts';
import { Join } from './join.ts';
import { checkIrrefutable } from './patterns/pattern.ts';

type LoopNode = ast.ExprOf<'loop' | 'while' | 'for'>;

function openLoop({ kind, label, span }: LoopNode, join: Join | null): JumpScope {
  return { target: { span }, label, kind, join, isBroken: false };
}

function checkLoopBody(c: Checker, body: ast.Block, scope: JumpScope): Expr {
  const divergedBefore = c.diverges;
  c.frame.jumps.push(scope);
  const block = coerce(c, checkBlock(c, body, UNIT), UNIT);
  c.frame.jumps.pop();
  c.diverges = divergedBefore;
  return block;
}

function leave({ target }: JumpScope, span: Span): Expr {
  return neverTo({ kind: 'break', ty: NEVER, span, target, value: null }, UNIT);
}

export function checkLoop(c: Checker, node: ast.ExprOf<'loop'>, expected: Expectation): Expr {
  const join = new Join(c, expectedType(c, expected) ?? c.newVar(node.span));
  const scope = openLoop(node, join);
  const body = checkLoopBody(c, node.body, scope);
  return { kind: 'loop', ty: join.ty, span: node.span, body, target: scope.target, origin: 'loop' };
}

export function checkWhile(c: Checker, node: ast.ExprOf<'while'>): Expr {
  const { span } = node;
  const scope = openLoop(node, null);
  c.frame.jumps.push(scope);
  const condition = checkCoercible(c, node.condition, BOOL);
  c.frame.jumps.pop();
  c.diverges = false;
  const then = checkLoopBody(c, node.body, scope);
  const body: Expr = { kind: 'if', ty: UNIT, span, condition, then, otherwise: leave(scope, condition.span) };
  return { kind: 'loop', ty: UNIT, span, body, target: scope.target, origin: 'while' };
}

/** `match into_iter(iterable) { mut iter => loop { match next(&mut iter) { None => break, Some(pattern) => body } } }` */
export function checkFor(c: Checker, node: ast.ExprOf<'for'>): Expr {
  const [IntoIterator, Iterator] = [lang.IntoIterator, lang.Iterator];
  const iterable = checkExpr(c, node.iterable);
  const head = node.iterable.span;
  const iterableTy = c.settle(iterable.ty);
  c.infer.requireTrait(IntoIterator, [iterableTy], { span: head });
  const iterates = iterableTy !== ERROR && c.mayImplement(IntoIterator, [iterableTy]);
  const iteratorTy = iterates ? c.project(IntoIterator, 'IntoIter', [iterableTy], head) : ERROR;
  const itemTy = iterates ? c.project(Iterator, 'Item', [iteratorTy], head) : ERROR;
  if (!iterates) c.solve();

  const [iteratorPattern, iterator] = hiddenVariable(c, 'iter', iteratorTy, head, true);
  const optionTy = mkAdt(lang.Option, [itemTy]);
  const call = { span: head, origin: 'for' } as const;
  const start = traitCall({
    ...call,
    trait: IntoIterator,
    method: 'into_iter',
    traitArgs: [iterableTy],
    args: [iterable],
    ty: iteratorTy,
  });
  const next = traitCall({
    ...call,
    trait: Iterator,
    method: 'next',
    traitArgs: [iteratorTy],
    args: [autoref(iterator, true)],
    ty: optionTy,
  });

  const scope = openLoop(node, null);
  const item = checkIrrefutable(c, node.pattern, itemTy, false);
  const body = checkLoopBody(c, node.body, scope);
  const { span } = node;
  const OPTION = 'core::option::Option';
  const arms: Arm[] = [
    {
      pattern: variantPattern(optionTy, OPTION, 'None', null, head),
      guard: null,
      body: leave(scope, head),
      span: head,
    },
    { pattern: variantPattern(optionTy, OPTION, 'Some', item, item.span), guard: null, body, span },
  ];
  const step: Expr = { kind: 'match', ty: UNIT, span, scrutinee: next, arms, origin: 'forNext' };
  const loop: Expr = { kind: 'loop', ty: UNIT, span, body: step, target: scope.target, origin: 'for' };
  return {
    kind: 'match',
    ty: UNIT,
    span,
    scrutinee: start,
    arms: [{ pattern: iteratorPattern, guard: null, body: loop, span }],
    origin: 'for',
  };
}

/** Resolution has reported a jump that has nowhere to go. */
function scopeOf(c: Checker, label: ast.Ident | null): JumpScope | undefined {
  return c.frame.jumps.findLast((scope) => (label ? scope.label === label.declaredLabel : scope.kind !== 'block'));
}

export function checkBreak(c: Checker, node: ast.ExprOf<'break'>): Expr {
  const { span } = node;
  const scope = scopeOf(c, node.label);
  let value = node.value && checkExpr(c, node.value, scope?.join?.expected ?? null);
  if (!scope) return c.poisoned(span);
  scope.isBroken = true;
  if (scope.join) {
    if (value) value = scope.join.add(value);
    else scope.join.addUnit(span);
  } else if (value) return c.poisoned(span);
  return { kind: 'break', ty: NEVER, span, target: scope.target, value };
}

export function checkContinue(c: Checker, { label, span }: ast.ExprOf<'continue'>): Expr {
  const scope = scopeOf(c, label);
  if (!scope || scope.kind === 'block') return c.poisoned(span);
  return { kind: 'continue', ty: NEVER, span, target: scope.target };
}

export function checkReturn(c: Checker, node: ast.ExprOf<'return'>): Expr {
  const { span } = node;
  const { returns } = c.frame;
  const value = node.value && checkExpr(c, node.value, returns?.expected ?? null);
  if (!returns) {
    c.error({ code: 'E0572', message: 'return statement outside of function body', span });
    return c.poisoned(span);
  }
  if (!value) {
    returns.addUnit(span, () => ({
      code: 'E0069',
      message: '`return;` in a function whose return type is not `()`',
      label: 'return type is not `()`',
    }));
  }
  return { kind: 'return', ty: NEVER, span, value: value && returns.add(value) };
}
