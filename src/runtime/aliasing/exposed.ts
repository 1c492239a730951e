// Exposed provenance: a pointer cast from an integer may stand for any pointer that was cast to one.
import { CODE, EXPOSED, type Allocation, type Pointer } from '../checks/pointer.ts';
import { unexposedFault } from '../checks/reports/aliasing.ts';
import { Extras } from './endings.ts';
import { permits } from './stacked-borrows.ts';
import { ABOVE_ALL, lastingTag, type Tag, type Permission } from './tags.ts';

/** Allocations are filed by size, each under the stretch of addresses where it starts, which is at least as long as it is. */
const STRETCH_BITS = [7, 11, 15, 19, 23, 31];
const byStretch = STRETCH_BITS.map(() => new Map<number, Allocation[]>());

/** Past this many for one allocation, the older tags are forgotten and anything may be done through an integer. */
const MOST_TAGS = 64;
const overflowed = new Set<Allocation>();
/** The longest access whose bytes are tried one by one, where no single tag covers it. */
const LONGEST_PIECED = 1024;

const classOf = ({ size }: Allocation) => STRETCH_BITS.findIndex((bits) => size <= 2 ** bits);

export function expose({ allocation, tag }: Pointer): void {
  if (!allocation.isLive || allocation === CODE || allocation === EXPOSED || allocation.kind === 'untracked') return;
  const extras = (allocation.extras ??= new Extras());
  if (extras.exposedTags === null) {
    extras.exposedTags = [];
    const sizeClass = classOf(allocation);
    const key = allocation.start >> STRETCH_BITS[sizeClass];
    const neighbours = byStretch[sizeClass].get(key);
    if (neighbours) neighbours.push(allocation);
    else byStretch[sizeClass].set(key, [allocation]);
  }
  const tags = extras.exposedTags;
  if (tags.includes(tag) || tags.push(tag) <= MOST_TAGS) return;
  tags.splice(0, MOST_TAGS / 2);
  overflowed.add(allocation);
}

export function forgetExposed(allocation: Allocation): void {
  if (!allocation.extras?.exposedTags) return;
  const sizeClass = classOf(allocation);
  const key = allocation.start >> STRETCH_BITS[sizeClass];
  const others = byStretch[sizeClass].get(key)?.filter((each) => each !== allocation) ?? [];
  if (others.length > 0) byStretch[sizeClass].set(key, others);
  else byStretch[sizeClass].delete(key);
  overflowed.delete(allocation);
}

export function forgetAllExposed(): void {
  for (const stretches of byStretch) {
    for (const allocations of stretches.values()) for (const allocation of allocations) allocation.extras = null;
    stretches.clear();
  }
  overflowed.clear();
}

/** The live, exposed allocation that has a byte at `address`. */
export function exposedAt(address: number): Allocation | null {
  const holds = ({ start, size }: Allocation) => address >= start && address < start + size;
  for (let sizeClass = 0; sizeClass < STRETCH_BITS.length; sizeClass++) {
    const stretches = byStretch[sizeClass];
    const key = address >> STRETCH_BITS[sizeClass];
    const found =
      stretches.size === 0 ? undefined : (stretches.get(key)?.find(holds) ?? stretches.get(key - 1)?.find(holds));
    if (found) return found;
  }
  return null;
}

/**
 * The exposed tag to use for these bytes, with this permission or to make a pointer that has it: the topmost that may,
 * since using it ends the fewest others. Null where the use is allowed and no one tag can be held to it.
 */
export function useExposed(allocation: Allocation, permission: Permission, start: number, end: number): Tag | null {
  const tags = allocation.extras?.exposedTags ?? [];
  const writes = permission === 'unique' || permission === 'readWrite';
  if (!overflowed.has(allocation)) {
    let best: Tag | null = null;
    for (const tag of tags)
      if ((!best || tag.level >= best.level) && permits(allocation, tag, writes, start, end)) best = tag;
    if (best) return best;
    for (let at = start; at < Math.min(end, start + LONGEST_PIECED); at++) {
      if (!tags.some((tag) => permits(allocation, tag, writes, at, at + 1)))
        throw unexposedFault(allocation, writes, at);
    }
  }
  if (permission === 'readWrite' || permission === 'mixed') return null;
  // A unique or read-only pointer goes on top whatever it is made from, so a tag above all the others will do.
  const level =
    permission === 'unique' ? Math.max(allocation.topUnique, allocation.protector?.readBar ?? 0) | 1 : ABOVE_ALL;
  return lastingTag(level, 'rawMut');
}
