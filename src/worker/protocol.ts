// The messages between a page and the engine's worker.
import type { CheckOptions, Position, RunOptions, Stream } from '../contract.ts';
import type { check, complete, hover, run, trace } from '../index.ts';

/** A function cannot cross to a worker, so output comes back in messages. */
export type RemoteRunOptions = Omit<RunOptions, 'onOutput'>;

export type Request =
  | { call: 'run'; source: string; options: RemoteRunOptions }
  | { call: 'trace'; source: string; options: RemoteRunOptions }
  | { call: 'check'; source: string; options: CheckOptions }
  | { call: 'hover'; source: string; position: Position; options: CheckOptions }
  | { call: 'complete'; source: string; position: Position; options: CheckOptions };

export type TraceResult = ReturnType<typeof trace>;

export interface Answers {
  run: ReturnType<typeof run>;
  trace: TraceResult;
  check: ReturnType<typeof check>;
  hover: ReturnType<typeof hover>;
  complete: ReturnType<typeof complete>;
}

export interface Chunk {
  stream: Stream;
  text: string;
}

/** A worker answers one request at a time, so replies need no ids. */
export type Reply =
  { kind: 'loaded' } | { kind: 'output'; chunks: Chunk[] } | { kind: 'answer'; answer: Answers[keyof Answers] };

/** Adds output to a list, joining it to the last chunk when the stream is the same. */
export function appendChunk(chunks: Chunk[], { stream, text }: Chunk): void {
  const last = chunks.at(-1);
  if (last?.stream === stream) last.text += text;
  else chunks.push({ stream, text });
}
