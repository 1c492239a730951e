// Finds the impls that might apply to a goal, and matches one's header against it.
import type { ImplDef } from '../../resolve/defs.ts';
import { implsOfTrait, implsOfTraitFor, libraryCrate, type SelfHead } from '../../resolve/index.ts';
import { binderOf, childrenOf, subst } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { flagsOf } from '../intern.ts';
import { genericsOf, implTraitRef, predicatesOf, typeOf } from '../items/index.ts';
import { memo } from '../items/memo.ts';
import { isLang, lang } from '../lang.ts';
import { INT_NAMES } from '../make.ts';
import { Has, type Arg, type Predicate, type TraitRef, type Ty } from '../ty.ts';
import { whereClauses } from './assumptions.ts';
import type { InferContext } from './context.ts';
import { normalizeAt } from './normalize.ts';
import type { Site } from './obligation.ts';
import { mayMatchAll, sameHead, shallow } from './shape.ts';

export function headOf(ty: Ty): SelfHead {
  switch (ty.kind) {
    case 'adt':
      return ty.def;
    case 'int':
    case 'float':
      return ty.name;
    case 'fnPtr':
      return 'fn';
    case 'bool':
    case 'char':
    case 'str':
    case 'slice':
    case 'array':
    case 'ptr':
    case 'ref':
    case 'tuple':
    case 'never':
    case 'dyn':
      return ty.kind;
    default:
      return 'other';
  }
}

const FLOAT_NAMES = ['f64', 'f32'] as const;

/** Lazily, since two that fit are enough to know that a goal on `{integer}` is ambiguous. */
export function* implsByHead(cx: InferContext, { trait, args }: TraitRef): Generator<ImplDef> {
  const self = asTy(args[0]);
  // By the orphan rule, a program has no say about a goal that is wholly the library's; its answer outlives the program.
  const isLibraryGoal = trait.crate.isLibrary && !(flagsOf(args) & (Has.program | Has.infer));
  const crate = isLibraryGoal ? libraryCrate() : cx.env.crate;
  if (self.kind !== 'infer') return yield* implsOfTraitFor(trait, headOf(self), crate);
  if (self.sort === 'type') return yield* implsOfTrait(trait, crate);
  const blanket = implsOfTraitFor(trait, 'other', crate);
  yield* blanket;
  for (const name of self.sort === 'int' ? INT_NAMES : FLOAT_NAMES) {
    for (const impl of implsOfTraitFor(trait, name, crate)) if (!blanket.includes(impl)) yield impl;
  }
}

/** `impl<F: FnPtr> Trait for F`, which would otherwise compete with the impl for every other type. */
const isForFnPointers = memo((impl: ImplDef): boolean => {
  const self = typeOf(impl);
  const isFnPtr = (each: Predicate) =>
    each.kind === 'trait' && each.ref.args[0] === self && isLang(each.ref.trait, 'FnPtr');
  return self.kind === 'param' && predicatesOf(impl).some(isFnPtr);
});

export function mayApply(cx: InferContext, impl: ImplDef, args: Arg[]): boolean {
  const mayBeFnPointer =
    args[0].kind === 'fnPtr' || (args[0].kind === 'param' && whereClauses(cx.env, lang.FnPtr).length > 0);
  if (!mayBeFnPointer && impl.crate.isLibrary && isForFnPointers(impl)) return false;
  const header = implTraitRef(impl);
  return !!header && (!!(flagsOf(header.args) & Has.error) || mayMatchAll(header.args, args));
}

const IS_PATTERN = Has.param | Has.region | Has.projection;

/**
 * The impl's arguments, if its header can be `targets`. Each parameter takes the part of the goal that stands in its
 * place, so that most matches make no variable and keep the goal's lifetimes. A failure leaves bindings to roll back.
 */
export function matchImpl(cx: InferContext, impl: ImplDef, targets: Arg[], site: Site): Arg[] | null {
  const header = implTraitRef(impl);
  if (!header) return null;
  const { params } = genericsOf(impl);
  const found: (Arg | undefined)[] = params.map(() => undefined);
  const deferred: [Ty, Ty][] = [];

  const match = (pattern: Arg, written: Arg): boolean => {
    if (!(pattern.flags & IS_PATTERN)) return cx.equate(pattern, written);
    const param =
      pattern.kind === 'param' || (pattern.kind === 'region' && pattern.form === 'named') ? pattern.param : null;
    if (param) {
      const earlier = found[param.index];
      found[param.index] ??= written;
      return !earlier || cx.equate(earlier, written);
    }
    if (pattern.kind === 'region' || written.kind === 'region') return cx.equate(pattern, written);
    const target = shallow(written);
    if (pattern.kind === 'projection' || target.kind === 'infer' || binderOf(pattern) || binderOf(target)) {
      deferred.push([pattern, target]);
      return true;
    }
    if (!sameHead(pattern, target)) return target.kind === 'error';
    const parts = childrenOf(target);
    return childrenOf(pattern).every((child, i) => match(child, parts[i]));
  };

  if (!header.args.every((pattern, i) => match(pattern, targets[i]))) return null;
  const args = params.map(
    ({ kind }, i) => found[i] ?? (kind === 'lifetime' ? cx.newRegion() : cx.newVar(site.cause.span, kind)),
  );
  return deferred.every(([pattern, target]) => cx.equate(normalizeAt(cx, subst(pattern, args), site), target))
    ? args
    : null;
}
