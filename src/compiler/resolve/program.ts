// Expands and resolves the reader's whole program.
import type { Limits } from '../../contract.ts';
import type { Sink } from '../diagnostics/report.ts';
import type { SourceFile } from '../diagnostics/span.ts';
import type { SourceUnit } from '../syntax/ast.ts';
import { attrValue, attrWords, findAttr } from '../syntax/attributes.ts';
import { checkImportsWithin, resolveFully } from './bodies/items.ts';
import type { Crate } from './defs.ts';
import { Collector } from './items/collect.ts';
import { createCrate } from './items/define.ts';
import { containerOf, stateOf } from './names/scopes.ts';

export function resolveProgram(unit: SourceUnit, options: { file: SourceFile; sink: Sink; limits: Limits }): Crate {
  const { file, sink, limits } = options;
  const { attrs } = unit;
  const name = attrValue(findAttr(attrs, 'crate_name')) ?? 'main';
  const crate = createCrate({ isLibrary: false, edition: file.edition, sink, limits }, name, unit.span, attrs);
  crate.features = new Set(attrs.filter((attr) => attr.name === 'feature').flatMap(attrWords));
  const state = stateOf(crate);
  state.hasPrelude = !findAttr(attrs, 'no_implicit_prelude');
  state.hasStd = !findAttr(attrs, 'no_std');

  Collector.collectModule(crate.root, unit.items, null);
  const root = containerOf(crate.root);
  checkImportsWithin(root);
  root.defs.forEach(resolveFully);

  // As in rustc, what could not be found comes before what was found but may not be used.
  const rank = ({ code }: { code?: string }) => Number(code === 'E0603') + 2 * Number(code === 'E0658');
  for (const report of state.lateReports.splice(0).sort((a, b) => rank(a) - rank(b))) sink.error(report);
  return crate;
}
