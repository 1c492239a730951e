// In optimized code, a raw pointer that the library makes, uses and drops on the spot needs no tag of its own.
import type { Local, Lowered, Operand, Place } from '../lower/ir.ts';

export function untagShortBorrows({ blocks, result }: Lowered): void {
  const ops = blocks.flatMap((block) => block.ops);
  /** For each local, those that were copied into it. */
  const sources = new Map<Local, Local[]>();
  const escaping = [result];
  const use = (place: Place | null, isBorrowed = false) => {
    if (place && (isBorrowed || place.steps.at(0)?.kind !== 'deref')) escaping.push(place.local);
  };
  const placeOf = (operand: Operand) => (operand.kind === 'literal' ? null : operand.place);
  for (const { action, to, args, place } of ops) {
    const copied = action.kind === 'assign' && to?.steps.length === 0 ? placeOf(args[0]) : null;
    if (to && copied?.steps.length === 0) sources.set(to.local, [...(sources.get(to.local) ?? []), copied.local]);
    else for (const arg of args) use(placeOf(arg));
    if (action.kind !== 'live' && action.kind !== 'dead') use(place, action.kind === 'borrow');
  }
  const escaped = new Set(escaping);
  for (const local of escaped) for (const source of sources.get(local) ?? []) escaped.add(source);
  for (const op of ops) {
    const { action, to } = op;
    if (action.kind !== 'borrow' || (action.borrow !== 'rawConst' && action.borrow !== 'rawMut')) continue;
    if (to?.steps.length === 0 && !to.local.span && !escaped.has(to.local))
      op.action = { kind: 'borrow', borrow: 'unchecked' };
  }
}
