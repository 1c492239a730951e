// Decides whether a coercion is one that makes a thin pointer wide, such as `Box<T>` to `Box<dyn Trait>`.
import type { Span } from '../../diagnostics/span.ts';
import type { AdtDef } from '../../resolve/defs.ts';
import { implsOfTrait } from '../../resolve/index.ts';
import { subst } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { fieldTy, implTraitRef, predicatesOf } from '../items/index.ts';
import { lang } from '../lang.ts';
import type { Ty } from '../ty.ts';
import { type Checker, isTypeVar } from './checker.ts';

/** The argument of a `CoerceUnsized` type that changes, and whether it is itself a pointer, as `Pin`'s is. */
interface Coercible {
  index: number;
  holdsPointer: boolean;
}

const coercibles = new WeakMap<AdtDef, Coercible | null>();

/** If it is one, this also requires what it needs to hold. */
export function planUnsizing(c: Checker, source: Ty, target: Ty, span: Span): boolean {
  if (source.kind !== 'ref' && source.kind !== 'ptr' && source.kind !== 'adt') return false;
  return c.infer.attempt(() => {
    const pointees = pointeesOf(c, source, target);
    if (!pointees || !unsizes(c, pointees[0], pointees[1])) return false;
    c.infer.requireTrait(lang.Unsize, pointees, { span });
    return true;
  });
}

function pointeesOf(c: Checker, from: Ty, to: Ty): [Ty, Ty] | null {
  const [source, target] = [c.infer.shallow(from), c.infer.shallow(to)];
  if (
    (source.kind === 'ref' && target.kind === 'ref') ||
    ((source.kind === 'ref' || source.kind === 'ptr') && target.kind === 'ptr')
  ) {
    return target.mutable && !source.mutable ? null : [source.pointee, target.pointee];
  }
  if (source.kind !== 'adt' || target.kind !== 'adt' || source.def !== target.def) return null;
  const coercible = coercibleOf(source.def);
  if (!coercible) return null;
  const { index, holdsPointer } = coercible;
  const othersAgree = source.args.every(
    (arg, at) => at === index || arg.kind === 'region' || c.infer.unify(arg, asTy(target.args[at])),
  );
  if (!othersAgree) return null;
  const pair: [Ty, Ty] = [asTy(source.args[index]), asTy(target.args[index])];
  return holdsPointer ? pointeesOf(c, ...pair) : pair;
}

function coercibleOf(def: AdtDef): Coercible | null {
  let coercible = coercibles.get(def);
  if (coercible === undefined) coercibles.set(def, (coercible = findCoercible(def)));
  return coercible;
}

function findCoercible(def: AdtDef): Coercible | null {
  if (def.form !== 'struct') return null;
  for (const impl of implsOfTrait(lang.CoerceUnsized, def.crate)) {
    const { selfType } = impl.node;
    if (selfType.kind !== 'path' || selfType.path.segments.at(-1)?.ident.name !== def.name) continue;
    const [source, target] = implTraitRef(impl)?.args ?? [];
    if (source?.kind !== 'adt' || target?.kind !== 'adt' || source.def !== def) continue;
    const index = source.args.findIndex((arg, at) => arg.kind !== 'region' && arg !== target.args[at]);
    const holdsPointer = predicatesOf(impl).some(
      (each) => each.kind === 'trait' && each.ref.trait === lang.CoerceUnsized,
    );
    if (index >= 0) return { index, holdsPointer };
  }
  return null;
}

function unsizes(c: Checker, from: Ty, to: Ty): boolean {
  const [source, target] = [c.infer.shallow(from), c.infer.shallow(to)];
  if (isTypeVar(source)) return target.kind === 'dyn' && isKnownSized(c, source);
  switch (target.kind) {
    case 'slice':
      return source.kind === 'array' && c.infer.unify(source.element, target.element);
    case 'dyn':
      return source.kind !== 'dyn' || c.mayImplement(lang.Unsize, [source, target]);
    case 'adt': {
      if (source.kind !== 'adt' || source.def !== target.def || source === target || source.def.form !== 'struct')
        return false;
      const last = source.def.variants[0].fields.at(-1);
      if (!last || !mayEndUnsized(fieldTy(last), source.def)) return false;
      return unsizes(c, subst(fieldTy(last), source.args), subst(fieldTy(last), target.args));
    }
    case 'param':
      return source !== target && assumesUnsize(c) && c.infer.evaluateTrait(lang.Unsize, [source, target]) === 'yes';
    default:
      return (
        source.kind === 'param' &&
        target.kind !== 'infer' &&
        assumesUnsize(c) &&
        c.mayImplement(lang.Unsize, [source, target])
      );
  }
}

function mayEndUnsized(tail: Ty, within: AdtDef): boolean {
  return tail.kind === 'param' || (tail.kind === 'adt' && tail.def !== within);
}

function assumesUnsize(c: Checker): boolean {
  return c.infer.env.assumptions.some((each) => each.kind === 'trait' && each.ref.trait === lang.Unsize);
}

function isKnownSized(c: Checker, variable: Ty): boolean {
  return c.infer.pending.some(
    ({ predicate }) =>
      predicate.kind === 'trait' &&
      predicate.ref.trait === lang.Sized &&
      c.infer.shallow(asTy(predicate.ref.args[0])) === variable,
  );
}
