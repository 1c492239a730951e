// Holds an example's result against the ending that its fence declares.
import type { RunResult } from '../../contract.ts';
import { AuthoringError, type Ending } from './fence.ts';

function describe(outcome: string, detail: string | undefined): string {
  return detail ? `${outcome} (${detail})` : outcome;
}

export function checkEnding(ending: Ending, result: RunResult): void {
  const errors = result.diagnostics.filter(({ severity }) => severity === 'error');
  const codes = errors.flatMap(({ code }) => code ?? []);
  const code = 'code' in ending ? ending.code : undefined;
  const exitCode = 'exitCode' in ending ? ending.exitCode : undefined;
  const actualExitCode = result.outcome === 'ok' ? (result.exitCode ?? 0) : undefined;
  if (result.outcome === ending.outcome && exitCode === actualExitCode && (!code || codes.includes(code))) return;

  const declared = describe(ending.outcome, exitCode ? `exit code ${exitCode}` : code);
  const actual = describe(result.outcome, actualExitCode ? `exit code ${actualExitCode}` : codes.join(', '));
  const details = [result.stderr, ...errors.map(({ rendered }) => rendered)].filter(Boolean).join('\n');
  throw new AuthoringError(
    `this example should end as ${declared}, but ends as ${actual}. Mend it, or its fence's attributes.\n${details}`,
  );
}
