// Mutates our own programs. `FUZZ_ROUNDS` and `FUZZ_SEED` make a longer or a different run.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../index.ts';

const TESTS = join(import.meta.dirname, '../../../tests');
const programs = ['macros', 'syntax']
  .flatMap((topic) =>
    readdirSync(join(TESTS, topic))
      .sort()
      .map((name) => join(TESTS, topic, name)),
  )
  .filter((path) => path.endsWith('.rs'))
  .map((path) => readFileSync(path, 'utf8').match(/\w+|\s+|[^]/gu));

const INSERTIONS = [
  ..."( ) [ ] { } < > $ # ! ? * + & | . .. :: , ; : = => ' \" \\ _ r# b' /* /// //! 0x 1e 'a $crate $( )* {} {0} {:".split(
    ' ',
  ),
  ...'fn let mut impl for macro_rules! self Self pub const unsafe dyn where match if else tt expr'
    .split(' ')
    .map((word) => ` ${word} `),
  ...['\0', '\r', '\ufeff', '\ud800', '“', '🦀'],
];

const edit = fc.record({
  kind: fc.constantFrom('delete', 'insert', 'copy', 'swap'),
  at: fc.noBias(fc.nat()),
  from: fc.noBias(fc.nat()),
  length: fc.integer({ min: 1, max: 4 }),
  text: fc.constantFrom(...INSERTIONS),
});

function mutated(original, edits) {
  const pieces = [...original];
  for (const { kind, at, from, length, text } of edits) {
    const [here, there] = [at % pieces.length, from % pieces.length];
    if (kind === 'delete') pieces.splice(here, length);
    else if (kind === 'insert') pieces.splice(here, 0, text);
    else if (kind === 'copy') pieces.splice(here, 0, ...pieces.slice(there, there + length));
    else [pieces[here], pieces[there]] = [pieces[there], pieces[here]];
  }
  return pieces.join('');
}

const sources = fc
  .tuple(fc.noBias(fc.constantFrom(...programs)), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([program, edits]) => mutated(program, edits));

test('no mutation of a program makes the compiler fail', { timeout: 0 }, async () => {
  const property = fc.property(sources, fc.constantFrom('2015', '2021', '2024'), (source, edition) => {
    const { outcome, diagnostics } = check(source, { edition, limits: { macroTokens: 20_000, timeMs: 100_000 } });
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    expect(outcome, errors.at(-1)?.rendered).not.toBe('internal-error');
    expect(errors.length > 0).toBe(outcome !== 'ok');
  });
  await fc.assert(property, {
    numRuns: Number(process.env.FUZZ_ROUNDS ?? 200),
    seed: Number(process.env.FUZZ_SEED ?? 1),
  });
});
