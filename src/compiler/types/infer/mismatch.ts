// E0308, with help for the mix-ups that are typical of Box.
import type { Report } from '../../diagnostics/report.ts';
import { readerSpan, snippet, type Span } from '../../diagnostics/span.ts';
import { someArg } from '../fold.ts';
import { asTy, boxedTy, isLibraryAdt, isUnit } from '../inspect.ts';
import { lang } from '../lang.ts';
import { ERASED, mkAdt, mkRef } from '../make.ts';
import { showTy } from '../print.ts';
import type { Expr } from '../thir.ts';
import type { Ty } from '../ty.ts';
import { isNumeric, isTypeVar, type Checker } from './checker.ts';
import { couldCoerce } from './coerce.ts';

const LONGEST_QUOTE = 40;

/** A type as it stands after "expected" or "found". */
export function describe(c: Checker, unresolved: Ty): string {
  const ty = c.infer.resolve(unresolved);
  if (ty.kind === 'infer' && ty.sort === 'int') return 'integer';
  if (ty.kind === 'infer' && ty.sort === 'float') return 'floating-point number';
  if (ty.kind === 'param') return `type parameter \`${showTy(ty)}\``;
  if (ty.kind === 'closure') return 'closure';
  if (ty.kind === 'fnDef') return ty.def.kind === 'fn' ? 'fn item' : `${ty.def.parent.form} constructor`;
  if (ty.kind === 'fnPtr') return 'fn pointer';
  return quoted(c, ty);
}

export function quoted(c: Checker, ty: Ty): string {
  return `\`${showTy(c.infer.resolve(ty))}\``;
}

/** Reports that two types differ, at a place that is not an expression. */
export function reportTypesDiffer(c: Checker, expected: Ty, found: Ty, span: Span, extra: Partial<Report> = {}): void {
  const [wanted, actual] = [describe(c, expected), describe(c, found)];
  const label = `expected ${wanted}, found ${wanted === actual && !actual.includes('`') ? `a different ${actual}` : actual}`;
  c.error({ code: 'E0308', message: 'mismatched types', span, label, ...extra }, expected, found);
}

export function demandSame(c: Checker, expected: Ty, found: Ty, span: Span): boolean {
  if (c.infer.unify(expected, found)) return true;
  reportTypesDiffer(c, expected, found, span);
  return false;
}

export function reportMismatch(c: Checker, expected: Ty, value: Expr, extra: Partial<Report> = {}): void {
  const culprit = innermostValue(value);
  const [wanted, found] = c.infer.resolveArgs([expected, value.ty]);
  if (isTypeVar(wanted) && culprit.kind === 'call' && someArg(found, (arg) => arg === wanted)) {
    const help = ['a type cannot be made of itself: declare a struct or an enum that holds the Box'];
    return c.error({
      code: 'E0275',
      message: `overflow assigning ${quoted(c, found)} to \`_\``,
      span: culprit.span,
      help,
    });
  }
  const help = helpFor(c, wanted, found, culprit);
  reportTypesDiffer(c, expected, value.ty, culprit.span, { help: help ? [help] : [], ...extra });
}

/** A block stands for the expression that gives it its value. */
export function innermostValue(value: Expr): Expr {
  return value.kind === 'block' && value.block.tail ? innermostValue(value.block.tail) : value;
}

export function sourceText(span: Span): string {
  const text = readerSpan(span) === span ? snippet(span) : '…';
  return text.length > LONGEST_QUOTE || text.includes('\n') ? '…' : text;
}

function optionPayload(ty: Ty): Ty | null {
  return ty.kind === 'adt' && ty.def === lang.Option ? asTy(ty.args[0]) : null;
}

function helpFor(c: Checker, expected: Ty, found: Ty, value: Expr): string | null {
  const text = sourceText(value.span);
  const fits = (from: Ty | null, to: Ty | null) => from !== null && to !== null && couldCoerce(c, from, to, value);
  const fitsBoxed = (to: Ty | null) =>
    to?.kind === 'adt' && to.def === lang.Box && fits(mkAdt(lang.Box, [found, to.args[1]]), to);
  const [wantedInside, foundInside] = [optionPayload(expected), optionPayload(found)];

  if (expected.kind === 'adt' && isLibraryAdt(expected, 'core::pin::Pin') && boxedTy(asTy(expected.args[0]))) {
    if (boxedTy(found)) return 'this Box has to be pinned: make it with `Box::pin`, or convert it with `Box::into_pin`';
    return `put the value on the heap and pin it there: \`Box::pin(${text})\``;
  }
  if (isUnit(found)) return null;
  if (fitsBoxed(expected)) return `put the value on the heap: \`Box::new(${text})\``;
  if (fits(boxedTy(found), expected)) return `reach the value inside the Box by dereferencing it: \`*${text}\``;
  if (fits(found, wantedInside)) return `wrap the value: \`Some(${text})\``;
  if (fitsBoxed(wantedInside)) return `box the value and wrap it: \`Some(Box::new(${text}))\``;
  if (wantedInside?.kind === 'ref') {
    const held = foundInside ?? (found.kind === 'ref' ? optionPayload(found.pointee) : null);
    const suffix = wantedInside.mutable ? '_mut' : '';
    if (held && fits(boxedTy(held), wantedInside.pointee)) return `borrow what the Box holds: \`.as_deref${suffix}()\``;
    if (fits(held, wantedInside.pointee))
      return `borrow what the Option holds: \`.as_${wantedInside.mutable ? 'mut' : 'ref'}()\``;
  }
  if (fits(foundInside, expected))
    return 'this is an Option: `match` on it, or use `?` or `.unwrap()` to get the value out';
  if (expected.kind === 'ref' && fits(mkRef(ERASED, expected.mutable, boxedTy(found) ?? found), expected)) {
    return `borrow it: \`&${expected.mutable ? 'mut ' : ''}${text}\``;
  }
  if (found.kind === 'ref' && fits(found.pointee, expected))
    return `this is a reference: dereference it (\`*${text}\`) or clone the value`;
  if (found.kind === 'ref' && found.pointee.kind === 'str' && isLibraryAdt(expected, 'alloc::string::String')) {
    return `make an owned String: \`${text}.to_string()\``;
  }
  if (expected.kind === 'closure' && found.kind === 'closure') {
    return 'every closure has a type of its own: box each as a `Box<dyn Fn…>` to give them one';
  }
  if (boxedTy(expected) && boxedTy(found) && value.kind === 'call') {
    return 'boxes of different types can share one as `Box<dyn Trait>`, if that type is written where they meet';
  }
  if (isNumeric(expected) && isNumeric(found) && found.kind !== 'infer' && expected.kind !== 'infer') {
    return `numbers never convert by themselves: write \`${text} as ${showTy(expected)}\`, or use \`try_from\``;
  }
  return null;
}
