// An allocation's borrow state is a short log of the uses that may have ended tags. A tag is live unless the log has a
// later use of its bytes from a lower level.
import { Archive } from './archive.ts';
import type { Frontier } from './frontier.ts';
import type { Protector } from './protectors.ts';
import { ABOVE_ALL, holderIn, SITE_SHIFT, type Deed, type Holder, type Tag } from './tags.ts';

/** What few allocations need. */
export class Extras {
  archive: Archive | null = null;
  frontier: Frontier | null = null;
  /** The tags of pointers that were cast to integers. */
  exposedTags: Tag[] | null = null;
}

export interface Borrowed {
  /** No live tag has a higher level, and no live unique tag one higher than `topUnique`. */
  top: number;
  topUnique: number;
  /** The latest ending. */
  log: Ending | null;
  /** No tag at or below this level has ever been ended. */
  floor: number;
  /** The innermost claim of a running call. */
  protector: Protector | null;
  extras: Extras | null;
}

const DEEDS: Deed[] = ['read', 'write', 'free', 'borrow', 'move', 'pass'];

/** The low bits of an ending's story: whether it wrote, and its deed. */
export const deedCode = (deed: Deed, writes: boolean) => (DEEDS.indexOf(deed) << 1) | Number(writes);

/** A use of some bytes. A write ends every earlier tag above `level`, and a read only the unique ones. */
export class Ending {
  start = 0;
  end = 0;
  level = 0;
  time = 0;
  story = 0;
  /** As the allocation's, for these bytes alone. They are kept up only in the latest ending of a log that is not shared. */
  top = 0;
  topUnique = 0;
  older: Ending | null = null;

  get deed(): Deed {
    return DEEDS[(this.story >> 1) & 7];
  }

  /** The pointer that was used; for a borrow, the one that was made. */
  get holder(): Holder {
    return holderIn(this.story);
  }

  get site(): number {
    return this.story >> SITE_SHIFT;
  }

  /** Whether it ends an earlier tag of this level, at any of these bytes. */
  ends(level: number, start: number, end: number): boolean {
    return this.level < level && this.start < end && start < this.end && ((level & 1) === 0 || (this.story & 1) === 1);
  }

  /** Whether a later use ends all that this one did. */
  isReplacedBy(writes: boolean, level: number, start: number, end: number): boolean {
    return level <= this.level && start <= this.start && this.end <= end && (writes || (this.story & 1) === 0);
  }
}

const LONGEST_LOG = 8;

/** What has ended a tag of this time and level at any of these bytes. */
export function endingSince(state: Borrowed, time: number, level: number, start: number, end: number): Ending | null {
  for (let each = state.log; each !== null; each = each.older) {
    if (each.time <= time) return null;
    if (each.ends(level, start, end)) return each;
  }
  return state.extras?.archive?.endingSince(time, level, start, end) ?? null;
}

/** Takes out of the log what a new ending replaces or leaves no room for, and returns an object for the new one. */
function makeRoom(state: Borrowed, writes: boolean, level: number, start: number, end: number): Ending {
  let spare: Ending | null = null;
  let kept: Ending | null = null;
  let length = 0;
  for (let each = state.log; each !== null; each = each.older) {
    const isReplaced = each.isReplacedBy(writes, level, start, end);
    if (!isReplaced && ++length < LONGEST_LOG) {
      kept = each;
      continue;
    }
    if (kept === null) state.log = each.older;
    else kept.older = each.older;
    if (isReplaced) spare = each;
    else {
      ((state.extras ??= new Extras()).archive ??= new Archive()).add(each);
      break;
    }
  }
  const { extras } = state;
  if (writes && extras?.archive?.isReplacedBy(level, start, end)) extras.archive = null;
  return spare ?? new Ending();
}

/** Up to this time an allocation's log is never changed in place, so that a million with one history can share it. */
export const SHARED_UNTIL = 6;
const MEMO_SIZE = 1024;
/** Logs, each beside the one that it came from by its latest ending. */
const earlierLogs = new Array<Ending | null>(MEMO_SIZE).fill(null);
const laterLogs = new Array<Ending | null>(MEMO_SIZE).fill(null);

function newEnding(
  story: number,
  level: number,
  start: number,
  end: number,
  time: number,
  older: Ending | null,
): Ending {
  const ending = new Ending();
  ending.story = story;
  ending.level = level;
  ending.start = start;
  ending.end = end;
  ending.time = time;
  ending.top = ending.topUnique = ABOVE_ALL;
  ending.older = older;
  return ending;
}

/** A copy of a log, without what a new ending replaces. */
function copyOf(log: Ending | null, writes: boolean, level: number, start: number, end: number): Ending | null {
  if (log === null) return null;
  const older = copyOf(log.older, writes, level, start, end);
  return log.isReplacedBy(writes, level, start, end)
    ? older
    : newEnding(log.story, log.level, log.start, log.end, log.time, older);
}

function sharedLog(log: Ending | null, story: number, level: number, start: number, end: number, time: number): Ending {
  const index = (Math.imul(story + (level << 20) + (time << 17) + (start << 24), 0x9e3779b1) >>> 22) & (MEMO_SIZE - 1);
  const known = laterLogs[index];
  const isAlike =
    known !== null && known.story === story && known.level === level && known.start === start && known.end === end;
  if (isAlike && earlierLogs[index] === log) return known;
  earlierLogs[index] = log;
  return (laterLogs[index] = newEnding(
    story,
    level,
    start,
    end,
    time,
    copyOf(log, (story & 1) === 1, level, start, end),
  ));
}

/** Logs a use. `top` is the highest level that may be left at its bytes. */
export function record(state: Borrowed, story: number, level: number, start: number, end: number, top: number): Ending {
  const writes = (story & 1) === 1;
  const latest = state.log;
  const time = latest === null ? 1 : latest.time + 1;
  if (level < state.floor) state.floor = level;
  if (time <= SHARED_UNTIL) return (state.log = sharedLog(latest, story, level, start, end, time));
  if (time === SHARED_UNTIL + 1) state.log = copyOf(latest, writes, level, start, end);
  let ending: Ending;
  // Next to bytes that were just used alike, and not borrowed since, the same ending will do: a walk logs only one.
  const grows =
    latest !== null &&
    latest.story === story &&
    latest.level === level &&
    (writes ? latest.top : latest.topUnique) <= level &&
    (latest.end === start || latest.start === end);
  if (grows) {
    ending = latest;
    ending.top = Math.max(ending.top, top);
    if (start < ending.start) ending.start = start;
    else ending.end = end;
  } else {
    ending = makeRoom(state, writes, level, start, end);
    ending.older = state.log;
    ending.start = start;
    ending.end = end;
    ending.level = level;
    ending.story = story;
    ending.top = top;
    state.log = ending;
  }
  ending.time = time;
  ending.topUnique = level;
  return ending;
}
