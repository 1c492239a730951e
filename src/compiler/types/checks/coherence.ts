// Coherence: who may write an impl, and that no two apply to the same type.
import { Unsupported } from '../../diagnostics/report.ts';
import type { ImplDef } from '../../resolve/defs.ts';
import { assocItems, assocItemsNamed, implsOfTrait, implsOfTraitFor, type SelfHead } from '../../resolve/index.ts';
import { binderOf, childrenOf, substArgs } from '../fold.ts';
import { isTy } from '../inspect.ts';
import { flagsOf } from '../intern.ts';
import { dynIncompatibility, envAssuming, hasSupertrait, implTraitRef, typeOf } from '../items/index.ts';
import { showTraitRef, showTy } from '../print.ts';
import { InferContext } from '../traits/context.ts';
import { headOf } from '../traits/impls.ts';
import { isLocalType, peelFundamental } from '../traits/orphan.ts';
import { normalizeErased } from '../traits/queries.ts';
import { sameHead } from '../traits/shape.ts';
import { Has, type Arg, type TraitRef, type Ty } from '../ty.ts';

const headerOf = (impl: ImplDef): Arg[] => implTraitRef(impl)?.args ?? [typeOf(impl)];

export function checkOrphanRule(impl: ImplDef, { trait, args }: TraitRef): boolean {
  if (!trait.crate.isLibrary) return true;
  const { sink } = impl.crate;
  const types = args
    .filter(isTy)
    .map((ty) => (ty.flags & Has.param ? ty : normalizeErased(ty, envAssuming([], impl.crate))));
  const firstLocal = types.findIndex(isLocalType);
  const before = firstLocal < 0 ? types : types.slice(0, firstLocal);
  const uncovered = before.map(peelFundamental).find((ty) => ty.kind === 'param' && ty.param.kind === 'type');
  if (uncovered?.kind === 'param') {
    const { name, span } = uncovered.param;
    const rule =
      firstLocal < 0
        ? `must be used as the type parameter for some local type (e.g., \`MyStruct<${name}>\`)`
        : `must be covered by another type when it appears before the first local type (\`${showTy(types[firstLocal])}\`)`;
    const notes = [
      'another crate could write the same impl for its own type; `&`, `Box` and `Pin` do not count as covering',
    ];
    sink.error({ code: 'E0210', message: `type parameter \`${name}\` ${rule}`, span, notes });
    return false;
  }
  const [self] = types;
  if (firstLocal < 0) {
    const isPrimitive = ['int', 'float', 'bool', 'char'].includes(self.kind);
    const what =
      self.kind === 'adt' ? 'types defined outside of the crate' : isPrimitive ? 'primitive types' : 'arbitrary types';
    sink.error({
      code: 'E0117',
      message: `only traits defined in the current crate can be implemented for ${what}`,
      span: impl.span,
      secondary: [
        { span: impl.node.selfType.span, message: `\`${showTy(self)}\` is not defined in the current crate` },
      ],
      help: ['wrap the type in a struct of your own and implement the trait for that, or define a trait of your own'],
    });
    return false;
  }
  if (!trait.node.isAuto || (self.kind === 'adt' && !self.def.crate.isLibrary)) return true;
  const message = `cross-crate traits with a default impl, like \`${trait.name}\`, can only be implemented for a struct/enum type${
    self.kind === 'adt' ? ' defined in the current crate' : `, not \`${showTy(self)}\``
  }`;
  sink.error({ code: 'E0321', message, span: impl.span });
  return false;
}

/** A quick test that is false only if no type fits both headers. */
function mayOverlap(a: Arg, b: Arg): boolean {
  const isOpen = (ty: Ty) => ty.kind === 'param' || ty.kind === 'projection';
  if (a.kind === 'region' || b.kind === 'region' || isOpen(a) || isOpen(b)) return true;
  const parts = childrenOf(b);
  return sameHead(a, b) && childrenOf(a).every((child, i) => mayOverlap(child, parts[i]));
}

/** `fn(&u8)` and `fn(&'static u8)` are distinct types, which unification and the runtime cannot tell apart. */
function bindersDiffer(a: Arg[], b: Arg[]): boolean {
  return a.some((mine, i) => {
    const theirs = b[i];
    if (mine.kind === 'region' || theirs.kind === 'region' || !sameHead(mine, theirs)) return false;
    return binderOf(mine)?.length !== binderOf(theirs)?.length || bindersDiffer(childrenOf(mine), childrenOf(theirs));
  });
}

/** A header that both impls could apply to, now or once other crates add impls; null if there is none. */
function commonHeader(own: ImplDef, other: ImplDef): Arg[] | null {
  const [mine, theirs] = [own, other].map(headerOf);
  if (flagsOf([...mine, ...theirs]) & Has.error || !mine.every((arg, i) => mayOverlap(arg, theirs[i]))) return null;

  const cx = new InferContext(envAssuming([], own.crate));
  cx.acrossCrates = true;
  const cause = { span: own.span };
  const [a, b] = [own, other].map((impl) => {
    const args = cx.freshArgs(impl, own.span);
    cx.requireAll(impl, args, cause);
    return substArgs(headerOf(impl), args).map((arg) => (isTy(arg) ? cx.normalize(arg, cause) : arg));
  });
  if (!a.every((arg, i) => cx.unify(arg, b[i]))) return null;
  if (cx.solve().some(({ kind }) => kind !== 'overflow')) return null;
  if (bindersDiffer(mine, theirs))
    throw new Unsupported('impls that differ only in which lifetimes are higher-ranked', own.span);
  return cx.resolveArgs(a);
}

/** Compares it with the library's impls, and with the program's earlier ones. */
export function checkOverlap(impl: ImplDef, { trait, args }: TraitRef): boolean {
  const [self] = args;
  const { sink } = impl.crate;
  const principal = self.kind === 'dyn' ? self.bounds.principal?.trait : undefined;
  if (principal && hasSupertrait(principal, trait) && !dynIncompatibility(principal)) {
    const message = `the object type \`${showTy(self)}\` automatically implements the trait \`${trait.name}\``;
    sink.error({ code: 'E0371', message, span: impl.span });
    return false;
  }
  const head = isTy(self) ? headOf(self) : 'other';
  const others = head === 'other' ? implsOfTrait(trait, impl.crate) : implsOfTraitFor(trait, head, impl.crate);
  const isDerived = (each: ImplDef) => each.span.expansion?.kind === 'derive';
  // rustc numbers derived impls after written ones, and blames the later of two.
  const isEarlier = (other: ImplDef) => (isDerived(other) === isDerived(impl) ? other.id < impl.id : isDerived(impl));
  for (const other of others) {
    const common = other !== impl && (other.crate.isLibrary || isEarlier(other)) && commonHeader(impl, other);
    if (!common) continue;
    const name = showTraitRef({ trait, args: common });
    const forType = common[0].kind === 'infer' ? '' : ` for type \`${showTy(common[0])}\``;
    const isMixed = impl.node.isNegative !== other.node.isNegative;
    const theirs = implTraitRef(other);
    sink.error({
      code: isMixed ? 'E0751' : 'E0119',
      message: isMixed
        ? `found both positive and negative implementation of trait \`${name}\`${forType}:`
        : `conflicting implementations of trait \`${name}\`${forType}`,
      span: impl.span,
      label: `conflicting implementation${forType.replace(' type', '')}`,
      secondary: other.crate.isLibrary ? [] : [{ span: other.span, message: 'first implementation here' }],
      notes:
        other.crate.isLibrary && theirs
          ? [`the standard library has \`impl ${showTraitRef(theirs)} for ${showTy(theirs.args[0])}\``]
          : [],
    });
    return false;
  }
  return true;
}

export function checkInherentSelfType(impl: ImplDef): void {
  const self = typeOf(impl);
  const { span } = impl;
  const error = (code: string, message: string) =>
    impl.crate.sink.error({
      code,
      message,
      span,
      help: ['define a trait with these methods, and implement it for the type'],
    });
  const owner = self.kind === 'adt' ? self.def : self.kind === 'dyn' ? self.bounds.principal?.trait : null;
  if (self.kind === 'error' || (owner && !owner.crate.isLibrary)) return;
  if (owner) error('E0116', 'cannot define inherent `impl` for a type outside of the crate where the type is defined');
  else if (self.kind === 'dyn') error('E0785', 'cannot define inherent `impl` for a dyn auto trait');
  else if (self.kind === 'param' || self.kind === 'projection')
    error('E0118', 'no nominal type found for inherent implementation');
  else error('E0390', 'cannot define inherent `impl` for primitive types');
}

/** No type may get two items of one name from its inherent impls. */
export function checkInherentOverlap(impls: ImplDef[]): void {
  const byOwner = new Map<SelfHead, ImplDef[]>();
  for (const impl of impls) {
    const head = headOf(typeOf(impl));
    byOwner.set(head, [...(byOwner.get(head) ?? []), impl]);
  }
  for (const group of byOwner.values()) {
    group.forEach((impl, index) => {
      for (const item of assocItems(impl)) {
        for (const other of group.slice(index)) {
          const twin = assocItemsNamed(other, item.name).find((each) => each.id > item.id || other !== impl);
          if (!twin || item.name === '_' || (other !== impl && !commonHeader(impl, other))) continue;
          const [blamed, rest] = other === impl ? [twin, item] : [item, twin];
          impl.crate.sink.error({
            code: 'E0592',
            message: `duplicate definitions with name \`${item.name}\``,
            span: blamed.span,
            label: `duplicate definitions for \`${item.name}\``,
            secondary: [{ span: rest.span, message: `other definition for \`${item.name}\`` }],
          });
        }
      }
    });
  }
}
