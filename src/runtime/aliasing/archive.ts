// The endings that no longer fit an allocation's log, filed by address. Only an old tag is looked up here.
import type { Ending } from './endings.ts';

/** An ending is filed under the stretch of bytes where it starts, which is at least as long as it is. */
const STRETCH_BITS = [5, 11, 18, 31];
/** Past these bounds some endings are forgotten: a fault may then be missed, but none is invented. */
const MOST_STRETCHES = 1 << 16;
const MOST_IN_STRETCH = 48;

export class Archive {
  private readonly stretches = new Map<number, Ending>();
  /** A bit for each length of stretch that is in use. */
  private lengths = 0;
  private start = -1;
  private end = 0;
  /** Rising levels, each with the time of the latest ending at or below it. */
  private readonly levels: number[] = [];
  private readonly times: number[] = [];

  /** `ending` is later than all that are here. */
  add(ending: Ending): void {
    const { start, end, level } = ending;
    let length = 0;
    while ((end - start - 1) >> STRETCH_BITS[length] > 0) length++;
    this.lengths |= 1 << length;
    this.start = this.start < 0 ? start : Math.min(this.start, start);
    this.end = Math.max(this.end, end);
    this.noteLevel(level, ending.time);
    const key = (start >> STRETCH_BITS[length]) * STRETCH_BITS.length + length;
    ending.older = this.stretches.get(key) ?? null;
    let count = 0;
    for (let kept = ending; kept.older !== null;) {
      const each: Ending = kept.older;
      const isReplaced = each.isReplacedBy((ending.story & 1) === 1, level, start, end);
      // The oldest is kept, as it may be all that ended the first pointers to a Box that has been moved ever since.
      if (isReplaced || (++count > MOST_IN_STRETCH && each.older !== null)) kept.older = each.older;
      else kept = each;
    }
    this.stretches.set(key, ending);
    if (this.stretches.size > MOST_STRETCHES) this.forgetOlderHalf();
  }

  private noteLevel(level: number, time: number): void {
    const { levels, times } = this;
    while (levels.length > 0 && levels[levels.length - 1] >= level) {
      levels.pop();
      times.pop();
    }
    if (levels.length < MOST_IN_STRETCH) levels.push(level);
    times[levels.length - 1] = time;
  }

  private forgetOlderHalf(): void {
    for (const key of this.stretches.keys()) {
      if (this.stretches.size <= MOST_STRETCHES / 2) return;
      this.stretches.delete(key);
    }
  }

  /** Whether a write ends all that these endings did. */
  isReplacedBy(level: number, start: number, end: number): boolean {
    return level <= this.levels[0] && start <= this.start && this.end <= end;
  }

  endingSince(time: number, level: number, start: number, end: number): Ending | null {
    let lower = this.levels.length - 1;
    while (lower >= 0 && this.levels[lower] >= level) lower--;
    if (lower < 0 || this.times[lower] <= time) return null;
    const first = Math.max(start, this.start);
    const last = Math.min(end, this.end) - 1;
    for (let length = 0; length < STRETCH_BITS.length && first <= last; length++) {
      if ((this.lengths & (1 << length)) === 0) continue;
      const bits = STRETCH_BITS[length];
      for (let stretch = Math.max(0, (first >> bits) - 1); stretch <= last >> bits; stretch++) {
        let each = this.stretches.get(stretch * STRETCH_BITS.length + length) ?? null;
        for (; each !== null && each.time > time; each = each.older) if (each.ends(level, start, end)) return each;
      }
    }
    return null;
  }
}
