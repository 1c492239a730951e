// Which loan each pointer in a variable has, block by block. A loan escapes where that is no longer known.
import type { Node } from '../../codegen/structure.ts';
import type { Local, Place } from '../../lower/ir.ts';
import { Loan, type Known } from './loans.ts';

/** `none` is a slot of a variant that is not there; nothing is known of an undefined one. */
export type Held = Known | 'none' | undefined;

export const unknownPointer = (): Known => ({ loan: new Loan('unknown', null), layout: null, offset: 0 });

/** The slots of a place that lies in variables. */
export function slotsOf({ local, steps }: Place, count = steps.length): number[] {
  let { layout } = local;
  let slots = (layout.slots ?? []).map((_, index) => index);
  for (const step of steps.slice(0, count)) {
    const outer = slots;
    if (step.kind === 'field') slots = layout.variants[step.variant].fields[step.index].slots.map((at) => outer[at]);
    layout = step.layout;
  }
  return slots;
}

export class PointerFlow {
  /** The current position. */
  at = 0;
  readonly escapes: { loan: Loan; at: number }[] = [];
  private held = new Map<Local, readonly Held[]>();
  private readonly atExit = new Map<Node, Map<Local, readonly Held[]>>();
  /** By local: the order of the last block that writes it, and the last that mentions it. */
  private readonly lastWrites: Map<Local, number>;
  private readonly lastMentions: Map<Local, number>;
  /** Pointers that were lost track of in a local. They escape only if it is read before it is written again. */
  private readonly lost: { local: Local; loan: Loan; at: number }[] = [];
  private readonly readBlindly = new Set<Local>();
  private readonly everHeld: { local: Local; loan: Loan }[] = [];

  constructor(lastWrites: Map<Local, number>, lastMentions: Map<Local, number>) {
    this.lastWrites = lastWrites;
    this.lastMentions = lastMentions;
  }

  read(local: Local, slot: number): Held {
    if (local.layout.slots?.[slot] !== 'pointer') return undefined;
    const known = this.held.get(local)?.[slot];
    if (known) return known;
    this.readBlindly.add(local);
    const pointer = unknownPointer();
    this.write(local, [slot], [pointer]);
    return pointer;
  }

  write(local: Local, slots: number[], values: Held[]): void {
    if (!local.layout.slots?.includes('pointer')) return;
    const all = [...(this.held.get(local) ?? [])];
    slots.forEach((slot, index) => {
      const value = local.layout.slots?.[slot] === 'pointer' ? (values[index] ?? unknownPointer()) : undefined;
      all[slot] = value;
      if (typeof value === 'object') this.everHeld.push({ local, loan: value.loan });
    });
    this.held.set(local, all);
  }

  escape(values: Held[]): void {
    for (const value of values) if (typeof value === 'object') this.escapes.push({ loan: value.loan, at: ++this.at });
  }

  private lose(local: Local, value: Held): void {
    if (typeof value === 'object') this.lost.push({ local, loan: value.loan, at: this.at });
  }

  private loseWhatChangesIn(head: Node): void {
    for (const [local, values] of this.held) {
      if ((this.lastWrites.get(local) ?? -1) < head.order) continue;
      for (const value of values) this.lose(local, value);
      this.held.delete(local);
    }
  }

  enter(node: Node): void {
    const sources = node.sources.flatMap((source) => this.atExit.get(source) ?? []);
    this.held = new Map();
    const locals = new Set(sources.flatMap((source) => [...source.keys()]));
    for (const local of locals) {
      // Inside a loop, an earlier block may yet read it.
      if (!node.loop && !node.isLoopHead && (this.lastMentions.get(local) ?? -1) < node.order) continue;
      const all = sources.map((source) => source.get(local));
      if (all[0] && all.every((values) => values === all[0])) this.held.set(local, all[0]);
      else this.held.set(local, this.join(local, all));
    }
    if (node.isLoopHead) this.loseWhatChangesIn(node);
  }

  private join(local: Local, all: (readonly Held[] | undefined)[]): Held[] {
    return (local.layout.slots ?? []).map((_, slot) => {
      const values = all.map((each) => each?.[slot]).filter((value) => value !== 'none');
      if (values.length === 0) return 'none';
      if (values.every((value) => value === values[0])) return values[0];
      for (const value of values) this.lose(local, value);
      return undefined;
    });
  }

  forget(local: Local): void {
    for (const value of this.held.get(local) ?? []) this.lose(local, value);
    this.held.delete(local);
  }

  leave(node: Node): void {
    this.atExit.set(node, this.held);
    for (const target of node.targets) {
      if (target.order > node.order) continue;
      this.held = new Map(this.atExit.get(node));
      this.loseWhatChangesIn(target);
    }
  }

  /** `readElsewhere` are the locals of blocks that were not followed: their loans must exist, but nothing follows. */
  finish(readElsewhere: Set<Local>): void {
    for (const each of this.lost) if (this.readBlindly.has(each.local)) this.escapes.push(each);
    for (const { local, loan } of this.everHeld) if (readElsewhere.has(local)) loan.isReal = true;
  }
}
