// Compares what the engine did with what rustc did.
import type { RunResult } from '../../src/contract.ts';
import type { Recording } from '../record/rustc.ts';

export type Verdict = { grade: 'right' } | { grade: 'declined' | 'wrong'; reason: string };

const RIGHT: Verdict = { grade: 'right' };
const wrong = (reason: string): Verdict => ({ grade: 'wrong', reason });
const showError = ({ code, line }: { code?: string; line: number }) => `${code ?? 'error'} on line ${line}`;

export function judge(
  expected: Recording,
  result: Pick<RunResult, 'outcome' | 'stdout' | 'exitCode' | 'diagnostics'>,
): Verdict {
  const { outcome } = result;
  const error = result.diagnostics.find(({ severity }) => severity === 'error');
  if (outcome === 'unsupported' || outcome === 'limit') return { grade: 'declined', reason: error?.message ?? outcome };
  const ours = error ? `${outcome} (${showError(error)}: ${error.message})` : outcome;
  if (expected.outcome === 'compile-error') {
    // Line 0 stands for an error that rustc places nowhere in the program.
    const isRustcs = expected.errors.some(
      ({ code, line }) => code === error?.code && (line === 0 || line === error?.line),
    );
    const [first] = expected.errors;
    return outcome === 'compile-error' && isRustcs
      ? RIGHT
      : wrong(`${ours}; rustc has ${showError(first)}: ${first.message}`);
  }
  if (outcome !== expected.outcome) return wrong(`${ours}; rustc's is ${expected.outcome}`);
  if (result.stdout !== expected.stdout) return wrong('the output differs');
  const isSameExit = expected.exitCode === undefined || result.exitCode === expected.exitCode;
  return isSameExit ? RIGHT : wrong(`exit code ${result.exitCode}; rustc's is ${expected.exitCode}`);
}
