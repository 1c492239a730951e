// Searches the site: API names from our own index, then prose from Pagefind's.
import type { ApiEntry } from '../authoring/api-index.ts';
import { BASE } from '../dom/base.ts';
import { lazy } from '../dom/lazy.ts';
import { h, type Child } from '../dom/markup.ts';
import { apiMatches } from './api-matches.ts';

export interface Hit {
  href: string;
  title: Child;
  /** The page that it is on, or `API`. */
  place: string;
  excerpt: Child;
}

interface PagefindSection {
  title: string;
  url: string;
  excerpt: string;
  locations: number[];
}

interface Pagefind {
  search(
    query: string,
  ): Promise<{ results: { data(): Promise<{ meta: { title: string }; sub_results: PagefindSection[] }> }[] }>;
}

const MOST_API_HITS = 6;
const MOST_PAGES = 6;
const MOST_SECTIONS_OF_A_PAGE = 3;

const loadPagefind = lazy<Pagefind>(() => import(/* @vite-ignore */ `${BASE}pagefind/pagefind.js`));
const loadEntries = lazy<ApiEntry[]>(async () => (await fetch(`${BASE}api.json`)).json());

/** Pagefind's excerpt is HTML. Only its text and its marks are kept. */
const excerptOf = (html: string): Child =>
  Array.from(new DOMParser().parseFromString(html, 'text/html').body.childNodes, ({ nodeName, textContent }) =>
    nodeName === 'MARK' ? h('mark', {}, textContent) : textContent,
  );

async function proseHits(query: string): Promise<Hit[]> {
  // Pagefind indexes the built site, which the development server does not have.
  if (import.meta.env.DEV) return [];
  const { results } = await (await loadPagefind()).search(query);
  const pages = await Promise.all(results.slice(0, MOST_PAGES).map((result) => result.data()));
  return pages.flatMap(({ meta, sub_results }) =>
    sub_results
      .sort((a, b) => b.locations.length - a.locations.length)
      .slice(0, MOST_SECTIONS_OF_A_PAGE)
      .map(({ url, title, excerpt }) => ({ href: url, title, place: meta.title, excerpt: excerptOf(excerpt) })),
  );
}

export async function find(query: string): Promise<Hit[]> {
  const entries = apiMatches(query, await loadEntries()).slice(0, MOST_API_HITS);
  const api = entries.map(({ name, path, summary }) => ({
    href: BASE + path.slice(1),
    title: h('code', {}, name),
    place: 'API',
    excerpt: summary,
  }));
  // Pagefind takes `Box::into_raw` for one word, so a search for `into_raw` asks for that too.
  const fullNames = entries.map(({ name }) => name).filter((name) => name.endsWith(`::${query}`));
  const hits = [api, ...(await Promise.all([query, ...fullNames].map(proseHits)))].flat();
  return hits.filter((hit, index) => hits.findIndex(({ href }) => href === hit.href) === index);
}
