// The parser's place in the token trees, and how it fails and recovers. The rules are in grammar/.
import { tick } from '../diagnostics/deadline.ts';
import { lineOf } from '../diagnostics/position.ts';
import { LimitPassed, Unsupported, type LintLevel, type Report } from '../diagnostics/report.ts';
import { endOf, joinSpans, lastCharacter, NO_SPAN, subspan, type Span } from '../diagnostics/span.ts';
import type { Ident, Lazy } from './ast.ts';
import type { CallSite, Session } from './context.ts';
import { canBeginExpr, canBeginItem, describeToken, isIdentifier, isReserved } from './keywords.ts';
import { CLOSERS, spells, type Group, type Token, type TokenTree } from './tokens.ts';

/** Unwinds to the nearest place that can recover. The error has been reported by then. */
class SyntaxFailure extends Error {}
const FAILURE = new SyntaxFailure('a syntax error was not recovered from');

const END: Token = { kind: 'end', text: '', span: NO_SPAN };

/** A link in `a + b + c` or `a.b().c()` deepens the tree, but costs later phases less stack than a bracket does. */
const CHAIN_LINK_DEPTH = 0.5;

export class Parser {
  readonly session: Session;
  token: TokenTree = END;
  /** The current token's spelling, if it can be a keyword, punctuation or an opening bracket. */
  text = '';
  previous: Span;
  /** Set in code that `cfg` removes or that a macro is only matching: it must parse, and need not make sense. */
  inactive = false;
  /** Set when the token trees are a guess. */
  muted = false;
  /** Set once a syntax error has cost some of the code. */
  hasFailed = false;
  private trees: TokenTree[];
  private index = 0;
  /** The group being parsed, or the span at whose end the trees run out. */
  private enclosing: Group | Span;
  private readonly macroDepth: number;
  private depth: number;
  /** How deep the tree reaches under the chain that is being parsed. */
  private deepest: number;
  /** What has been looked for at this token, to tell the reader. */
  private readonly expected: string[] = [];
  private expectedCount = 0;
  private abandonedAt: TokenTree | null = null;

  constructor(site: CallSite, trees: TokenTree[], enclosing: Span) {
    this.session = site.session;
    this.macroDepth = site.macroDepth;
    this.depth = this.deepest = site.nesting;
    this.trees = trees;
    this.enclosing = this.previous = enclosing;
    this.moveTo(0);
  }

  get site(): CallSite {
    return { session: this.session, macroDepth: this.macroDepth, nesting: this.depth };
  }

  get position(): number {
    return this.index;
  }

  get atEnd(): boolean {
    return this.token === END;
  }

  /** Whether the trees have run out with no closing bracket. */
  get atEndOfInput(): boolean {
    return this.atEnd && this.closer === undefined;
  }

  private get closer(): string | undefined {
    return 'kind' in this.enclosing ? CLOSERS[this.enclosing.text] : undefined;
  }

  get span(): Span {
    if (!this.atEnd) return this.token.span;
    return this.closer && 'kind' in this.enclosing ? lastCharacter(this.enclosing.span) : this.previous;
  }

  get found(): string {
    return this.atEnd ? `\`${this.closer ?? '<eof>'}\`` : describeToken(this.token);
  }

  moveTo(index: number): void {
    this.index = index;
    this.show(index < this.trees.length ? this.trees[index] : END);
  }

  private show(token: TokenTree): void {
    this.token = token;
    this.text = token.kind === 'rawWord' ? 'r#' : token.text;
    this.expectedCount = 0;
  }

  peek(distance = 1): TokenTree {
    const index = this.index + distance;
    return index >= 0 && index < this.trees.length ? this.trees[index] : END;
  }

  peekIs(text: string, distance = 1): boolean {
    return spells(this.peek(distance), text);
  }

  bump(): TokenTree {
    const { token } = this;
    if (token !== END) {
      this.previous = token.span;
      this.moveTo(this.index + 1);
    }
    return token;
  }

  /** From `start` to the last token taken. */
  since(start: Span): Span {
    return start === this.previous ? start : joinSpans(start, this.previous);
  }

  at(text: string): boolean {
    return this.text === text;
  }

  /** As `at`, and remembers `text` for the list of what was expected. */
  check(text: string): boolean {
    if (this.text === text) return true;
    this.expected[this.expectedCount++] = text;
    return false;
  }

  eat(text: string): boolean {
    if (!this.check(text)) return false;
    this.bump();
    return true;
  }

  /** As `eat`, for what an error should not suggest. */
  skip(text: string): boolean {
    if (this.text !== text) return false;
    this.bump();
    return true;
  }

  expect(text: string): void {
    if (!this.eat(text)) this.unexpected();
  }

  /** Takes one character off the front of glued punctuation: the first `>` of `>>=`. */
  eatLeading(character: string): boolean {
    const { token } = this;
    if (this.eat(character)) return true;
    if (token.kind !== 'punct' || token.text[0] !== character) return false;
    this.previous = subspan(token.span, 0, 1);
    this.show({ kind: 'punct', text: token.text.slice(1), span: subspan(token.span, 1, token.text.length) });
    return true;
  }

  ident(): Ident {
    const { token } = this;
    if (!isIdentifier(token)) {
      const report = {
        message: `expected identifier, found ${this.found}`,
        span: this.span,
        label: 'expected identifier',
      };
      if (token.kind === 'outerDoc')
        this.fail({
          code: 'E0585',
          message: "found a documentation comment that doesn't document anything",
          span: token.span,
        });
      if (!isReserved(token)) this.fail(report);
      const canBeRaw = !['_', 'self', 'Self', 'super', 'crate'].includes(token.text);
      this.fail({ ...report, help: canBeRaw ? [`choose another name, or write \`r#${token.text}\``] : [] });
    }
    this.bump();
    return { name: token.text, span: token.span };
  }

  /** Takes the group that opens with `opener`, unparsed. */
  group(opener: string): Group {
    const { token } = this;
    if (!this.check(opener) || token.kind !== 'group') return this.unexpected();
    this.bump();
    return token;
  }

  /** Takes the group that opens with `opener`; `parse` must use all of its contents. */
  inside<T>(opener: string, parse: (p: Parser) => T): T {
    const group = this.group(opener);
    const { trees, index, enclosing, depth } = this;
    this.trees = group.trees;
    this.enclosing = group;
    this.moveTo(0);
    try {
      if (group.isFragment) this.descend(CHAIN_LINK_DEPTH);
      const result = parse(this);
      if (!this.atEnd) this.unexpected(true);
      return result;
    } finally {
      this.trees = trees;
      this.enclosing = enclosing;
      this.depth = depth;
      this.previous = group.span;
      this.moveTo(index);
    }
  }

  /** Parses the fragment that a macro put here. */
  fragment<T>(parse: (p: Parser) => T): T {
    return this.inside(this.text, parse);
  }

  /** As `inside` for braces, put off until first use in the library. */
  lazyBraces<T>(parse: (p: Parser) => T): Lazy<T> {
    const { token } = this;
    let result: T | undefined;
    if (!this.session.isLibrary) {
      const parsed = parse(this);
      return () => parsed;
    }
    const { site } = this;
    if (!this.at('$block') && !this.check('{')) this.unexpected();
    this.bump();
    return () => {
      result ??= new Parser(site, [token], token.span).recover(parse);
      if (result === undefined) throw new Error(`syntax error in the library's ${token.span.file.name}`);
      return result;
    };
  }

  /** Elements between commas, up to the end of the group. Null ones, which `cfg` removed, are left out. */
  commaList<T>(parse: (p: Parser) => T | null): T[] {
    const elements: T[] = [];
    while (!this.atEnd) {
      const element = parse(this);
      if (element !== null) elements.push(element);
      if (!this.atEnd && !this.eat(',')) this.unexpected(true);
    }
    return elements;
  }

  private descend(by: number): void {
    this.depth += by;
    if (this.depth > this.deepest) this.deepest = this.depth;
    this.checkDepth();
  }

  private checkDepth(): void {
    if (this.deepest > this.session.limits.nesting && !this.session.isLibrary)
      throw new LimitPassed('nesting', this.span);
  }

  /** Runs a rule that can contain itself, one level deeper. */
  nested<T, A>(parse: (p: Parser, argument: A) => T, argument: A, levels = 1): T {
    tick();
    const outerDeepest = this.deepest;
    this.deepest = this.depth;
    this.descend(levels);
    const result = parse(this, argument);
    this.depth -= levels;
    if (outerDeepest > this.deepest) this.deepest = outerDeepest;
    return result;
  }

  /** Notes that all that the current `nested` rule has parsed becomes the child of a new node. */
  extendChain(): void {
    this.deepest += CHAIN_LINK_DEPTH;
    this.checkDepth();
  }

  error(report: Report): void {
    if (!this.muted && this.token !== this.abandonedAt) this.session.sink.error(report);
  }

  /** Keeps quiet about whatever else is wrong at this token: the reader has not finished typing. */
  abandonStatement(): void {
    if (!this.atEnd) this.abandonedAt = this.token;
  }

  lint(name: string, report: Report, defaultLevel?: LintLevel): void {
    if (!this.inactive && !this.muted) this.session.lints.push({ name, report, defaultLevel });
  }

  /** Reports code that parses, and is wrong. */
  reject(report: Report): void {
    if (!this.inactive) this.error(report);
  }

  fail(report: Report): never {
    this.error(report);
    this.hasFailed = true;
    throw FAILURE;
  }

  failExpecting(what: string, help: string[] = []): never {
    const found = this.atEndOfInput && this.macroDepth > 0 ? 'end of macro arguments' : this.found;
    this.fail({ message: `expected ${what}, found ${found}`, span: this.span, label: `expected ${what}`, help });
  }

  /** Fails with the list of what has been looked for here. */
  unexpected(orEnd = false, help: string[] = []): never {
    const spellings = new Set(this.expected.slice(0, this.expectedCount));
    if (orEnd && this.closer) spellings.add(this.closer);
    const names = [...spellings].map((text) => (text.includes(' ') ? text : `\`${text}\``)).sort();
    if (names.length === 0) this.fail({ message: `unexpected token: ${this.found}`, span: this.span, help });
    const list = names.length > 2 ? `${names.slice(0, -1).join(', ')}, or ${names.at(-1)}` : names.join(' or ');
    const expected = `expected ${names.length > 1 ? 'one of ' : ''}${list}`;
    const label = names.length > 4 ? `expected one of ${names.length} possible tokens` : expected;
    const report = { message: `${expected}, found ${this.found}`, span: this.span, label, help };
    if (!this.startsLine()) this.fail(report);
    this.fail({ ...report, label: 'unexpected token', secondary: [{ span: endOf(this.previous), message: label }] });
  }

  /** Adds to the list of what was expected a phrase such as "an operator". */
  alsoExpected(...spellings: string[]): void {
    for (const spelling of spellings) this.expected[this.expectedCount++] = spelling;
  }

  startsLine(): boolean {
    return this.span.file === this.previous.file && lineOf(this.span) > lineOf(endOf(this.previous));
  }

  /** A semicolon that is missing at the end of a line is reported there, and parsing goes on. */
  expectSemicolon(orEnd = false): void {
    if (this.eat(';')) return;
    const startsNext = this.atEnd ? this.closer === '}' : canBeginExpr(this.token) || canBeginItem(this.token);
    if (!startsNext || !this.startsLine()) this.unexpected(orEnd);
    const secondary = [{ span: this.span, message: 'unexpected token' }];
    this.error({
      message: `expected \`;\`, found ${this.found}`,
      span: endOf(this.previous),
      label: 'add `;` here',
      secondary,
    });
  }

  /** Undefined if `parse` met a syntax error; the parser is then still in the same group. */
  recover<T>(parse: (p: Parser) => T): T | undefined {
    const { depth, inactive } = this;
    try {
      return parse(this);
    } catch (error) {
      if (error !== FAILURE) throw error;
      this.depth = depth;
      this.inactive = inactive;
      return undefined;
    }
  }

  inactively<T>(parse: (p: Parser) => T): T {
    const { inactive } = this;
    this.inactive = true;
    const result = parse(this);
    this.inactive = inactive;
    return result;
  }

  treesSince(position: number): TokenTree[] {
    return this.trees.slice(position, this.index);
  }

  skipToEnd(): void {
    this.moveTo(this.trees.length);
  }

  /** Gives up on Rust that the engine lacks, unless the code is inactive. */
  unsupported(what: string, span: Span): void {
    if (!this.inactive && !this.muted) throw new Unsupported(what, span);
  }

  /** Reports unstable syntax whose feature is off. Returns whether it is on. */
  gate(feature: string, message: string, span: Span): boolean {
    if (span.file.isLibrary || this.session.features.has(feature)) return true;
    this.reject({
      code: 'E0658',
      message,
      span,
      help: [`on nightly Rust, \`#![feature(${feature})]\` at the top turns it on`],
    });
    return false;
  }

  /** Unstable syntax that the engine lacks. */
  gateUnsupported(feature: string, message: string, span: Span): void {
    if (this.gate(feature, message, span)) this.unsupported(`the unstable feature \`${feature}\``, span);
  }
}
