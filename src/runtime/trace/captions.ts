// Says in one sentence what happened in a step.
import { lineOf } from '../../compiler/diagnostics/position.ts';
import { snippet, type Span } from '../../compiler/diagnostics/span.ts';
import type { TraceBlock, TraceStep, TraceValue } from './format.ts';
import type { HeapEvents } from './heap.ts';

/** What the reader's code did, in its own names. */
export type Deed =
  /** `phrase` is whole, such as "`b` moved into `eat`"; `into` is the variable that received the value, if one did. */
  | { kind: 'transfer'; phrase: string; into: string | null }
  /** `block` is set when the place is a whole variable. */
  | { kind: 'write'; place: string; block: number | null }
  | { kind: 'replace'; place: string }
  | { kind: 'return'; from: string }
  | { kind: 'libraryCall'; name: string };

export interface Happenings extends HeapEvents {
  deeds: Deed[];
  skippedCalls: number;
  printed: string;
  blocks: ReadonlyMap<number, TraceBlock>;
}

const MOST_NAMED = 3;
const LONGEST_QUOTE = 36;
const LONGEST_MESSAGE = 160;

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

function amount({ count, bytes }: HeapEvents['freed']): string {
  return plural(bytes, 'byte') + (count > 1 ? ` in ${plural(count, 'allocation')}` : '');
}

/** A number, a string, `None` or `Some(3)`. */
function shortText(value: TraceValue): string | null {
  if (value.kind === 'scalar' || value.kind === 'string') return value.text.includes('`') ? null : value.text;
  if (value.kind === 'pointer') return value.pointee?.kind === 'string' ? shortText(value.pointee) : null;
  if (value.kind !== 'record' || value.opaque || value.fields.length > 2 || value.fields.at(0)?.name) return null;
  const fields = value.fields.map((field) => shortText(field.value));
  if (fields.includes(null)) return null;
  return fields.length > 0 || !value.name ? `${value.name}(${fields.join(', ')})` : value.name;
}

function describeWrite(place: string, value: TraceValue | undefined, blocks: Happenings['blocks']): string {
  const text = value && shortText(value);
  if (place === 'result') return text ? `the result is \`${text}\`` : 'the result is ready';
  if (text) return `\`${place}\` is \`${text}\``;
  if (value?.kind !== 'pointer') return `set \`${place}\``;
  if (value.state === 'null') return `\`${place}\` is null`;
  if (value.state === 'unallocated') return `\`${place}\` needs no allocation`;
  const target = value.target && blocks.get(value.target.block);
  if (!target) return `set \`${place}\``;
  const verbs = {
    owning: 'owns',
    counted: 'shares',
    weak: 'points weakly to',
    shared: 'borrows',
    mutable: 'mutably borrows',
    raw: 'points to',
  };
  const elsewhere = target.frame === null ? `${plural(value.target?.size ?? 0, 'byte')} on the heap` : 'a temporary';
  return `\`${place}\` ${verbs[value.style]} ${target.name === null ? elsewhere : `\`${target.name}\``}`;
}

function quote(printed: string): string {
  const lines = printed.trimEnd().split('\n');
  const text = lines[0].replaceAll('`', "'");
  if (lines.length > 1) return plural(lines.length, 'line');
  return text === '' ? 'a blank line' : `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;
}

/** `lead` comes first, if there is one; `fallback` stands where there is nothing else to say. */
export function caption(lead: string | null, happenings: Happenings, fallback: string): string {
  const { deeds, allocated, freed, resized, skippedCalls, printed, blocks } = happenings;
  const transfers = deeds.filter((deed) => deed.kind === 'transfer');
  const writes = deeds
    .filter((deed) => deed.kind === 'write')
    .filter(({ place }) => !transfers.some(({ into }) => into === place));
  const owner = allocated.count > 0 && writes.at(-1)?.place !== 'result' ? writes.pop() : undefined;
  const call = deeds.findLast((deed) => deed.kind === 'libraryCall' || deed.kind === 'return');
  const hasNoOtherDeeds = !owner && !printed && transfers.length + writes.length === 0;
  const namesCall = !lead && (call?.kind === 'return' || hasNoOtherDeeds);
  const clauses = [
    lead,
    namesCall && call && (call.kind === 'return' ? `${call.from} returned` : `called \`${call.name}\``),
    skippedCalls > 0 && `stepped over ${plural(skippedCalls, 'more call')}`,
    ...transfers.slice(-MOST_NAMED).map(({ phrase }) => phrase),
    allocated.count > 0 && `allocated ${amount(allocated)}${owner ? ` for \`${owner.place}\`` : ''}`,
    resized && `resized an allocation from ${resized.from.toLocaleString('en')} to ${plural(resized.to, 'byte')}`,
    ...writes
      .slice(-MOST_NAMED)
      .map(({ place, block }) => describeWrite(place, blocks.get(block ?? -1)?.value, blocks)),
    ...deeds.flatMap((deed) => (deed.kind === 'replace' && freed.count > 0 ? `dropped the old \`${deed.place}\`` : [])),
    printed && `printed ${quote(printed)}`,
    freed.count > 0 && `freed ${amount(freed)}`,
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
  return PLAIN_CAPTIONS.get(/^[a-z]*/.exec(snippet(statement))?.[0] ?? '') ?? `ran line ${lineOf(statement)}`;
}
