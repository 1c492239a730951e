// An example's code: static and highlighted until the reader edits it, then an editor in the same place.
import type { CheckOptions, Position } from '../../contract.ts';
import { lazy } from '../dom/lazy.ts';
import { fill, h, part, toDom } from '../dom/markup.ts';
import type { Notices } from '../dom/notices.ts';
import type { Editor, EditorHost } from '../editor/editor.ts';
import { createPlainEditor } from '../editor/plain-editor.ts';
import { clickPosition } from './click-position.ts';
import { codeLines } from './code-markup.ts';
import { followHiddenLines } from './hidden-lines.ts';
import type { Marker } from './markers.ts';

const loadMonaco = lazy(() => import('../editor/monaco-editor.ts'));

const isTouchDevice = () => matchMedia('(pointer: coarse)').matches;

interface Owner {
  notices: Notices;
  checkOptions(): CheckOptions;
  onChange(source: string): void;
  onEditorOpen(): void;
}

export class CodeArea {
  readonly original: string;
  readonly #example: HTMLElement;
  readonly #owner: Owner;
  readonly #frame: HTMLElement;
  readonly #listing: HTMLElement;
  readonly #revealButton: HTMLElement | null;
  readonly #originalHiddenLines: number[];
  #source: string;
  #revealed = false;
  #markers: Marker[] = [];
  #currentLine: number | null = null;
  #editor?: Editor;
  #opening?: Promise<void>;
  /** What the reader typed while the editor was loading. */
  #typedAhead: string[] = [];

  constructor(example: HTMLElement, owner: Owner) {
    this.#example = example;
    this.#owner = owner;
    this.#frame = part(example, '.example-code');
    this.#listing = part(this.#frame, 'pre');
    this.#revealButton = example.querySelector('[data-action=reveal]');
    this.original = this.#source = this.#listing.textContent.slice(0, -1);
    const hidden = this.#listing.querySelectorAll<HTMLElement>('.hidden-line');
    this.#originalHiddenLines = Array.from(hidden, ({ dataset }) => Number(dataset.line));

    this.#listing.addEventListener('click', (event) => {
      // A drag selects, as in any text.
      if (getSelection()?.isCollapsed ?? true) void this.edit(clickPosition(event));
    });
    this.#listing.addEventListener('keydown', (event) => this.#keyOnListing(event));
  }

  get isEditing(): boolean {
    return this.#editor !== undefined;
  }

  setSource(source: string): void {
    if (source === this.#source) return;
    this.#source = source;
    this.#editor?.setSource(source);
    this.setMarkers([]);
  }

  setMarkers(markers: Marker[]): void {
    this.#markers = markers;
    this.#revealAny(markers.filter(({ kind }) => kind === 'error').map(({ line }) => line));
    this.#draw();
  }

  highlightLine(line: number | null): void {
    this.#currentLine = line;
    if (this.#editor) return this.#editor.highlightLine(line);
    this.#listing.querySelector('.current')?.classList.remove('current');
    this.#listing.querySelector(`[data-line="${line}"]`)?.classList.add('current');
  }

  toggleHiddenLines(): void {
    this.#revealed = !this.#revealed;
    this.#drawHiddenLines();
  }

  /** Opens the editor if need be, and puts the caret in it. */
  async edit(position?: Position): Promise<void> {
    if (!this.#editor) this.#listing.focus({ preventScroll: true });
    await this.open(() => void this.edit(position));
    const editor = this.#editor;
    // The reader may have moved on while it loaded.
    const focused = document.activeElement;
    if (!editor || (focused !== document.body && !this.#example.contains(focused))) return;
    if (position) this.#revealAny([position.line]);
    editor.focus(position);
    for (const text of this.#typedAhead.splice(0)) editor.type(text);
  }

  /** Brings a place into view, and puts the caret there. */
  async goTo(position: Position): Promise<void> {
    await this.edit(position);
    const { top, bottom } = this.#frame.getBoundingClientRect();
    const share = position.line / this.#source.split('\n').length;
    const y = top + (bottom - top) * share;
    if (y < innerHeight / 5 || y > innerHeight) scrollBy({ top: y - innerHeight / 3 });
  }

  open(retry = () => void this.open()): Promise<void> {
    if (isTouchDevice()) this.#mount(createPlainEditor);
    if (this.#editor) return Promise.resolve();
    this.#frame.dataset.loading = '';
    return (this.#opening ??= loadMonaco()
      .then(
        ({ createMonacoEditor }) => this.#mount(createMonacoEditor),
        () => this.#owner.notices.showLoadFailure('The editor', retry),
      )
      .finally(() => {
        delete this.#frame.dataset.loading;
        this.#opening = undefined;
      }));
  }

  #mount(create: (host: EditorHost) => Editor): void {
    if (this.#editor) return;
    const container = toDom(h('div', { class: 'editor code' }));
    this.#owner.notices.dismiss('The editor');
    this.#frame.append(container);
    this.#editor = create({
      container,
      source: this.#source,
      fixedHeight: 'playground' in this.#example.dataset,
      checkOptions: this.#owner.checkOptions,
      onChange: (source) => this.#typed(source),
      onRewrite: () => this.#revealed || this.toggleHiddenLines(),
      onLeave: () => part(this.#example, '[data-action=run]').focus(),
    });
    if (create !== createPlainEditor)
      this.#frame.append(toDom(h('span', { class: 'editor-hint', 'aria-hidden': 'true' }, 'Esc leaves the editor')));
    this.#draw();
    this.#listing.remove();
    this.#owner.onEditorOpen();
  }

  #typed(source: string): void {
    this.#source = source;
    // Once an edit reaches the hidden lines they stay shown, so that none vanishes from under the caret.
    if (this.#hiddenLines().length === 0) this.#revealed = true;
    if (this.#revealButton) queueMicrotask(() => this.#drawHiddenLines());
    this.#owner.onChange(source);
  }

  #keyOnListing(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    const text = event.key === 'Enter' ? '\n' : event.key;
    if (!this.#opening) {
      if (event.key !== 'Enter') return;
      void this.edit();
    } else if (event.key === 'Backspace') this.#typedAhead.pop();
    else if ([...text].length === 1) this.#typedAhead.push(text);
    else return;
    event.preventDefault();
  }

  #hiddenLines(): number[] {
    return followHiddenLines(this.original, this.#originalHiddenLines, this.#source);
  }

  #revealAny(lines: number[]): void {
    if (!this.#revealed && this.#hiddenLines().some((line) => lines.includes(line))) this.toggleHiddenLines();
  }

  #draw(): void {
    if (this.#editor) this.#editor.setMarkers(this.#markers);
    else fill(part(this.#listing, 'code'), codeLines(this.#source, this.#hiddenLines(), this.#markers));
    this.#drawHiddenLines();
    this.highlightLine(this.#currentLine);
  }

  #drawHiddenLines(): void {
    this.#revealButton?.setAttribute('aria-pressed', String(this.#revealed));
    this.#listing.classList.toggle('revealed', this.#revealed);
    this.#editor?.setHiddenLines(this.#revealed ? [] : this.#hiddenLines());
  }
}
