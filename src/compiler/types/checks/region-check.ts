// Decides the lifetime constraints of a signature, where there is no control flow to consider.
import { childrenOf, forEachChild } from '../fold.ts';
import { aliasBounds, elaborate, outlivesComponents, wellFormedOutlives, type Outlives } from '../items/index.ts';
import { ERASED, mkPlaceholder, mkRegionVar, STATIC } from '../make.ts';
import { objectOutlives } from '../traits/object-outlives.ts';
import type { Cause } from '../traits/obligation.ts';
import { normalizeKeepingRegions } from '../traits/queries.ts';
import type { RegionHooks } from '../traits/region-hooks.ts';
import { Has, type Arg, type ParamEnv, type Region, type Ty } from '../ty.ts';

export interface RegionConstraint extends Outlives {
  cause: Cause | null;
}

export interface RegionFault extends RegionConstraint {
  /** The region, parameter or alias inside `longer` that is not known to live long enough. */
  culprit: Arg;
  /** Whether the two are related only by way of a region that was to be inferred. */
  isIndirect: boolean;
  /** Whether one of them stands for every lifetime of a `for<…>`. */
  isHigherRanked: boolean;
}

/** The outlives relations that an item may take for granted. */
export class KnownOutlives {
  private readonly facts: Outlives[] = [];
  private readonly forAnyRegion: Arg[] = [];

  /** `wellFormed` are the types whose making sense is the caller's to prove. */
  constructor(env: ParamEnv, wellFormed: Ty[]) {
    for (const each of env.assumptions) {
      if (each.kind !== 'outlives') continue;
      if (each.bound.includes(each.shorter)) this.forAnyRegion.push(each.longer);
      else this.assume(each);
    }
    const types = wellFormed.flatMap((ty) => [ty, normalizeKeepingRegions(ty, env)]);
    for (const each of types.flatMap(wellFormedOutlives)) this.assume(each);
    const assumeOfObjects = (arg: Arg): void => {
      if (arg.kind === 'region' || !(arg.flags & Has.region)) return;
      if (arg.kind === 'dyn' && arg.region !== STATIC) for (const each of objectOutlives(arg)) this.assume(each);
      forEachChild(arg, assumeOfObjects);
    };
    types.forEach(assumeOfObjects);
  }

  assume({ longer, shorter }: Outlives): void {
    for (const component of outlivesComponents(longer)) this.facts.push({ longer: component, shorter });
  }

  /** `longer` is one of a type's outlives components. */
  proves(longer: Arg, shorter: Region): boolean {
    if (longer === ERASED || shorter === ERASED || longer.flags & (Has.error | Has.infer)) return true;
    const reached = new Set<Arg>([longer]);
    if (longer.kind === 'projection' || longer.kind === 'opaque') {
      for (const bound of elaborate(aliasBounds(longer))) {
        if (bound.kind === 'outlives' && bound.longer === longer) reached.add(bound.shorter);
      }
    }
    for (const each of reached) {
      if (each === shorter || (each.kind === 'region' && each.form === 'static') || this.forAnyRegion.includes(each))
        return true;
      for (const fact of this.facts) if (fact.longer === each) reached.add(fact.shorter);
    }
    if (longer.kind !== 'projection' && longer.kind !== 'opaque') return false;
    return childrenOf(longer).every((arg) => outlivesComponents(arg).every((part) => this.proves(part, shorter)));
  }
}

/** Collects constraints from the trait solver and from its user. */
export class RegionCheck implements RegionHooks {
  private readonly constraints: RegionConstraint[] = [];
  private readonly placeholders = new Set<Arg>();
  private variableCount = 0;

  fresh(): Region {
    return mkRegionVar(this.variableCount++);
  }

  placeholder(bound: Region): Region {
    const region = bound.form === 'named' ? mkPlaceholder(bound.name, bound.span) : bound;
    this.placeholders.add(region);
    return region;
  }

  equate(a: Region, b: Region): void {
    this.outlives(a, b, null);
    this.outlives(b, a, null);
  }

  outlives(longer: Arg, shorter: Region, cause: Cause | null): void {
    this.constraints.push({ longer, shorter, cause });
  }

  mark(): number {
    return this.constraints.length;
  }

  rollback(mark: number): void {
    this.constraints.length = mark;
  }

  /** Each variable is taken to be as short as the constraints allow. */
  firstFault(known: KnownOutlives): RegionFault | null {
    const parts = this.constraints.flatMap((each) =>
      outlivesComponents(each.longer).map((culprit) => ({ ...each, culprit })),
    );
    const isVariable = (arg: Arg) => arg.kind === 'region' && arg.form === 'var';
    for (const part of parts) {
      // An alias over variables would need them solved first; saying nothing errs on the side of accepting.
      if (isVariable(part.culprit) || (part.culprit.kind !== 'region' && childrenOf(part.culprit).some(isVariable)))
        continue;
      const reached = new Set([part.shorter]);
      for (const region of reached) {
        if (isVariable(region)) for (const each of parts) if (each.culprit === region) reached.add(each.shorter);
        if (isVariable(region) || known.proves(part.culprit, region)) continue;
        const isHigherRanked = this.placeholders.has(region) || this.placeholders.has(part.culprit);
        return { ...part, shorter: region, isIndirect: region !== part.shorter, isHigherRanked };
      }
    }
    return null;
  }
}
