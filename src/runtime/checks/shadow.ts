// What each byte of memory is: uninitialised, plain data, or part of a pointer, whose provenance is kept beside it.
import { LimitPassed } from '../../compiler/diagnostics/report.ts';
import { whenForgotten } from '../machine/cache.ts';
import { chargeBytes } from '../machine/clock.ts';
import { HEAP_START, memory } from '../memory/bytes.ts';
import { copyBytes } from '../memory/plain-host.ts';
import { barePointer, NOWHERE, spanMemory, withAddress, type Pointer } from './pointer.ts';

const UNINITIALISED = 0;
const DATA = 1;
/** The eight bytes of a pointer are marked from here up; and from `PIECE_START`, once they are copied apart. */
const POINTER_START = 2;
const PIECE_START = 10;
export const DATA_WORD = 0x01010101;
const POINTER_LOW = 0x05040302;
const POINTER_HIGH = 0x09080706;

/** Below this many bytes, a loop is faster than a call into the typed array's own methods. */
const SHORT = 64;
const PAGE_BITS = 12;
const PAGE_SLOTS = 1 << (PAGE_BITS - 3);

let marks = new Uint8Array(0);
let markWords = new Int32Array(0);
/** The pointer that starts in each eight bytes. An entry counts only where the marks say so. */
let pages: ((Pointer | null)[] | undefined)[] = [];
let usedPages: number[] = [];
/** Likewise, the pointer that each stray byte came from. */
const pieces = new Map<number, Pointer | null>();
let slotsLeft = 0;

/** Each stored pointer may keep objects of about this size alive, so the heap limit bounds how many there can be. */
const BYTES_PER_POINTER = 128;
const FEWEST_POINTERS = 100_000;

export function limitPointers(heapBytes: number): void {
  slotsLeft = Math.min(2 ** 30, Math.max(FEWEST_POINTERS, heapBytes / BYTES_PER_POINTER)) | 0;
}

whenForgotten({
  program() {
    const isLibrarys = (page: number) => page < HEAP_START >> PAGE_BITS;
    for (const page of usedPages) if (!isLibrarys(page)) pages[page] = undefined;
    usedPages = usedPages.filter(isLibrarys);
    for (const address of pieces.keys()) if (address >= HEAP_START) pieces.delete(address);
  },
  library() {
    marks = new Uint8Array(0);
    markWords = new Int32Array(0);
    pages = [];
    pieces.clear();
    usedPages = [];
  },
});

/** Generated code holds the views as constants; they last as long as the memory does. */
export function shadow(): { marks: Uint8Array; markWords: Int32Array } {
  if (marks !== memory.marks) {
    marks = memory.marks;
    markWords = new Int32Array(marks.buffer);
    spanMemory(marks.length);
    pages = new Array<undefined>(marks.length >> PAGE_BITS).fill(undefined);
  }
  return { marks, markWords };
}

function mark(address: number, size: number, as: number): void {
  if (size > SHORT) {
    marks.fill(as, address, address + size);
    chargeBytes(size);
  } else if (((address | size) & 3) === 0) {
    for (let at = 0; at < size; at += 4) markWords[(address + at) >> 2] = as * DATA_WORD;
  } else for (let at = 0; at < size; at++) marks[address + at] = as;
}

export const markUninitialised = (address: number, size: number) => mark(address, size, UNINITIALISED);
export const markData = (address: number, size: number) => mark(address, size, DATA);

/** The address of the first byte that is not plain data, or the end. */
function skipData(address: number, end: number): number {
  let at = address;
  while (at < end) {
    if ((at & 3) === 0) while (at + 4 <= end && markWords[at >> 2] === DATA_WORD) at += 4;
    if (at < end && marks[at] !== DATA) return at;
    at++;
  }
  return end;
}

export function isData(address: number, size: number): boolean {
  if (size > SHORT) chargeBytes(size);
  return skipData(address, address + size) === address + size;
}

/** -1 if all are initialised. */
export function firstUninitialised(address: number, size: number): number {
  const end = address + size;
  if (size > SHORT) chargeBytes(size);
  for (let at = skipData(address, end); at < end; at = skipData(at + 1, end))
    if (marks[at] === UNINITIALISED) return at;
  return -1;
}

export const startsPointer = (address: number) => marks[address] === POINTER_START || marks[address] === PIECE_START;

function keep(address: number, pointer: Pointer | null): void {
  let page = pages[address >> PAGE_BITS];
  if (page === undefined) {
    page = pages[address >> PAGE_BITS] = new Array<null>(PAGE_SLOTS).fill(null);
    usedPages.push(address >> PAGE_BITS);
  }
  const slot = (address >> 3) & (PAGE_SLOTS - 1);
  if (page[slot] === null && --slotsLeft < 0) throw new LimitPassed('heapBytes');
  page[slot] = pointer;
}

function kept(address: number): Pointer | null {
  const page = pages[address >> PAGE_BITS];
  return page === undefined ? null : page[(address >> 3) & (PAGE_SLOTS - 1)];
}

/** Lets go of the pointers in a block that is freed, so that what they point to can be collected. */
export function forgetPointers(address: number, size: number): void {
  if (size < 8) return;
  for (let at = address & ~7; at < address + size; at += 8) {
    const page = pages[at >> PAGE_BITS];
    const slot = (at >> 3) & (PAGE_SLOTS - 1);
    if (page === undefined) at += (PAGE_SLOTS - 1 - slot) * 8;
    else if (page[slot] !== null) {
      page[slot] = null;
      slotsLeft++;
    }
  }
}

export function storePointer(address: number, pointer: Pointer): void {
  const hasProvenance = pointer.allocation !== NOWHERE;
  if (hasProvenance) keep(address, pointer);
  if ((address & 3) === 0) {
    const { I32 } = memory;
    const word = address >> 2;
    I32[word] = pointer.address;
    I32[word + 1] = pointer.high;
    markWords[word] = hasProvenance ? POINTER_LOW : DATA_WORD;
    markWords[word + 1] = hasProvenance ? POINTER_HIGH : DATA_WORD;
    return;
  }
  memory.data.setInt32(address, pointer.address, true);
  memory.data.setInt32(address + 4, pointer.high, true);
  for (let at = 0; at < 8; at++) marks[address + at] = hasProvenance ? POINTER_START + at : DATA;
}

function holdsWholePointer(address: number): boolean {
  for (let at = 0; at < 8; at++) if (marks[address + at] !== POINTER_START + at) return false;
  return true;
}

/** The pointer that these bytes make, which has no provenance unless they all came from one. Null if any is uninitialised. */
export function pointerAt(address: number): Pointer | null {
  if ((address & 3) !== 0) return pointerInPieces(address);
  const { I32 } = memory;
  const word = address >> 2;
  const low = markWords[word];
  const high = markWords[word + 1];
  if (low === POINTER_LOW && high === POINTER_HIGH) {
    const pointer = kept(address);
    if (pointer !== null && pointer.address === I32[word]) return pointer;
  } else if (low === DATA_WORD && high === DATA_WORD) return barePointer(I32[word], I32[word + 1]);
  return pointerInPieces(address);
}

/** The pointer that a byte is part of, or null. */
function ownerOf(address: number): Pointer | null {
  const mark = marks[address];
  if (mark >= PIECE_START) return pieces.get(address) ?? null;
  return mark >= POINTER_START ? kept(address - (mark - POINTER_START)) : null;
}

function pointerInPieces(address: number): Pointer | null {
  if (firstUninitialised(address, 8) >= 0) return null;
  const [low, high] = [memory.data.getInt32(address, true), memory.data.getInt32(address + 4, true)];
  const first = ownerOf(address);
  for (let at = 0; at < 8; at++) {
    const owner = (marks[address + at] - POINTER_START) % 8 === at ? ownerOf(address + at) : null;
    if (!owner || owner.allocation !== first?.allocation || owner.tag !== first.tag) return barePointer(low, high);
  }
  return first && withAddress(first, low, high);
}

/** Copies bytes as they are, with their marks and provenance. The ranges may overlap. */
export function copyMarked(source: number, target: number, size: number): void {
  if (source === target) return;
  const isBackwards = target > source && target < source + size;
  if (((source | target | size) & 7) === 0) {
    for (let done = 0; done < size; done += 8) {
      const at = isBackwards ? size - 8 - done : done;
      const low = markWords[(source + at) >> 2];
      const high = markWords[(source + at + 4) >> 2];
      if (low === POINTER_LOW && high === POINTER_HIGH) keep(target + at, kept(source + at));
      else if (((low | high) & ~DATA_WORD) !== 0) {
        saveMarks(source + at, 8)(target + at);
        continue;
      }
      markWords[(target + at) >> 2] = low;
      markWords[(target + at + 4) >> 2] = high;
    }
    if (size > SHORT) chargeBytes(size * 4);
  } else if (holdsPointers(source, size)) saveMarks(source, size)(target);
  else if (size > SHORT || isBackwards) marks.copyWithin(target, source, source + size);
  else for (let at = 0; at < size; at++) marks[target + at] = marks[source + at];
  copyBytes(source, target, size);
}

function holdsPointers(address: number, size: number): boolean {
  const end = address + size;
  if (size > SHORT) chargeBytes(size);
  for (let at = skipData(address, end); at < end; at++) if (marks[at] >= POINTER_START) return true;
  return false;
}

/** Returns a function that gives any bytes the marks and provenance that these have now. */
function saveMarks(address: number, size: number): (target: number) => void {
  const saved = marks.slice(address, address + size);
  const owners = new Map<number, Pointer | null>();
  for (let at = skipData(address, address + size) - address; at < size; at++) {
    if (saved[at] < POINTER_START) continue;
    owners.set(at, ownerOf(address + at));
    if (at + 8 <= size && holdsWholePointer(address + at)) at += 7;
    else if (saved[at] < PIECE_START) saved[at] += PIECE_START - POINTER_START;
  }
  return (target) => {
    marks.set(saved, target);
    for (const [at, pointer] of owners) {
      if (saved[at] === POINTER_START) keep(target + at, pointer);
      else if (!pieces.has(target + at) && --slotsLeft < 0) throw new LimitPassed('heapBytes');
      else pieces.set(target + at, pointer);
    }
  };
}

/** Returns a function that puts these bytes back as they are now. */
export function saveMarked(address: number, size: number): () => void {
  const bytes = memory.U8.slice(address, address + size);
  const restoreMarks = saveMarks(address, size);
  return () => {
    memory.U8.set(bytes, address);
    restoreMarks(address);
  };
}
