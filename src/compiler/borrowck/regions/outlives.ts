// What it takes for a type to outlive a region, and what is known to.
import { binderOf, childrenOf, eraseRegions, mapFreeRegions, someArg } from '../../types/fold.ts';
import { aliasBounds, elaborate } from '../../types/items/index.ts';
import { Has, type Arg, type Region, type Ty } from '../../types/ty.ts';
import { closureParts } from './renumber.ts';
import { NO_REGION, STATIC_REGION, type Blame, type RegionTable } from './table.ts';

const MAY_BORROW = Has.param | Has.region | Has.projection | Has.opaque | Has.closure;

export type Alias = Ty & { kind: 'projection' | 'opaque' };

export function isAlias(arg: Arg): arg is Alias {
  return arg.kind === 'projection' || arg.kind === 'opaque';
}

/** Visits the regions, type parameters and aliases that all outlive a region just when `arg` does. */
export function forEachComponent(arg: Arg, visit: (component: Arg) => void, bound: readonly Region[] = []): void {
  if (!(arg.flags & MAY_BORROW)) return;
  if (arg.kind === 'region') {
    if (!bound.includes(arg)) visit(arg);
  } else if (arg.kind === 'param') {
    if (arg.param.kind === 'type') visit(arg);
  } else if (isAlias(arg) && !someArg(arg, (inner) => inner.kind === 'region' && bound.includes(inner))) {
    visit(arg);
  } else {
    const binder = binderOf(arg);
    const children = arg.kind === 'closure' ? closureParts(arg).upvars : childrenOf(arg);
    for (const child of children) forEachComponent(child, visit, binder ? [...bound, ...binder] : bound);
  }
}

/** The regions that an alias outlives by its own declaration, as in `impl Trait + 'a`. */
export function declaredBounds(table: RegionTable, alias: Alias): number[] {
  return elaborate(aliasBounds(alias)).flatMap((predicate) => {
    if (predicate.kind !== 'outlives' || predicate.longer !== alias) return [];
    return predicate.bound.includes(predicate.shorter) ? [STATIC_REGION] : [table.indexOf(predicate.shorter)];
  });
}

/** The regions that a type parameter or alias is assumed to outlive. `mayBeEqual` compares its lifetimes with a bound's. */
export function assumedBounds(
  table: RegionTable,
  ty: Ty,
  mayBeEqual?: (own: number, assumed: number) => boolean,
): number[] {
  const erased = eraseRegions(ty);
  const regionsOf = (alias: Ty) => {
    const regions: number[] = [];
    mapFreeRegions(alias, (region) => (regions.push(table.indexOf(region)), region));
    return regions;
  };
  const agrees = (assumed: Ty) => {
    const own = regionsOf(ty);
    return regionsOf(assumed).every(
      (region, i) => region === NO_REGION || own[i] === NO_REGION || !mayBeEqual || mayBeEqual(own[i], region),
    );
  };
  return table.assumedTypes
    .filter((each) => eraseRegions(each.ty) === erased && agrees(each.ty))
    .map(({ region }) => region);
}

export function assumeOutlives(table: RegionTable, longer: Arg, shorter: number): void {
  forEachComponent(longer, (component) => {
    if (component.kind === 'region') table.assume(table.indexOf(component), shorter);
    else if (shorter !== NO_REGION) table.assumedTypes.push({ ty: component, region: shorter });
  });
}

function requireOfAlias(table: RegionTable, alias: Alias, shorter: number, blame: Blame): void {
  const declared = declaredBounds(table, alias);
  const bounds = [...declared, ...assumedBounds(table, alias)];
  if (bounds.includes(STATIC_REGION)) return;
  if (bounds.length === 0 && (alias.kind === 'opaque' || alias.flags & Has.region)) {
    for (const arg of alias.args) requireOutlives(table, arg, shorter, blame);
  } else if (declared.length > 0 && bounds.every((bound) => bound === declared[0])) {
    table.require(declared[0], shorter, blame);
  } else {
    table.typeTests.push({ ty: alias, region: shorter, blame });
  }
}

export function requireOutlives(table: RegionTable, longer: Arg, shorter: number, blame: Blame): void {
  if (shorter === NO_REGION) return;
  forEachComponent(longer, (component) => {
    if (component.kind === 'region') table.require(table.indexOf(component), shorter, blame);
    else if (isAlias(component)) requireOfAlias(table, component, shorter, blame);
    else table.typeTests.push({ ty: component, region: shorter, blame });
  });
}
