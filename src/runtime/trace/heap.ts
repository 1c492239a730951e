// Follows the heap: which allocations are live, what is known of their types, and the totals.
import { sameReading, valueReading, type Link, type Reading, type Tracked } from './blocks.ts';
import type { HeapTotals, TraceBlock } from './format.ts';
import type { Region } from './inspect.ts';
import { sizeAndAlign } from './values.ts';

export interface HeapEvents {
  allocated: { count: number; bytes: number };
  freed: { count: number; bytes: number };
  resized: { from: number; to: number } | null;
}

const noEvents = (): HeapEvents => ({
  allocated: { count: 0, bytes: 0 },
  freed: { count: 0, bytes: 0 },
  resized: null,
});

export class Heap {
  readonly totals: HeapTotals = { allocations: 0, frees: 0, liveBytes: 0, peakBytes: 0 };
  /** The live allocations whose type is known. */
  readonly typed = new Set<Tracked>();
  /** Those that were recorded, and have been freed since the last step. */
  private ghosts: Tracked[] = [];
  /** The block that the latest resizing left, whose freeing is no event of its own. */
  private replaced: Region | null = null;
  private events = noEvents();
  /** Made on first sight, since the library may allocate millions that no step ever shows. */
  private readonly tracked = new WeakMap<Region, Tracked>();
  private readonly nextId: () => number;

  constructor(nextId: () => number) {
    this.nextId = nextId;
  }

  get hasEvents(): boolean {
    const { allocated, freed, resized } = this.events;
    return allocated.count + freed.count > 0 || resized !== null;
  }

  trackedIn(region: Region): Tracked {
    let tracked = this.tracked.get(region);
    if (!tracked) {
      const address = region.start;
      tracked = {
        id: this.nextId(),
        region,
        address,
        frame: null,
        name: null,
        reading: null,
        isGuess: true,
        marks: [],
        contents: null,
        seenAt: -1,
      };
      this.tracked.set(region, tracked);
    }
    return tracked;
  }

  allocated(region: Region, replaces: Region | null): void {
    if (replaces) return this.resized(replaces, region);
    const { size } = region;
    this.totals.allocations++;
    this.events.allocated.count++;
    this.events.allocated.bytes += size;
    this.grow(size);
  }

  freed(region: Region): void {
    if (region === this.replaced) return;
    this.totals.frees++;
    this.events.freed.count++;
    this.events.freed.bytes += region.size;
    this.grow(-region.size);
    const tracked = this.tracked.get(region);
    if (tracked && this.typed.delete(tracked)) this.ghosts.push(tracked);
  }

  /** The new block takes over the old one's id, so that it keeps its place in a picture. */
  private resized(old: Region, region: Region): void {
    this.replaced = old;
    this.events.resized = { from: this.events.resized?.from ?? old.size, to: region.size };
    this.grow(region.size - old.size);
    const before = this.tracked.get(old);
    if (!before || !this.typed.delete(before)) return;
    const after = this.trackedIn(region);
    [before.id, after.id] = [after.id, before.id];
  }

  /** An owner's word on the type replaces any other; a borrower's counts only until an owner has spoken. */
  learnFrom({ target, reading, owns, state }: Link): void {
    if (owns && target.reading === reading) return;
    if (target.frame !== null || !reading || state === 'dangling' || (!owns && !target.isGuess)) return;
    const learnt = owns ? reading : guessFrom(reading, target.region.size);
    if (!learnt || (!owns && target.reading && !isBetterGuess(learnt, target.reading))) return;
    target.isGuess = !owns;
    if (!sameReading(target.reading, learnt)) target.contents = null;
    target.reading = learnt;
    this.typed.add(target);
  }

  takeEvents(): HeapEvents & { ghosts: Tracked[] } {
    const taken = { ...this.events, ghosts: this.ghosts };
    this.events = noEvents();
    this.ghosts = [];
    return taken;
  }

  private grow(bytes: number): void {
    this.totals.liveBytes += bytes;
    this.totals.peakBytes = Math.max(this.totals.peakBytes, this.totals.liveBytes);
  }
}

/** A pointer to the start of an allocation that is several times its pointee's size is taken for an array's. */
function guessFrom(reading: Reading, size: number): Reading | null {
  if (reading.kind !== 'value' || reading.offset !== 0) return null;
  const { layout, extent } = reading;
  const own = sizeAndAlign(layout, extent).size;
  if (own === size) return valueReading(layout, extent);
  if (own === 0 || layout.tail || size % own !== 0) return null;
  return { kind: 'buffer', element: layout, first: 0, length: size / own, capacity: size / own, isText: false };
}

/** `alloc` gives a `*mut u8`, which says less than whatever it is cast to. */
function isBetterGuess(guess: Reading, earlier: Reading): boolean {
  const unit = (reading: Reading): number => (reading.kind === 'value' ? reading.layout : reading.element).size;
  return unit(guess) > unit(earlier);
}

/** A freed allocation, as it was last seen. */
export function ghostOf({ id, contents }: Tracked): TraceBlock | null {
  return contents && { ...contents.block, id, fate: 'freed' };
}
