// The two sides of a macro rule: tokens, `$name`s and `$(…)*` repetitions.
import { joinSpans, type Span } from '../../diagnostics/span.ts';
import type { Parser } from '../../syntax/parser.ts';
import { spells, type FragmentKind, type Group, type Token, type TokenTree } from '../../syntax/tokens.ts';

export type RepetitionOp = '*' | '+' | '?';

export type Part =
  | { kind: 'token'; token: TokenTree }
  /** The library's braces are read on first use. */
  | { kind: 'group'; group: Group; parts: () => Part[] }
  /** `fragment` is null in a template. */
  | { kind: 'variable'; dollar: TokenTree; name: Token; fragment: FragmentKind | null; span: Span }
  | { kind: 'repetition'; parts: Part[]; separator: Token | null; op: RepetitionOp; span: Span };

export type PartOf<K extends Part['kind']> = Extract<Part, { kind: K }>;

const FRAGMENT_KINDS: FragmentKind[] = [
  'block',
  'expr',
  'expr_2021',
  'ident',
  'item',
  'lifetime',
  'literal',
  'meta',
  'pat',
  'pat_param',
  'path',
  'stmt',
  'tt',
  'ty',
  'vis',
];

const opOf = (tree: TokenTree | undefined) =>
  tree?.text === '*' || tree?.text === '+' || tree?.text === '?' ? tree.text : null;

/** `p` only reports errors. */
export function readParts(trees: TokenTree[], isMatcher: boolean, p: Parser): Part[] {
  const parts: Part[] = [];
  for (let index = 0; index < trees.length; index++) {
    const tree = trees[index];
    const next = tree.text === '$' ? trees.at(index + 1) : undefined;
    if (tree.kind === 'group' && !tree.isFragment) {
      let inner = p.session.isLibrary ? null : readParts(tree.trees, isMatcher, p);
      parts.push({ kind: 'group', group: tree, parts: () => (inner ??= readParts(tree.trees, isMatcher, p)) });
    } else if (!next) {
      if (!isMatcher || (tree.kind !== 'outerDoc' && tree.kind !== 'innerDoc'))
        parts.push({ kind: 'token', token: tree });
    } else if (next.kind === 'group') {
      const repetition = readRepetition(next, trees.slice(index + 2, index + 4), isMatcher, p);
      parts.push(repetition);
      index += repetition.separator ? 3 : 2;
    } else if (spells(next, 'crate')) {
      const span = joinSpans(tree.span, next.span);
      parts.push({
        kind: 'token',
        token: span.file.isLibrary ? { kind: 'library', text: '$crate', span } : { ...next, span },
      });
      index++;
    } else if (next.kind === 'word' || next.kind === 'rawWord') {
      const fragment = isMatcher ? readFragmentKind(next, trees.slice(index + 2, index + 4), p) : null;
      index += isMatcher ? 3 : 1;
      parts.push({
        kind: 'variable',
        dollar: tree,
        name: next,
        fragment,
        span: joinSpans(tree.span, trees[index].span),
      });
    } else if (next.text === '$') {
      p.gateUnsupported('macro_metavar_expr', 'meta-variable expressions are unstable', next.span);
      index++;
    } else p.fail({ message: `expected identifier, found \`${next.text}\``, span: next.span });
  }
  return parts;
}

function readRepetition(group: Group, after: TokenTree[], isMatcher: boolean, p: Parser): PartOf<'repetition'> {
  if (group.text === '{' && !isMatcher)
    p.gateUnsupported('macro_metavar_expr', 'meta-variable expressions are unstable', group.span);
  if (group.text !== '(') p.fail({ message: `expected \`(\`, found \`${group.text}\``, span: group.span });
  const first = after.at(0);
  const separator = opOf(first) || first?.kind === 'group' ? null : (first ?? null);
  const op = opOf(after.at(separator ? 1 : 0));
  if (!op) p.fail({ message: 'expected one of: `*`, `+`, or `?`', span: after.at(-1)?.span ?? group.span });
  if (op === '?' && separator)
    p.fail({ message: 'the `?` macro repetition operator does not take a separator', span: separator.span });
  return { kind: 'repetition', parts: readParts(group.trees, isMatcher, p), separator, op, span: group.span };
}

function readFragmentKind(name: Token, after: TokenTree[], p: Parser): FragmentKind {
  const written = after.at(1);
  const help = [
    `write \`$${name.text}:kind\`, where the kind is one of ${FRAGMENT_KINDS.map((kind) => `\`${kind}\``).join(', ')}`,
  ];
  if (!spells(after[0], ':') || written?.kind !== 'word')
    p.fail({ message: 'missing fragment specifier', span: name.span, help });
  const kind = FRAGMENT_KINDS.find((each) => each === written.text);
  if (!kind)
    p.fail({
      message: `invalid fragment specifier \`${written.text}\``,
      span: joinSpans(name.span, written.span),
      help,
    });
  const { edition } = written.span.file;
  if (kind === 'pat' && edition < '2021') return 'pat_param';
  return kind === 'expr' && edition < '2024' ? 'expr_2021' : kind;
}
