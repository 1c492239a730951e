// Checks an impl against its trait: supertraits, missing items, and each item that it has.
import { snippet } from '../../diagnostics/span.ts';
import type { AssocDef, ImplDef } from '../../resolve/defs.ts';
import { assocItems } from '../../resolve/index.ts';
import { substPredicate } from '../fold.ts';
import { asTy, isTy } from '../inspect.ts';
import { outlivesComponents, ownPredicates, requiresSizedSelf, subjectOf, typeOf } from '../items/index.ts';
import { undecidedTail } from '../traits/builtin.ts';
import { itemInImpl } from '../traits/project.ts';
import type { TraitRef } from '../ty.ts';
import { checkOrphanRule, checkOverlap } from './coherence.ts';
import { compareItem } from './compare-item.ts';
import { prove, type ItemScope } from './proving.ts';
import { specialTraitFault, unsafetyFault } from './special-traits.ts';
import { checkWrittenType, wellFormed } from './written-types.ts';

/** Whether the impl may exist at all. */
export function checkCoherence(scope: ItemScope, impl: ImplDef, ref: TraitRef): boolean {
  if (!checkOrphanRule(impl, ref) || !checkOverlap(impl, ref)) return false;
  const fault = unsafetyFault(impl, ref) ?? specialTraitFault(scope, impl, ref);
  if (fault) impl.crate.sink.error(fault);
  return !fault;
}

export function checkTraitImpl(scope: ItemScope, impl: ImplDef, ref: TraitRef): void {
  if (impl.node.isNegative) return;
  const { trait, args } = ref;
  if (checkWrittenType(scope, impl.node.selfType, typeOf(impl))) checkTraitBounds(scope, impl, ref);
  const missing: AssocDef[] = [];
  for (const declared of assocItems(trait)) {
    const own = itemInImpl(impl, declared);
    if (own) compareItem(impl, ref, own, declared);
    else if (isRequired(declared) && !(requiresSizedSelf(declared) && isSurelyUnsized(args[0]))) missing.push(declared);
  }
  if (!missing.length) return;
  const names = missing.map(({ name }) => `\`${name}\``).join(', ');
  const inSight = missing.filter(({ span }) => !span.file.isLibrary);
  impl.crate.sink.error({
    code: 'E0046',
    message: `not all trait items implemented, missing: ${names}`,
    span: impl.span,
    label: `missing ${names} in implementation`,
    secondary: inSight.map(({ span, name }) => ({ span, message: `\`${name}\` from trait` })),
    help: missing
      .filter((item) => !inSight.includes(item))
      .map(({ span }) => `add \`${snippet(span).replace(/\s+/g, ' ')}\``),
  });
}

function isRequired({ node }: AssocDef): boolean {
  return !(node.kind === 'fn' ? node.body : node.kind === 'const' ? node.value : node.type);
}

function isSurelyUnsized(self: TraitRef['args'][number]): boolean {
  const tail = undecidedTail(asTy(self))?.kind;
  return tail === 'str' || tail === 'slice' || tail === 'dyn';
}

/** The trait's supertraits and where clauses must hold of the impl's arguments. */
function checkTraitBounds(scope: ItemScope, impl: ImplDef, { trait, args }: TraitRef): void {
  const traitSpan = impl.node.trait?.span ?? impl.span;
  const self = asTy(args[0]);
  const selfSpan =
    impl.span.expansion?.kind === 'derive' && self.kind === 'adt' ? self.def.node.ident.span : impl.node.selfType.span;
  prove(scope, traitSpan, (cx, regions) => {
    for (const arg of args.slice(1)) if (isTy(arg)) wellFormed(arg, traitSpan)(cx, regions);
    for (const declared of ownPredicates(trait)) {
      const predicate = substPredicate(declared, args);
      const subject = subjectOf(declared);
      const assoc =
        subject?.kind === 'projection' && subject.assoc.parent === trait ? itemInImpl(impl, subject.assoc) : null;
      const span = assoc?.node.type?.span ?? (subjectOf(predicate) === self ? selfSpan : traitSpan);
      const parts =
        predicate.kind === 'outlives'
          ? outlivesComponents(predicate.longer).map((longer) => ({ ...predicate, longer }))
          : [predicate];
      for (const part of parts) cx.require(part, { span, requiredBy: trait });
    }
  });
}
