// Subtyping. The types are already known to agree in everything but their regions.
import { binderOpener, childrenOf, mapArgs, openSig } from '../../types/fold.ts';
import { composeVariance, variancesOf, type Variance } from '../../types/items/index.ts';
import { mkRegionVar } from '../../types/make.ts';
import { Has, type Arg, type FnSig, type Region, type Ty, type TyOf } from '../../types/ty.ts';
import type { Blame, RegionTable } from './table.ts';

export class Relation {
  private readonly table: RegionTable;
  private readonly blame: Blame;

  constructor(table: RegionTable, blame: Blame) {
    this.table = table;
    this.blame = blame;
  }

  /** With `covariant`, `a` is a subtype of `b`. */
  relate(a: Arg, b: Arg, variance: Variance): void {
    if (a === b || variance === 'bivariant' || !(a.flags & b.flags & Has.region)) return;
    if (a.kind === 'region' && b.kind === 'region') {
      const [first, second] = [this.table.indexOf(a), this.table.indexOf(b)];
      if (variance !== 'contravariant') this.table.require(first, second, this.blame);
      if (variance !== 'covariant') this.table.require(second, first, this.blame);
    } else if (a.kind === 'ref' && b.kind === 'ref') {
      this.relate(a.region, b.region, variance);
      this.relate(a.pointee, b.pointee, a.mutable ? 'invariant' : variance);
    } else if (a.kind === 'ptr' && b.kind === 'ptr') {
      this.relate(a.pointee, b.pointee, a.mutable ? 'invariant' : variance);
    } else if (a.kind === 'adt' && b.kind === 'adt') {
      if (a.def !== b.def) return;
      const variances = variancesOf(a.def);
      a.args.forEach((arg, i) => this.relate(arg, b.args[i], composeVariance(variance, variances[i])));
    } else if (a.kind === 'fnPtr' && b.kind === 'fnPtr') {
      this.relateSigs(a.sig, b.sig, variance);
    } else if (a.kind === 'dyn' && b.kind === 'dyn') {
      this.relate(a.region, b.region, variance);
      this.relateDynBounds(a, b, variance);
    } else if (a.kind !== 'region' && b.kind !== 'region' && isSameConstructor(a, b)) {
      const isContainer = a.kind === 'tuple' || a.kind === 'slice' || a.kind === 'array';
      this.relateAll(childrenOf(a), childrenOf(b), isContainer ? variance : 'invariant');
    }
  }

  relateAll(a: readonly Arg[], b: readonly Arg[], variance: Variance): void {
    for (let i = 0; i < a.length && i < b.length; i++) this.relate(a[i], b[i], variance);
  }

  readonly placeholder = (): Region => mkRegionVar(this.table.add({ kind: 'placeholder', blame: this.blame }));

  /** The supertype's lifetimes may be anything, and the subtype's are then chosen to fit. */
  relateSigs(a: FnSig, b: FnSig, variance: Variance): void {
    const relateOpened = (sub: FnSig, sup: FnSig, inner: Variance) => {
      const wanted = openSig(sup, this.placeholder);
      const given = openSig(sub, this.table.fresh);
      this.relateAll(wanted.inputs, given.inputs, inner);
      this.relate(given.output, wanted.output, inner);
    };
    const inner = variance === 'invariant' ? variance : 'covariant';
    if (variance !== 'contravariant') relateOpened(a, b, inner);
    if (variance !== 'covariant') relateOpened(b, a, inner);
  }

  relateDynBounds(a: TyOf<'dyn'>, b: TyOf<'dyn'>, variance: Variance): void {
    const argsOf = (ty: TyOf<'dyn'>, regionFor: () => Region) =>
      mapArgs(childrenOf(ty).slice(0, -1), binderOpener(ty.bounds.bound, regionFor));
    const relateOpened = (sub: TyOf<'dyn'>, sup: TyOf<'dyn'>) => {
      const wanted = argsOf(sup, this.placeholder);
      this.relateAll(argsOf(sub, this.table.fresh), wanted, 'invariant');
    };
    const hasBinders = a.bounds.bound.length + b.bounds.bound.length > 0;
    if (variance !== 'contravariant' || !hasBinders) relateOpened(a, b);
    if (variance !== 'covariant' && hasBinders) relateOpened(b, a);
  }
}

/** An alias that could not be normalized may face the type that it stands for. */
function isSameConstructor(a: Ty, b: Ty): boolean {
  if (a.kind === 'projection') return b.kind === 'projection' && a.assoc === b.assoc;
  return a.kind === b.kind && (!('def' in a) || ('def' in b && a.def === b.def));
}
