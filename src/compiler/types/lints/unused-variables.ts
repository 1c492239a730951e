// `unused_variables`: variables whose value is never looked at.
import type { Sink } from '../../diagnostics/report.ts';
import type { Body, Expr, Variable } from '../thir.ts';
import { forEachSubexpr } from '../walk.ts';

export function lintUnusedVariables(body: Body, sink: Sink): void {
  const read = new Set<Variable>();
  const assigned = new Set<Variable>();
  const visit = (expr: Expr): void => {
    if (expr.kind === 'variable') read.add(expr.variable);
    else if ((expr.kind === 'assign' || expr.kind === 'assignOp') && expr.target.kind === 'variable') {
      assigned.add(expr.target.variable);
      visit(expr.value);
    } else forEachSubexpr(expr, visit);
  };
  visit(body.value);

  for (const variable of body.variables) {
    const { name, span } = variable;
    if (read.has(variable) || variable.synthetic || name.startsWith('_') || name === 'self') continue;
    sink.lint('unused_variables', {
      message: assigned.has(variable)
        ? `variable \`${name}\` is assigned to, but never used`
        : `unused variable: \`${name}\``,
      span,
      help: [`if that is meant, call it \`_${name}\``],
    });
  }
}
