// Constructors of types and regions. Argument lists handed to them are kept, and must not be changed afterwards.
import { readerSpan, type Span } from '../diagnostics/span.ts';
import type { AdtDef, Def, FnDef, IntName, PrimitiveName, TypeAliasDef, VariantDef } from '../resolve/defs.ts';
import { intern, nextId } from './intern.ts';
import { Has } from './ty.ts';
import type { Arg, ClosureDef, DynBounds, FnSig, OpaqueDef, ParamDef, Region, Ty } from './ty.ts';

export { forgetProgramTypes, nextId } from './intern.ts';

const Tag = { ref: 1, ptr: 2, tuple: 3, slice: 4, array: 5, fnPtr: 6, dyn: 7, const: 8 } as const;
const DefTag = { adt: 9, fnDef: 10, closure: 11, projection: 12, opaque: 13, key: 14 } as const;
const tagFor = (tag: number, id: number) => (id << 4) | tag;
const programFlag = (def: Def) => (def.crate.isLibrary ? 0 : Has.program);

export const BOOL: Ty = { kind: 'bool', id: nextId(), flags: 0 };
export const CHAR: Ty = { kind: 'char', id: nextId(), flags: 0 };
export const STR: Ty = { kind: 'str', id: nextId(), flags: 0 };
export const NEVER: Ty = { kind: 'never', id: nextId(), flags: 0 };
export const ERROR: Ty = { kind: 'error', id: nextId(), flags: Has.error };
export const STATIC: Region = { kind: 'region', id: nextId(), flags: Has.region, form: 'static' };
export const ERASED: Region = { kind: 'region', id: nextId(), flags: 0, form: 'erased' };

export const INT_NAMES: readonly IntName[] = (['i', 'u'] as const).flatMap((sign) =>
  ([32, 8, 16, 64, 128, 'size'] as const).map((width): IntName => `${sign}${width}`),
);

const primitives = new Map<PrimitiveName, Ty>([
  ['bool', BOOL],
  ['char', CHAR],
  ['str', STR],
  ['f32', { kind: 'float', id: nextId(), flags: 0, name: 'f32' }],
  ['f64', { kind: 'float', id: nextId(), flags: 0, name: 'f64' }],
]);
for (const name of INT_NAMES) {
  const bits = name.endsWith('size') ? 64 : Number(name.slice(1));
  primitives.set(name, { kind: 'int', id: nextId(), flags: 0, name, bits, signed: name[0] === 'i' });
}

export function mkPrimitive(name: PrimitiveName): Ty {
  return primitives.get(name) ?? ERROR;
}

export const I32 = mkPrimitive('i32');
export const U8 = mkPrimitive('u8');
export const U32 = mkPrimitive('u32');
export const USIZE = mkPrimitive('usize');
export const F64 = mkPrimitive('f64');

const newAdt = (id: number, flags: number, def: AdtDef, args: Arg[]): Ty => ({ kind: 'adt', id, flags, def, args });

export function mkAdt(def: AdtDef, args: Arg[]): Ty {
  return intern(tagFor(DefTag.adt, def.id), def, args, programFlag(def), newAdt);
}

function newRef(id: number, flags: number, mutable: boolean, [region, pointee]: [Region, Ty]): Ty {
  return { kind: 'ref', id, flags, region, mutable, pointee };
}

export function mkRef(region: Region, mutable: boolean, pointee: Ty): Ty {
  return intern<boolean, [Region, Ty], Ty>(Tag.ref, mutable, [region, pointee], 0, newRef);
}

function newPtr(id: number, flags: number, mutable: boolean, [pointee]: Ty[]): Ty {
  return { kind: 'ptr', id, flags, mutable, pointee };
}

export function mkPtr(mutable: boolean, pointee: Ty): Ty {
  return intern(Tag.ptr, mutable, [pointee], 0, newPtr);
}

const newTuple = (id: number, flags: number, _: null, elements: Ty[]): Ty => ({ kind: 'tuple', id, flags, elements });

export function mkTuple(elements: Ty[]): Ty {
  return intern(Tag.tuple, null, elements, 0, newTuple);
}

export const UNIT = mkTuple([]);

const newSlice = (id: number, flags: number, _: null, [element]: Ty[]): Ty => ({ kind: 'slice', id, flags, element });

export function mkSlice(element: Ty): Ty {
  return intern(Tag.slice, null, [element], 0, newSlice);
}

function newArray(id: number, flags: number, _: null, [element, length]: Ty[]): Ty {
  return { kind: 'array', id, flags, element, length };
}

export function mkArray(element: Ty, length: Ty): Ty {
  return intern(Tag.array, null, [element, length], 0, newArray);
}

function newFnDef(id: number, flags: number, def: FnDef | VariantDef, args: Arg[]): Ty {
  return { kind: 'fnDef', id, flags, def, args };
}

export function mkFnDef(def: FnDef | VariantDef, args: Arg[]): Ty {
  return intern(tagFor(DefTag.fnDef, def.id), def, args, programFlag(def), newFnDef);
}

export function mkFnPtr(sig: FnSig): Ty {
  const head = `${sig.bound.length} ${sig.isUnsafe} ${sig.variadic} ${sig.abi}`;
  const parts = [...sig.bound, ...sig.inputs, sig.output];
  return intern(Tag.fnPtr, head, parts, 0, (id, flags): Ty => ({ kind: 'fnPtr', id, flags, sig: { ...sig } }));
}

function newClosure(id: number, flags: number, def: ClosureDef, args: Arg[]): Ty {
  return { kind: 'closure', id, flags, def, args };
}

export function mkClosure(def: ClosureDef, args: Arg[]): Ty {
  return intern(tagFor(DefTag.closure, def.id), def, args, Has.closure | programFlag(def.owner), newClosure);
}

export function mkDyn(bounds: DynBounds, region: Region): Ty {
  const { bound, principal, projections, autoTraits } = bounds;
  const defs: Def[] = [...(principal ? [principal.trait] : []), ...projections.map((p) => p.assoc), ...autoTraits];
  const head = `${bound.length} ${defs.map((def) => def.id).join()}`;
  const parts = [region, ...bound, ...(principal?.args ?? []), ...projections.flatMap((p) => [...p.args, p.ty])];
  const ownFlags = defs.some((def) => !def.crate.isLibrary) ? Has.program : 0;
  const tag = tagFor(Tag.dyn, defs[0]?.id ?? 0);
  return intern(tag, head, parts, ownFlags, (id, flags): Ty => ({ kind: 'dyn', id, flags, bounds, region }));
}

function newProjection(id: number, flags: number, assoc: TypeAliasDef, args: Arg[]): Ty {
  return { kind: 'projection', id, flags, assoc, args };
}

export function mkProjection(assoc: TypeAliasDef, args: Arg[]): Ty {
  return intern(tagFor(DefTag.projection, assoc.id), assoc, args, Has.projection | programFlag(assoc), newProjection);
}

function newOpaque(id: number, flags: number, def: OpaqueDef, args: Arg[]): Ty {
  return { kind: 'opaque', id, flags, def, args };
}

export function mkOpaque(def: OpaqueDef, args: Arg[]): Ty {
  // In a trait's method it is an associated type without a name, which each impl decides.
  const flags = Has.opaque | programFlag(def.owner) | (def.owner.parent?.kind === 'trait' ? Has.projection : 0);
  return intern(tagFor(DefTag.opaque, def.id), def, args, flags, newOpaque);
}

function newConst(id: number, flags: number, value: bigint, [ty]: Ty[]): Ty {
  return { kind: 'constValue', id, flags, value, ty };
}

export function mkConst(value: bigint, ty: Ty): Ty {
  return intern(tagFor(Tag.const, Number(BigInt.asUintN(24, value))), value, [ty], 0, newConst);
}

/** A new region, equal to no other. */
export function mkNamedRegion(name: string, span: Span): Region {
  const flags = Has.region | (readerSpan(span) ? Has.program : 0);
  return { kind: 'region', id: nextId(), flags, form: 'named', name, param: null, span };
}

/** A new region that stands for any lifetime while one question is answered, and that no cache keeps. */
export function mkPlaceholder(name: string, span: Span): Region {
  return { kind: 'region', id: nextId(), flags: Has.region | Has.program, form: 'named', name, param: null, span };
}

const regionVars: Region[] = [];

export function mkRegionVar(index: number): Region {
  return (regionVars[index] ??= { kind: 'region', id: nextId(), flags: Has.region | Has.program, form: 'var', index });
}

/** A parameter as an argument. It is made once, by `genericsOf`; find it again in `identity`. */
export function mkParamArg(param: ParamDef): Arg {
  const id = nextId();
  const program = programFlag(param.owner);
  if (param.kind !== 'lifetime') return { kind: 'param', id, flags: Has.param | program, param };
  return { kind: 'region', id, flags: Has.region | program, form: 'named', name: param.name, param, span: param.span };
}

/** Stands for a definition with its arguments, as a key of a map. */
export interface ArgsKey {
  id: number;
  flags: number;
  size?: number;
}

const newKey = (id: number, flags: number): ArgsKey => ({ id, flags });

export function keyOf(def: Def, args: Arg[]): ArgsKey {
  return intern(tagFor(DefTag.key, def.id), def, args, programFlag(def), newKey);
}
