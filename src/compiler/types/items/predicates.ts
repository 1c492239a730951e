// The bounds that items declare: with written regions, and not normalized.
import type { Def, TraitDef, TypeAliasDef } from '../../resolve/defs.ts';
import { substPredicate } from '../fold.ts';
import { asTy, isTy } from '../inspect.ts';
import { mkProjection } from '../make.ts';
import type { Predicate, Ty, TyOf } from '../ty.ts';
import { directSupertraits, isOwnSupertrait, supertraitDefs } from './assoc-lookup.ts';
import { containerOf, genericsOf, genericsOwner, implTraitNodeOf, traitOfItem } from './generics.ts';
import { lowerBounds, sizedUnlessRelaxed } from './lower-bounds.ts';
import { lowerTy } from './lower-type.ts';
import { boundsLowering, itemLowering, lowerLifetime } from './lowering.ts';
import { memo, reportCycle } from './memo.ts';
import { opaqueBounds } from './opaque.ts';
import { namedParam, traitOfPath, writtenBoundsOn, writtenGenerics } from './syntax-walk.ts';

/** What a trait asks of `Self`: its supertraits, their constraints and its lifetime bounds. */
export const superPredicates = memo(
  (trait: TraitDef): Predicate[] => {
    const self = genericsOf(trait).identity[0];
    const written = writtenBoundsOn('Self', trait);
    if (isOwnSupertrait(trait)) {
      const cycle = directSupertraits(trait).filter((parent) => supertraitDefs(parent).includes(trait));
      const first = written.find(({ bound }) => bound.kind === 'trait' && traitOfPath(bound.path) === cycle[0]);
      const isFirstOfCycle = supertraitDefs(trait).every((each) => each.id >= trait.id || !isOwnSupertrait(each));
      if (isFirstOfCycle) reportCycle(trait, `computing the super predicates of \`${trait.name}\``, first?.bound.span);
      return [];
    }
    const out: Predicate[] = [];
    const cx = itemLowering(trait, { kind: 'missing' }, 'traits', 'bounds');
    for (const { bound, binder } of written) lowerBounds(self, [bound], binder, cx, out);
    return out;
  },
  (trait) => {
    reportCycle(trait, `computing the super predicates of \`${trait.name}\``, trait.node.supertraits[0]?.span);
    return [];
  },
);

/** Without those of the enclosing trait or impl. */
export const ownPredicates = memo(
  (def: Def): Predicate[] => {
    const { params, parentCount, identity } = genericsOf(def);
    const generics = writtenGenerics(def);
    if (!generics) return [];
    const cx = boundsLowering(def);
    const out = def.kind === 'trait' ? [...superPredicates(def)] : [];
    for (const param of params.slice(parentCount)) {
      const subject = identity[param.index];
      const implTrait = implTraitNodeOf(param);
      if (implTrait) {
        out.push(...sizedUnlessRelaxed(asTy(subject), implTrait.bounds, param.span));
        lowerBounds(
          subject,
          implTrait.bounds,
          [],
          { ...cx, elision: { kind: 'inImplTrait' }, implTrait: { kind: 'param' } },
          out,
        );
      }
      if (!param.node) continue;
      if (param.kind === 'type') {
        const bounds = writtenBoundsOn(param.node, def).map(({ bound }) => bound);
        out.push(...sizedUnlessRelaxed(asTy(subject), bounds, param.span));
      }
      lowerBounds(subject, param.node.bounds, [], cx, out);
    }
    for (const clause of generics.where) {
      if (clause.kind === 'lifetime') lowerBounds(lowerLifetime(clause.lifetime, cx), clause.bounds, [], cx, out);
      else if (def.kind !== 'trait' || namedParam(clause.type) !== 'Self') {
        lowerBounds(lowerTy(clause.type, cx), clause.bounds, clause.binder, cx, out);
      }
    }
    return out;
  },
  (def) => {
    reportCycle(def, `computing predicates of \`${def.name}\``);
    return [];
  },
);

const isBoundOn = (subject: Ty) => (predicate: Predicate) => subjectOf(predicate) === subject;

/** The type that a predicate is about; null for one between lifetimes. */
export function subjectOf(predicate: Predicate): Ty | null {
  const first =
    predicate.kind === 'trait'
      ? predicate.ref.args[0]
      : predicate.kind === 'projection'
        ? predicate.args[0]
        : predicate.longer;
  return isTy(first) ? first : null;
}

/**
 * The parent's included. A trait's are `Self: Trait`, then what it asks for; its items inherit only the first, and
 * those that it does not imply.
 */
export const predicatesOf: (def: Def) => Predicate[] = memo((def: Def): Predicate[] => {
  const owner = genericsOwner(def);
  if (owner !== def) return predicatesOf(owner);
  const container = containerOf(def);
  const own = ownPredicates(def);
  if (def.kind === 'trait') {
    return [{ kind: 'trait', bound: [], span: def.span, ref: { trait: def, args: genericsOf(def).identity } }, ...own];
  }
  if (!container) return own;
  const implied = container.kind === 'trait' ? superPredicates(container) : [];
  return [...predicatesOf(container).filter((predicate) => !implied.includes(predicate)), ...own];
});

/** What a trait promises of an associated type, in terms of that type's generics. */
export const assocBounds = memo(
  (assoc: TypeAliasDef): Predicate[] => {
    const subject = mkProjection(assoc, genericsOf(assoc).identity);
    const out = sizedUnlessRelaxed(subject, assoc.node.bounds, assoc.span);
    lowerBounds(
      subject,
      assoc.node.bounds,
      [],
      itemLowering(assoc, { kind: 'inBound' }, 'associated types', 'bounds'),
      out,
    );
    const trait = traitOfItem(assoc);
    if (trait.node.generics.where.length) out.push(...ownPredicates(trait).filter(isBoundOn(subject)));
    return out;
  },
  (assoc) => {
    reportCycle(assoc, `computing the bounds of \`${assoc.name}\``);
    return [];
  },
);

export function aliasBounds(ty: TyOf<'projection'> | TyOf<'opaque'>): Predicate[] {
  if (ty.kind === 'opaque') return opaqueBounds(ty);
  return assocBounds(ty.assoc).map((predicate) => substPredicate(predicate, ty.args));
}
