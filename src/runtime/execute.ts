// Runs a compiled program: first as code that is quick to generate and, if it goes on, again as optimized code.
import { LimitPassed, Unsupported, type Report } from '../compiler/diagnostics/report.ts';
import { NO_SPAN } from '../compiler/diagnostics/span.ts';
import type { Crate, FnDef } from '../compiler/resolve/defs.ts';
import type { Leak, Limits, Stream } from '../contract.ts';
import { aliasing } from './aliasing/stacked-borrows.ts';
import { PANIC_EXIT_CODE, runEntry } from './entry.ts';
import { findGlobalAllocator } from './global-allocator.ts';
import { instantiateProgram } from './instances/collect.ts';
import { startClock } from './machine/clock.ts';
import { checkedModel, PLAIN, prepareMachine, resetMachine } from './machine/session.ts';
import { currentSite, siteSpan } from './machine/sites.ts';
import { cells, createMode, machine, SITE, type Mode, type Tracing } from './machine/state.ts';
import {
  CompileFailure,
  Deadlock,
  Halt,
  Restart,
  UndefinedBehavior,
  UNWINDING,
  type Finding,
} from './machine/stops.ts';
import { Streams, useStreams } from './machine/streams.ts';
import { findLeaks } from './memory/leaks.ts';

export interface Program {
  crate: Crate;
  entry: { kind: 'main'; def: FnDef } | { kind: 'tests'; defs: FnDef[] };
  usesUnsafe: boolean;
}

export interface ExecuteOptions {
  limits: Limits;
  /** As `performance.now()` counts. */
  deadline: number;
  stdin: string;
  aliasing: boolean;
  write(stream: Stream, text: string): void;
  /** Check memory even in a program with no `unsafe`, which tests the library. */
  forceChecks?: boolean;
  /** Optimize from the start, or never. */
  optimize?: boolean;
  /** Implies checked memory, and no optimizing. */
  tracing?: Tracing;
}

export interface Execution {
  outcome: 'ok' | 'panic' | 'abort' | 'undefined-behavior' | 'compile-error' | 'limit';
  limit?: keyof Limits;
  exitCode?: number;
  report?: Report & { rule?: string };
  leaks: Leak[];
}

/** The calls and loop iterations after which a run is optimized. */
const QUICK_TICKS = 100_000;
/** How many times as long as the optimized run its replay may take. */
const REPLAY_TIME = 30;

export function execute(program: Program, options: ExecuteOptions): Execution {
  const { tracing = null } = options;
  const allocator = findGlobalAllocator(program.crate);
  const started = performance.now();
  let model = program.usesUnsafe || options.forceChecks || tracing ? checkedModel() : PLAIN;
  let optimized = options.optimize ?? false;
  prepareMachine(program.crate);
  for (;;) {
    const mayOptimize = !optimized && !tracing && options.optimize === undefined;
    const streams = new Streams({
      stdin: options.stdin,
      outputBytes: options.limits.outputBytes,
      write: options.write,
    });
    if (!mayOptimize) streams.release();
    useStreams(streams);
    resetMachine(options.limits.heapBytes, model, options.aliasing);
    startClock(options.deadline, mayOptimize ? QUICK_TICKS : Infinity);
    aliasing.keepsJournal = !optimized;
    const plansTags = optimized && model.checked && options.aliasing && !allocator && !maySetPanicHook(program);
    try {
      const execution = runOnce(program, createMode(model, { optimized, plansTags, tracing, allocator }));
      // A program that rustc would not have built has printed nothing.
      if (execution.outcome !== 'compile-error') streams.release();
      const wasRestarted = optimized && options.optimize === undefined;
      if (execution.outcome !== 'undefined-behavior' || !wasRestarted) return execution;
      const now = performance.now();
      return (
        replay(program, { ...options, deadline: Math.min(options.deadline, now + (now - started) * REPLAY_TIME) }) ??
        execution
      );
    } catch (error) {
      if (error instanceof Restart && streams.isHeld && (error.needs === 'optimized' || !model.checked)) {
        if (error.needs === 'optimized') optimized = true;
        else model = checkedModel();
        continue;
      }
      streams.release();
      throw located(error);
    } finally {
      machine.mode = null;
    }
  }
}

function maySetPanicHook({ entry }: Program): boolean {
  return (entry.kind === 'main' ? [entry.def] : entry.defs).some(({ span }) =>
    /(?:set|update)_hook/.test(span.file.text),
  );
}

/** Optimized code knows less of a fault's story, so the run is repeated in silence without it. */
function replay(program: Program, options: ExecuteOptions): Execution | null {
  try {
    const execution = execute(program, { ...options, optimize: false, write() {} });
    return execution.outcome === 'undefined-behavior' ? execution : null;
  } catch (error) {
    if (error instanceof LimitPassed) return null;
    throw error;
  }
}

/** Says where the reader's code was, if the error does not. */
function located(error: unknown): unknown {
  const span = siteSpan(currentSite());
  if (error instanceof Restart) return new Unsupported('a made-up 64-bit address this late in a run', span);
  if (error instanceof Unsupported && error.span?.file.isLibrary !== false) return new Unsupported(error.message, span);
  return error instanceof LimitPassed && !error.span ? new LimitPassed(error.limit, span) : error;
}

function reportOf(finding: Finding): Execution['report'] {
  return { ...finding, span: finding.span ?? siteSpan(currentSite()) ?? NO_SPAN };
}

function runOnce(program: Program, mode: Mode): Execution {
  machine.mode = mode;
  cells[SITE] = 0;
  try {
    instantiateProgram(program, mode);
    const { exitCode, panicked } = runEntry(program.entry, mode);
    return { outcome: panicked ? 'panic' : 'ok', exitCode: exitCode & 255, leaks: findLeaks(mode.host) };
  } catch (error) {
    if (error === UNWINDING) return { outcome: 'panic', exitCode: PANIC_EXIT_CODE, leaks: [] };
    if (error instanceof Halt) {
      return error.exitCode === null
        ? { outcome: 'abort', leaks: [] }
        : { outcome: 'ok', exitCode: error.exitCode & 255, leaks: [] };
    }
    if (error instanceof UndefinedBehavior)
      return { outcome: 'undefined-behavior', report: reportOf(error.finding), leaks: [] };
    if (error instanceof Deadlock)
      return { outcome: 'limit', limit: 'timeMs', report: reportOf({ message: error.message }), leaks: [] };
    if (!(error instanceof CompileFailure)) throw error;
    return { outcome: 'compile-error', ...(error.finding && { report: reportOf(error.finding) }), leaks: [] };
  }
}
