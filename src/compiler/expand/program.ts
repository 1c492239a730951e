// Parses the reader's program. A snippet with no `main` gets one, as in a documentation test.
import type { SourceFile, Span } from '../diagnostics/span.ts';
import type { Item, SourceUnit, Statement, Type } from '../syntax/ast.ts';
import { flushLints, type ParseContext } from '../syntax/context.ts';
import { MODULE, parseItems } from '../syntax/grammar/items.ts';
import { parseStatements } from '../syntax/grammar/statements.ts';
import { lex } from '../syntax/lex/trees.ts';
import { beginFile } from '../syntax/parse.ts';
import { spells, type TokenTree } from '../syntax/tokens.ts';
import { Builder } from './build.ts';
import { method } from './derive/impl.ts';

export type Entry = 'main' | 'snippet' | 'tests';

const followsBang = (trees: TokenTree[], index: number) =>
  spells(trees[index - 1], '!') || spells(trees[index - 2], '!');

/** `fn main` or `use …::main;` at the top, or `fn main` in a macro there. */
function declaresMain(trees: TokenTree[], inMacro = false): boolean {
  return trees.some((tree, index) => {
    if (tree.kind === 'group') return (inMacro || followsBang(trees, index)) && declaresMain(tree.trees, true);
    const before = trees[index - 1];
    return (
      tree.text === 'main' &&
      (spells(before, 'fn') || ((spells(before, '::') || spells(before, 'as')) && spells(trees[index + 1], ';')))
    );
  });
}

function declaresTests(trees: TokenTree[]): boolean {
  return trees.some((tree, index) => {
    if (tree.kind !== 'group') return false;
    return spells(trees[index - 1], '#') ? spells(tree.trees[0], 'test') : declaresTests(tree.trees);
  });
}

function functionOf(name: string, statements: Statement[], span: Span, output?: Type): Item {
  const head = new Builder({ ...span, hi: span.lo });
  return { ...method(head, name, { params: null, output }, () => new Builder(span).block(statements)), span };
}

/** A last line such as `Ok::<(), Error>(())` lets a snippet use `?`. */
function endsWithOk(statements: Statement[]): boolean {
  const last = statements.at(-1);
  if (last?.kind !== 'expr' || last.semicolon || last.expr.kind !== 'call') return false;
  const { callee, args } = last.expr;
  return callee.kind === 'path' && callee.path.segments.at(-1)?.ident.name === 'Ok' && args.at(0)?.kind === 'tuple';
}

function wrapInMain(statements: Statement[], whole: Span): Item[] {
  const span = { ...whole, hi: whole.file.text.trimEnd().length };
  const onlyItems = statements.every((statement) => statement.kind === 'item');
  const isHoisted = (statement: Statement) =>
    statement.kind === 'item' && (onlyItems || statement.item.kind === 'externCrate');
  const hoisted = statements.flatMap((statement) =>
    statement.kind === 'item' && isHoisted(statement) ? [statement.item] : [],
  );
  const body = statements.filter((statement) => !isHoisted(statement));
  if (!endsWithOk(body)) return [...hoisted, functionOf('main', body, span)];

  const build = new Builder(body[body.length - 1].span);
  const error: Type = { kind: 'impl', bounds: [build.bound('core::fmt::Debug')], span: build.span };
  const unit: Type = { kind: 'tuple', elements: [], span: build.span };
  const result = build.type('core::result::Result', [
    { kind: 'type', type: unit },
    { kind: 'type', type: error },
  ]);
  const run = build.statement(build.call('core::result::Result::unwrap', build.call('snippet')));
  return [...hoisted, functionOf('snippet', body, span, result), functionOf('main', [run], build.span)];
}

export function parseProgram(
  file: SourceFile,
  context: Omit<ParseContext, 'cfgTest'>,
): { unit: SourceUnit; entry: Entry } {
  const lexed = lex(file, { ...context, cfgTest: false });
  // An unclosed bracket can hide `main` inside another item.
  const hasMain = declaresMain(lexed.trees, lexed.derailed);
  const entry = hasMain ? 'main' : declaresTests(lexed.trees) ? 'tests' : 'snippet';
  const { p, attrs, span } = beginFile(file, lexed, { ...context, cfgTest: entry === 'tests' });
  const items = entry === 'snippet' ? wrapInMain(parseStatements(p), span) : parseItems(p, MODULE);
  if (p.hasFailed || lexed.derailed) context.sink.mute();
  flushLints(p.session);
  return { unit: { attrs, items, span }, entry };
}
