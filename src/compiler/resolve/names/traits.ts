// Which traits are in scope, for method calls and other lookups that go by type.
import type { Scope, TraitDef } from '../defs.ts';
import { assocItemsNamed } from '../items/associated.ts';
import { preludeOf } from '../library.ts';
import { entriesIn, globClosure, importTarget } from './lookup.ts';
import { defOf, isVisibleFrom, lacksPrelude, TYPES, type Container } from './scopes.ts';

function traitsOf(container: Container): TraitDef[] {
  if (container.traits) return container.traits;
  const entries = [...entriesIn(container, TYPES).values()];
  for (const source of globClosure(container)) {
    for (const entry of source.imports) {
      const target =
        entry.name === '_' && isVisibleFrom(entry.visibleIn, container.module) && importTarget(entry, TYPES);
      if (target) entries.push(target);
    }
  }
  const defs = entries.flatMap((entry) => [defOf(entry), defOf(entry.rival)]);
  return (container.traits = defs.filter((def) => def?.kind === 'trait'));
}

function makeScope(container: Container, implemented: TraitDef | null): Scope {
  let all: TraitDef[] | undefined;
  const byItem = new Map<string, TraitDef[]>();
  const collect = (): TraitDef[] => {
    const traits = implemented ? [implemented] : [];
    for (let current: Container | null = container; current; current = current.outer) traits.push(...traitsOf(current));
    const prelude = lacksPrelude(container.module) ? null : preludeOf(container.module.crate);
    return [...new Set(prelude ? [...traits, ...traitsOf(prelude)] : traits)];
  };
  return {
    module: container.module,
    traitsInScope(itemName) {
      all ??= collect();
      if (itemName === undefined) return all;
      let traits = byItem.get(itemName);
      if (!traits) byItem.set(itemName, (traits = all.filter((trait) => assocItemsNamed(trait, itemName).length > 0)));
      return traits;
    },
  };
}

/** Inside an impl, the trait that it implements is in scope however it was named. */
export function scopeAt(container: Container, implemented: TraitDef | null): Scope {
  return implemented ? makeScope(container, implemented) : (container.scope ??= makeScope(container, null));
}
