// Which bytes of a value lie inside an `UnsafeCell`, and so may change behind a shared reference.
import { monoEnv } from '../../compiler/types/items/index.ts';
import { isLang } from '../../compiler/types/lang.ts';
import { isFreeze } from '../../compiler/types/traits/queries.ts';
import { sizeOf, tailOffset, type Extent } from '../checks/targets.ts';
import { elementOf, type Layout } from '../layout/layout.ts';
import { Cache } from '../machine/cache.ts';
import { crateFor } from '../machine/state.ts';

/** All of them, or the offsets at which they start and stop in turn: none, for a type with no cells. */
export type Cells = 'all' | readonly number[];

/** A value with more cells than this counts as one: that allows more than the model does, and keeps borrowing it cheap. */
const MOST_EDGES = 32;
const NONE: Cells = [];

const known = new Cache<Layout, Cells>();
const frozen = new Cache<Layout, boolean>();

export function hasNoCells(layout: Layout): boolean {
  const { ty } = layout;
  return frozen.get(layout) ?? frozen.set(layout, isFreeze(ty, monoEnv(crateFor(ty.flags))), ty.flags);
}

function combine(parts: { offset: number; size: number; cells: Cells }[]): Cells {
  const filled = parts.filter((part) => part.size > 0).sort((a, b) => a.offset - b.offset);
  if (filled.length > 0 && filled.every((part) => part.cells === 'all')) return 'all';
  const edges: number[] = [];
  for (const { offset, size, cells } of filled) {
    for (const edge of cells === 'all' ? [0, size] : cells) {
      if (edges.at(-1) === offset + edge) edges.pop();
      else edges.push(offset + edge);
    }
  }
  return edges.length > MOST_EDGES ? 'all' : edges;
}

function findCells(layout: Layout, extent: Extent): Cells {
  const { ty, kind } = layout;
  if (kind === 'dyn') return typeof extent === 'number' ? 'all' : cellsOf(extent, 0);
  // Telling variants apart would be a read, which borrowing is not.
  if (kind === 'union' || layout.tag || (ty.kind === 'adt' && isLang(ty.def, 'UnsafeCell'))) return 'all';
  if (kind === 'array' || kind === 'slice') {
    const element = elementOf(layout);
    const count = kind === 'array' ? layout.count : Number(extent);
    const cells = cellsOf(element, 0);
    if (cells === 'all' || cells.length === 0) return cells;
    if (count > MOST_EDGES) return 'all';
    return combine(
      Array.from({ length: count }, (_, index) => ({ offset: index * element.size, size: element.size, cells })),
    );
  }
  const fields = layout.variants.at(layout.onlyVariant)?.fields ?? [];
  return combine(
    fields.map((field) => ({
      offset: field.layout.tail ? tailOffset(layout, extent) : field.offset,
      size: sizeOf(field.layout, extent),
      cells: cellsOf(field.layout, extent),
    })),
  );
}

export function cellsOf(layout: Layout, extent: Extent): Cells {
  if (layout.tail) return hasNoCells(layout) ? NONE : findCells(layout, extent);
  return known.get(layout) ?? known.set(layout, hasNoCells(layout) ? NONE : findCells(layout, 0), layout.ty.flags);
}

/** Null where they depend on a length or a vtable. */
export function fixedCells(layout: Layout): Cells | null {
  if (!layout.tail) return cellsOf(layout, 0);
  return layout.kind === 'slice' && cellsOf(elementOf(layout), 0) === 'all' ? 'all' : null;
}
