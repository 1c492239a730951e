// Adds the recorder's calls to the code generated for one of the reader's functions.
import { readerSpan, type Span } from '../../compiler/diagnostics/span.ts';
import type * as mir from '../../compiler/mir/mir.ts';
import { localPlace, placeTy } from '../../compiler/mir/places.ts';
import { isUnit } from '../../compiler/types/inspect.ts';
import { functionName } from '../../compiler/types/tree-queries.ts';
import { staticLayout, staticPointer } from '../consts/evaluate.ts';
import { hasDropGlue } from '../instances/drop-glue.ts';
import type { BodyLowering, BodyObserver } from '../lower/body.ts';
import type { Pointer } from '../memory/host.ts';
import type { Deed } from './captions.ts';
import type { TraceValue } from './format.ts';
import {
  assignedText,
  calleeOf,
  consumedBy,
  Destinations,
  calleeName,
  isWrappedSnippet,
  placeName,
  variableName,
  wrapsSnippet,
  type Node,
} from './naming.ts';
import type { Recorder } from './recorder.ts';
import type { Slot } from './stack.ts';

/** Null for code that is stepped over: what a derive or a library macro wrote, and constants. */
export function observe(recorder: Recorder, lowering: BodyLowering): BodyObserver | null {
  const { owner, closure } = lowering.body;
  const { span } = closure?.def ?? owner;
  const isWritten = !span.file.isLibrary && span.expansion?.kind !== 'derive' && !wrapsSnippet(lowering.body);
  return isWritten && (closure || owner.kind === 'fn') ? new Observer(recorder, lowering) : null;
}

const code = (name: string): string => (name.includes('`') ? name : `\`${name}\``);

class Observer implements BodyObserver {
  private readonly recorder: Recorder;
  private readonly lowering: BodyLowering;
  private readonly body: mir.Body;
  private readonly destinations: Destinations;
  private readonly slots = new Map<mir.LocalId, Slot | null>();
  /** The temporaries that something may point to. */
  private readonly borrowed = new Set<mir.LocalId>();

  constructor(recorder: Recorder, lowering: BodyLowering) {
    this.recorder = recorder;
    this.lowering = lowering;
    this.body = lowering.body;
    this.destinations = new Destinations(this.body);
    for (const statement of this.body.blocks.flatMap((block) => block.statements)) {
      if (statement.kind === 'storageLive') this.borrowed.add(statement.local);
    }
  }

  around(lower: () => void): void {
    const { recorder, body } = this;
    const name = body.closure ? 'closure' : isWrappedSnippet(body.owner) ? 'main' : functionName(body.owner);
    const span = readerSpan((body.closure?.def ?? body.owner).span);
    this.emit(null, () => recorder.enter(name));
    this.showStatics();
    for (let local = 1; local <= body.argCount; local++) {
      // Numbers tell one call of a recursion from the next.
      const isNumber = this.lowering.layout(body.locals[local].ty).kind === 'scalar';
      this.fill(localPlace(local), isNumber ? span : null);
    }
    const returned: Deed = { kind: 'return', from: body.closure ? 'the closure' : `\`${name}\`` };
    const lead = body.closure ? 'called a closure' : `called \`${name}\``;
    this.emit(null, () => recorder.record('call', span, name === 'main' ? '`main` begins' : lead));
    this.lowering.b.guarded(lower, () => this.emit(null, () => recorder.unwindOut()));
    this.emit(null, () => recorder.leave(returned));
  }

  before(node: Node): void {
    const { recorder } = this;
    if (this.lowering.b.block.isCleanup) this.emit(null, () => recorder.unwind());
    else if ('unwind' in node) {
      const span = readerSpan(node.span);
      this.emit(null, () => recorder.stack.begin(span));
    }
    for (const operand of consumedBy(node)) if (operand.kind !== 'constant') this.transfer(operand, node);
    if (node.kind === 'drop') this.beforeDrop(node);
    const slot = node.kind === 'storageDead' ? this.slotOf(node.local) : null;
    if (slot) this.emit(null, () => this.recorder.stack.hide(slot));
    const callee = calleeOf(node);
    if (
      callee?.crate.isLibrary &&
      node.kind === 'call' &&
      ['call', 'method'].includes(node.origin) &&
      !node.span.file.isLibrary
    ) {
      this.note({ kind: 'libraryCall', name: calleeName(node) ?? callee.name });
    }
  }

  after(node: Node): void {
    const { recorder } = this;
    switch (node.kind) {
      case 'assign':
        return this.fill(node.place, node.span);
      case 'call':
      case 'arithmetic':
        return this.fill(node.destination, node.span);
      case 'storageLive':
        return this.body.locals[node.local].role?.kind === 'declaredEmpty'
          ? this.fill(localPlace(node.local), null)
          : undefined;
      case 'drop':
        return this.afterDrop(node);
      case 'step': {
        const span = readerSpan(node.span);
        return this.emit(null, () => {
          if (!node.isCompound || recorder.hasNews) recorder.record('statement', span, null);
        });
      }
      default:
    }
  }

  private showStatics(): void {
    for (const { role } of this.body.locals) {
      if (role?.kind !== 'static' || role.def.crate.isLibrary || role.def.isForeign) continue;
      const slot = { name: role.def.name, layout: staticLayout(role.def), isResult: false };
      const pointer = staticPointer(role.def, this.lowering.b.mode);
      this.emit(null, () => this.recorder.stack.showStatic(slot, pointer));
    }
  }

  /** Null for a local that is never worth showing. */
  private slotOf(id: mir.LocalId): Slot | null {
    let slot = this.slots.get(id);
    if (slot === undefined) {
      const local = this.body.locals[id];
      const layout = this.lowering.layout(local.ty);
      const hasCaptures = id === 1 && Boolean(this.body.closure?.captures.length);
      const name = id === 0 ? 'result' : hasCaptures ? 'captures' : variableName(local);
      const matters = name === null ? this.borrowed.has(id) || hasDropGlue(layout.ty) : id > 0 || !isUnit(layout.ty);
      slot = matters && !layout.uninhabited ? { name, layout, isResult: id === 0 } : null;
      this.slots.set(id, slot);
    }
    return slot;
  }

  /** Calls `hook` when the code gets here, with the address of `place`. */
  private emit(place: mir.Place | null, hook: (pointer: Pointer) => void): void {
    const { b } = this.lowering;
    const args = place ? [b.borrow(this.lowering.place(place), 'address')] : [];
    b.compute(
      null,
      args,
      ({ unit }, ...slots) => unit.line(unit.call(hook, ...slots.map(([first]) => first))),
      'effect',
    );
  }

  private note(deed: Deed): void {
    this.emit(null, () => this.recorder.note(deed));
  }

  /** Only such a place can be moved out of, and so be struck through. */
  private isOwned(place: mir.Place): boolean {
    return place.projections.every(({ kind }, i) =>
      kind === 'deref' ? placeTy(this.body, place, i).kind === 'adt' : kind !== 'index',
    );
  }

  /** Whether it is sure to be the same place after a write to it, which a chain of raw pointers may have just changed. */
  private isSteady(place: mir.Place): boolean {
    const derefs = place.projections.flatMap(({ kind }, i) => (kind === 'deref' ? placeTy(this.body, place, i) : []));
    return derefs.length <= 1 || derefs.every(({ kind }) => kind !== 'ptr');
  }

  /** `written` is the assignment, if the reader wrote one. */
  private fill(place: mir.Place, written: Span | null): void {
    const { recorder } = this;
    const slot = this.slotOf(place.local);
    if (place.projections.length === 0) {
      // What a pattern binds is plain to see, and would only crowd the caption of the statement that follows.
      const isWrite = written !== null && this.body.locals[place.local].role?.kind !== 'matched';
      if (slot) this.emit(place, (pointer) => recorder.filled(slot, pointer, isWrite));
      return;
    }
    const name = (written && assignedText(written)) ?? placeName(this.body, place);
    const layout = this.lowering.layout(placeTy(this.body, place));
    if (name !== null) {
      const note = (value: TraceValue | null): void => recorder.note({ kind: 'write', place: name, value });
      if (this.isSteady(place)) this.emit(place, (pointer) => note(recorder.valueAt(pointer, layout)));
      else this.emit(null, () => note(null));
    }
    if (slot && this.isOwned(place)) this.emit(place, (pointer) => recorder.refilled(pointer, layout));
  }

  private transfer({ kind, place }: mir.Operand & { kind: 'copy' | 'move' }, node: Node): void {
    const name = placeName(this.body, place);
    const to = name === null ? null : this.destinations.of(node);
    const isDeref = place.projections.at(-1)?.kind === 'deref' && this.isOwned(place);
    // Copies are everywhere; the ones worth a word are those into a Box and out of one.
    const isTelling =
      kind === 'move' ||
      (node.kind === 'call' && to?.kind === 'function' && to.name === 'Box::new') ||
      (isDeref && to?.kind === 'variable');
    if (name !== null && to && isTelling) {
      const where = { result: ' out as the result', closure: ' into a call', capture: ' into a closure', unknown: '' };
      const ending = 'name' in to ? ` into ${to.name === 'for' ? 'the loop' : code(to.name)}` : where[to.kind];
      const phrase = `${code(name)} ${kind === 'move' ? 'moved' : 'copied'}${ending}`;
      this.note({
        kind: 'transfer',
        phrase,
        into: to.kind === 'variable' ? to.name : to.kind === 'result' ? 'result' : null,
      });
    }
    if (kind === 'move') this.strike(place, 'moved', (strike) => strike());
  }

  /** `use` gets what strikes the value out, once it has been read. A temporary just goes. */
  private strike(place: mir.Place, gone: 'moved' | 'dropped', use: (strike: () => void) => void): void {
    const { recorder } = this;
    const slot = this.slotOf(place.local);
    if (!slot || !this.isOwned(place)) return this.emit(null, () => use(() => {}));
    const isWhole = place.projections.length === 0;
    if (isWhole && slot.name === null) return this.emit(null, () => use(() => recorder.stack.hide(slot)));
    const layout = this.lowering.layout(placeTy(this.body, place));
    this.emit(place, (pointer) => use(recorder.leaving(isWhole ? slot : null, pointer, layout, gone)));
  }

  private hasWork({ place, boxOnly }: mir.TerminatorOf<'drop'>): boolean {
    return boxOnly || hasDropGlue(this.lowering.ty(placeTy(this.body, place)));
  }

  private beforeDrop(drop: mir.TerminatorOf<'drop'>): void {
    // A destructor of the reader's still sees the value, so it is struck out only afterwards.
    if (this.hasWork(drop))
      this.strike(drop.place, 'dropped', (strike) => (this.recorder.stack.innermost.deferred = strike));
  }

  private afterDrop(drop: mir.TerminatorOf<'drop'>): void {
    if (!this.hasWork(drop)) return;
    const { recorder } = this;
    const name = placeName(this.body, drop.place);
    this.emit(null, () => recorder.stack.innermost.deferred?.());
    if (name === null) return;
    if (drop.replace) return this.note({ kind: 'replace', place: name });
    const dropped = `dropped ${drop.boxOnly ? 'the empty Box ' : ''}${code(name)}`;
    const lead = this.lowering.b.block.isCleanup ? `unwinding ${dropped}` : dropped;
    const span = readerSpan(drop.span);
    this.emit(null, () => recorder.record('drop', span, lead));
  }
}
