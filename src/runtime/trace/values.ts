// Reads a typed value out of the run's own bytes. Those may be anything, so nothing here trusts them.
import { showScalar } from '../../compiler/types/exhaustiveness/witness.ts';
import { typedBody } from '../../compiler/types/infer/index.ts';
import { codeAt } from '../instances/addresses.ts';
import { alignUp, allBits, elementOf, lastField, type Layout } from '../layout/layout.ts';
import { memory, readBits } from '../memory/bytes.ts';
import type { Extent, Link, Mark, Tracked } from './blocks.ts';
import type { Catalog } from './catalog.ts';
import type { TraceField, TraceValue } from './format.ts';
import { isInitialised, type Region } from './inspect.ts';
import { readLibraryValue } from './library-values.ts';
import { readPlainPointer } from './pointers.ts';

export interface World {
  catalog: Catalog;
  /** One of the reader's destructors is running, so an owner of freed memory has merely been dropped already. */
  isDropping: boolean;
  trackedIn(region: Region): Tracked | undefined;
}

/** A value without the facts that follow from where it is. */
export type Shape = TraceValue extends infer V
  ? V extends unknown
    ? Omit<V, 'type' | 'offset' | 'size'>
    : never
  : never;

const LONGEST_TEXT = 40;
/** A list longer than `whole` shows only its `first` and `last` elements. */
const LIST_FOLD = { whole: 8, first: 5, last: 2 };
/** Arrays of arrays would otherwise multiply without bound. */
const MOST_VALUES = 400;

export function sizeAndAlign(layout: Layout, extent: Extent): { size: number; align: number } {
  if (!layout.tail || extent === null) return layout;
  if (layout.kind === 'dyn') return typeof extent === 'number' ? layout : extent;
  if (layout.kind === 'slice') return { size: elementOf(layout).size * Number(extent), align: layout.align };
  const last = lastField(layout);
  const tail = sizeAndAlign(last.layout, extent);
  const align = Math.max(layout.align, tail.align);
  return { size: alignUp(alignUp(last.offset, tail.align) + tail.size, align), align };
}

export class ValueReader {
  readonly world: World;
  readonly region: Region;
  readonly links: Link[] = [];
  /** False once parts that may hold pointers have been left out. */
  isComplete = true;
  /** False once the value depends on more than the block's bytes and links. */
  isStable = true;
  /** How many pointers were followed to get here, outside any block. */
  readonly depth: number;
  private readonly start: number;
  private readonly marks: readonly Mark[];
  private count = 0;

  constructor(world: World, region: Region, start: number, marks: readonly Mark[] = [], depth = 0) {
    this.world = world;
    this.region = region;
    this.start = start;
    this.marks = marks;
    this.depth = depth;
  }

  read(declared: Layout, address: number, extent: Extent = null): TraceValue {
    const layout = declared.kind === 'dyn' && extent !== null && typeof extent !== 'number' ? extent : declared;
    const mark = this.marks.find((each) => each.address === address && each.layout === layout);
    if (mark) return mark.value;
    this.count++;
    const { size } = sizeAndAlign(layout, extent);
    const shape: Shape = this.holds(address, size) ? this.shapeOf(layout, address, extent) : invalid('out of bounds');
    return this.placed(shape, this.world.catalog.indexOf(layout), address, size);
  }

  placed(shape: Shape, type: number, address: number, size: number): TraceValue {
    return { ...shape, type, offset: address - this.start, size };
  }

  holds(address: number, size: number): boolean {
    const { region } = this;
    return size === 0 || (address >= region.start && address + size <= region.start + region.size);
  }

  /** Null if any of the bytes is not initialised. */
  bits(address: number, size: number): bigint | null {
    if (this.holds(address, size) && isInitialised(address, size)) return readBits(address, size);
    this.isStable = false;
    return null;
  }

  /** `addressOf` gives where each of the `length` elements is. */
  list(element: Layout, length: number, addressOf: (index: number) => number, spare = 0): Shape {
    const { whole, first, last } = this.count > MOST_VALUES ? { whole: 0, first: 0, last: 0 } : LIST_FOLD;
    const skipped = length > whole ? length - first - last : 0;
    const items = Array.from({ length: length - skipped }, (_, i) =>
      this.read(element, addressOf(i < first ? i : i + skipped)),
    );
    if (skipped > 0 && element.kind !== 'scalar') this.isComplete = false;
    return { kind: 'list', items, gapAt: skipped > 0 ? first : items.length, skipped, spare };
  }

  text(address: number, length: number, spare = 0): Shape {
    const taken = Math.min(length, LONGEST_TEXT * 4);
    if (taken > 0 && this.bits(address, taken) === null) return { kind: 'uninit' };
    const characters = [...new TextDecoder().decode(memory.U8.slice(address, address + taken))];
    const isCut = characters.length > LONGEST_TEXT || taken < length;
    const text = JSON.stringify(characters.slice(0, LONGEST_TEXT).join(''));
    return { kind: 'string', text: isCut ? `${text.slice(0, -1)}…"` : text, spare };
  }

  /** The fields of a struct, or of one variant, in the order declared. */
  fields(layout: Layout, variant: number, address: number, extent: Extent): TraceField[] {
    const names = fieldNames(layout, variant);
    return layout.variants[variant].fields.map((field, index) => {
      const offset = field.layout.tail ? alignUp(field.offset, sizeAndAlign(field.layout, extent).align) : field.offset;
      return {
        name: names.at(index) ?? null,
        value: this.read(field.layout, address + offset, field.layout.tail && extent),
      };
    });
  }

  private shapeOf(layout: Layout, address: number, extent: Extent): Shape {
    const { ty } = layout;
    switch (layout.kind) {
      case 'scalar':
        return this.scalar(layout, address);
      case 'pointer':
        return ty.kind === 'fnPtr' ? this.functionPointer(address) : readPlainPointer(this, layout, address);
      case 'array':
      case 'slice': {
        const length = layout.kind === 'array' ? layout.count : Number(extent);
        if (ty.kind === 'str') return this.text(address, length);
        const element = elementOf(layout);
        return this.list(element, length, (index) => address + index * element.size);
      }
      case 'enum':
        return this.variant(layout, address);
      case 'dyn':
        return invalid('no vtable');
      default: {
        if (ty.kind === 'fnDef') return { kind: 'scalar', text: `fn ${ty.def.name}` };
        if (ty.kind === 'adt' && ty.def.crate.isLibrary) return readLibraryValue(this, layout, ty, address, extent);
        const name = ty.kind === 'adt' ? ty.def.name : ty.kind === 'closure' ? 'closure' : '';
        if (layout.kind === 'union') return { kind: 'record', name, fields: [], opaque: true };
        return { kind: 'record', name, fields: this.fields(layout, 0, address, extent) };
      }
    }
  }

  private scalar({ ty, size }: Layout, address: number): Shape {
    const bits = this.bits(address, size);
    if (bits === null) return { kind: 'uninit' };
    if (ty.kind === 'int') return { kind: 'scalar', text: String(ty.signed ? BigInt.asIntN(ty.bits, bits) : bits) };
    if (ty.kind === 'float') return { kind: 'scalar', text: floatText(address, size) };
    const isValid = ty.kind === 'bool' ? bits <= 1n : bits <= 0x10ffffn && (bits < 0xd800n || bits > 0xdfffn);
    return isValid ? { kind: 'scalar', text: showScalar(bits, ty) } : invalid(`invalid: 0x${bits.toString(16)}`);
  }

  private functionPointer(address: number): Shape {
    const bits = this.bits(address, 8);
    if (bits === null) return { kind: 'uninit' };
    const entry = codeAt(Number(bits));
    if (entry?.kind !== 'function') return invalid('no function');
    return { kind: 'scalar', text: entry.ty.kind === 'fnDef' ? `fn ${entry.ty.def.name}` : 'closure' };
  }

  private variant(layout: Layout, address: number): Shape {
    const { tag, ty } = layout;
    let index = layout.onlyVariant;
    if (tag) {
      const bits = this.bits(address + tag.offset, tag.scalar.size);
      if (bits === null) return { kind: 'uninit' };
      const mask = allBits(tag.scalar.size);
      if (tag.kind === 'direct') index = tag.values.findIndex((value) => (value & mask) === bits);
      else {
        const relative = (bits - tag.start) & mask;
        index = relative <= tag.last - tag.first ? tag.first + Number(relative) : tag.untagged;
      }
    }
    const variant = ty.kind === 'adt' && index >= 0 ? ty.def.variants.at(index) : undefined;
    if (!variant) return invalid('no such variant');
    return { kind: 'record', name: variant.name, fields: this.fields(layout, index, address, null) };
  }
}

function invalid(text: string): Shape {
  return { kind: 'invalid', text };
}

/** Empty where the fields have only numbers. */
function fieldNames({ ty }: Layout, variant: number): string[] {
  if (ty.kind === 'closure') {
    const closure = typedBody(ty.def.owner).closures.find(({ def }) => def === ty.def);
    return (closure?.captures ?? []).map(
      ({ variable, path }) => variable.name + (path.some(({ kind }) => kind === 'field') ? '.…' : ''),
    );
  }
  if (ty.kind !== 'adt' || ty.def.variants[variant].shape !== 'named') return [];
  return ty.def.variants[variant].fields.map(({ name }) => name);
}

/** The fewest digits that give the number back. */
function floatText(address: number, size: number): string {
  let value = size === 8 ? memory.data.getFloat64(address, true) : memory.data.getFloat32(address, true);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : value > 0 ? 'inf' : '-inf';
  const sign = Object.is(value, -0) ? '-' : '';
  for (let digits = 1; size === 4 && digits <= 9; digits++) {
    const shorter = Number(value.toPrecision(digits));
    if (Math.fround(shorter) !== value) continue;
    value = shorter;
    break;
  }
  return sign + (/[.e]/.test(String(value)) ? String(value).replace('e+', 'e') : `${value}.0`);
}
