// The first pass over a block: expands its macro statements, and collects its items, which are in scope throughout it.
import { expandStatements } from '../../expand/index.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Def } from '../defs.ts';
import { Collector } from '../items/collect.ts';
import { canFindMacro, findMacro, macroScopeAt } from '../names/macros.ts';
import { Container, TYPES, type MacroLink } from '../names/scopes.ts';
import type { Context } from './context.ts';
import { checkImportsWithin } from './items.ts';

export interface Prepared {
  statement: ast.Statement;
  /** The macros in textual scope there. */
  macros: MacroLink | null;
  /** What the statement defines. */
  defs: Def[];
}

const isItem = (statement: ast.Statement, kind: ast.Item['kind']) =>
  statement.kind === 'item' && statement.item.kind === kind;

/** With `mayWait`, a call of a macro that is not known yet stays as it is: an item further down may supply it. */
function prepare(collector: Collector, statement: ast.Statement, mayWait: boolean): Prepared[] {
  const { site } = collector;
  if (statement.kind === 'macro' && (!mayWait || canFindMacro(site, statement.call.path))) {
    const { span, semicolon } = statement;
    const macro = findMacro(site, statement.call.path);
    const expanded: ast.Statement[] = macro
      ? expandStatements(macro, statement, macroScopeAt(site))
      : [{ kind: 'expr', expr: { kind: 'error', span }, semicolon, span }];
    return expanded.flatMap((each) => prepare(collector, each, mayWait));
  }
  const { defs } = site.container;
  const defCount = defs.length;
  if (statement.kind === 'item') collector.add(statement.item);
  return [{ statement, macros: collector.site.macros, defs: defs.slice(defCount) }];
}

/** Also brings the block's items into scope. */
export function prepareStatements(cx: Context, block: ast.Block): Prepared[] {
  const container = new Container(cx.container.module, cx.container);
  const rib = { kind: 'container', container, outer: cx.rib } as const;
  const collector = new Collector({ container, rib, macros: cx.macros }, cx.owner);
  let prepared: Prepared[] = [];
  collector.run(() => {
    // An import may hide a macro that is called above it. One that names the block's own macro has to stay in its place.
    const definesMacros = block.statements.some((statement) => isItem(statement, 'macroRules'));
    const imports = definesMacros ? [] : block.statements.filter((statement) => isItem(statement, 'use'));
    const early = new Map(imports.map((statement) => [statement, prepare(collector, statement, true)]));
    prepared = block.statements.flatMap((statement) => early.get(statement) ?? prepare(collector, statement, true));
    prepared = prepared.flatMap((entry) => {
      if (entry.statement.kind !== 'macro') return entry;
      collector.site = { ...collector.site, macros: entry.macros };
      return prepare(collector, entry.statement, false);
    });
  });
  block.statements = prepared.map(({ statement }) => statement);
  if (container.defs.length > 0 || container.imports.length > 0 || container.names[TYPES].size > 0) {
    cx.container = container;
    cx.rib = rib;
    if (!cx.crate.isLibrary) checkImportsWithin(container);
  }
  return prepared;
}
