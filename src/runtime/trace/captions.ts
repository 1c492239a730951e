// Says in one sentence what happened in a step.
import { lineOf } from '../../compiler/diagnostics/position.ts';
import { snippet, type Span } from '../../compiler/diagnostics/span.ts';
import type { TraceBlock, TraceStep, TraceType, TraceValue } from './format.ts';
import type { HeapEvents } from './heap.ts';
import { isSlice, livePointers, Paths } from './paths.ts';

/** What the reader's code did, in its own names. */
export type Deed =
  /** `phrase` is whole, such as "`b` moved into `eat`"; `into` is the variable that received the value, if one did. */
  | { kind: 'transfer'; phrase: string; into: string | null }
  /** `value` is null where it could not be read. */
  | { kind: 'write'; place: string; value: TraceValue | null }
  | { kind: 'replace'; place: string }
  | { kind: 'return'; from: string }
  | { kind: 'libraryCall'; name: string };

export interface Happenings extends HeapEvents {
  deeds: Deed[];
  skippedCalls: number;
  printed: string;
  /** What was printed before this step left a line unfinished. */
  isMidLine: boolean;
  blocks: ReadonlyMap<number, TraceBlock>;
  /** The blocks of the step before. */
  before: ReadonlyMap<number, TraceBlock>;
  types: readonly TraceType[];
}

const MOST_NAMED = 3;
const LONGEST_QUOTE = 36;
const LONGEST_VALUE = 44;
const LONGEST_MESSAGE = 160;
/** Among more blocks than this, a search for an owner's name at every step would be slow. */
const MOST_SEARCHED = 100;

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

function amount({ count, bytes }: HeapEvents['freed']): string {
  return plural(bytes, 'byte') + (count > 1 ? ` in ${plural(count, 'allocation')}` : '');
}

/** A value as Rust would write it, with a pointer standing for what it leads to: `3`, `Some(Box)`, `[1, 2]`. */
function textOf(value: TraceValue): string | null {
  if (value.kind === 'scalar' || value.kind === 'string') return value.text;
  if (value.kind === 'pointer') return value.pointee?.kind === 'string' ? value.pointee.text : value.name;
  if (value.kind === 'list') {
    const items = value.items.map(textOf);
    return value.skipped > 0 || items.includes(null) ? null : `[${items.join(', ')}]`;
  }
  if (value.kind !== 'record' || value.opaque) return null;
  const { name, fields } = value;
  if (fields.length === 0) return name || '()';
  const texts = fields.map((field) => textOf(field.value));
  if (texts.includes(null)) return null;
  if (!fields[0].name) return `${name}(${texts.join(', ')})`;
  return `${name} { ${texts.map((text, i) => `${fields[i].name}: ${text}`).join(', ')} }`;
}

const VERBS = {
  owning: 'owns',
  counted: 'shares',
  weak: 'points weakly to',
  shared: 'borrows',
  mutable: 'mutably borrows',
  raw: 'points to',
};

const subjectOf = (place: string): string => (place === 'result' ? 'the result' : `\`${place}\``);

function describeWrite(place: string, value: TraceValue | null, { blocks, types }: Happenings): string {
  const subject = subjectOf(place);
  const plain = place === 'result' ? 'the result is ready' : `set ${subject}`;
  if (value?.kind === 'record' && value.name === 'closure') return `${subject} is a closure`;
  if (value?.kind !== 'pointer' || value.pointee?.kind === 'string') {
    const text = value && textOf(value);
    return text && text.length <= LONGEST_VALUE && !text.includes('`') ? `${subject} is \`${text}\`` : plain;
  }
  const { state, style, target } = value;
  if (state === 'null') return `${subject} is null`;
  if (state === 'dangling') return `${subject} dangles`;
  if (state === 'unallocated') return `${subject} needs no allocation`;
  const block = target && blocks.get(target.block);
  if (!block) return plain;
  if (target.size > 0 && (target.offset < 0 || target.offset >= block.size))
    return `${subject} points ${target.offset === block.size ? 'just past the end of' : 'outside'} ${block.name ? `\`${block.name}\`` : 'its allocation'}`;
  const isOwner = style === 'owning' || style === 'counted';
  const path = !isOwner && blocks.size <= MOST_SEARCHED && new Paths(blocks, types).of(target, isSlice(value));
  const part = target.size < block.size ? 'part of ' : '';
  const onStack = block.name === null ? `${part}a temporary` : `${part}\`${block.name}\``;
  const unnamed = block.frame === null ? `${plural(target.size, 'byte')} on the heap` : onStack;
  return `${subject} ${VERBS[style]} ${path ? `\`${path}\`` : unnamed}`;
}

/** Whether the value leads to an allocation that the step before did not have. */
function leadsToNew(value: TraceValue | null, { blocks, before }: Happenings): boolean {
  const values = new Set(value ? [value] : []);
  for (const each of values) {
    for (const { target } of livePointers(each)) {
      const block = target && blocks.get(target.block);
      if (block?.frame !== null) continue;
      if (!before.has(block.id)) return true;
      values.add(block.value);
    }
  }
  return false;
}

/** An Rc's counts, if those of just one have changed. */
function describeCounts({ blocks, before }: Happenings): string | null {
  const noteOf = (block: TraceBlock | undefined): string | undefined =>
    block?.value.kind === 'record' ? block.value.note : undefined;
  const changes: string[] = [];
  for (const block of blocks.values()) {
    const now = noteOf(block);
    const earlier = now && noteOf(before.get(block.id));
    if (earlier) changes.push(...now.split(', ').filter((count) => !earlier.split(', ').includes(count)));
  }
  return changes.length === 1 ? changes[0].replace(/(\w+) /, 'a $1 count is now ') : null;
}

/** The raw pointers that were good a step ago, and that nothing has changed, but that must not be used now. */
function describeSpoilt({ blocks, before }: Happenings): string[] {
  const clauses: string[] = [];
  for (const { id, name, value } of blocks.values()) {
    if (name === null || value.kind !== 'pointer' || value.style !== 'raw' || value.state === 'valid') continue;
    const earlier = before.get(id)?.value;
    if (earlier?.kind === 'pointer' && earlier.state === 'valid' && earlier.target?.block === value.target?.block)
      clauses.push(`${subjectOf(name)} ${value.state === 'dangling' ? 'now dangles' : 'is now invalidated'}`);
  }
  return clauses.slice(-MOST_NAMED);
}

function describeOutput({ printed, isMidLine }: Happenings): string {
  const lines = printed.trimEnd().split('\n');
  const text = lines[0].replaceAll('`', "'");
  if (lines.length > 1) return `printed ${plural(lines.length, 'line')}`;
  if (text !== '') return `printed “${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;
  if (!printed.includes('\n')) return 'printed blank space';
  return isMidLine ? 'ended the line' : 'printed a blank line';
}

/** `lead` comes first, if there is one; `fallback` stands where there is nothing else to say. */
export function caption(lead: string | null, happenings: Happenings, fallback: string): string {
  const { deeds, allocated, freed, resized, skippedCalls, printed } = happenings;
  const transfers = deeds.filter((deed) => deed.kind === 'transfer');
  const writes = deeds
    .filter((deed) => deed.kind === 'write')
    .filter(({ place }) => !transfers.some(({ into }) => into === place));
  const owner = allocated.count > 0 ? writes.findLast(({ value }) => leadsToNew(value, happenings)) : undefined;
  const call = deeds.findLast((deed) => deed.kind === 'libraryCall' || deed.kind === 'return');
  const hasNoOtherDeeds = !owner && !printed && transfers.length + writes.length === 0;
  const namesCall = !lead && (call?.kind === 'return' || hasNoOtherDeeds);
  const clauses = [
    lead,
    namesCall && call && (call.kind === 'return' ? `${call.from} returned` : `called \`${call.name}\``),
    skippedCalls > 0 && `stepped over ${plural(skippedCalls, 'more call')}`,
    ...transfers.slice(-MOST_NAMED).map(({ phrase }) => phrase),
    allocated.count > 0 && `allocated ${amount(allocated)}${owner ? ` for ${subjectOf(owner.place)}` : ''}`,
    resized && `resized an allocation from ${resized.from.toLocaleString('en')} to ${plural(resized.to, 'byte')}`,
    ...writes
      .filter((write) => write !== owner)
      .slice(-MOST_NAMED)
      .map(({ place, value }) => describeWrite(place, value, happenings)),
    describeCounts(happenings),
    ...deeds.flatMap((deed) => (deed.kind === 'replace' && freed.count > 0 ? `dropped the old \`${deed.place}\`` : [])),
    printed && describeOutput(happenings),
    freed.count > 0 && `freed ${amount(freed)}`,
    ...describeSpoilt(happenings),
  ];
  const sentence = [...new Set(clauses.filter(Boolean))].join('; ') || fallback;
  return `${sentence[0].toUpperCase()}${sentence.slice(1)}.`;
}

/** The message is the line after "thread 'main' panicked at …", unless a hook has printed something else. */
export function panicCaption(output: TraceStep['output']): string {
  const message = /panicked at .*\n(.+)/.exec(output.findLast(({ stream }) => stream === 'stderr')?.text ?? '')?.[1];
  return message ? `Panicked: ${message.slice(0, LONGEST_MESSAGE).replace(/\.$/, '')}.` : 'Panicked.';
}

const PLAIN_CAPTIONS = new Map([
  ['assert', 'the assertion held'],
  ['break', 'left the loop'],
  ['continue', 'on to the next round'],
  ['return', 'returning early'],
]);

/** For a statement that did nothing to memory. */
export function plainCaption(statement: Span | null): string {
  if (!statement) return 'nothing changed';
  const declared = /^let (?:mut )?(\w+)\s*(?::[^=]*)?;?$/.exec(snippet(statement))?.[1];
  if (declared) return `declared \`${declared}\`, with no value yet`;
  return PLAIN_CAPTIONS.get(/^[a-z]*/.exec(snippet(statement))?.[0] ?? '') ?? `ran line ${lineOf(statement)}`;
}
