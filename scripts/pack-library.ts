// Packs src/library's Rust files into one module, so that the engine needs no file system.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { abbreviator, chooseWords } from '../src/compiler/resolve/abbreviations.ts';

export const LIBRARY_FOLDER = join(import.meta.dirname, '../src/library');
const CACHE_FOLDER = join(import.meta.dirname, '../node_modules/.cache/unboxed');

/** A literal, which stays as it is, or else a run of white space and comments. */
const LITERAL_OR_GAP = /\bb?r(#*)"[^]*?"\1|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\.[^']*)'|((?:\s|\/\/.*|\/\*[^]*?\*\/)+)/g;
const WORD = /[\w"'#]/;
const OPERATOR = /[-+*/%^!&|=<>@.:$?#]/;

function squeeze(source: string, keepLines: boolean): string {
  return source.replace(LITERAL_OR_GAP, (text, _hashes, gap: string | undefined, at: number) => {
    if (gap === undefined) return text;
    if (keepLines) return gap.replace(/[^\n]/g, '') || ' ';
    const [before, after] = [source.charAt(at - 1), source.charAt(at + gap.length)];
    return [WORD, OPERATOR].some((kind) => kind.test(before) && kind.test(after)) ? ' ' : '';
  });
}

/** Making the index loads the whole library, so it is kept for as long as the library stays the same. */
function indexOf(entries: string): string {
  const file = join(CACHE_FOLDER, `impls-${createHash('sha256').update(entries).digest('hex').slice(0, 16)}.json`);
  if (existsSync(file)) return readFileSync(file, 'utf8');
  const index = execFileSync(process.execPath, [join(import.meta.dirname, 'index-library.ts')], {
    input: entries,
    encoding: 'utf8',
  });
  mkdirSync(CACHE_FOLDER, { recursive: true });
  writeFileSync(file, index);
  return index;
}

/** With `debug`, the files keep their line numbers, and there is no index of impls: the engine reads every file. */
export function packLibrary({ debug = false } = {}): void {
  const files = readdirSync(LIBRARY_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.rs'))
    .sort()
    .map((path) => [path.replaceAll(sep, '/'), squeeze(readFileSync(join(LIBRARY_FOLDER, path), 'utf8'), debug)]);
  const words = chooseWords(files.map(([, source]) => source).join('\n'));
  const abbreviate = abbreviator(words);
  const abbreviated = files.map(([path, source]) => [path, abbreviate(source)]);
  const text = `export const LIBRARY_WORDS: string = '${words.join(' ')}';
export const LIBRARY_SOURCES = new Map<string, string>(${JSON.stringify(abbreviated)});
export const LIBRARY_INDEX: [place: string, impls: string][] | null = ${debug ? 'null' : indexOf(JSON.stringify(files))};
`;
  writeFileSync(join(LIBRARY_FOLDER, 'sources.generated.ts'), text);
}
