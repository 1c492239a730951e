// Unary, binary and compound assignment operators: built in on scalars, and otherwise calls of a trait's method.
import type { Span } from '../../diagnostics/span.ts';
import type { TraitDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { boxedTy, builtinPointee, isScalar } from '../inspect.ts';
import { langTrait } from '../lang.ts';
import { BOOL, ERROR, UNIT } from '../make.ts';
import type { Expr } from '../thir.ts';
import { declineIfRealStdHasImpl } from '../traits/real-std.ts';
import type { Ty } from '../ty.ts';
import { markMutable } from './autoderef.ts';
import { autoref, replaceNode, traitCall } from './build.ts';
import { type Checker, isFloating, isIntegral, isNumeric } from './checker.ts';
import { coerce, tryCoerce } from './coerce.ts';
import type { Expectation } from './expectation.ts';
import { checkCoercible, checkExpr } from './expr.ts';
import { opsTrait } from './known.ts';
import { demandSame, quoted, reportMismatch, sourceText } from './mismatch.ts';
import { isPlace } from './places.ts';

type Op = ast.ArithmeticOp | ast.ComparisonOp;

/** Each operator's trait, and how an error speaks of applying it to `L` and `R`. */
const ARITHMETIC: Record<ast.ArithmeticOp, [trait: string, action: string]> = {
  '+': ['Add', 'cannot add R to L'],
  '-': ['Sub', 'cannot subtract R from L'],
  '*': ['Mul', 'cannot multiply L by R'],
  '/': ['Div', 'cannot divide L by R'],
  '%': ['Rem', 'cannot calculate the remainder of L divided by R'],
  '&': ['BitAnd', 'no implementation for L & R'],
  '|': ['BitOr', 'no implementation for L | R'],
  '^': ['BitXor', 'no implementation for L ^ R'],
  '<<': ['Shl', 'no implementation for L << R'],
  '>>': ['Shr', 'no implementation for L >> R'],
};

const COMPARISONS: Record<ast.ComparisonOp, string> = {
  '==': 'eq',
  '!=': 'ne',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
};

const isComparison = (op: Op): op is ast.ComparisonOp => op in COMPARISONS;
const isShift = (op: Op) => op === '<<' || op === '>>';

function operatorMethod(op: Op, assigns: boolean): { trait: TraitDef; method: string } {
  if (isComparison(op)) {
    return {
      trait: langTrait(`core::cmp::${op === '==' || op === '!=' ? 'PartialEq' : 'PartialOrd'}`),
      method: COMPARISONS[op],
    };
  }
  const [name] = ARITHMETIC[op];
  return { trait: opsTrait(assigns ? `${name}Assign` : name), method: name.toLowerCase() + (assigns ? '_assign' : '') };
}

function isBuiltin(op: Op, left: Ty, right: Ty): boolean {
  if (isIntegral(left) && isIntegral(right)) return true;
  if (isShift(op)) return false;
  if (op === '&' || op === '|' || op === '^') return left === BOOL && right === BOOL;
  if (isFloating(left) && isFloating(right)) return true;
  return isComparison(op) && !isNumeric(left) && left.kind === right.kind && left.kind !== 'infer' && isScalar(left);
}

const withoutReference = (ty: Ty) => (ty.kind === 'ref' && !ty.mutable ? ty.pointee : ty);

interface Operands {
  left: Expr;
  right: Expr;
  ty: Ty;
}

function checkOperands(
  c: Checker,
  op: Op,
  assigns: boolean,
  leftNode: ast.Expr,
  rightNode: ast.Expr,
  opSpan: Span,
): Operands {
  let left = checkExpr(c, leftNode);
  if (!assigns && c.infer.shallow(left.ty).kind === 'never') left = coerce(c, left, c.newVar(left.span));
  const leftTy = c.settle(left.ty);
  const resultOf = (operand: Ty) => (assigns ? UNIT : isComparison(op) ? BOOL : operand);

  // Nearly every operator is between two like numbers, which needs no trait to be solved.
  let right = isNumeric(leftTy) || leftTy === BOOL || leftTy.kind === 'char' ? checkExpr(c, rightNode) : null;
  if (right && isBuiltin(op, leftTy, c.settle(right.ty))) {
    if (!isShift(op) && !c.infer.unify(leftTy, right.ty)) reportMismatch(c, leftTy, right);
    return { left, right, ty: resultOf(leftTy) };
  }

  const { trait } = operatorMethod(op, assigns);
  const rightVar = c.newVar(rightNode.span);
  if (leftTy === ERROR || !c.mayImplement(trait, [leftTy, rightVar])) {
    right ??= checkExpr(c, rightNode);
    reportNoOperator(c, op, assigns, left, right, opSpan);
    return { left, right, ty: resultOf(ERROR) };
  }
  c.infer.requireTrait(trait, [leftTy, rightVar], { span: opSpan });
  c.solve();
  right = coerceRight(c, left, right ?? checkExpr(c, rightNode, rightVar), rightVar);
  if (c.infer.shallow(right.ty) === ERROR) {
    c.infer.unify(rightVar, ERROR);
    return { left, right, ty: resultOf(ERROR) };
  }

  const [plainLeft, plainRight] = [left, right].map(({ ty }) => withoutReference(c.infer.resolve(ty)));
  const isPlain = isBuiltin(op, plainLeft, plainRight);
  if (isPlain && !isShift(op) && !demandSame(c, plainLeft, plainRight, right.span)) {
    return { left, right, ty: resultOf(plainLeft) };
  }
  if (assigns || isComparison(op)) return { left, right, ty: resultOf(leftTy) };
  if (!c.mayImplement(trait, [leftTy, rightVar])) {
    c.solve();
    return { left, right, ty: ERROR };
  }
  const ty = c.project(trait, 'Output', [leftTy, rightVar], opSpan);
  if (isPlain) c.infer.unify(ty, plainLeft);
  return { left, right, ty };
}

function coerceRight(c: Checker, left: Expr, right: Expr, wanted: Ty): Expr {
  const coerced = tryCoerce(c, right, wanted);
  if (coerced) return coerced;
  const inside = builtinPointee(c.infer.resolve(left.ty));
  const fitsInside = inside && c.infer.probe(() => c.infer.unify(inside, right.ty));
  const help = [`to compare with the value behind the pointer, dereference it: \`*${sourceText(left.span)}\``];
  const secondary =
    c.infer.resolve(wanted) === c.infer.resolve(left.ty)
      ? [{ span: left.span, message: `expected because this is ${quoted(c, wanted)}` }]
      : [];
  reportMismatch(c, wanted, right, fitsInside ? { help, secondary } : { secondary });
  return right;
}

function reportNoOperator(c: Checker, op: Op, assigns: boolean, left: Expr, right: Expr, span: Span): void {
  const leftTy = c.infer.resolve(left.ty);
  const { trait } = operatorMethod(op, assigns);
  declineIfRealStdHasImpl(c.infer, { trait, args: [leftTy, c.infer.resolve(right.ty)] }, { span });
  const [L, R] = [quoted(c, leftTy), quoted(c, right.ty)];
  const help: string[] = [];
  const inside = boxedTy(leftTy) ?? (leftTy.kind === 'ref' ? leftTy.pointee : null);
  if (inside && c.mayImplement(trait, [inside, c.newVar(span)])) {
    help.push(`the operator works on the value behind the pointer: dereference it with \`*${sourceText(left.span)}\``);
  } else if (leftTy.kind === 'param') help.push(`give ${L} the bound \`${trait.name}\``);
  else if (leftTy.kind === 'adt' && !leftTy.def.crate.isLibrary) {
    help.push(
      isComparison(op)
        ? `add \`#[derive(${trait.name})]\` to \`${leftTy.def.name}\``
        : `implement \`std::ops::${trait.name}\` for ${L}`,
    );
  }
  if (assigns) {
    const message = `binary assignment operation \`${op}=\` cannot be applied to type ${L}`;
    return c.error(
      { code: 'E0368', message, span: left.span, label: `cannot use \`${op}=\` on type ${L}`, help },
      leftTy,
      right.ty,
    );
  }
  const message = isComparison(op)
    ? `binary operation \`${op}\` cannot be applied to type ${L}`
    : ARITHMETIC[op][1].replace(/\b[LR]\b/g, (side) => (side === 'L' ? L : R));
  const secondary = [
    { span: left.span, message: L.slice(1, -1) },
    { span: right.span, message: R.slice(1, -1) },
  ];
  c.error({ code: 'E0369', message, span, secondary, help }, leftTy, right.ty);
}

/** Whether an operator is built in can depend on types that are inferred later. */
function callUnlessBuiltin(c: Checker, expr: Expr, op: Op, left: Expr, right: Expr, assigns: boolean): Expr {
  const isDecided = () => isBuiltin(op, c.infer.shallow(left.ty), c.infer.shallow(right.ty));
  if (isDecided()) return expr;
  c.afterInference.push(() => {
    if (isDecided()) return;
    const args = isComparison(op)
      ? [autoref(left, false), autoref(right, false)]
      : [assigns ? autoref(left, true, true) : left, right];
    const { ty, span } = expr;
    replaceNode(expr, () =>
      traitCall({ ...operatorMethod(op, assigns), traitArgs: [left.ty, right.ty], args, ty, span, origin: 'operator' }),
    );
  });
  return expr;
}

export function checkBinary(c: Checker, node: ast.ExprOf<'binary'>): Expr {
  const { op, span } = node;
  if (op === '&&' || op === '||') {
    const left = checkCoercible(c, node.left, BOOL);
    const leftDiverges = c.diverges;
    const right = checkCoercible(c, node.right, BOOL);
    c.diverges = leftDiverges;
    return { kind: 'logical', ty: BOOL, span, op, left, right };
  }
  const { left, right, ty } = checkOperands(c, op, false, node.left, node.right, node.opSpan);
  return callUnlessBuiltin(c, { kind: 'binary', ty, span, op, left, right }, op, left, right, false);
}

export function checkAssignOp(c: Checker, node: ast.ExprOf<'assignOp'>): Expr {
  const { op, span } = node;
  const { left, right } = checkOperands(c, op, true, node.target, node.value, node.opSpan);
  if (!isPlace(node.target)) reportNotAssignable(c, 'E0067', node.target.span, node.opSpan);
  markMutable(c, left);
  return callUnlessBuiltin(
    c,
    { kind: 'assignOp', ty: UNIT, span, op, target: left, value: right },
    op,
    left,
    right,
    true,
  );
}

export function reportNotAssignable(c: Checker, code: string, target: Span, span: Span): void {
  const secondary = [{ span: target, message: 'cannot assign to this expression' }];
  c.error({ code, message: 'invalid left-hand side of assignment', span, secondary });
}

export function checkUnary(c: Checker, node: ast.ExprOf<'unary'>, op: '-' | '!', expected: Expectation): Expr {
  const { span } = node;
  const operand = checkExpr(c, node.operand, expected);
  const ty = c.known(operand.ty, span);
  const trait = opsTrait(op === '-' ? 'Neg' : 'Not');
  const isPlain = op === '-' ? isNumeric(ty) && (ty.kind !== 'int' || ty.signed) : isIntegral(ty) || ty === BOOL;
  if (isPlain) {
    if (op === '!') return { kind: 'unary', ty, span, op, operand };
    if (ty.kind === 'infer' && ty.sort === 'int') c.afterFallback.push(() => requireSigned(c, trait, ty, span));
    if (operand.kind !== 'literal' || node.operand.kind === 'unary' || typeof operand.value === 'object')
      return { kind: 'unary', ty, span, op, operand };
    if (typeof operand.value !== 'string') operand.value = -operand.value;
    operand.span = span;
    return operand;
  }
  if (ty === ERROR || !c.mayImplement(trait, [ty])) {
    const message = `cannot apply unary operator \`${op}\` to type ${quoted(c, ty)}`;
    const notes = ty.kind === 'int' ? ['unsigned values cannot be negated'] : [];
    const help = boxedTy(ty) ? [`dereference the Box first: \`${op}*${sourceText(operand.span)}\``] : [];
    c.error({ code: 'E0600', message, span, label: `cannot apply unary operator \`${op}\``, notes, help }, ty);
    return c.poisoned(span);
  }
  c.infer.requireTrait(trait, [ty], { span });
  const output = c.project(trait, 'Output', [ty], span);
  return traitCall({
    trait,
    method: trait.name.toLowerCase(),
    traitArgs: [ty],
    args: [operand],
    ty: output,
    span,
    origin: 'operator',
  });
}

function requireSigned(c: Checker, neg: TraitDef, ty: Ty, span: Span): void {
  const resolved = c.infer.shallow(ty);
  if (resolved.kind === 'int' && !resolved.signed) c.infer.requireTrait(neg, [resolved], { span });
}
