// Calls of functions, constructors, function pointers and anything that implements an `Fn*` trait.
import type * as ast from '../../syntax/ast.ts';
import { substSig } from '../fold.ts';
import { fnSig } from '../items/index.ts';
import { lang } from '../lang.ts';
import { ERROR, mkAdt, mkTuple } from '../make.ts';
import type { Expr, ExprOf } from '../thir.ts';
import type { FnSig, Ty, TyOf } from '../ty.ts';
import { checkArguments, checkStrayArguments, type Signature } from './arguments.ts';
import { applySteps, autoderef, markMutable } from './autoderef.ts';
import type { Checker } from './checker.ts';
import type { Expectation } from './expectation.ts';
import { checkExpr } from './expr.ts';
import { FN_KINDS, opsTrait } from './known.ts';
import { quoted } from './mismatch.ts';

type CallNode = ast.ExprOf<'call'>;

/** A signature as one call sees it. */
export function openSignature(c: Checker, sig: FnSig, at: Pick<Expr, 'span'>): Signature {
  const inputs = sig.inputs.map((input) => c.normalize(input, at.span));
  return { inputs, output: c.normalize(sig.output, at.span), variadic: sig.variadic };
}

export function checkCall(c: Checker, node: CallNode, expected: Expectation): Expr {
  const callee = checkExpr(c, node.callee);
  for (const step of autoderef(c, callee.ty, node.span)) {
    const ty = c.known(step.ty, callee.span);
    if (ty === ERROR) break;
    const place = applySteps(callee, step);
    if (ty.kind === 'fnDef' || ty.kind === 'fnPtr') return callFunction(c, node, place, ty, expected);
    if (ty.kind === 'closure') return callClosure(c, node, place, ty, expected);
    // Going through the reference spares a `&mut F` from having to be declared `mut` itself.
    const call = ty.kind === 'ref' && step.depth === 0 ? null : callThroughTrait(c, node, place, ty, expected);
    if (call) return call;
  }
  checkStrayArguments(c, node.args);
  const found =
    callee.kind === 'adt' && !callee.fields.length
      ? `${callee.variant.parent.form === 'enum' ? 'enum variant' : 'struct'} \`${callee.variant.name}\``
      : quoted(c, callee.ty);
  const secondary = [{ span: node.span, message: 'call expression requires function' }];
  c.error({ code: 'E0618', message: `expected function, found ${found}`, span: callee.span, secondary }, callee.ty);
  return c.poisoned(node.span);
}

function callFunction(
  c: Checker,
  node: CallNode,
  callee: Expr,
  ty: TyOf<'fnDef' | 'fnPtr'>,
  expected: Expectation,
): Expr {
  const { span } = node;
  const def = ty.kind === 'fnDef' ? ty.def : null;
  const signature = openSignature(c, ty.kind === 'fnDef' ? substSig(fnSig(ty.def), ty.args) : ty.sig, node);
  const noun = def?.kind !== 'variant' ? 'function' : def.parent.form === 'enum' ? 'enum variant' : 'struct';
  const args = checkArguments(c, node.args, signature, expected, { noun, span: callee.span, def, code: 'E0061' });
  if (def?.kind === 'variant' && callee.kind === 'fnItem') {
    const written = callee.written?.kind === 'fnDef' ? mkAdt(def.parent, callee.written.args) : null;
    return {
      kind: 'adt',
      ty: signature.output,
      span,
      variant: def,
      fields: args.map((value, index) => ({ index, value })),
      base: null,
      written,
    };
  }
  c.requireSized(signature.output, span, 'the return type of a function must have a statically known size');
  return {
    kind: 'call',
    ty: signature.output,
    span,
    callee,
    args,
    origin: node.extending ? 'extending' : 'call',
    nameSpan: span,
  };
}

function callValue(
  c: Checker,
  node: CallNode,
  callee: Expr,
  signature: Signature,
  expected: Expectation,
): ExprOf<'callValue'> {
  const args = checkArguments(c, node.args, signature, expected, {
    noun: 'function',
    span: callee.span,
    def: null,
    code: 'E0057',
  });
  return { kind: 'callValue', ty: signature.output, span: node.span, callee, args, via: null };
}

function callClosure(c: Checker, node: CallNode, callee: Expr, { def }: TyOf<'closure'>, expected: Expectation): Expr {
  c.afterCaptures.push(() => {
    if (def.kind === 'FnMut') markMutable(c, callee);
  });
  return callValue(c, node, callee, openSignature(c, def.sig, node), expected);
}

function callThroughTrait(c: Checker, node: CallNode, callee: Expr, ty: Ty, expected: Expectation): Expr | null {
  const { span } = node;
  const guessed = mkTuple(node.args.map((arg) => c.newVar(arg.span)));
  for (const inputs of [guessed, c.newVar(span)]) {
    const via = FN_KINDS.find((kind) => c.mayImplement(opsTrait(kind), [ty, inputs]));
    if (!via) continue;
    c.infer.requireTrait(opsTrait(via), [ty, inputs], { span });
    const tuple = c.settle(inputs);
    if (tuple.kind !== 'tuple') return null;
    if (via === 'FnMut') markMutable(c, callee);
    const output = c.project(lang.FnOnce, 'Output', [ty, tuple], span);
    return { ...callValue(c, node, callee, { inputs: tuple.elements, output, variadic: false }, expected), via };
  }
  return null;
}
