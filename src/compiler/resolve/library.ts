// The library crate. Its files are read, and its items expanded, only when something asks for them.
import type { Limits } from '../../contract.ts';
import { createSink } from '../diagnostics/sink.ts';
import { NO_SPAN } from '../diagnostics/span.ts';
import type * as ast from '../syntax/ast.ts';
import { parseFile } from '../syntax/parse.ts';
import type { Crate, Def, ModuleDef } from './defs.ts';
import { assocItemsNamed } from './items/associated.ts';
import { Collector } from './items/collect.ts';
import { createCrate } from './items/define.ts';
import { type DirectoryEntry, ImplDirectory } from './items/directory.ts';
import { inherentImpls } from './items/impls.ts';
import { lookupIn } from './names/lookup.ts';
import { lookupMember } from './names/paths.ts';
import { containerOf, defOf, MACROS, NAMESPACES, stateOf, TYPES, type Container, type Entry } from './names/scopes.ts';

/** Gives a file's text by its path from the library's root: `lib.rs`, `core/ops/mod.rs`. */
type Sources = Pick<Map<string, string>, 'get'>;

interface Library {
  crate: Crate;
  sources: Sources;
  directory: ImplDirectory | null;
  /** Modules with a file of their own that `loadAllModules` has not yet seen. */
  unread: ModuleDef[];
  defsByPath: Map<string, Def>;
  preludes: Map<string, Container | null>;
}

/** Exported macros that are reached through a module, and not through the prelude. */
const PATH_ONLY_MACROS = new Set(['addr_of', 'addr_of_mut', 'pin', 'offset_of', 'ready']);

let current: Library | null = null;

function library(): Library {
  if (!current) throw new Error('The library has not been loaded');
  return current;
}

export function libraryCrate(): Crate {
  return library().crate;
}

export function resetLibrary(): void {
  current = null;
}

export function loadLibrary(sources: Sources, limits: Limits, impls: DirectoryEntry[] | null): Crate {
  if (current) return current.crate;
  const crate = createCrate({ isLibrary: true, edition: '2024', sink: createSink(), limits }, '', NO_SPAN, []);
  current = {
    crate,
    sources,
    directory: impls && new ImplDirectory(impls),
    unread: [],
    defsByPath: new Map(),
    preludes: new Map(),
  };
  Collector.collectModule(crate.root, parseLibraryFile(['lib.rs']).items, null);
  const macros = defOf(lookupMember(crate.root, 'macros', TYPES));
  if (macros?.kind === 'module') containerOf(macros);
  return crate;
}

function parseLibraryFile(names: string[]): ast.SourceUnit {
  const { crate, sources } = library();
  for (const name of names) {
    const text = sources.get(name);
    if (text === undefined) continue;
    const file = { name, text, isLibrary: true, edition: crate.edition };
    return parseFile(file, { sink: crate.sink, limits: crate.limits, cfgTest: false });
  }
  crate.sink.error({ code: 'E0583', message: `the library has no file \`${names[0]}\``, span: NO_SPAN });
  return { attrs: [], items: [], span: NO_SPAN };
}

export function readModuleFile(module: ModuleDef): ast.SourceUnit {
  let path = module.name;
  for (let parent = module.parent; parent?.parent; parent = parent.parent) path = `${parent.name}/${path}`;
  return parseLibraryFile([`${path}.rs`, `${path}/mod.rs`]);
}

export function noteModuleFile(module: ModuleDef): void {
  library().unread.push(module);
}

export function implDirectory(): ImplDirectory | null {
  return library().directory;
}

export function loadFile(name: string): void {
  let container = containerOf(libraryCrate().root);
  for (const segment of name.replace(/(\/mod)?\.rs$/, '').split('/')) {
    const module = defOf(container.names[TYPES].get(segment) ?? null);
    if (module?.kind !== 'module') throw new Error(`The library has no module for ${name}`);
    container = containerOf(module);
  }
}

export function loadAllModules(): void {
  const { unread } = library();
  for (let module = unread.shift(); module; module = unread.shift()) containerOf(module);
}

/** `core`, `alloc` or `std`. */
export function libraryTop(name: string): Entry | null {
  return containerOf(libraryCrate().root).names[TYPES].get(name) ?? null;
}

export function exportedMacro(name: string): Entry | null {
  if (PATH_ONLY_MACROS.has(name) || name.startsWith('__')) return null;
  return containerOf(libraryCrate().root).names[MACROS].get(name) ?? null;
}

export function preludeOf(crate: Crate): Container | null {
  const { preludes } = library();
  if (!stateOf(crate).hasPrelude) return null;
  let prelude = preludes.get(crate.edition);
  if (prelude === undefined) {
    const def = findLibraryDef(`std::prelude::rust_${crate.edition}`) ?? findLibraryDef('std::prelude::v1');
    prelude = def?.kind === 'module' ? containerOf(def) : null;
    preludes.set(crate.edition, prelude);
  }
  return prelude;
}

function memberNamed(parent: Def, name: string): Def | null {
  for (const namespace of NAMESPACES) {
    const def = defOf(lookupMember(parent, name, namespace));
    if (def) return def;
  }
  if (parent.kind !== 'adt') return null;
  return inherentImpls(parent, parent.crate).flatMap((impl) => assocItemsNamed(impl, name))[0] ?? null;
}

export function findLibraryDef(path: string): Def | null {
  const { crate, defsByPath } = library();
  const known = defsByPath.get(path);
  if (known) return known;
  const names = path.split('::');
  let def: Def | null = crate.root;
  for (const [index, name] of names.entries()) {
    const parent: Def = def;
    def = memberNamed(parent, name);
    // `core::mem::swap` may be both a module and a function.
    if (def?.kind === 'module' && parent.kind === 'module' && index === names.length - 1) {
      def = defOf(lookupIn(containerOf(parent), name, 1)) ?? def;
    }
    if (!def) return null;
  }
  defsByPath.set(path, def);
  return def;
}

export function libraryDef(path: string): Def {
  const def = findLibraryDef(path);
  if (!def) throw new Error(`The library has no \`${path}\``);
  return def;
}
