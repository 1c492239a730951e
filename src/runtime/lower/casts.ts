// Lowers casts, coercions and transmutes.
import type { CastKind } from '../../compiler/types/thir.ts';
import { discriminants } from '../../compiler/types/items/index.ts';
import { U32, USIZE } from '../../compiler/types/make.ts';
import type { Ty } from '../../compiler/types/ty.ts';
import { convertNumber, emitLookup } from '../codegen/conversions.ts';
import { functionPointer, upcaster, vtablePointer } from '../instances/addresses.ts';
import { lastFieldTy } from '../layout/index.ts';
import { blankLayout, LENGTH, scalarOf, type Layout } from '../layout/layout.ts';
import { integerSlots, wrappedScalar } from '../layout/slots.ts';
import { integer, type Builder } from './builder.ts';
import { copy, field, move, project, whole, type Operand, type Place } from './ir.ts';

export function lowerCast(b: Builder, cast: CastKind, to: Place, from: Operand): void {
  switch (cast) {
    case 'numeric':
      return b.compute(to, [from], (cx, value) =>
        convertNumber(cx.unit, value, scalarOf(from.layout), scalarOf(to.layout)),
      );
    case 'enumToInt':
      return lowerDiscriminant(b, to, b.placeOf(from));
    case 'fnPtrToAddress':
    case 'ptrToInt':
      if (from.layout.ty.kind === 'fnDef') return lowerCast(b, cast, to, functionPointer(from.layout.ty, b.mode));
      if (to.layout.kind === 'pointer') return reinterpretPointer(b, to, from);
      return b.compute(
        to,
        [from],
        (cx, [pointer]) => {
          cx.access.expose(pointer);
          return convertNumber(cx.unit, cx.access.addressWords(pointer), LENGTH, scalarOf(to.layout));
        },
        'effect',
      );
    case 'intToPtr':
      return b.compute(to, [from], (cx, value) => [
        cx.access.fromAddress(cx.unit.atoms(convertNumber(cx.unit, value, scalarOf(from.layout), LENGTH)), true),
      ]);
    case 'ptrToPtr':
    case 'mutToConst':
    case 'arrayToPointer':
    case 'unsafeFn':
      return reinterpretPointer(b, to, from);
    case 'reifyFn':
    case 'closureToFn':
      return b.assign(to, { ...functionPointer(from.layout.ty, b.mode), layout: to.layout });
    case 'unsize':
      return unsize(b, to, from);
  }
}

/** Keeps the address, and the metadata if the target has any. */
export function reinterpretPointer(b: Builder, to: Place, from: Operand): void {
  if (from.layout.carries === to.layout.carries) b.assign(to, from);
  else b.compute(to, [from], (_, [pointer]) => [pointer]);
}

/** The declared discriminant of the variant in `place`, as an integer of `to`'s type. */
export function lowerDiscriminant(b: Builder, to: Place, place: Place): void {
  const { ty, tag, onlyVariant } = place.layout;
  const values = ty.kind === 'adt' && ty.def.form === 'enum' ? discriminants(ty.def) : [];
  if (!tag) return b.assign(to, integer(values[onlyVariant] ?? 0, to.layout.ty));
  const variant = b.inspect('variant', place, U32);
  if (values.every((value, index) => value === BigInt(index))) return lowerCast(b, 'numeric', to, variant);
  b.compute(to, [variant], emitLookup(values.map((value) => integerSlots(value, scalarOf(to.layout)))));
}

function pointeeTy({ ty }: Layout): Ty {
  if (ty.kind !== 'ref' && ty.kind !== 'ptr') throw new Error(`a ${ty.kind} cannot be unsized`);
  return ty.pointee;
}

/** A smart pointer is unsized in the one field that differs, down to the pointer inside it. */
function unsize(b: Builder, to: Place, from: Operand): void {
  if (from.layout.ty === to.layout.ty) return b.assign(to, from);
  if (to.layout.kind !== 'pointer') {
    const source = b.placeOf(from);
    to.layout.variants[0].fields.forEach(({ layout }, index) => {
      if (layout.size > 0) unsize(b, field(to, index), move(field(source, index)));
    });
    return;
  }
  let [source, target] = [pointeeTy(from.layout), pointeeTy(to.layout)];
  while (target.kind !== 'slice' && target.kind !== 'dyn') {
    const [sourceTail, targetTail] = [lastFieldTy(source), lastFieldTy(target)];
    if (!sourceTail || !targetTail) return b.assign(to, from);
    [source, target] = [sourceTail, targetTail];
  }
  if (target.kind === 'dyn' && source.kind === 'dyn') {
    const { principal } = target.bounds;
    // Natively any vtable will do for a type with no methods, but the rules ask for its own.
    if (principal?.trait === source.bounds.principal?.trait || (!principal && !b.mode.checked))
      return b.assign(to, from);
    const [convert, dyn] = [upcaster(target, b.mode), source];
    return b.compute(to, [from], ({ unit, access }, [pointer, vtable]) => [
      pointer,
      `${unit.use(convert)}(${access.vtableAddress(vtable, dyn)})`,
    ]);
  }
  let metadata: Operand;
  if (target.kind === 'dyn') metadata = vtablePointer(source, target, b.mode);
  else if (source.kind === 'array' && source.length.kind === 'constValue')
    metadata = integer(source.length.value, USIZE);
  else return b.assign(to, from);
  b.compute(to, [from, metadata], (_, [pointer], words) => [pointer, ...words]);
}

function haveSameSlots(from: Layout, to: Layout): boolean {
  const [source, target] = [wrappedScalar(from), wrappedScalar(to)];
  if (!source?.scalar || !target?.scalar || source.size !== target.size || source.carries !== target.carries)
    return false;
  const [one, other] = [source.scalar, target.scalar];
  return one.kind === other.kind && (one.signed === other.signed || one.size === 4 || one.size === 8);
}

/** Reads the bytes of `from` as `to`'s type. */
export function transmute(b: Builder, to: Place, from: Operand): void {
  // The borrow checker no longer vouches for a reference whose lifetime is changed, so nothing may see through this.
  if (from.layout === to.layout && b.mode.checked && to.layout.holdsReferences && to.layout.slots)
    return b.compute(to, [from], (_, slots) => slots);
  if (from.layout === to.layout) return b.assign(to, from);
  // Going through memory is what checks that the new value is valid.
  if (!b.mode.checked && haveSameSlots(from.layout, to.layout)) return b.compute(to, [from], (_, slots) => slots);
  const size = Math.max(from.layout.size, to.layout.size);
  const align = Math.max(from.layout.align, to.layout.align);
  const bytes = whole(b.newLocal({ ...blankLayout(from.layout.ty, 'union'), size, align }));
  b.assign(project(bytes, { kind: 'view', layout: from.layout }), from);
  b.assign(to, copy(project(bytes, { kind: 'view', layout: to.layout })));
}
