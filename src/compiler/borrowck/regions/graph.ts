// The constraints as a graph. A region holds every point, and every free region, that it can reach.
import type { Edge, RegionTable } from './table.ts';

const NO_REGIONS: readonly number[] = [];

export class RegionGraph {
  readonly outgoing: Edge[][];
  /** Regions that outlive each other are equal, and share a component. A component comes after all that it reaches. */
  readonly componentOf: Int32Array;
  readonly components: number[][] = [];
  private readonly fixedReached: (readonly number[])[] = [];

  constructor(table: RegionTable) {
    this.outgoing = table.origins.map(() => []);
    for (const edge of table.edges) this.outgoing[edge.longer].push(edge);
    this.componentOf = new Int32Array(table.origins.length).fill(-1);
    this.findComponents();
    for (const [id, members] of this.components.entries()) {
      let reached = NO_REGIONS;
      for (const region of members) {
        if (table.origins[region]) reached = merge(reached, [region]);
        for (const { shorter } of this.outgoing[region]) {
          if (this.componentOf[shorter] !== id) reached = merge(reached, this.fixedReached[this.componentOf[shorter]]);
        }
      }
      this.fixedReached.push(reached);
    }
  }

  /** The free regions and placeholders that `region` has to outlive, in order; itself too, if it is one. */
  outlived(region: number): readonly number[] {
    return this.fixedReached[this.componentOf[region]];
  }

  /** The shortest chain of constraints from `start` to a region that passes the test. */
  pathTo(start: number, isGoal: (region: number) => boolean): { goal: number; path: Edge[] } | null {
    const arrivals = new Map<number, Edge | null>([[start, null]]);
    for (const goal of arrivals.keys()) {
      if (isGoal(goal)) {
        const path: Edge[] = [];
        for (let edge = arrivals.get(goal); edge; edge = arrivals.get(edge.longer)) path.push(edge);
        return { goal, path: path.reverse() };
      }
      for (const edge of this.outgoing[goal]) if (!arrivals.has(edge.shorter)) arrivals.set(edge.shorter, edge);
    }
    return null;
  }

  /** Tarjan's algorithm, without recursion: chains of constraints are as long as the body. */
  private findComponents(): void {
    const { outgoing, componentOf } = this;
    const order = new Int32Array(outgoing.length);
    const lowest = new Int32Array(outgoing.length);
    const nextEdge = new Int32Array(outgoing.length);
    const open: number[] = [];
    const trail: number[] = [];
    let visited = 0;
    const enter = (region: number): void => {
      order[region] = lowest[region] = ++visited;
      open.push(region);
      trail.push(region);
    };
    for (let root = 0; root < outgoing.length; root++) {
      if (order[root] === 0) enter(root);
      while (trail.length > 0) {
        const region = trail[trail.length - 1];
        if (nextEdge[region] < outgoing[region].length) {
          const { shorter } = outgoing[region][nextEdge[region]++];
          if (order[shorter] === 0) enter(shorter);
          else if (componentOf[shorter] < 0) lowest[region] = Math.min(lowest[region], order[shorter]);
          continue;
        }
        trail.pop();
        if (lowest[region] === order[region]) {
          const members = open.splice(open.lastIndexOf(region));
          for (const member of members) componentOf[member] = this.components.length;
          this.components.push(members);
        } else {
          const caller = trail[trail.length - 1];
          lowest[caller] = Math.min(lowest[caller], lowest[region]);
        }
      }
    }
  }
}

function merge(a: readonly number[], b: readonly number[]): readonly number[] {
  if (a.length === 0 || a === b) return b;
  const added = b.filter((region) => !a.includes(region));
  return added.length === 0 ? a : [...a, ...added].sort((x, y) => x - y);
}
