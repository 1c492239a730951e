// Regenerates the index of real std's names from the installed toolchain's documentation.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { outlineOfHeader } from './std-index/impl-header.ts';
import { docsFolder, plainText, rustcVersion } from './toolchain-docs.ts';

const OUTPUT = new URL('../src/compiler/resolve/std-index/names.json', import.meta.url);
/** Vast, and wholly unsupported: whatever is asked of them is taken to exist. */
const OPEN_MODULES = /^\w+::(arch|os|simd|intrinsics)$/;
const OUT_OF_SCOPE = /Simd|Mask|\bf16\b|\bf128\b|__m|\w+x\d+|Raw(Fd|Handle|Socket)|(Owned|Borrowed)(Fd|Handle|Socket)/;
const PAGE_KINDS = new Set(['struct', 'enum', 'union', 'trait', 'type', 'primitive']);
const END_OF_OWN_ITEMS =
  /<h2 id="(deref-methods|trait-implementations|synthetic-impl|blanket-impl|foreign-impls|implementors)/;

const docs = docsFolder();
const version = rustcVersion();
const tables = {
  modules: new Map<string, Set<string>>(),
  members: new Map<string, Set<string>>(),
  impls: new Map<string, Set<string>>(),
};

function add(table: Map<string, Set<string>>, key: string, name: string): void {
  table.set(key, (table.get(key) ?? new Set<string>()).add(name));
}

function readItemPage(html: string, kind: string, name: string): void {
  const [own] = html.split(END_OF_OWN_ITEMS);
  const member = /id="(?:method|tymethod|associatedconstant|associatedtype|variant|structfield)\.(\w+)(?:-\d+)?"/g;
  for (const [, found] of own.matchAll(member)) add(tables.members, name, found);
  if (kind !== 'trait') return;
  const [written] = html.split('<h2 id="synthetic-implementors"');
  for (const [, header] of written.matchAll(/<h3 class="code-header">(.*?)(?:<div class="where">|<\/h3>)/gs)) {
    const text = plainText(header);
    const [trait, ...types] = (OUT_OF_SCOPE.test(text) ? null : outlineOfHeader(text)) ?? [];
    if (trait === name) add(tables.impls, trait, types.join(','));
  }
}

function readModule(path: string[]): void {
  const key = path.join('::');
  if (OPEN_MODULES.test(key)) return add(tables.modules, key, '*');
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
      if (kind === 'mod') readModule([...path, name]);
      const page = join(folder, `${kind}.${name}.html`);
      if (path[0] === 'std' && PAGE_KINDS.has(kind) && existsSync(page))
        readItemPage(readFileSync(page, 'utf8'), kind, name);
    }
  }
}

for (const crate of ['std', 'core', 'alloc']) readModule([crate]);

// What `core` and `alloc` share with `std` is stored once.
for (const [key, names] of tables.modules) {
  const twin = tables.modules.get(key.replace(/^\w+/, 'std'));
  if (twin !== names && twin?.size === names.size && [...names].every((name) => twin.has(name))) {
    tables.modules.set(key, new Set(['=']));
  }
}

const flatten = (table: Map<string, Set<string>>) =>
  Object.fromEntries([...table.keys()].sort().map((key) => [key, [...(table.get(key) ?? [])].sort().join(' ')]));
const index = {
  version,
  modules: flatten(tables.modules),
  members: flatten(tables.members),
  impls: flatten(tables.impls),
};
writeFileSync(OUTPUT, `${JSON.stringify(index, null, 2)}\n`);
