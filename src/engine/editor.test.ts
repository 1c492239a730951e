import { describe, expect, test } from 'vitest';
import { complete, hover } from './editor.ts';

/** `‸` marks the caret. */
function at(marked) {
  const before = marked.slice(0, marked.indexOf('‸')).split('\n');
  return [marked.replace('‸', ''), { line: before.length, column: [...before.at(-1)].length + 1 }];
}
const offered = (marked) => complete(...at(marked)).map(({ label }) => label);

describe('hover', () => {
  test('gives the inferred type with its size and alignment', () => {
    const answer = hover(...at('let mut list = Vec::new();\nlist.push(Box::new(1u8));\ndrop(li‸st);'));
    expect(answer).toEqual({
      name: 'list',
      type: 'Vec<Box<u8>>',
      layout: { size: 24, align: 8 },
      line: 3,
      column: 6,
      endLine: 3,
      endColumn: 10,
    });
  });

  test('works on a declaration, in a closure, and in a format string', () => {
    expect(hover(...at('let ‸wide: Box<str> = "é".into();')).layout.size).toBe(16);
    expect(hover(...at('[1u16].map(|n| ‸n + 1);')).type).toBe('u16');
    expect(hover(...at('let pair = (1, 2.0); println!("{pa‸ir:?}");')).type).toBe('(i32, f64)');
  });

  test('gives no layout for a generic type', () => {
    const answer = hover(...at('fn keep<T>(value: Box<T>) { drop(val‸ue) }\nfn main() {}'));
    expect([answer.type, answer.layout]).toEqual(['Box<T>', undefined]);
  });

  test('works in a program that has errors, and is null away from a variable', () => {
    expect(hover(...at('let ‸boxed = Box::new(1);\nboxed.nothing();\nlet = ;')).type).toBe('Box<i32>');
    expect(hover(...at('let boxed = Bo‸x::new(1);'))).toBeNull();
    expect(hover(...at('enum Loop { Again(Loop) }\nfn eat(‸value: Loop) {}\nfn main() {}')).type).toBe('Loop');
  });
});

describe('completion', () => {
  const NODE =
    'struct Node { value: i32 }\nimpl Node { fn new() -> Self { Node { value: 0 } } fn get(&self) -> i32 { 0 } }\n';

  test('after a dot offers fields and methods through a Box, and no associated functions', () => {
    const names = offered(`${NODE}fn main() {\n let node = Box::new(Node::new());\n node.‸\n}`);
    expect(names).toEqual(expect.arrayContaining(['value', 'get', 'as_ref']));
    for (const absent of ['new', 'into_raw', 'clone', 'next', 'drop']) expect(names).not.toContain(absent);
  });

  test('works in a half-typed name, a call and a line with no semicolon', () => {
    expect(offered('let text = String::new();\ntext.pu‸\nlet next = 1;')).toEqual(
      expect.arrayContaining(['push', 'trim']),
    );
    expect(offered('let list = vec![1];\nprintln!("{}", list.iter().‸);')).toContain('map');
    expect(offered('let list = Vec::new();\ndrop(list.‸')).toContain('len');
  });

  test('after :: offers associated items, variants and the members of a module', () => {
    expect(offered('let b = Box::‸')).toEqual(expect.arrayContaining(['new', 'into_raw', 'pin', 'from']));
    expect(offered('enum Side { Left, Right }\nlet side = Side::‸;')).toEqual(
      expect.arrayContaining(['Left', 'Right']),
    );
    expect(offered('use std::mem::‸;')).toEqual(expect.arrayContaining(['swap', 'MaybeUninit']));
  });

  test('leaves out what is private or behind a feature gate', () => {
    expect(offered('Box::‸')).not.toContain('try_new');
    expect(offered('#![feature(allocator_api)]\nfn main() { Box::‸ }')).toContain('try_new');
    const names = offered(
      'mod inner { pub struct S { pub open: u8, shut: u8 } }\nfn f(s: inner::S) { s.‸ }\nfn main() {}',
    );
    expect(names).toContain('open');
    expect(names).not.toContain('shut');
  });

  test('offers nothing elsewhere', () => {
    expect(offered('let n = 0..‸')).toEqual([]);
    expect(offered('let n = ‸')).toEqual([]);
    expect(offered('// text.‸')).toEqual([]);
  });
});

test("a completion's signature is spaced as Rust is written", () => {
  const details = complete('Box::', { line: 1, column: 6 }).map(({ detail }) => detail);
  expect(details).toContain('fn new(x: T) -> Box<T>');
});
