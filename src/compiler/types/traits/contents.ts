// What a value holds in place: anything to drop, any cell, or a type with no values.
import type { ModuleDef } from '../../resolve/defs.ts';
import { isVisibleFrom } from '../../resolve/index.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { eraseAllRegions } from '../fold.ts';
import { fieldTys } from '../inspect.ts';
import { dropImpl } from '../items/index.ts';
import { isLang } from '../lang.ts';
import { Has, type ParamEnv, type Ty } from '../ty.ts';
import { answersFor } from './cache.ts';
import { RECURSION_LIMIT } from './obligation.ts';
import { isCopy, normalizeErased } from './queries.ts';

/** The types stored directly inside a value of `ty`. */
function partsOf(ty: Ty, env: ParamEnv): Ty[] {
  switch (ty.kind) {
    case 'adt':
      return ty.def.variants.flatMap(({ index }) => fieldTys(ty, index, env));
    case 'tuple':
    case 'closure':
      return fieldTys(ty, 0, env);
    case 'slice':
    case 'array':
      return [ty.element];
    default:
      return [];
  }
}

const isLeaf = ({ kind }: Ty) =>
  kind === 'int' || kind === 'ref' || kind === 'ptr' || kind === 'bool' || kind === 'float' || kind === 'char';

/** Whether `decide` is true of `root` or of some part of it; where it gives null, that type's own parts decide. */
function somePart(
  root: Ty,
  env: ParamEnv,
  table: 'needsDrop' | 'hasCell',
  decide: (ty: Ty) => boolean | null,
): boolean {
  const path: Ty[] = [];
  const visit = (written: Ty): boolean => {
    if (isLeaf(written)) return false;
    const ty = eraseAllRegions(normalizeErased(written, env));
    const shared = answersFor(env, ty.flags)?.[table];
    const known = shared?.get(ty);
    if (known !== undefined) return known;
    // Only a type of infinite size, which is reported elsewhere, comes back to itself.
    if (path.length > RECURSION_LIMIT || path.includes(ty)) return true;
    path.push(ty);
    const answer = decide(ty) ?? partsOf(ty, env).some(visit);
    path.pop();
    if (env.revealOpaques || !(ty.flags & Has.closure)) shared?.set(ty, answer);
    return answer;
  };
  return visit(root);
}

export function needsDrop(root: Ty, env: ParamEnv): boolean {
  return somePart(root, env, 'needsDrop', (ty) => {
    switch (ty.kind) {
      case 'adt':
        if (isLang(ty.def, 'ManuallyDrop')) return false;
        if (isLang(ty.def, 'Box') || dropImpl(ty.def)) return true;
        return ty.def.form === 'union' ? false : null;
      case 'array':
        return ty.length.kind === 'constValue' && ty.length.value === 0n ? false : null;
      case 'dyn':
        return true;
      case 'param':
      case 'projection':
      case 'opaque':
        return !isCopy(ty, env);
      default:
        return null;
    }
  });
}

/** Whether no `UnsafeCell` can be in the value itself, as against behind a pointer. */
export function isFreeze(root: Ty, env: ParamEnv): boolean {
  return !somePart(root, env, 'hasCell', (ty) => {
    if (ty.kind === 'adt') return isLang(ty.def, 'UnsafeCell') || null;
    return ty.kind === 'dyn' || ty.kind === 'param' || ty.kind === 'projection' || ty.kind === 'opaque' || null;
  });
}

/** Whether the type can be seen to have no values: from the module `from`, or with privacy set aside if that is null. */
export function isUninhabited(root: Ty, env: ParamEnv, from: ModuleDef | null): boolean {
  const path: Ty[] = [];
  const inhabited = new Set<Ty>();
  const visit = (ty: Ty): boolean => {
    if (ty.kind === 'never') return true;
    if (ty.kind === 'tuple') return ty.elements.some(visit);
    if (ty.kind === 'array') return ty.length.kind === 'constValue' && ty.length.value > 0n && visit(ty.element);
    if (ty.kind !== 'adt' || ty.def.form === 'union' || inhabited.has(ty)) return false;
    const { def } = ty;
    const isForeign = !!from && from.crate !== def.crate;
    if (isForeign && def.form === 'enum' && findAttr(def.attrs, 'non_exhaustive')) return false;
    if (path.length > RECURSION_LIMIT || path.includes(ty)) return false;
    path.push(ty);
    const isEmpty = def.variants.every(({ index, fields }) => {
      const visible = fields.filter((field) => !from || def.form === 'enum' || isVisibleFrom(field.visibleIn, from));
      const types = visible.length ? fieldTys(ty, index, env) : [];
      return visible.some((field) => visit(types[field.index]));
    });
    path.pop();
    if (!isEmpty) inhabited.add(ty);
    return isEmpty;
  };
  return visit(root);
}
