// Intrinsics that tell facts about types. Most are constants once a function is instantiated.
import type { ImplDef } from '../../compiler/resolve/defs.ts';
import { implsOfTraitFor } from '../../compiler/resolve/index.ts';
import { someArg } from '../../compiler/types/fold.ts';
import { discriminants, monoEnv } from '../../compiler/types/items/index.ts';
import { lang } from '../../compiler/types/lang.ts';
import { typeName } from '../../compiler/types/print.ts';
import { isCopy } from '../../compiler/types/traits/queries.ts';
import type { Arg, Ty } from '../../compiler/types/ty.ts';
import { untrackedPointer } from '../checks/pointer.ts';
import { stringSlots } from '../consts/literals.ts';
import { sizeAndAlignOf } from '../global-allocator.ts';
import { hasDropGlue } from '../instances/drop-glue.ts';
import type { Lowering } from '../instances/instance.ts';
import { unsupportedCall } from '../instances/resolve.ts';
import { layoutOf } from '../layout/index.ts';
import type { Layout } from '../layout/layout.ts';
import { integer } from '../lower/builder.ts';
import { lowerDiscriminant } from '../lower/casts.ts';
import { Cache } from '../machine/cache.ts';
import { crateFor } from '../machine/state.ts';
import type { Intrinsic } from './index.ts';

const constant =
  (value: bigint | number | boolean): Lowering =>
  (b, _, to) =>
    b.assign(to, integer(value, to.layout.ty));

const typesById = new Cache<bigint, Ty>();

/** A hash of the name, so that it is the same in every run; types that share a name take the next free number. */
function typeId(ty: Ty): bigint {
  let id = 0xcbf29ce484222325n;
  for (const character of typeName(ty))
    id = BigInt.asUintN(64, (id ^ BigInt(character.charCodeAt(0))) * 0x100000001b3n);
  while ((typesById.get(id) ?? typesById.set(id, ty, ty.flags)) !== ty) id++;
  return id;
}

/** An array's size may be past what a double holds exactly. */
function exactSize({ ty, element, size }: Layout): bigint {
  return element && ty.kind === 'array' && ty.length.kind === 'constValue'
    ? exactSize(element) * ty.length.value
    : BigInt(size);
}

/** A `Copy` type's hand-written `clone` is still called, since it may do more than copy. */
export function clonesByCopy(ty: Ty): boolean {
  const crate = crateFor(ty.flags);
  const isHandWritten = (impl: ImplDef) => !impl.crate.isLibrary && impl.span.expansion?.kind !== 'derive';
  const hasOwnClone = (part: Arg) =>
    part.kind === 'adt' &&
    !part.def.crate.isLibrary &&
    implsOfTraitFor(lang.Clone, part.def, crate).some(isHandWritten);
  return isCopy(ty, monoEnv(crate)) && !someArg(ty, hasOwnClone);
}

const readDiscriminant: Lowering = (b, [reference], to) => lowerDiscriminant(b, to, b.deref(reference));

function hasWideDiscriminant(ty: Ty): boolean {
  if (ty.kind !== 'adt' || ty.def.form !== 'enum' || ty.def.crate.isLibrary) return false;
  return discriminants(ty.def).some((value) => value < -(2n ** 63n) || value >= 2n ** 64n);
}

export const TYPE_INTRINSICS: Record<string, Intrinsic> = {
  size_of: (ty) => constant(exactSize(layoutOf(ty))),
  align_of: (ty) => constant(layoutOf(ty).align),
  needs_drop: (ty) => constant(hasDropGlue(ty)),
  is_copy: (ty) => constant(clonesByCopy(ty)),
  is_plain_scalar: ({ kind }) => constant(kind === 'int' || kind === 'bool' || kind === 'char'),
  same_type: (one, other) => constant(one === other),
  has_vtable: (ty) => constant(layoutOf(ty).tail === 'vtable'),
  imaginary_pointer: () => (b, _, to) => {
    const address = 2 ** 12;
    b.assign(to, {
      kind: 'literal',
      layout: to.layout,
      slots: (to.layout.slots ?? []).map((_, index) =>
        index > 0 ? undefined : b.mode.checked ? untrackedPointer(address) : address,
      ),
    });
  },
  type_id: (ty) => constant(typeId(ty)),
  type_name: (ty) => (b, _, to) =>
    b.assign(to, { kind: 'literal', layout: to.layout, slots: stringSlots(typeName(ty), b.mode, ty.flags) }),
  size_of_val:
    () =>
    (b, [pointer], to) =>
      b.assign(to, sizeAndAlignOf(b, pointer)[0]),
  align_of_val:
    () =>
    (b, [pointer], to) =>
      b.assign(to, sizeAndAlignOf(b, pointer)[1]),
  discriminant_value: (ty) =>
    hasWideDiscriminant(ty) ? unsupportedCall('`mem::discriminant` beyond 64 bits') : readDiscriminant,
  wide_discriminant: () => readDiscriminant,
};
