// Resolves the names in expressions and blocks, expanding the macro calls among them.
import { expandExpr } from '../../expand/index.ts';
import type * as ast from '../../syntax/ast.ts';
import type { AnonConstDef, Def } from '../defs.ts';
import { defBase } from '../items/define.ts';
import { setSite, siteOf, stateOf, type Barrier } from '../names/scopes.ts';
import { prepareStatements } from './block-items.ts';
import type { Context } from './context.ts';
import { resolveFully } from './items.ts';
import { enterJumpTarget, visitJump } from './jumps.ts';
import { visitPath } from './paths.ts';
import { bindPatterns } from './patterns.ts';
import { visitGenericArgs, visitType } from './types.ts';

/** `N` or `{ N }`: the one way in which a constant in a type may use a generic parameter. */
function isBareName(expr: ast.Expr): boolean {
  if (expr.kind === 'path') return !expr.path.qself && expr.path.segments.length === 1 && !expr.path.segments[0].args;
  const only = expr.kind === 'block' && expr.block.statements.length === 1 ? expr.block.statements[0] : null;
  return only?.kind === 'expr' && !only.semicolon && only.expr.kind === 'path' && isBareName(only.expr);
}

export function visitAnonConst(cx: Context, node: ast.AnonConst, role: AnonConstDef['role'], barrier: Barrier): void {
  const { owner } = cx;
  while (node.expr.kind === 'macro') cx.expandInPlace<ast.Expr>(node.expr, node.expr.call, expandExpr);
  node.def = { kind: 'anonConst', ...defBase('{constant}', owner, node.expr.span, [], null), node, role };
  if (!cx.crate.isLibrary) cx.crate.defs.push(node.def);
  cx.scoped(() => {
    cx.pushBarrier(role !== 'discriminant' && isBareName(node.expr) ? 'constBlock' : barrier);
    cx.jump = { kind: 'none' };
    visitExpr(cx, node.expr);
  });
}

function visitStatement(cx: Context, statement: ast.Statement): void {
  if (statement.kind === 'expr') {
    visitExpr(cx, statement.expr);
  } else if (statement.kind === 'let') {
    if (statement.type) visitType(cx, statement.type);
    if (statement.init) visitExpr(cx, statement.init);
    if (statement.otherwise) visitBlock(cx, statement.otherwise);
    bindPatterns(cx, [statement.pattern], 'let binding');
  }
}

function visitLocalItem(cx: Context, def: Def): void {
  if (def.kind === 'macro') cx.rib = { kind: 'macro', definition: def.node, outer: cx.rib };
  // It cannot use the variables declared before it, but has to find them to say so.
  setSite(def, { ...siteOf(def), rib: cx.rib });
  if (cx.crate.isLibrary) stateOf(cx.crate).localDefs.push(def);
  else resolveFully(def);
}

export function visitBlock(cx: Context, block: ast.Block): void {
  const { rib, container, macros } = cx;
  if (block.statements.some(({ kind }) => kind === 'item' || kind === 'macro')) {
    for (const prepared of prepareStatements(cx, block)) {
      cx.macros = prepared.macros;
      visitStatement(cx, prepared.statement);
      for (const def of prepared.defs) visitLocalItem(cx, def);
    }
  } else {
    for (const statement of block.statements) visitStatement(cx, statement);
  }
  cx.rib = rib;
  cx.container = container;
  cx.macros = macros;
}

function visitAll(cx: Context, ...exprs: (ast.Expr | null)[]): void {
  for (const expr of exprs) if (expr) visitExpr(cx, expr);
}

/** The expressions that open a scope. */
function visitScoped(cx: Context, expr: ast.Expr): void {
  switch (expr.kind) {
    case 'block':
      if (expr.label) enterJumpTarget(cx, expr.label, { kind: 'block' });
      return visitBlock(cx, expr.block);
    case 'loop':
      enterJumpTarget(cx, expr.label, { kind: 'loop', keyword: 'loop' });
      return visitBlock(cx, expr.body);
    case 'while':
      enterJumpTarget(cx, expr.label, { kind: 'loop', keyword: 'while' });
      cx.jump = { kind: 'condition' };
      visitExpr(cx, expr.condition);
      cx.jump = { kind: 'loop', keyword: 'while' };
      return visitBlock(cx, expr.body);
    case 'for':
      visitExpr(cx, expr.iterable);
      bindPatterns(cx, [expr.pattern], 'for binding');
      enterJumpTarget(cx, expr.label, { kind: 'loop', keyword: 'for' });
      return visitBlock(cx, expr.body);
    case 'closure': {
      for (const param of expr.params) if (param.type) visitType(cx, param.type);
      if (expr.output) visitType(cx, expr.output);
      cx.rib = { kind: 'closure', outer: cx.rib };
      cx.jump = { kind: 'closure', span: expr.headSpan };
      const patterns = expr.params.map((param) => param.pattern);
      bindPatterns(cx, patterns, 'function parameter');
      return visitExpr(cx, expr.body);
    }
  }
}

export function visitExpr(cx: Context, expr: ast.Expr): void {
  const { rib } = cx;
  switch (expr.kind) {
    case 'path':
      return visitPath(cx, expr.path, 'value');
    case 'paren':
      return visitExpr(cx, expr.inner);
    case 'tuple':
    case 'array':
      for (const element of expr.elements) visitExpr(cx, element);
      return;
    case 'repeat':
      visitExpr(cx, expr.element);
      return visitAnonConst(cx, expr.length, 'count', 'repeatLength');
    case 'struct':
      visitPath(cx, expr.path, 'struct');
      for (const field of expr.fields) visitExpr(cx, field.value);
      return visitAll(cx, expr.base === 'rest' ? null : expr.base);
    case 'call':
      if (expr.callee.kind === 'path') visitPath(cx, expr.callee.path, 'callee');
      else visitExpr(cx, expr.callee);
      for (const arg of expr.args) visitExpr(cx, arg);
      return;
    case 'methodCall':
      visitExpr(cx, expr.receiver);
      expr.method.scope = cx.scope();
      if (expr.method.args) visitGenericArgs(cx, expr.method.args);
      for (const arg of expr.args) visitExpr(cx, arg);
      return;
    case 'field':
      if (!cx.crate.isLibrary) expr.ident.scope = cx.scope();
      return visitExpr(cx, expr.base);
    case 'index':
      return visitAll(cx, expr.base, expr.index);
    case 'unary':
    case 'borrow':
    case 'try':
      return visitExpr(cx, expr.operand);
    case 'binary':
      visitExpr(cx, expr.left);
      return visitExpr(cx, expr.right);
    case 'assign':
    case 'assignOp':
      return visitAll(cx, expr.target, expr.value);
    case 'cast':
      visitExpr(cx, expr.operand);
      return visitType(cx, expr.type);
    case 'range':
      return visitAll(cx, expr.start, expr.end);
    case 'constBlock':
      return visitAnonConst(cx, expr.value, 'block', 'constBlock');
    case 'if':
      visitExpr(cx, expr.condition);
      visitBlock(cx, expr.then);
      cx.rib = rib;
      return visitAll(cx, expr.otherwise);
    case 'let':
      visitExpr(cx, expr.scrutinee);
      return bindPatterns(cx, [expr.pattern], 'let binding');
    case 'match':
      visitExpr(cx, expr.scrutinee);
      for (const arm of expr.arms) {
        bindPatterns(cx, [arm.pattern], 'match binding');
        visitAll(cx, arm.guard, arm.body);
        cx.rib = rib;
      }
      return;
    case 'block':
    case 'loop':
    case 'while':
    case 'for':
    case 'closure':
      return cx.scoped(() => visitScoped(cx, expr));
    case 'break':
      visitJump(cx, expr);
      return visitAll(cx, expr.value);
    case 'continue':
      return visitJump(cx, expr);
    case 'return':
      return visitAll(cx, expr.value);
    case 'macro':
      cx.expandInPlace<ast.Expr>(expr, expr.call, expandExpr);
      return visitExpr(cx, expr);
  }
}
