// Resolves the names in types, bounds and generic parameters.
import { closestName } from '../../diagnostics/suggest.ts';
import { expandType } from '../../expand/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { reportBarrier } from '../errors/barriers.ts';
import { describeRes } from '../errors/describe.ts';
import { lookupLexical } from '../names/paths.ts';
import { TYPES, VALUES, type Barrier, type Rib } from '../names/scopes.ts';
import type { Context } from './context.ts';
import { visitAnonConst } from './expressions.ts';
import { visitPath } from './paths.ts';

/** The generic parameters in scope, innermost first, as far out as the item's own. */
function* paramsInScope(start: Rib | null): Generator<ast.GenericParam> {
  for (let rib = start; rib && rib.kind !== 'barrier'; rib = rib.outer) if (rib.kind === 'generics') yield* rib.params;
}

export function visitLifetime(cx: Context, lifetime: ast.Lifetime): void {
  const { name, span } = lifetime;
  if (name === "'static" || name === "'_") return;
  let barrier: Barrier | null = null;
  for (let rib: Rib | null = cx.rib; rib; rib = rib.outer) {
    if (rib.kind === 'barrier' && rib.barrier !== 'constBlock' && rib.barrier !== 'repeatLength') barrier = rib.barrier;
    const param = rib.kind === 'generics' && rib.params.find((candidate) => candidate.ident.name === name);
    if (!param || rib.kind !== 'generics') continue;
    if (barrier) reportBarrier(cx, lifetime, { kind: 'param', param, owner: rib.owner }, barrier);
    else lifetime.param = param;
    return;
  }
  const declared = [...paramsInScope(cx.rib)].filter((param) => param.kind === 'lifetime');
  const similar = closestName(name, ["'static", ...declared.map((param) => param.ident.name)]);
  const place = cx.owner.kind === 'impl' ? 'impl' : cx.owner.name;
  cx.error({
    code: 'E0261',
    message: `use of undeclared lifetime name \`${name}\``,
    span,
    label: 'undeclared lifetime',
    help: [
      similar && name.length > 2
        ? `did you mean \`${similar}\`?`
        : `declare it among the generic parameters: \`${place}<${name}>\``,
    ],
  });
}

function checkParamNames(cx: Context, params: ast.GenericParam[], outer: Rib | null): void {
  const earlier = [...paramsInScope(outer)];
  for (const param of params) {
    const { name, span } = param.ident;
    const clash = earlier.find((other) => other.ident.name === name);
    earlier.push(param);
    if (name === "'static") {
      const label = "'static is a reserved lifetime name";
      cx.error({ code: 'E0262', message: "invalid lifetime parameter name: `'static`", span, label });
    } else if (name === "'_") {
      cx.error({ code: 'E0637', message: "`'_` cannot be used here", span, label: "`'_` is a reserved lifetime name" });
    } else if (clash && param.kind === 'lifetime' && !params.includes(clash)) {
      cx.error({
        code: 'E0496',
        message: `lifetime name \`${name}\` shadows a lifetime name that is already in scope`,
        span,
        label: `lifetime \`${name}\` already in scope`,
        secondary: [{ span: clash.ident.span, message: 'first declared here' }],
      });
    } else if (clash) {
      cx.error({
        code: 'E0403',
        message: `the name \`${name}\` is already used for a generic parameter in this item's generic parameters`,
        span,
        label: 'already used',
        secondary: [{ span: clash.ident.span, message: `first use of \`${name}\`` }],
      });
    }
  }
}

/** The parameters are already in scope, as the innermost rib. */
export function visitGenerics(cx: Context, generics: ast.Generics): void {
  const { params } = generics;
  if (params.length > 0 && !cx.crate.isLibrary) checkParamNames(cx, params, cx.rib.outer);
  for (const [index, param] of params.entries()) {
    visitBounds(cx, param.bounds);
    const { constType } = param;
    if (constType) {
      cx.scoped(() => {
        cx.pushBarrier('constParamType');
        visitType(cx, constType);
      });
    }
    if (!param.default) continue;
    cx.undeclaredParams = params.slice(index);
    visitGenericArg(cx, param.default);
    cx.undeclaredParams = null;
  }
  for (const predicate of generics.where) {
    withBinder(cx, predicate.kind === 'type' ? predicate.binder : [], () => {
      if (predicate.kind === 'type') visitType(cx, predicate.type);
      else visitLifetime(cx, predicate.lifetime);
      visitBounds(cx, predicate.bounds);
    });
  }
}

function withBinder(cx: Context, params: ast.GenericParam[], walk: () => void): void {
  if (params.length === 0) return walk();
  cx.scoped(() => {
    checkParamNames(cx, params, cx.rib);
    cx.rib = { kind: 'generics', params, owner: cx.owner, outer: cx.rib };
    walk();
  });
}

export function visitBounds(cx: Context, bounds: ast.Bound[]): void {
  for (const bound of bounds) {
    if (bound.kind === 'trait') withBinder(cx, bound.binder, () => visitPath(cx, bound.path, 'trait'));
    else if (bound.kind === 'outlives') visitLifetime(cx, bound.lifetime);
    else for (const capture of bound.captures) visitCapture(cx, capture);
  }
}

/** `use<…>` lists generic parameters, and nothing else. */
function visitCapture(cx: Context, capture: ast.GenericArg): void {
  if (capture.kind !== 'type' || capture.type.kind !== 'path') return visitGenericArg(cx, capture);
  const { path, span } = capture.type;
  const { ident } = path.segments[0];
  const res = (lookupLexical(cx.rib, ident, TYPES) ?? lookupLexical(cx.rib, ident, VALUES))?.res;
  if (res?.kind === 'param' || (res?.kind === 'self' && res.owner.kind === 'trait'))
    return visitGenericArg(cx, capture);
  path.resolved = { res: { kind: 'error' }, unresolved: 0 };
  const message = !res
    ? `cannot find type or const parameter \`${ident.name}\` in this scope`
    : res.kind === 'self'
      ? "`Self` can't be captured in `use<...>` precise captures list, since it is an alias"
      : `expected type or const parameter, found ${describeRes(res, TYPES)} \`${ident.name}\``;
  cx.error({ code: res ? 'E0799' : 'E0800', message, span });
}

/** A bare name among generic arguments is a constant if it is not a type. */
function namesConstant(cx: Context, { root, qself, segments }: ast.Path): boolean {
  if (root !== 'relative' || qself || segments.length !== 1 || segments[0].args) return false;
  const { ident } = segments[0];
  return !lookupLexical(cx.rib, ident, TYPES) && lookupLexical(cx.rib, ident, VALUES) !== null;
}

function visitGenericArg(cx: Context, arg: ast.GenericArg): void {
  if (arg.kind === 'lifetime') return visitLifetime(cx, arg.lifetime);
  if (arg.kind === 'const') return visitAnonConst(cx, arg.value, 'argument', 'constOperation');
  const { type } = arg;
  if (type.kind !== 'path' || !namesConstant(cx, type.path)) return visitType(cx, type);
  cx.scoped(() => {
    cx.pushBarrier('constBlock');
    visitPath(cx, type.path, 'value');
  });
}

export function visitGenericArgs(cx: Context, args: ast.GenericArgs): void {
  for (const arg of args.args) visitGenericArg(cx, arg);
  for (const constraint of args.constraints) {
    if (constraint.args) visitGenericArgs(cx, constraint.args);
    if (constraint.type) visitType(cx, constraint.type);
    visitBounds(cx, constraint.bounds);
  }
}

export function visitType(cx: Context, type: ast.Type): void {
  switch (type.kind) {
    case 'path':
      return visitPath(cx, type.path, 'type');
    case 'ref':
      if (type.lifetime) visitLifetime(cx, type.lifetime);
      return visitType(cx, type.pointee);
    case 'ptr':
      return visitType(cx, type.pointee);
    case 'tuple':
      for (const element of type.elements) visitType(cx, element);
      return;
    case 'slice':
      return visitType(cx, type.element);
    case 'array':
      visitType(cx, type.element);
      return visitAnonConst(cx, type.length, 'length', 'constOperation');
    case 'fn':
      return withBinder(cx, type.binder, () => {
        for (const input of type.inputs) visitType(cx, input);
        if (type.output) visitType(cx, type.output);
      });
    case 'dyn':
    case 'impl':
      return visitBounds(cx, type.bounds);
    case 'macro':
      cx.expandInPlace<ast.Type>(type, type.call, expandType);
      return visitType(cx, type);
  }
}
