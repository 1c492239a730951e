// Looks a name up in one module. Imports are resolved here, when a lookup first needs them.
import { tick } from '../../diagnostics/deadline.ts';
import type { Def, Res } from '../defs.ts';
import { exportedMacro } from '../library.ts';
import { importedRoot, walkImportPath } from './paths.ts';
import {
  containerOf,
  defOf,
  hasMembers,
  isVisibleFrom,
  MACROS,
  narrower,
  stateOf,
  TYPES,
  type Container,
  type Entry,
  type Import,
  type Memo,
  type Namespace,
} from './scopes.ts';

export function newMemo<T>(): Memo<T> {
  return { value: null, isBusy: false, isFinal: false, stamp: 0 };
}

/**
 * Imports may depend on each other in cycles, so a question that is already being asked has no answer. A failure
 * therefore stands only until some other import succeeds, and a success only once all items are known.
 */
function memoized<T>(memo: Memo<T>, entry: Import, compute: () => T | null): T | null {
  if (memo.isFinal) return memo.value;
  if (memo.isBusy) return null;
  const crate = entry.site.container.module.crate;
  const state = stateOf(crate);
  if (memo.stamp === (memo.value ? state.generation : state.progress)) return memo.value;
  memo.isBusy = true;
  try {
    memo.value = compute();
  } finally {
    memo.isBusy = false;
  }
  if (memo.value) state.progress++;
  memo.stamp = memo.value ? state.generation : state.progress;
  memo.isFinal = memo.value !== null && (crate.isLibrary || state.collecting === 0);
  return memo.value;
}

/** What an import takes its name or names from. */
export function importParent(entry: Import): Def | null {
  return memoized(entry.parent, entry, () => {
    const walk = walkImportPath(entry, entry.prefix);
    return walk.kind === 'found' && walk.unresolved === 0 && walk.res.kind === 'def' ? walk.res.def : null;
  });
}

/** What an import names in one namespace, whether or not it may see it. */
export function importSource(entry: Import, namespace: Namespace): Entry | null {
  if (!entry.source || (entry.onlyTypes && namespace !== TYPES)) return null;
  if (entry.prefix.length === 0 || entry.source.name === 'super') return importedRoot(entry, entry.source, namespace);
  const parent = importParent(entry);
  return hasMembers(parent) ? lookupIn(containerOf(parent), entry.source.name, namespace) : null;
}

export function importTarget(entry: Import, namespace: Namespace): Entry | null {
  return memoized((entry.targets[namespace] ??= newMemo()), entry, () => {
    const source = importSource(entry, namespace);
    if (!source) return null;
    const from = entry.site.container.module;
    if (!isVisibleFrom(source.visibleIn, from) && !entry.span.file.isLibrary) {
      if (defOf(source)?.crate.isLibrary && source.visibleIn?.crate.isLibrary) return null;
      // A private name is imported only so that its one error is the privacy error.
      const other = importSource(entry, namespace === TYPES ? 1 : TYPES);
      if (other && isVisibleFrom(other.visibleIn, from)) return null;
      return { res: source.res, visibleIn: entry.visibleIn, span: entry.span, via: entry };
    }
    // The library may re-export what it keeps private elsewhere, but a constructor stays as private as its fields.
    const isLimited = !entry.span.file.isLibrary || defOf(source)?.kind === 'variant';
    const visibleIn = isLimited ? narrower(entry.visibleIn, source.visibleIn) : entry.visibleIn;
    return { res: source.res, visibleIn, span: entry.span, via: entry };
  });
}

export function sameRes(a: Res, b: Res): boolean {
  if (a.kind === 'def' && b.kind === 'def') return a.def === b.def;
  if (a.kind === 'primitive' && b.kind === 'primitive') return a.name === b.name;
  return a.kind === 'error' || b.kind === 'error';
}

type Visited = Map<Container, Entry | null>;

export function lookupIn(container: Container, name: string, namespace: Namespace, visited?: Visited): Entry | null {
  tick();
  const defined = container.names[namespace].get(name);
  if (defined) return defined;
  const imports = container.importsByName.get(name);
  if (imports) {
    for (const entry of imports) {
      const target = importTarget(entry, namespace);
      if (target) return target;
    }
  }
  const globbed = container.globs.length > 0 ? lookupInGlobs(container, name, namespace, visited ?? new Map()) : null;
  if (globbed || namespace !== MACROS) return globbed;
  const { module } = container;
  const isTopOfLibrary = module.crate.isLibrary && !container.outer && module.parent === module.crate.root;
  return isTopOfLibrary ? exportedMacro(name) : null;
}

function lookupInGlobs(container: Container, name: string, namespace: Namespace, visited: Visited): Entry | null {
  const known = visited.get(container);
  if (known !== undefined) return known;
  visited.set(container, null);
  let found: Entry | null = null;
  for (const glob of container.globs) {
    const parent = importParent(glob);
    const source = hasMembers(parent) ? lookupIn(containerOf(parent), name, namespace, visited) : null;
    if (!source || !isVisibleFrom(source.visibleIn, container.module)) continue;
    const visibleIn = narrower(glob.visibleIn, source.visibleIn);
    const entry: Entry = { res: source.res, visibleIn, span: glob.span, via: glob, rival: source.rival };
    if (!found) found = entry;
    else if (!sameRes(found.res, entry.res)) found.rival ??= entry;
    else if (narrower(found.visibleIn, visibleIn) !== visibleIn) found.visibleIn = visibleIn;
  }
  visited.set(container, found);
  return found;
}

/** The containers whose names reach this one through glob imports, and itself. */
export function globClosure(container: Container): Set<Container> {
  const reached = new Set([container]);
  for (const current of reached) {
    for (const glob of current.globs) {
      const parent = importParent(glob);
      if (hasMembers(parent)) reached.add(containerOf(parent));
    }
  }
  return reached;
}

/** Every name in one namespace of a container, imports included. */
export function entriesIn(container: Container, namespace: Namespace): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const source of globClosure(container)) {
    for (const name of [...source.names[namespace].keys(), ...source.importsByName.keys()]) {
      const entry = entries.has(name) ? null : lookupIn(container, name, namespace);
      if (entry) entries.set(name, entry);
    }
  }
  return entries;
}
