// Blocks and their statements.
import { lastCharacter } from '../../diagnostics/span.ts';
import type { Attribute, Block, Expr, Statement } from '../ast.ts';
import { isIdentifier, isPathSegment } from '../keywords.ts';
import type { Parser } from '../parser.ts';
import { checkAttributes } from '../checks/attributes.ts';
import { attributed, parseInnerAttributes } from './attributes.ts';
import { continueExpr, expectOperator, isBlockLike, parseExpr, parseExprAt, STATEMENT } from './expressions.ts';
import { atItem, MODULE, parseItemAfterAttributes } from './items.ts';
import { parseMacroCall, parsePath } from './paths.ts';
import { parsePattern } from './patterns.ts';
import { parseType } from './types.ts';

/** Inner attributes are added to `owner`, where the block is a function's body. */
export function parseBlock(p: Parser, owner?: Attribute[]): Block {
  if (p.at('$block')) return p.fragment(() => parseBlock(p));
  const { span } = p;
  if (!p.at('{')) p.failExpecting('`{`');
  return p.inside('{', () => {
    const inner = parseInnerAttributes(p, owner ? null : 'expression', span);
    owner?.push(...inner);
    return { statements: parseStatements(p), isUnsafe: false, span };
  });
}

/** Up to the end of the group. A statement with a syntax error becomes an error expression. */
export function parseStatements(p: Parser): Statement[] {
  const statements: Statement[] = [];
  while (!p.atEnd) {
    if (p.skip(';')) continue;
    const { span, position } = p;
    const statement = p.recover(parseFullStatement);
    if (statement) statements.push(statement);
    if (statement !== undefined) continue;
    statements.push({ kind: 'expr', expr: { kind: 'error', span }, semicolon: false, span });
    if (p.position === position) p.bump();
    while (!p.atEnd && !p.skip(';') && !(p.at('let') && p.startsLine())) p.bump();
  }
  return statements;
}

function parseFullStatement(p: Parser): Statement | null {
  return attributed(p, null, parseTerminatedStatement);
}

function parseTerminatedStatement(p: Parser, attrs: Attribute[]): Statement | null {
  const start = p.span;
  const isFragment = p.at('$stmt');
  const statement = parseBareStatement(p, attrs);
  if (!statement || statement.kind === 'item') return statement;
  if (statement.kind === 'let') {
    if (isFragment) p.skip(';');
    else if (!p.skip(';')) {
      if (statement.init) expectOperator(p);
      p.expectSemicolon();
    }
    statement.span = isFragment ? statement.span : p.since(start);
  } else if (p.skip(';')) {
    statement.semicolon = true;
    statement.span = p.since(start);
  } else if (statement.kind === 'expr' && !p.atEnd && !isBlockLike(statement.expr)) {
    if (!isFragment) {
      checkForeignStatement(p, statement.expr);
      expectOperator(p);
      p.expectSemicolon(true);
    }
    statement.semicolon = true;
  }
  return statement;
}

/** Declarations as other languages write them. */
function checkForeignStatement(p: Parser, expr: Expr): void {
  if (expr.kind !== 'path' || !isIdentifier(p.token) || p.startsLine()) return;
  const word = expr.path.segments[0].ident.name;
  if (word === 'var' || word === 'auto')
    p.fail({ message: 'invalid variable declaration', span: expr.span, help: ['write `let` to introduce a variable'] });
}

/** Without the `;` that ends it, as a macro's `stmt` fragment has it. */
export function parseBareStatement(p: Parser, attrs: Attribute[]): Statement | null {
  const start = p.span;
  if (p.at('$stmt')) return p.fragment(() => (p.skip(';') ? null : attributed(p, null, parseBareStatement)));
  if (atItem(p)) {
    const item = p.nested(() => parseItemAfterAttributes(p, attrs, MODULE), null);
    return item && { kind: 'item', item, span: item.span };
  }
  checkAttributes(p, attrs, 'statement');
  if (p.at('let')) return parseLetStatement(p);
  if (p.at('mut') && isIdentifier(p.peek()))
    p.fail({ message: 'invalid variable declaration', span: start, help: ['write `let mut`'] });
  let expr: Expr;
  if (atMacroCall(p)) {
    const call = parseMacroCall(p, parsePath(p, 'module'));
    const standsAlone = p.at(';') || p.atEndOfInput || (call.body.text === '{' && !p.at('.') && !p.at('?'));
    if (standsAlone) return { kind: 'macro', call, semicolon: false, span: call.span };
    expr = continueExpr(p, { kind: 'macro', call, span: call.span });
  } else expr = parseExprAt(p, STATEMENT);
  return { kind: 'expr', expr, semicolon: false, span: expr.span };
}

export function atMacroCall(p: Parser): boolean {
  if (p.at('$path')) return p.peekIs('!');
  let distance = p.at('::') ? 1 : 0;
  while (isPathSegment(p.peek(distance))) {
    if (!p.peekIs('::', distance + 1)) return p.peekIs('!', distance + 1);
    distance += 2;
  }
  return false;
}

function parseLetStatement(p: Parser): Statement {
  const start = p.bump().span;
  const isBare = p.token.kind !== 'group';
  const pattern = parsePattern(p);
  if (isBare && pattern.kind === 'or') {
    p.error({ message: '`let` bindings require top-level or-patterns in parentheses', span: pattern.span });
  }
  if (p.at(',') && !p.inactive)
    p.fail({ message: 'unexpected `,` in pattern', span: p.span, help: ['a tuple pattern needs parentheses'] });
  const type = p.eat(':') ? parseType(p) : null;
  // The variable outlives a mistake in its value, so that its uses are not reported too.
  const init = p.eat('=') ? (p.inactive ? parseExpr(p) : parseInitializer(p)) : null;
  let otherwise: Block | null = null;
  if (init && p.eat('else')) {
    checkLetElse(p, init);
    otherwise = p.nested(() => parseBlock(p), null);
  }
  return { kind: 'let', pattern, type, init, otherwise, span: p.since(start) };
}

function parseInitializer(p: Parser): Expr {
  const { span } = p;
  const init = p.recover(parseExpr);
  if (init) return init;
  while (!p.atEnd && !p.at(';') && !(p.at('let') && p.startsLine())) p.bump();
  p.abandonStatement();
  return { kind: 'error', span };
}

function checkLetElse(p: Parser, init: Expr): void {
  const help = ['put the expression in parentheses'];
  if (init.kind === 'binary' && (init.op === '&&' || init.op === '||') && init.span.hi === p.peek(-2).span.hi) {
    p.error({
      message: `a \`${init.op}\` expression cannot be directly assigned in \`let...else\``,
      span: init.span,
      help,
    });
  } else if (p.peekIs('{', -2)) {
    const message = 'right curly brace `}` before `else` in a `let...else` statement not allowed';
    p.error({ message, span: lastCharacter(p.peek(-2).span), help });
  }
}
