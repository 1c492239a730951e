// Walking and rebuilding types: substitution, and the erasing and replacing of regions.
import {
  ERASED,
  mkAdt,
  mkArray,
  mkClosure,
  mkDyn,
  mkFnDef,
  mkFnPtr,
  mkOpaque,
  mkProjection,
  mkPtr,
  mkRef,
  mkSlice,
  mkTuple,
} from './make.ts';
import { Has, type Arg, type DynBounds, type FnSig, type Predicate, type Region, type Ty } from './ty.ts';

/** Must give a type for a type, and a region for a region. */
export type Folder = (arg: Arg) => Arg;

/** The same list, if `f` changes nothing. */
export function mapArgs<T extends Arg>(args: T[], f: Folder): T[] {
  let result = args;
  for (let i = 0; i < args.length; i++) {
    const mapped = f(args[i]) as T;
    if (mapped === args[i]) continue;
    if (result === args) result = args.slice();
    result[i] = mapped;
  }
  return result;
}

export function mapSig(sig: FnSig, f: Folder): FnSig {
  const inputs = mapArgs(sig.inputs, f);
  const output = f(sig.output) as Ty;
  return inputs === sig.inputs && output === sig.output ? sig : { ...sig, inputs, output };
}

export function mapDynBounds(bounds: DynBounds, f: Folder): DynBounds {
  const { bound, principal, projections, autoTraits } = bounds;
  return {
    bound,
    principal: principal && { trait: principal.trait, args: mapArgs(principal.args, f) },
    projections: projections.map(({ assoc, args, ty }) => ({ assoc, args: mapArgs(args, f), ty: f(ty) as Ty })),
    autoTraits,
  };
}

export function mapPredicate(predicate: Predicate, f: Folder): Predicate {
  const { bound, span } = predicate;
  switch (predicate.kind) {
    case 'trait': {
      const args = mapArgs(predicate.ref.args, f);
      if (args === predicate.ref.args) return predicate;
      return { kind: 'trait', bound, span, ref: { trait: predicate.ref.trait, args } };
    }
    case 'projection': {
      const args = mapArgs(predicate.args, f);
      const ty = f(predicate.ty) as Ty;
      if (args === predicate.args && ty === predicate.ty) return predicate;
      return { kind: 'projection', bound, span, assoc: predicate.assoc, args, ty };
    }
    case 'outlives':
      return { kind: 'outlives', bound, span, longer: f(predicate.longer), shorter: f(predicate.shorter) as Region };
  }
}

/** Every type and region that a predicate mentions. */
export function predicateArgs(predicate: Predicate): Arg[] {
  if (predicate.kind === 'trait') return predicate.ref.args;
  return predicate.kind === 'projection' ? [...predicate.args, predicate.ty] : [predicate.longer, predicate.shorter];
}

/** Rebuilds `ty` with `f` applied to each type and region directly inside it. Binders' lists stay as they are. */
export function mapChildren(ty: Ty, f: Folder): Ty {
  switch (ty.kind) {
    case 'adt': {
      const args = mapArgs(ty.args, f);
      return args === ty.args ? ty : mkAdt(ty.def, args);
    }
    case 'ref': {
      const region = f(ty.region) as Region;
      const pointee = f(ty.pointee) as Ty;
      return region === ty.region && pointee === ty.pointee ? ty : mkRef(region, ty.mutable, pointee);
    }
    case 'ptr':
      return mkPtr(ty.mutable, f(ty.pointee) as Ty);
    case 'tuple': {
      const elements = mapArgs(ty.elements, f);
      return elements === ty.elements ? ty : mkTuple(elements);
    }
    case 'slice':
      return mkSlice(f(ty.element) as Ty);
    case 'array':
      return mkArray(f(ty.element) as Ty, f(ty.length) as Ty);
    case 'fnDef':
      return mkFnDef(ty.def, mapArgs(ty.args, f));
    case 'fnPtr': {
      const sig = mapSig(ty.sig, f);
      return sig === ty.sig ? ty : mkFnPtr(sig);
    }
    case 'closure':
      return mkClosure(ty.def, mapArgs(ty.args, f));
    case 'dyn':
      return mkDyn(mapDynBounds(ty.bounds, f), f(ty.region) as Region);
    case 'projection':
      return mkProjection(ty.assoc, mapArgs(ty.args, f));
    case 'opaque':
      return mkOpaque(ty.def, mapArgs(ty.args, f));
    default:
      return ty;
  }
}

const NO_CHILDREN: Arg[] = [];

/** The types and regions directly inside `ty`, in the order in which `mapChildren` visits them. */
export function childrenOf(ty: Ty): Arg[] {
  switch (ty.kind) {
    case 'adt':
    case 'fnDef':
    case 'closure':
    case 'projection':
    case 'opaque':
      return ty.args;
    case 'ref':
      return [ty.region, ty.pointee];
    case 'ptr':
      return [ty.pointee];
    case 'tuple':
      return ty.elements;
    case 'slice':
      return [ty.element];
    case 'array':
      return [ty.element, ty.length];
    case 'fnPtr':
      return [...ty.sig.inputs, ty.sig.output];
    case 'dyn': {
      const { principal, projections } = ty.bounds;
      return [...(principal?.args ?? []), ...projections.flatMap((each) => [...each.args, each.ty]), ty.region];
    }
    default:
      return NO_CHILDREN;
  }
}

export function forEachChild(ty: Ty, f: (arg: Arg) => void): void {
  for (const child of childrenOf(ty)) f(child);
}

/** Whether `test` holds of `arg` or of anything inside it. Bound variables are not followed. */
export function someArg(arg: Arg, test: (arg: Arg) => boolean): boolean {
  return test(arg) || (arg.kind !== 'region' && childrenOf(arg).some((child) => someArg(child, test)));
}

/** The regions that `ty` itself binds. */
export function binderOf(ty: Ty): Region[] | null {
  const bound = ty.kind === 'fnPtr' ? ty.sig.bound : ty.kind === 'dyn' ? ty.bounds.bound : null;
  return bound?.length ? bound : null;
}

export function substituter(args: readonly Arg[]): Folder {
  const fold: Folder = (arg) => {
    if (!(arg.flags & (Has.param | Has.region))) return arg;
    if (arg.kind === 'param') return args[arg.param.index] ?? arg;
    if (arg.kind !== 'region') return mapChildren(arg, fold);
    return arg.form === 'named' && arg.param ? (args[arg.param.index] ?? arg) : arg;
  };
  return fold;
}

export function subst(ty: Ty, args: readonly Arg[]): Ty {
  return ty.flags & (Has.param | Has.region) ? (substituter(args)(ty) as Ty) : ty;
}

export function substArgs<T extends Arg>(list: T[], args: readonly Arg[]): T[] {
  return mapArgs(list, substituter(args));
}

export function substSig(sig: FnSig, args: readonly Arg[]): FnSig {
  return mapSig(sig, substituter(args));
}

export function substPredicate(predicate: Predicate, args: readonly Arg[]): Predicate {
  return mapPredicate(predicate, substituter(args));
}

/** Applies `f` to the regions that no binder inside the folded type binds; it skips what lacks all the `mask` flags. */
function freeRegionFolder(f: (region: Region) => Region, mask: number | null, bound: readonly Region[]): Folder {
  const fold: Folder = (arg) => {
    if (mask !== null && !(arg.flags & mask)) return arg;
    if (arg.kind === 'region') return bound.includes(arg) ? arg : f(arg);
    const binder = binderOf(arg);
    return mapChildren(arg, binder ? freeRegionFolder(f, mask, [...bound, ...binder]) : fold);
  };
  return fold;
}

/** A folder that applies `f` to every free region but the erased one. */
export function regionReplacer(f: (region: Region) => Region): Folder {
  return freeRegionFolder(f, Has.region, []);
}

/** Applies `f` to every free region, erased ones included, from left to right. */
export function mapFreeRegions<T extends Arg>(ty: T, f: (region: Region) => Region): T extends Region ? Region : Ty;
export function mapFreeRegions(ty: Arg, f: (region: Region) => Region): Arg {
  return freeRegionFolder(f, null, [])(ty);
}

/** The free regions of `arg`, but for the erased one, each once. */
export function freeRegions(arg: Arg): Region[] {
  const found = new Set<Region>();
  regionReplacer((region) => (found.add(region), region))(arg);
  return [...found];
}

export const eraseFreeIn: Folder = regionReplacer(() => ERASED);

export function eraseRegions(ty: Ty): Ty {
  return eraseFreeIn(ty) as Ty;
}

export function eraseArgs(args: Arg[]): Arg[] {
  return mapArgs(args, eraseFreeIn);
}

export const eraseAllIn: Folder = (arg) => {
  if (!(arg.flags & Has.region)) return arg;
  if (arg.kind === 'region') return ERASED;
  if (arg.kind === 'fnPtr') return mkFnPtr({ ...mapSig(arg.sig, eraseAllIn), bound: [] });
  if (arg.kind === 'dyn') return mkDyn({ ...mapDynBounds(arg.bounds, eraseAllIn), bound: [] }, ERASED);
  return mapChildren(arg, eraseAllIn);
};

export function eraseAllRegions(ty: Ty): Ty {
  return eraseAllIn(ty) as Ty;
}

/** A folder that replaces each of `bound` by what `regionFor` gives, which is asked once for each. */
export function binderOpener(bound: readonly Region[], regionFor: (bound: Region) => Region): Folder {
  const replacements = bound.map((region) => regionFor(region));
  return regionReplacer((region) => replacements[bound.indexOf(region)] ?? region);
}

export function openSig(sig: FnSig, regionFor: (bound: Region) => Region): FnSig {
  return sig.bound.length ? { ...mapSig(sig, binderOpener(sig.bound, regionFor)), bound: [] } : sig;
}

export function openPredicate(predicate: Predicate, regionFor: (bound: Region) => Region): Predicate {
  if (!predicate.bound.length) return predicate;
  return { ...mapPredicate(predicate, binderOpener(predicate.bound, regionFor)), bound: [] };
}
