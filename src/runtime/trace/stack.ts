// Follows the reader's frames and statics, and what their variables and temporaries hold.
import type { Span } from '../../compiler/diagnostics/span.ts';
import type { Layout } from '../layout/layout.ts';
import type { Pointer } from '../memory/host.ts';
import { valueReading, type Tracked } from './blocks.ts';
import { FRAMES_READ, STATICS, type TraceFrame } from './format.ts';
import { addressOf, regionOf, type Region } from './inspect.ts';

/** One local of one function, as the generated code names it. */
export interface Slot {
  /** Null for a temporary. */
  name: string | null;
  layout: Layout;
  /** Its bytes may belong to the caller. */
  isResult: boolean;
}

interface Frame extends TraceFrame {
  /** The locals that have storage and something to show. */
  live: Map<Slot, Tracked>;
  /** A variable that is declared again in a loop is still the same one to the reader. */
  ids: Map<Slot, number>;
  /** What is left to do once the drop in progress returns. */
  deferred: (() => void) | null;
  /** The call or check in progress, which is where a panic would come from. */
  doing: Span | null;
  /** How many of the reader's functions that call has called. */
  callbacks: number;
  isUnwinding: boolean;
}

function variable(id: number, frame: number, { name, layout }: Slot, pointer: Pointer): Tracked {
  const address = addressOf(pointer);
  const { size, align } = layout;
  const region: Region = regionOf(pointer) ?? { kind: 'stack', start: address, size, align, isLive: true };
  const reading = valueReading(layout);
  return { id, region, address, frame, name, reading, isGuess: false, marks: [], contents: null, seenAt: -1 };
}

export class Stack {
  readonly frames: Frame[] = [];
  /** How many of `frames` have been there ever since the last step. */
  private kept = 0;
  private recorded = 0;
  private readonly tracked = new WeakMap<Region, Tracked>();
  private readonly statics: Tracked[] = [];
  private readonly nextId: () => number;

  constructor(nextId: () => number) {
    this.nextId = nextId;
  }

  enter(name: string): void {
    this.frames.push({
      id: this.nextId(),
      name,
      live: new Map(),
      ids: new Map(),
      deferred: null,
      doing: null,
      callbacks: 0,
      isUnwinding: false,
    });
  }

  leave(): void {
    this.frames.pop();
    this.kept = Math.min(this.kept, this.frames.length);
  }

  trackedIn(region: Region): Tracked | undefined {
    return this.tracked.get(region);
  }

  find(slot: Slot): Tracked | undefined {
    return this.frames.at(-1)?.live.get(slot);
  }

  /** The local is there, and whole. */
  show(slot: Slot, pointer: Pointer): Tracked {
    const frame = this.innermost;
    const id = frame.ids.get(slot) ?? this.nextId();
    const tracked = variable(id, frame.id, slot, pointer);
    const { region } = tracked;
    const earlier = frame.live.get(slot);
    // Links made to a variable must lead to it still, once it has been assigned again.
    const current = earlier?.region === region ? Object.assign(earlier, tracked) : tracked;
    frame.ids.set(slot, id);
    frame.live.set(slot, current);
    if (!slot.isResult) this.tracked.set(region, current);
    return current;
  }

  /** A static stays for good, once a function that uses it has been entered. */
  showStatic(slot: Slot, pointer: Pointer): void {
    const region = regionOf(pointer);
    if (!region || this.tracked.has(region)) return;
    const tracked = variable(this.nextId(), STATICS, slot, pointer);
    this.statics.push(tracked);
    this.tracked.set(region, tracked);
  }

  hide(slot: Slot): void {
    this.frames.at(-1)?.live.delete(slot);
  }

  /** The innermost frame starts a call, a drop or a check. */
  begin(span: Span | null): void {
    Object.assign(this.innermost, { doing: span, callbacks: 0 });
  }

  get innermost(): Frame {
    return this.frames[this.frames.length - 1];
  }

  /** The locals that a step records, outermost frame first, and then the statics. */
  readable(): { locals: Tracked[]; isComplete: boolean } {
    const { outermost, innermost } = FRAMES_READ;
    const isComplete = this.frames.length <= outermost + innermost + 1;
    const frames = isComplete ? this.frames : [...this.frames.slice(0, outermost), ...this.frames.slice(-innermost)];
    return { locals: [...frames.flatMap((frame) => [...frame.live.values()]), ...this.statics], isComplete };
  }

  takeChanges(): { left: number; entered: TraceFrame[] } {
    const left = this.recorded - this.kept;
    const entered = this.frames.slice(this.kept).map(({ id, name }) => ({ id, name }));
    this.kept = this.recorded = this.frames.length;
    return { left, entered };
  }
}
