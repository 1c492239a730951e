// Takes one fragment, such as an expression or a type, off a macro's input.
import { joinSpans, subspan } from '../../diagnostics/span.ts';
import type { CallSite } from '../../syntax/context.ts';
import { attributed, parseMeta } from '../../syntax/grammar/attributes.ts';
import { parseExpr } from '../../syntax/grammar/expressions.ts';
import { MODULE, parseItem, parseVisibility } from '../../syntax/grammar/items.ts';
import { parsePath } from '../../syntax/grammar/paths.ts';
import { parsePattern, parseSinglePattern } from '../../syntax/grammar/patterns.ts';
import { parseLiteralExpr } from '../../syntax/grammar/primary.ts';
import { parseBareStatement, parseBlock } from '../../syntax/grammar/statements.ts';
import { parseType } from '../../syntax/grammar/types.ts';
import { canBeginExpr, canBeginPattern, canBeginType } from '../../syntax/keywords.ts';
import { Parser } from '../../syntax/parser.ts';
import { Group, spells, unwrapFragments, type FragmentKind, type TokenTree } from '../../syntax/tokens.ts';

export interface Cursor {
  group: Group;
  trees: TokenTree[];
  index: number;
}

const isWord = (tree: TokenTree) => tree.kind === 'word' || tree.kind === 'rawWord' || tree.kind === 'library';
const isFragment = (tree: TokenTree) => tree.kind === 'group' && tree.isFragment;

function isLiteral(tree: TokenTree): boolean {
  if (tree.kind !== 'group') return tree.kind === 'literal' || spells(tree, 'true') || spells(tree, 'false');
  if (!tree.isFragment) return false;
  const inner = unwrapFragments(tree.trees);
  return inner.length === (spells(inner[0], '-') ? 2 : 1) && isLiteral(inner[inner.length - 1]);
}

/** A rule is committed to a fragment once this holds: a syntax error in it is then an error, not a mismatch. */
export function canBeginFragment(kind: FragmentKind, tree: TokenTree): boolean {
  switch (kind) {
    case 'expr':
      return (canBeginExpr(tree) && !spells(tree, 'let')) || spells(tree, '_');
    case 'expr_2021':
      return canBeginExpr(tree) && !spells(tree, 'let') && !spells(tree, 'const');
    case 'ty':
      return canBeginType(tree);
    case 'ident':
      return isWord(tree) && tree.text !== '_';
    case 'literal':
      return isLiteral(tree) || tree.text === '-';
    case 'lifetime':
      return tree.kind === 'lifetime';
    case 'vis':
      return tree.text === ',' || isWord(tree) || isFragment(tree) || canBeginType(tree);
    case 'block':
      return tree.text === '{' || tree.text === '$block';
    case 'path':
    case 'meta':
      return isWord(tree) || ['::', '$path', '$meta', '$ty'].includes(tree.text);
    case 'pat':
    case 'pat_param':
      return canBeginPattern(tree) || (kind === 'pat' && tree.text === '|');
    case 'stmt':
    case 'item':
    case 'tt':
      return true;
  }
}

const PARSERS: Partial<Record<FragmentKind, (p: Parser) => unknown>> = {
  expr: parseExpr,
  expr_2021: parseExpr,
  ty: parseType,
  literal: parseLiteralExpr,
  vis: (p) => parseVisibility(p, true),
  block: (p) => parseBlock(p),
  path: (p) => parsePath(p, 'type'),
  meta: (p) => parseMeta(p, p.span),
  pat: parsePattern,
  pat_param: parseSinglePattern,
  stmt: (p) => (p.skip(';') ? null : attributed(p, null, parseBareStatement)),
  item: (p) => parseItem(p, MODULE),
};

/** Spares parsing a lone token, or a fragment that has been parsed once already. */
function isWholeFragment(kind: FragmentKind, tree: TokenTree, next: TokenTree | undefined): boolean {
  if (kind === 'block') return true;
  if (next && next.text !== ',' && next.text !== ';' && next.text !== '=>') return false;
  return tree.text === `$${kind}` || (tree.kind === 'literal' && (kind === 'literal' || kind.startsWith('expr')));
}

/** Null after a syntax error. Identifiers, lifetimes and token trees stay bare; the rest are wrapped, to stay whole. */
export function takeFragment(kind: FragmentKind, cursor: Cursor, site: CallSite): TokenTree | null {
  const { trees, index } = cursor;
  const first = trees[index];
  const parse = PARSERS[kind];
  let taken = [first];
  if (!parse || isWholeFragment(kind, first, trees.at(index + 1))) cursor.index++;
  else {
    const p = new Parser(site, trees, cursor.group.span);
    p.moveTo(index);
    p.inactive = true;
    const errorsBefore = site.session.sink.errorCount;
    if (p.recover(parse) === undefined) return null;
    // The editor needs the code around a dangling `x.`, which is an error that the parser gets past.
    if (site.session.sink.errorCount > errorsBefore && p.position === index) return null;
    taken = p.treesSince(index);
    cursor.index = p.position;
    const glued = trees.at(p.position);
    if (glued && glued !== p.token) {
      const length = glued.text.length - p.token.text.length;
      taken.push({ kind: 'punct', text: glued.text.slice(0, length), span: subspan(glued.span, 0, length) });
      cursor.trees = trees.with(p.position, p.token);
    }
  }
  if (!parse && kind !== 'tt' && first.kind !== 'group' && !site.session.isLibrary)
    return { ...first, isFragment: true };
  if (!parse || (taken.length === 1 && first.text === `$${kind}`)) return first;
  return new Group(`$${kind}`, joinSpans(first.span, taken.at(-1)?.span ?? first.span), taken);
}
