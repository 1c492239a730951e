// Links to the same program on the official Rust Playground.
import type { Program } from '../example/program.ts';

/** The Playground has no implicit `main`, so a snippet gets the one that rustdoc would give it. */
function withMain(source: string): string {
  if (/\bfn\s+main\s*\(|#\[test\]/.test(source)) return source;
  const crateAttributes = /^(?:\s*(?:\/\/.*|#!\[.*\].*)\n)*/.exec(source)?.[0] ?? '';
  const body = source.slice(crateAttributes.length).trimEnd();
  const returnsResult = /\bOk::<.*>\(\(\)\)$/.test(body);
  return `${crateAttributes}fn main()${returnsResult ? ' -> Result<(), impl std::fmt::Debug>' : ''} {\n${body}\n}\n`;
}

export function rustPlaygroundLink({ source, edition }: Program): string {
  const version = /#!\[feature\(/.test(source) ? 'nightly' : 'stable';
  return `https://play.rust-lang.org/?${new URLSearchParams({ version, mode: 'debug', edition, code: withMain(source) })}`;
}
