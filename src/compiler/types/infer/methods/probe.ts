// Finds which method or associated item a name means for a type. https://doc.rust-lang.org/reference/expressions/method-call-expr.html
import { editionAtLeast, type Span } from '../../../diagnostics/span.ts';
import type { ConstDef, FnDef, ImplDef, Scope, TraitDef } from '../../../resolve/defs.ts';
import { assocItems, assocItemsNamed, inherentImpls, missingFeature } from '../../../resolve/index.ts';
import { attrWords, findAttr } from '../../../syntax/attributes.ts';
import { eraseArgs, eraseRegions, subst, substPredicate } from '../../fold.ts';
import { boxedTy } from '../../inspect.ts';
import { fnSig, genericsOf, predicatesOf, supertraitRefs, typeOf } from '../../items/index.ts';
import type { Arg, Predicate, TraitRef, Ty } from '../../ty.ts';
import type { Checker } from '../checker.ts';
import { canSee } from '../places.ts';

export type Member = FnDef | ConstDef;

export type Candidate = { item: Member } & (
  | { source: 'impl'; impl: ImplDef }
  /** A trait that the type has by a `where` clause or by being `dyn`; these count as inherent. */
  | { source: 'bound'; ref: TraitRef }
  | { source: 'trait'; trait: TraitDef }
);

/** One lookup, and what it passed over on its way, which explains a failure. */
export interface Search {
  c: Checker;
  span: Span;
  mode: 'method' | 'path';
  inherent: Candidate[];
  extension: Candidate[];
  hidden: Candidate[];
  unstable: Candidate[];
  unmet: Predicate[];
  /** Rejected only because the type does not implement their trait. */
  unimplemented: TraitRef[];
}

function membersOf(owner: TraitDef | ImplDef, name: string | undefined): Member[] {
  return (name === undefined ? assocItems(owner) : assocItemsNamed(owner, name)).filter(
    (item) => item.kind !== 'typeAlias',
  );
}

export function inherentKey(ty: Ty): Parameters<typeof inherentImpls>[0] | null {
  switch (ty.kind) {
    case 'adt':
      return ty.def;
    case 'dyn':
      return ty.bounds.principal?.trait ?? null;
    case 'int':
    case 'float':
      return ty.name;
    case 'bool':
    case 'char':
    case 'str':
    case 'slice':
    case 'array':
    case 'ptr':
      return ty.kind;
    default:
      return null;
  }
}

function boundsOn(c: Checker, ty: Ty): TraitRef[] {
  if (ty.kind === 'dyn') {
    const { principal } = ty.bounds;
    return principal ? supertraitRefs({ trait: principal.trait, args: [ty, ...principal.args] }) : [];
  }
  if (ty.kind !== 'param') return [];
  return c.infer.env.assumptions.flatMap((each) =>
    each.kind === 'trait' && each.ref.args[0] === ty ? [each.ref] : [],
  );
}

/** All of them, without a name. */
export function inherentCandidates(c: Checker, ty: Ty, name?: string): Candidate[] {
  const candidates: Candidate[] = [];
  const key = inherentKey(ty);
  for (const impl of key ? inherentImpls(key, c.crate) : []) {
    for (const item of membersOf(impl, name)) candidates.push({ source: 'impl', impl, item });
  }
  for (const ref of boundsOn(c, ty)) {
    for (const item of membersOf(ref.trait, name)) candidates.push({ source: 'bound', ref, item });
  }
  return candidates;
}

export function traitCandidates(traits: TraitDef[], name?: string): Candidate[] {
  return [...new Set(traits)].flatMap((trait) =>
    membersOf(trait, name).map((item): Candidate => ({ source: 'trait', trait, item })),
  );
}

export const takesSelf = ({ item }: Candidate) => item.kind === 'fn' && item.node.hasSelf;

export function hasInherentMethod(c: Checker, ty: Ty, name: string): boolean {
  return inherentCandidates(c, ty, name).some(takesSelf);
}

export function startSearch(
  c: Checker,
  mode: Search['mode'],
  types: Ty[],
  scope: Scope,
  name: string | undefined,
  span: Span,
  seesEverything = span.file.isLibrary,
): Search {
  const search: Search = {
    c,
    span,
    mode,
    inherent: [],
    extension: [],
    hidden: [],
    unstable: [],
    unmet: [],
    unimplemented: [],
  };
  const sortInto = (list: Candidate[], candidates: Candidate[]) => {
    for (const candidate of candidates) {
      if (mode === 'method' && !takesSelf(candidate)) continue;
      if (!seesEverything && candidate.source !== 'trait' && !canSee(c, candidate.item, span)) {
        // The library's private helpers are no part of Rust.
        if (!candidate.item.crate.isLibrary) search.hidden.push(candidate);
      } else if (!seesEverything && missingFeature(candidate.item, c.crate)) search.unstable.push(candidate);
      else if (!list.some((other) => other.item === candidate.item && other.source === 'impl')) list.push(candidate);
    }
  };
  for (const ty of types) sortInto(search.inherent, inherentCandidates(c, ty, name));
  sortInto(search.extension, traitCandidates(scope.traitsInScope(name), name));
  return search;
}

const receiverTypes = new WeakMap<FnDef, Ty>();

function receiverOf(method: FnDef): Ty {
  let ty = receiverTypes.get(method);
  if (!ty) receiverTypes.set(method, (ty = eraseRegions(fnSig(method).inputs[0])));
  return ty;
}

/** A cheap look at the outermost type, which settles most candidates before any variable is made. */
function mayReceive(declared: Ty, actual: Ty): boolean {
  if (declared.kind === 'ref') return actual.kind === 'ref' && actual.mutable === declared.mutable;
  return declared.kind !== 'adt' || (actual.kind === 'adt' && actual.def === declared.def);
}

/** Fresh arguments for the impl or trait that holds the candidate. */
export function ownerArgs(c: Checker, candidate: Candidate, span: Span): Arg[] {
  if (candidate.source === 'bound') return eraseArgs(candidate.ref.args);
  return c.infer.freshArgs(candidate.source === 'impl' ? candidate.impl : candidate.trait, span);
}

/** Makes `ty` the candidate's receiver, or for a path its `Self`. */
export function bindSelf({ c, mode, span }: Search, candidate: Candidate, args: Arg[], ty: Ty): boolean {
  const { item } = candidate;
  if (mode === 'method' && item.kind === 'fn')
    return c.infer.unify(c.normalize(subst(receiverOf(item), args), span), ty);
  const selfTy = candidate.source === 'impl' ? c.normalize(subst(typeOf(candidate.impl), args), span) : args[0];
  return selfTy.kind !== 'region' && c.infer.unify(selfTy, ty);
}

function applies(search: Search, candidate: Candidate, ty: Ty): boolean {
  const { c, span, mode } = search;
  if (mode === 'method' && candidate.item.kind === 'fn' && !mayReceive(receiverOf(candidate.item), ty)) return false;
  if (mode === 'method' && isSkippedInEdition(candidate, ty, span)) return false;
  return c.infer.probe(() => {
    const args = ownerArgs(c, candidate, span);
    if (!bindSelf(search, candidate, c.infer.freshArgs(candidate.item, span, args), ty)) return false;
    if (candidate.source === 'bound') return true;
    if (candidate.source === 'trait') {
      if (c.mayImplement(candidate.trait, args)) return true;
      search.unimplemented.push({ trait: candidate.trait, args: c.infer.resolveArgs(args) });
      return false;
    }
    for (const declared of predicatesOf(candidate.impl)) {
      if (declared.kind === 'outlives' || c.infer.evaluate(substPredicate(declared, args)) !== 'no') continue;
      search.unmet.push(substPredicate(declared, c.infer.resolveArgs(args)));
      return false;
    }
    return true;
  });
}

/** Arrays and boxed slices came to be iterated by value late, and older editions keep what `.into_iter()` meant before. */
export function isSkippedInEdition(candidate: Candidate, ty: Ty, span: Span): boolean {
  if (candidate.source !== 'trait' || editionAtLeast(span, '2024')) return false;
  const attribute = findAttr(candidate.trait.attrs, 'skip_during_method_dispatch');
  if (!attribute) return false;
  if (ty.kind === 'array') return attrWords(attribute).includes('array') && !editionAtLeast(span, '2021');
  return attrWords(attribute).includes('boxed_slice') && boxedTy(ty)?.kind === 'slice';
}

/** The candidates that fit `ty`. More than one is an ambiguity. */
export function pickAmong(search: Search, candidates: Candidate[], ty: Ty): Candidate[] {
  const fitting = candidates.filter((candidate) => applies(search, candidate, ty));
  const [first] = fitting;
  if (fitting.length < 2 || !fitting.every(({ item }) => item === first.item) || first.source !== 'bound')
    return fitting;
  // Several bounds of one trait: which of them is meant is left to inference.
  return genericsOf(first.ref.trait).params.length > 1
    ? [{ source: 'trait', trait: first.ref.trait, item: first.item }]
    : [first];
}
