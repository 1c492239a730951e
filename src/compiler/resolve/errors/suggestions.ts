// Finds what the reader may have meant: a name spelt almost the same, or one that only needs importing.
import { closestName } from '../../diagnostics/suggest.ts';
import type { Def, ModuleDef, Res } from '../defs.ts';
import { libraryTop, preludeOf } from '../library.ts';
import { entriesIn, lookupIn } from '../names/lookup.ts';
import { bareEntry, PRIMITIVES } from '../names/paths.ts';
import {
  containerOf,
  defOf,
  hasMembers,
  isVisibleFrom,
  TYPES,
  VALUES,
  type Entry,
  type Namespace,
  type Rib,
} from '../names/scopes.ts';
import { describeRes, withArticle } from './describe.ts';

export type Accepts = (res: Res) => boolean;
type Named = [string, Entry];

export function* namesInScope(start: Rib, namespace: Namespace): Generator<Named> {
  for (let rib: Rib | null = start; rib; rib = rib.outer) {
    if (rib.kind === 'local' && namespace === VALUES && !rib.ident.span.file.isLibrary) {
      yield [rib.ident.name, bareEntry({ kind: 'local', binding: rib.binding })];
    } else if (rib.kind === 'generics') {
      const wanted = namespace === TYPES ? 'type' : 'const';
      for (const param of rib.params) {
        if (param.kind === wanted) yield [param.ident.name, bareEntry({ kind: 'param', param, owner: rib.owner })];
      }
    } else if (rib.kind === 'container') {
      yield* entriesIn(rib.container, namespace);
      const prelude = rib.outer ? null : preludeOf(rib.container.module.crate);
      if (prelude) yield* entriesIn(prelude, namespace);
    }
  }
  if (namespace === TYPES) yield* PRIMITIVES;
}

export function visibleMembers(parent: Def, namespace: Namespace, from: ModuleDef): Named[] {
  if (!hasMembers(parent)) return [];
  return [...entriesIn(containerOf(parent), namespace)].filter(([, entry]) => isVisibleFrom(entry.visibleIn, from));
}

export function suggestSimilar(name: string, names: Iterable<Named>, namespace: Namespace, accepts: Accepts): string[] {
  const fitting = new Map([...names].reverse().filter(([other, entry]) => other !== name && accepts(entry.res)));
  const similar = closestName(name, fitting.keys());
  const entry = similar === null ? undefined : fitting.get(similar);
  return entry ? [`${withArticle(describeRes(entry.res, namespace))} with a similar name exists: \`${similar}\``] : [];
}

/** The shortest paths by which `from` could import something of this name: the program's, or else std's. */
function importPaths(name: string, namespace: Namespace, from: ModuleDef, accepts: Accepts): Map<Def, string> {
  for (const [rootName, root] of [
    ['crate', from.crate.root],
    ['std', defOf(libraryTop('std'))],
  ] as const) {
    const found = new Map<Def, string>();
    const reached = new Map<Def, string>(root ? [[root, rootName]] : []);
    for (const [parent, path] of reached) {
      if (!hasMembers(parent)) continue;
      const entry = lookupIn(containerOf(parent), name, namespace);
      const def = defOf(entry);
      if (entry && def && isVisibleFrom(entry.visibleIn, from) && accepts(entry.res) && !found.has(def)) {
        found.set(def, `${path}::${name}`);
      }
      for (const [innerName, inner] of visibleMembers(parent, TYPES, from)) {
        const child = defOf(inner);
        const isWorthSearching = hasMembers(child) && child.crate === parent.crate && innerName !== 'prelude';
        if (isWorthSearching && !reached.has(child)) reached.set(child, `${path}::${innerName}`);
      }
    }
    if (found.size > 0) return found;
  }
  return new Map();
}

export function suggestImport(name: string, namespace: Namespace, from: ModuleDef, accepts: Accepts): string[] {
  if (from.crate.isLibrary) return [];
  const found = [...importPaths(name, namespace, from, accepts)].slice(0, 3);
  if (found.length === 0) return [];
  const advice = `bring it into scope with ${found.map(([, path]) => `\`use ${path};\``).join(' or ')}`;
  const [[def]] = found;
  const isVariant = def.kind === 'variant' && def.parent.form === 'enum';
  return [isVariant ? `a variant is named through its enum, as \`${def.parent.name}::${name}\`; or ${advice}` : advice];
}
