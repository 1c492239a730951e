// The outermost part of a body: its parameters, and the value that it ends with.
import type { Span } from '../../diagnostics/span.ts';
import type { FnDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { fnSig, typeOf } from '../items/index.ts';
import { anonConstTy } from '../items/lower.ts';
import { ERROR } from '../make.ts';
import type { Body, Expr } from '../thir.ts';
import type { Ty } from '../ty.ts';
import { checkBlock } from './blocks.ts';
import type { Checker } from './checker.ts';
import { checkCoercible, checkExpr } from './expr.ts';
import { Join } from './join.ts';
import { inferOwnOpaques } from './opaques.ts';
import { checkParam } from './patterns/pattern.ts';

export function checkBody(c: Checker, body: Body, node: ast.Expr): void {
  const { def } = body;
  if (def.kind === 'fn') return checkFunction(c, def, body, node);
  body.returnTy = c.normalize(def.kind === 'anonConst' ? anonConstTy(def) : typeOf(def), def.span);
  body.value = checkCoercible(c, node, body.returnTy);
}

function checkFunction(c: Checker, def: FnDef, body: Body, node: ast.Expr): void {
  const { inputs, output } = fnSig(def);
  body.params = def.node.params.map((param, index) => {
    const ty = c.normalize(inputs[index], param.span);
    if (param.pattern.kind !== 'binding' && !c.passesUnsized) c.requireSized(ty, param.span);
    return { pattern: checkParam(c, param.pattern, ty), written: null, span: param.span };
  });
  const resultSpan = def.node.output?.span ?? null;
  body.returnTy = inferOwnOpaques(c, c.normalize(output, def.span));
  if (body.returnTy.kind === 'dyn' && resultSpan) {
    const help = ['return a `Box<dyn …>` and wrap each result in `Box::new`, or `impl …` if all results have one type'];
    const message = 'return type cannot be a trait object without pointer indirection';
    c.error({ code: 'E0746', message, span: resultSpan, label: "doesn't have a size known at compile-time", help });
    body.returnTy = ERROR;
  }
  if (resultSpan)
    c.requireSized(body.returnTy, resultSpan, 'the return type of a function must have a statically known size');
  if (resultSpan && (body.returnTy.kind === 'str' || body.returnTy.kind === 'slice')) {
    c.solve();
    body.returnTy = ERROR;
  }
  body.value = checkFunctionBody(c, node, body.returnTy, resultSpan);
}

/** Checks the code of the function or closure whose frame has just been entered. */
export function checkFunctionBody(c: Checker, node: ast.Expr, result: Ty, resultSpan: Span | null): Expr {
  const secondary = resultSpan ? [{ span: resultSpan, message: 'expected because of this return type' }] : [];
  const returns = new Join(c, result, () => ({ secondary }), true);
  c.frame.returns = returns;
  c.diverges = false;
  const isPlainBlock = node.kind === 'block' && !node.label;
  return returns.add(
    isPlainBlock
      ? checkBlock(c, node.block, result, { resultSpan: resultSpan ?? undefined })
      : checkExpr(c, node, result),
  );
}
