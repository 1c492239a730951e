// Tags, which tell pointers to the same bytes apart, and the events that end them.
//
// Stacked Borrows keeps a stack of tags for each byte. That stack always has the same shape: unique tags, each with a run
// of shared read-write tags above it, and read-only tags on top. So a tag can carry its own height, its `level`, and a
// byte needs to remember only when it was last used from each height. A tag that nothing points with costs no memory.

export type Permission = 'unique' | 'readWrite' | 'readOnly' | 'mixed';

/** What kind of pointer a tag was made for. A `variable`'s or `block`'s is an allocation's first. */
export type Holder = 'variable' | 'block' | 'box' | 'mutable' | 'shared' | 'rawMut' | 'rawConst';

export class Tag {
  /** Later tags and events have greater times. */
  readonly time: number;
  /** Even for a unique tag, and one more for the read-write tags made from it. */
  readonly level: number;
  readonly permission: Permission;
  readonly holder: Holder;
  /** The bytes that it was made for. */
  readonly start: number;
  end: number;
  readonly site: number;
  /** For `mixed`: where the bytes turn from read-only to inside an `UnsafeCell` and back, in order. */
  cellEdges: readonly number[] | null = null;
  /** Whether it, or the pointer that it was made from, is a Box's. */
  fromBox = false;

  constructor(
    time: number,
    level: number,
    permission: Permission,
    holder: Holder,
    start: number,
    end: number,
    site: number,
  ) {
    this.time = time;
    this.level = level;
    this.permission = permission;
    this.holder = holder;
    this.start = start;
    this.end = end;
    this.site = site;
  }
}

/** Raised where memory is larger. */
const EVERY_ADDRESS = 2 ** 30 - 1;

/** An allocation's own tags, which nothing ends. A variable's is unique, so using the variable ends the borrows of it. */
export const VARIABLE_TAG = new Tag(0, 0, 'unique', 'variable', 0, EVERY_ADDRESS, 0);
export const BLOCK_TAG = new Tag(0, 1, 'readWrite', 'block', 0, EVERY_ADDRESS, 0);

/** In optimized code, the tag of every Box that is the first to claim the whole of its block. Nothing is older. */
export const FIRST_BOX_TAG = new Tag(0, 2, 'unique', 'box', 0, EVERY_ADDRESS, 0);
FIRST_BOX_TAG.fromBox = true;

/** What was done to some bytes: an access, or the making of a pointer, by a borrow or by moving or passing one. */
export type Deed = 'read' | 'write' | 'free' | 'borrow' | 'move' | 'pass';

/** A use that ended the earlier tags above `level`. */
export interface Ending {
  time: number;
  level: number;
  site: number;
  deed: Deed;
  /** The pointer that was used; for a borrow, the one that was made. */
  holder: Holder;
  /** The next ending that still matters: older, and of a lower level. */
  below: Ending | null;
  /** How many `below` leads through. */
  length: number;
  /** Endings that this one made redundant, kept for a while so that a report can name a tag's first. */
  replaced: Ending | null;
  replacedCount: number;
  /** Whether more than one segment may have it. */
  isShared: boolean;
}

const MOST_REPLACED = 8;
const LONGEST_HISTORY = 256;
const KEPT_AT_EACH_END = 64;

/** The first ending in `history` that is below `level`. */
export function endingsBelow(history: Ending | null, level: number): Ending | null {
  let below = history;
  while (below && below.level >= level) below = below.below;
  return below;
}

export function share(history: Ending | null): Ending | null {
  for (let each = history; each !== null && !each.isShared; each = each.below) each.isShared = true;
  return history;
}

/** A Box that is moved and borrowed for ever would leave a trail without end, so the middle of a long one is dropped. */
function shortened(history: Ending): Ending | null {
  const all: Ending[] = [];
  for (let each: Ending | null = history; each; each = each.below) all.push(each);
  let below: Ending | null = all[all.length - KEPT_AT_EACH_END];
  for (const each of all.slice(0, KEPT_AT_EACH_END).reverse())
    below = { ...each, below, length: (below?.length ?? 0) + 1, replaced: null, isShared: false };
  return below;
}

export function withEnding(
  history: Ending | null,
  time: number,
  level: number,
  site: number,
  deed: Deed,
  holder: Holder,
): Ending {
  let below = endingsBelow(history, level);
  const replaced = history !== below && history && history.replacedCount < MOST_REPLACED ? history : null;
  if (below && below.length >= LONGEST_HISTORY) below = shortened(below);
  const replacedCount = replaced ? replaced.replacedCount + 1 : 0;
  return {
    time,
    level,
    site,
    deed,
    holder,
    below,
    length: (below?.length ?? 0) + 1,
    replaced,
    replacedCount,
    isShared: false,
  };
}

/** An ending that came after `time`, from under `level`. */
export function endingSince(history: Ending | null, time: number, level: number): Ending | null {
  for (let each = history; each !== null && each.time > time; each = each.below) if (each.level < level) return each;
  return null;
}

/** The earliest such ending that is still remembered. */
export function firstEndingSince(history: Ending | null, time: number, level: number): Ending | null {
  let first: Ending | null = null;
  const seen = new Set<Ending>();
  const pending = [history];
  for (let each = pending.pop(); each !== undefined; each = pending.pop()) {
    if (!each || each.time <= time || seen.has(each)) continue;
    seen.add(each);
    if (each.level < level && (!first || each.time < first.time)) first = each;
    pending.push(each.below, each.replaced);
  }
  return first;
}
