// Cuts source text into tokens. Brackets come as punctuation; trees.ts pairs them.
import type { Report, Sink } from '../../diagnostics/report.ts';
import type { SourceFile, Span } from '../../diagnostics/span.ts';
import { decodeLiteral } from '../literals.ts';
import type { Token } from '../tokens.ts';
import { describeStray } from './stray.ts';

const WHITESPACE = /[\t-\r \u0085\u200e\u200f\u2028\u2029]/;
const WORD = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const EMOJI_WORD = /[\p{XID_Continue}\p{Extended_Pictographic}]+/uy;
const PUNCTUATION = /<<=|>>=|\.\.[.=]?|::|->|=>|<-|&&|\|\||<<|>>|[-+*/%^&|<>=!]=?|[.:@#$?~]/y;
const DIGITS = /0x[\da-fA-F_]*|0[ob][\d_]*|\d[\d_]*/y;
const FRACTION = /\.(?:\d[\d_]*(?:[eE][-+]?[\d_]*)?|(?![._\p{XID_Start}]))|[eE](?:[-+][\d_]*|[\d_]+)/uy;
const COMMENT_EDGE = /\/\*|\*\//g;
const QUOTE_OR_ESCAPE = /["\\]/g;
const CHARACTER_BODY = /(?:[^'\\/\n]|\\[^\n]|\n(?='))*'/y;
const HASHES = /#*/y;
const SHEBANG = /#!(?!(?:\s|\/\/.*|\/\*[^]*?\*\/)*\[).*/y;

const isDigit = (code: number) => code >= 48 && code <= 57;
const isAsciiWordStart = (code: number) => (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;

export class Lexer {
  readonly file: SourceFile;
  position: number;
  /** Set by a fault after which the rest of the text cannot be trusted. */
  derailed = false;
  private readonly text: string;
  private readonly end: number;
  private readonly sink: Sink;

  constructor(file: SourceFile, sink: Sink, start: number, end: number) {
    this.file = file;
    this.text = file.text;
    this.sink = sink;
    this.position = start;
    this.end = end;
    if (start === 0) {
      if (this.text.startsWith('\ufeff')) this.position++;
      this.skip(SHEBANG);
    }
  }

  spanFrom(lo: number): Span {
    return { file: this.file, lo, hi: this.position, expansion: null };
  }

  /** Null at the end. */
  next(): Token | null {
    const { text } = this;
    while (this.position < this.end) {
      const start = this.position;
      const code = text.charCodeAt(start);
      if (code === 32 || code === 10) {
        this.position++;
        continue;
      }
      if (isAsciiWordStart(code)) return this.word(start);
      const character = text[start];
      switch (character) {
        case '(':
        case ')':
        case '[':
        case ']':
        case '{':
        case '}':
        case ',':
        case ';':
          this.position++;
          return { kind: 'punct', text: character, span: this.spanFrom(start) };
        case '"':
          return this.string(start);
        case "'":
          return this.characterOrLifetime(start);
      }
      if (isDigit(code)) return this.number(start);
      if (character === '/' && (text[start + 1] === '/' || text[start + 1] === '*')) {
        const doc = this.comment(start);
        if (doc) return doc;
      } else if (this.skip(PUNCTUATION)) {
        return this.token('punct', start);
      } else if (WHITESPACE.test(character)) {
        this.position++;
      } else {
        const token = this.matches(WORD) ? this.word(start) : this.stray(start);
        if (token) return token;
      }
    }
    return null;
  }

  private matches(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.text);
  }

  private skip(pattern: RegExp): boolean {
    if (!this.matches(pattern)) return false;
    this.position = pattern.lastIndex;
    return true;
  }

  private token(kind: Token['kind'], start: number): Token {
    return { kind, text: this.text.slice(start, this.position), span: this.spanFrom(start) };
  }

  private error(report: Report): void {
    if (!this.derailed) this.sink.error(report);
  }

  /** Reports something that never ends, and stands an empty string in for it. */
  private unterminated(start: number, code: string, what: string, resumeAt = this.end): Token {
    this.position = resumeAt;
    this.error({ code, message: `unterminated ${what}`, span: this.spanFrom(start) });
    this.derailed = true;
    return { kind: 'literal', text: '""', span: this.spanFrom(start) };
  }

  /** Returns whether the word is all ASCII. */
  private skipWord(): boolean {
    const { text } = this;
    let at = this.position;
    let code = text.charCodeAt(at);
    while (isAsciiWordStart(code) || isDigit(code)) code = text.charCodeAt(++at);
    if (code > 127) return !this.skip(WORD);
    this.position = at;
    return true;
  }

  private word(start: number): Token {
    const isAscii = this.skipWord();
    const token = this.token('word', start);
    if (!isAscii) token.text = token.text.normalize('NFC');
    const next = this.text[this.position];
    return next === '"' || next === "'" || next === '#' ? (this.prefixed(token, next) ?? token) : token;
  }

  /** A word that touches a quote or `#`: the prefix of a literal or of a raw word. */
  private prefixed({ text: prefix, span }: Token, next: string): Token | null {
    const start = span.lo;
    const hasCStrings = this.file.edition >= '2021';
    if (prefix === 'r' && next === '#') {
      this.position++;
      if (this.matches(WORD)) return this.rawWord(start);
      this.position--;
    }
    if (next !== "'" && (prefix === 'r' || prefix === 'br' || (prefix === 'cr' && hasCStrings)))
      return this.rawString(start);
    if (next === '"' && (prefix === 'b' || (prefix === 'c' && hasCStrings))) return this.string(start);
    if (next === "'" && prefix === 'b') return this.character(start);
    if (this.file.edition >= '2021') {
      const notes = ['prefixed identifiers and literals are reserved since Rust 2021'];
      const help = [prefix === 'f' ? 'to put values into a string, write `format!("…")`' : 'put a space after it'];
      this.error({ message: `prefix \`${prefix}\` is unknown`, span, label: 'unknown prefix', notes, help });
    }
    return null;
  }

  private rawWord(start: number): Token {
    this.skipWord();
    const text = this.text.slice(start + 2, this.position).normalize('NFC');
    const span = this.spanFrom(start);
    if (['_', 'crate', 'self', 'Self', 'super'].includes(text)) {
      this.error({ message: `\`${text}\` cannot be a raw identifier`, span });
    }
    return { kind: 'rawWord', text, span };
  }

  private skipSuffix(): void {
    const code = this.text.charCodeAt(this.position);
    if (isAsciiWordStart(code) || code > 127) this.skipWord();
  }

  private number(start: number): Token {
    this.skip(DIGITS);
    const next = this.text[this.position];
    if (next === '.' || next === 'e' || next === 'E') this.skip(FRACTION);
    this.skipSuffix();
    return this.token('literal', start);
  }

  /** Bad escapes are errors even where a macro throws the literal away; a suffix is not. */
  private finishQuoted(start: number): Token {
    if (!this.file.isLibrary && !this.derailed) decodeLiteral(this.token('literal', start), this.sink);
    this.skipSuffix();
    return this.token('literal', start);
  }

  private string(start: number): Token {
    const quote = this.position++;
    while (this.skip(QUOTE_OR_ESCAPE)) {
      if (this.text[this.position - 1] === '"') return this.finishQuoted(start);
      this.position++;
    }
    return this.text[start] === 'b'
      ? this.unterminated(quote, 'E0766', 'double quote byte string')
      : this.unterminated(quote, 'E0765', 'double quote string');
  }

  private rawString(start: number): Token {
    const hashesStart = this.position;
    this.skip(HASHES);
    if (this.text[this.position] !== '"') {
      const message = 'found invalid character; only `#` is allowed in raw string delimitation';
      this.error({ message, span: this.spanFrom(start) });
      this.derailed = true;
      return { kind: 'literal', text: '""', span: this.spanFrom(start) };
    }
    const hashes = this.text.slice(hashesStart, this.position);
    const close = this.text.indexOf(`"${hashes}`, this.position + 1);
    if (close < 0) return this.unterminated(start, 'E0748', 'raw string');
    this.position = close + 1 + hashes.length;
    if (hashes.length > 255) {
      const message = `too many \`#\` symbols: raw strings may be delimited by up to 255 \`#\` symbols, but found ${hashes.length}`;
      this.error({ message, span: this.spanFrom(start) });
    }
    return this.finishQuoted(start);
  }

  private characterOrLifetime(start: number): Token {
    this.position++;
    const isRaw = this.file.edition >= '2021' && this.text.startsWith('r#', this.position);
    if (isRaw) this.position += 2;
    const nameStart = this.position;
    this.skipWord();
    if (this.position === nameStart || this.text[this.position] === "'") {
      this.position = start;
      return this.character(start);
    }
    const span = this.spanFrom(start);
    if (isDigit(this.text.charCodeAt(nameStart))) this.error({ message: 'lifetimes cannot start with a number', span });
    return { kind: 'lifetime', text: `'${this.text.slice(nameStart, this.position)}`, span };
  }

  private character(start: number): Token {
    const quote = this.position++;
    if (this.text[this.position + 1] === "'" && this.text[this.position] !== '\\') this.position += 2;
    else if (!this.skip(CHARACTER_BODY)) {
      const lineEnd = this.text.indexOf('\n', quote);
      const resumeAt = lineEnd < 0 ? this.end : lineEnd;
      return quote === start
        ? this.unterminated(quote, 'E0762', 'character literal', resumeAt)
        : this.unterminated(quote, 'E0763', 'byte constant', resumeAt);
    }
    return this.finishQuoted(start);
  }

  /** Skips a comment, and returns it if it is the reader's documentation. */
  private comment(start: number): Token | null {
    const { text } = this;
    const style = text[start + 1];
    if (style === '/') {
      const lineEnd = text.indexOf('\n', start);
      this.position = lineEnd < 0 ? this.end : lineEnd - (text[lineEnd - 1] === '\r' ? 1 : 0);
    } else {
      this.position += 2;
      for (let depth = 1; depth > 0; depth += text[this.position - 1] === '*' ? 1 : -1) {
        if (this.skip(COMMENT_EDGE)) continue;
        this.unterminated(start, 'E0758', /[*!]/.test(text.charAt(start + 2)) ? 'block doc-comment' : 'block comment');
        return null;
      }
    }
    if (this.file.isLibrary) return null;
    if (text[start + 2] === '!') return this.token('innerDoc', start);
    const isDoc = text[start + 2] === style && text[start + 3] !== style && text[start + 3] !== '/';
    return isDoc ? this.token('outerDoc', start) : null;
  }

  /** Reports a character that starts no token, and goes on with what it resembles. */
  private stray(start: number): Token | null {
    if (this.text.charCodeAt(start) > 0x2600 && this.skip(EMOJI_WORD)) {
      const word = this.token('word', start);
      this.error({ message: `identifiers cannot contain emoji: \`${word.text}\``, span: word.span });
      return word;
    }
    const { length, message, help, standIn } = describeStray(this.text, start);
    this.position += length;
    const span = this.spanFrom(start);
    this.error({ message, span, help });
    if (standIn === null) this.derailed = true;
    return standIn ? { kind: /^["']/.test(standIn) ? 'literal' : 'punct', text: standIn, span } : null;
  }
}
