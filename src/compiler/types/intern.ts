// The tables that give each distinct type one object. What mentions a program or a variable is dropped between runs.
import { tick } from '../diagnostics/deadline.ts';
import { LimitPassed } from '../diagnostics/report.ts';
import { Has, type Arg } from './ty.ts';

interface Entry {
  tag: number;
  head: unknown;
  parts: readonly Arg[];
  value: unknown;
  next: Entry | undefined;
}

let lasting = new Map<number, Entry>();
/** What was made before any library was loaded. Modules hold these as constants. */
let founding: Map<number, Entry> | undefined;
let passing = new Map<number, Entry>();
let lastId = 0;

/** Types share their parts, so a few lines can make one that is far too large to walk. */
const LARGEST_TYPE = 250_000;

export function nextId(): number {
  return ++lastId;
}

export function forgetProgramTypes(): void {
  passing = new Map();
}

/** Called before each loading of the library, so that an earlier one's types go with it. */
export function forgetLibraryTypes(): void {
  founding ??= lasting;
  lasting = new Map(founding);
}

export function libraryTypeCount(): number {
  return lasting.size;
}

export function flagsOf(args: readonly Arg[]): number {
  let flags = 0;
  for (let i = 0; i < args.length; i++) flags |= args[i].flags;
  return flags;
}

export function sameArgs(a: readonly Arg[], b: readonly Arg[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/**
 * The one value for `tag`, `head` and `parts`. `tag` is hashed, so it should tell heads apart; `head` is only compared.
 * `parts` is kept, and must never change.
 */
export function intern<Head, Parts extends readonly Arg[], Value extends { id: number; size?: number }>(
  tag: number,
  head: Head,
  parts: Parts,
  ownFlags: number,
  create: (id: number, flags: number, head: Head, parts: Parts) => Value,
): Value {
  tick();
  let hash = tag;
  let flags = ownFlags;
  for (let i = 0; i < parts.length; i++) {
    hash = (Math.imul(hash, 0x01000193) + parts[i].id) | 0;
    flags |= parts[i].flags;
  }
  hash &= 0x3fffffff;
  const table = flags & (Has.program | Has.infer) ? passing : lasting;
  const first = table.get(hash);
  for (let entry = first; entry; entry = entry.next) {
    if (entry.tag === tag && entry.head === head && sameArgs(entry.parts, parts)) return entry.value as Value;
  }
  let size = 1;
  for (let i = 0; i < parts.length; i++) size += parts[i].size ?? 1;
  if (size > LARGEST_TYPE) throw new LimitPassed('instantiationDepth');
  const value = create(++lastId, flags, head, parts);
  value.size = size;
  table.set(hash, { tag, head, parts, value, next: first });
  return value;
}
