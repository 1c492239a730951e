// Puts the base path before a page's links, and links the first mention of each API name in a section to its entry.
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { MdastPluginEntry, MdastTarget, MdastVisitorContext } from 'satteri';
import { apiEntries, linkFor } from '../authoring/api-index.ts';
import { anchorOf, CONTENT_FOLDER, readPages, routeOf } from '../authoring/pages.ts';

const UNLINKABLE = new Set<string>(['link', 'linkReference', 'heading']);

function canLink(node: MdastTarget, context: MdastVisitorContext): boolean {
  const parent = context.parent(node);
  return !parent || (!UNLINKABLE.has(parent.type) && canLink(parent, context));
}

export const linkPlugin =
  (base: string): MdastPluginEntry =>
  ({ fileURL }) => {
    if (!fileURL) return null;
    const route = routeOf(relative(CONTENT_FOLDER, fileURLToPath(fileURL)));
    const entries = apiEntries(readPages());
    const withBase = (url: string) => url.replace(/^\/(?!\/)/, base);
    let linked = new Set([route]);

    return {
      name: 'links',
      heading(node) {
        linked = new Set([route, `${route}#${anchorOf(node)}`]);
      },
      link(node, context) {
        linked.add(node.url);
        context.setField(node, 'url', withBase(node.url));
      },
      definition: (node, context) => context.setField(node, 'url', withBase(node.url)),
      inlineCode(node, context) {
        const url = linkFor(node.value, entries, route);
        if (!url || linked.has(url) || !canLink(node, context)) return undefined;
        linked.add(url);
        return { type: 'link', url: withBase(url), children: [{ type: 'inlineCode', value: node.value }] };
      },
    };
  };
