// Which crate may implement a trait for a type.
import type { Def } from '../../resolve/defs.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { isTy } from '../inspect.ts';
import { fnKindOf, isLang } from '../lang.ts';
import type { TraitRef, Ty } from '../ty.ts';
import { isTypeVar } from './shape.ts';

function isFundamental(def: Def): boolean {
  return !!findAttr(def.attrs, 'fundamental') || isLang(def, 'Box') || isLang(def, 'Pin');
}

/** The type inside any references, boxes and pins, which count as their contents' own crate's. */
export function peelFundamental(ty: Ty): Ty {
  if (ty.kind === 'ref') return peelFundamental(ty.pointee);
  const inner = ty.kind === 'adt' && ty.def.crate.isLibrary && isFundamental(ty.def) ? ty.args.find(isTy) : undefined;
  return inner ? peelFundamental(inner) : ty;
}

export function isLocalType(written: Ty): boolean {
  const ty = peelFundamental(written);
  if (ty.kind === 'dyn') return ty.bounds.principal?.trait.crate.isLibrary === false;
  return ty.kind === 'error' || (ty.kind === 'adt' && !ty.def.crate.isLibrary);
}

/** Whether the impls in sight are all that there can ever be for this goal. */
export function isKnowable({ trait, args }: TraitRef): boolean {
  const types = args.filter(isTy);
  if (types.some((ty) => isTypeVar(peelFundamental(ty)))) return false;
  if (!trait.crate.isLibrary || isFundamental(trait) || isLang(trait, 'Sized') || fnKindOf(trait)) return true;
  return types.some(isLocalType);
}
