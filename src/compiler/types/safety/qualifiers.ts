// What a constant expression's value may contain. `None::<Cell<u8>>` has no cell in it, though its type allows one.
import { typedBody } from '../infer/index.ts';
import { dropImpl } from '../items/index.ts';
import { isLang } from '../lang.ts';
import type { Expr } from '../thir.ts';
import { isFreeze, needsDrop } from '../traits/queries.ts';
import type { ParamEnv, Ty, TyOf } from '../ty.ts';

interface Qualifier {
  inType(ty: Ty): boolean;
  /** Whether an ADT has it whatever its fields hold. */
  inAdt(ty: TyOf<'adt'>): boolean;
}

/** Constants that refer to each other in a circle are reported when they are evaluated. */
const MAX_CONSTANT_DEPTH = 16;

function valueHas(expr: Expr, qualifier: Qualifier, depth: number): boolean {
  // Inside another constant, types are in terms of other generics, so only the shape of its value is consulted.
  if (depth === 0 && !qualifier.inType(expr.ty)) return false;
  const has = (inner: Expr | null): boolean => inner !== null && valueHas(inner, qualifier, depth);
  switch (expr.kind) {
    case 'tuple':
    case 'array':
      return expr.elements.some(has);
    case 'repeat':
      return has(expr.element);
    case 'adt':
      if (expr.ty.kind === 'adt' && qualifier.inAdt(expr.ty)) return true;
      return has(expr.base) || expr.fields.some((field) => has(field.value));
    case 'use':
      return has(expr.operand);
    case 'block':
      return has(expr.block.tail);
    case 'if':
      return has(expr.then) || has(expr.otherwise);
    case 'const': {
      if (expr.def.parent?.kind === 'trait' || depth >= MAX_CONSTANT_DEPTH) break;
      return valueHas(typedBody(expr.def).value, qualifier, depth + 1);
    }
    default:
  }
  return qualifier.inType(expr.ty);
}

export function hasInteriorMutability(expr: Expr, env: ParamEnv): boolean {
  const inAdt = ({ def }: TyOf<'adt'>): boolean => isLang(def, 'UnsafeCell');
  return valueHas(expr, { inType: (ty) => !isFreeze(ty, env), inAdt }, 0);
}

export function mayNeedDrop(expr: Expr, env: ParamEnv): boolean {
  const inAdt = ({ def }: TyOf<'adt'>): boolean => dropImpl(def) !== null;
  return valueHas(expr, { inType: (ty) => needsDrop(ty, env), inAdt }, 0);
}
