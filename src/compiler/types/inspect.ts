// Small questions about one type.
import { libraryDef } from '../resolve/index.ts';
import { mapSig, openSig, subst, substSig } from './fold.ts';
import { fieldTy, fnSig } from './items/index.ts';
import { isLang } from './lang.ts';
import { ERASED, UNIT } from './make.ts';
import { normalizeErased } from './traits/queries.ts';
import type { Arg, FnSig, ParamEnv, Region, Ty } from './ty.ts';

export function asTy(arg: Arg): Ty {
  if (arg.kind === 'region') throw new Error('a lifetime stands where a type should');
  return arg;
}

export function asRegion(arg: Arg): Region {
  if (arg.kind !== 'region') throw new Error('a type stands where a lifetime should');
  return arg;
}

export function isTy(arg: Arg): arg is Ty {
  return arg.kind !== 'region';
}

/** What a bound inference variable stands for; any other type itself. */
export function followVars(ty: Ty): Ty {
  while (ty.kind === 'infer' && ty.value) ty = ty.value;
  return ty;
}

export function isUnit(ty: Ty): boolean {
  return ty === UNIT;
}

/** As rustc counts them: numbers (known or not), `bool`, `char`, raw pointers and functions. */
export function isScalar(ty: Ty): boolean {
  switch (ty.kind) {
    case 'bool':
    case 'char':
    case 'int':
    case 'float':
    case 'ptr':
    case 'fnDef':
    case 'fnPtr':
      return true;
    case 'infer':
      return ty.value ? isScalar(ty.value) : ty.sort === 'int' || ty.sort === 'float';
    default:
      return false;
  }
}

export function boxedTy(ty: Ty): Ty | null {
  return ty.kind === 'adt' && isLang(ty.def, 'Box') ? asTy(ty.args[0]) : null;
}

export function isLibraryAdt(ty: Ty, path: string): boolean {
  return ty.kind === 'adt' && ty.def.crate.isLibrary && path.endsWith(ty.def.name) && ty.def === libraryDef(path);
}

/** What the built-in `*` gives for a reference, a raw pointer or a Box. */
export function builtinPointee(ty: Ty): Ty | null {
  return ty.kind === 'ref' || ty.kind === 'ptr' ? ty.pointee : boxedTy(ty);
}

/** Of an ADT's variant, a tuple or a closure: substituted, normalized and erased. */
export function fieldTys(ty: Ty, variantIndex: number, env: ParamEnv): Ty[] {
  switch (ty.kind) {
    case 'adt':
      return ty.def.variants[variantIndex].fields.map((field) => normalizeErased(subst(fieldTy(field), ty.args), env));
    case 'tuple':
      return ty.elements;
    case 'closure':
      return (ty.def.upvarTys ?? []).map((upvar) => normalizeErased(subst(upvar, ty.args), env));
    default:
      return [];
  }
}

/** The signature of a function item, function pointer or closure, with its binder; not normalized. */
export function declaredSig(ty: Ty): FnSig | null {
  if (ty.kind === 'fnPtr') return ty.sig;
  if (ty.kind === 'fnDef') return substSig(fnSig(ty.def), ty.args);
  return ty.kind === 'closure' ? substSig(ty.def.sig, ty.args) : null;
}

/** Of a function item, function pointer or closure: substituted, normalized and erased, late-bound lifetimes too. */
export function callableSig(ty: Ty, env: ParamEnv): FnSig {
  const sig = declaredSig(ty);
  if (!sig) throw new Error(`a ${ty.kind} type has no signature`);
  const opened = openSig(sig, () => ERASED);
  return mapSig(opened, (arg) => normalizeErased(asTy(arg), env));
}

/** The least and greatest value of an integer type, `bool` or `char`. */
export function intRange(ty: Ty): [bigint, bigint] {
  if (ty.kind === 'bool') return [0n, 1n];
  if (ty.kind === 'char') return [0n, 0x10ffffn];
  if (ty.kind !== 'int') throw new Error(`a ${ty.kind} type has no range`);
  const size = 1n << BigInt(ty.bits);
  return ty.signed ? [-size / 2n, size / 2n - 1n] : [0n, size - 1n];
}
