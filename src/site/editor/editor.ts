// What an example needs of an editor, be it Monaco or a plain text area.
import type { CheckOptions, Position } from '../../contract.ts';
import type { Marker } from '../example/markers.ts';

export interface EditorHost {
  /** Empty, in the place of the static code. */
  container: HTMLElement;
  source: string;
  /** The container has a height of its own, and the editor scrolls inside it. */
  fixedHeight: boolean;
  checkOptions(): CheckOptions;
  onChange(source: string): void;
  /** Hidden lines remain in a program that the reader has otherwise replaced, and so must be shown. */
  onRewrite(): void;
  /** The reader asked to leave by keyboard. */
  onLeave(): void;
}

export interface Editor {
  /** Changes the text without calling `onChange`. */
  setSource(source: string): void;
  setHiddenLines(lines: number[]): void;
  setMarkers(markers: Marker[]): void;
  highlightLine(line: number | null): void;
  focus(position?: Position): void;
  /** Inserts at the caret, as if typed. */
  type(text: string): void;
}

/** The engine counts columns in code points, and editors count UTF-16 units. Both start at 1. */
export const toUnitColumn = (line: string, column: number): number =>
  [...line].slice(0, column - 1).join('').length + 1;
export const toCharacterColumn = (line: string, column: number): number => [...line.slice(0, column - 1)].length + 1;
