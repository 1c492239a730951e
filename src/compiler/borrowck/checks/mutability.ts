// Decides whether a place may be written to or mutably borrowed.
import type { Place } from '../../mir/mir.ts';
import { placeTy } from '../../mir/places.ts';
import type { Capture, Variable } from '../../types/thir.ts';
import type { Subject } from '../subject.ts';

/** With `isMutable`, the variable whose `mut` makes it so, if any; without, the length of the prefix that is at fault. */
export type Mutability = { isMutable: true; thanksTo: Variable | null } | { isMutable: false; length: number };

/** A captured place is mutable if its variable is. Behind a reference, it was checked where the closure was made. */
function mutabilityOfCapture({ variable, path }: Capture): 'variable' | 'reference' | 'none' {
  let result: 'variable' | 'reference' | 'none' = variable.mutable ? 'variable' : 'none';
  let ty = variable.ty;
  for (const step of path) {
    if (step.kind === 'deref' && ty.kind === 'ref') result = 'reference';
    ty = step.ty;
  }
  return result;
}

/** `needsMut` is false for a closure's unique borrow, for which the variable need not be declared `mut`. */
export function mutabilityOf(subject: Subject, place: Place, needsMut: boolean): Mutability {
  const upvar = subject.upvarIn(place);
  let thanksTo: Variable | null = null;
  for (let length = place.projections.length; length > 0; length--) {
    if (upvar?.length === length && needsMut) {
      const source = mutabilityOfCapture(upvar.capture);
      if (source === 'none') return { isMutable: false, length };
      if (source === 'variable') thanksTo = upvar.capture.variable;
      needsMut = false;
    }
    const base = placeTy(subject.body, place, length - 1);
    if (place.projections[length - 1].kind !== 'deref' || (base.kind !== 'ref' && base.kind !== 'ptr')) continue;
    if (!base.mutable) return { isMutable: false, length };
    if (base.kind === 'ptr') return { isMutable: true, thanksTo };
    needsMut = false;
  }
  const { variable } = subject.body.locals[place.local];
  if (!needsMut || !variable) return { isMutable: true, thanksTo };
  return variable.mutable ? { isMutable: true, thanksTo: variable } : { isMutable: false, length: 0 };
}
