// Reads values straight from memory, unchecked: for constants, and for whoever inspects a run.
import { allBits, scalarOf, type Layout, type Scalar } from '../layout/layout.ts';
import { integerSlots } from '../layout/slots.ts';
import { memory, readBits } from './bytes.ts';
import type { Host, Pointer } from './host.ts';

export function readInteger(address: number, { size, signed }: Scalar): bigint {
  const bits = readBits(address, size);
  return signed ? BigInt.asIntN(size * 8, bits) : bits;
}

export function readFloat(address: number, { size }: Scalar): number {
  return size === 4 ? memory.data.getFloat32(address, true) : memory.data.getFloat64(address, true);
}

/** The index of the variant that the bytes hold; -1 if the tag names none. A struct is variant 0. */
export function readVariant(address: number, { tag, onlyVariant }: Layout): number {
  if (!tag) return onlyVariant;
  const mask = allBits(tag.scalar.size);
  const bits = readBits(address + tag.offset, tag.scalar.size);
  if (tag.kind === 'direct') return tag.values.findIndex((value) => (value & mask) === bits);
  const relative = (bits - tag.start) & mask;
  return relative <= BigInt(tag.last - tag.first) ? tag.first + Number(relative) : tag.untagged;
}

/** The slots of the value at `address`, which lies in the allocation of `holder`. Unused ones are undefined. */
export function readSlots(host: Host, holder: Pointer, address: number, layout: Layout): unknown[] {
  if (layout.kind === 'pointer') {
    const pointer = host.pointerAt(holder, address);
    if (layout.carries === 'vtable') return [pointer, host.pointerAt(holder, address + 8)];
    if (!layout.carries) return [pointer];
    return [pointer, memory.data.getInt32(address + 8, true), memory.data.getInt32(address + 12, true)];
  }
  if (layout.kind === 'scalar') {
    const scalar = scalarOf(layout);
    return scalar.kind === 'float' ? [readFloat(address, scalar)] : integerSlots(readInteger(address, scalar), scalar);
  }
  const variant = readVariant(address, layout);
  const slots: unknown[] = (layout.slots ?? []).map(() => undefined);
  if (layout.tag) slots[0] = variant;
  for (const field of layout.variants[variant]?.fields ?? []) {
    readSlots(host, holder, address + field.offset, field.layout).forEach((value, index) => {
      slots[field.slots[index]] = value;
    });
  }
  return slots;
}
