// Makes the directory of the library's impls, at build time, by reading and expanding all of it.
import type { Span } from '../../diagnostics/span.ts';
import { libraryCrate, loadAllModules } from '../library.ts';
import { type DirectoryEntry, placeOfCall } from './directory.ts';
import { headOf, implementedTrait, implIndexOf, nameOfHead } from './impls.ts';

const outermost = (span: Span): Span => (span.expansion ? outermost(span.expansion.callSite) : span);
const fileOf = (span: Span) => outermost(span).file.name;

function addTo<Key, Value>(sets: Map<Key, Set<Value>>, key: Key, value: Value): void {
  sets.set(key, (sets.get(key) ?? new Set<Value>()).add(value));
}

/** Traits that have the same heads share one group. */
function encode(headsByTrait: Map<string, Set<string>>): string {
  const traitsByHeads = new Map<string, Set<string>>();
  for (const [trait, heads] of headsByTrait) addTo(traitsByHeads, [...heads].sort().join(), trait);
  return [...traitsByHeads].map(([heads, traits]) => `${[...traits].join()}:${heads}`).join(';');
}

export function makeImplDirectory(): DirectoryEntry[] {
  loadAllModules();
  const files = new Map<string, Map<string, Set<string>>>();
  const calls = new Map<string, Set<string>>();
  for (const { impl, call } of implIndexOf(libraryCrate()).expandAll()) {
    const [head, trait] = [headOf(impl), implementedTrait(impl)];
    if (call && !call.expansion) addTo(calls, placeOfCall(call), nameOfHead(head));
    const file = fileOf(call ?? impl.span);
    const isHome = [trait, typeof head === 'string' || (trait && head.kind === 'trait') ? null : head].some(
      (def) => def && fileOf(def.span) === file,
    );
    if (isHome) continue;
    const headsByTrait = files.get(file) ?? new Map<string, Set<string>>();
    files.set(file, headsByTrait);
    addTo(headsByTrait, trait?.name ?? '', nameOfHead(head));
  }
  return [
    ...[...files].map(([file, headsByTrait]): DirectoryEntry => [file, encode(headsByTrait)]),
    ...[...calls].map(([place, heads]): DirectoryEntry => [place, [...heads].sort().join()]),
  ];
}
