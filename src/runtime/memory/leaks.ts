// Finds the heap blocks that were neither freed nor left reachable from a static.
import { lineOf } from '../../compiler/diagnostics/position.ts';
import type { Leak } from '../../contract.ts';
import { alignUp } from '../layout/layout.ts';
import { blamedSpan } from '../machine/sites.ts';
import { blockSize, forEachBlock } from './allocator.ts';
import { memory } from './bytes.ts';
import type { Host } from './host.ts';
import { roots, type Extent } from './permanent.ts';

/** The list is cut here, so that it cannot take more memory than the heap did. */
const MOST_LEAKS = 1_000_000;

/** The index of the block that `address` points into, or just past; -1 if there is none. */
function blockAround(starts: Int32Array, address: number): number {
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= address) low = middle + 1;
    else high = middle;
  }
  return low > 0 && address <= starts[low - 1] + blockSize(starts[low - 1]) ? low - 1 : -1;
}

/** For each block, in order of address, whether a static leads to it. */
function markReachable(host: Host, count: number): Uint8Array {
  const starts = new Int32Array(count);
  let found = 0;
  forEachBlock((address) => (starts[found++] = address));
  const reached = new Uint8Array(count);
  const pending = new Int32Array(count);
  let waiting = 0;
  const scan = ({ address, size }: Extent) => {
    for (let at = alignUp(address, 8); at + 8 <= address + size; at += 8) {
      const index = host.mayHoldPointer(at) ? blockAround(starts, memory.I32[at >> 2]) : -1;
      if (index < 0 || reached[index]) continue;
      reached[index] = 1;
      pending[waiting++] = starts[index];
    }
  };
  roots().forEach(scan);
  while (waiting > 0) {
    const address = pending[--waiting];
    scan({ address, size: blockSize(address) });
  }
  return reached;
}

export function findLeaks(host: Host): Leak[] {
  let count = 0;
  forEachBlock(() => count++);
  if (count === 0) return [];
  const reached = markReachable(host, count);
  const leaks: Leak[] = [];
  let index = 0;
  forEachBlock((_, size, align, site) => {
    // What was allocated while none of the reader's code ran is the library's own.
    const span = reached[index++] || leaks.length === MOST_LEAKS ? null : blamedSpan(site);
    if (span) leaks.push({ size: size - host.slackFor(align), align, line: lineOf(span) });
  });
  return leaks.sort((a, b) => a.line - b.line);
}
