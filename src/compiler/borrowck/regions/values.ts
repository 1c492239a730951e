// The points that each region holds: those at which a local whose type mentions it, or a shorter region, is live.
import type { LocalId } from '../../mir/mir.ts';
import { childrenOf, someArg } from '../../types/fold.ts';
import { Has, type Arg, type Ty } from '../../types/ty.ts';
import { effectOn } from '../flow/accesses.ts';
import { holds, NO_POINTS, union, type Intervals } from '../flow/intervals.ts';
import { liveForDrop, liveForUse } from '../flow/liveness.ts';
import type { Subject } from '../subject.ts';
import { dropMayUseRegions, usedByDrop } from './drop-check.ts';
import type { RegionGraph } from './graph.ts';
import { declaredBounds, isAlias } from './outlives.ts';
import type { Prover } from './prover.ts';
import { forEachFreeRegion } from './renumber.ts';
import { NO_REGION, STATIC_REGION, type RegionTable } from './table.ts';

/** One reason for a region to be alive: a later use of a local, or its drop. */
export class Holder {
  readonly local: LocalId;
  readonly by: 'use' | 'drop';
  private readonly subject: Subject;
  private known: Intervals | null = null;

  constructor(subject: Subject, local: LocalId, by: 'use' | 'drop') {
    this.subject = subject;
    this.local = local;
    this.by = by;
  }

  get points(): Intervals {
    return (this.known ??= (this.by === 'use' ? liveForUse : liveForDrop)(this.subject, this.local));
  }
}

/** An `impl Trait + 'a` can hold nothing that ends before `'a` does, whatever it captures. */
function forEachLiveRegion(table: RegionTable, arg: Arg, visit: (region: number) => void): void {
  if (
    arg.kind === 'region' ||
    !(arg.flags & Has.opaque) ||
    someArg(arg, (inner) => inner.kind === 'fnPtr' || inner.kind === 'dyn')
  ) {
    return forEachFreeRegion(arg, (region) => visit(table.indexOf(region)));
  }
  const bounds = isAlias(arg) ? declaredBounds(table, arg) : [];
  if (bounds.includes(STATIC_REGION)) return;
  if (bounds.length > 0 && bounds.every((bound) => bound === bounds[0])) visit(bounds[0]);
  else for (const child of childrenOf(arg)) forEachLiveRegion(table, child, visit);
}

/** For each region, the locals that keep it alive. This may add constraints, and so comes before the graph is built. */
export function findHolders(subject: Subject, prover: Prover, localTys: Ty[]): (Holder[] | undefined)[] {
  const { table } = prover;
  const holders: (Holder[] | undefined)[] = [];
  const hold = (arg: Arg, holder: Holder) =>
    forEachLiveRegion(table, arg, (region) => {
      if (region !== NO_REGION && !table.origins[region]) (holders[region] ??= []).push(holder);
    });
  localTys.forEach((ty, local) => {
    if (!(ty.flags & Has.region) || local <= subject.body.argCount) return;
    hold(ty, new Holder(subject, local, 'use'));
    if (!subject.accesses.of(local).some((access) => effectOn(access) === 'drop') || !dropMayUseRegions(ty)) return;
    const { span } = subject.body.locals[local];
    const holder = new Holder(subject, local, 'drop');
    const normalize = (field: Ty) => prover.normalize(field, { category: 'internal', span });
    for (const used of usedByDrop(ty, normalize) ?? []) hold(used, holder);
  });
  return holders;
}

export class RegionValues {
  private readonly graph: RegionGraph;
  private readonly holders: (Holder[] | undefined)[];
  private readonly everywhere: Intervals;
  private readonly table: RegionTable;
  private readonly known: (Intervals | undefined)[];

  constructor(subject: Subject, table: RegionTable, graph: RegionGraph, holders: (Holder[] | undefined)[]) {
    this.table = table;
    this.graph = graph;
    this.holders = holders;
    this.everywhere = [0, subject.points.count - 1];
    this.known = new Array<Intervals | undefined>(graph.components.length);
  }

  outlivesBody(region: number): boolean {
    return this.graph.outlived(region).some((other) => this.table.isFree(other));
  }

  /** The locals that by themselves keep `region` alive at `point`. */
  holdersAt(region: number, point: number): Holder[] {
    return (this.holders[region] ?? []).filter((holder) => holds(holder.points, point));
  }

  /** Only the regions that some borrow depends on are ever worked out. */
  pointsOf(region: number): Intervals {
    if (this.outlivesBody(region)) return this.everywhere;
    const { componentOf, components, outgoing } = this.graph;
    const needed = new Set(this.known[componentOf[region]] ? [] : [componentOf[region]]);
    for (const id of needed) {
      for (const member of components[id]) {
        for (const { shorter } of outgoing[member])
          if (!this.known[componentOf[shorter]]) needed.add(componentOf[shorter]);
      }
    }
    for (const id of [...needed].sort((a, b) => a - b)) {
      let points = NO_POINTS;
      for (const member of components[id]) {
        for (const holder of this.holders[member] ?? []) points = union(points, holder.points);
        for (const { shorter } of outgoing[member])
          points = union(points, this.known[componentOf[shorter]] ?? NO_POINTS);
      }
      this.known[id] = points;
    }
    return this.known[componentOf[region]] ?? NO_POINTS;
  }
}
