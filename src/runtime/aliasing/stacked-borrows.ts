// The rules of Stacked Borrows: https://github.com/rust-lang/unsafe-code-guidelines/blob/master/wip/stacked-borrows.md
import { machine } from '../machine/state.ts';
import { protect, type Protector } from './protectors.ts';
import { indexAt, isolate, segmentAt, tidy, type Segment } from './segments.ts';
import {
  endingsBelow,
  endingSince,
  firstEndingSince,
  Tag,
  withEnding,
  type Deed,
  type Ending,
  type Holder,
  type Permission,
} from './tags.ts';

/** Why a use was refused. `tag` is the pointer that was used. */
export type Violation = {
  tag: Tag;
  deed: Deed;
  writes: boolean;
  /** Of a pointer being made. */ making: Holder | null;
} & (
  { kind: 'ended'; ending: Ending } | { kind: 'readOnly' | 'outOfRange' } | { kind: 'protected'; protector: Protector }
);

export class AliasingViolation extends Error {
  readonly violation: Violation;
  constructor(violation: Violation) {
    super(violation.kind);
    this.violation = violation;
  }
}

/** The level of read-only tags, which any write ends. */
const ABOVE_ALL = 2 ** 30 - 1;

let now = 0;

/** The use that is being made. It is kept here, not passed down, since only a fault or an ending looks at it. */
const use = { site: 0, deed: 'read' as Deed, making: null as Holder | null };

export function restartTime(): void {
  now = 0;
}

function refuse(
  tag: Tag,
  writes: boolean,
  why:
    | { kind: 'readOnly' | 'outOfRange' }
    | { kind: 'ended'; ending: Ending }
    | { kind: 'protected'; protector: Protector },
): never {
  throw new AliasingViolation({ tag, deed: use.deed, making: use.making, writes, ...why });
}

function hasEnded(segment: Segment, tag: Tag, permission: Permission): boolean {
  if (tag.time >= segment.lastEnded || tag.time === 0) return false;
  if (permission === 'readOnly') return segment.readersEnded !== null && segment.readersEnded.time > tag.time;
  if (endingSince(segment.writes, tag.time, tag.level) !== null) return true;
  return permission === 'unique' && endingSince(segment.reads, tag.time, tag.level) !== null;
}

function endingOf(segment: Segment, { time, level }: Tag, permission: Permission): Ending {
  const candidates =
    permission === 'readOnly'
      ? [firstEndingSince(segment.readersEnded, time, ABOVE_ALL)]
      : [
          firstEndingSince(segment.writes, time, level),
          permission === 'unique' ? firstEndingSince(segment.reads, time, level) : null,
        ];
  return candidates.filter((each) => each !== null).sort((a, b) => a.time - b.time)[0];
}

/** Optimized code overwrites an ending that no other segment can share, and so may name a tag's last and not its first. */
function recorded(history: Ending | null, level: number, holder: Holder): Ending {
  if (history === null || history.level < level || history.isShared || machine.mode?.optimized !== true) {
    return withEnding(history, now, level, use.site, use.deed, holder);
  }
  history.below = endingsBelow(history, level);
  history.length = (history.below?.length ?? 0) + 1;
  history.time = now;
  history.level = level;
  history.site = use.site;
  history.deed = use.deed;
  history.holder = holder;
  return history;
}

function write(segment: Segment, tag: Tag): void {
  segment.lastEnded = now;
  const { level } = tag;
  const holder = use.making ?? tag.holder;
  if (segment.hasReaders) {
    const protector = segment.reader;
    if (protector) refuse(tag, true, { kind: 'protected', protector });
    segment.readersEnded = recorded(segment.readersEnded, 0, holder);
    segment.hasReaders = false;
  }
  if (segment.top <= level) return;
  const protector = segment.owner;
  if (protector && protector.level > level) refuse(tag, true, { kind: 'protected', protector });
  segment.writes = recorded(segment.writes, level, holder);
  // The write ends all that the reads above it did.
  segment.reads = endingsBelow(segment.reads, level);
  segment.top = level;
  if (segment.topUnique > level) segment.topUnique = level;
}

function read(segment: Segment, tag: Tag): void {
  segment.lastEnded = now;
  const { level } = tag;
  const protector = segment.owner;
  if (protector && protector.level > level) refuse(tag, false, { kind: 'protected', protector });
  segment.reads = recorded(segment.reads, level, use.making ?? tag.holder);
  segment.topUnique = level;
}

/** What is not `Unpin`, or lies in a cell, is not protected. */
const isProtected = (permission: Permission) => use.deed === 'pass' && permission !== 'readWrite';

function grant(segments: Segment[], segment: Segment, child: Tag, permission: Permission): void {
  if (permission === 'readOnly') segment.hasReaders = true;
  else if (segment.top < child.level) segment.top = child.level;
  if (permission === 'unique') segment.topUnique = child.level;
  if (isProtected(permission)) protect(segments, segment, child.holder, child.level, use.site);
}

/** `claim` needs the right to write, and ends nothing: it is how a read-write pointer is made. */
type Need = 'read' | 'write' | 'claim';

function changes(segment: Segment, tag: Tag, permission: Permission, need: Need): boolean {
  if (need === 'write') return segment.hasReaders || segment.top > tag.level;
  return need === 'read' && permission !== 'readOnly' && segment.topUnique > tag.level;
}

function grantChanges(segment: Segment, child: Tag, permission: Permission): boolean {
  if (permission === 'readOnly') return !segment.hasReaders || (isProtected(permission) && segment.reader === null);
  return permission === 'unique' || segment.top < child.level;
}

/** Uses bytes over which `tag` has one permission, and gives `child` its own there. */
function useEvenly(
  segments: Segment[],
  tag: Tag,
  permission: Permission,
  need: Need,
  start: number,
  end: number,
  child: Tag | null,
  granted: Permission,
): void {
  let firstChanged = -1;
  let index = segments.length === 1 ? 0 : indexAt(segments, start);
  for (; ; index++) {
    let segment = segments[index];
    if (hasEnded(segment, tag, permission))
      refuse(tag, need !== 'read', { kind: 'ended', ending: endingOf(segment, tag, permission) });
    if (need !== 'read' && permission === 'readOnly') refuse(tag, true, { kind: 'readOnly' });
    const ends = changes(segment, tag, permission, need);
    if (ends || (child !== null && grantChanges(segment, child, granted))) {
      if (segment.start < start || segment.end > end)
        segment = segments[(index = isolate(segments, index, start, end))];
      if (firstChanged < 0) firstChanged = index;
      if (ends && need === 'write') write(segment, tag);
      else if (ends) read(segment, tag);
      if (child !== null) grant(segments, segment, child, granted);
    }
    if (segment.end >= end) break;
  }
  if (firstChanged >= 0 && segments.length > 1) tidy(segments, firstChanged, index);
}

type Run = [from: number, to: number, permission: Permission];

/** The read-only and the read-write runs of a `mixed` tag that lie between `start` and `end`. */
function runsOf(edges: readonly number[], start: number, end: number): Run[] {
  const runs: Run[] = [];
  for (let from = start, index = 0; from < end; index++) {
    const to = index < edges.length ? Math.min(end, edges[index]) : end;
    if (to <= from) continue;
    runs.push([from, to, index % 2 === 1 ? 'readWrite' : 'readOnly']);
    from = to;
  }
  return runs;
}

function useRange(
  segments: Segment[],
  tag: Tag,
  need: Need,
  start: number,
  end: number,
  child: Tag | null,
  granted: Permission,
): void {
  if (start < tag.start || end > tag.end) refuse(tag, need !== 'read', { kind: 'outOfRange' });
  if (tag.cellEdges === null) useEvenly(segments, tag, tag.permission, need, start, end, child, granted);
  else
    for (const [from, to, permission] of runsOf(tag.cellEdges, start, end))
      useEvenly(segments, tag, permission, need, from, to, child, granted);
}

/** Whether a read or write is plainly allowed, and ends nothing. */
export function isIdle(segments: Segment[], tag: Tag, writes: boolean, start: number, end: number): boolean {
  const segment = segmentAt(segments, start);
  const { permission, level } = tag;
  if (start < tag.start || end > tag.end || end > segment.end || permission === 'mixed') return false;
  const isQuiet = writes
    ? permission !== 'readOnly' && !segment.hasReaders && segment.top <= level
    : permission === 'readOnly' || segment.topUnique <= level;
  return isQuiet && !hasEnded(segment, tag, permission);
}

/** A read or write of at least one byte. Throws an `AliasingViolation`. */
export function access(
  segments: Segment[],
  tag: Tag,
  deed: 'read' | 'write' | 'free',
  start: number,
  end: number,
  site: number,
): void {
  const need = deed === 'read' ? deed : 'write';
  const { permission } = tag;
  now++;
  use.site = site;
  use.deed = deed;
  use.making = null;
  useRange(segments, tag, need, start | 0, end | 0, null, permission);
}

/** Freeing is a write, after which no call may still be relying on a reference to the bytes. */
export function free(segments: Segment[], tag: Tag, start: number, end: number, site: number): void {
  access(segments, tag, 'free', start, end, site);
  for (const segment of segments) {
    for (let each = segment.owner; each; each = each.outer) {
      if (each.holder === 'box') continue;
      throw new AliasingViolation({
        kind: 'protected',
        protector: each,
        tag,
        deed: 'free',
        making: null,
        writes: true,
      });
    }
  }
}

/** A tag for a pointer made from `parent`. It is of no use until `admit` has been called. */
export function deriveTag(
  parent: Tag,
  permission: Permission,
  holder: Holder,
  start: number,
  end: number,
  site: number,
): Tag {
  // The time before its own is for the use of `parent` that makes it.
  now += 2;
  const tag = new Tag(
    now,
    (parent.level | 1) + (permission === 'unique' ? 1 : 0),
    permission,
    holder,
    start,
    end,
    site,
  );
  tag.fromBox = holder === 'box' || parent.fromBox;
  return tag;
}

const needOf = (permission: Permission): Need =>
  permission === 'unique' ? 'write' : permission === 'readWrite' ? 'claim' : 'read';

/** Whether `tag` may plainly be used so, over the whole of a segment. */
function allows(segment: Segment, tag: Tag, need: Need): boolean {
  const { permission } = tag;
  if (permission === 'mixed' || (permission === 'readOnly' && need !== 'read')) return false;
  return tag.start <= segment.start && tag.end >= segment.end && !hasEnded(segment, tag, permission);
}

/** Whether reading these bytes through `tag` is allowed, and would end nothing. */
export function readsFreely(segments: Segment[], tag: Tag, start: number, end: number): boolean {
  const { permission } = tag;
  if (permission === 'mixed' || start < tag.start || end > tag.end) return false;
  for (let index = segments.length === 1 ? 0 : indexAt(segments, start); ; index++) {
    const segment = segments[index];
    if (changes(segment, tag, permission, 'read') || hasEnded(segment, tag, permission)) return false;
    if (segment.end >= end) return true;
  }
}

/** Uses `parent` as making `child` does, and puts `child` on the stacks of its bytes. */
export function admit(segments: Segment[], parent: Tag, child: Tag, deed: Deed, site: number): void {
  const { start, end, permission, cellEdges } = child;
  if (start === end) return;
  use.site = site;
  use.deed = deed;
  use.making = child.holder;
  now = child.time - 1;
  const need = needOf(permission);
  const only = segmentAt(segments, start);
  if (cellEdges === null && only.start === start && only.end === end && allows(only, parent, need)) {
    // Most borrows are of the very bytes that an earlier one was.
    if (changes(only, parent, parent.permission, need)) {
      if (need === 'write') write(only, parent);
      else read(only, parent);
    }
    grant(segments, only, child, permission);
  } else if (cellEdges === null) useRange(segments, parent, need, start, end, child, permission);
  else
    for (const [from, to, granted] of runsOf(cellEdges, start, end))
      useRange(segments, parent, needOf(granted), from, to, child, granted);
  now = child.time;
}

/**
 * Lets `tag` stand for a new tag of the same permission and bytes, where that changes nothing but what is protected.
 * Returns false, having done nothing, where it would not do.
 */
export function renew(
  segments: Segment[],
  tag: Tag,
  start: number,
  end: number,
  holder: Holder,
  deed: Deed,
  site: number,
): boolean {
  const { permission, level } = tag;
  const segment = segmentAt(segments, start);
  if (segment.end < end || hasEnded(segment, tag, permission)) return false;
  if (permission === 'unique' && (segment.top > level || segment.hasReaders)) return false;
  if (deed !== 'pass' || permission === 'readWrite' || (permission === 'readOnly' && segment.reader !== null))
    return true;
  if (segment.start < start || segment.end > end) return false;
  protect(segments, segment, holder, level, site);
  return true;
}

/** Whether `tag` could be used so, without using it. */
export function permits(segments: Segment[], tag: Tag, writes: boolean, start: number, end: number): boolean {
  if (start < tag.start || end > tag.end) return false;
  const runs: Run[] = tag.cellEdges ? runsOf(tag.cellEdges, start, end) : [[start, end, tag.permission]];
  for (const [from, to, permission] of runs) {
    if (writes && permission === 'readOnly') return false;
    for (let index = indexAt(segments, from); index < segments.length && segments[index].start < to; index++) {
      if (hasEnded(segments[index], tag, permission)) return false;
    }
  }
  return true;
}

/** How high `tag` stands, for choosing the topmost of several. */
export function heightOf(tag: Tag): number {
  return tag.permission === 'readOnly' ? ABOVE_ALL : tag.level;
}

/** What ended `tag` at `address`, if anything has. */
export function refusalOf(segments: Segment[], tag: Tag, address: number): Ending | null {
  const segment = segments[indexAt(segments, address)];
  const permission = tag.permission === 'mixed' ? 'readOnly' : tag.permission;
  return hasEnded(segment, tag, permission) ? endingOf(segment, tag, permission) : null;
}
