// Gives functions and vtables addresses, and finds them again by those.
import { LimitPassed } from '../../compiler/diagnostics/report.ts';
import { mkPtr, UNIT } from '../../compiler/types/make.ts';
import { Has, type Ty, type TyOf } from '../../compiler/types/ty.ts';
import { layoutOf } from '../layout/index.ts';
import type { Layout } from '../layout/layout.ts';
import type { Literal } from '../lower/ir.ts';
import { Cache, whenForgotten } from '../machine/cache.ts';
import type { Selector } from '../machine/routines.ts';
import { currentMode, type Mode } from '../machine/state.ts';
import { CODE_START, LIBRARY_START } from '../memory/bytes.ts';
import { monoSignature } from './resolve.ts';
import { adapterInstance, standaloneInstance } from './shims.ts';

export interface Vtable {
  kind: 'vtable';
  /** Of the concrete type. */
  layout: Layout;
  dyn: TyOf<'dyn'>;
}

/** `ty` is a function item or a closure. */
export type CodeEntry = Vtable | { kind: 'function'; ty: Ty };

/** The library's take the even places and the program's the odd, so that neither disturbs the other's addresses. */
const entries: [CodeEntry[], CodeEntry[]] = [[], []];
const addresses = new Cache<string, number>();

whenForgotten({ program: () => (entries[1].length = 0), library: () => (entries[0].length = 0) });

function addressFor(key: string, flags: number, create: () => CodeEntry): number {
  const known = addresses.get(key);
  if (known) return known;
  const parity = flags & Has.program ? 1 : 0;
  const address = CODE_START + ((entries[parity].push(create()) - 1) * 2 + parity) * 16;
  if (address >= LIBRARY_START) throw new LimitPassed('instantiations');
  return addresses.set(key, address, flags);
}

export function codeAt(address: number): CodeEntry | undefined {
  const index = (address - CODE_START) >> 4;
  return (address & 15) === 0 && index >= 0 ? entries[index & 1][index >> 1] : undefined;
}

export function vtableAt(address: number): Vtable {
  const entry = codeAt(address);
  if (entry?.kind !== 'vtable') throw new Error(`no vtable is at ${address}`);
  return entry;
}

function vtableAddress(concrete: Ty, dyn: TyOf<'dyn'>): number {
  // Auto traits add nothing to a vtable.
  const { principal, projections } = dyn.bounds;
  const parts = [...(principal ? [principal.trait, ...principal.args] : []), ...projections.map((each) => each.ty)];
  const key = `${concrete.id} as ${parts.map((part) => part.id).join()}`;
  return addressFor(key, concrete.flags | dyn.flags, () => ({ kind: 'vtable', layout: layoutOf(concrete), dyn }));
}

function codePointer(address: number, mode: Mode): Literal {
  return { kind: 'literal', layout: layoutOf(mkPtr(false, UNIT)), slots: [mode.host.code(address)] };
}

export function vtablePointer(concrete: Ty, dyn: TyOf<'dyn'>, mode: Mode): Literal {
  return codePointer(vtableAddress(concrete, dyn), mode);
}

/** Maps a vtable's address to the same type's vtable for a supertrait. */
export function upcaster(target: TyOf<'dyn'>, mode: Mode): (address: number) => unknown {
  return (address) => mode.host.code(vtableAddress(vtableAt(address).layout.ty, target));
}

export function functionPointer(ty: Ty, mode: Mode): Literal {
  return codePointer(
    addressFor(`fn ${ty.id}`, ty.flags, () => ({ kind: 'function', ty })),
    mode,
  );
}

/** Such values pass as they are; whoever receives a reference checks it. */
function areDataPointers(one: Ty, other: Ty): boolean {
  const isData = ({ kind }: Ty) => kind === 'ref' || kind === 'ptr';
  return isData(one) && isData(other) && layoutOf(one).carries === layoutOf(other).carries;
}

export function pointerSelector(pointer: TyOf<'fnPtr'>): Selector {
  return {
    key: `p${pointer.id}`,
    flags: pointer.flags,
    through: pointer,
    instanceAt(address) {
      const entry = codeAt(address);
      if (entry?.kind !== 'function') throw new Error(`no function is at ${address}`);
      const [caller, callee] = [monoSignature(pointer), monoSignature(entry.ty)];
      const [outer, inner] = [caller, callee].map(({ inputs, output }) => [output, ...inputs]);
      const all = (test: (one: Ty, other: Ty) => boolean) =>
        outer.length === inner.length && outer.every((ty, index) => ty === inner[index] || test(ty, inner[index]));
      const { host, checked } = currentMode();
      const sameTypes = all(() => false);
      if (!sameTypes || caller.abi !== callee.abi) host.checkSignatures(caller, callee);
      // An adapter finds a bad argument at the call, and not only inside the callee.
      if (caller.abi !== callee.abi) return adapterInstance(pointer, entry.ty);
      return sameTypes || (all(areDataPointers) && !checked)
        ? standaloneInstance(entry.ty)
        : adapterInstance(pointer, entry.ty);
    },
  };
}
