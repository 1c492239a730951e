// Finds where a place is, in variables or in memory, and reads and writes it there.
import { vtableAt } from '../instances/addresses.ts';
import { alignUp, elementOf, lastField, LENGTH, type Layout } from '../layout/layout.ts';
import type { Local, Operand, Place, Step } from '../lower/ir.ts';
import type { Access, MemoryPlace } from './access.ts';
import { asNumber } from './conversions.ts';
import { wrapping } from './integers.ts';
import type { Unit } from './unit.ts';

/** Some of the variables of a local that does not live in memory. */
export interface SlotPlace {
  kind: 'slots';
  layout: Layout;
  local: Local;
  indices: number[];
}

export type Location = SlotPlace | MemoryPlace;

/** Expressions for the size and alignment of a value, given the slots of its metadata. */
export function sizeAndAlign(access: Access, layout: Layout, metadata: string[]): { size: string; align: string } {
  const { unit } = access;
  if (!layout.tail) return { size: String(layout.size), align: String(layout.align) };
  if (layout.kind === 'slice') {
    const [length, { size }] = [asNumber(unit, metadata), elementOf(layout)];
    return { size: size === 1 ? length : `${length}*${size}`, align: String(layout.align) };
  }
  if (layout.kind === 'dyn') {
    const concrete = unit.temp(`${unit.call(vtableAt, access.vtableAddress(metadata[0], layout.ty))}.layout`);
    return { size: `${concrete}.size`, align: `${concrete}.align` };
  }
  const field = lastField(layout);
  const tail = sizeAndAlign(access, field.layout, metadata);
  const tailAlign = layout.pack ? `Math.min(${tail.align},${layout.pack})` : tail.align;
  const align = layout.tail === 'length' ? String(layout.align) : `Math.max(${layout.align},${tailAlign})`;
  return { size: unit.call(alignUp, `${unit.call(alignUp, field.offset, tailAlign)}+${tail.size}`, align), align };
}

const isConstant = (atom: string) => /^(?:\(?-?\d[\w.]*\)?|k\d+)$/.test(atom);

export class Places {
  private readonly unit: Unit;
  private readonly access: Access;
  private readonly offsets: Map<Local, number>;
  /** By local and slot: a variable, or what the slot is known to be a copy of. */
  private readonly names: (string | undefined)[][] = [];
  /** The variables that only one op writes, so that a copy of one can be the variable itself. */
  private readonly settled = new Set<string>();
  private readonly addresses = new Map<Local, string>();

  constructor(access: Access, offsets: Map<Local, number>) {
    this.unit = access.unit;
    this.access = access;
    this.offsets = offsets;
  }

  /** The names of the JavaScript parameters that stand for a local. */
  parameters(local: Local): string[] {
    if (!local.layout.slots) {
      this.addresses.set(local, `a${local.id}_`);
      return [`a${local.id}_`];
    }
    const names = local.layout.slots.map((_, index) => `v${local.id}_${index}_`);
    this.names[local.id] = [...names];
    local.layout.slots.forEach((slot, index) => {
      const name = names[index];
      this.unit.noteKind(name, slot);
      if (local.writes === 1) this.settled.add(name);
      if (this.unit.mode.optimized) this.unit.line(`${name}=${this.unit.typed(name, name)}`);
    });
    return names;
  }

  private variable(local: Local, index: number): string {
    const names = (this.names[local.id] ??= []);
    let name = names[index];
    if (name === undefined) {
      name = names[index] = this.unit.declare(
        `v${local.id}_${index}_`,
        this.unit.blank(local.layout.slots?.[index] ?? 'word'),
      );
      this.unit.noteKind(name, local.layout.slots?.[index] ?? 'word');
      if (local.writes === 1) this.settled.add(name);
    }
    return name;
  }

  /** Lets the one reader of a one-slot local, which comes straight after, use the expression itself. */
  substitute(local: Local, expression: string): void {
    this.names[local.id] = [`(${expression})`];
  }

  private root(local: Local): Location {
    const { layout } = local;
    if (!local.inMemory)
      return { kind: 'slots', layout, local, indices: (layout.slots ?? []).map((_, index) => index) };
    const given = local.home === 'permanent' ? this.unit.literal(local.pointer, 'pointer') : this.addresses.get(local);
    const { pointer, offset } = given
      ? { pointer: given, offset: 0 }
      : this.access.localPointer(local, this.offsets.get(local) ?? 0);
    return {
      kind: 'memory',
      layout,
      pointer,
      offset,
      index: null,
      metadata: [],
      base: layout,
      via: 'local',
      packed: false,
    };
  }

  locate({ local, steps }: Place): Location {
    let location = this.root(local);
    for (const step of steps) location = this.step(location, step);
    return location;
  }

  inMemory(place: Place): MemoryPlace {
    const location = this.locate(place);
    if (location.kind === 'slots') throw new Error('a place that needs an address has none');
    return location;
  }

  field(from: Location, variant: number, index: number): Location {
    const { layout, offset, slots } = from.layout.variants[variant].fields[index];
    if (from.kind === 'slots') return { ...from, layout, indices: slots.map((slot) => from.indices[slot]) };
    const { pack } = from.layout;
    const packed = from.packed || pack !== null;
    if (layout.tail !== 'vtable' || offset === 0) return { ...from, layout, offset: from.offset + offset, packed };
    const { align } = sizeAndAlign(this.access, layout, from.metadata);
    const distance = this.unit.call(alignUp, offset, pack ? `Math.min(${align},${pack})` : align);
    return { ...this.advance(from, distance), layout, packed };
  }

  private advance(from: MemoryPlace, bytes: string): MemoryPlace {
    return { ...from, index: this.unit.atom(from.index === null ? bytes : `${from.index}+${bytes}`) };
  }

  private step(from: Location, step: Step): Location {
    const { layout } = step;
    if (step.kind === 'field') return this.field(from, step.variant, step.index);
    if (step.kind === 'deref') {
      const [pointer, ...metadata] = this.unit.atoms(this.load(from));
      return {
        kind: 'memory',
        layout,
        pointer,
        offset: 0,
        index: null,
        metadata,
        base: layout,
        via: step.via,
        isProven: step.isProven,
        packed: false,
      };
    }
    if (from.kind === 'slots') throw new Error(`a value in variables has no ${step.kind}`);
    if (step.kind === 'view') return { ...from, layout };
    const { size } = elementOf(from.layout);
    if (step.kind === 'subslice') {
      const dropped = [String(step.from + step.fromEnd), '0'];
      const metadata = layout.tail ? this.unit.atoms(wrapping(this.unit, '-', from.metadata, dropped, LENGTH)) : [];
      return { ...from, layout, offset: from.offset + step.from * size, metadata };
    }
    const start = { ...from, layout, metadata: [] };
    if (step.kind === 'element' && !step.fromEnd) return { ...start, offset: from.offset + step.offset * size };
    const index = step.kind === 'index' ? this.read(step.index)[0] : `(${from.metadata[0]}-${step.offset})`;
    if (size === 0 || /^\d+$/.test(index)) return { ...start, offset: from.offset + (size && Number(index) * size) };
    // Checked memory must see an index that is far out of bounds as such.
    return this.advance(
      start,
      size === 1 ? index : this.unit.mode.checked ? `${index}*${size}` : `Math.imul(${index},${size})`,
    );
  }

  /** An expression for each slot. */
  load(from: Location): string[] {
    return from.kind === 'memory'
      ? this.access.load(from)
      : from.indices.map((index) => this.variable(from.local, index));
  }

  /** An atom for each slot. */
  read(operand: Operand): string[] {
    if (operand.kind !== 'literal') return this.unit.atoms(this.load(this.locate(operand.place)));
    return operand.slots.map((value, index) => this.unit.literal(value, operand.layout.slots?.[index] ?? 'word'));
  }

  store(to: Location, values: string[]): void {
    const { unit } = this;
    if (to.kind === 'memory') return this.access.store(to, unit.atoms(values));
    const { local, indices } = to;
    const mayShare = local.writes === 1 && !local.reassignable;
    const names = (this.names[local.id] ??= []);
    const writes: [string, string][] = [];
    indices.forEach((index, at) => {
      const value = values[at];
      if (mayShare && names[index] === undefined && (this.settled.has(value) || isConstant(value)))
        names[index] = value;
      else writes.push([this.variable(local, index), value]);
    });
    // A slot must not be overwritten while a later one's value still reads it.
    const clashes = writes.some(([, value], at) =>
      writes.some(([name], before) => before < at && value.includes(name)),
    );
    const sources = writes.map(([, value]) => (clashes ? unit.temp(value) : value));
    writes.forEach(([name], at) => name === sources[at] || unit.line(`${name}=${sources[at]}`));
  }

  assign(to: Location, from: Operand): void {
    if (from.kind === 'literal') return this.store(to, this.read(from));
    const source = this.locate(from.place);
    const { slots } = source.layout;
    // Plain memory copies an enum's bytes sooner than take it apart.
    const bySlots = slots && (this.unit.mode.checked || source.layout.scalar);
    if (source.kind === 'memory' && to.kind === 'memory' && !bySlots) this.access.copy(to, source);
    else this.store(to, this.load(source));
  }
}
