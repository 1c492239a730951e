// Parses a format string into text and placeholders.

/** Offsets count the string's characters. */
export interface Extent {
  from: number;
  to: number;
}

/** `next` is the argument after the last one taken by position. */
export type Reference = Extent & ({ kind: 'next' } | { kind: 'index'; index: number } | { kind: 'name'; name: string });

export interface Placeholder extends Extent {
  argument: Reference;
  fill: string;
  align: string;
  flags: number;
  width: number | Reference | null;
  precision: number | Reference | null;
  /** The function of `core::fmt::rt` that wraps the argument. */
  trait: string;
}

export class FormatError extends Error {
  readonly extent: Extent;
  readonly label: string | undefined;
  readonly notes: string[];

  constructor(message: string, extent: Extent, label?: string, notes: string[] = []) {
    super(message);
    this.extent = extent;
    this.label = label;
    this.notes = notes;
  }
}

/** As `core::fmt::Formatter` holds them. */
const FLAGS = { plus: 1, minus: 2, alternate: 4, zeroPad: 8, debugLowerHex: 16, debugUpperHex: 32 };
const LARGEST_COUNT = 0xffff;
const TRAITS = new Map([
  ['', 'display'],
  ['?', 'debug'],
  ['x', 'lower_hex'],
  ['X', 'upper_hex'],
  ['o', 'octal'],
  ['b', 'binary'],
  ['e', 'lower_exp'],
  ['E', 'upper_exp'],
  ['p', 'pointer'],
]);

class TemplateParser {
  private readonly characters: string[];
  private at = 0;

  constructor(text: string) {
    this.characters = [...text];
  }

  parse(): (string | Placeholder)[] {
    const pieces: (string | Placeholder)[] = [];
    let text = '';
    while (this.at < this.characters.length) {
      const character = this.characters[this.at++];
      if ((character !== '{' && character !== '}') || this.eat(character)) text += character;
      else if (character === '}')
        this.fail('unmatched `}` found', this.at - 1, 'unmatched `}` in format string', 'to print `}`, write `}}`');
      else {
        pieces.push(text, this.placeholder());
        text = '';
      }
    }
    return [...pieces, text];
  }

  private fail(fault: string, from: number, label?: string, note?: string): never {
    throw new FormatError(
      `invalid format string: ${fault}`,
      { from, to: Math.max(this.at, from + 1) },
      label,
      note ? [note] : [],
    );
  }

  private peek(distance = 0): string {
    return this.characters.at(this.at + distance) ?? '';
  }

  private eat(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  private takeWhile(pattern: RegExp): string {
    let taken = '';
    while (pattern.test(this.peek())) taken += this.characters[this.at++];
    return taken;
  }

  private word(): string {
    return /[\p{XID_Start}_]/u.test(this.peek()) ? this.takeWhile(/\p{XID_Continue}/u).normalize('NFC') : '';
  }

  private integer(): number | null {
    const from = this.at;
    const digits = this.takeWhile(/\d/);
    if (Number(digits) > LARGEST_COUNT)
      this.fail(`integer \`${digits}\` does not fit into the type \`u16\` whose range is \`0..=65535\``, from);
    return digits ? Number(digits) : null;
  }

  private reference(): Reference | null {
    const from = this.at;
    const index = this.integer();
    if (index !== null) return { kind: 'index', index, from, to: this.at };
    const name = this.word();
    if (name === '_') this.fail('invalid argument name `_`', from, 'invalid argument name in format string');
    if (name === 'r' && this.peek() === '#') this.fail('raw identifiers are not supported', from);
    return name ? { kind: 'name', name, from, to: this.at } : null;
  }

  private count(): number | Reference | null {
    const from = this.at;
    const reference = this.reference();
    if (reference && this.eat('$')) return reference;
    if (reference?.kind === 'index') return reference.index;
    this.at = from;
    return null;
  }

  private placeholder(): Placeholder {
    const from = this.at - 1;
    const argument = this.reference() ?? { kind: 'next', from, to: this.at };
    const placeholder: Placeholder = {
      from,
      to: from,
      argument,
      fill: ' ',
      align: '',
      flags: 0,
      width: null,
      precision: null,
      trait: 'display',
    };
    this.takeWhile(/\s/);
    if (this.eat(':')) this.specification(placeholder);
    this.takeWhile(/\s/);
    if (!this.eat('}')) this.failUnclosed(argument);
    placeholder.to = this.at;
    return placeholder;
  }

  private failUnclosed(argument: Reference): never {
    const found = this.peek();
    if (found === '.' && argument.kind === 'name') {
      this.fail(
        "field access isn't supported",
        argument.from,
        'not supported in format string',
        'pass the value as an argument: `"{}", value.field`',
      );
    }
    const fault = found
      ? `expected \`}\`, found \`${found === '\n' ? '\\n' : found}\``
      : 'expected `}` but string was terminated';
    const note = found === '?' ? 'the `?` comes after a colon: `{:?}`' : 'to print `{`, write `{{`';
    return this.fail(fault, this.at, 'expected `}` in format string', note);
  }

  private specification(into: Placeholder): void {
    if (/^[<^>]$/.test(this.peek(1))) into.fill = this.characters[this.at++];
    if (/^[<^>]$/.test(this.peek())) into.align = this.characters[this.at++];
    if (this.eat('+')) into.flags |= FLAGS.plus;
    else if (this.eat('-')) into.flags |= FLAGS.minus;
    if (this.eat('#')) into.flags |= FLAGS.alternate;
    if (this.peek(1) !== '$' && this.eat('0')) into.flags |= FLAGS.zeroPad;
    into.width = this.count();
    if (this.eat('.')) into.precision = this.eat('*') ? { kind: 'next', from: this.at - 2, to: this.at } : this.count();
    if (this.peek(1) === '?' && /^[xX]$/.test(this.peek()))
      into.flags |= this.characters[this.at++] === 'x' ? FLAGS.debugLowerHex : FLAGS.debugUpperHex;
    const from = this.at;
    const name = this.eat('?') ? '?' : this.word();
    const trait = TRAITS.get(name);
    if (!trait) {
      const notes = [
        'the formatting traits are `?`, `x`, `X`, `o`, `b`, `e`, `E` and `p`; with none, `Display` is used',
      ];
      throw new FormatError(`unknown format trait \`${name}\``, { from, to: this.at }, undefined, notes);
    }
    into.trait = trait;
  }
}

/** Throws a `FormatError`. */
export function parseTemplate(text: string): (string | Placeholder)[] {
  return /[{}]/.test(text) ? new TemplateParser(text).parse() : [text];
}
