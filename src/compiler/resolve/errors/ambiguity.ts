// Names that could mean two things (E0659). Imports and macros are resolved while items are still appearing, so there
import type { Report } from '../../diagnostics/report.ts';
import { encloses, outermostCall, type Span } from '../../diagnostics/span.ts';
import type * as ast from '../../syntax/ast.ts';
import { lookupIn, sameRes } from '../names/lookup.ts';
import { lookupInPreludes, lookupItem, lookupTextualMacro } from '../names/paths.ts';
import { Container, entryOf, MACROS, siteOf, type Entry, type Namespace, type Site } from '../names/scopes.ts';

// a name that a glob or a macro brings in may not hide another.

export function ambiguityReport({ name, span }: ast.Ident, entry: Entry, rival: Entry): Report {
  const sighting = (each: Entry, also: string) =>
    each.span.file.isLibrary
      ? []
      : [
          {
            span: each.span,
            message: `\`${name}\` could ${also}refer to the item ${each.via ? 'imported' : 'defined'} here`,
          },
        ];
  return {
    code: 'E0659',
    message: `\`${name}\` is ambiguous`,
    span,
    label: 'ambiguous name',
    secondary: [...sighting(entry, ''), ...sighting(rival, 'also ')],
    help: [entry.via ? `import the \`${name}\` that you mean by name` : 'give one of them another name'],
  };
}

/** Whether a macro call wrote `entry`, and wrote neither its use nor what it hides. */
function mayAppearLate(entry: Entry, use: Span, hidden: Entry): boolean {
  if (!entry.span.expansion || entry.span.file.isLibrary) return false;
  const call = outermostCall(entry.span);
  return !encloses(call, outermostCall(use)) && !encloses(call, outermostCall(hidden.span));
}

/** For the first name of an import or of a macro's path. */
export function checkShadowing(start: Container, ident: ast.Ident, namespace: Namespace): void {
  const { crate } = start.module;
  if (ident.span.file.isLibrary || crate.isLibrary || (crate.edition < '2018' && namespace !== MACROS)) return;
  for (let container: Container | null = start; container; container = container.outer) {
    const entry = lookupIn(container, ident.name, namespace);
    if (!entry) continue;
    const isGlob = entry.via?.name === null;
    if (!isGlob && !entry.span.expansion) return;
    const hidden = container.outer
      ? lookupItem(container.outer, ident.name, namespace)
      : lookupInPreludes(ident.name, namespace, crate);
    if (
      hidden?.res.kind === 'def' &&
      !sameRes(entry.res, hidden.res) &&
      (isGlob || mayAppearLate(entry, ident.span, hidden))
    )
      crate.sink.error(ambiguityReport(ident, entry, hidden));
    return;
  }
}

/** For a macro found in textual scope. */
export function checkTextualShadowing({ container: start, macros }: Site, ident: ast.Ident): void {
  const { crate } = start.module;
  if (ident.span.file.isLibrary || crate.isLibrary) return;
  let link = macros;
  while (link && link.macro?.name !== ident.name) link = link.earlier;
  if (!link?.macro) return;
  const entry = entryOf(link.macro);
  const report = (rival: Entry | null) => {
    if (rival && !sameRes(entry.res, rival.res)) crate.sink.error(ambiguityReport(ident, entry, rival));
  };
  const hidden =
    entry.span.expansion &&
    (lookupTextualMacro(link.earlier, ident.name) ?? lookupInPreludes(ident.name, MACROS, crate));
  if (hidden && mayAppearLate(entry, ident.span, hidden)) report(hidden);
  const around = new Set<Container>();
  for (let home: Container | null = siteOf(link.macro).container; home; home = home.outer) around.add(home);
  for (let container: Container | null = start; container && !around.has(container); container = container.outer)
    report(lookupIn(container, ident.name, MACROS));
}
