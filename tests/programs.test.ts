import { expect, test } from 'vitest';
import { listPrograms } from '../scripts/record/programs.ts';
import { run } from '../src/index.ts';
import { errorsOf, expectOutcome, expectRecording, readRecording } from './expect-recording.ts';

for (const { name, source, editions, stdin, aliasing, leaks, marked, recordingFile } of listPrograms()) {
  for (const edition of editions) {
    test(`${name} in ${edition}`, () => {
      // No test may fail because its machine is slow.
      const result = run(source, { edition, stdin, aliasing, limits: { timeMs: 100_000 } });
      if (marked) {
        expectOutcome(result, marked.outcome);
        const [error] = errorsOf(result);
        if (marked.outcome !== 'limit') expect(error.line, error.rendered).toBe(marked.line);
        expect(error.message + error.notes.join() + error.labels.map(({ message }) => message).join()).toContain(
          marked.words,
        );
      } else expectRecording(result, readRecording(recordingFile, edition));
      if (leaks !== null) expect(result.leaks).toHaveLength(leaks);
    });
  }
}
