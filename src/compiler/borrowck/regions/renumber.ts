// Gives the erased regions of a type their own variables. A closure's type gains an argument for each of its regions.
import { LimitPassed } from '../../diagnostics/report.ts';
import { binderOf, childrenOf, mapArgs, mapChildren, mapSig, substituter, type Folder } from '../../types/fold.ts';
import { genericsOf } from '../../types/items/index.ts';
import { ERASED, mkClosure } from '../../types/make.ts';
import { Has, type Arg, type ClosureDef, type FnSig, type Region, type Ty, type TyOf } from '../../types/ty.ts';
import { MOST_REGIONS } from './table.ts';

const regionPresence = new WeakMap<Ty, boolean>();
const regionCounts = new WeakMap<ClosureDef, number>();

/** Erased regions count too. */
export function hasRegions(arg: Arg): boolean {
  if (arg.kind === 'region' || arg.kind === 'ref' || arg.flags & (Has.region | Has.closure)) return true;
  if (arg.kind === 'int' || arg.kind === 'bool') return false;
  let answer = regionPresence.get(arg);
  if (answer === undefined) regionPresence.set(arg, (answer = childrenOf(arg).some(hasRegions)));
  return answer;
}

function ownerArgCount(def: ClosureDef): number {
  return genericsOf(def.owner).params.length;
}

function regionCount(def: ClosureDef): number {
  let count = regionCounts.get(def);
  if (count === undefined) {
    // A closure cannot hold itself, but a faulty program may claim that it does.
    regionCounts.set(def, 0);
    let seen = 0;
    fillClosure(def, () => {
      if (++seen > MOST_REGIONS) throw new LimitPassed('nesting', def.span);
      return ERASED;
    });
    regionCounts.set(def, (count = seen));
  }
  return count;
}

export function renumberer(next: () => Region): Folder {
  const fold: Folder = (arg) => {
    if (arg.kind === 'region') return arg === ERASED ? next() : arg;
    if (!hasRegions(arg)) return arg;
    if (arg.kind !== 'closure') return mapChildren(arg, fold);
    const own = Array.from({ length: regionCount(arg.def) }, next);
    return mkClosure(arg.def, [...arg.args.slice(0, ownerArgCount(arg.def)), ...own]);
  };
  return fold;
}

export interface ClosureParts {
  sig: FnSig;
  upvars: Ty[];
}

function fillClosure(def: ClosureDef, next: () => Region): ClosureParts {
  const fold = renumberer(next);
  return { upvars: mapArgs(def.upvarTys ?? [], fold), sig: mapSig(def.sig, fold) };
}

/** The signature and fields of a closure, with the regions that its type carries. */
export function closureParts({ def, args }: TyOf<'closure'>): ClosureParts {
  let index = ownerArgCount(def);
  if (args.length === index) {
    const instantiate = substituter(args);
    return { upvars: mapArgs(def.upvarTys ?? [], instantiate), sig: mapSig(def.sig, instantiate) };
  }
  return fillClosure(def, () => {
    const region = args[index++];
    return region?.kind === 'region' ? region : ERASED;
  });
}

export function forEachFreeRegion(arg: Arg, visit: (region: Region) => void, bound: readonly Region[] = []): void {
  if (!(arg.flags & Has.region)) return;
  if (arg.kind === 'region') {
    if (!bound.includes(arg)) visit(arg);
    return;
  }
  const binder = binderOf(arg);
  for (const child of childrenOf(arg)) forEachFreeRegion(child, visit, binder ? [...bound, ...binder] : bound);
}
