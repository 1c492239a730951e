// Follows a type through `*` again and again, for fields, methods, indexing, calls and coercions.
import type { Span } from '../../diagnostics/span.ts';
import { builtinPointee, isLibraryAdt } from '../inspect.ts';
import { lang } from '../lang.ts';
import { ERROR } from '../make.ts';
import { showTy } from '../print.ts';
import type { Expr } from '../thir.ts';
import { recursionLimitOf } from '../traits/obligation.ts';
import type { Ty } from '../ty.ts';
import { implicitDeref } from './build.ts';
import type { Checker } from './checker.ts';

export interface Step {
  ty: Ty;
  /** Reached through a `Deref` impl. */
  overloaded: boolean;
  previous: Step | null;
  depth: number;
}

export function* autoderef(c: Checker, ty: Ty, span: Span): Generator<Step> {
  let step: Step = { ty: c.settle(ty), overloaded: false, previous: null, depth: 0 };
  for (;;) {
    yield step;
    if (step.ty.kind === 'ptr') return;
    if (step.depth > recursionLimitOf(c.crate)) {
      const message = `reached the recursion limit while auto-dereferencing \`${showTy(step.ty)}\``;
      c.error({ code: 'E0055', message, span, label: 'deref recursion limit reached' });
      yield { ty: ERROR, overloaded: false, previous: null, depth: 0 };
      return;
    }
    const builtin = builtinPointee(step.ty);
    const next = builtin ?? derefTarget(c, step.ty, span);
    if (!next) return;
    step = { ty: c.settle(next), overloaded: !builtin, previous: step, depth: step.depth + 1 };
  }
}

export function derefTarget(c: Checker, ty: Ty, span: Span): Ty | null {
  const mayDeref = ['adt', 'param', 'projection', 'opaque', 'dyn'].includes(ty.kind);
  return mayDeref && c.mayImplement(lang.Deref, [ty]) ? c.project(lang.Deref, 'Target', [ty], span) : null;
}

/** The place that `step` reaches from `expr`. */
export function applySteps(expr: Expr, step: Step): Expr {
  if (!step.previous) return expr;
  const operand = applySteps(expr, step.previous);
  if (!step.overloaded) return implicitDeref(operand, step.ty);
  return { kind: 'overloadedDeref', ty: step.ty, span: expr.span, operand, mutable: false };
}

/** Whether a place is written to shows only after it has been checked: switches it to `DerefMut` and `IndexMut`. */
export function markMutable(c: Checker, place: Expr): void {
  switch (place.kind) {
    case 'field':
    case 'index':
      return markMutable(c, place.base);
    case 'deref':
      return markMutable(c, place.operand);
    case 'overloadedDeref':
      place.mutable = c.mayImplement(lang.DerefMut, [place.operand.ty]);
      if (place.mutable) c.infer.requireTrait(lang.DerefMut, [place.operand.ty], { span: place.span });
      if (
        isUnionField(c, place.operand) &&
        place.span === place.operand.span &&
        isLibraryAdt(c.infer.shallow(place.operand.ty), 'core::mem::ManuallyDrop')
      ) {
        const help = [
          'writing through it drops the old value, which may not be there: write the `*` yourself if it is',
        ];
        c.error({
          message: 'not automatically applying `DerefMut` on `ManuallyDrop` union field',
          span: place.span,
          help,
        });
      }
      return markMutable(c, place.operand);
    case 'overloadedIndex':
      place.mutable = c.mayImplement(lang.IndexMut, [place.base.ty, place.index.ty]);
      if (place.mutable) c.infer.requireTrait(lang.IndexMut, [place.base.ty, place.index.ty], { span: place.span });
      return markMutable(c, place.base);
    default:
  }
}

function isUnionField(c: Checker, place: Expr): boolean {
  if (place.kind !== 'field') return false;
  const owner = c.infer.shallow(place.base.ty);
  return (owner.kind === 'adt' && owner.def.form === 'union') || isUnionField(c, place.base);
}
