// Lowers array lengths, const arguments and discriminants. Each is a parameter or is evaluated at once.
import { Unsupported } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { AnonConstDef, ConstDef, Def, Res } from '../../resolve/defs.ts';
import { resolveBody } from '../../resolve/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { hooks } from '../hooks.ts';
import { asTy } from '../inspect.ts';
import { ERASED, ERROR, mkConst, UNIT, USIZE } from '../make.ts';
import { showTy } from '../print.ts';
import { Has, type Arg, type Ty } from '../ty.ts';
import { discriminantTy } from './adt.ts';
import { dependsOnGenerics } from './generic-count.ts';
import { containerOf, genericsOf, paramArgOf } from './generics.ts';
import { argSpan, namesConstant } from './lower-args.ts';
import { fail, lowerPlaceholder, type Lowering } from './lowering.ts';
import { memo, reportCycle } from './memo.ts';
import { constParamTy, typeOf } from './signatures.ts';
import { evaluateSimple, unwrap, wholeRes } from './simple-const.ts';
import { pathsIn } from './syntax-walk.ts';

const expectedTys = new WeakMap<AnonConstDef, Ty>();

/** The type that the constant's place asks for. */
export function anonConstTy(def: AnonConstDef): Ty {
  if (def.role === 'length' || def.role === 'count') return USIZE;
  const adt = def.parent?.kind === 'variant' ? def.parent.parent : def.parent;
  if (def.role === 'discriminant' && adt?.kind === 'adt') return discriminantTy(adt);
  return expectedTys.get(def) ?? ERROR;
}

function isInferred(expr: ast.Expr): boolean {
  return expr.kind === 'paren' ? isInferred(expr.inner) : expr.kind === 'underscore';
}

export function lowerConst(node: ast.AnonConst, expected: Ty, cx: Lowering): Ty {
  const { def } = node;
  if (def) expectedTys.set(def, expected);
  if (isInferred(node.expr)) return lowerPlaceholder(node.expr.span, 'const', cx);
  const expr = unwrap((def && resolveBody(def)) ?? node.expr);
  const res = expr.kind === 'path' ? wholeRes(expr.path) : null;
  if (res?.kind === 'param' && res.param.kind === 'const') return lowerConstParam(res, expected, expr.span, cx);
  const simple = evaluateSimple(expr, expected);
  if (simple !== null) return mkConst(simple, expected);
  if (expr.kind === 'literal' && expr.literal.kind === 'int' && !expr.literal.suffix && expected.kind === 'int') {
    const message = `literal out of range for \`${expected.name}\``;
    cx.owner.crate.sink.lint('overflowing_literals', { message, span: expr.span }, 'deny');
  }
  if (!def || expected.flags & Has.error || expr.kind === 'error') return ERROR;
  if (def.role === 'count' && cx.body ? !checkCount(def, expr, cx) : !checkIndependent(expr, cx)) return ERROR;
  return evaluated(def);
}

export function lowerConstArg(arg: ast.GenericArg, expected: Ty, cx: Lowering): Ty {
  if (arg.kind === 'const') return lowerConst(arg.value, expected, cx);
  const span = argSpan(arg);
  if (arg.kind === 'type' && arg.type.kind === 'infer') return lowerPlaceholder(span, 'const', cx);
  const res = arg.kind === 'type' && arg.type.kind === 'path' ? wholeRes(arg.type.path) : null;
  if (res?.kind === 'error') return ERROR;
  if (arg.kind !== 'type' || !namesConstant(arg.type)) {
    return fail(cx, { code: 'E0747', message: 'type provided when a constant was expected', span });
  }
  if (res?.kind === 'param') return lowerConstParam(res, expected, span, cx);
  if (res?.kind !== 'def' || res.def.kind !== 'const' || containerOf(res.def)) {
    throw new Unsupported('this kind of const argument', span);
  }
  const found = typeOf(res.def);
  if (found === expected) return evaluated(res.def);
  const label = `expected \`${showTy(expected)}\`, found \`${showTy(found)}\``;
  return (found.flags | expected.flags) & Has.error
    ? ERROR
    : fail(cx, { code: 'E0308', message: 'mismatched types', span, label });
}

function lowerConstParam(res: Res & { kind: 'param' }, expected: Ty, span: Span, cx: Lowering): Ty {
  const arg = asTy(paramArgOf(res.param, cx.owner) ?? paramArgOf(res.param, res.owner) ?? ERROR);
  const found = arg.kind === 'param' ? constParamTy(arg.param) : ERROR;
  if (found === expected || (found.flags | expected.flags) & Has.error) return arg;
  const message = `the constant \`${showTy(arg)}\` is not of type \`${showTy(expected)}\``;
  return fail(cx, { message, span, label: `expected \`${showTy(expected)}\`, found \`${showTy(found)}\`` });
}

function checkCount(def: AnonConstDef, expr: ast.Expr, cx: Lowering): boolean {
  const isGeneric = genericsOf(def).params.some(({ kind }) => kind !== 'lifetime');
  if (!isGeneric || !dependsOnGenerics(def)) return true;
  const usesConstParam = pathsIn(expr).some(
    ({ resolved }) => resolved?.res?.kind === 'param' && resolved.res.param.kind === 'const',
  );
  if (usesConstParam) return checkIndependent(expr, cx);
  const notes = ['this may fail depending on what value the parameter takes'];
  fail(cx, { message: 'constant expression depends on a generic parameter', span: expr.span, notes });
  return false;
}

/** Stable Rust lets a constant in a type be a bare parameter, but not depend on one. */
function checkIndependent(expr: ast.Expr, cx: Lowering): boolean {
  for (const { resolved, span } of pathsIn(expr)) {
    const res = resolved?.res;
    if (res?.kind === 'error') return false;
    const isGenericSelf = res?.kind === 'self' && genericsOf(res.owner).params.some((p) => p.kind !== 'lifetime');
    if (res?.kind !== 'param' && !isGenericSelf) continue;
    if (cx.owner.crate.features.has('generic_const_exprs')) throw new Unsupported('generic constant expressions', span);
    const name = res.kind === 'param' ? res.param.ident.name : 'Self';
    const message =
      res.kind === 'self' && res.owner.kind !== 'trait'
        ? 'generic `Self` types are currently not permitted in anonymous constants'
        : 'generic parameters may not be used in const operations';
    fail(cx, { message, span, label: `cannot perform const operation using \`${name}\`` });
    return false;
  }
  return true;
}

/** Arguments for generics that are in scope, and known not to be used. */
function unusedArgs(def: Def): Arg[] {
  return genericsOf(def).params.map((param) => {
    if (param.kind === 'const') return mkConst(0n, constParamTy(param));
    return param.kind === 'lifetime' ? ERASED : UNIT;
  });
}

const evaluated = memo(
  (def: ConstDef | AnonConstDef): Ty => {
    const ty = def.kind === 'const' ? typeOf(def) : anonConstTy(def);
    const body = resolveBody(def);
    const simple = body && evaluateSimple(body, ty);
    if (simple !== null) return mkConst(simple, ty);
    const value = hooks.evaluateConst(def, unusedArgs(def), def.crate);
    return value?.kind === 'int' ? mkConst(value.value, ty) : ERROR;
  },
  (def) => {
    reportCycle(def, 'evaluating type-level constant');
    return ERROR;
  },
);
