import { deflateSync } from 'node:zlib';
import { array, assert, asyncProperty, constantFrom, jsonValue, nat, string, tuple } from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink, LinkError } from './link.ts';
import { rustPlaygroundLink } from './rust-playground.ts';

const PROGRAM = { source: 'println!("{}", Box::new("größe 🦀"));', edition: '2021', stdin: 'in' };
const linkTo = (text) => `#share=1.${deflateSync(text).toString('base64url')}`;
const refusal = (fragment) =>
  decodeLink(fragment).then(
    () => 'accepted',
    (error) => (error instanceof LinkError ? error.message : error),
  );

test('a link of version 1 opens', async () => {
  const link =
    '#share=1.eJyrVirOLy1KTlWyUiooyswryclT1IhRqq6NUdJRcMqvsLLKSy3XiFFKLzq87fD8VIUP85c1xChpalor6SilpmSWZObnKVkpGRkYGSrpKBWXpGSCuJl5SrUAY7Id6A';
  expect(await decodeLink(link)).toEqual(PROGRAM);
});

test('any program comes back from its link', async () => {
  const roundTrip = async (source, stdin) => {
    const program = { source, edition: '2015', stdin };
    expect(await decodeLink(await encodeLink(program))).toEqual(program);
  };
  await assert(asyncProperty(string({ unit: 'binary' }), string(), roundTrip), { seed: 1, numRuns: 50 });
});

test('a mutated link gives the same program or a clear refusal', async () => {
  const link = await encodeLink(PROGRAM);
  const mutations = array(tuple(nat(link.length), constantFrom(0, 1, 2, 500), string({ maxLength: 2 })), {
    minLength: 1,
    maxLength: 3,
  });
  const survives = async (edits) => {
    const mutated = edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), link);
    const opened = await decodeLink(mutated).catch((error) => error);
    if (!(opened instanceof LinkError)) expect(opened).toEqual(PROGRAM);
  };
  await assert(asyncProperty(mutations, survives), { seed: 1, numRuns: 600 });
});

test('well-packed JSON that is no program is damaged', async () => {
  const refused = async (value) => void expect(await refusal(linkTo(JSON.stringify(value)))).toContain('damaged');
  await assert(asyncProperty(jsonValue(), refused), { seed: 1, numRuns: 100 });
  await refused({ source: '', edition: '2030' });
});

test('size is bounded on both sides', async () => {
  expect(await refusal(linkTo(' '.repeat(20_000_000)))).toContain('too large');
  await expect(encodeLink({ ...PROGRAM, source: ' '.repeat(2_000_000) })).rejects.toThrow('too large for a link');
});

test('a snippet gets a main for the Rust Playground, under its crate attributes', () => {
  const { searchParams } = new URL(
    rustPlaygroundLink({ ...PROGRAM, source: '#![feature(thin_box)]\nf()?;\nOk::<(), u8>(())' }),
  );
  expect(searchParams.get('version')).toBe('nightly');
  expect(searchParams.get('code')).toBe(
    '#![feature(thin_box)]\nfn main() -> Result<(), impl std::fmt::Debug> {\nf()?;\nOk::<(), u8>(())\n}\n',
  );
});
