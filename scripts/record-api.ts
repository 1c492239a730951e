// Records the names on the official pages of Box and ThinBox, which the tests hold our pages against.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { docsFolder, plainText, rustcVersion } from './toolchain-docs.ts';

const RECORDING = join(import.meta.dirname, '../src/site/reference/recorded-api.json');

/** A method's anchor, and `since=1.4.0` or `feature=box_take`, as a signature fence says it. */
function methodsIn(html: string): Record<string, string> {
  const entries = html.matchAll(/<section id="(method\.[\w-]+)"(.*?)<\/summary>/gs);
  return Object.fromEntries(
    [...entries].map(([, anchor, entry]) => {
      const feature = /experimental API\. \((\w+)/.exec(plainText(entry))?.[1];
      const since = /Stable since Rust version ([\d.]+\d)/.exec(entry)?.[1];
      return [anchor, feature ? `feature=${feature}` : `since=${since ?? 'unknown'}`];
    }),
  );
}

function traitsIn(html: string): string[] {
  return [...new Set([...html.matchAll(/<section id="impl-([A-Za-z]+)/g)].map(([, name]) => name))].sort();
}

function apiOf(type: string) {
  const html = readFileSync(join(docsFolder(), `std/boxed/struct.${type}.html`), 'utf8');
  const [inherent, traits] = html.split(/<h2 id="(?:trait|synthetic)-implementations"/);
  return { methods: methodsIn(inherent), traits: traitsIn(traits) };
}

const recording = { rustc: rustcVersion(), types: { Box: apiOf('Box'), ThinBox: apiOf('ThinBox') } };
writeFileSync(RECORDING, `${JSON.stringify(recording, null, 2)}\n`);
