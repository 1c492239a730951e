// Runs a program under the recorder. docs/memory-view.md describes how.
import { LimitPassed, Unsupported } from '../../compiler/diagnostics/report.ts';
import { readerSpan } from '../../compiler/diagnostics/span.ts';
import { tracedMir } from '../../compiler/mir/index.ts';
import { listenToHeap } from '../checks/index.ts';
import { execute, type ExecuteOptions, type Execution, type Program } from '../execute.ts';
import { currentSite, siteSpan } from '../machine/sites.ts';
import type { Tracing } from '../machine/state.ts';
import type { Trace } from './format.ts';
import { observe } from './observer.ts';
import { Recorder, TraceIsFull } from './recorder.ts';

export type Recording = Pick<Trace, 'steps' | 'opening' | 'truncated' | 'types'> & { callsPassedOver: number };

let active: Recorder | null = null;

/** The library's code outlives a run and keeps the mode that it was made under, so all traces share this. */
const TRACING: Tracing = { mirOf: tracedMir, observe: (lowering) => active && observe(active, lowering) };

/** Steps over what one call into the library calls back, after `mostCallbacks` such calls. */
export function record(program: Program, options: Omit<ExecuteOptions, 'write'>, mostCallbacks: number): Recording {
  const recorder = (active = new Recorder(mostCallbacks));
  let truncated = false;
  let endedInPanic = false;
  listenToHeap(recorder.heap);
  try {
    endedInPanic = runToLastStep(recorder, program, options) === 'panic';
  } catch (error) {
    if (!(error instanceof TraceIsFull || error instanceof LimitPassed)) throw error;
    truncated = true;
  } finally {
    listenToHeap(null);
    active = null;
  }
  const { steps, catalog, callsPassedOver } = recorder;
  const fault = steps.findLastIndex(({ kind }) => kind === 'fault' || (endedInPanic && kind === 'panic'));
  return {
    steps,
    opening: fault >= 0 ? fault : recorder.mostTelling(),
    truncated,
    types: catalog.types,
    callsPassedOver,
  };
}

function runToLastStep(
  recorder: Recorder,
  program: Program,
  options: Omit<ExecuteOptions, 'write'>,
): Execution['outcome'] | null {
  const fault = (caption: string, span = siteSpan(currentSite())): void =>
    recorder.record('fault', span, `${caption}.`);
  try {
    const { outcome, report, leaks } = execute(program, {
      ...options,
      write: (stream, text) => recorder.wrote(stream, text),
      tracing: TRACING,
    });
    if (outcome === 'compile-error') recorder.steps.length = 0;
    else if (report)
      fault(
        `Undefined behaviour. ${report.message[0].toUpperCase()}${report.message.slice(1)}`,
        readerSpan(report.span),
      );
    else if (outcome === 'abort') fault('The program aborted');
    else recorder.recordEnd(leaks, outcome === 'panic');
    return outcome;
  } catch (error) {
    if (error instanceof Unsupported) fault(`Unboxed does not support ${error.message}`);
    else if (error instanceof LimitPassed && error.limit !== 'timeMs')
      fault('The program passed one of the limits of a run');
    else throw error;
    return null;
  }
}
