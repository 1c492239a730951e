// Comparisons of types that bind nothing.
import { childrenOf } from '../fold.ts';
import { Has, type Arg, type DynBounds, type InferVar, type Region, type Ty } from '../ty.ts';

export function shallow(ty: Ty): Ty {
  while (ty.kind === 'infer' && ty.value) ty = ty.value;
  return ty;
}

function sameDynTraits(a: DynBounds, b: DynBounds): boolean {
  return (
    a.principal?.trait === b.principal?.trait &&
    a.autoTraits.length === b.autoTraits.length &&
    a.autoTraits.every((trait, i) => trait === b.autoTraits[i]) &&
    a.projections.length === b.projections.length &&
    a.projections.every(({ assoc }, i) => assoc === b.projections[i].assoc)
  );
}

/** Whether the types are equal if their children are. */
export function sameHead(a: Ty, b: Ty): boolean {
  switch (a.kind) {
    case 'adt':
    case 'fnDef':
    case 'closure':
    case 'opaque':
      return b.kind === a.kind && a.def === b.def;
    case 'ref':
    case 'ptr':
      return b.kind === a.kind && a.mutable === b.mutable;
    case 'tuple':
      return b.kind === 'tuple' && a.elements.length === b.elements.length;
    case 'slice':
    case 'array':
      return b.kind === a.kind;
    case 'fnPtr':
      return (
        b.kind === 'fnPtr' &&
        a.sig.inputs.length === b.sig.inputs.length &&
        a.sig.isUnsafe === b.sig.isUnsafe &&
        a.sig.abi === b.sig.abi &&
        a.sig.variadic === b.sig.variadic
      );
    case 'dyn':
      return b.kind === 'dyn' && sameDynTraits(a.bounds, b.bounds);
    case 'projection':
      return b.kind === 'projection' && a.assoc === b.assoc;
    default:
      return a === b;
  }
}

/** Whether an unbound variable could be `ty`, going by its sort. */
export function admits(variable: InferVar, ty: Ty): boolean {
  if (variable.sort === 'type' || variable.sort === 'const' || ty.kind === 'error') return true;
  return ty.kind === 'infer' ? ty.sort === variable.sort || ty.sort === 'type' : ty.kind === variable.sort;
}

export function isTypeVar(ty: Ty): ty is InferVar {
  return ty.kind === 'infer' && ty.sort === 'type';
}

/** A quick test that is false only if the impl header's `pattern` cannot match `target`. */
export function mayMatch(pattern: Arg, written: Arg): boolean {
  if (pattern === written || pattern.kind === 'region' || written.kind === 'region') return true;
  if (pattern.kind === 'param' || pattern.kind === 'projection') return true;
  const target = shallow(written);
  if (target.kind === 'infer') return admits(target, pattern);
  return sameHead(pattern, target) && mayMatchAll(childrenOf(pattern), childrenOf(target));
}

export function mayMatchAll(patterns: readonly Arg[], targets: readonly Arg[]): boolean {
  for (let i = 0; i < patterns.length; i++) if (!mayMatch(patterns[i], targets[i])) return false;
  return true;
}

/** Notes, for each of the `wanted` regions in `patterns`, the first region that stands in its place in `targets`. */
export function pairRegions(
  wanted: readonly Region[],
  patterns: readonly Arg[],
  targets: readonly Arg[],
  found: Map<Region, Region> = new Map(),
): Map<Region, Region> {
  for (let i = 0; i < patterns.length && i < targets.length; i++) {
    const pattern = patterns[i];
    const target = targets[i];
    if (!(pattern.flags & Has.region)) continue;
    if (pattern.kind === 'region') {
      if (target.kind === 'region' && wanted.includes(pattern) && !found.has(pattern)) found.set(pattern, target);
    } else if (target.kind !== 'region' && sameHead(pattern, shallow(target))) {
      pairRegions(wanted, childrenOf(pattern), childrenOf(shallow(target)), found);
    }
  }
  return found;
}

/** Adds the unbound variables in `arg`, and in the signatures of the closures in it that are still being inferred. */
export function collectVars(arg: Arg, found: InferVar[], seen: Set<Arg> = new Set()): InferVar[] {
  if (arg.kind === 'region' || !(arg.flags & (Has.infer | Has.closure)) || seen.has(arg)) return found;
  seen.add(arg);
  if (arg.kind === 'infer') {
    if (arg.value) return collectVars(arg.value, found, seen);
    found.push(arg);
  } else if (arg.kind === 'closure') {
    for (const ty of [...arg.def.sig.inputs, arg.def.sig.output]) collectVars(ty, found, seen);
  }
  for (const child of childrenOf(arg)) collectVars(child, found, seen);
  return found;
}
