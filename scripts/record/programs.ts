// The programs in tests/, and what their comments declare. See tests/README.md.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Edition } from '../../src/contract.ts';

export const TESTS_FOLDER = join(import.meta.dirname, '../../tests');

export interface TestProgram {
  /** From the project's root. */
  name: string;
  recordingFile: string;
  source: string;
  editions: Edition[];
  stdin: string;
  aliasing: boolean;
  leaks: number | null;
  hasTests: boolean;
  /** An ending that a native run cannot show, with words that the message must hold. */
  marked: { outcome: string; line: number; words: string } | null;
}

function readProgram(path: string): TestProgram {
  const source = readFileSync(path, 'utf8');
  const setting = (name: string) => new RegExp(`^//@ ${name}: (.*)`, 'm').exec(source)?.[1].trim();
  const mark = /\/\/~ (undefined-behavior|unsupported|limit):? *(.*)/.exec(source);
  const leaks = setting('leaks');
  return {
    name: `tests/${relative(TESTS_FOLDER, path).replaceAll(sep, '/')}`,
    recordingFile: path.replace(/\.rs$/, '.json'),
    source,
    editions: (setting('edition') ?? '2024').split(/[ ,]+/) as Edition[],
    stdin: JSON.parse(setting('stdin') ?? '""') as string,
    aliasing: setting('aliasing') !== 'off',
    leaks: leaks === undefined ? null : Number(leaks),
    hasTests: source.includes('#[test]') && !/\bfn main\b/.test(source),
    marked: mark && { outcome: mark[1], line: source.slice(0, mark.index).split('\n').length, words: mark[2].trim() },
  };
}

export function listPrograms(): TestProgram[] {
  return readdirSync(TESTS_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.rs'))
    .sort()
    .map((path) => readProgram(join(TESTS_FOLDER, path)));
}
