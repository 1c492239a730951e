// Follows an example's hidden lines into an edited copy of it.

function runsOf(lines: number[]): number[][] {
  const runs: number[][] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (last?.at(-1) === line - 1) last.push(line);
    else runs.push([line]);
  }
  return runs;
}

/**
 * Where the hidden lines stand in `edited`. A run of them at either end must still be there, and one in the middle
 * must stand exactly once. If any is lost, none is hidden: better to show a line than to hide the reader's own.
 */
export function followHiddenLines(original: string, hiddenLines: number[], edited: string): number[] {
  if (edited === original) return hiddenLines;
  const before = original.split('\n');
  const after = edited.split('\n');
  const followed: number[] = [];
  for (const run of runsOf(hiddenLines)) {
    let starts = [...after.keys()];
    if (run[0] === 1) starts = [0];
    else if (run.at(-1) === before.length) starts = [after.length - run.length];
    const found = starts.filter((start) => run.every((line, offset) => after[start + offset] === before[line - 1]));
    if (found.length !== 1 || found[0] < (followed.at(-1) ?? 0)) return [];
    followed.push(...run.map((_, offset) => found[0] + offset + 1));
  }
  return followed.length < after.length ? followed : [];
}

export const withoutLines = (source: string, lines: number[]): string =>
  source
    .split('\n')
    .filter((_, index) => !lines.includes(index + 1))
    .join('\n');

export interface Restored {
  source: string;
  hiddenLines: number[];
  /** The edit left no line at either end as it was. */
  isRewritten: boolean;
}

/** Puts the hidden lines of `source` back into `edited`, which is a changed copy of its other lines. */
export function restoreHiddenLines(source: string, hiddenLines: number[], edited: string): Restored {
  const all = source.split('\n');
  const before = all.filter((_, index) => !hiddenLines.includes(index + 1));
  const after = edited.split('\n');
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;

  const growth = after.length - before.length;
  const placeOf = (shownAbove: number): number => {
    if (shownAbove === before.length) return after.length;
    if (shownAbove <= head) return shownAbove;
    return shownAbove >= before.length - tail ? shownAbove + growth : Math.min(shownAbove, after.length - tail);
  };
  const restored = hiddenLines.map((line, hiddenAbove) => {
    const index = placeOf(line - 1 - hiddenAbove) + hiddenAbove;
    return { index, text: all[line - 1] };
  });
  for (const { index, text } of restored) after.splice(index, 0, text);
  const isRewritten = head + tail === 0 && before.length > 1;
  return { source: after.join('\n'), hiddenLines: restored.map(({ index }) => index + 1), isRewritten };
}
