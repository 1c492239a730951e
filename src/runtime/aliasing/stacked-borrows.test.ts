// Holds the timestamps against Stacked Borrows as it is published: an explicit stack of tags for each byte.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { grantQuietly, isQuietBorrow, isQuietUse, NEVER_BORROWED, segmentsOf } from './quiet.ts';
import { endProtection, forgetProtectors, protectionMark } from './protectors.ts';
import { access, admit, AliasingViolation, deriveTag, permits } from './stacked-borrows.ts';
import { Segment } from './segments.ts';
import { BLOCK_TAG, VARIABLE_TAG } from './tags.ts';

const SIZE = 4;
const freshSegments = (start, size, level) => [new Segment(start, start + size, level)];
const HOLDERS = { unique: 'mutable', readWrite: 'rawMut', readOnly: 'shared' };

class Stacks {
  constructor(base) {
    this.bytes = Array.from({ length: SIZE }, () => [{ tag: base, permission: base.permission }]);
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
  use(tag, writes, start, end, child) {
    return this.bytes.slice(start, end).every((stack) => {
      const index = this.granting(stack, tag, writes);
      if (index < 0) return false;
      if (child?.permission === 'readWrite')
        return stack.splice(this.aboveBlock(stack, index), 0, { tag: child, permission: 'readWrite' });
      const ended = writes
        ? stack.splice(this.aboveBlock(stack, index))
        : stack.slice(index + 1).filter((item) => item.permission === 'unique');
      if (ended.some((item) => this.protectedTags.includes(item.tag))) return false;
      for (const item of ended) item.permission = 'disabled';
      return !child || stack.push({ tag: child, permission: child.permission });
    });
  }
}

function isAllowed(use) {
  try {
    use();
    return true;
  } catch (error) {
    if (error instanceof AliasingViolation) return false;
    throw error;
  }
}

const step = fc.record({
  kind: fc.constantFrom('read', 'write', 'unique', 'readWrite', 'readOnly', 'return'),
  pick: fc.nat(),
  range: fc.constantFrom([0, 4], [0, 4], [0, 2], [2, 4], [1, 3], [1, 2]),
  isPassed: fc.constantFrom(false, false, false, true),
});

test('agrees with explicit stacks on every tag, after every step', async () => {
  const property = fc.property(
    fc.constantFrom(VARIABLE_TAG, BLOCK_TAG),
    fc.array(step, { minLength: 40, maxLength: 60 }),
    (base, steps) => {
      forgetProtectors();
      const [model, tags, marks] = [new Stacks(base), [base], []];
      const state = { start: 0, size: SIZE, quiet: NEVER_BORROWED, segments: null };
      const may = (tag, writes, start, end) => permits(segmentsOf({ ...state }), tag, writes, start, end);
      for (const {
        kind,
        pick,
        range: [start, end],
        isPassed,
      } of steps) {
        if (kind === 'return') {
          if (model.protectedTags.pop()) endProtection(marks.pop());
          continue;
        }
        const writes = kind !== 'read' && kind !== 'readOnly';
        const usable = tags.filter((tag) => may(tag, writes, start, end));
        const tag = usable[pick % usable.length];
        const child = kind in HOLDERS ? deriveTag(tag, kind, HOLDERS[kind], start, end, 0) : null;
        const mark = protectionMark();
        const deed = isPassed ? 'pass' : 'borrow';
        const isQuiet =
          !state.segments &&
          (child
            ? isQuietBorrow(state.quiet, tag, kind, deed, start, end)
            : isQuietUse(state.quiet, tag, writes, start, end));
        if (isQuiet && child) grantQuietly(state, child);
        const allowed =
          isQuiet ||
          isAllowed(() =>
            child ? admit(segmentsOf(state), tag, child, deed, 0) : access(segmentsOf(state), tag, kind, start, end, 0),
          );
        expect(allowed).toBe(model.use(tag, writes, start, end, child));
        if (!allowed) return;
        if (child) tags.push(child);
        if (child && isPassed && kind !== 'readWrite') {
          model.protectedTags.push(child);
          marks.push(mark);
        }
        const rights = (has) =>
          tags.flatMap((each) => model.bytes.map((_, at) => `${has(each, false, at)}${has(each, true, at)}`)).join();
        expect(rights((each, write, at) => may(each, write, at, at + 1))).toBe(
          rights((each, write, at) => model.granting(model.bytes[at], each, write) >= 0),
        );
      }
    },
  );
  await fc.assert(property, { numRuns: 300, seed: 5 });
});

test('a pointer that is moved and borrowed for ever leaves a bounded trail', () => {
  const segments = freshSegments(0, 8, BLOCK_TAG.level);
  const derive = (parent, permission) => {
    const child = deriveTag(parent, permission, HOLDERS[permission], 0, 8, 0);
    admit(segments, parent, child, 'borrow', 0);
    return child;
  };
  let owner = derive(BLOCK_TAG, 'unique');
  const [first, raws] = [derive(owner, 'readWrite'), []];
  for (let round = 0; round < 10_000; round++) {
    raws[0] = derive(owner, 'readWrite');
    owner = derive(owner, 'unique');
  }
  expect(segments[0].writes.length).toBeLessThan(300);
  expect([owner, raws[0], first].map((tag) => permits(segments, tag, true, 0, 8))).toEqual([true, false, false]);
});

test('borrowing the elements of a large array one by one keeps few segments, and every borrow', () => {
  const count = 20_000;
  const segments = freshSegments(0, count, BLOCK_TAG.level);
  const tags = Array.from({ length: 2 * count }, (_, index) => {
    const at = ((index >> 1) * 7919) % count;
    const tag = deriveTag(BLOCK_TAG, 'unique', 'mutable', at, at + 1, 0);
    admit(segments, BLOCK_TAG, tag, 'borrow', 0);
    return tag;
  });
  expect(segments.length).toBeLessThan(4000);
  expect(tags.every((tag, index) => index % 2 === 0 || permits(segments, tag, true, tag.start, tag.end))).toBe(true);
});
