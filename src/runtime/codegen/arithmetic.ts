// Writes the built-in operators, and the checks that a debug build makes on them.
import type { ArithmeticOp, ComparisonOp } from '../../compiler/syntax/ast.ts';
import { scalarOf, type Layout, type Scalar } from '../layout/layout.ts';
import { integerSlots } from '../layout/slots.ts';
import type { Emit } from '../lower/ir.ts';
import { arithmeticPanic, boundsPanic, type ArithmeticFault } from '../machine/panics.ts';
import { fromBig, narrow, round } from './conversions.ts';
import { compareWords, isZero, overflowed, wrapping } from './integers.ts';
import type { OpContext } from './ops.ts';
import { numberLiteral } from './unit.ts';

const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=']);

export function isComparison(op: ArithmeticOp | ComparisonOp): op is ComparisonOp {
  return COMPARISONS.has(op);
}

export const asBool = (condition: string) => [`${condition}?1:0`];

const constant = (value: bigint, scalar: Scalar) => integerSlots(value, scalar).map(numberLiteral);

/** The low word of a shift's amount. */
const amountOf = (slots: string[], { size }: Scalar) => (size === 16 ? [`Number(${slots[0]}&127n)`] : slots);

/** Never panics: integers wrap. */
export function emitBinary(op: ArithmeticOp | ComparisonOp, left: Layout, right: Layout): Emit {
  const scalar = scalarOf(left);
  if (!isComparison(op)) {
    if (scalar.kind === 'float') return (_, [a], [b]) => [round(`${a}${op}${b}`, scalar)];
    const isShift = op === '<<' || op === '>>';
    return ({ unit }, a, b) => wrapping(unit, op, a, isShift ? amountOf(b, scalarOf(right)) : b, scalar);
  }
  if (scalar.kind !== 'pointer') {
    const comparesAsItIs = scalar.signed || (scalar.size !== 4 && scalar.size !== 8);
    return (_, a, b) => asBool(compareWords(op, a, b, comparesAsItIs));
  }
  return ({ access }, ...pointers) => {
    const [a, b] = pointers.map(([address, ...metadata]) => [
      ...(left.carries === 'vtable' ? access.comparable(metadata[0]) : metadata),
      ...access.comparable(address),
    ]);
    return asBool(compareWords(op, a, b, false));
  };
}

export function emitUnary(op: '-' | '!', layout: Layout): Emit {
  const scalar = scalarOf(layout);
  return ({ unit }, a) => {
    if (scalar.kind === 'float') return [`-${a[0]}`];
    if (op === '-') return wrapping(unit, '-', constant(0n, scalar), a, scalar);
    if (layout.ty.kind === 'bool') return [`${a[0]}^1`];
    if (scalar.size === 16) return fromBig(unit, `~${a[0]}`, scalar);
    return scalar.size >= 4 ? a.map((word) => `~${word}`) : [narrow(`~${a[0]}`, scalar)];
  };
}

function panicIf(cx: OpContext, condition: string, fault: ArithmeticFault): void {
  cx.failIf(condition, cx.unit.call(arithmeticPanic, cx.stackPointer(), `"${fault}"`));
}

/** With one operand it is negation. */
export function emitCheckedArithmetic(op: ArithmeticOp, [scalar, other]: Scalar[]): Emit {
  const bits = scalar.size * 8;
  return (cx, a, b) => {
    const { unit } = cx;
    const isLeast = () => compareWords('==', a, constant(-(1n << BigInt(bits - 1)), scalar), true);
    if (!other) {
      panicIf(cx, isLeast(), 'negate');
      return wrapping(unit, '-', constant(0n, scalar), a, scalar);
    }
    if (op === '+' || op === '-' || op === '*') {
      if (scalar.size === 16) {
        const exact = unit.temp(`${a[0]}${op}${b[0]}`);
        const [least, bound] = scalar.signed ? [-(2n ** 127n), 2n ** 127n] : [0n, 2n ** 128n];
        panicIf(cx, `${exact}<${unit.use(least)}||${exact}>=${unit.use(bound)}`, op);
        return [exact];
      }
      const result = unit.atoms(wrapping(unit, op, a, b, scalar));
      panicIf(cx, overflowed(unit, op, a, b, result, scalar), op);
      return result;
    }
    const known = /^\d+n?$/.test(b[0]) && (b[1] ?? '0') === '0' ? parseInt(b[0]) : null;
    if (op === '<<' || op === '>>') {
      const tooFar =
        other.size === 16 ? `${b[0]}<0||${b[0]}>=${bits}` : compareWords('>=', b, [String(bits), '0'], false);
      if (known === null || known >= bits) panicIf(cx, tooFar, op);
      return wrapping(unit, op, a, amountOf(b, other), scalar);
    }
    if ((op === '/' || op === '%') && !known) {
      panicIf(cx, isZero(b, scalar), `${op}0`);
      if (scalar.signed) panicIf(cx, `${compareWords('==', b, constant(-1n, scalar), true)}&&${isLeast()}`, op);
    }
    return wrapping(unit, op, a, b, scalar);
  };
}

export const emitBoundsCheck: Emit = (cx, index, length) => {
  cx.failIf(
    compareWords('>=', index, length, false),
    cx.unit.call(boundsPanic, cx.stackPointer(), ...index, ...length),
  );
};
