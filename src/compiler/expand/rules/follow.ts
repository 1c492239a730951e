// Checks what may follow each fragment in a matcher, as Rust requires so that its grammar can grow.
import { snippet } from '../../diagnostics/span.ts';
import type { Parser } from '../../syntax/parser.ts';
import type { FragmentKind } from '../../syntax/tokens.ts';
import { canBeginType } from '../../syntax/keywords.ts';
import type { Part, PartOf } from './parts.ts';

type Follower = Exclude<Part, { kind: 'repetition' }>;

const AFTER_EXPRESSION = ['=>', ',', ';'];
const AFTER_PATTERN = ['=>', ',', '=', 'if', 'in'];
const AFTER_TYPE = ['{', '[', '=>', ',', '>', '>>', '=', ':', ';', '|', 'as', 'where'];
const ALLOWED: Partial<Record<FragmentKind, string[]>> = {
  expr: AFTER_EXPRESSION,
  expr_2021: AFTER_EXPRESSION,
  stmt: AFTER_EXPRESSION,
  pat: AFTER_PATTERN,
  pat_param: [...AFTER_PATTERN, '|'],
  path: AFTER_TYPE,
  ty: AFTER_TYPE,
};

const separatorOf = ({ separator }: PartOf<'repetition'>): Follower[] =>
  separator ? [{ kind: 'token', token: separator }] : [];

/** What `parts` can start with from `index` on, and `after` if they can match nothing. */
function firstOf(parts: Part[], index: number, after: Follower[]): Follower[] {
  const first: Follower[] = [];
  for (let at = index; at < parts.length; at++) {
    const part = parts[at];
    if (part.kind !== 'repetition') return [...first, part];
    first.push(...firstOf(part.parts, 0, separatorOf(part)));
    if (part.op === '+' && part.parts.some((inner) => inner.kind !== 'repetition')) return first;
  }
  return [...first, ...after];
}

function mayFollow(fragment: FragmentKind, next: Follower): boolean {
  const tree = next.kind === 'variable' ? null : next.kind === 'token' ? next.token : next.group;
  const nextFragment = next.kind === 'variable' ? next.fragment : null;
  if (fragment === 'vis') {
    if (!tree) return nextFragment === 'ident' || nextFragment === 'ty' || nextFragment === 'path';
    return tree.text === ',' || (tree.kind === 'word' ? tree.text !== 'priv' : canBeginType(tree));
  }
  const allowed = ALLOWED[fragment];
  if (!allowed) return true;
  return tree ? allowed.includes(tree.text) : allowed === AFTER_TYPE && nextFragment === 'block';
}

export function checkFollowSets(parts: Part[], p: Parser, after: Follower[] = []): void {
  parts.forEach((part, index) => {
    if (part.kind === 'group') checkFollowSets(part.parts(), p);
    if (part.kind === 'repetition')
      checkFollowSets(part.parts, p, [...firstOf(parts, index + 1, after), ...separatorOf(part)]);
    if (part.kind !== 'variable' || !part.fragment) return;
    const { fragment } = part;
    const wrong = firstOf(parts, index + 1, after).find((next) => !mayFollow(fragment, next));
    if (!wrong) return;
    const next =
      wrong.kind === 'variable'
        ? { text: snippet(wrong.span), span: wrong.span }
        : wrong.kind === 'token'
          ? wrong.token
          : wrong.group;
    const written = snippet(part.span);
    const label = `not allowed after \`${written.split(':').at(-1)}\` fragments`;
    const notes = ALLOWED[fragment]
      ? [`allowed there are: ${ALLOWED[fragment].map((text) => `\`${text}\``).join(', ')}`]
      : [];
    p.error({
      message: `\`${written}\` is followed by \`${next.text}\`, which is ${label.replace('after', 'for')}`,
      span: next.span,
      label,
      notes,
    });
  });
}
