// Runs a program for its result, and once more for a record of its memory, step by step.
import type { RunOptions } from '../contract.ts';
import { MOST_CALLBACKS, MOST_STEPS, type Trace } from '../runtime/trace/format.ts';
import { record, type Recording } from '../runtime/trace/index.ts';
import { attempt } from './attempt.ts';
import { compile } from './check.ts';
import { run } from './run.ts';

/** A program that has already used up its time is recorded for no longer than this. */
const ENDLESS_RUN_MS = 3000;

const NOTHING = { steps: [], opening: 0, truncated: false, types: [] };

function attemptRecording(text: string, options: RunOptions, isEndless: boolean, mostCallbacks: number) {
  return attempt(text, options, (source): Recording => {
    const program = compile(source);
    if (!program) return { ...NOTHING, callsPassedOver: 0 };
    const deadline = Math.min(source.deadline, isEndless ? performance.now() + ENDLESS_RUN_MS : Infinity);
    const { stdin = '', aliasing = true } = options;
    return record(program, { limits: source.limits, deadline, stdin, aliasing }, mostCallbacks);
  });
}

/** A call takes two steps at least. */
const mayFitWhole = ({ steps, truncated, callsPassedOver }: Recording): boolean =>
  !truncated && callsPassedOver > 0 && steps.length + 2 * callsPassedOver <= MOST_STEPS;

/** Runs are deterministic, so the recording can stop at its last step while the result still covers the whole program. */
export function trace(text: string, options: RunOptions = {}): Trace {
  const result = run(text, options);
  if (result.outcome === 'compile-error') return { ...result, ...NOTHING };
  const isEndless = result.limit === 'timeMs';
  const { end, diagnostics } = attemptRecording(text, options, isEndless, MOST_CALLBACKS);
  if (!('value' in end))
    return { ...result, ...NOTHING, ...(end.outcome === 'internal-error' && { outcome: end.outcome, diagnostics }) };
  const whole = mayFitWhole(end.value) ? attemptRecording(text, options, isEndless, Infinity).end : end;
  const { steps, opening, truncated, types } = 'value' in whole && !whole.value.truncated ? whole.value : end.value;
  return { ...result, steps, opening, truncated, types };
}
