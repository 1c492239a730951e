// Retagging: a new reference, Box or raw pointer gets a tag of its own, and so does one that is moved or passed.
import { advance, allocationReached } from '../checks/accesses.ts';
import { EXPOSED, Pointer, UNTRACKED, type Allocation } from '../checks/pointer.ts';
import { unreachableFault } from '../checks/reports/memory.ts';
import { alignOf, checkTarget, quickSize, sizeOf, type Extent } from '../checks/targets.ts';
import { cells, machine, SITE } from '../machine/state.ts';
import type { Claim } from './claims.ts';
import { SHARED_UNTIL } from './endings.ts';
import { useExposed } from './exposed.ts';
import { protect } from './protectors.ts';
import { aliasing, grant, readsIdly, useBytes, writesIdly, type Use } from './stacked-borrows.ts';
import { ABOVE_ALL, FROM_BOX, HOLDER_BITS, levelAbove, SITE_SHIFT, Tag, type Permission } from './tags.ts';

/** rustc does not hold constants to the aliasing rules. */
const tracksBorrows = (allocation: Allocation | null) =>
  aliasing.isEnabled && allocation !== UNTRACKED && machine.constant === null;

function newTag(
  { log }: Allocation,
  parent: Tag,
  claim: Claim,
  level: number,
  start: number,
  end: number,
  cellEdges: readonly number[] | null,
): Tag {
  // To the reader, a reference that is copied is still the one that they made.
  const isCopy = claim.use.deed === 'move' && claim.story === (parent.story & HOLDER_BITS);
  const story = isCopy ? parent.story : claim.story | (parent.story & FROM_BOX) | (cells[SITE] << SITE_SHIFT);
  const time = log === null ? 0 : log.time;
  if (time > SHARED_UNTIL) return new Tag(time, level, start, end, story, cellEdges);
  const tag = claim.lastTag;
  const isSame =
    tag.time === time && tag.level === level && tag.start === start && tag.end === end && tag.story === story;
  return isSame && tag.cellEdges === cellEdges
    ? tag
    : (claim.lastTag = new Tag(time, level, start, end, story, cellEdges));
}

/** Uses `parent` as making a pointer that has cells does. */
function useAroundCells(
  allocation: Allocation,
  parent: Tag,
  claim: Claim,
  edges: readonly number[],
  start: number,
  end: number,
): void {
  const hasSameCells = parent.cellEdges === edges && parent.start === start;
  const mayWriteCells = hasSameCells || (parent.cellEdges === null && parent.level !== ABOVE_ALL);
  const isIdle = mayWriteCells && readsIdly(allocation, parent, start, end);
  if (isIdle && !claim.protects) return;
  for (let index = 0, from = start; from < end; index++) {
    const to = index < edges.length ? start + edges[index] : end;
    if (to === from) continue;
    const isCell = index % 2 === 1;
    if (!isIdle) useBytes(allocation, parent, isCell ? claim.useOfCells : claim.use, from, to);
    if (!isCell && claim.protects) protect(allocation, 'shared', ABOVE_ALL, from, to, cells[SITE]);
    from = to;
  }
}

function useToBorrow(allocation: Allocation, parent: Tag, use: Use, start: number, end: number): void {
  const isIdle =
    use.need === 'write'
      ? writesIdly(allocation, parent, start, end)
      : readsIdly(allocation, parent, start, end) &&
        (use.need === 'read' || (parent.level !== ABOVE_ALL && parent.cellEdges === null));
  if (!isIdle) useBytes(allocation, parent, use, start, end);
}

/** The tag for these bytes, made from `parent`. */
function derive(
  allocation: Allocation,
  parent: Tag,
  claim: Claim,
  wanted: Permission,
  extent: Extent,
  start: number,
  end: number,
): Tag {
  let permission = wanted;
  let edges = claim.cellEdges;
  if (wanted === 'mixed' && edges === null) {
    const found = claim.cellsFor(extent);
    if (found === 'all') permission = 'readWrite';
    else if (found.length === 0) permission = 'readOnly';
    else edges = found;
  }
  const level = levelAbove(parent.level, permission);
  if (edges !== null) useAroundCells(allocation, parent, claim, edges, start, end);
  else {
    useToBorrow(allocation, parent, permission === 'readWrite' ? claim.useOfCells : claim.use, start, end);
    if (claim.protects && permission !== 'readWrite')
      protect(allocation, claim.target.holder, level, start, end, cells[SITE]);
  }
  const isAlike = parent.level === level && parent.start === start && parent.end === end;
  if (claim.mayKeepTag && isAlike && parent.cellEdges === edges) return parent;
  const tag = newTag(allocation, parent, claim, level, start, end, edges);
  grant(allocation, tag);
  return tag;
}

/** Checks that what lies `offset` past the pointer is valid for the claim, and returns a pointer to it with its new tag. */
export function retag(pointer: Pointer, offset: number, extent: Extent, claim: Claim): Pointer {
  const { permission } = claim;
  const { allocation, tag } = pointer;
  const size = quickSize(pointer, offset, extent, claim.target);
  if (size <= 0 || permission === null || !tracksBorrows(allocation))
    return retagSlowly(advance(pointer, offset), extent, claim);
  const address = (pointer.address + offset) | 0;
  const start = address - allocation.start;
  const made = derive(allocation, tag, claim, permission, extent, start, start + size);
  return made === tag && offset === 0 ? pointer : new Pointer(allocation, made, address, 0);
}

/** All of a retag but the new tag, for optimized code that has no use for it. The claim is not `mixed`. */
export function touch(pointer: Pointer, offset: number, extent: Extent, claim: Claim): void {
  const { allocation, tag } = pointer;
  const size = quickSize(pointer, offset, extent, claim.target);
  if (size <= 0 || allocation === UNTRACKED) return void retagSlowly(advance(pointer, offset), extent, claim);
  const start = (pointer.address + offset - allocation.start) | 0;
  useToBorrow(allocation, tag, claim.use, start, start + size);
  if (!claim.protects) return;
  const level = claim.permission === 'unique' ? levelAbove(tag.level, 'unique') : ABOVE_ALL;
  protect(allocation, claim.target.holder, level, start, start + size, cells[SITE]);
}

function retagSlowly(pointer: Pointer, extent: Extent, claim: Claim): Pointer {
  const { target, permission: wanted } = claim;
  const { pointee, holder } = target;
  const size = sizeOf(pointee, extent);
  let allocation: Allocation | null = null;
  if (holder !== 'rawMut' && holder !== 'rawConst') {
    allocation = checkTarget(pointer, size, alignOf(pointee, extent), target);
  } else if (size > 0 && aliasing.isEnabled) {
    allocation = allocationReached(pointer, 0, size);
    if (!allocation) throw unreachableFault(pointer, 0, size, 'borrow');
  }
  if (wanted === null || !tracksBorrows(allocation)) return pointer;
  if (allocation === null) return withNoBytes(pointer, claim);
  const start = pointer.address - allocation.start;
  const end = (start + size) | 0;
  const parent = pointer.allocation === EXPOSED ? useExposed(allocation, wanted, start, end) : pointer.tag;
  // A read-write pointer is slipped in beside its parent, and which exposed tag that is cannot be known.
  if (!parent || (pointer.allocation === EXPOSED && (wanted === 'readWrite' || wanted === 'mixed'))) return pointer;
  return new Pointer(allocation, derive(allocation, parent, claim, wanted, extent, start, end), pointer.address, 0);
}

/** A reference to no bytes gives no right to any. */
function withNoBytes(pointer: Pointer, claim: Claim): Pointer {
  const { allocation, tag, address, high } = pointer;
  if (!allocation.isLive || allocation === UNTRACKED || allocation.size === 0 || tag.start === tag.end) return pointer;
  const start = (address - allocation.start) | 0;
  return new Pointer(allocation, newTag(allocation, tag, claim, tag.level | 1, start, start, null), address, high);
}
