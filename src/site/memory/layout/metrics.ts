// The sizes of cards. All text is monospace, so they follow from its length, with no browser to measure in.
import type { Cell, Row } from '../scene/rows.ts';
import type { Card } from '../scene/scene.ts';
import { columns, lengthOf } from '../scene/tokens.ts';

/** Cards lie on this grid, and arrows run along the middles of its cells. */
export const GRID = 8;
export const ROW = 24;
export const HEADING = 24;
export const PADDING = 9;
export const CHARACTER = 7.25;
export const HEADING_CHARACTER = 6.4;
export const INDENT = 10;
/** From a card's right edge to the middle of a pointer's mark. */
export const PORT_INSET = 12;

/** A picture shrinks this far to fit, and then scrolls. */
export const LEAST_SCALE = 0.75;

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export type Box = Point & Size;

export const snap = (length: number): number => Math.ceil(length / GRID) * GRID;

export const headingOf = (card: Card): number => (card.title ? HEADING : 0);

export const cellWidth = (cell: Cell): number => Math.round(lengthOf(cell.tokens) * CHARACTER) + 10;

const labelEnd = ({ label, depth }: Row): number =>
  PADDING + (label ? Math.round(depth * INDENT + (columns(label) + 1.4) * CHARACTER) : 0);

/** Where the values start, after the column of labels. A row that stands for several fields does not widen it. */
export function valueColumn({ rows }: Card): number {
  return Math.max(PADDING, ...rows.filter(({ label }) => !label.includes(',')).map(labelEnd));
}

/** A row with no label starts at the left, unless it stands among a variable's parts. */
export function rowStart(row: Row, column: number): number {
  return row.label || row.depth > 0 ? Math.max(column, labelEnd(row)) : PADDING;
}

export const cellsStart = (row: Row, column: number): number =>
  rowStart(row, column) + lengthOf(row.tokens) * CHARACTER;

export function sizeOf(card: Card): Size {
  const column = valueColumn(card);
  const widths = card.rows.map((row) => {
    const cells = row.cells.reduce((sum, cell) => sum + cellWidth(cell), 0);
    return cellsStart(row, column) + cells + (row.pointer ? PORT_INSET + 10 : PADDING);
  });
  const heading = 2 * PADDING + (columns(card.title) + columns(card.aside) + 1.5) * HEADING_CHARACTER;
  return { width: snap(Math.max(heading, ...widths)), height: headingOf(card) + card.rows.length * ROW };
}

/** From the card's top to the middle of a row; null is the card as a whole, which a lone row stands for. */
export function rowMiddle(card: Card, row: number | null): number {
  if (row === null && card.rows.length > 1) return HEADING / 2;
  return headingOf(card) + (row ?? 0) * ROW + ROW / 2;
}
