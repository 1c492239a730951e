// What an example gives its Memory view, and what it gets back.
import type { TraceResult } from '../../worker/protocol.ts';

export interface MemoryHost {
  /** Empty and visible, under the example's result. */
  container: HTMLElement;
  /** The program as it stands, hidden lines included. */
  source: string;
  /** Traces that program in a worker. Rejects when the view is closed first, or the worker fails. */
  trace(): Promise<TraceResult>;
  /** Marks a line in the code or the editor, or none. */
  highlightLine(line: number | null): void;
}

export interface MemoryView {
  dispose(): void;
}
