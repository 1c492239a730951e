// Draws pointers. Each kind has its own mark, line and head, so that none is told from another by colour alone.
import type { PointerStyle } from '../../../index.ts';
import { h, type Markup } from '../../dom/markup.ts';
import { CHARACTER, type Point } from '../layout/metrics.ts';
import type { Route } from '../layout/routes.ts';
import { isFaulty } from '../scene/rows.ts';
import { familyOf, type Pointer } from '../scene/tokens.ts';
import { classes } from './cards.ts';

type Look = Pick<Pointer, 'style' | 'state'>;

const circle = (radius: number): string =>
  `M${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

const MARKS: Record<PointerStyle, { hollow?: string; solid?: string }> = {
  owning: { solid: circle(4) },
  counted: { hollow: circle(4.5), solid: circle(2) },
  weak: { hollow: circle(4.5) },
  shared: { hollow: circle(3.5) },
  mutable: { solid: 'M0-5L5 0L0 5L-5 0z' },
  raw: { hollow: 'M-3.5-3.5h7v7h-7z' },
};
const CROSS = 'M-3.5-3.5l7 7M3.5-3.5l-7 7';
const NOTHING = `${circle(4)}M-4 4l8-8`;

const LEGEND: Record<PointerStyle, string> = {
  owning: 'owns',
  counted: 'shares',
  weak: 'weak',
  shared: 'borrows',
  mutable: 'borrows mutably',
  raw: 'raw pointer',
};

const isBroken = ({ state }: Look): boolean => state === 'dangling' || state === 'invalidated';

function lookClasses(look: Look, isGhost: boolean): string {
  const fault = isBroken(look) && (isFaulty(look) ? 'faulty' : 'spent');
  return classes(familyOf(look), look.style === 'weak' && 'weak', isGhost ? 'spent' : fault);
}

export function drawMark(look: Look, { x, y }: Point, isGhost = false): Markup {
  const shapes = isBroken(look) ? { hollow: CROSS } : look.state === 'valid' ? MARKS[look.style] : { hollow: NOTHING };
  return h(
    'g',
    { class: `mark ${lookClasses(look, isGhost)}`, transform: `translate(${x} ${y})` },
    shapes.hollow && h('path', { class: 'hollow', d: shapes.hollow }),
    shapes.solid && h('path', { class: 'solid', d: shapes.solid }),
  );
}

function drawLine(look: Look, { path, tip, direction }: Omit<Route, 'arrow'>, className: string): Markup {
  const isSolid = look.style === 'owning' || look.style === 'counted';
  const transform = `translate(${tip.x} ${tip.y}) rotate(${direction * 90})`;
  return h(
    'g',
    { class: className },
    h('path', { class: 'line', d: path }),
    h('path', {
      class: isSolid ? 'solid' : 'open',
      d: isSolid ? 'M-.5 0L-8.5-4v8z' : 'M-7-4L-1 0L-7 4M-6 0h5',
      transform,
    }),
  );
}

export function drawArrow(route: Route): Markup {
  const { pointer, from } = route.arrow;
  // The borrows of callers that are waiting would drown those of the running function.
  const isWaiting = from.kind === 'frame' && from.title !== '' && !from.isCurrent && familyOf(pointer) === 'borrowing';
  return drawLine(
    pointer,
    route,
    classes('arrow', lookClasses(pointer, from.block?.fate === 'freed'), isWaiting && 'waiting'),
  );
}

const SAMPLE = 34;
const LEGEND_LINE = 20;

/** Explains the given kinds of pointer, in lines no wider than `width`. */
export function drawLegend(
  styles: ReadonlySet<PointerStyle>,
  top: number,
  width: number,
): { markup: Markup; height: number } {
  let [x, y] = [8, top + LEGEND_LINE / 2 + 6];
  const entries = Object.entries(LEGEND).flatMap(([name, text]) => {
    const style = [...styles].find((each) => each === name);
    if (!style) return [];
    const length = SAMPLE + 8 + text.length * CHARACTER;
    if (x + length > width) [x, y] = [8, y + LEGEND_LINE];
    const look = { style, state: 'valid' } as const;
    const sample = { path: `M${x + 4} ${y}h${SAMPLE - 10}`, tip: { x: x + SAMPLE, y }, direction: 0 } as const;
    const entry = [
      drawLine(look, sample, `sample ${lookClasses(look, false)}`),
      drawMark(look, { x: x + 4, y }),
      h('text', { class: 'note', x: x + SAMPLE + 6, y: y + 4 }, text),
    ];
    x += length + 10;
    return entry;
  });
  return { markup: h('g', { class: 'legend' }, entries), height: entries.length > 0 ? y + LEGEND_LINE / 2 - top : 0 };
}
