import { expect, test } from 'vitest';
import { offsetOf, rangeOf } from './position.ts';
import { toDiagnostic } from './render.ts';
import { createSink } from './sink.ts';
import { closestName } from './suggest.ts';

function source(text) {
  const file = { name: 'main.rs', text, isLibrary: false, edition: '2024' };
  const span = (first, last = first) => {
    const lo = text.indexOf(first);
    return { file, lo, hi: text.indexOf(last, lo) + last.length, expansion: null };
  };
  const render = (report) => toDiagnostic({ severity: 'error', message: 'wrong', ...report }, file).rendered;
  return { file, span, render };
}

test('labels on one line hang below it, and distant lines are elided', () => {
  const { span, render } = source('let first = second;\n\n\n\nuse_it();');
  const secondary = [
    { span: span('first'), message: 'one' },
    { span: span('second'), message: 'two' },
  ];
  expect(render({ code: 'E0382', span: span('use_it'), label: 'here', secondary, help: ['mend it'] })).toBe(
    [
      'error[E0382]: wrong',
      ' --> main.rs:5:1',
      '  |',
      '1 | let first = second;',
      '  |     -----   ------ two',
      '  |     |',
      '  |     one',
      '...',
      '5 | use_it();',
      '  | ^^^^^^ here',
      '  |',
      '  = help: mend it',
    ].join('\n'),
  );
});

test('where two places are blamed, both have carets and the header names the first', () => {
  const { span, render } = source('open(\nclose]');
  const secondary = [{ span: span('('), message: 'one', primary: true }];
  expect(
    render({ span: span(']'), label: 'two', secondary })
      .split('\n')
      .slice(1),
  ).toEqual([' --> main.rs:1:5', '  |', '1 | open(', '  |     ^ one', '2 | close]', '  |      ^ two']);
});

test('a span over several lines is bracketed in the margin', () => {
  const { span, render } = source('let x = match y {\n    _ => 1,\n};');
  expect(
    render({ span: span('match', '}'), label: 'all this' })
      .split('\n')
      .slice(3),
  ).toEqual(['1 |   let x = match y {', '  |  _________^', '2 | |     _ => 1,', '3 | | };', '  | |_^ all this']);
});

test('a very long line is cut to the part that matters, and control characters are shown', () => {
  const { span, render } = source(`${'a '.repeat(5000)}\x1b fault ${'b '.repeat(5000)}`);
  const [text, carets] = render({ span: span('fault') })
    .split('\n')
    .slice(3);
  expect(text.length).toBeLessThan(160);
  expect(text).toContain('␛');
  expect(carets.indexOf('^')).toBe(text.indexOf('fault'));
});

test('columns count characters, and convert back', () => {
  const { file, span } = source('x\n"🦀" y');
  expect(rangeOf(span('y'))).toEqual({ line: 2, column: 5, endLine: 2, endColumn: 6 });
  expect(offsetOf(file, { line: 2, column: 5 })).toBe(span('y').lo);
});

test('the innermost lint level holds, for groups too, and repeats are dropped', () => {
  const { span } = source('outer { inner } end');
  const sink = createSink();
  sink.addLintScope({ name: 'unused', level: 'deny', span: span('outer', 'end') });
  sink.addLintScope({ name: 'unused_mut', level: 'allow', span: span('{', '}') });
  for (const word of ['inner', 'end', 'end']) sink.lint('unused_mut', { message: word, span: span(word) });
  expect(sink.reports.map(({ severity, message }) => `${severity} ${message}`)).toEqual(['error end']);
});

test('a suggestion is close, or there is none', () => {
  expect(closestName('lenght', ['height', 'length', 'len'])).toBe('length');
  expect(closestName('raw_into', ['from_raw', 'into_raw'])).toBe('into_raw');
  expect(closestName('box', ['Vec', 'drop'])).toBeNull();
});
