// Finds the links of a built site that lead to no page, file or anchor.
import { parse } from 'node-html-parser';

const ORIGIN = 'https://site.invalid';

/** `pages` maps each HTML file's path to its text, and `files` lists every file, both from the site's folder. */
export function brokenLinks(pages: Map<string, string>, files: Set<string>, base: string): string[] {
  const documents = new Map([...pages].map(([file, html]) => [file, parse(html)]));
  const anchors = new Map(
    [...documents].map(([file, root]) => [file, new Set(root.querySelectorAll('[id]').map(({ id }) => id))]),
  );

  function faultOf(url: URL): string | undefined {
    if (url.origin !== ORIGIN) return undefined;
    if (!url.pathname.startsWith(base)) return `it is outside the base path ${base}`;
    const path = decodeURIComponent(url.pathname.slice(base.length));
    const file = path === '' || path.endsWith('/') ? `${path}index.html` : path;
    if (!files.has(file)) return files.has(`${file}/index.html`) ? 'it needs a closing slash' : 'there is no such page';
    const anchor = decodeURIComponent(url.hash.slice(1));
    return anchor && !anchors.get(file)?.has(anchor) ? 'that page has no such anchor' : undefined;
  }

  return [...documents].flatMap(([file, root]) => {
    const hrefs = new Set(root.querySelectorAll('a[href]').map((link) => link.getAttribute('href') ?? ''));
    return [...hrefs].flatMap((href) => {
      const fault = faultOf(new URL(href, ORIGIN + base + file));
      return fault ? [`${file} links to ${href}, but ${fault}`] : [];
    });
  });
}
