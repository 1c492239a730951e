// Numbers every statement and terminator of a body. A point stands for the moment just before it runs.
import { predecessors, successors } from '../../mir/graph.ts';
import type { BlockId, Body, Statement, Terminator } from '../../mir/mir.ts';

export class Points {
  readonly count: number;
  private readonly body: Body;
  private readonly starts: Int32Array;
  private readonly blocks: Int32Array;
  private knownPredecessors: BlockId[][] | null = null;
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
    return successors(this.body.blocks[block].terminator);
  }

  after(point: number): number[] {
    const block = this.blocks[point];
    return point < this.last(block) ? [point + 1] : this.successors(block).map((next) => this.starts[next]);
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
