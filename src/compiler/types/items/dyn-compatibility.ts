// Whether a trait can be made into a trait object.
import type { Report } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { AssocDef, FnDef, TraitDef } from '../../resolve/defs.ts';
import { assocItems, implsOfTraitFor } from '../../resolve/index.ts';
import { childrenOf, predicateArgs, someArg } from '../fold.ts';
import { isLang, lang, langTrait } from '../lang.ts';
import { Has, type Arg, type Predicate } from '../ty.ts';
import { supertraitDefs } from './assoc-lookup.ts';
import { hasSupertrait } from './elaborate.ts';
import { genericsOf, traitOfItem } from './generics.ts';
import { memo } from './memo.ts';
import { assocBounds, ownPredicates, superPredicates } from './predicates.ts';
import { fnSig } from './signatures.ts';
import { traitOfPath, writtenBoundsOn } from './syntax-walk.ts';

export interface DynViolation {
  /** Completes "because …". */
  reason: string;
  span: Span;
  help?: string;
}

/** Whether the item says `where Self: Sized`, which keeps it out of the vtable. */
export function requiresSizedSelf(item: AssocDef): boolean {
  if (item.kind === 'const' || !item.node.generics.where.length) return false;
  genericsOf(item);
  return writtenBoundsOn('Self', item).some(({ bound }) => {
    const trait = bound.kind === 'trait' && !bound.maybe ? traitOfPath(bound.path) : null;
    return !!trait && hasSupertrait(trait, lang.Sized);
  });
}

/** `Self::Name` is allowed, since the object's type gives its value. */
function mentionsSelf(arg: Arg, trait: TraitDef): boolean {
  if (arg.kind === 'region' || !(arg.flags & Has.param)) return false;
  if (arg.kind === 'param') return arg.param.index === 0;
  const isOwnAssoc = arg.kind === 'projection' && hasSupertrait(trait, traitOfItem(arg.assoc));
  const ofSelf = isOwnAssoc && arg.args[0].kind === 'param' && arg.args[0].param.index === 0;
  return !ofSelf && childrenOf(arg).some((child) => mentionsSelf(child, trait));
}

function passesSelf(predicate: Predicate, trait: TraitDef): boolean {
  const args = predicate.kind === 'trait' ? predicate.ref.args : predicate.kind === 'projection' ? predicate.args : [];
  return args.slice(1).some((arg) => mentionsSelf(arg, trait));
}

/** `Self`, or one pointer to it, perhaps pinned. */
function isDispatchable(receiver: Arg): boolean {
  if (receiver.kind === 'adt' && isLang(receiver.def, 'Pin')) return isDispatchable(receiver.args[0]);
  if (receiver.kind === 'adt' && !receiver.def.crate.isLibrary)
    return implsOfTraitFor(langTrait('core::ops::DispatchFromDyn'), receiver.def, receiver.def.crate).length > 0;
  const pointee =
    receiver.kind === 'ref' || receiver.kind === 'ptr'
      ? receiver.pointee
      : receiver.kind === 'adt'
        ? receiver.args[0]
        : null;
  return pointee?.kind !== 'ref' && pointee?.kind !== 'adt';
}

function methodViolation(method: FnDef, trait: TraitDef): DynViolation | null {
  const { name, node } = method;
  const { span } = node.ident;
  const optOut = `add \`where Self: Sized\` to \`${name}\`, so that trait objects do without it`;
  if (!node.hasSelf) return { reason: `associated function \`${name}\` has no \`self\` parameter`, span, help: optOut };
  const violation = (what: string, help = optOut) => ({ reason: `method \`${name}\` ${what}`, span, help });
  const { inputs, output } = fnSig(method);
  if (!isDispatchable(inputs[0])) return violation('has a `self` parameter that cannot be dispatched on');
  const boxInstead = `use \`Box<dyn ${trait.name}>\` in place of \`Self\`, or ${optOut}`;
  if (inputs.slice(1).some((input) => mentionsSelf(input, trait))) {
    return violation('references the `Self` type in this parameter', boxInstead);
  }
  if (someArg(output, (arg) => arg.kind === 'opaque')) {
    return violation('references an `impl Trait` type in its return type', 'return a `Box<dyn Trait>` instead');
  }
  if (mentionsSelf(output, trait)) return violation('references the `Self` type in its return type', boxInstead);
  const { params, parentCount } = genericsOf(method);
  if (params.slice(parentCount).some((param) => param.kind !== 'lifetime')) {
    return violation(
      'has generic type parameters',
      `take a \`&dyn Trait\` or a \`Box<dyn Trait>\` instead, or ${optOut}`,
    );
  }
  const constrainsSelf = (each: Predicate) =>
    each.kind !== 'outlives' &&
    !(each.kind === 'trait' && each.ref.trait.node.isAuto && each.ref.args[0].kind === 'param') &&
    predicateArgs(each).some((arg) => mentionsSelf(arg, trait));
  return ownPredicates(method).some(constrainsSelf)
    ? violation('references the `Self` type in its `where` clause')
    : null;
}

function itemViolation(item: AssocDef, trait: TraitDef): DynViolation | null {
  const { span } = item.node.ident;
  if (item.kind === 'const') return { reason: `it contains the associated \`const\` \`${item.name}\``, span };
  if (requiresSizedSelf(item)) return null;
  if (item.kind === 'fn') return methodViolation(item, trait);
  if (item.node.generics.params.length)
    return { reason: `it contains the generic associated type \`${item.name}\``, span };
  const bound = assocBounds(item).find((each) => passesSelf(each, trait));
  return bound ? { reason: 'it uses `Self` as a type parameter', span: bound.span } : null;
}

const ownViolation = memo(
  (trait: TraitDef): DynViolation | null => {
    const sized = superPredicates(trait).find(
      (each) => each.kind === 'trait' && hasSupertrait(each.ref.trait, lang.Sized),
    );
    if (sized || isLang(trait, 'Sized')) {
      const needsClone = supertraitDefs(trait).some((each) => isLang(each, 'Clone'));
      const help = `\`Clone\` needs \`Sized\`: to clone a boxed object, give the trait a method that returns \`Box<dyn ${trait.name}>\``;
      return {
        reason: 'it requires `Self: Sized`',
        span: sized?.span ?? trait.span,
        help: needsClone ? help : undefined,
      };
    }
    const bound = ownPredicates(trait).find((each) => passesSelf(each, trait));
    if (bound) return { reason: 'it uses `Self` as a type parameter', span: bound.span };
    for (const item of assocItems(trait)) {
      const violation = itemViolation(item, trait);
      if (violation) return violation;
    }
    return null;
  },
  () => null,
);

/** Common library traits whose many methods need not be lowered to know that they qualify. */
const KNOWN_COMPATIBLE = new Set(['Iterator', 'DoubleEndedIterator', 'Error', 'Write', 'Read', 'Hasher']);

export function dynViolation(trait: TraitDef): DynViolation | null {
  for (const each of supertraitDefs(trait)) {
    const violation = each.crate.isLibrary && KNOWN_COMPATIBLE.has(each.name) ? null : ownViolation(each);
    if (violation) return violation;
  }
  return null;
}

/** Why the trait is not dyn compatible; null if it is. */
export function dynIncompatibility(trait: TraitDef): string | null {
  return dynViolation(trait)?.reason ?? null;
}

export function dynViolationReport(trait: TraitDef, span: Span): Report {
  const violation = dynViolation(trait);
  const isVisible = violation && !violation.span.file.isLibrary;
  return {
    code: 'E0038',
    message: `the trait \`${trait.name}\` is not dyn compatible`,
    span,
    label: `\`${trait.name}\` is not dyn compatible`,
    secondary: isVisible ? [{ span: violation.span, message: `...because ${violation.reason}` }] : [],
    notes: violation && !isVisible ? [`the trait is not dyn compatible because ${violation.reason}`] : [],
    help: violation?.help ? [violation.help] : [],
  };
}
