// What a type needs to outlive a lifetime, and what must outlive what for a type to make sense.
import type { AdtDef, TypeAliasDef } from '../../resolve/defs.ts';
import { binderOf, childrenOf, someArg, substituter } from '../fold.ts';
import { Has, type Arg, type Region } from '../ty.ts';
import { adtFixpoint, declaredFieldTys } from './adt-fixpoint.ts';
import { genericsOf } from './generics.ts';
import { ownPredicates } from './predicates.ts';

export interface Outlives {
  longer: Arg;
  shorter: Region;
}

const MAY_BORROW = Has.param | Has.region | Has.projection | Has.opaque | Has.infer;

export function mentionsAny(arg: Arg, regions: readonly Region[]): boolean {
  return regions.length > 0 && someArg(arg, (each) => each.kind === 'region' && regions.includes(each));
}

/** The free regions, type parameters and aliases that all outlive a lifetime just when `arg` does. */
export function outlivesComponents(arg: Arg, bound: readonly Region[] = [], found: Arg[] = []): Arg[] {
  if (!(arg.flags & MAY_BORROW) || found.includes(arg)) return found;
  if (arg.kind === 'region') {
    if (!bound.includes(arg)) found.push(arg);
  } else if (arg.kind === 'param' || arg.kind === 'infer') {
    if (arg.kind === 'infer' || arg.param.kind === 'type') found.push(arg);
  } else if ((arg.kind === 'projection' || arg.kind === 'opaque') && !mentionsAny(arg, bound)) {
    found.push(arg);
  } else {
    const inner = [...bound, ...(binderOf(arg) ?? [])];
    for (const child of childrenOf(arg)) outlivesComponents(child, inner, found);
  }
  return found;
}

function collect(
  arg: Arg,
  bound: readonly Region[],
  declared: (adt: AdtDef) => Outlives[],
  add: (each: Outlives) => void,
) {
  if (arg.kind === 'region' || !(arg.flags & (Has.region | Has.param))) return;
  const addFree = (longer: Arg, shorter: Arg) => {
    if (shorter.kind !== 'region' || longer === shorter || bound.includes(shorter)) return;
    if (!mentionsAny(longer, bound)) add({ longer, shorter });
  };
  if (arg.kind === 'ref') addFree(arg.pointee, arg.region);
  // An ADT infers nothing from the where clauses of a generic associated type.
  if (arg.kind === 'projection' && arg.args.length > 1 && declared === adtOutlives) {
    const instantiate = substituter(arg.args);
    for (const { longer, shorter } of writtenOutlives(arg.assoc)) addFree(instantiate(longer), instantiate(shorter));
  }
  if (arg.kind === 'adt') {
    const instantiate = substituter(arg.args);
    // Without a lifetime parameter, nothing can be inferred from the fields.
    const bounds = genericsOf(arg.def).params[0]?.kind === 'lifetime' ? declared(arg.def) : writtenOutlives(arg.def);
    for (const { longer, shorter } of bounds) addFree(instantiate(longer), instantiate(shorter));
  }
  const inner = [...bound, ...(binderOf(arg) ?? [])];
  for (const child of childrenOf(arg)) collect(child, inner, declared, add);
}

function writtenOutlives(def: AdtDef | TypeAliasDef): Outlives[] {
  return ownPredicates(def).flatMap((each) => (each.kind === 'outlives' && !each.bound.length ? [each] : []));
}

/** Deeper than any honest requirement; it stops `struct S<'a, T>(&'a T::A, Box<S<'a, T::A>>)` growing for ever. */
const MOST_INFERRED = 64;

/** An ADT's written outlives bounds, and those that its fields imply. `'static` is never inferred. */
export const adtOutlives = adtFixpoint(writtenOutlives, (adt, known, outlivesFor) => {
  const before = known.length;
  const add = ({ longer, shorter }: Outlives) => {
    if (shorter.form !== 'named' || known.length > MOST_INFERRED) return;
    for (const component of outlivesComponents(longer)) {
      const isNew = !known.some((each) => each.longer === component && each.shorter === shorter);
      if (isNew && component !== shorter) known.push({ longer: component, shorter });
    }
  };
  for (const ty of declaredFieldTys(adt)) collect(ty, [], (other) => [...outlivesFor(other)], add);
  return known.length > before;
});

/** What the references and ADTs anywhere in `ty` need; a function may assume these of its signature. */
export function wellFormedOutlives(ty: Arg): Outlives[] {
  const found: Outlives[] = [];
  collect(ty, [], adtOutlives, (each) => found.push(each));
  return found;
}
