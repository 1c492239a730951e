// `overflowing_literals`: numbers that their type cannot hold.
import type { Sink } from '../../diagnostics/report.ts';
import { snippet, type Span } from '../../diagnostics/span.ts';
import { intRange } from '../inspect.ts';
import { showTy } from '../print.ts';
import type { Expr, LiteralValue, Pattern } from '../thir.ts';
import { forEachPattern } from '../tree-queries.ts';
import type { Ty } from '../ty.ts';
import { forEachPatternIn, forEachSubexpr } from '../walk.ts';

export function lintLiterals(root: Expr, sink: Sink): void {
  const check = (value: LiteralValue | null, ty: Ty, span: Span): void => {
    const problem = value === null ? null : problemWith(value, ty, span);
    if (!problem) return;
    const report = { message: `literal out of range for \`${showTy(ty)}\``, span, notes: [problem] };
    sink.lint('overflowing_literals', report, 'deny');
  };
  const visitPattern = (pattern: Pattern): void => {
    if (pattern.ty.kind !== 'int') return;
    const values =
      pattern.kind === 'range' ? [pattern.start, pattern.end] : pattern.kind === 'constant' ? [pattern.value] : [];
    for (const value of values) check(value, pattern.ty, pattern.span);
  };
  const visit = (expr: Expr): void => {
    const operand = 'operand' in expr && expr.operand.kind === 'literal' ? expr.operand.value : null;
    if (expr.kind === 'literal') check(expr.value, expr.ty, expr.span);
    else if (expr.kind === 'unary' && expr.op === '-' && typeof operand === 'bigint')
      check(-operand, expr.ty, expr.span);
    else if (expr.kind === 'cast' && expr.ty.kind === 'char' && typeof operand === 'bigint' && operand > 255n) {
      sink.lint('overflowing_literals', { message: 'only `u8` can be cast into `char`', span: expr.span }, 'deny');
    } else {
      forEachPatternIn(expr, (pattern) => forEachPattern(pattern, visitPattern));
      forEachSubexpr(expr, visit);
    }
  };
  visit(root);
}

function problemWith(value: LiteralValue, ty: Ty, span: Span): string | null {
  const doesNotFit = (): string => `the literal \`${snippet(span)}\` does not fit into the type \`${showTy(ty)}\``;
  if (typeof value === 'number') return Number.isFinite(value) ? null : `${doesNotFit()}, and would be infinite`;
  if (typeof value !== 'bigint' || ty.kind !== 'int') return null;
  const [min, max] = intRange(ty);
  return value < min || value > max ? `${doesNotFit()} whose range is \`${min}..=${max}\`` : null;
}
