// Turns a report into the diagnostic that the reader sees.
import type { Diagnostic, Label } from '../../contract.ts';
import { drawExcerpt } from './excerpt.ts';
import { rangeOf } from './position.ts';
import type { Reported } from './report.ts';
import { encloses, outermostCall, readerSpan, type SourceFile, type Span } from './span.ts';

function placeIn(file: SourceFile, span: Span): Span | null {
  const place = readerSpan(span);
  return place?.file === file ? place : null;
}

function collectLabels(reported: Reported, file: SourceFile, primary: Span): Label[] {
  const labels: Label[] = [{ ...rangeOf(primary), message: reported.label ?? '', primary: true }];
  const add = (span: Span | null, message: string, isPrimary = false) => {
    if (!span) return;
    const label = { ...rangeOf(span), message, primary: isPrimary };
    const isRepeat = labels.some(
      (each) => each.message === message && each.line === label.line && each.column === label.column,
    );
    if (!isRepeat) labels.push(label);
  };
  for (const each of reported.secondary ?? []) add(placeIn(file, each.span), each.message, each.primary);
  if (primary.expansion) {
    const call = placeIn(file, outermostCall(primary));
    const isInsideCall = call && encloses(call, primary);
    const what = primary.expansion.kind === 'derive' ? 'derive macro expansion' : 'macro invocation';
    if (!isInsideCall) add(call, `in this ${what}`);
  }
  return labels;
}

export function toDiagnostic(reported: Reported, file: SourceFile): Diagnostic {
  const { severity, code, message, notes = [], help = [] } = reported;
  const primary = placeIn(file, reported.span);
  const range = rangeOf(primary ?? { file, lo: 0, hi: 0, expansion: null });
  const labels = primary ? collectLabels(reported, file, primary) : [];
  const gutter = ' '.repeat(String(Math.max(1, ...labels.map((label) => label.endLine))).length);
  const footnote = (kind: string) => (text: string) =>
    `${gutter} = ${kind}: ${text.replaceAll('\n', `\n${gutter}${' '.repeat(kind.length + 5)}`)}`;
  const footnotes = [...notes.map(footnote('note')), ...help.map(footnote('help'))];

  const lines = [`${severity}${code && /^E\d{4}$/.test(code) ? `[${code}]` : ''}: ${message}`];
  if (primary) {
    const [first] = labels.filter((label) => label.primary).sort((a, b) => a.line - b.line || a.column - b.column);
    lines.push(`${gutter}--> ${file.name}:${first.line}:${first.column}`, `${gutter} |`);
    lines.push(...drawExcerpt(file, labels, gutter.length));
  }
  if (footnotes.length > 0) lines.push(`${gutter} |`, ...footnotes);
  return { severity, ...(code && { code }), message, ...range, labels, notes, help, rendered: lines.join('\n') };
}
