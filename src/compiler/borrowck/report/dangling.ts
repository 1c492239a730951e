// Reports a borrow that outlasts the value that it borrows (E0373, E0515, E0521, E0597, E0712, E0713, E0716).
import type { Report } from '../../diagnostics/report.ts';
import { encloses } from '../../diagnostics/span.ts';
import { placeTy } from '../../mir/places.ts';
import { boxedTy } from '../../types/inspect.ts';
import { showTy } from '../../types/print.ts';
import { isThreadLocal, type Loan } from '../checks/loans.ts';
import type { Access } from '../flow/accesses.ts';
import { hasDestructor, isPrefixOf } from '../flow/overlap.ts';
import type { Solution } from '../regions/solution.ts';
import type { Subject } from '../subject.ts';
import { declarationLabel, describeBody, describePlace, quotePlace } from './describe.ts';
import { whyAlive, withReason, type Reason } from './explain.ts';
import { RegionNames, variableWithRegion } from './region-names.ts';

type Demanded = Reason & { kind: 'lifetime' };

function escapingClosure(solution: Solution, loan: Loan, name: string, { blame, region }: Demanded): Report {
  const demand =
    blame.category === 'argument'
      ? `function requires argument type to outlive \`${new RegionNames(solution).of(region)}\``
      : 'closure is returned here';
  const isAround = encloses(blame.span, loan.span);
  const isBoxed = blame.viaObject?.target && boxedTy(blame.viaObject.target);
  return {
    code: 'E0373',
    message: `closure may outlive the current function, but it borrows \`${name}\`, which is owned by the current function`,
    span: loan.span,
    label: `may outlive borrowed value \`${name}\``,
    secondary: [
      { span: loan.capture?.span ?? loan.span, message: `\`${name}\` is borrowed here` },
      ...(isAround ? [] : [{ span: blame.span, message: demand }]),
    ],
    notes: isAround ? [demand.replace(' here', '')] : [],
    help: [
      `write \`move\` before the closure, so that it owns \`${name}\`${isBoxed ? ': boxing a closure does not move what it borrows' : ''}`,
    ],
  };
}

function returnedReference(subject: Subject, loan: Loan, { blame }: Demanded): Report {
  const { place } = loan;
  const name = describePlace(subject, place);
  const { variable, role, span } = subject.body.locals[place.local];
  let kind = 'local data';
  if (subject.upvarIn(place)?.length === place.projections.length) kind = 'variable captured by `move`';
  else if (place.projections.length === 0)
    kind = subject.isArgument(place.local) ? 'function parameter' : 'local variable';
  const nameless = subject.isArgument(place.local)
    ? 'function parameter'
    : variable || role
      ? 'local binding'
      : 'temporary value';
  const isDirect = blame.span.lo === loan.span.lo && blame.span.hi === loan.span.hi;
  const what = isDirect ? 'reference to' : 'value referencing';
  const isInBox = place.projections.some(
    (step, i) => step.kind === 'deref' && boxedTy(placeTy(subject.body, place, i)),
  );
  return {
    code: 'E0515',
    message: `cannot return ${what} ${name === null ? nameless : `${kind} \`${name}\``}`,
    span: blame.span,
    label: `returns a ${what} data owned by the current function`,
    secondary:
      name === null
        ? [{ span, message: `${nameless} created here` }]
        : isDirect
          ? []
          : [{ span: loan.span, message: `\`${name}\` is borrowed here` }],
    help: [
      isInBox
        ? 'a Box frees its contents when its owner goes out of scope: return the Box itself'
        : 'return the value itself, so that the caller owns it',
    ],
  };
}

function escapingData(
  subject: Subject,
  loan: Loan,
  { blame }: Demanded,
  target: { name: string; span: Report['span'] },
): Report {
  const body = describeBody(subject);
  const name = describePlace(subject, loan.place);
  return {
    code: 'E0521',
    message: `borrowed data escapes outside of ${body}`,
    span: blame.span,
    label: `reference${name === null ? '' : ` to \`${name}\``} escapes the ${body} body here`,
    secondary: [
      { span: target.span, message: `\`${target.name}\` declared here, outside of the ${body} body` },
      { span: loan.span, message: `borrow is only valid in the ${body} body` },
    ],
  };
}

/** The errors that have a code of their own because of where the reference is going. */
function escapeReport(solution: Solution, loan: Loan, reason: Demanded): Report | null {
  const { subject } = solution;
  const { category, fromClosure } = reason.blame;
  if (fromClosure) return null;
  const name = describePlace(subject, loan.place);
  const leaves = category === 'return' || category === 'opaque';
  if (loan.capture && name !== null && (leaves || category === 'argument' || category === 'upvar')) {
    return escapingClosure(solution, loan, name, reason);
  }
  const target = category === 'assignment' ? variableWithRegion(solution, reason.region) : null;
  if (target?.isCaptured) return escapingData(subject, loan, reason, target);
  return category === 'return' ? returnedReference(subject, loan, reason) : null;
}

function destructorReport(subject: Subject, access: Access, loan: Loan): Report | null {
  const { place } = loan;
  const bases = place.projections.map((step, i) => (step.kind === 'field' ? placeTy(subject.body, place, i) : null));
  const dropped = bases.find((ty) => ty && hasDestructor(ty));
  if (!dropped || isPrefixOf(place, access.place)) return null;
  const needs = `needs exclusive access to ${quotePlace(subject, place)}`;
  const message = `here, drop of ${quotePlace(subject, access.place)} ${needs}, because the type \`${showTy(dropped)}\` implements the \`Drop\` trait`;
  return {
    code: 'E0713',
    message: 'borrow may still be in use when destructor runs',
    span: loan.span,
    secondary: [{ span: access.span, message }],
  };
}

function shortLivedReport(subject: Subject, access: Access, loan: Loan, reason: Reason): Report {
  const name = describePlace(subject, loan.place);
  if (name === null) {
    return {
      code: 'E0716',
      message: 'temporary value dropped while borrowed',
      span: subject.body.locals[loan.place.local].span,
      label: 'creates a temporary value which is freed while still in use',
      secondary: [{ span: access.span, message: 'temporary value is freed at the end of this statement' }],
      help:
        reason.kind === 'lifetime'
          ? []
          : ['give the temporary a name with `let`, so that it lasts to the end of the block'],
    };
  }
  const isDroppedFirst =
    reason.kind === 'drop' && reason.span.lo === access.span.lo && subject.body.locals[reason.local].variable;
  return {
    code: 'E0597',
    message: `\`${name}\` does not live long enough`,
    span: loan.capture?.span ?? loan.span,
    label: 'borrowed value does not live long enough',
    secondary: [
      ...declarationLabel(subject, loan.place.local),
      ...(loan.capture ? [{ span: loan.span, message: 'value captured here' }] : []),
      { span: access.span, message: `\`${name}\` dropped here while still borrowed` },
    ],
    notes: isDroppedFirst ? ['variables are dropped in the reverse of the order in which they were declared'] : [],
    help: loan.capture ? [`write \`move\` before the closure, so that it owns \`${name}\``] : [],
  };
}

/** `access` is the drop, or the end of the storage, of the borrowed value. */
export function reportDangling(solution: Solution, access: Access, loan: Loan): void {
  const { subject } = solution;
  if (isThreadLocal(subject, loan.place.local)) {
    const label = 'thread-local variables cannot be borrowed beyond the end of the function';
    return subject.error({
      code: 'E0712',
      message: 'thread-local variable borrowed past end of function',
      span: loan.span,
      label,
    });
  }
  const reason = whyAlive(solution, loan, access.point);
  const destructor = destructorReport(subject, access, loan);
  const escape = reason.kind === 'lifetime' && !destructor ? escapeReport(solution, loan, reason) : null;
  subject.error(
    escape ?? withReason(solution, destructor ?? shortLivedReport(subject, access, loan, reason), loan, reason),
  );
}
