// Reads one whole block, unless it can tell that nothing in it has changed.
import { U8 } from '../../compiler/types/make.ts';
import { layoutOf } from '../layout/index.ts';
import { memory } from '../memory/bytes.ts';
import type { Contents, Reading, Tracked } from './blocks.ts';
import type { TraceValue } from './format.ts';
import { isInitialised, pointerAt } from './inspect.ts';
import { readWithHeader } from './library-values.ts';
import { stateOf } from './pointers.ts';
import { ValueReader, type World } from './values.ts';

const BYTES_RECORDED = 128;
const LARGEST_COMPARED = 512;
/** In a hash table's block, a smaller hash marks a bucket as vacant. */
const LEAST_HASH = 2n;
const MOST_BUCKETS_READ = 1024;

export function contentsOf(world: World, tracked: Tracked): Contents {
  const { region, address, frame } = tracked;
  if (tracked.contents && isCurrent(tracked.contents, tracked)) return tracked.contents;
  const reader = new ValueReader(world, region, address, tracked.marks);
  const { size, align } = frame !== null && tracked.reading?.kind === 'value' ? tracked.reading.layout : region;
  const value = readBlock(reader, tracked.reading, address, size);
  const block = {
    id: tracked.id,
    frame,
    name: tracked.name,
    address,
    size,
    align,
    value,
    bytes: hex(address, size),
  };
  const bytes = reader.isStable && size <= LARGEST_COMPARED ? memory.U8.slice(address, address + size) : null;
  return (tracked.contents = { block, links: reader.links, isComplete: reader.isComplete, bytes });
}

function isCurrent({ bytes, links }: Contents, { address }: Tracked): boolean {
  if (!bytes) return false;

  for (let i = 0; i < bytes.length; i++) if (memory.U8[address + i] !== bytes[i]) return false;
  for (const { address: at, pointer, size, state, owns, target } of links) {
    if (pointerAt(at) !== pointer) return false;
    // An owner that loses its permission without being freed is too rare to be worth asking at every step.
    if (owns && state === 'valid' ? !target.region.isLive : stateOf(pointer, size) !== state) return false;
  }
  return true;
}

function hex(address: number, size: number): string {
  let text = '';
  for (let at = address; at < address + Math.min(size, BYTES_RECORDED); at++) {
    text += isInitialised(at, 1) ? memory.U8[at].toString(16).padStart(2, '0') : '__';
  }
  return text;
}

function readBlock(reader: ValueReader, known: Reading | null, address: number, size: number): TraceValue {
  const { catalog } = reader.world;
  const bytes = layoutOf(U8);
  const reading = known ?? { kind: 'buffer', element: bytes, first: 0, length: size, capacity: size, isText: false };
  if (reading.kind === 'value') {
    const { layout, extent, offset } = reading;
    const value = reader.read(layout, address + offset, extent);
    const named = (name: string): number => catalog.indexOf(layout, name);
    if (reading.header) {
      const shape = readWithHeader(reader, value, address + offset, extent);
      return reader.placed(shape, named(`thin ${catalog.nameOf(layout)}`), address, size);
    }
    return value;
  }
  const { element } = reading;
  const name = reading.kind === 'buffer' && reading.isText ? 'str' : `[${catalog.nameOf(element)}]`;
  const type = catalog.indexOf(element, name);
  if (reading.kind === 'table') {
    const buckets = Array.from({ length: Math.min(reading.buckets, MOST_BUCKETS_READ) }, (_, bucket) => bucket);
    const filled = buckets.filter((bucket) => (reader.bits(address + bucket * 4, 4) ?? 0n) >= LEAST_HASH);
    const addressOf = (index: number): number => address + reading.itemsAt + filled[index] * element.size;
    if (buckets.length < reading.buckets)
      return reader.placed({ kind: 'record', name, fields: [], opaque: true }, type, address, size);
    return reader.placed(reader.list(element, filled.length, addressOf), type, address, size);
  }
  const { first, capacity } = reading;
  const length = Math.max(0, Math.min(reading.length, capacity));
  const spare = Math.max(0, capacity - length);
  const addressOf = (index: number): number => address + ((first + index) % capacity) * element.size;
  const shape = reading.isText ? reader.text(address, length, spare) : reader.list(element, length, addressOf, spare);
  return reader.placed(shape, type, address, size);
}
