// Instantiates one MIR body into a builder: its locals, places, blocks and terminators.
import { readerSpan, type Span } from '../../compiler/diagnostics/span.ts';
import type * as mir from '../../compiler/mir/mir.ts';
import { monomorphize } from '../../compiler/types/traits/queries.ts';
import type { Arg, Ty } from '../../compiler/types/ty.ts';
import { boxContents, releaseBox } from '../box.ts';
import { emitBoundsCheck, emitCheckedArithmetic } from '../codegen/arithmetic.ts';
import { immortalize } from '../consts/evaluate.ts';
import { lowerConstant } from '../consts/operands.ts';
import { dropPlace } from '../instances/drop-glue.ts';
import type { BodyInstance } from '../instances/instance.ts';
import { lendsItself } from '../instances/lending.ts';
import { layoutOf } from '../layout/index.ts';
import { alignUp, scalarOf, type Layout } from '../layout/layout.ts';
import { integerSlots } from '../layout/slots.ts';
import { siteFor } from '../machine/sites.ts';
import { crateFor } from '../machine/state.ts';
import type { Builder } from './builder.ts';
import { callFunction, callPointer } from './calls.ts';
import { factsOf, type BodyFacts } from './facts.ts';
import { copy, field, move, project, whole, type Block, type Local, type Operand, type Place } from './ir.ts';
import { lowerRvalue } from './rvalues.ts';

/** Adds a trace's own ops around those of one of the reader's bodies. */
export interface BodyObserver {
  /** Must call `lower`, which leaves the builder at the body's one return. */
  around(lower: () => void): void;
  before(node: mir.Statement | mir.Terminator): void;
  /** After a statement, or a terminator that comes back: a call, a drop or a check. */
  after(node: mir.Statement | mir.Terminator): void;
}

/** A native frame's return address. */
const FRAME_OVERHEAD = 8;
const PREBUILT_FRAME = 16;

/** Where rustc says that a panic happened: at a method's name, or at the bracket of an overloaded index. */
function blameOf(terminator: mir.Terminator): Span {
  const { span } = terminator;
  if (terminator.kind !== 'call') return span;
  if (terminator.origin === 'method') return terminator.nameSpan;
  const base = terminator.origin === 'index' ? terminator.args[0].span : null;
  const bracket = base?.file === span.file ? span.file.text.indexOf('[', base.hi) : -1;
  return bracket > span.lo && bracket < span.hi ? { ...span, lo: bracket } : span;
}

export class BodyLowering {
  readonly b: Builder;
  readonly instance: BodyInstance;
  readonly body: mir.Body;
  readonly isReaders: boolean;
  observer: BodyObserver | null;
  private readonly facts: BodyFacts;
  private readonly locals: (Local | undefined)[] = [];
  private readonly blocks: (Block | undefined)[] = [];
  private readonly pending: mir.BlockId[] = [];
  private readonly types = new Map<Ty, Layout>();
  private readonly outer: { site: number; unwind: Block | null; inLoop: boolean };
  private readonly exit: Block;

  constructor(b: Builder, instance: BodyInstance, body: mir.Body) {
    this.b = b;
    this.instance = instance;
    this.body = body;
    this.isReaders = !body.owner.crate.isLibrary;
    this.facts = factsOf(body);
    this.outer = { site: b.site, unwind: b.unwind, inLoop: b.inLoop };
    this.exit = b.newBlock();
    this.observer = this.isReaders ? (b.mode.tracing?.observe(this) ?? null) : null;
    b.frame.bytes += FRAME_OVERHEAD;
  }

  ty(generic: Ty): Ty {
    return monomorphize(generic, this.instance.args, crateFor(this.instance.flags));
  }

  arg(generic: Arg): Arg {
    return generic.kind === 'region' ? generic : this.ty(generic);
  }

  layout(generic: Ty): Layout {
    let layout = this.types.get(generic);
    if (!layout) this.types.set(generic, (layout = layoutOf(this.ty(generic))));
    return layout;
  }

  /** Makes an existing local serve as the result or an argument. */
  adopt(id: mir.LocalId, local: Local): void {
    local.once &&= this.isOnce(id);
    if (!local.once) local.literal = null;
    local.reassignable ||= this.body.locals[id].variable?.mutable ?? false;
    if (this.isReaders && this.b.mode.checked) local.span ??= readerSpan(this.body.locals[id].span);
    this.locals[id] = local;
    if (local.layout.slots) this.b.frame.bytes += alignUp(local.layout.size, 8);
  }

  private isOnce(id: mir.LocalId): boolean {
    return this.facts.writes[id] === 1 && !this.facts.borrowed[id];
  }

  local(id: mir.LocalId): Local {
    const known = this.locals[id];
    if (known) return known;
    const source = this.body.locals[id];
    const local = this.b.newLocal(this.layout(source.ty));
    this.locals[id] = local;
    local.pinned = this.isReaders && this.b.mode.tracing !== null;
    local.once = this.isOnce(id) && !local.pinned;
    local.scoped = this.facts.scoped[id] === 1;
    local.reassignable = source.variable?.mutable ?? false;
    if (this.isReaders) {
      local.span = readerSpan(source.variable?.span ?? source.span);
      local.name = source.variable && !source.variable.synthetic ? source.variable.name : null;
    }
    if (source.role?.kind === 'immortal') immortalize(local, this.instance, this.b.mode);
    // Native code keeps scalar temporaries in registers.
    else if (source.variable || local.layout.size > 16 || this.facts.borrowed[id]) {
      this.b.frame.bytes += alignUp(local.layout.size, 8);
    }
    return local;
  }

  place({ local, projections }: mir.Place): Place {
    let place = whole(this.local(local));
    for (const projection of projections) place = this.project(place, projection);
    return place;
  }

  private project(place: Place, projection: mir.Projection): Place {
    if (projection.kind === 'field') return field(place, projection.index, projection.variant ?? 0);
    const layout = this.layout(projection.ty);
    if (projection.kind === 'index') {
      return project(place, { kind: 'index', index: copy(whole(this.local(projection.local))), layout });
    }
    if (projection.kind !== 'deref') return project(place, { ...projection, layout });
    const { kind } = place.layout.ty;
    return kind === 'adt'
      ? boxContents(place)
      : project(place, { kind: 'deref', via: kind === 'ref' ? 'ref' : 'raw', layout });
  }

  operand(operand: mir.Operand): Operand {
    if (operand.kind === 'constant') return lowerConstant(this, operand);
    return (operand.kind === 'move' ? move : copy)(this.place(operand.place));
  }

  /** Lowers the whole body, and leaves the builder where it has returned. */
  run(): void {
    const { b, body } = this;
    if (b.mode.checked) {
      for (let id = 1; id <= body.argCount; id++) {
        b.site = siteFor(body.locals[id].span) || this.outer.site;
        b.retag(whole(this.local(id)), 'argument');
      }
    }
    if (this.observer) this.observer.around(() => this.lowerBlocks());
    else this.lowerBlocks();
    // What is not generic in std comes ready built, and optimized.
    if (!this.isReaders && this.instance.args.every((arg) => arg.kind === 'region'))
      b.frame.bytes = Math.min(b.frame.bytes, PREBUILT_FRAME);
  }

  private lowerBlocks(): void {
    const { b, outer } = this;
    outer.unwind = b.unwind;
    this.lowerFrom(0);
    for (let id = this.pending.pop(); id !== undefined; id = this.pending.pop()) {
      b.block = this.block(id);
      this.lowerFrom(id);
    }
    Object.assign(b, outer);
    b.block = this.exit;
  }

  private block(id: mir.BlockId): Block {
    let block = this.blocks[id];
    if (!block) {
      block = this.blocks[id] = this.b.newBlock(this.body.blocks[id].isCleanup);
      this.pending.push(id);
    }
    return block;
  }

  /** Lowers a block, and goes straight on into each that nothing else leads to. */
  private lowerFrom(start: mir.BlockId): void {
    const { b, observer } = this;
    for (let id = start; ;) {
      const { statements, terminator } = this.body.blocks[id];
      b.inLoop = this.outer.inLoop || this.facts.inLoop[id] === 1;
      for (const statement of statements) {
        if (this.isReaders) b.site = siteFor(statement.span) || this.outer.site;
        observer?.before(statement);
        this.statement(statement);
        observer?.after(statement);
      }
      const next = this.terminator(terminator);
      if (next === null) return;
      if ('unwind' in terminator) observer?.after(terminator);
      if (this.facts.entries[next] > 1) return b.goto(this.block(next));
      id = next;
    }
  }

  private statement(statement: mir.Statement): void {
    const { b } = this;
    if (statement.kind === 'assign') {
      if (this.forwardsArgument(statement.place, statement.value)) return;
      const to = this.place(statement.place);
      lowerRvalue(this, to, statement.value);
      if (statement.value.kind !== 'ref') b.retag(to, 'assignment');
    } else if (b.mode.checked && statement.kind === 'fakeUse') {
      // Naming a place reads nothing, but the way to it must be sound.
      b.compute(null, [b.borrow(this.place(statement.place), 'address')], () => undefined, 'aloof');
    } else if (b.mode.checked && (statement.kind === 'storageLive' || statement.kind === 'storageDead')) {
      b.add({ kind: statement.kind === 'storageLive' ? 'live' : 'dead' }, null, [], whole(this.local(statement.local)));
    }
  }

  /** The library hands large arguments on without the copies that would count against the stack. */
  private forwardsArgument(to: mir.Place, value: mir.Rvalue): boolean {
    if (this.isReaders || value.kind !== 'use' || value.operand.kind !== 'move') return false;
    const from = value.operand.place;
    if (to.projections.length > 0 || from.projections.length > 0 || from.local > this.body.argCount) return false;
    if (this.locals[to.local] || !this.isOnce(to.local) || !this.isOnce(from.local)) return false;
    if (this.local(from.local).layout.slots) return false;
    this.locals[to.local] = this.local(from.local);
    return true;
  }

  /** Returns the block that always follows, unless it has ended the builder's block itself. */
  private terminator(terminator: mir.Terminator): mir.BlockId | null {
    const { b } = this;
    if (this.isReaders) {
      b.site = siteFor(terminator.span, blameOf(terminator)) || this.outer.site;
    }
    if ('unwind' in terminator)
      b.unwind = terminator.unwind === null ? this.outer.unwind : this.block(terminator.unwind);
    this.observer?.before(terminator);
    switch (terminator.kind) {
      case 'goto':
      case 'falseEdge':
        return terminator.target;
      case 'if':
        return this.branch(terminator.condition, [{ value: 0n, target: terminator.otherwise }], terminator.then);
      case 'switch':
        return this.branch(terminator.value, terminator.cases, terminator.otherwise);
      case 'arithmetic': {
        const args = (terminator.right ? [terminator.left, terminator.right] : [terminator.left]).map((each) =>
          this.operand(each),
        );
        const scalars = args.map((each) => scalarOf(each.layout));
        b.compute(this.place(terminator.destination), args, emitCheckedArithmetic(terminator.op, scalars), 'panic');
        b.frame.bytes += scalars[0].size;
        return terminator.target;
      }
      case 'boundsCheck':
        b.compute(null, [this.operand(terminator.index), this.operand(terminator.length)], emitBoundsCheck, 'panic');
        return terminator.target;
      case 'call':
        this.call(terminator);
        if (terminator.target === null) b.end({ kind: 'diverged' });
        return terminator.target;
      case 'drop':
        this.drop(terminator);
        return terminator.target;
      case 'return':
        b.goto(this.exit);
        return null;
      case 'resume':
        b.resume(this.outer.unwind);
        return null;
      case 'unreachable':
        b.end({ kind: 'unreachable' });
        return null;
    }
  }

  private drop({ place: source, boxOnly }: mir.TerminatorOf<'drop'>): void {
    const { b } = this;
    const place = this.place(source);
    const { local, steps, layout } = place;
    (boxOnly ? releaseBox : dropPlace)(b, place);
    // A local that only its destructor borrows has no storage statements.
    if (
      b.mode.checked &&
      steps.length === 0 &&
      !local.pinned &&
      !this.facts.borrowed[source.local] &&
      lendsItself(layout)
    )
      b.add({ kind: 'dead' }, null, [], place);
  }

  private branch(on: mir.Operand, cases: { value: bigint; target: mir.BlockId }[], otherwise: mir.BlockId) {
    const value = this.operand(on);
    const slots = cases.map((each) => integerSlots(each.value, scalarOf(value.layout)));
    if (value.kind === 'literal' && value.layout.kind === 'scalar') {
      const taken = slots.findIndex((each) => each.every((slot, index) => slot === value.slots[index]));
      return taken < 0 ? otherwise : cases[taken].target;
    }
    const targets = [...cases.map((each) => each.target), otherwise].map((id) => this.block(id));
    this.b.end({ kind: 'switch', value, cases: slots }, targets);
    return null;
  }

  /** rustc copies each argument to a temporary, so a pointer that is no longer valid is caught where it is passed. */
  private argument(source: mir.Operand): Operand {
    const { b } = this;
    const operand = this.operand(source);
    if (
      !b.mode.checked ||
      !this.isReaders ||
      source.kind === 'constant' ||
      !operand.layout.holdsReferences ||
      operand.layout.tail
    )
      return operand;
    if (source.place.projections.length === 0 && !this.body.locals[source.place.local].variable) return operand;
    const { site } = b;
    const temporary = whole(b.newLocal(operand.layout));
    b.site = siteFor(source.span) || site;
    b.assign(temporary, operand);
    b.retag(temporary, 'assignment');
    b.site = site;
    return move(temporary);
  }

  private call({ callee, args, destination, target, unwind }: mir.Terminator & { kind: 'call' }): void {
    const { b } = this;
    const operands = args.map((each) => this.argument(each));
    const to = this.place(destination);
    const calleeTy = callee.kind === 'constant' ? this.ty(callee.ty) : this.place(callee.place).layout.ty;
    const isCold = target === null;
    if (calleeTy.kind === 'fnDef') callFunction(b, calleeTy, operands, to, isCold);
    else callPointer(b, this.operand(callee), operands, to);
    if (isCold) return;
    b.retag(to, 'result');
    // A result is spilt where the call ends a block, as one that has cleanup does, and now and then elsewhere.
    if (to.layout.size <= 16) b.frame.bytes += unwind === null ? Math.min(to.layout.size, 4) : to.layout.size;
  }
}
