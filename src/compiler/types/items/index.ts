// What items declare, lowered to types on first use.
export { discriminantOf, discriminants, discriminantTy, dropImpl, reprOf, type Repr } from './adt.ts';
export { supertraitDefs } from './assoc-lookup.ts';
export { describeDef } from './describe.ts';
export { dynIncompatibility, dynViolationReport, requiresSizedSelf } from './dyn-compatibility.ts';
export { elaborate, envAssuming, hasSupertrait, monoEnv, paramEnv, supertraitRefs } from './elaborate.ts';
export { containerOf, genericsOf, lateBoundParams, namedRegionOf, traitOfItem } from './generics.ts';
export { opaqueInstantiator } from './opaque.ts';
export { adtOutlives, outlivesComponents, wellFormedOutlives, type Outlives } from './outlives.ts';
export { aliasBounds, assocBounds, ownPredicates, predicatesOf, subjectOf, superPredicates } from './predicates.ts';
export { constParamTy, fieldTy, fnSig, implTraitRef, paramDefault, typeOf } from './signatures.ts';
export { composeVariance, variancesOf, type Variance } from './variance.ts';
