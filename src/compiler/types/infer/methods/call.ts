// Method calls: finds the method, and passes the receiver in the way that it asks for.
import { editionAtLeast, joinSpans, type Span } from '../../../diagnostics/span.ts';
import type { FnDef } from '../../../resolve/defs.ts';
import type * as ast from '../../../syntax/ast.ts';
import { substSig } from '../../fold.ts';
import { fnSig, requiresSizedSelf } from '../../items/index.ts';
import { lang } from '../../lang.ts';
import { ERROR } from '../../make.ts';
import type { Expr } from '../../thir.ts';
import { checkArguments, checkStrayArguments } from '../arguments.ts';
import { applySteps, autoderef, markMutable } from '../autoderef.ts';
import { autoref, convert, implicitDeref } from '../build.ts';
import { openSignature } from '../calls.ts';
import type { Checker } from '../checker.ts';
import { needsReborrow } from '../coerce.ts';
import type { Expectation } from '../expectation.ts';
import { checkExpr } from '../expr.ts';
import { quoted } from '../mismatch.ts';
import { instantiate, valueOf } from '../paths.ts';
import { confirm, pick, receiversFor, receiverTargets, typesReached, type Picked, type Receiver } from './lookup.ts';
import { reportNotFound } from './missing.ts';
import { isSkippedInEdition, startSearch } from './probe.ts';

export function checkMethodCall(c: Checker, node: ast.ExprOf<'methodCall'>, expected: Expectation): Expr {
  const { span, method } = node;
  const { ident, scope } = method;
  const giveUp = () => {
    checkStrayArguments(c, node.args);
    return c.poisoned(span);
  };
  const receiver = checkExpr(c, node.receiver);
  const steps = [...autoderef(c, receiver.ty, ident.span)];
  const last = steps[steps.length - 1].ty;
  const hidesMethods = last.kind === 'ptr' && editionAtLeast(span, '2018');
  if (!scope || c.known(hidesMethods ? last.pointee : last, receiver.span) === ERROR) return giveUp();

  const types = [...typesReached(steps), ...receiverTargets(c, last, ident.span)];
  const search = startSearch(c, 'method', types, scope, ident.name, ident.span);
  const picked = pick(search, receiversFor(steps), ident);
  if (picked === 'notFound') reportNotFound(search, ident.name, types, scope);
  if (picked === 'notFound' || !picked || picked.candidate.item.kind !== 'fn') return giveUp();
  const { candidate, option } = picked;
  const def = picked.candidate.item;
  if (isUncallableOnDyn(c, picked, ident.span)) return giveUp();
  lintIntoIter(c, picked, ident.span);

  const item = instantiate(c, def, confirm(search, candidate, option.ty, method), ident.span);
  const signature = openSignature(c, substSig(fnSig(def), item.args), ident);
  const self = adjust(c, receiver, option);
  const callee = valueOf(c, item, ident.span);
  const rest = { ...signature, inputs: signature.inputs.slice(1) };
  const args = checkArguments(c, node.args, rest, expected, { noun: 'method', span: ident.span, def, code: 'E0061' });
  return {
    kind: 'call',
    ty: signature.output,
    span,
    callee,
    args: [self, ...args],
    origin: 'method',
    nameSpan: joinSpans(ident.span, span),
  };
}

function adjust(c: Checker, receiver: Expr, { step, adjustment, unsizes, ty }: Receiver): Expr {
  let place = applySteps(receiver, step);
  if (adjustment === 'constPtr') return convert('mutToConst', place, ty);
  let mutable = adjustment === 'refMut';
  if (adjustment === 'none') {
    if (step.ty.kind !== 'ref') return requireMovable(c, place);
    mutable = step.ty.mutable;
    if (!needsReborrow(c, place, mutable, mutable)) return place;
    place = implicitDeref(place, step.ty.pointee);
  }
  if (mutable) markMutable(c, place);
  const borrowed = autoref(place, mutable, true);
  return unsizes ? convert('unsize', borrowed, ty) : borrowed;
}

function requireMovable(c: Checker, place: Expr): Expr {
  const ty = c.infer.shallow(place.ty);
  if (!c.passesUnsized && (ty.kind === 'dyn' || ty.kind === 'slice' || ty.kind === 'str')) {
    const label = `the size of ${quoted(c, ty)} cannot be statically determined`;
    const help = ['a method that takes `self: Box<Self>` can consume a boxed trait object'];
    c.error({ code: 'E0161', message: `cannot move a value of type ${quoted(c, ty)}`, span: place.span, label, help });
  }
  return place;
}

function isUncallableOnDyn(c: Checker, { candidate }: Picked<Receiver>, span: Span): boolean {
  if (candidate.source !== 'bound' || candidate.ref.args[0].kind !== 'dyn') return false;
  const needsSized = requiresSizedSelf(candidate.item);
  if (needsSized)
    c.error({
      message: `the \`${candidate.item.name}\` method cannot be invoked on a trait object`,
      span,
      notes: ['it requires `Self: Sized`'],
    });
  return needsSized;
}

/** Warns where a later edition would iterate by value. */
function lintIntoIter(c: Checker, { candidate, option }: Picked<Receiver>, span: Span): void {
  if (
    candidate.item.name !== 'into_iter' ||
    option.adjustment !== 'ref' ||
    !isSkippedInEdition(candidate, option.step.ty, span)
  )
    return;
  const isArray = option.step.ty.kind === 'array';
  const [target, edition] = isArray ? ['[T; N]', '2021'] : ['Box<[T]>', '2024'];
  c.crate.sink.lint(isArray ? 'array_into_iter' : 'boxed_slice_into_iter', {
    message: `this method call resolves to \`<&${target} as IntoIterator>::into_iter\` (due to backwards compatibility), but will resolve to \`<${target} as IntoIterator>::into_iter\` in Rust ${edition}`,
    span,
    help: [
      '`.iter()` gives references in every edition, and `IntoIterator::into_iter(…)` gives values in every edition',
    ],
  });
}

export function rejectExplicitDrop(c: Checker, def: FnDef, span: Span): void {
  if (def.name !== 'drop' || def.parent !== lang.Drop) return;
  const help = ['to drop a value early, hand it to the function `drop(…)`'];
  c.error({
    code: 'E0040',
    message: 'explicit use of destructor method',
    span,
    label: 'explicit destructor calls not allowed',
    help,
  });
}
