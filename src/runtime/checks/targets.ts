// What a reference or a Box promises about the memory that it points to, and the check that it holds.
import { boxedTy } from '../../compiler/types/inspect.ts';
import { isLang } from '../../compiler/types/lang.ts';
import type { Ty } from '../../compiler/types/ty.ts';
import { unsignedNumber } from '../codegen/helpers.ts';
import { layoutOf, pointeeOf } from '../layout/index.ts';
import { alignUp, elementOf, lastField, type Layout } from '../layout/layout.ts';
import { allocationReached } from './accesses.ts';
import { vtableOf } from './code-pointers.ts';
import { fullAddress, type Allocation, type Pointer } from './pointer.ts';
import { referenceFault } from './reports/values.ts';

export interface Target {
  holder: 'box' | 'mutable' | 'shared' | 'rawMut' | 'rawConst';
  pointee: Layout;
}

/** Null for any other type. */
export function targetOf(layout: Layout): Target | null {
  const { ty } = layout;
  if (ty.kind === 'ref') return { holder: ty.mutable ? 'mutable' : 'shared', pointee: pointeeOf(layout) };
  const contents = boxedTy(ty);
  return contents && { holder: 'box', pointee: layoutOf(contents) };
}

export function pointerOffset({ kind, variants }: Layout): number {
  return kind === 'pointer' ? 0 : variants[0].fields[0].offset;
}

/** What `ManuallyDrop` holds may have been dropped already, so its pointers may dangle. */
export function mayDangle({ ty }: Layout): boolean {
  return ty.kind === 'adt' && isLang(ty.def, 'ManuallyDrop');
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
  const { allocation, address } = pointer;
  const isAligned = (address & (align - 1)) === 0;
  const isInside = pointer.high === 0 && address >= allocation.start && address + size <= allocation.readableEnd;
  if (isInside && isAligned && !target.pointee.uninhabited) return size === 0 ? null : allocation;
  const reached = size === 0 ? null : allocationReached(pointer, 0, size);
  if (fullAddress(pointer) === 0) throw referenceFault('null', pointer, size, align, target);
  if (size > 0 && !reached) throw referenceFault('dangling', pointer, size, align, target);
  if (!isAligned) throw referenceFault('misaligned', pointer, size, align, target);
  if (target.pointee.uninhabited) throw referenceFault('uninhabited', pointer, size, align, target);
  return reached;
}

export function checkReference(pointer: Pointer, extent: Extent, target: Target): void {
  checkTarget(pointer, sizeOf(target.pointee, extent), alignOf(target.pointee, extent), target);
}
