// The lints that read a typed body.
import type { Body } from '../thir.ts';
import { forEachExpr } from '../tree-queries.ts';
import { lintLiterals } from './literals.ts';
import { lintMisusedCall } from './misused-calls.ts';
import { lintStatements } from './must-use.ts';
import { lintPointerUse } from './pointers.ts';
import { lintUnusedVariables } from './unused-variables.ts';

export function lintBody(body: Body): void {
  const { sink, isLibrary } = body.def.crate;
  if (body.hasErrors || isLibrary) return;
  lintUnusedVariables(body, sink);
  lintLiterals(body.value, sink);
  lintPointerUse(body, sink);
  forEachExpr(body.value, (expr) => {
    if (expr.kind === 'block') lintStatements(expr.block, sink);
    else if (expr.kind === 'call') lintMisusedCall(expr, sink);
  });
}
