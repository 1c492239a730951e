// Follows a function's ops, and lists the tags that they make and the uses of memory that could end one.
import { buildGraph, type Node } from '../../codegen/structure.ts';
import { elementOf, type Layout } from '../../layout/layout.ts';
import { copy, whole } from '../../lower/ir.ts';
import type { Action, Frame, Local, Lowered, Op, Operand, Place, Tagging, Via } from '../../lower/ir.ts';
import { borrowClaim, retagClaim, type Claim } from '../claims.ts';
import { coldBlocks, placesOf, surveyCold } from './cold.ts';
import { earliest, Loan, type Known, type LoanUse, type Timeline } from './loans.ts';
import { PointerFlow, slotsOf, unknownPointer, type Held } from './pointer-flow.ts';

const NO_WORK: Tagging = { work: 'none', protects: false, isLifted: false };

/** Whether a pointer to a `place` is also good for a `layout`. */
function fits(layout: Layout, place: Layout | null): boolean {
  if (!place || layout === place) return layout === place;
  if (layout.align > place.align) return false;
  if (layout.kind === 'slice' && place.kind === 'slice') return elementOf(layout).size === elementOf(place).size;
  return !layout.tail && !place.tail && !layout.uninhabited && layout.size <= place.size;
}

/** The references and boxes among a value's slots. Null if which they are depends on its variant. */
function referencesIn(layout: Layout, slots: number[]): { slot: number; layout: Layout }[] | null {
  if (!layout.holdsReferences) return [];
  if (retagClaim(layout, 'result', null)) return [{ slot: slots[0], layout }];
  const filled = layout.variants.filter(({ fields }) =>
    fields.some((field) => field.layout.slots?.includes('pointer')),
  );
  if (filled.length > 1) return null;
  const inFields = filled
    .flatMap(({ fields }) => fields)
    .map((field) =>
      referencesIn(
        field.layout,
        field.slots.map((slot) => slots[slot]),
      ),
    );
  return inFields.every((each) => each !== null) ? inFields.flat() : null;
}

/** A place in memory. `prove` returns it with no check on its access. */
interface Located {
  pointer: Known;
  via: Via;
  prove: (() => Place) | null;
}

export function timelineOf(lowered: Lowered): Timeline {
  const graph = buildGraph(lowered.blocks[0]);
  const cold = coldBlocks(graph);
  const followed = graph.filter(({ block }) => !cold.has(block));
  const [lastWrites, lastMentions] = [new Map<Local, number>(), new Map<Local, number>()];
  for (const { block, order } of followed) {
    for (const op of block.ops) {
      const written = op.action.kind === 'retag' ? op.place : op.to;
      if (written?.steps.every((step) => step.kind === 'field')) lastWrites.set(written.local, order);
      for (const { local } of placesOf(op)) lastMentions.set(local, order);
    }
    if (block.exit.kind === 'switch' && block.exit.value.kind !== 'literal')
      lastMentions.set(block.exit.value.place.local, order);
  }
  lastMentions.set(lowered.result, Infinity);
  const flow = new PointerFlow(lastWrites, lastMentions);
  const follower = new Follower(lowered, flow);
  const loops = new Map<Node, { start: number; end: number }>();
  followed.forEach((node, index) => {
    // Positions are consecutive only where one thing is sure to follow another.
    const [source, ...others] = node.sources;
    if (others.length > 0 || source !== followed[index - 1] || source?.targets.length > 1) flow.at++;
    flow.enter(node);
    if (node.isLoopHead) loops.set(node, { start: ++flow.at, end: flow.at });
    follower.follow(node);
    flow.leave(node);
    for (let head = node.isLoopHead ? node : node.loop; head; head = head.loop) {
      const loop = loops.get(head);
      if (loop) loop.end = flow.at;
    }
  });
  const hot = new Set(followed.map(({ block }) => block));
  const { read, busyFrames } = surveyCold(lowered.blocks.filter((block) => !hot.has(block)));
  flow.finish(read);
  const timeline = { loans: follower.loans, uses: follower.uses, loops: [...loops.values()], busyFrames };
  for (const { loan, at } of flow.escapes) escape(timeline, loan, at);
  return timeline;
}

function escape(timeline: Timeline, loan: Loan, at: number): void {
  loan.isReal = true;
  for (let each: Loan | null = loan; each; each = each.parent)
    each.escapedAt = Math.min(each.escapedAt, earliest(timeline, each, at));
}

class Follower {
  readonly loans: Loan[] = [];
  readonly uses: LoanUse[] = [];
  private readonly lowered: Lowered;
  private readonly flow: PointerFlow;
  private readonly variables = new Map<Local, Loan>();
  private frame: Frame;

  constructor(lowered: Lowered, flow: PointerFlow) {
    this.lowered = lowered;
    this.flow = flow;
    this.frame = lowered.frame;
  }

  follow({ block: { ops, exit } }: Node): void {
    for (const op of ops) {
      this.frame = op.frame;
      this.perform(op, op.action);
    }
    if (exit.kind === 'switch') this.read(exit.value, (value) => (exit.value = value));
    if (exit.kind !== 'return') return;
    const { result } = this.lowered;
    this.frame = this.lowered.frame;
    if (!result.inMemory) this.flow.escape(this.read(copy(whole(result)), null));
  }

  private use(pointer: Known, need: LoanUse['need'], prove: LoanUse['prove'] = null): LoanUse {
    const use = { at: ++this.flow.at, frame: this.frame, pointer, need, child: null, prove };
    this.uses.push(use);
    pointer.loan.uses.push(use);
    return use;
  }

  /** For what may do anything to any memory that it can reach. */
  private useAnything(): void {
    this.use(unknownPointer(), 'write');
  }

  private variablePointer(local: Local): Known {
    if (local.home !== 'frame') return unknownPointer();
    let loan = this.variables.get(local);
    if (!loan) {
      this.variables.set(local, (loan = new Loan('variable', null)));
      this.loans.push(loan);
      // Nothing can reach a variable but through its borrows, just as if it were protected.
      loan.protectedIn = this.lowered.frame;
    }
    return { loan, layout: local.layout, offset: 0 };
  }

  /** Null for a place in variables. `replace` is told of a place that is the same with fewer checks. */
  private locate(place: Place, replace: ((place: Place) => void) | null): Located | null {
    const { local, steps } = place;
    let found: Located | null = local.inMemory
      ? { pointer: this.variablePointer(local), via: 'local', prove: null }
      : null;
    let outer = local.layout;
    for (const [index, step] of steps.entries()) {
      if (step.kind === 'deref' && found) {
        this.access(found, 'read', replace);
        found = { pointer: { ...unknownPointer(), layout: step.layout }, via: step.via, prove: null };
      } else if (step.kind === 'deref') {
        const held = this.flow.read(local, slotsOf(place, index)[0]);
        const known = typeof held === 'object' ? held : unknownPointer();
        const isWhole = known.loan.kind === 'unknown' || fits(step.layout, known.layout);
        found = {
          pointer: { ...known, layout: isWhole ? step.layout : null },
          via: step.via,
          prove: () => ({ ...place, steps: steps.with(index, { ...step, isProven: true }) }),
        };
      } else if (found) {
        const { loan, layout, offset } = found.pointer;
        const isField = step.kind === 'field' && step.layout.tail !== 'vtable';
        const distance = isField ? outer.variants[step.variant].fields[step.index].offset : null;
        const isWhole = layout !== null && outer.pack === null && (step.kind !== 'view' || fits(step.layout, outer));
        found.pointer = {
          loan,
          layout: isWhole ? step.layout : null,
          offset: offset === null || distance === null ? null : offset + distance,
        };
      }
      if (step.kind === 'index') this.read(step.index, null);
      outer = step.layout;
    }
    return found;
  }

  private access({ pointer, prove }: Located, need: 'read' | 'write', replace: ((place: Place) => void) | null): void {
    this.use(pointer, need, prove && replace && (() => replace(prove())));
  }

  private read(operand: Operand, replace: ((operand: Operand) => void) | null): Held[] {
    if (operand.kind === 'literal') return [];
    const { place } = operand;
    const replacePlace = replace && ((proven: Place) => replace({ ...operand, place: proven }));
    const found = this.locate(place, replacePlace);
    if (!found) return slotsOf(place).map((slot) => this.flow.read(place.local, slot));
    this.access(found, 'read', replacePlace);
    return [];
  }

  private readArguments(op: Op): Held[][] {
    // Another op may have the same list.
    const args = (op.args = [...op.args]);
    return args.map((arg, index) => this.read(arg, (proven) => (args[index] = proven)));
  }

  private destination(op: Op): Located | null {
    return op.to && this.locate(op.to, (proven) => (op.to = proven));
  }

  private store(op: Op, values: Held[], found = this.destination(op)): void {
    if (found) {
      this.access(found, 'write', (proven) => (op.to = proven));
      this.flow.escape(values);
    } else if (op.to) this.flow.write(op.to.local, slotsOf(op.to), values);
  }

  /** Gives a place's address to what the plan does not follow. */
  private giveAway(place: Place): void {
    this.flow.escape([this.locate(place, null)?.pointer]);
  }

  private perform(op: Op, action: Action): void {
    const { place, to } = op;
    if (action.kind === 'call') return this.call(op, action);
    if (action.kind === 'compute') {
      const args = this.readArguments(op).flat();
      if (action.purity === 'effect' || to?.layout.slots?.includes('pointer')) this.flow.escape(args);
      if (action.purity === 'effect') this.useAnything();
      else if (action.purity !== 'pure') this.flow.at++;
      return this.store(op, []);
    }
    if (place) return this.performOn(place, op, action);
    if (!to) return;
    const found = this.destination(op);
    if (action.kind === 'assign') return this.store(op, this.readArguments(op)[0], found);
    if (found) {
      // The parts are written as they are read, and an array is filled from outside the generated code.
      const write = () => this.use(found.pointer, 'write');
      write();
      this.flow.escape(this.readArguments(op).flat());
      if (action.kind === 'repeat') this.flow.escape([found.pointer]);
      return void write();
    }
    const values: Held[] = (to.layout.slots ?? []).map(() => 'none');
    const { fields } = to.layout.variants[action.kind === 'aggregate' ? action.variant : 0];
    this.readArguments(op).forEach((held, index) =>
      fields[index].slots.forEach((slot, at) => (values[slot] = held[at])),
    );
    this.store(op, values, null);
  }

  private performOn(place: Place, op: Op, action: Action): void {
    if (action.kind === 'live' || action.kind === 'dead') {
      if (place.local.inMemory) this.use(this.variablePointer(place.local), 'write');
      else this.flow.forget(place.local);
      return;
    }
    const replace = (proven: Place) => (op.place = proven);
    const found = this.locate(place, replace);
    if (action.kind === 'retag') {
      if (found) this.access(found, 'write', null);
      return this.retag(place, op, action, found !== null);
    }
    if (found && action.kind === 'variant') this.access(found, 'read', replace);
    if (!found || action.kind !== 'borrow') return this.store(op, []);
    const claim = borrowClaim(place.layout, found.via, action.borrow, null);
    if (!claim) {
      const { loan, layout } = found.pointer;
      // The pointer may be out of bounds, which is a fault of its own.
      if (loan.kind === 'unknown' || !layout) this.flow.at++;
      return this.store(op, [loan.kind === 'unknown' ? { ...found.pointer, layout: null } : found.pointer]);
    }
    const pointer = this.lend(found.pointer, claim);
    pointer.loan.mayBeBad = found.via === 'raw' || found.pointer.layout === null;
    op.action = { ...action, tagging: pointer.loan.tagging };
    this.store(op, [pointer]);
  }

  private lend(from: Known, { permission, use, target, protects }: Claim): Known {
    const origin = this.use(from, use.need);
    const loan = (origin.child = new Loan(permission ?? 'unknown', origin));
    this.loans.push(loan);
    loan.protectedIn = protects ? this.frame : null;
    loan.isBox = target.holder === 'box';
    loan.checksPointer = target.holder !== 'rawMut' && target.holder !== 'rawConst';
    loan.mayBeBad = true;
    // Nothing checks that a raw pointer is aligned.
    const layout = loan.checksPointer || from.layout ? target.pointee : null;
    const pointer = { loan, layout, offset: from.offset };
    if (permission !== null && !target.pointee.uninhabited) return pointer;
    // It only checks the pointer, and does so every time.
    origin.pointer = { ...from, layout: null };
    this.flow.escape([from, pointer]);
    return { ...pointer, layout: null };
  }

  /** Retags the pointer that a variable holds. */
  private lendAgain(held: Known, claim: Claim): Known {
    const { pointee } = claim.target;
    const isWhole = held.loan.kind === 'unknown' || fits(pointee, held.layout);
    return this.lend({ ...held, layout: isWhole ? pointee : null }, claim);
  }

  private retag(place: Place, op: Op, action: Action & { kind: 'retag' }, isInMemory: boolean): void {
    const { local } = place;
    const slots = isInMemory ? [] : slotsOf(place);
    const references = isInMemory
      ? null
      : referencesIn(
          place.layout,
          slots.map((_, index) => index),
        );
    if (!references) {
      const held = slots.map((slot) => this.flow.read(local, slot));
      if (!isInMemory && held.every((each) => typeof each !== 'object'))
        return void (op.action = { ...action, taggings: [] });
      this.flow.escape(held);
      this.useAnything();
      return this.flow.write(local, slots, []);
    }
    const taggings: Tagging[] = [];
    for (const { slot, layout } of references) {
      const [held, claim] = [this.flow.read(local, slots[slot]), retagClaim(layout, action.cause, null)];
      const pointer = typeof held === 'object' && claim ? this.lendAgain(held, claim) : null;
      taggings[slot] = pointer?.loan.tagging ?? NO_WORK;
      if (pointer) this.flow.write(local, [slots[slot]], [pointer]);
    }
    op.action = { ...action, taggings };
  }

  private call(op: Op, { callee }: Action & { kind: 'call' }): void {
    const args = this.readArguments(op);
    const retags = callee.kind === 'instance' && callee.instance.kind === 'body';
    const passed = op.args.flatMap((arg, index) => {
      if (arg.kind !== 'literal' && !arg.layout.slots) this.giveAway(arg.place);
      const [held, ...rest] = args[index];
      const claim = retags && typeof held === 'object' ? retagClaim(arg.layout, 'result', null) : null;
      if (!claim || typeof held !== 'object') return args[index];
      const pointer = this.lendAgain(held, claim);
      pointer.loan.isCallees = true;
      return [pointer, ...rest];
    });
    this.flow.escape(passed);
    if (op.to && !op.to.layout.slots) this.giveAway(op.to);
    this.useAnything();
    if (op.to?.layout.slots) this.store(op, []);
  }
}
