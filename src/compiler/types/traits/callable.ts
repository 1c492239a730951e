// The `Fn*` traits of closures, function items and function pointers.
import { mapSig, someArg } from '../fold.ts';
import { asTy, declaredSig } from '../inspect.ts';
import { fnSig } from '../items/index.ts';
import { mkTuple } from '../make.ts';
import type { Arg, FnKind, Ty } from '../ty.ts';
import type { InferContext } from './context.ts';
import { normalizeAt } from './normalize.ts';
import type { Problem, Site } from './obligation.ts';

const STRICTNESS: Record<FnKind, number> = { Fn: 0, FnMut: 1, FnOnce: 2 };

/** Whether a closure of kind `has` implements the trait `needs`. */
export function kindSatisfies(has: FnKind, needs: FnKind): boolean {
  return STRICTNESS[has] <= STRICTNESS[needs];
}

export function isCallable(ty: Ty): boolean {
  const sig = ty.kind === 'fnPtr' ? ty.sig : ty.kind === 'fnDef' ? fnSig(ty.def) : null;
  return sig ? !sig.isUnsafe && sig.abi === 'Rust' && !sig.variadic : ty.kind === 'closure';
}

/** Makes `self` take the tuple `inputs`, and gives what it then returns, not yet normalized. */
export function applyCallable(cx: InferContext, [self, inputs]: Arg[], site: Site): { output: Ty } | Problem {
  const callee = asTy(self);
  const declared = (callee.kind === 'closure' && cx.regions?.closureSig?.(callee)) || declaredSig(callee);
  if (!declared) return { kind: 'unimplemented' };
  if (callee.kind === 'closure' && !callee.def.upvarTys) cx.openClosureUses++;
  const { bound } = declared;
  const sig = bound.length ? mapSig(declared, cx.opener(bound, [mkTuple(declared.inputs)], [inputs])) : declared;
  const found = normalizeAt(cx, mkTuple(sig.inputs), site);
  if (!cx.unify(found, inputs)) return { kind: 'signature', expected: asTy(inputs), found };
  const takesItself =
    callee.kind === 'closure' && !callee.def.upvarTys && someArg(cx.resolve(found), (arg) => arg === callee);
  return takesItself ? { kind: 'selfReferential', closure: callee.def } : { output: sig.output };
}

export function checkClosureKind(cx: InferContext, self: Ty, needs: FnKind, site: Site): Problem | null {
  if (self.kind !== 'closure' || needs === 'FnOnce') return null;
  const closure = self.def;
  if (closure.kind) return kindSatisfies(closure.kind, needs) ? null : { kind: 'closureKind', closure, needs };
  cx.closureKindChecks.push({ closure, needs, cause: site.cause });
  return null;
}
