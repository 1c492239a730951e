// Takes a pattern apart into the tests that it needs and the bindings that it makes.
import type { Span } from '../../diagnostics/span.ts';
import type { Pattern, PatternOf } from '../../types/thir.ts';
import type { Ty } from '../../types/ty.ts';
import type { BlockId, Place } from '../mir.ts';
import { arrayLength, derefPlace, fieldPlace, project } from '../places.ts';
import type { Binding } from './bindings.ts';

export type Test =
  /** The variant of an enum, or the value of an integer, `bool` or `char`. */
  | { kind: 'variant' | 'scalar'; value: bigint }
  /** Of a float, string or raw pointer. */
  | { kind: 'equals'; value: bigint | number | string }
  | { kind: 'range'; range: PatternOf<'range'> }
  | { kind: 'length'; value: number; exact: boolean }
  | { kind: 'or'; alternatives: Requirements[] };

export interface Check {
  place: Place;
  ty: Ty;
  span: Span;
  test: Test;
  /** What may be checked only once this has passed. */
  inner: Check[];
}

export interface Requirements {
  checks: Check[];
  bindings: Binding[];
}

/** One way for an arm to match. `checks` shrinks as the decision tree is built; or-patterns come last in it. */
export interface Candidate extends Requirements {
  hasGuard: boolean;
  /** Once an or-pattern is expanded, these stand in for it. */
  alternatives: Candidate[];
  /** Reached when all checks have passed. */
  matched: BlockId;
  /** Where matching goes on if the guard fails. */
  next: BlockId;
}

export function newCandidate({ checks, bindings }: Requirements, hasGuard: boolean): Candidate {
  return { checks: orPatternsLast(checks), bindings, hasGuard, alternatives: [], matched: -1, next: -1 };
}

export function orPatternsLast(checks: Check[]): Check[] {
  if (checks.length < 2) return checks;
  return [...checks.filter((check) => check.test.kind !== 'or'), ...checks.filter((check) => check.test.kind === 'or')];
}

export function leavesOf(candidate: Candidate): Candidate[] {
  return candidate.alternatives.length === 0 ? [candidate] : candidate.alternatives.flatMap(leavesOf);
}

export function requirementsOf(pattern: Pattern, place: Place): Requirements {
  const requirements: Requirements = { checks: [], bindings: [] };
  collect(pattern, place, requirements.checks, requirements.bindings);
  return requirements;
}

function collect(pattern: Pattern, place: Place, checks: Check[], bindings: Binding[]): void {
  const { ty, span } = pattern;
  const check = (test: Test): Check[] => {
    const inner: Check[] = [];
    checks.push({ place, ty, span, test, inner });
    return inner;
  };
  switch (pattern.kind) {
    case 'wild':
      break;
    case 'binding':
      // In `whole @ Some(part)`, the part is copied before the whole is moved.
      if (pattern.subpattern) collect(pattern.subpattern, place, checks, bindings);
      bindings.push({ pattern, source: place });
      break;
    case 'deref':
      collect(pattern.pattern, derefPlace(place, pattern.pattern.ty), checks, bindings);
      break;
    case 'fields': {
      const variant = pattern.variant?.index ?? 0;
      const isTested = pattern.variant !== null && pattern.variant.parent.variants.length > 1;
      const inner = isTested ? check({ kind: 'variant', value: BigInt(variant) }) : checks;
      for (const field of pattern.fields) {
        collect(field.pattern, fieldPlace(place, ty, variant, field.index, field.pattern.ty), inner, bindings);
      }
      break;
    }
    case 'constant': {
      const { value } = pattern;
      check(typeof value === 'bigint' && ty.kind !== 'ptr' ? { kind: 'scalar', value } : { kind: 'equals', value });
      break;
    }
    case 'range':
      check({ kind: 'range', range: pattern });
      break;
    case 'slice': {
      const value = pattern.prefix.length + pattern.suffix.length;
      const isTested = ty.kind === 'slice' && (value > 0 || !pattern.rest);
      const inner = isTested ? check({ kind: 'length', value, exact: !pattern.rest }) : checks;
      collectElements(pattern, place, inner, bindings);
      break;
    }
    case 'or':
      check({ kind: 'or', alternatives: pattern.alternatives.map((inner) => requirementsOf(inner, place)) });
  }
}

function collectElements(pattern: PatternOf<'slice'>, place: Place, checks: Check[], bindings: Binding[]): void {
  const { prefix, rest, suffix } = pattern;
  const length = arrayLength(pattern.ty);
  const minLength = length ?? prefix.length + suffix.length;
  const element = (inner: Pattern, offset: number, fromEnd: boolean): void =>
    collect(inner, project(place, { kind: 'element', offset, fromEnd, minLength, ty: inner.ty }), checks, bindings);
  prefix.forEach((inner, i) => element(inner, i, false));
  if (rest) {
    const middle = project(place, { kind: 'subslice', from: prefix.length, fromEnd: suffix.length, ty: rest.ty });
    collect(rest, middle, checks, bindings);
  }
  suffix.forEach((inner, i) => {
    if (length === null) element(inner, suffix.length - i, true);
    else element(inner, length - suffix.length + i, false);
  });
}
