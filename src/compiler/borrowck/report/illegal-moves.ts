// Reports a move out of a place that cannot be left empty (E0507, E0508, E0509).
import type { Report } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { MoveObstacle } from '../../mir/dataflow/move-paths.ts';
import type { Place } from '../../mir/mir.ts';
import { placeTy, prefixOf } from '../../mir/places.ts';
import { showTy } from '../../types/print.ts';
import { mutabilityOf } from '../checks/mutability.ts';
import type { Access } from '../flow/accesses.ts';
import type { Subject } from '../subject.ts';
import { adviseOnStuckValue, bindingOf } from './advice.ts';
import {
  closureUse,
  consumerLabel,
  describeOverloaded,
  describePlace,
  notCopy,
  overloadedSource,
  quotePlace,
} from './describe.ts';

/** `x.0` of an enum is spoken of as the enum, in that variant. */
function describeMoved(subject: Subject, place: Place): string | null {
  const length = place.projections.length - 1;
  const last = place.projections[length];
  const base = placeTy(subject.body, place, length);
  const isPayload =
    last.kind === 'field' &&
    last.variant !== null &&
    base.kind === 'adt' &&
    base.def.variants[last.variant].shape === 'tuple';
  const name = describePlace(subject, isPayload ? prefixOf(place, length) : place);
  if (name === null) return null;
  if (!isPayload) return `\`${name}\``;
  return `\`${name.replace(/^\*+/, '')}\` as enum variant \`${base.def.variants[last.variant ?? 0].name}\``;
}

function describePointer(subject: Subject, { place }: Access, { base, ty }: MoveObstacle): string {
  const { role } = subject.body.locals[place.local];
  const name = quotePlace(subject, place);
  if (base.projections.length === 0 && role?.kind === 'guardRef') return `${name} in pattern guard`;
  if (base.projections.length === 0 && role?.kind === 'static') {
    return place.projections.length === 1 ? `static item ${name}` : `${name} as \`${role.def.name}\` is a static item`;
  }
  const upvar = subject.upvarIn(place);
  if (upvar && base.projections.length === 0) {
    const captured = `a captured variable in an \`${subject.body.closure?.def.kind}\` closure`;
    const variable = quotePlace(subject, prefixOf(place, upvar.length));
    return upvar.length === place.projections.length
      ? `${name}, ${captured}`
      : `${name}, as ${variable} is ${captured}`;
  }
  const overloaded = overloadedSource(subject, base);
  if (overloaded) return describeOverloaded(overloaded);
  const pointer = ty.kind === 'ref' ? `a ${ty.mutable ? 'mutable' : 'shared'} reference` : 'a raw pointer';
  const moved = describeMoved(subject, place);
  return moved === null ? pointer : `${moved} which is behind ${pointer}`;
}

function headline(subject: Subject, access: Access, obstacle: MoveObstacle): Pick<Report, 'code' | 'message'> {
  const { kind } = obstacle;
  const target = kind === 'pointer' ? placeTy(subject.body, access.place, obstacle.base.projections.length + 1) : null;
  const isSequence =
    (target?.kind === 'slice' || target?.kind === 'array') &&
    subject.body.locals[access.place.local].role?.kind !== 'static';
  const ty = isSequence ? target : obstacle.ty;
  if (kind === 'pointer' && !isSequence)
    return { code: 'E0507', message: `cannot move out of ${describePointer(subject, access, obstacle)}` };
  const start = `cannot move out of type \`${showTy(ty)}\``;
  if (kind === 'destructor') return { code: 'E0509', message: `${start}, which implements the \`Drop\` trait` };
  return { code: 'E0508', message: `${start}, a non-copy ${ty.kind}` };
}

export class IllegalMoves {
  private readonly subject: Subject;
  /** All the bindings of one pattern share an error. */
  private readonly byScrutinee = new Map<Span, Report>();

  constructor(subject: Subject) {
    this.subject = subject;
  }

  report(access: Access, obstacle: MoveObstacle): void {
    const { subject } = this;
    const ty = placeTy(subject.body, access.place);
    const binding = bindingOf(subject, access);
    const closure = closureUse(subject, access);
    const bindingLabel = binding && {
      span: access.span,
      message: `data moved here because \`${binding.variable.name}\` has type \`${showTy(ty)}\`, which does not implement the \`Copy\` trait`,
    };
    const earlier = binding && this.byScrutinee.get(binding.matched);
    if (earlier && bindingLabel) return void earlier.secondary?.push(bindingLabel);

    const reason = notCopy(quotePlace(subject, access.place), ty);

    const isCaptured = obstacle.base.projections.length === 0 && subject.upvarIn(access.place);
    const report: Report = {
      ...headline(subject, access, obstacle),
      span: binding?.matched ?? closure?.head ?? access.span,
      label: binding ? (obstacle.kind === 'pointer' ? undefined : 'cannot move out of here') : reason,
      secondary: bindingLabel ? [bindingLabel] : [],
      help: adviseOnStuckValue(subject, access, mutabilityOf(subject, access.place, false).isMutable),
    };
    const consumer = consumerLabel(subject, access, '');
    if (consumer) report.secondary?.push(consumer);
    if (isCaptured && subject.body.closure) {
      const { span, kind } = subject.body.closure.def;
      report.secondary?.push(
        { span: isCaptured.capture.variable.span, message: 'captured outer variable' },
        { span, message: `captured by this \`${kind}\` closure` },
      );
      report.notes = [
        `an \`${kind}\` closure may be called again, so it has to keep what it captured; only an \`FnOnce\` may give it away`,
      ];
    }
    if (binding) this.byScrutinee.set(binding.matched, report);
    subject.error(report);
  }
}

export function reportUnsizedMove(subject: Subject, { place, span }: Access): void {
  if (place.projections.length === 0) return;
  const ty = showTy(placeTy(subject.body, place));
  subject.error({
    code: 'E0161',
    message: `cannot move a value of type \`${ty}\``,
    span,
    label: `the size of \`${ty}\` cannot be statically determined`,
    help: ['a method that consumes a boxed trait object takes `self: Box<Self>`'],
  });
}
