import { expect, test } from 'vitest';
import { linkFor } from './api-index.ts';
import { checkEnding } from './ending.ts';
import { parseFence } from './fence.ts';

test('hidden lines and markers leave the source, and are remembered', () => {
  const text = ['# use a;', '#[derive(Debug)]', '    # b();', '#', '## c', 'd(); // [!memory]'].join('\n');
  expect(parseFence('rust', text)).toMatchObject({
    source: 'use a;\n#[derive(Debug)]\n    b();\n\n# c\nd();',
    hiddenLines: [1, 3, 4],
    diagramLines: [6],
  });
});

test.each([
  ['rust', { kind: 'example', edition: '2024', ending: { outcome: 'ok', exitCode: 0 } }],
  ['rust,E0072,compile_fail edition2021', { edition: '2021', ending: { outcome: 'compile-error', code: 'E0072' } }],
  ['rust,exit_code=1 title="One, two"', { title: 'One, two', ending: { outcome: 'ok', exitCode: 1 } }],
  ['rust,signature since=1.4.0', { kind: 'signature', since: '1.4.0' }],
])('reads %s', (info, expected) => expect(parseFence(info, '')).toMatchObject(expected));

test('another language is left alone', () => expect(parseFence('c', '')).toBeNull());

test.each([
  ['rust,should_fail', 'is not a fence attribute'],
  ['rust,edition2020', 'is not a fence attribute'],
  ['rust,E0072', 'needs `compile_fail`'],
  ['rust,should_panic,compile_fail', 'a second ending'],
])('refuses %s', (info, message) => expect(() => parseFence(info, '')).toThrow(message));

test('an ending must match in outcome, error code and exit code', () => {
  const failed = { outcome: 'compile-error', diagnostics: [{ severity: 'error', code: 'E0382' }] };
  expect(() => checkEnding({ outcome: 'compile-error', code: 'E0382' }, failed)).not.toThrow();
  expect(() => checkEnding({ outcome: 'compile-error', code: 'E0072' }, failed)).toThrow(
    'ends as compile-error (E0382)',
  );
  expect(() => checkEnding({ outcome: 'panic' }, failed)).toThrow('should end as panic');
  const erred = { outcome: 'ok', exitCode: 1, diagnostics: [] };
  expect(() => checkEnding({ outcome: 'ok', exitCode: 0 }, erred)).toThrow('ends as ok (exit code 1)');
});

const ENTRIES = [
  { name: 'Box', path: '/box/' },
  { name: 'Box::from_raw', path: '/box/#method.from_raw' },
];

test.each([
  ['Box<T>', '/', '/box/'],
  ['Box::<T>::from_raw(p)', '/', '/box/#method.from_raw'],
  ['from_raw', '/box/', '/box/#method.from_raw'],
  ['from_raw', '/', undefined],
  ['Box::missing', '/', undefined],
  ['Box<dyn Error>', '/', undefined],
  ['Rc::new', '/', 'https://doc.rust-lang.org/std/rc/struct.Rc.html#method.new'],
])('`%s` on %s leads to %s', (code, route, link) => expect(linkFor(code, ENTRIES, route)).toBe(link));
