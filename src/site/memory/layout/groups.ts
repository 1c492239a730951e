// Arranges the cards of one structure: a chain in lines that wrap, a tree in levels, or, with no room, as an outline.
import { Graph, layout } from '@dagrejs/dagre';
import { GRID, snap, type Point, type Size } from './metrics.ts';

export interface Node extends Size {
  key: string;
  /** From its top to where an arrow meets it. */
  entry: number;
  /** From its parent's top to where that arrow starts. */
  port: number;
  children: Node[];
}

export interface Group extends Size {
  offsets: Map<Node, Point>;
}

const GAP = { across: 40, down: 16, wrapped: 40, outline: 24, indent: 24 };

function nodesOf(root: Node): Node[] {
  return [root, ...root.children.flatMap(nodesOf)];
}

function measured(offsets: Map<Node, Point>): Group {
  const most = (edge: (node: Node, at: Point) => number): number =>
    Math.max(...[...offsets].map(([node, at]) => edge(node, at)));
  return { offsets, width: most((node, { x }) => x + node.width), height: most((node, { y }) => y + node.height) };
}

/** `overflow` is how much wider than `room` a tree may be before it becomes an outline. */
export function arrange(root: Node, room: number, overflow: number): Group {
  const nodes = nodesOf(root);
  if (nodes.length === 2 && root.width + GAP.across + nodes[1].width <= room) return sideBySide(root, nodes[1]);
  if (nodes.every(({ children }) => children.length <= 1)) return inLines(nodes, room);
  const levels = inLevels(root, nodes);
  return levels.width <= room * overflow ? levels : asOutline(root);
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

function inLevels(root: Node, nodes: Node[]): Group {
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: GAP.down, ranksep: GAP.across });
  for (const { key, width, height } of nodes) graph.setNode(key, { width, height });
  for (const node of nodes) for (const child of node.children) graph.setEdge(node.key, child.key, {});
  // A tree has no crossings to remove, and its children must stay in the order of their fields.
  layout(graph, { disableOptimalOrderHeuristic: true });

  const offsets = new Map<Node, Point>();
  let x = 0;
  for (let level = [root]; level.length > 0; level = level.flatMap(({ children }) => children)) {
    for (const node of level) {
      const middle: number = graph.node(node.key).y;
      offsets.set(node, { x, y: Math.round((middle - node.height / 2) / GRID) * GRID });
    }
    x += snap(Math.max(...level.map(({ width }) => width)) + GAP.across);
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
