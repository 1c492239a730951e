// Tags, which tell pointers to the same bytes apart.
//
// Stacked Borrows keeps a stack of tags for each byte. That stack always has the same shape: unique tags, each with a run
// of shared read-write tags above it, and read-only tags on top. So a tag can carry its own height, its `level`, and an
// allocation needs to remember only when it was used from which height. A tag that nothing points with costs no memory.

/** `mixed` is read-write inside an `UnsafeCell`, and read-only elsewhere. */
export type Permission = 'unique' | 'readWrite' | 'readOnly' | 'mixed';

/** What kind of pointer a tag was made for. A `variable`'s or `block`'s is an allocation's first. */
export type Holder = 'variable' | 'block' | 'box' | 'mutable' | 'shared' | 'rawMut' | 'rawConst';

/** What was done to some bytes: an access, or the making of a pointer, by a borrow or by moving or passing one. */
export type Deed = 'read' | 'write' | 'free' | 'borrow' | 'move' | 'pass';

/** The greatest integer that every engine keeps unboxed. */
const GREATEST = 0x3fffffff;
/** The level of read-only tags, which any write ends. It is odd, as they are not unique. */
export const ABOVE_ALL = 0x3ffffffd;
/** The `top` of memory that nothing may write. */
export const IMMUTABLE = 0x3ffffffe;

const HOLDERS: Holder[] = ['variable', 'block', 'box', 'mutable', 'shared', 'rawMut', 'rawConst'];

// What a report tells of a tag or an ending is one number, its `story`: four bits of its own, a holder, and a site.
export const HOLDER_BITS = 7 << 4;
export const SITE_SHIFT = 7;
export const FROM_BOX = 1;
export const holderCode = (holder: Holder) => HOLDERS.indexOf(holder) << 4;
export const holderIn = (story: number) => HOLDERS[(story & HOLDER_BITS) >> 4];

/** A tag is a value, counted from its allocation's start and its allocation's own time, so allocations can share one. */
export class Tag {
  /** That of its allocation's latest ending when it was made. */
  readonly time: number;
  /** Even for a unique tag, and one more for the read-write tags made from it. */
  readonly level: number;
  /** The bytes that it was made for. */
  readonly start: number;
  end: number;
  readonly story: number;
  /** For `mixed`: how far past `start` its cells begin and stop, in turn. */
  readonly cellEdges: readonly number[] | null;

  constructor(
    time: number,
    level: number,
    start: number,
    end: number,
    story: number,
    cellEdges: readonly number[] | null,
  ) {
    this.time = time;
    this.level = level;
    this.start = start;
    this.end = end;
    this.story = story;
    this.cellEdges = cellEdges;
  }

  get holder(): Holder {
    return holderIn(this.story);
  }

  get site(): number {
    return this.story >> SITE_SHIFT;
  }

  /** Whether it, or the pointer that it was made from, is a Box's. */
  get fromBox(): boolean {
    return (this.story & FROM_BOX) !== 0;
  }
}

/** A tag for any bytes, which nothing ends. */
export const lastingTag = (level: number, holder: Holder) =>
  new Tag(GREATEST, level, 0, GREATEST, holderCode(holder), null);

/** An allocation's own tags. A variable's is unique, so using the variable ends the borrows of it. */
export const VARIABLE_TAG = lastingTag(0, 'variable');
export const BLOCK_TAG = lastingTag(1, 'block');

/** The level of a tag made from one at `level`. Past 500 million nested unique tags, they are no longer told apart. */
export function levelAbove(level: number, permission: Permission): number {
  if (permission === 'readOnly') return ABOVE_ALL;
  return permission === 'unique' && level < ABOVE_ALL - 4 ? (level | 1) + 1 : level | 1;
}
