// Checks each step of a resolved path for privacy, stability and ambiguity.
import type { Report } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type * as ast from '../../syntax/ast.ts';
import { attrValue, findAttr } from '../../syntax/attributes.ts';
import type { Crate, Def, ModuleDef } from '../defs.ts';
import { defOf, isVisibleFrom, noteUse, stateOf, TYPES, VALUES, type Entry, type Namespace } from '../names/scopes.ts';
import { ambiguityReport } from './ambiguity.ts';
import { describeRes } from './describe.ts';

function gateLacking(attrs: ast.Attribute[], crate: Crate): string | null {
  const feature = attrValue(findAttr(attrs, 'unstable'), 'feature');
  return feature === null || crate.features.has(feature) ? null : feature;
}

/** The gate that `crate` lacks for an unstable library item. A module's gate applies only to paths through it. */
export function missingFeature(def: Def, crate: Crate): string | null {
  if (crate.isLibrary || !def.crate.isLibrary) return null;
  const own = gateLacking(def.attrs, crate);
  return own ?? (def.parent && def.parent.kind !== 'module' ? missingFeature(def.parent, crate) : null);
}

/** The library's private names are our own, and so do not exist for the reader. */
export function isHiddenInLibrary(entry: Entry, ident: ast.Ident): boolean {
  return !!entry.visibleIn?.crate.isLibrary && !ident.span.file.isLibrary && defOf(entry)?.kind !== 'variant';
}

function privacyReport(ident: ast.Ident, entry: Entry, namespace: Namespace): Report {
  const def = defOf(entry);
  const isConstructor = def?.kind === 'variant' && def.parent.form === 'struct' && entry.visibleIn !== def.visibleIn;
  const kind = describeRes(entry.res, namespace);
  const what = entry.via || entry.isExternCrate ? `${kind} import` : isConstructor ? `${kind} constructor` : kind;
  const advice = isConstructor
    ? 'a tuple struct can be built or matched only where all of its fields are visible'
    : `items are private to their module unless marked \`pub\``;
  return {
    code: 'E0603',
    message: `${what} \`${ident.name}\` is private`,
    span: ident.span,
    label: `private ${what}`,
    secondary: entry.span.file.isLibrary
      ? []
      : [{ span: entry.span, message: `the ${what} \`${ident.name}\` is defined here` }],
    help: [advice],
  };
}

/** Returns whether every step is visible from `from`. */
export function checkAccess(
  idents: readonly ast.Ident[],
  steps: readonly Entry[],
  from: ModuleDef,
  pathSpan: Span,
  namespace: Namespace = VALUES,
): boolean {
  const { crate } = from;
  if (crate.isLibrary) return true;
  let feature: string | null = null;
  for (const [index, entry] of steps.entries()) {
    const ident = idents[index];
    if (ident.span.file.isLibrary) continue;
    if (entry.via) noteUse(entry.via, ident.name);
    if (entry.rival) {
      const report = ambiguityReport(ident, entry, entry.rival);
      // Where the first is std's, rustc only warns for now, and takes that one.
      if (!defOf(entry)?.crate.isLibrary) crate.sink.error(report);
      else crate.sink.lint('ambiguous_glob_imports', { ...report, code: undefined });
    }
    if (!isVisibleFrom(entry.visibleIn, from)) {
      stateOf(crate).lateReports.push(privacyReport(ident, entry, index === idents.length - 1 ? namespace : TYPES));
      return false;
    }
    const def = defOf(entry);
    feature = (def && missingFeature(def, crate)) ?? (entry.via && gateLacking(entry.via.item.attrs, crate)) ?? feature;
  }
  if (feature) {
    stateOf(crate).lateReports.push({
      code: 'E0658',
      message: `use of unstable library feature \`${feature}\``,
      span: pathSpan,
      help: [
        `put \`#![feature(${feature})]\` at the top of the program; rustc accepts that only on its nightly channel`,
      ],
    });
  }
  return true;
}
