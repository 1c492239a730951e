// What each kind of retag asks for, worked out once when code is generated.
import { monoEnv } from '../../compiler/types/items/index.ts';
import { isLang, lang } from '../../compiler/types/lang.ts';
import { implementsTrait } from '../../compiler/types/traits/queries.ts';
import { Target, targetOf, type Extent } from '../checks/targets.ts';
import type { Layout } from '../layout/layout.ts';
import type { Borrow, RetagCause, Tagging, Via } from '../lower/ir.ts';
import { crateFor } from '../machine/state.ts';
import { cellsOf, fixedCells, hasNoCells, type Cells } from './cells.ts';
import { Use } from './stacked-borrows.ts';
import { BLOCK_TAG, FROM_BOX, holderCode, type Deed, type Permission, type Tag } from './tags.ts';

const MOST_EXTENTS = 32;

export class Claim {
  readonly target: Target;
  /** Null only checks that the pointer is valid. */
  readonly permission: Permission | null;
  /** For `mixed`, of a sized pointee: where its cells begin and stop. */
  readonly cellEdges: readonly number[] | null;
  /** What making the pointer does with the one that it is made from; for `mixed`, outside the cells and inside. */
  readonly use: Use;
  readonly useOfCells: Use;
  readonly protects: boolean;
  /** A shared tag and a copy of it for the same bytes live and end together, so a new one only tells a better story. */
  readonly mayKeepTag: boolean;
  /** The part of its tags' story that never changes. */
  readonly story: number;
  /** The last tag that it made in an allocation with little history. The next is likely to be the same. */
  lastTag: Tag = BLOCK_TAG;
  private cellsByExtent: Map<Extent, Cells> | null = null;

  /** `tagging` is null in unoptimized code. */
  constructor(target: Target, wanted: Permission | null, deed: Deed, tagging: Tagging | null) {
    const cells = wanted === 'mixed' ? fixedCells(target.pointee) : null;
    const permission = cells === 'all' ? 'readWrite' : cells?.length === 0 ? 'readOnly' : wanted;
    const need = permission === 'unique' ? 'write' : permission === 'readWrite' ? 'claim' : 'read';
    this.target = target;
    this.story = holderCode(target.holder) | (target.holder === 'box' ? FROM_BOX : 0);
    this.permission = permission;
    this.cellEdges = permission === 'mixed' && cells !== 'all' ? cells : null;
    this.use = new Use(deed, need, target.holder, Number(tagging?.isLifted ?? false));
    this.useOfCells = new Use(deed, 'claim', target.holder);
    // What is not `Unpin`, or lies in a cell, is not protected.
    this.protects = deed === 'pass' && permission !== 'readWrite' && (tagging?.protects ?? true);
    this.mayKeepTag = permission !== 'unique' && (tagging !== null || deed !== 'borrow');
  }

  /** For `mixed`, of an unsized pointee. */
  cellsFor(extent: Extent): Cells {
    const known = (this.cellsByExtent ??= new Map()).get(extent);
    if (known !== undefined) return known;
    const cells = cellsOf(this.target.pointee, extent);
    // The library's code outlives programs, and must not keep all their types.
    if (this.cellsByExtent.size === MOST_EXTENTS) this.cellsByExtent.clear();
    this.cellsByExtent.set(extent, cells);
    return cells;
  }
}

function permissionFor({ holder, pointee }: Target): Permission {
  if (holder === 'shared' || holder === 'rawConst') return hasNoCells(pointee) ? 'readOnly' : 'mixed';
  // What is not `Unpin` may point into itself, so nothing that points to it is unique.
  const { ty } = pointee;
  return holder !== 'rawMut' && implementsTrait(ty, lang.Unpin, monoEnv(crateFor(ty.flags))) ? 'unique' : 'readWrite';
}

/** Null if the borrow keeps the tag that it is made from, as one raw pointer made from another does. */
export function borrowClaim(pointee: Layout, via: Via, borrow: Borrow, tagging: Tagging | null): Claim | null {
  if (borrow === 'address' || borrow === 'dropping' || borrow === 'lent') return null;
  if (via === 'raw' && (borrow === 'rawMut' || borrow === 'rawConst')) return null;
  const target = new Target(borrow === 'mut' || borrow === 'twoPhase' ? 'mutable' : borrow, pointee);
  return new Claim(target, borrow === 'twoPhase' ? 'readWrite' : permissionFor(target), 'borrow', tagging);
}

/** Null unless `layout` is a reference or a Box. */
export function retagClaim(layout: Layout, cause: RetagCause, tagging: Tagging | null): Claim | null {
  const target = targetOf(layout);
  if (!target) return null;
  // Another allocator may keep pointers of its own to a Box's memory.
  const allocator = target.holder === 'box' ? layout.variants[0].fields[1].layout.ty : null;
  const isExempt = allocator !== null && !(allocator.kind === 'adt' && isLang(allocator.def, 'Global'));
  return new Claim(target, isExempt ? null : permissionFor(target), cause === 'argument' ? 'pass' : 'move', tagging);
}
