// Reports references to the fields of packed structs that may be misaligned (E0793).
import type { Span } from '../../diagnostics/span.ts';
import { fieldTys } from '../inspect.ts';
import { paramEnv, reprOf } from '../items/index.ts';
import type { Body, Expr, Pattern } from '../thir.ts';
import { forEachExpr } from '../tree-queries.ts';
import type { ParamEnv, Ty } from '../ty.ts';
import { forEachPatternIn, forEachSubpattern } from '../walk.ts';

function packingOf(ty: Ty): number {
  return (ty.kind === 'adt' ? reprOf(ty.def).packed : null) ?? Infinity;
}

/** The alignment that is guaranteed for a place, whatever its type asks for. */
function placePacking(place: Expr): number {
  if (place.kind !== 'field' && place.kind !== 'index') return Infinity;
  return Math.min(packingOf(place.base.ty), placePacking(place.base));
}

function largestAlignment(ty: Ty, env: ParamEnv): number {
  const largest = (tys: Ty[]): number => Math.max(1, ...tys.map((inner) => largestAlignment(inner, env)));
  switch (ty.kind) {
    case 'bool':
    case 'str':
    case 'never':
    case 'fnDef':
      return 1;
    case 'char':
      return 4;
    case 'int':
      return ty.bits / 8;
    case 'float':
      return ty.name === 'f32' ? 4 : 8;
    case 'ref':
    case 'ptr':
    case 'fnPtr':
      return 8;
    case 'array':
    case 'slice':
      return largestAlignment(ty.element, env);
    case 'tuple':
      return largest(ty.elements);
    case 'adt': {
      const { int, align } = reprOf(ty.def);
      const tag = int ? Number(/\d+/.exec(int)?.[0] ?? 64) / 8 : 1;
      const fields = largest(ty.def.variants.flatMap(({ index }) => fieldTys(ty, index, env)));
      return Math.max(tag, align ?? 1, Math.min(packingOf(ty), fields));
    }
    default:
      return Infinity;
  }
}

export function checkPackedReferences(body: Body): void {
  const env = paramEnv(body.def);
  const check = (ty: Ty, packing: number, span: Span): void => {
    if (packing === Infinity || largestAlignment(ty, env) <= packing) return;
    body.def.crate.sink.error({
      code: 'E0793',
      message: 'reference to field of packed struct is unaligned',
      span,
      notes: ['a misaligned reference is undefined behaviour, even if it is never used'],
      help: ['copy the field into a variable first, or take `&raw const` and use `read_unaligned`'],
    });
  };
  const visitPattern = (pattern: Pattern, packing: number): void => {
    if (pattern.kind === 'binding' && pattern.mode !== 'value') check(pattern.ty, packing, pattern.span);
    const inner = pattern.kind === 'fields' ? Math.min(packing, packingOf(pattern.ty)) : packing;
    forEachSubpattern(pattern, (subpattern) => visitPattern(subpattern, pattern.kind === 'deref' ? Infinity : inner));
  };
  for (const { pattern } of body.params) visitPattern(pattern, Infinity);
  forEachExpr(body.value, (expr) => {
    if (expr.kind === 'borrow') check(expr.operand.ty, placePacking(expr.operand), expr.span);
    else if (expr.kind === 'overloadedDeref') check(expr.operand.ty, placePacking(expr.operand), expr.span);
    else if (expr.kind === 'overloadedIndex') check(expr.base.ty, placePacking(expr.base), expr.span);
    const matched = 'scrutinee' in expr ? placePacking(expr.scrutinee) : Infinity;
    forEachPatternIn(expr, (pattern) => visitPattern(pattern, matched));
  });
}
