// What the context of an expression says about its type. It guides inference, and is never itself enforced.
import { subst } from '../fold.ts';
import { fieldTy } from '../items/index.ts';
import type { Ty } from '../ty.ts';
import { type Checker, isTypeVar } from './checker.ts';

/** `cast`: the value will be cast to the type. `unsized`: a pointer to the value will be unsized to it. */
interface Hint {
  kind: 'hint';
  use: 'cast' | 'unsized';
  ty: Ty;
}

export type Expectation = Ty | Hint | null;

/** A struct that contains itself has no last field; that error is reported elsewhere. */
const MAX_TAIL_DEPTH = 32;

export function castHint(ty: Ty): Expectation {
  return { kind: 'hint', use: 'cast', ty };
}

/** The type that the expression will be coerced to, if that is known. */
export function expectedType(c: Checker, expected: Expectation): Ty | null {
  return expected && expected.kind !== 'hint' ? c.infer.resolve(expected) : null;
}

export function hintedType(c: Checker, expected: Expectation): Ty | null {
  return expected && c.infer.resolve(expected.kind === 'hint' ? expected.ty : expected);
}

/** A value cannot have an unsized type, so that expecting one only hints at what it holds. */
export function expectValue(c: Checker, ty: Ty): Expectation {
  return endsUnsized(c, ty) ? { kind: 'hint', use: 'unsized', ty } : ty;
}

/** The first branch must not decide an unknown type for the others, which may need a common one. */
export function forBranches(c: Checker, expected: Expectation): Expectation {
  if (expected?.kind === 'hint') return expected.use === 'unsized' ? expected : null;
  return expected && !isTypeVar(c.infer.shallow(expected)) ? expected : null;
}

function endsUnsized(c: Checker, ty: Ty): boolean {
  const tail = structTail(c, ty);
  return tail.kind === 'str' || tail.kind === 'slice' || tail.kind === 'dyn';
}

/** The last field of the last field, and so on, which decides whether a type is sized. */
export function structTail(c: Checker, ty: Ty): Ty {
  let tail = c.infer.shallow(ty);
  for (let depth = 0; depth < MAX_TAIL_DEPTH; depth++) {
    const field = tail.kind === 'adt' && tail.def.form === 'struct' ? tail.def.variants[0].fields.at(-1) : undefined;
    const next =
      tail.kind === 'tuple' ? tail.elements.at(-1) : tail.kind === 'adt' && field && subst(fieldTy(field), tail.args);
    if (!next) break;
    tail = c.infer.shallow(next);
  }
  return tail;
}
