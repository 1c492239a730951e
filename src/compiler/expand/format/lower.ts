// Turns a format string and its values into a call of `core::fmt::rt`, which describes the template's encoding.
import type { Expr } from '../../syntax/ast.ts';
import { simplePath } from '../../syntax/grammar/paths.ts';
import type { Builder } from '../build.ts';
import type { BuiltinCall } from '../builtin/call.ts';
import { parseFormatInput, type FormatOptions, type Count, type Field, type FormatInput } from './input.ts';

const RT = 'core::fmt::rt';
const LONGEST_SHORT_TEXT = 124;
const LONG_TEXT = '\x7d';
const NEXT_ARGUMENT = '\x7e';
const FULL_PLACEHOLDER = '\x7f';

/** Three bytes of seven bits each, so that the template stays a valid `str`. */
const number = (value: number) => String.fromCharCode(value & 127, (value >> 7) & 127, value >> 14);

function encodeText(text: string): string {
  const { length } = new TextEncoder().encode(text);
  return (length <= LONGEST_SHORT_TEXT ? String.fromCharCode(length) : LONG_TEXT + number(length)) + text;
}

/** One element of the array of arguments: a value, as one trait formats it. */
interface Slot {
  value: number;
  trait: string;
  field: Field;
}

const slotKey = (value: number, trait: string) => `${value} ${trait}`;

/** In the order of the values, which is the order in which they are evaluated. */
function slotsOf(fields: Field[]): Slot[] {
  const slots = new Map<string, Slot>();
  const add = (value: number, trait: string, field: Field) => {
    if (!slots.has(slotKey(value, trait))) slots.set(slotKey(value, trait), { value, trait, field });
  };
  for (const field of fields) {
    add(field.value, field.trait, field);
    for (const count of [field.width, field.precision]) if (count && 'value' in count) add(count.value, 'count', field);
  }
  return [...slots.values()].sort((a, b) => a.value - b.value);
}

function encodeTemplate(pieces: FormatInput['pieces'], slots: Slot[]): string {
  const indexes = new Map(slots.map(({ value, trait }, index) => [slotKey(value, trait), index]));
  const slotOf = (value: number, trait: string) => indexes.get(slotKey(value, trait)) ?? 0;
  const count = (each: Count) => {
    if (!each) return `\x00${number(0)}`;
    return 'fixed' in each ? `\x01${number(each.fixed)}` : `\x02${number(slotOf(each.value, 'count'))}`;
  };
  let next = 0;
  const encode = (piece: string | Field) => {
    if (typeof piece === 'string') return encodeText(piece);
    const slot = slotOf(piece.value, piece.trait);
    const isNext = slot === next;
    next = slot + 1;
    if (piece.isPlain && isNext) return NEXT_ARGUMENT;
    const options = String.fromCharCode(piece.flags, ['', '<', '>', '^'].indexOf(piece.align));
    return (
      FULL_PLACEHOLDER +
      number(slot) +
      options +
      number(piece.fill.codePointAt(0) ?? 32) +
      count(piece.width) +
      count(piece.precision)
    );
  };
  return pieces.map(encode).join('');
}

export function lowerFormat({ pieces, values, captured }: FormatInput, build: Builder): Expr {
  if (values.length === 0)
    return build.call(`${RT}::text`, build.string(pieces.filter((piece) => typeof piece === 'string').join('')));
  const slots = slotsOf(pieces.filter((piece) => typeof piece !== 'string'));
  // A value that fills two slots is evaluated once; a captured name can simply be named again.
  const needsTuple = slots.some(
    ({ value }, index) => slots[index - 1]?.value === value && !captured.has(values[value]),
  );
  const borrow = (value: Expr) => build.at(value.span).borrow(captured.has(value) ? copyOfName(value) : value);
  const wrap = ({ value, trait, field }: Slot): Expr => {
    const at = build.at(captured.has(values[value]) && trait !== 'count' ? field.span : values[value].span);
    const reference = needsTuple ? at.field(at.name('__values'), String(value)) : borrow(values[value]);
    return { ...at.call(`${RT}::${trait}`, reference), extending: true };
  };
  let array = build.list('array', slots.map(wrap));
  if (needsTuple)
    array = build.match(build.list('tuple', values.map(borrow)), [build.arm(build.binding('__values'), array)]);
  return {
    ...build.call(`${RT}::arguments`, build.string(encodeTemplate(pieces, slots)), build.borrow(array)),
    extending: true,
  };
}

function copyOfName(name: Expr): Expr {
  return name.kind === 'path' ? { ...name, path: simplePath({ ...name.path.segments[0].ident }) } : name;
}

export function expandFormatArgs(call: BuiltinCall, options: FormatOptions = {}): Expr {
  const input = parseFormatInput(call, options);
  return input ? lowerFormat(input, call.build) : { kind: 'error', span: call.build.span };
}
