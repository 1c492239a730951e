// What the plan knows of a function: the tags that it makes, and what it does with them, in order.
import type { Layout } from '../../layout/layout.ts';
import type { Frame, Tagging } from '../../lower/ir.ts';
import type { Permission } from '../tags.ts';

/** A tag that one op makes; or the root of a tree of those, which is a variable's own tag or one from elsewhere. */
export class Loan {
  readonly kind: Permission | 'variable' | 'unknown';
  /** The use of its parent that makes it. */
  readonly origin: LoanUse | null;
  readonly root: Loan;
  readonly at: number;
  readonly uses: LoanUse[] = [];
  /** The call that protects it. A Box's callee may still free it. */
  protectedIn: Frame | null = null;
  isBox = false;
  /** Whether making it finds a null or misaligned pointer, and whether the pointer can be one. */
  checksPointer = false;
  mayBeBad = false;
  /** The function that it is passed to makes it. */
  isCallees = false;
  /** Whether it must exist when the program runs. */
  isReal: boolean;
  needsProtector = false;
  readonly tagging: Tagging = { work: 'tag', protects: false, isLifted: false };

  // The first position at which:
  /** It, or a tag made from it, goes where the plan cannot follow. */
  escapedAt = Infinity;
  /** It may have been ended. */
  spoiledAt = Infinity;
  /** Its bytes may have been read through another pointer. */
  stirredAt = Infinity;
  /** A tag or a protector that exists may stand above it. */
  coveredAt = Infinity;

  constructor(kind: Loan['kind'], origin: LoanUse | null) {
    this.kind = kind;
    this.origin = origin;
    this.root = origin?.pointer.loan.root ?? this;
    this.at = origin?.at ?? 0;
    this.isReal = origin === null;
  }

  get parent(): Loan | null {
    return this.origin?.pointer.loan ?? null;
  }

  isUnder(ancestor: Loan): boolean {
    return this === ancestor || (this.root === ancestor.root && (this.parent?.isUnder(ancestor) ?? false));
  }
}

/** What is known of a pointer. */
export interface Known {
  loan: Loan;
  /** It points to a whole, aligned place of this layout, inside the loan's bytes unless the loan is unknown. */
  layout: Layout | null;
  /** From the root's pointer. */
  offset: number | null;
}

export interface LoanUse {
  at: number;
  frame: Frame;
  /** To the place that is used. */
  pointer: Known;
  need: 'read' | 'write' | 'claim';
  /** The tag that it makes, if it is not an access. */
  child: Loan | null;
  /** For an access: lets it go unchecked. */
  prove: (() => void) | null;
}

/** Positions follow the blocks in reverse postorder, so only a loop runs a later one before an earlier one. */
export interface Timeline {
  loans: Loan[];
  uses: LoanUse[];
  /** Outer ones first. */
  loops: { start: number; end: number }[];
  /** The calls that may touch any memory on their way to a panic, or while unwinding. */
  busyFrames: Set<Frame>;
}

function loopAround({ loops }: Timeline, loan: Loan, at: number) {
  return loops.find(({ start, end }) => start > loan.at && start <= at && at <= end);
}

/** The first position in the life of `loan` that what happens at `at` can come before. */
export const earliest = (timeline: Timeline, loan: Loan, at: number) => loopAround(timeline, loan, at)?.start ?? at;

/** The last one that can come before it. */
export const latest = (timeline: Timeline, loan: Loan, at: number) => loopAround(timeline, loan, at)?.end ?? at;
