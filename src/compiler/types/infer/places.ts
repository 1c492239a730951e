// Expressions that name a place in memory, and borrows of them.
import type { Span } from '../../diagnostics/span.ts';
import { closestName } from '../../diagnostics/suggest.ts';
import type { FieldDef } from '../../resolve/defs.ts';
import { isVisibleFrom } from '../../resolve/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { subst } from '../fold.ts';
import { asTy, builtinPointee, isLibraryAdt } from '../inspect.ts';
import { fieldTy } from '../items/index.ts';
import { lang } from '../lang.ts';
import { ERASED, ERROR, mkPtr, mkRef, USIZE } from '../make.ts';
import type { Expr } from '../thir.ts';
import type { Arg, Ty } from '../ty.ts';
import { applySteps, autoderef, derefTarget, markMutable } from './autoderef.ts';
import { isIntegral, isNumeric, isTypeVar, type Checker } from './checker.ts';
import { coerce } from './coerce.ts';
import { expectedType, expectValue, type Expectation } from './expectation.ts';
import { checkExpr, withoutParens } from './expr.ts';
import { hasInherentMethod, takesSelf, traitCandidates } from './methods/probe.ts';
import { quoted, sourceText } from './mismatch.ts';

export function isPlace(node: ast.Expr): boolean {
  const inner = withoutParens(node);
  if (inner.kind === 'field' || inner.kind === 'index' || inner.kind === 'error') return true;
  if (inner.kind !== 'path') return inner.kind === 'unary' && inner.op === '*';
  const res = inner.path.resolved?.res;
  return res?.kind === 'local' || res?.kind === 'error' || (res?.kind === 'def' && res.def.kind === 'static');
}

export function checkBorrow(c: Checker, node: ast.ExprOf<'borrow'>, expected: Expectation): Expr {
  const { span, mutable } = node;
  const wanted = expectedType(c, expected);
  const pointee = wanted?.kind === 'ref' || wanted?.kind === 'ptr' ? wanted.pointee : null;
  const operand = checkExpr(c, node.operand, pointee && !isPlace(node.operand) ? expectValue(c, pointee) : pointee);
  if (c.infer.shallow(operand.ty) === ERROR) return c.poisoned(span);
  if (mutable) markMutable(c, operand);
  if (!node.raw)
    return {
      kind: 'borrow',
      ty: mkRef(ERASED, mutable, operand.ty),
      span,
      mutable,
      operand,
      implicit: false,
      twoPhase: false,
    };
  if (!isRootedInPlace(operand)) {
    c.error({
      code: 'E0745',
      message: 'cannot take address of a temporary',
      span: operand.span,
      label: 'temporary value',
    });
  }
  return { kind: 'rawBorrow', ty: mkPtr(mutable, operand.ty), span, mutable, operand };
}

function isRootedInPlace(expr: Expr): boolean {
  if (expr.kind === 'field' || expr.kind === 'index') return isRootedInPlace(expr.base);
  return ['variable', 'static', 'deref', 'overloadedDeref', 'overloadedIndex'].includes(expr.kind);
}

export function checkDeref(c: Checker, node: ast.ExprOf<'unary'>): Expr {
  const { span } = node;
  const operand = checkExpr(c, node.operand);
  const operandTy = c.known(operand.ty, span);
  const pointee = builtinPointee(operandTy);
  if (pointee) return { kind: 'deref', ty: pointee, span, operand, implicit: false };
  const target = derefTarget(c, operandTy, span);
  if (target) return { kind: 'overloadedDeref', ty: target, span, operand, mutable: false };
  const help =
    operandTy.kind === 'adt' && operandTy.def === lang.Option
      ? ['take the pointer out of the Option first, with `if let Some(…)`']
      : [];
  c.error(
    {
      code: 'E0614',
      message: `type ${quoted(c, operandTy)} cannot be dereferenced`,
      span,
      label: "can't be dereferenced",
      help,
    },
    operandTy,
  );
  return c.poisoned(span);
}

export function canSee(c: Checker, { visibleIn }: Pick<FieldDef, 'visibleIn'>, span: Span): boolean {
  return span.file.isLibrary || isVisibleFrom(visibleIn, c.module);
}

export function fieldTyIn(c: Checker, field: FieldDef, args: Arg[], span: Span): Ty {
  return c.normalize(subst(fieldTy(field), args), span);
}

export function checkField(c: Checker, node: ast.ExprOf<'field'>): Expr {
  const { span, ident } = node;
  const base = checkExpr(c, node.base);
  const seen: Ty[] = [];
  let hidden: FieldDef | null = null;
  for (const step of autoderef(c, base.ty, span)) {
    const ty = c.known(step.ty, base.span);
    if (ty === ERROR) return c.poisoned(span);
    seen.push(ty);
    if (ty.kind === 'tuple') {
      const index = /^(0|[1-9]\d*)$/.test(ident.name) ? Number(ident.name) : Infinity;
      if (index < ty.elements.length)
        return { kind: 'field', ty: ty.elements[index], span, base: applySteps(base, step), index };
    } else if (ty.kind === 'adt' && ty.def.form !== 'enum') {
      const field = ty.def.variants[0].fields.find(({ name }) => name === ident.name);
      if (field && canSee(c, field, ident.span)) {
        return {
          kind: 'field',
          ty: fieldTyIn(c, field, ty.args, span),
          span,
          base: applySteps(base, step),
          index: field.index,
        };
      }
      // Of the library's private fields, only these are sure to have the names of Rust's.
      if (field && (!ty.def.crate.isLibrary || /^(len|\d)$/.test(field.name))) hidden ??= field;
    }
  }
  if (hidden) {
    const owner = hidden.variant.parent;
    c.error({
      code: 'E0616',
      message: `field \`${ident.name}\` of ${owner.form} \`${owner.name}\` is private`,
      span: ident.span,
      label: 'private field',
    });
  } else if (ident.name) reportNoField(c, node, seen);
  return c.poisoned(span);
}

function reportNoField(c: Checker, { ident: { name, span, scope }, base }: ast.ExprOf<'field'>, seen: Ty[]): void {
  const [ty] = seen;
  const hasTraitMethod = (each: Ty) =>
    traitCandidates(scope?.traitsInScope(name) ?? [], name).some(
      (found) =>
        found.source === 'trait' &&
        takesSelf(found) &&
        c.infer.probe(() => c.mayImplement(found.trait, c.infer.freshArgs(found.trait, span, [each]))),
    );
  if (seen.some((each) => hasInherentMethod(c, each, name) || hasTraitMethod(each))) {
    const message = `attempted to take value of method \`${name}\` on type ${quoted(c, ty)}`;
    return c.error(
      { code: 'E0615', message, span, label: 'method, not a field', help: [`call it: \`${name}(…)\``] },
      ty,
    );
  }
  if (isNumeric(ty) || ty.kind === 'bool' || ty.kind === 'char') {
    return c.error({
      code: 'E0610',
      message: `${quoted(c, ty)} is a primitive type and therefore doesn't have fields`,
      span,
    });
  }
  const last = seen[seen.length - 1];
  const names = seen.flatMap((each) =>
    each.kind === 'adt' && !each.def.crate.isLibrary ? (each.def.variants[0]?.fields ?? []) : [],
  );
  const similar = closestName(
    name,
    names.map((field) => field.name),
  );
  const help = [];
  if (similar) help.push(`there is a field with a similar name: \`${similar}\``);
  else if (last.kind === 'ptr')
    help.push(`a raw pointer is not followed by itself: write \`(*${sourceText(base.span)}).${name}\``);
  else if (last.kind === 'adt' && last.def === lang.Option) {
    help.push('this is an Option: reach what it holds with `if let Some(…)`, `.as_ref()` or `.as_mut()`');
  }
  c.error(
    { code: 'E0609', message: `no field \`${name}\` on type ${quoted(c, ty)}`, span, label: 'unknown field', help },
    ty,
  );
}

export function checkIndex(c: Checker, node: ast.ExprOf<'index'>): Expr {
  const { span } = node;
  const container = checkExpr(c, node.base);
  const index = checkExpr(c, node.index);
  const indexTy = c.settle(index.ty);
  if (indexTy === ERROR) return c.poisoned(span);
  for (const step of autoderef(c, container.ty, span)) {
    const ty = c.known(step.ty, container.span);
    if (ty === ERROR) return c.poisoned(span);
    const isList = ty.kind === 'array' || ty.kind === 'slice';
    if ((isList || isLibraryAdt(ty, 'alloc::vec::Vec')) && isIntegral(indexTy) && c.infer.unify(indexTy, USIZE)) {
      if (index.kind === 'literal' && typeof index.value === 'bigint' && index.value < 0n) {
        const message = `negative integers cannot be used to index on a ${quoted(c, ty)}`;
        c.error({ message, span: index.span, help: ['to count from the end, subtract from `.len()`'] });
      }
      const base = applySteps(container, step);
      if (isList) return { kind: 'index', ty: ty.element, span, base, index };
      if (ty.kind === 'adt')
        return { kind: 'overloadedIndex', ty: asTy(ty.args[0]), span, base, index, mutable: false };
    }
    const key = c.newVar(index.span);
    if (ty.kind === 'ref' || !c.mayImplement(lang.Index, [ty, key])) continue;
    c.infer.requireTrait(lang.Index, [ty, key], { span: index.span });
    // With one impl, solving tells what the index must be coerced to.
    c.solve();
    const coerced = coerce(c, index, key);
    const works = isTypeVar(indexTy) || c.mayImplement(lang.Index, [ty, key]);
    if (!works) c.solve();
    const element = works ? c.project(lang.Index, 'Output', [ty, key], span) : ERROR;
    return {
      kind: 'overloadedIndex',
      ty: element,
      span,
      base: applySteps(container, step),
      index: coerced,
      mutable: false,
    };
  }
  const help =
    c.infer.shallow(container.ty).kind === 'tuple' ? ["a tuple's elements are its fields `.0`, `.1` and so on"] : [];
  const brackets =
    span.file === container.span.file && container.span.hi < span.hi ? { ...span, lo: container.span.hi } : span;
  c.error(
    { code: 'E0608', message: `cannot index into a value of type ${quoted(c, container.ty)}`, span: brackets, help },
    container.ty,
  );
  return c.poisoned(span);
}
