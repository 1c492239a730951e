// Declares the variables of a pattern, and gives them their values.
import type { Span } from '../../diagnostics/span.ts';
import { ERASED, mkRef } from '../../types/make.ts';
import { patternVariables } from '../../types/tree-queries.ts';
import type { Pattern, PatternOf, Variable } from '../../types/thir.ts';
import type { LocalId, Place } from '../mir.ts';
import { localPlace } from '../places.ts';
import type { Builder } from './builder.ts';
import { resolvePlace } from './captured.ts';
import type { Scope } from './scopes.ts';

export interface Binding {
  pattern: PatternOf<'binding'>;
  source: Place;
}

/** The variable, if the pattern is just `x` or `mut x`. */
export function plainVariable(pattern: Pattern): Variable | null {
  return pattern.kind === 'binding' && pattern.mode === 'value' && !pattern.subpattern ? pattern.variable : null;
}

/** A guard is lowered once for each alternative of its pattern, and all of them share the locals. */
export function declareLocal(b: Builder, variable: Variable, matched: Span | null): LocalId {
  let local = b.variables.get(variable);
  if (local === undefined) {
    local = b.newTemp(variable.ty, variable.span, matched && { kind: 'matched', span: matched });
    b.locals[local].variable = variable;
    b.variables.set(variable, local);
  }
  return local;
}

/** Schedules the pattern's variables to be dropped with `scope`, last first. */
export function declareVariables(b: Builder, pattern: Pattern, scope: Scope, matched: Span | null): Variable[] {
  const variables = patternVariables(pattern);
  for (const variable of variables) {
    const isRepeated = b.variables.has(variable);
    const local = declareLocal(b, variable, matched);
    if (isRepeated) b.scopes.unschedule(scope, local);
    b.scopes.schedule(scope, local, 'storageDead');
    b.scheduleDrop(scope, local);
  }
  return variables;
}

export function startStorage(b: Builder, variables: Variable[]): void {
  for (const variable of variables) {
    b.push({ kind: 'storageLive', local: declareLocal(b, variable, null), span: variable.span });
  }
}

export function bind(b: Builder, { pattern, source }: Binding, mutBorrow: 'mut' | 'twoPhase' = 'mut'): void {
  const { mode, span } = pattern;
  const destination = localPlace(declareLocal(b, pattern.variable, null));
  const place = resolvePlace(b, source);
  if (mode === 'value') b.assign(destination, { kind: 'use', operand: b.consume(place, pattern.ty, span) }, span);
  else b.assign(destination, { kind: 'ref', borrow: mode === 'ref' ? 'shared' : mutBorrow, place }, span);
}

/** A guard sees each variable through a shared reference: nothing is moved until the guard has passed. */
export function bindForGuard(b: Builder, binding: Binding): void {
  const { variable, mode, span } = binding.pattern;
  if (mode !== 'value') bind(b, binding, 'twoPhase');
  const place = mode === 'value' ? resolvePlace(b, binding.source) : localPlace(declareLocal(b, variable, null));
  const reference = b.newTemp(mkRef(ERASED, false, variable.ty), span, { kind: 'guardRef', variable });
  b.assign(localPlace(reference), { kind: 'ref', borrow: 'shared', place }, span);
  b.guardRefs.set(variable, reference);
}

export function bindAfterGuard(b: Builder, binding: Binding, guardSpan: Span): void {
  const { variable, mode } = binding.pattern;
  const reference = b.guardRefs.get(variable);
  b.guardRefs.delete(variable);
  if (mode !== 'value' || reference === undefined) return;
  b.fakeUse(localPlace(reference), 'read', guardSpan);
  bind(b, binding);
}
