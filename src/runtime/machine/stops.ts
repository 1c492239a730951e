// The ways in which running code leaves its normal course. Each is thrown.
import type { Report } from '../../compiler/diagnostics/report.ts';

/** A panic on its way up the stack: the only thing that generated code catches. */
export const UNWINDING = new Error('a panic is unwinding');

/** The process ends at once: with an exit code, or with none if it aborts. */
export class Halt extends Error {
  readonly exitCode: number | null;
  constructor(exitCode: number | null) {
    super('the program ended');
    this.exitCode = exitCode;
  }
}

/** A report whose span, if it has none, is the place that the reader's code has reached. */
export type Finding = Omit<Report, 'span'> & Partial<Pick<Report, 'span'>> & { rule?: string };

export class UndefinedBehavior extends Error {
  readonly finding: Finding;
  constructor(finding: Finding) {
    super(finding.message);
    this.finding = finding;
  }
}

/** An error that rustc finds while it instantiates code. With no finding, it has already been reported. */
export class CompileFailure extends Error {
  readonly finding: Finding | null;
  constructor(finding: Finding | null) {
    super(finding?.message ?? 'the program does not compile');
    this.finding = finding;
  }
}

/** The program is about to wait for ever. */
export class Deadlock extends Error {}

/** The run starts again under other switches. Nothing of it has been shown yet. */
export class Restart extends Error {
  readonly needs: 'optimized' | 'checked';
  constructor(needs: 'optimized' | 'checked') {
    super(`the run needs ${needs} code`);
    this.needs = needs;
  }
}
