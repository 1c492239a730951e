// Writes exact integer arithmetic: on one word up to 32 bits, on two words for 64, and on a BigInt for 128.
import type { ArithmeticOp, ComparisonOp } from '../../compiler/syntax/ast.ts';
import type { Scalar } from '../layout/layout.ts';
import { fromBig, narrow, numeric, wordsOf } from './conversions.ts';
import {
  divideSigned,
  divideUnsigned,
  productHigh,
  signedProductOverflows,
  unsignedProductOverflows,
} from './helpers.ts';
import type { Unit } from './unit.ts';

export type OverflowingOp = '+' | '-' | '*';

/** The top bit of each is the carry or borrow out of `r = a ± b`. */
const carry = (a: string, b: string, r: string) => `(${a}&${b}|(${a}|${b})&~${r})`;
const borrow = (a: string, b: string, r: string) => `(~${a}&${b}|~(${a}^${b})&${r})`;

const isSmall = (word: string) => /^\d+$/.test(word);

/** The wrapped result. A divisor is not zero; a shift's amount is one word, of which only the bits that fit count. */
export function wrapping(unit: Unit, op: ArithmeticOp, a: string[], b: string[], scalar: Scalar): string[] {
  if (op === '&' || op === '|' || op === '^') return a.map((slot, index) => `${slot}${op}${b[index]}`);
  if (op === '<<' || op === '>>') return shift(unit, op, a, b[0], scalar);
  if (scalar.size === 16)
    return op === '/' || op === '%' ? [`${a[0]}${op}${b[0]}`] : fromBig(unit, `${a[0]}${op}${b[0]}`, scalar);
  if (scalar.size === 8) return wrapping64(unit, op, a, b, scalar);
  if (op === '*') return [narrow(`Math.imul(${a[0]},${b[0]})`, scalar)];
  if (op === '+' || op === '-') return [narrow(`${a[0]}${op}${b[0]}`, scalar)];
  return [narrow(`${numeric(a[0], scalar)}${op}${numeric(b[0], scalar)}`, scalar)];
}

function wrapping64(unit: Unit, op: ArithmeticOp, a: string[], b: string[], { signed }: Scalar): string[] {
  const [[aLow, aHigh], [bLow, bHigh]] = [a, b];
  if (op === '*') return [`Math.imul(${aLow},${bLow})`, unit.call(productHigh, ...a, ...b)];
  if (op === '+' || op === '-') {
    const low = unit.temp(`${aLow}${op}${bLow}|0`);
    const carried = isSmall(bLow)
      ? `(${op === '+' ? low : aLow}>>>0<${bLow}?1:0)`
      : `(${(op === '+' ? carry : borrow)(aLow, bLow, low)}>>>31)`;
    return [low, `${bHigh === '0' ? aHigh : `${aHigh}${op}${bHigh}`}${op}${carried}|0`];
  }
  const power = bHigh === '0' ? Math.log2(Number(bLow)) : NaN;
  if (!signed && Number.isInteger(power)) {
    return op === '%'
      ? [`${aLow}&${2 ** power - 1}`, '0']
      : shift(unit, '>>', a, String(power), { kind: 'int', size: 8, signed });
  }
  // Written in place, a small constant divisor becomes a multiplication.
  const [low, high] = [unit.temp(), unit.temp()];
  unit.write(`if((${aHigh}|${bHigh})===0){${low}=(${aLow}>>>0)${op}(${bLow}>>>0)|0;${high}=0}else{`);
  const words = wordsOf(unit, unit.call(signed ? divideSigned : divideUnsigned, ...a, ...b, String(op === '%')));
  unit.write(`${low}=${words[0]};${high}=${words[1]}}`);
  return [low, high];
}

function shift(unit: Unit, op: '<<' | '>>', [low, high]: string[], amount: string, scalar: Scalar): string[] {
  const { size, signed } = scalar;
  const known = /^\d+$/.test(amount) ? Number(amount) % (size * 8) : null;
  const by = known === null ? unit.temp(`${amount}&${size * 8 - 1}`) : String(known);
  if (size === 16) {
    const shifted = `${low}${op}${known === null ? `BigInt(${by})` : `${known}n`}`;
    return op === '<<' ? fromBig(unit, shifted, scalar) : [shifted];
  }
  const right = (word: string) => (signed ? `${word}>>${by}` : `${word}>>>${by}|0`);
  if (size < 8) return [op === '<<' ? narrow(`${low}<<${by}`, scalar) : right(low)];
  // JavaScript takes amounts modulo 32, so the bits that cross go in two steps.
  const rest = known === null ? `(31-${by})` : String(31 - (known % 32));
  const [near, far] =
    op === '<<'
      ? [
          [`${low}<<${by}`, `${high}<<${by}|${low}>>>1>>>${rest}`],
          ['0', `${low}<<${by}`],
        ]
      : [
          [`${low}>>>${by}|${high}<<1<<${rest}`, right(high)],
          [right(high), signed ? `${high}>>31` : '0'],
        ];
  if (known !== null) return known < 32 ? near : far;
  return near.map((word, index) => `${by}<32?${word}:${far[index]}`);
}

/** Whether `a op b` overflowed, given the atoms of its wrapped result. */
export function overflowed(
  unit: Unit,
  op: OverflowingOp,
  a: string[],
  b: string[],
  r: string[],
  scalar: Scalar,
): string {
  const { size, signed } = scalar;
  if (size === 8 && op === '*')
    return unit.call(signed ? signedProductOverflows : unsignedProductOverflows, ...a, ...b);
  if (op === '*' || (size !== 4 && size !== 8))
    return `${numeric(a[0], scalar)}${op}${numeric(b[0], scalar)}!==${numeric(r[0], scalar)}`;
  const [x, y, z] = [a, b, r].map((words) => words[words.length - 1]);
  // Adding what is surely not negative can only wrap the top word downwards, and subtracting it only upwards.
  if (size === 8 ? y === '0' : isSmall(y)) return compareWords(op === '+' ? '<' : '>', [z], [x], signed);
  if (!signed) return `${(op === '+' ? carry : borrow)(x, y, z)}<0`;
  return op === '+' ? `((${x}^${z})&(${y}^${z}))<0` : `((${x}^${y})&(${x}^${z}))<0`;
}

/** Compares words, the least significant first. Only the last can be signed. */
export function compareWords(op: ComparisonOp, a: string[], b: string[], signed: boolean): string {
  if (op === '==') return a.map((word, index) => `${word}===${b[index]}`).join('&&');
  if (op === '!=') return a.map((word, index) => `${word}!==${b[index]}`).join('||');
  const order = (index: number, by: string) => {
    const read = (word: string) => ((signed && index === a.length - 1) || /^\d+$/.test(word) ? word : `${word}>>>0`);
    return `${read(a[index])}${by}${read(b[index])}`;
  };
  let test = order(0, op);
  for (let index = 1; index < a.length; index++) {
    if (a[index] !== b[index]) test = `(${a[index]}===${b[index]}?${test}:${order(index, op[0])})`;
  }
  return test;
}

export function isZero(slots: string[], { size }: Scalar): string {
  return size === 16 ? `${slots[0]}===0n` : `(${slots.join('|')})===0`;
}
