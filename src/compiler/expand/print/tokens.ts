// Prints tokens as `stringify!` does: spaced as they were written, on one line.
import { isIdentifier } from '../../syntax/keywords.ts';
import { CLOSERS, type TokenTree } from '../../syntax/tokens.ts';

const isPunctuation = (tree: TokenTree) => tree.kind === 'punct';
const CALLABLE_KEYWORDS = new Set(['fn', 'Self', 'pub']);

/** Whether nothing stood between `tree` and the next token where it was written. */
function isJoint(tree: TokenTree): boolean {
  if (tree.kind === 'group' && tree.isFragment) return false;
  const { file, hi } = tree.span.placedAt ?? tree.span;
  return !/^(?:\s|\/[/*]|$)/.test(file.text.slice(hi, hi + 2));
}

function needsSpace(left: TokenTree, right: TokenTree): boolean {
  if (left.kind !== 'punct' && left.kind !== 'group' && right.kind !== 'punct' && right.kind !== 'group') return true;
  if (isJoint(left) && !left.span.placedAt) return false;
  if (left.text === '.' && !isPunctuation(right)) return false;
  if (left.text === '$' && right.kind === 'word') return false;
  if (!isPunctuation(left) && [',', ';', '.'].includes(right.text)) return false;
  if (right.text === '(' && (isIdentifier(left) || CALLABLE_KEYWORDS.has(left.text))) return false;
  return !(left.text === '#' && right.text === '[');
}

function printTree(tree: TokenTree): string {
  if (tree.kind !== 'group') return tree.kind === 'rawWord' ? `r#${tree.text}` : tree.text.replaceAll('\r\n', '\n');
  const inner = printTokens(tree.trees);
  if (tree.isFragment) return inner;
  const isPadded = tree.text === '{' && inner !== '' && /\s/.test(tree.span.file.text.charAt(tree.span.lo + 1));
  return isPadded ? `{ ${inner} }` : tree.text + inner + (CLOSERS[tree.text] ?? '');
}

export function printTokens(trees: TokenTree[]): string {
  return trees
    .map((tree, index) => (index > 0 && needsSpace(trees[index - 1], tree) ? ' ' : '') + printTree(tree))
    .join('');
}
