// Retagging: a new reference, Box or raw pointer gets a tag of its own, and so does one that is moved or passed.
import { monoEnv } from '../../compiler/types/items/index.ts';
import { isLang, lang } from '../../compiler/types/lang.ts';
import { implementsTrait } from '../../compiler/types/traits/queries.ts';
import { allocationReached } from '../checks/accesses.ts';
import { EXPOSED, Pointer, UNTRACKED, type Allocation } from '../checks/pointer.ts';
import { aliasingFault } from '../checks/reports/aliasing.ts';
import { immutableFault, unreachableFault } from '../checks/reports/memory.ts';
import { storePointer } from '../checks/shadow.ts';
import {
  alignOf,
  checkTarget,
  mayDangle,
  pointerOffset,
  sizeOf,
  targetOf,
  type Extent,
  type Target,
} from '../checks/targets.ts';
import { loadExtent, loadPointer } from '../checks/validity.ts';
import { elementOf, type Layout } from '../layout/layout.ts';
import type { Borrow, RetagCause } from '../lower/ir.ts';
import { cells, crateFor, machine, SITE } from '../machine/state.ts';
import { readVariant } from '../memory/values.ts';
import { cellsOf, hasNoCells, type Cells } from './cells.ts';
import { useExposed } from './exposed.ts';
import { forgetProtectors } from './protectors.ts';
import {
  admit,
  renew,
  AliasingViolation,
  deriveTag,
  freshSegments,
  readsFreely,
  restartTime,
} from './stacked-borrows.ts';
import type { Deed, Permission, Tag } from './tags.ts';

/** What one kind of retag asks for. */
export interface Claim extends Target {
  /** `mixed` depends on where the value's cells are. Null only checks that the pointer is valid. */
  permission: Permission | null;

  deed: Deed;
  /** Whether the pointer may keep a tag that already has this permission for just these bytes. */
  mayKeepTag: boolean;
  /** Whether it may take an earlier read-only tag for the same bytes that still lives, which is as good as a new one. */
  sharesTags: boolean;
  /** Of a sized pointee. */
  cells: Cells | null;
}

let isEnabled = false;

export function beginAliasing(enabled: boolean): void {
  isEnabled = enabled;
  forgetProtectors();
  restartTime();
}

function claimOn({ holder, pointee }: Target, deed: Deed, optimized: boolean, isTwoPhase = false): Claim {
  const { ty } = pointee;
  let permission: Permission = 'readWrite';
  if (holder === 'shared' || holder === 'rawConst') permission = hasNoCells(pointee) ? 'readOnly' : 'mixed';
  // What is not `Unpin` may point into itself, so nothing that points to it is unique.
  else if (holder !== 'rawMut' && !isTwoPhase && implementsTrait(ty, lang.Unpin, monoEnv(crateFor(ty.flags))))
    permission = 'unique';
  // A shared tag and its copy live and end together, and a new one only tells a better story. A unique pointer that is
  // moved differs from its old self only where it was duplicated, which optimized code does not look for.
  const mayKeepTag = optimized
    ? permission !== 'unique' || deed !== 'borrow'
    : permission !== 'unique' && deed !== 'borrow';
  const found = permission === 'mixed' && !pointee.tail ? cellsOf(pointee, 0) : null;
  return {
    holder,
    pointee,
    permission: found === 'all' ? 'readWrite' : permission,
    deed,
    mayKeepTag,
    sharesTags: optimized && permission === 'readOnly',
    cells: found,
  };
}

export function borrowClaim(
  pointee: Layout,
  borrow: Exclude<Borrow, 'address' | 'dropping' | 'unchecked'>,
  optimized: boolean,
): Claim {
  const holder = borrow === 'mut' || borrow === 'twoPhase' ? 'mutable' : borrow;
  return claimOn({ holder, pointee }, 'borrow', optimized, borrow === 'twoPhase');
}

/** Null unless `layout` is a reference or a Box. */
export function retagClaim(layout: Layout, cause: RetagCause, optimized: boolean): Claim | null {
  const target = targetOf(layout);
  if (!target) return null;
  const claim = claimOn(target, cause === 'argument' ? 'pass' : 'move', optimized);
  // Another allocator may keep pointers of its own to a Box's memory.
  const allocator = target.holder === 'box' ? layout.variants[0].fields[1].layout.ty : null;
  return allocator && !(allocator.kind === 'adt' && isLang(allocator.def, 'Global'))
    ? { ...claim, permission: null }
    : claim;
}

const shifted = (edges: readonly number[], by: number) => edges.map((edge) => edge + by);

function newTag(parent: Tag, start: number, size: number, extent: Extent, claim: Claim, wanted: Permission): Tag {
  const found = wanted === 'mixed' ? (claim.cells ?? cellsOf(claim.pointee, extent)) : null;
  const permission =
    found === null ? wanted : found === 'all' ? 'readWrite' : found.length === 0 ? 'readOnly' : 'mixed';
  // To the reader, a reference that is copied is still the one that they made.
  const site =
    claim.deed === 'move' && claim.holder !== 'box' && parent.holder === claim.holder ? parent.site : cells[SITE];
  const tag = deriveTag(parent, permission, claim.holder, start, start + size, site);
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
    throw immutableFault(allocation, claim.holder === 'box' ? 'making a Box of' : 'mutably borrowing');
  const parent =
    pointer.allocation === EXPOSED
      ? useExposed(allocation, permission === 'unique' || claim.holder === 'rawMut', address, address + size)
      : pointer.tag;
  if (!parent) return pointer;
  const segments = (allocation.segments ??= freshSegments(allocation.start, allocation.size, parent.level));
  const { lastShared } = allocation;
  if (claim.sharesTags && lastShared?.address === address && lastShared.tag.end === address + size) {
    const isAlike = lastShared.tag.holder === claim.holder && readsFreely(segments, parent, address, address + size);
    if (isAlike && renew(segments, lastShared.tag, claim.holder, claim.deed, cells[SITE])) return lastShared;
  }
  const tag = newTag(parent, address, size, extent, claim, permission);
  try {
    admit(segments, parent, tag, claim.deed, cells[SITE]);
  } catch (error) {
    throw error instanceof AliasingViolation ? aliasingFault(error.violation, allocation) : error;
  }
  const retagged = new Pointer(allocation, tag, address, 0);
  if (claim.sharesTags) allocation.lastShared = retagged;
  return retagged;
}

/** Checks that the pointer is valid for its kind, and returns it with its new tag. */
export function retag(pointer: Pointer, extent: Extent, claim: Claim): Pointer {
  const { pointee } = claim;
  const {
    allocation: { segments },
    tag,
    address,
  } = pointer;
  const size = pointee.tail === null ? pointee.size : sizeOf(pointee, extent);
  const isSame =
    claim.mayKeepTag &&
    tag.permission === claim.permission &&
    tag.cellEdges === null &&
    tag.start === address &&
    tag.end === address + size;
  // An allocation that has ended has no segments.
  if (
    isSame &&
    segments !== null &&
    size > 0 &&
    pointee.tail !== 'vtable' &&
    ((address & (pointee.align - 1)) | pointer.high) === 0
  ) {
    if (!pointee.uninhabited && renew(segments, tag, claim.holder, claim.deed, cells[SITE])) return pointer;
  }
  return retagAnew(pointer, size, extent, claim);
}

function retagAnew(pointer: Pointer, size: number, extent: Extent, claim: Claim): Pointer {
  const { pointee, permission, holder } = claim;
  let allocation: Allocation | null = null;
  if (holder !== 'rawMut' && holder !== 'rawConst') {
    allocation = checkTarget(
      pointer,
      size,
      pointee.tail === 'vtable' ? alignOf(pointee, extent) : pointee.align,
      claim,
    );
  } else if (size > 0 && isEnabled) {
    allocation = allocationReached(pointer, 0, size);
    if (!allocation) throw unreachableFault(pointer, 0, size, 'borrow');
  }
  // rustc does not hold constants to the aliasing rules.
  if (!isEnabled || permission === null || allocation === UNTRACKED || machine.constant !== null) return pointer;
  if (allocation !== null) return retagIn(allocation, pointer, size, extent, claim, permission);
  // A reference to no bytes gives no right to any.
  const isVariableOfNoSize = pointer.allocation.size === 0;
  if (!pointer.allocation.isLive || pointer.allocation === UNTRACKED || isVariableOfNoSize) return pointer;
  const { address, allocation: around } = pointer;
  if (around.segments === null) around.segments = freshSegments(around.start, around.size, pointer.tag.level);
  return new Pointer(
    around,
    deriveTag(pointer.tag, 'readWrite', holder, address, address, cells[SITE]),
    address,
    pointer.high,
  );
}

/** Retags the references and boxes of a value that lives in memory; null if it has none. */
export function retagger(layout: Layout, cause: RetagCause, optimized: boolean): ((address: number) => void) | null {
  if (!layout.holdsReferences || mayDangle(layout)) return null;
  const claim = retagClaim(layout, cause, optimized);
  if (claim) {
    const offset = pointerOffset(layout);
    return (address) => {
      const at = address + offset;
      storePointer(at, retag(loadPointer(at, layout, null), loadExtent(at, claim.pointee, layout), claim));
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
