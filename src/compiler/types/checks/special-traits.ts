// The rules for implementing the traits that the compiler gives a meaning to.
import type { Report } from '../../diagnostics/report.ts';
import type { AdtDef, ImplDef } from '../../resolve/defs.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { subst, substPredicate } from '../fold.ts';
import { asTy, isLibraryAdt } from '../inspect.ts';
import { dropImpl, envAssuming, fieldTy, genericsOf, ownPredicates, predicatesOf } from '../items/index.ts';
import { fnKindOf, isLang, lang } from '../lang.ts';
import { showTraitRef, showTy } from '../print.ts';
import { isCopy, normalizeErased } from '../traits/queries.ts';
import { Has, type Arg, type Predicate, type TraitRef, type Ty, type TyOf } from '../ty.ts';
import { faults, regionFault, typeFaults, type ItemScope } from './proving.ts';
import { KnownOutlives } from './region-check.ts';

/** The first rule that the impl breaks, if any. */
export function specialTraitFault(scope: ItemScope, impl: ImplDef, ref: TraitRef): Report | null {
  const { trait } = ref;
  const self = asTy(ref.args[0]);
  const { span } = impl;
  if (isLang(trait, 'Drop')) return dropFault(impl, self);
  if (isLang(trait, 'Copy') && !impl.node.isNegative) return copyFault(scope, impl, self);
  if (isLang(trait, 'CoerceUnsized')) return coercionFault(scope, impl, self, asTy(ref.args[1]));
  if (isLang(trait, 'Sized') || isLang(trait, 'Unsize') || isLang(trait, 'Tuple')) {
    const message = `explicit impls for the \`${trait.name}\` trait are not permitted`;
    return {
      code: isLang(trait, 'Unsize') ? 'E0328' : 'E0322',
      message,
      span,
      label: `impl of \`${trait.name}\` not allowed`,
    };
  }
  if (fnKindOf(trait) && !impl.crate.features.has('unboxed_closures')) {
    const help = ['write a closure, or give the type an ordinary method'];
    return { code: 'E0183', message: `manual implementations of \`${trait.name}\` are experimental`, span, help };
  }
  return null;
}

export function unsafetyFault(impl: ImplDef, ref: TraitRef): Report | null {
  const { isUnsafe, isNegative, generics } = impl.node;
  const name = showTraitRef(ref);
  const mayDangle = generics.params.some((param) => findAttr(param.attrs, 'may_dangle'));
  const { span } = impl;
  if (isNegative || isUnsafe === (ref.trait.node.isUnsafe || mayDangle)) return null;
  if (isUnsafe)
    return {
      code: 'E0199',
      message: `implementing the trait \`${name}\` is not unsafe`,
      span,
      help: ['remove `unsafe`'],
    };
  if (!ref.trait.node.isUnsafe)
    return { code: 'E0569', message: 'requires an `unsafe impl` declaration due to `#[may_dangle]` attribute', span };
  const help = ['write `unsafe impl`, once you have made sure that the type keeps what the trait promises'];
  return { code: 'E0200', message: `the trait \`${name}\` requires an \`unsafe impl\` declaration`, span, help };
}

function copyFault(scope: ItemScope, impl: ImplDef, self: Ty): Report | null {
  const span = impl.node.selfType.span;
  const message = 'the trait `Copy` cannot be implemented for this type';
  if (self.kind !== 'adt') {
    const isBuiltIn =
      !['ref', 'dyn', 'slice', 'tuple', 'fnPtr'].includes(self.kind) || (self.kind === 'ref' && !self.mutable);
    return isBuiltIn ? null : { code: 'E0206', message, span, label: 'type is not a structure or enumeration' };
  }
  const fields = self.def.variants.flatMap((variant) => variant.fields);
  const moving = fields.filter((field) => {
    const ty = subst(fieldTy(field), self.args);
    if (!isCopy(normalizeErased(ty, scope.env), scope.env)) return true;
    return (
      ty.flags & Has.region &&
      ty.flags & Has.program &&
      regionFault(scope, (cx) => cx.requireTrait(lang.Copy, [ty], { span }))
    );
  });
  const at = impl.span.expansion?.kind === 'derive' ? self.def.node.ident.span : span;
  if (moving.length) {
    const secondary = moving.map((field) => ({
      span: field.node.span,
      message: 'this field does not implement `Copy`',
    }));
    const help = ['a type that owns something, such as a `Box` or a `String`, can be `Clone` but not `Copy`'];
    return { code: 'E0204', message, span: at, secondary, help };
  }
  if (!dropImpl(self.def)) return null;
  return {
    code: 'E0184',
    message: `${message}; the type has a destructor`,
    span: at,
    label: '`Copy` not allowed on types with destructors',
  };
}

/** The coercion must come down to that of exactly one field. */
function coercionFault(scope: ItemScope, { span }: ImplDef, source: Ty, target: Ty): Report | null {
  if (source.kind !== 'adt' || target.kind !== 'adt' || source.def !== target.def || source.def.form !== 'struct') {
    return {
      code: 'E0377',
      message: 'the trait `CoerceUnsized` may only be implemented for a coercion between structures',
      span,
    };
  }
  const changing = source.def.variants[0].fields
    .map((field) => [source, target].map(({ args }) => normalizeErased(subst(fieldTy(field), args), scope.env)))
    .filter(([from, to]) => from !== to && !isLibraryAdt(from, 'core::marker::PhantomData'));
  if (!changing.length)
    return { code: 'E0374', message: 'implementing `CoerceUnsized` requires a field to be coerced', span };
  if (changing.length > 1) {
    return {
      code: 'E0375',
      message: 'implementing `CoerceUnsized` does not allow multiple fields to be coerced',
      span,
    };
  }
  return typeFaults(scope.env, (cx) => cx.requireTrait(lang.CoerceUnsized, changing[0], { span })).at(0) ?? null;
}

function dropFault(impl: ImplDef, self: Ty): Report | null {
  if (self.kind !== 'adt' || self.def.crate.isLibrary) {
    const message = 'the `Drop` trait may only be implemented for local structs, enums, and unions';
    return {
      code: 'E0120',
      message,
      span: impl.node.selfType.span,
      label: 'must be a struct, enum, or union in the current crate',
    };
  }
  const isParam = (arg: Arg) => arg.kind === 'param' || (arg.kind === 'region' && arg.form === 'named');
  const special = self.args.find((arg, index) => !isParam(arg) || self.args.indexOf(arg) < index);
  if (!special) return extraDropBound(impl, self);
  const note = `\`${showTy(special)}\` is ${isParam(special) ? 'mentioned multiple times' : 'not a generic parameter'}`;
  const help = [
    `every \`${self.def.name}\` is dropped the same way: give the impl the same parameters as the ${self.def.form}`,
  ];
  return { code: 'E0366', message: '`Drop` impls cannot be specialized', span: impl.span, notes: [note], help };
}

function showBound(predicate: Predicate): string {
  if (predicate.kind === 'trait') return `${showTy(predicate.ref.args[0])}: ${showTraitRef(predicate.ref)}`;
  if (predicate.kind === 'outlives') return `${showTy(predicate.longer)}: ${showTy(predicate.shorter)}`;
  return `<${showTy(predicate.args[0])}>::${predicate.assoc.name} == ${showTy(predicate.ty)}`;
}

/** A `Drop` impl may ask nothing that the type's own definition does not. */
function extraDropBound(impl: ImplDef, self: TyOf<'adt'>): Report | null {
  const adt: AdtDef = self.def;
  if (!genericsOf(impl).params.length) return null;
  const env = envAssuming(
    predicatesOf(adt).map((each) => substPredicate(each, self.args)),
    impl.crate,
  );
  const scope = { def: impl, env, known: new KnownOutlives(env, [self]) };
  const extra = ownPredicates(impl).find(
    (each) => faults(scope, each.span, (cx) => cx.require(each, { span: each.span })).length,
  );
  if (!extra) return null;
  return {
    code: 'E0367',
    message: `\`Drop\` impl requires \`${showBound(extra)}\` but the ${adt.form} it is implemented for does not`,
    span: extra.span,
    help: [`put the same bound on \`${adt.name}\` itself, or remove it here`],
  };
}
