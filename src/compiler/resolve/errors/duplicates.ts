// Reports a name that is defined twice in one place.
import type { Report } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { AdtDef } from '../defs.ts';
import { defOf, type Container, type Entry, type Namespace } from '../names/scopes.ts';

const NAMESPACE_NAMES = ['type', 'value', 'macro'];

export function redefinition(name: string, namespace: Namespace, first: Span, second: Span): Report {
  return {
    code: 'E0428',
    message: `the name \`${name}\` is defined multiple times`,
    span: second,
    label: `\`${name}\` redefined here`,
    secondary: [{ span: first, message: `previous definition of the ${NAMESPACE_NAMES[namespace]} \`${name}\` here` }],
  };
}

function codeFor(entries: Entry[]): string {
  const crates = entries.filter((entry) => entry.isExternCrate).length;
  const imports = entries.filter((entry) => entry.via).length;
  if (crates > 0) return crates === 2 ? 'E0259' : imports > 0 ? 'E0254' : 'E0260';
  return ['E0428', 'E0255', 'E0252'][imports];
}

export function reportDuplicate(
  container: Container,
  name: string,
  namespace: Namespace,
  first: Entry,
  second: Entry,
): void {
  const isImport = (entry: Entry) => entry.via !== null || entry.isExternCrate;
  const def = defOf(first);
  const what = def?.kind === 'module' || def?.kind === 'trait' ? def.kind : NAMESPACE_NAMES[namespace];
  const previous = `previous ${isImport(first) ? 'import' : 'definition'} of the ${what} \`${name}\` here`;
  container.module.crate.sink.error({
    ...redefinition(name, namespace, first.span, second.span),
    code: codeFor([first, second]),
    label: `\`${name}\` ${isImport(second) ? 'reimported' : 'redefined'} here`,
    secondary: [{ span: first.span, message: previous }],
    help: isImport(first) || isImport(second) ? ['remove the import, or rename it with `as`'] : [],
  });
}

export function reportDuplicateVariants(adt: AdtDef): void {
  const seen = new Map<string, Span>();
  for (const { name, span } of adt.variants) {
    const first = seen.get(name);
    if (first) adt.crate.sink.error(redefinition(name, 0, first, span));
    else seen.set(name, span);
  }
}
