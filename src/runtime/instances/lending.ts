// Which values give their own address away as they are dropped, so that checked memory must track where they lie.
import { dropImpl } from '../../compiler/types/items/index.ts';
import { Has } from '../../compiler/types/ty.ts';
import type { Layout } from '../layout/layout.ts';

/** Whether a `Drop` impl of the reader's gets a reference into the value. */
export function lendsItself({ ty, element, variants }: Layout): boolean {
  if (!(ty.flags & Has.program)) return false;
  if (ty.kind === 'adt' && !ty.def.crate.isLibrary && dropImpl(ty.def)) return true;
  return element
    ? lendsItself(element)
    : variants.some(({ fields }) => fields.some(({ layout }) => lendsItself(layout)));
}
