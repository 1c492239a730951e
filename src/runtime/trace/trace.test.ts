// What a trace records, read back through the public `trace()`.
import { describe, expect, test } from 'vitest';
import { run, trace } from '../../index.ts';
import { MOST_STEPS, STATICS } from './format.ts';

/** The blocks that exist after a step. */
function blocksAt({ steps }, index) {
  const blocks = new Map();
  for (const { changed, removed } of steps.slice(0, index + 1)) {
    for (const id of removed) blocks.delete(id);
    for (const block of changed) blocks.set(block.id, block);
  }
  return [...blocks.values()];
}

/** The state once the last statement of a snippet has run. */
function lastState(source) {
  const result = trace(source);
  expect(result.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const blocks = blocksAt(
    result,
    result.steps.findLastIndex(({ kind }) => kind === 'statement'),
  );
  return {
    heap: blocks.filter(({ frame }) => frame === null),
    value: (name) => blocks.find((block) => block.name === name).value,
    target: (pointer) => blocks.find(({ id }) => id === pointer.target.block),
    typeName: (value) => result.types[value.type].name,
  };
}

const captions = (source) => trace(source).steps.map(({ caption }) => caption);

describe('steps', () => {
  test('there is one for each statement, call and drop, and none inside the library', () => {
    const source = `fn eat(food: Box<u64>) {}
fn main() {
    let b = Box::new(7u64);
    println!("{b}");
    eat(b);
}`;
    expect(trace(source).steps.map(({ kind, lines, caption }) => [kind, lines?.[0], caption])).toEqual([
      ['call', 2, '`main` begins.'],
      ['statement', 3, 'Allocated 8 bytes for `b`.'],
      ['statement', 4, 'Printed “7”.'],
      ['call', 1, 'Called `eat`; `b` moved into `eat`.'],
      ['drop', 1, 'Dropped `food`; freed 8 bytes.'],
      ['statement', 5, '`eat` returned.'],
      ['end', undefined, 'The program ended, with nothing left on the heap.'],
    ]);
  });

  test('a step holds only what changed', () => {
    const { steps } = trace('let big = vec![Box::new(1); 5]; let mut n = 0; n += 1;');
    expect(steps[3].changed.map(({ name }) => name)).toEqual(['n']);
  });

  test('growing a Vec is one event, and its buffer keeps its id', () => {
    const { steps } = trace('let mut v = vec![1u8; 8]; v.push(2);');
    expect(steps[2].caption).toContain('resized an allocation from 8 to 16 bytes');
    const bufferOf = ({ changed }) => changed.find(({ frame }) => frame === null).id;
    expect(bufferOf(steps[2])).toBe(bufferOf(steps[1]));
    expect(steps[2].totals).toEqual({ allocations: 1, frees: 0, liveBytes: 16, peakBytes: 16 });
  });

  test('recording stops at the limit, and the result is still the whole program’s', () => {
    const result = trace('let mut n = 0; for _ in 0..6000 { n += 1; } println!("{n}");');
    expect([result.steps.length, result.truncated, result.stdout]).toEqual([MOST_STEPS, true, '6000\n']);
  });

  test('a long run of callbacks is stepped over', () => {
    const all = captions('let squares: Vec<u32> = (0..10_000).map(|n| n * n).collect();');
    expect(all.length).toBeLessThan(300);
    expect(all.join()).toMatch(/stepped over 9,900 more calls/i);
  });

  test('but every one is recorded if the whole run fits', () => {
    const all = captions('let squares: Vec<u32> = (0..500).map(|n| n * n).collect();');
    expect(all.filter((caption) => caption.startsWith('Called a closure'))).toHaveLength(500);
    expect(all.join()).not.toMatch(/stepped over/i);
  });

  test('a snippet that uses `?` has no frame but `main`', () => {
    const { steps } = trace('let n: u8 = "1".parse()?;\nOk::<(), std::num::ParseIntError>(())');
    expect(steps.flatMap(({ entered }) => entered.map(({ name }) => name))).toEqual(['main']);
  });

  test('a program that does not compile has none', () => {
    expect(trace('let b = Box::new(1); drop(b); drop(b);')).toMatchObject({ outcome: 'compile-error', steps: [] });
  });

  test('tracing leaves later runs and traces as they were', () => {
    const source = 'let b = Box::new(1); println!("{:p}", b);';
    const [before, first] = [run(source), trace(source)];
    expect(trace(source)).toEqual(first);
    expect(run(source)).toEqual(before);
  });
});

describe('captions', () => {
  test.each([
    ['let mut b = Box::new((1, 2)); b.1 += 5;', '`b.1` is `7`.'],
    ['let mut v = vec![Box::new(1)]; let last = v.pop();', '`last` is `Some(Box)`.'],
    ['let v = vec![0u16; 100]; let part = &v[40..50];', '`part` borrows `v[40..50]`.'],
    ['let v = vec![Box::new(1)]; let one = &*v[0];', '`one` borrows `*v[0]`.'],
    [
      'struct P { x: u8, y: u8 } let mut p = Box::new(P { x: 1, y: 2 }); let y = &mut p.y;',
      '`y` mutably borrows `p.y`.',
    ],
    ['let o = Some((1u8, 2u8)); let r = &o.as_ref().unwrap().1;', '`r` borrows part of `o`.'],
    ['let a = [1]; let end = a.as_ptr_range().end;', '`end` points just past the end of `a`.'],
    [
      'let mut a = Box::new(1); let old = std::mem::replace(&mut a, Box::new(2));',
      'Allocated 4 bytes; `old` owns 4 bytes on the heap.',
    ],
    ['let b = Box::new(1); let v = vec![b];', '`b` moved into `vec!`; allocated 8 bytes for `v`.'],
    ['let b = Box::new(1); let f = move || *b;', '`b` moved into a closure; `f` is a closure.'],
    ['let a = std::rc::Rc::new(1); let b = a.clone(); drop(b);', '`b` moved into `drop`; a strong count is now 1.'],
    ['let o = Some(Box::new(1u8)); let r = o.as_deref().unwrap();', '`r` borrows 1 byte on the heap.'],
    ['let mut b = Box::new(1); let p = &raw mut *b; let c = b;', '`b` moved into `c`; `p` is now invalidated.'],
    ['let b = Box::new(1); let p = &raw const *b; drop(b);', '`b` moved into `drop`; freed 4 bytes; `p` now dangles.'],
    ['print!("a"); println!();', 'Ended the line.'],
    ['let later: Box<u8>;', 'Declared `later`, with no value yet.'],
  ])('%s', (source, caption) => {
    expect(trace(source).steps.findLast(({ kind }) => kind === 'statement').caption).toBe(caption);
  });

  test('reading a write back does not follow a raw pointer that it has just cut', () => {
    const result = trace(`struct Node { next: *mut Node }
      let node = Box::into_raw(Box::new(Node { next: std::ptr::null_mut() }));
      unsafe { (*node).next = node; (*(*node).next).next = std::ptr::null_mut(); }`);
    expect(result.steps.at(-1).kind).toBe('end');
  });
});

describe('the opening step', () => {
  test('has a cycle closed', () => {
    const { steps, opening } = trace(`struct Node(std::cell::Cell<Option<std::rc::Rc<Node>>>);
      let node = std::rc::Rc::new(Node(None.into()));
      node.0.set(Some(node.clone()));`);
    expect(steps[opening].lines).toEqual([3, 3]);
  });

  test('is the fullest heap', () => {
    const { steps, opening } = trace('let a = Box::new(1);\nlet b = Box::new(2);\ndrop(a);\nlet n = 3;');
    expect(steps[opening].lines).toEqual([2, 2]);
  });

  test('is the panic, before anything is unwound', () => {
    const result = trace('let b = Box::new([1]);\nlet i = b.len();\nb[i];');
    expect(result.steps[result.opening]).toMatchObject({ kind: 'panic', lines: [3, 3] });
    expect(result.steps[result.opening].caption).toContain('index out of bounds');
    expect(result.steps[result.opening + 1].caption).toContain('Unwinding dropped `b`');
  });

  test('is a use after free, with the freed block back as a ghost', () => {
    const result = trace(
      'let b = Box::new(1);\nlet p: *const i32 = &*b;\ndrop(b);\nlet n = 0;\nlet m = unsafe { *p };',
    );
    const ghosts = (index) => blocksAt(result, index).filter(({ fate }) => fate === 'freed').length;
    expect(result.steps[result.opening]).toMatchObject({ kind: 'fault', lines: [5, 5] });
    expect([2, 3, 4, 5].map(ghosts)).toEqual([0, 1, 0, 1]);
  });
});

describe('values', () => {
  test('a moved-out field is marked, and refilling a Box clears its mark', () => {
    const { value, target } = lastState(`
      let pair = (Box::new(1), Box::new(2));
      let first = pair.0;
      let mut text = Box::new(String::from("old"));
      let old = *text;
      *text = String::from("new");`);
    expect(value('pair').fields.map((field) => field.value.gone)).toEqual(['moved', undefined]);
    const string = target(value('text')).value;
    expect([string.gone, target(string).value.text]).toEqual([undefined, '"new"']);
  });

  test('wide pointers say what they carry, and a zero-sized Box has no allocation', () => {
    const { value, heap } = lastState(`
      let slice: Box<[u8]> = Box::new([1, 2, 3]);
      let object: Box<dyn std::fmt::Debug> = Box::new(1.5f32);
      let unit = Box::new(());`);
    expect([value('slice').details, value('object').details]).toEqual([['len 3'], ['vtable f32']]);
    expect([value('unit').state, heap.length]).toEqual(['unallocated', 2]);
  });

  test('an Rc shows its counts, and a ThinBox its header', () => {
    const { value, target } = lastState(`#![feature(thin_box)]
      let a = std::rc::Rc::new(5);
      let (b, w) = (a.clone(), std::rc::Rc::downgrade(&a));
      let thin = std::boxed::ThinBox::<[u8]>::new_unsize([1, 2]);`);
    expect(target(value('w')).value.note).toBe('strong 2, weak 1');
    expect(target(value('thin')).value.fields[0]).toMatchObject({ name: 'header', value: { text: 'len 2' } });
  });

  test('each of the library’s collections shows its elements', () => {
    const { heap } = lastState(`
      use std::collections::*;
      let (a, b) = (VecDeque::from([101]), HashMap::from([(102, 103)]));
      let (c, d) = (BTreeMap::from([(104, 105)]), LinkedList::from([106]));
      let (e, f) = (BinaryHeap::from([107]), HashSet::from([108]));
      let g = vec![109].into_iter();`);
    for (let n = 101; n <= 109; n++) expect(JSON.stringify(heap)).toContain(`"text":"${n}"`);
  });

  test('a raw pointer is invalidated by a write through its Box, and keeps the type of what was let go', () => {
    const { value, target, typeName } = lastState(`
      let mut b = Box::new(1);
      let stale = &raw mut *b;
      *b = 2;
      let erased = Box::into_raw(Box::new((1u8, 2u32))) as *mut u8;`);
    expect(value('stale').state).toBe('invalidated');
    expect(typeName(target(value('erased')).value)).toBe('(u8, u32)');
  });

  test('a dangling pointer does not come back to life when its address is used again', () => {
    const { value } = lastState('let a = Box::new(1); let p: *const i32 = &*a; drop(a); let b = Box::new(2);');
    expect(value('p').state).toBe('dangling');
  });

  test('the fields that a drop has already dealt with are dropped, not dangling', () => {
    const result = trace(`struct Last; impl Drop for Last { fn drop(&mut self) {} }
      let pair = (Box::new(1), Last);`);
    const blocks = blocksAt(
      result,
      result.steps.findLastIndex(({ kind }) => kind === 'call'),
    );
    expect(blocks.find(({ name }) => name === 'pair').value.fields[0].value.gone).toBe('dropped');
  });

  test('a long slice is folded, and uninitialised bytes are not read', () => {
    const { value, target } = lastState(
      'let big = vec![7u8; 10_000].into_boxed_slice(); let raw = Box::<u16>::new_uninit();',
    );
    expect(target(value('big')).value).toMatchObject({ kind: 'list', skipped: 9993 });
    expect(target(value('raw'))).toMatchObject({ bytes: '____', value: { fields: [{ value: { kind: 'uninit' } }] } });
  });

  test('statics are there with what they own, which has not leaked', () => {
    const result = trace(`static KEPT: std::sync::OnceLock<Box<u16>> = std::sync::OnceLock::new();
      thread_local!(static UNUSED: u8 = 0);
      KEPT.set(Box::new(1));
      Box::leak(Box::new(2u16));`);
    const blocks = blocksAt(result, result.steps.length - 1);
    expect(blocks.filter(({ frame }) => frame === STATICS).map(({ name }) => name)).toEqual(['KEPT']);
    const heap = blocks.filter(({ frame }) => frame === null);
    expect(heap.map(({ value, fate }) => [value.text, fate])).toEqual([
      ['1', undefined],
      ['2', 'leaked'],
    ]);
  });

  test('collections and thread-locals read as what they are', () => {
    const { value } = lastState(`use std::collections::*;
      thread_local!(static N: u8 = 7);
      let (map, list, n) = (BTreeMap::from([(1, 2)]), LinkedList::from([1, 2]), N.with(|n| *n));`);
    expect(value('map')).toMatchObject({ name: 'BTreeMap', style: 'owning', details: ['len 1'] });
    expect(value('list')).toMatchObject({ name: 'LinkedList', style: 'owning', details: ['len 2'] });
    expect(value('N').fields).toMatchObject([{ value: { text: '7' } }]);
  });

  test('what is left at the end is marked as leaked', () => {
    const result = trace('Box::leak(Box::new(9u16));');
    expect(blocksAt(result, result.steps.length - 1)).toMatchObject([{ fate: 'leaked', value: { text: '9' } }]);
  });
});
