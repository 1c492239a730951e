// Puts a run's leaks into words.
import type { Leak } from '../contract.ts';
import { count } from './count.ts';

const MOST_LINES = 8;

export interface LeakSummary {
  headline: string;
  /** One for each line that leaked, most bytes first. */
  sites: { line: number; text: string }[];
  moreSites: number;
}

export function summariseLeaks(leaks: Leak[]): LeakSummary {
  const byLine = new Map<number, { allocations: number; bytes: number }>();
  for (const { line, size } of leaks) {
    const site = byLine.get(line) ?? { allocations: 0, bytes: 0 };
    byLine.set(line, { allocations: site.allocations + 1, bytes: site.bytes + size });
  }
  const sites = [...byLine]
    .sort(([, a], [, b]) => b.bytes - a.bytes)
    .slice(0, MOST_LINES)
    .map(([line, { allocations, bytes }]) => ({
      line,
      text: count(bytes, 'byte') + (allocations > 1 ? ` in ${count(allocations, 'allocation')}` : ''),
    }));
  return {
    headline: `${count(leaks.length, 'allocation')} ${leaks.length === 1 ? 'was' : 'were'} never freed. Leaking is safe, and not an error.`,
    sites,
    moreSites: byLine.size - sites.length,
  };
}
