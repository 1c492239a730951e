// Checks a pattern against the type of the place that it matches. https://doc.rust-lang.org/reference/patterns.html
import { editionAtLeast, type Span } from '../../../diagnostics/span.ts';
import type * as ast from '../../../syntax/ast.ts';
import { asTy, boxedTy } from '../../inspect.ts';
import { lang } from '../../lang.ts';
import { ERASED, ERROR, mkAdt, mkRef } from '../../make.ts';
import type { Pattern } from '../../thir.ts';
import type { Ty } from '../../ty.ts';
import { declareVariable } from '../build.ts';
import type { Checker } from '../checker.ts';
import { demandSame, quoted, reportTypesDiffer } from '../mismatch.ts';
import { instantiateValuePath } from '../paths.ts';
import { checkConstPattern, checkLiteralPattern, checkRangePattern } from './constants.ts';
import { checkSlicePattern, checkTuplePattern } from './sequences.ts';
import { checkStructPattern, checkTupleStructPattern, checkUnitPattern } from './variants.ts';

/** The name of a variable that a desugaring makes; the reader cannot write it. */
export const HIDDEN_NAME = '<value>';

export interface PatternContext {
  c: Checker;
  /** How a plain name binds here, after the references that have been looked through. */
  mode: 'value' | 'ref' | 'refMut';
  /** The expression matched, and its type. */
  scrutinee: { span: Span; ty: Ty } | null;
  /** The whole pattern, if a type could be written on it and was not. */
  annotatable: Span | null;
  /** A whole parameter that need not be `Sized`. */
  unsizedParam?: ast.Pattern;
}

export function checkPattern(c: Checker, node: ast.Pattern, ty: Ty, scrutinee: Span): Pattern {
  return checkSubpattern({ c, mode: 'value', scrutinee: { span: scrutinee, ty }, annotatable: null }, node, ty);
}

export function checkIrrefutable(c: Checker, node: ast.Pattern, ty: Ty, annotatable: boolean): Pattern {
  return checkSubpattern({ c, mode: 'value', scrutinee: null, annotatable: annotatable ? node.span : null }, node, ty);
}

export function checkParam(c: Checker, node: ast.Pattern, ty: Ty): Pattern {
  const unsizedParam = c.passesUnsized ? node : undefined;
  return checkSubpattern({ c, mode: 'value', scrutinee: null, annotatable: null, unsizedParam }, node, ty);
}

function childrenOf(node: ast.Pattern): ast.Pattern[] {
  switch (node.kind) {
    case 'binding':
      return node.subpattern ? [node.subpattern] : [];
    case 'tuple':
    case 'tupleStruct':
    case 'slice':
      return node.elements;
    case 'struct':
      return node.fields.map(({ pattern }) => pattern);
    case 'ref':
    case 'box':
      return [node.pattern];
    case 'or':
      return node.alternatives;
    default:
      return [];
  }
}

/** The strongest `ref` written anywhere in the pattern. */
export function explicitRef(node: ast.Pattern): 'shared' | 'mut' | null {
  const found = [node.kind === 'binding' ? node.byRef : null, ...childrenOf(node).map(explicitRef)];
  return found.includes('mut') ? 'mut' : found.includes('shared') ? 'shared' : null;
}

/** After an error, still declares the pattern's variables, so that their uses raise no more. */
export function abandon(cx: PatternContext, node: ast.Pattern): Pattern {
  cx.c.hasErrors = true;
  for (const child of childrenOf(node))
    if (child.kind !== 'rest') checkSubpattern({ ...cx, mode: 'value' }, child, ERROR);
  return { kind: 'wild', ty: ERROR, span: node.span };
}

export function demandPatternType({ c, scrutinee }: PatternContext, expected: Ty, found: Ty, span: Span): boolean {
  if (c.infer.unify(expected, found)) return true;
  const secondary = scrutinee
    ? [{ span: scrutinee.span, message: `this expression has type ${quoted(c, scrutinee.ty)}` }]
    : [];
  const inside = boxedTy(c.infer.resolve(expected));
  const fitsInside = inside && c.infer.probe(() => c.infer.unify(inside, found));
  const help = fitsInside
    ? ['a pattern does not look through a Box: bind the Box to a name, then match on `*name` or `&**name`']
    : [];
  reportTypesDiffer(c, expected, found, span, { secondary, help });
  return false;
}

export function checkSubpattern(cx: PatternContext, node: ast.Pattern, expected: Ty): Pattern {
  const { c } = cx;
  const { span } = node;
  switch (node.kind) {
    case 'wild':
      return { kind: 'wild', ty: expected, span };
    case 'binding':
      return checkBinding(cx, node, expected);
    case 'or':
      return {
        kind: 'or',
        ty: expected,
        span,
        alternatives: node.alternatives.map((each) => checkSubpattern(cx, each, expected)),
      };
    case 'ref':
      return checkReference(cx, node, expected);
    case 'literal': {
      const isReference = node.expr.kind === 'literal' && ['str', 'byteStr', 'cStr'].includes(node.expr.literal.kind);
      if (isReference) return checkLiteralPattern(cx, node, expected);
      return throughReferences(cx, span, expected, (inner, ty) => checkLiteralPattern(inner, node, ty));
    }
    case 'path': {
      if (node.path.resolved?.res?.kind === 'param' && !node.path.resolved.unresolved) {
        c.error({
          code: 'E0158',
          message: 'constant parameters cannot be used in patterns',
          span,
          label: "can't be used in patterns",
        });
      }
      const item = instantiateValuePath(c, node.path);
      if (!item) return abandon(cx, node);
      if (item.def.kind === 'const') return checkConstPattern(cx, item.def, item.args, span, expected);
      return throughReferences(cx, span, expected, (inner, ty) => checkUnitPattern(inner, node, item, ty));
    }
    case 'range':
      return throughReferences(cx, span, expected, (inner, ty) => checkRangePattern(inner, node, ty));
    case 'tuple':
      return throughReferences(cx, span, expected, (inner, ty) => checkTuplePattern(inner, node, ty));
    case 'slice':
      return throughReferences(cx, span, expected, (inner, ty) => checkSlicePattern(inner, node, ty));
    case 'tupleStruct':
      return throughReferences(cx, span, expected, (inner, ty) => checkTupleStructPattern(inner, node, ty));
    case 'struct':
      return throughReferences(cx, span, expected, (inner, ty) => checkStructPattern(inner, node, ty));
    case 'box':
      return throughReferences(cx, span, expected, (inner, ty) => checkBoxPattern(inner, node, ty));
    case 'rest':
      c.error({
        message: '`..` patterns are not allowed here',
        span,
        notes: ['only allowed in tuple, tuple struct, and slice patterns'],
      });
      return abandon(cx, node);
    case 'macro':
    case 'error':
      return abandon(cx, node);
  }
}

/** A pattern that is not itself a reference looks through references, and its names then borrow. */
function throughReferences(
  cx: PatternContext,
  span: Span,
  expected: Ty,
  check: (cx: PatternContext, ty: Ty) => Pattern,
): Pattern {
  const ty = cx.c.settle(expected);
  if (ty.kind !== 'ref') return check(cx, ty);
  const mode = ty.mutable && cx.mode !== 'ref' ? 'refMut' : 'ref';
  return { kind: 'deref', ty, span, pattern: throughReferences({ ...cx, mode }, span, ty.pointee, check) };
}

function rejectWhileBorrowing({ c, mode }: PatternContext, span: Span, action: string): void {
  if (mode === 'value' || !editionAtLeast(span, '2024') || c.crate.isLibrary) return;
  const help = ['the pattern around it looks through a reference: write that `&` out too, or leave this modifier off'];
  c.error({ message: `cannot ${action} within an implicitly-borrowing pattern`, span, help });
}

function checkBinding(cx: PatternContext, node: ast.PatternOf<'binding'>, expected: Ty): Pattern {
  const { c } = cx;
  const { ident, span, byRef, mutable } = node;
  if (byRef || mutable) rejectWhileBorrowing(cx, span, byRef ? 'explicitly borrow' : 'mutably bind by value');
  const mode = byRef ? (byRef === 'mut' ? 'refMut' : 'ref') : mutable ? 'value' : cx.mode;
  const ty = mode === 'value' || expected === ERROR ? expected : mkRef(ERASED, mode === 'refMut', expected);
  let variable = ident.binding && c.variables.get(ident.binding);
  if (variable) demandSame(c, variable.ty, ty, span);
  else {
    const isSynthetic = ident.name === HIDDEN_NAME || (ident.span.file.isLibrary && !c.crate.isLibrary);
    variable = declareVariable(c, ident.name, node.subpattern ? ident.span : span, ty, mutable, isSynthetic);
    if (ident.binding) c.variables.set(ident.binding, variable);
    if (cx.annotatable) c.annotatable.set(variable, cx.annotatable);
    if (node !== cx.unsizedParam)
      c.requireSized(ty, ident.span, 'all local variables must have a statically known size');
  }
  const subpattern =
    node.subpattern && node.subpattern.kind !== 'rest' ? checkSubpattern(cx, node.subpattern, expected) : null;
  return { kind: 'binding', ty: expected, span, variable, mode, subpattern };
}

function checkReference(cx: PatternContext, node: ast.PatternOf<'ref'>, expected: Ty): Pattern {
  const { c } = cx;
  const { span } = node;
  const ty = c.settle(expected);
  const pointee = ty.kind === 'ref' ? ty.pointee : ty === ERROR ? ERROR : c.newVar(span);
  if (
    !demandPatternType(
      cx,
      ty,
      mkRef(ERASED, node.mutable, ty.kind === 'ref' && ty.mutable !== node.mutable ? c.newVar(span) : pointee),
      span,
    )
  )
    return abandon(cx, node);
  rejectWhileBorrowing(cx, span, 'explicitly dereference');
  if (pointee.kind === 'dyn' && node.pattern.kind === 'binding' && !node.pattern.byRef) {
    c.error({ code: 'E0033', message: `type ${quoted(c, ty)} cannot be dereferenced`, span });
    return abandon(cx, node);
  }
  return { kind: 'deref', ty, span, pattern: checkSubpattern({ ...cx, mode: 'value' }, node.pattern, pointee) };
}

function checkBoxPattern(cx: PatternContext, node: ast.PatternOf<'box'>, expected: Ty): Pattern {
  const { c } = cx;
  const { span } = node;
  if (!c.crate.features.has('box_patterns'))
    c.error({ code: 'E0658', message: 'box pattern syntax is experimental', span });
  const args = c.infer.freshArgs(lang.Box, span);
  if (!demandPatternType(cx, expected, mkAdt(lang.Box, args), span)) return abandon(cx, node);
  return { kind: 'deref', ty: expected, span, pattern: checkSubpattern(cx, node.pattern, asTy(args[0])) };
}
