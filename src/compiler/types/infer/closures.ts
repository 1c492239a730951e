// Closures: their signatures come from what is written on them, and from the bounds of the place that they go to.
import type { Span } from '../../diagnostics/span.ts';
import type { TypeAliasDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { mapChildren, mapFreeRegions, predicateArgs, someArg } from '../fold.ts';
import { asRegion, asTy } from '../inspect.ts';
import { plural } from '../items/describe.ts';
import { aliasBounds, elaborate } from '../items/index.ts';
import { fnKindOf } from '../lang.ts';
import { ERASED, ERROR, mkClosure, mkDyn, mkNamedRegion, mkRef, nextId, STATIC } from '../make.ts';
import type { Closure, Expr, Param } from '../thir.ts';
import type { Arg, ClosureDef, FnKind, FnSig, Region, Ty, TyOf } from '../ty.ts';
import { ownArgs } from './body.ts';
import { type Checker, isTypeVar } from './checker.ts';
import { type Expectation, hintedType } from './expectation.ts';
import { checkFunctionBody } from './function.ts';
import { FN_KINDS } from './known.ts';
import { checkIrrefutable } from './patterns/pattern.ts';

interface Deduced {
  sig: Pick<FnSig, 'bound' | 'inputs' | 'output'> | null;
  kind: FnKind | null;
}

function deduce(c: Checker, expected: Ty | null): Deduced {
  const deduced: Deduced = { sig: null, kind: null };
  const noteKind = (kind: FnKind | null) => {
    if (kind && (!deduced.kind || FN_KINDS.indexOf(kind) < FN_KINDS.indexOf(deduced.kind))) deduced.kind = kind;
  };
  const noteSig = (bound: Region[], tuple: Arg | undefined, output: Ty) => {
    const inputs = tuple && c.infer.resolve(asTy(tuple));
    if (inputs?.kind === 'tuple') deduced.sig ??= { bound, inputs: withBoundRestored(inputs, bound), output };
  };
  if (expected?.kind === 'fnPtr') return { sig: expected.sig, kind: 'Fn' };
  if (expected?.kind === 'dyn') {
    const { principal, projections, bound } = expected.bounds;
    noteKind(principal && fnKindOf(principal.trait));
    for (const { assoc, args, ty } of projections) if (isFnOutput(assoc)) noteSig(bound, args[0], ty);
  } else if (expected && (isTypeVar(expected) || expected.kind === 'opaque')) {
    const predicates =
      expected.kind === 'opaque' ? aliasBounds(expected) : c.infer.pending.map(({ predicate }) => predicate);
    const about = predicates.filter(
      (predicate) => predicate.kind !== 'outlives' && c.infer.shallow(asTy(predicateArgs(predicate)[0])) === expected,
    );
    for (const predicate of elaborate(about)) {
      if (predicate.kind === 'trait') noteKind(fnKindOf(predicate.ref.trait));
      else if (predicate.kind === 'projection' && isFnOutput(predicate.assoc))
        noteSig(predicate.bound, predicate.args[1], predicate.ty);
    }
  }
  return deduced;
}

/** Normalizing `for<'a> Fn(T::Item<'a>)` erases `'a`. If no input still mentions it, it is what was erased. */
function withBoundRestored(inputs: TyOf<'tuple'>, bound: Region[]): Ty[] {
  if (bound.length !== 1 || someArg(inputs, (arg) => arg === bound[0])) return inputs.elements;
  return inputs.elements.map((input) => mapFreeRegions(input, (region) => (region === ERASED ? bound[0] : region)));
}

function tailOf(node: ast.Expr): ast.Expr {
  const last = node.kind === 'block' ? node.block.statements.at(-1) : undefined;
  return last?.kind === 'expr' && !last.semicolon ? tailOf(last.expr) : node;
}

function isFnOutput({ parent }: TypeAliasDef): boolean {
  return parent?.kind === 'trait' && fnKindOf(parent) !== null;
}

/** Each lifetime left out of a parameter's written type is one that every call chooses anew. */
function bindElidedRegions(ty: Ty, bound: Region[], span: Span): Ty {
  const bindOne = (arg: Arg): Arg => {
    if (arg === ERASED) {
      bound.push(mkNamedRegion("'_", span));
      return bound[bound.length - 1];
    }
    if (arg.kind === 'region' || arg.kind === 'infer' || arg.kind === 'fnPtr') return arg;
    if (arg.kind === 'dyn') return bindInObject(arg, arg.region);
    if (arg.kind !== 'ref' || arg.pointee.kind !== 'dyn' || arg.pointee.region !== ERASED)
      return mapChildren(arg, bindOne);
    // An object behind a reference lives as long as the reference.
    const region = asRegion(bindOne(arg.region));
    return mkRef(region, arg.mutable, bindInObject(arg.pointee, region));
  };
  const bindInObject = ({ bounds }: TyOf<'dyn'>, region: Region): Ty => {
    const object = mapChildren(mkDyn(bounds, STATIC), bindOne);
    return object.kind === 'dyn' ? mkDyn(object.bounds, region) : object;
  };
  return asTy(bindOne(ty));
}

export function checkClosure(c: Checker, node: ast.ExprOf<'closure'>, expected: Expectation): Expr {
  const { span, headSpan } = node;
  const hint = hintedType(c, expected);
  const deduced = deduce(c, hint && c.settle(hint));
  const annotations = node.params.map(({ type }) => type && c.lower(type));
  const outputAnnotation = node.output && c.lower(node.output);

  let wanted = deduced.sig;
  const isMiscounted = wanted !== null && wanted.inputs.length !== node.params.length;
  if (wanted && isMiscounted) {
    const [takes, given] = [plural(wanted.inputs.length, 'argument'), plural(node.params.length, 'argument')];
    c.error({
      code: 'E0593',
      message: `closure is expected to take ${takes}, but it takes ${given}`,
      span: headSpan,
      label: `takes ${given}`,
    });
  }
  if (isMiscounted || hint === ERROR) wanted = { bound: [], inputs: node.params.map(() => ERROR), output: ERROR };
  if (wanted) {
    const { inputs, output } = wanted;
    const agrees = (annotation: { ty: Ty } | null, ty: Ty) =>
      !annotation || c.infer.unify(annotation.ty, c.normalize(ty, span));
    // Where they disagree, what is written stands, and the bound then fails with an error of its own.
    if (
      !c.infer.attempt(
        () => annotations.every((each, index) => agrees(each, inputs[index])) && agrees(outputAnnotation, output),
      )
    )
      wanted = null;
  }
  const bound = wanted?.bound ?? [];
  const inputs =
    wanted?.inputs ??
    annotations.map((annotation, index) => {
      const at = node.params[index].span;
      return annotation ? bindElidedRegions(annotation.written ?? annotation.ty, bound, at) : c.newVar(at);
    });
  const output = wanted?.output ?? outputAnnotation?.ty ?? c.newVar(span);
  const sig: FnSig = { bound, inputs, output, isUnsafe: false, abi: 'Rust', variadic: false };

  const outer = c.frame;
  const { body: owner } = outer;
  const def: ClosureDef = {
    id: nextId(),
    owner: owner.def,
    parent: outer.closure,
    resultSpan: node.output?.span ?? tailOf(node.body).span,
    span: headSpan,
    isMove: node.isMove,
    sig,
    kind: deduced.kind,
    upvarTys: null,
  };
  c.frame = { body: owner, closure: def, returns: null, jumps: [] };
  const params = node.params.map((param, index): Param => {
    const pattern = checkIrrefutable(
      c,
      param.pattern,
      annotations[index]?.ty ?? c.normalize(inputs[index], span),
      !param.type,
    );
    if (param.type && param.pattern.kind !== 'binding') c.requireSized(pattern.ty, param.type.span);
    return { pattern, written: annotations[index]?.written ?? null, span: param.span };
  });
  const body = checkFunctionBody(
    c,
    node.body,
    outputAnnotation?.ty ?? c.normalize(output, span),
    node.output?.span ?? null,
  );
  c.frame = outer;
  if (node.output && outputAnnotation) c.requireSized(outputAnnotation.ty, node.output.span);
  c.diverges = false;

  const closure: Closure = {
    def,
    params,
    body,
    writtenOutput: outputAnnotation?.written ?? null,
    captures: [],
    kindOrigin: null,
  };
  owner.closures.push(closure);
  return isMiscounted ? c.poisoned(span) : { kind: 'closure', ty: mkClosure(def, ownArgs(owner.def)), span, closure };
}
