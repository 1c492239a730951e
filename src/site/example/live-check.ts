// Checks a program as the reader types, one check at a time and only the latest.
import type { CheckOptions } from '../../contract.ts';
import { analyser } from '../../worker/workers.ts';
import { markersOf, type Marker } from './markers.ts';

const PAUSE_MS = 300;

export class LiveCheck {
  readonly #show: (markers: Marker[]) => void;
  #timer?: ReturnType<typeof setTimeout>;
  #lastCheck: Promise<void> = Promise.resolve();
  #wanted?: object;

  constructor(show: (markers: Marker[]) => void) {
    this.#show = show;
  }

  schedule(source: string, options: CheckOptions): void {
    this.cancel();
    const request = { call: 'check', source, options } as const;
    this.#wanted = request;
    const check = async () => {
      if (this.#wanted !== request) return;
      // If the engine is out of reach, Run says so; here there is nothing to mark.
      const result = await analyser.request(request).catch(() => undefined);
      if (this.#wanted === request) this.#show(result ? markersOf(result) : []);
    };
    this.#timer = setTimeout(() => (this.#lastCheck = this.#lastCheck.then(check)), PAUSE_MS);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#wanted = undefined;
  }
}
