// Paths and their generic arguments.
import { endOf } from '../../diagnostics/span.ts';
import type {
  AnonConst,
  GenericArg,
  GenericArgs,
  Ident,
  Lifetime,
  MacroCall,
  Path,
  PathSegment,
  Type,
} from '../ast.ts';
import { canBeginType, isPathSegment, isReserved } from '../keywords.ts';
import type { Parser } from '../parser.ts';
import { parseBlockExpr } from './control.ts';
import { parseBounds } from './generics.ts';
import { parseLiteralExpr } from './primary.ts';
import { parseExpr } from './expressions.ts';
import { parseType, parseTypeNoBounds } from './types.ts';

/** In an `expr` path, arguments need `::<`; a `module` path has none. */
export type PathStyle = 'expr' | 'type' | 'module';

export function simplePath(ident: Ident): Path {
  return { root: 'relative', qself: null, segments: [{ ident, args: null }], span: ident.span };
}

const opensAngle = (text: string) => text === '<' || text === '<<' || text === '<-';

export function atPath(p: Parser): boolean {
  return isPathSegment(p.token) || p.at('::') || p.at('<') || p.at('<<') || p.at('$path') || p.at('$ty');
}

export function parsePath(p: Parser, style: PathStyle): Path {
  const start = p.span;
  if (p.at('$path') || p.at('$ty')) return parseFragmentPath(p, style);
  const path: Path = { root: 'relative', qself: null, segments: [], span: start };
  if (style !== 'module' && opensAngle(p.text)) return parseQualifiedPath(p, style);
  if (p.token.kind === 'library') {
    p.bump();
    p.expect('::');
    path.root = 'library';
  } else if (p.skip('::')) path.root = 'global';
  parseSegments(p, path, style);
  path.span = p.since(start);
  return path;
}

function parseFragmentPath(p: Parser, style: PathStyle): Path {
  const { found, span } = p;
  const type = p.fragment(parseType);
  if (type.kind !== 'path') return p.fail({ message: `expected a path, found ${found}`, span });
  if (style === 'module' || !p.at('::')) return type.path;
  return continueFromType(p, type, span, style);
}

/** `$t::name` and `[u8]::name` lack their angle brackets. */
export function continueFromType(p: Parser, type: Type, start: Path['span'], style: PathStyle): Path {
  if (!start.file.isLibrary) {
    p.error({ message: 'missing angle brackets in associated item path', span: start, help: ['write `<Type>::name`'] });
  }
  p.bump();
  const path: Path = { root: 'relative', qself: { type, traitSegments: 0 }, segments: [], span: start };
  parseSegments(p, path, style);
  path.span = p.since(start);
  return path;
}

function parseQualifiedPath(p: Parser, style: PathStyle): Path {
  const start = p.span;
  p.eatLeading('<');
  const type = parseType(p);
  const trait = p.eat('as') ? p.nested(parsePath, 'type') : null;
  if (!p.eatLeading('>')) p.unexpected();
  p.expect('::');
  const segments = trait?.segments ?? [];
  const path: Path = {
    root: trait?.root ?? 'relative',
    qself: { type, traitSegments: segments.length },
    segments,
    span: start,
  };
  parseSegments(p, path, style);
  path.span = p.since(start);
  return path;
}

/** Whether the name after `.` or `::` has yet to be typed. */
export function nameIsMissing(p: Parser): boolean {
  const isWord = p.token.kind === 'word' || p.token.kind === 'rawWord';
  return !isWord || (isReserved(p.token) && !isPathSegment(p.token) && p.startsLine());
}

function parseSegments(p: Parser, path: Path, style: PathStyle): void {
  path.segments.push(parseSegment(p, style));
  while (p.at('::') && !(style === 'module' && (p.peekIs('{') || p.peekIs('*')))) {
    p.bump();
    if (nameIsMissing(p)) {
      // The editor completes after `Foo::`, so the path is kept.
      p.error({ message: `expected identifier, found ${p.found}`, span: p.span, label: 'expected identifier' });
      p.abandonStatement();
      path.segments.push({ ident: { name: '', span: endOf(p.previous) }, args: null });
      return;
    }
    path.segments.push(parseSegment(p, style));
  }
}

export function parseSegment(p: Parser, style: PathStyle): PathSegment {
  const { token } = p;
  let ident: Ident;
  if (token.kind !== 'library' && isPathSegment(token)) {
    p.bump();
    ident = { name: token.text, span: token.span };
  } else ident = p.ident();
  if (style === 'module') return { ident, args: null };
  const hasTurbofish = p.at('::') && (opensAngle(p.peek().text) || (style === 'type' && p.peekIs('(')));
  if (hasTurbofish) p.bump();
  else if (style === 'expr') return { ident, args: null };
  if (opensAngle(p.text)) return { ident, args: parseAngleArgs(p) };
  return { ident, args: p.at('(') ? parseParenthesizedArgs(p) : null };
}

function parseParenthesizedArgs(p: Parser): GenericArgs {
  const start = p.span;
  const elements = p.inside('(', () => p.commaList(parseType));
  const output: Type = p.skip('->') ? parseTypeNoBounds(p) : { kind: 'tuple', elements: [], span: start };
  return {
    args: [{ kind: 'type', type: { kind: 'tuple', elements, span: start } }],
    constraints: [
      { ident: { name: 'Output', span: output.span }, args: null, type: output, bounds: [], span: output.span },
    ],
    parenthesized: true,
    span: p.since(start),
  };
}

function parseAngleArgs(p: Parser): GenericArgs {
  const start = p.span;
  const result: GenericArgs = { args: [], constraints: [], parenthesized: false, span: start };
  p.eatLeading('<');
  while (!p.eatLeading('>')) {
    p.nested(parseAngleArg, result, 0);
    if (p.eat(',')) continue;
    if (p.eatLeading('>')) break;
    p.unexpected(false, /^[-+*/]$/.test(p.text) ? ['an expression used as a const argument goes in braces'] : []);
  }
  result.span = p.since(start);
  return result;
}

function parseAngleArg(p: Parser, into: GenericArgs): void {
  const start = p.span;
  const arg = parseGenericArg(p);
  const path = arg.kind === 'type' && arg.type.kind === 'path' ? arg.type.path : null;
  if (path?.segments.length === 1 && !path.qself && (p.at('=') || p.at(':'))) {
    const { ident, args } = path.segments[0];
    const isEquality = p.bump().text === '=';
    const type = isEquality ? parseType(p) : null;
    const bounds = isEquality ? [] : parseBounds(p);
    into.constraints.push({ ident, args, type, bounds, span: p.since(start) });
    return;
  }
  if (into.constraints.length > 0)
    p.reject({ message: 'generic arguments must come before the first constraint', span: p.since(start) });
  into.args.push(arg);
}

const CONST_ARG_STARTS = new Set(['{', '-', 'true', 'false', '$block', '$literal', '$expr', '$expr_2021']);

export function parseGenericArg(p: Parser): GenericArg {
  if (p.token.kind === 'lifetime' && !p.peekIs('+')) return { kind: 'lifetime', lifetime: parseLifetime(p) };
  if (p.token.kind === 'literal' || CONST_ARG_STARTS.has(p.text)) return { kind: 'const', value: parseConstArg(p) };
  if (!canBeginType(p.token)) {
    p.alsoExpected('>', 'a const expression', 'a lifetime', 'a type');
    p.unexpected();
  }
  return { kind: 'type', type: parseType(p) };
}

function parseConstArg(p: Parser): AnonConst {
  if (p.at('{') || p.at('$block')) return { expr: parseBlockExpr(p, null, p.span) };
  return { expr: p.token.kind === 'group' ? p.fragment(parseExpr) : parseLiteralExpr(p) };
}

export function parseLifetime(p: Parser): Lifetime {
  const { kind, text, span } = p.token;
  if (kind !== 'lifetime') p.failExpecting('a lifetime');
  p.bump();
  const name = text.slice(1);
  const isRaw = span.hi - span.lo > text.length;
  if (name !== 'static' && name !== '_' && !isRaw && isReserved({ kind: 'word', text: name, span })) {
    p.error({ message: 'lifetimes cannot use keyword names', span });
  }
  return { name: text, span };
}

/** From the `!` on. */
export function parseMacroCall(p: Parser, path: Path): MacroCall {
  p.bump();
  const body = p.token;
  if (body.kind !== 'group' || body.isFragment) {
    p.alsoExpected('(', '[', '{');
    return p.unexpected();
  }
  p.bump();
  if (path.qself) p.error({ message: 'macros cannot use qualified paths', span: path.span });
  const args = path.segments.find((segment) => segment.args)?.args;
  if (args) p.reject({ message: 'generic arguments in macro path', span: args.span });
  return { path, body, site: p.site, span: p.since(path.span) };
}
