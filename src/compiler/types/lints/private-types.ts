// A private type may not be used outside its module, even where it is never named: through an alias, or as a result.
import type { Span } from '../../diagnostics/span.ts';
import type { Crate, Def, ModuleDef } from '../../resolve/defs.ts';
import { isVisibleFrom, moduleOf } from '../../resolve/index.ts';
import { childrenOf } from '../fold.ts';
import { typeOf } from '../items/index.ts';
import { loweredAt } from '../items/lower-type.ts';
import { signatureTypes, walkType } from '../items/syntax-walk.ts';
import type { Body, Expr } from '../thir.ts';
import { Has, type Arg, type Ty } from '../ty.ts';
import { forEachPatternIn, forEachSubexpr } from '../walk.ts';

function privatePart(root: Arg, from: ModuleDef): Def | null {
  if (root.kind === 'region' || !(root.flags & Has.program) || root.kind === 'closure') return null;
  const def = root.kind === 'adt' ? root.def : root.kind === 'dyn' ? root.bounds.principal?.trait : null;
  if (def && !def.crate.isLibrary && !isVisibleFrom(def.visibleIn, from)) return def;
  const impl = root.kind === 'fnDef' && root.def.parent?.kind === 'impl' ? [typeOf(root.def.parent)] : [];
  for (const part of [...childrenOf(root), ...impl]) {
    const found = privatePart(part, from);
    if (found) return found;
  }
  return null;
}

export function checkPrivateTypes(crate: Crate, bodies: Body[]): void {
  if (!crate.defs.some(({ kind }) => kind === 'module')) return;
  const check = (owner: Def, ty: Ty | undefined, span: Span): boolean => {
    const hidden = ty && privatePart(ty, moduleOf(owner));
    const noun = hidden?.kind === 'trait' ? 'trait' : 'type';
    if (hidden) crate.sink.error({ message: `${noun} \`${hidden.name}\` is private`, span, label: `private ${noun}` });
    return !hidden;
  };
  for (const def of crate.defs) {
    for (const node of signatureTypes(def))
      walkType(node, { type: (each) => each.kind !== 'path' || check(def, loweredAt(each), each.span) });
  }
  for (const { def, value } of bodies) {
    const visit = (expr: Expr): void => {
      if (!check(def, expr.ty, expr.span)) return;
      forEachPatternIn(expr, (pattern) => check(def, pattern.ty, pattern.span));
      forEachSubexpr(expr, visit);
    };
    visit(value);
  }
}
