// Drop glue: runs a value's `Drop` impl, then drops its fields in order, going on with the rest if one panics.
import { boxedTy } from '../../compiler/types/inspect.ts';
import { dropImpl, monoEnv } from '../../compiler/types/items/index.ts';
import { lang, traitFn } from '../../compiler/types/lang.ts';
import { BOOL, mkPtr, U32, UNIT, USIZE } from '../../compiler/types/make.ts';
import { needsDrop } from '../../compiler/types/traits/queries.ts';
import type { Ty } from '../../compiler/types/ty.ts';
import { dropBox } from '../box.ts';
import { emitBinary } from '../codegen/arithmetic.ts';
import { integer, type Builder } from '../lower/builder.ts';
import { callFunction, callInstance, mayInline } from '../lower/calls.ts';
import { copy, element, field, move, type Place } from '../lower/ir.ts';
import type { Selector } from '../machine/routines.ts';
import { crateFor } from '../machine/state.ts';
import { vtableAt } from './addresses.ts';
import { dropChain } from './drop-chain.ts';
import { shimInstance, type Instance } from './instance.ts';
import { lendsItself, partsRunReadersDrop } from './lending.ts';
import { fnItem } from './resolve.ts';

/** The native frames of `drop_in_place`: a Box's also has room for a panic on its way through. */
export const GLUE_FRAME = 16;
export const LADDER_FRAME = 32;

export function hasDropGlue(ty: Ty): boolean {
  return needsDrop(ty, monoEnv(crateFor(ty.flags)));
}

export function dropGlue(ty: Ty): Instance {
  return shimInstance('drop', [ty], () => ({
    inputs: [mkPtr(true, ty)],
    output: UNIT,
    frameBytes: GLUE_FRAME,
    lower(b, [pointer]) {
      if (!hasDropGlue(ty) || dropChain(b, pointer)) return;
      const place = b.deref(pointer);
      if (!b.mode.checked || !partsRunReadersDrop(place.layout)) return dropParts(b, place);
      // The whole value is protected, as a `&mut` argument is, while its parts are dropped.
      b.asCall(() => {
        const exclusive = b.borrow(place, 'mut');
        b.retag(b.placeOf(exclusive), 'argument');
        dropParts(b, b.deref(exclusive));
      });
    },
  }));
}

function dropSelector(dyn: Ty): Selector {
  return { key: 'drop', flags: 0, through: dyn, instanceAt: (address) => dropGlue(vtableAt(address).layout.ty) };
}

/** A destructor takes a reference, so a field of a packed struct moves out before it is dropped. */
function mayBeMisaligned({ local, steps, layout }: Place): boolean {
  let pack = Infinity;
  steps.forEach((step, index) => {
    const container = index === 0 ? local.layout : steps[index - 1].layout;
    pack = step.kind === 'deref' ? Infinity : Math.min(pack, container.pack ?? Infinity);
  });
  return pack < layout.align;
}

export function dropPlace(b: Builder, place: Place): void {
  const { ty } = place.layout;
  if (!hasDropGlue(ty)) return;
  if (ty.kind === 'dyn') {
    return b.call({ kind: 'virtual', selector: dropSelector(ty) }, [b.borrow(place, 'address')], b.temp(UNIT));
  }
  if (!place.layout.tail && mayBeMisaligned(place)) {
    const aligned = b.temp(ty);
    b.assign(aligned, move(place));
    return dropPlace(b, aligned);
  }
  const glue = dropGlue(ty);
  const borrow = b.mode.checked && lendsItself(place.layout) ? 'lent' : mayInline(b, glue) ? 'address' : 'dropping';
  callInstance(b, glue, [b.borrow(place, borrow)], b.temp(UNIT));
}

/** Runs steps that must all be taken, even if one panics. */
export function dropInOrder(b: Builder, steps: (() => void)[]): void {
  if (steps.length > 1) b.frame.bytes = Math.max(b.frame.bytes, LADDER_FRAME);
  b.ladder(steps);
}

function dropParts(b: Builder, place: Place): void {
  const { ty, kind } = place.layout;
  if (kind === 'dyn') return dropPlace(b, place);
  if (kind === 'array' || kind === 'slice') return dropElements(b, place);
  if (boxedTy(ty)) return dropBox(b, place);
  const steps = kind === 'struct' ? fieldDrops(b, place, 0) : kind === 'enum' ? [() => dropVariant(b, place)] : [];
  dropInOrder(b, [...dropImplCall(b, place), ...steps]);
}

/** The step that calls the type's own `Drop` impl, if it has one. */
export function dropImplCall(b: Builder, place: Place): (() => void)[] {
  const { ty } = place.layout;
  if (ty.kind !== 'adt' || !dropImpl(ty.def)) return [];
  const drop = fnItem(traitFn(lang.Drop, 'drop'), [ty]);
  return [() => callFunction(b, drop, [b.borrow(place, 'mut')], b.temp(UNIT))];
}

function fieldDrops(b: Builder, place: Place, variant: number): (() => void)[] {
  return place.layout.variants[variant].fields.flatMap(({ layout }, index) =>
    hasDropGlue(layout.ty) ? [() => dropPlace(b, field(place, index, variant))] : [],
  );
}

function dropVariant(b: Builder, place: Place): void {
  const { variants, tag, onlyVariant } = place.layout;
  const drops = variants.map((variant, index) => (variant.uninhabited ? [] : fieldDrops(b, place, index)));
  const owning = drops.flatMap((steps, index) => (steps.length > 0 ? [index] : []));
  if (owning.length === 0) return;
  if (!tag) dropInOrder(b, drops[onlyVariant]);
  else b.match(b.inspect('variant', place, U32), owning, (variant) => dropInOrder(b, drops[variant]));
}

function dropElements(b: Builder, place: Place): void {
  const length = b.inspect('length', place, USIZE);
  const next = b.temp(USIZE);
  b.assign(next, integer(0, USIZE));
  const dropRest = () =>
    b.loop(
      () => b.computed(BOOL, [copy(next), length], emitBinary('!=', next.layout, next.layout)),
      () => {
        const index = b.temp(USIZE);
        b.assign(index, copy(next));
        b.compute(next, [copy(index), integer(1, USIZE)], emitBinary('+', next.layout, next.layout));
        dropPlace(b, element(place, copy(index)));
      },
    );
  b.frame.bytes += LADDER_FRAME;
  b.guarded(dropRest, dropRest);
}
