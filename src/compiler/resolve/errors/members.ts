// Checks that a trait names each member once, and that an impl's members are its trait's.
import { closestName } from '../../diagnostics/suggest.ts';
import type { AssocDef, ImplDef, TraitDef } from '../defs.ts';
import { assocItems, assocItemsNamed } from '../items/associated.ts';
import { implementedTrait } from '../items/impls.ts';
import { identsOf } from '../names/macros.ts';
import { TYPES, VALUES } from '../names/scopes.ts';
import { pathText } from './describe.ts';
import { redefinition } from './duplicates.ts';
import { declineIfStdHasMember } from './unsupported.ts';

const KINDS = {
  fn: { word: 'method', unknown: 'E0407', mismatched: 'E0324' },
  const: { word: 'const', unknown: 'E0438', mismatched: 'E0323' },
  typeAlias: { word: 'type', unknown: 'E0437', mismatched: 'E0325' },
};

function earlierTwin(owner: TraitDef | ImplDef, item: AssocDef): AssocDef | null {
  const isType = item.kind === 'typeAlias';
  const first = assocItemsNamed(owner, item.name).find((other) => (other.kind === 'typeAlias') === isType);
  return first && first !== item ? first : null;
}

function checkImplMember(impl: ImplDef, trait: TraitDef, item: AssocDef): void {
  const { sink } = impl.crate;
  const { name } = item;
  const { span } = item.node;
  const { word, unknown, mismatched } = KINDS[item.kind];
  const traitPath = impl.node.trait ? pathText(identsOf(impl.node.trait)) : trait.name;
  const declared = assocItemsNamed(trait, name);
  const twin = earlierTwin(impl, item);
  if (declared.length === 0) {
    declineIfStdHasMember(trait, item.node.ident);
    const peers = assocItems(trait).filter((other) => other.kind === item.kind);
    const similar = closestName(
      name,
      peers.map((other) => other.name),
    );
    sink.error({
      code: unknown,
      message: `${word} \`${name}\` is not a member of trait \`${traitPath}\``,
      span,
      label: `not a member of trait \`${traitPath}\``,
      help: [
        similar ? `did you mean \`${similar}\`?` : "what the trait does not declare belongs in the type's own `impl`",
      ],
    });
  } else if (!declared.some((other) => other.kind === item.kind)) {
    sink.error({
      code: mismatched,
      message: `item \`${name}\` is an associated ${word}, which doesn't match its trait \`${traitPath}\``,
      span,
      label: 'does not match trait',
      secondary: trait.crate.isLibrary ? [] : [{ span: declared[0].span, message: 'item in trait' }],
    });
  } else if (twin) {
    sink.error({
      code: 'E0201',
      message: `duplicate definitions with name \`${name}\`:`,
      span,
      label: 'duplicate definition',
      secondary: [{ span: twin.span, message: 'previous definition here' }],
    });
  }
}

export function checkMembers(owner: TraitDef | ImplDef): void {
  const trait = owner.kind === 'impl' ? implementedTrait(owner) : null;
  for (const item of assocItems(owner)) {
    if (owner.kind === 'impl') {
      if (trait && !item.span.file.isLibrary) checkImplMember(owner, trait, item);
      continue;
    }
    const twin = earlierTwin(owner, item);
    if (twin)
      owner.crate.sink.error(redefinition(item.name, item.kind === 'typeAlias' ? TYPES : VALUES, twin.span, item.span));
  }
}
