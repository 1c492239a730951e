// Sends output at once while there is little, and in batches when a program floods it.
import type { Stream } from '../contract.ts';
import { appendChunk, type Chunk } from './protocol.ts';

// No timer fires while a program runs, so held output waits for the next write. Hence a generous allowance.
const FREE_MESSAGES = 5000;
const MS_PER_EXTRA_MESSAGE = 4;

export class OutputBatcher {
  readonly #send: (chunks: Chunk[]) => void;
  readonly #now: () => number;
  readonly #start: number;
  #held: Chunk[] = [];
  #sent = 0;

  constructor(send: (chunks: Chunk[]) => void, now = () => performance.now()) {
    this.#send = send;
    this.#now = now;
    this.#start = now();
  }

  write(stream: Stream, text: string): void {
    appendChunk(this.#held, { stream, text });
    if (this.#sent < FREE_MESSAGES + (this.#now() - this.#start) / MS_PER_EXTRA_MESSAGE) this.flush();
  }

  flush(): void {
    if (this.#held.length === 0) return;
    this.#send(this.#held);
    this.#held = [];
    this.#sent++;
  }
}
