// Checks that the bytes of a value in memory are valid for its type, as every typed copy demands.
import { Has } from '../../compiler/types/ty.ts';
import { firstScalar, pointeeOf } from '../layout/index.ts';
import { elementOf, type Layout, type ValidRange } from '../layout/layout.ts';
import { Cache } from '../machine/cache.ts';
import { machine } from '../machine/state.ts';
import { memory, readBits } from '../memory/bytes.ts';
import { readVariant } from '../memory/values.ts';
import { functionAddress, vtableOf } from './code-pointers.ts';
import type { Pointer } from './pointer.ts';
import {
  invalidValueFault,
  pointerAsIntegerFault,
  uninhabitedFault,
  uninitialisedFault,
  variantFault,
} from './reports/values.ts';
import { firstUninitialised, isData, markData, markUninitialised, pointerAt } from './shadow.ts';
import { checkReference, concreteOf, lengthOf, pointerOffset, tailOf, targetOf, type Extent } from './targets.ts';

/** For bytes that are not all plain data. Reading a pointer as an integer is allowed at run time, and drops its provenance. */
export function requireInteger(address: number, size: number, layout: Layout, through: Pointer | null): void {
  const missing = firstUninitialised(address, size);
  if (missing >= 0) throw uninitialisedFault(layout, missing, through);
  if (machine.constant !== null && layout.kind === 'scalar' && !isData(address, size)) throw pointerAsIntegerFault();
}

export function loadPointer(address: number, layout: Layout, through: Pointer | null): Pointer {
  const pointer = pointerAt(address);
  if (pointer === null) throw uninitialisedFault(layout, firstUninitialised(address, 8), through);
  return pointer;
}

/** Reads the length or vtable of the pointer to a `pointee` that is stored at `address`. */
export function loadExtent(address: number, pointee: Layout, layout: Layout): Extent {
  if (pointee.tail === null) return 0;
  if (pointee.tail === 'vtable') return concreteOf(loadPointer(address + 8, layout, null), tailOf(pointee).ty);
  requireInteger(address + 8, 8, layout, null);
  return lengthOf(memory.data.getInt32(address + 8, true), memory.data.getInt32(address + 12, true));
}

export function isInRange(bits: bigint, { start, end }: ValidRange): boolean {
  return start <= end ? bits >= start && bits <= end : bits >= start || bits <= end;
}

export const isSurrogate = (code: number) => code >= 0xd800 && code <= 0xdfff;

export function checkedVariant(variant: number, address: number, layout: Layout): number {
  if (variant < 0 || (layout.variants.at(variant)?.uninhabited ?? true)) throw variantFault(layout, address, variant);
  return variant;
}

/** Checks the copy at `address`, and leaves it as a typed copy does: with no padding, and no provenance in integers. */
type Validator = (address: number) => void;

const validators = new Cache<Layout, Validator>();

/** Whether any initialised bytes are a value of it. */
function isPlainData(layout: Layout): boolean {
  if (layout.kind === 'array') return isPlainData(elementOf(layout));
  return layout.kind === 'scalar' && !layout.valid;
}

function dataValidator(layout: Layout): Validator {
  const { size } = layout;
  return (address) => {
    if (isData(address, size)) return;
    requireInteger(address, size, layout, null);
    markData(address, size);
  };
}

function rangeValidator(layout: Layout, valid: ValidRange): Validator {
  const { size } = firstScalar(layout);
  return (address) => {
    const bits = size === 1 ? BigInt(memory.U8[address]) : readBits(address, size);
    if (!isInRange(bits, valid) || (layout.ty.kind === 'char' && isSurrogate(Number(bits))))
      throw invalidValueFault(layout, bits);
  };
}

function pointerValidator(layout: Layout): Validator {
  if (layout.ty.kind === 'fnPtr') return (address) => void functionAddress(loadPointer(address, layout, null));
  const dyn = layout.carries === 'vtable' ? tailOf(pointeeOf(layout)).ty : null;
  return (address) => {
    loadPointer(address, layout, null);
    if (dyn) vtableOf(loadPointer(address + 8, layout, null), dyn);
    else if (layout.carries) requireInteger(address + 8, 8, layout, null);
  };
}

/** `MaybeUninit` and the library's other unions are copied byte for byte. */
export const isOpaque = ({ kind, ty }: Layout) => kind === 'union' && (ty.kind !== 'adt' || ty.def.crate.isLibrary);

/** The ranges that are not padding in every variant. An array counts whole. */
function usedBytes({ variants, tag, size }: Layout, at: number): number[][] {
  if (variants.length === 0) return [[at, at + size]];
  const fields = variants
    .flatMap((variant) => variant.fields)
    .flatMap(({ layout, offset }) => usedBytes(layout, at + offset));
  return tag ? [...fields, [at + tag.offset, at + tag.offset + tag.scalar.size]] : fields;
}

function paddingEraser({ size }: Layout, used: number[][]): Validator {
  const padding: { offset: number; length: number }[] = [];
  let covered = 0;
  for (const [from, to] of [...used.toSorted((a, b) => a[0] - b[0]), [size, size]]) {
    if (from > covered) padding.push({ offset: covered, length: from - covered });
    covered = Math.max(covered, to);
  }
  return (address) => {
    for (const { offset, length } of padding) markUninitialised(address + offset, length);
  };
}

function variantValidator(layout: Layout, variant: number): Validator {
  const fields = layout.variants[variant].fields.filter((field) => field.layout.size > 0);
  const parts = fields.map(({ offset, layout: inner }) => ({ offset, validate: validatorOf(inner) }));
  const used = fields.map(({ offset, layout: { size } }) => [offset, offset + size]);
  if (layout.tag) used.push([layout.tag.offset, layout.tag.offset + layout.tag.scalar.size]);
  const erasePadding = paddingEraser(layout, used);
  return (address) => {
    for (const { offset, validate } of parts) validate(address + offset);
    erasePadding(address);
  };
}

function contentsValidator(layout: Layout): Validator {
  if (layout.uninhabited) {
    return () => {
      throw uninhabitedFault(layout);
    };
  }
  if (isOpaque(layout) || layout.size === 0) return () => undefined;
  if (layout.kind === 'union') return paddingEraser(layout, usedBytes(layout, 0));
  if (layout.kind === 'scalar' || isPlainData(layout)) return dataValidator(layout);
  if (layout.kind === 'pointer') return pointerValidator(layout);
  if (layout.kind === 'array') {
    const element = elementOf(layout);
    if (isOpaque(element)) return () => undefined;
    const validate = validatorOf(element);
    return (address) => {
      for (let at = 0; at < layout.size; at += element.size) validate(address + at);
    };
  }
  const { tag } = layout;
  if (!tag) return variantValidator(layout, layout.onlyVariant);
  const variants = layout.variants.map((_, variant) => variantValidator(layout, variant));
  return (address) => {
    requireInteger(address + tag.offset, tag.scalar.size, layout, null);
    variants[checkedVariant(readVariant(address, layout), address, layout)](address);
  };
}

export function validatorOf(layout: Layout): Validator {
  const known = validators.get(layout);
  if (known) return known;
  const steps = [contentsValidator(layout)];
  const target = targetOf(layout);
  if (target) {
    const offset = pointerOffset(layout);
    // First, so that a null Box is reported as one and not as the pointer inside it.
    steps.unshift((address) =>
      checkReference(
        loadPointer(address + offset, layout, null),
        loadExtent(address + offset, target.pointee, layout),
        target,
      ),
    );
  } else if (layout.valid) steps.push(rangeValidator(layout, layout.valid));
  const [first, second] = steps;
  const both: Validator = (address) => {
    first(address);
    second(address);
  };
  return validators.set(layout, steps.length === 1 ? first : both, layout.ty.flags & Has.program);
}
