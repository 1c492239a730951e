import { assert, double, float, property } from 'fast-check';
import { expect, test } from 'vitest';
import { formatMagnitude, isFloatText, parseFloatText } from './float-text.ts';

const bytes = (text: string) => new TextEncoder().encode(text);

test.each([
  ['f64', false, double({ min: 0, noNaN: true })],
  ['f32', true, float({ min: 0, noNaN: true })],
] as const)('every style of an %s reads back as the same value', async (_, single, values) => {
  await assert(
    property(values, (value) => {
      for (const style of ' ?eE') {
        const text = bytes(formatMagnitude(value, single, style));
        expect(isFloatText(text)).toBe(true);
        expect(parseFloatText(text, single)).toBe(value);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a fixed precision rounds the exact value, with ties to even', () => {
  expect([0.5, 1.5, 2.5].map((value) => formatMagnitude(value, false, ' ', 0))).toEqual(['0', '2', '2']);
  expect(formatMagnitude(1.005, false, ' ', 2)).toBe('1.00');
  expect(formatMagnitude(9.96, false, 'e', 1)).toBe('1.0e1');
});

test('an f32 is rounded once, even where the nearest f64 is a tie', () => {
  expect(parseFloatText(bytes('16777217'), true)).toBe(16777216);
  expect(parseFloatText(bytes('16777217.0000000001'), true)).toBe(16777218);
});
