// Runs of points behave as the sets that they stand for.
import { array, assert, nat, property, tuple } from 'fast-check';
import { expect, test } from 'vitest';
import { holds, intersection, RunCollector, union } from './intervals.ts';

const POINTS = Array.from({ length: 50 }, (_, point) => point);
const stretches = array(tuple(nat(40), nat(6)), { maxLength: 6 });

function collect(list) {
  const runs = new RunCollector();
  for (const [first, length] of list) runs.add(first, first + length);
  return runs.finish();
}

const covers = (list, point) => list.some(([first, length]) => first <= point && point <= first + length);
const members = (runs) => POINTS.filter((point) => holds(runs, point));

test('union and intersection agree with sets', async () => {
  await assert(
    property(stretches, stretches, (a, b) => {
      const [first, second] = [collect(a), collect(b)];
      expect(members(union(first, second))).toEqual(POINTS.filter((point) => covers(a, point) || covers(b, point)));
      expect(members(intersection(first, second))).toEqual(
        POINTS.filter((point) => covers(a, point) && covers(b, point)),
      );
    }),
    { seed: 1 },
  );
});

test('runs that touch become one, so that a walk need not stop between them', () => {
  expect(union([0, 2], [3, 5, 7, 7])).toEqual([0, 5, 7, 7]);
});
