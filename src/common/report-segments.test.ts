import { expect, test } from 'vitest';
import { segmentReport } from './report-segments.ts';

const REPORT = [
  'error[E0382]: use of moved value',
  ' --> src/main.rs:2:5',
  '  |',
  '2 | a ^ b | c',
  '  | -   ^ used here',
  '  = help: clone it',
].join('\n');

test('a report is split without losing a character, and code is not taken for carets', () => {
  const segments = segmentReport(REPORT).flat();
  const of = (wanted) => segments.filter(({ kind }) => kind === wanted).map(({ text }) => text.trim());
  expect(segments.map(({ text }) => text).join('')).toBe(REPORT);
  expect(of('severity')).toEqual(['error[E0382]']);
  expect(of('plain')).toEqual(['src/main.rs:2:5', 'a ^ b | c']);
  expect(of('primary')).toEqual(['^ used here']);
  expect(of('advice')).toEqual(['help']);
});
