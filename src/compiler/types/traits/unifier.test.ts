import { array, assert, constantFrom, letrec, oneof, property, tuple } from 'fast-check';
import { expect, test } from 'vitest';
import { NO_SPAN } from '../../diagnostics/span.ts';
import { eraseRegions } from '../fold.ts';
import { BOOL, ERASED, F64, I32, mkRef, mkSlice, mkTuple, STATIC, U8 } from '../make.ts';
import { Unifier } from './unifier.ts';

const SORTS = ['type', 'type', 'int', 'float'];

/** A function from the variables to a type, so that each run can have variables of its own. */
const { recipe } = letrec((tie) => ({
  recipe: oneof(
    { maxDepth: 3 },
    constantFrom(...SORTS.keys()).map((index) => (variables) => variables[index]),
    constantFrom(I32, U8, F64, BOOL).map((ty) => () => ty),
    tie('recipe').map((element) => (variables) => mkSlice(element(variables))),
    tuple(constantFrom(STATIC, ERASED), tie('recipe')).map(
      ([region, pointee]) =>
        (variables) =>
          mkRef(region, false, pointee(variables)),
    ),
    array(tie('recipe'), { minLength: 2, maxLength: 2 }).map(
      (parts) => (variables) => mkTuple(parts.map((part) => part(variables))),
    ),
  ),
}));

function unifyFresh(left, right) {
  const unifier = new Unifier();
  const variables = SORTS.map((sort) => unifier.newVar(NO_SPAN, sort));
  const [a, b] = [left(variables), right(variables)];
  const unified = unifier.unify(a, b);
  return { unified, variables, results: [a, b].map((ty) => eraseRegions(unifier.resolve(ty))) };
}

test('unification makes both sides one type or binds nothing, whichever side comes first', () => {
  const outcomes = new Set();
  const holds = property(recipe, recipe, (left, right) => {
    const { unified, variables, results } = unifyFresh(left, right);
    outcomes.add(unified);
    if (unified) expect(results[0]).toBe(results[1]);
    else expect(variables.filter(({ value }) => value)).toEqual([]);
    expect(unifyFresh(right, left).unified).toBe(unified);
  });
  assert(holds, { seed: 7, numRuns: 500 });
  expect(outcomes.size).toBe(2);
});

test('a variable cannot hold itself, nor a number of the other kind', () => {
  const unifier = new Unifier();
  const any = unifier.newVar(NO_SPAN);
  const integer = unifier.newVar(NO_SPAN, 'int');
  expect(unifier.unify(any, mkSlice(any))).toBe(false);
  expect(unifier.unify(any, integer)).toBe(true);
  expect(unifier.unify(any, F64)).toBe(false);
  expect(unifier.unify(any, U8)).toBe(true);
  expect(unifier.resolve(integer)).toBe(U8);
});
