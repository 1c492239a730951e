// How subtyping passes through each parameter of an ADT.
import type { AdtDef } from '../../resolve/defs.ts';
import { childrenOf } from '../fold.ts';
import { isLang } from '../lang.ts';
import { Has, type Arg } from '../ty.ts';
import { adtFixpoint, declaredFieldTys } from './adt-fixpoint.ts';
import { genericsOf } from './generics.ts';

export type Variance = 'covariant' | 'contravariant' | 'invariant' | 'bivariant';

/** The variance of a position that is `inner` within one that is `outer`. */
export function composeVariance(outer: Variance, inner: Variance): Variance {
  if (outer === 'covariant') return inner;
  if (outer !== 'contravariant') return outer;
  return inner === 'covariant' ? 'contravariant' : inner === 'contravariant' ? 'covariant' : inner;
}

function initialVariances(adt: AdtDef): Variance[] {
  if (isLang(adt, 'PhantomData')) return ['covariant'];
  if (isLang(adt, 'UnsafeCell')) return ['invariant'];
  return genericsOf(adt).params.map((param) => (param.kind === 'const' ? 'invariant' : 'bivariant'));
}

/** By parameter index. `&'a T` is covariant in `'a`. */
export const variancesOf = adtFixpoint(initialVariances, (adt, variances, variancesFor) => {
  let changed = false;
  const use = (index: number, variance: Variance) => {
    const before = variances[index];
    if (variance === 'bivariant' || before === variance || before === 'invariant') return;
    variances[index] = before === 'bivariant' ? variance : 'invariant';
    changed = true;
  };
  const visit = (arg: Arg, variance: Variance): void => {
    if (!(arg.flags & (Has.param | Has.region))) return;
    const within = (child: Arg, inner: Variance) => visit(child, composeVariance(variance, inner));
    switch (arg.kind) {
      case 'region':
        if (arg.form === 'named' && arg.param) use(arg.param.index, variance);
        return;
      case 'param':
        return use(arg.param.index, variance);
      case 'ref':
      case 'ptr':
        if (arg.kind === 'ref') visit(arg.region, variance);
        return within(arg.pointee, arg.mutable ? 'invariant' : 'covariant');
      case 'adt':
        return arg.args.forEach((child, index) => within(child, variancesFor(arg.def)[index]));
      case 'fnPtr':
        for (const input of arg.sig.inputs) within(input, 'contravariant');
        return visit(arg.sig.output, variance);
      case 'dyn':
        return childrenOf(arg).forEach((child, index, all) =>
          within(child, index === all.length - 1 ? 'covariant' : 'invariant'),
        );
      case 'tuple':
      case 'slice':
      case 'array':
        return childrenOf(arg).forEach((child) => visit(child, variance));
      default:
        return childrenOf(arg).forEach((child) => within(child, 'invariant'));
    }
  };
  if (variances.length) for (const ty of declaredFieldTys(adt)) visit(ty, 'covariant');
  return changed;
});
