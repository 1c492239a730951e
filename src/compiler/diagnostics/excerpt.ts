// Draws source lines with their underlines and labels, in rustc's layout.
import type { Label } from '../../contract.ts';
import { lineText } from './position.ts';
import type { SourceFile } from './span.ts';
import { displayWidth, printable } from './width.ts';

/** An underline on one line, in screen columns from 0. */
interface Mark {
  from: number;
  to: number;
  message: string;
  primary: boolean;
}

const SURROGATE = /[\ud800-\udfff]/;
const WIDEST_LINE = 140;
const CONTEXT_BEFORE_MARK = 40;
const LINES_SHOWN_AT_START_OF_SPAN = 3;

const underline = (primary: boolean) => (primary ? '^' : '-');

function write(row: string[], at: number, text: string): void {
  while (row.length < at) row.push(' ');
  [...text].forEach((character, index) => (row[at + index] = character));
}

/** The rightmost label follows its underline, and the others hang below, from right to left. */
function drawMarks(marks: Mark[]): string[] {
  const rows: string[][] = [[]];
  const widestFirst = marks.toSorted(
    (a, b) => b.to - b.from - (a.to - a.from) || Number(a.primary) - Number(b.primary),
  );
  for (const mark of widestFirst) write(rows[0], mark.from, underline(mark.primary).repeat(mark.to - mark.from));
  const hanging = marks.filter((mark) => mark.message).sort((a, b) => b.from - a.from);
  const last = hanging.at(0);
  if (last && marks.every((mark) => mark === last || mark.to <= last.from)) {
    write(rows[0], last.to + 1, last.message);
    hanging.shift();
  }
  const bars = (from: number) => {
    const row: string[] = [];
    for (const mark of hanging.slice(from)) write(row, mark.from, '|');
    return row;
  };
  if (hanging.length > 0) rows.push(bars(0));
  hanging.forEach((mark, index) => {
    const row = bars(index + 1);
    write(row, mark.from, mark.message);
    rows.push(row);
  });
  return marks.length > 0 ? rows.map((row) => row.join('')) : [];
}

/** One source line, cut down to the part around `focus` if it is very long. */
class ShownLine {
  readonly text: string;
  private readonly characters: string[];
  private readonly skipped: number;

  constructor(source: string, focus: number) {
    // Splitting a line of a megabyte for each of its errors would take seconds.
    const all = SURROGATE.test(source) ? [...source] : source;
    this.skipped = all.length > WIDEST_LINE && focus > WIDEST_LINE / 2 ? focus - CONTEXT_BEFORE_MARK : 0;
    this.characters = [...all.slice(this.skipped, this.skipped + WIDEST_LINE)];
    if (this.skipped > 0) this.characters.splice(0, 3, '.', '.', '.');
    if (all.length > this.skipped + WIDEST_LINE) this.characters.push('.', '.', '.');
    this.text = printable(this.characters.join(''));
  }

  screenColumn(column: number): number {
    const index = Math.max(0, column - 1 - this.skipped);
    return displayWidth(this.characters.slice(0, index).join('')) + (index > this.characters.length ? 1 : 0);
  }
}

function linesToShow(labels: Label[]): number[] {
  const lines = new Set<number>();
  for (const { line, endLine } of labels) {
    for (let each = line; each <= Math.min(endLine, line + LINES_SHOWN_AT_START_OF_SPAN); each++) lines.add(each);
    lines.add(Math.max(line, endLine - 1)).add(endLine);
  }
  for (const line of [...lines]) if (lines.has(line + 2)) lines.add(line + 1);
  return [...lines].sort((a, b) => a - b);
}

export function drawExcerpt(file: SourceFile, labels: Label[], gutterWidth: number): string[] {
  // Each label that spans lines has a lane in the margin, the outermost on the left.
  const lanes = labels
    .filter((label) => label.endLine > label.line)
    .sort((a, b) => a.line - b.line || b.endLine - a.endLine);
  const margin = lanes.map(() => ' ');
  const output: string[] = [];
  const emit = (number: string, row: string) => output.push(`${number.padStart(gutterWidth)} | ${row}`.trimEnd());
  const inMargin = (row: string) => (lanes.length > 0 ? `${margin.join('')} ${row}` : row);
  const connector = (lane: number, column: number, primary: boolean) =>
    margin.slice(0, lane + 1).join('') + '_'.repeat(lanes.length - lane + column) + underline(primary);

  let previous: number | null = null;
  for (const line of linesToShow(labels)) {
    if (previous !== null && line > previous + 1)
      output.push(`${'...'.padEnd(gutterWidth + 3)}${margin.join('')}`.trimEnd());
    previous = line;
    const starting = labels.filter((label) => label.line === line);
    const shown = new ShownLine(lineText(file, line), starting.at(0)?.column ?? 0);
    const indent = shown.text.length - shown.text.trimStart().length;
    lanes.forEach((label, lane) => {
      if (label.line === line && shown.screenColumn(label.column) <= indent) margin[lane] = '/';
    });
    emit(String(line), inMargin(shown.text));
    lanes.forEach((_, lane) => (margin[lane] = margin[lane].replace('/', '|')));

    const marks = starting
      .filter((label) => label.endLine === line)
      .map(({ column, endColumn, message, primary }) => {
        const from = shown.screenColumn(column);
        return { from, to: Math.max(from + 1, shown.screenColumn(endColumn)), message, primary };
      });
    for (const row of drawMarks(marks)) emit('', inMargin(row));

    for (const [lane, label] of [...lanes.entries()].reverse()) {
      if (label.endLine !== line) continue;
      emit(
        '',
        `${connector(lane, Math.max(0, shown.screenColumn(label.endColumn) - 1), label.primary)} ${label.message}`,
      );
      margin[lane] = ' ';
    }
    lanes.forEach((label, lane) => {
      if (label.line !== line || margin[lane] === '|') return;
      emit('', connector(lane, shown.screenColumn(label.column), label.primary));
      margin[lane] = '|';
    });
  }
  return output;
}
