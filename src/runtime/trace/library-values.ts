// Reads the library's types as what they are, rather than as their private fields.
import { asTy } from '../../compiler/types/inspect.ts';
import { U8, USIZE } from '../../compiler/types/make.ts';
import type { TyOf } from '../../compiler/types/ty.ts';
import { layoutOf } from '../layout/index.ts';
import type { Layout } from '../layout/layout.ts';
import type { Extent } from './blocks.ts';
import type { PointerStyle, TraceField, TraceValue } from './format.ts';
import { pointerAt, regionOf } from './inspect.ts';
import { describeExtent, readExtent, readPointer, readPointerTo } from './pointers.ts';
import { sizeAndAlign, ValueReader, type Shape } from './values.ts';

interface Part {
  layout: Layout;
  address: number;
}

interface Subject extends Part {
  reader: ValueReader;
  ty: TyOf<'adt'>;
  extent: Extent;
}

/** Null where the type is another of the same name. */
type Describe = (subject: Subject) => Shape | null;

/** The first field of this name, or the first pointer, however deep. */
function find({ layout, address }: Part, name: string | null): Part | null {
  if (name === null && layout.kind === 'pointer') return { layout, address };
  if (layout.kind !== 'struct' || layout.ty.kind !== 'adt') return null;
  const declared = layout.ty.def.variants[0].fields;
  for (const [index, field] of layout.variants[0].fields.entries()) {
    const part = { layout: field.layout, address: address + field.offset };
    const found = declared[index].name === name ? part : find(part, name);
    if (found) return found;
  }
  return null;
}

function count(subject: Subject, name: string): number | null {
  const part = find(subject, name);
  const bits = part && subject.reader.bits(part.address, part.layout.size);
  return bits === null ? null : Number(part?.layout.scalar?.signed ? BigInt.asIntN(64, bits) : bits);
}

const firstArgument = ({ ty }: Subject): Layout => layoutOf(asTy(ty.args.find((arg) => arg.kind !== 'region') ?? U8));

const smartPointer =
  (style: PointerStyle): Describe =>
  (subject) => {
    const inner = find(subject, null);
    return inner && readPointerTo(subject.reader, inner.layout, inner.address, style, subject.ty.def.name);
  };

/** Vec, String, VecDeque and the iterator that owns a Vec's elements. */
const buffer: Describe = (subject) => {
  const { reader, ty } = subject;
  const inner = ty.def.variants[0].fields.some(({ name }) => name === 'buf' || name === 'vec')
    ? find(subject, null)
    : null;
  if (!inner) return null;
  const element = firstArgument(subject);
  const first = count(subject, 'head') ?? count(subject, 'next') ?? 0;
  const length = count(subject, 'len') ?? (count(subject, 'end') ?? first) - first;
  const capacity = element.size === 0 ? length : (count(subject, 'cap') ?? 0);
  const isIterator = ty.def.name === 'IntoIter';
  return readPointer(reader, inner.address, {
    style: 'owning',
    name: ty.def.name,
    details: isIterator ? [`${length} left`] : [`len ${length}`, ...(element.size === 0 ? [] : [`cap ${capacity}`])],
    size: capacity * element.size,
    reading: () => ({ kind: 'buffer', element, first, length, capacity, isText: ty.def.name === 'String' }),
  });
};

const hashTable: Describe = (subject) => {
  const { reader } = subject;
  const [hashes, items] = [find(subject, 'hashes'), find(subject, 'items')];
  if (!hashes || items?.layout.ty.kind !== 'ptr') return null;
  const element = layoutOf(items.layout.ty.pointee);
  const buckets = count(subject, 'buckets') ?? 0;
  const itemsAt = Number((reader.bits(items.address, 8) ?? 0n) - (reader.bits(hashes.address, 8) ?? 0n));
  return readPointer(reader, hashes.address, {
    style: 'owning',
    name: subject.ty.def.name,
    details: [`len ${count(subject, 'len')}`],
    size: buckets === 0 ? 0 : itemsAt + buckets * element.size,
    reading: () => ({ kind: 'table', element, buckets, itemsAt }),
  });
};

const sliceIterator: Describe = (subject) => {
  const own = subject.ty.def.variants[0].fields.some(({ name }) => name === 'start');
  const [start, length] = [own ? find(subject, 'start') : null, count(subject, 'len')];
  if (!start || length === null) return null;
  const { name } = subject.ty.def;
  const size = length * firstArgument(subject).size;
  const style = name === 'IterMut' ? 'mutable' : 'shared';
  return readPointer(subject.reader, start.address, {
    style,
    name,
    details: [`${length} left`],
    size,
    reading: () => null,
  });
};

const thinBox: Describe = (subject) => {
  const { reader, address } = subject;
  const layout = firstArgument(subject);
  const target = Number(reader.bits(address, 8) ?? 0n);
  const region = regionOf(pointerAt(address));
  const extent = region?.isLive ? readExtent(new ValueReader(reader.world, region, 0), layout, target - 8) : null;
  return readPointer(reader, address, {
    style: 'owning',
    name: 'ThinBox',
    details: [],
    size: sizeAndAlign(layout, extent).size,
    reading: (offset) => ({ kind: 'value', layout, extent, offset, header: layout.tail !== null }),
  });
};

function lastField({ reader, layout, address, extent }: Subject): TraceValue {
  const fields = reader.fields(layout, 0, address, extent);
  return fields[fields.length - 1].value;
}

/** What an Rc or Arc points to. While any strong pointer lives, they hold one weak count between them. */
const counted: Describe = (subject) => {
  const [strong, weak] = [count(subject, 'strong'), count(subject, 'weak')];
  if (strong === null || weak === null) return null;
  const linkCount = subject.reader.links.length;
  const value = lastField(subject);
  if (strong === 0) subject.reader.links.length = linkCount;
  const note = `strong ${strong}, weak ${strong > 0 ? weak - 1 : weak}`;
  return {
    kind: 'record',
    name: '',
    note,
    fields: [{ name: null, value: strong > 0 ? value : { ...value, gone: 'dropped' } }],
  };
};

function withoutUnsafeCell(value: TraceValue): TraceValue {
  return value.kind === 'record' && value.name === 'UnsafeCell' ? value.fields[0].value : value;
}

/** A RefCell, Mutex or RwLock. */
const guarded: Describe = (subject) => {
  const flag = subject.ty.def.name === 'RefCell' ? (count(subject, 'borrow') ?? 0) : 0;
  const state = flag === 0 ? '' : flag < 0 ? 'mutably lent ' : flag === 1 ? 'lent ' : `lent ×${flag} `;
  const value = withoutUnsafeCell(lastField(subject));
  return { kind: 'record', name: state + subject.ty.def.name, fields: [{ name: null, value }] };
};

const maybeUninit: Describe = (subject) => {
  const value = subject.reader.read(firstArgument(subject), subject.address);
  return { kind: 'record', name: 'MaybeUninit', fields: [{ name: null, value }] };
};

const range: Describe = ({ reader, layout, address, ty }) => {
  const [start, end] = reader.fields(layout, 0, address, null).map(({ value }) => value);
  if (start.kind !== 'scalar' || end?.kind !== 'scalar') return null;
  return { kind: 'scalar', text: `${start.text}${ty.def.name === 'Range' ? '..' : '..='}${end.text}` };
};

/** A collection that reaches its nodes through an optional pointer in the field of this name. */
const linked =
  (field: string): Describe =>
  (subject) => {
    const root = find(subject, field);
    const option = root && subject.reader.read(root.layout, root.address);
    if (option?.kind !== 'record') return null;
    const pointer = option.fields.at(0)?.value;
    const { state, target } = pointer?.kind === 'pointer' ? pointer : { state: 'unallocated' as const, target: null };
    const details = [`len ${count(subject, 'len')}`];
    return { kind: 'pointer', style: 'owning', name: subject.ty.def.name, details, state, target };
  };

/** A lock that is built on the cell of the same purpose. */
const lockOfCell: Describe = (subject) => {
  const cell = lastField(subject);
  return cell.kind === 'record' ? { kind: 'record', name: subject.ty.def.name, fields: cell.fields } : null;
};

const threadLocal: Describe = (subject) => {
  const part = find(subject, 'slot');
  const slot = part && withoutUnsafeCell(subject.reader.read(part.layout, part.address));
  if (slot?.kind !== 'record') return null;
  const { type, offset, size } = slot;
  const value: TraceValue = slot.fields.at(0)?.value ?? { kind: 'uninit', type, offset, size };
  return { kind: 'record', name: 'LocalKey', fields: [{ name: null, value }] };
};

const DESCRIBERS = new Map<string, Describe>([
  ['Box', smartPointer('owning')],
  ['CString', smartPointer('owning')],
  ['Rc', smartPointer('counted')],
  ['Arc', smartPointer('counted')],
  ['Weak', smartPointer('weak')],
  ['NonNull', smartPointer('raw')],
  ['Ref', smartPointer('shared')],
  ['RefMut', smartPointer('mutable')],
  ['ThinBox', thinBox],
  ['Vec', buffer],
  ['String', buffer],
  ['VecDeque', buffer],
  ['IntoIter', buffer],
  ['HashMap', hashTable],
  ['HashSet', hashTable],
  ['BTreeMap', linked('root')],
  ['BTreeSet', linked('root')],
  ['LinkedList', linked('head')],
  ['OnceLock', lockOfCell],
  ['LazyLock', lockOfCell],
  ['LocalKey', threadLocal],
  ['Iter', sliceIterator],
  ['IterMut', sliceIterator],
  ['RcInner', counted],
  ['RefCell', guarded],
  ['Mutex', guarded],
  ['RwLock', guarded],
  ['MaybeUninit', maybeUninit],
  ['Range', range],
  ['RangeInclusive', range],
  ['Formatter', () => ({ kind: 'record', name: 'Formatter', fields: [], opaque: true })],
]);

function pointersIn(value: TraceValue): TraceValue[] {
  if (value.kind === 'pointer') return value.target ? [value] : [];
  if (value.kind === 'list') return value.items.flatMap(pointersIn);
  return value.kind === 'record' ? value.fields.flatMap((field) => pointersIn(field.value)) : [];
}

export function readLibraryValue(
  reader: ValueReader,
  layout: Layout,
  ty: TyOf<'adt'>,
  address: number,
  extent: Extent,
): Shape {
  const { name, variants } = ty.def;
  const described = DESCRIBERS.get(name)?.({ reader, layout, ty, address, extent });
  if (described) return described;
  const fields = layout.kind === 'struct' ? reader.fields(layout, 0, address, extent) : [];
  const solid = fields.filter(({ value }) => value.size > 0);
  const unnamed = (value: TraceValue): TraceField => ({ name: null, value: withoutUnsafeCell(value) });
  if (solid.length === 1 || (name === 'UnsafeCell' && fields.length === 1)) {
    return { kind: 'record', name, fields: [unnamed((solid.at(0) ?? fields[0]).value)] };
  }
  // A list's nodes hold the reader's values, so they are spelt out though their fields are private.
  if (name === 'Node' || variants[0].fields.every(({ visibleIn }) => visibleIn === null))
    return { kind: 'record', name, fields };
  return { kind: 'record', name, fields: fields.flatMap(({ value }) => pointersIn(value)).map(unnamed), opaque: true };
}

/** A ThinBox's allocation: its header, then its value. */
export function readWithHeader(reader: ValueReader, value: TraceValue, address: number, extent: Extent): Shape {
  const type = reader.world.catalog.indexOf(layoutOf(USIZE), 'metadata');
  const header = reader.placed({ kind: 'scalar', text: describeExtent(reader, extent).join('') }, type, address - 8, 8);
  const fields = [
    { name: 'header', value: header },
    { name: 'value', value },
  ];
  return { kind: 'record', name: '', fields };
}
