// Decides which tags and checks optimized code can do without, and still refuse exactly the uses that the rules refuse.
//
// A loan is followed from the op that makes it to its last use. While nothing can have ended it, a use of it cannot be
// refused, and needs doing only if it may end some other tag. If that holds for all its uses and it never escapes, its
// tag is not made: its pointer keeps the tag that it came from, which ends the same others.
import type { Lowered, Tagging } from '../../lower/ir.ts';
import { findConflicts } from './conflicts.ts';
import { earliest, type Loan, type LoanUse, type Timeline } from './loans.ts';
import { timelineOf } from './timeline.ts';

/** The plan's time grows faster than the function, so a longer one keeps all its checks. */
const MOST_OPS = 20_000;

/** Whether the use stays within what the loan allows, at a time when the loan is live. */
function isAllowed({ pointer: { loan, layout }, at, need, child }: LoanUse): boolean {
  if (loan.kind === 'unknown' || layout === null || at >= loan.spoiledAt) return false;
  // Which of its bytes are cells is not followed, so it is known to allow only a copy of itself.
  if (loan.kind === 'mixed') return child?.kind === 'mixed' && layout === loan.origin?.pointer.layout;
  return loan.kind !== 'readOnly' || (need === 'read' && child?.kind !== 'mixed');
}

/** Whether no tag stands above the loan, or beside it. A read-write one may have been slipped in under others. */
function isOnTop(loan: Loan, at: number): boolean {
  if (loan.kind === 'unknown' || loan.kind === 'mixed' || at > loan.coveredAt) return false;
  if (loan.kind !== 'readWrite') return true;
  const from = loan.origin?.pointer;
  return from !== undefined && from.layout !== null && at < from.loan.spoiledAt && isOnTop(from.loan, at);
}

/** Whether the use can neither be refused nor end a tag. */
function isIdle(use: LoanUse): boolean {
  const { loan } = use.pointer;
  const endsNothing = use.need === 'claim' || loan.kind === 'readOnly' || loan.kind === 'mixed';
  return isAllowed(use) && (endsNothing || isOnTop(loan, use.at));
}

const isDone = (use: LoanUse) =>
  (use.child ? use.child.isReal || use.child.needsProtector : !use.prove) || !isIdle(use);

/** Of the loans that `use` goes through and whose tags are not made, the first that has to be made after all. */
function firstNeeded(use: LoanUse): Loan | null {
  const { at, child, need } = use;
  const sharesLevel = child !== null && (child.kind === 'readWrite' || child.kind === 'mixed');
  let top: Loan | null = null;
  for (let loan: Loan | null = use.pointer.loan; loan && !loan.isReal; loan = loan.parent) {
    // The tag that is used instead would meet this one's protector, or may itself have been ended by a read.
    if (loan.needsProtector || at >= loan.spoiledAt) return loan;
    if (at >= loan.stirredAt && loan.parent?.kind !== 'readOnly') return loan;
    // A read-write tag takes its level from the unique one beneath it.
    if (sharesLevel && child.isReal && loan.kind === 'unique') return loan;
    top = loan;
  }
  if (!top?.parent || top.kind !== 'readWrite' || need !== 'write') return null;
  // A write through a read-write tag spares the others beside it, and one through their parent does not.
  if (top.parent.kind === 'readWrite' || (at < top.parent.spoiledAt && isOnTop(top.parent, at))) return null;
  if (!child || child.isCallees) return top;
  child.tagging.isLifted = true;
  return null;
}

/** Returns whether it found another tag that must be made. */
function findRealTags(timeline: Timeline): boolean {
  const { loans, uses } = timeline;
  for (const loan of loans) {
    loan.coveredAt = Math.min(loan.coveredAt, loan.escapedAt);
    loan.tagging.isLifted = false;
    if (loan.kind === 'mixed' && loan.origin && isDone(loan.origin)) loan.isReal = true;
    if (!loan.isReal && !loan.needsProtector) continue;
    for (let each = loan.parent; each; each = each.parent)
      each.coveredAt = Math.min(each.coveredAt, earliest(timeline, each, loan.at));
  }
  let found = false;
  for (const use of uses) {
    const { loan } = use.pointer;
    const needed = loan.isReal ? null : !isAllowed(use) ? loan : isDone(use) ? firstNeeded(use) : null;
    if (needed) found = needed.isReal = true;
  }
  return found;
}

/** Whether the very next thing done is a retag of the same bytes, which refuses and ends all that making `loan` would. */
function isSuperseded(loan: Loan): boolean {
  for (let from = loan; !from.isReal && !from.needsProtector;) {
    const use = from.uses.at(0);
    const next = use?.child;
    if (!next || use.at !== from.at + 1 || use.pointer.layout !== loan.origin?.pointer.layout) return false;
    if (isDone(use)) {
      const checksAsMuch = next.checksPointer || !loan.checksPointer || !loan.mayBeBad;
      return checksAsMuch && (next.kind === 'unique' || next.kind === loan.kind);
    }
    from = next;
  }
  return false;
}

/** Whether the tag would be a copy of its parent, which exists: shared tags for the same bytes live and end together. */
function isCopy(child: Loan, use: LoanUse): boolean {
  const { loan, layout, offset } = use.pointer;
  const whole = loan.origin?.pointer;
  if (!loan.isReal || loan.kind !== child.kind || child.kind === 'unique' || child.needsProtector) return false;
  return isIdle(use) && layout === whole?.layout && (!layout?.tail || (offset !== null && offset === whole.offset));
}

function workFor(child: Loan, use: LoanUse): Tagging['work'] {
  if (child.isReal) return isCopy(child, use) ? 'none' : 'tag';
  return !isDone(use) ? 'none' : isSuperseded(child) ? 'bounds' : 'use';
}

export function planTags(lowered: Lowered): void {
  if (lowered.blocks.reduce((count, { ops }) => count + ops.length, 0) > MOST_OPS) return;
  const timeline = timelineOf(lowered);
  findConflicts(timeline);
  while (findRealTags(timeline));
  for (const use of timeline.uses) {
    const { child } = use;
    if (!child) {
      if (isIdle(use)) use.prove?.();
      continue;
    }
    child.tagging.protects = child.needsProtector;
    child.tagging.work = workFor(child, use);
  }
  for (const block of lowered.blocks) {
    block.ops = block.ops.filter(
      ({ action }) =>
        action.kind !== 'retag' || (action.taggings?.some(({ work }) => work === 'tag' || work === 'use') ?? true),
    );
  }
}
