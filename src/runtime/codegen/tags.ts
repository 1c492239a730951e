// Turns an enum's tag into the index of its variant, and back.
import type { Tag } from '../layout/layout.ts';
import { integerSlots } from '../layout/slots.ts';
import { toBig } from './conversions.ts';
import { numberLiteral, type Unit } from './unit.ts';

const decoders = new WeakMap<Tag, Map<number | bigint, number>>();
const encodings = new WeakMap<Tag, (number | bigint)[][]>();

const isIdentity = (tag: Tag) => tag.kind === 'direct' && tag.values.every((value, index) => value === BigInt(index));

/**
 * `slots` are the tag's bits; in plain memory a pointer gives only its low word. Bits that are no variant's give an index
 * that is none, or the untagged variant.
 */
export function decodeTag(unit: Unit, tag: Tag, slots: string[]): string {
  const { size } = tag.scalar;
  if (tag.kind === 'direct') {
    if (isIdentity(tag) && size <= 4) return slots[0];
    if (isIdentity(tag) && size === 8) return unit.mode.checked ? `${slots[1]}===0?${slots[0]}:-1` : slots[0];
    if (!decoders.has(tag)) {
      const key = (value: bigint) => (size <= 4 ? integerSlots(value, tag.scalar)[0] : value);
      decoders.set(tag, new Map(tag.values.map((value, index) => [key(value), index])));
    }
    const bits = size <= 4 ? slots[0] : toBig(unit, slots, tag.scalar);
    return `${unit.use(decoders.get(tag))}.get(${bits})??-1`;
  }
  const { first, last, untagged } = tag;
  const start = integerSlots(tag.start, tag.scalar).map(numberLiteral);
  if (first === last)
    return `${slots.map((slot, index) => `${slot}===${start[index]}`).join('&&')}?${first}:${untagged}`;
  const staysInOneWord = BigInt.asUintN(32, tag.start) + BigInt(last - first) < 2n ** 32n;
  if (size === 16 || (slots.length === 2 && !staysInOneWord)) {
    const relative = unit.temp(`BigInt.asUintN(${size * 8},${toBig(unit, slots, tag.scalar)}-${tag.start}n)`);
    return `${relative}<=${last - first}?Number(${relative})+${first}:${untagged}`;
  }
  const relative = unit.temp(`${slots[0]}-${start[0]}${size < 4 ? `&${2 ** (size * 8) - 1}` : '|0'}`);
  const inHighWord = slots.length === 2 ? `${slots[1]}===${start[1]}&&` : '';
  return `${inHighWord}${relative}>>>0<=${last - first}?${relative}+${first}:${untagged}`;
}

function bitsOf(tag: Tag, variant: number): (number | bigint)[] {
  return integerSlots(
    tag.kind === 'direct' ? tag.values[variant] : tag.start + BigInt(variant - tag.first),
    tag.scalar,
  );
}

/** The tag's slots; null for the untagged variant, which a variant that is not a constant never is. */
export function encodeTag(unit: Unit, tag: Tag, variant: number | string): string[] | null {
  if (typeof variant === 'number') {
    return tag.kind === 'niche' && variant === tag.untagged ? null : bitsOf(tag, variant).map(numberLiteral);
  }
  if (isIdentity(tag) && tag.scalar.size <= 8) return tag.scalar.size === 8 ? [variant, '0'] : [variant];
  if (!encodings.has(tag)) {
    const count = tag.kind === 'direct' ? tag.values.length : tag.last + 1;
    encodings.set(
      tag,
      Array.from({ length: count }, (_, index) => bitsOf(tag, index)),
    );
  }
  return bitsOf(tag, 0).map((_, slot) => `${unit.use(encodings.get(tag))}[${variant}][${slot}]`);
}
