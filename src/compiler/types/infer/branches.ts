// `if`, `match` and `?`.
import type { Span } from '../../diagnostics/span.ts';
import type * as ast from '../../syntax/ast.ts';
import { isUnit } from '../inspect.ts';
import { langAdt } from '../lang.ts';
import { BOOL, ERROR, mkAdt, NEVER } from '../make.ts';
import type { Arm, Expr, Pattern } from '../thir.ts';
import type { Ty } from '../ty.ts';
import { markMutable } from './autoderef.ts';
import { checkBlock } from './blocks.ts';
import { hiddenVariable, neverTo, traitCall } from './build.ts';
import { type Checker, isTypeVar } from './checker.ts';
import { coerce } from './coerce.ts';
import { type Expectation, expectedType, forBranches } from './expectation.ts';
import { checkCoercible, checkExpr } from './expr.ts';
import { type Explain, Join } from './join.ts';
import { libraryVariant, opsTrait } from './known.ts';
import { innermostValue, quoted } from './mismatch.ts';
import { checkPattern, explicitRef } from './patterns/pattern.ts';

function explainBranches(message: string, whole: Span): Explain {
  return (_, earlier) => {
    const first = earlier.find(({ kind }) => kind !== 'neverToAny');
    if (!first) return {};
    const secondary = [
      { span: whole, message },
      { span: innermostValue(first).span, message: 'expected because of this' },
    ];
    return { message, secondary };
  };
}

export function checkIf(c: Checker, node: ast.ExprOf<'if'>, outer: Expectation): Expr {
  const { span } = node;
  const condition = checkCoercible(c, node.condition, BOOL);
  const conditionDiverges = c.diverges;
  const expected = forBranches(c, outer);
  const join = new Join(
    c,
    expectedType(c, expected) ?? c.newVar(span),
    explainBranches('`if` and `else` have incompatible types', span),
  );

  c.diverges = false;
  const then = join.add(checkBlock(c, node.then, expected));
  const thenDiverges = c.diverges;
  c.diverges = false;
  const otherwise = node.otherwise && join.add(blamable(checkExpr(c, node.otherwise, expected)));
  if (!otherwise) {
    join.addUnit(span, () => ({
      code: 'E0317',
      message: '`if` may be missing an `else` clause',
      secondary: [],
      help: ['with no `else`, an `if` gives `()` when its condition is false'],
    }));
  }
  c.diverges = conditionDiverges || (thenDiverges && c.diverges);
  return { kind: 'if', ty: join.ty, span, condition, then, otherwise };
}

/** A branch with no value is blamed on its last statement. */
function blamable(branch: Expr): Expr {
  const last = branch.kind === 'block' && !branch.block.tail ? branch.block.statements.at(-1) : undefined;
  return last ? { ...branch, span: last.span } : branch;
}

function checkScrutinee(c: Checker, node: ast.Expr, patterns: ast.Pattern[]): Expr {
  const borrows = patterns.map(explicitRef);
  const scrutinee = checkExpr(c, node);
  if (borrows.includes('mut')) markMutable(c, scrutinee);
  const keepsType = !patterns.length || borrows.some(Boolean) || c.infer.shallow(scrutinee.ty).kind !== 'never';
  return keepsType ? scrutinee : coerce(c, scrutinee, c.newVar(node.span));
}

export function checkLet(c: Checker, node: ast.ExprOf<'let'>): Expr {
  const scrutinee = checkScrutinee(c, node.scrutinee, [node.pattern]);
  return {
    kind: 'let',
    ty: BOOL,
    span: node.span,
    pattern: checkPattern(c, node.pattern, scrutinee.ty, scrutinee.span),
    scrutinee,
  };
}

export function checkMatch(c: Checker, node: ast.ExprOf<'match'>, outer: Expectation): Expr {
  const { span } = node;
  const patternNodes = node.arms.map(({ pattern }) => pattern);
  const scrutinee = checkScrutinee(c, node.scrutinee, patternNodes);
  const scrutineeDiverges = c.diverges;
  const patterns = patternNodes.map((pattern) => checkPattern(c, pattern, scrutinee.ty, scrutinee.span));

  const expected = forBranches(c, outer);
  const wanted = expectedType(c, expected);
  const join = new Join(
    c,
    wanted && !isUnit(wanted) ? wanted : c.newVar(span),
    explainBranches('`match` arms have incompatible types', span),
  );
  let allDiverge = true;
  const arms = node.arms.map((arm, index): Arm => {
    const guard = arm.guard && checkCoercible(c, arm.guard, BOOL);
    c.diverges = false;
    const body = join.add(blamable(checkExpr(c, arm.body, expected)));
    allDiverge &&= c.diverges;
    return { pattern: patterns[index], guard, body, span: arm.span };
  });
  c.diverges = scrutineeDiverges || allDiverge;
  return { kind: 'match', ty: join.ty, span, scrutinee, arms, origin: 'match' };
}

export function variantPattern(ty: Ty, adtPath: string, name: string, inner: Pattern | null, span: Span): Pattern {
  return {
    kind: 'fields',
    ty,
    span,
    variant: libraryVariant(adtPath, name),
    fields: inner ? [{ index: 0, pattern: inner }] : [],
  };
}

/** `match Try::branch(operand) { Continue(value) => value, Break(residual) => return from_residual(residual) }` */
export function checkTry(c: Checker, node: ast.ExprOf<'try'>): Expr {
  const { span } = node;
  const questionMark = { ...span, lo: span.hi - 1 };
  const operand = checkExpr(c, node.operand);
  const [Try, FromResidual] = [opsTrait('Try'), opsTrait('FromResidual')];
  const operandTy = c.settle(operand.ty);
  if (operandTy === ERROR) return c.poisoned(span);
  if (!c.mayImplement(Try, [operandTy])) {
    const label = `the \`?\` operator cannot be applied to type ${quoted(c, operandTy)}`;
    c.error(
      { code: 'E0277', message: 'the `?` operator can only be applied to values that implement `Try`', span, label },
      operandTy,
    );
    return c.poisoned(span);
  }
  const { returns } = c.frame;
  if (!returns) {
    c.error({ code: 'E0572', message: 'return statement outside of function body', span });
    return c.poisoned(span);
  }
  c.infer.requireTrait(Try, [operandTy], { span });
  const output = c.project(Try, 'Output', [operandTy], span);
  const residual = c.project(Try, 'Residual', [operandTy], span);
  c.infer.requireTrait(FromResidual, [returns.expected, residual], { span: questionMark });

  const CONTROL_FLOW = 'core::ops::ControlFlow';
  const flow = mkAdt(langAdt(CONTROL_FLOW), [residual, output]);
  const scrutinee = traitCall({
    trait: Try,
    method: 'branch',
    traitArgs: [operandTy],
    args: [operand],
    ty: flow,
    span,
    origin: 'try',
  });
  const [valuePattern, value] = hiddenVariable(c, 'val', output, span);
  const [residualPattern, residualValue] = hiddenVariable(c, 'residual', residual, span);
  const converted = traitCall({
    trait: FromResidual,
    method: 'from_residual',
    traitArgs: [returns.expected, residual],
    args: [residualValue],
    ty: returns.expected,
    span,
    origin: 'try',
  });
  const leave: Expr = { kind: 'return', ty: NEVER, span, value: returns.add(converted) };
  const arms: Arm[] = [
    { pattern: variantPattern(flow, CONTROL_FLOW, 'Continue', valuePattern, span), guard: null, body: value, span },
    {
      pattern: variantPattern(flow, CONTROL_FLOW, 'Break', residualPattern, span),
      guard: null,
      body: neverTo(leave, output),
      span,
    },
  ];
  if (isTypeVar(c.infer.shallow(output))) c.divergingVars.push(output);
  return { kind: 'match', ty: output, span, scrutinee, arms, origin: 'try' };
}
