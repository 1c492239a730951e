// Shortens a use to the place that may be captured for it: https://doc.rust-lang.org/reference/types/closure.html
import { dropImpl, reprOf } from '../items/index.ts';
import type { Capture } from '../thir.ts';
import { isCopy } from '../traits/queries.ts';
import type { ParamEnv, Ty } from '../ty.ts';
import type { Use, UseStep } from './uses.ts';

/** The type of the place made of the first `length` steps. */
export function tyAt(use: Use, length = use.path.length): Ty {
  return length === 0 ? use.variable.ty : use.path[length - 1].ty;
}

/** Writing through a `&mut` that is cut off needs the rest to be unique, but not `mut`. */
export function truncate(use: Use, length: number): Use {
  if (length < 0 || length >= use.path.length) return use;
  const throughMutRef = use.path.some((step, i) => {
    const pointer = tyAt(use, i);
    return i >= length && step.kind === 'deref' && pointer.kind === 'ref' && pointer.mutable;
  });
  return { ...use, path: use.path.slice(0, length), mode: use.mode === 'mut' && throughMutRef ? 'unique' : use.mode };
}

function truncateAt(use: Use, isBarrier: (step: UseStep, base: Ty) => boolean): Use {
  return truncate(
    use,
    use.path.findIndex((step, i) => isBarrier(step, tyAt(use, i))),
  );
}

/** The rules that hold for every closure, and from which its kind follows. */
export function restrict(written: Use): Use {
  let use = written;
  if (use.mode !== 'value') {
    use = truncateAt(use, (_, base) => base.kind === 'adt' && reprOf(base.def).packed !== null);
    // Writing through a raw pointer only reads the pointer.
    if (written.path.some((_, i) => tyAt(written, i).kind === 'ptr')) use = { ...use, mode: 'shared' };
  }
  use = truncateAt(
    use,
    (step, base) => step.kind === 'inner' || base.kind === 'ptr' || (base.kind === 'adt' && base.def.form === 'union'),
  );
  // Fields behind a shared reference gain nothing from being captured apart.
  const lastDeref = use.path.findLastIndex((step) => step.kind === 'deref');
  const pointer = lastDeref < 0 ? null : tyAt(use, lastDeref);
  return pointer?.kind === 'ref' && !pointer.mutable ? truncate(use, lastDeref + 1) : use;
}

/** Nothing is moved out from behind a pointer, or out of a value that has a destructor. */
export function toCapture(restricted: Use, isMove: boolean, env: ParamEnv): Capture {
  let use = restricted;
  if (isMove || use.mode === 'value') {
    use = { ...truncateAt(use, (step) => step.kind === 'deref'), mode: 'value' };
    if (use.path.length > 0 && !isCopy(tyAt(use), env)) {
      use = truncateAt(use, (_, base) => base.kind === 'adt' && dropImpl(base.def) !== null);
    }
  }
  return { ...use, path: use.path.filter((step) => step.kind !== 'inner') };
}
