// `=`, with destructuring assignment rewritten as a `let` and plain assignments.
import type { Span } from '../../diagnostics/span.ts';
import type { Binding } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { BOOL, UNIT } from '../make.ts';
import type { Expr } from '../thir.ts';
import { markMutable } from './autoderef.ts';
import { checkBlock } from './blocks.ts';
import type { Checker } from './checker.ts';
import { type Expectation, expectedType } from './expectation.ts';
import { checkCoercible, checkExpr, withoutParens } from './expr.ts';
import { reportTypesDiffer } from './mismatch.ts';
import { reportNotAssignable } from './operators.ts';
import { HIDDEN_NAME } from './patterns/pattern.ts';
import { isPlace } from './places.ts';

export function checkAssign(c: Checker, node: ast.ExprOf<'assign'>, expected: Expectation): Expr {
  const { span } = node;
  if (expectedType(c, expected) === BOOL) {
    checkExpr(c, node.target);
    checkExpr(c, node.value);
    reportTypesDiffer(c, BOOL, UNIT, span, { help: ['`=` assigns; to compare, write `==`'] });
    return c.poisoned(span);
  }
  if (destructures(node.target)) return checkBlock(c, desugar(node), null);
  const target = checkExpr(c, node.target);
  markMutable(c, target);
  const value = checkCoercible(c, node.value, target.ty);
  if (!isPlace(node.target)) reportNotAssignable(c, 'E0070', target.span, node.opSpan);
  c.requireSized(target.ty, target.span, 'the left-hand-side of an assignment must have a statically known size');
  return { kind: 'assign', ty: UNIT, span, target, value };
}

function namesConstructor(node: ast.Expr): node is ast.ExprOf<'path'> {
  const resolved = node.kind === 'path' ? node.path.resolved : undefined;
  if (resolved?.res?.kind === 'self') return resolved.unresolved === 0;
  return resolved?.res?.kind === 'def' && resolved.res.def.kind === 'variant';
}

function destructures(target: ast.Expr): boolean {
  const node = withoutParens(target);
  if (node.kind === 'call') return namesConstructor(node.callee);
  return (
    ['tuple', 'array', 'struct', 'underscore'].includes(node.kind) ||
    namesConstructor(node) ||
    (node !== target && isRest(node))
  );
}

function isRest(node: ast.Expr): boolean {
  return node.kind === 'range' && !node.start && !node.end;
}

function desugar({ target, value, span, opSpan }: ast.ExprOf<'assign'>): ast.Block {
  const assignments: ast.Statement[] = [];
  const bind = (place: ast.Expr, at: Span): ast.Pattern => {
    const ident: ast.Ident = { name: HIDDEN_NAME, span: at };
    const binding: Binding = { ident };
    ident.binding = binding;
    const resolved = { res: { kind: 'local', binding }, unresolved: 0 } as const;
    const path: ast.Path = { root: 'relative', qself: null, segments: [{ ident, args: null }], span: at, resolved };
    const expr: ast.Expr = { kind: 'assign', span: at, target: place, value: { kind: 'path', span: at, path }, opSpan };
    assignments.push({ kind: 'expr', span, expr, semicolon: true });
    return { kind: 'binding', span: at, ident, byRef: null, mutable: false, subpattern: null };
  };
  const element = (node: ast.Expr): ast.Pattern => (isRest(node) ? { kind: 'rest', span: node.span } : toPattern(node));
  const toPattern = (outer: ast.Expr): ast.Pattern => {
    const node = withoutParens(outer);
    const at = node.span;
    if (!destructures(outer)) return bind(node, at);
    switch (node.kind) {
      case 'tuple':
        return { kind: 'tuple', span: at, elements: node.elements.map(element) };
      case 'array':
        return { kind: 'slice', span: at, elements: node.elements.map(element) };
      case 'range':
        return { kind: 'tuple', span: at, elements: [element(node)] };
      case 'path':
        return { kind: 'path', span: at, path: node.path };
      case 'struct': {
        const fields = node.fields.map((field) => ({
          ident: field.ident,
          pattern: toPattern(field.value),
          shorthand: false,
          span: field.span,
        }));
        return { kind: 'struct', span: at, path: node.path, fields, hasRest: node.base !== null };
      }
      default:
        if (node.kind !== 'call' || node.callee.kind !== 'path') return { kind: 'wild', span: at };
        return { kind: 'tupleStruct', span: at, path: node.callee.path, elements: node.args.map(element) };
    }
  };
  const split: ast.Statement = {
    kind: 'let',
    span,
    pattern: toPattern(target),
    type: null,
    init: value,
    otherwise: null,
  };
  return { statements: [split, ...assignments], isUnsafe: false, span };
}
