// Runs an example in the worker, and shows its output as it comes.
import type { RunResult } from '../../contract.ts';
import { WorkerFailure } from '../../worker/client.ts';
import { appendChunk, type Chunk, type RemoteRunOptions } from '../../worker/protocol.ts';
import { runner } from '../../worker/workers.ts';
import { BASE } from '../dom/base.ts';
import { fill, part, type Child } from '../dom/markup.ts';
import { sameProgram, type Program } from './program.ts';
import { actionButton, outputMarkup, resultMarkup, verdict } from './result-markup.ts';

type State = 'built' | 'running' | 'live' | 'stale';

const REDRAW_MS = 60;

/** A page runs one program at a time, and the newest wins. */
let currentRun: AbortController | undefined;

const duration = (ms: number) => (ms < 1000 ? `${Math.ceil(ms)} ms` : `${(ms / 1000).toFixed(1)} s`);

export class ResultPanel {
  readonly #panel: HTMLElement;
  readonly #output: HTMLElement;
  readonly #status: HTMLElement;
  readonly #stopButton: HTMLElement;
  readonly #runButton: HTMLElement;
  readonly #built: { program: Program; nodes: Node[]; status: string };
  /** The reader's last run, while its output is shown. */
  #live?: { program: Program; status: string; draw(unfolded: boolean): Child };
  #program: Program;
  #run?: AbortController;

  constructor(example: HTMLElement, original: Program) {
    this.#panel = part(example, '.example-result');
    this.#output = part(example, 'output');
    this.#status = part(example, '.status-text');
    this.#stopButton = part(example, '[data-action=stop]');
    this.#runButton = part(example, '[data-action=run]');
    this.#program = original;
    this.#built = { program: original, nodes: [...this.#output.childNodes], status: this.#status.textContent };
  }

  /** Says whether the output still belongs to the code above it. */
  setProgram(program: Program): void {
    this.#program = program;
    if (this.#run) return;
    const shown = this.#live ?? this.#built;
    if (sameProgram(shown.program, program)) {
      if (!this.#output.hasChildNodes()) this.#output.append(...this.#built.nodes);
      this.#setState(this.#live ? 'live' : 'built', shown.status);
    } else if (!this.#output.hasChildNodes()) this.#setState('stale', 'Press Run to see what this program does.');
    else
      this.#setState('stale', `Output of the ${this.#live ? 'last run' : 'original'}. The program has changed since.`);
  }

  /** Drops any run, and shows the build's output again, or none if that was of another program. */
  clear(): void {
    this.stop();
    this.#run = this.#live = undefined;
    this.#output.removeAttribute('tabindex');
    this.#output.replaceChildren();
    this.setProgram(this.#program);
  }

  stop(): void {
    this.#run?.abort();
  }

  unfold(): void {
    fill(this.#output, this.#live?.draw(true));
    this.#output.focus({ preventScroll: true });
  }

  /** Resolves to the result, unless the run was stopped or the worker failed. */
  async run(options: RemoteRunOptions): Promise<RunResult | undefined> {
    const program = this.#program;
    currentRun?.abort();
    const run = (this.#run = currentRun = new AbortController());
    const chunks: Chunk[] = [];
    let redraw: ReturnType<typeof setTimeout> | undefined;
    const onOutput = (more: Chunk[]) => {
      for (const chunk of more) appendChunk(chunks, chunk);
      redraw ??= setTimeout(() => {
        redraw = undefined;
        this.#draw(outputMarkup(chunks));
      }, REDRAW_MS);
    };

    this.#begin(options);
    const start = performance.now();
    let result: RunResult | undefined;
    let draw: (unfolded: boolean) => Child;
    try {
      const answer = await runner.request(
        { call: 'run', source: program.source, options },
        { signal: run.signal, onOutput },
      );
      draw = (unfolded) => resultMarkup(answer, chunks, { program, base: BASE, unfolded });
      result = answer;
    } catch (failure) {
      if (!(failure instanceof WorkerFailure)) throw failure;
      const retry = failure.reason !== 'stopped' && actionButton('retry', 'Retry');
      draw = (unfolded) => [outputMarkup(chunks, unfolded), verdict('neutral', failure.message, retry)];
    }
    clearTimeout(redraw);
    if (this.#run !== run) return undefined;

    const status = result
      ? `Ran live in your browser, in ${duration(performance.now() - start)}`
      : 'Live run, not finished';
    this.#run = undefined;
    this.#live = { program, status, draw };
    this.#draw(draw(false));
    this.setProgram(this.#program);
    return result;
  }

  #begin({ limits }: RemoteRunOptions): void {
    // Holding the height keeps the page still during a quick run.
    this.#output.style.minHeight = `${this.#output.offsetHeight}px`;
    this.#setState('running', limits?.timeMs ? `Running, for up to ${limits.timeMs / 1000} s…` : 'Running…');
    if (this.#output.contains(document.activeElement)) this.#stopButton.focus({ preventScroll: true });
    this.#output.tabIndex = 0;
    this.#output.replaceChildren();
  }

  #draw(content: Child): void {
    const output = this.#output;
    const following = output.scrollHeight - output.scrollTop - output.clientHeight < 30;
    fill(output, content);
    // A list of compile errors is read from the top; anything else ends with what matters.
    if (following && output.querySelector('.printed')) output.scrollTop = output.scrollHeight;
  }

  #setState(state: State, status: string): void {
    const running = state === 'running';
    if (!running) {
      this.#output.style.minHeight = '';
      if (document.activeElement === this.#stopButton) this.#runButton.focus({ preventScroll: true });
    }
    this.#panel.dataset.state = state;
    this.#status.textContent = status;
    this.#stopButton.hidden = !running;
    // A screen reader waits, and reads the result once.
    this.#output.ariaBusy = String(running);
  }
}
