// The time limit, while a program is compiled. Each phase ticks in the step that its loops and recursions all take.
import { LimitPassed } from './report.ts';

const TICKS_BETWEEN_LOOKS = 1 << 12;
/** An interruption costs the work on the library, so under a shorter limit no run would get past doing it again. */
const SHORTEST_WAIT_MS = 1000;

let ticks = 0;
let deadline = Infinity;

/** Ends compiling wherever it is. Errors that were found by then stand; with none, the outcome is the time limit. */
export class Interruption extends LimitPassed {
  constructor() {
    super('timeMs');
  }
}

/** As `performance.now()` counts. */
export function setDeadline(time: number): void {
  deadline = Math.max(time, performance.now() + SHORTEST_WAIT_MS);
}

/** `weight` is roughly the work done, in microseconds. */
export function tick(weight = 1): void {
  if ((ticks += weight) < TICKS_BETWEEN_LOOKS) return;
  ticks = 0;
  if (performance.now() > deadline) throw new Interruption();
}
