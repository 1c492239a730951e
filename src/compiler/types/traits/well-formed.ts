// What must hold for a type to make sense: its constructors' bounds, sized elements, and dyn compatible traits.
import { binderOf, childrenOf, substPredicate } from '../fold.ts';
import { dynIncompatibility, genericsOf, ownPredicates, predicatesOf, traitOfItem } from '../items/index.ts';
import { mentionsAny } from '../items/outlives.ts';
import { lang } from '../lang.ts';
import type { Arg, Predicate, Region, Ty } from '../ty.ts';
import type { Cause, InferContext } from './context.ts';
import { traitPredicate } from './obligation.ts';

/** Requires it of `ty` and of every type inside. An unbound variable is taken to be well-formed. */
export function requireWellFormed(cx: InferContext, ty: Ty, cause: Cause): void {
  const seen = new Set<Arg>();
  const visit = (arg: Arg, bound: Region[]): void => {
    if (arg.kind === 'region' || seen.has(arg)) return;
    seen.add(arg);
    const part = cx.shallow(arg);
    // As in rustc, what mentions a binder's lifetimes is checked only once they are given.
    if (!mentionsAny(part, bound)) requireOutermost(cx, part, cause);
    if (part.kind === 'closure' || part.kind === 'opaque') return;
    const binder = binderOf(part);
    for (const child of childrenOf(part)) visit(child, binder ? [...bound, ...binder] : bound);
  };
  visit(ty, []);
}

/** Requires what the outermost constructor of `ty` asks of its arguments. */
export function requireOutermost(cx: InferContext, ty: Ty, cause: Cause): void {
  const requireSized = (part: Ty, note: string) => cx.requireTrait(lang.Sized, [part], { ...cause, note });
  switch (ty.kind) {
    case 'adt':
      return cx.requireAll(ty.def, ty.args, { ...cause, requiredBy: ty.def });
    case 'slice':
    case 'array':
      return requireSized(ty.element, 'slice and array elements must have `Sized` type');
    case 'tuple':
      for (const element of ty.elements.slice(0, -1)) {
        requireSized(element, 'only the last element of a tuple may have a dynamically sized type');
      }
      return;
    case 'projection': {
      const trait = traitOfItem(ty.assoc);
      const needs: Predicate[] = [predicatesOf(trait)[0], ...ownPredicates(ty.assoc)];
      if (genericsOf(trait).params.length > 1) needs.push(...ownPredicates(trait));
      for (const predicate of needs) cx.require(substPredicate(predicate, ty.args), cause);
      return;
    }
    case 'dyn': {
      const trait = ty.bounds.principal?.trait;
      if (trait && dynIncompatibility(trait))
        cx.fail({ kind: 'notDynCompatible', trait }, traitPredicate(trait, [ty]), cause);
      return;
    }
  }
}
