// Finds the heap blocks that were neither freed nor left reachable from a static.
import { lineOf } from '../../compiler/diagnostics/position.ts';
import type { Leak } from '../../contract.ts';
import { alignUp } from '../layout/layout.ts';
import { blamedSpan } from '../machine/sites.ts';
import { forEachBlock } from './allocator.ts';
import { memory } from './bytes.ts';
import type { Host } from './host.ts';
import { roots, type Extent } from './permanent.ts';

interface Block extends Extent {
  align: number;
  site: number;
  reached: boolean;
}

/** A pointer just past a block's end still counts as one into it. */
function blockAround(blocks: Block[], address: number): Block | null {
  let [low, high] = [0, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (blocks[middle].address <= address) low = middle + 1;
    else high = middle;
  }
  return low > 0 && address <= blocks[low - 1].address + blocks[low - 1].size ? blocks[low - 1] : null;
}

export function findLeaks(host: Host): Leak[] {
  const blocks: Block[] = [];
  forEachBlock((address, size, align, site) => blocks.push({ address, size, align, site, reached: false }));
  const pending = blocks.length > 0 ? roots() : [];
  for (let extent = pending.pop(); extent; extent = pending.pop()) {
    for (let at = alignUp(extent.address, 8); at + 8 <= extent.address + extent.size; at += 8) {
      const block = host.mayHoldPointer(at) ? blockAround(blocks, memory.I32[at >> 2]) : null;
      if (!block || block.reached) continue;
      block.reached = true;
      pending.push(block);
    }
  }
  const leaks = blocks.flatMap(({ size, align, site, reached }) => {
    // What was allocated while none of the reader's code ran is the library's own.
    const span = reached ? null : blamedSpan(site);
    return span ? [{ size: size - host.slackFor(align), align, line: lineOf(span) }] : [];
  });
  return leaks.sort((a, b) => a.line - b.line);
}
