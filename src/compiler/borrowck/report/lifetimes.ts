// Reports that one of a body's lifetimes would have to outlive another (E0521, E0621, and those with no code).
import type { Report } from '../../diagnostics/report.ts';
import { lastCharacter } from '../../diagnostics/span.ts';
import { someArg } from '../../types/fold.ts';
import { containerOf } from '../../types/items/index.ts';
import { isLang } from '../../types/lang.ts';
import type { Explanation } from '../regions/blame.ts';
import type { Solution } from '../regions/solution.ts';
import { STATIC_REGION } from '../regions/table.ts';
import { describeBody } from './describe.ts';
import {
  adviseOnObject,
  describeCategory,
  parameterOf,
  parameterWithRegion,
  RegionNames,
  variableWithRegion,
  writtenName,
} from './region-names.ts';

/** One lifetime has a name, and the other is elided in a parameter that could be given that name. */
function missingAnnotation(solution: Solution, named: number, elided: number, { span }: Explanation): Report | null {
  const { subject, table } = solution;
  const { owner, closure, locals } = subject.body;
  const name = writtenName(table, named);
  if (name === null || named === STATIC_REGION || closure || owner.kind !== 'fn' || writtenName(table, elided) !== null)
    return null;
  const local = parameterWithRegion(solution, elided);
  const container = containerOf(owner);
  const isDictated = (local === 1 && owner.node.hasSelf) || (container?.kind === 'impl' && container.node.trait);
  if (local === null || isDictated || parameterOf(table, elided)?.param) return null;
  const { variable } = locals[local];
  const what = variable ? `the type of \`${variable.name}\`` : 'parameter type';
  return {
    code: 'E0621',
    message: `explicit lifetime required in ${what}`,
    span,
    label: `lifetime \`${name}\` required`,
    help: [`write \`${name}\` in ${what}, as in \`&${name} T\``],
  };
}

function escapingCapture({ subject, signature }: Solution, { span, capture }: Explanation): Report {
  const holdsClosure = someArg(signature.output, (arg) => arg.kind === 'closure');
  const what = holdsClosure ? 'a closure that contains a reference' : 'a reference';
  const head = subject.body.closure?.def.span ?? span;
  return {
    message: 'captured variable cannot escape `FnMut` closure body',
    span,
    label: `returns ${what} to a captured variable${holdsClosure ? ', which then' : ' which'} escapes the closure body`,
    secondary: [
      { span: lastCharacter(head), message: 'inferred to be a `FnMut` closure' },
      ...(capture
        ? [
            { span: capture.variable.span, message: 'variable defined here' },
            { span: capture.span, message: 'variable captured here' },
          ]
        : []),
    ],
    notes: ['an `FnMut` closure has its captured variables only for the length of each call'],
  };
}

function escapingData(solution: Solution, longer: number, shorter: number, blame: Explanation): Report | null {
  const { subject } = solution;
  const { closure, owner } = subject.body;
  const [source, target] = [variableWithRegion(solution, longer), variableWithRegion(solution, shorter)];
  if (!(source ?? target) || (!closure && (blame.category === 'assignment' || owner.kind !== 'fn'))) return null;
  const body = describeBody(subject);
  const names = new RegionNames(solution);
  const secondary = [];
  if (target)
    secondary.push({ span: target.span, message: `\`${target.name}\` declared here, outside of the ${body} body` });
  if (source)
    secondary.push({
      span: source.span,
      message: `\`${source.name}\` is a reference that is only valid in the ${body} body`,
    });
  if (writtenName(solution.table, shorter) !== null) {
    const message = `${describeCategory(blame)}requires that \`${names.of(longer)}\` must outlive \`${names.of(shorter)}\``;
    secondary.push({ span: blame.span, message }, ...names.labels);
  }
  return {
    code: 'E0521',
    message: `borrowed data escapes outside of ${body}`,
    span: blame.span,
    label: source ? `\`${source.name}\` escapes the ${body} body here` : undefined,
    secondary,
    help: adviseOnObject(blame, writtenName(solution.table, longer) ?? "'_"),
  };
}

function advise({ table, subject }: Solution, longer: number, shorter: number, blame: Explanation): string[] {
  const [first, second] = [writtenName(table, longer), writtenName(table, shorter)];
  if (shorter === STATIC_REGION) return adviseOnObject(blame, first ?? "'_");
  const { owner, locals } = subject.body;
  const holdsOption = locals[0].ty.kind === 'adt' && isLang(locals[0].ty.def, 'Option');
  if (owner.name === 'next' && holdsOption && !first && blame.category === 'return')
    return [
      'a `&mut` kept in `self` can be lent only for this call: move it out with `.take()` to return it for longer',
    ];
  if (first && second) return [`declare that it does, with \`${first}: ${second}\`, or use one lifetime for both`];
  return subject.body.closure ? [] : ["name one lifetime, such as `'a`, and write it on both"];
}

function mayNotLiveLongEnough(solution: Solution, longer: number, shorter: number, blame: Explanation): Report {
  const names = new RegionNames(solution);
  const [first, second] = [names.of(longer), names.of(shorter)];
  const label =
    blame.category === 'return' && solution.table.isOwn(shorter)
      ? `${describeBody(solution.subject)} was supposed to return data with lifetime \`${second}\` but it is returning data with lifetime \`${first}\``
      : `${describeCategory(blame)}requires that \`${first}\` must outlive \`${second}\``;
  const help = advise(solution, longer, shorter, blame);
  return { message: 'lifetime may not live long enough', span: blame.span, label, secondary: names.labels, help };
}

export function reportOutlives(solution: Solution, longer: number, shorter: number, blame: Explanation): void {
  const { subject, table } = solution;
  const { category } = blame;
  let report =
    missingAnnotation(solution, shorter, longer, blame) ?? missingAnnotation(solution, longer, shorter, blame);
  if (!report && table.isOwn(longer) && !table.isOwn(shorter)) {
    const isBorrowOfFnMut = table.origins[longer]?.kind === 'environment' && subject.body.closure?.def.kind === 'FnMut';
    if (category === 'return' && isBorrowOfFnMut) report = escapingCapture(solution, blame);
    else if (category === 'assignment' || category === 'argument')
      report = escapingData(solution, longer, shorter, blame);
  }
  subject.error(report ?? mayNotLiveLongEnough(solution, longer, shorter, blame));
}
