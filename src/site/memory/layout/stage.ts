// Gives every card one place for a whole run of steps, so that nothing jumps while the reader moves through them.
import type { PointerStyle } from '../../../index.ts';
import { owns } from '../scene/fold.ts';
import type { Card, Scene } from '../scene/scene.ts';
import { arrange, type Group, type Node } from './groups.ts';
import { GRID, rowMiddle, sizeOf, snap, type Box, type Point, type Size } from './metrics.ts';
import { cellMiddle } from './routes.ts';

export interface Stage extends Size {
  /** Null if no static is in use at any time. */
  statics: Box | null;
  stack: Box;
  heap: Box;
  /** Where frames go, across, and where the stack's panel starts. */
  frames: { x: number; width: number; top: number };
  /** The heap's cards, by key. */
  boxes: Map<string, Box>;
  /** The kinds of arrow that the legend must explain. */
  styles: Set<PointerStyle>;
}

export interface Space {
  width: number;
  /** A phone's: margins and values are tighter. */
  isNarrow: boolean;
}

/** Room for the panels' titles. */
export const TOP = 32;
const FRAME_GAP = 8;
const GROUP_GAP = 16;
/** Around the heap's cards, for arrows to pass. */
const MARGIN = 24;
/** A picture may be this much wider than its space, and shrink, rather than fold up further. */
const STRETCH = 1.16;
/** And this much, rather than break up a tree's levels or, on a phone, put the heap below the stack. */
const UTMOST_STRETCH = 1.26;
const MOST_IDLE_HEIGHT = 120;
const LEAST = { stack: 96, heap: 96, height: 96 };

/** The steps that share a stage. */
interface Run {
  scenes: Scene[];
  /** The one that is shown first. Where owners change, as in a list that is reversed, the layout suits this one. */
  focus: Scene;
  frames: Stage['frames'];
}

interface History extends Node {
  first: number;
  /** The scenes that it is in, as bits. */
  presence: bigint;
  /** How strongly each other card claims to be its parent. */
  claims: Map<string, number>;
  /** The height from which the stack's owner of it points; null if there is none. */
  ownerY: number | null;
  isOwned: boolean;
  /** What holds it in the scene that the reader sees first: the key of another card, and whether a variable does. */
  focus: { parents: Set<string>; isOwned: boolean };
  parent: History | null;
}

/** The cards of the statics and of the stack. */
export function frameBoxes({ statics, frames }: Scene, { x, width, top }: Stage['frames']): Map<string, Box> {
  const boxes = new Map(statics.map((card) => [card.key, { x, y: TOP, width, height: sizeOf(card).height }]));
  let y = top + TOP;
  for (const card of frames) {
    const { height } = sizeOf(card);
    boxes.set(card.key, { x, y, width, height });
    y += height + FRAME_GAP;
  }
  return boxes;
}

function historiesOf({ scenes, focus, frames: column }: Run): Map<string, History> {
  const histories = new Map<string, History>();
  const historyOf = (card: Card, time: number): History => {
    const known = histories.get(card.key);
    if (known) return known;
    const blank = {
      key: card.key,
      title: card.title,
      width: 0,
      height: 0,
      entry: 0,
      children: [],
      port: 0,
      ownerY: null,
      isOwned: false,
      focus: { parents: new Set<string>(), isOwned: false },
      parent: null,
    };
    const history = { ...blank, first: time, presence: 0n, claims: new Map<string, number>() };
    histories.set(card.key, history);
    return history;
  };
  scenes.forEach((scene, time) => {
    const metFromBelow = new Set(scene.arrows.filter((arrow) => cellMiddle(arrow) !== null).map(({ to }) => to));
    for (const card of scene.heap) {
      const history = historyOf(card, time);
      const { width, height: own } = sizeOf(card);
      const height = own + (metFromBelow.has(card) ? 2 * GRID : 0);
      if (height > history.height) Object.assign(history, { height, entry: rowMiddle(card, null) });
      history.width = Math.max(history.width, width);
      history.presence |= 1n << BigInt(time);
    }
    const frames = frameBoxes(scene, column);
    for (const { from, fromRow, to, pointer } of scene.arrows) {
      const target = histories.get(to.key);
      const frame = frames.get(from.key);
      if (!target || from === to) continue;
      if (frame) {
        if (target.focus.isOwned) continue;
        target.focus.isOwned = scene === focus && owns(pointer);
        // Borrowers come and go, so an owner's height counts for more.
        const y = frame.y + rowMiddle(from, fromRow);
        if (target.focus.isOwned || (owns(pointer) && !target.isOwned)) target.ownerY = y;
        else if (owns(pointer) || !target.isOwned) target.ownerY = Math.min(target.ownerY ?? y, y);
        target.isOwned ||= owns(pointer);
      } else if (pointer.state === 'valid' || from.block?.fate === 'freed') {
        const weight = owns(pointer) ? scenes.length : pointer.style === 'raw' ? 1 : 0;
        // An earlier field is the likelier way forward: `next` before `prev`.
        if (weight > 0) target.claims.set(from.key, (target.claims.get(from.key) ?? 0) + weight + 1 / (fromRow + 2));
        if (target.focus.parents.size === 0 && (owns(pointer) || target.port === 0))
          target.port = rowMiddle(from, fromRow);
        if (scene === focus && owns(pointer)) target.focus.parents.add(from.key);
      }
    }
  });
  return histories;
}

/** Grants the strongest claims that leave no cycle, and returns the roots. */
function growForest(histories: Map<string, History>): History[] {
  const all = [...histories.values()];
  const claims = all.flatMap((child) =>
    [...child.claims].map(([key, weight]) => ({
      child,
      parent: histories.get(key),
      weight,
      isInFocus: child.focus.parents.has(key),
    })),
  );
  // In a cycle, the claim on the card that the stack reaches first is the one to lose.
  const lateness = ({ child }: (typeof claims)[number]): number =>
    child.ownerY === null ? Infinity : child.first * 1e4 + child.ownerY;
  claims.sort(
    (a, b) =>
      Number(b.isInFocus) - Number(a.isInFocus) ||
      (lateness(a) === lateness(b) ? b.weight - a.weight : lateness(b) - lateness(a)),
  );
  for (const { child, parent } of claims) {
    let ancestor = parent ?? null;
    while (ancestor && ancestor !== child) ancestor = ancestor.parent;
    if (!parent || child.parent || ancestor) continue;
    child.parent = parent;
  }
  for (const child of [...all].sort((a, b) => a.port - b.port)) child.parent?.children.push(child);
  return all.filter(({ parent }) => !parent);
}

interface Placed {
  group: Group;
  presence: bigint;
  top: number;
}

/** Structures that never exist together may take the same place. Each goes as near to its owner's height as it can. */
function pack(
  roots: History[],
  histories: Map<string, History>,
  followsOwners: boolean,
  arrangeRoot: (root: Node) => Group,
): Placed[] {
  const placed: Placed[] = [];
  const ordered = roots.map((root) => {
    const group = arrangeRoot(root);
    const members = [...group.offsets.keys()].flatMap(({ key }) => histories.get(key) ?? []);
    return {
      root,
      group,
      first: Math.min(...members.map(({ first }) => first)),
      presence: members.reduce((all, { presence }) => all | presence, 0n),
    };
  });
  ordered.sort((a, b) => (a.root.ownerY ?? Infinity) - (b.root.ownerY ?? Infinity) || a.first - b.first);
  for (const { root, group, presence } of ordered) {
    const level = (root.ownerY ?? 0) - root.entry - (group.offsets.get(root)?.y ?? 0);
    const others = placed.filter((other) => (other.presence & presence) !== 0n).sort((a, b) => a.top - b.top);
    let top = Math.max(TOP, followsOwners ? snap(level) : 0);
    for (const other of others) {
      const bottom = other.top + other.group.height + GROUP_GAP;
      if (top < bottom && top + group.height + GROUP_GAP > other.top) top = bottom;
    }
    placed.push({ group, presence, top });
  }
  return placed;
}

function stackHeight(scene: Scene): number {
  return scene.frames.reduce((sum, card) => sum + sizeOf(card).height + FRAME_GAP, TOP);
}

/** The heap's cards, from the top left of the room for them. */
function placeHeap(
  run: Run,
  room: number,
  { width }: Space,
  followsOwners: boolean,
): { boxes: Map<string, Box> } & Size {
  const histories = historiesOf(run);
  const placed = pack(growForest(histories), histories, followsOwners, (root) =>
    arrange(root, room, width * (UTMOST_STRETCH - STRETCH)),
  );
  const boxes = new Map<string, Box>();
  for (const { group, top } of placed) {
    for (const [{ key, width, height }, { x, y }] of group.offsets) boxes.set(key, { x, y: top + y, width, height });
  }
  const most = (edge: (box: Box) => number): number => Math.max(LEAST.heap, ...[...boxes.values()].map(edge));
  return { boxes, width: most((box) => box.x + box.width), height: most((box) => box.y + box.height) };
}

function moved(boxes: Map<string, Box>, by: Point): Map<string, Box> {
  return new Map([...boxes].map(([key, box]) => [key, { ...box, x: box.x + by.x, y: box.y + by.y }]));
}

/** Returns the stage for any one of the scenes. It is the same for all, but that on a phone a deep stack pushes the heap down. */
export function stageFor(scenes: Scene[], focus: Scene, space: Space): (scene: Scene) => Stage {
  const { isNarrow } = space;
  const frameWidths = scenes.map(({ statics, frames }) =>
    Math.max(0, ...[...statics, ...frames].map((card) => sizeOf(card).width)),
  );
  const staticsHeight = Math.max(
    0,
    ...scenes.flatMap(({ statics }) => statics.map((card) => TOP + sizeOf(card).height + 2 * GRID)),
  );
  const top = staticsHeight && staticsHeight + GRID;
  const staticsOf = (width: number): Box | null => (top ? { x: 0, y: 0, width, height: staticsHeight } : null);
  const frames = { x: isNarrow ? GRID : 2 * GRID, width: Math.max(LEAST.stack, ...frameWidths), top };
  const run = { scenes, focus, frames };
  const styles = new Set(scenes.flatMap(({ arrows }) => arrows.map(({ pointer }) => pointer.style)));
  const tallest = Math.max(LEAST.height, ...scenes.map(stackHeight));

  const stackWidth = frames.x + frames.width + 2 * GRID;
  // The more arrows leave the stack, the more room they need to pass each other.
  const busiest = Math.max(...scenes.map(({ arrows }) => arrows.filter(({ from }) => from.kind === 'frame').length));
  const left = stackWidth + (isNarrow ? 3 : 4 + Math.min(3, busiest >> 1)) * GRID;
  const beside = placeHeap(run, space.width * STRETCH - left - MARGIN, space, true);
  const width = Math.max(space.width, left + beside.width + MARGIN);
  if (!isNarrow || width <= space.width * UTMOST_STRETCH) {
    const height = Math.max(top + tallest, beside.height + GRID) + 2 * GRID;
    const stack = { x: 0, y: top, width: stackWidth, height: height - top };
    const heap = { x: stackWidth + GRID, y: 0, width: width - stackWidth - GRID, height };
    const stage = {
      width,
      height,
      statics: staticsOf(stackWidth),
      stack,
      heap,
      frames,
      styles,
      boxes: moved(beside.boxes, { x: left, y: 0 }),
    };
    return () => stage;
  }

  const below = placeHeap(run, space.width * STRETCH - 2 * MARGIN, space, false);
  const across = Math.max(space.width, stackWidth + MARGIN, below.width + 2 * MARGIN + GRID);
  const resting = Math.max(LEAST.height, ...scenes.filter((scene) => scene.frames.length <= 1).map(stackHeight));
  return (scene) => {
    const isShallow = stackHeight(scene) <= resting && tallest - resting > MOST_IDLE_HEIGHT;
    const stack = { x: 0, y: top, width: across, height: (isShallow ? resting : tallest) + GRID };
    const heap = { x: 0, y: top + stack.height + GRID, width: across, height: below.height + MARGIN };
    const boxes = moved(below.boxes, { x: MARGIN, y: heap.y });
    return {
      width: across,
      height: heap.y + heap.height,
      statics: staticsOf(across),
      stack,
      heap,
      frames,
      styles,
      boxes,
    };
  };
}
