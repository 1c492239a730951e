// Tidies a control-flow graph: no dead or empty blocks, straight runs merged, and the rest in reverse postorder.
import { retarget, reversePostorder, successors } from './graph.ts';
import type { BasicBlock, BlockId } from './mir.ts';

/** Reuses and changes the blocks that it is given. */
export function simplifyGraph(blocks: BasicBlock[]): BasicBlock[] {
  skipEmptyBlocks(blocks);
  const order = reversePostorder(blocks);
  const entryCounts = new Uint32Array(blocks.length);
  for (const id of order) for (const target of successors(blocks[id].terminator)) entryCounts[target]++;

  const merged = new Uint8Array(blocks.length);
  const newIds = new Uint32Array(blocks.length);
  const result: BasicBlock[] = [];
  for (const id of order) {
    if (merged[id]) continue;
    const block = blocks[id];
    while (block.terminator.kind === 'goto' && entryCounts[block.terminator.target] === 1) {
      const next = blocks[block.terminator.target];
      merged[block.terminator.target] = 1;
      for (const statement of next.statements) block.statements.push(statement);
      block.terminator = next.terminator;
    }
    newIds[id] = result.push(block) - 1;
  }
  for (const block of result) retarget(block.terminator, (target) => newIds[target]);
  return result;
}

/** Points every edge past the blocks that only jump on. */
export function skipEmptyBlocks(blocks: BasicBlock[]): void {
  const destinations = new Int32Array(blocks.length).fill(-1);
  const destinationOf = (start: BlockId): BlockId => {
    if (destinations[start] >= 0) return destinations[start];
    const chain: BlockId[] = [];
    let id = start;
    while (destinations[id] < 0) {
      // Set on the way, so that an empty endless loop ends the walk.
      destinations[id] = id;
      const { statements, terminator } = blocks[id];
      if (statements.length > 0 || terminator.kind !== 'goto') break;
      chain.push(id);
      id = terminator.target;
    }
    const destination = destinations[id];
    for (const link of chain) destinations[link] = destination;
    return destination;
  };
  for (const block of blocks) retarget(block.terminator, destinationOf);
}
