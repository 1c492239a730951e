// The expressions that operators apply to.
import type { Span } from '../../diagnostics/span.ts';
import type { Expr, FieldInit, Ident, Param, Path } from '../ast.ts';
import { isIdentifier } from '../keywords.ts';
import { decodeLiteral } from '../literals.ts';
import type { Parser } from '../parser.ts';
import { spells } from '../tokens.ts';
import { attributed } from './attributes.ts';
import { parseBlockExpr, parseIf, parseJump, parseLabelled, parseLet, parseLoop, parseMatch } from './control.ts';
import { expectOperator, operandPosition, parseElement, parseExpr, parseExprAt, type Position } from './expressions.ts';
import { parseBinder } from './generics.ts';
import { atPath, parseMacroCall, parsePath, simplePath } from './paths.ts';
import { parseSinglePattern } from './patterns.ts';
import { parseBlock } from './statements.ts';
import { parseResultType, parseType } from './types.ts';

export function atLiteral(p: Parser): boolean {
  return p.token.kind === 'literal' || p.at('true') || p.at('false') || p.at('$literal');
}

/** A literal, perhaps negated. */
export function parseLiteralExpr(p: Parser): Expr {
  const { token, span } = p;
  if (p.at('$literal') || p.at('$expr') || p.at('$expr_2021')) return p.fragment(parseLiteralExpr);
  if (p.at('-') && !p.peekIs('-')) {
    p.bump();
    return { kind: 'unary', op: '-', operand: parseLiteralExpr(p), span: p.since(span) };
  }
  if (p.skip('true') || p.skip('false'))
    return { kind: 'literal', literal: { kind: 'bool', value: token.text === 'true' }, span };
  if (token.kind !== 'literal') return p.fail({ message: `unexpected token: ${p.found}`, span });
  p.bump();
  const literal = decodeLiteral(token, p.inactive || p.muted ? null : p.session.sink);
  if (literal?.kind === 'float' && (literal.suffix === 'f16' || literal.suffix === 'f128')) {
    p.gateUnsupported(literal.suffix, `the type \`${literal.suffix}\` is unstable`, span);
    return { kind: 'error', span };
  }
  return literal ? { kind: 'literal', literal, span } : { kind: 'error', span };
}

export function parsePrimary(p: Parser, position: Position): Expr {
  const start = p.span;
  if (p.token.kind === 'literal') return parseLiteralExpr(p);
  if (p.token.kind === 'lifetime') return parseLabelled(p);
  if (atPath(p) && (!p.at('$ty') || p.peekIs('::'))) {
    return parseAfterPath(p, parsePath(p, 'expr'), start, position);
  }
  switch (p.text) {
    case '$expr':
    case '$expr_2021':
      return p.fragment(parseExpr);
    case '$literal':
    case 'true':
    case 'false':
      return parseLiteralExpr(p);
    case '(':
      return p.inside('(', () => parseParenthesized(p, start));
    case '[':
      return p.inside('[', () => parseArray(p, start));
    case '{':
    case '$block':
      return parseBlockExpr(p, null, start);
    case 'unsafe': {
      p.bump();
      if (p.at('$block')) p.error({ message: 'cannot use a `block` macro fragment here', span: p.span });
      const block = parseBlock(p);
      const span = p.since(start);
      p.lint('unsafe_code', { message: 'usage of an `unsafe` block', span }, 'allow');
      return { kind: 'block', block: { ...block, isUnsafe: true, span }, label: null, span };
    }
    case 'const':
      p.bump();
      return { kind: 'constBlock', value: { expr: parseBlockExpr(p, null, p.span) }, span: p.since(start) };
    case 'if':
      return parseIf(p);
    case 'match':
      return parseMatch(p);
    case 'for':
      if (!p.peekIs('<') || (p.peek(2).kind !== 'lifetime' && !p.peekIs('>', 2))) return parseLoop(p, null, start);
      parseBinder(p);
      p.gateUnsupported('closure_lifetime_binder', '`for<...>` binders for closures are experimental', p.since(start));
      return parseClosure(p, position);
    case 'loop':
    case 'while':
      return parseLoop(p, null, start);
    case 'break':
    case 'continue':
    case 'return':
      return parseJump(p, position);
    case 'let':
      return parseLet(p, position);
    case '|':
    case '||':
    case 'move':
      return parseClosure(p, position);
    case '_':
      p.bump();
      return { kind: 'underscore', span: start };
    case 'async':
    case 'try':
    case 'gen':
    case 'yield':
    case 'become':
    case 'static':
      return parseUnimplemented(p, position);
  }
  if (p.at('.') && p.peek().kind === 'literal')
    p.fail({ message: 'float literals must have an integer part', span: start, help: ['write a `0` before the dot'] });
  return p.failExpecting('expression');
}

const UNSTABLE_KEYWORDS = new Map([
  ['try', ['try_blocks', '`try` expression is experimental']],
  ['gen', ['gen_blocks', 'gen blocks are experimental']],
  ['yield', ['coroutines', 'yield syntax is experimental']],
  ['static', ['coroutines', 'coroutine syntax is experimental']],
  ['become', ['explicit_tail_calls', '`become` expression is experimental']],
]);

function parseUnimplemented(p: Parser, position: Position): Expr {
  const { text, span } = p;
  if (text === 'try' && p.peekIs('!'))
    p.fail({ message: 'use of deprecated `try` macro', span, help: ['use the `?` operator'] });
  const takesBlock = text !== 'yield' && text !== 'become';
  if (takesBlock && !['{', '$block', 'move', '|', '||'].includes(p.peek().text)) p.failExpecting('expression');
  p.bump();
  const gate = UNSTABLE_KEYWORDS.get(text);
  if (gate) p.gateUnsupported(gate[0], gate[1], span);
  else p.unsupported('`async` blocks and closures', span);
  p.skip('move');
  if (takesBlock) p.nested(parsePrimary, operandPosition(position));
  else if (!p.atEnd && !p.at(';')) parseExpr(p);
  return { kind: 'error', span: p.since(span) };
}

function parseParenthesized(p: Parser, span: Span): Expr {
  if (p.atEnd) return { kind: 'tuple', elements: [], span };
  const first = parseElement(p);
  if (!p.eat(',') && first) return { kind: 'paren', inner: first, span };
  const rest = p.commaList(parseElement);
  return { kind: 'tuple', elements: first ? [first, ...rest] : rest, span };
}

function parseArray(p: Parser, span: Span): Expr {
  const first = p.atEnd ? null : parseElement(p);
  if (first && p.eat(';')) return { kind: 'repeat', element: first, length: { expr: parseExpr(p) }, span };
  const rest = p.eat(',') ? p.commaList(parseElement) : [];
  return { kind: 'array', elements: first ? [first, ...rest] : rest, span };
}

function parseAfterPath(p: Parser, path: Path, start: Span, position: Position): Expr {
  if (p.at('!')) {
    const call = parseMacroCall(p, path);
    return { kind: 'macro', call, span: call.span };
  }
  if (!p.at('{') || (position.noStruct && !looksLikeFields(p))) return { kind: 'path', path, span: path.span };
  const struct: Expr = { kind: 'struct', path, ...p.inside('{', parseFieldInits), span: p.since(start) };
  if (position.noStruct)
    p.error({
      message: 'struct literals are not allowed here',
      span: struct.span,
      help: ['put the struct literal in parentheses'],
    });
  return struct;
}

/** `{ name: …` and `{ name, …` cannot start a block. */
function looksLikeFields({ token }: Parser): boolean {
  if (token.kind !== 'group' || token.trees.length < 2) return false;
  const [first, second] = token.trees;
  return isIdentifier(first) && (spells(second, ',') || spells(second, ':'));
}

export function parseFieldName(p: Parser): Ident {
  const { kind, text, span } = p.token;
  if (kind !== 'literal' || !/^\d+$/.test(text)) return p.ident();
  p.bump();
  return { name: text, span };
}

function parseFieldInits(p: Parser): { fields: FieldInit[]; base: Expr | 'rest' | null } {
  let base: Expr | 'rest' | null = null;
  const fields = p.commaList(() => {
    const start = p.span;
    if (!p.skip('..')) return attributed(p, 'field', parseFieldInit);
    base = p.atEnd ? 'rest' : parseExpr(p);
    if (p.at(','))
      p.fail({
        message: 'cannot use a comma after the base struct',
        span: p.since(start),
        notes: ['the base struct must always be the last field'],
      });
    return null;
  });
  return { fields, base };
}

function parseFieldInit(p: Parser): FieldInit {
  const start = p.span;
  if (p.peekIs('='))
    p.fail({
      message: 'expected `:`, found `=`',
      span: p.peek().span,
      help: ['a field is given its value with a colon'],
    });
  if (!p.peekIs(':')) {
    const ident = p.ident();
    p.alsoExpected(':');
    return { ident, value: { kind: 'path', path: simplePath({ ...ident }), span: start }, span: start };
  }
  const ident = parseFieldName(p);
  p.bump();
  const value = parseExpr(p);
  if (!p.atEnd && !p.at(',')) expectOperator(p);
  return { ident, value, span: p.since(start) };
}

function parseClosureParam(p: Parser): Param {
  const start = p.span;
  const pattern = parseSinglePattern(p);
  return { pattern, type: p.eat(':') ? parseType(p) : null, span: p.since(start) };
}

function parseClosure(p: Parser, position: Position): Expr {
  const start = p.span;
  const isMove = p.skip('move');
  const params: Param[] = [];
  if (!p.eat('||')) {
    p.expect('|');
    while (!p.eatLeading('|')) {
      const param = attributed(p, 'parameter', parseClosureParam);
      if (param) params.push(param);
      if (p.eatLeading('|')) break;
      p.expect(',');
    }
  }
  const output = p.skip('->') ? parseResultType(p) : null;
  const headSpan = p.since(start);
  const body = output ? parseBlockExpr(p, null, p.span) : parseExprAt(p, operandPosition(position));
  return { kind: 'closure', isMove, params, output, body, headSpan, span: p.since(start) };
}
