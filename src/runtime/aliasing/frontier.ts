// A large allocation is often lent out piece by piece, in order: by an arena, or by `iter_mut`. Knowing how far that has
// got spares an ending for each piece, since a use of bytes that were never lent ends nothing.

/** A borrow of more than this part of the window counts as one of all of it. */
const PIECES = 4;

export class Frontier {
  /** In this window, no tag is above `level` but between `lentStart` and `lentEnd`. */
  private start = 0;
  private end = 0;
  private level = 0;
  private lentStart = 0;
  private lentEnd = 0;
  /** The latest piece to be lent for the first time, and the highest level there. */
  private pieceStart = 0;
  private pieceEnd = 0;
  private pieceLevel = 0;

  /** No tag is above `level` in these bytes. They become the window, unless they are only a piece of it. */
  clear(level: number, start: number, end: number): void {
    if ((end - start) * PIECES <= this.end - this.start) return;
    this.start = this.lentEnd = start;
    this.end = this.lentStart = end;
    this.level = level;
    this.pieceEnd = 0;
  }

  private wasNeverLent(start: number, end: number): boolean {
    return start >= this.lentEnd || end <= this.lentStart;
  }

  lend(level: number, start: number, end: number): void {
    if (level <= this.level) return;
    if ((end - start) * PIECES > this.end - this.start) this.level = level;
    else {
      if (this.wasNeverLent(start, end)) {
        this.pieceStart = start;
        this.pieceEnd = end;
        this.pieceLevel = level;
      } else if (level > this.pieceLevel && start < this.pieceEnd && this.pieceStart < end) this.pieceLevel = level;
      if (start < this.lentStart) this.lentStart = start;
      if (end > this.lentEnd) this.lentEnd = end;
    }
  }

  hasNothingAbove(level: number, start: number, end: number): boolean {
    if (start < this.start || end > this.end || level < this.level) return false;
    return (
      this.wasNeverLent(start, end) || (start >= this.pieceStart && end <= this.pieceEnd && level >= this.pieceLevel)
    );
  }
}
