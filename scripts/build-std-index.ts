// Regenerates the index of what real std has and our library lacks, from the installed toolchain's documentation.
import { writeFileSync } from 'node:fs';
import { packLibrary } from './pack-library.ts';
import { readRealStd } from './std-index/real-std.ts';
import { rustcVersion } from './toolchain-docs.ts';

const OUTPUT = new URL('../src/compiler/resolve/std-index/names.json', import.meta.url);

packLibrary();
const ours = await import('./std-index/our-library.ts');
const real = readRealStd(ours.hasPath);

/** Keeps the names for which `isMissing` holds, and the keys that then have any. */
function missing(table: Map<string, Set<string>>, isMissing: (key: string, name: string) => boolean) {
  const lists = [...table].map(([key, names]) => [
    key,
    [...names]
      .filter((name) => isMissing(key, name))
      .sort()
      .join(' '),
  ]);
  return Object.fromEntries(lists.filter(([, list]) => list).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function isMissingItem(module: string, name: string): boolean {
  const inStd = module.replace(/^\w+/, 'std');
  // Below the root, a path is also looked up under `std`.
  const isListedInStd =
    inStd !== module && module.includes('::') && real.modules.get(inStd)?.has(name) && isMissingItem(inStd, name);
  return ours.hasPath(module) && !ours.hasPath(`${module}::${name}`) && !isListedInStd;
}

const index = {
  version: rustcVersion(),
  modules: missing(real.modules, isMissingItem),
  owners: [...real.unread]
    .filter((owner) => !ours.hasType(owner))
    .sort()
    .join(' '),
  members: missing(real.members, ours.lacksMember),
  impls: missing(real.impls, ours.lacksImpl),
};
writeFileSync(OUTPUT, `${JSON.stringify(index, null, 2)}\n`);
