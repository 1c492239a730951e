// Works out the values of literal tokens.
import type { Sink } from '../diagnostics/report.ts';
import { subspan } from '../diagnostics/span.ts';
import type { Literal } from './ast.ts';
import type { Token } from './tokens.ts';

type Complain = (message: string, from?: number, to?: number, help?: string) => void;
type QuotedKind = 'char' | 'byte' | 'str' | 'byteStr' | 'cStr';

/** One character of a quoted literal. */
export interface Unit {
  code: number;
  /** Written as `\xNN`, which in a C string is a byte and not a character. */
  isByte: boolean;
  /** Where it starts in the token. */
  offset: number;
}

const SIMPLE_ESCAPES = new Map([
  ['n', 10],
  ['r', 13],
  ['t', 9],
  ['\\', 92],
  ['0', 0],
  ["'", 39],
  ['"', 34],
]);
const NUMBER = /^(?:0x([\da-fA-F_]*)|0[ob]([\d_]*)|([\d_]+))(\.[\d_]*)?([eE](?:[-+][\d_]*|[\d_]+))?(.*)$/;
const INT_SUFFIX = /^(?:[iu](?:8|16|32|64|128|size))?$/;
const FLOAT_SUFFIX = /^f(?:16|32|64|128)$/;
const QUOTED_NAMES = { char: 'char', byte: 'byte', str: 'string', byteStr: 'byte string', cStr: 'C string' };
const U128_MAX = (1n << 128n) - 1n;

/** Null for a malformed literal, which is reported if there is a sink. */
export function decodeLiteral(token: Token, sink: Sink | null): Literal | null {
  const { text, span } = token;
  let failed = false;
  const complain: Complain = (message, from, to, help) => {
    // A literal that a macro made up has no text of its own to point into.
    const place = from !== undefined && span.hi - span.lo >= text.length ? subspan(span, from, to ?? from + 1) : span;
    const code = message.startsWith('no valid digits') ? 'E0768' : undefined;
    if (!failed) sink?.error({ code, message, span: place, help: help ? [help] : [] });
    failed = true;
  };
  const literal = text[0] >= '0' && text[0] <= '9' ? decodeNumber(text, complain) : decodeQuoted(text, complain);
  return failed ? null : literal;
}

function decodeNumber(text: string, complain: Complain): Literal {
  const [, hex, small, decimal, fraction = '', exponent = '', suffix = ''] = (NUMBER.exec(text) ?? []) as (
    string | undefined
  )[];
  const digits = (hex ?? small ?? decimal ?? '').replaceAll('_', '');
  const prefix = decimal === undefined ? text.slice(0, 2) : '';
  if (digits === '') complain('no valid digits found for number');
  if (fraction || exponent || FLOAT_SUFFIX.test(suffix)) {
    if (prefix)
      complain(
        `${prefix === '0x' ? 'hexadecimal' : prefix === '0o' ? 'octal' : 'binary'} float literal is not supported`,
      );
    if ((exponent && !/\d/.test(exponent)) || /^[eE]/.test(suffix)) complain('expected at least one digit in exponent');
    if (suffix && !FLOAT_SUFFIX.test(suffix)) complainOfSuffix(suffix, 'float', complain);
    return { kind: 'float', text: (digits + fraction + exponent).replaceAll('_', ''), suffix };
  }
  if (!INT_SUFFIX.test(suffix)) complainOfSuffix(suffix, 'number', complain);
  const badDigit = small === undefined ? -1 : small.search(prefix === '0b' ? /[2-9]/ : /[89]/);
  if (badDigit >= 0) complain(`invalid digit for a base ${prefix === '0b' ? 2 : 8} literal`, badDigit + 2);
  const significant = digits.length > 128 ? digits.replace(/^0+(?=.)/, '').slice(0, 129) : digits;
  const value = digits === '' || badDigit >= 0 ? 0n : BigInt(prefix + significant);
  if (value > U128_MAX) complain('integer literal is too large');
  return { kind: 'int', value, suffix };
}

function complainOfSuffix(suffix: string, kind: 'float' | 'number', complain: Complain): void {
  if (/^f\d+$/.test(suffix)) complain(`invalid width \`${suffix.slice(1)}\` for float literal`);
  else if (/^[iu]\d+$/.test(suffix) && kind === 'number')
    complain(`invalid width \`${suffix.slice(1)}\` for integer literal`);
  else if (/^[eE]$/.test(suffix)) complain('expected at least one digit in exponent');
  else
    complain(
      `invalid suffix \`${suffix}\` for ${kind} literal`,
      undefined,
      undefined,
      'a suffix names a numeric type, such as `u32` or `f64`',
    );
}

function splitQuoted(text: string): { kind: QuotedKind; isRaw: boolean; from: number; to: number; suffix: string } {
  const from = text.search(/["']/) + 1;
  const quote = text[from - 1];
  const to = text.lastIndexOf(quote);
  const isByte = text[0] === 'b';
  const kind = quote === "'" ? (isByte ? 'byte' : 'char') : isByte ? 'byteStr' : text[0] === 'c' ? 'cStr' : 'str';
  return { kind, isRaw: text.lastIndexOf('r', from - 1) >= 0, from, to, suffix: text.slice(to + 1).replace(/^#+/, '') };
}

function decodeQuoted(text: string, complain: Complain): Literal {
  const { kind, from, to, suffix } = splitQuoted(text);
  if (suffix) complain(`suffixes on ${QUOTED_NAMES[kind]} literals are invalid`);
  const body = text.slice(from, to);
  if (kind === 'str' && !/[\\\r]/.test(body)) return { kind, value: body };
  const units = unitsOf(text, complain);
  switch (kind) {
    case 'str':
      return { kind, value: units.map((unit) => String.fromCodePoint(unit.code)).join('') };
    case 'byteStr':
      return { kind, value: Uint8Array.from(units, (unit) => unit.code) };
    case 'cStr': {
      const nul = units.find((unit) => unit.code === 0);
      if (nul) complain('null characters in C string literals are not supported', nul.offset);
      const encoder = new TextEncoder();
      const bytes = units.flatMap(({ code, isByte }) =>
        isByte ? [code] : [...encoder.encode(String.fromCodePoint(code))],
      );
      return { kind, value: Uint8Array.from([...bytes, 0]) };
    }
    default:
      if (units.length === 0) complain(`empty ${kind === 'char' ? 'character' : 'byte'} literal`);
      if (units.length > 1) {
        const message =
          kind === 'char'
            ? 'character literal may only contain one codepoint'
            : 'byte literal may only contain one byte';
        complain(message, undefined, undefined, 'a string goes in double quotes');
      }
      if (/^['\n\t]$/.test(body))
        complain(
          `${kind === 'char' ? 'character' : 'byte'} constant must be escaped: \`${JSON.stringify(body).slice(1, -1)}\``,
          from,
        );
      return { kind, value: units.at(0)?.code ?? 0 };
  }
}

/** The characters of a quoted literal, with escapes worked out and CRLF read as a newline. */
export function unitsOf(text: string, complain: Complain = () => undefined): Unit[] {
  const { kind, isRaw, from, to } = splitQuoted(text);
  const units: Unit[] = [];
  for (let at = from; at < to;) {
    const offset = at;
    const code = text.codePointAt(at) ?? 0;
    at += code > 0xffff ? 2 : 1;
    if (code === 13) {
      if (text[at] !== '\n')
        complain(
          isRaw ? 'bare CR not allowed in raw string' : 'bare CR not allowed in string, use `\\r` instead',
          offset,
        );
    } else if (code !== 92 || isRaw) {
      if (code > 127 && kind.startsWith('byte'))
        complain(`non-ASCII character in ${isRaw ? 'raw ' : ''}${QUOTED_NAMES[kind]} literal`, offset, at);
      units.push({ code, isByte: false, offset });
    } else if (text[at] === '\n' || text.startsWith('\r\n', at)) {
      while (' \t\n\r'.includes(text[at])) at++;
    } else {
      const escape = readEscape(text.slice(at, Math.min(to, at + 40)), kind);
      at += escape.length;
      if (escape.fault)
        complain(
          escape.fault,
          offset,
          at,
          escape.fault.startsWith('unknown')
            ? 'for a backslash itself, write `\\\\`, or use a raw string: `r"…"`'
            : undefined,
        );
      units.push({ code: escape.code, isByte: text[offset + 1] === 'x', offset });
    }
  }
  return units;
}

/** `rest` starts after the backslash. */
function readEscape(rest: string, kind: QuotedKind): { length: number; code: number; fault?: string } {
  const bad = (length: number, fault: string) => ({ length, code: 0xfffd, fault });
  const simple = SIMPLE_ESCAPES.get(rest[0]);
  if (simple !== undefined) return { length: 1, code: simple };
  if (rest[0] === 'x') {
    if (rest.length < 3) return bad(rest.length, 'numeric character escape is too short');
    const wrong = /[^\da-fA-F]/.exec(rest.slice(1, 3));
    if (wrong) return bad(3, `invalid character in numeric character escape: \`${wrong[0]}\``);
    const code = parseInt(rest.slice(1, 3), 16);
    return code > 127 && (kind === 'char' || kind === 'str') ? bad(3, 'out of range hex escape') : { length: 3, code };
  }
  if (rest[0] !== 'u')
    return bad(1, `unknown ${kind.startsWith('byte') ? 'byte' : 'character'} escape: \`${[...rest].at(0) ?? ''}\``);
  const match = /^u\{([\da-fA-F_]*)(.?)/.exec(rest);
  if (!match) return bad(1, 'incorrect unicode escape sequence');
  const [{ length }, written, closer] = match;
  const digits = written.replaceAll('_', '');
  const code = parseInt(digits, 16);
  if (closer !== '}')
    return bad(length, closer ? `invalid character in unicode escape: \`${closer}\`` : 'unterminated unicode escape');
  if (written.startsWith('_')) return bad(length, 'invalid start of unicode escape: `_`');
  if (digits === '') return bad(length, 'empty unicode escape');
  if (digits.length > 6) return bad(length, 'overlong unicode escape');
  if (kind.startsWith('byte')) return bad(length, 'unicode escape in byte string');
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return bad(length, 'invalid unicode character escape');
  return { length, code };
}

/** The text of a string literal with this value. */
export function quoteString(value: string): string {
  return `"${value.replace(/["\\\r]/g, (character) => (character === '\r' ? '\\r' : `\\${character}`))}"`;
}
