// Finds from where each loan may have been ended, and which protectors can ever be met.
import type { Frame } from '../../lower/ir.ts';
import { earliest, latest, type Known, type Loan, type LoanUse, type Timeline } from './loans.ts';

function isWithin(frame: Frame | null, outer: Frame): boolean {
  return frame !== null && (frame === outer || isWithin(frame.parent, outer));
}

const isProtected = ({ protectedIn, kind }: Loan, { frame }: LoanUse) =>
  protectedIn !== null && kind !== 'mixed' && isWithin(frame, protectedIn);

function areApart(a: Known, b: Known): boolean {
  if (a.loan.root !== b.loan.root) return a.loan.root.kind === 'variable' && b.loan.root.kind === 'variable';
  if (a.offset === null || b.offset === null || !a.layout || !b.layout) return false;
  return (
    (!a.layout.tail && a.offset + a.layout.size <= b.offset) || (!b.layout.tail && b.offset + b.layout.size <= a.offset)
  );
}

/** Whether the place lies in the bytes of each loan that it comes from, up to `ancestor`. */
function liesIn({ loan, layout }: Known, ancestor: Loan): boolean {
  return layout !== null && (loan === ancestor || (loan.origin !== null && liesIn(loan.origin.pointer, ancestor)));
}

/** The outermost protected loan, of `loan` and those that it comes from, which `use` cannot end without being refused. */
function shelterOf(loan: Loan, use: LoanUse): Loan | null {
  let shelter: Loan | null = null;
  for (let each: Loan | null = loan; each && !use.pointer.loan.isUnder(each); each = each.parent) {
    // A tag that has escaped from under the protected one may end its neighbours, or free a Box.
    const isSealed = use.at < each.escapedAt || each.kind === 'readOnly' || (each === loan && !each.isBox);
    if (isSealed && isProtected(each, use)) shelter = each;
    if (!each.origin?.pointer.layout) break;
  }
  return shelter;
}

/** Whether `use` is of bytes that were some call's alone when `loan` was made elsewhere, so that the two cannot overlap. */
function isOfOtherBytes(loan: Loan, use: LoanUse): boolean {
  if (loan.root === use.pointer.loan.root || loan.kind === 'readWrite' || loan.kind === 'mixed') return false;
  for (let each: Loan | null = use.pointer.loan; each; each = each.parent) {
    const isAlone = (each.kind === 'unique' || each.kind === 'variable') && use.at < each.escapedAt;
    if (isAlone && each.at < loan.at && isProtected(each, use) && liesIn(use.pointer, each)) return true;
  }
  return false;
}

function meet(timeline: Timeline, loan: Loan, use: LoanUse): void {
  if (!loan.origin || use.pointer.loan.isUnder(loan)) return;
  if (areApart(loan.origin.pointer, use.pointer) || isOfOtherBytes(loan, use)) return;
  const at = earliest(timeline, loan, use.at);
  const shelter = shelterOf(loan, use);
  if (shelter?.kind === 'variable') return;
  if (loan.kind === 'readOnly' && use.need !== 'write') loan.stirredAt = Math.min(loan.stirredAt, at);
  else if (shelter) shelter.needsProtector = true;
  else {
    loan.spoiledAt = Math.min(loan.spoiledAt, at);
    if (loan.protectedIn && isWithin(use.frame, loan.protectedIn)) loan.needsProtector = true;
  }
}

/** The last position at which it matters whether each loan has been ended. */
function lastNeeds(timeline: Timeline): Map<Loan, number> {
  const frameEnds = new Map<Frame, number>();
  const ends = new Map<Loan, number>();
  for (const { at, frame, pointer } of timeline.uses) {
    for (let each: Frame | null = frame; each; each = each.parent) frameEnds.set(each, at);
    for (let each: Loan | null = pointer.loan; each?.origin; each = each.parent) ends.set(each, at);
  }
  for (const loan of timeline.loans) {
    const end = Math.max(ends.get(loan) ?? 0, (loan.protectedIn && frameEnds.get(loan.protectedIn)) ?? 0);
    ends.set(loan, latest(timeline, loan, end));
  }
  return ends;
}

export function findConflicts(timeline: Timeline): void {
  const ends = lastNeeds(timeline);
  let open: Loan[] = [];
  for (const use of timeline.uses) {
    open = open.filter((loan) => use.at <= (ends.get(loan) ?? 0) && (loan.protectedIn || use.at <= loan.spoiledAt));
    for (const loan of open) meet(timeline, loan, use);
    if (use.child) open.push(use.child);
  }
  for (const loan of timeline.loans)
    if (loan.origin && loan.protectedIn && timeline.busyFrames.has(loan.protectedIn)) loan.needsProtector = true;
}
