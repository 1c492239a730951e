// The rules of Stacked Borrows: https://github.com/rust-lang/unsafe-code-guidelines/blob/master/wip/stacked-borrows.md
// Bytes are counted from the start of their allocation.
import type { Allocation } from '../checks/pointer.ts';
import { aliasingFault } from '../checks/reports/aliasing.ts';
import { immutableFault } from '../checks/reports/memory.ts';
import { cells, SITE } from '../machine/state.ts';
import { deedCode, endingSince, Extras, record, type Ending } from './endings.ts';
import { Frontier } from './frontier.ts';
import { clearJournal, firstEnding, note } from './journal.ts';
import { brokenClaim, forgetProtectors, type Protector } from './protectors.ts';
import { ABOVE_ALL, HOLDER_BITS, holderCode, IMMUTABLE, SITE_SHIFT, type Deed, type Holder, type Tag } from './tags.ts';

type Reason =
  { kind: 'ended'; ending: Ending } | { kind: 'readOnly' | 'outOfRange' } | { kind: 'protected'; protector: Protector };

/** Why a use was refused. `tag` is the pointer that was used, and `making` the one that was being made from it. */
export type Violation = { tag: Tag; deed: Deed; writes: boolean; making: Holder | null } & Reason;

/** One way of using a pointer. */
export class Use {
  readonly deed: Deed;
  /** `claim` needs the right to write, and ends nothing: it is how a read-write pointer is made. */
  readonly need: 'read' | 'write' | 'claim';
  readonly making: Holder | null;
  /** 1 where it stands for a use of a read-write tag made from the pointer, which was left out. */
  readonly lift: number;
  readonly story: number;

  constructor(deed: Deed, need: Use['need'], making: Holder | null, lift = 0) {
    this.deed = deed;
    this.need = need;
    this.making = making;
    this.lift = lift;
    this.story = deedCode(deed, need === 'write') | (making ? holderCode(making) : 0);
  }
}

export const READ = new Use('read', 'read', null);
export const WRITE = new Use('write', 'write', null);
export const FREE = new Use('free', 'write', null);

export const aliasing = { isEnabled: false, keepsJournal: false };

export function beginAliasing(isEnabled: boolean): void {
  aliasing.isEnabled = isEnabled;
  forgetProtectors();
  clearJournal();
}

function refuse(allocation: Allocation, tag: Tag, use: Use, reason: Reason): never {
  const { deed, making, need } = use;
  if (allocation.top === IMMUTABLE && need === 'write') refuseImmutable(allocation, use);
  throw aliasingFault({ tag, deed, making, writes: need !== 'read', ...reason }, allocation);
}

/** What first ended `tag`, which stands at `level` for these bytes. */
function endingOf(allocation: Allocation, tag: Tag, level: number, start: number, end: number): Ending | null {
  const known = endingSince(allocation, tag.time, level, start, end);
  return known && firstEnding(allocation, tag.time, known, (each) => each.ends(level, start, end));
}

function refuseEnded(allocation: Allocation, tag: Tag, level: number, use: Use, start: number, end: number): void {
  const ending = endingOf(allocation, tag, level, start, end);
  if (ending) refuse(allocation, tag, use, { kind: 'ended', ending });
}

function refuseImmutable(allocation: Allocation, { making }: Use): never {
  throw immutableFault(allocation, making === 'box' ? 'making a Box of' : making ? 'mutably borrowing' : 'writing to');
}

function refuseProtected(allocation: Allocation, tag: Tag, use: Use, protector: Protector | null): void {
  if (protector !== null) refuse(allocation, tag, use, { kind: 'protected', protector });
}

/** Ends what stands above `level`. */
function endAbove(allocation: Allocation, tag: Tag, level: number, use: Use, start: number, end: number): void {
  const writes = use.need === 'write';
  const { log } = allocation;
  let { top } = allocation;
  if (top === IMMUTABLE) refuseImmutable(allocation, use);
  if (log !== null && log.start <= start && end <= log.end) {
    if (log.top < top) top = log.top;
    if ((writes ? top : log.topUnique) <= level) return;
  }
  const frontier = allocation.extras === null ? null : allocation.extras.frontier;
  if (frontier !== null) {
    if (frontier.hasNothingAbove(level, start, end)) return;
    if (writes) frontier.clear(level, start, end);
  }
  const story = use.story | (cells[SITE] << SITE_SHIFT) | (use.making === null ? tag.story & HOLDER_BITS : 0);
  const { time } = record(allocation, story, level, start, end, writes ? level : top);
  if (aliasing.keepsJournal) note(allocation, story, level, start, end, time);
  if (end - start < allocation.size) return;
  if (writes) allocation.top = level;
  if (allocation.topUnique > level) allocation.topUnique = level;
}

/** Uses bytes over which `tag` stands at one level. */
function useEvenly(allocation: Allocation, tag: Tag, level: number, use: Use, start: number, end: number): void {
  if (level > allocation.floor && endingSince(allocation, tag.time, level, start, end) !== null)
    refuseEnded(allocation, tag, level, use, start, end);
  const writes = use.need === 'write';
  if (level === ABOVE_ALL && use.need !== 'read') refuse(allocation, tag, use, { kind: 'readOnly' });
  if (use.need === 'claim') return;
  const from = level | use.lift;
  const { protector } = allocation;
  if (protector !== null && (writes ? protector.writeBar : protector.readBar) > from)
    refuseProtected(allocation, tag, use, brokenClaim(protector, writes, from, start, end));
  if ((writes ? allocation.top : allocation.topUnique) > from) endAbove(allocation, tag, from, use, start, end);
}

/** Whether a quick look shows that `tag` may read these bytes, and that doing so ends nothing. */
export function readsIdly(allocation: Allocation, tag: Tag, start: number, end: number): boolean {
  const { level } = tag;
  const { log, protector } = allocation;
  return (
    start >= tag.start &&
    end <= tag.end &&
    allocation.topUnique <= level &&
    (protector === null || protector.readBar <= level) &&
    (log === null || (level <= allocation.floor && tag.cellEdges === null) || log.time <= tag.time)
  );
}

/** Likewise for writing. `top` is `ABOVE_ALL` while a tag that is read-only anywhere lives, which turns those away. */
export function writesIdly(allocation: Allocation, tag: Tag, start: number, end: number): boolean {
  const { level } = tag;
  const { log, protector, top } = allocation;
  return (
    start >= tag.start &&
    end <= tag.end &&
    top <= level &&
    top < ABOVE_ALL &&
    (protector === null || protector.writeBar <= level) &&
    (log === null || (level <= allocation.floor && tag.cellEdges === null) || log.time <= tag.time)
  );
}

/** The level of a `mixed` tag at `byte`. */
function levelAt({ cellEdges, start, level }: Tag, byte: number): number {
  if (cellEdges === null) return level;
  let passed = 0;
  while (passed < cellEdges.length && start + cellEdges[passed] <= byte) passed++;
  return passed % 2 === 1 ? level : ABOVE_ALL;
}

/** Where the run of a `mixed` tag that `byte` is in stops, or else `end`. */
function runEnd({ cellEdges, start }: Tag, byte: number, end: number): number {
  for (let index = 0; cellEdges !== null && index < cellEdges.length; index++)
    if (start + cellEdges[index] > byte) return Math.min(start + cellEdges[index], end);
  return end;
}

/** Uses at least one byte through `tag`. */
export function useBytes(allocation: Allocation, tag: Tag, use: Use, start: number, end: number): void {
  if (start < tag.start || end > tag.end) refuse(allocation, tag, use, { kind: 'outOfRange' });
  if (tag.cellEdges === null) return useEvenly(allocation, tag, tag.level, use, start, end);
  for (let from = start, to; from < end; from = to) {
    to = runEnd(tag, from, end);
    useEvenly(allocation, tag, levelAt(tag, from), use, from, to);
  }
}

/** A smaller allocation is not worth a frontier. */
const LARGE = 128;

function frontierOf(allocation: Allocation): Frontier {
  const extras = (allocation.extras ??= new Extras());
  if (extras.frontier === null) (extras.frontier = new Frontier()).clear(allocation.top, 0, allocation.size);
  return extras.frontier;
}

/** Notes that a new tag stands on its bytes. */
export function grant(allocation: Allocation, tag: Tag): void {
  const { start, end } = tag;
  const { log, size } = allocation;
  let level = tag.cellEdges === null ? tag.level : ABOVE_ALL;
  if (size >= LARGE && allocation.top !== IMMUTABLE && (allocation.extras !== null || end - start < size >> 2))
    frontierOf(allocation).lend(level, start, end);
  const isUnique = (level & 1) === 0;
  if (allocation.top < level) allocation.top = level;
  if (isUnique && allocation.topUnique < level) allocation.topUnique = level;
  if (log === null || log.start >= end || start >= log.end) return;
  if (tag.cellEdges !== null && log.start >= start && runEnd(tag, log.start, end) >= log.end)
    level = levelAt(tag, log.start);
  if (log.top < level) log.top = level;
  if (isUnique && log.topUnique < level) log.topUnique = level;
}

/** Freeing is a write, after which no call may still be relying on a reference to the bytes. */
export function free(allocation: Allocation, tag: Tag): void {
  if (!writesIdly(allocation, tag, 0, allocation.size)) useBytes(allocation, tag, FREE, 0, allocation.size);
  for (let protector = allocation.protector; protector !== null; protector = protector.outer)
    if (protector.holder !== 'box') refuse(allocation, tag, FREE, { kind: 'protected', protector });
}

/** Whether `tag` could be used so, without using it. */
export function permits(allocation: Allocation, tag: Tag, writes: boolean, start: number, end: number): boolean {
  if (start < tag.start || end > tag.end) return false;
  for (let from = start, to; from < end; from = to) {
    to = runEnd(tag, from, end);
    const level = levelAt(tag, from);
    if (writes && level === ABOVE_ALL) return false;
    if (endingSince(allocation, tag.time, level, from, to)) return false;
  }
  return true;
}

/** What ended `tag` at `byte`, if anything has. */
export function refusalOf(allocation: Allocation, tag: Tag, byte: number): Ending | null {
  return endingOf(allocation, tag, levelAt(tag, byte), byte, byte + 1);
}
