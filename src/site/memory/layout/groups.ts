// Arranges the cards of one structure: a chain in lines that wrap, and a tree in levels, drawn closer until it fits.
import { Graph, layout } from '@dagrejs/dagre';
import { GRID, snap, type Point, type Size } from './metrics.ts';

export interface Node extends Size {
  key: string;
  /** The same for cards that hold the same type; empty for a fold. */
  title: string;
  /** From its top to where an arrow meets it. */
  entry: number;
  /** From its parent's top to where that arrow starts. */
  port: number;
  children: Node[];
  /** Set if it stands for several cards that keep together. */
  bundle?: Group;
}

export interface Group extends Size {
  offsets: Map<Node, Point>;
}

const GAP = { across: 40, down: 16, wrapped: 40, outline: 24, indent: 24, turn: 24 };

function nodesOf(root: Node): Node[] {
  return [root, ...root.children.flatMap(nodesOf)];
}

function measured(placed: Map<Node, Point>): Group {
  const offsets = new Map<Node, Point>();
  for (const [node, at] of placed) {
    for (const [card, { x, y }] of node.bundle?.offsets ?? [[node, { x: 0, y: 0 }] as const])
      offsets.set(card, { x: at.x + x, y: at.y + y });
  }
  const most = (edge: (node: Node, at: Point) => number): number =>
    Math.max(...[...offsets].map(([node, at]) => edge(node, at)));
  return { offsets, width: most((node, { x }) => x + node.width), height: most((node, { y }) => y + node.height) };
}

/** A tree may be `slack` wider than `room`, if that keeps it in levels. */
export function arrange(root: Node, room: number, slack: number): Group {
  const nodes = nodesOf(root);
  if (nodes.length === 2 && root.width + GAP.across + nodes[1].width <= room) return sideBySide(root, nodes[1]);
  if (nodes.every(({ children }) => children.length <= 1)) return inLines(nodes, room);
  const whole = inLevels(root, levelsOf(root), false);
  const gathered = gather(root);
  const links = nodesOf(gathered);
  const isList = links.length > 2 && links.every(({ children }) => children.length <= 1);
  const list = isList && inLines(links, room);
  if (list && list.width <= room + slack) return list;
  if (whole.width <= room) return whole;
  const full = links.length > 2 && !isList ? gathered : root;
  for (let depth = heightOf(full); depth > 0; depth--) {
    const tree = cutAt(full, depth);
    const levels = levelsOf(tree);
    const inColumns = inLevels(tree, levels, false);
    if (inColumns.width <= room) return inColumns;
    const staggered = inLevels(tree, levels, true);
    if (staggered.width <= room + slack) return staggered;
  }
  return asOutline(root);
}

function heightOf({ children }: Node): number {
  return Math.max(0, ...children.map((child) => heightOf(child) + 1));
}

/** The same tree, with all that hangs from each node at `depth` written under that node. */
function cutAt(node: Node, depth: number): Node {
  if (depth > 0)
    return { ...node, children: node.children.map((child) => cutAt(child, depth - 1)), bundle: alone(node) };
  const bundle = asOutline(node);
  return { ...node, width: bundle.width, height: bundle.height, children: [], bundle };
}

function alone(node: Node): Group {
  return measured(new Map([[node, { x: 0, y: 0 }]]));
}

/** The nodes that are like the root, each bundled with the other things that it owns, such as its name. */
function gather(link: Node, title = link.title): Node {
  const alike = link.children.filter((child) => child.title === title || child.title === '');
  const payload = link.children.filter((child) => !alike.includes(child));
  // What an earlier field owns goes above, so that its arrow crosses no link.
  const above = payload.filter(({ port }) => port < (alike.at(0)?.port ?? link.port));
  const offsets = new Map<Node, Point>();
  let y = 0;
  for (const node of [...above, link, ...payload.slice(above.length)]) {
    const bundle = node === link ? alone(link) : asOutline(node);
    offsets.set({ ...node, bundle }, { x: Math.max(0, link.width - bundle.width), y });
    y += bundle.height + GAP.down;
  }
  const bundle = measured(offsets);
  const entry = link.entry + (bundle.offsets.get(link)?.y ?? 0);
  return {
    ...link,
    width: bundle.width,
    height: bundle.height,
    entry,
    children: alike.map((child) => gather(child, title)),
    bundle,
  };
}

/** A value and the one thing that it owns, joined by a straight arrow unless they look alike. */
function sideBySide(owner: Node, owned: Node): Group {
  const drop = owned.height === owner.height ? 0 : owned.port - owned.entry;
  const offsets = new Map([
    [owner, { x: 0, y: Math.max(0, -drop) }],
    [owned, { x: owner.width + GAP.across, y: Math.max(0, drop) }],
  ]);
  return measured(offsets);
}

function inLines(nodes: Node[], room: number): Group {
  const lines: Node[][] = [];
  let width = Infinity;
  for (const node of nodes) {
    width += GAP.across + node.width;
    if (width > room) {
      lines.push([]);
      width = node.width;
    }
    lines[lines.length - 1].push(node);
  }
  const offsets = new Map<Node, Point>();
  let top = 0;
  for (const line of lines) {
    const level = Math.max(...line.map(({ entry }) => entry));
    let x = 0;
    for (const node of line) {
      offsets.set(node, { x, y: top + level - node.entry });
      x += node.width + GAP.across;
    }
    top +=
      Math.max(...line.map(({ entry, height }) => level - entry + height)) +
      (line.length > 1 ? GAP.wrapped : GAP.outline);
  }
  return measured(offsets);
}

/** How far down each node of a tree stands. */
function levelsOf(root: Node): Map<Node, number> {
  const nodes = nodesOf(root);
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: GAP.down, ranksep: GAP.across });
  for (const { key, width, height } of nodes) graph.setNode(key, { width, height });
  for (const node of nodes) for (const child of node.children) graph.setEdge(node.key, child.key, {});
  // A tree has no crossings to remove, and its children must stay in the order of their fields.
  layout(graph, { disableOptimalOrderHeuristic: true });
  return new Map(nodes.map((node) => [node, Math.round((graph.node(node.key).y - node.height / 2) / GRID) * GRID]));
}

/** With `staggers`, children that stand clear above or below their parent reach back over it. */
function inLevels(root: Node, tops: Map<Node, number>, staggers: boolean): Group {
  const topOf = (node: Node): number => tops.get(node) ?? 0;
  const areLevel = (a: Node, b: Node): boolean =>
    topOf(a) < topOf(b) + b.height + GAP.down && topOf(b) < topOf(a) + a.height + GAP.down;
  const offsets = new Map([[root, { x: 0, y: topOf(root) }]]);
  const rightOf = (node: Node): number => (offsets.get(node)?.x ?? 0) + node.width;
  for (let level = [root]; level.length > 0; level = level.flatMap(({ children }) => children)) {
    const column = Math.max(...level.map(rightOf)) + GAP.across;
    for (const parent of level) {
      const { children } = parent;
      const narrowest = Math.min(...children.map(({ width }) => width));
      // An arrow then turns once, into the middle of the child's top or bottom.
      const reachingBack = rightOf(parent) + GAP.turn - narrowest / 2;
      const inTheWay = [...offsets.keys()].filter((other) => children.some((child) => areLevel(child, other)));
      const x = staggers ? Math.max(reachingBack, ...inTheWay.map((other) => rightOf(other) + GAP.across)) : column;
      for (const child of children) offsets.set(child, { x: snap(x), y: topOf(child) });
    }
  }
  return measured(offsets);
}

function asOutline(root: Node): Group {
  const offsets = new Map<Node, Point>();
  let y = 0;
  const place = (node: Node, x: number): void => {
    offsets.set(node, { x, y });
    y += node.height + GAP.outline;
    for (const child of node.children) place(child, x + GAP.indent);
  };
  place(root, 0);
  return measured(offsets);
}
