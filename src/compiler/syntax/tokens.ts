// Tokens, and the trees that brackets make of them.
import type { Span } from '../diagnostics/span.ts';

export type FragmentKind =
  | 'block'
  | 'expr'
  | 'expr_2021'
  | 'ident'
  | 'item'
  | 'lifetime'
  | 'literal'
  | 'meta'
  | 'pat'
  | 'pat_param'
  | 'path'
  | 'stmt'
  | 'tt'
  | 'ty'
  | 'vis';

export interface Token {
  /** A `word` is an identifier or a keyword. A `library` token is `$crate` from one of the library's macros. */
  kind: 'word' | 'rawWord' | 'lifetime' | 'literal' | 'punct' | 'outerDoc' | 'innerDoc' | 'library' | 'end';
  /** As written, but for a raw word's `r#`. Punctuation is glued: `>>=` is one token. */
  text: string;
  span: Span;
  /** Matched by a macro as an `ident` or `lifetime`, which `stringify!` spaces differently. */
  isFragment?: boolean;
}

export type Delimiter = '(' | '[' | '{';

export class Group {
  readonly kind = 'group';
  /** The opening bracket, or `$expr` and the like around a fragment that a macro matched. */
  readonly text: Delimiter | `$${FragmentKind}`;
  /** With the brackets. */
  readonly span: Span;
  private contents: TokenTree[] | (() => TokenTree[]);
  private measured: { size: number; depth: number } | null = null;

  constructor(text: Group['text'], span: Span, contents: TokenTree[] | (() => TokenTree[])) {
    this.text = text;
    this.span = span;
    this.contents = contents;
  }

  /** The library's braces are lexed on first use. */
  get trees(): TokenTree[] {
    if (typeof this.contents === 'function') this.contents = this.contents();
    return this.contents;
  }

  /** How many tokens it holds in all, and how deep they nest. Macros share groups, so both can outgrow the text. */
  measure(): { size: number; depth: number } {
    if (this.measured) return this.measured;
    const measured = { size: 1, depth: 1 };
    for (const tree of this.trees) {
      const inner = tree.kind === 'group' ? tree.measure() : null;
      measured.size += inner?.size ?? 1;
      if (inner) measured.depth = Math.max(measured.depth, inner.depth + 1);
    }
    return (this.measured = measured);
  }

  placedAt(span: Span): Group {
    const copy = new Group(this.text, span, this.trees);
    copy.measured = this.measured;
    return copy;
  }

  get isFragment(): boolean {
    return this.text.length > 1;
  }
}

export type TokenTree = Token | Group;

export const CLOSERS: Readonly<Record<string, string | undefined>> = { '(': ')', '[': ']', '{': '}' };

/** Whether `tree` is this keyword, punctuation or opening bracket. */
export function spells(tree: TokenTree | undefined, text: string): boolean {
  return tree !== undefined && tree.text === text && tree.kind !== 'rawWord';
}

/** The trees inside any fragments that wrap the whole of `trees`. */
export function unwrapFragments(trees: TokenTree[]): TokenTree[] {
  let current = trees;
  while (current.length === 1 && current[0].kind === 'group' && current[0].isFragment) current = current[0].trees;
  return current;
}

/** Splits at top-level commas; a trailing comma adds nothing. */
export function splitAtCommas(trees: TokenTree[]): TokenTree[][] {
  const parts: TokenTree[][] = [[]];
  for (const tree of trees) {
    if (spells(tree, ',')) parts.push([]);
    else parts[parts.length - 1].push(tree);
  }
  if (parts[parts.length - 1].length === 0) parts.pop();
  return parts;
}
