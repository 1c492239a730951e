// Looks at the clock every so many calls and loop iterations: for the time limit, and to see that a run is a long one.
import { LimitPassed } from '../../compiler/diagnostics/report.ts';
import { cells, FUEL, machine } from './state.ts';
import { CompileFailure, Restart } from './stops.ts';

const TICKS_PER_POLL = 20_000;
/** Where rustc's `long_running_const_eval` lint stops a constant, doubled since our library makes other calls. */
const MOST_CONST_TICKS = 4_000_000;

let deadline = Infinity;
let ticksBeforeRestart = Infinity;
let constTicks = 0;

/** After `quickTicks`, the run starts again as optimized code. */
export function startClock(until: number, quickTicks: number): void {
  deadline = until;
  ticksBeforeRestart = quickTicks;
  cells[FUEL] = Math.min(TICKS_PER_POLL, quickTicks);
}

export function startConstClock(): void {
  constTicks = 0;
}

export function checkDeadline(): void {
  if (performance.now() > deadline) throw new LimitPassed('timeMs');
}

export function poll(): void {
  cells[FUEL] = TICKS_PER_POLL;
  checkDeadline();
  if (machine.constDepth === 0) {
    if ((ticksBeforeRestart -= TICKS_PER_POLL) <= 0) throw new Restart('optimized');
  } else if ((constTicks += TICKS_PER_POLL) > MOST_CONST_TICKS) {
    throw new CompileFailure({ code: 'long_running_const_eval', message: 'constant evaluation is taking a long time' });
  }
}

/** Charges for work on many bytes at once, so that a loop of big copies sees the clock soon too. */
export function chargeBytes(bytes: number): void {
  cells[FUEL] = Math.max(-1, cells[FUEL] - (bytes >>> 10));
}
