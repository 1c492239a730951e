import { expect, test } from 'vitest';
import { checkLibrary } from './check-library.ts';

test('the whole library passes the type checker and the borrow checker', () => {
  const { bodies, faults } = checkLibrary();
  expect(faults).toEqual([]);
  expect(bodies).toBeGreaterThan(3000);
}, 900_000);
