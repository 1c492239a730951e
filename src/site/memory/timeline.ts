// Replays a trace's changes, forwards and back, to give the whole state at any step.
import type { Trace, TraceBlock, TraceFrame, TraceStep, TraceType } from '../../index.ts';

export interface State {
  step: TraceStep;
  frames: readonly TraceFrame[];
  blocks: ReadonlyMap<number, TraceBlock>;
  /** What the blocks that this step changed were before it; undefined for a new one. */
  before: ReadonlyMap<number, TraceBlock | undefined>;
  types: readonly TraceType[];
}

interface Undo {
  blocks: Map<number, TraceBlock | undefined>;
  frames: TraceFrame[];
}

export class Timeline {
  readonly trace: Trace;
  readonly #frames: TraceFrame[] = [];
  readonly #blocks = new Map<number, TraceBlock>();
  /** One for each step that has been applied. */
  readonly #undos: Undo[] = [];

  constructor(trace: Trace) {
    this.trace = trace;
  }

  /** The state is good until the next call. */
  at(index: number): State {
    while (this.#undos.length <= index) this.#forward();
    while (this.#undos.length > index + 1) this.#back();
    const { steps, types } = this.trace;
    return { step: steps[index], frames: this.#frames, blocks: this.#blocks, before: this.#undos[index].blocks, types };
  }

  #forward(): void {
    const { left, entered, changed, removed } = this.trace.steps[this.#undos.length];
    const touched = [...removed, ...changed.map(({ id }) => id)];
    this.#undos.push({
      blocks: new Map(touched.map((id) => [id, this.#blocks.get(id)])),
      frames: this.#frames.splice(this.#frames.length - left, left, ...entered),
    });
    for (const id of removed) this.#blocks.delete(id);
    for (const block of changed) this.#blocks.set(block.id, block);
  }

  #back(): void {
    const undo = this.#undos.pop();
    if (!undo) return;
    const { length } = this.trace.steps[this.#undos.length].entered;
    this.#frames.splice(this.#frames.length - length, length, ...undo.frames);
    for (const [id, block] of undo.blocks) {
      if (block) this.#blocks.set(id, block);
      else this.#blocks.delete(id);
    }
  }
}
