// What real std has and our library lacks, so that a use of it is declined rather than called an error. Ask only about
// what the library was found not to have. `scripts/build-std-index.ts` generates names.json, whose lists are separated
// by spaces; it stays safe, if less exact, when the library has grown since.
import names from './names.json' with { type: 'json' };
import { parseOutlines, type Outline } from './outline.ts';

export { outlinesMatch, type Outline } from './outline.ts';

function listIn(table: Record<string, string>, key: string): string[] {
  return Object.hasOwn(table, key) ? table[key].split(' ') : [];
}

/** From `std`, `core` or `alloc`. Anything inside a missing module is taken to exist. */
export function realStdHasPath(segments: string[]): boolean {
  return segments.some((name, count) => listIn(names.modules, segments.slice(0, count).join('::')).includes(name));
}

/** `owner` is a type's or trait's bare name, or a primitive's: `i32`, `slice`, `str`, `array`, `pointer`. */
export function realStdHasMember(owner: string, name: string): boolean {
  return listIn(names.members, owner).includes(name) || names.owners.split(' ').includes(owner);
}

/** For each missing impl of the trait, the outlines of its self type and of the trait's written arguments. */
export function realStdImpls(traitName: string): Outline[][] {
  return listIn(names.impls, traitName).map(parseOutlines);
}
