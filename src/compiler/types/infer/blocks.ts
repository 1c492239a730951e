// Blocks and their statements.
import type { Span } from '../../diagnostics/span.ts';
import type * as ast from '../../syntax/ast.ts';
import { ERROR, NEVER, UNIT } from '../make.ts';
import type { Expr, Statement } from '../thir.ts';
import type { Ty } from '../ty.ts';
import { markMutable } from './autoderef.ts';
import { emptyBody, ownArgs } from './body.ts';
import type { Checker, JumpScope } from './checker.ts';
import { tryCoerce } from './coerce.ts';
import { type Expectation, expectedType } from './expectation.ts';
import { checkCoercible, checkExpr } from './expr.ts';
import { type Explain, Join } from './join.ts';
import { demandSame, reportMismatch } from './mismatch.ts';
import { checkIrrefutable, explicitRef } from './patterns/pattern.ts';

interface BlockOptions {
  label?: ast.Ident | null;
  /** For a function's body: its result type, which is what a missing value is blamed on. */
  resultSpan?: Span;
}

export function checkBlock(
  c: Checker,
  node: ast.Block,
  expected: Expectation,
  { label, resultSpan }: BlockOptions = {},
): Expr {
  const { span } = node;
  const divergedBefore = c.diverges;
  c.diverges = false;
  const explainResult: Explain | undefined =
    resultSpan && (() => ({ secondary: [{ span: resultSpan, message: 'expected because of this return type' }] }));
  const join = new Join(c, expectedType(c, expected) ?? c.newVar(span), explainResult);
  const scope: JumpScope | null = label ? { target: { span }, label, kind: 'block', join, isBroken: false } : null;
  if (scope) c.frame.jumps.push(scope);

  const last = node.statements.at(-1);
  const tailNode = last?.kind === 'expr' && !last.semicolon ? last.expr : null;
  const statements: Statement[] = [];
  for (const statement of node.statements) {
    if (statement.kind === 'let') statements.push(checkLetStatement(c, statement));
    else if (statement.kind === 'expr' && !(statement === last && tailNode)) {
      const expr = statement.semicolon ? checkExpr(c, statement.expr) : checkCoercible(c, statement.expr, UNIT);
      statements.push({ kind: 'expr', span: statement.span, expr });
    } else if (statement.kind === 'macro') c.hasErrors = true;
  }
  const tail = tailNode && join.add(checkExpr(c, tailNode, expected));
  if (!tail && !c.diverges)
    join.addUnit(span, () => explainMissingValue(c, join, statements.at(-1), resultSpan ?? span));

  if (scope) c.frame.jumps.pop();
  c.diverges = divergedBefore || (c.diverges && !scope?.isBroken);
  return {
    kind: 'block',
    ty: join.ty,
    span,
    block: { statements, tail, isUnsafe: node.isUnsafe, span },
    target: scope?.target ?? null,
  };
}

function explainMissingValue(c: Checker, join: Join, last: Statement | undefined, span: Span): ReturnType<Explain> {
  const lastFits = last?.kind === 'expr' && c.infer.probe(() => c.infer.unify(last.expr.ty, join.expected));
  if (!lastFits) return { span, help: ['this block ends without a value'] };
  const secondary = [{ span: last.span, message: 'the `;` throws this value away' }];
  return { span, secondary, help: ['remove the `;` to make that value the result'] };
}

function checkLetStatement(c: Checker, node: ast.Statement & { kind: 'let' }): Statement {
  const annotation = node.type && c.lower(node.type);
  let ty = annotation?.ty ?? c.newVar(node.pattern.span);
  let init: Expr | null = null;
  if (node.init) {
    const borrows = explicitRef(node.pattern);
    init = checkExpr(c, node.init, borrows ? null : ty);
    // A `ref` binding must point at the place itself, not at a converted copy of it.
    if (borrows) demandSame(c, ty, init.ty, init.span);
    else init = coerceInitializer(c, init, ty, node.type);
    if (borrows === 'mut') markMutable(c, init);
    if (!annotation && c.infer.shallow(init.ty) === ERROR) ty = ERROR;
  }
  const pattern = checkIrrefutable(c, node.pattern, ty, !annotation);
  const otherwise = node.otherwise && checkElseBlock(c, node.otherwise);
  return {
    kind: 'let',
    span: node.span,
    pattern,
    written: annotation?.written ?? null,
    writtenSpan: node.type?.span ?? null,
    init,
    otherwise,
  };
}

function coerceInitializer(c: Checker, init: Expr, ty: Ty, annotation: ast.Type | null): Expr {
  const coerced = tryCoerce(c, init, ty);
  if (!coerced)
    reportMismatch(
      c,
      ty,
      init,
      annotation ? { secondary: [{ span: annotation.span, message: 'expected due to this' }] } : {},
    );
  return coerced ?? init;
}

function checkElseBlock(c: Checker, node: ast.Block): Expr {
  const divergedBefore = c.diverges;
  const block = checkBlock(c, node, null);
  c.diverges = divergedBefore;
  if (!c.infer.unify(block.ty, NEVER)) {
    const help = ['end the block with `return`, `break`, `continue` or a panic'];
    reportMismatch(c, NEVER, block, {
      message: '`else` clause of `let...else` does not diverge',
      span: node.span,
      help,
    });
  }
  return block;
}

/** A `const` block is a body of its own, but its type is inferred with the body around it. */
export function checkConstBlock(c: Checker, node: ast.ExprOf<'constBlock'>, expected: Expectation): Expr {
  const { def } = node.value;
  if (!def) return c.poisoned(node.span);
  const outer = c.frame;
  const body = emptyBody(def);
  c.bodies.push(body);
  c.frame = { body, closure: null, returns: null, jumps: [] };
  body.value = checkExpr(c, node.value.expr, expected);
  body.returnTy = body.value.ty;
  c.frame = outer;
  return { kind: 'const', ty: body.returnTy, span: node.span, def, args: ownArgs(def) };
}
