// rustc's bounds on evaluating one constant: how many steps it takes, and how deep its calls go.
import type { Span } from '../../compiler/diagnostics/span.ts';
import { checkDeadline } from '../machine/clock.ts';
import { cells, FUEL, programCrate } from '../machine/state.ts';
import { CompileFailure } from '../machine/stops.ts';

/** Calls and loop iterations: twice rustc's figure, since our library makes other calls than its does. */
const MOST_TICKS = 4_000_000;
const MOST_FRAMES = 128;

export class ConstBudget {
  private readonly span: Span;
  private ticks = 0;
  /** The lowest address of each frame that has made a call. */
  private readonly frames: number[] = [];
  /** A program that sets its own limit is held only to the stack. */
  private readonly countsFrames: boolean;

  constructor(span: Span) {
    this.span = span;
    this.countsFrames = !span.file.text.includes('#![recursion_limit');
  }

  tick(): void {
    cells[FUEL] = -1;
    if (++this.ticks % 1024 === 0) checkDeadline();
    if (this.ticks !== MOST_TICKS) return;
    const { sink } = programCrate();
    const { errorCount } = sink;
    sink.lint(
      'long_running_const_eval',
      { message: 'constant evaluation is taking a long time', span: this.span },
      'deny',
    );
    if (sink.errorCount > errorCount) throw new CompileFailure(null);
  }

  enter(bottom: number, overflows: boolean): void {
    const { frames } = this;
    while (frames.length > 0 && frames[frames.length - 1] <= bottom) frames.pop();
    if (overflows || (frames.push(bottom) > MOST_FRAMES && this.countsFrames)) {
      throw new CompileFailure({ code: 'E0080', message: 'reached the configured maximum number of stack frames' });
    }
  }
}
