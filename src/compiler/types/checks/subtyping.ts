// The lifetime constraints under which one type is a subtype of another that differs from it only in lifetimes.
import { NO_SPAN } from '../../diagnostics/span.ts';
import { binderOpener, childrenOf, mapArgs, openSig } from '../fold.ts';
import { composeVariance, variancesOf, type Variance } from '../items/index.ts';
import type { InferContext } from '../traits/context.ts';
import { sameHead } from '../traits/shape.ts';
import { Has, type Arg, type FnSig, type Region, type TyOf } from '../ty.ts';

/** The constraints go to the context's region hooks. */
export function requireSubtype(cx: InferContext, left: Arg, right: Arg, variance: Variance = 'covariant'): void {
  const [a, b] = cx.resolveArgs([left, right]);
  if (a === b || variance === 'bivariant' || !((a.flags | b.flags) & (Has.region | Has.infer))) return;
  if (variance === 'contravariant') return requireSubtype(cx, b, a);
  if (variance === 'invariant') return void cx.unify(a, b);
  if (a.kind === 'region' || b.kind === 'region') {
    if (b.kind === 'region') cx.regions?.outlives(a, b, { span: NO_SPAN });
    return;
  }
  if (!sameHead(a, b)) return void cx.unify(a, b);
  if (a.kind === 'fnPtr' && b.kind === 'fnPtr') return requireSubSignature(cx, a.sig, b.sig);
  if (a.kind === 'dyn' && b.kind === 'dyn') {
    const wanted = openBounds(b, (bound) => cx.regions?.placeholder(bound) ?? bound);
    const offered = openBounds(a, () => cx.newRegion());
    offered.forEach((arg, i) => cx.unify(arg, wanted[i]));
    return requireSubtype(cx, a.region, b.region);
  }
  const parts = childrenOf(b);
  childrenOf(a).forEach((child, i) => {
    let inner: Variance = a.kind === 'projection' || a.kind === 'opaque' ? 'invariant' : 'covariant';
    if (a.kind === 'adt') inner = variancesOf(a.def)[i];
    if ((a.kind === 'ref' || a.kind === 'ptr') && a.mutable && child.kind !== 'region') inner = 'invariant';
    requireSubtype(cx, child, parts[i], composeVariance(variance, inner));
  });
}

function openBounds(object: TyOf<'dyn'>, regionFor: (bound: Region) => Region): Arg[] {
  return mapArgs(childrenOf(object).slice(0, -1), binderOpener(object.bounds.bound, regionFor));
}

/** Wherever `wanted` may be called, `offered` must do. */
export function requireSubSignature(cx: InferContext, offered: FnSig, wanted: FnSig): void {
  const target = openSig(wanted, (bound) => cx.regions?.placeholder(bound) ?? bound);
  const source = openSig(offered, () => cx.newRegion());
  source.inputs.forEach((input, i) => requireSubtype(cx, target.inputs[i], input));
  requireSubtype(cx, source.output, target.output);
}
