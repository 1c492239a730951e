// Says in words what a picture shows, for screen readers and for copying.
import { h, type Child, type Markup } from '../dom/markup.ts';
import type { Row } from './scene/rows.ts';
import type { Arrow, Card, Scene } from './scene/scene.ts';
import { plural, type Token } from './scene/tokens.ts';

const VERBS = {
  owning: 'owns',
  counted: 'shares ownership of',
  weak: 'points weakly to',
  shared: 'borrows',
  mutable: 'mutably borrows',
  raw: 'points to',
};

/** A sentence whose code stands between backticks. */
export function captionMarkup(caption: string): Child {
  return caption.split('`').map((part, i) => (i % 2 === 1 ? h('code', {}, part) : part));
}

export function summaryOf({ frames, heap, undrawn }: Scene): string {
  const live = heap.filter(({ block }) => block && block.fate !== 'freed').length;
  const more = undrawn > 0 || heap.some(({ kind }) => kind === 'fold') ? ', and more that are not drawn' : '';
  return `Memory diagram: ${plural(frames.length, 'frame')} on the stack, ${plural(live, 'allocation')} on the heap${more}.`;
}

function words(tokens: Token[]): string {
  const isWhollyGone = tokens.at(0)?.struck;
  return tokens
    .map(({ text, struck }, i) => (struck && !isWhollyGone && !tokens.at(i + 1)?.struck ? `${text} (gone)` : text))
    .join('');
}

/** `allocation 2`, counted in the order of the picture, or a frame's name. */
export function nameOf(card: Card, scene: Scene): string {
  if (card.kind === 'frame') return card.title || 'the statics';
  return card.kind === 'fold' ? 'the folded links' : `allocation ${scene.heap.indexOf(card) + 1}`;
}

function describeArrow({ pointer, to, toRow }: Arrow, scene: Scene): string {
  const part = toRow === null ? '' : to.rows[toRow].path.replace(/^\./, '');
  const target = part ? `${part} in ${nameOf(to, scene)}` : nameOf(to, scene);
  return `${pointer.state === 'valid' ? VERBS[pointer.style] : 'pointed to'} ${target}`;
}

function describeRow(card: Card, row: Row, index: number, scene: Scene): string {
  const cells = row.cells.map(({ kind, tokens }) => words(tokens).trim() || kind).join(', ');
  const arrow = scene.arrows.find(({ from, fromRow }) => from === card && fromRow === index);
  const label =
    row.label &&
    `${(row.depth > 0 || row.label.includes('…')) && !row.label.includes(',') ? row.path.replace(/^\./, '') : row.label}: `;
  return `${label}${words(row.tokens)}${cells && `[${cells}]`}${arrow ? `, which ${describeArrow(arrow, scene)}` : ''}`;
}

export function textForm(scene: Scene): Markup {
  const item = (card: Card, heading: string): Markup => {
    const rows = card.rows.map((row, index) => describeRow(card, row, index, scene));
    if (card.kind === 'fold') return h('li', {}, rows[0]);
    return h(
      'li',
      {},
      heading,
      rows.length > 0 &&
        h(
          'ul',
          {},
          rows.map((row) => h('li', {}, row)),
        ),
    );
  };
  const allocation = (card: Card, index: number): Markup =>
    item(
      card,
      [`Allocation ${index + 1}: ${card.title}`, plural(card.block?.size ?? 0, 'byte'), card.block?.fate]
        .filter(Boolean)
        .join(', '),
    );
  const section = (title: string, items: Markup[]): Markup =>
    h('li', {}, items.length > 0 ? [title, h('ul', {}, items)] : `${title}: empty`);
  const undrawn = scene.undrawn > 0 ? [h('li', {}, `${plural(scene.undrawn, 'more allocation')}, not drawn`)] : [];
  return h(
    'ul',
    { class: 'memory-text' },
    scene.statics.map((card) => item(card, 'Statics')),
    section(
      'Stack',
      scene.frames.map((card) => item(card, `Frame of ${card.title}`)),
    ),
    section('Heap', [...scene.heap.map(allocation), ...undrawn]),
  );
}
