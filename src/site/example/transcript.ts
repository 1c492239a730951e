// Folds the middle out of a very long output, which would take a browser seconds to lay out.
import type { Chunk } from '../../worker/protocol.ts';

const KEPT_LINES = 600;
const KEPT_CHARACTERS = 30_000;

export interface Folded {
  head: Chunk[];
  tail: Chunk[];
  omittedCharacters: number;
}

function slice(chunks: Chunk[], start: number, end: number): Chunk[] {
  let offset = 0;
  return chunks.flatMap(({ stream, text }) => {
    const kept = text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += text.length;
    return kept ? [{ stream, text: kept }] : [];
  });
}

export function foldOutput(chunks: Chunk[]): Folded {
  const all = chunks.map(({ text }) => text).join('');
  const lines = (text: string) => text.split(/(?<=\n)/);
  const headEnd = lines(all.slice(0, KEPT_CHARACTERS)).slice(0, KEPT_LINES).join('').length;
  const tailStart = all.length - lines(all.slice(-KEPT_CHARACTERS)).slice(-KEPT_LINES).join('').length;
  if (tailStart <= headEnd) return { head: chunks, tail: [], omittedCharacters: 0 };
  return {
    head: slice(chunks, 0, headEnd),
    tail: slice(chunks, tailStart, all.length),
    omittedCharacters: tailStart - headEnd,
  };
}
