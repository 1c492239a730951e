// Reports the use of a value that has been moved (E0382), or that was never there (E0381).
import type { Report, SpanLabel } from '../../diagnostics/report.ts';
import { encloses, snippet } from '../../diagnostics/span.ts';
import type { MovePath } from '../../mir/dataflow/move-paths.ts';
import type { LocalId, Place } from '../../mir/mir.ts';
import { localPlace, placeTy } from '../../mir/places.ts';
import type { Access } from '../flow/accesses.ts';
import { checkingOrder } from '../flow/order.ts';
import { isPrefixOf } from '../flow/overlap.ts';
import type { Subject } from '../subject.ts';
import { adviseOnMove } from './advice.ts';
import { closureUse, consumerLabel, describePlace, notCopy, quotePlace } from './describe.ts';

export type Demand = 'use' | 'borrow' | 'assign' | 'assign to part';

export interface MissingValue {
  access: Access;
  demand: Demand;
  used: Place;
  /** The place that the message names. */
  named: Place;
  missing: MovePath;
  /** On some other path it does have a value. */
  mayBeThere: boolean;
}

interface MoveSite {
  move: Access;
  inEarlierIteration: boolean;
}

const PARTICIPLES: Record<Demand, string> = {
  use: 'used',
  borrow: 'borrowed',
  assign: 'assigned',
  'assign to part': 'partially assigned',
};

/** Walks back from the use to the moves that reach it. Those in earlier iterations count only if there are no others. */
function findMoves(subject: Subject, { access, missing }: MissingValue): MoveSite[] {
  const { points, paths } = subject;
  const covers = (path: MovePath | null) => path !== null && path.index <= missing.index && missing.index < path.end;
  const events = new Map<number, Access>();
  for (const event of subject.accesses.of(missing.place.local)) {
    const { action, place, point } = event;
    const isEvent =
      action === 'move'
        ? paths.movedBy(place).some(covers)
        : action === 'assign'
          ? covers(paths.filledBy(place))
          : action === 'storageDead';
    if (isEvent) events.set(point, event);
  }
  const sites: MoveSite[] = [];
  const seen = new Set<number>();
  const behindBackEdge: number[] = [];
  let reachesStart = false;
  const search = (pending: number[], inEarlierIteration: boolean): void => {
    for (let point = pending.pop(); point !== undefined; point = pending.pop()) {
      if (seen.has(point)) continue;
      seen.add(point);
      const event = events.get(point);
      if (event?.action === 'move') sites.push({ move: event, inEarlierIteration });
      if (event) continue;
      reachesStart ||= point === 0;
      for (const previous of points.before(point))
        (previous > point && !inEarlierIteration ? behindBackEdge : pending).push(previous);
    }
  };
  const starts = points.before(access.point);
  behindBackEdge.push(...starts.filter((point) => point > access.point));
  search(
    starts.filter((point) => point < access.point),
    false,
  );
  if (sites.length === 0 && (!reachesStart || subject.isArgument(missing.place.local))) search(behindBackEdge, true);
  return sites.sort((a, b) => a.move.point - b.move.point);
}

function moveLabels(subject: Subject, { move, inEarlierIteration }: MoveSite, partially: string): SpanLabel[] {
  const when = inEarlierIteration ? ', in previous iteration of loop' : '';
  const closure = closureUse(subject, move);
  if (closure) {
    return [
      { span: closure.head, message: `value ${partially}moved into closure here${when}` },
      { span: closure.use, message: `variable ${partially}moved due to use in closure` },
    ];
  }
  const { span, message } = consumerLabel(subject, move, partially) ?? {
    span: move.span,
    message: `value ${partially}moved here`,
  };
  return [{ span, message: message + when }];
}

/** Marks the head of the innermost loop around a move. A loop starts with a false edge to cleanup. */
function loopLabel({ body }: Subject, move: Access): SpanLabel[] {
  const loop = body.blocks.findLast(({ terminator }) => {
    const isLoop = terminator.kind === 'falseEdge' && body.blocks[terminator.imaginary].isCleanup;
    return isLoop && encloses(terminator.span, move.span);
  })?.terminator.span;
  const head = loop && /^[^{\n]*[^{\s]/.exec(snippet(loop));
  return loop && head ? [{ span: { ...loop, hi: loop.lo + head[0].length }, message: 'inside of this loop' }] : [];
}

class MovedUses {
  private readonly subject: Subject;
  /** One set of moves gives one error. */
  private readonly byMoves = new Map<string, { used: Place; demand: Demand; report: Report }>();
  private readonly uninitialised = new Set<LocalId>();

  constructor(subject: Subject) {
    this.subject = subject;
  }

  report(problem: MissingValue): void {
    const sites = findMoves(this.subject, problem);
    if (sites.length === 0) return this.reportUninitialised(problem);
    const key = sites.map(({ move }) => this.subject.accesses.all.indexOf(move)).join();
    const earlier = this.byMoves.get(key);
    if (earlier && (earlier.demand === 'assign to part' || isPrefixOf(problem.used, earlier.used))) return;
    const report = this.describeMoved(problem, sites);
    if (earlier) Object.assign(earlier.report, report);
    else this.subject.error(report);
    this.byMoves.set(key, { used: problem.used, demand: problem.demand, report: earlier?.report ?? report });
  }

  private describeMoved({ access, demand, used, named }: MissingValue, sites: MoveSite[]): Report {
    const { subject } = this;
    const { move } = sites[0];
    const isPartial = sites.some(
      ({ move: { place } }) =>
        isPrefixOf(used, place) &&
        place.projections.slice(used.projections.length).some(({ kind }) => kind !== 'deref'),
    );
    const partially = isPartial ? 'partially ' : '';
    const name = describePlace(subject, named);
    const closure = closureUse(subject, access);
    const ty = placeTy(subject.body, move.place);
    const secondary = sites.flatMap((site) => moveLabels(subject, site, partially));
    if (sites[0].inEarlierIteration) secondary.push(...loopLabel(subject, move));
    const isSameUse = sites.some((site) => site.move === access);
    const span = closure?.head ?? access.span;
    const ownLabel = isSameUse ? secondary.findIndex((label) => label.span === span) : -1;
    const label =
      ownLabel >= 0
        ? secondary.splice(ownLabel, 1)[0].message
        : `value ${PARTICIPLES[demand]} here after ${isPartial ? 'partial ' : ''}move`;
    if (closure && !isSameUse) secondary.push({ span: closure.use, message: `${demand} occurs due to use in closure` });

    const reason = `${isPartial ? 'partial ' : ''}${notCopy(quotePlace(subject, move.place), ty)}`;
    const { variable } = subject.body.locals[move.place.local];
    const isWholeVariable = variable !== null && move.place.projections.length === 0 && ty.kind !== 'closure';
    if (isWholeVariable) secondary.push({ span: variable.span, message: reason });
    const closureNote = 'a closure that moves a captured value out can be called only once';
    return {
      code: 'E0382',
      message: `${demand} of ${partially}moved value${name === null ? '' : `: \`${name}\``}`,
      span,
      label,
      secondary,
      notes: isWholeVariable ? [] : [ty.kind === 'closure' ? closureNote : reason],
      help: adviseOnMove(subject, move),
    };
  }

  private reportUninitialised({ access, demand, used, missing, mayBeThere }: MissingValue): void {
    const { subject } = this;
    const { local } = used;
    if (this.uninitialised.has(local)) return;
    this.uninitialised.add(local);
    const name = quotePlace(subject, missing.place);
    const isPartial = demand === 'assign to part' || demand === 'assign';
    const isAssignedSomewhere = subject.accesses.of(local).some((other) => {
      return other.action === 'assign' && other.place.projections.length === 0 && other.span.lo < access.span.lo;
    });
    const isPossible = mayBeThere || isAssignedSomewhere;
    const condition = isPartial
      ? "isn't fully initialized"
      : isPossible
        ? 'is possibly-uninitialized'
        : "isn't initialized";
    const closure = closureUse(subject, access);
    const verb = isPartial ? PARTICIPLES[demand] : 'used';
    subject.error({
      code: 'E0381',
      message: `${verb} binding ${name} ${condition}`,
      span: closure?.head ?? access.span,
      label: `${quotePlace(subject, isPartial ? localPlace(local) : used)} ${verb} here but it ${condition}`,
      secondary: [{ span: subject.body.locals[local].span, message: 'binding declared here but left uninitialized' }],
      help: [
        isPartial
          ? 'a value is built whole, not field by field'
          : `give ${name} a value ${isPossible ? 'on every path that leads here' : 'before using it'}`,
      ],
    });
  }
}

export function reportMissingValues(subject: Subject, problems: MissingValue[]): void {
  const order = checkingOrder(subject);
  const uses = new MovedUses(subject);
  for (const problem of problems.sort((a, b) => order(a.access.point, b.access.point))) uses.report(problem);
}
