// Prints an expression as a failed `assert!` shows it, with rustc's spacing and not the reader's.
import { snippet, type Span } from '../../diagnostics/span.ts';
import type { Expr, Path } from '../../syntax/ast.ts';
import { PRECEDENCE } from '../../syntax/grammar/expressions.ts';
import { printOnOneLine } from './tokens.ts';

const PREFIX = 13;
const POSTFIX = 14;

const asWritten = (span: Span) => snippet(span).replace(/\s+/g, ' ');
const list = (elements: Expr[]) => elements.map(printExpr).join(', ');

function printPath(path: Path): string {
  const isPlain = !path.qself && path.root === 'relative' && path.segments.every((segment) => !segment.args);
  return isPlain ? path.segments.map((segment) => segment.ident.name).join('::') : asWritten(path.span);
}

function precedenceOf(expr: Expr): number {
  if (expr.kind === 'unary' || expr.kind === 'borrow') return PREFIX;
  const op = expr.kind === 'binary' ? expr.op : expr.kind === 'cast' ? 'as' : expr.kind === 'range' ? '..' : '';
  return PRECEDENCE.get(op) ?? POSTFIX;
}

/** An operand that came from a macro's fragment has no parentheses of its own. */
function operand(expr: Expr, atLeast: number): string {
  return precedenceOf(expr) < atLeast ? `(${printExpr(expr)})` : printExpr(expr);
}

export function printExpr(expr: Expr): string {
  switch (expr.kind) {
    case 'literal':
      return snippet(expr.span);
    case 'path':
      return printPath(expr.path);
    case 'paren':
      return `(${printExpr(expr.inner)})`;
    case 'tuple':
      return `(${list(expr.elements)}${expr.elements.length === 1 ? ',' : ''})`;
    case 'array':
      return `[${list(expr.elements)}]`;
    case 'call':
      return `${operand(expr.callee, POSTFIX)}(${list(expr.args)})`;
    case 'methodCall': {
      const { ident, args } = expr.method;
      return `${operand(expr.receiver, POSTFIX)}.${ident.name}${args ? `::${asWritten(args.span)}` : ''}(${list(expr.args)})`;
    }
    case 'field':
      return `${operand(expr.base, POSTFIX)}.${expr.ident.name}`;
    case 'index':
      return `${operand(expr.base, POSTFIX)}[${printExpr(expr.index)}]`;
    case 'try':
      return `${operand(expr.operand, POSTFIX)}?`;
    case 'unary':
      return expr.op + operand(expr.operand, PREFIX);
    case 'borrow':
      return `&${expr.raw ? 'raw ' : ''}${expr.mutable ? 'mut ' : expr.raw ? 'const ' : ''}${operand(expr.operand, PREFIX)}`;
    case 'binary':
      return `${operand(expr.left, precedenceOf(expr))} ${expr.op} ${operand(expr.right, precedenceOf(expr) + 1)}`;
    case 'cast':
      return `${operand(expr.operand, precedenceOf(expr))} as ${asWritten(expr.type.span)}`;
    case 'range':
      return `${expr.start ? printExpr(expr.start) : ''}${expr.inclusive ? '..=' : '..'}${expr.end ? printExpr(expr.end) : ''}`;
    case 'closure':
      return `${asWritten(expr.headSpan)} ${printExpr(expr.body)}`;
    case 'macro':
      return `${printPath(expr.call.path)}!${printOnOneLine([expr.call.body])}`;
    default:
      return asWritten(expr.span);
  }
}
