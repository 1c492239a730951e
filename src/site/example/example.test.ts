import { array, assert, constantFrom, property } from 'fast-check';
import { expect, test } from 'vitest';
import { h, toHtml } from '../dom/markup.ts';
import { followHiddenLines, restoreHiddenLines, withoutLines } from './hidden-lines.ts';
import { fingerprint } from './program.ts';
import { tokenizeLine } from './tokens.ts';
import { foldOutput } from './transcript.ts';

const coloured = (line, state = '') =>
  tokenizeLine(line, state).tokens.flatMap(({ kind, text }) => (kind === 'plain' ? [] : `${kind} ${text}`));

test('tokens are told apart', () => {
  expect(coloured(`fn f<'a>(letter: u8) { g!('"', "\\"//", 1.5, 0..2) } // end`)).toEqual([
    ...['keyword fn', 'function f', "meta 'a", 'type u8', 'macro g!', `string '"'`, 'string "\\"//"'],
    ...['number 1.5', 'number 0', 'number 2', 'comment // end'],
  ]);
});

test('comments and strings carry over a line', () => {
  expect(coloured('a */ b */ Box', tokenizeLine('/* /*', '').state)).toEqual(['comment a */ b */', 'type Box']);
  expect(coloured('" \\"# Box', tokenizeLine('r#"', '').state)).toEqual(['string " \\"#', 'type Box']);
});

test('the tokens of any line spell that line', () => {
  const pieces = array(constantFrom(...`"'\\/*#![]rb1. é\r\u2028`, '🦀', '\ud800', 'fn '), { maxLength: 30 });
  const spelt = (line, state) => tokenizeLine(line, state).tokens.reduce((all, { text }) => all + text, '');
  const states = constantFrom('', '"', '**', 'r"#');
  assert(
    property(pieces, states, (parts, state) => spelt(parts.join(''), state) === parts.join('')),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  ['use a;|x|more|mid|y|}', [1, 4, 6]],
  ['use a;|mid|}|}', [1, 2, 4]],
  ['x|mid|y|}', []],
  ['use a;|mid|mid|}', []],
  ['use a;|mid|}', []],
])('hidden lines in %s are %j', (edited, expected) => {
  expect(followHiddenLines('use a;\nx\nmid\ny\n}', [1, 3, 5], edited.replaceAll('|', '\n'))).toEqual(expected);
});

test('a long output keeps its two ends, and counts the rest', () => {
  const chunks = [
    { stream: 'stdout', text: 'a\n'.repeat(5000) },
    { stream: 'stderr', text: 'end\n' },
  ];
  expect(foldOutput(chunks)).toEqual({
    head: [{ stream: 'stdout', text: 'a\n'.repeat(600) }],
    tail: [{ stream: 'stdout', text: 'a\n'.repeat(599) }, chunks[1]],
    omittedCharacters: 2 * (5000 - 1199),
  });
  expect(foldOutput(chunks.slice(1)).omittedCharacters).toBe(0);
});

test('the fingerprint is FNV-1a, as saved edits need it to stay', () => {
  expect(fingerprint('foobar')).toBe((0xbf9cf968).toString(36));
});

test('strings in markup are text', () => {
  expect(toHtml(h('a', { title: '"><b>' }, '<i>&'))).toBe('<a title="&#34;&#62;&#60;b&#62;">&#60;i&#62;&#38;</a>');
});

test.each([
  ['a line added at the top', 'new\none\ntwo\nthree', 'TOP\nnew\none\nMID\ntwo\nthree\nEND'],
  ['a line added at the bottom', 'one\ntwo\nthree\nnew', 'TOP\none\nMID\ntwo\nthree\nnew\nEND'],
  ['a line removed', 'two\nthree', 'TOP\nMID\ntwo\nthree\nEND'],
  ['two lines joined across one', 'onetwo\nthree', 'TOP\nonetwo\nMID\nthree\nEND'],
  ['everything removed', '', 'TOP\n\nMID\nEND'],
])('hidden lines go back in their places after %s', (_, edited, whole) => {
  const { source, hiddenLines } = restoreHiddenLines('TOP\none\nMID\ntwo\nthree\nEND', [1, 3, 6], edited);
  expect(source).toBe(whole);
  expect(withoutLines(source, hiddenLines)).toBe(edited);
});
