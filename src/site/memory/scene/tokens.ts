// Writes a value on one line, as coloured pieces of text.
import type { TraceType, TraceValue, TraceValueOf } from '../../../index.ts';

export type Tone = 'plain' | 'name' | 'number' | 'string' | 'muted' | 'bad' | 'owning' | 'borrowing' | 'raw';

export interface Token {
  text: string;
  tone: Tone;
  struck?: boolean;
}

export type Pointer = TraceValueOf<'pointer'>;

export const token = (text: string, tone: Tone = 'plain'): Token => ({ text, tone });
export const count = (n: number): string => n.toLocaleString('en');
export const plural = (n: number, noun: string): string => `${count(n)} ${noun}${n === 1 ? '' : 's'}`;

const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/gu;

/** In the cells of a monospace font. */
export function columns(text: string): number {
  return [...text].length + (text.match(WIDE)?.length ?? 0);
}

export function lengthOf(tokens: Token[]): number {
  return tokens.reduce((sum, { text }) => sum + columns(text), 0);
}

export function shorten(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}

/** Keeps both ends, since long names often differ only in their last word. */
export function shortenName(name: string, most: number): string {
  const characters = [...name];
  if (characters.length <= most) return name;
  const tail = Math.floor(most / 2);
  return `${characters.slice(0, most - tail - 1).join('')}…${characters.slice(-tail).join('')}`;
}

export function familyOf({ style }: Pick<Pointer, 'style'>): 'owning' | 'borrowing' | 'raw' {
  if (style === 'raw') return 'raw';
  return style === 'shared' || style === 'mutable' ? 'borrowing' : 'owning';
}

function joined(open: string, parts: Token[][], close: string): Token[] {
  return [token(open), ...parts.flatMap((part, i) => (i === 0 ? part : [token(', '), ...part])), token(close)];
}

export function pointerTokens(pointer: Pointer, name: string, types: readonly TraceType[]): Token[] {
  const head = token(name, familyOf(pointer));
  if (pointer.pointee) {
    const gap = pointer.name === '&' ? '' : ' ';
    const isText = pointer.pointee.kind === 'string' && pointer.name === '&';
    return [...(isText ? [] : [token(pointer.name + gap, familyOf(pointer))]), ...tokensOf(pointer.pointee, types)];
  }
  if (pointer.gone) return [head];
  return [head, ...pointer.details.map((detail) => token(` ${detail}`, 'muted'))];
}

function recordTokens({ name, fields, note, opaque }: TraceValueOf<'record'>, types: readonly TraceType[]): Token[] {
  const head = [...(note ? [token(`${note} `, 'muted')] : []), token(name, 'name')];
  const parts = fields.map((field) => [
    ...(field.name ? [token(`${field.name}: `, 'muted')] : []),
    ...tokensOf(field.value, types),
  ]);
  if (note) return [...head, ...parts.flat()];
  if (opaque) return [...head, ...joined('(', [...parts, [token('…', 'muted')]], ')')];
  if (fields.length === 0) return name ? head : [token('()')];
  return fields[0].name ? [...head, ...joined(' { ', parts, ' }')] : [...head, ...joined('(', parts, ')')];
}

function ownTokens(value: TraceValue, types: readonly TraceType[]): Token[] {
  switch (value.kind) {
    case 'scalar':
      return [token(value.text, value.text.startsWith("'") ? 'string' : 'number')];
    case 'string':
      return [token(value.text, 'string')];
    case 'invalid':
      return [token(value.text, 'bad')];
    case 'uninit':
      return [token('uninitialised', 'muted')];
    case 'pointer':
      return pointerTokens(value, value.name, types);
    case 'record':
      return recordTokens(value, types);
    case 'list': {
      const parts = value.items.map((item) => tokensOf(item, types));
      if (value.skipped > 0) parts.splice(value.gapAt, 0, [token(`… ${count(value.skipped)} more`, 'muted')]);
      return joined('[', parts, ']');
    }
  }
}

export const strike = (tokens: Token[]): Token[] => tokens.map(({ text }) => ({ text, tone: 'muted', struck: true }));

export function tokensOf(value: TraceValue, types: readonly TraceType[]): Token[] {
  return value.gone ? strike(ownTokens(value, types)) : ownTokens(value, types);
}
