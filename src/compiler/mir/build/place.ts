// Lowers an expression to the place that it names, or to a temporary that holds its value.
import type { Span } from '../../diagnostics/span.ts';
import { lang, traitFn } from '../../types/lang.ts';
import { ERASED, mkFnDef, mkPtr, mkRef, USIZE } from '../../types/make.ts';
import type { Expr, ExprOf } from '../../types/thir.ts';
import type { Ty } from '../../types/ty.ts';
import type { LocalId, Operand, Place } from '../mir.ts';
import { derefPlace, fieldPlace, localPlace, prefixOf, project } from '../places.ts';
import type { Builder } from './builder.ts';
import { lowerCall } from './call.ts';
import { resolvePlace, variablePlace } from './captured.ts';
import { literalOperand } from './emitter.ts';
import { lowerInto } from './expr.ts';
import { isStableVariable } from './operand.ts';

const PLACE_KINDS = new Set(['variable', 'static', 'deref', 'overloadedDeref', 'field', 'index', 'overloadedIndex']);

export function isPlaceExpr(expr: Expr): boolean {
  return PLACE_KINDS.has(expr.kind);
}

export function lowerPlace(b: Builder, expr: Expr): Place {
  return resolvePlace(b, lowerUnresolvedPlace(b, expr));
}

/** In a closure, the result must be resolved before it is used. */
export function lowerUnresolvedPlace(b: Builder, expr: Expr): Place {
  switch (expr.kind) {
    case 'variable':
      return variablePlace(b, expr.variable);
    case 'field':
      return fieldPlace(lowerUnresolvedPlace(b, expr.base), expr.base.ty, 0, expr.index, expr.ty);
    case 'deref': {
      const { operand } = expr;
      const needsStorage = isPlaceExpr(operand) || operand.ty.kind === 'adt';
      return derefPlace(needsStorage ? lowerUnresolvedPlace(b, operand) : localPlace(evaluate(b, operand)), expr.ty);
    }
    case 'index':
      return lowerIndex(b, expr);
    case 'overloadedDeref':
    case 'overloadedIndex': {
      const reference = localPlace(b.newTemp(mkRef(ERASED, expr.mutable, expr.ty), expr.span));
      callOverloadedPlace(b, reference, expr);
      return derefPlace(reference, expr.ty);
    }
    case 'static': {
      const { def, span } = expr;
      const ty = def.node.mutable || def.isForeign ? mkPtr(def.node.mutable, expr.ty) : mkRef(ERASED, false, expr.ty);
      const address = localPlace(b.newTemp(ty, span, { kind: 'static', def }));
      const operand: Operand = { kind: 'constant', constant: { kind: 'static', def }, ty, span };
      b.assign(address, { kind: 'use', operand }, span);
      return derefPlace(address, expr.ty);
    }
    default:
      return localPlace(lowerTemporary(b, expr));
  }
}

/** Evaluates into a new local that is never borrowed, and that the caller drops or moves. */
export function evaluate(b: Builder, expr: Expr): LocalId {
  const local = b.newTemp(expr.ty, expr.span);
  lowerInto(b, localPlace(local), expr);
  return local;
}

/** Evaluates into a temporary that lasts to the end of its temporary scope. */
export function lowerTemporary(b: Builder, expr: Expr): LocalId {
  const extended = b.extended.get(expr);
  const scope = extended === undefined ? b.tempScope : extended;
  const local = b.newTemp(expr.ty, expr.span, scope ? null : { kind: 'immortal' });
  if (scope) {
    b.push({ kind: 'storageLive', local, span: expr.span });
    b.scopes.schedule(scope, local, 'storageDead');
  }
  lowerInto(b, localPlace(local), expr);
  if (scope) b.scheduleDrop(scope, local);
  return local;
}

export function autoref(operand: Expr, mutable: boolean): Expr {
  const ty = mkRef(ERASED, mutable, operand.ty);
  return { kind: 'borrow', mutable, operand, implicit: true, twoPhase: false, ty, span: operand.span };
}

/** Calls `deref`, `index` or their mutable twins. */
export function callOverloadedPlace(
  b: Builder,
  destination: Place,
  expr: ExprOf<'overloadedDeref' | 'overloadedIndex'>,
): void {
  const { mutable, span } = expr;
  const item = (ty: Ty): Expr => ({ kind: 'fnItem', written: null, ty, span });
  if (expr.kind === 'overloadedDeref') {
    const method = mutable ? traitFn(lang.DerefMut, 'deref_mut') : traitFn(lang.Deref, 'deref');
    const callee = item(mkFnDef(method, [expr.operand.ty]));
    lowerCall(b, destination, { callee, args: [autoref(expr.operand, mutable)], origin: 'deref', span });
  } else {
    const method = mutable ? traitFn(lang.IndexMut, 'index_mut') : traitFn(lang.Index, 'index');
    const callee = item(mkFnDef(method, [expr.base.ty, expr.index.ty]));
    lowerCall(b, destination, { callee, args: [autoref(expr.base, mutable), expr.index], origin: 'index', span });
  }
}

function lowerIndex(b: Builder, expr: ExprOf<'index'>): Place {
  const { span } = expr;
  const base = lowerPlace(b, expr.base);
  const guards = b.forChecking ? borrowCheckedPrefixes(b, base, span) : [];
  const stable = isStableVariable(b, expr.index) ? lowerPlace(b, expr.index) : null;
  const local = stable?.projections.length === 0 ? stable.local : evaluate(b, expr.index);
  const index: Operand = { kind: 'copy', place: localPlace(local), span: expr.index.span };
  const length = lengthOf(b, base, expr.base.ty, span);
  const target = b.newBlock();
  b.terminate({ kind: 'boundsCheck', index, length, target, unwind: b.scopes.unwind(), span }, target);
  for (const guard of guards) b.fakeUse(guard, 'read', span);
  return project(base, { kind: 'index', local, ty: expr.ty });
}

export function lengthOf(b: Builder, place: Place, ty: Ty, span: Span): Operand {
  if (ty.kind !== 'array' || ty.length.kind !== 'constValue') return b.compute({ kind: 'length', place }, USIZE, span);
  b.fakeUse(place, 'read', span);
  return literalOperand(ty.length.value, USIZE, span);
}

/** In `x[i][j]`, evaluating `j` must not change the pointers through which `i` was checked. */
function borrowCheckedPrefixes(b: Builder, base: Place, span: Span): Place[] {
  const guards: Place[] = [];
  const lastIndex = base.projections.findLastIndex((projection) => projection.kind === 'index');
  for (let i = 0; i < lastIndex; i++) {
    if (base.projections[i].kind !== 'deref' || base.projections[i].ty.kind !== 'slice') continue;
    guards.push(fakeBorrow(b, prefixOf(base, i), 'index', span));
  }
  return guards;
}

/** Returns the place of the reference, which the caller reads where the borrow should end. */
export function fakeBorrow(b: Builder, place: Place, during: 'guard' | 'index', span: Span): Place {
  const ty = place.projections.at(-1)?.ty ?? b.locals[place.local].ty;
  const reference = localPlace(b.newTemp(mkRef(ERASED, false, ty), span, { kind: 'fakeBorrow', during }));
  b.assign(reference, { kind: 'ref', borrow: 'fake', place }, span);
  return reference;
}
