// What each kind of retag asks for, worked out once when code is generated.
import { monoEnv } from '../../compiler/types/items/index.ts';
import { isLang, lang } from '../../compiler/types/lang.ts';
import { implementsTrait } from '../../compiler/types/traits/queries.ts';
import { Target, targetOf } from '../checks/targets.ts';
import type { Layout } from '../layout/layout.ts';
import type { Borrow, RetagCause } from '../lower/ir.ts';
import { crateFor } from '../machine/state.ts';
import { cellsOf, hasNoCells, type Cells } from './cells.ts';
import type { Deed, Permission } from './tags.ts';

export interface Claim {
  target: Target;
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

function permissionFor({ holder, pointee }: Target): Permission {
  if (holder === 'shared' || holder === 'rawConst') return hasNoCells(pointee) ? 'readOnly' : 'mixed';
  // What is not `Unpin` may point into itself, so nothing that points to it is unique.
  const { ty } = pointee;
  return holder !== 'rawMut' && implementsTrait(ty, lang.Unpin, monoEnv(crateFor(ty.flags))) ? 'unique' : 'readWrite';
}

function claimOn(target: Target, permission: Permission | null, deed: Deed, optimized: boolean): Claim {
  // A shared tag and its copy live and end together, and a new one only tells a better story. A unique pointer that is
  // moved differs from its old self only where it was duplicated, which optimized code does not look for.
  const [isShared, isMoved] = [permission !== 'unique', deed !== 'borrow'];
  const mayKeepTag = permission !== 'mixed' && (optimized ? isShared || isMoved : isShared && isMoved);
  const cells = permission === 'mixed' && !target.pointee.tail ? cellsOf(target.pointee, 0) : null;
  if (cells === 'all') return claimOn(target, 'readWrite', deed, optimized);
  return { target, permission, deed, mayKeepTag, sharesTags: optimized && permission === 'readOnly', cells };
}

export function borrowClaim(
  pointee: Layout,
  borrow: Exclude<Borrow, 'address' | 'dropping' | 'unchecked'>,
  optimized: boolean,
): Claim {
  const target = new Target(borrow === 'mut' || borrow === 'twoPhase' ? 'mutable' : borrow, pointee);
  return claimOn(target, borrow === 'twoPhase' ? 'readWrite' : permissionFor(target), 'borrow', optimized);
}

/** Null unless `layout` is a reference or a Box. */
export function retagClaim(layout: Layout, cause: RetagCause, optimized: boolean): Claim | null {
  const target = targetOf(layout);
  if (!target) return null;
  // Another allocator may keep pointers of its own to a Box's memory.
  const allocator = target.holder === 'box' ? layout.variants[0].fields[1].layout.ty : null;
  const isExempt = allocator !== null && !(allocator.kind === 'adt' && isLang(allocator.def, 'Global'));
  return claimOn(target, isExempt ? null : permissionFor(target), cause === 'argument' ? 'pass' : 'move', optimized);
}
