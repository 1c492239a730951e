// Whether a function can be called through another signature: https://doc.rust-lang.org/std/primitive.fn.html#abi-compatibility
import { boxedTy } from '../../compiler/types/inspect.ts';
import { reprOf } from '../../compiler/types/items/index.ts';
import { U32 } from '../../compiler/types/make.ts';
import { showTy } from '../../compiler/types/print.ts';
import type { FnSig, Ty } from '../../compiler/types/ty.ts';
import { layoutOf } from '../layout/index.ts';
import type { Layout } from '../layout/layout.ts';
import type { Builder } from '../lower/builder.ts';
import { currentSite } from '../machine/sites.ts';
import { cells, SITE } from '../machine/state.ts';
import { fault, RULES } from './reports/story.ts';

const isNothing = ({ size, align }: Layout) => size === 0 && align === 1;

/** The one field that takes room, if all the others take none. */
function soleField({ variants }: Layout): Layout | null {
  const fields = variants.flatMap((variant) => variant.fields).filter((field) => !isNothing(field.layout));
  return fields.length === 1 ? fields[0].layout : null;
}

/** Box and a few of the library's types are passed as what they wrap, though ours are not declared so. */
function isTransparent({ ty, kind }: Layout): boolean {
  if (ty.kind !== 'adt') return false;
  return (
    reprOf(ty.def).transparent ||
    boxedTy(ty) !== null ||
    (ty.def.crate.isLibrary && kind !== 'enum' && /^(?:NonNull|Unique|NonZero|MaybeUninit)/.test(ty.def.name))
  );
}

function unwrapped(layout: Layout): Layout {
  const inner = soleField(layout);
  if (inner && isTransparent(layout)) return unwrapped(inner);
  // An enum like `Option` is passed as its payload, if that is a pointer or an integer that cannot be zero.
  const isOptionLike =
    inner !== null && layout.kind === 'enum' && layout.variants.length === 2 && layout.size === inner.size;
  if (!isOptionLike || inner.niche?.available !== 1n) return layout;
  return unwrapped(inner).scalar ? unwrapped(inner) : layout;
}

function areCompatible(one: Ty, other: Ty): boolean {
  const [a, b] = [unwrapped(layoutOf(one)), unwrapped(layoutOf(other))];
  if (a === b || (isNothing(a) && isNothing(b))) return true;
  if (a.kind === 'pointer' && b.kind === 'pointer')
    return a.carries === b.carries && (a.ty.kind === 'fnPtr') === (b.ty.kind === 'fnPtr');
  const isInteger = ({ ty }: Layout) => ty.kind === 'int' || ty.kind === 'char';
  return isInteger(a) && isInteger(b) && a.size === b.size && a.scalar?.signed === b.scalar?.signed;
}

const convention = (abi: string) => abi.replace(/-unwind$/, '').replace(/^(?:system|cdecl|sysv64)$/, 'C');
const shown = ({ inputs, output }: FnSig) =>
  `fn(${inputs.map((ty) => showTy(ty)).join(', ')})${isNothing(layoutOf(output)) ? '' : ` -> ${showTy(output)}`}`;

/** Rust's own convention does not pass what has no size. */
export function passedInputs({ abi, inputs }: FnSig): number[] {
  return inputs.flatMap((ty, index) => (abi === 'Rust' && isNothing(layoutOf(ty)) ? [] : [index]));
}

function difference(caller: FnSig, callee: FnSig): string | null {
  const [given, taken] = [passedInputs(caller), passedInputs(callee)];
  if (convention(caller.abi) !== convention(callee.abi))
    return `its calling convention is "${callee.abi}", and the call uses "${caller.abi}"`;
  if (given.length !== taken.length || caller.variadic !== callee.variadic) {
    return `it takes ${callee.inputs.length} argument${callee.inputs.length === 1 ? '' : 's'}, and the call passes ${caller.variadic ? 'any number' : caller.inputs.length}`;
  }
  const index = given.findIndex((each, at) => !areCompatible(caller.inputs[each], callee.inputs[taken[at]]));
  if (index >= 0)
    return `argument ${taken[index] + 1} is \`${showTy(callee.inputs[taken[index]])}\`, and the call passes \`${showTy(caller.inputs[given[index]])}\``;
  return areCompatible(caller.output, callee.output)
    ? null
    : `it returns \`${showTy(callee.output)}\`, and the call expects \`${showTy(caller.output)}\``;
}

export function checkSignatures(caller: FnSig, callee: FnSig): void {
  const how = difference(caller, callee);
  if (!how) return;
  throw fault(`calling a function with an incompatible signature: ${how}`, 'called here', [], {
    notes: [`the function is \`${shown(callee)}\`, and is called as \`${shown(caller)}\``],
    help: ['`Box<T>`, `Option<Box<T>>`, `&T` and `*mut T` are passed alike; integers must agree in size and sign'],
    rule: RULES.foreignCalls,
  });
}

export const mayUnwindThrough = (abi: string) => abi === 'Rust' || abi.endsWith('-unwind');

function failUnwinding(callSite: number): never {
  cells[SITE] = callSite;
  throw fault('a panic unwinds out of a call whose signature says that it cannot', 'called here', [], {
    help: ['declare the function as `extern "C-unwind"` on both sides'],
    rule: RULES.foreignCalls,
  });
}

/** Lowers `call`, made through a signature that does not let it unwind. */
export function forbidUnwinding(b: Builder, call: () => void): void {
  const site = b.computed(U32, [], ({ unit }) => [unit.call(currentSite)], 'effect');
  b.guarded(call, () => b.compute(null, [site], ({ unit }, [at]) => unit.line(unit.call(failUnwinding, at)), 'effect'));
}
