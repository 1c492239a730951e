// Lowers blocks and their statements.
import { editionAtLeast } from '../../diagnostics/span.ts';
import { isScalar, isUnit } from '../../types/inspect.ts';
import type { Block, Expr, ExprOf, Statement } from '../../types/thir.ts';
import type { Place } from '../mir.ts';
import { localPlace } from '../places.ts';
import { declareLocal, declareVariables, plainVariable, startStorage } from './bindings.ts';
import type { Builder } from './builder.ts';
import { tryResolvePlace } from './captured.ts';
import { lowerInto } from './expr.ts';
import { extendPlaceBase, extendTemporaries, isExtendingPattern } from './extension.ts';
import { bindIrrefutable, bindOrExit, lowerScrutinee } from './match.ts';
import { evaluate } from './place.ts';
import type { Exit, Scope } from './scopes.ts';
import { ascribeVariables } from './written.ts';

type Let = Statement & { kind: 'let' };

export function lowerBlock(b: Builder, destination: Place | null, { block, target, span }: ExprOf<'block'>): void {
  if (!target) return lowerContents(b, destination, block);
  const after = b.newBlock();
  b.jumps.set(target, { breakExit: b.scopes.newExit(after), continueExit: null, destination });
  lowerContents(b, destination, block);
  b.goto(after, span);
  b.current = after;
}

function lowerContents(b: Builder, destination: Place | null, { statements, tail, span }: Block): void {
  const outermost = b.scopes.push(span);
  let scope = outermost;
  for (const statement of statements) {
    b.withStep(statement.span, statement.kind === 'expr' ? statement.expr : null, () => {
      if (statement.kind === 'expr') {
        b.withTemporaries(statement.span, () => lowerAndDiscard(b, statement.expr));
      } else if (statement.otherwise) {
        // The `else` block runs once everything that the statement made is gone, extended temporaries too.
        const failure = lowerElse(b, statement.otherwise);
        scope = b.scopes.push(span);
        lowerLet(b, statement, scope, failure);
      } else lowerLet(b, statement, scope, null);
    });
  }
  if (tail) {
    b.withStep(tail.span, tail, () => {
      if (editionAtLeast(span, '2024')) b.withTemporaries(tail.span, () => lowerInto(b, destination, tail));
      else lowerInto(b, destination, tail);
    });
  }
  b.scopes.pop(outermost);
}

function lowerAndDiscard(b: Builder, expr: Expr): void {
  if (isUnit(expr.ty) || expr.ty.kind === 'never') return lowerInto(b, null, expr);
  const local = evaluate(b, expr);
  if (b.tempScope) b.scheduleDrop(b.tempScope, local);
}

function lowerElse(b: Builder, otherwise: Expr): Exit {
  const resumeAt = b.current;
  const entry = (b.current = b.newBlock());
  b.withTemporaries(otherwise.span, () => lowerInto(b, null, otherwise));
  b.current = resumeAt;
  return b.scopes.newExit(entry);
}

function lowerLet(
  b: Builder,
  { pattern, written, writtenSpan, init, span }: Let,
  scope: Scope,
  failure: Exit | null,
): void {
  const typeSpan = writtenSpan ?? span;
  const variable = failure ? null : plainVariable(pattern);
  if (!init) {
    const variables = declareVariables(b, pattern, scope, null);
    startStorage(b, variables);
    for (const declared of variables) {
      b.declaredEmpty.add(declared);
      b.locals[declareLocal(b, declared, null)].role = { kind: 'declaredEmpty' };
    }
    return ascribeVariables(b, pattern, written, typeSpan);
  }
  extendTemporaries(b, init, scope);
  if (isExtendingPattern(pattern)) extendPlaceBase(b, init, scope);
  b.withTemporaries(span, () => {
    if (variable) {
      const local = declareLocal(b, variable, null);
      const place = localPlace(local);
      startStorage(b, [variable]);
      b.scopes.schedule(scope, local, 'storageDead');
      lowerInto(b, place, init);
      if (!isScalar(variable.ty)) b.fakeUse(place, 'read', pattern.span);
      b.ascribe(place, written, true, typeSpan);
      b.scheduleDrop(scope, local);
    } else {
      const place = lowerScrutinee(b, init, [pattern]);
      b.ascribe(tryResolvePlace(b, place), written, false, typeSpan);
      if (failure) bindOrExit(b, pattern, place, init.span, scope, failure);
      else bindIrrefutable(b, pattern, place, init.span, scope);
      ascribeVariables(b, pattern, written, typeSpan);
    }
  });
}
