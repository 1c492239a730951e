// Prints tokens as `stringify!` does: spaced as they were written, and wrapped as rustc wraps them.
import { isIdentifier } from '../../syntax/keywords.ts';
import { CLOSERS, type Group, type TokenTree } from '../../syntax/tokens.ts';

const MARGIN = 78;
const INDENT = 4;
const CALLABLE_KEYWORDS = new Set(['fn', 'Self', 'pub']);

const isPunctuation = (tree: TokenTree) => tree.kind === 'punct';
const isWordLike = (tree: TokenTree) => tree.kind !== 'punct' && tree.kind !== 'group';

/** Whether nothing stood between `tree` and the next token. A macro's own tokens, and its fragments, do not remember. */
function isJoint(tree: TokenTree): boolean {
  const { file, hi, expansion } = tree.span;
  return !tree.isFragment && !expansion && !/^(?:\s|\/[/*]|$)/.test(file.text.slice(hi, hi + 2));
}

function needsSpace(left: TokenTree, right: TokenTree): boolean {
  if (isWordLike(left) && isWordLike(right)) return true;
  if (isJoint(left)) return false;
  if (left.text === '.' && !isPunctuation(right)) return false;
  if (left.text === '$' && right.kind === 'word') return false;
  if (!isPunctuation(left) && [',', ';', '.'].includes(right.text)) return false;
  if (right.text === '(' && !left.isFragment && (isIdentifier(left) || CALLABLE_KEYWORDS.has(left.text))) return false;
  return !(left.text === '#' && right.text === '[');
}

function isPadded({ text, trees, span }: Group): boolean {
  return text === '{' && trees.length > 0 && (span.expansion !== null || /\s/.test(span.file.text.charAt(span.lo + 1)));
}

function flat(tree: TokenTree): string {
  if (tree.kind === 'outerDoc' || tree.kind === 'innerDoc') {
    return `#${tree.kind === 'innerDoc' ? '!' : ''}[doc = r"${tree.text.slice(3, tree.text[1] === '*' ? -2 : undefined)}"]`;
  }
  if (tree.kind !== 'group') return tree.kind === 'rawWord' ? `r#${tree.text}` : tree.text.replaceAll('\r\n', '\n');
  const inner = printOnOneLine(tree.trees);
  if (tree.isFragment) return inner;
  return isPadded(tree) ? `{ ${inner} }` : tree.text + inner + (CLOSERS[tree.text] ?? '');
}

export function printOnOneLine(trees: TokenTree[]): string {
  return trees.map((tree, index) => (index > 0 && needsSpace(trees[index - 1], tree) ? ' ' : '') + flat(tree)).join('');
}

class Wrapper {
  text = '';
  private column = 0;

  private write(text: string): void {
    this.text += text;
    this.column += text.length;
  }

  private newLine(indent: number): void {
    this.text += `\n${' '.repeat(indent)}`;
    this.column = indent;
  }

  /** Breaks at a space if the tokens up to the next one do not fit; `after` characters will follow the last. */
  fill(trees: TokenTree[], indent: number, after: number): void {
    for (let start = 0, end = 1; start < trees.length; start = end++) {
      while (end < trees.length && !needsSpace(trees[end - 1], trees[end])) end++;
      const run = trees.slice(start, end);
      let rest = printOnOneLine(run).length + (end === trees.length ? after : 0);
      if (start > 0 && this.column + 1 + rest > MARGIN) this.newLine(indent);
      else if (start > 0) this.write(' ');
      for (const tree of run) {
        const text = flat(tree);
        const fits = this.column + rest <= MARGIN;
        rest -= text.length;
        if (fits || tree.kind !== 'group') this.write(text);
        else this.group(tree, indent, rest);
      }
    }
  }

  private group(group: Group, indent: number, after: number): void {
    if (group.isFragment) return this.fill(group.trees, indent, after);
    this.write(group.text);
    const inner = group.text === '{' ? indent + INDENT : indent;
    if (isPadded(group)) this.newLine(inner);
    this.fill(group.trees, inner, isPadded(group) ? 0 : after + 1);
    if (isPadded(group)) this.newLine(indent);
    this.write(CLOSERS[group.text] ?? '');
  }
}

export function printTokens(trees: TokenTree[]): string {
  const wrapper = new Wrapper();
  wrapper.fill(trees, 0, 0);
  return wrapper.text;
}
