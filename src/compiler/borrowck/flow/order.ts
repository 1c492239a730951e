// The orders in which rustc visits a body. Where one mistake shows in several places, they decide which is reported.
import type { BlockId } from '../../mir/mir.ts';
import type { Subject } from '../subject.ts';

export type PointOrder = (a: number, b: number) => number;

/** rustc lists an `if`'s false branch first. */
function successorsOf({ body, points }: Subject, block: BlockId): BlockId[] {
  const targets = points.successors(block);
  return body.blocks[block].terminator.kind === 'if' ? targets.toReversed() : [...targets];
}

function orderBy({ points }: Subject, blocks: Iterable<BlockId>): PointOrder {
  const ranks = new Map([...blocks].map((block, rank) => [block, rank]));
  const rankOf = (point: number) => ranks.get(points.blockOf(point)) ?? 0;
  return (a, b) => rankOf(a) - rankOf(b) || a - b;
}

/** Accesses are checked in reverse postorder. */
export function checkingOrder(subject: Subject): PointOrder {
  const finished: BlockId[] = [];
  const seen = new Set([0]);
  const stack = [{ block: 0, pending: successorsOf(subject, 0) }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.pending.pop();
    if (next === undefined) {
      finished.push(top.block);
      stack.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      stack.push({ block: next, pending: successorsOf(subject, next) });
    }
  }
  return orderBy(subject, finished.reverse());
}

/** Borrows are numbered in preorder, with a block's last successor first. */
export function borrowOrder(subject: Subject): PointOrder {
  const seen = new Set<BlockId>();
  const pending = [0];
  for (let block = pending.pop(); block !== undefined; block = pending.pop()) {
    if (!seen.has(block)) pending.push(...successorsOf(subject, block));
    seen.add(block);
  }
  return orderBy(subject, seen);
}
