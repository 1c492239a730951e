// Splits small values into slots, so that they can live in JavaScript variables.
import type { Layout, Metadata, Scalar, Slot } from './layout.ts';

/** A value with more slots than this lives in memory. */
const MOST_SLOTS = 10;
/** So does one whose variants and fields are so many that taking it apart would cost more than copying it. */
const MOST_PARTS = 64;

export function scalarSlots({ kind, size }: Scalar): Slot[] {
  if (kind !== 'int') return [kind];
  return size === 16 ? ['big'] : size === 8 ? ['word', 'word'] : ['word'];
}

export function pointerSlots(carries: Metadata | null): Slot[] {
  if (!carries) return ['pointer'];
  return carries === 'length' ? ['pointer', 'word', 'word'] : ['pointer', 'vtable'];
}

/** Gives each field of a struct or enum its slots. Variants share slots of the same kind. */
export function assignSlots(layout: Layout): void {
  const slots: Slot[] = layout.tag ? ['word'] : [];
  const firstShared = slots.length;
  for (const { fields } of layout.variants) {
    const taken = new Set<number>();
    for (const field of fields) {
      layout.parts += 1 + field.layout.parts;
      if (!field.layout.slots || layout.parts > MOST_PARTS) return;
      field.slots = field.layout.slots.map((kind) => {
        let index = slots.findIndex((each, at) => at >= firstShared && each === kind && !taken.has(at));
        if (index < 0) index = slots.push(kind) - 1;
        taken.add(index);
        return index;
      });
      if (slots.length > MOST_SLOTS) return;
    }
  }
  layout.slots = slots;
}

/** The slots of a 64-bit or smaller integer, or the one of a 128-bit integer. */
export function integerSlots(value: bigint, { size, signed }: Scalar): (number | bigint)[] {
  if (size === 16) return [signed ? BigInt.asIntN(128, value) : BigInt.asUintN(128, value)];
  if (size === 8) return [Number(BigInt.asIntN(32, value)), Number(BigInt.asIntN(32, value >> 32n))];
  return [Number(signed || size === 4 ? BigInt.asIntN(size * 8, value) : BigInt.asUintN(size * 8, value))];
}

/** The scalar or pointer that fills a value which only wraps one, as `NonNull<T>` does. */
export function wrappedScalar(layout: Layout): Layout | null {
  if (layout.scalar) return layout;
  if (layout.kind !== 'struct' || !layout.slots) return null;
  const filling = layout.variants[0].fields.find((field) => field.layout.size === layout.size);
  return filling && filling.layout.slots?.length === layout.slots.length ? wrappedScalar(filling.layout) : null;
}
