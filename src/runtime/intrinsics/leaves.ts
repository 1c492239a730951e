// Calls a leaf: a plain TypeScript function on numbers and bytes, with its arguments converted by their Rust types.
import { asBool } from '../codegen/arithmetic.ts';
import { asNumber, fromBig, fromNumber, narrow, numeric, round, toBig } from '../codegen/conversions.ts';
import { signedNumber } from '../codegen/helpers.ts';
import type { Unit } from '../codegen/unit.ts';
import type { Lowering } from '../instances/instance.ts';
import { scalarOf, type Layout } from '../layout/layout.ts';
import { LEAVES } from '../leaves/index.ts';
import { viewOf } from './process.ts';

const isPointerSized = ({ ty }: Layout) => ty.kind === 'int' && ty.name.endsWith('size');

function toLeaf(unit: Unit, slots: string[], layout: Layout): string {
  const { ty } = layout;
  if (ty.kind === 'ref') return viewOf(unit, slots, ty.mutable ? 'write' : 'read');
  if (ty.kind === 'bool') return `${slots[0]}!==0`;
  const scalar = scalarOf(layout);
  if (scalar.kind === 'float') return slots[0];
  if (isPointerSized(layout)) return scalar.signed ? unit.call(signedNumber, ...slots) : asNumber(unit, slots);
  return scalar.size > 4 ? toBig(unit, slots, scalar) : numeric(slots[0], scalar);
}

function fromLeaf(unit: Unit, call: string, layout: Layout): string[] | void {
  const { scalar } = layout;
  if (!scalar) return unit.line(call);
  if (layout.ty.kind === 'bool') return asBool(call);
  if (scalar.kind === 'float') return [round(call, scalar)];
  if (isPointerSized(layout)) return fromNumber(unit, call);
  return scalar.size > 4 ? fromBig(unit, call, scalar) : [narrow(call, scalar)];
}

export function plainCall(leaf: (...args: never[]) => unknown): Lowering {
  return (b, args, to) => {
    const touchesMemory = args.some((arg) => arg.layout.kind === 'pointer') || to.layout.size === 0;
    b.compute(
      to,
      args,
      ({ unit }, ...slots) =>
        fromLeaf(unit, unit.call(leaf, ...slots.map((each, at) => toLeaf(unit, each, args[at].layout))), to.layout),
      touchesMemory ? 'effect' : 'pure',
    );
  };
}

export function leafCall(name: string): Lowering {
  const leaf = LEAVES.get(name);
  if (!leaf) throw new Error(`the intrinsic \`${name}\` has no implementation`);
  return plainCall(leaf);
}
