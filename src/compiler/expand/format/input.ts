// Reads the arguments of `format_args!`, and ties each placeholder to its value.
import { snippet, subspan, type Span } from '../../diagnostics/span.ts';
import type { Expr, Ident } from '../../syntax/ast.ts';
import { parseExpr } from '../../syntax/grammar/expressions.ts';
import { simplePath } from '../../syntax/grammar/paths.ts';
import { parseLiteralExpr } from '../../syntax/grammar/primary.ts';
import { unitsOf, type Unit } from '../../syntax/literals.ts';
import type { Parser } from '../../syntax/parser.ts';
import { expandEagerly, type BuiltinCall } from '../builtin/call.ts';
import { FormatError, parseTemplate, type Extent, type Placeholder, type Reference } from './template.ts';

/** A width or precision: as written, or the index of a value. */
export type Count = { fixed: number } | { value: number } | null;

export interface Field extends Pick<Placeholder, 'fill' | 'align' | 'flags' | 'trait'> {
  /** An index into `values`. */
  value: number;
  width: Count;
  precision: Count;
  /** With no options. */
  isPlain: boolean;
  span: Span;
}

export interface FormatInput {
  pieces: (string | Field)[];
  values: Expr[];
  /** The values that the string itself names, as in `{x}`. */
  captured: Set<Expr>;
}

export interface FormatOptions {
  prefix?: string;
  suffix?: string;
  /** Leave literal arguments as values. */
  keepsLiterals?: boolean;
}

interface Argument {
  name: Ident | null;
  value: Expr;
  isUsed: boolean;
}

function parseArguments(p: Parser): Argument[] {
  const list: Argument[] = [];
  while (!p.atEnd) {
    p.expect(',');
    if (p.atEnd) break;
    let name: Ident | null = null;
    if ((p.token.kind === 'word' || p.token.kind === 'rawWord') && p.peekIs('=')) {
      const { text, span } = p.bump();
      p.bump();
      name = { name: text, span };
      if (list.some((each) => each.name?.name === text))
        p.fail({ message: `duplicate argument named \`${text}\``, span, label: 'duplicate argument' });
    }
    const value = parseExpr(p);
    if (!name && list.at(-1)?.name) {
      p.fail({
        message: 'positional arguments cannot follow named arguments',
        span: value.span,
        label: 'positional arguments must be before named arguments',
      });
    }
    list.push({ name, value, isUsed: false });
  }
  return list;
}

/** Finds parts of the string in the source, where it was written out there. */
function locator(literal: Expr, isWritten: boolean): (extent: Extent) => Span {
  const text = snippet(literal.span);
  let units: Unit[] | null = null;
  return ({ from, to }) => {
    if (!isWritten || !/^(?:r#*)?"/.test(text)) return literal.span;
    const all = (units ??= unitsOf(text));
    const offset = (index: number) => all.at(index)?.offset ?? text.lastIndexOf('"') + index - all.length;
    return subspan(literal.span, offset(from), offset(to));
  };
}

const countOf = (count: number, noun: string) => `${count === 0 ? 'no' : count} ${noun}${count === 1 ? '' : 's'}`;

class Binder {
  readonly captured = new Set<Expr>();
  readonly list: Argument[];
  private readonly writtenCount: number;
  private readonly missing: { reference: Reference; index: number; span: Span }[] = [];
  private nextIndex = 0;
  private readonly p: Parser;
  private readonly locate: (extent: Extent) => Span;
  private readonly canCapture: boolean;

  constructor(p: Parser, list: Argument[], locate: (extent: Extent) => Span, canCapture: boolean) {
    this.p = p;
    this.list = list;
    this.writtenCount = list.length;
    this.locate = locate;
    this.canCapture = canCapture;
  }

  field(placeholder: Placeholder): Field {
    const { fill, align, flags, trait } = placeholder;
    const span = this.locate(placeholder);
    const count = (written: Placeholder['width']): Count =>
      written === null ? null : typeof written === 'number' ? { fixed: written } : { value: this.bind(written, span) };
    // `{:.*}` takes its precision before its value.
    const early =
      typeof placeholder.precision === 'object' && placeholder.precision?.kind === 'next'
        ? count(placeholder.precision)
        : null;
    const value = this.bind(placeholder.argument, span);
    const precision = early ?? count(placeholder.precision);
    const width = count(placeholder.width);
    return {
      value,
      fill,
      align,
      flags,
      trait,
      width,
      precision,
      isPlain: !align && !flags && !width && !precision,
      span,
    };
  }

  private bind(reference: Reference, span: Span): number {
    const index =
      reference.kind === 'name'
        ? this.named(reference)
        : reference.kind === 'index'
          ? reference.index
          : this.nextIndex++;
    if (reference.kind === 'name' || index < this.writtenCount) this.list[index].isUsed = true;
    else this.missing.push({ reference, index, span });
    return index;
  }

  private named(reference: Reference & { name: string }): number {
    const known = this.list.findIndex((each) => each.name?.name === reference.name);
    if (known >= 0) return known;
    const name = { name: reference.name, span: this.locate(reference) };
    if (!this.canCapture) {
      const notes = ['a format string that comes from a macro cannot capture variables'];
      this.p.fail({ message: `there is no argument named \`${name.name}\``, span: name.span, notes });
    }
    const value: Expr = { kind: 'path', path: simplePath(name), span: name.span };
    this.captured.add(value);
    return this.list.push({ name, value, isUsed: true }) - 1;
  }

  /** Fails unless placeholders and arguments agree. */
  check(literal: Expr, fields: Field[]): void {
    const { p, writtenCount } = this;
    const given =
      writtenCount === 0
        ? 'no arguments were given'
        : `there ${writtenCount === 1 ? 'is' : 'are'} ${countOf(writtenCount, 'argument')}`;
    const explicit = this.missing.find((each) => each.reference.kind === 'index');
    if (explicit) {
      const notes = ['positional arguments are zero-based'];
      p.fail({
        message: `invalid reference to positional argument ${explicit.index} (${given})`,
        span: this.locate(explicit.reference),
        notes,
      });
    }
    if (this.missing.length > 0) {
      const secondary = [...fields.slice(1), ...this.list.slice(0, writtenCount).map((each) => each.value)].map(
        ({ span }) => ({ span, message: '' }),
      );
      p.fail({
        message: `${countOf(this.nextIndex, 'positional argument')} in format string, but ${given}`,
        span: fields[0].span,
        secondary,
      });
    }
    const [first, ...others] = this.list
      .filter((each) => !each.isUsed)
      .map(({ name, value }) => ({ span: value.span, message: `${name ? 'named ' : ''}argument never used` }));
    if (this.list.every((each) => each.isUsed)) return;
    const help = [
      /%[-\d.]*[sdif]/.test(snippet(literal.span))
        ? 'Rust has no `%d` or `%s`: every placeholder is written `{}`'
        : 'each argument needs a `{}` in the string',
    ];
    const secondary = [
      ...others,
      {
        span: literal.span,
        message: others.length > 0 ? 'multiple missing formatting specifiers' : 'formatting specifier missing',
      },
    ];
    p.fail({
      message: others.length > 0 ? 'multiple unused formatting arguments' : first.message,
      span: first.span,
      label: first.message,
      secondary,
      help,
    });
  }
}

/** The text of a literal that rustc writes straight into the string. */
function inlineText(value: Expr): string | null {
  if (value.kind === 'paren') return inlineText(value.inner);
  if (value.kind !== 'literal') return null;
  const { literal } = value;
  if (literal.kind === 'str') return literal.value;
  return literal.kind === 'int' && literal.value <= (literal.suffix ? 127n : 0x7fff_ffffn)
    ? String(literal.value)
    : null;
}

/** Folds plain literals into the text, drops the values that this leaves unused, and joins neighbouring text. */
function simplify(
  pieces: (string | Field)[],
  values: Expr[],
  keepsLiterals: boolean,
): Pick<FormatInput, 'pieces' | 'values'> {
  const joined: (string | Field)[] = [];
  for (const each of pieces) {
    const piece =
      !keepsLiterals && typeof each !== 'string' && each.isPlain && each.trait === 'display'
        ? (inlineText(values[each.value]) ?? each)
        : each;
    const last = joined.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') joined[joined.length - 1] = last + piece;
    else if (piece !== '') joined.push(piece);
  }
  const uses = joined
    .flatMap((piece) => (typeof piece === 'string' ? [] : [piece, piece.width, piece.precision]))
    .filter((use) => use !== null && 'value' in use);
  const kept = [...new Set(uses.map((use) => use.value))].sort((a, b) => a - b);
  const renumbered = new Map(kept.map((old, index) => [old, index]));
  for (const use of uses) use.value = renumbered.get(use.value) ?? 0;
  return { pieces: joined, values: kept.map((index) => values[index]) };
}

/** Null after an error in the format string's own expansion; other errors unwind through the parser. */
export function parseFormatInput(
  { p, call, scope }: BuiltinCall,
  { prefix = '', suffix = '', keepsLiterals = false }: FormatOptions,
): FormatInput | null {
  if (p.atEnd) p.fail({ message: 'requires at least a format string argument', span: call.span });
  const written = p.token.kind === 'literal' ? parseLiteralExpr(p) : parseExpr(p);
  const list = parseArguments(p);
  const literal = expandEagerly(written, scope);
  if (literal.kind === 'error') return null;
  if (literal.kind !== 'literal' || literal.literal.kind !== 'str') {
    const help = [`put a format string first: \`"${'{} '.repeat(list.length)}{}", …\``];
    return p.fail({ message: 'format argument must be a string literal', span: written.span, help });
  }
  const locate = locator(literal, literal === written);
  let template: (string | Placeholder)[];
  try {
    template = parseTemplate(literal.literal.value);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return p.fail({ message: error.message, span: locate(error.extent), label: error.label, notes: error.notes });
  }
  const binder = new Binder(p, list, locate, literal === written);
  const pieces = template.map((piece) => (typeof piece === 'string' ? piece : binder.field(piece)));
  binder.check(
    literal,
    pieces.filter((piece) => typeof piece !== 'string'),
  );
  return {
    ...simplify(
      [prefix, ...pieces, suffix],
      list.map((each) => each.value),
      keepsLiterals,
    ),
    captured: binder.captured,
  };
}
