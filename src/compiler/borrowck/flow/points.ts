// Numbers every statement and terminator of a body. A point stands for the moment just before it runs.
import { predecessors, successors } from '../../mir/graph.ts';
import type { BlockId, Body, Statement, Terminator } from '../../mir/mir.ts';
import { firstFrom } from './accesses.ts';
import { RunCollector, runEnd, type Intervals } from './intervals.ts';

export class Points {
  readonly count: number;
  private readonly body: Body;
  private readonly starts: Int32Array;
  private readonly blocks: Int32Array;
  private knownPredecessors: BlockId[][] | null = null;
  private readonly knownSuccessors: (BlockId[] | undefined)[];
  private readonly visits: Int32Array;
  private visitCount = 0;

  constructor(body: Body) {
    this.body = body;
    this.starts = new Int32Array(body.blocks.length + 1);
    body.blocks.forEach((block, id) => (this.starts[id + 1] = this.starts[id] + block.statements.length + 1));
    this.count = this.starts[body.blocks.length];
    this.blocks = new Int32Array(this.count);
    for (let id = 0; id < body.blocks.length; id++) {
      for (let point = this.starts[id]; point < this.starts[id + 1]; point++) this.blocks[point] = id;
    }
    this.knownSuccessors = new Array<BlockId[] | undefined>(body.blocks.length);
    this.visits = new Int32Array(body.blocks.length);
  }

  first(block: BlockId): number {
    return this.starts[block];
  }

  /** The point of the block's terminator. */
  last(block: BlockId): number {
    return this.starts[block + 1] - 1;
  }

  blockOf(point: number): BlockId {
    return this.blocks[point];
  }

  nodeAt(point: number): Statement | Terminator {
    const id = this.blocks[point];
    const block = this.body.blocks[id];
    return block.statements[point - this.starts[id]] ?? block.terminator;
  }

  predecessors(block: BlockId): BlockId[] {
    return (this.knownPredecessors ??= predecessors(this.body.blocks))[block];
  }

  successors(block: BlockId): BlockId[] {
    return (this.knownSuccessors[block] ??= successors(this.body.blocks[block].terminator));
  }

  after(point: number, withUnwinding: boolean): number[] {
    const block = this.blocks[point];
    if (point < this.last(block)) return [point + 1];
    const { terminator } = this.body.blocks[block];
    const unwind = !withUnwinding && 'unwind' in terminator ? terminator.unwind : null;
    return this.successors(block).flatMap((next) => (next === unwind ? [] : this.starts[next]));
  }

  /** The points that control can reach from `starts`, staying `within` some points, and going no further than `ends`. */
  reachedFrom(starts: number[], ends: readonly { point: number }[], within?: Intervals): Intervals {
    const runs = new RunCollector();
    const isNew = this.startWalk();
    const pending = [...starts];
    for (let first = pending.pop(); first !== undefined; first = pending.pop()) {
      const block = this.blocks[first];
      const limit = within ? runEnd(within, first) : this.count;
      if (limit < 0) continue;
      const index = firstFrom(ends, first);
      const end = index < ends.length ? ends[index].point : this.count;
      const last = Math.min(limit, end, this.last(block));
      runs.add(first, last);
      if (last < this.last(block) || end === last) continue;
      for (const next of this.successors(block)) if (isNew(next)) pending.push(this.starts[next]);
    }
    return runs.finish();
  }

  before(point: number): number[] {
    const block = this.blocks[point];
    return point > this.starts[block] ? [point - 1] : this.predecessors(block).map((previous) => this.last(previous));
  }

  /** Starts a walk over blocks, and gives a test that passes once for each. Only the latest walk is valid. */
  startWalk(): (block: BlockId) => boolean {
    const walk = ++this.visitCount;
    return (block) => this.visits[block] !== walk && (this.visits[block] = walk) > 0;
  }
}
