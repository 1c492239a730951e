// Reads the pages in content/, for whatever needs all of them at once.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { mdxToMdast, type Features, type MdastNode } from 'satteri';

export const CONTENT_FOLDER = join(process.cwd(), 'content');

/** Lets a heading name its own anchor, as in `### leak {#method.leak}`. */
export const MARKDOWN_FEATURES: Features = { headingAttributes: true, directive: true };

export interface Page {
  /** From the project's root, as in `content/box.mdx`. */
  file: string;
  /** From the site's base, as in `/box/`. */
  route: string;
  title: string;
  /** Every node, in reading order. */
  nodes: MdastNode[];
}

const flatten = (node: MdastNode): MdastNode[] => [
  node,
  ...('children' in node ? (node.children as MdastNode[]).flatMap(flatten) : []),
];

export const routeOf = (path: string): string =>
  `/${path.replaceAll(sep, '/').replace(/\.mdx$/, '/')}`.replace(/index\/$/, '');

export function readPages(folder = CONTENT_FOLDER): Page[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.mdx'))
    .sort()
    .map((path) => {
      const text = readFileSync(join(folder, path), 'utf8');
      return {
        file: `content/${path.replaceAll(sep, '/')}`,
        route: routeOf(path),
        title: /^title: *['"]?(.*?)['"]?\s*$/m.exec(text)?.[1] ?? '',
        nodes: flatten(mdxToMdast(text, { features: MARKDOWN_FEATURES })),
      };
    });
}

export const textOf = (node: MdastNode): string =>
  flatten(node)
    .map((part) => ('value' in part ? part.value : ''))
    .join('');

/** The anchor that a heading names for itself, if it does. */
export function anchorOf(heading: MdastNode): string | undefined {
  const id = (heading.data as { hProperties?: { id?: unknown } } | undefined)?.hProperties?.id;
  return typeof id === 'string' ? id : undefined;
}
