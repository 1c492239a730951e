// Opens and closes an example's Memory view, which loads on first use.
import type { RemoteRunOptions } from '../../worker/protocol.ts';
import { tracer } from '../../worker/workers.ts';
import { lazy } from '../dom/lazy.ts';
import { h, part, toDom } from '../dom/markup.ts';
import type { Notices } from '../dom/notices.ts';

const loadView = lazy(() => import('../memory/view.ts'));
const TOPIC = 'The Memory view';

interface Owner {
  notices: Notices;
  subject(): { source: string; options: RemoteRunOptions };
  highlightLine(line: number | null): void;
}

export class MemoryPanel {
  readonly #panel: HTMLElement;
  readonly #button: HTMLElement;
  readonly #owner: Owner;
  /** Aborted when the view that it belongs to goes. */
  #session?: AbortController;
  #traced?: string;

  constructor(example: HTMLElement, owner: Owner) {
    this.#panel = part(example, '.example-memory');
    this.#button = part(example, '[data-action=memory]');
    this.#owner = owner;
  }

  /** Opens the view, or closes it; a view of an earlier program is drawn afresh instead. */
  toggle(): void {
    if (this.#session && !this.#isStale()) this.close();
    else void this.#open().then(() => this.#bringIntoSight());
  }

  /** Draws an open view again if the program has changed. */
  refresh(): void {
    if (this.#session && this.#isStale()) void this.#open();
  }

  /** Says so if an open view no longer belongs to the code. */
  markIfStale(): void {
    const stale = this.#session !== undefined && this.#isStale();
    this.#panel.toggleAttribute('data-stale', stale);
    if (stale) this.#owner.highlightLine(null);
  }

  /** Unless the reader has scrolled away while the trace ran. */
  #bringIntoSight(): void {
    const { top } = this.#button.getBoundingClientRect();
    if (top > 0 && top < innerHeight) this.#panel.scrollIntoView({ block: 'nearest' });
  }

  #isStale(): boolean {
    return this.#traced !== JSON.stringify(this.#owner.subject());
  }

  close(): void {
    this.#session?.abort();
    this.#session = undefined;
    this.#panel.replaceChildren();
    this.#panel.hidden = true;
    this.#button.ariaExpanded = 'false';
    this.#owner.highlightLine(null);
  }

  async #open(): Promise<void> {
    const height = this.#panel.offsetHeight;
    this.close();
    const { signal } = (this.#session = new AbortController());
    const subject = this.#owner.subject();
    const container = toDom(h('div'));
    const waiting = toDom(
      h('p', { class: 'memory-waiting', role: 'status', style: `min-height:${height}px` }, 'Tracing the program…'),
    );
    this.#traced = JSON.stringify(subject);
    this.#panel.append(container, waiting);
    this.#panel.hidden = false;
    this.#button.ariaExpanded = 'true';
    this.#owner.notices.dismiss(TOPIC);
    this.markIfStale();

    // The trace and the download go side by side. Whichever is awaited first reports a failure.
    const trace = tracer.request({ call: 'trace', ...subject }, { signal });
    trace.catch(() => undefined);
    try {
      const { mountMemoryView } = await loadView();
      if (signal.aborted) return;
      const view = await mountMemoryView({
        container,
        source: subject.source,
        trace: () => trace,
        highlightLine: (line) => signal.aborted || this.#isStale() || this.#owner.highlightLine(line),
      });
      if (signal.aborted) view.dispose();
      else signal.addEventListener('abort', () => view.dispose());
      waiting.remove();
    } catch (error) {
      if (signal.aborted) return;
      console.error(error);
      this.close();
      this.#owner.notices.showLoadFailure(TOPIC, () => void this.#open());
    }
  }
}
