// What real std has, so that something which our library lacks is declined rather than called an error.
// `scripts/build-std-index.ts` generates names.json; each of its values is a list separated by spaces.
import names from './names.json' with { type: 'json' };
import { parseOutlines, type Outline } from './outline.ts';

export { outlinesMatch, type Outline } from './outline.ts';

function listIn(table: Record<string, string>, key: string): string[] {
  return Object.hasOwn(table, key) ? table[key].split(' ') : [];
}

/** In a module's list, `*` means that anything is taken to exist, and `=` that it is the same as in `std`. */
function moduleItems([root, ...inner]: string[]): string[] {
  const items = listIn(names.modules, [root, ...inner].join('::'));
  return items[0] === '=' ? moduleItems(['std', ...inner]) : items;
}

/** From `std`, `core` or `alloc` to a module, an item or an item's member. */
export function realStdHasPath(segments: string[]): boolean {
  for (let count = 1; count < segments.length; count++) {
    const items = moduleItems(segments.slice(0, count));
    if (items[0] === '*') return true;
    if (!items.length) return count === segments.length - 1 && realStdHasMember(segments[count - 1], segments[count]);
    if (!items.includes(segments[count])) return false;
  }
  return moduleItems(segments.slice(0, 1)).length > 0;
}

/** `owner` is a type's or trait's bare name, or a primitive's: `i32`, `slice`, `str`, `array`, `pointer`. */
export function realStdHasMember(owner: string, name: string): boolean {
  return listIn(names.members, owner).includes(name);
}

/** For each impl of the trait, the outlines of its self type and of the trait's written arguments. */
export function realStdImpls(traitName: string): Outline[][] {
  return listIn(names.impls, traitName).map(parseOutlines);
}

export function realStdHasImpl(traitName: string, selfName: string): boolean {
  const wanted = selfName === 'pointer' ? ['*', '*mut'] : [selfName, `dyn.${selfName}`];
  return listIn(names.impls, traitName).some((impl) => wanted.includes(impl.split(/[(,]/, 1)[0]));
}
