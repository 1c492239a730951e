// Looks behind an opaque type: at what its function's body returns, or at what an impl's method declares.
import type { TypeAliasDef } from '../../resolve/defs.ts';
import { childrenOf, mapArgs, mapPredicate, subst, substArgs, type Folder } from '../fold.ts';
import { hooks } from '../hooks.ts';
import { asTy, isTy } from '../inspect.ts';
import { aliasBounds, fnSig, genericsOf, opaqueInstantiator } from '../items/index.ts';
import { memo } from '../items/memo.ts';
import { mkProjection } from '../make.ts';
import { Has, type OpaqueDef, type Ty, type TyOf } from '../ty.ts';
import type { InferContext } from './context.ts';
import { implItemArgs } from './instance.ts';
import { normalizeAt } from './normalize.ts';
import type { Site } from './obligation.ts';
import { inferImplArgs, itemInImpl } from './project.ts';
import { select } from './select.ts';
import { sameHead } from './shape.ts';

const standIns = new WeakMap<TypeAliasDef, OpaqueDef>();

/** Lets a projection predicate wait for the self type of a trait method's `impl Trait`. */
export const asAssocType = memo((opaque: OpaqueDef): TypeAliasDef => {
  const { owner } = opaque;
  const { attrs, visibility, span, headSpan, ident, generics } = owner.node;
  const node = { kind: 'type' as const, attrs, visibility, span, headSpan, ident, generics, bounds: [], type: null };
  const assoc: TypeAliasDef = { ...owner, kind: 'typeAlias', name: `${owner.name}(..)`, node };
  standIns.set(assoc, opaque);
  return assoc;
});

export function opaqueBehind(assoc: TypeAliasDef): OpaqueDef | undefined {
  return standIns.get(assoc);
}

/** For `impl Trait` in a trait's method, null while the impl is unknown. Not normalized. */
export function hiddenTypeOf(cx: InferContext, opaque: TyOf<'opaque'>, site: Site): Ty | null {
  const declared = opaque.def.owner.parent?.kind === 'trait' ? declaredByImpl(cx, opaque, site) : 'own body';
  return declared === 'own body' ? subst(hooks.hiddenType(opaque.def), opaque.args) : declared;
}

/** What the impl's own method declares in the place of a trait method's `impl Trait`, where the impl is known. */
export function refinedTypeOf(cx: InferContext, opaque: TyOf<'opaque'>, site: Site): Ty | null {
  const declared = declaredByImpl(cx, opaque, site);
  return declared === 'own body' ? null : declared;
}

function declaredByImpl(cx: InferContext, opaque: TyOf<'opaque'>, site: Site): Ty | 'own body' | null {
  const method = opaque.def.owner;
  const trait = method.parent;
  if (trait?.kind !== 'trait') return null;
  const traitArgs = opaque.args.slice(0, genericsOf(trait).params.length);
  const selection = select(cx, { trait, args: traitArgs }, site);
  if (typeof selection === 'string' || selection.kind !== 'impl') return null;
  const own = itemInImpl(selection.impl, method);
  if (!own) return method.node.body ? 'own body' : null;
  const implArgs = inferImplArgs(cx, selection.impl, traitArgs, site);
  if (!implArgs) return null;

  const instantiate = opaqueInstantiator(opaque);
  const args = implItemArgs(own, implArgs, method, opaque.args);
  const sig = fnSig(own);
  const open = cx.opener(sig.bound, substArgs(sig.inputs, args), mapArgs(fnSig(method).inputs, instantiate));
  const actual = normalizeAt(cx, asTy(open(subst(sig.output, args))), site);
  return counterpart(cx, opaque.def, asTy(instantiate(fnSig(method).output)), actual, site);
}

/** The part of `actual` that stands where `declared` has the `wanted` opaque type, in its bounds if need be. */
export function counterpart(cx: InferContext, wanted: OpaqueDef, declared: Ty, actual: Ty, site: Site): Ty | null {
  if (!(declared.flags & Has.opaque)) return null;
  let pairs: [Ty, Ty][] = [];
  if (declared.kind === 'opaque') {
    if (declared.def === wanted) return actual;
    const asActual: Folder = (arg) => (arg === declared ? actual : arg);
    for (const bound of aliasBounds(declared)) {
      const each = mapPredicate(bound, asActual);
      if (each.kind !== 'projection' || !(each.ty.flags & Has.opaque)) continue;
      pairs.push([each.ty, normalizeAt(cx, mkProjection(each.assoc, each.args), site)]);
    }
  } else if (sameHead(declared, actual)) {
    const parts = childrenOf(actual).filter(isTy);
    pairs = childrenOf(declared)
      .filter(isTy)
      .map((child, i) => [child, parts[i]]);
  }
  for (const [inner, innerActual] of pairs) {
    const found = counterpart(cx, wanted, inner, innerActual, site);
    if (found) return found;
  }
  return null;
}
