// The standard streams, and the limit on output.
import { LimitPassed } from '../../compiler/diagnostics/report.ts';
import type { Stream } from '../../contract.ts';
import { whenForgotten } from './cache.ts';

export interface StreamOptions {
  stdin: string;
  outputBytes: number;
  write(stream: Stream, text: string): void;
}

const encoder = new TextEncoder();
const wholeDecoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function decodeText(bytes: Uint8Array): string {
  return wholeDecoder.decode(bytes);
}

export function encodeText(text: string): Uint8Array {
  return encoder.encode(text);
}

/** How many bytes at the end are the start of a character that is not yet whole. */
function unfinishedBytes(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return back < Math.clz32(~byte << 24) ? back : 0;
  }
  return 0;
}

/** Output is held back until `release`, since until then the run may start again. */
export class Streams {
  private readonly options: StreamOptions;
  private held: [Stream, string][] | null = [];
  private readonly unfinished = new Map<Stream, Uint8Array>();
  private room: number;
  private input: Uint8Array | null = null;

  constructor(options: StreamOptions) {
    this.options = options;
    this.room = options.outputBytes;
  }

  get isHeld(): boolean {
    return this.held !== null;
  }

  write(stream: Stream, bytes: Uint8Array): void {
    const fits = bytes.length <= this.room;
    let all = fits ? bytes : bytes.subarray(0, this.room);
    this.room -= all.length;
    const before = this.unfinished.get(stream);
    if (before) {
      const joined = new Uint8Array(before.length + all.length);
      joined.set(before);
      joined.set(all, before.length);
      all = joined;
      this.unfinished.delete(stream);
    }
    const rest = unfinishedBytes(all);
    if (rest > 0) this.unfinished.set(stream, all.slice(-rest));
    this.deliver(stream, decodeText(rest > 0 ? all.subarray(0, -rest) : all));
    if (!fits) throw new LimitPassed('outputBytes');
  }

  /** Writes what the process itself would say, whatever the limit. */
  deliver(stream: Stream, text: string): void {
    if (text === '') return;
    if (this.held) this.held.push([stream, text]);
    else this.options.write(stream, text);
  }

  read(buffer: Uint8Array): number {
    this.input ??= encodeText(this.options.stdin);
    const part = this.input.subarray(0, buffer.length);
    buffer.set(part);
    this.input = this.input.subarray(part.length);
    return part.length;
  }

  release(): void {
    const held = this.held ?? [];
    this.held = null;
    for (const [stream, text] of held) this.options.write(stream, text);
  }
}

let open: Streams | null = null;
whenForgotten({ program: () => (open = null) });

/** Returns the streams that were in use. */
export function useStreams(streams: Streams | null): Streams | null {
  const previous = open;
  open = streams;
  return previous;
}

export function streams(): Streams {
  if (!open) throw new Error('nothing is running');
  return open;
}
