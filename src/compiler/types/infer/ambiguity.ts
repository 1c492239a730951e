// Reports types that inference could not work out.
import { snippet, type Span } from '../../diagnostics/span.ts';
import { forEachChild } from '../fold.ts';
import { lang } from '../lang.ts';
import { showTy } from '../print.ts';
import type { Obligation } from '../traits/context.ts';
import { reportAmbiguity } from '../traits/report.ts';
import { Has, type Arg, type Predicate, type Ty } from '../ty.ts';
import type { Checker } from './checker.ts';

/** After any other error, an unknown type is most likely its consequence. */
function isFirstError(c: Checker): boolean {
  const isFirst = !c.hasErrors && (c.crate.isLibrary || c.crate.sink.errorCount === 0);
  c.hasErrors = true;
  return isFirst;
}

export function firstUnknown(arg: Arg): Ty | null {
  if (arg.kind === 'region' || !(arg.flags & Has.infer)) return null;
  if (arg.kind === 'infer') return arg;
  let found: Ty | null = null;
  forEachChild(arg, (child) => {
    found ??= firstUnknown(child);
  });
  return found;
}

function mentions(arg: Arg, unknown: Ty): boolean {
  if (arg === unknown) return true;
  if (arg.kind === 'region' || !(arg.flags & Has.infer)) return false;
  let found = false;
  forEachChild(arg, (child) => {
    found ||= mentions(child, unknown);
  });
  return found;
}

/** The variable that the reader would best give a type to. */
function variableNeeding(c: Checker, unknown: Ty) {
  for (const variable of c.variables.values()) {
    const ty = c.infer.resolve(variable.ty);
    if (!variable.synthetic && c.annotatable.has(variable) && mentions(ty, unknown))
      return { variable, ty, span: c.annotatable.get(variable) ?? variable.span };
  }
  return null;
}

export function reportUnknownType(c: Checker, unknown: Ty, span: Span, label = 'cannot infer type'): void {
  if (!isFirstError(c)) return;
  const needing = variableNeeding(c, unknown);
  const code = unknown.kind === 'infer' && unknown.sort === 'const' ? 'E0284' : 'E0282';
  if (!needing) return c.error({ code, message: 'type annotations needed', span, label });
  const { variable, ty } = needing;
  c.error({
    code,
    message: `type annotations needed${ty === unknown ? '' : ` for \`${showTy(ty)}\``}`,
    span: needing.span,
    secondary: span === variable.span ? [] : [{ span, message: label }],
    help: [`write the type of \`${variable.name}\`: \`${variable.name}: ${showTy(ty).replace(/\b_\b/g, '…')}\``],
  });
}

export function goalArgs(predicate: Predicate): Arg[] {
  return predicate.kind === 'trait' ? predicate.ref.args : predicate.kind === 'projection' ? predicate.args : [];
}

function isMethodsOwnTrait({ parent, predicate, cause }: Obligation): boolean {
  if (parent) return isMethodsOwnTrait(parent);
  return predicate.kind === 'trait' && cause.requiredBy?.parent === predicate.ref.trait;
}

function projectsFromSignature(c: Checker, { predicate, cause }: Obligation, obligation: Obligation): boolean {
  const { predicate: bound, cause: boundCause } = obligation;
  if (
    predicate.kind !== 'projection' ||
    bound.kind !== 'trait' ||
    cause.requiredBy ||
    c.bareTraitPaths.has(boundCause.span)
  )
    return false;
  const [own, bounded] = [predicate.args, bound.ref.args].map((args) => c.infer.resolveArgs(args));
  const isRightOperand =
    predicate.assoc.name === 'Output' && own.length === 2 && own[1].kind === 'infer' && bounded.includes(own[1]);

  const isOfThatBound = predicate.assoc.parent === bound.ref.trait && bounded.every((arg, index) => arg === own[index]);
  return isRightOperand || (isOfThatBound && !isMethodsOwnTrait(obligation));
}

/** rustc turns last to the bounds that a macro, a `?` or an `impl Trait` result asks for. */
function isImplicit(c: Checker, { cause: { span, requiredBy } }: Obligation): boolean {
  if (span.expansion !== null || requiredBy?.span.file.name.endsWith('fmt/rt.rs') || snippet(span) === '?') return true;
  return [...c.hiddenTypes.keys()].some(({ node }) => node.span === span);
}

/** What is still pending when inference ends can no longer be decided. */
export function reportPending(c: Checker): void {
  const pending = c.infer.pending.filter(({ predicate }) => predicate.kind !== 'outlives');
  if (!pending.length) return;
  const rank = (each: Obligation) =>
    2 * Number(isImplicit(c, each)) +
    Number(each.predicate.kind === 'trait' && each.predicate.ref.trait === lang.Sized);
  const best = pending.reduce((chosen, each) => (rank(each) < rank(chosen) ? each : chosen));
  // A method's own trait comes before the associated types in its signature.
  const isOfMethod = (each: Obligation) =>
    each.cause.span === best.cause.span &&
    each.predicate.kind === 'trait' &&
    rank(each) === rank(best) &&
    isMethodsOwnTrait(each);
  const first = (best.predicate.kind === 'projection' && pending.find(isOfMethod)) || best;
  // rustc meets the projections in a callee's signature before its bounds, and so blames those.
  const obligation = pending.find((other) => projectsFromSignature(c, other, first)) ?? first;
  const { predicate, cause } = obligation;
  const args = goalArgs(predicate);
  const unknown = c.infer.resolveArgs(args).map(firstUnknown).find(Boolean);
  if (predicate.kind === 'trait' && predicate.ref.trait === lang.Sized && unknown)
    return reportUnknownType(c, unknown, cause.span);
  if (!isFirstError(c)) return;
  const span = (unknown && variableNeeding(c, unknown)?.span) ?? cause.span;
  const isBareTraitCall = cause.requiredBy?.parent?.kind === 'trait' && c.bareTraitPaths.has(cause.span);
  const placed = isBareTraitCall ? obligation : { ...obligation, cause: { ...cause, span } };
  reportAmbiguity(c.infer, placed, c.crate.sink, isBareTraitCall);
}
