// `unused_variables`: variables whose value is never looked at.
import type { Sink } from '../../diagnostics/report.ts';
import { paramEnv } from '../items/index.ts';
import type { Block, Body, Expr, Variable } from '../thir.ts';
import { needsDrop } from '../traits/queries.ts';
import { patternVariables } from '../tree-queries.ts';
import type { ClosureDef } from '../ty.ts';
import { forEachSubexpr } from '../walk.ts';

export function lintUnusedVariables(body: Body, sink: Sink): void {
  const excused = new Set<Variable>();
  const assigned = new Set<Variable>();

  /** A destructor sees a value's fields, and what a closure writes may be read outside it. */
  const onlyWrittenTo = (target: Expr, closure: ClosureDef | null): Variable | null => {
    let root = target;
    while (root.kind === 'field') root = root.base;
    if (root.kind !== 'variable' || (root.variable.closure !== closure && !closure?.isMove)) return null;
    return root === target || !needsDrop(root.ty, paramEnv(body.def)) ? root.variable : null;
  };
  const visit = (expr: Expr, closure: ClosureDef | null): void => {
    if (expr.kind === 'variable') excused.add(expr.variable);
    if (expr.kind === 'block') for (const variable of unreachableVariables(expr.block)) excused.add(variable);
    if (expr.kind === 'assign' || expr.kind === 'assignOp') {
      const written = onlyWrittenTo(expr.target, closure);
      if (written) {
        assigned.add(written);
        return visit(expr.value, closure);
      }
    }
    forEachSubexpr(expr, (inner) => visit(inner, expr.kind === 'closure' ? expr.closure.def : closure));
  };
  visit(body.value, null);

  for (const variable of body.variables) {
    const { name, span } = variable;
    if (excused.has(variable) || variable.synthetic || name.startsWith('_') || name === 'self') continue;
    sink.lint('unused_variables', {
      message: assigned.has(variable)
        ? `variable \`${name}\` is assigned to, but never used`
        : `unused variable: \`${name}\``,
      span,
      help: [`if that is meant, call it \`_${name}\``],
    });
  }
}

function unreachableVariables({ statements }: Block): Variable[] {
  const diverges = (expr: Expr | null): boolean => expr?.kind === 'neverToAny' || expr?.ty.kind === 'never';
  const end = statements.findIndex((statement) =>
    diverges(statement.kind === 'expr' ? statement.expr : statement.init),
  );
  return end < 0
    ? []
    : statements.slice(end + 1).flatMap((each) => (each.kind === 'let' ? patternVariables(each.pattern) : []));
}
