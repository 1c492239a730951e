// Which regions must still be alive when a value is dropped.
import { arrayLength } from '../../mir/places.ts';
import type { AdtDef } from '../../resolve/defs.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { eraseRegions, subst } from '../../types/fold.ts';
import { dropImpl, fieldTy, typeOf } from '../../types/items/index.ts';
import { isLang } from '../../types/lang.ts';
import { normalizeErased } from '../../types/traits/queries.ts';
import { Has, type Arg, type ParamEnv, type Ty, type TyOf } from '../../types/ty.ts';
import { isAlias } from './outlives.ts';
import { closureParts, hasRegions } from './renumber.ts';

/** How often one of the reader's types may hold itself with other arguments. */
const DEEPEST_NESTING = 64;
/** One that doubles each time would pass the limit on a type's size long before that. */
const LARGEST_NESTED = 10_000;

/** For each of an ADT's arguments, whether its own destructor may use it. `#[may_dangle]` promises that it will not. */
function usedByDestructor(adt: AdtDef): boolean[] {
  const impl = dropImpl(adt);
  const selfTy = impl && typeOf(impl);
  if (selfTy?.kind !== 'adt') return [];
  return selfTy.args.map((arg) => {
    const param = arg.kind === 'param' || (arg.kind === 'region' && arg.form === 'named') ? arg.param : null;
    return !findAttr(param?.node?.attrs ?? [], 'may_dangle');
  });
}

/** Thrown at a type that holds ever larger instances of itself. */
class EndlessType extends Error {}

/** The types and regions that dropping a value of type `root` may use; null if there is no end to its parts. */
export function usedByDrop(
  root: Ty,
  normalize: (ty: Ty) => Ty,
  matters: (arg: Arg) => boolean = hasRegions,
): Arg[] | null {
  const used: Arg[] = [];
  const seen = new Set<Arg>();
  const nesting = new Map<AdtDef, number>();
  const visitAdt = ({ def, args, size = 1 }: TyOf<'adt'>): void => {
    if (isLang(def, 'ManuallyDrop')) return;
    if (isLang(def, 'PhantomData')) return args.forEach(visit);
    const isUsed = usedByDestructor(def);
    used.push(...args.filter((_, i) => isUsed[i]));
    const depth = nesting.get(def) ?? 0;
    const isEndless = depth > DEEPEST_NESTING || (depth > 1 && size > LARGEST_NESTED);
    if (isEndless && !def.crate.isLibrary) throw new EndlessType();
    nesting.set(def, depth + 1);
    for (const field of def.variants.flatMap((variant) => variant.fields)) {
      const ty = subst(fieldTy(field), args);
      visit(ty.flags & Has.projection ? normalize(ty) : ty);
    }
    nesting.set(def, depth);
  };
  const visit = (ty: Arg): void => {
    if (!matters(ty) || seen.has(ty)) return;
    seen.add(ty);
    if (ty.kind === 'adt') visitAdt(ty);
    else if (ty.kind === 'slice' || (ty.kind === 'array' && arrayLength(ty) !== 0)) visit(ty.element);
    else if (ty.kind === 'tuple') ty.elements.forEach(visit);
    else if (ty.kind === 'closure') closureParts(ty).upvars.forEach(visit);
    else if (ty.kind === 'dyn' || isAlias(ty)) used.push(ty);
  };
  try {
    visit(root);
  } catch (error) {
    if (error instanceof EndlessType) return null;
    throw error;
  }
  return used.filter(hasRegions);
}

const asWritten = (ty: Ty) => ty;
const mayUseRegions = new WeakMap<Ty, boolean>();
const endless = new WeakMap<Ty, boolean>();

/** A quick test on the erased type, which most types fail. */
export function dropMayUseRegions(ty: Ty): boolean {
  const erased = eraseRegions(ty);
  let answer = mayUseRegions.get(erased);
  if (answer === undefined) mayUseRegions.set(erased, (answer = !!usedByDrop(erased, asWritten)?.length));
  return answer;
}

export function hasEndlessDrop(ty: Ty, env: ParamEnv): boolean {
  const isReaders = (arg: Arg) => (arg.flags & Has.program) !== 0;
  if (!isReaders(ty)) return false;
  let answer = endless.get(ty);
  const normalize = (field: Ty) => normalizeErased(field, env);
  if (answer === undefined) endless.set(ty, (answer = usedByDrop(ty, normalize, isReaders) === null));
  return answer;
}
