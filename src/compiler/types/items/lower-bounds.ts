// Lowers bounds (`Trait<Item = T>`, `Fn(A) -> B`, `'a`) to predicates.
import type { Span } from '../../diagnostics/span.ts';
import type * as ast from '../../syntax/ast.ts';
import { isTy } from '../inspect.ts';
import { fnKindOf, isLang, lang } from '../lang.ts';
import { mkProjection, mkTuple } from '../make.ts';
import { Has, type Arg, type Predicate, type Region, type Ty } from '../ty.ts';
import { candidatesIn, soleCandidate, type BoundRef } from './assoc-lookup.ts';
import { boundRegionOf, genericsOf } from './generics.ts';
import { lowerArgs } from './lower-args.ts';
import { lowerInputs, lowerTy, undecidedInOutput } from './lower-type.ts';
import { fail, lowerLifetime, type Lowering } from './lowering.ts';
import { traitOfPath } from './syntax-walk.ts';

interface LoweredRef extends BoundRef {
  /** The setting for its constraints: after `Fn` sugar, that of a result type. */
  constraintCx: Lowering;
}

/** The trait and its arguments, without the constraints. Null if the path has been reported. */
export function lowerBoundRef(
  node: ast.TraitBound,
  self: Ty,
  outerBinder: ast.GenericParam[],
  cx: Lowering,
): LoweredRef | null {
  const trait = traitOfPath(node.path);
  if (!trait) return null;
  const segment = node.path.segments[node.path.segments.length - 1];
  const bound = [...outerBinder, ...node.binder].map(boundRegionOf);
  const [first] = segment.args?.args ?? [];
  const isSugar = !!segment.args?.parenthesized;
  const isCallTrait = !!fnKindOf(trait);
  if (isSugar !== isCallTrait && !node.span.file.isLibrary && !cx.owner.crate.features.has('unboxed_closures')) {
    const message = isSugar
      ? 'parenthetical notation is only stable when used with `Fn`-family traits'
      : "the precise format of `Fn`-family traits' type parameters is subject to change";
    const help = isSugar ? [] : [`write its arguments and result in parentheses, as in \`${trait.name}(i32) -> i32\``];
    fail(cx, { code: 'E0658', message, span: node.span, help });
    return null;
  }
  if (isSugar && first?.kind === 'type' && first.type.kind === 'tuple' && genericsOf(trait).params.length === 2) {
    const forbidding = (place: string): Lowering => ({ ...cx, implTrait: { kind: 'forbidden', place }, seen: null });
    const { inputs, elision } = lowerInputs(
      first.type.elements,
      bound,
      forbidding('the parameters of `Fn` trait bounds'),
    );
    const constraintCx = { ...forbidding('the return type of `Fn` trait bounds'), elision };
    return { ref: { trait, args: [self, mkTuple(inputs)] }, bound, constraintCx };
  }
  const seen = cx.seen && bound.length ? new Set<Region>() : cx.seen;
  const args = lowerArgs(trait, segment, [self], seen === cx.seen ? cx : { ...cx, seen }, false);
  if (seen !== cx.seen) for (const region of seen ?? []) if (!bound.includes(region)) cx.seen?.add(region);
  return { ref: { trait, args }, bound, constraintCx: bound.length ? { ...cx, seen: null } : cx };
}

/** Adds to `out` what `subject: bounds` says. `?Sized` says nothing; see `sizedUnlessRelaxed`. */
export function lowerBounds(
  subject: Arg,
  bounds: ast.Bound[],
  binder: ast.GenericParam[],
  cx: Lowering,
  out: Predicate[],
): void {
  for (const node of bounds) {
    const { span } = node;
    if (node.kind === 'outlives') {
      const shorter = lowerLifetime(node.lifetime, cx);
      out.push({ kind: 'outlives', bound: binder.map(boundRegionOf), span, longer: subject, shorter });
    } else if (node.kind === 'use') {
      const message = '`use<...>` precise capturing syntax is allowed only in a return-position `impl Trait`';
      if (cx.implTrait.kind !== 'opaque') fail(cx, { message, span });
    } else if (node.maybe) {
      const trait = traitOfPath(node.path);
      if (trait && !isLang(trait, 'Sized'))
        fail(cx, { message: 'bound modifier `?` can only be applied to `Sized`', span });
    } else if (isTy(subject)) {
      const lowered = lowerBoundRef(node, subject, binder, cx);
      if (!lowered) continue;
      out.push({ kind: 'trait', bound: lowered.bound, span, ref: lowered.ref });
      lowerConstraints(node, lowered, out);
    }
  }
}

function lowerConstraints(node: ast.TraitBound, lowered: LoweredRef, out: Predicate[]): void {
  const { ref, constraintCx: cx } = lowered;
  for (const constraint of node.path.segments[node.path.segments.length - 1].args?.constraints ?? []) {
    const { ident, span } = constraint;
    const candidates = candidatesIn(lowered, ident.name);
    const own = candidates?.filter((each) => each.ref.trait === ref.trait);
    const found =
      candidates && soleCandidate(own?.length ? own : candidates, ident, ref.trait.name, [ref.trait], cx, span);
    if (!found) continue;
    const { assoc, bound } = found;
    const args = lowerArgs(assoc, { ident, args: constraint.args }, found.ref.args, cx, false);
    if (constraint.type) {
      const hasLifetimes = node.path.segments.at(-1)?.args?.args.some(({ kind }) => kind === 'lifetime');
      const ty = lowerTy(constraint.type, cx, hasLifetimes && constraint.type.kind === 'dyn' ? 'ambiguous' : null);
      const stray = undecidedInOutput(bound, args, ty);
      if (stray?.form === 'named' && !args.some((arg) => arg.flags & Has.error && arg !== args[0])) {
        const message = `binding for associated type \`${assoc.name}\` references lifetime \`${stray.name}\`, which does not appear in the trait input types`;
        fail(cx, { code: 'E0582', message, span });
      }
      out.push({ kind: 'projection', bound, span, assoc, args, ty });
    }
    const nested: Predicate[] = [];
    lowerBounds(mkProjection(assoc, args), constraint.bounds, [], cx, nested);
    for (const predicate of nested) out.push({ ...predicate, bound: [...bound, ...predicate.bound] });
  }
}

/** The `Sized` bound that a type parameter, an associated type or an `impl Trait` has unless it says `?Sized`. */
export function sizedUnlessRelaxed(subject: Ty, bounds: ast.Bound[], span: Span): Predicate[] {
  if (bounds.some((bound) => bound.kind === 'trait' && bound.maybe)) return [];
  return [{ kind: 'trait', bound: [], span, ref: { trait: lang.Sized, args: [subject] } }];
}
