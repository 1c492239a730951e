// How generated code touches memory and pointers. This class is plain memory; checked memory overrides its methods.
import type { Ty } from '../../compiler/types/ty.ts';
import { LENGTH, POINTER, scalarOf, type Layout, type Scalar } from '../layout/layout.ts';
import type { Borrow, Frame, Local, Lowered, RetagCause, Tagging, Via } from '../lower/ir.ts';
import { Restart } from '../machine/stops.ts';
import { copyBytes } from '../memory/plain-host.ts';
import { readBig, writeBig } from './helpers.ts';
import { decodeTag, encodeTag } from './tags.ts';
import type { Unit } from './unit.ts';

/** A place in memory. Its strings are atoms: names or literals. */
export interface MemoryPlace {
  kind: 'memory';
  layout: Layout;
  /** The pointer that was last dereferenced, or the local's own. */
  pointer: string;
  /** The place lies `offset + index` bytes from it. */
  offset: number;
  index: string | null;
  /** The slots of an unsized place's length or vtable. */
  metadata: string[];
  /** What `pointer` points to, whose alignment it must have. */
  base: Layout;
  via: Via;
  /** Inside a packed struct, and so perhaps not aligned. */
  packed: boolean;
  /** Checked memory need not check an access to it. */
  isProven?: boolean;
}

/** Bytes that may now be read or written: they start at `address + offset` of the linear memory. */
export interface Bytes {
  pointer: string;
  address: string;
  offset: number;
  packed: boolean;
}

/** Copies up to this size are written out word by word. */
const UNROLLED_COPY = 96;

/** Plain memory keeps a pointer in 32 bits, so a program that makes up a wider one runs again in checked memory. */
function narrowAddress(low: number, high: number): number {
  if (high !== low >> 31) throw new Restart('checked');
  return low;
}

export const plus = (base: string, offset: number) => (offset === 0 ? base : `${base}+${offset}`);

/** The fields of a packed struct may not be aligned, even where the struct is. */
const within = (bytes: Bytes, { pack }: Layout): Bytes => (pack === null ? bytes : { ...bytes, packed: true });

export class Access {
  readonly unit: Unit;

  constructor(unit: Unit) {
    this.unit = unit;
  }

  // Frames. `offsets` says where in the frame, above `fp`, each local that lives in memory lies.

  /** Writes what runs on entry. */
  enter(_lowered: Lowered, _offsets: Map<Local, number>): void {}
  /** Writes what runs before returning, once the result has been read, and before unwinding further. */
  leave(): void {}
  /** Whether `leave` writes anything. */
  get mustLeave(): boolean {
    return false;
  }
  inlinedCall(_edge: 'enter' | 'leave', _frame: Frame): void {}
  /** Storage statements reach these only where memory is checked, and only for locals in the frame's memory. */
  live(_local: Local, _offset: number): void {}
  dead(_local: Local): void {}

  /** The pointer to a local in the frame, and the local's distance from it. */
  localPointer(_local: Local, offset: number): { pointer: string; offset: number } {
    return { pointer: 'fp', offset };
  }

  // Scalars.

  /** Begins one access to `size` bytes, `at` bytes into the place. */
  open(place: MemoryPlace, at: number, _size: number, _access: 'read' | 'write'): Bytes {
    const { pointer, index, packed } = place;
    const address = index === null ? pointer : this.unit.temp(`${pointer}+${index}`);
    return { pointer, address, offset: place.offset + at, packed };
  }

  private cell(bytes: Bytes, at: number, { kind, size, signed }: Scalar): string {
    const address = plus(bytes.address, bytes.offset + at);
    if (kind === 'float')
      return size === 4 ? `${this.unit.view('F32')}[${address}>>2]` : `${this.unit.view('F64')}[${address}>>3]`;
    if (size === 1) return `${this.unit.view(signed ? 'I8' : 'U8')}[${address}]`;
    if (size === 2) return `${this.unit.view(signed ? 'I16' : 'U16')}[${address}>>1]`;
    return `${this.unit.view('I32')}[${address}>>2]`;
  }

  private dataMethod({ kind, size, signed }: Scalar): string {
    return kind === 'float' ? `Float${size * 8}` : size >= 4 ? 'Int32' : `${signed ? 'Int' : 'Uint'}${size * 8}`;
  }

  private readCell(bytes: Bytes, at: number, scalar: Scalar): string {
    if (!bytes.packed) return this.cell(bytes, at, scalar);
    return `${this.unit.view('data')}.get${this.dataMethod(scalar)}(${plus(bytes.address, bytes.offset + at)},true)`;
  }

  private writeCell(bytes: Bytes, at: number, scalar: Scalar, value: string): void {
    const { unit } = this;
    if (!bytes.packed) unit.line(`${this.cell(bytes, at, scalar)}=${value}`);
    else
      unit.line(
        `${unit.view('data')}.set${this.dataMethod(scalar)}(${plus(bytes.address, bytes.offset + at)},${value},true)`,
      );
  }

  /** An expression for each of the scalar's slots. */
  readScalar(bytes: Bytes, at: number, scalar: Scalar): string[] {
    if (scalar.size === 16)
      return [this.unit.call(readBig, plus(bytes.address, bytes.offset + at), String(scalar.signed))];
    const low = this.readCell(bytes, at, scalar);
    return scalar.kind === 'int' && scalar.size === 8 ? [low, this.readCell(bytes, at + 4, scalar)] : [low];
  }

  writeScalar(bytes: Bytes, at: number, scalar: Scalar, slots: string[]): void {
    if (scalar.size === 16)
      return this.unit.line(this.unit.call(writeBig, plus(bytes.address, bytes.offset + at), slots[0]));
    this.writeCell(bytes, at, scalar, slots[0]);
    if (scalar.size === 8 && scalar.kind !== 'float')
      this.writeCell(bytes, at + 4, scalar, slots[1] ?? `${slots[0]}>>31`);
  }

  /** The bits of an enum's tag, which may lie in a pointer. */
  readTag(bytes: Bytes, at: number, scalar: Scalar): string[] {
    return this.readScalar(bytes, at, scalar);
  }

  /** An atom for the index of the variant at `at`. */
  readVariant(bytes: Bytes, at: number, layout: Layout): string {
    const { tag } = layout;
    if (!tag) return String(layout.onlyVariant);
    return this.unit.atom(decodeTag(this.unit, tag, this.readTag(bytes, at + tag.offset, tag.scalar)));
  }

  writeVariant(bytes: Bytes, at: number, { tag }: Layout, variant: number | string): void {
    const slots = tag && encodeTag(this.unit, tag, variant);
    if (slots) this.writeScalar(bytes, at + tag.offset, { ...tag.scalar, kind: 'int' }, slots);
  }

  // Values that are split into slots. Whatever is in slots is valid, so `readValue` is where validity is checked.

  readValue(outer: Bytes, at: number, layout: Layout): string[] {
    const bytes = within(outer, layout);
    if (layout.scalar) {
      const slots = this.readScalar(bytes, at, scalarOf(layout));
      if (layout.carries) slots.push(...this.readScalar(bytes, at + 8, layout.carries === 'length' ? LENGTH : POINTER));
      return slots;
    }
    const { unit } = this;
    const kinds = layout.slots ?? [];
    const slots = kinds.map((kind) => unit.blank(kind));
    const readFields = (variant: number, put: (slot: number, value: string) => void) => {
      for (const field of layout.variants[variant]?.fields ?? []) {
        this.readValue(bytes, at + field.offset, field.layout).forEach((value, index) =>
          put(field.slots[index], value),
        );
      }
    };
    if (layout.tag) slots[0] = this.readVariant(bytes, at, layout);
    const filled = layout.tag ? variantsWithSlots(layout) : [layout.onlyVariant];
    // Unchecked, it does no harm to read the fields of a variant that is not there.
    if (!layout.tag || (filled.length === 1 && !unit.mode.checked))
      readFields(filled[0], (slot, value) => (slots[slot] = value));
    else if (filled.length > 0) {
      for (let slot = 1; slot < slots.length; slot++) slots[slot] = unit.temp(slots[slot]);
      unit.write(`switch(${slots[0]}){`);
      for (const variant of filled) {
        unit.write(`case ${variant}:`);
        readFields(variant, (slot, value) => unit.line(`${slots[slot]}=${value}`));
        unit.line('break');
      }
      unit.write('}');
    }
    return slots;
  }

  writeValue(outer: Bytes, at: number, layout: Layout, slots: string[]): void {
    const bytes = within(outer, layout);
    if (layout.scalar) {
      this.writeScalar(bytes, at, layout.scalar, layout.carries ? slots.slice(0, 1) : slots);
      if (layout.carries)
        this.writeScalar(bytes, at + 8, layout.carries === 'length' ? LENGTH : POINTER, slots.slice(1));
      return;
    }
    const writeAs = (variant: number) => {
      for (const field of layout.variants[variant]?.fields ?? []) {
        const own = field.slots.map((slot) => slots[slot]);
        this.writeValue(bytes, at + field.offset, field.layout, own);
      }
      this.writeVariant(bytes, at, layout, variant);
    };
    if (!layout.tag) return writeAs(layout.onlyVariant);
    if (/^\d+$/.test(slots[0])) return writeAs(Number(slots[0]));
    const filled = variantsWithSlots(layout);
    const { unit } = this;
    if (filled.length === 0) return this.writeVariant(bytes, at, layout, slots[0]);
    unit.write(`switch(${slots[0]}){`);
    for (const variant of filled) {
      unit.write(`case ${variant}:`);
      writeAs(variant);
      unit.line('break');
    }
    const empty = layout.variants.flatMap((_, variant) => (filled.includes(variant) ? [] : [variant]));
    unit.write('default:');
    if (empty.length > 0) this.writeVariant(bytes, at, layout, empty.length === 1 ? empty[0] : slots[0]);
    unit.write('}');
  }

  load(place: MemoryPlace): string[] {
    return this.readValue(this.open(place, 0, place.layout.size, 'read'), 0, place.layout);
  }

  store(place: MemoryPlace, slots: string[]): void {
    this.clear(place);
    this.writeValue(this.open(place, 0, place.layout.size, 'write'), 0, place.layout, slots);
  }

  /** Before a whole value is written part by part: what is left out becomes uninitialised. */
  clear(_place: MemoryPlace): void {}

  /** A typed copy from memory to memory. The two are the same place or do not overlap. */
  copy(to: MemoryPlace, from: MemoryPlace): void {
    const { size, align } = from.layout;
    const [source, target] = [this.open(from, 0, size, 'read'), this.open(to, 0, size, 'write')];
    const step = source.packed || target.packed ? 1 : Math.min(align, 4);
    if (size > (UNROLLED_COPY * step) / 4) {
      const addresses = [source, target].map(({ address, offset }) => plus(address, offset));
      return this.unit.line(this.unit.call(copyBytes, ...addresses, size));
    }
    const part: Scalar = { kind: 'int', size: step, signed: false };
    for (let at = 0; at < size; at += step) this.writeCell(target, at, part, this.readCell(source, at, part));
  }

  // Pointers.

  /** An expression for the pointer that borrowing the place makes. */
  borrow({ pointer, offset, index }: MemoryPlace, _borrow: Borrow, _tagging?: Tagging): string {
    return plus(index === null ? pointer : `${pointer}+${index}`, offset);
  }

  /** Gives the references and boxes among the slots new tags, and returns the slots. Only in checked memory. */
  retagValue(_layout: Layout, slots: string[], _cause: RetagCause, _taggings?: (Tagging | undefined)[]): string[] {
    return slots;
  }

  retagPlace(_place: MemoryPlace, _cause: RetagCause): void {}

  /** The two words of its address. */
  addressWords(pointer: string): string[] {
    return [pointer, `${pointer}>>31`];
  }

  /** Words that order pointers by address, the least significant first. */
  comparable(pointer: string): string[] {
    return [pointer];
  }

  expose(_pointer: string): void {}

  /** With `exposed`, it may reach whatever has been exposed; otherwise it has no provenance. */
  fromAddress([low, high]: string[], _exposed: boolean): string {
    return high === '0' && /^\d+$/.test(low) ? low : this.unit.call(narrowAddress, low, high);
  }

  /** The same provenance at another address. */
  withAddress(_pointer: string, words: string[]): string {
    return this.fromAddress(words, false);
  }

  /** Moves by `count` elements, which is an `isize` or a `usize`, within the allocation. */
  offset(pointer: string, [count]: string[], _signed: boolean, elementSize: number): string {
    return elementSize === 1 ? `${pointer}+${count}|0` : `${pointer}+Math.imul(${count},${elementSize})|0`;
  }

  /** How many elements `pointer` lies past `origin`, as a 32-bit integer. */
  distance(pointer: string, origin: string, elementSize: number): string {
    return elementSize === 1 ? `${pointer}-${origin}|0` : `(${pointer}-${origin}|0)/${elementSize}|0`;
  }

  /** The address of a function that is about to be called. */
  functionAddress(pointer: string): string {
    return pointer;
  }

  /** The address of a vtable that is about to be used as one for `dyn`. */
  vtableAddress(pointer: string, _dyn: Ty): string {
    return pointer;
  }
}

function variantsWithSlots({ variants }: Layout): number[] {
  return variants.flatMap(({ fields }, index) => (fields.some((field) => field.slots.length > 0) ? [index] : []));
}
