// Receives what a traced program does, and records each step as a change from the one before.
import { lineOf } from '../../compiler/diagnostics/position.ts';
import { lastCharacter, type Span } from '../../compiler/diagnostics/span.ts';
import type { Leak, Stream } from '../../contract.ts';
import type { Layout } from '../layout/layout.ts';
import type { Pointer } from '../memory/host.ts';
import type { Tracked } from './blocks.ts';
import { caption, panicCaption, plainCaption, plural, type Deed } from './captions.ts';
import { Catalog } from './catalog.ts';
import { contentsOf } from './contents.ts';
import { MOST_STEPS, type TraceBlock, type TraceStep, type TraceValue } from './format.ts';
import { ghostOf, Heap } from './heap.ts';
import { addressOf, regionOf, type Region } from './inspect.ts';
import { scan, type Scan } from './scan.ts';
import { Stack, type Slot } from './stack.ts';
import { ValueReader, type World } from './values.ts';

/** Ends a traced run once its last step is recorded. */
export class TraceIsFull extends Error {}

export class Recorder implements World {
  readonly steps: TraceStep[] = [];
  readonly catalog = new Catalog();
  isDropping = false;
  /** In the whole run. */
  callsPassedOver = 0;
  private readonly mostCallbacks: number;
  private lastId = 0;
  readonly stack = new Stack(() => ++this.lastId);
  readonly heap = new Heap(() => ++this.lastId);
  /** For each step, how much it has to show. */
  private readonly interest: number[] = [];
  private shown = new Map<number, TraceBlock>();
  /** How many steps there were when a frame was last left by unwinding. */
  private unwoundAt = -1;
  /** The depth of the stack above which steps are being passed over. */
  private skippedFrom: number | null = null;
  private skippedCalls = 0;
  private deeds: Deed[] = [];
  private output: TraceStep['output'] = [];
  private isMidLine = false;

  constructor(mostCallbacks: number) {
    this.mostCallbacks = mostCallbacks;
  }

  trackedIn(region: Region): Tracked | undefined {
    return region.kind === 'heap' ? this.heap.trackedIn(region) : this.stack.trackedIn(region);
  }

  wrote(stream: Stream, text: string): void {
    const last = this.output.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.output.push({ stream, text });
  }

  enter(name: string): void {
    const { frames } = this.stack;
    if (this.skippedFrom === null && frames.length > 0 && ++this.stack.innermost.callbacks > this.mostCallbacks) {
      this.skippedFrom = frames.length;
      this.skippedCalls++;
      this.callsPassedOver++;
    }
    this.stack.enter(name);
  }

  leave(returned: Deed | null): void {
    this.stack.leave();
    if (returned) this.note(returned);
    if (this.skippedFrom === this.stack.frames.length) this.skippedFrom = null;
  }

  note(deed: Deed): void {
    if (this.skippedFrom === null && !this.deeds.includes(deed)) this.deeds.push(deed);
  }

  /** A whole local has been given a value. */
  filled(slot: Slot, pointer: Pointer, isWrite: boolean): void {
    const tracked = this.stack.show(slot, pointer);
    // A Box may be gone from sight again before the next step, into a raw pointer or a leak.
    const contents = contentsOf(this, tracked);
    for (const link of contents.links) if (link.owns) this.heap.learnFrom(link);
    if (isWrite && slot.name !== null) this.note({ kind: 'write', place: slot.name, value: contents.block.value });
  }

  /** What is at `pointer` now, for a caption. */
  valueAt(pointer: Pointer, layout: Layout): TraceValue | null {
    const region = this.skippedFrom === null && !layout.tail ? regionOf(pointer) : null;
    return region && new ValueReader(this, region, region.start).read(layout, addressOf(pointer));
  }

  /** A part of a local, or of a Box's contents, has been given a value. */
  refilled(pointer: Pointer, layout: Layout): void {
    const tracked = this.holderOf(pointer);
    if (!tracked || tracked.marks.length === 0) return;
    const start = addressOf(pointer);
    tracked.marks = tracked.marks.filter(
      (mark) => mark.address < start || mark.address + mark.layout.size > start + layout.size,
    );
    tracked.contents = null;
  }

  /** The value is about to be moved or dropped. Returns what strikes it out, as it is now. */
  leaving(slot: Slot | null, pointer: Pointer, layout: Layout, gone: 'moved' | 'dropped'): () => void {
    const tracked = slot ? this.stack.find(slot) : this.holderOf(pointer);
    if (!tracked || layout.tail || !tracked.region.isLive) return () => {};
    const address = addressOf(pointer);
    const value = {
      ...new ValueReader(this, tracked.region, tracked.address, tracked.marks).read(layout, address),
      gone,
    };
    return () => {
      tracked.marks = [{ address, layout, value }, ...tracked.marks];
      if (tracked.region.isLive) tracked.contents = null;
    };
  }

  /** The innermost frame is running its cleanup code. The first frame to do so is where the panic came from. */
  unwind(): void {
    const frame = this.stack.innermost;
    if (frame.isUnwinding) return;
    if (this.unwoundAt !== this.steps.length) this.record('panic', frame.doing, panicCaption(this.output));
    frame.isUnwinding = true;
  }

  unwindOut(): void {
    this.unwind();
    this.leave(null);
    this.unwoundAt = this.steps.length;
  }

  /** Whether there is anything to tell of a statement whose parts have had their own steps. */
  get hasNews(): boolean {
    return this.heap.hasEvents || this.output.length > 0 || this.skippedCalls > 0;
  }

  record(kind: TraceStep['kind'], span: Span | null, lead: string | null, leaks: Leak[] = []): void {
    const isLast = kind === 'end' || kind === 'fault' || kind === 'panic';
    if (this.skippedFrom !== null && !isLast) return;
    if (this.steps.length === MOST_STEPS) throw new TraceIsFull();
    this.isDropping = kind !== 'fault' && this.stack.frames.some(({ name }) => name.endsWith('::drop'));
    const found = scan(this, this.stack, this.heap, this.steps.length);
    const { blocks, dangledAt, firstOrphan } = found;
    const { ghosts, ...events } = this.heap.takeEvents();
    const lingering = kind === 'end' ? [] : kind === 'fault' ? [...ghosts, ...dangledAt] : ghosts;
    const current = new Map<number, TraceBlock>();
    blocks.forEach((block, i) =>
      current.set(block.id, i >= firstOrphan && isLeak(block, leaks) ? { ...block, fate: 'leaked' } : block),
    );
    for (const tracked of lingering) {
      const ghost = kind === 'fault' || this.shown.has(tracked.id) ? ghostOf(tracked) : null;
      if (ghost) current.set(ghost.id, ghost);
    }

    const printed = this.output.map(({ text }) => text).join('');
    const lines: TraceStep['lines'] = span && [lineOf(span), lineOf(lastCharacter(span))];
    const { deeds, skippedCalls, isMidLine, shown: before } = this;
    const state = { blocks: current, before, types: this.catalog.types };
    const happenings = { ...events, ...state, deeds, skippedCalls, printed, isMidLine };
    this.steps.push({
      kind,
      lines,
      caption: isLast && lead ? lead : caption(lead, happenings, plainCaption(span)),
      ...this.stack.takeChanges(),
      changed: [...current.values()].filter((block) => differs(block, this.shown.get(block.id))),
      removed: [...this.shown.keys()].filter((id) => !current.has(id)),
      output: this.output,
      totals: { ...this.heap.totals },
    });
    this.interest.push(interestOf(kind, this.stack.frames.length, found, ghosts.length > 0));
    this.shown = current;
    this.deeds = [];
    this.skippedCalls = 0;
    this.output = [];
    if (printed) this.isMidLine = !printed.endsWith('\n');
  }

  recordEnd(leaks: Leak[], hasPanicked: boolean): void {
    const bytes = leaks.reduce((sum, { size }) => sum + size, 0);
    const { liveBytes } = this.heap.totals;
    let heap = liveBytes === 0 ? ', with nothing left on the heap' : '';
    if (leaks.length > 0) heap = `, and leaked ${plural(bytes, 'byte')} in ${plural(leaks.length, 'allocation')}`;
    this.record('end', null, `The program ended${hasPanicked ? ' in a panic' : ''}${heap}.`, leaks);
  }

  /** The first of the steps that have the most to show. */
  mostTelling(): number {
    return this.interest.reduce((best, each, index) => (each > this.interest[best] ? index : best), 0);
  }

  private holderOf(pointer: Pointer): Tracked | undefined {
    const region = regionOf(pointer);
    return region ? this.trackedIn(region) : undefined;
  }
}

/** The passing allocations of a call or a half-done statement should not outweigh a structure that is at rest. */
const WEIGHT_IN_PASSING = 0.7;

/** The fullest heap; then the most links in it; then a finished statement; a shallow stack; the most variables. */
function interestOf(kind: TraceStep['kind'], depth: number, found: Scan, hasGhosts: boolean): number {
  const { blocks, allocationCount, heapLinkCount } = found;
  if (kind === 'end') return -1;
  const isAtRest = kind === 'statement' && depth === 1;
  return (
    allocationCount * (isAtRest ? 1 : WEIGHT_IN_PASSING) * 1e11 +
    Math.min(heapLinkCount, 9999) * 1e6 +
    (kind === 'statement' && !hasGhosts ? 5e5 : 2e5) -
    Math.min(depth, 100) * 1000 +
    Math.min(blocks.length - allocationCount, 999)
  );
}

function isLeak(block: TraceBlock, leaks: Leak[]): boolean {
  return block.frame === null && leaks.some(({ size, align }) => size === block.size && align === block.align);
}

function differs(block: TraceBlock, before: TraceBlock | undefined): boolean {
  return block !== before && (!before || JSON.stringify(block) !== JSON.stringify(before));
}
