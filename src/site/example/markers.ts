// The spans of a result that the code and the editor mark.
import type { CheckResult, Range, RunResult } from '../../contract.ts';

export interface Marker extends Range {
  /** `related` is another part of the story: where the value moved, where the memory was freed. */
  kind: 'error' | 'warning' | 'related';
  message: string;
  code?: string;
}

const rangeOf = ({ line, column, endLine, endColumn }: Range): Range => ({ line, column, endLine, endColumn });

export function markersOf({ outcome, diagnostics }: RunResult | CheckResult): Marker[] {
  // What the engine lacks is not the reader's error.
  const atFault = outcome === 'compile-error' || outcome === 'undefined-behavior';
  return diagnostics.flatMap((diagnostic) => {
    const { labels, help, code, severity, message } = diagnostic;
    const primary = labels.filter((label) => label.primary && label.message).map((label) => label.message);
    const main: Marker = {
      ...rangeOf(diagnostic),
      kind: severity === 'error' && atFault ? 'error' : 'warning',
      message: [message, ...primary, ...help.map((text) => `help: ${text}`)].join('\n'),
      code,
    };
    const related = labels.filter((label) => !label.primary && label.message);
    return [main, ...related.map((label): Marker => ({ ...rangeOf(label), kind: 'related', message: label.message }))];
  });
}

/** The gravest kind of marker that starts on each line. */
export function markedLines(markers: Marker[]): Map<number, Marker['kind']> {
  const kinds = ['related', 'warning', 'error'] as const;
  return new Map(
    kinds.flatMap((kind) => markers.filter((marker) => marker.kind === kind).map(({ line }) => [line, kind])),
  );
}

export const explanationOf = (code: string | undefined): string | undefined =>
  code && /^E\d{4}$/.test(code) ? `https://doc.rust-lang.org/error_codes/${code}.html` : undefined;
