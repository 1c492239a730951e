// Packs src/library's Rust files into one module, so that the engine needs no file system.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { constants, zstdCompressSync } from 'node:zlib';
import { abbreviator, chooseWords } from '../src/engine/abbreviations.ts';
import type { PackedLibrary } from '../src/engine/unpack-library.ts';

export const LIBRARY_FOLDER = join(import.meta.dirname, '../src/library');
const CACHE_FOLDER = join(import.meta.dirname, '../node_modules/.cache/unboxed');
const PACKER = ['pack-library.ts', '../src/engine/abbreviations.ts', '../src/compiler/resolve/items/make-directory.ts'];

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

type Files = PackedLibrary['files'];

function indexOf(files: Files): PackedLibrary['index'] {
  const script = join(import.meta.dirname, 'index-library.ts');
  const printed = execFileSync(process.execPath, [script], { input: JSON.stringify(files), encoding: 'utf8' });
  return JSON.parse(printed) as PackedLibrary['index'];
}

function pack(files: Files, debug: boolean): string {
  const words = chooseWords(files.map(([, source]) => source).join('\n'));
  const abbreviate = abbreviator(words);
  const packed: PackedLibrary = {
    words,
    files: files.map(([path, source]) => [path, abbreviate(source)]),
    index: debug ? null : indexOf(files),
  };
  const params = { [constants.ZSTD_c_compressionLevel]: debug ? 1 : 19 };
  const base64 = zstdCompressSync(JSON.stringify(packed), { params }).toString('base64');
  return `export const PACKED_LIBRARY: string = '${base64}';\n`;
}

/** With `debug`, the files keep their line numbers, and there is no index of impls: the engine reads every file. */
export function packLibrary({ debug = false } = {}): void {
  const files: Files = readdirSync(LIBRARY_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.rs'))
    .sort()
    .map((path) => [path.replaceAll(sep, '/'), squeeze(readFileSync(join(LIBRARY_FOLDER, path), 'utf8'), debug)]);
  // Packing takes seconds, so its result is kept for as long as the library and the packer stay the same.
  const hash = createHash('sha256').update(JSON.stringify([files, debug]));
  for (const path of PACKER) hash.update(readFileSync(join(import.meta.dirname, path)));
  const cached = join(CACHE_FOLDER, `library-${hash.digest('hex').slice(0, 16)}.ts`);
  if (!existsSync(cached)) {
    mkdirSync(CACHE_FOLDER, { recursive: true });
    writeFileSync(cached, pack(files, debug));
  }
  writeFileSync(join(LIBRARY_FOLDER, 'sources.generated.ts'), readFileSync(cached));
}
