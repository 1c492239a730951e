// Reads a pointer: where it leads, whether it may still be used, and what it says of the bytes there.
import { codeAt } from '../instances/addresses.ts';
import { pointeeOf } from '../layout/index.ts';
import type { Layout } from '../layout/layout.ts';
import type { Pointer } from '../memory/host.ts';
import { valueReading, type Extent, type Reading } from './blocks.ts';
import type { PointerStyle, TracePointer } from './format.ts';
import { isUsable, pointerAt, regionOf } from './inspect.ts';
import { sizeAndAlign, ValueReader, type Shape } from './values.ts';

export interface PointerFacts {
  style: PointerStyle;
  name: string;
  details: string[];
  /** How many bytes it stands for. */
  size: number;
  /** Given how far into its allocation it points. */
  reading(offset: number): Reading | null;
}

/** Of a pointer that has provenance. */
export function stateOf(pointer: Pointer, size: number): TracePointer['state'] {
  if (!regionOf(pointer)?.isLive) return 'dangling';
  return size === 0 || isUsable(pointer) ? 'valid' : 'invalidated';
}

/** The length or concrete type in the word at `address`. */
export function readExtent(reader: ValueReader, pointee: Layout, address: number): Extent {
  const bits = pointee.tail ? reader.bits(address, 8) : null;
  if (bits === null) return null;
  if (pointee.tail === 'length') return Number(bits);
  const entry = codeAt(Number(bits));
  return entry?.kind === 'vtable' ? entry.layout : null;
}

export function describeExtent(reader: ValueReader, extent: Extent): string[] {
  if (extent === null) return [];
  return [typeof extent === 'number' ? `len ${extent}` : `vtable ${reader.world.catalog.nameOf(extent)}`];
}

/** A reference or raw pointer. */
export function readPlainPointer(reader: ValueReader, layout: Layout, address: number): Shape {
  const { ty } = layout;
  const mutable = 'mutable' in ty && ty.mutable;
  if (ty.kind === 'ref')
    return readPointerTo(reader, layout, address, mutable ? 'mutable' : 'shared', mutable ? '&mut' : '&');
  return readPointerTo(reader, layout, address, 'raw', mutable ? '*mut' : '*const');
}

/** `layout` is that of a reference or raw pointer, which may stand inside a smart one. */
export function readPointerTo(
  reader: ValueReader,
  layout: Layout,
  address: number,
  style: PointerStyle,
  name: string,
): Shape {
  const pointee = pointeeOf(layout);
  const extent = readExtent(reader, pointee, address + 8);
  const { size } = sizeAndAlign(pointee, extent);
  const details = describeExtent(reader, extent);
  return readPointer(reader, address, {
    style,
    name,
    details,
    size,
    reading: (offset) => valueReading(pointee, extent, offset),
  });
}

export function readPointer(reader: ValueReader, address: number, facts: PointerFacts): Shape {
  const { style, name, details, size } = facts;
  const bits = reader.bits(address, 8);
  if (bits === null) return { kind: 'uninit' };
  const pointer = pointerAt(address);
  const region = regionOf(pointer);
  const known = { kind: 'pointer', style, name, details } as const;
  if (!region) {
    const pointsAtNothing = size === 0 || style === 'weak';
    return { ...known, state: bits === 0n ? 'null' : pointsAtNothing ? 'unallocated' : 'dangling', target: null };
  }
  const state = stateOf(pointer, size);
  if (state === 'dangling' && style !== 'raw' && style !== 'shared' && style !== 'mutable' && reader.world.isDropping) {
    reader.isStable = false;
    return { ...known, state, target: null, gone: 'dropped' };
  }
  const offset = Number(bits) - region.start;
  const target = reader.world.trackedIn(region);
  const reading = facts.reading(offset);
  if (target) {
    const owns = style === 'owning' || style === 'counted' || style === 'weak';
    reader.links.push({ address, pointer, size, state, target, reading, owns });
    return { ...known, state, target: { block: target.id, offset: Number(bits) - target.address, size } };
  }
  reader.isStable = false;
  if (state === 'dangling' || reading?.kind !== 'value' || reader.depth > 1) return { ...known, state, target: null };
  const outside = new ValueReader(reader.world, region, Number(bits), [], reader.depth + 1);
  const pointee = outside.read(reading.layout, Number(bits), reading.extent);
  reader.links.push(...outside.links);
  return { ...known, state, target: null, pointee };
}
