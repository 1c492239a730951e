// Reports an access that a borrow forbids (E0499 to E0506, E0510, E0524).
import type { Report, SpanLabel } from '../../diagnostics/report.ts';
import type { Place } from '../../mir/mir.ts';
import { derefPlace, placeTy, prefixOf, sameProjection } from '../../mir/places.ts';
import type { Loan } from '../checks/loans.ts';
import { isBorrow, type Access } from '../flow/accesses.ts';
import type { Solution } from '../regions/solution.ts';
import type { Subject } from '../subject.ts';
import { closureUse, declarationLabel, quotePlace, receivingCall } from './describe.ts';
import { whyAlive, withReason } from './explain.ts';

type Mode = 'immutable' | 'mutable' | 'unique';

/** A report but for its span; what the earlier borrow's label says; and how later labels refer to that borrow. */
type Wording = Omit<Report, 'span'> & { earlier: string; which?: string };

function modeOf(action: Access['action']): Mode {
  return action === 'shared' ? 'immutable' : action === 'unique' ? 'unique' : 'mutable';
}

/** Two fields of a union are named as the union, with the field by which each borrow reached it. */
function viaUnion(subject: Subject, place: Place, other: Place): { name: string; via: string; otherVia: string } {
  const depth = place.projections.findIndex(
    (step, i) => i < other.projections.length && !sameProjection(step, other.projections[i]),
  );
  const base = depth < 0 ? null : placeTy(subject.body, place, depth);
  if (base?.kind !== 'adt' || base.def.form !== 'union')
    return { name: quotePlace(subject, place), via: '', otherVia: '' };
  const [via, otherVia] = [place, other].map((each) => ` (via ${quotePlace(subject, each)})`);
  return { name: quotePlace(subject, prefixOf(place, depth)), via, otherVia };
}

function twoBorrows(subject: Subject, access: Access, loan: Loan): Wording {
  const { name, via, otherVia } = viaUnion(subject, access.place, loan.place);
  const [first, second] = [modeOf(loan.kind), modeOf(access.action)];
  if (first === 'unique' && second === 'unique') {
    const message = `two closures require unique access to ${name} at the same time`;
    return {
      code: 'E0524',
      message,
      label: 'second closure is constructed here',
      earlier: 'first closure is constructed here',
      which: 'first ',
    };
  }
  if (second === 'unique') {
    const message = `closure requires unique access to ${name} but it is already borrowed`;
    return {
      code: 'E0500',
      message,
      label: 'closure construction occurs here',
      earlier: 'borrow occurs here',
      which: 'first ',
    };
  }
  if (first === 'unique') {
    const message = `cannot borrow ${name} as ${second} because previous closure requires unique access`;
    return {
      code: 'E0501',
      message,
      label: 'second borrow occurs here',
      earlier: 'closure construction occurs here',
      which: 'first ',
    };
  }
  if (first === second) {
    const message = `cannot borrow ${name}${via} as mutable more than once at a time`;
    const isRepeated = access.span === loan.span;
    const label = isRepeated
      ? `${name} was mutably borrowed here in the previous iteration of the loop`
      : 'second mutable borrow occurs here';
    return {
      code: 'E0499',
      message,
      label,
      earlier: isRepeated ? '' : 'first mutable borrow occurs here',
      which: 'first ',
    };
  }
  return {
    code: 'E0502',
    message: `cannot borrow ${name}${via} as ${second} because it is also borrowed as ${first}${otherVia}`,
    label: `${second} borrow occurs here`,
    earlier: `${first} borrow occurs here`,
    which: `${first} `,
  };
}

function againstFakeBorrow(subject: Subject, name: string, { action }: Access, loan: Loan): Wording {
  const { role } = subject.body.locals[loan.holder];
  const section = role?.kind === 'fakeBorrow' && role.during === 'index' ? 'indexing expression' : 'match guard';
  const verb = action === 'assign' || action === 'replace' ? 'assign' : 'mutably borrow';
  return {
    code: 'E0510',
    message: `cannot ${verb} ${name} in ${section}`,
    label: `cannot ${verb}`,
    earlier: `value is immutable in ${section}`,
  };
}

function wordingFor(subject: Subject, access: Access, loan: Loan): Wording {
  const { action } = access;
  const name = quotePlace(subject, access.place);
  const borrowed = quotePlace(subject, loan.place);
  if (loan.kind === 'fake') return againstFakeBorrow(subject, name, access, loan);
  if (isBorrow(action) || action === 'activate') return twoBorrows(subject, access, loan);
  if (action === 'move') {
    return {
      code: 'E0505',
      message: `cannot move out of ${name} because it is borrowed`,
      label: `move out of ${name} occurs here`,
      earlier: `borrow of ${borrowed} occurs here`,
      secondary: declarationLabel(subject, loan.place.local),
    };
  }
  if (action === 'assign' || action === 'replace') {
    const label = `${name} is assigned to here but it was already borrowed`;
    return {
      code: 'E0506',
      message: `cannot assign to ${name} because it is borrowed`,
      label,
      earlier: `${name} is borrowed here`,
    };
  }
  const message = `cannot use ${name} because it was mutably borrowed`;
  return { code: 'E0503', message, label: `use of borrowed ${borrowed}`, earlier: `${borrowed} is borrowed here` };
}

/** A shared reference that a method is called on is simply copied here, where rustc borrows through it again. */
function asRustcSeesIt(subject: Subject, access: Access): Access {
  const ty = placeTy(subject.body, access.place);
  const isReceiver =
    access.action === 'copy' && ty.kind === 'ref' && receivingCall(subject, access)?.origin === 'method';
  return isReceiver ? { ...access, action: 'shared', place: derefPlace(access.place, ty.pointee) } : access;
}

export function reportConflict(solution: Solution, found: Access, loan: Loan): void {
  const { subject } = solution;
  const access = asRustcSeesIt(subject, found);
  const { earlier, which, ...report } = wordingFor(subject, access, loan);
  const secondary: SpanLabel[] = [
    ...(report.secondary ?? []),
    ...(earlier ? [{ span: loan.span, message: earlier }] : []),
  ];
  if (loan.capture) {
    const message = which
      ? `first borrow occurs due to use of ${quotePlace(subject, loan.place)} in closure`
      : 'borrow occurs due to use in closure';
    secondary.push({ span: loan.capture.span, message });
  }
  const closure = closureUse(subject, access);
  if (closure) {
    const what = access.action === 'move' ? 'move' : 'borrow';
    const message = which
      ? `second borrow occurs due to use of ${quotePlace(subject, access.place)} in closure`
      : `${what} occurs due to use in closure`;
    secondary.push({
      span: closure.use,
      message,
    });
  }
  // An activation is blamed on the whole call, in which the receiver's borrow comes into force.
  const span =
    access.action === 'activate'
      ? subject.points.nodeAt(access.point).span
      : access.action === 'move' && closure
        ? closure.head
        : access.span;
  const reason = loan.kind === 'fake' ? ({ kind: 'unknown' } as const) : whyAlive(solution, loan, access.point);
  const help =
    reason.kind === 'use' && reason.how === 'used here'
      ? ['a borrow lasts until its last use: finish with it before this point']
      : [];
  subject.error(withReason(solution, { ...report, span, secondary, help }, loan, reason, which));
}
