// The examples of content/ as rustc is asked about them.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { Example } from '../../src/site/authoring/examples.ts';
import { TESTS_FOLDER } from './programs.ts';

/** One file for each page, so that a change to one page touches one recording. */
export function recordingFileOf({ file }: Example): string {
  const page = file
    .replace(/^.*content[\\/]/, '')
    .replace(/\.mdx?$/, '')
    .replace(/[\\/]/g, '-');
  return join(TESTS_FOLDER, 'content', `${page}.json`);
}

/** An example is known by its text, so that moving it keeps its recording and changing it does not. */
export function keyOf({ source, edition }: Example): string {
  return createHash('sha256').update(`${edition}\n${source}`).digest('hex').slice(0, 16);
}

/** rustdoc's implicit `main`, on the snippet's own first line so that line numbers stay. */
export function asProgram({ source }: Example): string {
  if (/^\s*(pub\s+)?fn main\s*\(/m.test(source) || source.includes('#[test]')) return source;
  const [head = ''] = /^(\s*(#!\[.*\]|extern crate .*;|\/\/.*)\s*\n)*/.exec(source) ?? [];
  const body = source.slice(head.length);
  const returnsResult = /\(\(\)\)\s*$/.test(body) && /\bOk::</.test(body.trimEnd().split('\n').at(-1) ?? '');
  if (!returnsResult) return `${head}fn main() { ${body}\n}`;
  return `${head}fn main() { fn inner() -> Result<(), impl std::fmt::Debug> { ${body}\n} inner().unwrap() }`;
}
