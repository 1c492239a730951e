// Box: a pointer to an allocation of its contents' layout, beside an allocator. Here it is made, reached and freed.
// Unsizing one is in lower/casts.ts, since it is no different for other pointers.
import { isLang, langFn } from '../compiler/types/lang.ts';
import { BOOL, mkPtr, U8, UNIT, USIZE } from '../compiler/types/make.ts';
import { allocateOrAbort, deallocateGlobal, sizeAndAlignOf } from './global-allocator.ts';
import { dropInOrder, dropPlace, hasDropGlue } from './instances/drop-glue.ts';
import { fnItem } from './instances/resolve.ts';
import { pointeeOf } from './layout/index.ts';
import { integer, type Builder } from './lower/builder.ts';
import { callFunction } from './lower/calls.ts';
import { reinterpretPointer } from './lower/casts.ts';
import { copy, field, move, project, type Operand, type Place } from './lower/ir.ts';

/** Box holds a `Unique`, which holds a `NonNull`, which holds this. */
function pointerIn(box: Place): Place {
  return field(field(field(box, 0), 0), 0);
}

function allocatorIn(box: Place): Place {
  return field(box, 1);
}

/** The place `*box`. Moving out of it reads the contents, and leaves the allocation for `releaseBox`. */
export function boxContents(box: Place): Place {
  const pointer = pointerIn(box);
  return project(pointer, { kind: 'deref', via: 'box', layout: pointeeOf(pointer.layout) });
}

/** `Box::new`. A zero-sized value takes no memory: its Box holds its alignment as an address. */
export function newBox(b: Builder, value: Operand, box: Place): void {
  const { size, align } = value.layout;
  if (size === 0) {
    const pointer = pointerIn(box);
    return b.assign(pointer, { kind: 'literal', layout: pointer.layout, slots: [b.mode.host.bare(align)] });
  }
  const block = allocateOrAbort(b, integer(size, USIZE), integer(align, USIZE));
  b.assign(b.deref(block, value.layout), value);
  b.assign(pointerIn(box), block);
}

/** `Box::from_raw_in`. The retag that follows every call is what demands a valid pointer, and makes the Box unique. */
export function boxFromRaw(b: Builder, pointer: Operand, allocator: Operand, box: Place): void {
  b.assign(pointerIn(box), pointer);
  b.assign(allocatorIn(box), allocator);
}

/** `Box::into_raw_with_allocator`: the pointer is a raw borrow of the contents, so it outlives the Box's uniqueness. */
export function boxIntoRaw(b: Builder, boxed: Operand, pair: Place): void {
  const box = b.placeOf(boxed);
  b.add({ kind: 'aggregate', variant: 0 }, pair, [b.borrow(boxContents(box), 'rawMut'), move(allocatorIn(box))]);
}

/** Gives the memory back to the Box's allocator, unless the contents are zero-sized and never had any. */
export function freeBox(b: Builder, box: Place): void {
  const pointer = copy(pointerIn(box));
  const [size, align] = sizeAndAlignOf(b, pointer);
  const hasMemory =
    size.kind === 'literal'
      ? integer(size.slots.some(Boolean), BOOL)
      : b.computed(BOOL, [size], (_, [low, high]) => [`(${low}|${high})!==0?1:0`]);
  b.when(hasMemory, () => {
    const block = b.temp(mkPtr(true, U8));
    reinterpretPointer(b, block, pointer);
    const allocator = allocatorIn(box);
    const { ty } = allocator.layout;
    if (ty.kind === 'adt' && isLang(ty.def, 'Global')) return deallocateGlobal(b, copy(block), size, align);
    const freeIn = fnItem(langFn('alloc::boxed::free_in'), [ty]);
    callFunction(b, freeIn, [b.borrow(allocator, 'shared'), copy(block), size, align], b.temp(UNIT));
  });
}

function releaseSteps(b: Builder, box: Place): (() => void)[] {
  const allocator = allocatorIn(box);
  const free = () => freeBox(b, box);
  return hasDropGlue(allocator.layout.ty) ? [free, () => dropPlace(b, allocator)] : [free];
}

/** Ends a Box whose contents have been moved out or dropped. */
export function releaseBox(b: Builder, box: Place): void {
  b.ladder(releaseSteps(b, box));
}

/** Drops the contents, frees the memory, then drops the allocator. A panic in the first does not stop the others. */
export function dropBox(b: Builder, box: Place): void {
  const contents = boxContents(box);
  const dropContents = hasDropGlue(contents.layout.ty) ? [() => dropPlace(b, contents)] : [];
  dropInOrder(b, [...dropContents, ...releaseSteps(b, box)]);
}
