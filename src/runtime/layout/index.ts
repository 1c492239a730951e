// The layout of any fully instantiated type, as rustc gives it on x86_64.
import { LimitPassed } from '../../compiler/diagnostics/report.ts';
import type { Crate } from '../../compiler/resolve/defs.ts';
import { attrValue, findAttr } from '../../compiler/syntax/attributes.ts';
import { eraseAllRegions } from '../../compiler/types/fold.ts';
import { boxedTy } from '../../compiler/types/inspect.ts';
import { discriminants, fieldTy, paramEnv, reprOf } from '../../compiler/types/items/index.ts';
import { isLang } from '../../compiler/types/lang.ts';
import { U8 } from '../../compiler/types/make.ts';
import { showTy } from '../../compiler/types/print.ts';
import { isSized, monomorphize, normalizeErased } from '../../compiler/types/traits/queries.ts';
import { Has, type Ty, type TyOf } from '../../compiler/types/ty.ts';
import { Cache } from '../machine/cache.ts';
import { crateFor, machine } from '../machine/state.ts';
import { CompileFailure } from '../machine/stops.ts';
import { placeEnum } from './enums.ts';
import { placeFields, RUST_REPR, type Repr } from './fields.ts';
import { alignUp, allBits, blankLayout, nicheOf, POINTER } from './layout.ts';
import type { Layout, Metadata, Scalar, ValidRange, Variant } from './layout.ts';
import { assignSlots, pointerSlots, scalarSlots } from './slots.ts';

const GREATEST_SIZE = 2 ** 61;
/** Fields nest deeper than this only in a type that grows without end. */
const GREATEST_DEPTH = 400;

const layouts = new Cache<Ty, Layout>();
let depth = 0;

/** `ty` is as `monomorphize` gives it. */
export function layoutOf(ty: Ty): Layout {
  const known = layouts.get(ty);
  if (known) return known;
  if (depth > GREATEST_DEPTH) throw new LimitPassed('instantiationDepth');
  depth++;
  try {
    const layout = computeLayout(ty);
    if (layout.size >= GREATEST_SIZE) {
      const message = `values of the type \`${showTy(ty)}\` are too big for the target architecture`;
      throw new CompileFailure({ message });
    }
    return layouts.set(ty, layout, ty.flags);
  } finally {
    depth--;
  }
}

/** For the compiler and the editor: `ty` has no parameters, but may have lifetimes and projections. */
export function layoutInCrate(ty: Ty, crate: Crate): Layout {
  if (!crate.isLibrary) machine.crate = crate;
  return layoutOf(monomorphize(ty, [], crate));
}

/** What a reference or raw pointer points to. */
export function pointeeOf(pointer: Layout): Layout {
  const { ty } = pointer;
  if (ty.kind !== 'ref' && ty.kind !== 'ptr') throw new Error(`a ${ty.kind} has no pointee`);
  return layoutOf(ty.pointee);
}

function monoFieldTys(ty: TyOf<'adt'>, variant: number): Ty[] {
  return ty.def.variants[variant].fields.map((field) => monomorphize(fieldTy(field), ty.args, crateFor(ty.flags)));
}

/** The type of a struct's or tuple's last field. */
export function lastFieldTy(ty: Ty): Ty | null {
  if (ty.kind === 'tuple') return ty.elements.at(-1) ?? null;
  if (ty.kind !== 'adt' || ty.def.form !== 'struct') return null;
  const last = ty.def.variants[0].fields.at(-1);
  return last ? monomorphize(fieldTy(last), ty.args, crateFor(ty.flags)) : null;
}

/** Found without the pointee's layout, which may hold this very pointer. */
function metadataOf(pointee: Ty): Metadata | null {
  let ty: Ty | null = pointee;
  for (let steps = 0; ty && steps < GREATEST_DEPTH; steps++) {
    if (ty.kind === 'slice' || ty.kind === 'str') return 'length';
    if (ty.kind === 'dyn') return 'vtable';
    ty = lastFieldTy(ty);
  }
  return null;
}

function computeLayout(ty: Ty): Layout {
  switch (ty.kind) {
    case 'bool':
      return scalarLayout(ty, { kind: 'int', size: 1, signed: false }, { start: 0n, end: 1n });
    case 'char':
      return scalarLayout(ty, { kind: 'int', size: 4, signed: false }, { start: 0n, end: 0x10ffffn });
    case 'int':
      return scalarLayout(ty, { kind: 'int', size: ty.bits / 8, signed: ty.signed }, null);
    case 'float':
      return scalarLayout(ty, { kind: 'float', size: ty.name === 'f32' ? 4 : 8, signed: true }, null);
    case 'ref':
    case 'ptr':
      return pointerLayout(ty, metadataOf(ty.pointee));
    case 'fnPtr':
      return pointerLayout(ty, null);
    case 'never':
      return enumLayout(ty, [], [], RUST_REPR);
    case 'fnDef':
      return structLayout(ty, [], RUST_REPR, false);
    case 'tuple':
      return structLayout(ty, ty.elements.map(layoutOf), RUST_REPR, ty.elements.length > 0);
    case 'closure': {
      const upvars = (ty.def.upvarTys ?? []).map((upvar) => monomorphize(upvar, ty.args, crateFor(ty.flags)));
      return structLayout(ty, upvars.map(layoutOf), RUST_REPR, false);
    }
    case 'array':
      return arrayLayout(ty);
    case 'str':
    case 'slice': {
      const element = layoutOf(ty.kind === 'slice' ? ty.element : U8);
      return { ...blankLayout(ty, 'slice'), align: element.align, tail: 'length', element };
    }
    case 'dyn':
      return { ...blankLayout(ty, 'dyn'), tail: 'vtable' };
    case 'adt':
      return adtLayout(ty);
    default:
      if (ty.flags & Has.error) throw new CompileFailure(null);
      throw new Error(`\`${showTy(ty)}\` is not instantiated, and has no layout`);
  }
}

function scalarLayout(ty: Ty, scalar: Scalar, valid: ValidRange | null): Layout {
  const { size } = scalar;
  const niche = valid && nicheOf(0, scalar, valid);
  return { ...blankLayout(ty, 'scalar'), size, align: size, niche, scalar, valid, slots: scalarSlots(scalar) };
}

const NON_NULL: ValidRange = { start: 1n, end: allBits(8) };

function pointerLayout(ty: Ty, carries: Metadata | null): Layout {
  const layout = scalarLayout(ty, POINTER, ty.kind === 'ptr' ? null : NON_NULL);
  layout.kind = 'pointer';
  layout.carries = carries;
  layout.slots = pointerSlots(carries);
  layout.holdsReferences = ty.kind === 'ref';
  if (carries) layout.size = 16;
  if (carries === 'vtable') layout.niche ??= nicheOf(8, POINTER, NON_NULL);
  return layout;
}

function arrayLayout(ty: TyOf<'array'>): Layout {
  if (ty.length.kind !== 'constValue') throw new CompileFailure(null);
  const layout = blankLayout(ty, 'array');
  const element = layoutOf(ty.element);
  layout.element = element;
  layout.count = Number(ty.length.value);
  layout.size = element.size * layout.count;
  layout.align = element.align;
  if (layout.count === 0) return layout;
  layout.uninhabited = element.uninhabited;
  layout.niche = element.niche;
  layout.holdsReferences = element.holdsReferences;
  return layout;
}

function variantOf(fields: Layout[], offsets: number[]): Variant {
  return {
    fields: fields.map((layout, index) => ({ layout, offset: offsets[index], slots: [] })),
    uninhabited: fields.some((field) => field.uninhabited),
  };
}

function structLayout(ty: Ty, fields: Layout[], repr: Repr, maybeUnsized: boolean): Layout {
  const { offsets, size, align, niche } = placeFields(fields, repr, maybeUnsized ? 'maybeUnsized' : 'sized');
  const layout = { ...blankLayout(ty, 'struct'), size, align, niche, pack: repr.packed };
  layout.variants = [variantOf(fields, offsets)];
  layout.uninhabited = layout.variants[0].uninhabited;
  layout.tail = fields.at(-1)?.tail ?? null;
  layout.holdsReferences = fields.some((field) => field.holdsReferences);
  assignSlots(layout);
  return layout;
}

function enumLayout(ty: Ty, variants: Layout[][], values: bigint[], repr: Repr): Layout {
  const { offsets, size, align, niche, tag, onlyVariant } = placeEnum(variants, values, repr);
  const layout = { ...blankLayout(ty, 'enum'), size, align, niche, tag, onlyVariant };
  layout.variants = variants.map((fields, index) => variantOf(fields, offsets[index]));
  layout.uninhabited = layout.variants.every((variant) => variant.uninhabited);
  layout.holdsReferences = variants.some((fields) => fields.some((field) => field.holdsReferences));
  assignSlots(layout);
  return layout;
}

function unionLayout(ty: Ty, fields: Layout[], repr: Repr): Layout {
  const layout = { ...blankLayout(ty, 'union'), align: repr.align ?? 1, pack: repr.packed };
  for (const field of fields) {
    layout.align = Math.max(layout.align, Math.min(field.align, repr.packed ?? Infinity));
    layout.size = Math.max(layout.size, field.size);
  }
  layout.size = alignUp(layout.size, layout.align);
  layout.variants = [{ fields: fields.map((field) => ({ layout: field, offset: 0, slots: [] })), uninhabited: false }];
  return layout;
}

function adtLayout(ty: TyOf<'adt'>): Layout {
  const { def } = ty;
  const repr = reprOf(def);
  const variants = def.variants.map((_, index) => monoFieldTys(ty, index).map(layoutOf));
  if (def.form === 'enum') return enumLayout(ty, variants, discriminants(def), repr);
  if (def.form === 'union') return unionLayout(ty, variants[0], repr);
  const layout = structLayout(ty, variants[0], repr, variants[0].length > 1 && mayBeUnsized(ty));
  if (!def.crate.isLibrary) return layout;
  if (isLang(def, 'UnsafeCell')) layout.niche = null;
  if (boxedTy(ty)) layout.holdsReferences = true;
  const attr = findAttr(def.attrs, 'valid_range');
  if (attr) {
    const scalar = firstScalar(layout);
    const end = attrValue(attr, 'end');
    layout.valid = { start: BigInt(attrValue(attr, 'start') ?? 0), end: end ? BigInt(end) : allBits(scalar.size) };
    layout.niche = nicheOf(0, scalar, layout.valid);
  }
  return layout;
}

/** The scalar that a struct with a `valid` range restricts. */
export function firstScalar(layout: Layout): Scalar {
  return layout.scalar ?? firstScalar(layout.variants[0].fields[0].layout);
}

/** Whether some instantiation of the struct is unsized, so that all must keep their last field last. */
function mayBeUnsized({ def }: TyOf<'adt'>): boolean {
  const { fields } = def.variants[0];
  const env = paramEnv(def);
  return !isSized(normalizeErased(eraseAllRegions(fieldTy(fields[fields.length - 1])), env), env);
}
