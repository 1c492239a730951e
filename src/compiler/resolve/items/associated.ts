// The members of traits and impls, which are parsed and expanded when first asked for.
import { expandItems } from '../../expand/index.ts';
import type * as ast from '../../syntax/ast.ts';
import type { AssocDef, ImplDef, TraitDef } from '../defs.ts';
import { findMacro, macroScopeAt } from '../names/macros.ts';
import { siteOf } from '../names/scopes.ts';
import { createMember, resolveVisibility } from './define.ts';

interface Members {
  all: AssocDef[];
  byName: Map<string, AssocDef[]>;
}

const NONE: AssocDef[] = [];
const membersByOwner = new WeakMap<TraitDef | ImplDef, Members>();

function collectMembers(owner: TraitDef | ImplDef): Members {
  const members: Members = { all: [], byName: new Map() };
  const site = siteOf(owner);
  const isInherent = owner.kind === 'impl' && !owner.node.trait;
  const add = (item: ast.Item): void => {
    if (item.kind === 'macro') {
      const macro = findMacro(site, item.call.path);
      if (macro) expandItems(macro, item, macroScopeAt(site)).forEach(add);
    } else if (item.kind === 'fn' || item.kind === 'const' || item.kind === 'type') {
      const visibleIn = isInherent ? resolveVisibility(item.visibility, site.container.module) : owner.visibleIn;
      const def = createMember(item, owner, visibleIn);
      members.all.push(def);
      members.byName.set(def.name, [...(members.byName.get(def.name) ?? NONE), def]);
    }
  };
  owner.node.items().forEach(add);
  membersByOwner.set(owner, members);
  return members;
}

export function assocItems(def: TraitDef | ImplDef): AssocDef[] {
  return (membersByOwner.get(def) ?? collectMembers(def)).all;
}

export function assocItemsNamed(def: TraitDef | ImplDef, name: string): AssocDef[] {
  return (membersByOwner.get(def) ?? collectMembers(def)).byName.get(name) ?? NONE;
}
