// Parses a file.
import type { SourceFile, Span } from '../diagnostics/span.ts';
import type { Attribute, SourceUnit } from './ast.ts';
import { checkAttributes } from './checks/attributes.ts';
import { applyCrateAttributes } from './checks/features.ts';
import { createSession, flushLints, type ParseContext } from './context.ts';
import { applyLintLevels, parseInnerAttributes } from './grammar/attributes.ts';
import { MODULE, parseItems } from './grammar/items.ts';
import { lex, type Lexed } from './lex/trees.ts';
import { Parser } from './parser.ts';

export type { ParseContext } from './context.ts';

/** Reads a file's inner attributes, and leaves a parser at what follows them. */
export function beginFile(
  file: SourceFile,
  lexed: Lexed,
  context: ParseContext,
): { p: Parser; attrs: Attribute[]; span: Span } {
  const span: Span = { file, lo: 0, hi: file.text.length, expansion: null };
  const p = new Parser(
    { session: createSession(context, file.isLibrary), macroDepth: 0, nesting: 0 },
    lexed.trees,
    span,
  );
  p.muted = lexed.derailed;
  const attrs = p.recover(() => parseInnerAttributes(p, null, span)) ?? [];
  applyCrateAttributes(p, attrs);
  checkAttributes(p, attrs, 'crate');
  applyLintLevels(p, attrs, span);
  return { p, attrs, span };
}

export function parseFile(file: SourceFile, context: ParseContext): SourceUnit {
  const { p, attrs, span } = beginFile(file, lex(file, context), context);
  const items = parseItems(p, MODULE);
  flushLints(p.session);
  return { attrs, items, span };
}
