// Packs src/library's Rust files into one module, so that the engine needs no file system.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

export const LIBRARY_FOLDER = join(import.meta.dirname, '../src/library');

/** Drops indentation and whole-line comments, and keeps the line numbers. */
const compact = (source: string) => source.replace(/^[ \t]*(\/\/.*)?/gm, '');

export function packLibrary(): void {
  const entries = readdirSync(LIBRARY_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.rs'))
    .sort()
    .map((path) => [path.replaceAll(sep, '/'), compact(readFileSync(join(LIBRARY_FOLDER, path), 'utf8'))]);
  const text = `export const LIBRARY_SOURCES = new Map<string, string>(${JSON.stringify(entries)});\n`;
  writeFileSync(join(LIBRARY_FOLDER, 'sources.generated.ts'), text);
}
