// Evaluates constants, statics and promoted values, by running their code into permanent memory.
import { LimitPassed } from '../../compiler/diagnostics/report.ts';
import { readerSpan, type Span } from '../../compiler/diagnostics/span.ts';
import type { AnonConstDef, ConstDef, StaticDef } from '../../compiler/resolve/defs.ts';
import { flagsOf } from '../../compiler/types/intern.ts';
import { monoEnv, typeOf } from '../../compiler/types/items/index.ts';
import { UNIT } from '../../compiler/types/make.ts';
import { isFreeze, monomorphize, resolveTraitItem } from '../../compiler/types/traits/queries.ts';
import { Has, type Arg } from '../../compiler/types/ty.ts';
import { foreignStatic } from '../instances/foreign.ts';
import { bodyOf, itemInstance, ownerOf, type BodyInstance, type ShimInstance } from '../instances/instance.ts';
import { layoutOf } from '../layout/index.ts';
import type { Layout } from '../layout/layout.ts';
import { BodyLowering, type BodyObserver } from '../lower/body.ts';
import type { Local } from '../lower/ir.ts';
import { Cache, whenForgotten } from '../machine/cache.ts';
import { link } from '../machine/routines.ts';
import { currentSite, siteSpan } from '../machine/sites.ts';
import { RESERVE_DEPTH } from '../machine/stack.ts';
import { cells, crateFor, createMode, FUEL, machine, SITE, type Mode } from '../machine/state.ts';
import { CompileFailure, Halt, UndefinedBehavior, type Finding } from '../machine/stops.ts';
import { Streams, useStreams } from '../machine/streams.ts';
import { memory } from '../memory/bytes.ts';
import type { Pointer } from '../memory/host.ts';
import { addRoot, reservePermanent } from '../memory/permanent.ts';
import { ConstBudget } from './budget.ts';

export interface Stored {
  pointer: Pointer;
  layout: Layout;
}

interface Evaluation extends Stored {
  /** The temporaries that its value may point to. */
  parts: Stored[];
  state: 'running' | 'done' | 'failed';
}

/** Its bytes and their marks, and a copy of both to restore them from. */
const COPIES_OF_A_STATIC = 4;

/** Keyed by whether memory is checked, and by the instance. */
const evaluations = new Cache<string, Evaluation>();
/** Put the statics back as they were evaluated: the library's, then the program's. */
const restorers: [(() => void)[], (() => void)[]] = [[], []];

/** The last static whose address was taken before it had a value. */
let unfinishedStatic: BodyInstance | null = null;

whenForgotten({
  program() {
    restorers[1] = [];
    unfinishedStatic = null;
  },
  library: () => (restorers[0] = []),
});

const keyOf = (instance: BodyInstance, mode: Mode) => `${Number(mode.checked)}${instance.id}`;

export function resetStatics(): void {
  for (const restore of restorers.flat()) restore();
}

export function constInstance(def: ConstDef | AnonConstDef, args: Arg[]): BodyInstance {
  if (def.kind !== 'const' || def.parent?.kind !== 'trait') return itemInstance(def, args);
  const resolved = resolveTraitItem(def, args, crateFor(flagsOf(args) | (def.crate.isLibrary ? 0 : Has.program)));
  if (resolved.kind !== 'item') throw new Error('an associated constant has no definition');
  return itemInstance(resolved.def, resolved.args);
}

export function staticLayout(def: StaticDef): Layout {
  return layoutOf(monomorphize(typeOf(def), [], def.crate));
}

/** A static's address can be taken while it is still being evaluated. */
export function staticPointer(def: StaticDef, mode: Mode): Pointer {
  const instance = itemInstance(def.isForeign ? foreignStatic(def) : def, []);
  const known = evaluations.get(keyOf(instance, mode));
  if (known?.state !== 'running') return evaluate(instance, mode, def.span).pointer;
  unfinishedStatic = instance;
  return known.pointer;
}

function reserve(layout: Layout, instance: BodyInstance, mode: Mode): Stored {
  const { size, align } = layout;
  const owner = ownerOf(instance.of);
  const kind = instance.of === owner && owner.kind === 'static' ? 'static' : 'constant';
  if (kind === 'static' && size * COPIES_OF_A_STATIC > owner.crate.limits.heapBytes) throw new LimitPassed('heapBytes');
  const address = reservePermanent(size, align, instance.flags);
  const span = readerSpan('blocks' in instance.of ? instance.of.span : owner.span);
  return { pointer: mode.host.permanent(address, size, align, { kind, span }), layout };
}

/** Gives a temporary of a constant that is being evaluated memory that outlives the evaluation. */
export function immortalize(local: Local, instance: BodyInstance, mode: Mode): void {
  const part = reserve(local.layout, instance, mode);
  evaluations.get(keyOf(instance, mode))?.parts.push(part);
  local.home = 'permanent';
  local.pointer = part.pointer;
}

/** `usedAt` is blamed for a failure that has no place of its own in the reader's text. */
export function evaluate(instance: BodyInstance, outer: Mode, usedAt: Span): Stored {
  const key = keyOf(instance, outer);
  const known = evaluations.get(key);
  if (known?.state === 'done') return known;
  if (known?.state === 'failed') throw new CompileFailure(null);
  const owner = ownerOf(instance.of);
  if (known) {
    const message = `cycle detected when evaluating ${owner.kind === 'const' ? `the constant \`${owner.name}\`` : 'a constant'}`;
    throw new CompileFailure({ code: 'E0391', message, span: owner.span });
  }
  const mode = createMode(outer, { optimized: false, tracing: null, allocator: null });
  const body = bodyOf(instance, mode);
  const layout = layoutOf(monomorphize(body.locals[0].ty, instance.args, crateFor(instance.flags)));
  const evaluation: Evaluation = { ...reserve(layout, instance, mode), parts: [], state: 'running' };
  evaluations.set(key, evaluation, instance.flags);
  try {
    runInitializer(instance, evaluation, mode, readerSpan(owner.span) ?? usedAt);
  } catch (error) {
    if (error instanceof CompileFailure && instance.flags & Has.program) evaluation.state = 'failed';
    else evaluations.delete(key);
    throw error;
  }
  evaluation.state = 'done';
  for (const stored of [evaluation, ...evaluation.parts]) settle(stored, instance, mode);
  return evaluation;
}

function settle({ pointer, layout }: Stored, instance: BodyInstance, { host }: Mode): void {
  const { of, flags } = instance;
  const asStatic = 'kind' in of && of.kind === 'static' ? of : null;
  if (!asStatic || (!asStatic.node.mutable && isFreeze(layout.ty, monoEnv(crateFor(flags)))))
    return host.freeze(pointer);
  restorers[flags & Has.program ? 1 : 0].push(host.snapshot(pointer, layout.size));
  addRoot({ address: host.addressOf(pointer), size: layout.size }, flags);
}

function initializer(
  instance: BodyInstance,
  { pointer, layout }: Stored,
  noteCall: (site: number) => void,
): ShimInstance {
  const lower: ShimInstance['lower'] = (b) => {
    const lowering = new BodyLowering(b, instance, bodyOf(instance, b.mode));
    const observer: BodyObserver = {
      around: (lowerBody) => lowerBody(),
      before({ kind }) {
        const { site } = b;
        if (kind === 'call') b.compute(null, [], ({ unit }) => unit.line(unit.call(noteCall, site)), 'effect');
      },
      after({ kind }) {
        if (kind === 'call') b.compute(null, [], ({ unit }) => unit.line(unit.call(noteCall, 0)), 'effect');
      },
    };
    lowering.observer = observer;
    lowering.adopt(0, Object.assign(b.newLocal(layout), { home: 'permanent', pointer }));
    lowering.run();
  };
  return { kind: 'shim', id: 0, flags: instance.flags, inputs: [], output: UNIT, frameBytes: 0, lower };
}

function runInitializer(instance: BodyInstance, target: Stored, mode: Mode, fallback: Span): void {
  const outer = { mode: machine.mode, constant: machine.constant };
  const [outerSite, outerFuel] = [cells[SITE], cells[FUEL]];
  let said = '';
  // rustc blames the call in the constant itself, however deep the failure.
  let callSite = 0;
  const capture = new Streams({ stdin: '', outputBytes: Infinity, write: (_, text) => (said += text) });
  capture.release();
  const outerStreams = useStreams(capture);
  machine.constant = new ConstBudget(fallback);
  cells[FUEL] = -1;
  machine.mode = mode;
  cells[SITE] = 0;
  try {
    const shim = initializer(instance, target, (site) => (callSite = site));
    const sp = machine.stackPointer || memory.stackTop;
    link({ instance: shim, mode, direct: null, resumable: null, goesDeep: false }, sp)(sp, RESERVE_DEPTH);
    mode.host.validate(target.pointer, target.layout);
  } catch (error) {
    const finding = asFinding(error, instance, said);
    if (!finding) throw error;
    throw new CompileFailure({ ...finding, span: finding.span ?? siteSpan(callSite || currentSite()) ?? fallback });
  } finally {
    Object.assign(machine, outer);
    cells[FUEL] = outerFuel;
    cells[SITE] = outerSite;
    useStreams(outerStreams);
  }
}

/** `said` is what the library printed: for a panic, a line with its place and then its message. */
function asFinding(error: unknown, instance: BodyInstance, said: string): Finding | null {
  if (error instanceof CompileFailure) return error.finding;
  if (error instanceof UndefinedBehavior) {
    const { message } = error.finding;
    // rustc looks at the finished value, and so blames the item.
    if (message.startsWith('invalid value'))
      return { code: 'E0080', message, span: readerSpan(ownerOf(instance.of).span) ?? undefined };
    if (!unfinishedStatic || !message.includes('uninitialised')) return { code: 'E0080', message };
    const { name, span } = ownerOf(unfinishedStatic.of);
    if (unfinishedStatic !== instance)
      return { code: 'E0391', message: `cycle detected when evaluating initializer of static \`${name}\``, span };
    return { code: 'E0080', message: 'encountered static that tried to access itself during initialization' };
  }
  if (!(error instanceof Halt)) return null;
  const message = /:\n([^]*?)\n(?:note: [^\n]*\n)?$/.exec(said)?.[1] ?? 'explicit panic';
  const isBuiltIn = /^(?:attempt to |index out of bounds)/.test(message);
  return { code: 'E0080', message: isBuiltIn ? message : `evaluation panicked: ${message}` };
}
