// The order in which receivers are tried, and the lookup of `Type::item`.
import type { Span } from '../../../diagnostics/span.ts';
import { missingFeature, notePicked } from '../../../resolve/index.ts';
import type * as ast from '../../../syntax/ast.ts';
import { binderOf, childrenOf, subst } from '../../fold.ts';
import { typeOf } from '../../items/index.ts';
import { lowerSegmentArgs } from '../../items/lower.ts';
import { ERASED, mkPtr, mkRef, mkSlice } from '../../make.ts';
import { RECURSION_LIMIT } from '../../traits/obligation.ts';
import { sameHead } from '../../traits/shape.ts';
import { Has, type Arg, type Ty } from '../../ty.ts';
import type { Step } from '../autoderef.ts';
import { isTypeVar, type Checker } from '../checker.ts';
import { opsTrait } from '../known.ts';
import { instantiate, type Instantiated } from '../paths.ts';
import { reportAmbiguous, reportNotFound } from './missing.ts';
import { noteConstant } from './picked.ts';
import { bindSelf, ownerArgs, pickAmong, startSearch, type Candidate, type Member, type Search } from './probe.ts';

/** One way to pass a receiver. */
export interface Receiver {
  step: Step;
  adjustment: 'none' | 'ref' | 'refMut' | 'constPtr';
  /** The step is an array, borrowed as a slice. */
  unsizes: boolean;
  ty: Ty;
}

export function receiversFor(steps: Step[]): Receiver[] {
  const receivers: Receiver[] = [];
  const borrowed = (step: Step, ty: Ty, unsizes: boolean): Receiver[] => [
    { step, adjustment: 'ref', unsizes, ty: mkRef(ERASED, false, ty) },
    { step, adjustment: 'refMut', unsizes, ty: mkRef(ERASED, true, ty) },
  ];
  for (const step of steps) {
    const { ty } = step;
    receivers.push({ step, adjustment: 'none', unsizes: false, ty }, ...borrowed(step, ty, false));
    if (ty.kind === 'ptr' && ty.mutable)
      receivers.push({ step, adjustment: 'constPtr', unsizes: false, ty: mkPtr(false, ty.pointee) });
    if (ty.kind === 'array') receivers.push(...borrowed(step, mkSlice(ty.element), true));
  }
  return receivers;
}

/** The types whose inherent items a receiver can reach. */
export function typesReached(steps: Step[]): Ty[] {
  return steps.flatMap(({ ty }) => (ty.kind === 'array' ? [ty, mkSlice(ty.element)] : [ty]));
}

/** With `arbitrary_self_types`, the types past the last dereference whose methods may take `ty` as `self`. */
export function receiverTargets(c: Checker, ty: Ty, span: Span): Ty[] {
  const { features } = c.crate;
  const followsPointers = features.has('arbitrary_self_types_pointers');
  if (!followsPointers && !features.has('arbitrary_self_types')) return [];
  const receiver = opsTrait('Receiver');
  const targets: Ty[] = [];
  for (let from = ty; targets.length < RECURSION_LIMIT; targets.push(from)) {
    if (from.kind === 'ptr' && followsPointers) from = c.settle(from.pointee);
    else if (isTypeVar(from) || !c.mayImplement(receiver, [from])) break;
    else from = c.settle(c.project(receiver, 'Target', [from], span));
  }
  return targets;
}

export interface Picked<Option> {
  candidate: Candidate;
  option: Option;
}

/** The first candidate to fit, trying each option in turn. Null once an error has been reported. */
export function pick<Option extends { ty: Ty }>(
  search: Search,
  options: Option[],
  { name }: ast.Ident,
): Picked<Option> | 'notFound' | null {
  const { c, span } = search;
  for (const groups of [[search.inherent, search.extension], [search.unstable], [search.hidden]]) {
    for (const option of options) {
      for (const group of groups) {
        const fitting = group.length ? pickAmong(search, group, option.ty) : group;
        if (!fitting.length) continue;
        const [candidate] = fitting;
        const { item } = candidate;
        if (group === search.hidden) {
          const noun =
            item.kind === 'const' ? 'associated constant' : item.node.hasSelf ? 'method' : 'associated function';
          const secondary = [{ span: item.span, message: `private ${noun} defined here` }];
          c.error({
            code: 'E0624',
            message: `${noun} \`${name}\` is private`,
            span,
            label: `private ${noun}`,
            secondary,
          });
        } else if (group === search.unstable) {
          const feature = missingFeature(item, c.crate) ?? '';
          const help = [`on nightly Rust, and here, \`#![feature(${feature})]\` at the top of the program turns it on`];
          c.error({ code: 'E0658', message: `use of unstable library feature \`${feature}\``, span, help });
        } else if (fitting.length > 1) {
          reportAmbiguous(search, name, fitting, option.ty);
          return null;
        }
        return { candidate, option };
      }
    }
  }
  return 'notFound';
}

/** Commits to a candidate: its owner's arguments follow from `ty`, and its own are written on `segment` or inferred. */
export function confirm(search: Search, candidate: Candidate, ty: Ty, segment: ast.PathSegment): Arg[] {
  const { c, span } = search;
  const args = lowerSegmentArgs(candidate.item, segment, ownerArgs(c, candidate, span), c.lowering);
  bindSelf(search, candidate, args, ty);
  if (candidate.source === 'trait') notePicked(c.crate, candidate.trait);
  if (candidate.item.kind === 'const') noteConstant(c.def, candidate.item);
  return c.infer.resolveArgs(args);
}

export function lookUpAssociated(
  c: Checker,
  selfTy: Ty,
  written: Ty,
  { segments, root, span }: ast.Path,
): Instantiated<Member> | null {
  const segment = segments[segments.length - 1];
  const { ident, scope } = segment;
  if (!scope) return null;
  const search = startSearch(
    c,
    'path',
    [selfTy],
    scope,
    ident.name,
    ident.span,
    root === 'library' || ident.span.file.isLibrary,
  );
  const picked = pick(search, [{ ty: selfTy }], ident);
  if (picked === 'notFound') reportNotFound(search, ident.name, [selfTy], scope);
  if (picked === 'notFound' || !picked) return null;
  const { candidate } = picked;
  const args = confirm(search, candidate, selfTy, segment);
  if (!(written.flags & Has.region)) return instantiate(c, candidate.item, args, span);
  restoreWritten(candidate, args, written);
  const saysMore = candidate.source === 'impl' && subst(typeOf(candidate.impl), args) !== written;
  return { ...instantiate(c, candidate.item, args, span), writtenSelf: saysMore ? written : undefined };
}

/** In `Self::new` or `Foo::<'a>::new`, the lifetimes of the type hold for the item. */
function restoreWritten(candidate: Candidate, args: Arg[], written: Ty): void {
  if (candidate.source !== 'impl') {
    args[0] = written;
    return;
  }
  const restore = (declared: Arg, given: Arg): void => {
    const param =
      declared.kind === 'param' || (declared.kind === 'region' && declared.form === 'named') ? declared.param : null;
    if (param) args[param.index] = given;
    else if (
      declared.kind !== 'region' &&
      given.kind !== 'region' &&
      declared.kind !== 'projection' &&
      !binderOf(given) &&
      sameHead(declared, given)
    )
      childrenOf(declared).forEach((child, i) => restore(child, childrenOf(given)[i]));
  };
  restore(typeOf(candidate.impl), written);
}
