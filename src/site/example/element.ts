// <rust-example>: holds the reader's program, and ties its code, result, Memory view and saved edit together.
import { DEFAULT_EDITION, isEdition } from '../../common/editions.ts';
import type { CheckOptions } from '../../contract.ts';
import type { RemoteRunOptions } from '../../worker/protocol.ts';
import { analyser } from '../../worker/workers.ts';
import { part } from '../dom/markup.ts';
import { Notices } from '../dom/notices.ts';
import type { EditKey } from '../saving/edit-store.ts';
import { edits, THIS_PAGE } from '../saving/edits.ts';
import { copyProgram, shareProgram } from '../share/share.ts';
import { CodeArea } from './code-area.ts';
import { LiveCheck } from './live-check.ts';
import { markersOf } from './markers.ts';
import { MemoryPanel } from './memory-panel.ts';
import { hasUnsafeCode, sameProgram, type Program } from './program.ts';
import { ResultPanel } from './result-panel.ts';

/** What "Allow more time" grants, the first time and from then on. */
const LONGER_TIMES_MS = [60_000, 600_000];

export class RustExample extends HTMLElement {
  readonly section = this.dataset.section ?? '';
  readonly notices = new Notices(part(this, '.example-notices'), part(this, '[data-action=run]'));
  readonly #editionSelect = part<HTMLSelectElement>(this, 'select');
  readonly #aliasingSwitch = part<HTMLInputElement>(this, '.aliasing input');
  readonly #stdinArea = this.querySelector<HTMLTextAreaElement>('.example-stdin textarea');
  readonly #liveCheck = new LiveCheck((markers) => this.code.setMarkers(markers));
  readonly code: CodeArea = new CodeArea(this, {
    notices: this.notices,
    checkOptions: () => this.#checkOptions(),
    onChange: (source) => this.#change({ source }),
    onEditorOpen: () => this.#editorOpened(),
  });
  readonly #memory = new MemoryPanel(this, {
    notices: this.notices,
    subject: () => ({ source: this.program.source, options: this.#runOptions() }),
    highlightLine: (line) => this.code.highlightLine(line),
  });

  /** The program that the page was built with. */
  readonly built: Program = {
    source: this.code.original,
    edition: isEdition(this.dataset.edition) ? this.dataset.edition : DEFAULT_EDITION,
    stdin: '',
  };
  /** What Reset goes back to: the built program, or a shared one. */
  original = this.built;
  program = this.built;
  readonly #result = new ResultPanel(this, this.built);
  #key: EditKey = { page: THIS_PAGE, id: this.id };
  #lastRun?: Program;
  #extensions = 0;
  #saving = false;

  constructor() {
    super();
    this.addEventListener('click', ({ target }) => {
      const button = target instanceof Element ? target.closest<HTMLElement>('[data-action]') : null;
      if (button && !button.closest('.example-memory')) this.#act(button.dataset);
    });
    this.addEventListener('keydown', (event) => this.#runOnShortcut(event), { capture: true });
    this.#editionSelect.addEventListener('change', () => {
      const edition = this.#editionSelect.value;
      if (isEdition(edition)) this.#change({ edition });
      void this.run();
    });
    this.#aliasingSwitch.addEventListener('change', () => void this.run());
    this.#stdinArea?.addEventListener('input', () => this.#change({ stdin: this.#stdinArea?.value ?? '' }));
    edits.subscribe(() => this.#saving || this.#showSaved());
    this.#showSaved();
  }

  async run(timeMs?: number): Promise<void> {
    const program = this.program;
    if (!timeMs) this.#extensions = 0;
    this.#memory.refresh();
    const result = await this.#result.run({ ...this.#runOptions(), limits: timeMs ? { timeMs } : {} });
    if (!result || program !== this.program) return;
    this.#lastRun = program;
    this.#liveCheck.cancel();
    this.code.setMarkers(markersOf(result));
  }

  /** Swaps the whole program, and offers the old one back. */
  replace({ source, edition, stdin }: Program, message: string, onUndo?: () => void): void {
    const before = this.program;
    const swap = (program: Program) => {
      this.#change(program);
      this.#startAfresh();
    };
    swap({ source, edition, stdin });
    if (sameProgram(before, this.program)) return;
    const undo = () => {
      swap(before);
      onUndo?.();
    };
    this.notices.show('replaced', { text: message, actions: { Undo: undo } });
  }

  /** Turns to another program, whose edits are saved apart under `id`. */
  switchTo(id: string, original: Program): void {
    this.#key = { page: THIS_PAGE, id };
    this.original = original;
    // An open view would trace the new program, and opening a link must not run it.
    this.#memory.close();
    this.#showSaved();
    this.#show(this.program);
    this.#startAfresh();
  }

  #act({ action, line, column }: DOMStringMap): void {
    switch (action) {
      case 'run':
      case 'retry':
        return void this.run();
      case 'more-time':
        return void this.run(LONGER_TIMES_MS[Math.min(this.#extensions++, LONGER_TIMES_MS.length - 1)]);
      case 'stop':
        return this.#result.stop();
      case 'unfold':
        return this.#result.unfold();
      case 'edit':
        return void this.code.edit();
      case 'go-to':
        return void this.code.goTo({ line: Number(line), column: Number(column) });
      case 'reveal':
        return this.code.toggleHiddenLines();
      case 'memory':
        return this.#memory.toggle();
      case 'reset':
        this.#aliasingSwitch.checked = true;
        return this.replace(this.original, 'Back to the original.');
      case 'copy':
        return void copyProgram(this.program, this.notices);
      case 'share':
        return void shareProgram(this.program, this.notices);
    }
  }

  #runOnShortcut(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    void this.run();
  }

  #checkOptions(): CheckOptions {
    // Examples allow unused code, as doctests do. The playground takes whole programs as rustc would.
    return { edition: this.program.edition, allowUnused: 'playground' in this.dataset ? undefined : true };
  }

  #runOptions(): RemoteRunOptions {
    return { ...this.#checkOptions(), stdin: this.program.stdin, aliasing: this.#aliasingSwitch.checked };
  }

  #editorOpened(): void {
    analyser.prepare();
    if (this.#lastRun !== this.program) this.#liveCheck.schedule(this.program.source, this.#checkOptions());
  }

  /** The reader changed the program here. */
  #change(changes: Partial<Program>): void {
    this.#show({ ...this.program, ...changes });
    this.#saving = true;
    let saved = true;
    if (sameProgram(this.program, this.original)) edits.remove(this.#key);
    else saved = edits.write(this.#key, { ...this.program, original: this.original.source, section: this.section });
    this.#saving = false;

    if (saved) this.notices.dismiss('storage');
    else if (!('unsaved' in this.dataset)) {
      const text =
        "Your edits cannot be saved, because this browser's storage is full or turned off. They last until you leave the page; Copy or Share keeps them.";
      this.notices.show('storage', { text, tone: 'warning' });
    }
    this.toggleAttribute('data-unsaved', !saved);
  }

  /** Takes up what the store holds: on load, after a reset of all, or when another tab changes it. */
  #showSaved(): void {
    const { source, edition, stdin } = edits.read(this.#key) ?? this.original;
    if (sameProgram({ source, edition, stdin }, this.program)) return;
    this.#show({ source, edition, stdin });
    this.#result.clear();
  }

  #startAfresh(): void {
    this.#result.clear();
    this.#memory.refresh();
  }

  #show(program: Program): void {
    this.program = program;
    const edited = !sameProgram(program, this.original);
    this.toggleAttribute('data-edited', edited);
    part(this, '.edited-badge').hidden = !edited;
    part(this, '.aliasing').hidden = !hasUnsafeCode(program.source);
    this.#editionSelect.value = program.edition;
    if (this.#stdinArea && this.#stdinArea.value !== program.stdin) this.#stdinArea.value = program.stdin;
    // Undoing now would throw away what came after.
    this.notices.dismiss('replaced');
    this.code.setSource(program.source);
    this.#result.setProgram(program);
    this.#memory.markIfStale();
    if (this.code.isEditing) this.#liveCheck.schedule(program.source, this.#checkOptions());
  }
}
