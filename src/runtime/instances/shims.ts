// Functions that have no source: calls through the `Fn` traits and vtables, `clone` of tuples and closures, adapters.
import { Unsupported } from '../../compiler/diagnostics/report.ts';
import type { FnDef } from '../../compiler/resolve/defs.ts';
import { asTy } from '../../compiler/types/inspect.ts';
import { lang, traitFn } from '../../compiler/types/lang.ts';
import { mkPtr } from '../../compiler/types/make.ts';
import type { FnKind, FnSig, Ty, TyOf } from '../../compiler/types/ty.ts';
import { forbidUnwinding, mayUnwindThrough, passedInputs } from '../checks/abi.ts';
import { clonesByCopy } from '../intrinsics/types.ts';
import { layoutOf } from '../layout/index.ts';
import { callFunction, callInstance, callPointer } from '../lower/calls.ts';
import { transmute } from '../lower/casts.ts';
import { copy, field, move, type Operand } from '../lower/ir.ts';
import type { Selector } from '../machine/routines.ts';
import { vtableAt } from './addresses.ts';
import { siteFor } from '../machine/sites.ts';
import { dropPlace } from './drop-glue.ts';
import {
  closureInstance,
  isMarkedTracking,
  ownerOf,
  shimInstance,
  tracksCaller,
  type Instance,
  type Lowering,
} from './instance.ts';
import { fnItem, monoSignature, resolveFunction, unsupportedCall } from './resolve.ts';

const SHIM_FRAME = 32;

/** `call`, `call_mut` or `call_once` of a closure, function item or function pointer. */
export function fnTraitShim(via: FnKind, callee: Ty): Lowering {
  return (b, [receiver, tuple], to) => {
    const packed = b.placeOf(tuple);
    const args = packed.layout.variants[0].fields.map((_, index) => move(field(packed, index)));
    if (callee.kind === 'fnDef') return callFunction(b, callee, args, to);
    if (callee.kind !== 'closure')
      return callPointer(b, via === 'FnOnce' ? receiver : copy(b.deref(receiver)), args, to);
    const instance = closureInstance(callee);
    if (via !== 'FnOnce' || callee.def.kind === 'FnOnce') return callInstance(b, instance, [receiver, ...args], to);
    const owned = b.temp(callee);
    b.assign(owned, receiver);
    const borrowed = b.borrow(owned, callee.def.kind === 'Fn' ? 'shared' : 'mut');
    b.ladder([() => callInstance(b, instance, [borrowed, ...args], to), () => dropPlace(b, owned)]);
  };
}

/** `clone` of a tuple, closure, function item or function pointer. */
export function cloneShim(ty: Ty): Lowering {
  return (b, [reference], to) => {
    const source = b.deref(reference);
    if (clonesByCopy(ty)) return b.assign(to, copy(source));
    const { unwind } = b;
    const clones = source.layout.variants[0].fields.map(({ layout }, index) => {
      const clone = b.temp(layout.ty);
      const cloneFn = fnItem(traitFn(lang.Clone, 'clone'), [layout.ty]);
      callFunction(b, cloneFn, [b.borrow(field(source, index), 'shared')], clone);
      b.unwind = b.cleanupBlock(() => dropPlace(b, clone), b.unwind);
      return move(clone);
    });
    b.unwind = unwind;
    b.add({ kind: 'aggregate', variant: 0 }, to, clones);
  };
}

/** A function of its own for a function item or a closure without captures. */
function ownInstance(fn: Ty): Instance {
  const target = fn.kind === 'fnDef' ? resolveFunction(fn) : null;
  if (target && typeof target !== 'function') return target;
  return shimInstance('standalone', [fn], () => {
    const { inputs, output } = monoSignature(fn);
    if (inputs.some((ty) => layoutOf(ty).tail))
      throw new Unsupported('an indirect call with an unsized argument', null);
    const lower: Lowering = (b, args, to) => {
      if (fn.kind !== 'closure') return target?.(b, args, to);
      const closure = b.temp(fn);
      const receiver =
        fn.def.kind === 'FnOnce' ? move(closure) : b.borrow(closure, fn.def.kind === 'Fn' ? 'shared' : 'mut');
      callInstance(b, closureInstance(fn), [receiver, ...args], to);
    };
    return { inputs, output, frameBytes: fn.kind === 'closure' ? SHIM_FRAME : 0, lower };
  });
}

/** What a function pointer leads to. It carries no caller, so `#[track_caller]` sees the function's own header. */
export function standaloneInstance(fn: Ty): Instance {
  const target = ownInstance(fn);
  if (target.kind !== 'body' || !tracksCaller(target)) return target;
  return shimInstance('untracked', [fn], () => ({
    ...monoSignature(fn),
    frameBytes: SHIM_FRAME,
    lower(b, args, to) {
      b.site = siteFor(ownerOf(target.of).span);
      callInstance(b, target, args, to);
    },
  }));
}

/** Lets `callee` be called as a `caller`, whose types differ but are passed alike. */
export function adapterInstance(caller: TyOf<'fnPtr'>, callee: Ty): Instance {
  return shimInstance('adapter', [caller, callee], () => {
    const [outer, inner]: FnSig[] = [monoSignature(caller), monoSignature(callee)];
    const [given, taken] = [passedInputs(outer), passedInputs(inner)];
    const lower: Lowering = (b, args, to) => {
      const converted = inner.inputs.map((ty, index): Operand => {
        const arg = b.temp(ty);
        const from = taken.includes(index) ? given.at(taken.indexOf(index)) : undefined;
        if (from !== undefined) transmute(b, arg, args[from]);
        return move(arg);
      });
      const result = b.temp(inner.output);
      const call = () => callInstance(b, standaloneInstance(callee), converted, result);
      if (mayUnwindThrough(outer.abi) || !b.mode.checked) call();
      else forbidUnwinding(b, call);
      transmute(b, to, move(result));
      b.retag(to, 'result');
    };
    return { inputs: outer.inputs, output: outer.output, frameBytes: 0, lower };
  });
}

/** A method that takes `self` by value is given a pointer to it, since the caller does not know its size. */
function byPointerInstance(method: TyOf<'fnDef'>): Instance {
  return shimInstance('byPointer', [method], () => {
    const { inputs, output } = monoSignature(method);
    return {
      inputs: [mkPtr(true, inputs[0]), ...inputs.slice(1)],
      output,
      frameBytes: SHIM_FRAME,
      lower: (b, [pointer, ...rest], to) => callFunction(b, method, [move(b.deref(pointer)), ...rest], to),
    };
  });
}

/** A vtable stands for a concrete type, so each method is resolved for that type when it is first called. */
export function virtualCall(def: FnDef, fn: TyOf<'fnDef'>): Lowering {
  const byValue = monoSignature(fn).inputs[0] === fn.args[0];
  const selector: Selector = {
    key: `v${fn.id}`,
    flags: fn.flags,
    through: asTy(fn.args[0]),
    instanceAt(address) {
      const method = fnItem(def, [vtableAt(address).layout.ty, ...fn.args.slice(1)]);
      if (byValue) return byPointerInstance(method);
      // A vtable passes the caller on only where the trait's own method asks for it.
      return isMarkedTracking(def) ? ownInstance(method) : standaloneInstance(method);
    },
  };
  return (b, [first, ...rest], to) => {
    const receiver = byValue ? b.borrow(b.placeOf(first), 'address') : first;
    if (rest.some(({ layout }) => layout.tail)) unsupportedCall('an indirect call with an unsized argument')(b, [], to);
    else if (receiver.layout.slots) b.call({ kind: 'virtual', selector }, [receiver, ...rest], to);
    else unsupportedCall('a call through a trait object whose pointer holds a large allocator')(b, [], to);
  };
}
