// Checks `repr` attributes and enum discriminants.
import type { AdtDef } from '../../resolve/defs.ts';
import { attrWords, findAttr } from '../../syntax/attributes.ts';
import { eraseAllRegions } from '../fold.ts';
import { hooks } from '../hooks.ts';
import { intRange, isLibraryAdt } from '../inspect.ts';
import { declaredFieldTys } from '../items/adt-fixpoint.ts';
import { hintArgument } from '../items/adt.ts';
import { discriminants, discriminantTy, paramEnv, reprOf } from '../items/index.ts';
import { INT_NAMES, mkArray, mkConst, mkTuple, U8, USIZE } from '../make.ts';
import { isSized, normalizeErased } from '../traits/queries.ts';
import { Has, type Ty } from '../ty.ts';

export function checkDiscriminants(adt: AdtDef): void {
  const { sink } = adt.crate;
  const { variants } = adt;
  const hasExplicit = variants.some((variant) => variant.discriminant);
  if (hasExplicit && !reprOf(adt).int && variants.some((variant) => variant.shape !== 'unit')) {
    const message = '`#[repr(inttype)]` must be specified for enums with explicit discriminants and non-unit variants';
    sink.error({ code: 'E0732', message, span: adt.span });
  }
  const errorsBefore = sink.errorCount;
  const values = discriminants(adt);
  if (sink.errorCount > errorsBefore) return;
  const [, greatest] = intRange(discriminantTy(adt));
  const overflowed = variants.find(({ index }) => values[index] > greatest);
  if (overflowed) {
    const label = `overflowed on value after ${greatest}`;
    return sink.error({ code: 'E0370', message: 'enum discriminant overflowed', span: overflowed.span, label });
  }
  const repeated = hasExplicit ? values.find((value, index) => values.indexOf(value) < index) : undefined;
  if (repeated === undefined) return;
  const secondary = variants
    .filter(({ index }) => values[index] === repeated)
    .map((variant) => ({
      span: variant.discriminant?.expr.span ?? variant.span,
      message: `\`${repeated}\` assigned here`,
    }));
  sink.error({
    code: 'E0081',
    message: `discriminant value \`${repeated}\` assigned more than once`,
    span: adt.span,
    secondary,
  });
}

export function checkRepr(adt: AdtDef): void {
  const attribute = findAttr(adt.attrs, 'repr');
  if (!attribute) return;
  const error = (code: string, message: string, span = adt.span) => adt.crate.sink.error({ code, message, span });
  const hints = adt.attrs.filter((attr) => attr.name === 'repr').flatMap(attrWords);
  const repr = reprOf(adt);
  const intCount = hints.filter((hint) => INT_NAMES.some((name) => name === hint)).length;
  const packings = new Set(hints.filter((hint) => hint.startsWith('packed')).map((hint) => hintArgument(hint) ?? 1));
  const isFieldless = adt.variants.every((variant) => variant.shape === 'unit');

  if (repr.transparent && hints.length > 1)
    error('E0692', `transparent ${adt.form} cannot have other repr hints`, attribute.span);
  if (intCount > 1 || (repr.c && (hints.includes('Rust') || (intCount && adt.form === 'enum' && isFieldless)))) {
    error('E0566', 'conflicting representation hints', attribute.span);
  }
  if (adt.form === 'enum' && !adt.variants.length && (repr.int || repr.c)) {
    error('E0084', 'unsupported representation for zero-variant enum', attribute.span);
  }
  if (packings.size > 1) error('E0634', 'type has conflicting packed representation hints');
  if (repr.packed && repr.align) error('E0587', 'type has conflicting packed and align representation hints');
  else if (repr.packed && holdsAligned(adt, new Set()))
    error('E0588', 'packed type cannot transitively contain a `#[repr(align)]` type');

  if (!repr.transparent) return;
  if (adt.form === 'union' && !adt.crate.features.has('transparent_unions'))
    error('E0658', 'transparent unions are unstable');
  if (adt.variants.length !== 1)
    return error('E0731', `transparent enum needs exactly one variant, but has ${adt.variants.length}`);
  const count = declaredFieldTys(adt).filter((ty) => !isNegligible(ty, adt)).length;
  if (count > 1) {
    const subject = adt.form === 'enum' ? 'the variant of a transparent enum' : `transparent ${adt.form}`;
    error('E0690', `${subject} needs at most one field with non-trivial size or alignment, but has ${count}`);
  }
}

function holdsAligned(adt: AdtDef, seen: Set<AdtDef>): boolean {
  seen.add(adt);
  return declaredFieldTys(adt).some(
    (ty) =>
      ty.kind === 'adt' &&
      ty.def.form !== 'enum' &&
      !seen.has(ty.def) &&
      (!!reprOf(ty.def).align || holdsAligned(ty.def, seen)),
  );
}

/** Whether a field has size 0 and alignment 1. */
function isNegligible(declared: Ty, adt: AdtDef): boolean {
  const env = paramEnv(adt);
  const ty = eraseAllRegions(normalizeErased(declared, env));
  if (ty.flags & Has.error || isLibraryAdt(ty, 'core::marker::PhantomData')) return true;
  if (ty.flags & Has.param) {
    if (ty.kind === 'tuple') return ty.elements.every((element) => isNegligible(element, adt));
    if (ty.kind === 'array') return isNegligible(ty.element, adt);
    return (
      ty.kind === 'adt' &&
      ty.def.variants.length < 2 &&
      declaredFieldTys(ty.def).every((field) => isNegligible(field, ty.def))
    );
  }
  // With a byte beside it, any alignment above 1 shows in the size.
  const padded = mkTuple([U8, mkArray(ty, mkConst(1n, USIZE))]);
  return isSized(ty, env) && hooks.sizeOf(padded, adt.crate) === 1;
}
