// The traits that the compiler implements by looking at a type's structure.
import type { AdtDef, TraitDef, TypeAliasDef } from '../../resolve/defs.ts';
import { subst } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { declaredFieldTys } from '../items/adt-fixpoint.ts';
import { fieldTy } from '../items/index.ts';
import { memo } from '../items/memo.ts';
import { isLang, lang, langAdt } from '../lang.ts';
import { mkAdt, mkProjection, UNIT, USIZE } from '../make.ts';
import type { Ty, TyOf } from '../ty.ts';
import type { InferContext } from './context.ts';
import type { Site } from './obligation.ts';
import { hiddenTypeOf } from './reveal.ts';
import { shallow } from './shape.ts';

/** The types that must have the trait for the whole to have it; null where the compiler has no rule. */
export type Structural = Ty[] | 'ambiguous' | 'never' | null;

/** The type on which a struct's being sized depends, in terms of its generics; null if it always is. */
const sizedCondition: (adt: AdtDef) => Ty | null = memo(
  (adt: AdtDef) => {
    const last = adt.form === 'struct' ? adt.variants[0].fields.at(-1) : undefined;
    return last ? undecidedTail(fieldTy(last)) : null;
  },
  () => null,
);

/** The innermost last field of `ty`, if that may be unsized; null if `ty` is surely sized. */
export function undecidedTail(written: Ty): Ty | null {
  const ty = shallow(written);
  switch (ty.kind) {
    case 'adt': {
      const condition = sizedCondition(ty.def);
      return condition && undecidedTail(subst(condition, ty.args));
    }
    case 'tuple':
      return ty.elements.length ? undecidedTail(ty.elements[ty.elements.length - 1]) : null;
    case 'infer':
      return ty.sort === 'type' ? ty : null;
    case 'str':
    case 'slice':
    case 'dyn':
    case 'param':
    case 'projection':
    case 'opaque':
      return ty;
    default:
      return null;
  }
}

function isPlainScalar(ty: Ty): boolean {
  const { kind } = ty;
  if (kind === 'infer') return ty.sort === 'int' || ty.sort === 'float';
  return kind === 'int' || kind === 'bool' || kind === 'char' || kind === 'float' || kind === 'never';
}

/** The commonest bounds, proved without a look at any impl. False says nothing. */
export function holdsTrivially(trait: TraitDef, self: Ty): boolean {
  if (!trait.crate.isLibrary) return false;
  if (trait.name === 'Sized') return !undecidedTail(self);
  if (trait.name !== 'Copy' && trait.name !== 'Clone') return trait.node.isAuto && isPlainScalar(shallow(self));
  const ty = shallow(self);
  return isPlainScalar(ty) || ty.kind === 'ptr' || (ty.kind === 'ref' && !ty.mutable);
}

function upvarsOf(cx: InferContext, closure: TyOf<'closure'>): Ty[] | 'ambiguous' {
  const { upvarTys } = closure.def;
  if (upvarTys) return cx.regions?.closureUpvars?.(closure) ?? upvarTys.map((ty) => subst(ty, closure.args));
  cx.openClosureUses++;
  cx.blockingClosure = closure.def;
  return 'ambiguous';
}

/** `Sized`, `Copy`, `Clone`, `Pointee`, `Tuple` and `FnPtr`. */
export function structuralRule(cx: InferContext, trait: TraitDef, self: Ty): Structural {
  if (!trait.crate.isLibrary) return null;
  switch (trait.name) {
    case 'Sized': {
      const tail = undecidedTail(self);
      if (tail !== self) return tail ? [tail] : [];
      return self.kind === 'str' || self.kind === 'slice' || self.kind === 'dyn' ? 'never' : null;
    }
    case 'Copy':
    case 'Clone':
      if (self.kind === 'tuple') return self.elements;
      if (self.kind === 'closure') return upvarsOf(cx, self);
      return self.kind === 'fnDef' || self.kind === 'fnPtr' ? [] : null;
    case 'Pointee':
      return [];
    case 'Tuple':
      return self.kind === 'tuple' ? [] : null;
    case 'FnPtr':
      return self.kind === 'fnPtr' ? [] : null;
    default:
      return null;
  }
}

/** `<self as Pointee>::Metadata`, which only the type's tail decides. */
export function metadataOf(cx: InferContext, assoc: TypeAliasDef, self: Ty): Ty | 'rigid' | 'ambiguous' {
  const tail = undecidedTail(self);
  if (!tail) return UNIT;
  if (tail.kind === 'infer') return 'ambiguous';
  if (tail.kind === 'str' || tail.kind === 'slice') return USIZE;
  if (tail.kind === 'dyn') return mkAdt(langAdt('core::ptr::DynMetadata'), [tail]);
  if (tail !== self) return mkProjection(assoc, [tail]);
  return cx.evaluateTrait(lang.Sized, [tail]) === 'yes' ? UNIT : 'rigid';
}

/** What an auto trait is asked of in turn, for a type that has no impl of it. */
export function autoTraitRule(cx: InferContext, self: Ty, site: Site): Structural {
  switch (self.kind) {
    case 'adt':
      if (isLang(self.def, 'PhantomData')) return [asTy(self.args[0])];
      return declaredFieldTys(self.def).map((ty) => subst(ty, self.args));
    case 'ref':
    case 'ptr':
      return [self.pointee];
    case 'tuple':
      return self.elements;
    case 'slice':
    case 'array':
      return [self.element];
    case 'closure':
      return upvarsOf(cx, self);
    case 'opaque': {
      const hidden = hiddenTypeOf(cx, self, site);
      return hidden ? [hidden] : 'never';
    }
    case 'dyn':
    case 'param':
    case 'projection':
      return 'never';
    default:
      return [];
  }
}
