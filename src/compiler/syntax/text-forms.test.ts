import { describe, expect, test } from 'vitest';
import { check, run } from '../../index.ts';

const firstError = (source, options) => check(source, options).diagnostics.find(({ severity }) => severity === 'error');

describe('files as people save them', () => {
  const clean =
    'fn main() {\n    let text = "a\nb \\\n    c";\n    println!("{text:?} {:?} {}", r"x\ny", line!());\n}\n';
  const printed = '"a\\nb c" "x\\ny" 6\n';

  test.each([
    ['as it is', clean, 6],
    ['a byte-order mark', `\ufeff${clean}`, 6],
    ['CRLF, inside literals too', clean.replaceAll('\n', '\r\n'), 6],
    ['tabs', clean.replaceAll('    ', '\t'), 6],
    ['a shebang', `#!/usr/bin/env unboxed run\n${clean}`, 7],
    ['no final newline', clean.trimEnd(), 6],
  ])('%s', (_, source, line) => {
    expect(run(source).stdout).toBe(printed.replace('6', String(line)));
  });

  test('an inner attribute is not a shebang', () => {
    expect(check('#![deny(unused)]\nfn main() { let x = 1; }').outcome).toBe('compile-error');
  });

  test('a byte-order mark takes no column', () => {
    expect(firstError('\ufefffn main() { x }')).toMatchObject({ line: 1, column: 13 });
  });

  test('carets stand under their text after tabs and wide characters', () => {
    const { rendered, column } = firstError('fn main() {\n\tlet _ = ("箱🦀e\u0301", nope);\n}');
    expect(column).toBe(19);
    expect(rendered.split('\n').slice(3, 5)).toEqual([
      '2 |     let _ = ("箱🦀e\u0301", nope);',
      `  | ${' '.repeat(22)}^^^^ not found in this scope`,
    ]);
  });
});

describe('pasted characters are named', () => {
  test.each([
    ['println!(“hi”);', '\\u{201c}', 'curly quotes'],
    ['let\u00a0x = 1;', '\\u{a0}', 'No-Break Space'],
    ['let x\u200b = 1;', '\\u{200b}', 'invisible'],
    ['let x = 3 – 1;', '\\u{2013}', 'En Dash'],
    ['let x = 1；', '\\u{ff1b}', 'looks like `;`'],
    ['```rust\nlet x = 1;', '`', 'code fence'],
  ])('%s', (source, character, help) => {
    const { diagnostics } = check(source);
    expect(diagnostics.map(({ message }) => message)).toEqual([`unknown start of token: ${character}`]);
    expect(diagnostics[0].help.join()).toContain(help);
  });
});

test('an item that does not parse is not then reported as missing', () => {
  const { diagnostics } = check('struct Point { x u8 }\nfn main() { let _: Point; }');
  expect(diagnostics.map(({ line }) => line)).toEqual([1]);
});

test('denying a lint that the engine lacks gives a warning that says so', () => {
  const { outcome, diagnostics } = check('#![deny(warnings, dead_code, unused_mut)]\nfn main() {}');
  expect(outcome).toBe('ok');
  expect(diagnostics.map(({ message }) => message).join()).toContain('does not check all of `warnings`, `dead_code`,');
});

describe('a snippet gets a main', () => {
  test('with its own lines, crate attributes and `?`', () => {
    const source =
      '#![feature(box_patterns)]\nlet box n = Box::new("7".parse::<u8>()?);\nprintln!("{n} {}", line!());\nOk::<(), std::num::ParseIntError>(())';
    expect(run(source).stdout).toBe('7 3\n');
  });

  test('of items alone, which stay at the top of the crate', () => {
    expect(run('struct A;\nmod inner { use super::A; }')).toMatchObject({ outcome: 'ok', stdout: '' });
  });

  test('unless a macro writes one', () => {
    expect(run('macro_rules! start { () => { fn main() { print!("ran") } } }\nstart!();').stdout).toBe('ran');
  });
});

describe('deep nesting is a limit, never a stack overflow', () => {
  const deep = 20_000;
  test.each([
    ['brackets', `let _ = ${'('.repeat(deep)}1${')'.repeat(deep)};`],
    ['an operator chain', `let _ = 1${' + 1'.repeat(deep)};`],
    ['a method chain', `let _ = 1_u8${'.max(1)'.repeat(deep)};`],
    ['chains inside chains', `let _ = ${'('.repeat(100)}1${`${' + 1'.repeat(100)})`.repeat(100)};`],
    ['prefix operators', `let _ = ${'!'.repeat(deep)}true;`],
    ['assignments', `let mut a = (); ${'a = '.repeat(deep)}();`],
    ['closures', `let _ = ${'|| '.repeat(deep)}1;`],
    ['types', `let _: ${'Box<'.repeat(deep)}u8${'>'.repeat(deep)};`],
    ['bounds', `fn f<T: ${'A<B: '.repeat(deep)}C${'>'.repeat(deep)}>() {}`],
    ['patterns', `let ${'&'.repeat(deep)}x = 1;`],
    ['attributes', `let _ = ${'#[allow(x)] -'.repeat(deep)}1;`],
  ])('%s', (_, source) => {
    expect(run(source)).toMatchObject({ outcome: 'limit', limit: 'nesting' });
  });

  test('what is within the limit runs', () => {
    const source = `print!("{}", ${'('.repeat(200)}1${')'.repeat(200)}); print!(" {}", 1${' + 1'.repeat(400)});`;
    expect(run(source).stdout).toBe('1 401');
  });
});
