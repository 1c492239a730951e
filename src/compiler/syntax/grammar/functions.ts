// Functions: their qualifiers, parameters and bodies.
import { editionAtLeast, type Span } from '../../diagnostics/span.ts';
import type { FnHeader, Item, ItemPlace, Param, Type } from '../ast.ts';
import { isIdentifier } from '../keywords.ts';
import type { Parser } from '../parser.ts';
import { attributed } from './attributes.ts';
import { parseGenerics, parseWhereClause } from './generics.ts';
import type { ItemStart } from './items.ts';
import { parseLifetime, simplePath } from './paths.ts';
import { bindingPattern, parseSinglePattern } from './patterns.ts';
import { parseLiteralExpr } from './primary.ts';
import { parseBlock } from './statements.ts';
import { parseResultType, parseType } from './types.ts';

const QUALIFIERS = new Set(['const', 'async', 'unsafe', 'safe', 'extern']);
const ABI = /^(?:Rust|(?:C|system|cdecl|sysv64|win64)(?:-unwind)?|efiapi)$/;
const OTHER_ABI =
  /^(?:rust-|unadjusted|(?:stdcall|fastcall|thiscall|aapcs|vectorcall)(?:-unwind)?$)|-interrupt|-kernel/;

export function atFunction(p: Parser): boolean {
  for (let distance = 0; ; distance++) {
    const { kind, text } = p.peek(distance);
    if (kind === 'rawWord') return false;
    if (text === 'fn') return true;
    const isAbi = distance > 0 && (kind === 'literal' || text === '$literal' || text === '$expr');
    if (!isAbi && !QUALIFIERS.has(text)) return false;
  }
}

/** `extern "C"`. */
export function parseAbi(p: Parser): string {
  p.bump();
  if (p.token.kind !== 'literal' && !p.at('$literal') && !p.at('$expr')) return 'C';
  const name = parseLiteralExpr(p);
  if (name.kind !== 'literal' || name.literal.kind !== 'str')
    return p.fail({ message: 'non-string ABI literal', span: name.span });
  const abi = name.literal.value;
  if (abi === 'rust-call') p.gate('unboxed_closures', 'the extern "rust-call" ABI is experimental', name.span);
  else if (OTHER_ABI.test(abi)) p.unsupported(`the \`${abi}\` calling convention`, name.span);
  else if (!ABI.test(abi))
    p.reject({ code: 'E0703', message: `invalid ABI: found \`${abi}\``, span: name.span, label: 'invalid ABI' });
  return abi;
}

function parseHeader(p: Parser, place: ItemPlace): FnHeader {
  const start = p.span;
  const isConst = p.skip('const');
  if (p.skip('async')) {
    if (editionAtLeast(start, '2018')) p.unsupported('`async fn`', p.previous);
    else p.error({ code: 'E0670', message: '`async fn` is not permitted in Rust 2015', span: p.previous });
  }
  const isUnsafe = p.skip('unsafe');
  const isSafe = p.skip('safe');
  const abi = p.at('extern') ? parseAbi(p) : null;
  if (place.kind === 'foreign') {
    if (isConst || abi) p.reject({ message: 'functions in `extern` blocks cannot have qualifiers', span: start });
    return { isConst: false, isUnsafe: !isSafe, abi: place.abi };
  }
  if (isSafe)
    p.reject({
      message: 'items outside of `unsafe extern { }` cannot be declared with `safe` safety qualifier',
      span: start,
    });
  if (isConst && (place.kind === 'trait' || place.kind === 'traitImpl')) {
    const where = place.kind === 'trait' ? 'traits' : 'trait impls';
    p.reject({
      code: 'E0379',
      message: `functions in ${where} cannot be declared const`,
      span: start,
      label: `functions in ${where} cannot be const`,
    });
  }
  return { isConst, isUnsafe, abi: abi ?? 'Rust' };
}

export function parseFunction(p: Parser, { attrs, visibility, start }: ItemStart, place: ItemPlace): Item {
  const header = parseHeader(p, place);
  p.expect('fn');
  const ident = p.ident();
  const generics = parseGenerics(p);
  const { params, hasSelf, variadic } = p.inside('(', () => parseParams(p, place));
  if (p.at(':') || p.at('=>')) p.fail({ message: 'return types are denoted using `->`', span: p.span });
  const output = p.eat('->') ? parseResultType(p) : null;
  const headSpan = p.since(start);
  parseWhereClause(p, generics);
  if (!p.at(';') && !p.check('{') && !p.at('$block')) {
    if (place.kind === 'trait' || place.kind === 'foreign') p.expectSemicolon();
    else p.unexpected();
  }
  const body = p.at('{') || p.at('$block') ? p.lazyBraces((inner) => parseBlock(inner, attrs)) : null;
  if (!body) p.skip(';');
  const span = p.since(start);
  return {
    kind: 'fn',
    attrs,
    visibility,
    span,
    headSpan,
    ident,
    header,
    generics,
    params,
    hasSelf,
    variadic,
    output,
    body,
  };
}

function parseParams(p: Parser, place: ItemPlace): { params: Param[]; hasSelf: boolean; variadic: boolean } {
  let hasSelf = false;
  let variadic = null as Span | null;
  let isFirst = true;
  const parseOne = (): Param | null => {
    const start = p.span;
    if (variadic) p.reject({ message: '`...` must be the last argument of a C-variadic function', span: variadic });
    const receiver = parseReceiver(p);
    if (receiver && !isFirst) {
      p.fail({
        message: 'unexpected `self` parameter in function',
        span: receiver.span,
        label: 'must be the first parameter of an associated function',
      });
    }
    if (receiver) {
      hasSelf = true;
      return receiver;
    }
    if (p.peekIs(':') && p.peekIs('...', 2)) p.moveTo(p.position + 2);
    if (!p.skip('...')) return parseParam(p, place, start);
    variadic = p.previous;
    return null;
  };
  const params = p.commaList(() => {
    const param = attributed(p, 'parameter', parseOne);
    isFirst = false;
    return param;
  });
  return { params, hasSelf, variadic: variadic !== null };
}

function parseReceiver(p: Parser): Param | null {
  let distance = p.at('&') ? 1 : 0;
  if (distance === 1 && p.peek().kind === 'lifetime') distance++;
  if (p.peekIs('mut', distance)) distance++;
  if (!p.peekIs('self', distance) || p.peekIs('::', distance + 1)) return null;

  const start = p.span;
  const byReference = p.skip('&');
  const lifetime = p.token.kind === 'lifetime' ? parseLifetime(p) : null;
  const mutable = p.skip('mut');
  const ident = { name: 'self', span: p.bump().span };
  const span = p.since(start);
  const self: Type = { kind: 'path', path: simplePath({ name: 'Self', span: ident.span }), span: ident.span };
  if (byReference)
    return {
      pattern: bindingPattern(ident, false, span),
      type: { kind: 'ref', lifetime, mutable, pointee: self, span },
      span,
    };
  return {
    pattern: bindingPattern(ident, mutable, span),
    type: p.eat(':') ? parseType(p) : self,
    span: p.since(start),
  };
}

function parseParam(p: Parser, place: ItemPlace, start: Span): Param {
  if (place.kind === 'trait' && !editionAtLeast(start, '2018')) {
    const distance = p.at('&') || p.at('&&') || p.at('mut') ? 1 : 0;
    if (p.token.kind === 'group' && p.peekIs(':'))
      p.reject({ code: 'E0642', message: "patterns aren't allowed in methods without bodies", span: start });
    // Edition 2015 lets a trait's method leave a parameter unnamed.
    if (!p.peekIs(':', distance + 1))
      return { pattern: { kind: 'wild', span: start }, type: parseType(p), span: p.since(start) };
  }
  const pattern = parseSinglePattern(p);
  if (!p.eat(':')) {
    p.alsoExpected('|');
    p.unexpected(false, [
      isIdentifier(p.token)
        ? 'a parameter is written `name: Type`'
        : 'each parameter needs a name and a type: `name: Type`',
    ]);
  }
  return { pattern, type: parseType(p), span: p.since(start) };
}
