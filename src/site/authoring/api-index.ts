// The API entries of the site, read from its headings, and the entry that a name in prose refers to.
import { anchorOf, textOf, type Page } from './pages.ts';

export interface ApiEntry {
  /** As in `Box` or `Box::leak`. */
  name: string;
  /** From the site's base, as in `/box/#method.leak`. */
  path: string;
  /** The first sentence under the heading. */
  summary: string;
}

/** A page with `#method.…` anchors documents the type that its title names. */
export function apiEntries(pages: Page[]): ApiEntry[] {
  return pages.flatMap(({ title, route, nodes }) => {
    const type = /^\w+/.exec(title)?.[0] ?? title;
    const summaryAfter = (start: number) => {
      const paragraph = nodes.find((node, index) => index > start && node.type === 'paragraph');
      return paragraph
        ? textOf(paragraph)
            .replace(/\s+/g, ' ')
            .split(/(?<=\.) /)[0]
        : '';
    };
    const methods = nodes.flatMap((node, index) => {
      const anchor = node.type === 'heading' ? anchorOf(node) : undefined;
      // Of several methods with one name, rustdoc's anchor for the first has no suffix.
      const method = anchor && /^method\.(\w+)$/.exec(anchor)?.[1];
      return method ? [{ name: `${type}::${method}`, path: `${route}#${anchor}`, summary: summaryAfter(index) }] : [];
    });
    return methods.length > 0 ? [{ name: type, path: route, summary: summaryAfter(0) }, ...methods] : [];
  });
}

/** The types and traits that Box is used with, by their pages in the official documentation. */
const STD_PAGES = [
  ...[
    'alloc/struct.Global',
    'alloc/struct.Layout',
    'alloc/trait.Allocator',
    'alloc/trait.GlobalAlloc',
    'any/trait.Any',
  ],
  ...['cell/struct.Cell', 'cell/struct.RefCell', 'error/trait.Error', 'future/trait.Future', 'iter/trait.IntoIterator'],
  ...[
    'marker/trait.Sized',
    'marker/trait.Unpin',
    'mem/struct.ManuallyDrop',
    'mem/union.MaybeUninit',
    'ops/trait.Deref',
  ],
  ...['ops/trait.DerefMut', 'ops/trait.Drop', 'pin/struct.Pin', 'ptr/struct.NonNull', 'rc/struct.Rc', 'rc/struct.Weak'],
  ...['string/struct.String', 'sync/struct.Arc', 'vec/struct.Vec'],
];

function stdLink(type: string, method: string | undefined): string | undefined {
  const page = STD_PAGES.find((each) => each.endsWith(`.${type}`));
  // A trait's method has one of two anchors, and its name does not say which.
  const anchor = method && !page?.includes('/trait.') ? `#method.${method}` : '';
  return page && `https://doc.rust-lang.org/std/${page}.html${anchor}`;
}

/** Where `code` leads, if it is a name such as `Box<T>`, `Box::<T>::from_raw(p)`, `Rc::new` or `into_raw`. */
export function linkFor(code: string, entries: ApiEntry[], route: string): string | undefined {
  const pathOf = (name: string) => entries.find((entry) => entry.name === name)?.path;
  const [, type, method] = /^([A-Z]\w*)(?:(?:::)?<[A-Z, ]+>)?(?:::([a-z_]\w*)(?:\(.*\))?)?$/.exec(code) ?? [];
  if (type) return pathOf(method ? `${type}::${method}` : type) ?? stdLink(type, method);

  // A bare word such as `new` could be anyone's, so only a type's own page links its longer method names.
  const bare = /^(\w+_\w+)(?:\(\))?$/.exec(code)?.[1];
  const owner = entries.find(({ path }) => path === route)?.name;
  return bare && owner ? pathOf(`${owner}::${bare}`) : undefined;
}
