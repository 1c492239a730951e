// What every parser of one crate shares.
import type { Limits } from '../../contract.ts';
import type { Sink } from '../diagnostics/report.ts';

export interface ParseContext {
  sink: Sink;
  limits: Limits;
  cfgTest: boolean;
}

export interface Session extends ParseContext {
  /** From `#![feature(…)]`. */
  features: Set<string>;
  /** Counted against `limits.macroTokens`. */
  tokensProduced: number;
  /** From `#![recursion_limit]`. */
  recursionLimit: number;
}

/** Where a macro call stands: its expansion is parsed as if it stood there. */
export interface CallSite {
  session: Session;
  macroDepth: number;
  nesting: number;
}

const DEFAULT_RECURSION_LIMIT = 128;

export function createSession(context: ParseContext): Session {
  return { ...context, features: new Set(), tokensProduced: 0, recursionLimit: DEFAULT_RECURSION_LIMIT };
}
