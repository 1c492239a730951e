// Questions about definitions that later phases and the editor ask.
import { checkImportsWithin, containersWithin, resolveBody, resolveHeader } from './bodies/items.ts';
import type { AdtDef, Crate, Def, FnDef, ImplDef, ModuleDef, TraitDef } from './defs.ts';
import { assocItems, assocItemsNamed } from './items/associated.ts';
import { implIndexOf } from './items/impls.ts';
import { libraryCrate, loadAllModules } from './library.ts';
import { entriesIn, lookupIn } from './names/lookup.ts';
import { containerOf, defOf, isVisibleFrom, NAMESPACES, stateOf, VALUES } from './names/scopes.ts';

function implName({ node: { selfType } }: ImplDef): string {
  return selfType.kind === 'path' ? selfType.path.segments[selfType.path.segments.length - 1].ident.name : '<impl>';
}

/** `core::option::Option::Some`. A program's paths start with the name of its crate. */
export function defPath(def: Def): string {
  const { parent } = def;
  if (def.kind === 'variant' && def.parent.form !== 'enum') return defPath(def.parent);
  const name = def.kind === 'impl' ? implName(def) : def.name;
  return parent && (parent.parent || !def.crate.isLibrary) ? `${defPath(parent)}::${name}` : name;
}

/** The names in a module or enum, imports too; only those visible `from` a module, or else all but the library's private ones. */
export function moduleMembers(def: ModuleDef | AdtDef, from?: ModuleDef): { name: string; def: Def }[] {
  return NAMESPACES.flatMap((namespace) =>
    [...entriesIn(containerOf(def), namespace)].flatMap(([name, entry]) => {
      const member = defOf(entry);
      const isRepeat = namespace === VALUES && member?.kind === 'variant';
      const isVisible = from ? isVisibleFrom(entry.visibleIn, from) : !entry.visibleIn?.crate.isLibrary;
      return member && !isRepeat && isVisible ? [{ name, def: member }] : [];
    }),
  );
}

function libraryItems(): Def[] {
  loadAllModules();
  return containersWithin(containerOf(libraryCrate().root)).flatMap((container) => container.defs);
}

/** In scope or not. */
export function traitsWithItem(name: string, crate: Crate): TraitDef[] {
  const traits = [...crate.defs, ...libraryItems().filter((def) => !def.visibleIn)].filter(
    (def) => def.kind === 'trait',
  );
  return traits.filter((trait) => assocItemsNamed(trait, name).length > 0);
}

export function mainFn(crate: Crate): FnDef | null {
  const def = defOf(lookupIn(containerOf(crate.root), 'main', VALUES));
  return def?.kind === 'fn' ? def : null;
}

/** Expands and resolves the whole library, bodies and imports too. Its errors go to its sink. */
export function allLibraryDefs(): Def[] {
  const crate = libraryCrate();
  const all = new Set<Def>();
  const add = (def: Def): void => {
    if (all.has(def)) return;
    all.add(def);
    resolveHeader(def);
    if (def.kind === 'fn' || def.kind === 'const' || def.kind === 'static') resolveBody(def);
    else if (def.kind === 'trait' || def.kind === 'impl') assocItems(def).forEach(add);
    else if (def.kind === 'adt') def.variants.forEach(add);
  };
  loadAllModules();
  checkImportsWithin(containerOf(crate.root));
  for (let count = -1; count !== all.size;) {
    count = all.size;
    implIndexOf(crate).expandAll();
    [...libraryItems(), ...stateOf(crate).localDefs].forEach(add);
  }
  return [...all];
}
