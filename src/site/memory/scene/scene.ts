// What one step's picture holds, before anything has a position: cards of rows, and the arrows between them.
import type { TraceBlock, TraceValue } from '../../../index.ts';
import { FRAMES_READ, STATICS } from '../../../runtime/trace/format.ts';
import { rangeWithin } from '../../../runtime/trace/paths.ts';
import type { State } from '../timeline.ts';
import { fold, type Fold } from './fold.ts';
import { rowsOf, type Row, type RowStyle } from './rows.ts';
import { count, plural, shorten, shortenName, token, type Pointer } from './tokens.ts';

export interface Card {
  /** A frame's, an allocation's, or a fold's. */
  key: string;
  kind: 'frame' | 'allocation' | 'fold';
  /** Empty for a fold and for the statics, which have no heading. */
  title: string;
  /** Stands at the right of the heading. */
  aside: string;
  rows: Row[];
  block: TraceBlock | null;
  /** The innermost frame, or an allocation that this step made. */
  isCurrent: boolean;
}

export interface Arrow {
  from: Card;
  fromRow: number;
  to: Card;
  /** Null where it points to the allocation as a whole. */
  toRow: number | null;
  pointer: Pointer;
}

export interface Scene {
  /** One card, or none if no static is in use. */
  statics: Card[];
  frames: Card[];
  heap: Card[];
  arrows: Arrow[];
  /** The keys of the rows that this step changed. */
  changed: Set<string>;
  /** Live allocations that have no card, and are in no fold. */
  undrawn: number;
}

const LONGEST_TITLE = 26;

export const cardsOf = ({ statics, frames, heap }: Scene): Card[] => [...statics, ...frames, ...heap];

export function sceneOf(state: State, room: number): Scene {
  const style = rowStyle(state, room);
  const frames = frameCards(state, style);
  const statics = staticCards(state, style);
  const roots = [...statics, ...frames];
  const stack = [...new Set(roots.flatMap(({ rows }) => rows.flatMap(({ block }) => state.blocks.get(block) ?? [])))];
  const { shown, folds, foldOf, cutOff } = fold(state.blocks, stack);
  const heap = [...shown.map((block) => allocationCard(block, state, style)), ...folds.map(foldCard)];

  const holders = new Map<number, Card>();
  for (const card of [...roots, ...heap]) for (const { block } of card.rows) holders.set(block, card);
  const arrows: Arrow[] = [];
  for (const from of [...roots, ...heap]) {
    from.rows = from.rows.map((row, fromRow) => {
      const { pointer } = row;
      if (!pointer?.target) return row;
      const { block } = pointer.target;
      const to = holders.get(foldOf.get(block) ?? block);
      // What a ghost pointed to may have moved on to another owner.
      if (from.block?.fate === 'freed' && to?.block?.fate !== 'freed' && to?.kind !== 'fold') return row;
      if (to) {
        const toRow = to.kind === 'fold' ? 0 : targetRow(to, pointer);
        arrows.push({ from, fromRow, to, toRow, pointer });
        return remarked(row, indexRemark(pointer, (toRow !== null && to.rows[toRow].value) || to.block?.value));
      }
      const hidden = cutOff.get(block);
      return remarked(row, pointer.state === 'valid' && (hidden ? `+${count(hidden)}` : '…'));
    });
  }
  const { allocations, frees } = state.step.totals;
  const live = [...shown.map(({ id }) => id), ...foldOf.keys()].filter((id) => state.blocks.get(id)?.fate !== 'freed');
  const undrawn = allocations - frees - live.length;
  return { statics, frames, heap, arrows, changed: changedRows(state, style), undrawn };
}

function remarked(row: Row, remark: string | false): Row {
  return remark ? { ...row, tokens: [...row.tokens, token(` ${remark}`, 'muted')] } : row;
}

/** Where a pointer starts in the list or string that its arrow ends at. */
function indexRemark({ target, state }: Pointer, reached: TraceValue | null | undefined): string | false {
  const [from] = (target && reached && state === 'valid' && rangeWithin(reached, target)) || [0];
  return from > 0 && `at [${from}]`;
}

/** Rows are kept for each block, since most blocks stay as they are for many steps. */
const rowCache = new WeakMap<TraceBlock, { room: number; rows: Row[] }>();

const rowStyle = ({ types }: State, room: number): RowStyle => ({ types, room });

function cachedRows(block: TraceBlock, style: RowStyle): Row[] {
  const known = rowCache.get(block);
  if (known?.room === style.room) return known.rows;
  const rows = rowsOf(block, style);
  rowCache.set(block, { room: style.room, rows });
  return rows;
}

function remarkRow(key: string, text: string, block = -1, pointer: Pointer | null = null): Row {
  return {
    key,
    block,
    depth: 0,
    label: '',
    isVariable: false,
    tokens: [token(text, 'muted')],
    cells: [],
    pointer,
    value: null,
    path: '',
  };
}

function staticCards({ blocks }: State, style: RowStyle): Card[] {
  const statics = [...blocks.values()].filter(({ frame }) => frame === STATICS).sort((a, b) => a.id - b.id);
  const rows = statics.flatMap((block) => cachedRows(block, style));
  return rows.length > 0
    ? [{ key: 'statics', kind: 'frame', title: '', aside: '', rows, block: null, isCurrent: false }]
    : [];
}

function frameCards({ frames, blocks }: State, style: RowStyle): Card[] {
  const locals = [...blocks.values()].filter(({ frame }) => frame !== null).sort((a, b) => a.id - b.id);
  const card = (index: number): Card => ({
    key: `frame ${frames[index].id}`,
    kind: 'frame',
    title: shortenName(frames[index].name, LONGEST_TITLE),
    aside: '',
    rows: locals.filter(({ frame }) => frame === frames[index].id).flatMap((block) => cachedRows(block, style)),
    block: null,
    isCurrent: index === frames.length - 1,
  });
  const { outermost, innermost } = FRAMES_READ;
  const hidden = frames.length - outermost - innermost;
  if (hidden <= 1) return frames.map((_, index) => card(index));
  const rows = [remarkRow('calls', `… ${count(hidden)} more calls`)];
  return [
    ...Array.from({ length: outermost }, (_, index) => card(index)),
    { key: 'calls', kind: 'fold', title: '', aside: '', rows, block: null, isCurrent: false },
    ...Array.from({ length: innermost }, (_, index) => card(outermost + hidden + index)),
  ];
}

function allocationCard(block: TraceBlock, { types, before }: State, style: RowStyle): Card {
  const { name, line } = types[block.value.type];
  return {
    key: `allocation ${block.id}`,
    kind: 'allocation',
    title: line ? `${name}, line ${line}` : shorten(name.replace(/^RcInner<(.*)>$/, 'counted $1'), LONGEST_TITLE),
    aside: block.fate ?? `${count(block.size)} B`,
    rows: cachedRows(block, style),
    block,
    isCurrent: before.has(block.id) && !before.get(block.id) && !block.fate,
  };
}

function foldCard({ id, links, next, isOpen }: Fold): Card {
  const pointer: Pointer | null = next && {
    ...{ kind: 'pointer', style: 'owning', name: '', details: [], state: 'valid', type: 0, offset: 0, size: 0 },
    target: { block: next.id, offset: 0, size: next.size },
  };
  const text = isOpen ? `over ${plural(links, 'more link')}` : `${count(links)} more`;
  const rows = [remarkRow(`fold ${id}`, `… ${text}`, id, pointer)];
  // Keyed by what follows, which stays the same while a list grows at its head.
  return { key: `fold ${next?.id ?? id}`, kind: 'fold', title: '', aside: '', rows, block: null, isCurrent: false };
}

/** The innermost row that holds all that the pointer stands for, or else the first that holds its start. */
function targetRow({ rows, block, kind }: Card, { target }: Pointer): number | null {
  if (!target || (kind === 'allocation' && target.offset === 0 && target.size >= (block?.size ?? 0))) return null;
  const holds = (value: TraceValue | null, size: number): boolean =>
    value !== null && value.offset <= target.offset && target.offset + size <= value.offset + value.size;
  const own = rows.map((row) => (row.block === target.block ? row.value : null));
  const exact = own.findIndex((value) => value?.offset === target.offset && value.size === target.size);
  const found = [
    exact,
    own.findLastIndex((value) => holds(value, target.size)),
    own.findLastIndex((value) => holds(value, 1)),
    // What no row of a long list holds is in its fold.
    rows.findIndex(({ key }) => key === `${target.block}…` && target.offset < (block?.size ?? 0)),
  ];
  return (
    found.find((index) => index >= 0) ?? (kind === 'frame' ? rows.findIndex((row) => row.block === target.block) : null)
  );
}

function changedRows({ before, blocks }: State, style: RowStyle): Set<string> {
  const look = ({ tokens, cells, pointer }: Row): string => JSON.stringify([tokens, cells, pointer?.target]);
  const changed = new Set<string>();
  for (const [id, earlier] of before) {
    const block = blocks.get(id);
    if (!block || block.fate || (!earlier && block.frame === null)) continue;
    const looks = new Map(earlier ? cachedRows(earlier, style).map((row) => [row.key, look(row)]) : []);
    for (const row of cachedRows(block, style)) if (looks.get(row.key) !== look(row)) changed.add(row.key);
  }
  return changed;
}
