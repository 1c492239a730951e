// The regions of one body, and the constraints between them. A region is an index; 0 is `'static`.
import { LimitPassed } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import { mkRegionVar } from '../../types/make.ts';
import type { Capture } from '../../types/thir.ts';
import type { Predicate, Region, Ty } from '../../types/ty.ts';

export const STATIC_REGION = 0;
/** Stands for an erased region, which is related to nothing. */
export const NO_REGION = -1;

/** Only types that double in size again and again come near this. */
export const MOST_REGIONS = 500_000;

/** A region that the body may not choose. */
export type Origin =
  | { kind: 'static' }
  /** A lifetime parameter of the function or closure, written or elided. */
  | { kind: 'parameter'; region: Region & { form: 'named' } }
  /** The borrow of a closure by one call of it. */
  | { kind: 'environment' }
  /** A region of the body around this closure. */
  | { kind: 'outer'; index: number }
  /** Every lifetime at once, while a `for<'a>` is checked. */
  | { kind: 'placeholder'; blame: Blame };

export type Category =
  | 'return'
  | 'opaque'
  | 'constant'
  | 'static'
  | 'annotation'
  | 'genericArgument'
  | 'coercion'
  | 'argument'
  | 'assignment'
  | 'usage'
  | 'copy'
  | 'upvar'
  | 'bound'
  | 'plain'
  | 'internal';

/** Why a constraint holds. */
export interface Blame {
  category: Category;
  span: Span;
  /** It arose inside a closure that this body makes. */
  fromClosure?: boolean;
  capture?: Capture;
  /** The type that a coercion leads to. */
  target?: Ty;
  /** The bound being proved. */
  predicate?: Predicate;
}

/** `longer` outlives `shorter`. */
export interface Edge {
  longer: number;
  shorter: number;
  blame: Blame;
}

/** A type parameter or alias has to outlive a region, which can be checked only once the region is known. */
export interface TypeTest {
  ty: Ty;
  region: number;
  blame: Blame;
}

export class RegionTable {
  /** Null for a region that is inferred. */
  readonly origins: (Origin | null)[] = [{ kind: 'static' }];
  readonly edges: Edge[] = [];
  readonly typeTests: TypeTest[] = [];
  readonly parent: RegionTable | null;
  /** What the signature and bounds let the body assume. */
  readonly assumedTypes: { ty: Ty; region: number }[] = [];
  private readonly assumed = new Map<number, number[]>();
  private readonly named = new Map<Region, number>();
  private readonly imported = new Map<number, number>();

  constructor(parent: RegionTable | null) {
    this.parent = parent;
  }

  add(origin: Origin | null = null): number {
    if (this.origins.length > MOST_REGIONS) throw new LimitPassed('nesting');
    return this.origins.push(origin) - 1;
  }

  readonly fresh = (): Region => mkRegionVar(this.add());

  addParameter(region: Region): number {
    if (region.form !== 'named') return this.indexOf(region);
    const index = this.add({ kind: 'parameter', region });
    this.named.set(region, index);
    return index;
  }

  /** This closure's name for a region of the body around it. */
  adopt(outer: number): number {
    if (outer <= STATIC_REGION) return outer;
    let index = this.imported.get(outer);
    if (index === undefined) this.imported.set(outer, (index = this.add({ kind: 'outer', index: outer })));
    return index;
  }

  indexOf(region: Region): number {
    if (region.form === 'var') return region.index;
    if (region.form !== 'named') return region.form === 'static' ? STATIC_REGION : NO_REGION;
    return this.named.get(region) ?? (this.parent ? this.adopt(this.parent.indexOf(region)) : NO_REGION);
  }

  require(longer: number, shorter: number, blame: Blame): void {
    if (longer !== shorter && longer !== NO_REGION && shorter !== NO_REGION)
      this.edges.push({ longer, shorter, blame });
  }

  assume(longer: number, shorter: number): void {
    if (longer !== NO_REGION && shorter !== NO_REGION)
      this.assumed.set(longer, [...(this.assumed.get(longer) ?? []), shorter]);
  }

  isAssumed(longer: number, shorter: number): boolean {
    if (longer === shorter || longer === STATIC_REGION) return true;
    const reached = new Set([longer]);
    for (const region of reached) for (const next of this.assumed.get(region) ?? []) reached.add(next);
    return reached.has(shorter) || reached.has(STATIC_REGION);
  }

  /** Whether it lasts beyond the body: `'static`, a parameter, or a region from outside a closure. */
  isFree(region: number): boolean {
    const origin = this.origins[region];
    return origin !== null && origin.kind !== 'placeholder';
  }

  /** Whether this very function or closure declares it. */
  isOwn(region: number): boolean {
    const kind = this.origins[region]?.kind;
    return kind === 'parameter' || kind === 'environment';
  }

  freeRegions(): number[] {
    const found: number[] = [];
    for (let region = 0; region < this.origins.length; region++) if (this.isFree(region)) found.push(region);
    return found;
  }
}
