// What the phases report, and the two ways in which one gives up.
import type { Limits } from '../../contract.ts';
import type { Span } from './span.ts';

export interface SpanLabel {
  span: Span;
  message: string;
  /** Underlined like the report's own span, for the few errors in which rustc blames two places. */
  primary?: boolean;
}

export interface Report {
  code?: string;
  message: string;
  span: Span;
  /** Stands under the primary span. */
  label?: string;
  secondary?: SpanLabel[];
  notes?: string[];
  help?: string[];
}

export interface Reported extends Report {
  severity: 'error' | 'warning';
}

export type LintLevel = 'allow' | 'warn' | 'deny' | 'forbid';

/** An `allow`, `warn`, `deny` or `forbid` attribute, and the text that it governs. */
export interface LintScope {
  /** A lint or a group of lints. */
  name: string;
  level: LintLevel;
  span: Span;
  /** Where the level was set, if the reader set it. */
  attribute?: Span;
}

/** Collects one crate's reports. */
export interface Sink {
  readonly reports: readonly Reported[];
  readonly errorCount: number;
  error(report: Report): void;
  /** Reports under the level in force at the report's span. Lints in library text are dropped. */
  lint(name: string, report: Report, defaultLevel?: LintLevel): void;
  /** Whether an attribute, or the defaults of a snippet, turn this lint off there. */
  allows(name: string, span: Span): boolean;
  addLintScope(scope: LintScope): void;
  /** Drops all later reports: part of the program could not be parsed, and they would be about its absence. */
  mute(): void;
  /** Makes errors throw `reason`, until it is null again: the program has asked for rules that the engine lacks. */
  declineErrors(reason: Unsupported | null): void;
}

/** Thrown where the program may well be valid, and this engine cannot tell. `what` is a noun phrase. */
export class Unsupported extends Error {
  readonly span: Span | null;
  constructor(what: string, span: Span | null) {
    super(what);
    this.span = span;
  }
}

export class LimitPassed extends Error {
  readonly limit: keyof Limits;
  readonly span: Span | null;
  constructor(limit: keyof Limits, span: Span | null = null) {
    super(limit);
    this.limit = limit;
    this.span = span;
  }
}
