// Protectors: while a call runs, nothing may end the references and boxes that were passed to it.
import { indexAt, type Segment } from './segments.ts';
import type { Holder } from './tags.ts';

/** One argument's claim on a run of bytes. These objects are used again and again, since every call needs some. */
export class Protector {
  /** A Box's claim is weak: the callee may free it. */
  holder: Holder = 'shared';
  level = 0;
  site = 0;
  /** For a unique pointer: the claim of an outer call on the same bytes. */
  outer: Protector | null = null;
  segments: Segment[] = [];
  start = 0;
  end = 0;
}

const stack: Protector[] = [];
let inUse = 0;

export const protectionMark = () => inUse;

/** Only the outermost call's claim to read is kept, as it outlasts the others. */
export function protect(segments: Segment[], segment: Segment, holder: Holder, level: number, site: number): void {
  if (holder === 'shared' && segment.reader !== null) return;
  if (inUse === stack.length) stack.push(new Protector());
  const protector = stack[inUse++];
  protector.holder = holder;
  protector.level = level;
  protector.site = site;
  protector.segments = segments;
  protector.start = segment.start;
  protector.end = segment.end;
  if (holder === 'shared') segment.reader = protector;
  else {
    protector.outer = segment.owner;
    segment.owner = protector;
  }
}

/** Ends the claims that were made since `mark`. */
export function endProtection(mark: number): void {
  while (inUse > mark) {
    const { segments, start, end, holder, outer } = stack[--inUse];
    for (let index = indexAt(segments, start); index < segments.length && segments[index].start < end; index++) {
      if (holder === 'shared') segments[index].reader = null;
      else segments[index].owner = outer;
    }
  }
}

export function forgetProtectors(): void {
  endProtection(0);
  stack.length = 0;
}
