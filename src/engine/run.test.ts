import { describe, expect, test } from 'vitest';
import { libraryCrate } from '../compiler/resolve/index.ts';
import { check, run } from '../index.ts';

describe('the contract', () => {
  test('a snippet gets an implicit main, and keeps its line numbers', () => {
    expect(run('println!("{}", Box::new(5));')).toEqual({
      outcome: 'ok',
      stdout: '5\n',
      stderr: '',
      exitCode: 0,
      diagnostics: [],
      leaks: [],
    });
    expect(run('let a = Box::new(1);\nlet b = a;\ndrop(a);').diagnostics).toMatchObject([
      { code: 'E0382', line: 3, column: 6 },
    ]);
  });

  test('a snippet may end in Ok::<(), E>(()), or hold items alone', () => {
    expect(run('let n: u8 = "7".parse()?;\nprint!("{n}");\nOk::<(), std::num::ParseIntError>(())').stdout).toBe('7');
    expect(run('struct Lone;')).toMatchObject({ outcome: 'ok', stdout: '', diagnostics: [] });
    expect(run('').outcome).toBe('ok');
  });

  test('unused variables warn in a whole program, unless allowed', () => {
    const program = 'fn main() { let idle = 1; }';
    expect(check(program)).toMatchObject({
      outcome: 'ok',
      diagnostics: [{ severity: 'warning', code: 'unused_variables' }],
    });
    expect(check(program, { allowUnused: true }).diagnostics).toEqual([]);
    expect(check(`#![warn(unused)]\n${program}`, { allowUnused: true }).diagnostics).toHaveLength(1);
    expect(check('let idle = 1;').diagnostics).toEqual([]);
  });

  test('output comes in order, as it is written', () => {
    const heard = [];
    run('println!("a"); eprintln!("b"); println!("c");', { onOutput: (stream, text) => heard.push([stream, text]) });
    expect(heard).toEqual([
      ['stdout', 'a\n'],
      ['stderr', 'b\n'],
      ['stdout', 'c\n'],
    ]);
  });

  test('stdin is read', () => {
    expect(
      run('for line in std::io::stdin().lines() { print!("[{}]", line.unwrap()); }', { stdin: 'é\nb' }).stdout,
    ).toBe('[é][b]');
  });

  test('what is kept of the library is bounded, and answers are the same after it is dropped', () => {
    const program = `let all: Vec<Box<dyn std::fmt::Debug>> = vec![Box::new(()), Box::new([1u8; 2])];
      unsafe { print!("{all:?} {}", *Box::from_raw(Box::into_raw(Box::new("x")))); }`;
    const before = run(program);
    expect(before.stdout).toBe('[(), [1, 1]] x');
    const first = libraryCrate();
    for (let round = 0; libraryCrate() === first && round < 100; round++) {
      const lines = Array.from({ length: 500 }, (_, n) => `let _: Option<&Box<[u8; ${round * 500 + n}]>>;`);
      expect(check(lines.join('\n')).outcome).toBe('ok');
    }
    expect(libraryCrate() === first).toBe(false);
    expect(run(program)).toEqual(before);
  });

  test('runs are independent and deterministic', () => {
    const program = (n) => `struct S([u8; ${n}]); static mut N: u8 = 0;
      impl From<S> for u8 { fn from(_: S) -> u8 { ${n} } }
      unsafe { N += 1; print!("{} {} {} {:p}", N + 0, size_of::<Option<S>>(), u8::from(S([0; ${n}])), Box::new(0)); }`;
    const first = run(program(1)).stdout;
    expect(first).toMatch(/^1 2 1 0x/);
    expect(run(program(3)).stdout).toMatch(/^1 4 3 0x/);
    expect(run(program(1)).stdout).toBe(first);
  });

  test('names that mean something to JavaScript are only names', () => {
    const source =
      'struct __proto__ { constructor: u8 } fn eval(this: __proto__) -> u8 { this.constructor } print!("{}`${{x}}", eval(__proto__ { constructor: 2 }));';
    expect(run(source).stdout).toBe('2`${x}');
  });

  test('what we lack is named, and is no compile error', () => {
    const { outcome, diagnostics } = run('fn main() {\n std::thread::spawn(|| {});\n}');
    expect(outcome).toBe('unsupported');
    expect(diagnostics).toMatchObject([{ line: 2, message: expect.stringMatching(/threads.*probably fine/) }]);
  });

  test('an unknown edition is named', () => {
    expect(run('', { edition: '2030' }).diagnostics[0].message).toContain('2030');
  });
});

describe('each limit is an option, and is named when passed', () => {
  test.each([
    ['sourceBytes', 20, 'print!("ééééééééé");'],
    ['nesting', 8, `let _ = ${'('.repeat(20)}1${')'.repeat(20)};`],
    ['macroDepth', 3, 'macro_rules! m { () => {}; (x $($t:tt)*) => { m!($($t)*) } } m!(x x x x x x);'],
    ['macroTokens', 50, `macro_rules! m { ($($t:tt)*) => { [$($t)* $($t)*] } } m!(${'1, '.repeat(40)});`],
    [
      'instantiationDepth',
      4,
      'fn wrap<T>(t: T) -> Box<T> { Box::new(t) } wrap(wrap(wrap(wrap(wrap(wrap(wrap(1)))))));',
    ],
    [
      'instantiations',
      3,
      'fn id<T>(t: T) { loop { if false { id(t); } return; } } id(1u8); id(1u16); id(1u32); id(1u64); id(1i8);',
    ],
    ['heapBytes', 1 << 20, 'let mut all = Vec::new(); loop { all.push(Box::new([0u8; 4096])); }'],
    ['outputBytes', 100, 'loop { println!("again"); }'],
    ['timeMs', 50, 'loop {}'],
  ])('%s', (limit, value, source) => {
    expect(run(source, { limits: { [limit]: value } })).toMatchObject({
      outcome: 'limit',
      limit,
      diagnostics: [{ message: expect.stringContaining('limit') }],
    });
  });

  test('nested calls count as deep as their brackets', () => {
    const nested = (depth) => `fn f(n: u8) -> u8 { n } print!("{}", ${'f('.repeat(depth)}1${')'.repeat(depth)});`;
    expect(run(nested(245)).stdout).toBe('1');
    expect(run(nested(260)).limit).toBe('nesting');
  });

  test('the time limit stops compiling too, and the next run is whole', () => {
    const slow = 'fn main() {} fn f(all: [String; 300_000]) { let [_first, _rest @ ..] = all; }';
    expect(run(slow, { limits: { timeMs: 50 } })).toMatchObject({ outcome: 'limit', limit: 'timeMs' });
    expect(run('print!("{:?}", vec![Box::new(1)]);').stdout).toBe('[1]');
  });

  test('compiling ends at the 200th error', () => {
    const { outcome, diagnostics } = run('let _: u8 = true;\n'.repeat(300));
    expect([outcome, diagnostics.length]).toEqual(['compile-error', 200]);
  });

  test('the output so far is kept', () => {
    expect(run('loop { print!("ab"); }', { limits: { outputBytes: 10 } }).stdout).toBe('ababababab');
  });
});
