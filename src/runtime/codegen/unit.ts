// The text of one generated function. Nothing of the reader's enters it: values reach it as numbered constants.
import type { Slot } from '../layout/layout.ts';
import type { Mode } from '../machine/state.ts';
import { memory, type Memory } from '../memory/bytes.ts';
import type { Host } from '../memory/host.ts';

const ATOM = /^(?:[\w.]+|\(-[\w.]+\))$/;

/** A name or a literal, which can be repeated and needs no brackets. */
export function isAtom(expression: string): boolean {
  return ATOM.test(expression);
}

export function numberLiteral(value: number | bigint): string {
  const text = typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : String(value);
  return text.startsWith('-') || text.includes('e') ? `(${text})` : text;
}

let optimizedFunctions = 0;

export class Unit {
  readonly mode: Mode;
  /** The statements written since they were last taken. */
  private text = '';
  private readonly constants = new Map<unknown, string>();
  /** Each with its initial value. */
  private readonly variables = new Map<string, string>();
  private readonly kinds = new Map<string, Slot>();
  private tempsInUse = 0;
  private temps = 0;

  constructor(mode: Mode) {
    this.mode = mode;
  }

  /** The name under which the code sees `value`. */
  use(value: unknown): string {
    let name = this.constants.get(value);
    if (!name) this.constants.set(value, (name = `k${this.constants.size}`));
    return name;
  }

  view(name: Exclude<keyof Memory, 'stackTop' | 'stackLimit'>): string {
    return this.use(memory[name]);
  }

  call(helper: (...args: never[]) => unknown, ...args: (string | number)[]): string {
    return `${this.use(helper)}(${args.join()})`;
  }

  host(method: keyof Host, ...args: (string | number)[]): string {
    return `${this.use(this.mode.host)}.${method}(${args.join()})`;
  }

  literal(value: unknown, slot: Slot): string {
    if (value === undefined) return this.blank(slot);
    return typeof value === 'number' || typeof value === 'bigint' ? numberLiteral(value) : this.use(value);
  }

  /** What a slot holds before it is written: of the same JavaScript type as what it holds after. */
  blank(slot: Slot): string {
    if (slot === 'big') return '0n';
    return slot === 'pointer' || slot === 'vtable' ? this.literal(this.mode.host.bare(0), slot) : '0';
  }

  line(statement: string): void {
    this.text += `${statement};`;
  }

  /** For the brackets of a nested statement. */
  write(text: string): void {
    this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }

  /** A variable of the whole function. */
  declare(name: string, initial: string): string {
    this.variables.set(name, initial);
    return name;
  }

  initialValue(name: string): string | undefined {
    return this.variables.get(name);
  }

  noteKind(name: string, slot: Slot): void {
    this.kinds.set(name, slot);
  }

  /** Tells the engine what kind of number an expression from elsewhere is, so that it need not box a variable for it. */
  asKind(slot: Slot | undefined, expression: string): string {
    if (!this.mode.optimized || !slot || slot === 'big') return expression;
    if (slot === 'float') return `+${expression}`;
    return slot === 'word' || !this.mode.checked ? `${expression}|0` : expression;
  }

  /** `expression`, as a value for the variable `name`. */
  typed(name: string, expression: string): string {
    return this.asKind(this.kinds.get(name), expression);
  }

  /** A variable that lasts until `releaseTemps`, which is called before each op. */
  temp(expression?: string): string {
    const name = `t${this.tempsInUse++}`;
    if (this.tempsInUse > this.temps) this.temps = this.tempsInUse;
    if (expression !== undefined) this.line(`${name}=${expression}`);
    return name;
  }

  releaseTemps(): void {
    this.tempsInUse = 0;
  }

  atom(expression: string): string {
    return isAtom(expression) ? expression : this.temp(expression);
  }

  atoms(expressions: string[]): string[] {
    return expressions.map((expression) => this.atom(expression));
  }

  get variableCount(): number {
    return this.variables.size + this.temps;
  }

  declarations(): string {
    const all = [
      ...[...this.variables].map(([name, initial]) => `${name}=${initial}`),
      ...Array.from({ length: this.temps }, (_, index) => `t${index}`),
    ];
    return all.length > 0 ? `let ${all.join()};` : '';
  }

  /** `source` is a function expression, and `helpers` are declarations that it needs. */
  compile(source: string, helpers: string[]): unknown {
    // Equal texts share what the engine compiles and learns: a saving for short runs, and a loss for long ones.
    const distinct = this.mode.optimized ? `//${++optimizedFunctions}` : '';
    const factory = new Function(
      [...this.constants.values()].join(),
      `"use strict";${helpers.join('')}return(${source})${distinct}`,
    );
    return factory(...this.constants.keys());
  }
}
