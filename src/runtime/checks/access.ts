// Writes the code that checks each use of memory.
import type { Ty } from '../../compiler/types/ty.ts';
import { borrowClaim, retagClaim, type Claim } from '../aliasing/claims.ts';
import { expose } from '../aliasing/exposed.ts';
import { endProtection, protectionMark } from '../aliasing/protectors.ts';
import { retagger } from '../aliasing/retag-in-memory.ts';
import { retag, touch } from '../aliasing/retag.ts';
import { Access, plus, type Bytes, type MemoryPlace } from '../codegen/access.ts';
import { asNumber } from '../codegen/conversions.ts';
import { signedNumber } from '../codegen/helpers.ts';
import { isAtom } from '../codegen/unit.ts';
import type { Layout, Scalar } from '../layout/layout.ts';
import type { Borrow, Frame, Local, Lowered, RetagCause, Tagging } from '../lower/ir.ts';
import {
  advance,
  distance,
  openRead,
  openWrite,
  readVariable,
  shifted,
  writeVariable,
  type AccessKind,
} from './accesses.ts';
import { functionAddress, vtableAddress } from './code-pointers.ts';
import { checkLoaded, extentCode } from './loaded-values.ts';
import { barePointer, exposedPointer, Origin, withAddress } from './pointer.ts';
import { uninhabitedFault } from './reports/values.ts';
import { copyMarked, DATA_WORD, markData, markUninitialised, shadow, storePointer } from './shadow.ts';
import { targetOf } from './targets.ts';
import { checkedVariant, isOpaque, loadPointer, requireInteger, validatorOf } from './validity.ts';
import { beginVariable, endVariable, variablePointer, type Variable } from './variables.ts';

/** A local in the frame's memory. Generated code keeps its allocation, or null, under the name that it is filed by. */
interface FrameSlot {
  local: Local;
  offset: number;
  /** Null if it never becomes an allocation. */
  variable: Variable | null;
}

const nameOf = (local: Local) => `l${local.id}_`;

/** Whether writing a value of it sets every byte. */
function isDense(layout: Layout): boolean {
  if (layout.scalar) return true;
  if (layout.kind !== 'struct') return false;
  const { fields } = layout.variants[0];
  return (
    fields.every((field) => field.layout.size === 0 || isDense(field.layout)) &&
    fields.reduce((sum, field) => sum + field.layout.size, 0) === layout.size
  );
}

export class CheckedAccess extends Access {
  private readonly slots = new Map<string, FrameSlot>();
  /** The calls that protect an argument, each with the variable that holds the protectors' mark from before it. */
  private readonly marks = new Map<Frame, string>();
  /** The type whose bytes are being read, for reports. */
  private reading: Layout | null = null;
  /** A Box is checked as a whole, so that a fault is not reported as one of its private fields'. */
  private inBox = false;

  override enter({ blocks, frame: own }: Lowered, offsets: Map<Local, number>): void {
    const { unit } = this;
    const borrowed = new Set<Local>();
    for (const { action, place, frame } of blocks.flatMap((block) => block.ops)) {
      const protects =
        action.kind === 'retag' &&
        action.cause === 'argument' &&
        (action.taggings?.some((each) => each.protects) ?? true);
      if (protects && !this.marks.has(frame))
        this.marks.set(frame, unit.declare(frame === own ? 'm' : `m${this.marks.size}_`, '0'));
      if (
        action.kind === 'borrow' &&
        action.borrow !== 'address' &&
        place?.steps.every((step) => step.kind !== 'deref')
      )
        borrowed.add(place.local);
    }
    for (const [local, offset] of offsets) {
      const { name, span, layout, pinned } = local;
      const isTracked = pinned || borrowed.has(local);
      this.slots.set(nameOf(local), {
        local,
        offset,
        variable: isTracked
          ? { origin: new Origin('stack', layout.align, null, { name, span }), size: layout.size }
          : null,
      });
      if (isTracked) unit.declare(nameOf(local), 'null');
      if (pinned) unit.line(unit.call(markUninitialised, plus('fp', offset), layout.size));
    }
    if (this.marks.size > 0) unit.line(`${unit.declare('m', '0')}=${unit.call(protectionMark)}`);
  }

  override leave(): void {
    if (this.marks.size > 0) this.unit.line(this.unit.call(endProtection, 'm'));
    for (const { local } of this.slots.values()) this.dead(local);
  }

  override inlinedCall(edge: 'enter' | 'leave', frame: Frame): void {
    const { unit } = this;
    const mark = this.marks.get(frame);
    if (mark) unit.line(edge === 'enter' ? `${mark}=${unit.call(protectionMark)}` : unit.call(endProtection, mark));
  }

  override get mustLeave(): boolean {
    return this.marks.size > 0 || [...this.slots.values()].some((slot) => slot.variable);
  }

  override live(local: Local, offset: number): void {
    this.dead(local);
    if (local.pinned) this.unit.line(this.unit.call(markUninitialised, plus('fp', offset), local.layout.size));
  }

  override dead(local: Local): void {
    const name = nameOf(local);
    if (this.slots.get(name)?.variable)
      this.unit.write(`if(${name}!==null){${this.unit.call(endVariable, name)};${name}=null}`);
  }

  override localPointer(local: Local, offset: number): { pointer: string; offset: number } {
    if (!this.slots.has(nameOf(local))) this.slots.set(nameOf(local), { local, offset, variable: null });
    return { pointer: nameOf(local), offset: 0 };
  }

  private distanceTo({ offset, index }: MemoryPlace, at: number): string {
    return index === null ? String(offset + at) : plus(index, offset + at);
  }

  override open(place: MemoryPlace, at: number, size: number, kind: AccessKind): Bytes {
    const { unit } = this;
    const { pointer, packed, base } = place;
    const slot = this.slots.get(pointer);
    if (!slot && place.isProven) {
      const address = unit.temp(`${pointer}.address${place.index === null ? '' : `+${place.index}`}`);
      return { pointer, address, offset: place.offset + at, packed };
    }
    if (!slot) {
      // A value that is passed by its address may lie in a packed struct.
      const align = place.via === 'local' ? 1 : base.align;
      const address = unit.temp(
        unit.call(kind === 'read' ? openRead : openWrite, pointer, this.distanceTo(place, at), size, align),
      );
      return { pointer, address, offset: 0, packed };
    }
    const address = place.index === null ? 'fp' : unit.temp(`fp+${place.index}`);
    const offset = slot.offset + place.offset + at;
    const use = kind === 'read' ? readVariable : writeVariable;
    if (slot.variable && size > 0)
      unit.line(`if(${pointer}!==null)${unit.call(use, pointer, this.distanceTo(place, at), size)}`);
    return { pointer: 'null', address, offset, packed };
  }

  private addressIn(bytes: Bytes, at: number): string {
    return plus(bytes.address, bytes.offset + at);
  }

  /** The marks of an aligned scalar, a byte or a word at a time, each with what it holds for plain data. */
  private marksOf(bytes: Bytes, at: number, size: number): [string, number][] {
    const { marks, markWords } = shadow();
    if (size < 4)
      return Array.from({ length: size }, (_, byte) => [
        `${this.unit.use(marks)}[${this.addressIn(bytes, at + byte)}]`,
        1,
      ]);
    return Array.from({ length: size / 4 }, (_, word) => [
      `${this.unit.use(markWords)}[${this.addressIn(bytes, at + word * 4)}>>2]`,
      DATA_WORD,
    ]);
  }

  override readScalar(bytes: Bytes, at: number, scalar: Scalar): string[] {
    const { unit } = this;
    const [address, layout] = [this.addressIn(bytes, at), unit.use(this.reading)];
    if (scalar.kind === 'pointer') return [unit.temp(unit.call(loadPointer, address, layout, bytes.pointer))];
    const check = unit.call(requireInteger, address, scalar.size, layout, bytes.pointer);
    const isSuspect = this.marksOf(bytes, at, scalar.size)
      .map(([mark, data]) => `${mark}!==${data}`)
      .join('||');
    unit.line(bytes.packed ? check : `if(${isSuspect})${check}`);
    return super.readScalar(bytes, at, scalar);
  }

  override writeScalar(bytes: Bytes, at: number, scalar: Scalar, slots: string[]): void {
    const { unit } = this;
    if (scalar.kind === 'pointer') return unit.line(unit.call(storePointer, this.addressIn(bytes, at), slots[0]));
    super.writeScalar(bytes, at, scalar, slots);
    if (bytes.packed) unit.line(unit.call(markData, this.addressIn(bytes, at), scalar.size));
    else for (const [mark, data] of this.marksOf(bytes, at, scalar.size)) unit.line(`${mark}=${data}`);
  }

  override readTag(bytes: Bytes, at: number, scalar: Scalar): string[] {
    const bits: Scalar = { ...scalar, kind: 'int' };
    if (scalar.kind !== 'pointer' || bytes.packed) return this.readScalar(bytes, at, bits);
    // A whole pointer is as common here as plain data, so the test is for a word with an uninitialised byte at its end.
    const { unit } = this;
    const { marks } = shadow();
    const ends = [0, 7].map((byte) => `${unit.use(marks)}[${this.addressIn(bytes, at + byte)}]===0`).join('||');
    unit.line(
      `if(${ends})${unit.call(requireInteger, this.addressIn(bytes, at), 8, unit.use(this.reading), bytes.pointer)}`,
    );
    return super.readScalar(bytes, at, bits);
  }

  override readVariant(bytes: Bytes, at: number, layout: Layout): string {
    const { unit } = this;
    if (layout.uninhabited) unit.line(`throw ${unit.call(uninhabitedFault, unit.use(layout))}`);
    this.reading = layout;
    const variant = super.readVariant(bytes, at, layout);
    if (!layout.tag) return variant;
    const check = unit.call(checkedVariant, variant, this.addressIn(bytes, at), unit.use(layout));
    if (layout.variants.some((each) => each.uninhabited)) unit.line(check);
    else if (layout.tag.kind === 'direct') unit.line(`if(${variant}>>>0>=${layout.variants.length})${check}`);
    return variant;
  }

  override readValue(bytes: Bytes, at: number, layout: Layout): string[] {
    const { unit, inBox } = this;
    if (layout.uninhabited) unit.line(`throw ${unit.call(uninhabitedFault, unit.use(layout))}`);
    const target = targetOf(layout);
    if (!inBox) this.reading = layout;
    this.inBox ||= target?.holder === 'box';
    const slots = super.readValue(bytes, at, layout);
    this.inBox = inBox;
    return inBox ? slots : checkLoaded(unit, layout, slots, target);
  }

  override store(place: MemoryPlace, slots: string[]): void {
    const { layout } = place;
    const bytes = this.open(place, 0, layout.size, 'write');
    if (!isDense(layout)) this.unit.line(this.unit.call(markUninitialised, this.addressIn(bytes, 0), layout.size));
    this.writeValue(bytes, 0, layout, slots);
  }

  override clear(place: MemoryPlace): void {
    const { size } = place.layout;
    if (size === 0 || isDense(place.layout)) return;
    this.unit.line(this.unit.call(markUninitialised, this.addressIn(this.open(place, 0, size, 'write'), 0), size));
  }

  override copy(to: MemoryPlace, from: MemoryPlace): void {
    const { unit } = this;
    const { layout } = from;
    const [source, target] = [this.open(from, 0, layout.size, 'read'), this.open(to, 0, layout.size, 'write')];
    unit.line(unit.call(copyMarked, this.addressIn(source, 0), this.addressIn(target, 0), layout.size));
    if (!isOpaque(layout)) unit.line(unit.call(validatorOf(layout), this.addressIn(target, 0)));
  }

  /** The pointer or variable that a place was reached through, and how far past it the place lies. */
  private wayTo(place: MemoryPlace, isBorrow: boolean): [pointer: string, bytes: string] {
    const { unit } = this;
    const { pointer } = place;
    const slot = this.slots.get(pointer);
    if (!slot) return [pointer, this.distanceTo(place, 0)];
    let allocation = slot.variable ? pointer : 'null';
    if (slot.variable && (isBorrow || slot.local.pinned)) {
      allocation = `${pointer}??=${unit.call(beginVariable, plus('fp', slot.offset), unit.use(slot.variable))}`;
    }
    return [unit.call(variablePointer, allocation, `fp+${this.distanceTo(place, slot.offset)}`), '0'];
  }

  /** An expression for the pointer `bytes` past `pointer`, with as much of a retag as `work` says. */
  private tagged(
    pointer: string,
    bytes: string,
    metadata: string[],
    claim: Claim | null,
    work: Tagging['work'],
  ): string {
    const { unit } = this;
    if (!claim || work === 'bounds' || work === 'none')
      return bytes === '0' ? pointer : unit.call(work === 'none' ? shifted : advance, pointer, bytes);
    const extent = extentCode(unit, claim.target.pointee, metadata);
    if (work === 'tag') return unit.call(retag, pointer, bytes, extent, unit.use(claim));
    const from = unit.atom(pointer);
    unit.line(unit.call(touch, from, bytes, extent, unit.use(claim)));
    return bytes === '0' ? from : unit.call(shifted, from, bytes);
  }

  override borrow(place: MemoryPlace, borrow: Borrow, tagging?: Tagging): string {
    const claim = borrowClaim(place.layout, place.via, borrow, tagging ?? null);
    return this.tagged(...this.wayTo(place, borrow !== 'address'), place.metadata, claim, tagging?.work ?? 'tag');
  }

  override retagValue(
    layout: Layout,
    slots: string[],
    cause: RetagCause,
    taggings?: (Tagging | undefined)[],
  ): string[] {
    if (!layout.holdsReferences) return slots;
    const { unit } = this;
    const claim = retagClaim(layout, cause, taggings?.[0] ?? null);
    if (claim)
      return slots.with(0, unit.atom(this.tagged(slots[0], '0', slots.slice(1), claim, taggings?.[0]?.work ?? 'tag')));
    const result = layout.tag
      ? slots.map((slot, index) => (layout.slots?.[index] === 'pointer' ? unit.temp(slot) : slot))
      : [...slots];
    layout.variants.forEach(({ fields }, variant) => {
      if (!fields.some((field) => field.layout.holdsReferences)) return;
      if (layout.tag) unit.write(`if(${slots[0]}===${variant}){`);
      for (const field of fields) {
        this.retagValue(
          field.layout,
          field.slots.map((slot) => slots[slot]),
          cause,
          taggings && field.slots.map((slot) => taggings[slot]),
        ).forEach((value, index) => {
          const slot = field.slots[index];
          if (!layout.tag) result[slot] = value;
          else if (value !== slots[slot]) unit.line(`${result[slot]}=${value}`);
        });
      }
      if (layout.tag) unit.write('}');
    });
    return result;
  }

  override retagPlace(place: MemoryPlace, cause: RetagCause): void {
    const run = retagger(place.layout, cause);
    if (run) this.unit.line(this.unit.call(run, this.addressIn(this.open(place, 0, place.layout.size, 'write'), 0)));
  }

  override addressWords(pointer: string): string[] {
    const named = isAtom(pointer) ? pointer : this.unit.temp(pointer);
    return [`${named}.address`, `${named}.high`];
  }

  override comparable(pointer: string): string[] {
    return this.addressWords(pointer);
  }

  override expose(pointer: string): void {
    this.unit.line(this.unit.call(expose, pointer));
  }

  override fromAddress([low, high]: string[], exposed: boolean): string {
    return this.unit.call(exposed ? exposedPointer : barePointer, low, high);
  }

  override withAddress(pointer: string, [low, high]: string[]): string {
    return this.unit.call(withAddress, pointer, low, high);
  }

  override offset(pointer: string, count: string[], signed: boolean, elementSize: number): string {
    if (elementSize === 0) return pointer;
    const { unit } = this;
    const [low, high] = count;
    const exact = signed ? unit.call(signedNumber, low, high) : asNumber(unit, count);
    const elements = `(${signed ? `${high}===${low}>>31` : `${high}===0&&${low}>=0`}?${low}:${exact})`;
    return unit.call(advance, pointer, elementSize === 1 ? elements : `${elements}*${elementSize}`);
  }

  override distance(pointer: string, origin: string, elementSize: number): string {
    return this.unit.call(distance, pointer, origin, elementSize);
  }

  override functionAddress(pointer: string): string {
    return this.unit.call(functionAddress, pointer);
  }

  override vtableAddress(pointer: string, dyn: Ty): string {
    return this.unit.call(vtableAddress, pointer, this.unit.use(dyn));
  }
}
