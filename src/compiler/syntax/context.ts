// What every parser of one crate shares.
import type { Limits } from '../../contract.ts';
import type { LintLevel, Report, Sink } from '../diagnostics/report.ts';

export interface ParseContext {
  sink: Sink;
  limits: Limits;
  cfgTest: boolean;
}

export interface Session extends ParseContext {
  isLibrary: boolean;
  /** From `#![feature(…)]`. */
  features: Set<string>;
  /** From each `use … as alias`: the name that it stands for. Derives are found by name, before imports are resolved. */
  aliases: Map<string, string>;
  /** Counted against `limits.macroTokens`. */
  tokensProduced: number;
  /** From `#![recursion_limit]`. */
  recursionLimit: number;
  /** Once a macro has recursed without end, no other is expanded. */
  recursionLimitReached: boolean;
  /** Held back until the attributes around them have been read. */
  lints: { name: string; report: Report; defaultLevel?: LintLevel }[];
}

/** Where a macro call stands: its expansion is parsed as if it stood there. */
export interface CallSite {
  session: Session;
  macroDepth: number;
  nesting: number;
}

const DEFAULT_RECURSION_LIMIT = 128;

export function createSession(context: ParseContext, isLibrary: boolean): Session {
  return {
    ...context,
    isLibrary,
    features: new Set(),
    aliases: new Map(),
    tokensProduced: 0,
    lints: [],
    recursionLimitReached: false,
    recursionLimit: DEFAULT_RECURSION_LIMIT,
  };
}

export function flushLints(session: Session): void {
  for (const { name, report, defaultLevel } of session.lints.splice(0)) session.sink.lint(name, report, defaultLevel);
}
