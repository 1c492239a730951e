// Matches a macro's input against one rule. As in rustc, all readings advance together and nothing backtracks.
import { LimitPassed } from '../../diagnostics/report.ts';
import { lastCharacter, type Span } from '../../diagnostics/span.ts';
import type { MacroCall } from '../../syntax/ast.ts';
import { docValue } from '../../syntax/grammar/attributes.ts';
import { describeToken } from '../../syntax/keywords.ts';
import { CLOSERS, Group, type TokenTree } from '../../syntax/tokens.ts';
import { canBeginFragment, takeFragment, type Cursor } from './fragments.ts';
import type { Matcher, Step } from './matcher.ts';

/** What a variable matched: a list for each repetition that it stands in. */
export type Match = TokenTree | Match[];

export type MatchResult =
  | { kind: 'matched'; matches: Match[] }
  /** `found` is null at the end of the input. */
  | { kind: 'failed'; progress: number; found: string | null; span: Span }
  | { kind: 'reported' };

/** What a reading has bound so far, newest first; readings share their past. */
interface Binding {
  step: Extract<Step, { kind: 'variable' | 'repetition' }>;
  tree: TokenTree | null;
  earlier: Binding | null;
}

interface Reading {
  at: number;
  bindings: Binding | null;
}

const MOST_READINGS = 10_000;

const isDoc = (tree: TokenTree) => tree.kind === 'outerDoc' || tree.kind === 'innerDoc';

/** Macros see a doc comment as the attribute that it stands for. */
function enter(group: Group): Cursor {
  if (!group.trees.some(isDoc)) return { group, trees: group.trees, index: 0 };
  const trees = group.trees.flatMap((tree): TokenTree[] => {
    if (tree.kind === 'group' || !isDoc(tree)) return [tree];
    const { span } = tree;
    const marks = (tree.kind === 'innerDoc' ? ['#', '!'] : ['#']).map((text): TokenTree => ({
      kind: 'punct',
      text,
      span,
    }));
    return [...marks, new Group('[', span, [{ kind: 'word', text: 'doc', span }, ...docValue(tree)])];
  });
  return { group, trees, index: 0 };
}

const sameToken = (wanted: TokenTree, found: TokenTree | undefined) =>
  found !== undefined && found.kind !== 'group' && wanted.text === found.text && wanted.kind === found.kind;

function collect(newest: Binding | null): Match[] {
  const bindings: Binding[] = [];
  for (let each = newest; each; each = each.earlier) bindings.push(each);
  const matches: Match[] = [];
  const put = (index: number, depth: number, match: Match) => {
    if (depth === 0) {
      matches[index] = match;
      return;
    }
    let list = matches[index] as Match[];
    for (let level = 1; level < depth; level++) list = list[list.length - 1] as Match[];
    list.push(match);
  };
  for (const { step, tree } of bindings.reverse()) {
    if (step.kind === 'repetition')
      for (let index = step.firstVariable; index < step.endVariable; index++) put(index, step.depth, []);
    else if (tree) put(step.index, step.depth, tree);
  }
  return matches;
}

/** Moves every reading on to a step that takes input, and sorts out those that can take `tree`. */
function advance(steps: Step[], readings: Reading[], tree: TokenTree | undefined, span: Span) {
  const byToken: Reading[] = [];
  const byFragment: Reading[] = [];
  for (let reading = readings.pop(), count = 0; reading; reading = readings.pop()) {
    if (++count > MOST_READINGS) throw new LimitPassed('macroTokens', span);
    const { at, bindings } = reading;
    const step = steps[at];
    switch (step.kind) {
      case 'token':
        if (sameToken(step.token, tree)) byToken.push({ at: at + 1, bindings });
        break;
      case 'open':
        if (tree?.kind === 'group' && tree.text === step.delimiter) byToken.push({ at: at + 1, bindings });
        break;
      case 'close':
        if (!tree) byToken.push({ at: at + 1, bindings });
        break;
      case 'repetition': {
        const entered: Binding = { step, tree: null, earlier: bindings };
        if (step.op !== '+') readings.push({ at: step.after, bindings: entered });
        readings.push({ at: at + 1, bindings: entered });
        break;
      }
      case 'again':
        readings.push({ at: at + 1, bindings });
        if (!step.separator && step.op !== '?') readings.push({ at: step.first, bindings });
        else if (step.separator && sameToken(step.separator, tree)) byToken.push({ at: step.first, bindings });
        break;
      case 'variable':
        if (tree && canBeginFragment(step.fragment, tree)) byFragment.push(reading);
    }
  }
  return { byToken, byFragment };
}

export function matchRule({ steps }: Matcher, call: MacroCall, macroName: string): MatchResult {
  const outer: Cursor[] = [];
  let cursor = enter(call.body);
  let readings: Reading[] = [{ at: 0, bindings: null }];
  let progress = 0;
  const ambiguous = (message: string, span: Span): MatchResult => {
    call.site.session.sink.error({ message, span });
    return { kind: 'reported' };
  };

  for (;;) {
    const tree = cursor.trees.at(cursor.index);
    const { byToken, byFragment } = advance(steps, readings, tree, call.span);
    if (byFragment.length === 0 && byToken.length === 0) {
      if (tree) return { kind: 'failed', progress, found: describeToken(tree), span: tree.span };
      if (outer.length > 0)
        return {
          kind: 'failed',
          progress,
          found: `\`${CLOSERS[cursor.group.text]}\``,
          span: lastCharacter(cursor.group.span),
        };
      return { kind: 'failed', progress, found: null, span: cursor.trees.at(-1)?.span ?? call.span };
    }
    if (byFragment.length + Math.sign(byToken.length) > 1) {
      return ambiguous(
        `local ambiguity when calling macro \`${macroName}\`: multiple parsing options`,
        tree?.span ?? call.span,
      );
    }
    progress++;
    const step = byFragment.length > 0 ? steps[byFragment[0].at] : null;
    if (step?.kind === 'variable') {
      const fragment = takeFragment(step.fragment, cursor, call.site);
      if (!fragment) return { kind: 'reported' };
      readings = [{ at: byFragment[0].at + 1, bindings: { step, tree: fragment, earlier: byFragment[0].bindings } }];
      continue;
    }
    readings = byToken;
    cursor.index++;
    if (tree?.kind === 'group') {
      outer.push(cursor);
      cursor = enter(tree);
    } else if (!tree) {
      const parent = outer.pop();
      if (parent) cursor = parent;
      else if (readings.length > 1) return ambiguous('ambiguity: multiple successful parses', call.span);
      else return { kind: 'matched', matches: collect(readings[0].bindings) };
    }
  }
}
