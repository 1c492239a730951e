// What a trait's own lifetime bounds ask of its objects.
import { binderOf, childrenOf } from '../fold.ts';
import { elaborate, wellFormedOutlives, type Outlives } from '../items/index.ts';
import { mentionsAny } from '../items/outlives.ts';
import { Has, type Arg, type Region, type TyOf } from '../ty.ts';
import { objectPredicates } from './assumptions.ts';

/** With `trait Trait<'a>: 'a`, the `'b` of `dyn Trait<'a> + 'b` must outlive `'a`. */
export function objectOutlives(object: TyOf<'dyn'>): Outlives[] {
  return elaborate(objectPredicates(object, object)).flatMap((each) =>
    each.kind === 'outlives' && each.longer === object && !each.bound.length
      ? { longer: object.region, shorter: each.shorter }
      : [],
  );
}

/** `wellFormedOutlives`, and what the objects in `ty` need of the lifetimes given to their traits. */
export function outlivesWithObjects(ty: Arg): Outlives[] {
  const found = wellFormedOutlives(ty);
  const visit = (arg: Arg, bound: Region[]): void => {
    if (arg.kind === 'region' || !(arg.flags & Has.region)) return;
    if (arg.kind === 'dyn' && arg.bounds.principal?.args[0]?.kind === 'region' && !mentionsAny(arg, bound)) {
      found.push(...objectOutlives(arg).filter(({ shorter }) => !arg.bounds.bound.includes(shorter)));
    }
    const binder = binderOf(arg);
    for (const child of childrenOf(arg)) visit(child, binder ? [...bound, ...binder] : bound);
  };
  visit(ty, []);
  return found;
}
