// Lowers expressions to operands. A place is read where it is used, with no temporary, wherever neither the running
// program nor the borrow checker could tell the difference.
import { Unsupported } from '../../diagnostics/report.ts';
import { isUnit } from '../../types/inspect.ts';
import type { Expr, LiteralValue, Variable } from '../../types/thir.ts';
import { isSized } from '../../types/traits/queries.ts';
import type { Ty } from '../../types/ty.ts';
import type { Constant, Operand } from '../mir.ts';
import { derefPlace, localPlace } from '../places.ts';
import type { Builder } from './builder.ts';
import { literalOperand, zeroSizedOperand } from './emitter.ts';
import { lowerInto } from './expr.ts';
import { evaluate, isPlaceExpr, lowerPlace, lowerTemporary } from './place.ts';
import { promote } from './promotion.ts';

/** A `Copy` variable that never changes, and so can be read at any later time. */
export function isStableVariable(b: Builder, expr: Expr): boolean {
  return expr.kind === 'variable' && !expr.variable.mutable && !b.declaredEmpty.has(expr.variable) && b.isCopy(expr.ty);
}

/** The variable that a place expression starts from, if reaching the place runs no code. */
export function inertRoot(expr: Expr): Variable | null {
  if (expr.kind === 'field') return inertRoot(expr.base);
  if (expr.kind === 'deref') return inertRoot(expr.operand);
  return expr.kind === 'variable' ? expr.variable : null;
}

/** Leaves out the implicit reborrows of references that nothing else could use. */
export function withoutReborrow(b: Builder, expr: Expr): Expr {
  if (expr.kind !== 'borrow' || !expr.implicit || expr.operand.kind !== 'deref') return expr;
  const inner = expr.operand.operand;
  if (inner.ty !== expr.ty) return expr;
  // A closure may have captured only what the reference points to.
  if (inner.kind === 'variable' && b.variables.has(inner.variable) && isStableVariable(b, inner)) return inner;
  return isPlaceExpr(inner) || (expr.twoPhase && inner.kind !== 'borrow') ? expr : withoutReborrow(b, inner);
}

function wrapped(value: LiteralValue, ty: Ty): LiteralValue {
  if (typeof value !== 'bigint' || ty.kind !== 'int') return value;
  return ty.signed ? BigInt.asIntN(ty.bits, value) : BigInt.asUintN(ty.bits, value);
}

export function constantOperand(b: Builder, expr: Expr): Operand | null {
  const { ty, span } = expr;
  let constant: Constant | null = null;
  switch (expr.kind) {
    case 'literal':
      return literalOperand(wrapped(expr.value, ty), ty, span);
    case 'unary': {
      const value = expr.op === '-' && expr.operand.kind === 'literal' ? expr.operand.value : null;
      const isNumber = (typeof value === 'bigint' && value >= 0n) || typeof value === 'number';
      return isNumber ? literalOperand(wrapped(-value, ty), ty, span) : null;
    }
    case 'tuple':
      return expr.elements.length === 0 ? zeroSizedOperand(ty, span) : null;
    case 'fnItem':
      constant = { kind: 'zeroSized', written: expr.written, writtenSelf: expr.writtenSelf };
      break;
    case 'const':
      constant = { kind: 'item', def: expr.def, args: expr.args, written: expr.written, writtenSelf: expr.writtenSelf };
      break;
    case 'constParam':
      constant = { kind: 'param', param: expr.param };
      break;
    case 'borrow':
      constant = promote(b, expr);
      break;
    default:
  }
  return constant && { kind: 'constant', constant, ty, span };
}

/** For an operand that is consumed at once, into a destination that is not yet in use. */
export function lowerOperand(b: Builder, source: Expr): Operand {
  const expr = withoutReborrow(b, source);
  return constantOperand(b, expr) ?? (isPlaceExpr(expr) ? readInPlace(b, expr) : readNow(b, expr));
}

/** For an operand that is consumed after other code has run. The caller sees to its drop meanwhile. */
export function lowerDetachedOperand(b: Builder, source: Expr): Operand {
  const expr = withoutReborrow(b, source);
  return constantOperand(b, expr) ?? (isStableVariable(b, expr) ? readInPlace(b, expr) : readNow(b, expr));
}

/** Evaluates operands from left to right. The next statement or terminator must consume them all. */
export function lowerOperands(b: Builder, sources: Expr[]): Operand[] {
  if (sources.length === 0) return [];
  const exprs = sources.map((source) => withoutReborrow(b, source));
  const constants = exprs.map((expr) => constantOperand(b, expr));
  const inPlace = readableInPlace(b, exprs, constants);
  const scope = b.scopes.push(exprs[exprs.length - 1].span);
  const operands = exprs.map((expr, i) => {
    const constant = constants[i];
    if (constant) return constant;
    if (isUnsizedPlace(b, expr)) return readUnsized(b, expr);
    if (inPlace[i]) return readInPlace(b, expr);
    const operand = readNow(b, expr);
    if (operand.kind !== 'constant' && i < exprs.length - 1) b.scheduleDrop(scope, operand.place.local);
    return operand;
  });
  b.scopes.forget(scope);
  return operands;
}

function readInPlace(b: Builder, expr: Expr): Operand {
  return b.consume(lowerPlace(b, expr), expr.ty, expr.span);
}

function readNow(b: Builder, expr: Expr): Operand {
  if (!isUnit(expr.ty)) return { kind: 'move', place: localPlace(evaluate(b, expr)), span: expr.span };
  lowerInto(b, null, expr);
  return zeroSizedOperand(expr.ty, expr.span);
}

/** The library passes one to call a boxed `FnOnce`, and a reader may with `unsized_fn_params`. */
function isUnsizedPlace(b: Builder, expr: Expr): boolean {
  const { isLibrary, features } = b.owner.crate;
  const mayBe = isLibrary ? expr.kind === 'deref' && expr.operand.ty.kind === 'adt' : features.has('unsized_fn_params');
  return mayBe && !isSized(expr.ty, b.env);
}

/** The reader's Box moves to a temporary first, where later operands cannot reach it. */
function readUnsized(b: Builder, expr: Expr): Operand {
  if (!isPlaceExpr(expr)) throw new Unsupported('an unsized argument that is not a place', expr.span);
  if (b.owner.crate.isLibrary || expr.kind !== 'deref' || expr.operand.ty.kind !== 'adt') return readInPlace(b, expr);
  return b.consume(derefPlace(localPlace(lowerTemporary(b, expr.operand)), expr.ty), expr.ty, expr.span);
}

/**
 * A whole variable may wait for later operands that run no code and do not touch it. Any other place must be the last,
 * or it would keep the pointers that lead to it in use for too long.
 */
function readableInPlace(b: Builder, exprs: Expr[], constants: (Operand | null)[]): boolean[] {
  // The call activates a two-phase borrow, after which the borrowed place may not be read.
  const activates = exprs.some((expr) => expr.kind === 'borrow' && expr.twoPhase);
  const result = exprs.map((expr) => isStableVariable(b, expr));
  const readLater = new Set<Variable>();
  for (let i = exprs.length - 1; i >= 0; i--) {
    const expr = exprs[i];
    if (constants[i]) continue;
    if (expr.kind === 'variable') result[i] ||= !readLater.has(expr.variable) && !(activates && b.isCopy(expr.ty));
    else result[i] = isPlaceExpr(expr) && readLater.size === 0 && !activates;
    const root = result[i] ? inertRoot(expr) : null;
    if (!root) break;
    readLater.add(root);
  }
  return result;
}
