// The forward analysis that finds the initialisation state at the start of every block.
import { tick } from '../../diagnostics/deadline.ts';
import { Unsupported } from '../../diagnostics/report.ts';
import { reversePostorder, successors } from '../graph.ts';
import type { BasicBlock, BlockId, Body, TerminatorOf } from '../mir.ts';
import { InitState, terminatorEffects, wordsFor } from './init-state.ts';
import type { MovePath, MovePaths } from './move-paths.ts';

/** The table grows with a body's variables times its blocks. This is 256 MB. */
const MOST_WORDS = 1 << 26;

export class Initialization {
  private readonly body: Body;
  private readonly paths: MovePaths;
  private readonly width: number;
  private readonly entries: Int32Array;
  private readonly reached: Uint8Array;
  private readonly dirty: Uint8Array;
  private readonly state: InitState;

  constructor(body: Body, paths: MovePaths) {
    this.body = body;
    this.paths = paths;
    this.width = wordsFor(paths);
    if (this.width * body.blocks.length > MOST_WORDS) throw new Unsupported('a function this large', body.span);
    this.entries = new Int32Array(this.width * body.blocks.length);
    this.reached = new Uint8Array(body.blocks.length);
    this.dirty = new Uint8Array(body.blocks.length);
    this.state = new InitState(paths);
    this.solve();
  }

  /** False for a block that only the unwinding of a drop with nothing to drop would reach. */
  isReached(block: BlockId): boolean {
    return this.reached[block] === 1;
  }

  /** The state on entry to `block`, to be advanced with `applyStatement`. The next call overwrites it. */
  enter(block: BlockId): InitState {
    const { words } = this.state;
    const start = block * this.width;
    tick(1 + (this.width >> 8));
    for (let i = 0; i < words.length; i++) words[i] = this.entries[start + i];
    return this.state;
  }

  /** The state just before a statement, or before the terminator. The next call overwrites it. */
  before(block: BlockId, index = this.body.blocks[block].statements.length): InitState {
    const state = this.enter(block);
    const { statements } = this.body.blocks[block];
    for (let i = 0; i < index; i++) state.applyStatement(statements[i]);
    return state;
  }

  private solve(): void {
    const { body, state } = this;
    for (const path of this.paths.all) {
      if (path.parent) continue;
      if (path.place.local >= 1 && path.place.local <= body.argCount) state.fill(path);
      else state.reset(path);
    }
    this.flowTo(0);
    const order = reversePostorder(body.blocks);
    // Nothing leads from a cleanup block back to the others, so those settle first.
    for (const isCleanup of [false, true]) {
      const group = order.filter((block) => body.blocks[block].isCleanup === isCleanup);
      while (group.some((block) => this.dirty[block])) {
        for (const block of group) if (this.dirty[block]) this.visit(block);
      }
    }
  }

  private visit(id: BlockId): void {
    this.dirty[id] = 0;
    const block = this.body.blocks[id];
    const { terminator } = block;
    const state = this.before(id);
    const dropped = terminator.kind === 'drop' ? this.paths.exact(terminator.place) : null;
    const cannotUnwind = dropped !== null && !state.findMaybeInit(dropped);
    terminatorEffects(this.paths, terminator, state);
    if (terminator.kind === 'switch') {
      this.flowThroughSwitch(block, terminator);
    } else if ('unwind' in terminator) {
      if (terminator.unwind !== null && !cannotUnwind) this.flowTo(terminator.unwind);
      const filled = 'destination' in terminator ? this.paths.filledBy(terminator.destination) : null;
      if (filled) state.fill(filled);
      if (terminator.target !== null) this.flowTo(terminator.target);
    } else {
      for (const target of successors(terminator)) this.flowTo(target);
    }
  }

  private flowThroughSwitch(block: BasicBlock, terminator: TerminatorOf<'switch'>): void {
    const fields = this.switchedEnum(block, terminator)?.children ?? [];
    if (fields.length === 0) {
      for (const target of successors(terminator)) this.flowTo(target);
      return;
    }
    const saved = this.state.words.slice();
    const flowWithout = (target: BlockId, isRuledOut: (variant: number) => boolean): void => {
      for (const field of fields) {
        const step = field.place.projections.at(-1);
        if (step?.kind === 'field' && step.variant !== null && isRuledOut(step.variant)) this.state.ruleOut(field);
      }
      this.flowTo(target);
      this.state.words.set(saved);
    };
    for (const { value, target } of terminator.cases) flowWithout(target, (variant) => variant !== Number(value));
    flowWithout(terminator.otherwise, (variant) => terminator.cases.some(({ value }) => Number(value) === variant));
  }

  private switchedEnum(block: BasicBlock, { value }: TerminatorOf<'switch'>): MovePath | null {
    const last = block.statements.at(-1);
    if (last?.kind !== 'assign' || last.value.kind !== 'variant' || value.kind === 'constant') return null;
    return last.place.local === value.place.local ? this.paths.exact(last.value.place) : null;
  }

  private flowTo(block: BlockId): void {
    const { entries } = this;
    const { words } = this.state;
    const start = block * this.width;
    let added = this.reached[block] ^ 1;
    for (let i = 0; i < words.length; i++) {
      added |= words[i] & ~entries[start + i];
      entries[start + i] |= words[i];
    }
    this.reached[block] = 1;
    if (added !== 0) this.dirty[block] = 1;
  }
}
