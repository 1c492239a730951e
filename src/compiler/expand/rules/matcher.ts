// Flattens a rule's left side into the steps that match.ts walks.
import type { Parser } from '../../syntax/parser.ts';
import type { FragmentKind, Token, TokenTree } from '../../syntax/tokens.ts';
import type { Part, RepetitionOp } from './parts.ts';

export type Step =
  | { kind: 'token'; token: TokenTree }
  | { kind: 'open'; delimiter: string }
  /** The end of a group, or of the input. */
  | { kind: 'close' }
  /** The variables from `firstVariable` up to `endVariable` stand inside it. */
  | { kind: 'repetition'; op: RepetitionOp; after: number; depth: number; firstVariable: number; endVariable: number }
  | { kind: 'again'; op: RepetitionOp; separator: Token | null; first: number }
  | { kind: 'variable'; name: string; fragment: FragmentKind; index: number; depth: number };

export interface Matcher {
  steps: Step[];
  variables: Token[];
}

/** Names are hygienic: a macro that writes a macro can bind `$x` twice. */
export function variableIndex(variables: Token[], name: Token): number {
  return variables.findIndex((each) => each.text === name.text && each.span.expansion === name.span.expansion);
}

const canBeEmpty = (part: Part) =>
  part.kind === 'repetition' ? part.op !== '+' : part.kind === 'variable' && part.fragment === 'vis';

export function compileMatcher(pattern: Part[], p: Parser): Matcher {
  const steps: Step[] = [];
  const variables: Token[] = [];
  const add = (part: Part, depth: number): void => {
    switch (part.kind) {
      case 'token':
        steps.push(part);
        break;
      case 'group':
        steps.push({ kind: 'open', delimiter: part.group.text });
        for (const inner of part.parts()) add(inner, depth);
        steps.push({ kind: 'close' });
        break;
      case 'variable':
        if (variableIndex(variables, part.name) >= 0)
          p.fail({ message: 'duplicate matcher binding', span: part.span, label: 'duplicate binding' });
        steps.push({
          kind: 'variable',
          name: part.name.text,
          fragment: part.fragment ?? 'tt',
          index: variables.length,
          depth,
        });
        variables.push(part.name);
        break;
      case 'repetition': {
        const { op, separator } = part;
        if (!separator && part.parts.every(canBeEmpty))
          p.fail({ message: 'repetition matches empty token tree', span: part.span });
        const start: Step = {
          kind: 'repetition',
          op,
          after: 0,
          depth,
          firstVariable: variables.length,
          endVariable: 0,
        };
        const first = steps.push(start);
        for (const inner of part.parts) add(inner, depth + 1);
        start.after = steps.push({ kind: 'again', op, separator, first });
        start.endVariable = variables.length;
      }
    }
  };
  for (const part of pattern) add(part, 0);
  steps.push({ kind: 'close' });
  return { steps, variables };
}
