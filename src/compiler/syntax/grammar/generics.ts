// Generic parameters, bounds and `where` clauses.
import { endOf } from '../../diagnostics/span.ts';
import type { Attribute, Bound, GenericArg, GenericParam, Generics, WherePredicate } from '../ast.ts';
import { canBeginType, isPathSegment } from '../keywords.ts';
import type { Parser } from '../parser.ts';
import { attributed } from './attributes.ts';
import { parseGenericArg, parseLifetime, parsePath } from './paths.ts';
import { parseType } from './types.ts';

const BOUND_STARTS = new Set(['::', '?', '(', 'for', 'use', '$path', '$ty', '!', '~', 'const', 'async']);

const atBound = (p: Parser) => isPathSegment(p.token) || p.token.kind === 'lifetime' || BOUND_STARTS.has(p.text);

export function parseBounds(p: Parser, allowPlus = true): Bound[] {
  const bounds: Bound[] = [];
  if (p.at('dyn') && p.span.file.edition >= '2018') {
    p.error({
      message: 'invalid `dyn` keyword',
      span: p.bump().span,
      help: ['`dyn` goes only at the start of a trait object type'],
    });
  } else if (p.at('impl')) {
    p.error({ message: 'expected a trait bound, found `impl Trait`', span: p.bump().span, help: ['leave out `impl`'] });
  }
  while (atBound(p)) {
    bounds.push(parseBound(p));
    if (!allowPlus || !p.eatLeading('+')) break;
  }
  return bounds;
}

function parseBound(p: Parser): Bound {
  const start = p.span;
  if (p.token.kind === 'lifetime') return { kind: 'outlives', lifetime: parseLifetime(p), span: start };
  if (p.at('(')) return p.inside('(', parseBound);
  if (p.skip('use')) return { kind: 'use', captures: angleList<GenericArg>(p, parseGenericArg), span: p.since(start) };
  const binder = p.at('for') ? parseBinder(p) : [];
  if (p.at('!')) p.error({ message: 'negative bounds are not supported', span: p.bump().span });
  p.skip('~');
  if (p.skip('const')) p.gateUnsupported('const_trait_impl', 'const trait impls are experimental', start);
  if (p.skip('async')) p.unsupported('`async` bounds', start);
  const maybe = p.skip('?');
  return { kind: 'trait', path: parsePath(p, 'type'), binder, maybe, span: p.since(start) };
}

function angleList<T>(p: Parser, parse: (p: Parser) => T | null): T[] {
  const elements: T[] = [];
  if (!p.eatLeading('<')) p.unexpected();
  while (!p.eatLeading('>')) {
    const element = parse(p);
    if (element) elements.push(element);
    if (p.eatLeading('>')) break;
    p.expect(',');
  }
  return elements;
}

/** `for<'a>`. */
export function parseBinder(p: Parser): GenericParam[] {
  p.bump();
  const params = p.nested(parseParams, null);
  for (const param of params) {
    if (param.kind !== 'lifetime') {
      p.gateUnsupported('non_lifetime_binders', 'only lifetime parameters can be used in this context', param.span);
    } else if (param.bounds.length > 0)
      p.reject({ message: 'bounds cannot be used in this context', span: param.bounds[0].span });
  }
  return params.filter((param) => param.kind === 'lifetime');
}

function parseParams(p: Parser): GenericParam[] {
  return angleList(p, () => attributed(p, 'generic parameter', parseParam));
}

function parseLifetimeBounds(p: Parser): Bound[] {
  const bounds: Bound[] = [];
  while (p.token.kind === 'lifetime') {
    const lifetime = parseLifetime(p);
    bounds.push({ kind: 'outlives', lifetime, span: lifetime.span });
    if (!p.eat('+')) break;
  }
  return bounds;
}

function parseParam(p: Parser, attrs: Attribute[]): GenericParam {
  const start = p.span;
  if (p.token.kind === 'lifetime') {
    const ident = parseLifetime(p);
    const bounds = p.eat(':') ? parseLifetimeBounds(p) : [];
    return { kind: 'lifetime', ident, attrs, bounds, constType: null, default: null, span: p.since(start) };
  }
  if (p.skip('const')) {
    const ident = p.ident();
    p.expect(':');
    const constType = parseType(p);
    const fallback = p.eat('=') ? parseGenericArg(p) : null;
    return { kind: 'const', ident, attrs, bounds: [], constType, default: fallback, span: p.since(start) };
  }
  const ident = p.ident();
  const bounds = p.eat(':') ? parseBounds(p) : [];
  const fallback: GenericArg | null = p.eat('=') ? { kind: 'type', type: parseType(p) } : null;
  return { kind: 'type', ident, attrs, bounds, constType: null, default: fallback, span: p.since(start) };
}

export function noGenerics(p: Parser): Generics {
  return { params: [], where: [], span: endOf(p.previous) };
}

export function parseGenerics(p: Parser): Generics {
  if (!p.check('<')) return noGenerics(p);
  const start = p.span;
  const params = parseParams(p);
  const late = params.find(
    (param, index) => param.kind === 'lifetime' && index > 0 && params[index - 1].kind !== 'lifetime',
  );
  if (late)
    p.reject({ message: 'lifetime parameters must be declared prior to type and const parameters', span: late.span });
  const early = params.find((param, index) => param.default && params.at(index + 1)?.default === null);
  if (early) p.reject({ message: 'generic parameters with a default must be trailing', span: early.ident.span });
  return { params, where: [], span: p.since(start) };
}

export function parseWhereClause(p: Parser, generics: Generics): void {
  if (!p.eat('where')) return;
  while (canBeginType(p.token)) {
    generics.where.push(parsePredicate(p));
    if (!p.eat(',')) break;
  }
}

function parsePredicate(p: Parser): WherePredicate {
  const start = p.span;
  if (p.token.kind === 'lifetime') {
    const lifetime = parseLifetime(p);
    p.expect(':');
    return { kind: 'lifetime', lifetime, bounds: parseLifetimeBounds(p), span: p.since(start) };
  }
  const binder = p.at('for') ? parseBinder(p) : [];
  const type = parseType(p);
  if (p.skip('=') || p.skip('==')) {
    parseType(p);
    p.reject({
      message: 'equality constraints are not yet supported in `where` clauses',
      span: p.since(start),
      label: 'not supported',
    });
    return { kind: 'type', binder, type, bounds: [], span: p.since(start) };
  }
  p.expect(':');
  const bounds = parseBounds(p);
  const requantified = bounds.find((bound) => bound.kind === 'trait' && bound.binder.length > 0);
  if (binder.length > 0 && requantified)
    p.reject({ code: 'E0316', message: 'nested quantification of lifetimes', span: requantified.span });
  return { kind: 'type', binder, type, bounds, span: p.since(start) };
}
