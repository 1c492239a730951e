// Checks that nothing is done to a place that a borrow of it, still in use, forbids.
import type { Span } from '../../diagnostics/span.ts';
import type { BorrowKind, LocalId, Place } from '../../mir/mir.ts';
import { localPlace, placeTy, samePlace } from '../../mir/places.ts';
import { findAttr } from '../../syntax/attributes.ts';
import type { Capture } from '../../types/thir.ts';
import { effectOn, firstFrom, isMutableBorrow, type Access, type Action } from '../flow/accesses.ts';
import { holds, type Intervals } from '../flow/intervals.ts';
import { borrowOrder, checkingOrder, type PointOrder } from '../flow/order.ts';
import { placesConflict, type Depth } from '../flow/overlap.ts';
import type { Solution } from '../regions/solution.ts';
import { reportConflict } from '../report/conflicts.ts';
import { reportDangling } from '../report/dangling.ts';
import type { Subject } from '../subject.ts';

export interface Loan {
  point: number;
  place: Place;
  kind: BorrowKind;
  region: number;
  span: Span;
  /** The local that first holds the reference. */
  holder: LocalId;
  capture: Capture | null;
  /** Until this access, a two-phase borrow still lets the place be read. */
  activation: Access | null;
}

/** Null for the actions that no borrow forbids. */
const DEPTHS: Record<Action, Depth | null> = {
  copy: 'deep',
  move: 'deep',
  shared: 'deep',
  mut: 'deep',
  twoPhase: 'deep',
  unique: 'deep',
  activate: 'deep',
  fake: null,
  variant: 'shallow',
  length: 'length',
  assign: 'shallow',
  replace: 'drop',
  drop: 'drop',
  storageDead: 'drop',
  storageLive: null,
  fakeRead: null,
  mention: null,
};

const isRead = (action: Action) =>
  action === 'copy' || action === 'shared' || action === 'variant' || action === 'length';

export function isThreadLocal({ body }: Subject, local: LocalId): boolean {
  const { role } = body.locals[local];
  return role?.kind === 'static' && findAttr(role.def.attrs, 'thread_local') !== undefined;
}

/** What lies behind a shared reference or a raw pointer does not depend on the path that led to it. */
function isTracked(subject: Subject, place: Place): boolean {
  return place.projections.every((step, i) => {
    const base = placeTy(subject.body, place, i);
    const isIndependent = step.kind === 'deref' && (base.kind === 'ptr' || (base.kind === 'ref' && !base.mutable));
    return !isIndependent || (i === 0 && isThreadLocal(subject, place.local));
  });
}

function collectLoans({ subject, constraints }: Solution): Loan[] {
  const loans: Loan[] = [];
  for (const [point, region] of constraints.borrowRegions) {
    const node = subject.points.nodeAt(point);
    if (node.kind !== 'assign' || node.value.kind !== 'ref' || !isTracked(subject, node.value.place)) continue;
    const { place, borrow: kind, capture = null } = node.value;
    const { span } = node;
    const holder = node.place.local;
    const uses = kind === 'twoPhase' ? subject.accesses.of(holder) : [];
    const use = uses.find((access) => access.point > point && effectOn(access) === 'use' && access.action !== 'shared');
    const activation: Access | null = use ? { point: use.point, place, action: 'activate', span } : null;
    loans.push({ point, place, kind, region, span, holder, capture, activation });
  }
  return loans;
}

function forbids(subject: Subject, loan: Loan, access: Access): boolean {
  const { action } = access;
  const depth = DEPTHS[action];
  if (!depth || access === loan.activation) return false;
  if (!isMutableBorrow(loan.kind) && (isRead(action) || action === 'twoPhase')) return false;
  if (loan.kind === 'fake' && (action === 'move' || action === 'storageDead' || action === 'drop')) return false;
  return placesConflict(subject.body, loan.place, loan.kind === 'fake', access.place, depth);
}

/** Whether the memory that the loan covers is gone once the body has ended. */
function endsWithBody(subject: Subject, { place, kind }: Loan): boolean {
  if (isThreadLocal(subject, place.local)) return true;
  if (kind === 'fake' || subject.body.locals[place.local].role?.kind === 'immortal') return false;
  return placesConflict(subject.body, place, false, localPlace(place.local), 'shallow');
}

interface LocalAccesses {
  all: Access[];
  writes: Access[];
  overwrites: Access[];
}

class LoanChecker {
  /** The first loan that each access breaks. */
  readonly broken = new Map<Access, Loan>();
  private readonly solution: Solution;
  private readonly loans: Loan[];
  private order: PointOrder | null = null;
  private readonly activations = new Map<LocalId, Access[]>();
  private readonly relevant = new Map<LocalId, LocalAccesses>();

  constructor(solution: Solution) {
    this.solution = solution;
    this.loans = collectLoans(solution);
    for (const { activation, place } of this.loans) {
      if (!activation) continue;
      if (!this.activations.get(place.local)?.push(activation)) this.activations.set(place.local, [activation]);
    }
    for (const loan of this.loans) this.check(loan);
  }

  private accessesOf(local: LocalId): LocalAccesses {
    let lists = this.relevant.get(local);
    if (!lists) {
      const own = this.solution.subject.accesses.of(local).filter(({ action }) => DEPTHS[action]);
      const all = [...(this.activations.get(local) ?? []), ...own].sort((a, b) => a.point - b.point);
      const overwrites = all.filter(({ action }) => action === 'assign' || action === 'storageDead');
      this.relevant.set(local, (lists = { all, writes: all.filter(({ action }) => !isRead(action)), overwrites }));
    }
    return lists;
  }

  /** The points that the loan reaches while its region is alive, up to `stop` or an assignment that cuts its path. */
  private scopeOf(loan: Loan, alive: Intervals, stop: Access | null = null): Intervals {
    const { points, body } = this.solution.subject;
    const cuts = ({ place }: Access) =>
      place.projections.length === 0 || placesConflict(body, loan.place, false, place, 'deep', false);
    const ends = this.accessesOf(loan.place.local).overwrites.filter(cuts);
    if (ends.at(firstFrom(ends, loan.point))?.point === loan.point) return [];
    if (stop) ends.splice(firstFrom(ends, stop.point), 0, stop);
    return points.reachedFrom([loan.point + 1], ends, alive);
  }

  private takesBlame(loan: Loan, access: Access): boolean {
    const rival = this.broken.get(access);
    return !rival || (this.order ??= borrowOrder(this.solution.subject))(loan.point, rival.point) < 0;
  }

  private check(loan: Loan): void {
    const { subject, values } = this.solution;
    const alive = values.pointsOf(loan.region);
    const { all, writes } = this.accessesOf(loan.place.local);
    const accesses = isMutableBorrow(loan.kind) ? all : writes;
    // Most loans have no rival anywhere in their region, and then their exact scope does not matter.
    let scope: Intervals | undefined;
    let reserved: Intervals | undefined;
    for (let run = 0; run < alive.length; run += 2) {
      for (let i = firstFrom(accesses, alive[run]); i < accesses.length && accesses[i].point <= alive[run + 1]; i++) {
        const access = accesses[i];
        if (!forbids(subject, loan, access) || !this.takesBlame(loan, access)) continue;
        if (!holds((scope ??= this.scopeOf(loan, alive)), access.point)) continue;
        if (loan.kind === 'twoPhase' && isRead(access.action)) {
          if (holds((reserved ??= this.scopeOf(loan, alive, loan.activation)), access.point)) continue;
        }
        this.broken.set(access, loan);
      }
    }
    if (!values.outlivesBody(loan.region) || !endsWithBody(subject, loan)) return;
    const reach = scope ?? this.scopeOf(loan, alive);
    const point = subject.accesses.exits.find((exit) => holds(reach, exit));
    if (point === undefined) return;
    const { span } = subject.points.nodeAt(subject.accesses.exits[0]);
    this.broken.set({ point, place: localPlace(loan.place.local), action: 'storageDead', span }, loan);
  }
}

function sameSpan(a: Span, b: Span): boolean {
  return a.lo === b.lo && a.hi === b.hi && a.file === b.file && a.expansion === b.expansion;
}

export function checkLoans(solution: Solution): void {
  const { subject } = solution;
  const broken = [...new LoanChecker(solution).broken];
  if (broken.length === 0) return;
  const order = checkingOrder(subject);
  const isCleanup = ({ point }: Access) => Number(subject.body.blocks[subject.points.blockOf(point)].isCleanup);
  broken.sort(([a], [b]) => isCleanup(a) - isCleanup(b) || order(a.point, b.point));

  const reported: Pick<Access, 'place' | 'span'>[] = [];
  const badlyReserved: Place[] = [];
  for (const [access, loan] of broken) {
    const isEnd = access.action === 'drop' || access.action === 'storageDead';
    const { place, span } = isEnd ? { place: localPlace(loan.place.local), span: loan.span } : access;
    if (reported.some((other) => samePlace(other.place, place) && sameSpan(other.span, span))) continue;
    if (access.action === 'activate' && badlyReserved.some((other) => samePlace(other, place))) continue;
    if (access.action === 'twoPhase') badlyReserved.push(place);
    reported.push({ place, span });
    (isEnd ? reportDangling : reportConflict)(solution, access, loan);
  }
}
