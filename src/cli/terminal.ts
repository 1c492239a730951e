// Writes to the standard streams, and colours reports for a terminal.
import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { segmentReport, type SegmentKind } from '../common/report-segments.ts';
import type { Diagnostic, Stream } from '../contract.ts';

/** A fault in how the command was called, told without a stack trace. */
export class CommandError extends Error {}

export const errorCode = (error: unknown): unknown =>
  error instanceof Error && 'code' in error ? error.code : undefined;

const BROKEN_PIPE_EXIT_CODE = 141;

/** Blocks until all is written: a run never yields to the event loop, and the two streams must stay in order. */
export function write(stream: Stream, text: string): void {
  let bytes = Buffer.from(text);
  while (bytes.length > 0) {
    try {
      bytes = bytes.subarray(writeSync(stream === 'stdout' ? 1 : 2, bytes));
    } catch (error) {
      if (errorCode(error) === 'EPIPE') process.exit(BROKEN_PIPE_EXIT_CODE);
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export const wantsColour = (): boolean => isatty(2) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';

export function colourReport({ rendered, severity }: Pick<Diagnostic, 'rendered' | 'severity'>): string {
  const alarm = severity === 'error' ? '1;91' : '1;33';
  const styles: Record<SegmentKind, string> = {
    plain: '',
    prose: '',
    severity: alarm,
    primary: alarm,
    headline: '1',
    gutter: '1;94',
    secondary: '1;94',
    advice: '1;96',
  };
  return segmentReport(rendered)
    .flat()
    .map(({ kind, text }) => (styles[kind] && text ? `\x1b[${styles[kind]}m${text}\x1b[0m` : text))
    .join('');
}
