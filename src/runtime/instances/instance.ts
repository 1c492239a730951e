// An instance is one function to generate: a MIR body with its generic arguments, or a shim that the runtime writes.
import { LimitPassed } from '../../compiler/diagnostics/report.ts';
import { runtimeMir } from '../../compiler/mir/index.ts';
import type { Body } from '../../compiler/mir/mir.ts';
import type { Def, BodyDef, FnDef } from '../../compiler/resolve/defs.ts';
import { assocItemsNamed, defPath } from '../../compiler/resolve/index.ts';
import { findAttr } from '../../compiler/syntax/attributes.ts';
import { forEachChild } from '../../compiler/types/fold.ts';
import { flagsOf } from '../../compiler/types/intern.ts';
import { fnSig, implTraitRef } from '../../compiler/types/items/index.ts';
import { isLang } from '../../compiler/types/lang.ts';
import { Has, type Arg, type ClosureDef, type Ty, type TyOf } from '../../compiler/types/ty.ts';
import type { Builder } from '../lower/builder.ts';
import type { Operand, Place } from '../lower/ir.ts';
import { Cache, whenForgotten } from '../machine/cache.ts';
import { programCrate, type Mode } from '../machine/state.ts';
import { CompileFailure } from '../machine/stops.ts';
import { mayTakeUnsized, withParamsByAddress } from './unsized-params.ts';

/** Writes the ops of a call in place. */
export type Lowering = (b: Builder, args: Operand[], to: Place) => void;

interface InstanceBase {
  id: number;
  /** `Has.program` if it involves anything of the reader's. */
  flags: number;
}

export interface BodyInstance extends InstanceBase {
  kind: 'body';
  /** A `Body` is a promoted constant's. */
  of: BodyDef | ClosureDef | Body;
  args: Arg[];
}

export interface ShimInstance extends InstanceBase {
  kind: 'shim';
  inputs: Ty[];
  output: Ty;
  /** What the function that rustc would write takes of the stack. */
  frameBytes: number;
  lower: Lowering;
}

export type Instance = BodyInstance | ShimInstance;

/** rustc's default `recursion_limit`. A type that nests deeper is taken to grow without end. */
const RECURSION_LIMIT = 128;

const instances = new Cache<string, Instance>();
const promotedIds = new WeakMap<Body, number>();
const depths = new WeakMap<Arg, number>();
let lastId = 0;
let programInstances = 0;

whenForgotten({ program: () => (programInstances = 0) });

function depthOf(arg: Arg): number {
  let depth = depths.get(arg) ?? 0;
  if (depth > 0 || arg.kind === 'region') return depth;
  forEachChild(arg, (child) => {
    depth = Math.max(depth, depthOf(child));
  });
  depths.set(arg, depth + 1);
  return depth + 1;
}

function checkLimits(owner: BodyDef, args: Arg[]): void {
  const { limits } = programCrate();
  if (++programInstances > limits.instantiations) throw new LimitPassed('instantiations');
  const depth = args.reduce((deepest, arg) => Math.max(deepest, depthOf(arg)), 0);
  if (depth > RECURSION_LIMIT && !owner.crate.isLibrary) {
    const message = `reached the recursion limit while instantiating \`${defPath(owner)}\``;
    throw new CompileFailure({ message, secondary: [{ span: owner.span, message: 'defined here' }] });
  }
  if (depth > limits.instantiationDepth + 2) throw new LimitPassed('instantiationDepth');
}

export function ownerOf(of: BodyInstance['of']): BodyDef {
  return 'owner' in of ? of.owner : of;
}

function idOf(of: BodyInstance['of']): string {
  if (!('blocks' in of)) return ('owner' in of ? 'c' : 'd') + of.id;
  if (!promotedIds.has(of)) promotedIds.set(of, ++lastId);
  return `p${promotedIds.get(of)}`;
}

/** `args` are as `monomorphize` gives them. */
export function itemInstance(of: BodyInstance['of'], args: Arg[]): BodyInstance {
  let key = idOf(of);
  for (const arg of args) if (arg.kind !== 'region') key += `,${arg.id}`;
  const known = instances.get(key);
  if (known?.kind === 'body') return known;
  const owner = ownerOf(of);
  const flags = (flagsOf(args) | (owner.crate.isLibrary ? 0 : Has.program)) & Has.program;
  if (flags) checkLimits(owner, args);
  const instance: BodyInstance = { kind: 'body', id: ++lastId, flags, of, args };
  instances.set(key, instance, flags);
  return instance;
}

export function closureInstance(closure: TyOf<'closure'>): BodyInstance {
  return itemInstance(closure.def, closure.args);
}

/** The one shim of this `purpose` for these types. */
export function shimInstance(
  purpose: string,
  types: Ty[],
  describe: () => Pick<ShimInstance, 'inputs' | 'output' | 'frameBytes' | 'lower'>,
): Instance {
  const key = `${purpose}:${types.map((ty) => ty.id).join()}`;
  const flags = flagsOf(types) & Has.program;
  return instances.get(key) ?? instances.set(key, { kind: 'shim', id: ++lastId, flags, ...describe() }, flags);
}

export function bodyOf(instance: BodyInstance, mode: Mode): Body {
  const { of } = instance;
  if ('blocks' in of) return of;
  const body = mode.tracing && !ownerOf(of).crate.isLibrary ? mode.tracing.mirOf(of) : runtimeMir(of);
  return mayTakeUnsized(instance) ? withParamsByAddress(body, instance) : body;
}

function readersFn(instance: Instance): FnDef | null {
  if (instance.kind === 'shim' || 'owner' in instance.of) return null;
  return instance.of.kind === 'fn' && !instance.of.crate.isLibrary ? instance.of : null;
}

/** std marks the methods of the first two. With the third, a leak is blamed on whoever asked for the block. */
const TRACKING_TRAITS = ['Index', 'IndexMut', 'GlobalAlloc'] as const;

/** Whether it has `#[track_caller]`, itself or from its trait. The library's functions all behave as if they had. */
export function tracksCaller(instance: Instance): boolean {
  const def = readersFn(instance);
  if (!def) return false;
  const trait = def.parent?.kind === 'impl' ? implTraitRef(def.parent)?.trait : null;
  return [def, ...(trait ? assocItemsNamed(trait, def.name) : [])].some(isMarkedTracking);
}

export function isMarkedTracking({ attrs, parent }: Def): boolean {
  if (parent?.kind === 'trait' && TRACKING_TRAITS.some((name) => isLang(parent, name))) return true;
  return !!findAttr(attrs, 'track_caller');
}

/** Whether it is a body of the reader's that needs nothing from the place that calls it. */
export function isReadersOwn(instance: Instance): boolean {
  return instance.kind === 'body' && !ownerOf(instance.of).crate.isLibrary && !tracksCaller(instance);
}

/** Whether a panic that reaches it aborts, as in an `extern "C"` function. */
export function cannotUnwind(instance: Instance): boolean {
  const def = readersFn(instance);
  const abi = def ? fnSig(def).abi : 'Rust';
  return abi !== 'Rust' && abi !== 'rust-call' && !abi.endsWith('-unwind');
}
