// Lays one value out byte by byte: its fields, its tag, its padding, and the niche that an enum can use.
import type { ByteRange, TraceBlock, TraceType, TraceValue } from '../../index.ts';
import { h, type Child } from '../dom/markup.ts';
import { count, plural } from './scene/tokens.ts';
import { captionMarkup } from './text-form.ts';

export interface Segment extends ByteRange {
  kind: 'field' | 'pointer' | 'tag' | 'niche' | 'padding';
  label: string;
}

const MOST_BYTES_SHOWN = 64;

function partsOf(value: TraceValue, types: readonly TraceType[], path: string): Segment[] {
  const { offset, size } = value;
  const { name, parts, tag } = types[value.type];
  const own = (kind: Segment['kind'], label: string): Segment[] => [{ kind, label, offset, size }];
  const within = (step: string): string => (path && !/^[[.]/.test(step) ? `${path}.${step}` : path + step);
  if (size === 0) return [];
  if (
    parts &&
    (value.kind === 'pointer' ||
      (value.kind === 'record' && value.opaque) ||
      (value.kind === 'scalar' && parts.length > 1))
  ) {
    return parts.map((part) => ({
      kind: part.name === 'pointer' || part.name === 'vtable' ? 'pointer' : 'field',
      label: path && parts.length === 1 ? `${path}: ${part.name}` : `${path} ${part.name}`.trim(),
      offset: offset + part.offset,
      size: part.size,
    }));
  }
  if (value.kind === 'list') {
    const indexOf = (i: number): number => (i < value.gapAt ? i : i + value.skipped);
    const items = value.items.flatMap((item, i) => partsOf(item, types, within(`[${indexOf(i)}]`)));
    const before = value.items.at(value.gapAt - 1);
    const gap = before &&
      value.skipped > 0 && { offset: before.offset + before.size, size: before.size * value.skipped };
    return gap ? [...items, { kind: 'field', label: `${count(value.skipped)} more`, ...gap }] : items;
  }
  if (value.kind === 'string' && value.spare)
    return [{ kind: 'field', label: 'UTF-8', offset, size: size - value.spare }];
  if (value.kind !== 'record' || value.opaque) return own('field', path || (value.kind === 'string' ? 'UTF-8' : name));

  const isWrapper = value.fields.length === 1 && value.fields[0].name === null;
  const fields = value.fields.flatMap((field, i) =>
    partsOf(field.value, types, isWrapper ? path : within(field.name ?? `.${i}`)),
  );
  // The counts of an Rc and the flag of a RefCell are not among their fields.
  const hidden = (parts ?? []).map((part): Segment => ({
    ...part,
    kind: 'field',
    label: `${path} ${part.name}`.trim(),
    offset: offset + part.offset,
  }));
  const marks = tag
    ? [
        {
          kind: tag.inNiche ? 'niche' : 'tag',
          label: `${tag.inNiche ? 'niche' : 'tag'}: ${value.name}`,
          offset: offset + tag.offset,
          size: tag.size,
        } as const,
      ]
    : [];
  return [...fields, ...[...hidden, ...marks].filter((extra) => !fields.some((field) => overlap(field, extra)))];
}

function overlap(a: ByteRange, b: ByteRange): boolean {
  return a.offset < b.offset + b.size && b.offset < a.offset + a.size;
}

/** In order of offset, and covering the value exactly. */
export function segmentsOf(value: TraceValue, types: readonly TraceType[]): Segment[] {
  const segments: Segment[] = [];
  const hasRoom = (value.kind === 'list' || value.kind === 'string') && Boolean(value.spare);
  const filler = hasRoom ? 'spare capacity' : types[value.type].tag ? 'unused' : 'padding';
  let end = value.offset;
  const padTo = (offset: number): void => {
    if (offset > end) segments.push({ kind: 'padding', label: filler, offset: end, size: offset - end });
  };
  for (const segment of partsOf(value, types, '').sort((a, b) => a.offset - b.offset)) {
    padTo(segment.offset);
    if (segment.size > 0) segments.push(segment);
    end = segment.offset + segment.size;
  }
  padTo(value.offset + value.size);
  return segments;
}

const span = ({ offset, size }: ByteRange): string =>
  size === 1 ? `byte ${offset}` : `bytes ${offset}–${offset + size - 1}`;

function explain(value: TraceValue, { tag, niche }: TraceType): string | null {
  if (value.size === 0) return 'It takes no memory at all.';
  if (tag?.inNiche)
    return `It needs no tag of its own: its variant is told by ${span(tag)}, where another variant is a pattern that the field there can never have.`;
  if (tag) return `Its variant is told by the tag in ${span(tag)}.`;
  if (!niche) return null;
  const spare =
    niche.count === '1'
      ? 'One bit pattern'
      : niche.count.length > 6
        ? 'Many bit patterns'
        : `${count(Number(niche.count))} bit patterns`;
  return `${spare} of ${span(niche)} can never occur. \`Option\` uses that niche for \`None\`, and so is no larger.`;
}

export function bytesMarkup(value: TraceValue, block: TraceBlock, types: readonly TraceType[]): Child {
  const type = types[value.type];
  const byteAt = (offset: number): string => block.bytes.slice(offset * 2, offset * 2 + 2).replace('__', '··') || '?';
  const segments = segmentsOf(value, types).filter(({ offset }) => offset - value.offset < MOST_BYTES_SHOWN);
  const items = segments.map(({ kind, label, offset, size }) => {
    const start = offset - value.offset;
    const shown = Math.min(size, MOST_BYTES_SHOWN - start);
    const isNiche = Boolean(type.tag?.inNiche && overlap(type.tag, { offset: start, size }));
    return h(
      'li',
      { 'data-kind': kind, 'data-niche': isNiche },
      h('span', { class: 'offset' }, `+${start}`),
      h(
        'span',
        { class: 'octets' },
        Array.from({ length: shown }, (_, i) => h('span', {}, byteAt(offset + i))),
      ),
      h('span', { class: 'meaning' }, label, isNiche && kind !== 'niche' && ' (and niche)'),
    );
  });
  const facts = [
    plural(value.size, 'byte'),
    `aligned to ${type.align}`,
    `at 0x${(block.address + value.offset).toString(16)}`,
  ];
  const notes = [
    value.gone && `The value was ${value.gone}, so these bytes mean nothing now.`,
    explain(value, type),
    value.size > MOST_BYTES_SHOWN && `Only the first ${MOST_BYTES_SHOWN} bytes are shown.`,
  ];
  return [
    h(
      'p',
      { class: 'facts' },
      h('code', {}, type.name),
      facts.map((fact) => h('span', {}, fact)),
    ),
    items.length > 0 && h('ol', { class: 'segments', 'aria-label': 'Bytes, lowest address first' }, items),
    h('p', {}, captionMarkup(notes.filter(Boolean).join(' '))),
  ];
}
