// Questions about typed patterns that several phases ask.
import type { Pattern, Variable } from './thir.ts';
import { forEachSubpattern } from './walk.ts';

/** In the order of their declaration, which for an or-pattern is that of its first alternative. */
export function patternVariables(pattern: Pattern): Variable[] {
  const variables: Variable[] = [];
  const visit = (inner: Pattern): void => {
    if (inner.kind === 'or') return visit(inner.alternatives[0]);
    forEachSubpattern(inner, visit);
    if (inner.kind === 'binding') variables.push(inner.variable);
  };
  visit(pattern);
  return variables;
}
