// Where a local is live: where its present value may still be used, or may still be dropped.
import type { BlockId, LocalId } from '../../mir/mir.ts';
import type { Subject } from '../subject.ts';
import { effectOn, firstFrom, type Access } from './accesses.ts';
import { fromRuns, type Intervals } from './intervals.ts';

/** Walks back from each of `starts` to the definitions that reach it, entering only the blocks that `mayEnter` allows. */
function liveBackFrom(subject: Subject, local: LocalId, starts: Access[], mayEnter: (block: BlockId) => boolean) {
  const { points } = subject;
  const definitions = subject.accesses.of(local).filter((access) => effectOn(access) === 'define');
  const runs: [number, number][] = [];
  const isNew = points.startWalk();
  const pending: BlockId[] = [];
  const extendBack = (last: number, definedBefore: number): void => {
    const block = points.blockOf(last);
    const first = points.first(block);
    const definition = definitions[firstFrom(definitions, definedBefore) - 1]?.point ?? -1;
    if (definition < last) runs.push([Math.max(first, definition + 1), last]);
    if (definition >= first) return;
    for (const previous of points.predecessors(block))
      if (isNew(previous) && mayEnter(previous)) pending.push(previous);
  };
  for (const { point } of starts) extendBack(point, point);
  for (let block = pending.pop(); block !== undefined; block = pending.pop()) {
    extendBack(points.last(block), points.last(block) + 1);
  }
  return fromRuns(runs);
}

export function liveForUse(subject: Subject, local: LocalId): Intervals {
  const uses = subject.accesses.of(local).filter((access) => effectOn(access) === 'use');
  return liveBackFrom(subject, local, uses, () => true);
}

/** A value that has certainly been moved away is not dropped, and so is not kept alive by its drop. */
export function liveForDrop(subject: Subject, local: LocalId): Intervals {
  const { points, paths, initialization } = subject;
  const path = paths.ofLocal(local);
  const mayHoldValue = (block: BlockId) => !path || initialization.before(block).findMaybeInit(path) !== null;
  const drops = subject.accesses.of(local).filter((access) => effectOn(access) === 'drop');
  const realDrops = drops.filter(({ point }) => mayHoldValue(points.blockOf(point)));
  const isMovedBy = (block: BlockId) =>
    subject.accesses.at(points.last(block)).some(({ action, place }) => {
      return action === 'move' && place.local === local && place.projections.length === 0;
    });
  const isDefinedBy = (block: BlockId) =>
    subject.accesses.at(points.last(block)).some(({ action, place }) => action === 'assign' && place.local === local);
  const mayEnter = (block: BlockId) => !path || (isDefinedBy(block) ? true : mayHoldValue(block) && !isMovedBy(block));
  return liveBackFrom(subject, local, realDrops, mayEnter);
}
