// Reports lifetime bounds that are not met: of a type (E0309 to E0311), of `impl Trait` (E0700), or of a `for<'a>`.
import { predicateArgs } from '../../types/fold.ts';
import { fnKindOf } from '../../types/lang.ts';
import { showBinder, showTraitRef, showTy } from '../../types/print.ts';
import { whereClauses } from '../../types/traits/assumptions.ts';
import { explainOutlives } from '../regions/blame.ts';
import type { Solution, UncapturedRegion } from '../regions/solution.ts';
import { STATIC_REGION, type Blame, type TypeTest } from '../regions/table.ts';
import { parameterOf, writtenName } from './region-names.ts';

export function reportShortType({ subject, table }: Solution, { ty, blame }: TypeTest, region: number): void {
  const name = writtenName(table, region);
  const shown = showTy(ty);
  const what = `the ${ty.kind === 'param' ? 'parameter' : ty.kind === 'opaque' ? 'opaque' : 'associated'} type \`${shown}\``;
  const lifetime =
    region === STATIC_REGION ? 'the static lifetime' : name ? `the lifetime \`${name}\`` : 'the anonymous lifetime';
  const declaration = parameterOf(table, region)?.span;
  const place = !declaration ? '' : name ? ' as defined here' : ' defined here';
  const demand = `${what} must be valid for ${lifetime}${place}...`;
  const consequence = `...so that the type \`${shown}\` will meet its required lifetime bounds`;
  const bound = shown.startsWith('impl ') ? `${shown} + ${name ?? "'a"}` : `${shown}: ${name ?? "'a"}`;
  const isObject = blame.category === 'coercion' && region === STATIC_REGION;
  // One coercion or call may ask the same of the type several times over.
  const message = `${what} may not live long enough`;
  if (subject.findings.errors.some((error) => error.message === message && error.span.lo === blame.span.lo)) return;
  subject.error({
    code: region === STATIC_REGION ? 'E0310' : name ? 'E0309' : 'E0311',
    message,
    span: blame.span,
    label: declaration ? consequence : demand,
    secondary: [declaration ? { span: declaration, message: demand } : { span: blame.span, message: consequence }],
    notes: isObject
      ? [`a boxed trait object is \`'static\` unless it says otherwise, and \`${shown}\` might hold a borrow`]
      : [],
    help: [name ? `add the bound \`${bound}\`` : `name the lifetime \`'a\`, and add the bound \`${bound}\``],
  });
}

export function reportUncaptured(solution: Solution, { hidden, region, source }: UncapturedRegion): void {
  const { subject, table } = solution;
  const name = writtenName(table, source) ?? "'_";
  const declaration = parameterOf(table, source)?.span;
  const { span } = hidden.opaque.def.node;
  subject.error({
    code: 'E0700',
    message: `hidden type for \`${showTy(hidden.opaque)}\` captures lifetime that does not appear in bounds`,
    span: explainOutlives(solution, source, region)?.span ?? span,
    secondary: [
      { span, message: 'opaque type defined here' },
      ...(declaration
        ? [{ span: declaration, message: `hidden type \`${showTy(hidden.ty)}\` captures this lifetime` }]
        : []),
    ],
    help: [`say that the result borrows, by adding \`+ use<${name}>\` or \`+ ${name}\` to its type`],
  });
}

export function reportNotGeneral({ subject }: Solution, { span, predicate }: Blame): void {
  const { errors } = subject.findings;
  const subjectTy = predicate ? predicateArgs(predicate)[0] : null;
  if (
    predicate?.kind === 'trait' &&
    subjectTy?.kind === 'param' &&
    whereClauses(subject.env, predicate.ref.trait).length
  ) {
    // rustc turns down a where clause that is too narrow while it checks types, and then checks no borrows.
    const bound = `${showBinder(predicate.bound)}${showTy(subjectTy)}: ${showTraitRef(predicate.ref)}`;
    errors.splice(0, Infinity, { code: 'E0277', message: `the trait bound \`${bound}\` is not satisfied`, span });
  }
  if (errors.some((error) => error.span === span)) return;
  if (predicate?.kind === 'outlives') return subject.error({ message: 'higher-ranked lifetime error', span });
  const trait = predicate?.kind === 'trait' ? predicate.ref.trait : null;
  const notes = ['this has to work for every lifetime, and works only for some particular one'];
  if (!trait) {
    return subject.error({
      code: 'E0308',
      message: 'mismatched types',
      span,
      label: 'one type is more general than the other',
      notes,
    });
  }
  const isCallable = fnKindOf(trait) !== null || subjectTy?.kind === 'closure';
  const message = `implementation of \`${isCallable ? 'FnOnce' : trait.name}\` is not general enough`;
  const help = isCallable
    ? ['a closure takes a reference of any lifetime only if its parameter is written with one, as in `|x: &_|`']
    : [];
  subject.error({ message, span, label: message, notes, help });
}
