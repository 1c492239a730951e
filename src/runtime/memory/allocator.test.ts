import { array, assert, constantFrom, integer, nat, oneof, property, record } from 'fast-check';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { LimitPassed } from '../../compiler/diagnostics/report.ts';
import { DEFAULT_LIMITS } from '../../engine/limits.ts';
import { forgetProgram, prepareMachine } from '../machine/session.ts';
import {
  allocateBlock,
  allocateZeroedBlock,
  forEachBlock,
  freeBlock,
  resetHeap,
  resizeBlock,
  setHeapCeiling,
} from './allocator.ts';
import { HEAP_START, memory } from './bytes.ts';

// Other test files share the machine, so it is borrowed as a run would borrow it.
beforeEach(() => prepareMachine({ isLibrary: true, limits: DEFAULT_LIMITS }));
afterEach(forgetProgram);

function emptyHeap(limit, region) {
  resetHeap(limit);
  setHeapCeiling(HEAP_START + region);
}

const step = record({
  action: constantFrom('allocate', 'zeroed', 'free', 'resize'),
  size: oneof(integer({ min: 1, max: 64 }), integer({ min: 1, max: 9000 })),
  align: constantFrom(1, 8, 16, 256),
  pick: nat(),
});

test('blocks are aligned, keep their contents and are all found, in a region that keeps filling up', async () => {
  await assert(
    property(array(step, { minLength: 150, maxLength: 150 }), (steps) => {
      emptyHeap(2 ** 20, 200_000);
      const live = [];
      const holds = (address, size, byte) => memory.U8.subarray(address, address + size).every((each) => each === byte);
      steps.forEach(({ action, size, align, pick }, index) => {
        const isNew = live.length === 0 || (live.length < 8 && (action === 'allocate' || action === 'zeroed'));
        const [old] = isNew ? [] : live.splice(pick % live.length, 1);
        if (old) expect(holds(old.address, old.size, old.byte)).toBe(true);
        if (old && action !== 'resize') return freeBlock(old.address);
        const block = { size, align: old?.align ?? align, byte: index + 1 };
        block.address = old
          ? resizeBlock(old.address, old.align, size)
          : (action === 'zeroed' ? allocateZeroedBlock : allocateBlock)(size, align);
        if (old) expect(holds(block.address, Math.min(size, old.size), old.byte)).toBe(true);
        else if (action === 'zeroed') expect(holds(block.address, size, 0)).toBe(true);
        expect(block.address % Math.max(block.align, 16)).toBe(0);
        memory.U8.fill(block.byte, block.address, block.address + size);
        live.push(block);
      });
      const found = [];
      forEachBlock((address, size, align) => found.push({ address, size, align }));
      expect(found).toEqual(
        live.map(({ address, size, align }) => ({ address, size, align })).sort((a, b) => a.address - b.address),
      );
    }),
    { seed: 16, numRuns: 25 },
  );
});

test('small blocks that were freed make room for a large one', () => {
  emptyHeap(2 ** 20, 100_000);
  const small = Array.from({ length: 3000 }, () => allocateBlock(24, 8));
  small.slice(0, -1).forEach(freeBlock);
  expect(allocateBlock(80_000, 8)).toBe(small[0]);
});

test('a request past the limit stops the run, unless no machine could grant it', () => {
  emptyHeap(1000, 100_000);
  allocateBlock(600, 8);
  expect(() => allocateBlock(600, 8)).toThrow(LimitPassed);
  expect(allocateBlock(2 ** 50, 8)).toBe(0);
});
