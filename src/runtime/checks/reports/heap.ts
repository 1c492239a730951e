// Reports on asking the allocator for, or giving it back, what it cannot take.
import type { UndefinedBehavior } from '../../machine/stops.ts';
import type { Allocator } from '../../memory/host.ts';
import type { Allocation, Pointer } from '../pointer.ts';
import { whyUnreachable } from './memory.ts';
import { at, began, bytes, describe, fault, historyOf, RULES } from './story.ts';

const ALLOCATORS: Record<Allocator, string> = {
  rust: 'the global allocator',
  system: 'the `System` allocator',
  c: "C's allocator",
};
const rule = RULES.allocator;

export function badRequestFault(size: number, align: number): UndefinedBehavior {
  if (size > 0)
    return fault(`allocating with alignment ${align}, which is not a power of two`, 'allocated here', [], { rule });
  const help = ['a zero-sized value needs no memory: use `NonNull::dangling()`'];
  return fault('allocating zero bytes, which the allocator does not allow', 'allocated here', [], {
    help,
    rule: RULES.zeroSized,
  });
}

export function freeingFault(pointer: Pointer, allocation: Allocation): UndefinedBehavior {
  const steps = historyOf(allocation, pointer);
  if (allocation.kind === 'heap' && !allocation.isLive) {
    return fault(
      'double free: this memory has been freed already',
      'freed again here',
      [began(allocation), at(allocation.endSite, 'first freed here')],
      { rule },
    );
  }
  if (allocation.kind === 'heap') {
    const message = `freeing the middle of an allocation: the pointer is ${bytes(Math.abs(pointer.address - allocation.start))} from its start`;
    return fault(message, 'freed here', steps, { rule });
  }
  if (allocation.kind === 'none' || allocation.kind === 'exposed') {
    const { why, notes } = whyUnreachable(pointer, 0, 1);
    return fault(`freeing through a pointer that ${why}`, 'freed here', [], { notes, rule });
  }
  const notes = ['a Box frees what it points to when it is dropped, so that memory must have come from its allocator'];
  return fault(
    `freeing memory that the allocator did not give: it belongs to ${describe(allocation)}`,
    'freed here',
    steps,
    { notes, rule },
  );
}

export function wrongAllocatorFault(allocation: Allocation, by: Allocator): UndefinedBehavior {
  const message = `freeing with the wrong allocator: the memory came from ${ALLOCATORS[allocation.allocator ?? 'rust']}, and is given to ${ALLOCATORS[by]}`;
  return fault(message, 'freed here', [began(allocation)], { rule });
}

export function wrongLayoutFault(allocation: Allocation, size: number, align: number): UndefinedBehavior {
  const was = `size ${allocation.size} and alignment ${allocation.align}`;
  const is = `size ${size} and alignment ${align}`;
  const notes = [
    'memory must be freed with the very layout that it was allocated with; a `Box<T>` uses the layout of its `T`',
  ];
  return fault(
    `freeing with the wrong layout: ${is}, for an allocation of ${was}`,
    `freed here with ${is}`,
    [at(allocation.site, `allocated here with ${was}`)],
    { notes, rule },
  );
}
