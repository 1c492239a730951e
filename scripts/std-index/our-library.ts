// What our library has, in the terms of the std index.
import type { AdtDef, Def, TraitDef } from '../../src/compiler/resolve/defs.ts';
import * as resolve from '../../src/compiler/resolve/index.ts';
import { outlinesMatch, parseOutlines, type Outline } from '../../src/compiler/resolve/std-index/outline.ts';
import { isTy } from '../../src/compiler/types/inspect.ts';
import { implTraitRef } from '../../src/compiler/types/items/index.ts';
import { INT_NAMES } from '../../src/compiler/types/make.ts';
import { outlineOf } from '../../src/compiler/types/traits/real-std.ts';
import { ensureLibrary } from '../../src/engine/library.ts';

ensureLibrary();
const crate = resolve.libraryCrate();
const PRIMITIVES = [...INT_NAMES, 'f32', 'f64', 'bool', 'char', 'str', 'slice', 'array', 'ptr'] as const;
/** Names in outlines that stand for no definition. */
const STRUCTURAL = /^([$&*_]|\d+$|tuples?$|never$|fn$)/;

const typesByName = new Map<string, Def[]>();
for (const def of resolve.allLibraryDefs()) {
  const isType =
    def.kind === 'adt' || def.kind === 'trait' || (def.kind === 'typeAlias' && def.parent?.kind === 'module');
  if (isType && !def.visibleIn) typesByName.set(def.name, [...(typesByName.get(def.name) ?? []), def]);
}

const primitiveNamed = (owner: string) => PRIMITIVES.find((name) => name === (owner === 'pointer' ? 'ptr' : owner));

export function hasPath(path: string): boolean {
  const def = resolve.findLibraryDef(path);
  return !!def && !def.visibleIn;
}

export function hasType(name: string): boolean {
  return typesByName.has(name) || !!primitiveNamed(name);
}

function hasMember(owner: AdtDef | TraitDef | (typeof PRIMITIVES)[number], name: string): boolean {
  const holders = resolve.inherentImpls(owner, crate);
  if (holders.some((impl) => resolve.assocItemsNamed(impl, name).some((item) => !item.visibleIn))) return true;
  if (typeof owner === 'string') return false;
  if (owner.kind === 'trait') return resolve.assocItemsNamed(owner, name).length > 0;
  return owner.variants.some(
    (variant) => variant.name === name || variant.fields.some((field) => field.name === name && !field.visibleIn),
  );
}

/** Whether some type or trait of ours by that name is without the member. */
export function lacksMember(owner: string, name: string): boolean {
  const primitive = primitiveNamed(owner);
  if (primitive) return !hasMember(primitive, name);
  return (typesByName.get(owner) ?? []).some(
    (def) => (def.kind === 'adt' || def.kind === 'trait') && !hasMember(def, name),
  );
}

function isExpressible({ name, args }: Outline): boolean {
  return (STRUCTURAL.test(name) || hasType(name.replace(/^dyn\.|\+.*/g, ''))) && args.every(isExpressible);
}

const headersByTrait = new Map<string, Outline[][]>();

function headersOf(traitName: string): Outline[][] {
  const traits = (typesByName.get(traitName) ?? []).filter((def) => def.kind === 'trait');
  const headers =
    headersByTrait.get(traitName) ??
    traits
      .flatMap((trait) => resolve.implsOfTrait(trait, crate))
      .map((impl) => (implTraitRef(impl)?.args ?? []).filter(isTy).map((ty) => outlineOf(ty, '$')));
  headersByTrait.set(traitName, headers);
  return headers;
}

const isBlanket = (header: Outline[]) => header.every(({ name }) => name.startsWith('$'));

/** False too where we lack the trait or one of the types, which no program can then name. */
export function lacksImpl(traitName: string, text: string): boolean {
  const header = parseOutlines(text);
  if (!hasType(traitName) || isBlanket(header) || !header.every(isExpressible)) return false;
  // Ours must fit for every choice of the real one's parameters.
  const goal = parseOutlines(text.replaceAll('$', 'own.'));
  const covers = (ours: Outline[]) =>
    !isBlanket(ours) &&
    outlinesMatch(
      ours,
      ours.map((_, i) => goal[i] ?? goal[0]),
    );
  return !headersOf(traitName).some(covers);
}
