// Makes the nodes of the typed tree that the reader did not write.
import type { Span } from '../../diagnostics/span.ts';
import type { TraitDef } from '../../resolve/defs.ts';
import { traitFn } from '../lang.ts';
import { ERASED, mkFnDef, mkRef, NEVER, UNIT } from '../make.ts';
import type { CallOrigin, CastKind, Expr, Pattern, Variable } from '../thir.ts';
import { withoutAdjustments } from '../tree-queries.ts';
import type { Arg, Ty } from '../ty.ts';
import type { Checker } from './checker.ts';

export function unit(span: Span): Expr {
  return { kind: 'tuple', ty: UNIT, span, elements: [] };
}

export function autoref(operand: Expr, mutable: boolean, twoPhase = false): Expr {
  const ty = mkRef(ERASED, mutable, operand.ty);
  return { kind: 'borrow', ty, span: operand.span, mutable, operand, implicit: true, twoPhase: mutable && twoPhase };
}

export function implicitDeref(operand: Expr, ty: Ty): Expr {
  return { kind: 'deref', ty, span: operand.span, operand, implicit: true };
}

export function convert(cast: CastKind, operand: Expr, ty: Ty): Expr {
  const written = withoutAdjustments(operand);
  const value = written.kind === 'block' ? (written.block.tail ?? operand) : operand;
  return { kind: 'cast', ty, span: value.span, cast, operand };
}

export function neverTo(operand: Expr, ty: Ty): Expr {
  return ty === NEVER ? operand : { kind: 'neverToAny', ty, span: operand.span, operand };
}

export interface TraitCall {
  trait: TraitDef;
  method: string;
  traitArgs: Arg[];
  args: Expr[];
  ty: Ty;
  span: Span;
  origin: CallOrigin;
}

export function traitCall({ trait, method, traitArgs, args, ty, span, origin }: TraitCall): Expr {
  const callee: Expr = { kind: 'fnItem', ty: mkFnDef(traitFn(trait, method), traitArgs), span, written: null };
  return { kind: 'call', ty, span, callee, args, origin, nameSpan: span };
}

export function declareVariable(
  c: Checker,
  name: string,
  span: Span,
  ty: Ty,
  mutable: boolean,
  synthetic: boolean,
): Variable {
  const variable = { name, span, ty, mutable, synthetic, closure: c.frame.closure };
  c.frame.body.variables.push(variable);
  return variable;
}

/** A variable of a desugaring: the pattern that binds it, and a use of it. */
export function hiddenVariable(c: Checker, name: string, ty: Ty, span: Span, mutable = false): [Pattern, Expr] {
  const variable = declareVariable(c, name, span, ty, mutable, true);
  return [
    { kind: 'binding', ty, span, variable, mode: 'value', subpattern: null },
    { kind: 'variable', ty, span, variable },
  ];
}

/** Changes a node that its parent already holds. */
export function replaceNode<Node extends object>(node: Node, replacement: (old: Node) => Node): void {
  Object.assign(node, replacement({ ...node }));
}
