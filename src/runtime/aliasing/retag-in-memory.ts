// Retags the references and boxes of a value that lives in memory.
import { storePointer } from '../checks/shadow.ts';
import { pointerOffset } from '../checks/targets.ts';
import { loadExtent, loadPointer } from '../checks/validity.ts';
import { elementOf, type Layout } from '../layout/layout.ts';
import type { RetagCause } from '../lower/ir.ts';
import { readVariant } from '../memory/values.ts';
import { retagClaim } from './claims.ts';
import { retag } from './retag.ts';

/** Null if the value has none. */
export function retagger(layout: Layout, cause: RetagCause): ((address: number) => void) | null {
  if (!layout.holdsReferences) return null;
  const claim = retagClaim(layout, cause, null);
  if (claim) {
    const offset = pointerOffset(layout);
    return (address) => {
      const at = address + offset;
      const pointer = loadPointer(at, layout, null);
      const retagged = retag(pointer, 0, loadExtent(at, claim.target.pointee, layout), claim);
      if (retagged !== pointer) storePointer(at, retagged);
    };
  }
  if (layout.kind === 'array') {
    const element = elementOf(layout);
    const retagElement = retagger(element, cause);
    return (
      retagElement &&
      ((address) => {
        for (let at = 0; at < layout.size; at += element.size) retagElement(address + at);
      })
    );
  }
  const variants = layout.variants.map(({ fields }) =>
    fields.map(({ offset, layout: inner }) => ({ offset, run: retagger(inner, cause) })).filter(({ run }) => run),
  );
  return (address) => {
    for (const { offset, run } of variants[readVariant(address, layout)]) run?.(address + offset);
  };
}
