// What each definition of a program uses, for the lints of unused code. Where in doubt, a thing counts as used.
import type { Def, FieldDef } from '../../resolve/defs.ts';
import { isBodyDef, typedBody } from '../infer/index.ts';
import { constantsPickedIn } from '../infer/methods/picked.ts';
import { implTraitRef } from '../items/index.ts';
import { memo } from '../items/memo.ts';
import { pathsIn } from '../items/syntax-walk.ts';
import type { Body, Pattern } from '../thir.ts';
import { forEachExpr, forEachPattern } from '../tree-queries.ts';
import { forEachPatternIn } from '../walk.ts';

export type Usable = Def | FieldDef;

const isOnlyForShow = ({ parent }: Def) =>
  parent?.kind === 'impl' &&
  parent.span.expansion?.kind === 'derive' &&
  /^(Clone|Debug)$/.test(implTraitRef(parent)?.trait.name ?? '');

function addNamed(root: object, used: Set<Usable>): void {
  for (const { resolved } of pathsIn(root)) {
    const def = resolved?.res?.kind === 'def' ? resolved.res.def : null;
    // A pattern names a variant without making one.
    if (def) used.add(def.kind === 'variant' ? def.parent : def);
  }
}

function addTyped(body: Body, used: Set<Usable>): void {
  const visitPattern = (pattern: Pattern): void => {
    if (pattern.kind !== 'fields' || !pattern.variant) return;
    for (const { index, pattern: part } of pattern.fields)
      if (part.kind !== 'wild') used.add(pattern.variant.fields[index]);
  };
  for (const { pattern } of body.params) forEachPattern(pattern, visitPattern);
  forEachExpr(body.value, (expr) => {
    forEachPatternIn(expr, (pattern) => forEachPattern(pattern, visitPattern));
    if (expr.kind === 'const') used.add(expr.def);
    else if (expr.kind === 'fnItem' && expr.ty.kind === 'fnDef') used.add(expr.ty.def);
    else if (expr.kind === 'adt')
      for (const part of [expr.variant, ...(expr.base ? expr.variant.fields : [])]) used.add(part);
    else if (expr.kind === 'field' && expr.base.ty.kind === 'adt')
      used.add(expr.base.ty.def.variants[0].fields[expr.index]);
    else if (expr.kind === 'cast' && expr.operand.ty.kind === 'adt' && expr.cast === 'enumToInt')
      for (const variant of expr.operand.ty.def.variants) used.add(variant);
  });
}

export const usedBy = memo((def: Def): Set<Usable> => {
  const used = new Set<Usable>();
  if (def.parent && def.kind !== 'anonConst' && def.parent.kind !== 'module' && !isBodyDef(def.parent))
    used.add(def.parent);
  if (!('node' in def) || def.kind === 'macro' || isOnlyForShow(def)) return used;
  addNamed(def.node, used);
  for (const picked of constantsPickedIn(def)) used.add(picked);
  if (def.kind === 'fn' && def.node.body) addNamed(def.node.body(), used);
  if (isBodyDef(def) && (def.kind !== 'anonConst' || def.role === 'block')) addTyped(typedBody(def), used);
  return used;
});
