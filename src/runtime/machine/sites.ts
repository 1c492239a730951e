// Where the reader's code is. It stores a site's number in a cell before anything that may fail, allocate or call.
import { readerSpan, type Span } from '../../compiler/diagnostics/span.ts';
import { whenForgotten } from './cache.ts';
import { cells, SITE } from './state.ts';

interface Site {
  span: Span;
  /** Where a panic is said to happen: a method's name, or the call of a `#[track_caller]` function. */
  blame: Span;
}

/** Site 0 is nowhere. */
const sites: (Site | null)[] = [null];
const siteByBlame = new Map<Span, number>();
const trackedSites = new Map<number, number>();

whenForgotten({
  program() {
    sites.length = 1;
    siteByBlame.clear();
    trackedSites.clear();
    cells[SITE] = 0;
  },
});

/** 0 for a place in the library. */
export function siteFor(span: Span, blame: Span = span): number {
  const known = siteByBlame.get(blame);
  if (known !== undefined) return known;
  const inReader = readerSpan(span);
  if (!inReader) return 0;
  const site = sites.push({ span: inReader, blame }) - 1;
  siteByBlame.set(blame, site);
  return site;
}

/** `site`, inside a `#[track_caller]` function that was called at `caller`. */
export function trackedSite(site: number, caller: number): number {
  const [inner, outer] = [sites[site], sites[caller]];
  if (!inner || !outer) return site;
  // Sites that blame the same place count as one, so that recursion makes no new ones.
  const key = site * 2 ** 26 + (siteByBlame.get(outer.blame) ?? 0);
  let tracked = trackedSites.get(key);
  if (tracked === undefined) {
    tracked = sites.push({ span: inner.span, blame: outer.blame }) - 1;
    trackedSites.set(key, tracked);
  }
  return tracked;
}

export function currentSite(): number {
  return cells[SITE];
}

export function siteSpan(site: number): Span | null {
  return sites[site]?.span ?? null;
}

/** What `Location::caller` names: for code that a macro wrote, the outermost macro call. */
export function blamedSpan(site: number): Span | null {
  let span = sites[site]?.blame ?? null;
  while (span?.expansion) span = span.expansion.callSite;
  return span;
}
