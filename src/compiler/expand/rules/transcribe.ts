// Writes out a rule's template, marking each token that the macro itself wrote.
import { LimitPassed } from '../../diagnostics/report.ts';
import type { Expansion, Span } from '../../diagnostics/span.ts';
import type { MacroCall } from '../../syntax/ast.ts';
import { Group, type Token, type TokenTree } from '../../syntax/tokens.ts';
import type { MacroDefinition } from '../scope.ts';
import type { Rule } from './definition.ts';
import type { Match } from './match.ts';
import { variableIndex } from './matcher.ts';
import type { Part, PartOf } from './parts.ts';

/** Each pass through a macro can wrap a fragment once more, and those wrappers are cheap. */
const NESTING_SLACK = 4;

const variablesByRepetition = new WeakMap<Part, Token[]>();

function variablesIn(parts: Part[]): Token[] {
  return parts.flatMap((part) => {
    if (part.kind === 'token') return [];
    return part.kind === 'variable' ? [part.name] : variablesIn(part.kind === 'group' ? part.parts() : part.parts);
  });
}

class Transcriber {
  failed = false;
  private readonly marks = new Map<Expansion | null, Expansion>();
  private readonly definition: MacroDefinition;
  private readonly call: MacroCall;
  private readonly variables: Token[];
  private readonly matches: Match[];

  constructor(definition: MacroDefinition, call: MacroCall, variables: Token[], matches: Match[]) {
    this.definition = definition;
    this.call = call;
    this.variables = variables;
    this.matches = matches;
  }

  mark({ file, lo, hi, expansion: outer }: Span): Span {
    let expansion = this.marks.get(outer);
    if (!expansion) {
      const { definition } = this;
      expansion = { kind: 'macro', macroName: definition.ident.name, callSite: this.call.span, definition, outer };
      this.marks.set(outer, expansion);
    }
    return { file, lo, hi, expansion };
  }

  /** `turns` says which turn each enclosing repetition is on. */
  write(parts: Part[], turns: number[], output: TokenTree[] = []): TokenTree[] {
    for (const part of parts) {
      if (part.kind === 'token') this.emit(this.marked(part.token), output);
      else if (part.kind === 'variable') this.substitute(part, turns, output);
      else if (part.kind === 'repetition') this.repeat(part, turns, output);
      else {
        const contents = () => this.write(part.parts(), turns);
        const isLazy = this.call.site.session.isLibrary && part.group.text === '{';
        output.push(new Group(part.group.text, this.mark(part.group.span), isLazy ? contents : contents()));
        this.charge(1);
      }
    }
    return output;
  }

  private marked(tree: TokenTree): TokenTree {
    const span = this.mark(tree.span);
    if (tree.kind !== 'group') return { kind: tree.kind, text: tree.text, span };
    return new Group(
      tree.text,
      span,
      tree.trees.map((inner) => this.marked(inner)),
    );
  }

  private charge(tokens: number): void {
    const { session } = this.call.site;
    session.tokensProduced += tokens;
    if (session.tokensProduced > session.limits.macroTokens && !session.isLibrary)
      throw new LimitPassed('macroTokens', this.call.span);
  }

  private emit(tree: TokenTree, output: TokenTree[]): void {
    output.push(tree);
    const { session } = this.call.site;
    if (session.isLibrary) return;
    const { size, depth } = tree.kind === 'group' ? tree.measure() : { size: 1, depth: 0 };
    if (depth > session.limits.nesting * NESTING_SLACK) throw new LimitPassed('nesting', this.call.span);
    this.charge(size);
  }

  private lookUp(name: Token, turns: number[]): Match | null {
    const index = variableIndex(this.variables, name);
    if (index < 0) return null;
    let match = this.matches[index];
    for (const turn of turns) if (Array.isArray(match)) match = match[turn];
    return match;
  }

  private fail(message: string, span: Span): void {
    if (!this.failed) this.call.site.session.sink.error({ message, span: this.mark(span) });
    this.failed = true;
  }

  private substitute(part: PartOf<'variable'>, turns: number[], output: TokenTree[]): void {
    const match = this.lookUp(part.name, turns);
    if (!match) {
      // It belongs to a macro that this one defines.
      this.emit(this.marked(part.dollar), output);
      this.emit(this.marked(part.name), output);
    } else if (Array.isArray(match)) {
      this.fail(`variable \`${part.name.text}\` is still repeating at this depth`, part.span);
    } else if (match.kind === 'group') {
      this.emit(match.isFragment ? match.placedAt(this.mark(part.span)) : match, output);
    } else if (part.span.file.isLibrary) {
      this.emit(match, output);
    } else {
      const { file, lo, hi, expansion } = match.span;
      this.emit({ ...match, span: { file, lo, hi, expansion, placedAt: this.mark(part.span) } }, output);
    }
  }

  private repeat(part: PartOf<'repetition'>, turns: number[], output: TokenTree[]): void {
    const names = variablesByRepetition.get(part) ?? variablesIn(part.parts);
    variablesByRepetition.set(part, names);
    let leader: { name: string; count: number } | null = null;
    for (const name of names) {
      const match = this.lookUp(name, turns);
      if (!Array.isArray(match)) continue;
      leader ??= { name: name.text, count: match.length };
      if (leader.count === match.length) continue;
      const times = (count: number) => `repeats ${count} time${count === 1 ? '' : 's'}`;
      this.fail(
        `meta-variable \`${leader.name}\` ${times(leader.count)}, but \`${name.text}\` ${times(match.length)}`,
        part.span,
      );
      return;
    }
    if (!leader)
      this.fail(
        'attempted to repeat an expression containing no syntax variables matched as repeating at this depth',
        part.span,
      );
    else if (leader.count === 0 && part.op === '+') this.fail('this must repeat at least once', part.span);
    for (let turn = 0; turn < (leader?.count ?? 0); turn++) {
      if (turn > 0 && part.separator) this.emit(this.marked(part.separator), output);
      this.charge(1);
      this.write(part.parts, [...turns, turn], output);
    }
  }
}

/** Null after an error. `span` is the template's. */
export function transcribe(
  definition: MacroDefinition,
  rule: Rule,
  call: MacroCall,
  matches: Match[],
): { trees: TokenTree[]; span: Span } | null {
  const transcriber = new Transcriber(definition, call, rule.matcher.variables, matches);
  const trees = transcriber.write(rule.template, []);
  return transcriber.failed ? null : { trees, span: transcriber.mark(rule.templateSpan) };
}
