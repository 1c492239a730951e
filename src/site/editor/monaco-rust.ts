// Teaches Monaco Rust: our colours, its brackets and comments, and the engine's hovers and completions.
import { count } from '../../common/count.ts';
import type { CheckOptions, Completion, Position, Range as SourceRange } from '../../contract.ts';
import { analyser } from '../../worker/workers.ts';
import { tokenizeLine, type LineState } from '../example/tokens.ts';
import { toCharacterColumn, toUnitColumn } from './editor.ts';
import { languages, Range, type editor, type IPosition } from './monaco.ts';

/** How to check each open program. */
export const checkOptionsOf = new WeakMap<editor.ITextModel, () => CheckOptions>();

const lineOf = (model: editor.ITextModel, line: number) =>
  line >= 1 && line <= model.getLineCount() ? model.getLineContent(line) : '';

export const toEditorPosition = (model: editor.ITextModel, { line, column }: Position): IPosition => ({
  lineNumber: line,
  column: toUnitColumn(lineOf(model, line), column),
});

export const toEditorRange = (model: editor.ITextModel, range: SourceRange): Range =>
  Range.fromPositions(
    toEditorPosition(model, range),
    toEditorPosition(model, { line: range.endLine, column: range.endColumn }),
  );

const question = (model: editor.ITextModel, { lineNumber, column }: IPosition) => ({
  source: model.getValue(),
  position: { line: lineNumber, column: toCharacterColumn(lineOf(model, lineNumber), column) },
  options: checkOptionsOf.get(model)?.() ?? {},
});

class TokenizerState implements languages.IState {
  readonly open: LineState;
  constructor(open: LineState) {
    this.open = open;
  }
  clone = () => this;
  equals = (other: TokenizerState) => other.open === this.open;
}

const tokens: languages.TokensProvider = {
  getInitialState: () => new TokenizerState(''),
  tokenize(line, start: TokenizerState) {
    const { tokens, state } = tokenizeLine(line, start.open);
    let end = 0;
    return {
      tokens: tokens.map(({ kind, text }) => ({ scopes: kind, startIndex: (end += text.length) - text.length })),
      endState: new TokenizerState(state),
    };
  },
};

const hovers: languages.HoverProvider = {
  async provideHover(model, position) {
    const hover = await analyser.request({ call: 'hover', ...question(model, position) }).catch(() => null);
    if (!hover) return null;
    const { name, type, layout } = hover;
    // Inside a code block Markdown shows text as text, and only a backtick could end the block.
    const contents = [{ value: `\`\`\`rust\n${`${name}: ${type}`.replaceAll('`', "'")}\n\`\`\`` }];
    if (layout) contents.push({ value: `size ${count(layout.size, 'byte')}, alignment ${layout.align}` });
    return { range: toEditorRange(model, hover), contents };
  },
};

const { CompletionItemKind } = languages;
const COMPLETION_KINDS: Record<Completion['kind'], languages.CompletionItemKind> = {
  field: CompletionItemKind.Field,
  method: CompletionItemKind.Method,
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.Constant,
  variant: CompletionItemKind.EnumMember,
  type: CompletionItemKind.Struct,
  trait: CompletionItemKind.Interface,
  module: CompletionItemKind.Module,
  macro: CompletionItemKind.Function,
};

const completions: languages.CompletionItemProvider = {
  triggerCharacters: ['.', ':'],
  async provideCompletionItems(model, position) {
    const { startColumn, endColumn } = model.getWordUntilPosition(position);
    const before = lineOf(model, position.lineNumber).slice(0, startColumn - 1);
    const inText = /^(comment|string)$/.test(tokenizeLine(before, '').tokens.at(-1)?.kind ?? '');
    if (inText || !/(?:(?<!\.)\.|::)$/.test(before)) return { suggestions: [] };
    const found = await analyser.request({ call: 'complete', ...question(model, position) }).catch(() => []);
    const range = new Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
    return {
      suggestions: found.map(({ label, kind, detail }, index) => ({
        label,
        detail,
        range,
        kind: COMPLETION_KINDS[kind],
        insertText: label,
        sortText: String(index).padStart(5, '0'),
      })),
    };
  },
};

export function registerRust(): void {
  const brackets: languages.CharacterPair[] = [
    ['{', '}'],
    ['[', ']'],
    ['(', ')'],
  ];
  languages.register({ id: 'rust' });
  languages.setLanguageConfiguration('rust', {
    comments: { lineComment: '//', blockComment: ['/*', '*/'] },
    brackets,
    colorizedBracketPairs: [],
    autoClosingPairs: [...brackets, ['"', '"']].map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
  });
  languages.setTokensProvider('rust', tokens);
  languages.registerHoverProvider('rust', hovers);
  languages.registerCompletionItemProvider('rust', completions);
}
