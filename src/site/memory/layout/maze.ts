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

const COST = { bend: 5, crossing: 4, sharing: 12, besideCard: 3, besideArrow: 0.25 };
/** Overrating the distance left finds a good way far sooner than the best one. */
const HASTE = 1.25;
const TURNS = [0, 1, 3];
const [CARD, BESIDE_CARD, ACROSS, DOWN] = [1, 2, 4, 8];

export class Maze {
  readonly #columns: number;
  readonly #rows: number;
  readonly #cells: Uint8Array;
  /** For the search in progress, by state. */
  readonly #costs: Float64Array;
  readonly #cameFrom: Int32Array;

  constructor({ width, height }: Size, obstacles: Box[]) {
    this.#columns = Math.floor(width / GRID);
    this.#rows = Math.floor(height / GRID);
    this.#cells = new Uint8Array(this.#columns * this.#rows);
    this.#costs = new Float64Array(this.#cells.length * 4);
    this.#cameFrom = new Int32Array(this.#cells.length * 4);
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

  /** The corners of a cheap way from `start` to one of `ends`, or null if all are walled in. */
  route(start: Gate, ends: Gate[]): { points: Point[]; end: Gate } | null {
    const outside = (gate: Gate, sign: number): number => {
      const { x, y } = STEPS[gate.direction];
      return this.#cellAt({ x: gate.x + (sign * x * GRID) / 2, y: gate.y + (sign * y * GRID) / 2 });
    };
    // A state is a cell and the direction in which it was entered.
    const goals = new Map(ends.map((end) => [outside(end, -1) * 4 + end.direction, end]));
    const first = outside(start, 1) * 4 + start.direction;
    const costs = this.#costs.fill(Infinity);
    costs[first] = 0;
    this.#cameFrom[first] = -1;
    const goalCells = [...goals.keys()].map((state) => state >> 2);
    // Costs are small, so a list of buckets by whole cost serves as the priority queue.
    const buckets: number[][] = [[first]];
    for (let level = 0; level < buckets.length; level++) {
      for (let state = buckets[level]?.pop(); state !== undefined; state = buckets[level].pop()) {
        const end = goals.get(state);
        if (end) return { points: this.#retrace(state, start, end), end };
        for (const turn of TURNS) {
          const direction = ((state & 3) + turn) & 3;
          const cell = this.#neighbour(state >> 2, direction);
          if (cell < 0 || this.#cells[cell] & CARD) continue;
          const next = cell * 4 + direction;
          const cost = costs[state] + this.#costOf(cell, direction, turn !== 0) + (goals.get(next)?.toll ?? 0);
          if (cost >= costs[next]) continue;
          costs[next] = cost;
          this.#cameFrom[next] = state;
          (buckets[Math.max(level, Math.floor(cost + HASTE * this.#distance(cell, goalCells)))] ??= []).push(next);
        }
      }
    }
    return null;
  }

  #distance(cell: number, goals: number[]): number {
    const columns = this.#columns;
    let least = Infinity;
    for (const goal of goals) {
      const down = Math.abs(Math.floor(goal / columns) - Math.floor(cell / columns));
      least = Math.min(least, down + Math.abs((goal % columns) - (cell % columns)));
    }
    return least;
  }

  #costOf(cell: number, direction: number, isBend: boolean): number {
    const cells = this.#cells;
    const along = direction % 2 === 0 ? ACROSS : DOWN;
    const beside =
      cells[this.#neighbour(cell, (direction + 1) & 3)] | cells[this.#neighbour(cell, (direction + 3) & 3)];
    return (
      1 +
      (isBend ? COST.bend : 0) +
      (cells[cell] & along ? COST.sharing : 0) +
      (cells[cell] & (along ^ (ACROSS | DOWN)) ? COST.crossing : 0) +
      (cells[cell] & BESIDE_CARD ? COST.besideCard : 0) +
      (beside & along ? COST.besideArrow : 0)
    );
  }

  #retrace(last: number, start: Gate, end: Gate): Point[] {
    const corners: Point[] = [end];
    for (let state = last; this.#cameFrom[state] >= 0; state = this.#cameFrom[state]) {
      const before = this.#cameFrom[state];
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

  /** Negative off the edge. */
  #neighbour(cell: number, direction: number): number {
    const { x, y } = STEPS[direction];
    const column = (cell % this.#columns) + x;
    const next = cell + x + y * this.#columns;
    return column < 0 || column >= this.#columns || next >= this.#cells.length ? -1 : next;
  }
}
