// Shows one step of a trace at a time, and answers the reader's buttons, keys and clicks.
import type { HeapTotals, Trace } from '../../index.ts';
import { fill, h, part, toDom, toHtml, type Child, type Markup } from '../dom/markup.ts';
import { bytesMarkup } from './bytes.ts';
import { downloadPicture } from './download.ts';
import { drawPicture } from './draw/picture.ts';
import { frameMarkup } from './frame.ts';
import type { MemoryHost, MemoryView } from './host.ts';
import { Director, spaceOf } from './layout/director.ts';
import type { Row } from './scene/rows.ts';
import { cardsOf, type Scene } from './scene/scene.ts';
import { count } from './scene/tokens.ts';
import { captionMarkup, nameOf, summaryOf, textForm } from './text-form.ts';
import { Timeline } from './timeline.ts';

/** Only the end of a long output is shown. */
const LONGEST_OUTPUT = 4000;
const PAGE_OF_STEPS = 10;

export class Stepper implements MemoryView {
  readonly #host: MemoryHost;
  readonly #trace: Trace;
  readonly #timeline: Timeline;
  readonly #root: HTMLElement;
  readonly #canvas: HTMLElement;
  readonly #resizes = new ResizeObserver(() => this.#fit());
  #director: Director;
  #index: number;
  /** The key of the row whose bytes are shown. It is kept through steps in which there is no such row. */
  #selected: string | null = null;
  #picture: Markup | null = null;

  constructor(host: MemoryHost, trace: Trace) {
    this.#host = host;
    this.#trace = trace;
    this.#timeline = new Timeline(trace);
    this.#index = trace.opening;
    this.#root = toDom(frameMarkup(trace));
    this.#canvas = part(this.#root, '.memory-canvas');
    host.container.replaceChildren(this.#root);
    this.#director = new Director(this.#timeline, spaceOf(this.#width()));
    this.#listen();
    this.#render();
    this.#resizes.observe(this.#canvas);
  }

  dispose(): void {
    this.#resizes.disconnect();
    this.#root.remove();
  }

  #width(): number {
    return Math.max(280, this.#canvas.clientWidth);
  }

  #fit(): void {
    if (this.#width() === this.#director.space.width) return;
    this.#director = new Director(this.#timeline, spaceOf(this.#width()));
    this.#render();
  }

  #listen(): void {
    const root = this.#root;
    root.addEventListener('click', ({ target }) => {
      if (!(target instanceof Element)) return;
      const action = target.closest('[data-memory]')?.getAttribute('data-memory');
      const row = target.closest('[data-row]')?.getAttribute('data-row');
      if (action === 'download') this.#download();
      else if (action) this.#go(this.#destinations()[action]);
      else if (row) this.#select(row === this.#selected ? null : row);
    });
    root.addEventListener('input', ({ target }) => {
      if (target instanceof HTMLInputElement) this.#go(target.valueAsNumber - 1);
      else if (target instanceof HTMLSelectElement) this.#select(target.value || null);
    });
    root.addEventListener('keydown', (event) => {
      const hasOwnKeys = event.target instanceof Element && event.target.matches('input, select, pre');
      if (!hasOwnKeys && !event.altKey && !event.ctrlKey && !event.metaKey && this.#onKey(event))
        event.preventDefault();
    });
  }

  #onKey({ key, target }: KeyboardEvent): boolean {
    const last = this.#trace.steps.length - 1;
    const moves = new Map([
      ['ArrowLeft', -1],
      ['ArrowRight', 1],
      ['PageUp', -PAGE_OF_STEPS],
      ['PageDown', PAGE_OF_STEPS],
      ['Home', -last],
      ['End', last],
    ]);
    const move = moves.get(key);
    if (move !== undefined) this.#go(Math.max(0, Math.min(last, this.#index + move)));
    else if (target === this.#canvas && (key === 'ArrowUp' || key === 'ArrowDown')) {
      const keys = selectable(this.#director.sceneAt(this.#index)).map(({ row }) => row.key);
      const at = keys.indexOf(this.#selected ?? '');
      this.#select(keys.at(key === 'ArrowDown' ? (at + 1) % keys.length : Math.max(at, 0) - 1) ?? null);
    } else return false;
    return true;
  }

  /** The step that each button leads to; -1 where there is none. */
  #destinations(): Record<string, number> {
    const { steps } = this.#trace;
    const index = this.#index;
    const last = steps.length - 1;
    // A jump goes round to the start, since the view opens part of the way through.
    const nextRise = (total: keyof HeapTotals): number => {
      const rises = (step: number): boolean =>
        steps[step].totals[total] > (step > 0 ? steps[step - 1].totals[total] : 0);
      const later = steps.findIndex((_, step) => step > index && rises(step));
      return later >= 0 ? later : steps.findIndex((_, step) => step < index && rises(step));
    };
    return {
      first: index > 0 ? 0 : -1,
      back: index - 1,
      forward: index < last ? index + 1 : -1,
      last: index < last ? last : -1,
      allocation: nextRise('allocations'),
      free: nextRise('frees'),
    };
  }

  #go(index: number): void {
    if (index < 0 || index === this.#index) return;
    this.#index = index;
    this.#root.toggleAttribute('data-stepped', true);
    this.#render();
  }

  #select(key: string | null): void {
    this.#selected = key;
    this.#root.toggleAttribute('data-stepped', false);
    this.#renderMemory();
  }

  #download(): void {
    const { caption } = this.#trace.steps[this.#index];
    if (this.#picture) downloadPicture(this.#picture, caption, `memory-step-${this.#index + 1}.svg`);
  }

  #fill(selector: string, ...children: Child[]): void {
    fill(part(this.#root, selector), ...children);
  }

  #render(): void {
    const { steps } = this.#trace;
    const { kind, lines, caption, totals } = steps[this.#index];
    const line = lines?.[0] ?? null;
    const slider = part<HTMLInputElement>(this.#root, 'input');
    slider.valueAsNumber = this.#index + 1;
    slider.ariaValueText = `Step ${this.#index + 1} of ${steps.length}`;
    // A disabled button would drop the focus, and with it the arrow keys.
    for (const [action, step] of Object.entries(this.#destinations()))
      part(this.#root, `[data-memory=${action}]`).ariaDisabled = String(step < 0);
    this.#root.dataset.kind = kind;
    this.#fill('.memory-position', `${count(this.#index + 1)} / ${count(steps.length)}`);
    const text =
      line === null
        ? ''
        : this.#host.source
            .split('\n')
            .at(line - 1)
            ?.trim();
    this.#fill(
      '.memory-line',
      h('span', { class: 'badge' }, line === null ? 'End' : `Line ${line}`),
      h('code', {}, text),
    );
    this.#fill('.memory-caption', captionMarkup(caption));
    const figures = {
      Allocations: totals.allocations,
      Frees: totals.frees,
      'Bytes in use': totals.liveBytes,
      'Peak bytes': totals.peakBytes,
    };
    this.#fill(
      '.memory-totals',
      Object.entries(figures).map(([name, value]) => h('div', {}, h('dt', {}, name), h('dd', {}, count(value)))),
    );
    this.#renderOutput();
    this.#renderMemory();
    this.#host.highlightLine(line);
  }

  #renderOutput(): void {
    const { steps } = this.#trace;
    const chunks: Child[] = [];
    let room = LONGEST_OUTPUT;
    for (let index = this.#index; index >= 0 && room > 0; index--) {
      for (const { stream, text } of steps[index].output.toReversed()) {
        if (room > 0)
          chunks.push(h('span', { 'data-stream': stream, 'data-new': index === this.#index }, text.slice(-room)));
        room -= text.length;
      }
    }
    const output = part(this.#root, '.memory-output pre');
    fill(output, room < 0 && '…', chunks.reverse());
    output.scrollTop = output.scrollHeight;
    part(this.#root, '.memory-output').hidden = steps.every((step) => step.output.length === 0);
  }

  #renderMemory(): void {
    const stage = this.#director.stageAt(this.#index);
    const scene = this.#director.sceneAt(this.#index);
    const { blocks, types } = this.#timeline.at(this.#index);
    this.#picture = drawPicture(scene, stage, { label: summaryOf(scene), selected: this.#selected });
    // The markup's text is escaped, and only the parser puts elements in SVG's namespace.
    this.#canvas.innerHTML = toHtml(this.#picture);
    this.#fill('.memory-words', textForm(scene));

    const choices = selectable(scene);
    const chosen = choices.find(({ row }) => row.key === this.#selected)?.row;
    const options = choices.map(({ row, name }) => h('option', { value: row.key, selected: row === chosen }, name));
    this.#fill('select', h('option', { value: '' }, 'a value (or pick one above)'), options);
    const block = chosen && blocks.get(chosen.block);
    this.#fill('.memory-layout', chosen?.value && block && bytesMarkup(chosen.value, block, types));
  }
}

function selectable(scene: Scene): { row: Row; name: string }[] {
  return cardsOf(scene).flatMap((card) => {
    const owner = nameOf(card, scene);
    const nameFor = ({ path }: Row): string => (path ? `${path.replace(/^\./, '')} in ${owner}` : owner);
    return card.rows.filter(({ value }) => value).map((row) => ({ row, name: nameFor(row) }));
  });
}
