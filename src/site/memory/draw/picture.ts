// Draws one step as SVG: the stack on the left, the heap on the right, and the pointers between them.
import { h, type Markup } from '../../dom/markup.ts';
import { GRID, LEAST_SCALE, sizeOf, type Box } from '../layout/metrics.ts';
import { routeArrows } from '../layout/routes.ts';
import { frameBoxes, type Stage } from '../layout/stage.ts';
import type { Card, Scene } from '../scene/scene.ts';
import { count } from '../scene/tokens.ts';
import { drawArrow, drawLegend, drawMark } from './arrows.ts';
import { drawCard, portOf } from './cards.ts';

export interface PictureOptions {
  /** Stands for the picture in a screen reader. */
  label: string;
  /** The key of a row. */
  selected?: string | null;
}

export function drawPicture(scene: Scene, stage: Stage, { label, selected = null }: PictureOptions): Markup {
  const frames = frameBoxes(scene, stage.frames);
  const boxOf = (card: Card): Box => {
    const box = frames.get(card.key) ?? stage.boxes.get(card.key);
    if (!box) throw new Error(`The stage has no place for ${card.key}.`);
    return { ...box, height: sizeOf(card).height };
  };
  const cards = [...scene.frames, ...scene.heap];
  const heapTitle = scene.undrawn > 0 ? `${count(scene.undrawn)} more not drawn` : '';
  const titles = [
    { x: stage.frames.x, y: 0, width: 6 * GRID, height: 3 * GRID },
    { x: stage.heap.x + stage.frames.x, y: stage.heap.y, width: (heapTitle ? 24 : 5) * GRID, height: 3 * GRID },
  ];
  const routes = routeArrows(scene.arrows, boxOf, [...cards.map(boxOf), ...titles], stage);
  const marks = cards.flatMap((card) =>
    card.rows.map(
      ({ pointer }, row) => pointer && drawMark(pointer, portOf(card, boxOf(card), row), card.block?.fate === 'freed'),
    ),
  );
  const legend = drawLegend(stage.styles, stage.height, stage.width);
  const [width, height] = [stage.width, stage.height + legend.height];
  const { heap } = stage;
  return h(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      class: 'memory-picture',
      role: 'img',
      'aria-label': label,
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      style: `min-width:${Math.round(width * LEAST_SCALE)}px`,
    },
    h('rect', { class: 'panel', ...stage.stack, rx: 10 }),
    h('rect', { class: 'panel', ...heap, rx: 10 }),
    h('text', { class: 'panel-title', x: titles[0].x + 1, y: 20 }, 'STACK'),
    h(
      'text',
      { class: 'panel-title', x: titles[1].x + 1, y: heap.y + 20 },
      'HEAP',
      heapTitle && h('tspan', { class: 'note', dx: 10 }, heapTitle),
    ),
    scene.frames.length === 0 && drawEmpty(stage.stack),
    scene.heap.length + scene.undrawn === 0 && drawEmpty(heap),
    cards.map((card) => drawCard(card, boxOf(card), scene, selected)),
    routes.map(drawArrow),
    marks,
    legend.markup,
  );
}

function drawEmpty({ x, y, width, height }: Box): Markup {
  return h('text', { class: 'note empty', x: x + width / 2, y: y + Math.min(height / 2 + 8, 72) }, 'empty');
}
