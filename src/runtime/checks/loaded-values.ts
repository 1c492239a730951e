// Writes the checks on a value that has just been read from memory into slots.
import { toBig } from '../codegen/conversions.ts';
import type { Unit } from '../codegen/unit.ts';
import { firstScalar, pointeeOf } from '../layout/index.ts';
import { allBits, type Layout, type ValidRange } from '../layout/layout.ts';
import { functionAddress, vtableOf } from './code-pointers.ts';
import { invalidValueFault } from './reports/values.ts';
import { checkReference, concreteOf, lengthOf, tailOf, type Target } from './targets.ts';
import { isInRange, isSurrogate } from './validity.ts';

/** An expression for the `Extent` of a `pointee`, given the slots of a pointer's metadata. */
export function extentCode(unit: Unit, pointee: Layout, metadata: string[]): string {
  if (!pointee.tail) return '0';
  if (pointee.tail === 'length') return unit.call(lengthOf, metadata[0], metadata[1]);
  return unit.call(concreteOf, metadata[0], unit.use(tailOf(pointee).ty));
}

function checkBits(bits: bigint, layout: Layout): void {
  const unsigned = BigInt.asUintN(firstScalar(layout).size * 8, bits);
  const isValid =
    (!layout.valid || isInRange(unsigned, layout.valid)) &&
    !(layout.ty.kind === 'char' && isSurrogate(Number(unsigned)));
  if (!isValid) throw invalidValueFault(layout, unsigned);
}

/** A quick test that holds for every invalid value, and for few valid ones. */
function suspicion(layout: Layout, { start, end }: ValidRange, [low, high]: string[]): string {
  const { size } = firstScalar(layout);
  if (start === 1n && end === allBits(size))
    return size === 16 ? `${low}===0n` : size === 8 ? `(${low}|${high})===0` : `${low}===0`;
  if (start !== 0n || size === 16) return 'true';
  if (size < 8) return `${low}>>>0>${layout.ty.kind === 'char' ? 0xd7ff : end}`;
  return end >> 32n > 0n ? `${high}>>>0>=${end >> 32n}` : `${high}!==0||${low}>>>0>${end}`;
}

/** Returns the slots, as atoms where they had to be looked at. `target` is that of a reference or a Box. */
export function checkLoaded(unit: Unit, layout: Layout, loaded: string[], target: Target | null): string[] {
  if (!target && !layout.valid && layout.carries !== 'vtable') return loaded;
  const slots = unit.atoms(loaded);
  if (target) {
    unit.line(unit.call(checkReference, slots[0], extentCode(unit, target.pointee, slots.slice(1)), unit.use(target)));
    return slots;
  }
  if (layout.carries === 'vtable') unit.line(unit.call(vtableOf, slots[1], unit.use(tailOf(pointeeOf(layout)).ty)));
  if (layout.ty.kind === 'fnPtr') unit.line(unit.call(functionAddress, slots[0]));
  else if (layout.valid) {
    const scalar = firstScalar(layout);
    const words = scalar.kind === 'pointer' ? [`${slots[0]}.address`, `${slots[0]}.high`] : slots;
    unit.line(
      `if(${suspicion(layout, layout.valid, words)})${unit.call(checkBits, toBig(unit, words, scalar), unit.use(layout))}`,
    );
  }
  return slots;
}
