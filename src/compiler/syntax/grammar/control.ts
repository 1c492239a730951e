// Blocks as expressions, branches, loops and jumps.
import { editionAtLeast, endOf, type Span } from '../../diagnostics/span.ts';
import type { Arm, Block, Expr, Ident } from '../ast.ts';
import { isReserved } from '../keywords.ts';
import type { Parser } from '../parser.ts';
import { attributed, parseInnerAttributes } from './attributes.ts';
import {
  atOperand,
  BEFORE_BLOCK,
  chainedLets,
  COMPARISON,
  CONDITION,
  expectOperator,
  GUARD,
  isBlockLike,
  operandPosition,
  parseExprAt,
  STATEMENT,
  type Position,
} from './expressions.ts';
import { parsePattern } from './patterns.ts';
import { parseBlock } from './statements.ts';

export function parseBlockExpr(p: Parser, label: Ident | null, start: Span): Expr {
  return { kind: 'block', block: parseBlock(p), label, span: p.since(start) };
}

function parseCondition(p: Parser): Expr {
  const condition = parseExprAt(p, CONDITION);
  if (condition.kind === 'let') return condition;
  for (const { span } of chainedLets(condition)) {
    if (!editionAtLeast(span, '2024')) p.reject({ message: 'let chains are only allowed in Rust 2024 or later', span });
  }
  return condition;
}

export function parseLet(p: Parser, position: Position): Expr {
  const start = p.span;
  if (!position.allowLet) {
    const notes = ['only supported directly in conditions of `if` and `while` expressions'];
    p.fail({ message: 'expected expression, found `let` statement', span: start, notes });
  }
  p.bump();
  const pattern = parsePattern(p);
  p.expect('=');
  return {
    kind: 'let',
    pattern,
    scrutinee: parseExprAt(p, operandPosition(position), COMPARISON),
    span: p.since(start),
  };
}

/** Past this many `else if`s, the rest of a chain is read as a `match`, which later phases walk without recursion. */
const LONGEST_NESTED_CHAIN = 50;

function parseGuarded(p: Parser): { condition: Expr; then: Block } {
  const start = p.bump().span;
  const condition = parseCondition(p);
  if (condition.kind === 'block' && !p.at('{') && !p.at('$block')) {
    p.fail({
      message: 'this `if` expression is missing a condition',
      span: endOf(start),
      label: 'expected condition here',
    });
  }
  return { condition, then: parseBlock(p) };
}

export function parseIf(p: Parser, links = 0): Expr {
  const start = p.span;
  if (links >= LONGEST_NESTED_CHAIN && atIfLikeGuard(p)) return parseChainAsMatch(p);
  const { condition, then } = parseGuarded(p);
  let otherwise: Expr | null = null;
  if (p.skip('else')) otherwise = parseElse(p, links + 1);
  return { kind: 'if', condition, then, otherwise, span: p.since(start) };
}

function parseElse(p: Parser, links: number): Expr {
  return p.at('if') ? p.nested(parseIf, links, 0.5) : parseBlockExpr(p, null, p.span);
}

/** Before 2024, the temporaries of an `if let` last through its `else`, and a guard's would not. */
function atIfLikeGuard(p: Parser): boolean {
  return p.at('if') && (!p.peekIs('let') || editionAtLeast(p.span, '2024'));
}

/** `match () { _ if a => { … } _ if b => { … } _ => { … } }` */
function parseChainAsMatch(p: Parser): Expr {
  const start = p.span;
  const unit = (): Expr => ({ kind: 'tuple', elements: [], span: start });
  const arms: Arm[] = [];
  const addArm = (guard: Expr | null, body: Expr) =>
    arms.push({ pattern: { kind: 'wild', span: body.span }, guard, body, span: body.span });
  let hasElse: boolean;
  do {
    const { condition, then } = parseGuarded(p);
    addArm(condition, { kind: 'block', block: then, label: null, span: then.span });
    hasElse = p.skip('else');
  } while (hasElse && atIfLikeGuard(p));
  addArm(null, hasElse ? parseElse(p, LONGEST_NESTED_CHAIN) : unit());
  return { kind: 'match', scrutinee: unit(), arms, span: p.since(start) };
}

function parseLabel(p: Parser): Ident {
  const { text, span } = p.bump();
  const isRaw = span.hi - span.lo > text.length;
  if (!isRaw && isReserved({ kind: 'word', text: text.slice(1), span }))
    p.error({ message: 'labels cannot use keyword names', span });
  return { name: text, span };
}

export function parseLabelled(p: Parser): Expr {
  const label = parseLabel(p);
  const hasColon = p.skip(':');
  const isLoop = p.at('loop') || p.at('while') || p.at('for');
  if (!isLoop && !p.at('{') && !p.at('$block')) {
    const help = hasColon ? [] : ['a character needs its closing quote, and a string goes in double quotes'];
    p.fail({ message: 'expected `while`, `for`, `loop` or `{` after a label', span: p.span, help });
  }
  if (!hasColon) p.error({ message: 'labeled expression must be followed by `:`', span: label.span });
  return isLoop ? parseLoop(p, label, label.span) : parseBlockExpr(p, label, label.span);
}

export function parseLoop(p: Parser, label: Ident | null, start: Span): Expr {
  const keyword = p.bump().text;
  const loop = parseLoopAfter(p, keyword, label, start);
  if (p.at('else') && !p.peekIs(';', 2))
    p.fail({ message: `\`${keyword}...else\` loops are not supported`, span: p.span });
  return loop;
}

function parseLoopAfter(p: Parser, keyword: string, label: Ident | null, start: Span): Expr {
  if (keyword === 'loop') return { kind: 'loop', body: parseBlock(p), label, span: p.since(start) };
  if (keyword === 'while')
    return { kind: 'while', condition: parseCondition(p), body: parseBlock(p), label, span: p.since(start) };
  const pattern = parsePattern(p);
  if (!p.skip('in'))
    p.fail({
      message: 'missing `in` in `for` loop',
      span: endOf(p.previous),
      help: ['write `for item in items { … }`'],
    });
  return {
    kind: 'for',
    pattern,
    iterable: parseExprAt(p, BEFORE_BLOCK),
    body: parseBlock(p),
    label,
    span: p.since(start),
  };
}

export function parseJump(p: Parser, position: Position): Expr {
  const { text, span: start } = p.bump();
  const label = text !== 'return' && p.token.kind === 'lifetime' && !p.peekIs(':') ? parseLabel(p) : null;
  if (text === 'continue') return { kind: 'continue', label, span: p.since(start) };
  const hasValue = atOperand(p, text === 'break' ? position : STATEMENT);
  const value = hasValue ? parseExprAt(p, operandPosition(text === 'break' ? position : STATEMENT)) : null;
  return text === 'break'
    ? { kind: 'break', label, value, span: p.since(start) }
    : { kind: 'return', value, span: p.since(start) };
}

export function parseMatch(p: Parser): Expr {
  const start = p.bump().span;
  const scrutinee = parseExprAt(p, BEFORE_BLOCK);
  const braces = p.span;
  if (!p.at('{')) expectOperator(p);
  const arms = p.inside('{', () => {
    parseInnerAttributes(p, 'expression', braces);
    const parsed: Arm[] = [];
    while (!p.atEnd) {
      const arm = p.recover(() => attributed(p, 'match arm', parseArm));
      if (arm) parsed.push(arm);
      if (arm !== undefined) continue;
      // An arm that matches anything keeps the lost ones from being missed.
      parsed.push({
        pattern: { kind: 'error', span: p.span },
        guard: null,
        body: { kind: 'error', span: p.span },
        span: p.span,
      });
      p.skipToEnd();
    }
    return parsed;
  });
  return { kind: 'match', scrutinee, arms, span: p.since(start) };
}

function parseArm(p: Parser): Arm {
  const start = p.span;
  const pattern = parsePattern(p);
  const guard = p.eat('if') ? parseExprAt(p, GUARD) : null;
  if (p.atEnd) p.fail({ message: '`match` arm with no body', span: p.since(start) });
  if (p.at(','))
    p.fail({
      message: 'unexpected `,` in pattern',
      span: p.span,
      help: ['a tuple needs parentheses, and alternatives are separated by `|`'],
    });
  if (!p.eat('=>'))
    p.unexpected(false, p.at('->') || p.at('=') || p.at(':') ? ["an arm's pattern is followed by `=>`"] : []);
  const body = parseExprAt(p, STATEMENT);
  const span = p.since(start);
  if (!p.eat(',') && !p.atEnd && !isBlockLike(body)) {
    if (p.at(';'))
      p.fail({
        message: '`match` arm body without braces',
        span: body.span,
        help: ['end the arm with a comma, or put its statements in braces'],
      });
    if (p.startsLine() && (p.peekIs('=>') || p.peekIs('|') || p.peekIs('=>', 2) || p.peekIs('::'))) {
      p.error({ message: 'expected `,` following `match` arm', span: endOf(body.span), label: 'missing a comma here' });
    } else {
      expectOperator(p);
      p.unexpected(true);
    }
  }
  return { pattern, guard, body, span };
}
