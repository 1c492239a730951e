// Reports on pointers that cannot reach the memory that they are used for.
import type { UndefinedBehavior } from '../../machine/stops.ts';
import { exposedAt } from '../../aliasing/exposed.ts';
import { EXPOSED, fullAddress, type Allocation, type Pointer } from '../pointer.ts';
import { began, bytes, describe, fault, hex, historyOf, RULES, type Step } from './story.ts';

type Use = 'read' | 'write' | 'borrow';

const DOING: Record<Use, string> = { read: 'reading', write: 'writing', borrow: 'borrowing' };
const DONE: Record<Use, string> = { read: 'read', write: 'written', borrow: 'borrowed' };

export interface Unreachable {
  kind: 'null' | 'no provenance' | 'ended' | 'out of bounds';
  /** Follows "the pointer" or "the Box". */
  why: string;
  steps: Step[];
  notes: string[];
}

/** Why the pointer cannot reach `size` bytes at `offset`. */
export function whyUnreachable(pointer: Pointer, offset: number, size: number): Unreachable {
  const allocation = pointer.allocation === EXPOSED ? (exposedAt(pointer.address) ?? EXPOSED) : pointer.allocation;
  if (allocation.kind === 'none' || allocation.kind === 'exposed') {
    if (fullAddress(pointer) === 0) return { kind: 'null', why: 'is null', steps: [], notes: [] };
    const note =
      allocation.kind === 'exposed'
        ? 'a pointer cast from an integer reaches only live memory whose pointer was cast to an integer before'
        : 'a pointer is more than its address: it must be derived from a pointer to the allocation';
    return {
      kind: 'no provenance',
      why: `has the address ${hex(pointer)} but no provenance`,
      steps: [],
      notes: [note],
    };
  }
  if (allocation.kind === 'code')
    return { kind: 'no provenance', why: 'points to a function or vtable, which is not data', steps: [], notes: [] };
  const steps = historyOf(allocation, pointer);
  if (!allocation.isLive) {
    const why =
      allocation.kind === 'heap'
        ? 'points to memory that has been freed'
        : `points to ${describe(allocation)}, which has gone out of scope`;
    return { kind: 'ended', why, steps, notes: [] };
  }
  const from = fullAddress(pointer) + offset - allocation.start;
  const notes =
    Math.abs(from) + size < 2 ** 40
      ? [`it has the bytes 0..${allocation.size}, and this needs ${from}..${from + size}`]
      : [];
  return {
    kind: 'out of bounds',
    why: `goes outside ${describe(allocation)} of ${bytes(allocation.size)}`,
    steps,
    notes,
  };
}

export function unreachableFault(pointer: Pointer, offset: number, size: number, use: Use): UndefinedBehavior {
  const { kind, why, steps, notes } = whyUnreachable(pointer, offset, size);
  const messages = {
    null: `${DOING[use]} through a null pointer`,
    'no provenance': `${DOING[use]} through a pointer that ${why}`,
    ended: `use after ${pointer.allocation.kind === 'heap' ? 'free' : 'scope'}: ${DOING[use]} through a pointer that ${why}`,
    'out of bounds': `out of bounds: ${DOING[use]} ${bytes(size)} here ${why}`,
  };
  return fault(messages[kind], `${DONE[use]} here`, steps, { notes, rule: RULES.aliasing });
}

export function misalignedFault(pointer: Pointer, align: number, use: Use): UndefinedBehavior {
  const { allocation, address } = pointer;
  const message = `${DOING[use]} through a misaligned pointer: the type needs alignment ${align}, and the address has only ${address & -address}`;
  const notes =
    allocation.isLive && allocation.align < align
      ? [`${describe(allocation)} is promised only alignment ${allocation.align}; a native run may get more by luck`]
      : [];
  const help = ['`read_unaligned` and `write_unaligned` work at any address'];
  return fault(message, `${DONE[use]} here`, allocation.isLive ? historyOf(allocation, pointer) : [], {
    notes,
    help,
    rule: RULES.layout,
  });
}

export function immutableFault(allocation: Allocation, doing: string): UndefinedBehavior {
  const help = allocation.kind === 'static' ? ['only a `static mut`, or a cell inside a static, can change'] : [];
  return fault(
    `${doing} immutable memory: it belongs to ${describe(allocation)}`,
    'this needs to write',
    [began(allocation)],
    { help, rule: RULES.aliasing },
  );
}

export function offsetFault(pointer: Pointer, by: number): UndefinedBehavior {
  const { kind, why, steps } = whyUnreachable(pointer, 0, by);
  const distance = `${bytes(Math.abs(by))}${by < 0 ? ' back' : ''}`;
  const message =
    kind === 'out of bounds'
      ? `out of bounds: moving the pointer ${distance} ${why}`
      : `pointer arithmetic on a pointer that ${why}`;
  const notes = [
    '`add`, `offset` and field access must stay within one live allocation, or just past its end, even if nothing is read',
  ];
  return fault(message, `moved ${distance} here`, steps, {
    notes,
    help: ['`wrapping_add` and `wrapping_offset` may go anywhere'],
    rule: RULES.aliasing,
  });
}

/** `elementSize` is null where the pointers do not share a live allocation. */
export function distanceFault(pointer: Pointer, origin: Pointer, elementSize: number | null): UndefinedBehavior {
  const message = elementSize
    ? `\`offset_from\` on pointers that are ${bytes(Math.abs(pointer.address - origin.address))} apart, which is not a multiple of ${elementSize}`
    : '`offset_from` on pointers that do not lie in the same live allocation';
  return fault(message, 'called here', [began(origin.allocation), began(pointer.allocation)], { rule: RULES.aliasing });
}

export function overlapFault(operation: string, shared: number): UndefinedBehavior {
  const help = [`\`ptr::${operation.split('_')[0]}\` allows the two to overlap`];
  return fault(`\`${operation}\` on ranges that overlap by ${bytes(shared)}`, 'called here', [], {
    help,
    rule: RULES.aliasing,
  });
}

export function preconditionFault(message: string): UndefinedBehavior {
  if (message === 'entering unreachable code') return fault(message, 'reached here', [], { rule: RULES.aliasing });
  const notes = ['an unsafe function trusts its caller to meet the conditions under "Safety" in its documentation'];
  return fault(`a safety precondition does not hold: ${message}`, 'called here', [], { notes, rule: RULES.aliasing });
}
