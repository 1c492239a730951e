// The lints that read a typed body.
import { snippet } from '../../diagnostics/span.ts';
import type { Crate } from '../../resolve/defs.ts';
import { lintUnusedImports, resolveBody } from '../../resolve/index.ts';
import { paramEnv } from '../items/index.ts';
import type { Block, Body } from '../thir.ts';
import { needsDrop } from '../traits/contents.ts';
import { forEachExpr } from '../tree-queries.ts';
import { lintDeadCode } from './dead-code.ts';
import { lintDeprecated } from './deprecated.ts';
import { lintLiterals } from './literals.ts';
import { lintMisusedCall } from './misused-calls.ts';
import { lintStatements } from './must-use.ts';
import { lintItemNames, lintVariableNames } from './names.ts';
import { lintParentheses } from './parentheses.ts';
import { lintPointerUse } from './pointers.ts';
import { lintTextDirection } from './text-direction.ts';
import { lintUnreachable } from './unreachable.ts';
import { lintUnusedVariables } from './unused-variables.ts';

export function lintBody(body: Body): void {
  const { sink, isLibrary } = body.def.crate;
  if (body.hasErrors || isLibrary) return;
  lintUnusedVariables(body, sink);
  lintLiterals(body.value, sink);
  lintUnreachable(body, sink);
  lintVariableNames(body);
  const written = resolveBody(body.def);
  if (written && !sink.allows('unused_parens', body.def.span)) lintParentheses(written, sink);
  lintPointerUse(body, sink);
  forEachExpr(body.value, (expr) => {
    if (expr.kind === 'block') {
      lintStatements(expr.block, sink);
      lintPathStatements(expr.block, body);
    } else if (expr.kind === 'call') lintMisusedCall(expr, sink);
  });
}

/** The lints that look at a whole program. */
export function lintCrate(crate: Crate): void {
  lintTextDirection(crate);
  lintUnusedImports(crate);
  lintDeadCode(crate);
  lintDeprecated(crate);
  crate.defs.forEach(lintItemNames);
}

function lintPathStatements({ statements }: Block, { def }: Body): void {
  for (const each of statements) {
    if (each.kind !== 'expr' || each.expr.kind !== 'variable' || !/^\w+;$/.test(snippet(each.span))) continue;
    const effect = needsDrop(each.expr.ty, paramEnv(def)) ? 'drops value' : 'with no effect';
    def.crate.sink.lint('path_statements', { message: `path statement ${effect}`, span: each.span });
  }
}
