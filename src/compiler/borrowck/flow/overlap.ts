// Whether an access to one place touches the memory that a borrow of another place covers.
import type { Body, Place, Projection } from '../../mir/mir.ts';
import { placeTy, sameProjection } from '../../mir/places.ts';
import { isLang } from '../../types/lang.ts';
import { dropImpl } from '../../types/items/index.ts';
import type { Ty } from '../../types/ty.ts';

/** How far an access reaches: the place's own bytes, all that it owns, or all that it leads to. */
export type Depth = 'length' | 'shallow' | 'drop' | 'deep';

export function isPrefixOf(prefix: Place, place: Place): boolean {
  if (prefix.local !== place.local || prefix.projections.length > place.projections.length) return false;
  return prefix.projections.every((step, i) => sameProjection(step, place.projections[i]));
}

export function hasDestructor(ty: Ty): boolean {
  return ty.kind === 'adt' && dropImpl(ty.def) !== null;
}

/** Of two steps from the same base. `indicesMeet` is what to assume of indices that are known only at run time. */
function stepsMeet(a: Projection, b: Projection, indicesMeet: boolean): boolean {
  if (a.kind === 'index' || b.kind === 'index') return indicesMeet;
  if (a.kind === 'subslice' && b.kind === 'element') return stepsMeet(b, a, indicesMeet);
  if (a.kind === 'element' && b.kind === 'subslice') return a.fromEnd ? a.offset > b.fromEnd : a.offset >= b.from;
  if (a.kind === 'element' && b.kind === 'element' && a.fromEnd !== b.fromEnd) {
    return indicesMeet && a.offset + b.offset >= Math.max(a.minLength, b.minLength);
  }
  return a.kind === 'subslice' || sameProjection(a, b);
}

/** Parts of an array, whose length is known, can be told apart exactly. */
function arrayPartsMeet(a: Projection, b: Projection, length: number): boolean {
  const range = (step: Projection) =>
    step.kind === 'subslice'
      ? [step.from, length - step.fromEnd]
      : step.kind === 'element'
        ? [step.offset, step.offset + 1]
        : [0, length];
  const [[aStart, aEnd], [bStart, bEnd]] = [range(a), range(b)];
  return aStart < bEnd && bStart < aEnd;
}

/** Both places start from the same local. A `fake` borrow covers only the place itself, and not its parts. */
export function placesConflict(
  body: Body,
  borrowed: Place,
  isFake: boolean,
  accessed: Place,
  depth: Depth,
  indicesMeet = true,
): boolean {
  const shared = Math.min(borrowed.projections.length, accessed.projections.length);
  for (let i = 0; i < shared; i++) {
    const [a, b] = [borrowed.projections[i], accessed.projections[i]];
    const base = placeTy(body, borrowed, i);
    if (base.kind === 'adt' && base.def.form === 'union' && !sameProjection(a, b)) return true;
    const length = base.kind === 'array' && base.length.kind === 'constValue' ? Number(base.length.value) : null;
    const isExact = length !== null && a.kind !== 'index' && b.kind !== 'index';
    if (!(isExact ? arrayPartsMeet(a, b, length) : stepsMeet(a, b, indicesMeet))) return false;
  }
  for (let i = shared; i < borrowed.projections.length; i++) {
    const base = placeTy(body, borrowed, i);
    if (depth === 'length') return false;
    if (borrowed.projections[i].kind === 'deref') {
      if (depth === 'shallow' || (depth === 'drop' && base.kind === 'ref')) return false;
    } else if (depth === 'drop' && base.kind === 'adt') {
      if (isLang(base.def, 'ManuallyDrop') && borrowed.projections.slice(i).some(({ kind }) => kind === 'deref'))
        return false;
      if (hasDestructor(base)) return true;
    }
  }
  return !isFake || borrowed.projections.length >= accessed.projections.length;
}
