// Turns the solver's failures into rustc's errors.
import type { Report, Sink, SpanLabel } from '../../diagnostics/report.ts';
import type { Def } from '../../resolve/defs.ts';
import { defPath } from '../../resolve/index.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { predicateArgs } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { flagsOf } from '../intern.ts';
import { plural } from '../items/describe.ts';
import { describeDef, dynViolationReport, genericsOf, traitOfItem } from '../items/index.ts';
import { fnKindOf, isLang } from '../lang.ts';
import { mkProjection } from '../make.ts';
import { showTraitRef, showTy } from '../print.ts';
import { Has, type Predicate, type TraitRef, type Ty } from '../ty.ts';
import type { InferContext } from './context.ts';
import type { Failure, Obligation } from './obligation.ts';
import { declineIfRealStdHasImpl } from './real-std.ts';
import { unmetBoundHelp } from './unmet-help.ts';
import { unmetBoundWording } from './unmet-wording.ts';

/** The trait goal that a predicate is, or rests on. */
function goalOf(cx: InferContext, predicate: Predicate): TraitRef | null {
  if (predicate.kind === 'outlives') return null;
  if (predicate.kind === 'trait') return { trait: predicate.ref.trait, args: cx.resolveArgs(predicate.ref.args) };
  const trait = traitOfItem(predicate.assoc);
  return { trait, args: cx.resolveArgs(predicate.args.slice(0, genericsOf(trait).params.length)) };
}

function showPredicate(cx: InferContext, predicate: Predicate): string {
  if (predicate.kind === 'trait') return `${showTy(predicate.ref.args[0])}: ${showTraitRef(predicate.ref)}`;
  if (predicate.kind === 'outlives') return `${showTy(predicate.longer)}: ${showTy(predicate.shorter)}`;
  return `${showTy(mkProjection(predicate.assoc, cx.resolveArgs(predicate.args)))} == ${showTy(predicate.ty)}`;
}

/** The failed obligation first, and the one that the program asked for last. */
function chainOf(obligation: Obligation): Obligation[] {
  const chain = [obligation];
  for (let outer = obligation.parent; outer; outer = outer.parent) chain.push(outer);
  return chain;
}

function qualifiedName(def: Def): string {
  const { parent } = def;
  if (def.kind === 'variant') return def.parent.name;
  if (parent?.kind === 'trait') return `${parent.name}::${def.name}`;
  return parent?.kind === 'impl' ? defPath(def).split('::').slice(-2).join('::') : def.name;
}

/** That a trait's item needs the trait goes without saying. */
function isOwnTrait(predicate: Predicate, item: Def): boolean {
  return predicate.kind === 'trait' && predicate.span === item.parent?.span;
}

const STEPS_SHOWN = 4;

/** Why the failed bound was needed. */
function reasons(cx: InferContext, obligation: Obligation): Pick<Report, 'notes' | 'secondary'> {
  const chain = chainOf(obligation);
  const steps = chain.flatMap(({ parent, via }) => {
    const goal = parent && goalOf(cx, parent.predicate);
    if (!goal || isLang(goal.trait, 'CoerceUnsized')) return [];
    const self = showTy(goal.args[0]);
    if (isLang(goal.trait, 'Unsize'))
      return obligation.cause.span.expansion?.kind === 'derive'
        ? []
        : [`required for the cast from \`${self}\` to \`${showTy(goal.args[1])}\``];
    if (via) return [`required for \`${self}\` to implement \`${showTraitRef(goal)}\``];
    const closure = goal.args[0].kind === 'closure';
    return [
      closure
        ? "required because it's used within this closure"
        : `required because it appears within the type \`${self}\``,
    ];
  });
  const notes = [...new Set(steps)];
  if (notes.length > STEPS_SHOWN) notes.splice(STEPS_SHOWN - 1, Infinity, ...notes.slice(-1));
  const secondary: SpanLabel[] = [];
  const { cause, predicate } = chain[chain.length - 1];
  if (cause.note) notes.push(cause.note);
  else if (cause.requiredBy && !isOwnTrait(predicate, cause.requiredBy)) {
    const name = qualifiedName(cause.requiredBy);
    const isInSight = !predicate.span.file.isLibrary && predicate.span !== cause.span;
    if (isInSight) secondary.push({ span: predicate.span, message: `required by this bound in \`${name}\`` });
    else notes.push(`required by a bound in \`${name}\``);
  }
  return { notes, secondary };
}

export function reportFailure(cx: InferContext, failure: Failure, sink: Sink): void {
  const report = describeFailure(cx, failure);
  if (report) sink.error(report);
}

/** What fails inside an impl marked `do_not_recommend` is told as the failure of the goal that the impl was tried for. */
function withinRecommended(failure: Failure): Failure {
  const hidden = chainOf(failure.obligation).findLast(
    ({ via }) => via && findAttr(via.attrs, 'diagnostic::do_not_recommend'),
  );
  return hidden?.parent && failure.kind === 'unimplemented' ? { ...failure, obligation: hidden.parent } : failure;
}

/** Null where an earlier error is the cause. Throws `Unsupported` where real std has the impl that ours lacks. */
export function describeFailure(cx: InferContext, found: Failure): Report | null {
  const failure = withinRecommended(found);
  const { obligation } = failure;
  const { span } = obligation.cause;
  if (failure.kind === 'notDynCompatible') return dynViolationReport(failure.trait, span);
  const goal = goalOf(cx, obligation.predicate);
  if (!goal || flagsOf(goal.args) & Has.error) return null;
  const why = reasons(cx, obligation);
  switch (failure.kind) {
    case 'overflow': {
      const message = `overflow evaluating the requirement \`${abridged(showPredicate(cx, obligation.predicate))}\``;
      const help = ['an impl needs a bound whose proof needs that same impl again, without end'];
      return { code: 'E0275', message, span, help };
    }
    case 'mismatch':
      declineMissingImpls(cx, obligation);
      return { ...why, ...mismatch(cx, failure, goal) };
    case 'signature':
      return { ...why, ...signatureMismatch(failure, asTy(goal.args[0])) };
    case 'selfReferential': {
      const help = ['a closure cannot take itself as an argument: write a function, or pass a `&dyn Fn`'];
      return {
        code: 'E0644',
        message: 'closure/coroutine type that references itself',
        span: failure.closure.span,
        help,
      };
    }
    case 'closureKind': {
      const { closure, needs } = failure;
      return {
        code: 'E0525',
        message: `expected a closure that implements the \`${needs}\` trait, but this closure only implements \`${closure.kind}\``,
        span: closure.span,
        label: `this closure implements \`${closure.kind}\`, not \`${needs}\``,
        secondary: [{ span, message: `the requirement to implement \`${needs}\` derives from here` }],
      };
    }
    case 'unimplemented': {
      const goals = declineMissingImpls(cx, obligation);
      const { notes = [], ...wording } = unmetBoundWording(goals, obligation.cause);
      const help = unmetBoundHelp(cx, goals);
      return {
        code: 'E0277',
        span,
        ...wording,
        secondary: why.secondary,
        notes: [...notes, ...(why.notes ?? [])],
        help,
      };
    }
  }
}

/** Gives the goals from the failed one outwards, having made sure that none of them is our library's fault. */
function declineMissingImpls(cx: InferContext, obligation: Obligation): TraitRef[] {
  const goals = chainOf(obligation).flatMap(({ predicate }) => goalOf(cx, predicate) ?? []);
  if (!cx.env.crate.isLibrary) for (const goal of goals) declineIfRealStdHasImpl(cx, goal, obligation.cause);
  return goals;
}

const LONGEST_REQUIREMENT = 100;

function abridged(text: string): string {
  return text.length > LONGEST_REQUIREMENT
    ? `${text.slice(0, LONGEST_REQUIREMENT / 2)}...${text.slice(text.lastIndexOf(':'))}`
    : text;
}

type TypeFailure = Failure & { expected: Ty; found: Ty };

function mismatch(cx: InferContext, { obligation, expected, found }: TypeFailure, goal: TraitRef): Report {
  const { predicate, cause } = obligation;
  const [self, wanted, actual] = [goal.args[0], expected, found].map(showTy);
  let message = `type mismatch resolving \`${showPredicate(cx, predicate)}\``;
  if (fnKindOf(goal.trait)) message = `expected \`${self}\` to return \`${wanted}\`, but it returns \`${actual}\``;
  if (isLang(goal.trait, 'Iterator')) {
    message = `expected \`${self}\` to be an iterator that yields \`${wanted}\`, but it yields \`${actual}\``;
  }
  const [callee] = goal.args;
  const span = callee.kind === 'closure' && !callee.def.span.file.isLibrary ? callee.def.resultSpan : cause.span;
  return { code: 'E0271', message, span, label: `expected \`${wanted}\`, found \`${actual}\`` };
}

function signatureMismatch({ obligation, expected, found }: TypeFailure, callee: Ty): Report {
  const { span } = obligation.cause;
  const noun = callee.kind === 'closure' ? 'closure' : 'function';
  const defined = callee.kind === 'closure' || callee.kind === 'fnDef' ? callee.def.span : null;
  const at = (message: string) => (defined && !defined.file.isLibrary ? [{ span: defined, message }] : []);
  if (expected.kind === 'tuple' && found.kind === 'tuple' && expected.elements.length !== found.elements.length) {
    const [only] = expected.elements;
    const count = found.elements.length;
    const isUnpacked = expected.elements.length === 1 && only.kind === 'tuple' && only.elements.length === count;
    const wanted = isUnpacked ? `a single ${count}-tuple as argument` : plural(expected.elements.length, 'argument');
    const actual = plural(count, isUnpacked ? 'distinct argument' : 'argument');
    return {
      code: 'E0593',
      message: `${noun} is expected to take ${wanted}, but it takes ${actual}`,
      span,
      label: `expected ${noun} that takes ${wanted}`,
      secondary: at(`takes ${actual}`),
      help: isUnpacked ? ['put parentheses around the parameters, to take the tuple apart'] : [],
    };
  }
  const signature = (inputs: Ty) => `fn${showTy(inputs).replace(/,\)$/, ')')} -> _`;
  return {
    code: 'E0631',
    message: `type mismatch in ${noun} arguments`,
    span,
    label: 'expected due to this',
    secondary: at('found signature defined here'),
    notes: [`expected ${noun} signature \`${signature(expected)}\``, `found ${noun} signature \`${signature(found)}\``],
  };
}

/** For an obligation that is still pending when nothing more can be inferred. */
export function reportAmbiguity(cx: InferContext, obligation: Obligation, sink: Sink, isBareTraitPath = false): void {
  const { predicate, cause } = obligation;
  const { span, requiredBy } = cause;
  const args = cx.resolveArgs(predicateArgs(predicate));
  const requirement = showPredicate(cx, predicate);
  const isSelfUnknown =
    args[0].kind === 'infer' && predicate.kind === 'trait' && requiredBy?.parent === predicate.ref.trait;
  if (isBareTraitPath && isSelfUnknown) {
    const [verb, noun] =
      requiredBy.kind === 'const' ? ['refer to', 'the associated constant'] : ['call', 'associated function'];
    return sink.error({
      code: 'E0790',
      message: `cannot ${verb} ${noun} on trait without specifying the corresponding \`impl\` type`,
      span,
      label: `cannot ${verb} ${describeDef(requiredBy).replace('method', noun)} of trait`,
      help: [`name the type whose impl is meant: \`<Type as ${predicate.ref.trait.name}>::${requiredBy.name}\``],
    });
  }
  const isKnown = !(flagsOf(args) & Has.infer);
  sink.error({
    code: predicate.kind === 'trait' ? 'E0283' : 'E0284',
    message: `type annotations needed${isKnown ? `: cannot satisfy \`${requirement}\`` : ''}`,
    span,
    label: isKnown ? undefined : 'cannot infer type',
    notes: [`cannot satisfy \`${requirement}\``],
    help: isKnown
      ? []
      : ['more than one type would do here: write the one you mean, on a variable or as in `::<Type>`'],
  });
}
