// Operators: prefix, infix and postfix.
import { endOf, joinSpans, subspan, type Span } from '../../diagnostics/span.ts';
import type { ArithmeticOp, Expr, ExprOf } from '../ast.ts';
import { canBeginExpr } from '../keywords.ts';
import type { Parser } from '../parser.ts';
import { attributed, attributedExpr } from './attributes.ts';
import { nameIsMissing, parseSegment } from './paths.ts';
import { parsePrimary } from './primary.ts';
import { parseTypeNoBounds } from './types.ts';

/** Where an expression stands, which decides where it ends. */
export interface Position {
  /** Before a block, where `Name {` does not start a struct. */
  noStruct: boolean;
  /** At the start of a statement, where a block ends the expression. */
  statement: boolean;
  allowLet: boolean;
}

export const ANYWHERE: Position = { noStruct: false, statement: false, allowLet: false };
export const STATEMENT: Position = { ...ANYWHERE, statement: true };
export const BEFORE_BLOCK: Position = { ...ANYWHERE, noStruct: true };
export const CONDITION: Position = { ...BEFORE_BLOCK, allowLet: true };
export const GUARD: Position = { ...ANYWHERE, allowLet: true };

const ASSIGNMENT = 1;
const RANGE = 2;
const AND = 4;
export const COMPARISON = 5;
const CAST = 12;
const LEVELS = [
  '= += -= *= /= %= &= |= ^= <<= >>=',
  '.. ..= ...',
  '||',
  '&&',
  '== != < <= > >= <-',
  '|',
  '^',
  '&',
  '<< >>',
  '+ -',
  '* / %',
  'as',
];
export const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(' ').map((op): [string, number] => [op, index + 1])),
);

const BLOCK_LIKE = new Set<Expr['kind']>(['block', 'constBlock', 'if', 'match', 'loop', 'while', 'for']);

/** Whether it can be a statement, or a match arm, with no `;` or `,` after it. */
export const isBlockLike = (expr: Expr) => BLOCK_LIKE.has(expr.kind);

export const operandPosition = (position: Position) => (position.noStruct ? BEFORE_BLOCK : ANYWHERE);

export function parseExpr(p: Parser): Expr {
  return parseExprAt(p, ANYWHERE);
}

export function parseExprAt(p: Parser, position: Position, minimum = 0): Expr {
  return p.nested(parseOperators, { position, minimum, first: null }, minimum > 0 ? 0.5 : 1);
}

/** Goes on from an operand that has been parsed already. */
export function continueExpr(p: Parser, first: Expr): Expr {
  return p.nested(parseOperators, { position: ANYWHERE, minimum: 0, first });
}

function parseOperators(
  p: Parser,
  { position, minimum, first }: { position: Position; minimum: number; first: Expr | null },
): Expr {
  const start = first?.span ?? p.span;
  if (!first && PRECEDENCE.get(p.text) === RANGE) return parseRange(p, null, start, position);
  let left = first ? parsePostfix(p, first, start, position) : parseUnary(p, position);
  if (position.statement && isBlockLike(left)) return left;
  let afterComparison: Span | null = null;
  for (;;) {
    const precedence = PRECEDENCE.get(p.text) ?? wordOperator(p);
    if (precedence === undefined || precedence < minimum) return left;
    p.extendChain();
    if (precedence === RANGE) return parseRange(p, left, start, position);
    if (precedence === COMPARISON && afterComparison) failChainedComparison(p, afterComparison);
    afterComparison = precedence === COMPARISON ? p.span : null;
    left = precedence === CAST ? parseCast(p, left, start) : parseInfix(p, left, start, precedence, position);
  }
}

/** `and` and `or`, from other languages. */
function wordOperator(p: Parser): undefined {
  if ((p.at('and') || p.at('or')) && !p.inactive && !p.startsLine()) {
    p.fail({
      message: `\`${p.text}\` is not a logical operator`,
      span: p.span,
      help: [`write \`${p.at('and') ? '&&' : '||'}\``],
    });
  }
  return undefined;
}

function failChainedComparison(p: Parser, first: Span): never {
  const help = p.at('>') ? 'to give type arguments in an expression, write `::<…>`' : 'join two comparisons with `&&`';
  return p.fail({
    message: 'comparison operators cannot be chained',
    span: first,
    secondary: [{ span: p.span, message: '' }],
    help: [help],
  });
}

function parseInfix(p: Parser, left: Expr, start: Span, precedence: number, position: Position): Expr {
  const { text, span: opSpan } = p;
  if (text === '<-')
    p.fail({
      message: 'unexpected token: `<-`',
      span: opSpan,
      help: ['to compare with a negative value, put a space between `<` and `-`'],
    });
  p.bump();
  if (p.span.lo === opSpan.hi) checkForeignOperator(p, text, opSpan);
  const rightPosition = precedence === AND && position.allowLet ? position : operandPosition(position);
  const right = parseExprAt(p, rightPosition, precedence === ASSIGNMENT ? precedence : precedence + 1);
  const span = p.since(start);
  if (text === '||' && chainedLets(left).length > 0)
    p.error({ message: '`||` operators are not supported in let chain conditions', span: opSpan });
  else if (precedence !== AND && position.allowLet) rejectLets(p, left);
  if (text === '=') return { kind: 'assign', target: left, value: right, opSpan, span };
  if (precedence === ASSIGNMENT)
    return { kind: 'assignOp', op: text.slice(0, -1) as ArithmeticOp, target: left, value: right, opSpan, span };
  return { kind: 'binary', op: text as ExprOf<'binary'>['op'], left, right, opSpan, span };
}

function checkForeignOperator(p: Parser, text: string, opSpan: Span): void {
  const span = joinSpans(opSpan, p.span);
  const glued = text + p.text;
  if (glued === '++' || (glued === '--' && !canBeginExpr(p.peek()))) {
    p.fail({
      message: `Rust has no postfix ${text === '+' ? 'increment' : 'decrement'} operator`,
      span,
      help: [`write \`${text}= 1\``],
    });
  }
  if (glued === '===' || glued === '!==' || glued === '<>') {
    p.fail({
      message: `invalid comparison operator \`${glued}\``,
      span,
      help: [`write \`${glued === '===' ? '==' : '!='}\``],
    });
  }
}

/** The `let`s that `&&` joins in a condition. */
export function chainedLets(condition: Expr): Expr[] {
  if (condition.kind === 'let') return [condition];
  return condition.kind === 'binary' && condition.op === '&&'
    ? [...chainedLets(condition.left), ...chainedLets(condition.right)]
    : [];
}

function rejectLets(p: Parser, operand: Expr): void {
  for (const { span } of chainedLets(operand)) {
    p.error({
      message: 'expected expression, found `let` statement',
      span,
      notes: ['in a condition, `let` can be joined to the rest only by `&&`'],
    });
  }
}

function parseCast(p: Parser, operand: Expr, start: Span): Expr {
  p.bump();
  const angle = p.peek();
  const isPrimitive = /^(?:[iuf]\d+|[iu]size|char)$/.test(p.text);
  if (isPrimitive && (angle.text === '<' || angle.text === '<<')) {
    const message = `\`${angle.text}\` is interpreted as a start of generic arguments for \`${p.text}\`, not a ${angle.text === '<' ? 'comparison' : 'shift'}`;
    p.fail({ message, span: angle.span, help: ['put the cast in parentheses'] });
  }
  const type = parseTypeNoBounds(p);
  const span = p.since(start);
  if (p.at('.') || p.at('?') || p.at('[')) {
    const what = p.at('?') ? '`?`' : p.at('[') ? 'indexing' : p.peekIs('(', 2) ? 'a method call' : 'a field access';
    p.fail({ message: `cast cannot be followed by ${what}`, span, help: ['put the cast in parentheses'] });
  }
  return { kind: 'cast', operand, type, span };
}

export function atOperand(p: Parser, position: Position): boolean {
  return canBeginExpr(p.token) && !(position.noStruct && p.at('{'));
}

function parseRange(p: Parser, from: Expr | null, start: Span, position: Position): Expr {
  const operator = p.bump();
  if (operator.text === '...')
    p.error({
      message: 'unexpected token: `...`',
      span: operator.span,
      help: ['use `..` for an exclusive range, or `..=` for an inclusive one'],
    });
  const end = atOperand(p, position) ? parseExprAt(p, operandPosition(position), RANGE + 1) : null;
  if (!end && operator.text === '..=')
    p.error({ code: 'E0586', message: 'inclusive range with no end', span: operator.span, help: ['use `..` instead'] });
  return { kind: 'range', start: from, end, inclusive: end !== null && operator.text !== '..', span: p.since(start) };
}

function parseUnary(p: Parser, position: Position): Expr {
  const start = p.span;
  const { text } = p;
  switch (text) {
    case '-':
    case '!':
    case '*':
      p.bump();
      return { kind: 'unary', op: text, operand: parseOperand(p, position), span: p.since(start) };
    case '&':
    case '&&': {
      p.eatLeading('&');
      const raw = p.at('raw') && (p.peekIs('const') || p.peekIs('mut'));
      if (raw) p.bump();
      if (p.token.kind === 'lifetime' && !p.peekIs(':'))
        p.error({ message: 'borrow expressions cannot be annotated with lifetimes', span: p.bump().span });
      const mutable = p.skip('mut');
      if (raw && !mutable) p.bump();
      return { kind: 'borrow', mutable, raw, operand: parseOperand(p, position), span: p.since(start) };
    }
    case '~':
      return p.fail({ message: '`~` cannot be used as a unary operator', span: start, help: ['`!` is bitwise not'] });
    case '+':
      if (p.peekIs('+'))
        p.fail({ message: 'Rust has no prefix increment operator', span: start, help: ['write `+= 1`'] });
      break;
    case 'box':
      return p.fail({ message: '`box_syntax` has been removed', span: start, help: ['write `Box::new(…)`'] });
  }
  if (text === '#' || p.token.kind === 'outerDoc') return attributedExpr(p, () => parseUnary(p, position));
  return parsePostfix(p, parsePrimary(p, position), start, position);
}

function parseOperand(p: Parser, position: Position): Expr {
  if (PRECEDENCE.get(p.text) === RANGE) return parseExprAt(p, operandPosition(position));
  return p.nested(parseUnary, operandPosition(position));
}

function parsePostfix(p: Parser, operand: Expr, start: Span, position: Position): Expr {
  for (let expr = operand, links = 0; ; links++) {
    // The first link is free, so that `f(g(x))` nests as deep as its brackets do.
    if (links > 1) p.extendChain();
    if (p.skip('?')) expr = { kind: 'try', operand: expr, span: p.since(start) };
    else if (p.skip('.')) expr = parseAfterDot(p, expr, start);
    else if (position.statement && isBlockLike(expr)) return expr;
    else if (p.at('(')) expr = { kind: 'call', callee: expr, args: parseArguments(p), span: p.since(start) };
    else if (p.at('[')) expr = { kind: 'index', base: expr, index: p.inside('[', parseExpr), span: p.since(start) };
    else return expr;
  }
}

/** A list's element, which `cfg` may remove. */
export function parseElement(p: Parser): Expr | null {
  const element = p.at('#') ? attributed(p, 'expression', parseExpr) : parseExpr(p);
  if (!p.atEnd && !p.at(',')) expectOperator(p);
  return element;
}

/** Notes for an error message that the expression could have gone on. */
export function expectOperator(p: Parser): void {
  p.alsoExpected('.', '?', 'an operator');
}

function parseArguments(p: Parser): Expr[] {
  return p.inside('(', () => p.commaList(parseElement));
}

function parseAfterDot(p: Parser, base: Expr, start: Span): Expr {
  if (p.at('$literal') || p.at('$expr')) return p.fragment(() => parseAfterDot(p, base, start));
  if (p.token.kind === 'literal') return parseTupleIndex(p, base, start);
  if (p.at('await') && p.span.file.edition >= '2018') {
    p.unsupported('`.await`', p.bump().span);
    return { kind: 'error', span: p.since(start) };
  }
  if (nameIsMissing(p)) {
    // The editor completes after `x.`, so the receiver is kept.
    p.error({
      message: `unexpected token: ${p.found}`,
      span: p.span,
      help: ['a field or method name must follow the dot'],
    });
    p.abandonStatement();
    return { kind: 'field', base, ident: { name: '', span: endOf(p.previous) }, span: p.since(start) };
  }
  const method = parseSegment(p, 'expr');
  if (p.at('(')) return { kind: 'methodCall', receiver: base, method, args: parseArguments(p), span: p.since(start) };
  if (method.args) p.error({ message: 'field expressions cannot have generic arguments', span: method.args.span });
  return { kind: 'field', base, ident: method.ident, span: p.since(start) };
}

/** `pair.0.1` reaches here with the float `0.1`. */
function parseTupleIndex(p: Parser, base: Expr, start: Span): Expr {
  const { text, span } = p.token;
  const match = /^(\d+)(?:(\.)(\d*))?$/.exec(text);
  if (!match) {
    if (!/^\d/.test(text)) p.fail({ message: `unexpected token: ${p.found}`, span });
    if (/^[\d.]+[iuf]\w+$/.test(text)) p.fail({ message: 'suffixes on a tuple index are invalid', span });
    return { kind: 'field', base, ident: { name: text, span: p.bump().span }, span: p.since(start) };
  }
  p.bump();
  const [, first, dot, second] = match;
  const firstSpan = dot ? subspan(span, 0, first.length) : span;
  const inner: Expr = {
    kind: 'field',
    base,
    ident: { name: first, span: firstSpan },
    span: joinSpans(start, firstSpan),
  };
  if (!dot) return inner;
  if (!second) return parseAfterDot(p, inner, start);
  return {
    kind: 'field',
    base: inner,
    ident: { name: second, span: subspan(span, first.length + 1, text.length) },
    span: p.since(start),
  };
}
