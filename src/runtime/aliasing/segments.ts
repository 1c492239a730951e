// The borrow state of an allocation, as runs of bytes that have been treated alike.
import type { Protector } from './protectors.ts';
import { share, type Ending } from './tags.ts';

export class Segment {
  start: number;
  end: number;
  /** No live tag has a higher level, and no live unique tag one higher than `topUnique`. */
  top: number;
  topUnique = 0;
  hasReaders = false;
  /** When a tag was last ended here: any made since is live. */
  lastEnded = 0;
  /** Writes end every tag above them, reads only the unique ones, and any write the read-only ones. */
  writes: Ending | null = null;
  reads: Ending | null = null;
  readersEnded: Ending | null = null;
  /** The claims of running calls: the innermost through a unique pointer, and the outermost through a shared one. */
  owner: Protector | null = null;
  reader: Protector | null = null;

  constructor(start: number, end: number, top: number) {
    this.start = start;
    this.end = end;
    this.top = top;
  }

  /** Keeps the bytes before `at`, and returns the rest. */
  split(at: number): Segment {
    const rest = new Segment(at, this.end, this.top);
    rest.topUnique = this.topUnique;
    rest.hasReaders = this.hasReaders;
    rest.lastEnded = this.lastEnded;
    rest.writes = share(this.writes);
    rest.reads = share(this.reads);
    rest.readersEnded = share(this.readersEnded);
    rest.owner = this.owner;
    rest.reader = this.reader;
    this.end = at;
    return rest;
  }

  /** `topUnique` may overstate, so it need not agree. */
  canJoin(next: Segment): boolean {
    return (
      this.lastEnded === next.lastEnded &&
      sameEnding(this.writes, next.writes) &&
      sameEnding(this.reads, next.reads) &&
      this.readersEnded?.time === next.readersEnded?.time &&
      this.top === next.top &&
      this.hasReaders === next.hasReaders &&
      this.hasSameProtectors(next)
    );
  }

  hasSameProtectors(next: Segment): boolean {
    return this.owner === next.owner && this.reader === next.reader;
  }

  /** Takes in the next segment, and forgets whatever the two do not share. */
  absorb(next: Segment): void {
    this.end = next.end;
    this.top = Math.max(this.top, next.top);
    this.topUnique = Math.max(this.topUnique, next.topUnique);
    this.hasReaders ||= next.hasReaders;
    this.lastEnded = Math.max(this.lastEnded, next.lastEnded);
    this.writes = sharedHistory(this.writes, next.writes);
    this.reads = sharedHistory(this.reads, next.reads);
    if ((next.readersEnded?.time ?? 0) < (this.readersEnded?.time ?? 0)) this.readersEnded = next.readersEnded;
  }
}

/** One use makes an ending for each segment that it covers, all with its time. */
function sameEnding(a: Ending | null, b: Ending | null): boolean {
  return a === b || (a !== null && b !== null && a.time === b.time && sameEnding(a.below, b.below));
}

function sharedHistory(first: Ending | null, second: Ending | null): Ending | null {
  let [a, b] = [first, second];
  while (a && b && !sameEnding(a, b)) {
    if (a.time >= b.time) a = a.below;
    else b = b.below;
  }
  return a && b ? a : null;
}

/** Past this many, neighbours are joined even where they differ: a fault may then be missed, but none is invented. */
const MOST_SEGMENTS = 2048;

/** The index of the segment that holds `address`. */
export function indexAt(segments: Segment[], address: number): number {
  let low = 0;
  for (let high = segments.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (segments[middle].start <= address) low = middle;
    else high = middle;
  }
  return low;
}

export function segmentAt(segments: Segment[], address: number): Segment {
  return segments[segments.length === 1 ? 0 : indexAt(segments, address)];
}

/** Cuts the segment at `index` down to what lies between `start` and `end`, and returns its new index. */
export function isolate(segments: Segment[], index: number, start: number, end: number): number {
  let at = index;
  if (segments[at].start < start) insert(segments, at + 1, segments[at++].split(start));
  if (segments[at].end > end) insert(segments, at + 1, segments[at].split(end));
  return at;
}

function insert(segments: Segment[], index: number, segment: Segment): void {
  let at = segments.length;
  if (at - index > 16) segments.splice(index, 0, segment);
  else {
    for (; at > index; at--) segments[at] = segments[at - 1];
    segments[index] = segment;
  }
}

/** Joins what has become alike among the segments from `first` to `last` and their neighbours. */
export function tidy(segments: Segment[], first: number, last: number): void {
  const stop = Math.min(last + 1, segments.length - 1);
  let kept = Math.max(first - 1, 0);
  for (let index = kept + 1; index <= stop; index++) {
    const next = segments[index];
    if (segments[kept].canJoin(next)) segments[kept].absorb(next);
    else segments[++kept] = next;
  }
  const removed = stop - kept;
  if (removed > 0) {
    for (let index = stop + 1; index < segments.length; index++) segments[index - removed] = segments[index];
    for (let count = 0; count < removed; count++) segments.pop();
  }
  if (segments.length > MOST_SEGMENTS && segments.length % (MOST_SEGMENTS / 2) < 3) coarsen(segments);
}

const lastUsed = (segment: Segment) => segment.lastEnded;

/** Joins all but the most recently used segments to their neighbours. */
function coarsen(segments: Segment[]): void {
  const recent = Float64Array.from(segments, lastUsed).sort()[segments.length - MOST_SEGMENTS / 16];
  let kept = 0;
  for (const next of segments.slice(1)) {
    const last = segments[kept];
    if (lastUsed(last) <= recent && lastUsed(next) <= recent && last.hasSameProtectors(next)) last.absorb(next);
    else segments[++kept] = next;
  }
  segments.length = kept + 1;
}
