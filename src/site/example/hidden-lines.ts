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
