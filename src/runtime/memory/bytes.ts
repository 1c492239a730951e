// The one linear memory, and the map of its regions. An address is an index into it.
import { LimitPassed } from '../../compiler/diagnostics/report.ts';

const MIB = 2 ** 20;

/** Functions and vtables have addresses from here, 16 apart, with no bytes behind them. */
export const CODE_START = 1 * MIB;
/** The library's constants and statics, which outlive programs. */
export const LIBRARY_START = 8 * MIB;
/** The heap grows up from here, towards the program's constants and statics, which grow down from the stack. */
export const HEAP_START = 24 * MIB;
export const STACK_BYTES = 8 * MIB;
/** Below the stack: room to evaluate constants, and for small frames that skip the overflow check. */
export const STACK_MARGIN = 4 * MIB;
/** A memory of which a run has touched more than this is given back to the system. */
export const KEPT_BYTES = 64 * MIB;
/** Addresses must be positive 32-bit integers. */
const GREATEST_MEMORY = 2040 * MIB;
const LEAST_MEMORY = 64 * MIB;

function reserve(bytes: number) {
  const buffer = new ArrayBuffer(bytes);
  return {
    I8: new Int8Array(buffer),
    U8: new Uint8Array(buffer),
    I16: new Int16Array(buffer),
    U16: new Uint16Array(buffer),
    I32: new Int32Array(buffer),
    F32: new Float32Array(buffer),
    F64: new Float64Array(buffer),
    /** For packed fields and 128-bit integers. */
    data: new DataView(buffer),
    /** One byte for each of the others, for checked memory to say what they are. */
    marks: new Uint8Array(bytes),
    stackTop: bytes,
    stackLimit: bytes - STACK_BYTES,
  };
}

export type Memory = ReturnType<typeof reserve>;

/** Generated code holds these views as constants, so replacing them means forgetting all of it. */
export let memory: Memory = reserve(0);

/** The size of a memory in which a heap of `heapBytes` fits, with its headers and gaps. */
export function memoryBytesFor(heapBytes: number): number {
  return Math.min(GREATEST_MEMORY, Math.ceil((heapBytes * 1.75) / MIB) * MIB + LEAST_MEMORY);
}

export function releaseMemory(): void {
  memory = reserve(0);
}

/** A big step, since JavaScript's own heap needs address space too. */
const smaller = (bytes: number) =>
  bytes > LEAST_MEMORY ? Math.max(LEAST_MEMORY, Math.floor(bytes / 4 / MIB) * MIB) : 0;

/** Only reserves: the system backs a page when it is first touched. Settles for less where it must. */
export function replaceMemory(bytes: number): void {
  for (let size = bytes; size >= LEAST_MEMORY; size = smaller(size)) {
    try {
      memory = reserve(size);
      return;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  throw new LimitPassed('heapBytes');
}

/** Reads an unsigned little-endian integer. */
export function readBits(address: number, size: number): bigint {
  let bits = 0n;
  for (let at = address + size - 1; at >= address; at--) bits = (bits << 8n) | BigInt(memory.U8[at]);
  return bits;
}
