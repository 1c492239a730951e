// Patterns.
import { editionAtLeast, type Span } from '../../diagnostics/span.ts';
import type { Expr, FieldPattern, Ident, Path, Pattern } from '../ast.ts';
import { isIdentifier } from '../keywords.ts';
import type { Parser } from '../parser.ts';
import { attributed } from './attributes.ts';
import { parseExpr } from './expressions.ts';
import { atPath, parseMacroCall, parsePath } from './paths.ts';
import { atLiteral, parseFieldName, parseLiteralExpr } from './primary.ts';

const RANGE_OPERATORS = new Set(['..', '..=', '...']);
/** After a name, these make it a path and not a binding. */
const PATH_FOLLOWERS = new Set(['::', '(', '{', '!', ...RANGE_OPERATORS]);

/** With alternatives. */
export function parsePattern(p: Parser): Pattern {
  const start = p.span;
  p.skip('|');
  const first = parseSinglePattern(p);
  if (!p.check('|') && !p.at('||')) return first;
  const alternatives = [first];
  while (p.at('|') || p.at('||')) {
    if (p.at('||'))
      p.error({
        message: 'unexpected token `||` in pattern',
        span: p.span,
        help: ['alternatives are separated by a single `|`'],
      });
    p.bump();
    if (p.atEnd || ['=>', 'if', '=', ':', ','].includes(p.text))
      p.fail({ message: 'a trailing `|` is not allowed in an or-pattern', span: p.previous });
    alternatives.push(parseSinglePattern(p));
  }
  return { kind: 'or', alternatives, span: p.since(start) };
}

export function parseSinglePattern(p: Parser): Pattern {
  return p.nested(parseAtom, null);
}

export function bindingPattern(ident: Ident, mutable = false, span = ident.span): Pattern {
  return { kind: 'binding', ident, byRef: null, mutable, subpattern: null, span };
}

const atExprFragment = (p: Parser) => p.at('$expr') || p.at('$expr_2021');

function parseAtom(p: Parser): Pattern {
  const start = p.span;
  switch (p.text) {
    case '$pat':
    case '$pat_param':
      return p.fragment(parsePattern);
    case '_':
      p.bump();
      return { kind: 'wild', span: start };
    case '&':
    case '&&':
      return parseReference(p);
    case '(':
      return p.inside('(', (): Pattern => {
        if (p.atEnd) return { kind: 'tuple', elements: [], span: start };
        const first = parsePattern(p);
        if (!p.eat(',') && first.kind !== 'rest') return first;
        return { kind: 'tuple', elements: [first, ...p.commaList(parsePattern)], span: start };
      });
    case '[':
      return { kind: 'slice', elements: p.inside('[', () => p.commaList(parseSliceElement)), span: start };
    case '..':
    case '..=':
    case '...':
      return parseRange(p, null, start);
    case 'box': {
      p.bump();
      const pattern = parseSinglePattern(p);
      p.gate('box_patterns', 'box pattern syntax is experimental', p.since(start));
      return { kind: 'box', pattern, span: p.since(start) };
    }
    case 'ref':
    case 'mut':
      return parseBinding(p);
    case '!':
      p.gateUnsupported('never_patterns', '`!` patterns are experimental', p.bump().span);
      return { kind: 'error', span: start };
  }
  if (atLiteral(p) || p.at('-') || atExprFragment(p)) {
    const expr = parseRangeEnd(p);
    if (RANGE_OPERATORS.has(p.text)) return parseRange(p, expr, start);
    if (expr.kind === 'macro') return { kind: 'macro', call: expr.call, span: expr.span };
    if (expr.kind === 'error') return { kind: 'error', span: expr.span };
    return expr.kind === 'path'
      ? { kind: 'path', path: expr.path, span: expr.span }
      : { kind: 'literal', expr, span: expr.span };
  }
  const next = p.peek();
  const continuesPath = next.kind !== 'rawWord' && PATH_FOLLOWERS.has(next.text);
  if (isIdentifier(p.token) && !continuesPath) return parseBinding(p);
  if (atPath(p)) return parseAfterPath(p, parsePath(p, 'expr'), start);
  if (p.token.kind === 'word') p.ident();
  return p.failExpecting('pattern');
}

function parseReference(p: Parser): Pattern {
  const start = p.span;
  p.eatLeading('&');
  const mutable = p.skip('mut');
  const isBare = p.token.kind !== 'group';
  const pattern = parseSinglePattern(p);
  if (
    isBare &&
    pattern.kind === 'range' &&
    !pattern.span.file.text.slice(pattern.span.lo, pattern.span.hi).includes('...')
  ) {
    p.error({
      message: 'the range pattern here has ambiguous interpretation',
      span: pattern.span,
      help: ['put the range in parentheses'],
    });
  }
  return { kind: 'ref', mutable, pattern, span: p.since(start) };
}

function parseBinding(p: Parser): Pattern {
  const start = p.span;
  const mutable = p.skip('mut');
  const byRef = p.skip('ref') ? (p.skip('mut') ? 'mut' : 'shared') : null;
  if (mutable && byRef) p.gateUnsupported('mut_ref', 'mutable by-reference bindings are experimental', start);
  if (mutable && !byRef && (p.token.kind === 'group' || p.at('_') || p.at('&') || p.peekIs('(') || p.peekIs('::'))) {
    const inner = parseSinglePattern(p);
    if (inner.kind === 'binding') return { ...inner, mutable };
    const message =
      inner.kind === 'wild'
        ? '`mut` must be followed by a named binding'
        : '`mut` must be attached to each individual binding';
    p.error({ message, span: p.since(start) });
    return inner;
  }
  const ident = p.ident();
  const subpattern = p.eat('@') ? parseSinglePattern(p) : null;
  return { kind: 'binding', ident, byRef, mutable, subpattern, span: p.since(start) };
}

function parseAfterPath(p: Parser, path: Path, start: Span): Pattern {
  if (p.at('!')) {
    const call = parseMacroCall(p, path);
    return { kind: 'macro', call, span: call.span };
  }
  if (p.at('('))
    return {
      kind: 'tupleStruct',
      path,
      elements: p.inside('(', () => p.commaList(parsePattern)),
      span: p.since(start),
    };
  if (p.at('{')) return { kind: 'struct', path, ...p.inside('{', parseFields), span: p.since(start) };
  if (RANGE_OPERATORS.has(p.text)) return parseRange(p, { kind: 'path', path, span: path.span }, start);
  return { kind: 'path', path, span: path.span };
}

function parseFields(p: Parser): { fields: FieldPattern[]; hasRest: boolean } {
  let hasRest = false;
  const parseEntry = (): FieldPattern | null => {
    if (!p.skip('..')) return parseField(p);
    if (!p.atEnd) p.failExpecting('`}`', ['`..` comes last, with no comma after it']);
    hasRest = true;
    return null;
  };
  const fields = p.commaList(() => attributed(p, 'field', parseEntry));
  return { fields, hasRest };
}

function parseField(p: Parser): FieldPattern {
  const start = p.span;
  if (p.peekIs(':')) {
    const ident = parseFieldName(p);
    p.bump();
    return { ident, pattern: parsePattern(p), shorthand: false, span: p.since(start) };
  }
  const isBoxed = p.skip('box');
  if (isBoxed) p.gate('box_patterns', 'box pattern syntax is experimental', start);
  const mutable = p.skip('mut');
  const byRef = p.skip('ref') ? (p.skip('mut') ? 'mut' : 'shared') : null;
  const ident = p.ident();
  const span = p.since(start);
  const binding: Pattern = { kind: 'binding', ident: { ...ident }, byRef, mutable, subpattern: null, span };
  return { ident, pattern: isBoxed ? { kind: 'box', pattern: binding, span } : binding, shorthand: true, span };
}

function parseRangeEnd(p: Parser): Expr {
  if (atExprFragment(p)) {
    const expr = p.fragment(parseExpr);
    const inner = expr.kind === 'unary' && expr.op === '-' && expr.operand.kind === 'literal' ? expr.operand : expr;
    if (['literal', 'path', 'macro', 'error'].includes(inner.kind)) return expr;
    p.reject({ message: "arbitrary expressions aren't allowed in patterns", span: expr.span });
    return { kind: 'error', span: expr.span };
  }
  if (!atPath(p)) return parseLiteralExpr(p);
  const path = parsePath(p, 'expr');
  return { kind: 'path', path, span: path.span };
}

function parseRange(p: Parser, from: Expr | null, start: Span): Pattern {
  const operator = p.bump();
  const inclusive = operator.text !== '..';
  const end = atLiteral(p) || p.at('-') || atExprFragment(p) || atPath(p) ? parseRangeEnd(p) : null;
  if (!from && !end && !inclusive) return { kind: 'rest', span: start };
  if (!end && operator.text === '..=' && p.at('>') && p.span.lo === operator.span.hi) {
    const help = ['put a space between `..` and `=>`'];
    p.fail({ message: 'unexpected `>` after inclusive range', span: p.span, help });
  }
  if (!end && inclusive)
    p.fail({ code: 'E0586', message: 'inclusive range with no end', span: operator.span, help: ['use `..` instead'] });
  if (operator.text === '...') {
    const report = {
      message: '`...` range patterns are deprecated',
      span: operator.span,
      help: ['use `..=` for an inclusive range'],
    };
    if (!from) p.error({ ...report, message: 'range-to patterns with `...` are not allowed' });
    else if (editionAtLeast(operator.span, '2021')) p.reject({ ...report, code: 'E0783' });
    else p.lint('ellipsis_inclusive_range_patterns', report);
  }
  return { kind: 'range', start: from, end, inclusive, span: p.since(start) };
}

function parseSliceElement(p: Parser): Pattern {
  const isBare = !p.at('(');
  const pattern = parsePattern(p);
  const inner = pattern.kind === 'binding' ? pattern.subpattern : pattern;
  if (isBare && inner?.kind === 'range' && inner.start && !inner.end && p.previous.hi === inner.span.hi)
    p.gate('half_open_range_patterns_in_slices', '`X..` patterns in slices are experimental', inner.span);
  return pattern;
}
