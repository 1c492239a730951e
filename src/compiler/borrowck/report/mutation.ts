// Reports a change to a place that is not mutable (E0384, E0594, E0596).
import type { Report } from '../../diagnostics/report.ts';
import type { Place } from '../../mir/mir.ts';
import { placeTy, prefixOf } from '../../mir/places.ts';
import { boxedTy } from '../../types/inspect.ts';
import { showTy } from '../../types/print.ts';
import type { Variable } from '../../types/thir.ts';
import type { Access } from '../flow/accesses.ts';
import type { Subject } from '../subject.ts';
import {
  closureUse,
  describeOverloaded,
  describePlace,
  isSharedOwner,
  overloadedSource,
  quotePlace,
} from './describe.ts';

/** What cannot be changed, why not, and what to do about it. */
interface Fault {
  item: string;
  reason: string;
  help: string;
  /** The pointer in the way, as a phrase. */
  pointer?: string;
}

function declareMut(subject: Subject, variable: Variable, place: Place): string {
  const isInBox = place.projections.some(
    (step, i) => step.kind === 'deref' && boxedTy(placeTy(subject.body, place, i)),
  );
  const advice = `declare it as \`mut ${variable.name}\``;
  return isInBox ? `what a Box holds is only as mutable as the Box's owner: ${advice}` : advice;
}

function pointerFault(subject: Subject, { place, action }: Access, pointer: Place): Fault {
  const item = quotePlace(subject, place);
  const { role, variable } = subject.body.locals[pointer.local];
  const isLocal = pointer.projections.length === 0;
  if (isLocal && role?.kind === 'guardRef') {
    return { item, reason: ', as it is immutable for the pattern guard', help: 'change it in the body of the arm' };
  }
  if (isLocal && role?.kind === 'static') {
    const help = 'a static that changes needs a `Mutex` or an atomic type';
    if (place.projections.length === 1) return { item: `immutable static item ${item}`, reason: '', help };
    return { item, reason: `, as \`${role.def.name}\` is an immutable static item`, help };
  }
  const upvar = subject.upvarIn(place);
  if (isLocal && upvar) {
    const reason =
      upvar.length === place.projections.length
        ? 'it is a captured variable in a `Fn` closure'
        : '`Fn` closures cannot mutate their captured variables';
    return {
      item,
      reason: `, as ${reason}`,
      help: 'a closure that changes what it captured is an `FnMut`: ask for that instead of `Fn`',
    };
  }
  const overloaded = overloadedSource(subject, pointer);
  if (overloaded) {
    const { origin, ty } = overloaded;
    const help = isSharedOwner(ty)
      ? `an \`${ty.def.name}\` shares its value, and so only lends it out for reading: put the value in a \`${ty.def.name === 'Rc' ? 'RefCell' : 'Mutex'}\``
      : `\`${showTy(ty)}\` does not implement \`${origin === 'index' ? 'IndexMut' : 'DerefMut'}\``;
    return { item: `data in ${origin === 'index' ? 'an ' : ''}${describeOverloaded(overloaded)}`, reason: '', help };
  }
  const isRaw = placeTy(subject.body, pointer).kind === 'ptr';
  const kind = isRaw ? 'a `*const` pointer' : 'a `&` reference';
  const wanted = isRaw ? 'a `*mut` pointer' : 'a `&mut` reference';
  const name = describePlace(subject, pointer);
  const help =
    variable?.name === 'self' && isLocal
      ? 'take `&mut self` instead of `&self`'
      : `${name === null ? 'this' : `\`${name}\``} would have to be ${wanted}`;
  if (describePlace(subject, place) === null) return { item: `data in ${kind}`, reason: '', help };
  const reason = `, ${action === 'assign' ? 'which' : 'as it'} is behind ${kind}`;
  return { item, reason, help, pointer: name === null ? undefined : `\`${name}\` is ${kind}` };
}

export class MutationErrors {
  private readonly subject: Subject;
  private readonly borrowsOf = new Map<Variable, Report>();

  constructor(subject: Subject) {
    this.subject = subject;
  }

  /** The prefix of this `length` is what makes the place immutable. */
  report(access: Access, length: number): void {
    const { subject } = this;
    const { place, action, span } = access;
    const upvar = subject.upvarIn(place);
    const isCaptured = upvar?.length === length && !upvar.capture.variable.mutable;
    const variable = isCaptured
      ? upvar.capture.variable
      : length === 0
        ? subject.body.locals[place.local].variable
        : null;
    const item = quotePlace(subject, place);
    const owner =
      item === `\`${variable?.name}\`` || (isCaptured && length === place.projections.length)
        ? 'it'
        : `\`${variable?.name}\``;
    const fault: Fault = variable
      ? { item, reason: `, as ${owner} is not declared as mutable`, help: declareMut(subject, variable, place) }
      : pointerFault(subject, access, prefixOf(place, length - 1));
    const isAssignment = action === 'assign';
    const label = isAssignment ? 'cannot assign' : 'cannot borrow as mutable';
    const closure = closureUse(subject, access);
    const report: Report = {
      code: isAssignment ? 'E0594' : 'E0596',
      message: isAssignment
        ? `cannot assign to ${fault.item}${fault.reason}`
        : `cannot borrow ${fault.item} as mutable${fault.reason}`,
      span,
      label: fault.pointer
        ? `${fault.pointer}, so it cannot be ${isAssignment ? 'written to' : 'borrowed as mutable'}`
        : label,
      secondary: closure
        ? [{ span: closure.use, message: `mutable borrow occurs due to use of ${item} in closure` }]
        : [],
      help: [fault.help],
    };
    if (variable?.ty.kind === 'closure') report.notes = [`calling \`${variable.name}\` changes what it has captured`];
    if (upvar && !variable && length === 1 && subject.body.closure)
      report.secondary?.push({ span: subject.body.closure.def.span, message: 'in this closure' });
    if (isAssignment || length > 0 || !variable) return subject.error(report);

    // Several such borrows are one mistake, in the declaration.
    const earlier = this.borrowsOf.get(variable);
    if (!earlier) {
      this.borrowsOf.set(variable, report);
      return subject.error(report);
    }
    if (earlier.span !== variable.span) earlier.secondary?.push({ span: earlier.span, message: label });
    earlier.secondary?.push({ span, message: label });
    earlier.span = variable.span;
    earlier.label = 'not mutable';
  }

  reportReassignment({ place, span }: Access): void {
    const { subject } = this;
    const name = quotePlace(subject, place);
    const { variable, role } = subject.body.locals[place.local];
    const isArgument = subject.isArgument(place.local);
    const first =
      role?.kind === 'declaredEmpty'
        ? subject.accesses.of(place.local).find(({ action }) => action === 'assign')?.span
        : variable?.span;
    const problem = isArgument ? 'cannot assign to immutable argument' : 'cannot assign twice to immutable variable';
    subject.error({
      code: 'E0384',
      message: `${problem} ${name}`,
      span,
      label: problem,
      secondary:
        first && first !== span && !isArgument ? [{ span: first, message: `first assignment to ${name}` }] : [],
      help: [`declare it as \`mut ${variable?.name}\``],
    });
  }
}
