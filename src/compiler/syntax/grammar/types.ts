// Types.
import { editionAtLeast, type Span } from '../../diagnostics/span.ts';
import type { Bound, FnHeader, GenericParam, Type } from '../ast.ts';
import { isIdentifier, isPathSegment } from '../keywords.ts';
import type { Parser } from '../parser.ts';
import { unwrapFragments } from '../tokens.ts';
import { attributed } from './attributes.ts';
import { parseExpr } from './expressions.ts';
import { parseAbi } from './functions.ts';
import { parseBinder, parseBounds } from './generics.ts';
import { atPath, continueFromType, parseLifetime, parseMacroCall, parsePath } from './paths.ts';

export function parseType(p: Parser): Type {
  return p.nested(parseTypeWith, true);
}

/** Stops before a `+`, as after `&` or `as`. */
export function parseTypeNoBounds(p: Parser): Type {
  return p.nested(parseTypeWith, false);
}

/** After `->`, the one place where `!` is stable. */
export function parseResultType(p: Parser, parse = parseType): Type {
  if (p.at('$ty') && unwrapFragments([p.token]).at(0)?.text === '!') return p.fragment(parseResultType);
  return p.at('!') ? { kind: 'never', span: p.bump().span } : parse(p);
}

function parseTypeWith(p: Parser, allowPlus: boolean): Type {
  const start = p.span;
  const type = parseBareType(p, allowPlus);
  if (p.at('::') && type.kind !== 'error') {
    const path = continueFromType(p, type, start, 'type');
    return { kind: 'path', path, span: path.span };
  }
  if (allowPlus && p.at('+') && (type.kind === 'ref' || type.kind === 'ptr' || type.kind === 'fn')) {
    const help = ['put the trait object in parentheses: `&(dyn Trait + Send)`'];
    const isDyn = type.kind !== 'fn' && (type.pointee.kind === 'dyn' || type.pointee.kind === 'impl');
    p.bump();
    parseBounds(p);
    if (isDyn) p.error({ message: 'ambiguous `+` in a type', span: type.pointee.span, help });
    else p.error({ code: 'E0178', message: 'expected a path on the left-hand side of `+`', span: type.span, help });
    return { kind: 'error', span: p.since(start) };
  }
  return type;
}

function parseBareType(p: Parser, allowPlus: boolean): Type {
  const start = p.span;
  switch (p.text) {
    case '$ty':
      return p.fragment(parseType);
    case '(':
      return parseParenthesized(p, allowPlus);
    case '[':
      return p.inside('[', (): Type => {
        const element = parseType(p);
        if (!p.eat(';')) return { kind: 'slice', element, span: start };
        return { kind: 'array', element, length: { expr: parseExpr(p) }, span: start };
      });
    case '!':
      p.gate('never_type', 'the `!` type is experimental', p.bump().span);
      return { kind: 'never', span: start };
    case '_':
      p.bump();
      return { kind: 'infer', span: start };
    case '&':
    case '&&': {
      p.eatLeading('&');
      const lifetime = p.token.kind === 'lifetime' ? parseLifetime(p) : null;
      const mutable = p.skip('mut');
      if (mutable && p.token.kind === 'lifetime')
        p.fail({ message: 'lifetime must precede `mut`', span: p.since(start) });
      return { kind: 'ref', lifetime, mutable, pointee: parseTypeNoBounds(p), span: p.since(start) };
    }
    case '*': {
      p.bump();
      const mutable = p.skip('mut');
      if (!mutable && !p.skip('const'))
        p.error({ message: 'expected `mut` or `const` keyword in raw pointer type', span: start });
      return { kind: 'ptr', mutable, pointee: parseTypeNoBounds(p), span: p.since(start) };
    }
    case 'fn':
    case 'unsafe':
    case 'extern':
      return parseFnPointer(p, [], start);
    case 'for': {
      const binder = parseBinder(p);
      if (p.at('fn') || p.at('unsafe') || p.at('extern')) return parseFnPointer(p, binder, start);
      const path = parsePath(p, 'type');
      return bareTraitObject(p, { kind: 'trait', path, binder, maybe: false, span: p.since(start) }, allowPlus);
    }
    case 'impl': {
      p.bump();
      const bounds = parseBounds(p, allowPlus);
      if (!bounds.some((bound) => bound.kind === 'trait'))
        p.reject({ message: 'at least one trait must be specified', span: p.since(start) });
      return { kind: 'impl', bounds, span: p.since(start) };
    }
    case 'dyn':
      if (!atDynKeyword(p)) break;
      p.bump();
      return { kind: 'dyn', bounds: parseBounds(p, allowPlus), hasKeyword: true, span: p.since(start) };
    case 'typeof':
      p.bump();
      p.group('(');
      p.reject({
        code: 'E0516',
        message: '`typeof` is a reserved keyword but unimplemented',
        span: p.since(start),
        label: 'reserved keyword',
      });
      return { kind: 'error', span: p.since(start) };
    case '...':
      p.bump();
      p.error({ code: 'E0743', message: 'C-variadic type `...` may not be nested inside another type', span: start });
      return { kind: 'error', span: start };
  }
  if (p.at('?') || (p.token.kind === 'lifetime' && p.peekIs('+'))) {
    return { kind: 'dyn', bounds: parseBounds(p, allowPlus), hasKeyword: false, span: p.since(start) };
  }
  if (!atPath(p)) p.failExpecting('type');
  const path = parsePath(p, 'type');
  if (p.at('!')) {
    const call = parseMacroCall(p, path);
    return { kind: 'macro', call, span: call.span };
  }
  if (!allowPlus || !p.at('+')) return { kind: 'path', path, span: path.span };
  return bareTraitObject(p, { kind: 'trait', path, binder: [], maybe: false, span: path.span }, true);
}

/** In edition 2015, `dyn` is a keyword only before a bound. */
function atDynKeyword(p: Parser): boolean {
  if (editionAtLeast(p.span, '2018')) return true;
  const next = p.peek();
  return isPathSegment(next) || next.kind === 'lifetime' || ['for', '(', '?', '$path'].includes(next.text);
}

function bareTraitObject(p: Parser, first: Bound, allowPlus: boolean): Type {
  const bounds = allowPlus && p.skip('+') ? [first, ...parseBounds(p)] : [first];
  return { kind: 'dyn', bounds, hasKeyword: false, span: p.since(first.span) };
}

function parseParenthesized(p: Parser, allowPlus: boolean): Type {
  const { span } = p;
  const type = p.inside('(', (): Type => {
    if (p.atEnd) return { kind: 'tuple', elements: [], span };
    const first = parseType(p);
    return p.eat(',') ? { kind: 'tuple', elements: [first, ...p.commaList(parseType)], span } : first;
  });
  if (type.kind !== 'path' || !allowPlus || !p.at('+')) return type;
  return bareTraitObject(p, { kind: 'trait', path: type.path, binder: [], maybe: false, span }, true);
}

function parseFnPointer(p: Parser, binder: GenericParam[], start: Span): Type {
  const header: FnHeader = { isConst: false, isUnsafe: p.skip('unsafe'), abi: p.at('extern') ? parseAbi(p) : 'Rust' };
  p.expect('fn');
  if (p.at('<')) p.fail({ message: 'function pointer types may not have generic parameters', span: p.span });
  let variadic = false;
  const parseInput = () => {
    if (p.at('mut') && p.peekIs(':', 2)) {
      p.reject({ code: 'E0561', message: "patterns aren't allowed in function pointer types", span: p.bump().span });
    }
    if ((isIdentifier(p.token) || p.at('_')) && p.peekIs(':')) p.moveTo(p.position + 2);
    if (!p.skip('...')) return parseType(p);
    variadic = true;
    return null;
  };
  const inputs = p.inside('(', () => p.commaList(() => attributed(p, 'parameter', parseInput)));
  const output = p.skip('->') ? parseResultType(p, parseTypeNoBounds) : null;
  return { kind: 'fn', binder, header, inputs, output, variadic, span: p.since(start) };
}
