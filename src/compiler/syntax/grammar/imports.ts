// `use` and `extern crate`.
import type { Ident, Item, Path, UseTree } from '../ast.ts';
import type { Parser } from '../parser.ts';
import type { ItemStart } from './items.ts';
import { parsePath } from './paths.ts';

export function parseIdentOrUnderscore(p: Parser): Ident {
  return p.at('_') ? { name: '_', span: p.bump().span } : p.ident();
}

function parseUseTree(p: Parser): UseTree {
  const start = p.span;
  const distance = p.token.kind === 'library' ? 2 : p.at('::') ? 1 : 0;
  let prefix: Path;
  if (p.peekIs('{', distance) || p.peekIs('*', distance)) {
    prefix = {
      root: distance === 2 ? 'library' : distance === 1 ? 'global' : 'relative',
      qself: null,
      segments: [],
      span: start,
    };
    p.moveTo(p.position + distance);
  } else {
    prefix = parsePath(p, 'module');
    if (!p.eat('::')) {
      const rename = p.eat('as') ? parseIdentOrUnderscore(p) : null;
      if (rename) p.session.aliases.set(rename.name, prefix.segments[prefix.segments.length - 1].ident.name);
      return { kind: 'single', prefix, rename, span: p.since(start) };
    }
  }
  if (p.eat('*')) return { kind: 'glob', prefix, span: p.since(start) };
  const trees = p.inside('{', () => p.commaList(() => p.nested(parseUseTree, null)));
  return { kind: 'nested', prefix, trees, span: p.since(start) };
}

export function parseUse(p: Parser, { attrs, visibility, start }: ItemStart): Item {
  p.bump();
  const tree = parseUseTree(p);
  p.expectSemicolon();
  const span = p.since(start);
  return { kind: 'use', attrs, visibility, span, headSpan: span, tree };
}

export function parseExternCrate(p: Parser, { attrs, visibility, start }: ItemStart): Item {
  p.moveTo(p.position + 2);
  const ident = p.at('self') ? { name: 'self', span: p.bump().span } : p.ident();
  const rename = p.eat('as') ? parseIdentOrUnderscore(p) : null;
  p.expectSemicolon();
  const span = p.since(start);
  return { kind: 'externCrate', attrs, visibility, span, headSpan: span, ident, rename };
}
