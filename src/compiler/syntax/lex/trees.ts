// Pairs brackets, making token trees of a file.
import { lineOf, lineText } from '../../diagnostics/position.ts';
import { LimitPassed, type Report } from '../../diagnostics/report.ts';
import { snippet, type SourceFile, type Span } from '../../diagnostics/span.ts';
import type { ParseContext } from '../context.ts';
import { CLOSERS, Group, type Delimiter, type TokenTree } from '../tokens.ts';
import { Lexer } from './lexer.ts';

export interface Lexed {
  trees: TokenTree[];
  /** The trees are a guess, good enough for the editor: errors found in them would only mislead. */
  derailed: boolean;
}

interface OpenGroup {
  delimiter: Delimiter;
  span: Span;
  siblings: TokenTree[];
}

/** A brace, or anything in which a brace does not count. No alternative but the first ends in one. */
const BRACE_OR_QUOTED =
  /[{}]|(?<=\bb?r)"[^"]*"|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\.[^']*)'|\/\/.*\n|\/\*[^]*?\*\/|(#+)"[^]*?"\1/g;

/** The offset after the brace that closes the one before `start`, found without making tokens. */
function skipBraces(text: string, start: number): number | null {
  BRACE_OR_QUOTED.lastIndex = start;
  for (let depth = 1; BRACE_OR_QUOTED.test(text);) {
    const last = text[BRACE_OR_QUOTED.lastIndex - 1];
    if (last === '{') depth++;
    else if (last === '}' && --depth === 0) return BRACE_OR_QUOTED.lastIndex;
  }
  return null;
}

const indentation = (span: Span) => lineText(span.file, lineOf(span)).search(/\S/);

/** Points at the first pair of braces that are indented differently, which is usually where one went missing. */
function indentationHints(pairs: [Span, Span][]): Report['secondary'] {
  const pair = pairs.find(
    ([open, close]) => lineOf(open) !== lineOf(close) && indentation(open) !== indentation(close),
  );
  if (!pair) return [];
  return [
    { span: pair[0], message: 'this delimiter might not be properly closed...' },
    { span: pair[1], message: '...as it matches this but it has different indentation' },
  ];
}

export function lex(file: SourceFile, context: ParseContext, start = 0, end = file.text.length): Lexed {
  const lexer = new Lexer(file, context.sink, start, end);
  const open: OpenGroup[] = [];
  const bracePairs: [Span, Span][] = [];
  let trees: TokenTree[] = [];

  const derail = (report: () => Report) => {
    if (!lexer.derailed) context.sink.error(report());
    lexer.derailed = true;
  };
  let mismatch = null as { opener: Span; closer: Span } | null;
  const reportMismatch = () => {
    if (!mismatch) return;
    const { opener, closer } = mismatch;
    derail(() => ({
      message: `mismatched closing delimiter: \`${snippet(closer)}\``,
      span: closer,
      label: 'mismatched closing delimiter',
      secondary: [{ span: opener, message: 'unclosed delimiter', primary: true }],
    }));
  };
  const closeDownTo = (depth: number) => {
    for (const group of open.splice(depth).reverse()) {
      group.siblings.push(new Group(group.delimiter, lexer.spanFrom(group.span.lo), trees));
      trees = group.siblings;
    }
  };

  for (let token = lexer.next(); token; token = lexer.next()) {
    const { text, span } = token;
    if (token.kind !== 'punct') {
      trees.push(token);
    } else if (text === '(' || text === '[' || text === '{') {
      const after = text === '{' && file.isLibrary ? skipBraces(file.text, span.hi) : null;
      if (after !== null) {
        lexer.position = after;
        trees.push(new Group(text, lexer.spanFrom(span.lo), () => lex(file, context, span.hi, after - 1).trees));
        continue;
      }
      if (open.length >= context.limits.nesting && !file.isLibrary) throw new LimitPassed('nesting', span);
      open.push({ delimiter: text, span, siblings: trees });
      trees = [];
    } else if (text === ')' || text === ']' || text === '}') {
      const innermost = open.at(-1);
      if (innermost && CLOSERS[innermost.delimiter] === text) {
        if (text === '}') bracePairs.push([innermost.span, span]);
        open.pop();
        innermost.siblings.push(new Group(innermost.delimiter, lexer.spanFrom(innermost.span.lo), trees));
        trees = innermost.siblings;
      } else if (innermost) {
        mismatch ??= { opener: innermost.span, closer: span };
        const match = open.findLastIndex((group) => CLOSERS[group.delimiter] === text);
        // A closer that fits nothing may be a slip for the right one, or one too many: the rest of the file tells.
        if (match >= 0) reportMismatch();
        closeDownTo(match >= 0 ? match : open.length - 1);
      } else {
        const label = 'unexpected closing delimiter';
        const stray = mismatch?.closer;
        const secondary = stray
          ? [{ span: stray, message: 'nothing is open for this delimiter to close' }]
          : indentationHints(bracePairs);
        derail(() => ({ message: `${label}: \`${text}\``, span, label, secondary }));
      }
    } else {
      trees.push(token);
    }
  }
  reportMismatch();
  if (open.length > 0) {
    derail(() => ({
      message: 'this file contains an unclosed delimiter',
      span: lexer.spanFrom(end),
      secondary: [
        ...open.slice(-5).map(({ span }) => ({ span, message: 'unclosed delimiter' })),
        ...(indentationHints(bracePairs) ?? []),
      ],
    }));
    closeDownTo(0);
  }
  return { trees, derailed: lexer.derailed };
}
