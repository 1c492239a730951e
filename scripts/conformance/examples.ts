// Collects the Rust programs on the documentation's pages.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Edition } from '../../src/contract.ts';
import { decodeEntities, docsFolder, plainText } from '../toolchain-docs.ts';
import { SETS } from './sets.ts';

export interface Example {
  /** The page, and the example's position on it. */
  id: string;
  source: string;
  edition: Edition;
}

const EDITIONS: Edition[] = ['2015', '2018', '2021', '2024'];

/** What a page cannot give a program, and the engine does not claim to have. */
const OUT_OF_SCOPE =
  /\b(thread|fs|net|os|env|time|arch)\s*(::|[;,}])|\b(File|Command|Tcp\w+|Instant|stdin)\b|\basm!|\binclude(_\w+)?!|#\[link|crate_type|crate_name/;

const PRINTS_FOR_EVER = /\bloop \{\s*println!\([^)]*\);\s*\}/;

function editionIn(text: string): Edition {
  return (
    EDITIONS.find((edition) => text.includes(`edition${edition}`) || text.includes(`edition=${edition}`)) ?? '2021'
  );
}

/** Rustdoc puts a whole program in each link to the playground; a book has it in the listing, hidden lines included. */
function programsOn(html: string): Omit<Example, 'id'>[] {
  const linked = [...html.matchAll(/class="test-arrow"[^>]*? href="([^"]*)"/g)].map(([, href]) => {
    const query = new URL(decodeEntities(href)).searchParams;
    return { source: query.get('code') ?? '', edition: editionIn(`edition=${query.get('edition')}`) };
  });
  const listed = [...html.matchAll(/<code class="language-rust([^"]*)">([^]*?)<\/code>/g)].map(([, tags, code]) => ({
    source: plainText(code),
    edition: editionIn(tags),
  }));
  return [...linked, ...listed.filter(({ source }) => /\bfn main\b/.test(source))];
}

function setOfPage(page: string): string | undefined {
  return [...SETS].find(([, { pages }]) => pages.test(page))?.[0];
}

/** Each program once, where it first appears. */
export function examplesOf(set: string): Example[] {
  const docs = docsFolder();
  const roots = ['book', 'edition-guide', 'error_codes', 'nomicon', 'reference', 'rust-by-example', 'std'];
  const files = roots.flatMap((root) =>
    readdirSync(join(docs, root), { recursive: true, encoding: 'utf8' }).map(
      (file) => `${root}/${file.replaceAll('\\', '/')}`,
    ),
  );
  const pages = files.filter((file) => file.endsWith('.html')).map((file) => file.slice(0, -'.html'.length));
  const found = new Map<string, Example>();
  for (const page of pages.filter((each) => setOfPage(each) === set).sort()) {
    programsOn(readFileSync(join(docs, `${page}.html`), 'utf8')).forEach(({ source, edition }, index) => {
      const isExcluded =
        OUT_OF_SCOPE.test(source) ||
        PRINTS_FOR_EVER.test(source) ||
        (source.includes('#![feature(') && !SETS.get(set)?.unstable);
      if (!isExcluded && !found.has(source)) found.set(source, { id: `${page}#${index + 1}`, source, edition });
    });
  }
  return [...found.values()];
}
