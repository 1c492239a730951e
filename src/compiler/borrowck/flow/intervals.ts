// Sets of points, as sorted runs. Most values and borrows are alive over a few unbroken stretches of a body.
import { tick } from '../../diagnostics/deadline.ts';

/** The first and last point of each run, in order; runs neither overlap nor touch. */
export type Intervals = readonly number[];

export const NO_POINTS: Intervals = [];

function append(runs: number[], first: number, last: number): void {
  tick();
  const end = runs.length - 1;
  if (end > 0 && first <= runs[end] + 1) runs[end] = Math.max(runs[end], last);
  else runs.push(first, last);
}

/** More than any body has points, and small enough for two points to share a number. */
const POINT_RANGE = 2 ** 26;

/** Gathers runs in any order. */
export class RunCollector {
  private readonly packed: number[] = [];

  add(first: number, last: number): void {
    this.packed.push(first * POINT_RANGE + last);
  }

  finish(): Intervals {
    const runs: number[] = [];
    for (const run of this.packed.length > 1 ? Float64Array.from(this.packed).sort() : this.packed) {
      const first = Math.floor(run / POINT_RANGE) | 0;
      append(runs, first, (run - first * POINT_RANGE) | 0);
    }
    return runs;
  }
}

export function intersection(a: Intervals, b: Intervals): Intervals {
  const runs: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const [first, last] = [Math.max(a[i], b[j]), Math.min(a[i + 1], b[j + 1])];
    if (first <= last) runs.push(first, last);
    if (a[i + 1] === last) i += 2;
    else j += 2;
  }
  return runs;
}

export function union(a: Intervals, b: Intervals): Intervals {
  if (a.length === 0 || a === b) return b;
  if (b.length === 0) return a;
  const runs: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    if (j >= b.length || (i < a.length && a[i] <= b[j])) append(runs, a[i++], a[i++]);
    else append(runs, b[j++], b[j++]);
  }
  return runs;
}

/** The last point of the run that holds `point`, or -1. */
export function runEnd(runs: Intervals, point: number): number {
  let low = 0;
  let high = runs.length >> 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (runs[2 * middle + 1] < point) low = middle + 1;
    else high = middle;
  }
  return 2 * low < runs.length && runs[2 * low] <= point ? runs[2 * low + 1] : -1;
}

export function holds(runs: Intervals, point: number): boolean {
  return runEnd(runs, point) >= 0;
}
