import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../index.ts';
import { RULES } from './story.ts';

test('every rule is a heading of the module page', () => {
  const page = readFileSync(join(import.meta.dirname, '../../../../content/index.mdx'), 'utf8');
  const anchors = [...page.matchAll(/^##+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
  expect(anchors).toEqual(expect.arrayContaining(Object.values(RULES)));
});

test('a report tells the story line by line, and links to its rule', () => {
  const [report] = run(
    'let mut boxed = Box::new(1);\nlet raw = &raw mut *boxed;\nlet _moved = boxed;\nunsafe { *raw = 2 };',
  ).diagnostics;
  expect(report.labels.toSorted((a, b) => a.line - b.line).map(({ line, message }) => `${line}: ${message}`)).toEqual([
    '1: 4 bytes allocated here',
    '2: the raw pointer is made here',
    '3: the Box is moved here, which invalidates the raw pointer',
    '4: used here',
  ]);
  expect(report.rule).toBe('after-a-move-of-the-box');
  expect(report.notes.join()).toContain('not normative');
});
