// Which values let the reader's code run as they are dropped, where checked memory has more to track.
import { forEachChild } from '../../compiler/types/fold.ts';
import { isTy } from '../../compiler/types/inspect.ts';
import { dropImpl } from '../../compiler/types/items/index.ts';
import { Has, type Arg } from '../../compiler/types/ty.ts';
import { layoutOf } from '../layout/index.ts';
import type { Layout } from '../layout/layout.ts';

/** Whether a `Drop` impl of the reader's gets a reference into the value. */
export function lendsItself({ ty, element, variants }: Layout): boolean {
  if (!(ty.flags & Has.program)) return false;
  if (ty.kind === 'adt' && !ty.def.crate.isLibrary && dropImpl(ty.def)) return true;
  return element
    ? lendsItself(element)
    : variants.some(({ fields }) => fields.some(({ layout }) => lendsItself(layout)));
}

/** Bounds the search, since a type may name ever larger ones behind its pointers. */
const MOST_TYPES = 200;

/** Whether a `Drop` impl of the reader's may run as the value's parts are dropped. */
export function partsRunReadersDrop({ element, variants, ty }: Layout): boolean {
  const types = new Set<Arg>();
  const addFields = (layout: Pick<Layout, 'variants'>) =>
    layout.variants.forEach(({ fields }) => fields.forEach((field) => types.add(field.layout.ty)));
  if (element) types.add(element.ty);
  else if (ty.kind === 'adt' && ty.def.crate.isLibrary) forEachChild(ty, (child) => void types.add(child));
  else addFields({ variants });
  for (const each of types) {
    if (
      !isTy(each) ||
      !(each.flags & Has.program) ||
      each.kind === 'ref' ||
      each.kind === 'ptr' ||
      each.kind === 'fnPtr'
    )
      continue;
    if (each.kind === 'dyn' || types.size > MOST_TYPES) return true;
    if (each.kind === 'closure') addFields(layoutOf(each));
    else if (each.kind !== 'adt' || each.def.crate.isLibrary) {
      if (!(each.kind === 'adt' && /^(?:NonNull|PhantomData|Weak|ManuallyDrop|MaybeUninit)$/.test(each.def.name)))
        forEachChild(each, (child) => void types.add(child));
    } else if (dropImpl(each.def)) return true;
    else addFields(layoutOf(each));
  }
  return false;
}
