// Looks at the clock every so many calls and loop iterations: for the time limit, and to see that a run is a long one.
import { LimitPassed } from '../../compiler/diagnostics/report.ts';
import { cells, FUEL, machine } from './state.ts';
import { Restart } from './stops.ts';

const TICKS_PER_POLL = 20_000;

let deadline = Infinity;
let ticksBeforeRestart = Infinity;

/** After `quickTicks`, the run starts again as optimized code. */
export function startClock(until: number, quickTicks: number): void {
  deadline = until;
  ticksBeforeRestart = quickTicks;
  cells[FUEL] = Math.min(TICKS_PER_POLL, quickTicks);
}

export function checkDeadline(): void {
  if (performance.now() > deadline) throw new LimitPassed('timeMs');
}

/** While a constant is evaluated there is no fuel, so that every call and iteration comes here and is counted. */
export function poll(): void {
  if (machine.constant) return machine.constant.tick();
  cells[FUEL] = TICKS_PER_POLL;
  checkDeadline();
  if ((ticksBeforeRestart -= TICKS_PER_POLL) <= 0) throw new Restart('optimized');
}

/** Charges for work on many bytes at once, so that a loop of big copies sees the clock soon too. */
export function chargeBytes(bytes: number): void {
  cells[FUEL] = Math.max(-1, cells[FUEL] - (bytes >>> 10));
}
