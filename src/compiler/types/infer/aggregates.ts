// Tuples, arrays and ranges.
import type * as ast from '../../syntax/ast.ts';
import { asTy } from '../inspect.ts';
import { lowerAnonConst } from '../items/lower.ts';
import { lang, langAdt } from '../lang.ts';
import { mkAdt, mkArray, mkConst, mkFnDef, mkTuple, USIZE } from '../make.ts';
import { assocItemsNamed, inherentImpls } from '../../resolve/index.ts';
import type { Expr } from '../thir.ts';
import type { Ty } from '../ty.ts';
import { type Checker, isTypeVar } from './checker.ts';
import { coerce, tryCoerce } from './coerce.ts';
import { type Expectation, expectedType, hintedType } from './expectation.ts';
import { checkCoercible, checkExpr } from './expr.ts';
import { Join } from './join.ts';

export function checkTuple(c: Checker, node: ast.ExprOf<'tuple'>, expected: Expectation): Expr {
  const wanted = expectedType(c, expected);
  const elements = node.elements.map((element, index) => {
    const hint = wanted?.kind === 'tuple' ? wanted.elements.at(index) : undefined;
    const value = hint ? checkCoercible(c, element, hint) : checkExpr(c, element);
    c.requireSized(value.ty, node.span);
    return value;
  });
  return { kind: 'tuple', ty: mkTuple(elements.map(({ ty }) => ty)), span: node.span, elements };
}

function elementHint(c: Checker, expected: Expectation): Ty | null {
  const hint = hintedType(c, expected);
  // An unknown type is no hint: the first element must not decide it for the others.
  return (hint?.kind === 'array' || hint?.kind === 'slice') && !isTypeVar(hint.element) ? hint.element : null;
}

export function checkArray(c: Checker, node: ast.ExprOf<'array'>, expected: Expectation): Expr {
  const hint = elementHint(c, expected);
  const join = new Join(c, hint ?? c.newVar(node.span));
  const elements = node.elements.map((element) => join.add(checkExpr(c, element, join.expected)));
  const element = elements.length ? join.ty : join.expected;
  c.requireSized(element, node.span);
  return { kind: 'array', ty: mkArray(element, mkConst(BigInt(elements.length), USIZE)), span: node.span, elements };
}

export function checkRepeat(c: Checker, node: ast.ExprOf<'repeat'>, expected: Expectation): Expr {
  const length = c.normalize(lowerAnonConst(node.length, USIZE, c.lowering), node.span);
  const elementTy = elementHint(c, expected) ?? c.newVar(node.span);
  const element = checkCoercible(c, node.element, elementTy);
  c.requireSized(elementTy, element.span);
  c.afterFallback.push(() => {
    const count = c.infer.resolve(length);
    if (element.kind === 'const' || count.kind === 'error' || (count.kind === 'constValue' && count.value <= 1n))
      return;
    const note = 'the value is copied into each element; `std::array::from_fn` or `[const { … }; N]` makes each anew';
    c.infer.requireTrait(lang.Copy, [elementTy], { span: element.span, note });
  });
  return { kind: 'repeat', ty: mkArray(elementTy, length), span: node.span, element };
}

function rangeName({ start, end, inclusive }: ast.ExprOf<'range'>): string {
  if (!end) return start ? 'RangeFrom' : 'RangeFull';
  return `Range${start ? '' : 'To'}${inclusive ? 'Inclusive' : ''}`;
}

export function checkRange(c: Checker, node: ast.ExprOf<'range'>, expected: Expectation): Expr {
  const { span } = node;
  const def = langAdt(`core::ops::${rangeName(node)}`);
  const wanted = expectedType(c, expected);
  const ends = [node.start, node.end].filter((end) => end !== null);
  const hint = wanted?.kind === 'adt' && wanted.def === def && ends.length ? asTy(wanted.args[0]) : null;
  const bound = c.newVar(span);
  const values = ends.map((end) => {
    const value = checkExpr(c, end, hint ?? bound);
    return coerce(c, (hint && tryCoerce(c, value, hint)) ?? value, bound);
  });
  if (ends.length) c.requireSized(bound, span);
  const args = ends.length ? [bound] : [];
  const ty = mkAdt(def, args);
  if (def.name !== 'RangeInclusive') {
    const fields = values.map((value, index) => ({ index, value }));
    return { kind: 'adt', ty, span, variant: def.variants[0], fields, base: null, written: null };
  }
  const [constructor] = inherentImpls(def, def.crate).flatMap((impl) => assocItemsNamed(impl, 'new'));
  if (constructor?.kind !== 'fn') throw new Error('the library has no RangeInclusive::new');
  const callee: Expr = { kind: 'fnItem', ty: mkFnDef(constructor, args), span, written: null };
  return { kind: 'call', ty, span, callee, args: values, origin: 'call', nameSpan: span };
}
