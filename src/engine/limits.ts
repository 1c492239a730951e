// The limits of a run, and how passing one is worded.
import type { Limits } from '../contract.ts';

const MEGABYTE = 1024 * 1024;

export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({
  sourceBytes: MEGABYTE,
  nesting: 256,
  macroDepth: 1024,
  macroTokens: 2_000_000,
  instantiationDepth: 128,
  instantiations: 20_000,
  heapBytes: 512 * MEGABYTE,
  outputBytes: MEGABYTE,
  timeMs: 10_000,
});

/** A limit that is left out, or is no positive number, keeps its default. */
export function withDefaults(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const value = given[name];
    if (typeof value === 'number' && value > 0) limits[name] = value;
  }
  return limits;
}

const count = (value: number) => String(value).replace(/\B(?=(\d{3})+$)/g, ',');
const bytes = (value: number) => (value % MEGABYTE ? `${count(value)} bytes` : `${value / MEGABYTE} MB`);

const WORDING: Record<keyof Limits, (value: number) => string> = {
  sourceBytes: (value) => `the program is longer than the source limit of ${bytes(value)}`,
  nesting: (value) => `the program nests deeper than the nesting limit of ${count(value)}`,
  macroDepth: (value) => `macros call each other deeper than the macro depth limit of ${count(value)}`,
  macroTokens: (value) => `macros expand to more than the macro size limit of ${count(value)} tokens`,
  instantiationDepth: (value) => `generic types grow past the instantiation depth limit of ${count(value)}`,
  instantiations: (value) => `the program needs more functions than the instantiation limit of ${count(value)}`,
  heapBytes: (value) => `the program needs more memory than the heap limit of ${bytes(value)}`,
  outputBytes: (value) => `the program printed more than the output limit of ${bytes(value)}`,
  timeMs: (value) => `the program ran longer than the time limit of ${value / 1000} s`,
};

export function describeLimit(name: keyof Limits, limits: Limits): string {
  return WORDING[name](limits[name]);
}
