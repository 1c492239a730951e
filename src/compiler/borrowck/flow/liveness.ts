// Where a local is live: where its present value may still be used, or may still be dropped.
import type { BlockId, LocalId } from '../../mir/mir.ts';
import type { Subject } from '../subject.ts';
import { effectOn, firstFrom, type Access } from './accesses.ts';
import { intersection, RunCollector, type Intervals } from './intervals.ts';

/** Walks back from each of the local's uses, or drops, to the definitions that reach it. */
function liveBackFrom({ points, accesses }: Subject, local: LocalId, effect: 'use' | 'drop'): Intervals {
  const definitions = accesses.of(local).filter((access) => effectOn(access) === 'define');
  const runs = new RunCollector();
  const isNew = points.startWalk();
  const pending: BlockId[] = [];
  const extendBack = (last: number, definedBefore: number): void => {
    const block = points.blockOf(last);
    const first = points.first(block);
    const index = firstFrom(definitions, definedBefore);
    const definition = index > 0 ? definitions[index - 1].point : -1;
    if (definition < last) runs.add(Math.max(first, definition + 1), last);
    if (definition >= first) return;
    for (const previous of points.predecessors(block)) if (isNew(previous)) pending.push(previous);
  };
  for (const access of accesses.of(local)) if (effectOn(access) === effect) extendBack(access.point, access.point);
  for (let block = pending.pop(); block !== undefined; block = pending.pop()) {
    extendBack(points.last(block), points.last(block) + 1);
  }
  return runs.finish();
}

export function liveForUse(subject: Subject, local: LocalId): Intervals {
  return liveBackFrom(subject, local, 'use');
}

/** Walks on from each assignment of the local, until its value is moved or dropped as a whole. */
function mayHoldValue({ points, accesses }: Subject, local: LocalId): Intervals {
  const whole = accesses.of(local).filter(({ place }) => place.projections.length === 0);
  const isEnd = ({ action }: Access) => action === 'move' || action === 'drop' || action === 'storageDead';
  const starts = whole.filter(({ action }) => action === 'assign').flatMap(({ point }) => points.after(point, false));
  return points.reachedFrom(starts, whole.filter(isEnd));
}

/** A value that has certainly been moved away is not dropped, and so is not kept alive by its drop. */
export function liveForDrop(subject: Subject, local: LocalId): Intervals {
  const live = liveBackFrom(subject, local, 'drop');
  return subject.paths.ofLocal(local) ? intersection(live, mayHoldValue(subject, local)) : live;
}
