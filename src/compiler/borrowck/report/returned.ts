// Where rustc points when a returned reference is at fault. It borrows the result of some `if`s and `match`es again,
// and then blames the whole of that expression, not the branch.
import { encloses, type Span } from '../../diagnostics/span.ts';
import { typedBody } from '../../types/infer/index.ts';
import { fnSig } from '../../types/items/index.ts';
import type { Body, Expr } from '../../types/thir.ts';
import { forEachSubexpr } from '../../types/walk.ts';
import type { Subject } from '../subject.ts';

function withoutReborrow(expr: Expr): Expr {
  const isReborrow = expr.kind === 'borrow' && expr.implicit && expr.operand.kind === 'deref';
  return isReborrow && expr.operand.kind === 'deref' ? withoutReborrow(expr.operand.operand) : expr;
}

/** The value of the innermost `return` around `span`, or else `root`. */
function returnedAround(root: Expr, span: Span): Expr {
  let found = root;
  const visit = (expr: Expr): void => {
    if (expr.kind === 'return' && expr.value && encloses(expr.value.span, span)) found = expr.value;
    forEachSubexpr(expr, visit);
  };
  visit(root);
  return found;
}

/** Whether a later arm leaves the type of its `match` just as it was declared, lifetime and all. */
function keepsDeclaredType({ def, params }: Body, arm: Expr): boolean {
  const expr = withoutReborrow(arm);
  if (expr.kind !== 'variable') return ['block', 'if', 'literal', 'neverToAny'].includes(expr.kind);
  const index = params.findIndex(({ pattern }) => pattern.kind === 'binding' && pattern.variable === expr.variable);
  return def.kind === 'fn' && index >= 0 && fnSig(def).inputs[index] === fnSig(def).output;
}

export function blamedReturn({ body }: Subject, span: Span): Span {
  const result = body.locals[0].ty;
  if (result.kind !== 'ref' || body.closure) return span;
  const typed = typedBody(body.owner);
  let expr: Expr | null | undefined = returnedAround(typed.value, span);
  while (expr && encloses(expr.span, span)) {
    expr = withoutReborrow(expr);
    if (expr.kind === 'block') {
      expr = expr.block.tail;
    } else if (expr.kind === 'if') {
      if (result.mutable) return expr.span;
      expr = encloses(expr.then.span, span) ? expr.then : expr.otherwise;
    } else if (expr.kind === 'match' && expr.origin === 'match') {
      if (result.mutable || !expr.arms.slice(1).every((arm) => keepsDeclaredType(typed, arm.body))) return expr.span;
      expr = expr.arms.find((arm) => encloses(arm.body.span, span))?.body;
    } else {
      break;
    }
  }
  return span;
}
