// Draws one card: a frame, an allocation or a fold.
import { h, type Child, type Markup } from '../../dom/markup.ts';
import { cellsStart, cellWidth, HEADING, headingOf, INDENT, PADDING, PORT_INSET, ROW } from '../layout/metrics.ts';
import { rowStart, valueColumn, type Box } from '../layout/metrics.ts';
import type { Cell, Row } from '../scene/rows.ts';
import type { Card, Scene } from '../scene/scene.ts';
import { familyOf, type Token } from '../scene/tokens.ts';

const RADIUS = 6;
/** From a row's top to its text's baseline. */
const BASELINE = 16;
const CELL_HEIGHT = 18;

export const classes = (...names: (string | false | null | undefined)[]): string => names.filter(Boolean).join(' ');

export function drawCard(card: Card, { x, y, width, height }: Box, scene: Scene, selected: string | null): Markup {
  const column = valueColumn(card);
  const fate = card.block?.fate;
  const heading = card.title !== '' && [
    h('path', { class: 'heading', d: headingPath(width, card.rows.length === 0) }),
    h('text', { class: 'title', x: PADDING, y: BASELINE }, card.title),
    card.aside && h('text', { class: 'aside', x: width - PADDING, y: BASELINE }, card.aside),
  ];
  const rows = card.rows.map((row, index) =>
    h(
      'g',
      {
        class: classes('row', scene.changed.has(row.key) && 'changed', row.key === selected && 'selected'),
        'data-row': row.value ? row.key : undefined,
        transform: `translate(0 ${headingOf(card) + index * ROW})`,
      },
      h('rect', { class: 'band', x: 3, y: 2, width: width - 6, height: ROW - 4, rx: 4 }),
      row.label &&
        h(
          'text',
          { class: row.isVariable ? 'variable' : 'muted', x: PADDING + row.depth * INDENT, y: BASELINE },
          row.label,
        ),
      drawTokens(row.tokens, rowStart(row, column)),
      drawCells(row, cellsStart(row, column), scene),
    ),
  );
  return h(
    'g',
    { class: classes('card', card.kind, fate, card.isCurrent && 'current'), transform: `translate(${x} ${y})` },
    h('rect', { class: 'face', width, height, rx: RADIUS }),
    heading,
    rows,
    h('rect', { class: 'edge', x: 0.5, y: 0.5, width: width - 1, height: height - 1, rx: RADIUS }),
  );
}

function headingPath(width: number, isWhole: boolean): string {
  const corner = (dx: number, dy: number): string => `a${RADIUS} ${RADIUS} 0 0 1 ${dx * RADIUS} ${dy * RADIUS}`;
  const top = `M0 ${RADIUS}${corner(1, -1)}H${width - RADIUS}${corner(1, 1)}`;
  return isWhole ? `${top}V${HEADING - RADIUS}${corner(-1, 1)}H${RADIUS}${corner(-1, -1)}z` : `${top}V${HEADING}H0z`;
}

function drawTokens(tokens: Token[], x: number): Child {
  const spans = tokens
    .filter(({ text }) => text)
    .map(({ text, tone, struck }) => h('tspan', { class: classes(tone, struck && 'struck') }, text));
  return spans.length > 0 && h('text', { x, y: BASELINE }, spans);
}

/** The cells that a borrow or a raw pointer covers are tinted with its colour. */
function drawCells(row: Row, start: number, { arrows }: Scene): Child {
  const coverOf = (cell: Cell): string | undefined =>
    arrows
      .map(({ pointer }) => pointer)
      .filter(
        ({ target, state }) =>
          state !== 'dangling' &&
          target?.block === row.block &&
          target.offset < cell.offset + cell.size &&
          cell.offset < target.offset + target.size,
      )
      .map(familyOf)
      .find((family) => family !== 'owning');
  let x = Math.round(start) - 2.5;
  return row.cells.map((cell) => {
    const width = cellWidth(cell);
    const rect = h('rect', {
      class: classes('cell', cell.kind, coverOf(cell)),
      x,
      y: (ROW - CELL_HEIGHT) / 2 + 0.5,
      width,
      height: CELL_HEIGHT - 1,
    });
    const text = drawTokens(cell.tokens, x + 5);
    x += width;
    return [rect, text];
  });
}

/** Where a row's pointer has its mark. */
export function portOf(card: Card, { x, y, width }: Box, row: number): { x: number; y: number } {
  return { x: x + width - PORT_INSET, y: y + headingOf(card) + row * ROW + ROW / 2 };
}
