// Names what a pointer leads to as the reader would write it: `*boxed`, `node.next`, `text[1..4]`.
import type { TraceBlock, TracePointer, TraceType, TraceValue, TraceValueOf } from './format.ts';

/** With `value`, that very one is meant, and not an `Option` around it that has the same bytes. */
type Target = NonNullable<TracePointer['target']> & { value?: TraceValue };

const LONGEST_PATH = 32;
const MOST_OWNERS_FOLLOWED = 3;

/** One that has been moved away is only history. */
export function livePointers(value: TraceValue): TraceValueOf<'pointer'>[] {
  if (value.gone) return [];
  if (value.kind === 'pointer') return value.pointee ? livePointers(value.pointee) : [value];
  if (value.kind === 'list') return value.items.flatMap(livePointers);
  return value.kind === 'record' ? value.fields.flatMap((field) => livePointers(field.value)) : [];
}

export const isSlice = ({ details }: TracePointer): boolean => details.some((detail) => /^len | left$/.test(detail));

/** Which elements of a list, or bytes of a string, the target covers. Null if it is not made of whole ones. */
export function rangeWithin(value: TraceValue, { offset, size }: Target): [number, number] | null {
  const first = value.kind === 'list' ? value.items.at(0) : null;
  // A deque or a table keeps its elements in an order of its own.
  const isInOrder = value.kind === 'list' && first?.offset === value.offset && isPacked(value);
  const unit = value.kind === 'string' ? 1 : isInOrder ? first.size : NaN;
  const [from, length] = [(offset - value.offset) / unit, size / unit];
  return Number.isInteger(from) && Number.isInteger(length) && from >= 0 ? [from, from + length] : null;
}

function isPacked({ items, gapAt, skipped, offset }: TraceValueOf<'list'>): boolean {
  return items.every((item, i) => item.offset === offset + (i < gapAt ? i : i + skipped) * item.size);
}

/** Empty for the whole value; null where Rust has no way to write it, as inside an enum or a RefCell. */
function pathWithin(value: TraceValue, target: Target, asSlice: boolean, types: readonly TraceType[]): string | null {
  const range = rangeWithin(value, target);
  const isWhole = target.value ? value === target.value : value.offset === target.offset && value.size === target.size;
  if (range && !asSlice && !target.value && value.kind === 'list' && range[1] === range[0] + 1) return `[${range[0]}]`;
  if (isWhole) return '';
  if (range && asSlice) return `[${range[0]}..${range[1]}]`;
  const holds = ({ offset, size }: TraceValue): boolean =>
    size > 0 && offset <= target.offset && target.offset + target.size <= offset + size;
  const through = (step: string, part: TraceValue): string | null => {
    const rest = pathWithin(part, target, asSlice, types);
    return rest === null ? null : step + rest;
  };
  if (value.kind === 'list') {
    const i = value.items.findIndex(holds);
    return i >= 0 && isPacked(value) ? through(`[${i < value.gapAt ? i : i + value.skipped}]`, value.items[i]) : null;
  }
  if (value.kind !== 'record') return null;
  const i = value.fields.findIndex((field) => holds(field.value));
  const { tag, parts, line } = types[value.type];
  // An Rc's counts are not in the way of its value.
  if (i >= 0 && value.note) return through('', value.fields[i].value);
  return i < 0 || tag || parts || line ? null : through(`.${value.fields[i].name ?? i}`, value.fields[i].value);
}

export class Paths {
  private readonly blocks: ReadonlyMap<number, TraceBlock>;
  private readonly types: readonly TraceType[];

  constructor(blocks: ReadonlyMap<number, TraceBlock>, types: readonly TraceType[]) {
    this.blocks = blocks;
    this.types = types;
  }

  /** Null if no variable leads there by a short way. */
  of(target: Target, asSlice: boolean, depth = 0): string | null {
    const block = this.blocks.get(target.block);
    const within = block ? pathWithin(block.value, target, asSlice, this.types) : null;
    if (!block || within === null) return null;
    const base = block.frame === null ? this.throughOwner(block, depth) : block.name;
    // A field or an index dereferences by itself.
    const path = base && (within ? base.replace(/^\*+/, '') + within : base);
    return path && path.length <= LONGEST_PATH ? path : null;
  }

  private throughOwner({ id }: TraceBlock, depth: number): string | null {
    if (depth === MOST_OWNERS_FOLLOWED) return null;
    for (const owner of this.blocks.values()) {
      for (const value of owner.fate ? [] : livePointers(owner.value)) {
        const { style, target, offset, size } = value;
        if (target?.block !== id || (style !== 'owning' && style !== 'counted')) continue;
        const path = this.of({ block: owner.id, offset, size, value }, false, depth + 1);
        return path && `*${path}`;
      }
    }
    return null;
  }
}
