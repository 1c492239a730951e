// Reduces the text of an impl's header to the outline that the std index stores.

const CLOSERS: Record<string, string> = { '<': '>', '(': ')', '[': ']' };

class HeaderReader {
  private readonly tokens: string[];
  private position = 0;
  private readonly params: string[] = [];

  constructor(text: string) {
    const tokens = text.match(/->|::|'\w+|[\p{L}\p{N}_]+|\S/gu) ?? [];
    this.tokens = tokens.filter((token) => !['unsafe', 'const'].includes(token));
  }

  /** The trait's name, then the outlines of the self type and of the trait's arguments; null for any other impl. */
  header(): string[] | null {
    this.eat('impl');
    if (this.eat('<')) this.list('>', () => this.params.push(this.peek()) && this.skipItem());
    if (this.peek() === '!') return null;
    const trait = this.next();
    const args = this.eat('<') ? this.list('>', () => this.type()) : [];
    return this.eat('for') ? [trait, this.type(), ...args] : null;
  }

  private type(): string {
    const token = this.next();
    if (token === '&' || token === '*') {
      if (this.peek().startsWith("'")) this.next();
      return `${token}${this.eat('mut') ? 'mut' : ''}(${this.type()})`;
    }
    if (token === '(') {
      const elements = this.list(')', () => this.type());
      return elements.includes('…') ? 'tuples' : applied('tuple', elements);
    }
    if (token === '[') {
      const element = this.type();
      const length = this.eat(';') ? this.list(']', () => this.type()) : this.list(']', () => '');
      return applied(length.length ? 'array' : 'slice', [element, ...length]);
    }
    if (token === 'dyn') return this.object();
    if (!this.params.includes(token) && this.eat('::')) return this.type();
    if (this.peek() === '::' || token === '<') return '_';
    if (this.params.includes(token)) return `$${this.params.indexOf(token)}`;
    return applied(token === '!' ? 'never' : token, this.eat('<') ? this.list('>', () => this.type()) : []);
  }

  private object(): string {
    const traits = [this.next()];
    while (this.eat('+')) traits.push(this.next());
    const [principal, ...autoTraits] = traits.filter((name) => !name.startsWith("'"));
    return `dyn.${[principal, ...autoTraits.sort()].join('+')}`;
  }

  /** Reads up to and including `closer`, leaving lifetimes out. */
  private list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (this.peek() && !this.eat(closer)) {
      if (!this.peek().startsWith("'")) items.push(item());
      this.skipItem();
      if (!this.eat(',') && this.peek() !== closer) this.next();
    }
    return items;
  }

  private skipItem(): void {
    while (this.peek() && !',>)]'.includes(this.peek())) {
      const closer = CLOSERS[this.next()];
      if (closer) this.list(closer, () => undefined);
    }
  }

  private peek(): string {
    return this.tokens[this.position] ?? '';
  }

  private next(): string {
    return this.tokens[this.position++] ?? '';
  }

  private eat(token: string): boolean {
    if (this.peek() !== token) return false;
    this.position++;
    return true;
  }
}

function applied(name: string, args: string[]): string {
  return args.length ? `${name}(${args.join(',')})` : name;
}

export function outlineOfHeader(text: string): string[] | null {
  return new HeaderReader(text).header();
}
