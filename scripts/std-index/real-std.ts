// Reads the names that real std has from the installed toolchain's documentation.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { outlineOfHeader } from './impl-header.ts';
import { docsFolder, plainText, rustcVersion } from '../toolchain-docs.ts';

/** Vast, and wholly unsupported. */
const UNREAD_MODULES = /^\w+::(arch|os|simd)$/;
const OUT_OF_SCOPE = /Simd|Mask|\bf16\b|\bf128\b|__m|\w+x\d+|Raw(Fd|Handle|Socket)|(Owned|Borrowed)(Fd|Handle|Socket)/;
const PAGE_KINDS = new Set(['struct', 'enum', 'union', 'trait', 'type', 'primitive']);
const END_OF_OWN_ITEMS =
  /<h2 id="(deref-methods|trait-implementations|synthetic-impl|blanket-impl|foreign-impls|implementors)/;

type PathTest = (path: string) => boolean;

const docs = docsFolder();
const version = rustcVersion();
const tables = {
  modules: new Map<string, Set<string>>(),
  members: new Map<string, Set<string>>(),
  impls: new Map<string, Set<string>>(),
  unread: new Set<string>(),
};

function add(table: Map<string, Set<string>>, key: string, name: string): void {
  table.set(key, (table.get(key) ?? new Set<string>()).add(name));
}

function readItemPage(html: string, kind: string, name: string, isOurs: PathTest): void {
  const [own] = html.split(END_OF_OWN_ITEMS);
  const member = /id="(?:method|tymethod|associatedconstant|associatedtype|variant|structfield)\.(\w+)(?:-\d+)?"/g;
  for (const [, found] of own.matchAll(member)) add(tables.members, name, found);
  if (kind !== 'trait') return;
  const [written] = html.split('<h2 id="synthetic-implementors"');
  for (const [, header] of written.matchAll(/<h3 class="code-header">(.*?)(?:<div class="where">|<\/h3>)/gs)) {
    const mentioned = [...header.matchAll(/title="(?:struct|enum|union|type) ([\w:]+)"/g)].map(([, path]) => path);
    if (!mentioned.every(isOurs)) continue;
    const text = plainText(header);
    const [trait, ...types] = (OUT_OF_SCOPE.test(text) ? null : outlineOfHeader(text)) ?? [];
    if (trait === name) add(tables.impls, trait, types.join(','));
  }
}

function readModule(path: string[], isOurs: PathTest): void {
  const key = path.join('::');
  if (UNREAD_MODULES.test(key)) return;
  const folder = join(docs, ...path);
  const sidebar = readFileSync(join(folder, `sidebar-items${version}.js`), 'utf8');
  const items = JSON.parse(sidebar.slice(sidebar.indexOf('{'), sidebar.lastIndexOf('}') + 1)) as Record<
    string,
    string[]
  >;
  for (const [, name] of readFileSync(join(folder, 'index.html'), 'utf8').matchAll(/id="reexport\.(\w+)"/g)) {
    add(tables.modules, key, name);
  }
  for (const [kind, names] of Object.entries(items)) {
    for (const name of kind === 'keyword' ? [] : names) {
      if (kind !== 'primitive') add(tables.modules, key, name);
      if (kind === 'mod') readModule([...path, name], isOurs);
      const page = join(folder, `${kind}.${name}.html`);
      if (path[0] !== 'std' || !PAGE_KINDS.has(kind) || !existsSync(page)) continue;
      if (kind === 'primitive' || isOurs(`${key}::${name}`))
        readItemPage(readFileSync(page, 'utf8'), kind, name, isOurs);
      else tables.unread.add(name);
    }
  }
}

/**
 * Items by module, members by their owner's bare name, and the outlines of impls' headers by trait. The types
 * and traits that are not ours are only named, in `unread`.
 */
export function readRealStd(isOurs: PathTest): typeof tables {
  for (const crate of ['std', 'core', 'alloc']) readModule([crate], isOurs);
  return tables;
}
