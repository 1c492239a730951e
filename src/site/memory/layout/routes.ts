// Gives each arrow its line: a plain curve where nothing is in the way, and otherwise a way round the cards.
import { owns } from '../scene/fold.ts';
import type { Arrow, Card } from '../scene/scene.ts';
import { Maze, STEPS, type Direction, type Gate } from './maze.ts';
import {
  cellsStart,
  cellWidth,
  GRID,
  PORT_INSET,
  rowMiddle,
  valueColumn,
  type Box,
  type Point,
  type Size,
} from './metrics.ts';

export interface Route {
  arrow: Arrow;
  /** SVG path data, which stops short of the tip to leave room for the head. */
  path: string;
  tip: Point;
  direction: Direction;
}

const HEAD = 6;
const CORNER = 8;
const CURVE_SAMPLES = 48;

export function routeArrows(arrows: Arrow[], boxOf: (card: Card) => Box, obstacles: Box[], size: Size): Route[] {
  const maze = new Maze(size, obstacles);
  /** For each gate in use, the height at which its arrow starts. */
  const taken = new Map<string, number>();
  const keyOf = ({ x, y }: Point): string => `${x} ${y}`;
  const startOf = ({ from, fromRow }: Arrow): Gate => {
    const box = boxOf(from);
    return { x: box.x + box.width, y: box.y + rowMiddle(from, fromRow), direction: 0, toll: 0 };
  };
  for (const arrow of arrows) taken.set(keyOf(startOf(arrow)), startOf(arrow).y);

  const endsOf = (arrow: Arrow): Gate[] => {
    const { to, toRow } = arrow;
    const box = boxOf(to);
    const y = box.y + rowMiddle(to, toRow);
    // A second arrow to a row takes the side of the first that it comes from.
    const near = startOf(arrow).y > (taken.get(keyOf({ x: box.x, y })) ?? y) ? GRID : -GRID;
    const lanes = [0, near, -near];
    const isMarked = to.rows.at(toRow ?? 0)?.pointer && (toRow !== null || to.rows.length === 1);
    const firstFree = (gates: Gate[]): Gate => gates.find((gate) => !taken.has(keyOf(gate))) ?? gates[gates.length - 1];
    const side = (x: number, direction: Direction, toll: number, choices: number[]): Gate =>
      firstFree(choices.map((lane) => ({ x, y: y + lane, direction, toll })));
    const right = side(box.x + box.width, 2, to.kind === 'frame' ? 0 : 14, isMarked ? lanes.slice(1) : lanes);
    const isPastEnd = to.block && arrow.pointer.target?.offset === to.block.size;
    if (to.kind === 'frame' || isPastEnd) return [right];
    const cell = cellMiddle(arrow);
    // The first cell is as well met from the side, while there is room there.
    const isSideFree = lanes.slice(0, 2).some((lane) => !taken.has(keyOf({ x: box.x, y: y + lane })));
    if (cell !== null) {
      const x = box.x + (Math.floor(cell / GRID) + 0.5) * GRID;
      const below = firstFree(
        [0, -GRID, GRID].map((by) => ({ x: x + by, y: box.y + box.height, direction: 3, toll: 0 })),
      );
      return arrow.pointer.target?.offset === 0 && isSideFree ? [side(box.x, 0, 0, lanes), below] : [below];
    }
    const across = [0, 2, 4].map((cells) => box.x + Math.floor(box.width / GRID / 2 + cells) * GRID - GRID / 2);
    const top = firstFree(across.map((x) => ({ x, y: box.y, direction: 1, toll: 2 })));
    const bottom = firstFree(across.map((x) => ({ x, y: box.y + box.height, direction: 3, toll: 6 })));
    return [side(box.x, 0, 0, lanes), right, ...(toRow === null || to.kind === 'fold' ? [top, bottom] : [])];
  };

  const routes: Route[] = [];
  const add = (arrow: Arrow, start: Gate, end: Gate, line: (stop: Point) => string): void => {
    const step = STEPS[end.direction];
    const stop = { x: end.x - step.x * HEAD, y: end.y - step.y * HEAD };
    taken.set(keyOf(end), start.y);
    routes.push({
      arrow,
      path: `M${start.x - PORT_INSET} ${start.y}${line(stop)}`,
      tip: end,
      direction: end.direction,
    });
  };
  // Owners go first, and so get the middle of the row that they point to.
  const ordered = [...arrows].sort(
    (a, b) => Number(b.pointer.style === 'owning') - Number(a.pointer.style === 'owning'),
  );
  const underpassed = new Set<Card>();
  const winding = ordered.filter((arrow) => {
    const [start, end] = [startOf(arrow), endsOf(arrow)[0]];
    // An arrow to a cell curves down to a lane under the card, if it is the first to need one.
    const lane = end.direction === 3 && !underpassed.has(arrow.to) && { x: boxOf(arrow.to).x, y: end.y + 2.5 * GRID };
    const goal = end.direction === 0 ? end : lane && lane.y > start.y && lane;
    if (!goal || goal.x - start.x < 3 * GRID) return true;
    const run = Array.from({ length: lane ? (end.x - lane.x) / GRID + 1 : 0 }, (_, i) => ({
      ...goal,
      x: goal.x + i * GRID,
    }));
    const samples = sampleCurve(start, goal);
    if (!samples.every((point) => isClear(maze, point, start, goal)) || !run.every((point) => maze.isFree(point)))
      return true;
    maze.occupy([...samples, ...run]);
    if (lane) underpassed.add(arrow.to);
    add(arrow, start, end, (stop) =>
      lane ? curve(start, lane) + rounded([lane, { ...lane, x: stop.x }, stop]) : curve(start, stop),
    );
    return false;
  });
  for (const arrow of winding) {
    const start = startOf(arrow);
    const found = maze.route(start, endsOf(arrow));
    if (found) add(arrow, start, found.end, (stop) => rounded([...found.points.slice(0, -1), stop]));
  }
  return routes;
}

/** From the card's left to the cell that a borrower starts at, if an arrow can reach that from below. */
export function cellMiddle({ to, toRow, pointer }: Arrow): number | null {
  const { target } = pointer;
  if (toRow !== to.rows.length - 1 || !target || owns(pointer)) return null;
  const row = to.rows[toRow];
  let x = cellsStart(row, valueColumn(to));
  for (const cell of row.cells) {
    if (cell.offset <= target.offset && target.offset < cell.offset + cell.size) return x + cellWidth(cell) / 2 - 2;
    x += cellWidth(cell);
  }
  return null;
}

function isClear(maze: Maze, { x, y }: Point, start: Point, end: Point): boolean {
  const clearance = GRID / 2;
  if (x <= start.x + clearance || x >= end.x - clearance) return true;
  return [-clearance, clearance].every((by) => maze.isFree({ x, y: y + by }) && maze.isFree({ x: x + by, y }));
}

function curve(start: Point, stop: Point): string {
  const middle = (start.x + stop.x) / 2;
  return start.y === stop.y ? `H${stop.x}` : `H${start.x}C${middle} ${start.y} ${middle} ${stop.y} ${stop.x} ${stop.y}`;
}

function sampleCurve(start: Point, end: Point): Point[] {
  const [stopX, middle] = [end.x - HEAD, (start.x + end.x - HEAD) / 2];
  return Array.from({ length: CURVE_SAMPLES + 1 }, (_, i) => {
    const t = i / CURVE_SAMPLES;
    const [a, b, c, d] = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
    return { x: a * start.x + (b + c) * middle + d * stopX, y: (a + b) * start.y + (c + d) * end.y };
  });
}

/** A line through the points, with its corners rounded. */
function rounded(points: Point[]): string {
  const distance = (a: Point, b: Point): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
  const towards = (from: Point, to: Point, by: number): string =>
    `${from.x + Math.sign(to.x - from.x) * by} ${from.y + Math.sign(to.y - from.y) * by}`;
  const last = points.length - 1;
  const corners = points.slice(1, last).map((corner, i) => {
    const [before, after] = [points[i], points[i + 2]];
    const radius = Math.min(
      CORNER,
      distance(before, corner) / (i === 0 ? 1 : 2),
      distance(corner, after) / (i + 2 === last ? 1 : 2),
    );
    return `L${towards(corner, before, radius)}Q${corner.x} ${corner.y} ${towards(corner, after, radius)}`;
  });
  return `${corners.join('')}L${points[last].x} ${points[last].y}`;
}
