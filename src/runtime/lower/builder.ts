// Builds the generator's input, for MIR bodies and for shims alike.
import { mkPtr, mkRef, ERASED } from '../../compiler/types/make.ts';
import type { Ty } from '../../compiler/types/ty.ts';
import type { Instance } from '../instances/instance.ts';
import { layoutOf, pointeeOf } from '../layout/index.ts';
import { isEmptyClosure, scalarOf, type Layout } from '../layout/layout.ts';
import { integerSlots } from '../layout/slots.ts';
import type { Mode } from '../machine/state.ts';
import { copy, isIndirect, move, project, whole } from './ir.ts';
import type { Action, Block, Borrow, Callee, Emit, Exit, Frame, Literal, Local, Op, Operand } from './ir.ts';
import type { Place, Purity, RetagCause } from './ir.ts';

export function integer(value: bigint | number | boolean, ty: Ty): Literal {
  const layout = layoutOf(ty);
  return { kind: 'literal', layout, slots: integerSlots(BigInt(value), scalarOf(layout)) };
}

/** Ops that often come to no code. */
const BOOKKEEPING = new Set<Action['kind']>(['live', 'dead', 'enter', 'leave', 'retag']);

export class Builder {
  readonly mode: Mode;
  readonly blocks: Block[] = [];
  readonly locals: Local[] = [];
  /** Where ops go, and what they are given. */
  block: Block;
  frame: Frame;
  site = 0;
  unwind: Block | null = null;
  inLoop = false;
  opCount = 0;
  /** Where memory is checked: the locals whose address the innermost inlined call has taken. */
  private borrowed = new Set<Local>();

  constructor(instance: Instance, mode: Mode) {
    this.mode = mode;
    this.frame = { instance, parent: null, bytes: 0 };
    this.block = this.newBlock(false);
  }

  newBlock(isCleanup = this.block.isCleanup): Block {
    const id = this.blocks.length;
    const block: Block = { id, ops: [], exit: { kind: 'diverged' }, exitSite: 0, targets: [], isCleanup };
    this.blocks.push(block);
    return block;
  }

  newLocal(layout: Layout): Local {
    const local: Local = {
      id: this.locals.length,
      layout,
      span: null,
      name: null,
      home: 'frame',
      pointer: null,
      scoped: false,
      pinned: false,
      once: false,
      literal: null,
      reassignable: false,
      writes: 0,
      reads: 0,
      inMemory: false,
    };
    this.locals.push(local);
    return local;
  }

  temp(ty: Ty): Place {
    return whole(this.newLocal(layoutOf(ty)));
  }

  add(action: Action, to: Place | null, args: Operand[], place: Place | null = null): void {
    const op: Op = { action, to, args, place, site: this.site, unwind: this.unwind, frame: this.frame };
    this.block.ops.push(op);
    if (!BOOKKEEPING.has(action.kind)) this.opCount++;
  }

  assign(to: Place, from: Operand): void {
    const mustBeAligned = this.mode.checked && to.layout.align > 1;
    if (to.layout.size === 0 && !to.layout.uninhabited && !mustBeAligned) return;
    if (from.kind === 'literal' && to.steps.length === 0 && to.local.once) to.local.literal = from;
    this.add({ kind: 'assign' }, to, [from]);
  }

  /** Where the operand's value can be taken apart. */
  placeOf(operand: Operand): Place {
    if (operand.kind !== 'literal') return operand.place;
    const place = whole(this.newLocal(operand.layout));
    this.assign(place, operand);
    return place;
  }

  /** What a reference or raw pointer points to, seen as a `pointee`. */
  deref(pointer: Operand, pointee: Layout = pointeeOf(pointer.layout)): Place {
    const via = pointer.layout.ty.kind === 'ref' ? 'ref' : 'raw';
    return project(this.placeOf(pointer), { kind: 'deref', via, layout: pointee });
  }

  borrowInto(to: Place, place: Place, borrow: Borrow): void {
    if (this.mode.checked && borrow !== 'address' && !isIndirect(place)) this.borrowed.add(place.local);
    this.add({ kind: 'borrow', borrow }, to, [], place);
  }

  borrow(place: Place, borrow: Borrow): Operand {
    const { ty } = place.layout;
    const isReference = borrow === 'shared' || borrow === 'mut';
    const to = this.temp(isReference ? mkRef(ERASED, borrow === 'mut', ty) : mkPtr(true, ty));
    this.borrowInto(to, place, borrow);
    return copy(to);
  }

  /** Reads the index of an enum's variant, or the length of an array or slice. */
  inspect(kind: 'variant' | 'length', place: Place, ty: Ty): Operand {
    const to = this.temp(ty);
    this.add({ kind }, to, [], place);
    return copy(to);
  }

  compute(to: Place | null, args: Operand[], emit: Emit, purity: Purity = 'pure'): void {
    this.add({ kind: 'compute', emit, purity }, to, args);
  }

  computed(ty: Ty, args: Operand[], emit: Emit, purity: Purity = 'pure'): Operand {
    const to = this.temp(ty);
    this.compute(to, args, emit, purity);
    return copy(to);
  }

  /** A call that is never inlined. */
  call(callee: Callee, args: Operand[], to: Place, catches = false): void {
    this.add(
      { kind: 'call', callee, catches },
      to,
      args.map((arg) => this.owned(arg)),
    );
  }

  /** A callee uses an argument that lives in memory as its own variable, so only a whole moved local is not copied. */
  private owned(arg: Operand): Operand {
    if (arg.kind === 'literal' || arg.layout.slots) return arg;
    if (arg.kind === 'move' && arg.place.steps.length === 0 && arg.place.local.home !== 'permanent') return arg;
    const place = whole(this.newLocal(arg.layout));
    this.assign(place, arg);
    return move(place);
  }

  /** Gives the references and boxes in a place new tags, where memory is checked. */
  retag(place: Place, cause: RetagCause): void {
    if (!this.mode.checked || !place.layout.holdsReferences || isIndirect(place)) return;
    const { ty } = place.layout;
    if (this.mode.optimized && ty.kind === 'ref' && isEmptyClosure(pointeeOf(place.layout))) return;
    place.local.literal = null;
    this.add({ kind: 'retag', cause }, null, [], place);
  }

  end(exit: Exit, targets: Block[] = []): void {
    this.block.exit = exit;
    this.block.exitSite = this.site;
    this.block.targets = targets;
  }

  goto(target: Block): void {
    this.end({ kind: 'goto' }, [target]);
  }

  /** Goes on unwinding: to `unwind`, or out of the function. */
  resume(unwind: Block | null): void {
    if (unwind) this.goto(unwind);
    else this.end({ kind: 'resume' });
  }

  /** Runs `arm` for each case of `value`; `otherwise` stands for the rest. All meet again afterwards. */
  match(value: Operand, cases: number[], arm: (value: number) => void, otherwise?: () => void): void {
    const arms = cases.map(() => this.newBlock());
    const [rest, after] = [this.newBlock(), this.newBlock()];
    const slots = cases.map((each) => integerSlots(BigInt(each), scalarOf(value.layout)));
    this.end({ kind: 'switch', value, cases: slots }, [...arms, rest]);
    [...arms, rest].forEach((block, index) => {
      this.block = block;
      if (block !== rest) arm(cases[index]);
      else otherwise?.();
      this.goto(after);
    });
    this.block = after;
  }

  when(condition: Operand, then: () => void, otherwise: () => void = () => {}): void {
    if (condition.kind === 'literal') (condition.slots[0] ? then : otherwise)();
    else this.match(condition, [0], otherwise, then);
  }

  loop(condition: () => Operand, body: () => void): void {
    const [head, inside, after] = [this.newBlock(), this.newBlock(), this.newBlock()];
    const { inLoop } = this;
    this.goto(head);
    this.block = head;
    this.inLoop = true;
    const value = condition();
    this.end({ kind: 'switch', value, cases: [[0]] }, [after, inside]);
    this.block = inside;
    body();
    this.goto(head);
    this.inLoop = inLoop;
    this.block = after;
  }

  /** A block that runs `cleanup` and then goes on unwinding to `next`. */
  cleanupBlock(cleanup: () => void, next: Block | null): Block {
    const { block } = this;
    const start = this.newBlock(true);
    this.block = start;
    cleanup();
    this.resume(next);
    this.block = block;
    return start;
  }

  /** Runs `cleanup` if `body` unwinds. */
  guarded(body: () => void, cleanup: () => void): void {
    const { unwind } = this;
    if (!this.block.isCleanup) this.unwind = this.cleanupBlock(cleanup, unwind);
    body();
    this.unwind = unwind;
  }

  /** Runs `body` as the current frame's call. Its protectors end with it, and so do the borrowed locals that it `owns`. */
  asCall(body: () => void, owns: (local: Local) => boolean = () => false): void {
    const { unwind, borrowed } = this;
    this.add({ kind: 'enter' }, null, []);
    const cleanup = this.block.isCleanup ? null : this.cleanupBlock(() => {}, unwind);
    this.unwind = cleanup ?? unwind;
    this.borrowed = new Set();
    body();
    const inside = [...this.borrowed];
    const { block } = this;
    this.unwind = unwind;
    for (const end of cleanup ? [cleanup, block] : [block]) {
      this.block = end;
      this.add({ kind: 'leave' }, null, []);
      for (const local of inside)
        if (owns(local) && (end === cleanup || !local.scoped)) this.add({ kind: 'dead' }, null, [], whole(local));
    }
    for (const local of inside) if (!owns(local)) borrowed.add(local);
    this.borrowed = borrowed;
  }

  /** Runs each step in turn; if one unwinds, those after it still run. */
  ladder(steps: (() => void)[]): void {
    const { unwind } = this;
    const rungs = steps.map(() => unwind);
    for (let i = steps.length - 2; i >= 0 && !this.block.isCleanup; i--) {
      rungs[i] = this.cleanupBlock(steps[i + 1], rungs[i + 1]);
    }
    steps.forEach((step, index) => {
      this.unwind = rungs[index];
      step();
    });
    this.unwind = unwind;
  }
}
