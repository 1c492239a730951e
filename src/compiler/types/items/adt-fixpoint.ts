// Works out a property of ADTs that depends on the same property of those in their fields, cycles included.
import type { AdtDef } from '../../resolve/defs.ts';
import type { Ty } from '../ty.ts';
import { fieldTy } from './signatures.ts';

export function declaredFieldTys(adt: AdtDef): Ty[] {
  return adt.variants.flatMap((variant) => variant.fields.map(fieldTy));
}

/**
 * `grow` adds to an ADT's value, given the current values of others, and says whether it changed. It is repeated over
 * all the ADTs that it asks about, until none does.
 */
export function adtFixpoint<Value>(
  initial: (adt: AdtDef) => Value,
  grow: (adt: AdtDef, value: Value, valueOf: (other: AdtDef) => Value) => boolean,
): (adt: AdtDef) => Value {
  const settled = new WeakMap<AdtDef, Value>();
  return (root) => {
    const known = settled.get(root);
    if (known) return known;
    const open = new Map<AdtDef, Value>();
    const valueOf = (adt: AdtDef): Value => {
      const value = settled.get(adt) ?? open.get(adt) ?? initial(adt);
      if (!settled.has(adt)) open.set(adt, value);
      return value;
    };
    const result = valueOf(root);
    for (let changed = true; changed;) {
      changed = false;
      for (const [adt, value] of open) changed = grow(adt, value, valueOf) || changed;
    }
    for (const [adt, value] of open) settled.set(adt, value);
    return result;
  };
}
