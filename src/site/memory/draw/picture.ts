// Draws one step as SVG: statics and the stack on the left, the heap on the right, and the pointers between them.
import { h, type Markup } from '../../dom/markup.ts';
import { GRID, LEAST_SCALE, sizeOf, type Box } from '../layout/metrics.ts';
import { routeArrows } from '../layout/routes.ts';
import { frameBoxes, type Stage } from '../layout/stage.ts';
import { cardsOf, type Card, type Scene } from '../scene/scene.ts';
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
  const cards = cardsOf(scene);
  const heapTitle = scene.undrawn > 0 ? `${count(scene.undrawn)} more not drawn` : '';
  const { statics, stack, heap } = stage;
  const inset = stage.frames.x;
  const panels = [
    ...(statics ? [{ box: statics, title: 'STATIC', note: scene.statics.length === 0 ? 'none used yet' : '' }] : []),
    { box: stack, title: 'STACK', note: '' },
    { box: heap, title: 'HEAP', note: heapTitle },
  ];
  const titles = panels.map(({ box, title, note }) => ({
    x: box.x + inset,
    y: box.y,
    width: (title.length + 1 + note.length) * GRID,
    height: 3 * GRID,
  }));
  const routes = routeArrows(scene.arrows, boxOf, [...cards.map(boxOf), ...titles], stage);
  const marks = cards.flatMap((card) =>
    card.rows.map(
      ({ pointer }, row) => pointer && drawMark(pointer, portOf(card, boxOf(card), row), card.block?.fate === 'freed'),
    ),
  );
  const legend = drawLegend(stage.styles, stage.height, stage.width);
  const [width, height] = [stage.width, stage.height + legend.height];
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
    panels.map(({ box, title, note }) => [
      h('rect', { class: 'panel', ...box, rx: 10 }),
      h(
        'text',
        { class: 'panel-title', x: box.x + inset + 1, y: box.y + 20 },
        title,
        note && h('tspan', { class: 'note', dx: 10 }, note),
      ),
    ]),
    scene.frames.length === 0 && drawEmpty(stack),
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
