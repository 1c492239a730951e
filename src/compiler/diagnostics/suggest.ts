// Finds the name that a misspelling probably meant.

const LONGEST_NAME_COMPARED = 100;

/** Edit distance, with a swap of neighbours counted as one edit. */
function distance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
    }
    beforeLast = last;
    last = row;
  }
  return last[b.length];
}

const sortedWords = (name: string) => name.split('_').sort().join('_');

export function closestName(name: string, candidates: Iterable<string>): string | null {
  if (name.length > LONGEST_NAME_COMPARED) return null;
  const lowerCase = name.toLowerCase();
  const words = sortedWords(name);
  let best: string | null = null;
  let reordered: string | null = null;
  let bound = Math.floor(Math.max(name.length, 3) / 3);
  for (const candidate of candidates) {
    if (candidate === name || candidate === '' || Math.abs(candidate.length - name.length) > Math.max(bound, 0))
      continue;
    if (candidate.toLowerCase() === lowerCase) return candidate;
    const edits = distance(name, candidate);
    if (edits <= bound) {
      best = candidate;
      bound = edits - 1;
    } else if (sortedWords(candidate) === words) reordered ??= candidate;
  }
  return best ?? reordered;
}
