// Follows a path from its first name to its last, without reporting anything.
import { editionAtLeast, NO_SPAN, type Expansion } from '../../diagnostics/span.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Crate, Def, ModuleDef, PrimitiveName, Res } from '../defs.ts';
import { assocItemsNamed } from '../items/associated.ts';
import { exportedMacro, libraryCrate, libraryTop, preludeOf } from '../library.ts';
import { lookupIn } from './lookup.ts';
import {
  containerOf,
  defOf,
  entryOf,
  hasMembers,
  isVisibleFrom,
  lacksPrelude,
  MACROS,
  moduleOf,
  stateOf,
  TYPES,
  VALUES,
  type Barrier,
  type Container,
  type Entry,
  type Import,
  type MacroLink,
  type Namespace,
  type Rib,
} from './scopes.ts';

const PRIMITIVE_NAMES: readonly PrimitiveName[] = [
  ...(['i8', 'i16', 'i32', 'i64', 'i128', 'isize', 'u8', 'u16', 'u32', 'u64', 'u128', 'usize'] as const),
  ...(['f32', 'f64', 'bool', 'char', 'str'] as const),
];

export const PRIMITIVES: ReadonlyMap<string, Entry> = new Map(
  PRIMITIVE_NAMES.map((name) => [name, bareEntry({ kind: 'primitive', name })]),
);

export function bareEntry(res: Res): Entry {
  return { res, visibleIn: null, span: NO_SPAN, via: null };
}

/** A variable or generic parameter may have been found behind a barrier. */
export type LexicalEntry = Entry & { barrier?: Barrier };

export type Walk =
  /** `steps` holds an entry for each segment that was resolved. */
  | { kind: 'found'; res: Res; unresolved: number; steps: LexicalEntry[] }
  /** The segment at `index` is not in `parent`, or with a null `parent`, in scope. */
  | { kind: 'missing'; index: number; parent: Def | null; steps: LexicalEntry[] };

export function externCrate(name: string, crate: Crate): Entry | null {
  const state = stateOf(crate);
  const declared = state.externPrelude.get(name);
  if (declared) return declared;
  const isImplicit = name === 'core' || (name === 'std' && state.hasStd) || (name === 'alloc' && crate.isLibrary);
  return isImplicit ? libraryTop(name) : null;
}

export function lookupInPreludes(name: string, namespace: Namespace, crate: Crate): Entry | null {
  if (namespace === MACROS) return exportedMacro(name);
  if (namespace === TYPES) {
    const builtin = PRIMITIVES.get(name) ?? externCrate(name, crate);
    if (builtin) return builtin;
  }
  const prelude = preludeOf(crate);
  const entry = prelude && lookupIn(prelude, name, namespace);
  return entry && isVisibleFrom(entry.visibleIn, crate.root) ? entry : null;
}

/** Looks among items only, as imports and macro calls do. */
export function lookupItem(start: Container, name: string, namespace: Namespace): Entry | null {
  for (let container: Container | null = start; container; container = container.outer) {
    const entry = lookupIn(container, name, namespace);
    if (entry) return entry;
  }
  return lookupInPreludes(name, namespace, start.module.crate);
}

export function lookupTextualMacro(macros: MacroLink | null, name: string): Entry | null {
  for (let link = macros; link; link = link.earlier) if (link.macro?.name === name) return entryOf(link.macro);
  return null;
}

function hidesGenerics(barrier: Barrier, param: ast.GenericParam): boolean {
  return barrier !== 'constBlock' && (barrier !== 'repeatLength' || param.kind === 'const');
}

export function lookupLexical(start: Rib, ident: ast.Ident, namespace: Namespace): LexicalEntry | null {
  const { name } = ident;
  let mark: Expansion | null = ident.span.expansion;
  let barriers: Barrier[] | undefined;
  for (let rib: Rib | null = start; rib; rib = rib.outer) {
    if (rib.kind === 'local' && !rib.run.names.has(name)) rib = rib.run.outer;
    switch (rib.kind) {
      case 'local':
        if (rib.ident.name === name && namespace === VALUES && rib.ident.span.expansion === mark) {
          return { ...bareEntry({ kind: 'local', binding: rib.binding }), barrier: barriers?.[0] };
        }
        break;
      case 'macro':
        if (mark?.definition === rib.definition) mark = mark.outer;
        break;
      case 'barrier':
        (barriers ??= []).push(rib.barrier);
        break;
      case 'generics':
        for (const param of rib.params) {
          if (param.ident.name !== name || (param.kind === 'const') !== (namespace === VALUES)) continue;
          const barrier = barriers?.findLast((candidate) => hidesGenerics(candidate, param));
          return { ...bareEntry({ kind: 'param', param, owner: rib.owner }), barrier };
        }
        break;
      case 'self':
        if (name === 'Self' && (namespace === TYPES || rib.owner.kind === 'impl')) {
          const barrier = barriers?.findLast((candidate) => candidate !== 'constBlock' && candidate !== 'repeatLength');
          return { ...bareEntry({ kind: 'self', owner: rib.owner }), barrier };
        }
        break;
      case 'container': {
        const entry = lookupIn(rib.container, name, namespace);
        if (entry) return entry;
        if (rib.outer) break;
        const { module } = rib.container;
        if (module.crate.isLibrary || ident.span.file.isLibrary || !lacksPrelude(module))
          return lookupInPreludes(name, namespace, module.crate);
        return namespace === TYPES ? (PRIMITIVES.get(name) ?? null) : null;
      }
    }
  }
  return null;
}

function parentModule(module: ModuleDef): Entry | null {
  return module.parent ? entryOf(moduleOf(module.parent), null) : null;
}

function keywordModule(name: string, module: ModuleDef): Entry | null | undefined {
  if (name === 'crate') return entryOf(module.crate.root);
  if (name === 'self') return entryOf(module, null);
  return name === 'super' ? parentModule(module) : undefined;
}

/** The first name of a path that starts with `::` or `$crate`. */
function lookupAtRoot(root: ast.Path['root'], ident: ast.Ident, namespace: Namespace, crate: Crate): Entry | null {
  if (root === 'library') return lookupIn(containerOf(libraryCrate().root), ident.name, namespace);
  const isCrateRoot = !editionAtLeast(ident.span, '2018');
  if (isCrateRoot && ident.name === 'self' && namespace === TYPES) return entryOf(crate.root);
  const local = isCrateRoot ? lookupIn(containerOf(crate.root), ident.name, namespace) : null;
  return local ?? (namespace === TYPES ? externCrate(ident.name, crate) : null);
}

export function lookupMember(parent: Def, name: string, namespace: Namespace): Entry | null {
  if (hasMembers(parent)) return lookupIn(containerOf(parent), name, namespace);
  if (parent.kind !== 'trait' || namespace === MACROS) return null;
  const item = assocItemsNamed(parent, name).find((def) => (def.kind === 'typeAlias') === (namespace === TYPES));
  return item ? entryOf(item, null) : null;
}

export type FirstLookup = (ident: ast.Ident, namespace: Namespace) => LexicalEntry | null;

export function walkPath(
  root: ast.Path['root'],
  idents: readonly ast.Ident[],
  namespace: Namespace,
  module: ModuleDef,
  lookupFirst: FirstLookup,
): Walk {
  const steps: LexicalEntry[] = [];
  let parent: Def | null = null;
  let onlyKeywords = root === 'relative';
  for (let index = 0; ; index++) {
    const ident = idents[index];
    const unresolved = idents.length - index - 1;
    const wanted = unresolved === 0 ? namespace : TYPES;
    let entry: LexicalEntry | null | undefined;
    if (parent) {
      const climbs = onlyKeywords && ident.name === 'super' && idents[0].name !== 'crate';
      entry = climbs ? parentModule(moduleOf(parent)) : lookupMember(parent, ident.name, wanted);
      onlyKeywords = climbs;
    } else if (root === 'relative') {
      entry = wanted === TYPES ? keywordModule(ident.name, module) : undefined;
      onlyKeywords = entry !== undefined;
      if (!onlyKeywords) entry = lookupFirst(ident, wanted);
    } else {
      entry = lookupAtRoot(root, ident, wanted, module.crate);
    }
    if (!entry) {
      if (!parent || parent.kind === 'module') return { kind: 'missing', index, parent, steps };
      return { kind: 'found', res: { kind: 'def', def: parent }, unresolved: unresolved + 1, steps };
    }
    steps.push(entry);
    parent = defOf(entry);
    if (unresolved === 0 || !parent || !(parent.kind === 'trait' || hasMembers(parent))) {
      return { kind: 'found', res: entry.res, unresolved, steps };
    }
  }
}

export function walkImportPath(entry: Import, idents: readonly ast.Ident[], namespace: Namespace = TYPES): Walk {
  const { container, macros } = entry.site;
  const { module } = container;
  if (idents.length === 0) {
    const root = entry.root === 'library' ? libraryCrate().root : module.crate.root;
    return { kind: 'found', res: { kind: 'def', def: root }, unresolved: 0, steps: [] };
  }
  return walkPath(entry.root, idents, namespace, module, (ident, wanted) => {
    if (!editionAtLeast(ident.span, '2018')) return lookupAtRoot('global', ident, wanted, module.crate);
    const textual = wanted === MACROS ? lookupTextualMacro(macros, ident.name) : null;
    return textual ?? lookupItem(container, ident.name, wanted);
  });
}

/** The source of an import that does not come out of a module: `use name;`, `use super::super as x;`. */
export function importedRoot(entry: Import, source: ast.Ident, namespace: Namespace): Entry | null {
  const walk = walkImportPath(entry, [...entry.prefix, source], namespace);
  return walk.kind === 'found' && walk.unresolved === 0 ? (walk.steps.at(-1) ?? null) : null;
}
