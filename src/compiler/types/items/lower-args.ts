// Matches the generic arguments written on a path segment with the parameters that they are for.
import { NO_SPAN, type Span } from '../../diagnostics/span.ts';
import type { Def } from '../../resolve/defs.ts';
import { missingFeature } from '../../resolve/index.ts';
import { attrValue, findAttr } from '../../syntax/attributes.ts';
import type * as ast from '../../syntax/ast.ts';
import { subst } from '../fold.ts';
import { ERASED, ERROR, STATIC } from '../make.ts';
import type { Arg, ParamDef } from '../ty.ts';
import { describeDef, plural } from './describe.ts';
import { genericsOf, genericsOwner, lateBoundParams } from './generics.ts';
import { lowerConstArg } from './lower-const.ts';
import { lowerTy } from './lower-type.ts';
import { elidedRegion, fail, lowerLifetime, type Lowering, type ObjectDefault } from './lowering.ts';
import { constParamTy, fnSig, paramDefault } from './signatures.ts';
import { writtenBoundsOn } from './syntax-walk.ts';

export function argSpan(arg: ast.GenericArg): Span {
  return arg.kind === 'type' ? arg.type.span : arg.kind === 'lifetime' ? arg.lifetime.span : arg.value.expr.span;
}

export function forbidConstraints(segment: ast.PathSegment | null, cx: Lowering): void {
  const args = segment?.args;
  if (!segment || !args) return;
  if (args.parenthesized) {
    const message = 'parenthesized type parameters may only be used with a `Fn` trait';
    fail(cx, { code: 'E0214', message, span: segment.ident.span, label: 'only `Fn` traits may use parentheses' });
  } else if (args.constraints.length) {
    const message = 'associated item constraints are not allowed here';
    const label = 'associated item constraint not allowed here';
    fail(cx, { code: 'E0229', message, span: args.constraints[0].span, label });
  }
}

export function forbidArgs(segment: ast.PathSegment, subject: string, cx: Lowering): void {
  if (!segment.args) return;
  forbidConstraints(segment, cx);
  const [first] = segment.args.args;
  if (!first || segment.args.parenthesized) return;
  fail(cx, {
    code: 'E0109',
    message: `${first.kind} arguments are not allowed on ${subject}`,
    span: argSpan(first),
    label: `${first.kind} argument not allowed`,
    secondary: [{ span: segment.ident.span, message: `not allowed on ${subject}` }],
  });
}

/** All of `def`'s arguments: `parentArgs`, then those written, then defaults or, with `inferArgs`, variables. */
export function lowerArgs(
  def: Def,
  segment: ast.PathSegment | null,
  parentArgs: Arg[],
  cx: Lowering,
  inferArgs: boolean,
): Arg[] {
  const { params } = genericsOf(def);
  const written = segment?.args?.args ?? [];
  if (params.length === parentArgs.length && !written.length) return parentArgs;
  const span = segment?.ident.span ?? NO_SPAN;
  const own = params.slice(parentArgs.length);
  const lifetimes = written.flatMap((arg) => (arg.kind === 'lifetime' ? [arg.lifetime] : []));
  const others = written.filter((arg) => arg.kind !== 'lifetime');
  const infers = inferArgs && !others.length;
  const lifetimesFit = checkLifetimeCount(def, own, written, lifetimes, span, cx, inferArgs);
  const othersFit = infers || checkCount(def, own, others, span, cx, !segment?.args);

  const args = [...parentArgs];
  const hidden = own.filter((param) => param.kind === 'lifetime').length;
  let nextLifetime = 0;
  let nextOther = 0;
  for (const param of own) {
    if (param.kind === 'lifetime') {
      const lifetime = lifetimes.at(nextLifetime++);
      if (!lifetimesFit) args.push(ERASED);
      else args.push(lifetime ? lowerLifetime(lifetime, cx) : elidedRegion(null, span, cx, hidden));
      continue;
    }
    const arg = param.synthetic ? undefined : others.at(nextOther++);
    if (arg) args.push(lowerArg(arg, param, args, cx));
    else if (cx.body && (infers || param.synthetic)) args.push(cx.body.infer(span, param.kind));
    else args.push(othersFit ? subst(paramDefault(param) ?? ERROR, args) : ERROR);
  }
  return args;
}

function lowerArg(arg: ast.GenericArg, param: ParamDef, earlier: Arg[], cx: Lowering): Arg {
  checkStability(param, arg, cx);
  if (param.kind === 'const') return lowerConstArg(arg, constParamTy(param), cx);
  if (arg.kind === 'type' && !namesConstant(arg.type)) return lowerTy(arg.type, cx, objectDefault(param, earlier));
  return fail(cx, { code: 'E0747', message: 'constant provided when a type was expected', span: argSpan(arg) });
}

export function namesConstant(type: ast.Type): boolean {
  const res = type.kind === 'path' ? type.path.resolved?.res : null;
  if (res?.kind === 'param') return res.param.kind === 'const';
  return res?.kind === 'def' && (res.def.kind === 'const' || res.def.kind === 'static');
}

/** The allocator parameter of `Box`, `Vec` and the like may be written only behind its feature gate. */
function checkStability(param: ParamDef, arg: ast.GenericArg, cx: Lowering): void {
  const span = argSpan(arg);
  if (span.file.isLibrary || !param.owner.crate.isLibrary || !param.node) return;
  if (arg.kind === 'type' && arg.type.kind === 'infer') return;
  const attribute = findAttr(param.node.attrs, 'unstable');
  const isAllocator = param.owner.kind === 'adt' && param.name === 'A' && !!param.node.default;
  const feature = attribute ? attrValue(attribute, 'feature') : isAllocator ? 'allocator_api' : null;
  if (!feature || cx.owner.crate.features.has(feature) || missingFeature(param.owner, cx.owner.crate)) return;
  const help = [`add \`#![feature(${feature})]\` at the top of the program, as on a nightly compiler`];
  fail(cx, { code: 'E0658', message: `use of unstable library feature \`${feature}\``, span, help });
}

/** With `T: 'a` declared, a `dyn` given for `T` lives for whatever is given for `'a`. */
function objectDefault(param: ParamDef, args: Arg[]): ObjectDefault {
  if (!param.node) return null;
  const named = writtenBoundsOn(param.node, param.owner).flatMap(({ bound }) =>
    bound.kind === 'outlives' ? [bound.lifetime] : [],
  );
  if (!named.length) return null;
  if (named.some(({ name }) => name !== named[0].name)) return 'ambiguous';
  const declared = genericsOf(param.owner).params.find((each) => each.node === named[0].param);
  const region = declared ? args[declared.index] : STATIC;
  return region.kind === 'region' ? region : null;
}

function countError(def: Def, takes: string, given: number, noun: string, span: Span, cx: Lowering): false {
  const supplied = `${plural(given, noun)} ${given === 1 ? 'was' : 'were'} supplied`;
  const message = `${describeDef(genericsOwner(def))} takes ${takes} but ${supplied}`;
  fail(cx, { code: 'E0107', message, span, label: `expected ${takes}` });
  return false;
}

function checkLifetimeCount(
  def: Def,
  own: ParamDef[],
  written: ast.GenericArg[],
  lifetimes: ast.Lifetime[],
  span: Span,
  cx: Lowering,
  inferArgs: boolean,
): boolean {
  const expected = own.filter((param) => param.kind === 'lifetime').length;
  if (!lifetimes.length) {
    if (!expected || inferArgs || def.kind !== 'typeAlias' || def.parent?.kind !== 'trait') return true;
    const label = `expected ${plural(expected, 'lifetime argument')}`;
    fail(cx, {
      code: 'E0107',
      message: `missing generics for associated type \`${def.parent.name}::${def.name}\``,
      span,
      label,
    });
    return false;
  }
  const misplaced = written.findIndex((arg) => arg.kind !== 'lifetime');
  if (misplaced >= 0 && misplaced < lifetimes.length && lifetimes.length === expected) {
    const message = 'type provided when a lifetime was expected';
    fail(cx, { code: 'E0747', message, span: argSpan(written[misplaced]) });
    return false;
  }
  if (lifetimes.length === expected) return true;
  if (def.kind === 'fn' && (lateBoundParams(def).length || fnSig(def).bound.length)) {
    // The `.` before a method's name tells it from a path.
    const isMethodCall = /\.\s*$/.test(span.file.text.slice(Math.max(0, span.lo - 80), span.lo));
    const message = 'cannot specify lifetime arguments explicitly if late bound lifetime parameters are present';
    const report = { message, span: lifetimes[0].span };
    if (isMethodCall) cx.owner.crate.sink.lint('late_bound_lifetime_arguments', report);
    else fail(cx, { code: 'E0794', ...report });
    return false;
  }
  return countError(def, plural(expected, 'lifetime argument'), lifetimes.length, 'lifetime argument', span, cx);
}

function checkCount(def: Def, own: ParamDef[], given: ast.GenericArg[], span: Span, cx: Lowering, bare: boolean) {
  const settable = own.filter((param) => param.kind !== 'lifetime' && !param.synthetic);
  const most = settable.length;
  const least = settable.filter((param) => !param.node?.default).length;
  if (given.length >= least && given.length <= most) return true;
  const limit = least === most ? '' : given.length < least ? 'at least ' : 'at most ';
  const takes = limit + plural(given.length < least ? least : most, 'generic argument');
  if (!bare) return countError(def, takes, given.length, 'generic argument', span, cx);
  const names = settable.slice(0, least).map((param) => param.name);
  fail(cx, {
    code: 'E0107',
    message: `missing generics for ${describeDef(def)} \`${def.name}\``,
    span,
    label: `expected ${takes}`,
    help: [`say which, as in \`${def.name}<${names.join(', ')}>\``],
  });
  return false;
}
