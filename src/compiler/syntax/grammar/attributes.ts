// Attributes, with `cfg` and lint levels applied as they are read.
import type { LintLevel } from '../../diagnostics/report.ts';
import { joinSpans, type Span } from '../../diagnostics/span.ts';
import type { Attribute, Expr } from '../ast.ts';
import { attrWords } from '../attributes.ts';
import { evaluateCfg, isEnabled } from '../cfg.ts';
import { checkAttributes, type AttributeTarget } from '../checks/attributes.ts';
import { quoteString } from '../literals.ts';
import { Parser } from '../parser.ts';
import { splitAtCommas, type Token } from '../tokens.ts';
import { parseExpr } from './expressions.ts';
import { parsePath } from './paths.ts';

const LINT_LEVELS = new Map<string, LintLevel>([
  ['allow', 'allow'],
  ['expect', 'allow'],
  ['warn', 'warn'],
  ['deny', 'deny'],
  ['forbid', 'forbid'],
]);

/** A doc comment's `= "text"`. */
export function docValue({ text, span }: Token): Token[] {
  const body = text[1] === '/' ? text.slice(3) : text.slice(3, -2);
  return [
    { kind: 'punct', text: '=', span },
    { kind: 'literal', text: quoteString(body), span },
  ];
}

/** What stands between an attribute's square brackets. */
export function parseMeta(p: Parser, span: Span): Attribute {
  if (p.at('$meta')) return p.fragment(() => parseMeta(p, span));
  if (p.skip('unsafe')) return { ...p.inside('(', () => parseMeta(p, span)), isUnsafe: true };
  const name = parsePath(p, 'module')
    .segments.map((segment) => segment.ident.name)
    .join('::')
    .replace(/^(?:std|core)::prelude::\w+::/, '');
  const start = p.position;
  if (p.token.kind === 'group' && !p.token.isFragment) p.bump();
  else if (p.eat('=')) p.inactively(parseExpr);
  return { name, isUnsafe: false, tokens: p.treesSince(start), span };
}

/** Adds `attr`, or what it stands for if it is a `cfg_attr`. */
function addExpanded(p: Parser, attr: Attribute, into: Attribute[]): void {
  if (attr.name !== 'cfg_attr' || p.inactive) {
    into.push(attr);
    return;
  }
  const list = attr.tokens.at(0);
  const [condition, ...entries] = list?.kind === 'group' ? splitAtCommas(list.trees) : [];
  if (list?.kind !== 'group' || list.trees.length <= (condition?.length ?? 0)) {
    p.error({ code: 'E0539', message: 'malformed `cfg_attr` attribute input', span: attr.span });
  } else if (evaluateCfg(condition, attr.span, p.session)) {
    for (const entry of entries) {
      const inner = new Parser(p.site, entry, attr.span).recover((each) => parseMeta(each, attr.span));
      if (inner) addExpanded(p, inner, into);
    }
  }
}

function parseAttribute(p: Parser, into: Attribute[]): void {
  const token = p.bump();
  if (token.kind === 'outerDoc' || token.kind === 'innerDoc') {
    into.push({ name: 'doc', isUnsafe: false, tokens: docValue(token), span: token.span });
    return;
  }
  p.skip('!');
  const span = joinSpans(token.span, p.span);
  addExpanded(
    p,
    p.inside('[', () => parseMeta(p, span)),
    into,
  );
}

const atInnerAttribute = (p: Parser) => p.token.kind === 'innerDoc' || (p.at('#') && p.peekIs('!'));
const atAttribute = (p: Parser) => p.at('#') || p.token.kind === 'outerDoc' || p.token.kind === 'innerDoc';

function parseOuterAttributes(p: Parser): Attribute[] {
  const attrs: Attribute[] = [];
  while (atAttribute(p)) {
    const { span } = p;
    if (p.token.kind === 'innerDoc') {
      p.error({
        code: 'E0753',
        message: 'expected outer doc comment',
        span,
        help: ['`//!` documents what it stands in, and comes first there; `///` documents what follows'],
      });
    } else if (atInnerAttribute(p)) {
      p.error({
        message: 'an inner attribute is not permitted in this context',
        span,
        help: ['`#![…]` comes first in a file or block; `#[…]` applies to what follows'],
      });
    }
    parseAttribute(p, attrs);
  }
  return attrs;
}

/** With a null target, the caller checks the attributes and applies their lint levels. */
export function parseInnerAttributes(p: Parser, target: AttributeTarget | null, governed: Span): Attribute[] {
  const attrs: Attribute[] = [];
  while (atInnerAttribute(p)) parseAttribute(p, attrs);
  if (target && attrs.length > 0) {
    checkAttributes(p, attrs, target);
    applyLintLevels(p, attrs, governed);
  }
  return attrs;
}

export function applyLintLevels(p: Parser, attrs: Attribute[], span: Span): void {
  if (p.inactive || p.session.isLibrary) return;
  for (const attr of attrs) {
    const level = LINT_LEVELS.get(attr.name);
    if (level)
      for (const name of attrWords(attr)) p.session.sink.addLintScope({ name, level, span, attribute: attr.span });
  }
}

function failDangling(p: Parser, last: Attribute, target: AttributeTarget | null): never {
  if (last.span.file.text[last.span.lo] === '/') {
    const help = ['a doc comment comes before what it documents; a plain comment starts with `//`'];
    if (target === 'item') p.fail({ message: 'expected item after doc comment', span: last.span, help });
    const code = target === 'associated item' ? 'E0584' : 'E0585';
    p.fail({ code, message: "found a documentation comment that doesn't document anything", span: last.span, help });
  }
  return p.fail({
    message: target ? 'expected item after attributes' : 'expected statement after outer attribute',
    span: last.span,
  });
}

/**
 * Parses something with its outer attributes. Null if `cfg` removes it. Items and statements (a null target) check
 * their attributes themselves, once they know what they are.
 */
export function attributed<T>(
  p: Parser,
  target: AttributeTarget | null,
  parse: (p: Parser, attrs: Attribute[]) => T,
): T | null {
  const start = p.span;
  const attrs = parseOuterAttributes(p);
  if (attrs.length > 0 && p.atEnd) failDangling(p, attrs[attrs.length - 1], target);
  if (attrs.length > 0 && !p.inactive && !isEnabled(attrs, p.session)) {
    p.inactively(() => parse(p, attrs));
    return null;
  }
  if (target && target !== 'item' && target !== 'associated item') checkAttributes(p, attrs, target);
  const result = parse(p, attrs);
  if (attrs.length > 0) applyLintLevels(p, attrs, p.since(start));
  return result;
}

/** An operand with attributes, which `cfg` cannot remove. */
export function attributedExpr(p: Parser, parse: () => Expr): Expr {
  const { span } = p;
  const expr = p.nested(() => attributed(p, 'expression', parse), null);
  if (!expr) p.reject({ message: 'removing an expression is not supported in this position', span });
  else if (span.file.text[span.lo] === '#')
    p.gate('stmt_expr_attributes', 'attributes on expressions are experimental', span);
  return expr ?? { kind: 'error', span };
}
