// What the pictures of real traces must get right, whatever they look like.
import { describe, expect, test } from 'vitest';
import { trace } from '../../index.ts';
import { AuthoringError } from '../authoring/fence.ts';
import { toHtml } from '../dom/markup.ts';
import { segmentsOf } from './bytes.ts';
import { drawPicture } from './draw/picture.ts';
import { Director, spaceOf } from './layout/director.ts';
import { LEAST_SCALE } from './layout/metrics.ts';
import { renderStaticDiagram } from './static.ts';
import { textForm } from './text-form.ts';
import { Timeline } from './timeline.ts';

const PROGRAMS = {
  tree: `struct Tree(Option<Box<Tree>>, u8, Option<Box<Tree>>);
    fn grow(depth: u8) -> Option<Box<Tree>> { (depth > 0).then(|| Box::new(Tree(grow(depth - 1), depth, grow(depth - 1)))) }
    fn main() { let root = grow(4); }`,
  cycle: `use std::{cell::RefCell, rc::Rc};
    struct Node { next: RefCell<Option<Rc<Node>>> }
    let a = Rc::new(Node { next: RefCell::new(None) });
    let b = Rc::new(Node { next: RefCell::new(Some(a.clone())) });
    *a.next.borrow_mut() = Some(b.clone());
    let own = Rc::new(Node { next: RefCell::new(None) });
    *own.next.borrow_mut() = Some(own.clone());`,
  borrows: `let mut words = vec![String::from("one"), String::from("two")];
    let n = 1;
    let (first, letter, number) = (&words[0], &words[1][1..], &n);
    let boxed = Box::new(&n);
    words.push(String::new());`,
  objects: `struct Pet { name: String, tricks: Vec<String> }
    let pet = |name: &str| Box::new(Pet { name: name.into(), tricks: vec!["sit".into(), "beg".into()] });
    let pets: Vec<Box<dyn std::any::Any>> = vec![pet("Rex"), Box::new(()), pet("Tom")];`,
  reversal: `struct Link { name: String, next: Option<Box<Link>> }
    let (mut head, mut reversed) = (None, None);
    for name in ["a", "b", "c"] { head = Some(Box::new(Link { name: name.into(), next: head })); }
    while let Some(mut link) = head {
        head = link.next.take();
        link.next = reversed;
        reversed = Some(link);
    }`,
  statics: `static NAMES: std::sync::Mutex<Vec<Box<str>>> = std::sync::Mutex::new(Vec::new());
    static TABLE: [u8; 3] = [1, 2, 3];
    let entry = &TABLE[1];
    let numbers = vec![0u8; 10_000];
    let part = &numbers[5000..5010];
    NAMES.lock().unwrap().push("one".into());`,
  chain: `struct Link(Option<Box<Link>>);
    let mut head = None;
    for _ in 0..40 { head = Some(Box::new(Link(head))); }`,
};

function directorFor(source, width = 766) {
  const timeline = new Timeline(trace(source));
  return { ...timeline.trace, director: new Director(timeline, spaceOf(width)), timeline };
}

function* elements(child) {
  if (Array.isArray(child)) for (const each of child) yield* elements(each);
  else if (child?.tag) yield* [child, ...elements(child.children)];
}

const withClass = (picture, name) =>
  [...elements(picture)].filter(({ attributes }) => attributes.class?.split(' ').includes(name));

/** Points along path data made of M, H, L, Q and C, after the stretch from the pointer's mark to its card's edge. */
function pointsAlong(data) {
  let at = [0, 0];
  return [...data.matchAll(/([MHLQC])([^A-Z]+)/g)].flatMap(([, command, text]) => {
    const numbers = text.split(' ').map(Number);
    const controls =
      command === 'H' ? [[numbers[0], at[1]]] : numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));
    const curve = [at, ...controls];
    at = command === 'M' ? [controls[0][0] + 12, controls[0][1]] : controls.at(-1);
    const between = (points, t) =>
      points.length === 1
        ? points[0]
        : between(
            points.slice(1).map((p, i) => p.map((v, k) => points[i][k] + (v - points[i][k]) * t)),
            t,
          );
    return command === 'M' ? [] : Array.from({ length: 40 }, (_, i) => between(curve, i / 39));
  });
}

function boxOf(card) {
  const [x, y] = card.attributes.transform.match(/[\d.]+/g).map(Number);
  const { width, height } = card.children[0].attributes;
  return { x, y, width, height };
}

describe.each([766, 330])('at %i pixels', (width) => {
  test.each(Object.keys(PROGRAMS))(
    '%s: it fits, every pointer has its arrow, no arrow crosses a card, and no cards overlap',
    (name) => {
      const { steps, director } = directorFor(PROGRAMS[name], width);
      let arrowCount = 0;
      for (let index = 0; index < steps.length; index += Math.ceil(steps.length / 25)) {
        const scene = director.sceneAt(index);
        const picture = drawPicture(scene, director.stageAt(index), { label: '' });
        const boxes = withClass(picture, 'card').map(boxOf);
        const arrows = withClass(picture, 'arrow');
        const inside = ([x, y]) => boxes.filter((b) => x > b.x && x < b.x + b.width && y > b.y && y < b.y + b.height);
        expect(picture.attributes.width * LEAST_SCALE).toBeLessThanOrEqual(width);
        expect(arrows.length).toBe(scene.arrows.length);
        expect(
          arrows
            .flatMap((arrow) => pointsAlong(arrow.children[0].attributes.d))
            .filter((point) => inside(point.map(Math.round)).length > 0),
        ).toEqual([]);
        const meet = (a, b) =>
          a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
        expect(boxes.filter((a) => boxes.some((b) => meet(a, b)))).toEqual([]);
        arrowCount += arrows.length;
      }
      expect(arrowCount).toBeGreaterThan(10);
    },
  );
});

test('an allocation stays where it is from its first step to its last', () => {
  const { steps, director } = directorFor(PROGRAMS.tree);
  const places = new Map();
  steps.forEach((_, index) => {
    for (const { key } of director.sceneAt(index).heap) {
      const box = director.stageAt(index).boxes.get(key);
      expect(box).toEqual(places.get(key) ?? box);
      places.set(key, box);
    }
  });
  expect(places.size).toBe(15);
});

test('a tree’s children are drawn in the order of their fields', () => {
  const { opening, director } = directorFor(PROGRAMS.tree);
  const { boxes } = director.stageAt(opening);
  const { heap, arrows } = director.sceneAt(opening);
  const forks = heap
    .map((card) => arrows.filter(({ from }) => from === card).map(({ to }) => boxes.get(to.key).y))
    .filter(({ length }) => length === 2);
  expect(forks.map(([left, right]) => left < right)).toEqual(Array(7).fill(true));
});

test('a list that is later reversed reads forwards at the step that opens', () => {
  const { opening, director } = directorFor(PROGRAMS.reversal, 1200);
  const { boxes } = director.stageAt(opening);
  const links = director.sceneAt(opening).arrows.filter(({ from, to }) => from.title === 'Link' && to.title === 'Link');
  expect(links.map(({ from, to }) => boxes.get(from.key).x < boxes.get(to.key).x)).toEqual([true, true]);
});

test('statics, places in a slice and long names are all told', () => {
  const words = (source) => {
    const { opening, director } = directorFor(source);
    return { scene: director.sceneAt(opening), text: toHtml(textForm(director.sceneAt(opening))) };
  };
  const { text } = words(PROGRAMS.statics);
  expect(text).toMatch(/Statics.*NAMES: Mutex\(Vec len 1 cap 4\), which owns allocation/);
  expect(text).toContain('len 10 at [5000]');

  const long = words('let (the_greatest_number_of_retries, the_greatest_number_of_threads) = (1, 2);');
  expect(new Set(long.scene.frames[0].rows.map(({ label }) => label)).size).toBe(2);
  expect(long.text).toContain('the_greatest_number_of_threads: 2');
});

test('a borrow of an element that is folded away points at the fold', () => {
  const { opening, director } = directorFor('let pairs = vec![(1u8, 2u8); 50]; let one = &pairs[20];');
  const { to, toRow } = director.sceneAt(opening).arrows.find(({ pointer }) => pointer.style === 'shared');
  expect(to.rows[toRow].tokens[0].text).toBe('… 43 more');
});

test('a long chain keeps its ends, and counts the rest', () => {
  const { opening, director } = directorFor(PROGRAMS.chain);
  const scene = director.sceneAt(opening);
  expect([scene.heap.length, scene.undrawn]).toEqual([6, 0]);
  expect(toHtml(textForm(scene))).toContain('35 more');
});

test('stepping back gives the very state that stepping forward did', () => {
  const { steps, timeline } = directorFor(PROGRAMS.borrows);
  const snapshot = (index) => structuredClone([timeline.at(index).frames, timeline.at(index).blocks]);
  const forwards = steps.map((_, index) => snapshot(index));
  expect(steps.map((_, index) => snapshot(steps.length - 1 - index))).toEqual(forwards.toReversed());
});

describe('bytes', () => {
  const segments = (expression) => {
    const { steps, types } = trace(`let x = ${expression};`);
    const { value } = steps[1].changed.find(({ name }) => name === 'x');
    return segmentsOf(value, types).map(({ kind, offset, size }) => `${kind} ${offset}+${size}`);
  };

  test('an optional Box is one pointer, whose niche is None', () => {
    expect(segments('Some(Box::new(1))')).toEqual(['pointer 0+8']);
    expect(segments('None::<Box<u8>>')).toEqual(['niche 0+8']);
  });

  test('tags and padding are where the layout puts them', () => {
    expect(segments('Some(1u32)')).toEqual(['tag 0+4', 'field 4+4']);
    expect(segments('(1u8, 2u32)').toSorted().at(-1)).toMatch(/^padding \d\+3$/);
    expect(segments('Box::<[u8]>::from([1])')).toEqual(['pointer 0+8', 'field 8+8']);
  });
});

describe('a diagram made at build time', () => {
  test('shows the state after its line, with the reader’s text as text', () => {
    const html = renderStaticDiagram('let a = Box::new("<b>");\nlet later = 1;', '2024', 1);
    expect(html).toContain('&#60;b&#62;');
    expect(html).not.toMatch(/<b>|later/);
  });

  test('is refused for a line that never runs', () => {
    expect(() => renderStaticDiagram('if false {\n  let a = 1;\n}', '2024', 2)).toThrow(AuthoringError);
  });
});
