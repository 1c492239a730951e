// Checks that a body asks no more of its lifetimes than it may assume. A closure passes on what it cannot decide.
import { regionReplacer } from '../../types/fold.ts';
import { ERASED, mkRegionVar } from '../../types/make.ts';
import { showTy } from '../../types/print.ts';
import type { Arg, Ty } from '../../types/ty.ts';
import { explainOutlives } from '../regions/blame.ts';
import { assumedBounds, declaredBounds, forEachComponent, isAlias } from '../regions/outlives.ts';
import type { Solution } from '../regions/solution.ts';
import { STATIC_REGION, type Blame, type RegionTable, type TypeTest } from '../regions/table.ts';
import { reportNotGeneral, reportShortType, reportUncaptured } from '../report/bounds.ts';
import { reportOutlives } from '../report/lifetimes.ts';

/** The same region in the body around a closure; null for one of the closure's own. */
function outerIndex(table: RegionTable, region: number): number | null {
  const origin = table.origins[region];
  return origin?.kind === 'outer' ? origin.index : region === STATIC_REGION ? region : null;
}

/** The shortest region from outside the closure that is known to outlive `region`. */
function outerUpperBound(table: RegionTable, region: number): number {
  const own = outerIndex(table, region);
  if (own !== null) return own;
  const bounds = table.freeRegions().filter((free) => !table.isOwn(free) && table.isAssumed(free, region));
  const bound = bounds.find((free) => free !== STATIC_REGION) ?? STATIC_REGION;
  return outerIndex(table, bound) ?? STATIC_REGION;
}

function passOn({ table }: Solution, longer: number, shorter: number, blame: Blame): boolean {
  if (!table.parent) return false;
  const outside = table.freeRegions().filter((free) => !table.isOwn(free));
  const lowerBound = table.isOwn(longer) ? outside.find((free) => table.isAssumed(longer, free)) : longer;
  const outer = lowerBound === undefined ? null : outerIndex(table, lowerBound);
  if (outer === null) return false;
  table.parent.require(outer, outerUpperBound(table, shorter), { ...blame, fromClosure: true });
  return true;
}

function checkFreeRegion(solution: Solution, longer: number): boolean {
  const { table, graph } = solution;
  const outlived = graph.outlived(longer).filter((region) => table.isFree(region));
  // Of several regions that have to be equal, the first answers for what they all must outlive.
  const first = outlived.find((region) => graph.componentOf[region] === graph.componentOf[longer]) ?? longer;
  for (const shorter of first === longer ? outlived : [first]) {
    const blame = table.isAssumed(longer, shorter) ? null : explainOutlives(solution, longer, shorter);
    if (!blame || passOn(solution, longer, shorter, blame)) continue;
    reportOutlives(solution, longer, shorter, blame);
    return false;
  }
  return true;
}

function checkPlaceholder(solution: Solution, placeholder: number, blame: Blame): boolean {
  const { graph } = solution;
  // A region that was made earlier cannot be the placeholder, and so is some particular lifetime.
  const isParticular = (region: number) => region < placeholder;
  if (graph.outlived(placeholder).length === 1 && !graph.pathTo(placeholder, isParticular)) return true;
  reportNotGeneral(solution, blame);
  return false;
}

function typeOutlives(solution: Solution, arg: Arg, shorter: readonly number[]): boolean {
  const { table, graph } = solution;
  const covers = (bound: number) =>
    bound < 0 || shorter.every((other) => graph.outlived(bound).some((reached) => table.isAssumed(reached, other)));
  if (arg.kind === 'region') return covers(table.indexOf(arg));
  // Inside a closure, the body around it may yet make two regions equal; it is asked in turn.
  const mayBeEqual = (own: number, assumed: number) => {
    const fixed = graph.outlived(own).filter((free) => graph.componentOf[free] === graph.componentOf[own]);
    return fixed.every((free) => table.isAssumed(free, assumed) && table.isAssumed(assumed, free));
  };
  if (assumedBounds(table, arg, mayBeEqual).some(covers)) return true;
  if (!isAlias(arg)) return false;
  let holds = true;
  for (const inner of arg.args) forEachComponent(inner, (part) => (holds &&= typeOutlives(solution, part, shorter)));
  return holds || declaredBounds(table, arg).some(covers);
}

function checkTypeTest(solution: Solution, test: TypeTest): boolean {
  const { table, graph } = solution;
  const outlived = graph.outlived(test.region).filter((region) => table.isFree(region));
  if (table.origins[test.region]?.kind === 'placeholder' && !typeOutlives(solution, test.ty, [STATIC_REGION])) {
    solution.subject.error({ message: `\`${showTy(test.ty)}\` does not live long enough`, span: test.blame.span });
    return false;
  }
  // Every type outlives the call that it is used in.
  if (outlived.length === 0 || typeOutlives(solution, test.ty, outlived)) return true;
  const unmet = outlived.filter((region) => !typeOutlives(solution, test.ty, [region]));
  if (unmet.length === 0) return true;
  if (!table.parent) {
    reportShortType(solution, test, unmet[0]);
    return false;
  }
  const ty = regionReplacer((region) => {
    const outer =
      region.form === 'var' ? outerIndex(table, graph.outlived(region.index)[0] ?? region.index) : undefined;
    return outer === undefined ? region : outer === null ? ERASED : mkRegionVar(outer);
  })(test.ty) as Ty;
  for (const region of unmet)
    table.parent.typeTests.push({ ty, region: outerUpperBound(table, region), blame: test.blame });
  return true;
}

export function checkLifetimes(solution: Solution): void {
  const { table, uncaptured } = solution;
  let isSound = true;
  for (const test of table.typeTests) isSound = checkTypeTest(solution, test) && isSound;
  table.origins.forEach((origin, region) => {
    if (!origin || region === STATIC_REGION) return;
    const holds =
      origin.kind === 'placeholder'
        ? checkPlaceholder(solution, region, origin.blame)
        : checkFreeRegion(solution, region);
    isSound &&= holds;
  });
  if (isSound && uncaptured.length > 0) reportUncaptured(solution, uncaptured[0]);
}
