// Breaks a block's value into rows. A row has at most one pointer, so that every arrow has a place of its own to start.
import type { TraceBlock, TraceType, TraceValue, TraceValueOf } from '../../../index.ts';
import { livePointers } from '../../../runtime/trace/paths.ts';
import { count, lengthOf, pointerTokens, shorten, shortenName, strike, token, tokensOf } from './tokens.ts';
import type { Pointer, Token } from './tokens.ts';

/** One element of a row of numbers; a `gap` or `spare` one stands for many. */
export interface Cell {
  kind: 'element' | 'gap' | 'spare';
  tokens: Token[];
  offset: number;
  size: number;
}

export interface Row {
  /** The same for the same part of a block, from step to step. */
  key: string;
  block: number;
  depth: number;
  label: string;
  /** The label is a variable's name. */
  isVariable: boolean;
  tokens: Token[];
  cells: Cell[];
  pointer: Pointer | null;
  /** Null for a row that only remarks on the others. */
  value: TraceValue | null;
  /** How the reader would name it: `list`, `node.next`. */
  path: string;
}

export interface RowStyle {
  types: readonly TraceType[];
  /** A value longer than this many characters is spread over rows. */
  room: number;
}

const LONGEST_JOINED_LABEL = 14;
/** Of a row's room, the share that its label may take besides. */
const LABEL_SHARE = 0.75;
const MOST_ROWS = 24;
const POINTER_NOTES = {
  valid: '',
  null: 'null',
  unallocated: 'no allocation',
  dangling: 'dangling',
  invalidated: 'invalidated',
};

type Position = Pick<Row, 'depth' | 'label' | 'path' | 'key'>;

export function rowsOf(block: TraceBlock, style: RowStyle): Row[] {
  const writer = new RowWriter(block, style);
  const label = block.frame === null ? '' : (block.name ?? '(temporary)');
  writer.write(block.value, { depth: 0, label, path: label, key: String(block.id) }, []);
  const rows = joinEmptyLinks(writer.rows);
  if (rows.length <= MOST_ROWS) return rows;
  const remark = [token(`… ${count(rows.length - MOST_ROWS + 1)} more rows`, 'muted')];
  return [
    ...rows.slice(0, MOST_ROWS - 1),
    { ...rows[MOST_ROWS - 1], label: '', tokens: remark, cells: [], pointer: null, value: null },
  ];
}

/** `left` and `right` share a row when both are `None`, which halves the height of a tree. */
function joinEmptyLinks(rows: Row[]): Row[] {
  const isNone = ({ value, isVariable }: Row): boolean =>
    !isVariable && value?.kind === 'record' && value.name === 'None' && !value.gone;
  const joined: Row[] = [];
  for (const row of rows) {
    const last = joined.at(-1);
    const label = `${last?.label}, ${row.label}`;
    const joins =
      last && isNone(last) && isNone(row) && last.depth === row.depth && label.length <= LONGEST_JOINED_LABEL;
    if (joins) joined[joined.length - 1] = { ...last, label };
    else joined.push(row);
  }
  return joined;
}

class RowWriter {
  readonly rows: Row[] = [];
  readonly #block: TraceBlock;
  readonly #style: RowStyle;

  constructor(block: TraceBlock, style: RowStyle) {
    this.#block = block;
    this.#style = style;
  }

  /** `wrappers` are the one-field values around this one, which share its row; `outer` is the first of them. */
  write(value: TraceValue, at: Position, wrappers: Token[], outer = value): void {
    const { types, room } = this.#style;
    const isHeapRoot = this.#block.frame === null && at.depth === 0 && at.label === '';
    const line = this.#line(value, at, wrappers);
    const pointers = livePointers(value);
    if (
      value.kind === 'list' &&
      !value.gone &&
      value.items.every(({ kind }) => kind === 'scalar' || kind === 'uninit')
    ) {
      const cells = this.#cells(value);
      if (cells.reduce((sum, cell) => sum + lengthOf(cell.tokens) + 2, 0) <= room * 2)
        return this.#add(at, outer, wrappers, { cells });
    }
    const hasParts = value.kind === 'list' || (value.kind === 'record' && value.fields.length > 0);
    const readsBetterSpread =
      isHeapRoot &&
      (value.kind === 'list' || (value.kind === 'record' && Boolean(value.fields.at(0)?.name || value.note)));
    const fits = lengthOf(line) <= room && pointers.length <= 1 && !readsBetterSpread;
    // What is gone should not be what makes its card wide.
    if (value.gone && hasParts && lengthOf(line) + value.gone.length >= room * LABEL_SHARE)
      return this.#add(at, outer, [...wrappers, ...strike([token(outline(value))]), token(` ${value.gone}`, 'muted')]);
    if (value.gone || !hasParts || fits) {
      const cut = lengthOf(line) > room * 1.5 ? cutTokens(line, Math.floor(room * 1.5)) : line;
      return this.#add(at, outer, [...cut, ...this.#remarks(value, at, pointers.at(0))], {
        pointer: pointers.at(0) ?? null,
      });
    }
    if (value.kind === 'record' && value.fields.length === 1 && value.fields[0].name === null) {
      if (value.note) this.#add(at, outer, [...wrappers, token(value.note, 'muted')]);
      const inner = value.fields[0].value;
      if (value.note) return this.write(inner, { ...at, key: `${at.key}/`, label: '' }, []);
      return this.write(inner, at, [...wrappers, token(value.name || '(…)', 'name'), token(' › ', 'muted')], outer);
    }
    const name = value.kind === 'record' ? value.name : '';
    // The pairs of a map need no row to say that they are pairs.
    if (value.kind === 'record' && name === '' && wrappers.length === 0 && at.label.startsWith('['))
      return this.#writeParts(value, at, at.depth, at.label);
    // A card's heading already names the type of its contents.
    const isNamedAbove = isHeapRoot && (name === '' || types[value.type].name.startsWith(name));
    if (!isNamedAbove)
      this.#add(at, outer, [...wrappers, token(name || shorten(types[value.type].name, room), 'name')]);
    else if (wrappers.length > 0) this.#add(at, outer, [...wrappers, token(name || '…', 'name')]);
    this.#writeParts(value, at, isNamedAbove || at.label === '' ? at.depth : at.depth + 1);
  }

  #writeParts(value: TraceValue, at: Position, depth: number, prefix = ''): void {
    const part = (label: string, step: string): Position => ({
      depth,
      label: prefix + label,
      path: at.path + step,
      key: at.key + step,
    });
    if (value.kind === 'record') {
      value.fields.forEach((field, i) =>
        this.write(field.value, part(field.name ?? `.${i}`, `.${field.name ?? i}`), []),
      );
    }
    if (value.kind !== 'list') return;
    const remark = (text: string, step: string): void => this.#add(part('', step), null, [token(text, 'muted')]);
    value.items.forEach((item, i) => {
      if (i === value.gapAt) remark(`… ${count(value.skipped)} more`, '…');
      const index = `[${i < value.gapAt ? i : i + value.skipped}]`;
      this.write(item, part(index, index), []);
    });
    if (value.items.length === 0) remark(value.skipped > 0 ? `${count(value.skipped)} elements` : 'empty', '…');
    if (value.spare > 0) remark(`${count(value.spare)} spare`, '+');
  }

  /** A variable that is a pointer goes by its whole type, if there is room. */
  #line(value: TraceValue, at: Position, wrappers: Token[]): Token[] {
    const { types, room } = this.#style;
    if (this.#block.frame === null) return [...wrappers, ...withoutFullCapacity(tokensOf(value, types))];
    if (value.kind !== 'pointer' || !this.#isVariable(at)) return [...wrappers, ...tokensOf(value, types)];
    const full = pointerTokens(value, types[value.type].name, types);
    const tokens = lengthOf(full) <= room ? full : pointerTokens(value, value.name, types);
    return [...wrappers, ...(value.gone ? strike(tokens) : tokens)];
  }

  #remarks(value: TraceValue, at: Position, pointer: Pointer | undefined): Token[] {
    const { types, room } = this.#style;
    if (value.gone) return [token(` ${value.gone}`, 'muted')];
    const note = pointer && !pointer.details.includes('cap 0') ? POINTER_NOTES[pointer.state] : '';
    if (pointer && note) return [token(` ${note}`, isFaulty(pointer) ? 'bad' : 'muted')];
    if (value.kind === 'string' && value.spare) return [token(` +${count(value.spare)} spare`, 'muted')];
    const { name } = types[value.type];
    const isPlain = value.kind === 'scalar' || (value.kind === 'pointer' && value.pointee?.kind === 'string');
    const fits = lengthOf(tokensOf(value, types)) + name.length < room;
    return isPlain && fits && this.#isVariable(at) ? [token(` ${name}`, 'muted')] : [];
  }

  #cells(list: TraceValueOf<'list'>): Cell[] {
    const { items, gapAt, skipped, spare } = list;
    const cells = items.map((item): Cell => {
      const tokens = item.kind === 'uninit' ? [token('?', 'muted')] : tokensOf(item, this.#style.types);
      return { kind: 'element', tokens, offset: item.offset, size: item.size };
    });
    if (skipped > 0) {
      const before = cells.at(gapAt - 1) ?? { offset: list.offset, size: 0 };
      const tokens = [token(`… ${count(skipped)} more`, 'muted')];
      cells.splice(gapAt, 0, { kind: 'gap', tokens, offset: before.offset + before.size, size: skipped * before.size });
    }
    const room = (text: string): Cell => ({
      kind: 'spare',
      tokens: [token(text, 'muted')],
      offset: list.size,
      size: 0,
    });
    if (spare > 3) cells.push(room(`${count(spare)} spare`));
    else cells.push(...Array.from({ length: spare }, () => room(' ')));
    return cells.length > 0 ? cells : [room('empty')];
  }

  #isVariable({ depth }: Position): boolean {
    return this.#block.frame !== null && depth === 0 && this.rows.length === 0;
  }

  #add(at: Position, value: TraceValue | null, tokens: Token[], rest: Partial<Row> = {}): void {
    const isVariable = this.#isVariable(at) && this.#block.name !== null;
    const label = shortenName(at.label, Math.ceil(this.#style.room * LABEL_SHARE));
    this.rows.push({
      ...at,
      label,
      block: this.#block.id,
      isVariable,
      tokens,
      cells: [],
      pointer: null,
      value,
      ...rest,
    });
  }
}

/** A reference that has outlived its target is harmless: the borrow checker has seen to it that it is never used. */
export function isFaulty({ state, style }: Pick<Pointer, 'state' | 'style'>): boolean {
  return (state === 'dangling' || state === 'invalidated') && style !== 'shared' && style !== 'mutable';
}

/** Width is scarce on the heap, and a capacity that equals the length tells nothing. */
function withoutFullCapacity(tokens: Token[]): Token[] {
  return tokens.filter(({ text }, i) => !text.startsWith(' cap ') || tokens[i - 1].text !== text.replace('cap', 'len'));
}

function outline(value: TraceValue): string {
  if (value.kind !== 'record') return '[…]';
  return value.fields.at(0)?.name ? `${value.name} {…}` : `${value.name}(…)`;
}

function cutTokens(tokens: Token[], most: number): Token[] {
  const kept: Token[] = [];
  for (const each of tokens) {
    const left = most - lengthOf(kept);
    if (lengthOf([each]) >= left) return [...kept, { ...each, text: shorten(`${each.text} `, Math.max(left, 1)) }];
    kept.push(each);
  }
  return kept;
}
