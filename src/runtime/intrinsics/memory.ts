// Intrinsics on values, raw memory, pointers, allocators and Box.
import { boxFromRaw, boxIntoRaw, freeBox, newBox } from '../box.ts';
import { asNumber } from '../codegen/conversions.ts';
import { wrapping } from '../codegen/integers.ts';
import type { OpContext } from '../codegen/ops.ts';
import { numberLiteral } from '../codegen/unit.ts';
import {
  globalAlloc,
  globalDealloc,
  globalRealloc,
  systemAlloc,
  systemDealloc,
  systemRealloc,
} from '../global-allocator.ts';
import { dropPlace } from '../instances/drop-glue.ts';
import { layoutOf } from '../layout/index.ts';
import { LENGTH, type Layout } from '../layout/layout.ts';
import { integerSlots } from '../layout/slots.ts';
import { transmute } from '../lower/casts.ts';
import { copy, type Purity } from '../lower/ir.ts';
import type { Intrinsic } from './index.ts';

/** An intrinsic that is one op. `emit` is also given the layout of the type argument. */
export function computed(
  purity: Purity,
  emit: (cx: OpContext, layout: Layout, ...args: string[][]) => string[] | void,
): Intrinsic {
  return (ty) => (b, args, to) =>
    b.compute(to, args, (cx, ...slots) => emit(cx, ty ? layoutOf(ty) : to.layout, ...slots), purity);
}

/** Pointer arithmetic has no effect, except where memory is checked and it may be the fault. */
function arithmetic(emit: Parameters<typeof computed>[1]): Intrinsic {
  return (ty) => (b, args, to) => computed(b.mode.checked ? 'aloof' : 'pure', emit)(ty)(b, args, to);
}

function bytesOf({ unit }: OpContext, count: string[], { size }: Layout): string {
  return size === 1 ? asNumber(unit, count) : `${asNumber(unit, count)}*${size}`;
}

const copying = (mayOverlap: boolean) =>
  computed('effect', (cx, layout, [source], [target], count) =>
    cx.unit.line(cx.unit.host('copy', source, target, bytesOf(cx, count, layout), layout.align, String(mayOverlap))),
  );

const offsetting = (signed: boolean) =>
  arithmetic(({ access }, { size }, [pointer], count) => [access.offset(pointer, count, signed, size)]);

const transmuting: Intrinsic =
  () =>
  (b, [value], to) =>
    transmute(b, to, value);

export const MEMORY_INTRINSICS: Record<string, Intrinsic> = {
  transmute: transmuting,
  transmute_unchecked: transmuting,
  forget: () => () => {},
  read:
    () =>
    (b, [source], to) =>
      b.assign(to, copy(b.deref(source))),
  write:
    () =>
    (b, [target, value]) =>
      b.assign(b.deref(target), value),
  swap_values:
    () =>
    (b, [first, second]) => {
      const [one, other] = [b.deref(first), b.deref(second)];
      const spare = b.temp(one.layout.ty);
      b.assign(spare, copy(one));
      b.assign(one, copy(other));
      b.assign(other, copy(spare));
    },
  drop_in_place:
    () =>
    (b, [pointer]) =>
      dropPlace(b, b.deref(pointer)),
  copy: copying(true),
  copy_nonoverlapping: copying(false),
  swap_nonoverlapping: computed('effect', (cx, layout, [a], [b], count) =>
    cx.unit.line(cx.unit.host('swap', a, b, bytesOf(cx, count, layout), layout.align)),
  ),
  write_bytes: computed('effect', (cx, layout, [target], [byte], count) =>
    cx.unit.line(cx.unit.host('fill', target, byte, bytesOf(cx, count, layout), layout.align)),
  ),
  compare_bytes: computed('effect', ({ unit }, _, [a], [b], count) => [
    unit.host('compare', a, b, asNumber(unit, count)),
  ]),

  offset: offsetting(true),
  add: offsetting(false),
  wrapping_offset: computed('pure', ({ unit, access }, { size }, [pointer], count) => {
    const stride = integerSlots(BigInt(size), LENGTH).map(numberLiteral);
    const bytes = size === 1 ? count : unit.atoms(wrapping(unit, '*', count, stride, LENGTH));
    const moved = wrapping(unit, '+', unit.atoms(access.addressWords(pointer)), bytes, LENGTH);
    return [access.withAddress(pointer, unit.atoms(moved))];
  }),
  offset_from: arithmetic(({ unit, access }, { size }, [pointer], [origin]) => {
    const distance = unit.atom(access.distance(pointer, origin, size));
    return [distance, `${distance}>>31`];
  }),
  address: () => (b, args, to) => b.compute(to, args, ({ access }, [pointer]) => access.addressWords(pointer)),
  without_provenance: () => (b, args, to) =>
    b.compute(to, args, ({ access }, words) => [access.fromAddress(words, false)]),
  slice_from_parts: () => (b, args, to) => b.compute(to, args, (_, [data], length) => [data, ...length]),
  slice_len: () => (b, args, to) => b.compute(to, args, (_, [, ...length]) => length),
  with_metadata_of: () => (b, args, to) => b.compute(to, args, (_, [data], [, ...metadata]) => [data, ...metadata]),

  system_alloc: () => systemAlloc,
  system_realloc: () => systemRealloc,
  system_dealloc: () => systemDealloc,
  global_alloc: () => globalAlloc,
  global_realloc: () => globalRealloc,
  global_dealloc: () => globalDealloc,

  box_new:
    () =>
    (b, [value], to) =>
      newBox(b, value, to),
  box_from_raw:
    () =>
    (b, [pointer, allocator], to) =>
      boxFromRaw(b, pointer, allocator, to),
  box_into_raw:
    () =>
    (b, [boxed], to) =>
      boxIntoRaw(b, boxed, to),
  box_free:
    () =>
    (b, [boxed]) =>
      freeBox(b, b.deref(boxed)),
};
