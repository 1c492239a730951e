// Optimized code leaves out many tags and checks, and must still come to the same verdict as code that has them all.
import { expect, test } from 'vitest';
import { listPrograms } from '../scripts/record/programs.ts';
import { runWith } from '../src/engine/run.ts';
import { aliasingProgram } from './aliasing-programs/generate.ts';

function verdicts(source, options = {}) {
  return [false, true].map((optimize) => {
    const { outcome, stdout } = runWith(source, { ...options, limits: { timeMs: 100_000 } }, { optimize });
    return { outcome, stdout };
  });
}

for (const { name, source, editions, aliasing, marked } of listPrograms()) {
  if (marked?.outcome !== 'undefined-behavior') continue;
  test(`${name} is caught both ways`, () => {
    const [exact, optimized] = verdicts(source, { edition: editions.at(-1), aliasing });
    expect(exact.outcome).toBe('undefined-behavior');
    expect(optimized).toEqual(exact);
  });
}

test('generated programs get the same verdict both ways', () => {
  const counts = { ok: 0, 'undefined-behavior': 0 };
  for (let seed = 0; seed < 120; seed++) {
    const source = aliasingProgram(seed);
    const [exact, optimized] = verdicts(source);
    expect(optimized, source).toEqual(exact);
    expect(Object.keys(counts), source).toContain(exact.outcome);
    counts[exact.outcome]++;
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(25);
});
