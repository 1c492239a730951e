// Runs a program for its result, and once more for a record of its memory, step by step.
import type { RunOptions } from '../contract.ts';
import type { Trace } from '../runtime/trace/format.ts';
import { record, type Recording } from '../runtime/trace/index.ts';
import { attempt } from './attempt.ts';
import { compile } from './check.ts';
import { run } from './run.ts';

/** A program that has already used up its time is recorded for no longer than this. */
const ENDLESS_RUN_MS = 3000;

const NOTHING: Recording = { steps: [], opening: 0, truncated: false, types: [] };

/** Runs are deterministic, so the recording can stop at its last step while the result still covers the whole program. */
export function trace(text: string, options: RunOptions = {}): Trace {
  const result = run(text, options);
  if (result.outcome === 'compile-error') return { ...result, ...NOTHING };
  const { end, diagnostics } = attempt(text, options, (source) => {
    const program = compile(source);
    const patience = result.limit === 'timeMs' ? performance.now() + ENDLESS_RUN_MS : Infinity;
    const { stdin = '', aliasing = true } = options;
    return program
      ? record(program, { limits: source.limits, deadline: Math.min(source.deadline, patience), stdin, aliasing })
      : NOTHING;
  });
  if ('value' in end) return { ...result, ...end.value };
  return { ...result, ...NOTHING, ...(end.outcome === 'internal-error' && { outcome: end.outcome, diagnostics }) };
}
