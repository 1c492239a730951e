// Holds a result against what rustc was recorded to do.
import { existsSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { isTaughtLint, steady } from '../scripts/record/rustc.ts';

export function readRecording(file, key) {
  const recording = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8'))[key] : undefined;
  if (!recording) throw new Error('There is no recording of this program: run `npm run record`.');
  return recording;
}

export const errorsOf = (result) => result.diagnostics.filter(({ severity }) => severity === 'error');

export function expectOutcome(result, outcome) {
  const rendered = errorsOf(result).map((error) => error.rendered);
  expect(result.outcome, [...rendered, result.stderr].join('\n')).toBe(outcome);
}

const place = ({ code = 'error', line }) => `${code} at line ${line}`;
const distinct = (list) => [...new Set(list)].sort();

/** Where rustc names a line of its own library, ours names the reader's. */
function expectText(actual, recorded) {
  const theirs = recorded.split('\n');
  const lines = steady(actual).split('\n');
  const blurred = lines.map((line, at) =>
    theirs[at]?.includes('<library>') ? line.replace(/main\.rs:\d+:\d+/, '<library>') : line,
  );
  expect(blurred.join('\n')).toBe(recorded);
}

export function expectRecording(result, recording, { warnings = true, blur = (text) => text } = {}) {
  expectOutcome(result, recording.outcome);
  if (recording.errors) {
    const errors = errorsOf(result);
    const lines = (list) => distinct(list.map(({ line }) => line));
    expect(recording.errors.map(place)).toEqual(expect.arrayContaining(errors.map(place)));
    expect(lines(errors)).toEqual(lines(recording.errors));
    return;
  }
  expectText(blur(result.stdout), blur(recording.stdout));
  // An abort's message holds a backtrace of the machine that it ran on.
  if (recording.outcome !== 'abort') {
    expectText(blur(result.stderr), blur(recording.stderr));
    expect(result.exitCode).toBe(recording.exitCode);
  }
  if (warnings)
    expect(distinct(result.diagnostics.filter(isTaughtLint).map(place))).toEqual(
      distinct((recording.warnings ?? []).map(place)),
    );
}
