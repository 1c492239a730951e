import { expect, test } from 'vitest';
import { judge } from './judge.ts';

const printed = { outcome: 'ok', exitCode: 0, stdout: '1\n', stderr: '' };
const rejected = { outcome: 'compile-error', errors: [{ code: 'E0382', line: 4, message: 'use of moved value' }] };
const ran = (stdout, exitCode = 0) => ({ outcome: 'ok', stdout, exitCode, diagnostics: [] });
const failed = (outcome, code, line) => ({ outcome, stdout: '', diagnostics: [{ severity: 'error', code, line }] });

test.each([
  ['the same output', printed, ran('1\n'), 'right'],
  ['other output', printed, ran('2\n'), 'wrong'],
  ['another exit code', printed, ran('1\n', 1), 'wrong'],
  ['a refusal of a valid program', printed, failed('compile-error', 'E0308', 1), 'wrong'],
  ['a crash', printed, failed('internal-error', undefined, 1), 'wrong'],
  ['an unsupported program', printed, failed('unsupported', undefined, 1), 'declined'],
  ['the same error', rejected, failed('compile-error', 'E0382', 4), 'right'],
  ['that error on another line', rejected, failed('compile-error', 'E0382', 5), 'wrong'],
  ['another error on that line', rejected, failed('compile-error', 'E0505', 4), 'wrong'],
  ['running an invalid program', rejected, ran(''), 'wrong'],
])('grades %s', (_, expected, result, grade) => {
  expect(judge(expected, result).grade).toBe(grade);
});
