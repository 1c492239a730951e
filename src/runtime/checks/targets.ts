// What a reference or a Box promises about the memory that it points to, and the check that it holds.
import { boxedTy } from '../../compiler/types/inspect.ts';
import type { Ty } from '../../compiler/types/ty.ts';
import { unsignedNumber } from '../codegen/helpers.ts';
import { layoutOf, pointeeOf } from '../layout/index.ts';
import { alignUp, elementOf, lastField, type Layout } from '../layout/layout.ts';
import { allocationReached } from './accesses.ts';
import { vtableOf } from './code-pointers.ts';
import { fullAddress, type Allocation, type Pointer } from './pointer.ts';
import { referenceFault } from './reports/values.ts';

export type TargetHolder = 'box' | 'mutable' | 'shared' | 'rawMut' | 'rawConst';

/** The numbers repeat the pointee's, in an object of one shape: they are read at every use. */
export class Target {
  readonly holder: TargetHolder;
  readonly pointee: Layout;
  /** Whether its size is `size` and `stride` for each element, and any such bytes will do. */
  readonly isSimple: boolean;
  readonly size: number;
  readonly stride: number;
  readonly alignMask: number;

  constructor(holder: TargetHolder, pointee: Layout) {
    const stride = pointee.kind === 'slice' ? elementOf(pointee).size : 0;
    this.holder = holder;
    this.pointee = pointee;
    this.isSimple =
      (!pointee.tail || pointee.kind === 'slice') && !pointee.uninhabited && pointee.size + stride < 2 ** 30;
    this.size = this.isSimple ? pointee.size | 0 : 0;
    this.stride = this.isSimple ? stride | 0 : 0;
    this.alignMask = (pointee.align - 1) | 0;
  }
}

/** The size of the target that lies `offset` past the pointer, where a quick look shows it to be good; otherwise -1. */
export function quickSize(
  { allocation, address, high }: Pointer,
  offset: number,
  extent: Extent,
  target: Target,
): number {
  let { size, alignMask } = target;
  if (typeof extent !== 'number') {
    if (target.pointee.kind !== 'dyn') return -1;
    size = extent.size;
    alignMask = extent.align - 1;
  } else if (target.isSimple) size += extent * target.stride;
  else return -1;
  const isGood =
    address >= allocation.start &&
    address + offset + size <= allocation.readableEnd &&
    (((address + offset) & alignMask) | high) === 0;
  return isGood ? size | 0 : -1;
}

/** Null for any other type. */
export function targetOf(layout: Layout): Target | null {
  const { ty } = layout;
  if (ty.kind === 'ref') return new Target(ty.mutable ? 'mutable' : 'shared', pointeeOf(layout));
  const contents = boxedTy(ty);
  return contents && new Target('box', layoutOf(contents));
}

export function pointerOffset({ kind, variants }: Layout): number {
  return kind === 'pointer' ? 0 : variants[0].fields[0].offset;
}

/** The slice or trait object at the end of an unsized type. */
export function tailOf(layout: Layout): Layout {
  return layout.kind === 'struct' ? tailOf(lastField(layout).layout) : layout;
}

/** A wide pointer's length, or the layout of the type that its vtable is for. */
export type Extent = number | Layout;

export const lengthOf = (low: number, high: number): Extent => (high === 0 ? low >>> 0 : unsignedNumber(low, high));
export const concreteOf = (vtable: Pointer, dyn: Ty): Extent => vtableOf(vtable, dyn).layout;

export function alignOf(layout: Layout, extent: Extent): number {
  if (layout.tail !== 'vtable' || typeof extent === 'number') return layout.align;
  if (layout.kind === 'dyn') return extent.align;
  return Math.max(layout.align, Math.min(alignOf(lastField(layout).layout, extent), layout.pack ?? Infinity));
}

export function tailOffset(layout: Layout, extent: Extent): number {
  const tail = lastField(layout);
  return alignUp(tail.offset, Math.min(alignOf(tail.layout, extent), layout.pack ?? Infinity));
}

export function sizeOf(layout: Layout, extent: Extent): number {
  if (layout.tail === null) return layout.size;
  if (layout.kind === 'struct')
    return alignUp(tailOffset(layout, extent) + sizeOf(lastField(layout).layout, extent), alignOf(layout, extent));
  return typeof extent === 'number' ? extent * elementOf(layout).size : extent.size;
}

/** Returns the allocation that the `size` bytes lie in, or null if there are none. */
export function checkTarget(pointer: Pointer, size: number, align: number, target: Target): Allocation | null {
  const reached = size === 0 ? null : allocationReached(pointer, 0, size);
  if (fullAddress(pointer) === 0) throw referenceFault('null', pointer, size, align, target);
  if (size > 0 && !reached) throw referenceFault('dangling', pointer, size, align, target);
  if ((pointer.address & (align - 1)) !== 0) throw referenceFault('misaligned', pointer, size, align, target);
  if (target.pointee.uninhabited) throw referenceFault('uninhabited', pointer, size, align, target);
  return reached;
}

export function checkReference(pointer: Pointer, extent: Extent, target: Target): void {
  if (quickSize(pointer, 0, extent, target) < 0)
    checkTarget(pointer, sizeOf(target.pointee, extent), alignOf(target.pointee, extent), target);
}
