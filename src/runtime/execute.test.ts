import { describe, expect, test } from 'vitest';
import { listPrograms } from '../../scripts/record/programs.ts';
import { expectRecording, readRecording } from '../../tests/expect-recording.ts';
import { run, runWith } from '../engine/run.ts';

const PATIENT = { timeMs: 100_000 };

describe('optimized code does what rustc does', () => {
  const chosen = listPrograms().filter(
    ({ name, marked }) => !marked && /\/(runtime|drop|captures|patterns)\//.test(name),
  );
  // Code that is optimized from the start has no earlier attempt to replace with a checked one.
  for (const { name, source, editions, stdin, recordingFile } of chosen.filter(
    ({ name }) => !name.includes('made-up'),
  )) {
    test(name, () => {
      const [edition] = editions;
      const result = runWith(source, { edition, stdin, limits: PATIENT }, { optimize: true });
      expectRecording(result, readRecording(recordingFile, edition));
    });
  }
});

describe('a limit ends the run, and keeps the output so far', () => {
  test.each([
    ['heapBytes', 1 << 20, 'let mut all = vec![]; loop { all.push(Box::new(0u64)) }'],
    ['heapBytes', 1 << 20, 'vec![0u8; 1 << 30];'],
    ['heapBytes', 1 << 24, 'unsafe {} let mut all = vec![]; for _ in 0..500_000 { all.push(&0) }'],
    ['outputBytes', 1000, 'loop { print!("é") }'],
    [
      'instantiations',
      50,
      'fn down<T>(n: u8) { if n > 0 { down::<(T,)>(n - 1); down::<[T; 1]>(n - 1) } } Some(9).map(down::<u8>);',
    ],
  ])('%s of %d: %s', (limit, value, code) => {
    const result = run(`println!("before");\n${code}`, { limits: { ...PATIENT, [limit]: value } });
    expect(result).toMatchObject({ outcome: 'limit', limit });
    if (limit !== 'instantiations') expect(result.stdout).toMatch(/^before\né*$/);
    expect(result.diagnostics.at(-1).line).toBe(2);
  });

  test.each([
    'loop {}',
    'fn fork(n: u8) { if n > 0 { fork(n - 1); fork(n - 1) } } fork(99);',
    'let mut bytes = vec![0u8; 1 << 24]; loop { bytes.copy_within(1.., 0) }',
  ])('time: %s', (code) => {
    expect(run(code, { limits: { timeMs: 300 } })).toMatchObject({ outcome: 'limit', limit: 'timeMs' });
  });
});

test('a run knows nothing of the one before it', () => {
  const program = `
    static COUNT: std::sync::Mutex<u8> = std::sync::Mutex::new(0);
    *COUNT.lock().unwrap() += 1;
    let (boxed, local) = (Box::new(1), 2);
    println!("{:?} {boxed:p} {:p} {:p}", COUNT.lock(), &local, "text");
    panic!("shown by the default hook")`;
  const first = run(program, { limits: PATIENT });
  run('std::panic::set_hook(Box::new(|_| {})); Box::leak(Box::new([0u8; 99])); std::process::exit(3)', {
    limits: PATIENT,
  });
  expect(first.stderr).toContain('shown by the default hook');
  expect(run(program, { limits: PATIENT })).toEqual(first);
});

test.each([false, true])('runs go on when memory is given back or replaced, with checks %s', (forceChecks) => {
  const show = (limits) =>
    runWith('const N: usize = 2; println!("{:?}", [Some("a"); N]); None::<u8>.unwrap();', { limits }, { forceChecks });
  const expected = { stdout: '[Some("a"), Some("a")]\n', stderr: expect.stringContaining('on a `None` value') };
  expect(show(PATIENT)).toMatchObject(expected);
  expect(run('Vec::<u8>::with_capacity(100 << 20);', { limits: PATIENT }).outcome).toBe('ok');
  expect(show(PATIENT)).toMatchObject(expected);
  expect(show({ ...PATIENT, heapBytes: 600 << 20 })).toMatchObject(expected);
  expect(show(PATIENT)).toMatchObject(expected);
});

test.each([false, true])('leaks have their size and line, with checks %s', (forceChecks) => {
  const program = `
    use std::{cell::RefCell, rc::Rc, sync::OnceLock};
    struct Knot(RefCell<Option<Rc<Knot>>>);
    static KEPT: OnceLock<Vec<Box<u8>>> = OnceLock::new();
    KEPT.get_or_init(|| vec![Box::new(1)]);
    let knot = Rc::new(Knot(RefCell::new(None)));
    knot.0.replace(Some(knot.clone()));
    std::mem::forget((0..3).map(|n| n * 2).collect::<Box<[u16]>>());`;
  expect(runWith(program, { limits: PATIENT }, { forceChecks }).leaks).toEqual([
    { size: 32, align: 8, line: 6 },
    { size: 6, align: 2, line: 8 },
  ]);
});
