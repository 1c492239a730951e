// Questions about typed patterns and bodies that several phases ask.
import type { BodyDef, FnDef, VariantDef } from '../resolve/defs.ts';
import { typeOf } from './items/index.ts';
import { showTy } from './print.ts';
import type { Expr, Pattern, Variable } from './thir.ts';
import { forEachSubexpr, forEachSubpattern } from './walk.ts';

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

/** Visits `expr` and everything inside it, closures included, parents first. */
export function forEachExpr(expr: Expr, visit: (expr: Expr) => void): void {
  const walk = (inner: Expr): void => {
    visit(inner);
    forEachSubexpr(inner, walk);
  };
  walk(expr);
}

/** Visits `pattern` and everything inside it, parents first. */
export function forEachPattern(pattern: Pattern, visit: (pattern: Pattern) => void): void {
  visit(pattern);
  forEachSubpattern(pattern, (inner) => forEachPattern(inner, visit));
}

/** The function that a call names, if it names one. */
export function calledFn(expr: Expr): FnDef | null {
  const ty = expr.kind === 'call' && expr.callee.kind === 'fnItem' ? expr.callee.ty : null;
  return ty?.kind === 'fnDef' && ty.def.kind === 'fn' ? ty.def : null;
}

/** The expression as the reader wrote it, without the borrows, dereferences and coercions put around it. */
export function withoutAdjustments(expr: Expr): Expr {
  if (!('operand' in expr) || expr.kind === 'unary') return expr;
  const { span, operand } = expr;
  const isImplicit = 'implicit' in expr ? expr.implicit : span.lo === operand.span.lo && span.hi === operand.span.hi;
  return isImplicit ? withoutAdjustments(operand) : expr;
}

/** `Box::new`, `List::push`, `main`. */
export function functionName(def: BodyDef | VariantDef): string {
  if (def.parent?.kind !== 'impl') return def.name;
  const owner = typeOf(def.parent);
  if (owner.kind === 'adt') return `${owner.def.name}::${def.name}`;
  return def.crate.isLibrary || owner.kind === 'param' ? def.name : `${showTy(owner)}::${def.name}`;
}
