// Finds ways for arrows between the cards, along a grid: short, with few bends, and beside earlier ones, not on them.
import { GRID, type Box, type Point, type Size } from './metrics.ts';

/** Right, down, left, up. */
export type Direction = 0 | 1 | 2 | 3;

export const STEPS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];

/** A point on a card's edge, and the way that an arrow goes through it. */
export interface Gate extends Point {
  direction: Direction;
  /** Added to the cost of a way that ends here. */
  toll: number;
}

const COST = { bend: 5, crossing: 4, sharing: 12, besideCard: 3, besideArrow: 0.4 };
const [CARD, BESIDE_CARD, ACROSS, DOWN] = [1, 2, 4, 8];

export class Maze {
  readonly #columns: number;
  readonly #rows: number;
  readonly #cells: Uint8Array;

  constructor({ width, height }: Size, obstacles: Box[]) {
    this.#columns = Math.floor(width / GRID);
    this.#rows = Math.floor(height / GRID);
    this.#cells = new Uint8Array(this.#columns * this.#rows);
    for (const box of obstacles) {
      this.#mark(box, GRID, BESIDE_CARD);
      this.#mark(box, 0, CARD);
    }
  }

  isFree(point: Point): boolean {
    const cell = this.#cellAt(point);
    return cell >= 0 && !(this.#cells[cell] & CARD);
  }

  /** Notes an arrow that was drawn without the maze's help. */
  occupy(points: Point[]): void {
    points.slice(1).forEach((point, i) => {
      const cell = this.#cellAt(point);
      if (cell >= 0)
        this.#cells[cell] |= Math.abs(point.x - points[i].x) > Math.abs(point.y - points[i].y) ? ACROSS : DOWN;
    });
  }

  /** The corners of the cheapest way from `start` to one of `ends`, or null if all are walled in. */
  route(start: Gate, ends: Gate[]): { points: Point[]; end: Gate } | null {
    const outside = (gate: Gate, sign: number): number => {
      const { x, y } = STEPS[gate.direction];
      return this.#cellAt({ x: gate.x + (sign * x * GRID) / 2, y: gate.y + (sign * y * GRID) / 2 });
    };
    // A state is a cell and the direction in which it was entered.
    const goals = new Map(ends.map((end) => [outside(end, -1) * 4 + end.direction, end]));
    const first = outside(start, 1) * 4 + start.direction;
    const costs = new Map([[first, 0]]);
    const cameFrom = new Map<number, number>();
    const estimate = (cell: number): number => {
      const { x, y } = this.#middleOf(cell);
      return Math.min(...ends.map((end) => (Math.abs(end.x - x) + Math.abs(end.y - y)) / GRID - 0.5));
    };
    // Costs are small, so a list of buckets by whole cost serves as the priority queue.
    const buckets: number[][] = [[first]];
    for (let level = 0; level < buckets.length; level++) {
      for (let state = buckets[level]?.pop(); state !== undefined; state = buckets[level].pop()) {
        const end = goals.get(state);
        if (end) return { points: this.#retrace(state, cameFrom, start, end), end };
        for (const turn of [0, 1, 3]) {
          const direction = ((state & 3) + turn) & 3;
          const cell = this.#neighbour(state >> 2, direction);
          if (cell < 0 || this.#cells[cell] & CARD) continue;
          const next = cell * 4 + direction;
          const cost =
            (costs.get(state) ?? 0) + this.#costOf(cell, direction, turn !== 0) + (goals.get(next)?.toll ?? 0);
          if (cost >= (costs.get(next) ?? Infinity)) continue;
          costs.set(next, cost);
          cameFrom.set(next, state);
          (buckets[Math.max(level, Math.floor(cost + estimate(cell)))] ??= []).push(next);
        }
      }
    }
    return null;
  }

  #costOf(cell: number, direction: number, isBend: boolean): number {
    const flags = this.#cells[cell];
    const [along, athwart] = direction % 2 === 0 ? [ACROSS, DOWN] : [DOWN, ACROSS];
    const sides = [1, 3].map((turn) => this.#neighbour(cell, (direction + turn) & 3));
    return (
      1 +
      (isBend ? COST.bend : 0) +
      (flags & along ? COST.sharing : 0) +
      (flags & athwart ? COST.crossing : 0) +
      (flags & BESIDE_CARD ? COST.besideCard : 0) +
      (sides.some((side) => side >= 0 && this.#cells[side] & along) ? COST.besideArrow : 0)
    );
  }

  #retrace(last: number, cameFrom: Map<number, number>, start: Gate, end: Gate): Point[] {
    const corners: Point[] = [end];
    for (
      let state = last, before = cameFrom.get(state);
      before !== undefined;
      state = before, before = cameFrom.get(state)
    ) {
      this.#cells[state >> 2] |= state % 2 === 0 ? ACROSS : DOWN;
      if ((before & 3) !== (state & 3)) corners.push(this.#middleOf(before >> 2));
    }
    return [start, ...corners.reverse()];
  }

  #mark({ x, y, width, height }: Box, margin: number, flag: number): void {
    for (let top = y - margin; top < y + height + margin; top += GRID) {
      for (let left = x - margin; left < x + width + margin; left += GRID) {
        const cell = this.#cellAt({ x: left, y: top });
        if (cell >= 0) this.#cells[cell] |= flag;
      }
    }
  }

  #cellAt({ x, y }: Point): number {
    const [column, row] = [Math.floor(x / GRID), Math.floor(y / GRID)];
    return column < 0 || row < 0 || column >= this.#columns || row >= this.#rows ? -1 : row * this.#columns + column;
  }

  #middleOf(cell: number): Point {
    return { x: ((cell % this.#columns) + 0.5) * GRID, y: (Math.floor(cell / this.#columns) + 0.5) * GRID };
  }

  #neighbour(cell: number, direction: number): number {
    const { x, y } = this.#middleOf(cell);
    return this.#cellAt({ x: x + STEPS[direction].x * GRID, y: y + STEPS[direction].y * GRID });
  }
}
