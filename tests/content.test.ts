import { test } from 'vitest';
import { keyOf, recordingFileOf } from '../scripts/record/examples.ts';
import { run } from '../src/index.ts';
import { listExamples } from '../src/site/authoring/examples.ts';
import { expectOutcome, expectRecording, readRecording } from './expect-recording.ts';

/** Real addresses differ in every run, and the implicit `main` shifts the columns of a snippet's first line. */
const blur = (text) => text.replace(/0x[\da-f]{5,}/g, '<address>').replace(/(main\.rs:\d+):\d+/g, '$1:1');

for (const example of listExamples()) {
  test(`${example.file}:${example.line}`, () => {
    const result = run(example.source, { edition: example.edition, allowUnused: true, limits: { timeMs: 100_000 } });
    if (example.ending.outcome === 'undefined-behavior') expectOutcome(result, 'undefined-behavior');
    else expectRecording(result, readRecording(recordingFileOf(example), keyOf(example)), { warnings: false, blur });
  });
}
