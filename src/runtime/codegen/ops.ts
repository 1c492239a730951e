// Writes the JavaScript of each op, and keeps the current site and unwind target up to date around it.
import { isReadersOwn, type Instance } from '../instances/instance.ts';
import { elementOf } from '../layout/layout.ts';
import { mayUnwind, type Action, type Frame, type Local, type Op, type Place, type Purity } from '../lower/ir.ts';
import { trackedSite } from '../machine/sites.ts';
import { cells, SITE, type Mode } from '../machine/state.ts';
import type { Access } from './access.ts';
import { writeCall } from './calls.ts';
import type { Places } from './places.ts';
import type { Unit } from './unit.ts';

/** What an op's own code may use. */
export interface OpContext {
  unit: Unit;
  access: Access;
  /** The stack pointer to give a callee. */
  stackPointer(): string;
  /** Writes a test that, if it holds, makes `call`, which panics. */
  failIf(condition: string, call: string): void;
}

/** What the site cell and the variable `u` are known to hold; -1 if unknown. */
export interface Position {
  site: number;
  unwind: number;
}

export interface FunctionShape {
  offsets: Map<Local, number>;
  memoryBytes: number;
  /** It stores sites, and so keeps the one that it was entered at in `s`. */
  storesSites: boolean;
  tracksCaller: boolean;
  /** It has cleanup blocks, and keeps the id of the one to unwind to in `u`. */
  hasCleanup: boolean;
  resumable: boolean;
  /** What it calls by its own name, `f`. */
  itself: Instance;
}

const hasEffect = (purity: Purity) => purity === 'effect' || purity === 'aloof';

/** Whether the site must be stored before the op. In plain optimized code, the reader's functions tell their own. */
export function needsSite({ action }: Op, { checked, optimized }: Mode): boolean {
  if (action.kind !== 'call') return action.kind === 'compute' && hasEffect(action.purity);
  return checked || !optimized || action.callee.kind !== 'instance' || !isReadersOwn(action.callee.instance);
}

/** Calls of helpers and of the host, which is where checked memory finds fault. */
const CALLS_OUT = /k\d+[.(]/;

export class OpWriter implements OpContext {
  readonly unit: Unit;
  readonly access: Access;
  readonly places: Places;
  readonly shape: FunctionShape;
  position: Position = { site: 0, unwind: 0 };
  private op: Op | null = null;

  constructor(access: Access, places: Places, shape: FunctionShape) {
    this.unit = access.unit;
    this.access = access;
    this.places = places;
    this.shape = shape;
  }

  stackPointer(): string {
    let counted = 0;
    for (let frame: Frame | null = this.op?.frame ?? null; frame; frame = frame.parent)
      counted += Math.ceil(frame.bytes / 16) * 16;
    return `sp-${Math.max(counted, this.shape.memoryBytes)}`;
  }

  private storeSite(site: number): string {
    const { unit, shape } = this;
    if (site === this.position.site || (site === 0 && !shape.storesSites)) return '';
    const value = site === 0 ? 's' : shape.tracksCaller ? unit.call(trackedSite, site, 's') : site;
    return `${unit.use(cells)}[${SITE}]=${value};`;
  }

  private storeUnwind(op: Op): string {
    const id = op.unwind?.id ?? 0;
    return this.shape.hasCleanup && id !== this.position.unwind ? `u=${id};` : '';
  }

  failIf(condition: string, call: string): void {
    const { op } = this;
    this.unit.write(`if(${condition}){${op ? this.storeSite(op.site) + this.storeUnwind(op) : ''}${call}}`);
  }

  /** The statements written since the last call, after one that moves to `site` if they need it. */
  takeAt(site: number, always: boolean): string {
    const text = this.unit.take();
    if (!always && !(this.unit.mode.checked && CALLS_OUT.test(text))) return text;
    const before = this.storeSite(site);
    this.position.site = site;
    return before + text;
  }

  /** With `fuse`, a one-slot result is left as an expression for the branch that follows. */
  write(op: Op, isCleanup: boolean, fuse: boolean): string {
    this.op = op;
    this.unit.releaseTemps();
    this.perform(op, op.action, fuse);
    const text = this.takeAt(op.site, needsSite(op, this.unit.mode));
    if (isCleanup || op.action.kind !== 'call' || !mayUnwind(op)) return text;
    const before = this.storeUnwind(op);
    this.position.unwind = op.unwind?.id ?? 0;
    return before + text;
  }

  private perform(op: Op, action: Action, fuse: boolean): void {
    const { places, access } = this;
    const { to, args, place } = op;
    if (action.kind === 'call') return writeCall(this, op, action);
    if (action.kind === 'compute') {
      const result = action.emit(this, ...args.map((arg) => places.read(arg)));
      if (to && result && fuse) places.substitute(to.local, result[0]);
      else if (to && result) this.finish(to, result, hasEffect(action.purity));
      return;
    }
    if (action.kind === 'enter' || action.kind === 'leave') return access.inlinedCall(action.kind, op.frame);
    if (place) return this.performOn(place, op, action);
    if (!to) return;
    if (action.kind === 'assign') return places.assign(places.locate(to), args[0]);
    if (action.kind === 'aggregate') return this.aggregate(to, op, action.variant);
    const array = places.inMemory(to);
    const first = { ...array, layout: elementOf(array.layout) };
    places.assign(first, args[0]);
    this.unit.line(this.unit.host('repeat', access.borrow(first, 'address'), first.layout.size, array.layout.count));
  }

  /** Stores an op's result. What has an effect is evaluated before the place is looked for. */
  finish(to: Place, values: string[], hasEffects: boolean): void {
    const settled = hasEffects && to.local.inMemory ? this.unit.atoms(values) : values;
    this.places.store(this.places.locate(to), settled);
  }

  private performOn(place: Place, { to }: Op, action: Action): void {
    const { places, access } = this;
    if (action.kind === 'live' || action.kind === 'dead') {
      const offset = this.shape.offsets.get(place.local);
      if (offset === undefined) return;
      return action.kind === 'live' ? access.live(place.local, offset) : access.dead(place.local);
    }
    const from = places.locate(place);
    if (action.kind === 'retag') {
      if (from.kind === 'memory') return access.retagPlace(from, action.cause);
      return places.store(from, access.retagValue(from.layout, places.load(from), action.cause, action.taggings));
    }
    if (!to) return;
    const { layout } = from;
    if (from.kind === 'slots') return this.finish(to, [layout.tag ? places.load(from)[0] : '0'], false);
    if (action.kind === 'borrow') {
      return this.finish(
        to,
        [access.borrow(from, action.borrow, action.tagging), ...(layout.tail ? from.metadata : [])],
        true,
      );
    }
    if (action.kind === 'variant') {
      const { offset = 0, scalar } = layout.tag ?? {};
      return this.finish(
        to,
        [access.readVariant(access.open(from, offset, scalar?.size ?? 0, 'read'), -offset, layout)],
        false,
      );
    }
    if (layout.kind === 'array')
      return this.finish(to, [`${layout.count}|0`, String(Math.floor(layout.count / 2 ** 32))], false);
    // Elements that take room cannot number 2^32 in this memory.
    const isShort = elementOf(layout).size > 0 && !this.unit.mode.checked;
    this.finish(to, isShort ? [from.metadata[0], '0'] : from.metadata, false);
  }

  private aggregate(to: Place, { args }: Op, variant: number): void {
    const { places, access } = this;
    const target = places.locate(to);
    const { layout } = target;
    if (target.kind === 'slots') {
      const indices = [...(layout.tag ? [0] : []), ...layout.variants[variant].fields.flatMap((field) => field.slots)];
      const values = [...(layout.tag ? [String(variant)] : []), ...args.flatMap((arg) => places.read(arg))];
      return places.store({ ...target, indices: indices.map((index) => target.indices[index]) }, values);
    }
    access.clear(target);
    args.forEach((arg, index) => {
      if (arg.layout.size === 0) return;
      const element = { ...target, layout: arg.layout, offset: target.offset + index * arg.layout.size };
      places.assign(layout.kind === 'array' ? element : places.field(target, variant, index), arg);
    });
    const { tag } = layout;
    if (!tag || (tag.kind === 'niche' && variant === tag.untagged)) return;
    access.writeVariant(access.open(target, tag.offset, tag.scalar.size, 'write'), -tag.offset, layout, variant);
  }
}
