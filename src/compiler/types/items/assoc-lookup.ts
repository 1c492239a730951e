// Finds the trait behind `T::Name` and `Trait<Name = …>`, lowering only the bounds that can lead to that name.
import { Unsupported } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import { closestName } from '../../diagnostics/suggest.ts';
import type { Def, TraitDef, TypeAliasDef } from '../../resolve/defs.ts';
import { assocItems, assocItemsNamed, isVisibleFrom, moduleOf, resolveHeader } from '../../resolve/index.ts';
import { realStdHasMember } from '../../resolve/std-index/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { binderOpener, eraseAllIn, mapArgs, someArg, substArgs } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { ERASED, ERROR, keyOf, mkProjection } from '../make.ts';
import { showTraitRef, showTy } from '../print.ts';
import { Has, type Region, type TraitRef, type Ty, type TyOf } from '../ty.ts';
import { containerOf, genericsOf, genericsOwner } from './generics.ts';
import { forbidConstraints, lowerArgs } from './lower-args.ts';
import { lowerBoundRef } from './lower-bounds.ts';
import { boundsLowering, fail, type Lowering } from './lowering.ts';
import { memo, reportCycle } from './memo.ts';
import { implTraitRef } from './signatures.ts';
import { traitOfPath, writtenBoundsOn, type WrittenBound } from './syntax-walk.ts';

/** A trait reference under the binder of the bound that it came from. */
export interface BoundRef {
  ref: TraitRef;
  bound: Region[];
}

export interface AssocCandidate extends BoundRef {
  assoc: TypeAliasDef;
}

export const directSupertraits = memo((trait: TraitDef): TraitDef[] => {
  resolveHeader(trait);
  return writtenBoundsOn('Self', trait).flatMap(({ bound }) => {
    return (bound.kind === 'trait' && !bound.maybe && traitOfPath(bound.path)) || [];
  });
});

/** The trait itself first. */
export const supertraitDefs = memo((trait: TraitDef): TraitDef[] => {
  const found = new Set([trait]);
  for (const each of found) for (const parent of directSupertraits(each)) found.add(parent);
  return [...found];
});

export function isOwnSupertrait(trait: TraitDef): boolean {
  return directSupertraits(trait).some((parent) => supertraitDefs(parent).includes(trait));
}

function assocType(trait: TraitDef, name: string): TypeAliasDef | undefined {
  return assocItemsNamed(trait, name).find((item) => item.kind === 'typeAlias');
}

const beingLowered = new Set<ast.Bound>();

/** Lowers `written` if it can lead to `name`. Null is a cycle, which has been reported. */
function throughBound({ bound, binder }: WrittenBound, self: Ty, name: string, owner: Def): AssocCandidate[] | null {
  if (bound.kind !== 'trait') return [];
  const trait = traitOfPath(bound.path);
  if (!trait || !supertraitDefs(trait).some((each) => assocType(each, name))) return [];
  if (beingLowered.has(bound)) {
    reportCycle(owner, `computing the bounds for type parameter \`${showTy(self)}\``, bound.span);
    return null;
  }
  beingLowered.add(bound);
  try {
    const lowered = lowerBoundRef(bound, self, binder, boundsLowering(owner));
    return lowered && candidatesIn(lowered, name);
  } finally {
    beingLowered.delete(bound);
  }
}

/** The associated types of this name in a trait and its supertraits. */
export function candidatesIn({ ref, bound }: BoundRef, name: string): AssocCandidate[] | null {
  const { trait } = ref;
  const assoc = assocType(trait, name);
  const found: AssocCandidate[] = assoc ? [{ assoc, ref, bound }] : [];
  if (isOwnSupertrait(trait)) return found;
  const self = asTy(genericsOf(trait).identity[0]);
  for (const written of writtenBoundsOn('Self', trait)) {
    const inherited = throughBound(written, self, name, trait);
    if (!inherited) return null;
    for (const each of inherited) {
      const args = substArgs(each.ref.args, ref.args);
      found.push({ assoc: each.assoc, ref: { trait: each.ref.trait, args }, bound: [...bound, ...each.bound] });
    }
  }
  return found;
}

/** The items whose bounds are in force inside `owner`. */
function boundScopes(owner: Def): Def[] {
  const item = genericsOwner(owner);
  const container = containerOf(item);
  return container ? [container, item] : [item];
}

function candidatesOfParam(ty: TyOf<'param'>, name: string, cx: Lowering): AssocCandidate[] | null {
  const { node, owner } = ty.param;
  const found: AssocCandidate[] = [];
  const isTraitSelf = !node && owner.kind === 'trait';
  if (isTraitSelf) {
    const own = candidatesIn({ ref: { trait: owner, args: genericsOf(owner).identity }, bound: [] }, name);
    if (!own) return null;
    found.push(...own);
  }
  for (const scope of boundScopes(cx.owner)) {
    if (!node && (!isTraitSelf || scope === owner)) continue;
    for (const written of writtenBoundsOn(node ?? 'Self', scope)) {
      const more = throughBound(written, ty, name, scope);
      if (!more) return null;
      found.push(...more);
    }
  }
  return found;
}

/** Reports unless there is just one. `traits` are those that were searched. */
export function soleCandidate(
  candidates: AssocCandidate[],
  ident: ast.Ident,
  subject: string,
  traits: TraitDef[],
  cx: Lowering,
  constraint?: Span,
): AssocCandidate | null {
  const distinct = new Map(candidates.map((each) => [keyOf(each.assoc, mapArgs(each.ref.args, eraseAllIn)), each]));
  if (distinct.size === 1) return candidates[0];
  const { name, span } = ident;
  if (distinct.size) {
    const notes = [...distinct.values()].map(({ ref }) => `it could be the \`${name}\` of \`${showTraitRef(ref)}\``);
    const message = `ambiguous associated type \`${name}\` in bounds of \`${subject}\``;
    const label = `ambiguous associated type \`${name}\``;
    fail(cx, { code: constraint ? 'E0222' : 'E0221', message, span: constraint ?? span, label, notes });
    return null;
  }
  const searched = traits.flatMap(supertraitDefs);
  const lacking = searched.find(
    (trait) => trait.crate.isLibrary && /^[A-Z][a-z]/.test(name) && realStdHasMember(trait.name, name),
  );
  if (lacking) throw new Unsupported(`\`${lacking.name}::${name}\``, span);
  const names = searched.flatMap(assocItems).flatMap((item) => (item.kind === 'typeAlias' ? [item.name] : []));
  const similar = closestName(name, names);
  fail(cx, {
    code: 'E0220',
    message: `associated type \`${name}\` not found for \`${subject}\``,
    span,
    label: `associated type \`${name}\` not found`,
    help: similar ? [`did you mean \`${similar}\`?`] : [],
  });
  return null;
}

function boundTraits(ty: TyOf<'param'>, cx: Lowering): TraitDef[] | null {
  const { node, owner } = ty.param;
  const written = boundScopes(cx.owner).flatMap((scope) => writtenBoundsOn(node ?? 'Self', scope));
  const traits = written.flatMap(({ bound }) => (bound.kind === 'trait' ? [traitOfPath(bound.path)] : []));
  if (!traits.every((trait) => trait !== null)) return null;
  return !node && owner.kind === 'trait' ? [owner, ...traits] : traits;
}

/** `base::Name`, where `base` was written as `Self` if `isSelf`. */
export function lowerAssocSegment(
  base: Ty,
  isSelf: boolean,
  segment: ast.PathSegment,
  span: Span,
  cx: Lowering,
  inferArgs: boolean,
): Ty {
  const { name } = segment.ident;
  if (base.flags & Has.error) return ERROR;
  const [scope] = boundScopes(cx.owner);
  const implemented = isSelf && scope.kind === 'impl' ? implTraitRef(scope) : null;
  if (isSelf && scope.kind === 'impl' && scope.node.trait && !implemented) return ERROR;
  const isVariant = base.kind === 'adt' && base.def.form === 'enum' && base.def.variants.some((v) => v.name === name);

  let candidates: AssocCandidate[] | null;
  if (implemented) candidates = candidatesIn({ ref: implemented, bound: [] }, name);
  else if (base.kind === 'param') candidates = candidatesOfParam(base, name, cx);
  else if (isVariant) candidates = [];
  else {
    const help = [`name the trait that it belongs to: \`<${showTy(base)} as Trait>::${name}\``];
    return fail(cx, { code: 'E0223', message: 'ambiguous associated type', span, help });
  }
  if (!candidates) return ERROR;
  if (isVariant && !candidates.length) {
    return fail(cx, {
      message: `expected type, found variant \`${showTy(base)}::${name}\``,
      span,
      label: 'not a type',
    });
  }

  const traits = implemented ? [implemented.trait] : base.kind === 'param' ? boundTraits(base, cx) : [];
  if (!traits && !candidates.length) return ERROR;
  const found = soleCandidate(candidates, segment.ident, isSelf ? 'Self' : showTy(base), traits ?? [], cx);
  if (!found) return ERROR;
  if (isVariant) {
    const help = [`\`${name}\` is also a variant: write \`<Self as ${showTraitRef(found.ref)}>::${name}\``];
    cx.owner.crate.sink.lint(
      'ambiguous_associated_items',
      { message: 'ambiguous associated item', span, help },
      'deny',
    );
  }
  forbidConstraints(segment, cx);
  if (!span.file.isLibrary && !isVisibleFrom(found.assoc.visibleIn, moduleOf(cx.owner)) && !found.assoc.crate.isLibrary)
    fail(cx, {
      code: 'E0624',
      message: `associated type \`${name}\` is private`,
      span,
      label: 'private associated type',
    });
  let traitArgs = found.ref.args;
  if (found.bound.some((region) => traitArgs.some((arg) => someArg(arg, (each) => each === region)))) {
    const message = 'cannot use the associated type of a trait with uninferred generic parameters';
    if (!cx.body) return fail(cx, { code: 'E0212', message, span });
    traitArgs = mapArgs(
      traitArgs,
      binderOpener(found.bound, () => ERASED),
    );
  }
  return mkProjection(found.assoc, lowerArgs(found.assoc, segment, traitArgs, cx, inferArgs));
}
