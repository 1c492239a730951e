// Patterns that compare: literals, ranges and named constants. Their values are filled in once inference is over.
import type { Span } from '../../../diagnostics/span.ts';
import type { AdtDef, ConstDef } from '../../../resolve/defs.ts';
import { implsOfTraitFor } from '../../../resolve/index.ts';
import type * as ast from '../../../syntax/ast.ts';
import { findAttr } from '../../../syntax/attributes.ts';
import { eraseArgs } from '../../fold.ts';
import { hooks } from '../../hooks.ts';
import { fieldTys, intRange } from '../../inspect.ts';
import { lang } from '../../lang.ts';
import { ERROR, U8 } from '../../make.ts';
import type { Expr, Pattern } from '../../thir.ts';
import { type Arg, type ConstValue, Has, type Ty } from '../../ty.ts';
import { replaceNode } from '../build.ts';
import { type Checker, isNumeric, isTypeVar } from '../checker.ts';
import { checkExpr } from '../expr.ts';
import { quoted } from '../mismatch.ts';
import { valueOf } from '../paths.ts';
import { demandPatternType, type PatternContext } from './pattern.ts';

function filledLater(c: Checker, ty: Ty, span: Span, fill: (resolved: Ty) => Pattern | null): Pattern {
  const pattern: Pattern = { kind: 'wild', ty, span };
  c.afterInference.push(() => {
    const filled = c.hasErrors ? null : fill(c.infer.resolve(ty));
    if (filled) replaceNode<Pattern>(pattern, () => filled);
    else c.hasErrors = true;
  });
  return pattern;
}

export function checkLiteralPattern(
  cx: PatternContext,
  { expr, span }: ast.PatternOf<'literal'>,
  expected: Ty,
): Pattern {
  const { c } = cx;
  const literal = checkExpr(c, expr);
  const wanted = c.settle(expected);
  const isBytes = literal.kind === 'literal' && literal.value instanceof Uint8Array;
  const matchesSlice =
    isBytes && wanted.kind === 'ref' && wanted.pointee.kind === 'slice' && c.infer.unify(wanted.pointee.element, U8);
  if (!matchesSlice) demandPatternType(cx, expected, literal.ty, span);
  return filledLater(c, expected, span, (ty) => {
    if (literal.kind !== 'literal') return null;
    const { value } = literal;
    if (!(value instanceof Uint8Array)) return { kind: 'constant', ty, span, value };
    const fields = [...value].map((byte): ConstValue => ({ kind: 'int', value: BigInt(byte) }));
    return valueToPattern(c, { kind: 'ref', pointee: { kind: 'aggregate', variant: 0, fields } }, ty, span);
  });
}

function evaluate(c: Checker, def: ConstDef, args: Arg[], span: Span): ConstValue | null {
  const resolved = eraseArgs(c.infer.resolveArgs(args));
  if (!resolved.some(({ flags }) => flags & Has.param)) return hooks.evaluateConst(def, resolved, c.crate);
  c.error({ code: 'E0158', message: 'constant pattern cannot depend on generic parameters', span });
  return null;
}

export function checkConstPattern(cx: PatternContext, def: ConstDef, args: Arg[], span: Span, expected: Ty): Pattern {
  const { c } = cx;
  demandPatternType(cx, expected, valueOf(c, { def, args, writtenArgs: args }, span).ty, span);
  return filledLater(c, expected, span, (ty) => {
    const value = evaluate(c, def, args, span);
    const pattern = value && valueToPattern(c, value, ty, span);
    if (!pattern || c.mayImplement(lang.PartialEq, [ty, ty])) return pattern;
    c.error({ message: `constant of non-structural type ${quoted(c, ty)} in a pattern`, span });
    return null;
  });
}

/** Only a derived `PartialEq` is known to compare as a pattern does. */
function comparesStructurally(c: Checker, def: AdtDef): boolean {
  if (def.crate.isLibrary) return def.form !== 'union' && !/^(Vec|String|Box|\w*Cell)$/.test(def.name);
  return implsOfTraitFor(lang.PartialEq, def, c.crate).some(({ attrs }) => findAttr(attrs, 'automatically_derived'));
}

function valueToPattern(c: Checker, value: ConstValue, ty: Ty, span: Span): Pattern | null {
  const refuse = (message: string) => {
    c.error({ message, span });
    return null;
  };
  if (value.kind === 'float' && Number.isNaN(value.value)) return refuse('cannot use NaN in patterns');
  if (value.kind === 'int' || value.kind === 'float') return { kind: 'constant', ty, span, value: value.value };
  if (value.kind === 'ref' && ty.kind === 'ref') {
    if (value.pointee.kind === 'str') return { kind: 'constant', ty, span, value: value.pointee.value };
    const pattern = valueToPattern(c, value.pointee, ty.pointee, span);
    return pattern && { kind: 'deref', ty, span, pattern };
  }
  if (value.kind !== 'aggregate') return refuse(`a constant of type ${quoted(c, ty)} cannot be used in patterns`);
  if (ty.kind === 'adt' && !comparesStructurally(c, ty.def))
    return refuse(`constant of non-structural type ${quoted(c, ty)} in a pattern`);
  const isList = ty.kind === 'array' || ty.kind === 'slice';
  const types = isList ? value.fields.map(() => ty.element) : fieldTys(ty, value.variant, c.infer.env);
  const parts = value.fields
    .map((field, index) => valueToPattern(c, field, types[index], span))
    .filter((part) => part !== null);
  if (parts.length < types.length) return null;
  if (isList) return { kind: 'slice', ty, span, prefix: parts, rest: null, suffix: [] };
  const variant = ty.kind === 'adt' ? ty.def.variants[value.variant] : null;
  return { kind: 'fields', ty, span, variant, fields: parts.map((pattern, index) => ({ index, pattern })) };
}

function boundValue(c: Checker, bound: Expr): bigint | number | null {
  if (bound.kind === 'literal' && (typeof bound.value === 'bigint' || typeof bound.value === 'number'))
    return bound.value;
  if (bound.kind === 'const' && bound.def.kind === 'const') {
    const value = evaluate(c, bound.def, bound.args, bound.span);
    return value?.kind === 'int' || value?.kind === 'float' ? value.value : null;
  }
  if (bound.kind === 'constParam')
    c.error({ code: 'E0158', message: 'constant parameters cannot be used in patterns', span: bound.span });
  else c.error({ code: 'E0080', message: 'runtime values cannot be referenced in patterns', span: bound.span });
  return null;
}

export function checkRangePattern(cx: PatternContext, node: ast.PatternOf<'range'>, expected: Ty): Pattern {
  const { c } = cx;
  const { span, inclusive } = node;
  const bounds = [node.start, node.end].map((bound) => bound && checkExpr(c, bound));
  for (const bound of bounds) {
    if (!bound) continue;
    const ty = c.settle(bound.ty);
    if (isNumeric(ty) || ty.kind === 'char' || isTypeVar(ty)) demandPatternType(cx, expected, ty, bound.span);
    else {
      c.error(
        { code: 'E0029', message: 'only `char` and numeric types are allowed in range patterns', span: bound.span },
        ty,
      );
      return { kind: 'wild', ty: ERROR, span };
    }
  }
  return filledLater(c, expected, span, (ty) => {
    const [start, end] = bounds.map((bound) => bound && boundValue(c, bound));
    if (c.hasErrors) return null;
    const lowest = start ?? (ty.kind === 'int' ? intRange(ty)[0] : null);
    if (ty.kind === 'int' && typeof lowest === 'bigint' && typeof end === 'bigint') {
      const wrap = (value: bigint) => (ty.signed ? BigInt.asIntN(ty.bits, value) : BigInt.asUintN(ty.bits, value));
      const stray = [start, end].findIndex((value) => typeof value === 'bigint' && wrap(value) !== value);
      if (stray >= 0 && wrap(lowest) + (inclusive ? 0n : 1n) > wrap(end)) {
        c.error({ message: `literal out of range for ${quoted(c, ty)}`, span: bounds[stray]?.span ?? span });
        return null;
      }
    }
    if (lowest === null || end === null || (inclusive ? lowest <= end : lowest < end))
      return { kind: 'range', ty, span, start, end, inclusive };
    const message = `lower bound for range pattern must be less than ${inclusive ? 'or equal to ' : ''}upper bound`;
    c.error({ code: inclusive ? 'E0030' : 'E0579', message, span });
    return null;
  });
}
