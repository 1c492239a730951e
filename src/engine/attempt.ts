// One use of the engine on one source text. Whatever happens inside becomes an outcome; nothing is thrown.
import { readerFile, type Source } from '../compiler/compile.ts';
import { Interruption, setDeadline } from '../compiler/diagnostics/deadline.ts';
import { toDiagnostic } from '../compiler/diagnostics/render.ts';
import { LimitPassed, type Report, Unsupported } from '../compiler/diagnostics/report.ts';
import { createSink } from '../compiler/diagnostics/sink.ts';
import { NO_SPAN, readerSpan, type Span } from '../compiler/diagnostics/span.ts';
import { libraryCrate } from '../compiler/resolve/index.ts';
import type { CheckOptions, CheckResult, Diagnostic, Edition, Limits } from '../contract.ts';
import { forgetProgram } from '../runtime/index.ts';
import { discardLibrary, ensureLibrary, libraryFaults } from './library.ts';
import { describeLimit, withDefaults } from './limits.ts';

const EDITIONS: readonly Edition[] = ['2015', '2018', '2021', '2024'];

/** Why an attempt ended before its work was done. */
export interface Stop {
  outcome: Exclude<CheckResult['outcome'], 'ok'>;
  limit?: keyof Limits;
}

export interface Attempt<Value> {
  end: { value: Value } | Stop;
  diagnostics: Diagnostic[];
}

export function attempt<Value>(text: string, options: CheckOptions, work: (source: Source) => Value): Attempt<Value> {
  const edition = EDITIONS.find((each) => each === String(options.edition ?? '2024'));
  const limits = withDefaults(options.limits);
  const fits = text.length * 3 <= limits.sourceBytes || new TextEncoder().encode(text).length <= limits.sourceBytes;
  const file = readerFile(fits ? text : '', edition ?? '2024');
  const source: Source = {
    file,
    sink: createSink(),
    limits,
    allowUnused: options.allowUnused,
    deadline: performance.now() + limits.timeMs,
  };
  let end: Attempt<Value>['end'];
  let libraryErrors = Infinity;
  try {
    if (!edition)
      throw new Unsupported(`the edition \`${String(options.edition)}\` (there are ${EDITIONS.join(', ')})`, null);
    if (!fits) throw new LimitPassed('sourceBytes');
    ensureLibrary();
    libraryErrors = libraryCrate().sink.errorCount;
    setDeadline(source.deadline);
    end = { value: work(source) };
    if (libraryCrate().sink.errorCount > libraryErrors) throw new Error('the library does not compile');
  } catch (error) {
    const faults =
      libraryErrors < Infinity && libraryCrate().sink.errorCount > libraryErrors ? libraryFaults().slice(-3) : [];
    end = stopFor(error, source, faults);
    if (!isOrderly(error)) discardLibrary();
  } finally {
    setDeadline(Infinity);
    forgetProgram();
  }
  return { end, diagnostics: source.sink.reports.map((reported) => toDiagnostic(reported, file)) };
}

/** Any other error can come from anywhere, and so may leave work on the library half done. */
const isOrderly = (error: unknown) =>
  error instanceof Unsupported || (error instanceof LimitPassed && !(error instanceof Interruption));

const isStackOverflow = (error: unknown) =>
  error instanceof Error &&
  (error.name === 'InternalError' || /call stack size|too much recursion/i.test(error.message));

function stopFor(error: unknown, { sink, limits }: Source, libraryErrors: string[]): Stop {
  sink.declineErrors(null);
  // An error that was already found stands, whatever could not be done with the rest.
  if (sink.errorCount && !libraryErrors.length) return { outcome: 'compile-error' };
  const report = (span: Span | null, details: Omit<Report, 'span'>) =>
    sink.error({ ...details, span: (span && readerSpan(span)) ?? NO_SPAN });
  if (error instanceof Unsupported) {
    const message = `Unboxed does not support ${error.message}; the program is probably fine`;
    report(error.span, { message });
    return { outcome: 'unsupported' };
  }
  if (error instanceof LimitPassed) {
    report(error.span, { message: describeLimit(error.limit, limits) });
    return { outcome: 'limit', limit: error.limit };
  }
  if (isStackOverflow(error)) {
    report(null, { message: 'the program nests deeper than this engine can follow (the nesting limit)' });
    return { outcome: 'limit', limit: 'nesting' };
  }
  const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
  report(null, {
    message: 'Unboxed has a bug, and cannot tell what this program does',
    notes: [...libraryErrors, trace],
  });
  return { outcome: 'internal-error' };
}
