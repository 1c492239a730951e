import { expect, test } from 'vitest';
import { run } from '../index.ts';

const repeat = (count, part, separator = '\n') => Array.from({ length: count }, (_, i) => part(i)).join(separator);

test.each([
  ['string arms', `match "k4999" { ${repeat(5000, (i) => `"k${i}" => ${i},`)} _ => 0 }`, '4999'],
  ['integer arms', `match 300 { ${repeat(5000, (i) => `${i * 3} => ${i},`)} _ => 0 }`, '100'],
  ['alternatives', `matches!(20_999, ${repeat(21_000, String, '|')})`, 'true'],
  ['else-if links', `{ let n = 999; ${repeat(1000, (i) => `if n == ${i} { ${i * 2} } else`)} { 0 } }`, '1998'],
])(
  'thousands of %s',
  (_, expression, printed) => {
    const { outcome, stdout } = run(`fn main() { let value = ${expression}; print!("{value}"); }`, {
      limits: { timeMs: 120_000 },
    });
    expect({ outcome, stdout }).toEqual({ outcome: 'ok', stdout: printed });
  },
  120_000,
);

test('a long chain of `if let` in an edition where its temporaries outlive a guard', () => {
  const chain = repeat(80, (i) => `if ${i % 9 ? `n == Some(${i})` : `let Some(${i}) = n`} { ${i * 2} } else`);
  const { stdout } = run(`fn main() { let n = Some(72); print!("{}", ${chain} { 0 }); }`, { edition: '2021' });
  expect(stdout).toBe('144');
});
