// The count of `[x; n]` may mention generic parameters, as long as its value does not depend on them.
import type { BodyDef, TraitDef } from '../../resolve/defs.ts';
import { implsOfTraitFor } from '../../resolve/index.ts';
import { hooks } from '../hooks.ts';
import { flagsOf } from '../intern.ts';
import type { Expr } from '../thir.ts';
import { itemInImpl } from '../traits/project.ts';
import { Has, type Arg } from '../ty.ts';
import { forEachExpr } from '../tree-queries.ts';

export function dependsOnGenerics(def: BodyDef, seen = new Set<BodyDef>()): boolean {
  if (seen.has(def)) return false;
  seen.add(def);
  const uses = (item: BodyDef, args: Arg[]): boolean => {
    if (!(flagsOf(args) & Has.param)) return false;
    if (item.crate.isLibrary) return !(/^(size|align)_of$/.test(item.name) && isPointer(args[0]));
    const definition = item.parent?.kind === 'trait' ? soleDefinition(item, item.parent, args[0]) : item;
    return !definition || dependsOnGenerics(definition, seen);
  };
  const isDependent = (expr: Expr): boolean => {
    if (expr.kind === 'const') return uses(expr.def, expr.args);
    if (expr.ty.kind === 'fnDef' && expr.ty.def.kind === 'fn') return uses(expr.ty.def, expr.ty.args);
    return expr.kind === 'constParam' || !!(expr.ty.flags & Has.param);
  };
  let found = false;
  forEachExpr(hooks.typedBody(def).value, (expr) => void (found ||= isDependent(expr)));
  return found;
}

/** A trait's constant, as the only impl for one of the reader's types defines it. */
function soleDefinition(item: BodyDef, trait: TraitDef, self: Arg): BodyDef | undefined {
  const impls = self.kind === 'adt' ? implsOfTraitFor(trait, self.def, item.crate) : [];
  return item.kind === 'const' && impls.length === 1 ? (itemInImpl(impls[0], item) ?? item) : undefined;
}

const isPointer = ({ kind }: Arg) => kind === 'ptr' || kind === 'ref';
