// The constraints of casts and coercions, which change a type and keep its lifetimes.
import { binderOpener, mapArgs, openSig } from '../../types/fold.ts';
import { declaredSig } from '../../types/inspect.ts';
import { supertraitRefs } from '../../types/items/index.ts';
import type { CastKind } from '../../types/thir.ts';
import type { Arg, Ty, TyOf } from '../../types/ty.ts';
import type { Prover } from './prover.ts';
import { Relation } from './relate.ts';
import { closureParts } from './renumber.ts';
import type { Blame } from './table.ts';

function upcast(prover: Prover, from: TyOf<'dyn'>, to: TyOf<'dyn'>, blame: Blame): void {
  const relation = new Relation(prover.table, blame);
  relation.relate(from.region, to.region, 'covariant');
  const [source, target] = [from.bounds.principal, to.bounds.principal];
  if (!source || !target) return;
  if (source.trait === target.trait) return relation.relateDynBounds(from, to, 'covariant');
  const wanted = binderOpener(to.bounds.bound, relation.placeholder);
  const targetArgs = mapArgs(target.args, wanted);
  const given = binderOpener(from.bounds.bound, prover.table.fresh);
  const ancestors = supertraitRefs({ trait: source.trait, args: [from, ...mapArgs(source.args, given)] });
  const matching = ancestors.filter(({ trait }) => trait === target.trait);
  if (matching.length === 1) relation.relateAll(matching[0].args.slice(1), targetArgs, 'invariant');
  for (const { assoc, ty } of to.bounds.projections) {
    const values = from.bounds.projections.filter((projection) => projection.assoc === assoc);
    if (values.length === 1) relation.relate(given(values[0].ty), wanted(ty), 'invariant');
  }
}

function makeObject(prover: Prover, from: Ty, { bounds, region }: TyOf<'dyn'>, blame: Blame): void {
  const { bound, principal, projections } = bounds;
  const { span } = blame;
  if (principal)
    prover.prove({ kind: 'trait', bound, span, ref: { ...principal, args: [from, ...principal.args] } }, blame);
  for (const { assoc, args, ty } of projections) {
    prover.prove({ kind: 'projection', bound, span, assoc, args: [from, ...args], ty }, blame);
  }
  prover.outlives(from, region, blame);
}

/** Follows both types down to the part that loses its size; all else stays as it is. */
function unsize(prover: Prover, from: Arg, to: Arg, blame: Blame): void {
  if (to.kind === 'dyn' && from.kind !== 'region') {
    if (from.kind === 'dyn') upcast(prover, from, to, blame);
    else makeObject(prover, from, to, blame);
  } else if (from.kind === 'array' && to.kind === 'slice') {
    prover.relate(from.element, to.element, 'invariant', blame);
  } else if ((from.kind === 'ref' || from.kind === 'ptr') && (to.kind === 'ref' || to.kind === 'ptr')) {
    if (from.kind === 'ref' && to.kind === 'ref') prover.relate(from.region, to.region, 'covariant', blame);
    unsize(prover, from.pointee, to.pointee, blame);
  } else if (from.kind === 'adt' && to.kind === 'adt' && from.def === to.def) {
    from.args.forEach((arg, i) => unsize(prover, arg, to.args[i], blame));
  } else {
    prover.relate(from, to, 'invariant', blame);
  }
}

function toFnPointer(prover: Prover, from: Ty, to: Ty, blame: Blame): void {
  const sig = from.kind === 'closure' ? closureParts(from).sig : declaredSig(from);
  if (!sig || to.kind !== 'fnPtr') return;
  const relation = new Relation(prover.table, blame);
  const wanted = prover.normalizeSig(openSig(to.sig, relation.placeholder), blame);
  relation.relateSigs(prover.normalizeSig(openSig(sig, prover.table.fresh), blame), wanted, 'covariant');
}

export function constrainCast(prover: Prover, cast: CastKind, from: Ty, to: Ty, blame: Blame): void {
  switch (cast) {
    case 'unsize':
      return unsize(prover, from, to, blame);
    case 'reifyFn':
    case 'closureToFn':
    case 'unsafeFn':
      return toFnPointer(prover, from, to, blame);
    case 'mutToConst':
    case 'arrayToPointer':
      if (to.kind === 'ptr' && (from.kind === 'ptr' || from.kind === 'ref')) {
        const { pointee } = from;
        const source = cast === 'arrayToPointer' && pointee.kind === 'array' ? pointee.element : pointee;
        prover.relate(source, to.pointee, 'covariant', blame);
      }
  }
}
