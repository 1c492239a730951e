// `unused_parens`, around the expressions that can never need them.
import type { Sink } from '../../diagnostics/report.ts';
import { snippet } from '../../diagnostics/span.ts';
import type * as ast from '../../syntax/ast.ts';
import { forEachNode } from '../items/syntax-walk.ts';

function lintAround(sink: Sink, expr: ast.Expr | null, place: string): void {
  if (expr?.kind !== 'paren' || expr.span.expansion || expr.inner.span.expansion) return;
  // Braces, jumps, closures, ranges and `let` may each read differently without them.
  if (
    /[{|#$\n]|\.\.|\b(let|return|break)\b/.test(snippet(expr.span).replaceAll('||', '')) ||
    expr.inner.kind === 'closure'
  )
    return;

  sink.lint('unused_parens', {
    message: `unnecessary parentheses around ${place}`,
    span: expr.span,
    help: ['remove these parentheses'],
  });
}

export function lintParentheses(root: ast.Expr, sink: Sink): void {
  // Most bodies can be passed over at a glance.
  if (!/(\b(if|while|match|in|return)|[=(,])\s*\(/.test(snippet(root.span))) return;
  forEachNode(root, (each) => {
    const node = each as ast.Expr | ast.Statement;
    if (!('span' in node) || node.span.expansion) return;
    if (node.kind === 'if' || node.kind === 'while') lintAround(sink, node.condition, `\`${node.kind}\` condition`);
    else if (node.kind === 'match') lintAround(sink, node.scrutinee, '`match` scrutinee expression');
    else if (node.kind === 'for') lintAround(sink, node.iterable, '`for` iterator expression');
    else if (node.kind === 'return') lintAround(sink, node.value, '`return` value');
    else if (node.kind === 'assign' || node.kind === 'assignOp') lintAround(sink, node.value, 'assigned value');
    else if (node.kind === 'let' && 'init' in node && !node.otherwise && node.pattern.kind !== 'tuple')
      lintAround(sink, node.init, 'assigned value');
    else if (node.kind === 'call' || node.kind === 'methodCall')
      for (const arg of node.args)
        lintAround(sink, arg, node.kind === 'call' ? 'function argument' : 'method argument');
  });
}
