// Tuple, array and slice patterns, and the `..` in them.
import type * as ast from '../../../syntax/ast.ts';
import { boxedTy, isLibraryAdt } from '../../inspect.ts';
import { plural } from '../../items/describe.ts';
import { ERROR, mkArray, mkConst, mkTuple, USIZE } from '../../make.ts';
import type { FieldPattern, Pattern } from '../../thir.ts';
import type { Ty } from '../../ty.ts';
import { isTypeVar } from '../checker.ts';
import { quoted } from '../mismatch.ts';
import { abandon, checkSubpattern, demandPatternType, type PatternContext } from './pattern.ts';

export interface Split {
  before: ast.Pattern[];
  rest: ast.Pattern | null;
  after: ast.Pattern[];
  /** How many elements are spelt out. */
  count: number;
}

export function splitAtRest({ c }: PatternContext, elements: ast.Pattern[], restMayBind = false): Split {
  const isRest = (node: ast.Pattern) =>
    node.kind === 'rest' || (node.kind === 'binding' && node.subpattern?.kind === 'rest');
  const [rest, second] = elements.filter(isRest);
  if (!rest) return { before: elements, rest: null, after: [], count: elements.length };
  if (second) c.error({ message: '`..` can only be used once per pattern', span: second.span });
  if (rest.kind === 'binding' && !restMayBind)
    c.error({ message: `\`${rest.ident.name} @\` is not allowed in a tuple`, span: rest.span });
  const at = elements.indexOf(rest);
  const after = elements.slice(at + 1).filter((node) => !isRest(node));
  return { before: elements.slice(0, at), rest, after, count: at + after.length };
}

export function checkPositional(cx: PatternContext, { before, after }: Split, types: Ty[]): FieldPattern[] {
  const check = (node: ast.Pattern, index: number) => ({ index, pattern: checkSubpattern(cx, node, types[index]) });
  return [...before.map(check), ...after.map((node, index) => check(node, types.length - after.length + index))];
}

export function checkTuplePattern(cx: PatternContext, node: ast.PatternOf<'tuple'>, expected: Ty): Pattern {
  const { c } = cx;
  const { span } = node;
  const split = splitAtRest(cx, node.elements);
  const ty = split.rest ? c.known(expected, span) : expected;
  if (ty === ERROR) return abandon(cx, node);
  const fits =
    ty.kind === 'tuple' && (split.rest ? split.count <= ty.elements.length : split.count === ty.elements.length);
  const types = fits ? ty.elements : Array.from({ length: split.count }, () => c.newVar(span));
  if (!fits && !demandPatternType(cx, ty, mkTuple(types), span)) return abandon(cx, node);
  return { kind: 'fields', ty, span, variant: null, fields: checkPositional(cx, split, types) };
}

export function checkSlicePattern(cx: PatternContext, node: ast.PatternOf<'slice'>, expected: Ty): Pattern {
  const { c } = cx;
  const { span } = node;
  const split = splitAtRest(cx, node.elements, true);
  const exactLength = mkConst(BigInt(split.count), USIZE);
  // A pattern that must match says by itself that an unknown type is an array of its length.
  if (isTypeVar(expected) && !split.rest && !cx.scrutinee)
    c.infer.unify(expected, mkArray(c.newVar(span), exactLength));
  const ty = c.known(expected, span);
  if (ty.kind !== 'array' && ty.kind !== 'slice') {
    const help =
      boxedTy(ty) || isLibraryAdt(ty, 'alloc::vec::Vec') ? ['match on its contents, as a slice: `…[..]`'] : [];
    const label = `pattern cannot match with input type ${quoted(c, ty)}`;
    c.error({ code: 'E0529', message: `expected an array or slice, found ${quoted(c, ty)}`, span, label, help }, ty);
    return abandon(cx, node);
  }
  let restTy: Ty = ty;
  if (ty.kind === 'array') {
    const length = c.infer.shallow(ty.length);
    if (length.kind === 'constValue') {
      const spare = Number(length.value) - split.count;
      if (split.rest ? spare < 0 : spare !== 0) {
        const message = `pattern requires ${split.rest ? 'at least ' : ''}${plural(split.count, 'element')} but array has ${length.value}`;
        c.error({
          code: split.rest ? 'E0528' : 'E0527',
          message,
          span,
          label: `expected ${plural(Number(length.value), 'element')}`,
        });
        return abandon(cx, node);
      }
      restTy = mkArray(ty.element, mkConst(BigInt(spare), USIZE));
    } else if (split.rest) {
      c.error({ code: 'E0730', message: 'cannot pattern-match on an array without a fixed length', span }, length);
      return abandon(cx, node);
    } else if (!demandPatternType(cx, ty, mkArray(ty.element, exactLength), span)) return abandon(cx, node);
  }
  const check = (element: ast.Pattern) => checkSubpattern(cx, element, ty.element);
  const prefix = split.before.map(check);
  const rest =
    split.rest &&
    (split.rest.kind === 'rest'
      ? ({ kind: 'wild', ty: restTy, span: split.rest.span } as const)
      : checkSubpattern(cx, split.rest, restTy));
  return { kind: 'slice', ty, span, prefix, rest, suffix: split.after.map(check) };
}
