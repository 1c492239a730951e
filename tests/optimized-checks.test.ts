// Optimized code leaves out many tags and checks, and must still come to the same verdict as code that has them all.
import { expect, test } from 'vitest';
import { listPrograms } from '../scripts/record/programs.ts';
import { runWith } from '../src/engine/run.ts';
import { aliasingProgram, withoutStatement } from './aliasing-programs/generate.ts';
import { errorsOf } from './expect-recording.ts';

const runBothWays = (source, options = {}) =>
  [false, true].map((optimize) => runWith(source, { ...options, limits: { timeMs: 100_000 } }, { optimize }));
const verdict = ({ outcome, stdout }) => ({ outcome, stdout });

for (const { name, source, editions, aliasing, marked } of listPrograms()) {
  if (marked?.outcome !== 'undefined-behavior') continue;
  test(`${name} is caught both ways`, () => {
    const [exact, optimized] = runBothWays(source, { edition: editions.at(-1), aliasing }).map(verdict);
    expect(exact.outcome).toBe('undefined-behavior');
    expect(optimized).toEqual(exact);
  });
}

test('generated programs get the same verdict both ways, and again each time that the faulty line is taken out', () => {
  const counts = { ok: 0, 'undefined-behavior': 0 };
  for (let seed = 0; seed < 80; seed++) {
    for (let source = aliasingProgram(seed); source;) {
      const [exact, optimized] = runBothWays(source);
      expect(verdict(optimized), source).toEqual(verdict(exact));
      expect(Object.keys(counts), source).toContain(exact.outcome);
      counts[exact.outcome]++;
      source = exact.outcome === 'ok' ? null : withoutStatement(source, errorsOf(exact)[0].line);
    }
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(25);
});
