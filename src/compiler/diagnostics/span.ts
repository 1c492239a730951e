// Places in source text, and the macro calls that they came through.
import type { Edition } from '../../contract.ts';

export interface SourceFile {
  name: string;
  text: string;
  isLibrary: boolean;
  edition: Edition;
}

/** One macro call. Its identity is the hygiene mark of the tokens that the macro itself wrote. */
export interface Expansion {
  kind: 'macro' | 'derive';
  macroName: string;
  callSite: Span;
  /** The `macro_rules!` item; null for built-in macros and derives. */
  definition: object | null;
  /** The mark that the tokens had in that item, which is not null where a macro wrote it. One call has a mark for each. */
  outer: Expansion | null;
}

/** UTF-16 offsets into `file.text`; `hi` is exclusive. */
export interface Span {
  file: SourceFile;
  lo: number;
  hi: number;
  /** Null for text as it was written, a macro's arguments included. */
  expansion: Expansion | null;
  /** On a token that one of the reader's macros was given: the `$name` that it took the place of. */
  placedAt?: Span;
}

export const NO_SPAN: Span = {
  file: { name: '<none>', text: '', isLibrary: true, edition: '2024' },
  lo: 0,
  hi: 0,
  expansion: null,
};

/** The innermost place in the reader's text that `span` stands for, if any. */
export function readerSpan(span: Span): Span | null {
  let current: Span | undefined = span;
  while (current?.file.isLibrary) current = current.expansion?.callSite;
  return current ?? null;
}

/** Whether the edition that governs `span` (the library's, inside its macros) is `edition` or later. */
export function editionAtLeast(span: Span, edition: Edition): boolean {
  return span.file.edition >= edition;
}

export function joinSpans(first: Span, last: Span): Span {
  return join(first, last) ?? join(first.placedAt ?? first, last.placedAt ?? last) ?? first;
}

function join(first: Span, last: Span): Span | null {
  const comparable = first.file === last.file && first.expansion === last.expansion && first.lo <= last.hi;
  return comparable ? { file: first.file, lo: first.lo, hi: last.hi, expansion: first.expansion } : null;
}

/** The part of `span` between two offsets from its start. */
export function subspan(span: Span, from: number, to: number): Span {
  return { file: span.file, lo: span.lo + from, hi: span.lo + to, expansion: span.expansion };
}

/** The empty place just after `span`. */
export function endOf(span: Span): Span {
  return { file: span.file, lo: span.hi, hi: span.hi, expansion: span.expansion };
}

/** The outermost macro call that `span` came through, or `span` itself. */
export function outermostCall(span: Span): Span {
  let current = span;
  while (current.expansion) current = current.expansion.callSite;
  return current;
}

export function lastCharacter(span: Span): Span {
  return { ...span, lo: Math.max(span.lo, span.hi - 1) };
}

export function snippet(span: Span): string {
  return span.file.text.slice(span.lo, span.hi);
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.lo <= inner.lo && inner.hi <= outer.hi;
}
