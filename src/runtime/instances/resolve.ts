// Finds what a call of a function item does: run an instance, or something that the runtime writes in place.
import { Unsupported } from '../../compiler/diagnostics/report.ts';
import type { FnDef } from '../../compiler/resolve/defs.ts';
import { findAttr } from '../../compiler/syntax/attributes.ts';
import { eraseAllRegions, mapSig } from '../../compiler/types/fold.ts';
import { asTy, callableSig, isTy } from '../../compiler/types/inspect.ts';
import { monoEnv } from '../../compiler/types/items/index.ts';
import { fnKindOf } from '../../compiler/types/lang.ts';
import { mkFnDef } from '../../compiler/types/make.ts';
import { monomorphize, resolveTraitItem } from '../../compiler/types/traits/queries.ts';
import type { Arg, FnSig, Ty, TyOf } from '../../compiler/types/ty.ts';
import { lowerIntrinsic } from '../intrinsics/index.ts';
import { Cache } from '../machine/cache.ts';
import { crateFor } from '../machine/state.ts';
import { layoutOf } from '../layout/index.ts';
import { foreignCall } from './foreign.ts';
import { itemInstance, type BodyInstance, type Instance, type Lowering } from './instance.ts';
import { cloneShim, fnTraitShim, virtualCall } from './shims.ts';
import { callPassingAddresses, mayTakeUnsized } from './unsized-params.ts';

const targets = new Cache<Ty, Instance | Lowering>();
const signatures = new Cache<Ty, FnSig>();

export function fnItem(def: FnDef, args: Arg[]): TyOf<'fnDef'> {
  const ty = mkFnDef(def, args);
  if (ty.kind !== 'fnDef') throw new Error('a function item has another kind of type');
  return ty;
}

/** Of a function item, function pointer or closure, with its types as `monomorphize` gives them. */
export function monoSignature(ty: Ty): FnSig {
  const known = signatures.get(ty);
  if (known) return known;
  const crate = crateFor(ty.flags);
  const sig = mapSig(callableSig(ty, monoEnv(crate)), (arg) => monomorphize(eraseAllRegions(asTy(arg)), [], crate));
  return signatures.set(ty, sig, ty.flags);
}

export function resolveFunction(fn: TyOf<'fnDef'>): Instance | Lowering {
  return targets.get(fn) ?? targets.set(fn, findTarget(fn), fn.flags);
}

function findTarget(fn: TyOf<'fnDef'>): Instance | Lowering {
  const { def, args } = fn;
  if (def.kind === 'variant') return (b, fields, to) => b.add({ kind: 'aggregate', variant: def.index }, to, fields);
  if (def.isForeign) return foreignCall(def, fn);
  if (def.crate.isLibrary && !def.node.body && findAttr(def.attrs, 'intrinsic'))
    return lowerIntrinsic(def, args.filter(isTy));
  if (def.parent?.kind !== 'trait') return bodyTarget(itemInstance(def, args), fn);
  const resolved = resolveTraitItem(def, args, crateFor(fn.flags));
  if (resolved.kind === 'item') return bodyTarget(itemInstance(resolved.def, resolved.args), fn);
  if (resolved.kind === 'virtual') return virtualCall(def, fn);
  const kind = fnKindOf(def.parent);
  return kind ? fnTraitShim(kind, asTy(args[0])) : cloneShim(asTy(args[0]));
}

function bodyTarget(instance: BodyInstance, fn: Ty): Instance | Lowering {
  const takesUnsized = mayTakeUnsized(instance) && monoSignature(fn).inputs.some((ty) => layoutOf(ty).tail);
  return takesUnsized ? callPassingAddresses(instance) : instance;
}

/** For what the engine lacks: the run stops only if the call is made. */
export function unsupportedCall(what: string): Lowering {
  const stop = () => {
    throw new Unsupported(what, null);
  };
  return (b) => b.compute(null, [], ({ unit }) => unit.line(`${unit.use(stop)}()`), 'effect');
}
