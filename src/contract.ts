// The library's public types. Lines and columns count from 1 in the text that the reader wrote.

export type Edition = '2015' | '2018' | '2021' | '2024';

export type Stream = 'stdout' | 'stderr';

export interface Limits {
  sourceBytes: number;
  /** How deep brackets, expressions, types and patterns may nest. */
  nesting: number;
  macroDepth: number;
  /** Tokens produced by all of a program's macro calls together. */
  macroTokens: number;
  /** How deep the type arguments of one generic instantiation may nest. */
  instantiationDepth: number;
  /** Functions instantiated for one program. */
  instantiations: number;
  heapBytes: number;
  outputBytes: number;
  timeMs: number;
}

export interface CheckOptions {
  /** Default 2024. */
  edition?: Edition;
  /** Allow the `unused` lints, as doctests do. By default, only a snippet with no `main` does. */
  allowUnused?: boolean;
  limits?: Partial<Limits>;
}

export interface RunOptions extends CheckOptions {
  stdin?: string;
  /** Check unsafe code against Stacked Borrows. Default true. */
  aliasing?: boolean;
  /** Receives output in order, as it comes. */
  onOutput?: (stream: Stream, text: string) => void;
}

export type Outcome =
  'ok' | 'compile-error' | 'panic' | 'abort' | 'undefined-behavior' | 'unsupported' | 'limit' | 'internal-error';

/** Columns count characters (code points), as rustc's do. */
export interface Position {
  line: number;
  column: number;
}

/** The end is exclusive. */
export interface Range extends Position {
  endLine: number;
  endColumn: number;
}

export interface Label extends Range {
  message: string;
  primary: boolean;
}

export interface Diagnostic extends Range {
  severity: 'error' | 'warning';
  /** rustc's error code, or a lint's name. */
  code?: string;
  message: string;
  labels: Label[];
  notes: string[];
  help: string[];
  /** The anchor on the module page that states the rule which undefined behaviour broke. */
  rule?: string;
  /** The whole message as plain text, in rustc's layout. */
  rendered: string;
}

export interface Leak {
  size: number;
  align: number;
  line: number;
}

export interface RunResult {
  outcome: Outcome;
  stdout: string;
  /** What the program wrote; compile errors and other reports are in `diagnostics`. */
  stderr: string;
  exitCode?: number;
  /** Every outcome but `ok`, `panic` and `abort` comes with an error here that explains it. */
  diagnostics: Diagnostic[];
  leaks: Leak[];
  /** Which limit was passed, when the outcome is `limit`. */
  limit?: keyof Limits;
}

export interface CheckResult {
  outcome: Extract<Outcome, 'ok' | 'compile-error' | 'unsupported' | 'limit' | 'internal-error'>;
  diagnostics: Diagnostic[];
}

export interface Hover extends Range {
  name: string;
  type: string;
  /** Absent where the type is generic or unsized. */
  layout?: { size: number; align: number };
}

export interface Completion {
  label: string;
  kind: 'field' | 'method' | 'function' | 'constant' | 'variant' | 'type' | 'trait' | 'module' | 'macro';
  /** A signature or a type. */
  detail?: string;
}
