// A call of a built-in macro, and the reading of its arguments.
import type { Expr, MacroCall } from '../../syntax/ast.ts';
import type { Parser } from '../../syntax/parser.ts';
import type { Builder } from '../build.ts';
import { expandExpr } from '../expand.ts';
import type { MacroScope } from '../scope.ts';

export interface BuiltinCall {
  name: string;
  call: MacroCall;
  /** At the arguments. */
  p: Parser;
  build: Builder;
  scope: MacroScope;
}

/** Expands an argument whose value the macro needs now. */
export function expandEagerly(argument: Expr, scope: MacroScope): Expr {
  let expr = argument;
  while (expr.kind === 'macro') {
    const definition = scope.findMacro(expr.call.path);
    expr = definition ? expandExpr(definition, expr.call, scope) : { kind: 'error', span: expr.span };
  }
  return expr;
}
