// Holds the timestamps against Stacked Borrows as it is published: an explicit stack of tags for each byte.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { openRead, openWrite } from '../checks/accesses.ts';
import { Allocation, Origin, Pointer } from '../checks/pointer.ts';
import { UndefinedBehavior } from '../machine/stops.ts';
import { endProtection, protectionMark } from './protectors.ts';
import { retag } from './retag.ts';
import { beginAliasing, permits, Use } from './stacked-borrows.ts';
import { BLOCK_TAG, VARIABLE_TAG } from './tags.ts';

const SIZE = 12;
/** Each of the model's bytes stands for this many, so that the allocation counts as a large one. */
const UNIT = 16;
const START = 64;
const HOLDERS = { unique: 'mutable', readWrite: 'rawMut', readOnly: 'shared' };
const NEEDS = { unique: 'write', readWrite: 'claim', readOnly: 'read' };

function allocate(size, tag) {
  beginAliasing(true);
  return new Pointer(new Allocation(new Origin('heap', 1, 'rust', null), START, size * UNIT), tag, START, 0);
}

/** Every pointer here stands at the start of its allocation. */
function borrow(parent, permission, start, end, isPassed = false) {
  const holder = HOLDERS[permission];
  const use = new Use('borrow', NEEDS[permission], holder);
  const target = { holder, isSimple: true, size: (end - start) * UNIT, stride: 0, alignMask: 0 };
  const protects = isPassed && permission !== 'readWrite';
  const claim = { target, permission, cellEdges: null, story: 0, use, useOfCells: use, protects, lastTag: BLOCK_TAG };
  return new Pointer(parent.allocation, retag(parent, start * UNIT, 0, claim).tag, START, 0);
}

const may = ({ allocation, tag }, writes, start, end) => permits(allocation, tag, writes, start * UNIT, end * UNIT);

class Stacks {
  constructor(base) {
    this.bytes = Array.from({ length: SIZE }, () => [
      { tag: base, permission: base.tag === BLOCK_TAG ? 'readWrite' : 'unique' },
    ]);
    this.protectedTags = [];
  }

  granting(stack, tag, writes) {
    return stack.findLastIndex(
      (item) => item.tag === tag && item.permission !== 'disabled' && !(writes && item.permission === 'readOnly'),
    );
  }

  /** Just above the granting item, and above the run of read-write items that it is part of. */
  aboveBlock(stack, index) {
    let above = index + 1;
    if (stack[index].permission === 'readWrite') while (stack[above]?.permission === 'readWrite') above++;
    return above;
  }

  /** Returns whether the use is allowed. With `child`, it is a reborrow. */
  use(tag, writes, start, end, child, permission) {
    return this.bytes.slice(start, end).every((stack) => {
      const index = this.granting(stack, tag, writes);
      if (index < 0) return false;
      if (child && permission === 'readWrite')
        return stack.splice(this.aboveBlock(stack, index), 0, { tag: child, permission: 'readWrite' });
      const ended = writes
        ? stack.splice(this.aboveBlock(stack, index))
        : stack.slice(index + 1).filter((item) => item.permission === 'unique');
      if (ended.some((item) => this.protectedTags.includes(item.tag))) return false;
      for (const item of ended) item.permission = 'disabled';
      return !child || stack.push({ tag: child, permission });
    });
  }
}

function isAllowed(use) {
  try {
    use();
    return true;
  } catch (error) {
    if (error instanceof UndefinedBehavior) return false;
    throw error;
  }
}

const bytes = fc.nat(SIZE - 1).map((at) => [at, at + 1]);
const step = fc.record({
  kind: fc.constantFrom('read', 'write', 'unique', 'readWrite', 'readOnly', 'return'),
  pick: fc.nat(),
  range: fc.oneof(bytes, bytes, fc.constantFrom([0, SIZE], [0, SIZE], [0, 6], [6, SIZE], [3, 9], [3, 5])),
  isPassed: fc.nat(9).map((roll) => roll === 4),
});

test('agrees with explicit stacks on every tag, after every step', async () => {
  let archived = 0;
  const property = fc.property(
    fc.constantFrom(VARIABLE_TAG, BLOCK_TAG),
    fc.array(step, { minLength: 60, maxLength: 80 }),
    (baseTag, steps) => {
      const base = allocate(SIZE, baseTag);
      const [model, pointers, marks] = [new Stacks(base), [base], []];
      for (const { kind, pick, range, isPassed } of steps) {
        if (kind === 'return') {
          if (model.protectedTags.pop()) endProtection(marks.pop());
          continue;
        }
        const [start, end] = range;
        const writes = kind !== 'read' && kind !== 'readOnly';
        const usable = pointers.filter((each) => may(each, writes, start, end));
        const pointer = usable[pick % usable.length];
        const mark = protectionMark();
        let child = null;
        const allowed = isAllowed(() => {
          if (kind in HOLDERS) child = borrow(pointer, kind, start, end, isPassed);
          else (writes ? openWrite : openRead)(pointer, start * UNIT, (end - start) * UNIT, 1);
        });
        expect(allowed).toBe(model.use(pointer, writes, start, end, child, kind));
        if (!allowed) return;
        if (child) pointers.push(child);
        if (child && isPassed && kind !== 'readWrite') {
          model.protectedTags.push(child);
          marks.push(mark);
        }
        const rights = (has) =>
          pointers.flatMap((each) => model.bytes.map((_, at) => has(each, false, at) + 2 * has(each, true, at))).join();
        expect(rights((each, write, at) => may(each, write, at, at + 1))).toBe(
          rights((each, write, at) => model.granting(model.bytes[at], each, write) >= 0),
        );
        if (base.allocation.extras?.archive) archived++;
      }
    },
  );
  await fc.assert(property, { numRuns: 250, seed: 5 });
  expect(archived).toBeGreaterThan(100);
});

test('a pointer that is moved and borrowed for ever still ends its first and last borrows', () => {
  let owner = borrow(allocate(8, BLOCK_TAG), 'unique', 0, 8);
  const first = borrow(owner, 'readWrite', 0, 8);
  let last;
  for (let round = 0; round < 10_000; round++) {
    last = borrow(owner, 'readWrite', 0, 8);
    owner = borrow(owner, 'unique', 0, 8);
  }
  expect([owner, last, first].map((each) => may(each, true, 0, 8))).toEqual([true, false, false]);
});

test('the elements of a large array, each borrowed twice out of order, keep their second borrows alone', () => {
  const count = 20_000;
  const base = allocate(count, BLOCK_TAG);
  const borrows = Array.from({ length: 2 * count }, (_, index) => {
    const at = (index * 7919) % count;
    return borrow(base, 'unique', at, at + 1);
  });
  const live = borrows.map((each) => may(each, true, each.tag.start / UNIT, each.tag.end / UNIT));
  expect([live.indexOf(true), live.lastIndexOf(false)]).toEqual([count, count - 1]);
});
