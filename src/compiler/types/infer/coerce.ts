// Implicit conversions. https://doc.rust-lang.org/reference/type-coercions.html
import { substSig } from '../fold.ts';
import { fnSig } from '../items/index.ts';
import { mkFnPtr, mkPtr } from '../make.ts';
import type { Expr } from '../thir.ts';
import { coerceUnsized } from '../traits/unsize.ts';
import { Has, type Ty, type TyOf } from '../ty.ts';
import { applySteps, autoderef, markMutable } from './autoderef.ts';
import { autoref, convert, implicitDeref, neverTo } from './build.ts';
import { type Checker, isTypeVar } from './checker.ts';
import { reportMismatch } from './mismatch.ts';
import { isHiddenType, revealOwnOpaques } from './opaques.ts';

/** `expr` as a `wanted`, or null, with nothing inferred, if it cannot be one. */
export function tryCoerce(c: Checker, expr: Expr, wanted: Ty, twoPhase = false): Expr | null {
  let source = c.settle(expr.ty);
  let target = c.infer.shallow(source.flags & Has.infer || source.kind === 'ref' ? c.settle(wanted) : wanted);
  if (
    (source.flags | target.flags) & Has.opaque &&
    source !== target &&
    (!isTypeVar(target) || isHiddenType(c, target))
  ) {
    const [revealedSource, revealedTarget] = [source, target].map((ty) => c.infer.resolve(revealOwnOpaques(c, ty)));
    // A hidden type that holds its own opaque type is left so, to be reported as recursive.
    const isWrapped = source.flags & Has.opaque && source.kind !== 'opaque' && isTypeVar(revealedTarget);
    // A function that only ever returns its own result has nothing else to decide its type.
    if (source.kind === 'opaque' && isTypeVar(revealedSource)) c.divergingVars.push(revealedSource);
    if (!isWrapped) [source, target] = [revealedSource, revealedTarget];
  }
  if (source.kind === 'never') {
    if (isTypeVar(target)) c.divergingVars.push(target);
    return neverTo(expr, target);
  }
  if (source.kind === 'infer' || target.kind === 'infer') return c.infer.unify(source, target) ? expr : null;
  if (source.kind === 'error' || target.kind === 'error') return c.poisoned(expr.span);

  const unsize = coerceUnsized(c.infer, source, target, { span: expr.span });
  if (unsize) return convert('unsize', reborrowFor(c, expr, source, target, twoPhase), target);
  if (source.kind === 'ref' && target.kind === 'ref') return coerceReference(c, expr, source, target, twoPhase);
  if (target.kind === 'ptr' && (source.kind === 'ref' || source.kind === 'ptr')) {
    if ((target.mutable && !source.mutable) || !c.infer.unify(source.pointee, target.pointee)) return null;
    if (source.kind === 'ref') return reborrowFor(c, expr, source, target, false);
    return source.mutable === target.mutable ? expr : convert('mutToConst', expr, target);
  }
  if (target.kind === 'fnPtr') return coerceToFnPointer(c, expr, source, target);
  return c.infer.unify(source, target) ? expr : null;
}

export function coerce(c: Checker, expr: Expr, wanted: Ty, twoPhase = false): Expr {
  const coerced = tryCoerce(c, expr, wanted, twoPhase);
  if (coerced) return coerced;
  reportMismatch(c, wanted, expr);
  return expr;
}

/** Whether `tryCoerce` would succeed, for choosing a help line. */
export function couldCoerce(c: Checker, from: Ty, to: Ty, { span }: Expr): boolean {
  return c.infer.probe(() => {
    const [source, target] = [c.infer.resolve(from), c.infer.resolve(to)];
    if (c.infer.unify(source, target) || coerceUnsized(c.infer, source, target, { span })) return true;
    return source.kind === 'ref' && target.kind === 'ref' && c.infer.unify(source.pointee, target.pointee);
  });
}

/** A reference is not moved by a coercion, but borrowed again as the kind of pointer that is wanted. */
function reborrowFor(c: Checker, expr: Expr, source: Ty, target: Ty, twoPhase: boolean): Expr {
  if (source.kind !== 'ref' || (target.kind !== 'ref' && target.kind !== 'ptr')) return expr;
  if (target.kind === 'ref' && !needsReborrow(c, expr, source.mutable, target.mutable)) return expr;
  const operand = implicitDeref(expr, source.pointee);
  if (target.mutable) markMutable(c, operand);
  if (target.kind === 'ref') return autoref(operand, target.mutable, twoPhase);
  return {
    kind: 'rawBorrow',
    ty: mkPtr(target.mutable, source.pointee),
    span: expr.span,
    mutable: target.mutable,
    operand,
  };
}

/** Copying a shared reference does as well, but in a closure, which would then capture it and not what it points to. */
export function needsReborrow(c: Checker, expr: Expr, fromMutable: boolean, toMutable: boolean): boolean {
  if (expr.kind === 'borrow') return fromMutable !== toMutable;
  return fromMutable || (c.frame.closure !== null && ['variable', 'field', 'deref'].includes(expr.kind));
}

function coerceReference(
  c: Checker,
  expr: Expr,
  source: TyOf<'ref'>,
  target: TyOf<'ref'>,
  twoPhase: boolean,
): Expr | null {
  if (target.mutable && !source.mutable) return null;
  if (c.infer.unify(source.pointee, target.pointee)) return reborrowFor(c, expr, source, target, twoPhase);
  for (const step of autoderef(c, source, expr.span)) {
    if (step.depth < 2 || !c.infer.unify(step.ty, target.pointee)) continue;
    const place = applySteps(expr, step);
    if (target.mutable) markMutable(c, place);
    return autoref(place, target.mutable, twoPhase);
  }
  return null;
}

/** The function pointer type that a function item or a closure converts to. */
export function fnPointerOf(c: Checker, ty: Ty, { span }: Expr): TyOf<'fnPtr'> | null {
  if (ty.kind !== 'fnDef' && ty.kind !== 'closure') return null;
  const sig = ty.kind === 'fnDef' ? substSig(fnSig(ty.def), ty.args) : ty.def.sig;
  const pointer = c.normalize(mkFnPtr(sig), span);
  return pointer.kind === 'fnPtr' ? pointer : null;
}

/** An intrinsic has none, and `transmute` is the one that a reader can name. */
export const hasNoAddress = (ty: Ty) => ty.kind === 'fnDef' && ty.def.name === 'transmute' && ty.def.crate.isLibrary;

function coerceToFnPointer(c: Checker, expr: Expr, source: Ty, target: TyOf<'fnPtr'>): Expr | null {
  const pointer = source.kind === 'fnPtr' ? source : fnPointerOf(c, source, expr);
  if (!pointer || hasNoAddress(source)) return null;
  const addsUnsafe = target.sig.isUnsafe && !pointer.sig.isUnsafe;
  if (!c.infer.unify(addsUnsafe ? mkFnPtr({ ...pointer.sig, isUnsafe: true }) : pointer, target)) return null;
  if (source.kind === 'closure') {
    const mismatch = { ...expr };
    c.afterCaptures.push(() => {
      const note = 'closures can only be coerced to `fn` types if they do not capture any variables';
      if (source.def.upvarTys?.length && !c.hasErrors) reportMismatch(c, target, mismatch, { notes: [note] });
    });
  }
  const reified =
    source.kind === 'fnPtr' ? expr : convert(source.kind === 'fnDef' ? 'reifyFn' : 'closureToFn', expr, pointer);
  return addsUnsafe ? convert('unsafeFn', reified, target) : reified;
}
