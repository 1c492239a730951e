// Finds out why a borrow is still alive at some point: a later use, a drop, or a lifetime that the signature demands.
import type { Report } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { LocalId } from '../../mir/mir.ts';
import { localPlace } from '../../mir/places.ts';
import { someArg } from '../../types/fold.ts';
import { boxedTy } from '../../types/inspect.ts';
import { showTy } from '../../types/print.ts';
import type { Loan } from '../checks/loans.ts';
import { effectOn, type Access } from '../flow/accesses.ts';
import { hasDestructor } from '../flow/overlap.ts';
import { explainOutlives, type Explanation } from '../regions/blame.ts';
import type { Solution } from '../regions/solution.ts';
import type { Holder } from '../regions/values.ts';
import type { Subject } from '../subject.ts';
import { closureUse, describePlace, quotePlace } from './describe.ts';
import { adviseOnObject, describeCategory, RegionNames } from './region-names.ts';

export type Reason =
  | { kind: 'use'; span: Span; how: string; inLaterIteration?: boolean }
  | { kind: 'drop'; span: Span; local: LocalId }
  | { kind: 'lifetime'; region: number; blame: Explanation }
  | { kind: 'unknown' };

function nextUse({ points, accesses }: Subject, holders: Holder[], start: number): Access | null {
  const reached = new Set([start]);
  for (const point of reached) {
    const here = accesses.at(point).filter(({ place }) => holders.some(({ local }) => local === place.local));
    const use = here.find((access) =>
      holders.some(({ local, by }) => local === access.place.local && by === effectOn(access)),
    );
    if (use) return use;
    const isOverwritten = (holder: Holder) =>
      here.some((access) => access.place.local === holder.local && effectOn(access) === 'define');
    if (holders.every(isOverwritten)) continue;
    for (const next of points.after(point, false)) reached.add(next);
  }
  return null;
}

function describeUse(subject: Subject, use: Access): Reason {
  const node = subject.points.nodeAt(use.point);
  const { variable } = subject.body.locals[use.place.local];
  const closure = closureUse(subject, use);
  if (closure) return { kind: 'use', span: closure.use, how: 'captured here by closure' };
  if (use.action === 'fakeRead' && variable) return { kind: 'use', span: use.span, how: 'stored here' };
  if (
    node.kind !== 'call' ||
    variable ||
    node.origin === 'deref' ||
    node.origin === 'index' ||
    node.origin === 'operator'
  ) {
    return { kind: 'use', span: use.span, how: 'used here' };
  }
  return { kind: 'use', span: node.origin === 'method' ? node.nameSpan : node.callee.span, how: 'used by call' };
}

export function whyAlive(solution: Solution, loan: Loan, point: number): Reason {
  const { subject, table, graph, values } = solution;
  const isHeld = (region: number) => !values.outlivesBody(region) && values.holdersAt(region, point).length > 0;
  const nearest = graph.pathTo(loan.region, (region) => table.isFree(region) || isHeld(region));
  if (!nearest) return { kind: 'unknown' };
  const { goal } = nearest;
  if (table.isFree(goal)) {
    const blame = explainOutlives(solution, loan.region, goal);
    return blame ? { kind: 'lifetime', region: goal, blame } : { kind: 'unknown' };
  }
  const use = nextUse(subject, values.holdersAt(goal, point), point);
  if (!use) return { kind: 'unknown' };
  if (effectOn(use) === 'drop') return { kind: 'drop', span: use.span, local: use.place.local };
  const isRepeat = loan.point === point;
  return isRepeat
    ? { kind: 'use', span: use.span, how: 'used here', inLaterIteration: true }
    : describeUse(subject, use);
}

function describeDrop(subject: Subject, local: LocalId): string {
  const { ty } = subject.body.locals[local];
  const name = describePlace(subject, localPlace(local));
  const code =
    hasDestructor(ty) && !boxedTy(ty) && ty.kind === 'adt'
      ? `\`Drop\` code for type \`${ty.def.name}\``
      : `destructor for type \`${showTy(ty)}\``;
  return `when ${name === null ? 'that temporary' : `\`${name}\``} is dropped and runs the ${code}`;
}

/** Adds the reason's labels. `which` tells the borrow from another: `first `, `mutable `. */
export function withReason(solution: Solution, report: Report, loan: Loan, reason: Reason, which = ''): Report {
  const { subject } = solution;
  const secondary = [...(report.secondary ?? [])];
  const help = [...(report.help ?? [])];
  if (reason.kind === 'use') {
    const message = reason.inLaterIteration ? `${reason.how}, in later iteration of loop` : `later ${reason.how}`;
    secondary.push({ span: reason.span, message: `${which}borrow ${message}` });
  } else if (reason.kind === 'drop') {
    const { span, variable } = subject.body.locals[reason.local];
    if (!variable) secondary.push({ span, message: `a temporary with access to the ${which}borrow is created here` });
    secondary.push({
      span: reason.span,
      message: `${which}borrow might be used here, ${describeDrop(subject, reason.local)}`,
    });
    const { ty } = subject.body.locals[reason.local];
    if (variable && someArg(ty, (arg) => arg.kind === 'dyn')) {
      help.push(
        `a boxed trait object might use its borrows when it is dropped, so they last as long as \`${variable.name}\` does; \`drop(${variable.name})\` ends them sooner`,
      );
    }
  } else if (reason.kind === 'lifetime') {
    const names = new RegionNames(solution);
    const what =
      describePlace(subject, loan.place) === null ? 'borrow lasts' : `${quotePlace(subject, loan.place)} is borrowed`;
    const message = `${describeCategory(reason.blame)}requires that ${what} for \`${names.of(reason.region)}\``;
    secondary.push(...names.labels, { span: reason.blame.span, message });
    help.push(...adviseOnObject(reason.blame, "'_"));
  }
  return { ...report, secondary, help };
}
