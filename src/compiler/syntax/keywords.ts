// Reserved words, and which tokens can start what.
import type { Edition } from '../../contract.ts';
import type { TokenTree } from './tokens.ts';

const words = (text: string) => new Set(text.split(' '));

const UNUSED_KEYWORDS = words('abstract become box do final macro override priv typeof unsized virtual yield try gen');
const RESERVED_SINCE = new Map<string, Edition>([
  ...[
    ...words('as break const continue crate else enum extern false fn for if impl in let loop match mod move mut pub'),
    ...words('ref return self Self static struct super trait true type unsafe use where while _'),
    ...UNUSED_KEYWORDS,
  ].map((word): [string, Edition] => [word, '2015']),
  ['async', '2018'],
  ['await', '2018'],
  ['dyn', '2018'],
  ['try', '2018'],
  ['gen', '2024'],
]);

const PATH_KEYWORDS = words('self Self super crate');
const EXPRESSION_STARTS = words(
  '( [ { ! - * | || & && .. ... ..= < << :: # $expr $expr_2021 $literal $block $path ' +
    'async do box break continue false for gen if let loop match move return true try unsafe while yield const static',
);
const TYPE_STARTS = words('( [ ! * & && ? < << :: $ty $path _ for impl fn unsafe extern typeof dyn');
const PATTERN_STARTS = words('( [ & && - .. ... ..= < << :: $pat $pat_param $literal $expr $expr_2021 $path $ty');
const ITEM_STARTS = words('fn enum struct trait extern impl const static union macro mod type use pub');

export function isReserved(tree: TokenTree): boolean {
  if (tree.kind !== 'word') return false;
  const since = RESERVED_SINCE.get(tree.text);
  return since !== undefined && tree.span.file.edition >= since;
}

export function isIdentifier(tree: TokenTree): boolean {
  return tree.kind === 'rawWord' || (tree.kind === 'word' && !isReserved(tree));
}

export function isPathSegment(tree: TokenTree): boolean {
  return isIdentifier(tree) || tree.kind === 'library' || PATH_KEYWORDS.has(tree.text);
}

export function canBeginExpr(tree: TokenTree): boolean {
  return tree.kind === 'literal' || tree.kind === 'lifetime' || isPathSegment(tree) || EXPRESSION_STARTS.has(tree.text);
}

export function canBeginType(tree: TokenTree): boolean {
  return tree.kind === 'lifetime' || isPathSegment(tree) || TYPE_STARTS.has(tree.text);
}

export function canBeginPattern(tree: TokenTree): boolean {
  return ['word', 'rawWord', 'library', 'literal'].includes(tree.kind) || PATTERN_STARTS.has(tree.text);
}

export function canBeginItem(tree: TokenTree): boolean {
  return ITEM_STARTS.has(tree.text);
}

/** As rustc names a token after "found". */
export function describeToken(tree: TokenTree): string {
  if (tree.kind === 'group' && tree.isFragment) return `\`${tree.text.slice(1)}\` metavariable`;
  if (tree.kind === 'outerDoc' || tree.kind === 'innerDoc') return `doc comment \`${tree.text}\``;
  if (!isReserved(tree)) return `\`${tree.text}\``;
  const what =
    tree.text === '_' ? 'reserved identifier' : UNUSED_KEYWORDS.has(tree.text) ? 'reserved keyword' : 'keyword';
  return `${what} \`${tree.text}\``;
}
