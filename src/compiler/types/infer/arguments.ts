// Checks a call's arguments against its signature.
import type { Span } from '../../diagnostics/span.ts';
import type { FnDef, VariantDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { plural } from '../items/describe.ts';
import { ERROR } from '../make.ts';
import type { Expr } from '../thir.ts';
import { Has, type Ty } from '../ty.ts';
import { blameArguments } from './blame.ts';
import { type Checker, isTypeVar } from './checker.ts';
import { tryCoerce } from './coerce.ts';
import { type Expectation, expectedType, expectValue } from './expectation.ts';
import { checkExpr, withoutParens } from './expr.ts';
import { quoted, reportMismatch } from './mismatch.ts';

export interface Signature {
  inputs: Ty[];
  output: Ty;
  variadic: boolean;
}

export interface Callee {
  noun: 'function' | 'method' | 'struct' | 'enum variant';
  span: Span;
  def: FnDef | VariantDef | null;
  /** For a wrong number of arguments. */
  code: string;
}

/** What the inputs would be if the result were as expected, without committing to that. */
export function expectedInputs(c: Checker, inputs: Ty[], output: Ty, expected: Expectation): Ty[] {
  const wanted = expectedType(c, expected);
  if (!wanted || isTypeVar(wanted) || !(output.flags & Has.infer)) return inputs;
  const hintFor = (input: Ty) => {
    const hint = c.infer.resolve(input);
    // Another unknown says nothing, and would hide the bounds on this one from a closure.
    return isTypeVar(hint) ? input : hint;
  };
  return c.infer.probe(() => (c.infer.unify(output, wanted) ? inputs.map(hintFor) : inputs));
}

/** Checks one value that fills a slot of type `formal`, of which the context expects `hint`. */
export function checkArgument(
  c: Checker,
  node: ast.Expr,
  formal: Ty,
  hint: Ty,
  twoPhase = true,
): { value: Expr; wanted: Ty | null } {
  const expectation = expectValue(c, hint);
  const checked = checkExpr(c, node, expectation);
  const target = expectedType(c, expectation) ?? formal;
  const value = tryCoerce(c, checked, c.settle(target), twoPhase);
  if (value?.ty === ERROR || c.infer.shallow(checked.ty) === ERROR) c.infer.unify(formal, ERROR);
  if (value && c.infer.unify(formal, target)) return { value, wanted: null };
  return { value: checked, wanted: value ? formal : target };
}

export function checkArguments(
  c: Checker,
  nodes: ast.Expr[],
  signature: Signature,
  expected: Expectation,
  callee: Callee,
): Expr[] {
  const { inputs, output, variadic } = signature;
  if (variadic ? nodes.length < inputs.length : nodes.length !== inputs.length) {
    reportCount(c, nodes.length, signature, callee);
    return checkStrayArguments(c, nodes);
  }
  if (callee.def && !c.crate.isLibrary) blameArguments(c, callee.def, callee.span, nodes, callee.noun === 'method');
  const hints = expectedInputs(c, inputs, output, expected);
  const args: Expr[] = new Array<Expr>(nodes.length);
  const mismatches: { value: Expr; wanted: Ty }[] = [];
  // Closures come last, so that the other arguments can tell them their parameters' types.
  for (const closuresNow of [false, true]) {
    for (const [index, node] of nodes.entries()) {
      if ((withoutParens(node).kind === 'closure') !== closuresNow) continue;
      if (closuresNow) c.solve();
      const { value, wanted } =
        index < inputs.length
          ? checkArgument(c, node, inputs[index], hints[index])
          : { value: checkVariadic(c, node), wanted: null };
      if (wanted) mismatches.push({ value, wanted });
      else if (!c.passesUnsized)
        c.requireSized(value.ty, value.span, 'all function arguments must have a statically known size');
      args[index] = value;
    }
  }
  reportMismatches(c, mismatches, callee);
  return args;
}

/** The arguments of a call that has already gone wrong may hold errors of their own. */
export function checkStrayArguments(c: Checker, nodes: ast.Expr[]): Expr[] {
  c.hasErrors = true;
  return nodes.map((node) => checkExpr(c, node, ERROR));
}

function checkVariadic(c: Checker, node: ast.Expr): Expr {
  const value = checkExpr(c, node);
  const ty = c.settle(value.ty);
  const isPromoted =
    ty.kind === 'bool' ||
    ty.kind === 'fnDef' ||
    (ty.kind === 'int' && ty.bits < 32) ||
    (ty.kind === 'float' && ty.name === 'f32');
  if (isPromoted)
    c.error({ code: 'E0617', message: `can't pass ${quoted(c, ty)} to a variadic function`, span: value.span });
  return value;
}

function reportCount(
  c: Checker,
  supplied: number,
  { inputs, variadic }: Signature,
  { noun, span, def, code }: Callee,
): void {
  const takes = `${variadic ? 'at least ' : ''}${plural(inputs.length, 'argument')}`;
  const message = `this ${noun} takes ${takes} but ${plural(supplied, 'argument')} ${supplied === 1 ? 'was' : 'were'} supplied`;
  const secondary = def && !def.crate.isLibrary ? [{ span: def.span, message: `${noun} defined here` }] : [];
  const types = inputs.map((input) => quoted(c, input));
  const help = types.length && !types.includes('`_`') ? [`it takes ${types.join(', ')}`] : [];
  c.error({ code: variadic ? 'E0060' : code, message, span, secondary, help });
}

function reportMismatches(c: Checker, mismatches: { value: Expr; wanted: Ty }[], { noun, span }: Callee): void {
  const message = `arguments to this ${noun} are incorrect`;
  if (mismatches.length === 1) {
    const [{ value, wanted }] = mismatches;
    reportMismatch(c, wanted, value, { secondary: span.file.isLibrary ? [] : [{ span, message }] });
  } else if (mismatches.length) {
    const secondary = mismatches.map(({ value, wanted }) => ({
      span: value.span,
      message: `expected ${quoted(c, wanted)}, found ${quoted(c, value.ty)}`,
    }));
    c.error(
      { code: 'E0308', message, span, secondary },
      ...mismatches.flatMap(({ value, wanted }) => [value.ty, wanted]),
    );
  }
}
