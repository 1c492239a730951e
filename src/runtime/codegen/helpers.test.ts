import { array, assert, bigInt, constantFrom, integer, property, tuple } from 'fast-check';
import { expect, test } from 'vitest';
import { cells, HIGH } from '../machine/state.ts';
import {
  divideSigned,
  divideUnsigned,
  productHigh,
  signedProductOverflows,
  unsignedProductOverflows,
} from './helpers.ts';

const SETTINGS = { seed: 64, numRuns: 60 };

/** 64 bits, of any magnitude and either sign. */
const bits = tuple(bigInt(0n, 2n ** 64n - 1n), integer({ min: 0, max: 63 }), constantFrom(0n, -1n)).map(
  ([value, shift, flip]) => BigInt.asUintN(64, (value >> BigInt(shift)) ^ flip),
);
const pairs = array(tuple(bits, bits), { minLength: 200, maxLength: 200 });

const words = (...values) =>
  values.flatMap((value) => [value, value >> 32n].map((word) => Number(BigInt.asIntN(32, word))));
const signed = (value) => BigInt.asIntN(64, value);

test('products agree with BigInt', async () => {
  await assert(
    property(pairs, (all) => {
      const found = all.map(([a, b]) =>
        [productHigh, unsignedProductOverflows, signedProductOverflows].map((helper) => helper(...words(a, b))),
      );
      const exact = all.map(([a, b]) => [words(a * b)[1], a * b >= 2n ** 64n, signed(a) * signed(b) !== signed(a * b)]);
      expect(found).toEqual(exact);
    }),
    SETTINGS,
  );
});

test.each([
  ['unsigned', divideUnsigned, (value) => value],
  ['signed', divideSigned, signed],
])('%s quotients and remainders agree with BigInt', async (_, divide, read) => {
  await assert(
    property(pairs, (all) => {
      const allowed = all.filter(([, b]) => b !== 0n);
      const found = allowed.map(([a, b]) =>
        [false, true].flatMap((remainder) => [divide(...words(a, b), remainder), cells[HIGH]]),
      );
      expect(found).toEqual(allowed.map(([a, b]) => words(read(a) / read(b), read(a) % read(b))));
    }),
    SETTINGS,
  );
});
