// Finds what an associated type is, for given arguments of its trait.
import type { AssocDef, ImplDef, TypeAliasDef } from '../../resolve/defs.ts';
import { assocItemsNamed } from '../../resolve/index.ts';
import { freeRegions, regionReplacer, subst, substPredicate } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { flagsOf } from '../intern.ts';
import { genericsOf, predicatesOf, traitOfItem, typeOf } from '../items/index.ts';
import { ERASED, ERROR, mkOpaque, mkProjection } from '../make.ts';
import { Has, type Arg, type Ty } from '../ty.ts';
import { applyAssumption, chooseAssumption, declaredBounds, objectBounds, whereClauses } from './assumptions.ts';
import { metadataOf } from './builtin.ts';
import { applyCallable } from './callable.ts';
import { step, UNIMPLEMENTED } from './confirm.ts';
import type { InferContext } from './context.ts';
import { matchImpl } from './impls.ts';
import { normalizeAt, register } from './normalize.ts';
import type { Obligation, Problem, Site } from './obligation.ts';
import { opaqueBehind } from './reveal.ts';
import { select } from './select.ts';
import { isTypeVar } from './shape.ts';

/** The impl's own item for one of the trait's. */
export function itemInImpl<Item extends AssocDef>(impl: ImplDef, item: Item): Item | undefined {
  return assocItemsNamed(impl, item.name).find((each): each is Item => each.kind === item.kind);
}

/**
 * The normalized value, which is the projection itself where only a bound vouches for it. `args` are resolved and
 * normalized. An ambiguous answer has bound nothing.
 */
export function project(cx: InferContext, assoc: TypeAliasDef, args: Arg[], site: Site): Ty | 'ambiguous' | Problem {
  if (flagsOf(args) & Has.error) return ERROR;
  if (isTypeVar(asTy(args[0]))) return 'ambiguous';
  const opaque = opaqueBehind(assoc);
  const value = opaque ? mkOpaque(opaque, args) : valueOf(cx, assoc, args, site);
  if (value === 'rigid') return mkProjection(assoc, args);
  if (value === 'ambiguous' || !('id' in value)) return value;
  const normalized = normalizeAt(cx, cx.resolve(value), site);
  if (cx.regions || !(normalized.flags & Has.region)) return normalized;
  // Inference ignores lifetimes, so let in none from a bound or an impl; those of the arguments may belong to a binder.
  const given = args.flatMap(freeRegions);
  return asTy(regionReplacer((region) => (given.includes(region) ? region : ERASED))(normalized));
}

function valueOf(cx: InferContext, assoc: TypeAliasDef, args: Arg[], site: Site): Ty | 'rigid' | 'ambiguous' | Problem {
  const self = asTy(args[0]);
  const assumption =
    chooseAssumption(cx, whereClauses(cx.env, assoc), args, site) ??
    chooseAssumption(cx, declaredBounds(self, assoc), args, site) ??
    chooseAssumption(cx, objectBounds(self, assoc), args, site);
  if (assumption === 'ambiguous') return assumption;
  if (assumption) {
    const applied = applyAssumption(cx, assumption, args, site);
    if (applied?.kind !== 'projection') return UNIMPLEMENTED;
    return applied.ty.kind === 'projection' && applied.ty === mkProjection(assoc, args) ? 'rigid' : applied.ty;
  }

  const trait = traitOfItem(assoc);
  if (trait.name === 'Pointee' && trait.crate.isLibrary) return metadataOf(cx, assoc, self);
  const count = genericsOf(trait).params.length;
  const traitArgs = args.length === count ? args : args.slice(0, count);
  const selection = select(cx, { trait, args: traitArgs }, site);
  if (selection === 'ambiguous') return selection;
  if (selection === 'none') return UNIMPLEMENTED;
  if (selection.kind === 'callable') {
    const applied = applyCallable(cx, args, site);
    return 'kind' in applied ? applied : applied.output;
  }
  if (selection.kind !== 'impl') return 'rigid';
  const implArgs = inferImplArgs(cx, selection.impl, traitArgs, site);
  if (!implArgs) return UNIMPLEMENTED;
  const item = itemInImpl(selection.impl, assoc);
  if (item) return subst(typeOf(item), args.length === count ? implArgs : [...implArgs, ...args.slice(count)]);
  return subst(typeOf(assoc), args);
}

/**
 * The impl's arguments, those too that only its `Name = T` bounds decide. Its other bounds are left to whoever proves
 * the trait itself.
 */
export function inferImplArgs(cx: InferContext, impl: ImplDef, traitArgs: Arg[], site: Site): Arg[] | null {
  const variables = cx.variables.length;
  const args = matchImpl(cx, impl, traitArgs, site);
  if (!args) return null;
  const hasLooseLifetime = !!cx.regions && genericsOf(impl).params[0]?.kind === 'lifetime';
  if (cx.variables.length === variables && !hasLooseLifetime) return args;

  let waiting: Obligation[] = [];
  const below: Site = { ...site, via: impl, out: waiting };
  for (const predicate of predicatesOf(impl)) {
    if (predicate.kind === 'projection') register(cx, substPredicate(predicate, args), below);
  }
  for (let progress = true; progress && waiting.length;) {
    progress = false;
    const later: Obligation[] = [];
    for (const obligation of waiting) {
      const nested: Obligation[] = [];
      const proved =
        obligation.predicate.kind === 'projection' && cx.attempt(() => step(cx, obligation, nested) === 'proved');
      later.push(...(proved ? nested : [obligation]));
      progress ||= proved;
    }
    waiting = later;
  }
  site.out.push(...waiting);
  return cx.resolveArgs(args);
}
