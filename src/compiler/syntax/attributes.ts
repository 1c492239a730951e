// Reads the contents of attributes.
import type { Attribute } from './ast.ts';
import { decodeLiteral } from './literals.ts';
import { CLOSERS, spells, splitAtCommas, unwrapFragments, type TokenTree } from './tokens.ts';

export function findAttr(attrs: readonly Attribute[], name: string): Attribute | undefined {
  return attrs.find((attr) => attr.name === name);
}

/** The comma-separated entries between an attribute's brackets. */
export function attrEntries(attr: Attribute): TokenTree[][] {
  const list = attr.tokens.at(0);
  return list?.kind === 'group' ? splitAtCommas(list.trees).map(unwrapFragments) : [];
}

export function compactText(trees: TokenTree[]): string {
  return trees
    .map((tree) => {
      if (tree.kind !== 'group') return tree.text;
      const inner = compactText(tree.trees);
      return tree.isFragment ? inner : tree.text + inner + (CLOSERS[tree.text] ?? '');
    })
    .join('');
}

/** `#[repr(C, align(8))]` gives `C` and `align(8)`. */
export function attrWords(attr: Attribute): string[] {
  return attrEntries(attr).map(compactText);
}

/** The value of `#[a = "v"]` or, with a key, of `#[a(key = "v")]`. A number comes in decimal. */
export function attrValue(attr: Attribute | undefined, key?: string): string | null {
  if (!attr) return null;
  const assignment =
    key === undefined
      ? attr.tokens
      : attrEntries(attr)
          .find((entry) => entry[0]?.text === key)
          ?.slice(1);
  if (!assignment || !spells(assignment[0], '=')) return null;
  const value = unwrapFragments(assignment.slice(1));
  const first = value.at(0);
  if (first?.kind !== 'literal') return compactText(value);
  const literal = decodeLiteral(first, null);
  return literal?.kind === 'str' || literal?.kind === 'int' ? String(literal.value) : first.text;
}
