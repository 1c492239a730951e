// Checks every pattern of a body: a `match` must cover all values, and a `let` or parameter must not be able to fail.
import type { Report, Sink } from '../../diagnostics/report.ts';
import { snippet } from '../../diagnostics/span.ts';
import { moduleOf } from '../../resolve/index.ts';
import { paramEnv } from '../items/index.ts';
import { showTy } from '../print.ts';
import type { Body, Expr, ExprOf, Pattern } from '../thir.ts';
import { forEachExpr } from '../tree-queries.ts';
import type { Ty } from '../ty.ts';
import { forEachPatternIn } from '../walk.ts';
import { checkBindings } from './bindings.ts';
import { shapeOf, WILD, type Shape, type ShapeContext } from './shapes.ts';
import { computeUsefulness } from './usefulness.ts';
import { listWitnesses } from './witness.ts';

interface Context extends ShapeContext {
  sink: Sink;
}

export function checkPatterns(body: Body): void {
  if (body.hasErrors) return;
  const cx: Context = { env: paramEnv(body.def), module: moduleOf(body.def), sink: body.def.crate.sink };
  for (const { pattern } of body.params) {
    checkBindings(pattern, cx.env, cx.sink);
    checkIrrefutable(cx, pattern, null, 'function argument');
  }
  forEachExpr(body.value, (expr) => {
    forEachPatternIn(expr, (pattern) => checkBindings(pattern, cx.env, cx.sink));
    if (expr.kind === 'match') checkMatch(cx, expr);
    else if (expr.kind === 'if' && expr.condition.kind === 'let') {
      const keyword = snippet(expr.span).startsWith('if') ? 'if let' : 'while let';
      checkRefutable(cx, expr.condition.pattern, expr.condition.scrutinee, keyword, expr.condition);
    } else if (expr.kind === 'closure') {
      for (const { pattern } of expr.closure.params) checkIrrefutable(cx, pattern, null, 'closure argument');
    } else if (expr.kind === 'block') {
      for (const statement of expr.block.statements) {
        if (statement.kind !== 'let') continue;
        if (statement.otherwise) checkRefutable(cx, statement.pattern, statement.init, 'let...else', statement);
        else checkIrrefutable(cx, statement.pattern, statement.init, 'local binding');
      }
    }
  });
}

/** Whether the place surely holds a valid value, so that types with no values need no arm. */
function isKnownValid(expr: Expr | null): boolean {
  switch (expr?.kind) {
    case 'deref':
    case 'overloadedDeref':
    case 'overloadedIndex':
      return false;
    case 'field':
      return !(expr.base.ty.kind === 'adt' && expr.base.ty.def.form === 'union') && isKnownValid(expr.base);
    case 'index':
      return isKnownValid(expr.base);
    default:
      return true;
  }
}

function unmatchedBy(cx: Context, pattern: Pattern, scrutinee: Expr | null): Shape[] {
  const shape = shapeOf(pattern);
  if (shape === WILD) return [];
  return computeUsefulness(cx, [{ shape, hasGuard: false }], pattern.ty, isKnownValid(scrutinee), pattern.span)
    .witnesses;
}

function notCovered(cx: Context, witnesses: Shape[], ty: Ty): string {
  return `pattern${witnesses.length === 1 ? '' : 's'} ${listWitnesses(cx, witnesses, ty)} not covered`;
}

function checkIrrefutable(cx: Context, pattern: Pattern, scrutinee: Expr | null, origin: string): void {
  const witnesses = unmatchedBy(cx, pattern, scrutinee);
  if (witnesses.length === 0) return;
  const isLet = origin === 'local binding' && scrutinee !== null;
  cx.sink.error({
    code: 'E0005',
    message: `refutable pattern in ${origin}`,
    span: pattern.span,
    label: notCovered(cx, witnesses, pattern.ty),
    notes: [`the matched value is of type \`${showTy(pattern.ty)}\``],
    help: isLet ? ['a plain `let` cannot fail: add an `else { … }` that leaves, or use `if let`'] : [],
  });
}

function checkRefutable(
  cx: Context,
  pattern: Pattern,
  scrutinee: Expr | null,
  keyword: string,
  { span }: Pick<Report, 'span'>,
): void {
  if (span.expansion || unmatchedBy(cx, pattern, scrutinee).length > 0) return;
  const report = { message: `irrefutable \`${keyword}\` pattern`, span, notes: ['this pattern always matches'] };
  cx.sink.lint('irrefutable_let_patterns', report);
}

function checkMatch(cx: Context, expr: ExprOf<'match'>): void {
  const { scrutinee, origin } = expr;
  if (origin === 'forNext') {
    for (const { pattern } of expr.arms) {
      const item = pattern.kind === 'fields' ? pattern.fields.at(0) : undefined;
      if (item) checkIrrefutable(cx, item.pattern, null, '`for` loop binding');
    }
  }
  if (origin !== 'match') return;
  const { ty, span } = scrutinee;
  const arms = expr.arms.map((arm) => ({ shape: shapeOf(arm.pattern), hasGuard: arm.guard !== null }));
  const { witnesses, reachable } = computeUsefulness(cx, arms, ty, isKnownValid(scrutinee), span);
  expr.arms.forEach(({ pattern }, i) => {
    if (reachable.has(arms[i])) return;
    const report = { message: 'unreachable pattern', span: pattern.span, label: 'no value can reach this' };
    cx.sink.lint('unreachable_patterns', report);
  });
  if (witnesses.length === 0) return;

  const notes = [`the matched value is of type \`${showTy(ty)}\``];
  const help = ['add an arm for each case that is missing, or a last arm `_ => …` for all of them'];
  if (arms.length === 0 && !(ty.kind === 'adt' && ty.def.form === 'enum')) {
    const message = `non-exhaustive patterns: type \`${showTy(ty)}\` is non-empty`;
    return cx.sink.error({ code: 'E0004', message, span, notes, help });
  }
  if (arms.length > 0 && arms.every((arm) => arm.hasGuard)) notes.push('an arm with a guard covers nothing for sure');
  const message = `non-exhaustive patterns: ${listWitnesses(cx, witnesses, ty)} not covered`;
  cx.sink.error({ code: 'E0004', message, span, label: notCovered(cx, witnesses, ty), notes, help });
}
