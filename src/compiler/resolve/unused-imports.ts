// Finds the imports that no path goes through.
import { snippet } from '../diagnostics/span.ts';
import { attrWords } from '../syntax/attributes.ts';
import type { Crate, Def } from './defs.ts';
import { entriesIn, importParent, importTarget } from './names/lookup.ts';
import { PRIMITIVES } from './names/paths.ts';
import { containerOf, defOf, hasMembers, NAMESPACES, stateOf, TYPES, type Entry, type Import } from './names/scopes.ts';

export function hasPublicImport(crate: Crate): boolean {
  return stateOf(crate).imports.some(({ visibleIn }) => !visibleIn);
}

/** For a trait that a lookup by type has found, and that no path names. */
export function notePicked(crate: Crate, def: Def): void {
  if (!crate.isLibrary) stateOf(crate).usedImports.add(def);
}

export function lintUnusedImports(crate: Crate): void {
  const { imports, usedImports } = stateOf(crate);
  const derived = crate.defs
    .flatMap(({ attrs }) => attrs.filter(({ name }) => name === 'derive').flatMap(attrWords))
    .join(' ')
    .split(/\W+/);
  for (const { name, prefix } of imports) if (name === null && prefix.length === 1) usedImports.add(prefix[0].name);
  const isUsed = (name: string, entry: Entry | null) => {
    const def = defOf(entry);
    return (
      usedImports.has(name) ||
      derived.includes(name) ||
      PRIMITIVES.has(name) ||
      def?.kind === 'macro' ||
      (def?.kind === 'trait' && usedImports.has(def))
    );
  };
  const isUnused = (entry: Import) => {
    if (usedImports.has(entry) || entry.visibleIn !== entry.site.container.module || entry.span.expansion) return false;
    const { name } = entry;
    if (name === '_' && defOf(importTarget(entry, TYPES))?.kind !== 'trait') return false;
    if (name !== null) return NAMESPACES.every((namespace) => !isUsed(name, importTarget(entry, namespace)));
    const parent = importParent(entry);
    // Rust's prelude holds the standard macros too, which ours leaves to another table.
    if (parent?.crate.isLibrary && parent.parent?.name === 'prelude') return false;
    return (
      hasMembers(parent) &&
      NAMESPACES.every((namespace) =>
        [...entriesIn(containerOf(parent), namespace)].every(([each, found]) => !isUsed(each, found)),
      )
    );
  };
  const unused = imports.filter(isUnused);
  for (const item of new Set(unused.map((entry) => entry.item))) {
    const [first, ...others] = unused.filter((entry) => entry.item === item).map(({ span }) => span);
    crate.sink.lint('unused_imports', {
      message: `unused import${others.length ? 's' : ''}: ${[first, ...others].map((span) => `\`${snippet(span)}\``).join(', ')}`,
      span: first,
      secondary: others.map((span) => ({ span, message: '' })),
    });
  }
}
