// Lowers `match`, and the patterns of `let`, `if let` and parameters.
import type { Span } from '../../diagnostics/span.ts';
import { ERASED, mkRef } from '../../types/make.ts';
import type { Arm, Expr, ExprOf, Pattern } from '../../types/thir.ts';
import { forEachPattern } from '../../types/tree-queries.ts';
import type { BlockId, Place } from '../mir.ts';
import { derefPlace, placeTy, prefixOf, samePlace } from '../places.ts';
import { bind, bindAfterGuard, bindForGuard, declareVariables, startStorage } from './bindings.ts';
import type { Builder } from './builder.ts';
import { leavesOf, newCandidate, requirementsOf, type Candidate, type Check, type Requirements } from './candidates.ts';
import { tryResolvePlace } from './captured.ts';
import { lowerCondition } from './control.ts';
import { Decision } from './decision.ts';
import { lowerInto } from './expr.ts';
import { isExtendingPattern } from './extension.ts';
import { constantOperand } from './operand.ts';
import { autoref, fakeBorrow, isPlaceExpr, lowerUnresolvedPlace } from './place.ts';
import type { Exit, Scope } from './scopes.ts';
import { ascribePaths } from './written.ts';

export function lowerScrutinee(b: Builder, expr: Expr, patterns: Pattern[]): Place {
  if (!isPlaceExpr(expr) && patterns.some(isExtendingPattern) && patterns.every((pattern) => onlyReads(b, pattern))) {
    // `let ref x = 1` borrows a constant as `&1` does.
    const promoted = constantOperand(b, autoref(expr, false));
    const ty = mkRef(ERASED, false, expr.ty);
    if (promoted) return derefPlace(b.compute({ kind: 'use', operand: promoted }, ty, expr.span).place, expr.ty);
  }
  const place = lowerUnresolvedPlace(b, expr);
  if (isPlaceExpr(expr)) b.fakeUse(tryResolvePlace(b, place), 'mention', expr.span);
  return place;
}

function onlyReads(b: Builder, pattern: Pattern): boolean {
  let reads = true;
  forEachPattern(pattern, (inner) => {
    if (inner.kind === 'binding') reads &&= inner.mode === 'ref' || (inner.mode === 'value' && b.isCopy(inner.ty));
  });
  return reads;
}

/** `span` is the matched expression's. */
export function bindIrrefutable(b: Builder, pattern: Pattern, place: Place, span: Span, scope: Scope): void {
  bindOrExit(b, pattern, place, span, scope, null);
}

/** Goes on with the pattern's variables bound in `scope`, or takes `failure`. */
export function bindOrExit(
  b: Builder,
  pattern: Pattern,
  place: Place,
  span: Span,
  scope: Scope,
  failure: Exit | null,
): void {
  ascribePaths(b, pattern, place);
  const candidate = newCandidate(requirementsOf(pattern, place), false);
  if (candidate.checks.length === 0 && !failure) {
    startStorage(b, declareVariables(b, pattern, scope, span));
    for (const binding of candidate.bindings) bind(b, binding);
    return;
  }
  const otherwise = failure ? b.scopes.entryTo(failure) : b.newBlock();
  new Decision(b, span).choose([candidate], b.current, otherwise);
  const variables = declareVariables(b, pattern, scope, span);
  const bound = b.newBlock();
  const leaves = leavesOf(candidate);
  leaves.forEach((leaf, i) => {
    enterLeaf(b, leaf, leaves.at(i + 1)?.matched ?? (failure ? otherwise : null), pattern.span);
    startStorage(b, variables);
    for (const binding of leaf.bindings) bind(b, binding);
    b.goto(bound, span);
  });
  b.current = bound;
}

/** To the borrow checker, any candidate may fail: what it accepts must not depend on how the tests are arranged. */
function enterLeaf(b: Builder, leaf: Candidate, following: BlockId | null, span: Span): void {
  b.current = leaf.matched;
  if (!b.forChecking || following === null) return;
  const target = b.newBlock();
  b.terminate({ kind: 'falseEdge', target, imaginary: following, span }, target);
}

interface MatchContext {
  destination: Place | null;
  scrutineeSpan: Span;
  /** The places that no guard may change. */
  tested: Place[];
  after: BlockId;
  /** False for a desugaring's. */
  isWritten: boolean;
}

export function lowerMatch(b: Builder, destination: Place | null, { scrutinee, arms, origin }: ExprOf<'match'>): void {
  const { span } = scrutinee;
  const place = lowerScrutinee(
    b,
    scrutinee,
    arms.map((arm) => arm.pattern),
  );
  for (const arm of arms) ascribePaths(b, arm.pattern, place);
  const candidates = arms.map((arm) => newCandidate(requirementsOf(arm.pattern, place), arm.guard !== null));
  const tested = b.forChecking && arms.some((arm) => arm.guard) ? testedPlaces(b, candidates) : [];
  const unmatched = b.newBlock();
  new Decision(b, span).choose(candidates, b.current, unmatched);
  b.current = unmatched;
  // As in rustc, a match with no catch-all arm needs all of its scrutinee, even the parts that no arm looks at.
  b.fakeUse(tryResolvePlace(b, place), 'read', span);
  b.terminate({ kind: 'unreachable', span }, unmatched);

  const context: MatchContext = {
    destination,
    scrutineeSpan: span,
    tested,
    after: b.newBlock(),
    isWritten: origin === 'match',
  };
  const leaves = candidates.map(leavesOf);
  arms.forEach((arm, i) => lowerArm(b, arm, leaves[i], leaves.at(i + 1)?.[0].matched ?? null, context));
  b.current = context.after;
}

function lowerArm(b: Builder, arm: Arm, leaves: Candidate[], nextArm: BlockId | null, context: MatchContext): void {
  const scope = b.scopes.push(arm.body.span);
  const variables = declareVariables(b, arm.pattern, scope, context.scrutineeSpan);
  const bound = b.newBlock();
  leaves.forEach((leaf, i) => {
    const following = leaves.at(i + 1)?.matched ?? nextArm;
    enterLeaf(b, leaf, following, arm.pattern.span);
    startStorage(b, variables);
    if (arm.guard) lowerGuard(b, arm.guard, leaf, following, scope, context);
    else for (const binding of leaf.bindings) bind(b, binding);
    b.goto(bound, arm.span);
  });
  b.current = bound;
  const lowerBody = (): void => b.withTemporaries(arm.body.span, () => lowerInto(b, context.destination, arm.body));
  if (context.isWritten) b.withStep(arm.body.span, arm.body, lowerBody);
  else lowerBody();
  b.scopes.pop(scope);
  b.goto(context.after, arm.span);
}

function lowerGuard(
  b: Builder,
  guard: Expr,
  leaf: Candidate,
  following: BlockId | null,
  scope: Scope,
  context: MatchContext,
): void {
  const { span } = guard;
  for (const binding of leaf.bindings) bindForGuard(b, binding);
  const fakeBorrows = context.tested.map((place) => fakeBorrow(b, place, 'guard', context.scrutineeSpan));
  let failed = leaf.next;
  if (b.forChecking && following !== null) {
    const terminator = { kind: 'falseEdge', target: leaf.next, imaginary: following, span } as const;
    failed = b.addBlock({ statements: [], terminator, isCleanup: false });
  }
  // The temporaries of an `if let` guard last through the arm.
  const outer = b.tempScope;
  b.tempScope = scope;
  lowerCondition(b, guard, scope, b.scopes.newExit(failed, scope));
  b.tempScope = outer;
  for (const reference of fakeBorrows) b.fakeUse(reference, 'read', span);
  for (const binding of leaf.bindings) bindAfterGuard(b, binding, span);
}

/** Each place that is tested, and each pointer on the way to one or to a binding. */
function testedPlaces(b: Builder, candidates: Requirements[]): Place[] {
  const places: Place[] = [];
  const add = (place: Place): void => {
    if (!places.some((known) => samePlace(known, place))) places.push(place);
  };
  const addPath = (unresolved: Place, isTested: boolean): void => {
    const place = tryResolvePlace(b, unresolved);
    if (!place) return;
    place.projections.forEach((projection, i) => {
      if (projection.kind === 'deref' && placeTy(b, place, i).kind !== 'ptr') add(prefixOf(place, i));
    });
    if (isTested) add(place);
  };
  const visitCheck = ({ place, test, inner }: Check): void => {
    if (test.kind === 'or') test.alternatives.forEach(visit);
    else addPath(place, true);
    inner.forEach(visitCheck);
  };
  const visit = ({ checks, bindings }: Requirements): void => {
    checks.forEach(visitCheck);
    for (const binding of bindings) addPath(binding.source, false);
  };
  candidates.forEach(visit);
  return places;
}
