// Finds the blocks that one step shows: the stack's, all that they lead to, and what has been left behind on the heap.
import type { Tracked } from './blocks.ts';
import { contentsOf } from './contents.ts';
import type { TraceBlock } from './format.ts';
import type { Heap } from './heap.ts';
import type { Stack } from './stack.ts';
import type { World } from './values.ts';

/** Every step may have to look at each block that it records. */
const MOST_ALLOCATIONS = 1200;

export interface Scan {
  blocks: TraceBlock[];
  /** The freed allocations that a pointer among `blocks` still leads to. */
  dangledAt: Tracked[];
  allocationCount: number;
  /** How many pointers lead from one allocation to another. */
  heapLinkCount: number;
  /** The index in `blocks` of the first that no variable or static leads to. */
  firstOrphan: number;
}

/** `serial` differs from that of every earlier scan. */
export function scan(world: World, stack: Stack, heap: Heap, serial: number): Scan {
  const { locals, isComplete: hasAllFrames } = stack.readable();
  const temporaries = new Set(locals.filter(({ name }) => name === null));
  const found: Tracked[] = [];
  const dangledAt: Tracked[] = [];
  let [next, allocationCount, heapLinkCount, isComplete] = [0, 0, 0, hasAllFrames];

  const reach = (tracked: Tracked): void => {
    if (tracked.seenAt === serial) return;
    if (tracked.frame === null && allocationCount === MOST_ALLOCATIONS) {
      isComplete = false;
      return;
    }
    if (tracked.frame === null) allocationCount++;
    tracked.seenAt = serial;
    found.push(tracked);
  };
  const follow = (): void => {
    for (; next < found.length; next++) {
      const contents = contentsOf(world, found[next]);
      isComplete &&= contents.isComplete;
      for (const link of contents.links) {
        const { target } = link;
        if (target.frame !== null) {
          if (temporaries.has(target)) reach(target);
        } else if (link.state === 'dangling') dangledAt.push(target);
        else {
          if (found[next].frame === null) heapLinkCount++;
          heap.learnFrom(link);
          if (!target.reading) heap.typed.add(target);
          reach(target);
        }
      }
    }
  };

  for (const local of locals) {
    // A temporary matters only while it owns memory, or while something that is shown points to it.
    if (local.name !== null || contentsOf(world, local).links.some((link) => link.owns && link.state === 'valid'))
      reach(local);
  }
  follow();
  const firstOrphan = found.length;
  // Only if nothing was left out can an allocation that was not reached be said to have no owner in sight.
  if (isComplete) {
    for (const tracked of heap.typed) {
      if (allocationCount === MOST_ALLOCATIONS) break;
      reach(tracked);
      follow();
    }
  }
  // An owner that was found late may have changed how a block reads.
  return {
    blocks: found.map((tracked) => (tracked.contents ?? contentsOf(world, tracked)).block),
    dangledAt,
    allocationCount,
    heapLinkCount,
    firstOrphan,
  };
}
