// A log keeps only the endings that still matter, and a report wants the first that ended a tag. So unoptimized code
// also copies the latest few here.
import { Ending, type Borrowed } from './endings.ts';

const LENGTH = 2048;

const entries: { state: Borrowed; ending: Ending }[] = [];
let next = 0;

export function clearJournal(): void {
  entries.length = next = 0;
}

export function note(state: Borrowed, story: number, level: number, start: number, end: number, time: number): void {
  const entry = (entries[next] ??= { state, ending: new Ending() });
  next = (next + 1) % LENGTH;
  entry.state = state;
  const { ending } = entry;
  ending.story = story;
  ending.level = level;
  ending.start = start;
  ending.end = end;
  ending.time = time;
}

/** The earliest ending after `time` that passes `test`, as `known` does. */
export function firstEnding(state: Borrowed, time: number, known: Ending, test: (ending: Ending) => boolean): Ending {
  let first = known;
  for (const { state: other, ending } of entries)
    if (other === state && ending.time > time && ending.time <= first.time && test(ending)) first = ending;
  return first;
}
