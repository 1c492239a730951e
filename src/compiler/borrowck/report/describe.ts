// Names places and bodies as rustc's messages do.
import type { SpanLabel } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { LocalId, Place, Projection, TerminatorOf } from '../../mir/mir.ts';
import { placeTy } from '../../mir/places.ts';
import { describeDef } from '../../types/items/index.ts';
import { isLang } from '../../types/lang.ts';
import { showTy } from '../../types/print.ts';
import type { CaptureStep } from '../../types/thir.ts';
import type { Ty } from '../../types/ty.ts';
import type { Access } from '../flow/accesses.ts';
import type { Subject } from '../subject.ts';

/** Dereferences are left out where `.` or `[]` would do them by itself. */
function withSteps(name: string, start: Ty, steps: readonly (Projection | CaptureStep)[]): string {
  let text = name;
  let stars = '';
  let base = start;
  for (const step of steps) {
    if (step.kind === 'deref') {
      stars += '*';
    } else {
      stars = '';
      if (step.kind === 'field') {
        const variant = base.kind === 'adt' ? base.def.variants[('variant' in step ? step.variant : null) ?? 0] : null;
        text += `.${variant?.fields[step.index].name ?? step.index}`;
      } else {
        text += step.kind === 'index' ? '[_]' : '[..]';
      }
    }
    base = step.ty;
  }
  return stars + text;
}

/** Null for a place in a temporary. */
export function describePlace(subject: Subject, place: Place): string | null {
  const { variable, role, ty } = subject.body.locals[place.local];
  const upvar = subject.upvarIn(place);
  if (upvar) {
    const { variable: captured, path } = upvar.capture;
    return withSteps(captured.name, captured.ty, [...path, ...place.projections.slice(upvar.length)]);
  }
  if (role?.kind === 'static' || role?.kind === 'guardRef') {
    const name = role.kind === 'static' ? role.def.name : role.variable.name;
    return withSteps(
      name,
      placeTy(subject.body, place, Math.min(1, place.projections.length)),
      place.projections.slice(1),
    );
  }
  return variable && !(variable.synthetic && !variable.span.file.isLibrary)
    ? withSteps(variable.name, ty, place.projections)
    : null;
}

export function quotePlace(subject: Subject, place: Place): string {
  const name = describePlace(subject, place);
  return name === null ? 'value' : `\`${name}\``;
}

export function describeBody({ body }: Subject): string {
  return body.closure ? 'closure' : describeDef(body.owner);
}

export function declarationLabel(subject: Subject, local: LocalId): SpanLabel[] {
  const { variable } = subject.body.locals[local];
  return variable && !variable.synthetic
    ? [{ span: variable.span, message: `binding \`${variable.name}\` declared here` }]
    : [];
}

/** Where an access is a closure's capture: the closure's head, and the use inside it that is the reason. */
export function closureUse(subject: Subject, access: Pick<Access, 'point' | 'span'>): { head: Span; use: Span } | null {
  const node = subject.points.nodeAt(access.point);
  if (node.kind !== 'assign') return null;
  if (node.value.kind === 'ref' && node.value.capture) return { head: node.span, use: node.value.capture.span };
  return node.value.kind === 'aggregate' && node.value.ty.kind === 'closure'
    ? { head: node.span, use: access.span }
    : null;
}

/** The call whose first argument is the value that `access` moves. */
export function receivingCall(subject: Subject, access: Access): TerminatorOf<'call'> | null {
  const node = subject.points.nodeAt(access.point);
  if (node.kind === 'call') {
    const first = node.args.at(0);
    return first && first.kind !== 'constant' && first.place === access.place ? node : null;
  }
  if (node.kind !== 'assign' || node.value.kind !== 'use' || subject.body.locals[node.place.local].variable)
    return null;
  const next = subject.accesses
    .of(node.place.local)
    .find(({ action, point }) => action === 'move' && point > access.point);
  return next && subject.points.nodeAt(next.point).kind === 'call' ? receivingCall(subject, next) : null;
}

/** The value that a `*` or `[]` was applied to, if `pointer` is the reference that its trait method returned. */
export function overloadedSource(subject: Subject, pointer: Place): { origin: 'deref' | 'index'; ty: Ty } | null {
  if (pointer.projections.length > 0 || subject.body.locals[pointer.local].variable) return null;
  const definition = subject.accesses.of(pointer.local).find(({ action }) => action === 'assign');
  const node = definition && subject.points.nodeAt(definition.point);
  if (node?.kind !== 'call' || (node.origin !== 'deref' && node.origin !== 'index')) return null;
  const ty = node.callee.kind === 'constant' && node.callee.ty.kind === 'fnDef' ? node.callee.ty.args[0] : null;
  return ty && ty.kind !== 'region' ? { origin: node.origin, ty } : null;
}

export function isSharedOwner(ty: Ty): ty is Ty & { kind: 'adt' } {
  return ty.kind === 'adt' && (isLang(ty.def, 'Rc') || isLang(ty.def, 'Arc'));
}

export function describeOverloaded({ origin, ty }: { origin: 'deref' | 'index'; ty: Ty }): string {
  if (origin === 'index') return `index of \`${showTy(ty)}\``;
  return isSharedOwner(ty) ? `an \`${ty.def.name}\`` : `dereference of \`${showTy(ty)}\``;
}

export function notCopy(what: string, ty: Ty): string {
  return `move occurs because ${what} has type \`${showTy(ty)}\`, which does not implement the \`Copy\` trait`;
}

/** Where a move is not plain to see: into a method's `self`, an operator, a `for` loop or the call of a closure. */
export function consumerLabel(subject: Subject, move: Access, partially: string): SpanLabel | null {
  const call = receivingCall(subject, move);
  const moved = `${quotePlace(subject, move.place)} ${partially}moved due to`;
  switch (call?.origin) {
    case 'method':
      return { span: call.nameSpan, message: `${moved} this method call` };
    case 'closure':
      return { span: call.span, message: `${moved} this call` };
    case 'operator':
      return { span: call.span, message: `${moved} usage in operator` };
    case 'for':
      return { span: move.span, message: `${moved} this implicit call to \`.into_iter()\`` };
    default:
      return null;
  }
}
