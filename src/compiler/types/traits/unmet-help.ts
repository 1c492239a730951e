// What to try when a bound is not met, above all where a Box is the cause or the cure.
import { asTy, boxedTy, isTy } from '../inspect.ts';
import { fnKindOf, isLang, lang } from '../lang.ts';
import { ERASED, mkRef } from '../make.ts';
import { showTraitRef, showTy } from '../print.ts';
import type { Arg, TraitRef, Ty } from '../ty.ts';
import type { InferContext } from './context.ts';

const DERIVABLE = new Set(['Debug', 'Clone', 'Copy', 'PartialEq', 'Eq', 'PartialOrd', 'Ord', 'Hash', 'Default']);

function sizedHelp(self: Ty): string | null {
  const name = showTy(self);
  if (self.kind === 'param')
    return `\`${name}\` may be unsized here: keep it behind a pointer, as in \`&${name}\` or \`Box<${name}>\``;
  const isUnsized = self.kind === 'dyn' || self.kind === 'str' || self.kind === 'slice';
  return isUnsized ? `\`${name}\` can be used only behind a pointer, such as \`Box<${name}>\` or \`&${name}\`` : null;
}

function boxHelp(cx: InferContext, { trait, args }: TraitRef): string | null {
  const self = asTy(args[0]);
  const contents = boxedTy(self);
  const holds = (changed: Arg[]) => cx.evaluateTrait(trait, changed) !== 'no';
  if (contents && isLang(trait, 'Copy'))
    return 'a Box owns its allocation, so it is never `Copy`: clone it, or borrow it';
  const unboxed = args.map((arg) => (isTy(arg) && boxedTy(arg)) || arg);
  if (unboxed.every((arg, i) => arg === args[i]) || !holds(unboxed)) return null;
  if (isLang(trait, 'PartialEq') || isLang(trait, 'PartialOrd')) {
    return 'a Box compares only with another Box: dereference it with `*` to compare what it holds';
  }
  if (args.length > 1) return 'operators do not look through a Box: dereference it with `*` first';
  const name = showTraitRef({ trait, args });
  return `\`${showTy(contents ?? self)}\` implements \`${name}\`, but a Box of it does not: pass \`&*\` of the Box${
    trait.crate.isLibrary ? '' : `, or add \`impl<T: ${name} + ?Sized> ${name} for Box<T>\``
  }`;
}

function objectHelp({ trait, args: [self] }: TraitRef): string | null {
  if (self.kind !== 'dyn' || !self.bounds.principal) return null;
  const object = self.bounds.principal.trait;
  if (trait.node.isAuto)
    return `a trait object has only the auto traits that its type names: write \`dyn ${object.name} + ${trait.name}\``;
  if (isLang(trait, 'Clone')) {
    return `to clone a \`Box<dyn ${object.name}>\`, give a trait a method such as \`fn clone_box(&self) -> Box<dyn ${object.name}>\``;
  }
  const isPrinting = isLang(trait, 'Debug') || isLang(trait, 'Display');
  return isPrinting && !object.crate.isLibrary
    ? `make it a supertrait: \`trait ${object.name}: std::fmt::${trait.name}\``
    : null;
}

function helpFor(cx: InferContext, goal: TraitRef, goals: TraitRef[]): string | null {
  const { trait, args } = goal;
  const self = asTy(args[0]);
  if (isLang(trait, 'Sized')) return sizedHelp(self);
  if (isLang(trait, 'Unpin')) return 'pin it on the heap with `Box::pin`, which needs no `Unpin`';
  const specific = boxHelp(cx, goal) ?? objectHelp(goal);
  if (specific) return specific;
  if (self.kind === 'param') return `add the bound \`${showTy(self)}: ${showTraitRef(goal)}\``;
  if (isLang(trait, 'Display') && cx.evaluateTrait(lang.Debug, [self]) !== 'no') return 'it can be printed with `{:?}`';
  const isOwnType = self.kind === 'adt' && !self.def.crate.isLibrary;
  if (isOwnType && trait.crate.isLibrary && DERIVABLE.has(trait.name) && args.every((arg) => arg === self)) {
    return `add \`#[derive(${trait.name})]\` to \`${self.def.name}\``;
  }
  const root = goals[goals.length - 1];
  const borrowed = mkRef(ERASED, false, asTy(root.args[0]));
  if (!root.trait.node.isAuto && !isLang(root.trait, 'Copy') && !isLang(root.trait, 'Clone') && !fnKindOf(root.trait)) {
    if (cx.evaluateTrait(root.trait, [borrowed, ...root.args.slice(1)]) === 'yes')
      return 'a reference to it would do: borrow it with `&`';
  }
  const isImplementable = !trait.node.isAuto && !fnKindOf(trait) && (isOwnType || !trait.crate.isLibrary);
  return isImplementable && self.kind !== 'infer' ? `write \`impl ${showTraitRef(goal)} for ${showTy(self)}\`` : null;
}

/** `goals` run from the one that failed to the one that the program asked for. */
export function unmetBoundHelp(cx: InferContext, goals: TraitRef[]): string[] {
  const help = helpFor(cx, goals[0], goals);
  return help ? [help] : [];
}
