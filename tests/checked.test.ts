// Sound code is never flagged: the library's tests run again with every check on, as quick and as optimized code.
import { expect, test } from 'vitest';
import { listPrograms } from '../scripts/record/programs.ts';
import { steady } from '../scripts/record/rustc.ts';
import { runWith } from '../src/engine/run.ts';
import { expectOutcome, readRecording } from './expect-recording.ts';

/** The seeded programs are long, and use no more of the library than the others do. */
const TOPICS = /^tests\/(?:std|slices|text|iterators|formatting|programs|drop|undefined-behaviour)\/(?!seeded)/;

for (const { name, source, editions, stdin, aliasing, marked, recordingFile } of listPrograms()) {
  if (marked || !TOPICS.test(name)) continue;
  const edition = editions.at(-1);
  test.each([false, true])(`${name} is sound, with optimize: %s`, (optimize) => {
    const recording = readRecording(recordingFile, edition);
    const options = { edition, stdin, aliasing, limits: { timeMs: 100_000 } };
    const result = runWith(source, options, { forceChecks: true, optimize });
    expectOutcome(result, recording.outcome);
    expect(steady(result.stdout)).toBe(recording.stdout ?? '');
  });
}
