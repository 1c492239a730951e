// Protectors: while a call runs, nothing may end the references and boxes that were passed to it.
import type { Borrowed } from './endings.ts';
import { ABOVE_ALL, type Holder } from './tags.ts';

/** One argument's claim on a run of bytes. These objects are used again and again, since every call needs some. */
export class Protector {
  /** A Box's claim is weak: the callee may free it. */
  holder: Holder = 'shared';
  level = 0;
  site = 0;
  start = 0;
  end = 0;
  state: Borrowed;
  /** The claim on the same allocation that was made before it. */
  outer: Protector | null = null;
  /** The next unique and the next read-only claim to look at, passing over any that this one stands for. */
  owner: Protector | null = null;
  reader: Protector | null = null;
  /** Reads from this level up break none of it and the claims after it, and likewise writes. */
  readBar = 0;
  writeBar = 0;

  constructor(state: Borrowed) {
    this.state = state;
  }
}

const stack: Protector[] = [];
const count = { inUse: 0 };

export const protectionMark = () => count.inUse;

const firstOwner = (each: Protector) => (each.level === ABOVE_ALL ? each.owner : each);
const firstReader = (each: Protector) => (each.level === ABOVE_ALL ? each : each.reader);

export function protect(
  state: Borrowed,
  holder: Holder,
  level: number,
  start: number,
  end: number,
  site: number,
): void {
  const outer = state.protector;
  let owner = outer && firstOwner(outer);
  const reader = outer && firstReader(outer);
  // An outer call's claim to read outlasts this one, and an inner call's unique claim is stronger than those it covers.
  if (level === ABOVE_ALL) {
    if (reader !== null && reader.start <= start && end <= reader.end) return;
  } else if (owner !== null && owner.level <= level && start <= owner.start && owner.end <= end) owner = owner.owner;
  if (count.inUse === stack.length) stack.push(new Protector(state));
  const protector = stack[count.inUse++];
  protector.holder = holder;
  protector.level = level;
  protector.site = site;
  protector.start = start;
  protector.end = end;
  protector.state = state;
  protector.outer = outer;
  protector.owner = owner;
  protector.reader = reader;
  const ownBar = level === ABOVE_ALL ? 0 : level;
  protector.readBar = owner !== null && owner.readBar > ownBar ? owner.readBar : ownBar;
  protector.writeBar = level === ABOVE_ALL || reader !== null ? ABOVE_ALL : protector.readBar;
  state.protector = protector;
}

/** The claim that a use of these bytes from `level` would break. */
export function brokenClaim(
  innermost: Protector,
  writes: boolean,
  level: number,
  start: number,
  end: number,
): Protector | null {
  for (let each = writes ? firstReader(innermost) : null; each !== null; each = each.reader)
    if (each.start < end && start < each.end) return each;
  for (let each = firstOwner(innermost); each !== null && each.readBar > level; each = each.owner)
    if (each.level > level && each.start < end && start < each.end) return each;
  return null;
}

/** Ends the claims that were made since `mark`. */
export function endProtection(mark: number): void {
  while (count.inUse > mark) {
    const protector = stack[--count.inUse];
    protector.state.protector = protector.outer;
  }
}

export function forgetProtectors(): void {
  endProtection(0);
  stack.length = 0;
}
