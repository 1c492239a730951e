// Retagging: a new reference, Box or raw pointer gets a tag of its own, and so does one that is moved or passed.
import { allocationReached } from '../checks/accesses.ts';
import { EXPOSED, Pointer, UNTRACKED, type Allocation } from '../checks/pointer.ts';
import { aliasingFault } from '../checks/reports/aliasing.ts';
import { immutableFault, unreachableFault } from '../checks/reports/memory.ts';
import { storePointer } from '../checks/shadow.ts';
import { alignOf, checkTarget, mayDangle, pointerOffset, quickSize, sizeOf, type Extent } from '../checks/targets.ts';
import { loadExtent, loadPointer } from '../checks/validity.ts';
import { elementOf, type Layout } from '../layout/layout.ts';
import type { RetagCause } from '../lower/ir.ts';
import { cells, machine, SITE } from '../machine/state.ts';
import { readVariant } from '../memory/values.ts';
import { cellsOf } from './cells.ts';
import { retagClaim, type Claim } from './claims.ts';
import { useExposed } from './exposed.ts';
import { forgetProtectors } from './protectors.ts';
import { grantQuietly, isQuietBorrow, NEVER_BORROWED, segmentsOf } from './quiet.ts';
import { admit, renew, AliasingViolation, deriveTag, readsFreely, restartTime } from './stacked-borrows.ts';
import { BLOCK_TAG, FIRST_BOX_TAG, type Permission, type Tag } from './tags.ts';

let isEnabled = false;

export function beginAliasing(enabled: boolean): void {
  isEnabled = enabled;
  forgetProtectors();
  restartTime();
}

const shifted = (edges: readonly number[], by: number) => edges.map((edge) => edge + by);

function newTag(parent: Tag, start: number, size: number, extent: Extent, claim: Claim, wanted: Permission): Tag {
  const found = wanted === 'mixed' ? (claim.cells ?? cellsOf(claim.target.pointee, extent)) : null;
  const permission =
    found === null ? wanted : found === 'all' ? 'readWrite' : found.length === 0 ? 'readOnly' : 'mixed';
  // To the reader, a reference that is copied is still the one that they made.
  const site =
    claim.deed === 'move' && claim.target.holder !== 'box' && parent.holder === claim.target.holder
      ? parent.site
      : cells[SITE];
  const tag = deriveTag(parent, permission, claim.target.holder, start, start + size, site);
  if (permission === 'mixed' && found !== null && found !== 'all') tag.cellEdges = shifted(found, start);
  return tag;
}

function retagIn(
  allocation: Allocation,
  pointer: Pointer,
  size: number,
  extent: Extent,
  claim: Claim,
  permission: Permission,
): Pointer {
  const { address } = pointer;
  if (permission === 'unique' && allocation.writableEnd < 0)
    throw immutableFault(allocation, claim.target.holder === 'box' ? 'making a Box of' : 'mutably borrowing');
  const parent =
    pointer.allocation === EXPOSED
      ? useExposed(allocation, permission === 'unique' || claim.target.holder === 'rawMut', address, address + size)
      : pointer.tag;
  if (!parent) return pointer;

  const { segments, lastShared } = allocation;
  const { holder } = claim.target;
  if (
    claim.sharesTags &&
    segments !== null &&
    lastShared?.address === address &&
    lastShared.tag.end === address + size
  ) {
    const isAlike = lastShared.tag.holder === holder && readsFreely(segments, parent, address, address + size);
    if (isAlike && renew(segments, lastShared.tag, address, address + size, holder, claim.deed, cells[SITE]))
      return lastShared;
  }
  const tag = newTag(parent, address, size, extent, claim, permission);
  if (
    segments === null &&
    isQuietBorrow(allocation.quiet, parent, tag.permission, claim.deed, address, address + size)
  ) {
    grantQuietly(allocation, tag);
    return new Pointer(allocation, tag, address, 0);
  }
  try {
    admit(segmentsOf(allocation), parent, tag, claim.deed, cells[SITE]);
  } catch (error) {
    throw error instanceof AliasingViolation ? aliasingFault(error.violation, allocation) : error;
  }
  const retagged = new Pointer(allocation, tag, address, 0);
  if (claim.sharesTags) allocation.lastShared = retagged;
  return retagged;
}

/** Checks that the pointer is valid for its kind, and returns it with its new tag. */
export function retag(pointer: Pointer, extent: Extent, claim: Claim): Pointer {
  const { target, permission } = claim;
  const { allocation, tag, address } = pointer;
  const size = quickSize(pointer, extent, target);
  if (size === 0 && allocation.size === 0) return pointer;
  if (size <= 0 || permission === null) return retagSlowly(pointer, extent, claim);
  if (!tracksBorrows(allocation)) return pointer;
  const isWhole = size === allocation.size;
  if (tag === BLOCK_TAG && isWhole && allocation.quiet === NEVER_BORROWED && isFirstBox(claim, allocation)) {
    grantQuietly(allocation, FIRST_BOX_TAG);
    return retag(new Pointer(allocation, FIRST_BOX_TAG, address, 0), extent, claim);
  }
  const hasTheseBytes = tag === FIRST_BOX_TAG ? isWhole : tag.start === address && tag.end === address + size;
  if (claim.mayKeepTag && tag.permission === permission && hasTheseBytes) {
    const { segments, quiet } = allocation;
    const { deed } = claim;
    const isKept =
      segments === null
        ? isQuietBorrow(quiet, tag, permission, deed, address, address + size)
        : renew(segments, tag, address, address + size, target.holder, deed, cells[SITE]);
    if (isKept) return pointer;
  }
  return retagIn(allocation, pointer, size, extent, claim, permission);
}

const isFirstBox = ({ mayKeepTag, permission, target }: Claim, allocation: Allocation) =>
  mayKeepTag && permission === 'unique' && target.holder === 'box' && allocation.kind === 'heap';

/** rustc does not hold constants to the aliasing rules. */
const tracksBorrows = (allocation: Allocation | null) =>
  isEnabled && allocation !== UNTRACKED && machine.constant === null;

function retagSlowly(pointer: Pointer, extent: Extent, claim: Claim): Pointer {
  const { target, permission } = claim;
  const { pointee, holder } = target;
  const size = sizeOf(pointee, extent);
  let allocation: Allocation | null = null;
  if (holder !== 'rawMut' && holder !== 'rawConst') {
    allocation = checkTarget(pointer, size, alignOf(pointee, extent), target);
  } else if (size > 0 && isEnabled) {
    allocation = allocationReached(pointer, 0, size);
    if (!allocation) throw unreachableFault(pointer, 0, size, 'borrow');
  }
  if (permission === null || !tracksBorrows(allocation)) return pointer;
  if (allocation !== null) return retagIn(allocation, pointer, size | 0, extent, claim, permission);
  // A reference to no bytes gives no right to any.
  const isVariableOfNoSize = pointer.allocation.size === 0;
  if (!pointer.allocation.isLive || pointer.allocation === UNTRACKED || isVariableOfNoSize) return pointer;
  const { address, allocation: around } = pointer;
  const tag = deriveTag(pointer.tag, 'readWrite', holder, address, address, cells[SITE]);
  if (around.segments === null) grantQuietly(around, tag);
  return new Pointer(around, tag, address, pointer.high);
}

/** Retags the references and boxes of a value that lives in memory; null if it has none. */
export function retagger(layout: Layout, cause: RetagCause, optimized: boolean): ((address: number) => void) | null {
  if (!layout.holdsReferences || mayDangle(layout)) return null;
  const claim = retagClaim(layout, cause, optimized);
  if (claim) {
    const offset = pointerOffset(layout);
    return (address) => {
      const at = address + offset;
      storePointer(at, retag(loadPointer(at, layout, null), loadExtent(at, claim.target.pointee, layout), claim));
    };
  }
  if (layout.kind === 'array') {
    const element = elementOf(layout);
    const retagElement = retagger(element, cause, optimized);
    return (
      retagElement &&
      ((address) => {
        for (let at = 0; at < layout.size; at += element.size) retagElement(address + at);
      })
    );
  }
  const variants = layout.variants.map(({ fields }) =>
    fields
      .map(({ offset, layout: inner }) => ({ offset, run: retagger(inner, cause, optimized) }))
      .filter(({ run }) => run),
  );
  return (address) => {
    for (const { offset, run } of variants[readVariant(address, layout)]) run?.(address + offset);
  };
}
