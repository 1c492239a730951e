// Converts between offsets and the lines and columns that a reader sees.
import type { Position, Range } from '../../contract.ts';
import type { SourceFile, Span } from './span.ts';

const BYTE_ORDER_MARK = 0xfeff;
const lineStartsByFile = new WeakMap<SourceFile, number[]>();

function lineStarts(file: SourceFile): number[] {
  let starts = lineStartsByFile.get(file);
  if (!starts) {
    const { text } = file;
    starts = [text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0];
    for (let at = text.indexOf('\n'); at >= 0 && at + 1 < text.length; at = text.indexOf('\n', at + 1))
      starts.push(at + 1);
    lineStartsByFile.set(file, starts);
  }
  return starts;
}

function lineAt(file: SourceFile, offset: number): number {
  const starts = lineStarts(file);
  let low = 0;
  let high = starts.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle;
  }
  return low + 1;
}

const unitsAt = (text: string, offset: number) => ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1);

/** As in rustc, the end of a file that ends with a newline lies on the line before it. */
export function positionOf(file: SourceFile, offset: number): Position {
  const line = lineAt(file, offset);
  let column = 1;
  for (let at = lineStarts(file)[line - 1]; at < offset; at += unitsAt(file.text, at)) column++;
  return { line, column };
}

export function lineOf(span: Span): number {
  return lineAt(span.file, span.lo);
}

export function rangeOf(span: Span): Range {
  const end = positionOf(span.file, span.hi);
  return { ...positionOf(span.file, span.lo), endLine: end.line, endColumn: end.column };
}

/** A position past the end of its line, or of the file, gives that end. */
export function offsetOf(file: SourceFile, position: Position): number {
  const { text } = file;
  let offset = lineStarts(file).at(Math.max(0, position.line - 1)) ?? text.length;
  for (let column = 1; column < position.column && offset < text.length && text[offset] !== '\n'; column++) {
    offset += unitsAt(text, offset);
  }
  return offset;
}

/** Without its line ending. */
export function lineText(file: SourceFile, line: number): string {
  const starts = lineStarts(file);
  return file.text.slice(starts.at(line - 1) ?? file.text.length, starts.at(line)).replace(/\r?\n$/, '');
}
