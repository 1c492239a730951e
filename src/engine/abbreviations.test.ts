import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { abbreviator, chooseWords, speller } from './abbreviations.ts';

function roundTrip(text) {
  const words = chooseWords(text);
  const short = abbreviator(words)(text);
  expect(speller(words)(short)).toBe(text);
  return short;
}

test('any text comes back as it was', () => {
  const piece = fc.constantFrom('a', 'b', 'T', 'fn', 'self', 'Option', '_', '0', 'x7f', ' ', '(', "'", '"', '\\', 'é');
  fc.assert(
    fc.property(fc.array(piece, { size: 'large' }), (pieces) => void roundTrip(pieces.join(''))),
    { seed: 1 },
  );
});

test('common words shrink, even where there are more of them than short forms', () => {
  const text = `${Array.from({ length: 3000 }, (_, n) => `word${n} `.repeat(5)).join('')} a ZZ`;
  expect(roundTrip(text).length).toBeLessThan(text.length / 2);
});
