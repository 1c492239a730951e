// `unreachable_code`: the first statement of a body that follows one which never ends.
import type { Sink } from '../../diagnostics/report.ts';
import type { Body, Expr } from '../thir.ts';
import { forEachSubexpr } from '../walk.ts';

const neverEnds = (expr: Expr | null) => expr?.kind === 'neverToAny' || expr?.ty.kind === 'never';

export function lintUnreachable({ value }: Body, sink: Sink): void {
  let isOver = false;
  const visit = (expr: Expr): void => {
    if (expr.kind !== 'block') {
      // rustc blames what uses such a value, and then nothing after it.
      const isBranching = ['if', 'match', 'loop', 'closure', 'neverToAny'].includes(expr.kind);
      return forEachSubexpr(expr, (inner) => {
        visit(inner);
        isOver ||=
          neverEnds(inner) &&
          (!isBranching ||
            ('condition' in expr && inner === expr.condition) ||
            ('scrutinee' in expr && inner === expr.scrutinee));
      });
    }
    const { statements, tail } = expr.block;
    statements.forEach((statement, index) => {
      const done = statement.kind === 'expr' ? statement.expr : statement.init;
      if (done) visit(done);
      const next = statements.at(index + 1) ?? tail;
      if (isOver || !done || !next || !neverEnds(done)) return;
      isOver = true;
      const what = next === tail ? 'expression' : 'statement';
      const secondary = [{ span: done.span, message: 'any code following this expression is unreachable' }];
      sink.lint('unreachable_code', {
        message: `unreachable ${what}`,
        span: next.span,
        label: `unreachable ${what}`,
        secondary,
      });
    });
    if (tail) visit(tail);
  };
  visit(value);
}
