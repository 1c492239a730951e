// A page's handle on one worker: queues requests, stops them, and replaces a worker that was stopped or died.
import type { Answers, Chunk, Reply, Request } from './protocol.ts';

const FAILURES = {
  'not-loaded': 'The Rust engine could not be loaded. Check your connection.',
  crashed: 'The Rust engine stopped unexpectedly. A fresh one takes its place.',
  unresponsive: 'The Rust engine stopped answering. A fresh one takes its place.',
  stopped: 'Stopped.',
};

export class WorkerFailure extends Error {
  readonly reason: keyof typeof FAILURES;

  constructor(reason: keyof typeof FAILURES) {
    super(FAILURES[reason]);
    this.reason = reason;
  }
}

export interface RequestOptions {
  signal?: AbortSignal;
  onOutput?: (chunks: Chunk[]) => void;
}

interface Job extends RequestOptions {
  request: Request;
  resolve(answer: never): void;
  reject(failure: WorkerFailure): void;
}

export type WorkerLike = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

/** The engine keeps its own time limit. This much later, the worker is taken to be stuck. */
const GRACE_MS = 30_000;
/** A JavaScript engine lets the garbage of hundreds of runs pile up before it collects. A fresh worker has none. */
const ANSWERS_PER_WORKER = 300;

export class EngineClient {
  readonly #spawn: () => WorkerLike;
  #worker?: WorkerLike;
  #loaded = false;
  #answers = 0;
  #active?: Job;
  #waiting: Job[] = [];
  #watchdog?: ReturnType<typeof setTimeout>;

  constructor(spawn: () => WorkerLike) {
    this.#spawn = spawn;
  }

  /** Starts the worker ahead of need, and lets it get the library ready. */
  prepare(): void {
    if (!this.#worker) this.#start();
  }

  request<R extends Request>(request: R, options: RequestOptions = {}): Promise<Answers[R['call']]> {
    return new Promise((resolve, reject) => {
      if (options.signal?.aborted) return reject(new WorkerFailure('stopped'));
      const job: Job = { ...options, request, resolve, reject };
      options.signal?.addEventListener('abort', () => this.#cancel(job), { once: true });
      this.#waiting.push(job);
      this.#next();
    });
  }

  #start(): WorkerLike {
    const worker = this.#spawn();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.#fail(this.#loaded ? 'crashed' : 'not-loaded');
    };
    this.#loaded = false;
    this.#answers = 0;
    return (this.#worker = worker);
  }

  #next(): void {
    if (this.#active) return;
    this.#active = this.#waiting.shift();
    if (!this.#active) return;
    (this.#worker ?? this.#start()).postMessage(this.#active.request);
    this.#watch();
  }

  /** A slow download is not a stuck worker, so the clock starts once it has loaded. */
  #watch(): void {
    if (!this.#loaded || !this.#active) return;
    const allowed = (this.#active.request.options.limits?.timeMs ?? 0) + GRACE_MS;
    this.#watchdog = setTimeout(() => this.#fail('unresponsive'), allowed);
  }

  #receive(reply: Reply): void {
    if (reply.kind === 'loaded') {
      this.#loaded = true;
      // A request that is already waiting would only be held up by it.
      if (!this.#active) this.#worker?.postMessage('warm-up');
      this.#watch();
    } else if (reply.kind === 'output') {
      this.#active?.onOutput?.(reply.chunks);
    } else {
      this.#finish()?.resolve(reply.answer as never);
      if (++this.#answers >= ANSWERS_PER_WORKER) {
        this.#dismiss();
        this.prepare();
      }
      this.#next();
    }
  }

  #finish(): Job | undefined {
    clearTimeout(this.#watchdog);
    const job = this.#active;
    this.#active = undefined;
    return job;
  }

  #cancel(job: Job): void {
    if (job === this.#active) return this.#fail('stopped');
    this.#waiting = this.#waiting.filter((other) => other !== job);
    job.reject(new WorkerFailure('stopped'));
  }

  #dismiss(): void {
    if (!this.#worker) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }

  #fail(reason: WorkerFailure['reason']): void {
    this.#dismiss();
    const job = this.#finish();
    job?.reject(new WorkerFailure(reason));
    this.#next();
    // A worker that failed with no job, or never loaded, would only fail again.
    if (job && reason !== 'not-loaded') this.prepare();
  }
}
