// Puts string and byte-string literals in read-only memory, once each.
import { Cache } from '../machine/cache.ts';
import type { MemoryModel } from '../machine/state.ts';
import { encodeText } from '../machine/streams.ts';
import type { Pointer } from '../memory/host.ts';
import { reservePermanent } from '../memory/permanent.ts';

/** By whether memory is checked. */
const stored = [0, 1].map(() => new Cache<string | Uint8Array, [Pointer, number, number]>());

/** The slots of a `&str` or `&[u8]`. `flags` says whether it is the program's. */
export function stringSlots(
  text: string | Uint8Array,
  { checked, host }: MemoryModel,
  flags: number,
): [Pointer, number, number] {
  const cache = stored[Number(checked)];
  const known = cache.getOwn(text, flags);
  if (known) return known;
  const bytes = typeof text === 'string' ? encodeText(text) : text;
  const address = reservePermanent(bytes.length, 1, flags);
  const pointer = host.permanent(address, bytes.length, 1, { kind: 'literal', span: null });
  host.view(pointer, bytes.length, 'write').set(bytes);
  host.freeze(pointer);
  return cache.set(text, [pointer, bytes.length, 0], flags);
}
