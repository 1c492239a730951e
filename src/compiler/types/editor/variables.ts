// Finds the variable that is named at a place in the reader's text.
import type { Span } from '../../diagnostics/span.ts';
import type { Body, Expr, Pattern, Variable } from '../thir.ts';
import { forEachPatternIn, forEachSubexpr, forEachSubpattern } from '../walk.ts';

export interface Mention {
  variable: Variable;
  span: Span;
}

export function variableAt(body: Body, offset: number): Mention | null {
  let found: Mention | null = null;
  const consider = (variable: Variable, span: Span) => {
    if (!variable.synthetic && !span.file.isLibrary && span.lo <= offset && offset <= span.hi)
      found ??= { variable, span };
  };
  const visitPattern = (pattern: Pattern) => {
    if (pattern.kind === 'binding')
      consider(pattern.variable, pattern.subpattern ? pattern.variable.span : pattern.span);
    forEachSubpattern(pattern, visitPattern);
  };
  const visit = (expr: Expr) => {
    if (expr.kind === 'variable') consider(expr.variable, expr.span);
    forEachPatternIn(expr, visitPattern);
    forEachSubexpr(expr, visit);
  };
  for (const { pattern } of body.params) visitPattern(pattern);
  visit(body.value);
  // An error may have cost the tree a part that declared it.
  for (const variable of body.variables) consider(variable, variable.span);
  return found;
}
