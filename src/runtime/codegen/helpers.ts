// Arithmetic too long to write in place. A 64-bit integer is two signed words; a result's high word goes in a cell.
import { cells, HIGH } from '../machine/state.ts';
import { memory } from '../memory/bytes.ts';

const WORD = 2 ** 32;

export function unsignedNumber(low: number, high: number): number {
  return high === 0 ? low >>> 0 : (high >>> 0) * WORD + (low >>> 0);
}

export function signedNumber(low: number, high: number): number {
  return high * WORD + (low >>> 0);
}

/** Splits a whole number of less than 64 bits. */
export function splitNumber(value: number): number {
  cells[HIGH] = Math.floor(value / WORD);
  return value | 0;
}

const scratch = new BigInt64Array(1);
const unsignedScratch = new BigUint64Array(scratch.buffer);
const scratchWords = new Int32Array(scratch.buffer);

export function joinBig(low: number, high: number, signed: boolean): bigint {
  scratchWords[0] = low;
  scratchWords[1] = high;
  return signed ? scratch[0] : unsignedScratch[0];
}

export function splitBig(value: bigint): number {
  scratch[0] = value;
  cells[HIGH] = scratchWords[1];
  return scratchWords[0];
}

export function readBig(address: number, signed: boolean): bigint {
  const { data } = memory;
  const high = signed ? data.getBigInt64(address + 8, true) : data.getBigUint64(address + 8, true);
  return (high << 64n) | data.getBigUint64(address, true);
}

export function writeBig(address: number, value: bigint): void {
  memory.data.setBigUint64(address, value, true);
  memory.data.setBigUint64(address + 8, value >> 64n, true);
}

/** The high word of a wrapping product. The double's error is far below one unit of that word. */
export function productHigh(aLow: number, aHigh: number, bLow: number, bHigh: number): number {
  const carried = ((aLow >>> 0) * (bLow >>> 0) - (Math.imul(aLow, bLow) >>> 0)) / WORD + 0.5;
  return ((carried | 0) + Math.imul(aLow, bHigh) + Math.imul(aHigh, bLow)) | 0;
}

export function unsignedProductOverflows(aLow: number, aHigh: number, bLow: number, bHigh: number): boolean {
  if ((aHigh | bHigh) === 0) return false;
  const estimate = unsignedNumber(aLow, aHigh) * unsignedNumber(bLow, bHigh);
  if (estimate < 1.8e19 || estimate > 1.9e19) return estimate > 1.9e19;
  return joinBig(aLow, aHigh, false) * joinBig(bLow, bHigh, false) >= 2n ** 64n;
}

export function signedProductOverflows(aLow: number, aHigh: number, bLow: number, bHigh: number): boolean {
  const estimate = Math.abs(signedNumber(aLow, aHigh) * signedNumber(bLow, bHigh));
  if (estimate < 9.2e18 || estimate > 9.3e18) return estimate > 9.3e18;
  const product = joinBig(aLow, aHigh, true) * joinBig(bLow, bHigh, true);
  return product !== BigInt.asIntN(64, product);
}

/** The divisor is not zero. */
export function divideUnsigned(aLow: number, aHigh: number, bLow: number, bHigh: number, remainder: boolean): number {
  if ((aHigh | bHigh) !== 0) return divideLong(aLow, aHigh, bLow, bHigh, remainder);
  cells[HIGH] = 0;
  return remainder ? ((aLow >>> 0) % (bLow >>> 0)) | 0 : ((aLow >>> 0) / (bLow >>> 0)) | 0;
}

/** Estimates the quotient in doubles, then corrects it by the exact remainder. */
function divideLong(aLow: number, aHigh: number, bLow: number, bHigh: number, remainder: boolean): number {
  const divisor = (bHigh >>> 0) * WORD + (bLow >>> 0);
  if (divisor >= 2 ** 51) return divideByLarge(aLow, aHigh, bLow, bHigh, remainder);
  if (divisor === 1) {
    cells[HIGH] = remainder ? 0 : aHigh;
    return remainder ? 0 : aLow;
  }
  const estimate = Math.floor(((aHigh >>> 0) * WORD + (aLow >>> 0)) / divisor);
  const high = Math.floor(estimate / WORD);
  const low = estimate - high * WORD;
  const takenHigh = productHigh(low | 0, high | 0, bLow, bHigh);
  const rest = ((aHigh - takenHigh) | 0) * WORD + ((aLow >>> 0) - (Math.imul(low, bLow) >>> 0));
  const correction = Math.floor(rest / divisor);
  if (remainder) return splitNumber(rest - correction * divisor);
  cells[HIGH] = high + Math.floor((low + correction) / WORD);
  return (low + correction) | 0;
}

/** The quotient is small, so an estimate from below falls short by at most two. */
function divideByLarge(aLow: number, aHigh: number, bLow: number, bHigh: number, remainder: boolean): number {
  let quotient = Math.max(0, Math.floor(unsignedNumber(aLow, aHigh) / unsignedNumber(bLow, bHigh)) - 1) | 0;
  const takenLow = Math.imul(quotient, bLow);
  let high = (aHigh - productHigh(quotient, 0, bLow, bHigh) - (aLow >>> 0 < takenLow >>> 0 ? 1 : 0)) | 0;
  let low = (aLow - takenLow) | 0;
  while (high === bHigh ? low >>> 0 >= bLow >>> 0 : high >>> 0 > bHigh >>> 0) {
    high = (high - bHigh - (low >>> 0 < bLow >>> 0 ? 1 : 0)) | 0;
    low = (low - bLow) | 0;
    quotient++;
  }
  cells[HIGH] = remainder ? high : 0;
  return remainder ? low : quotient;
}

export function divideSigned(aLow: number, aHigh: number, bLow: number, bHigh: number, remainder: boolean): number {
  if ((aHigh | bHigh) >= 0) return divideUnsigned(aLow, aHigh, bLow, bHigh, remainder);
  const [aSign, bSign] = [aHigh >> 31, bHigh >> 31];
  const low = divideUnsigned(
    ((aLow ^ aSign) - aSign) | 0,
    negatedHigh(aLow, aHigh, aSign),
    ((bLow ^ bSign) - bSign) | 0,
    negatedHigh(bLow, bHigh, bSign),
    remainder,
  );
  const sign = remainder ? aSign : aSign ^ bSign;
  cells[HIGH] = negatedHigh(low, cells[HIGH], sign);
  return ((low ^ sign) - sign) | 0;
}

/** The high word of the value, negated if `sign` is -1. */
function negatedHigh(low: number, high: number, sign: number): number {
  return ((high ^ sign) + (low === 0 ? sign & 1 : 0)) | 0;
}

export function countOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function trailingZeros(word: number): number {
  return word === 0 ? 32 : 31 - Math.clz32(word & -word);
}

/** `as` from a float to an integer of more than 32 bits. */
export function saturateBig(value: number, bits: number, signed: boolean): bigint {
  const bound = 2 ** (signed ? bits - 1 : bits);
  if (value >= bound) return BigInt(bound) - 1n;
  if (value > (signed ? -bound : 0)) return BigInt(Math.trunc(value));
  return signed && value < 0 ? -BigInt(bound) : 0n;
}

export function saturate64(value: number, signed: boolean): number {
  if (value < 2 ** 63 && value > (signed ? -(2 ** 63) : -1)) return splitNumber(Math.trunc(value));
  return splitBig(saturateBig(value, 64, signed));
}

/** Rounds once: the bits that a double would drop are kept as one sticky bit. */
export function bigToSingle(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  const dropped = BigInt(Math.max(0, magnitude.toString(2).length - 50));
  const kept = (magnitude >> dropped) | (magnitude & ((1n << dropped) - 1n) ? 1n : 0n);
  return Math.fround(Number(kept << dropped)) * (value < 0n ? -1 : 1);
}
