// Most allocations never see a tag ended or protected. Until one is, a single number stands in for their segments.
import { Segment } from './segments.ts';
import type { Deed, Permission, Tag } from './tags.ts';

export interface Borrowed {
  readonly start: number;
  readonly size: number;
  /** Twice the highest level, plus one if there are read-only tags; or one of the two constants below. */
  quiet: number;
  segments: Segment[] | null;
}

export const NEVER_BORROWED = 0;
const IN_SEGMENTS = -1;

/** Spells the state out, for a use that may end something. */
export function segmentsOf(borrowed: Borrowed): Segment[] {
  if (borrowed.segments !== null) return borrowed.segments;
  const { start, size, quiet } = borrowed;
  const segment = new Segment(start, start + size, quiet >> 1);
  segment.topUnique = segment.top & ~1;
  segment.hasReaders = (quiet & 1) === 1;
  borrowed.quiet = IN_SEGMENTS;
  return (borrowed.segments = [segment]);
}

/** Whether a read or write is allowed and ends nothing, in an allocation that has no segments. */
export function isQuietUse(quiet: number, tag: Tag, writes: boolean, start: number, end: number): boolean {
  const { permission, level } = tag;
  if (start < tag.start || end > tag.end || permission === 'mixed') return false;
  if (permission === 'readOnly') return !writes;
  return writes ? (quiet & 1) === 0 && quiet >> 1 <= level : ((quiet >> 1) & ~1) <= level;
}

/** Whether a pointer can be made from `parent` with nothing ended or protected. */
export function isQuietBorrow(
  quiet: number,
  parent: Tag,
  permission: Permission,
  deed: Deed,
  start: number,
  end: number,
): boolean {
  if (permission === 'readWrite') return isQuietUse(NEVER_BORROWED, parent, true, start, end);
  return deed !== 'pass' && permission !== 'mixed' && isQuietUse(quiet, parent, permission === 'unique', start, end);
}

/** Counts `child` as if it covered every byte, which can only make a later use look harder than it needs to. */
export function grantQuietly(borrowed: Borrowed, child: Tag): void {
  const { quiet } = borrowed;
  borrowed.quiet = child.permission === 'readOnly' ? quiet | 1 : Math.max(quiet, (child.level << 1) | (quiet & 1));
}
