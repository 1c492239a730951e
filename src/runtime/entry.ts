// Starts a program through the library's own start-up code: its `main`, or each of its tests.
import type { FnDef } from '../compiler/resolve/defs.ts';
import { defPath } from '../compiler/resolve/index.ts';
import { attrValue, findAttr } from '../compiler/syntax/attributes.ts';
import { genericsOf } from '../compiler/types/items/index.ts';
import { langFn } from '../compiler/types/lang.ts';
import { ERASED } from '../compiler/types/make.ts';
import { Has, type Ty } from '../compiler/types/ty.ts';
import { stringSlots } from './consts/literals.ts';
import type { Program } from './execute.ts';
import { functionPointer } from './instances/addresses.ts';
import { itemInstance } from './instances/instance.ts';
import { fnItem, monoSignature } from './instances/resolve.ts';
import { callInstance, depthBudget } from './machine/stack.ts';
import type { Mode } from './machine/state.ts';
import { memory } from './memory/bytes.ts';

/** What the system and Rust's start-up code have taken of the stack when `main` begins. */
const STACK_BEFORE_MAIN = 4096;
export const PANIC_EXIT_CODE = 101;

function callLibrary(name: string, types: Ty[], ...slots: unknown[]): number {
  const instance = itemInstance(langFn(`std::rt::${name}`), types);
  return Number(callInstance(instance, memory.stackTop - STACK_BEFORE_MAIN, depthBudget(), ...slots));
}

export function entryItem(def: FnDef): Ty {
  return fnItem(
    def,
    genericsOf(def).params.map(() => ERASED),
  );
}

function entryPoint(def: FnDef, mode: Mode): { output: Ty; pointer: unknown } {
  const fn = entryItem(def);
  return { output: monoSignature(fn).output, pointer: functionPointer(fn, mode).slots[0] };
}

export function runEntry(entry: Program['entry'], mode: Mode): { exitCode: number; panicked: boolean } {
  if (entry.kind === 'main') {
    const { output, pointer } = entryPoint(entry.def, mode);
    const exitCode = callLibrary('start', [output], pointer);
    return exitCode < 0 ? { exitCode: PANIC_EXIT_CODE, panicked: true } : { exitCode, panicked: false };
  }
  const tests = entry.defs.map((def) => ({ def, name: defPath(def).replace(/^(?:main|crate)::/, '') }));
  tests.sort((a, b) => (a.name < b.name ? -1 : 1));
  callLibrary('begin_tests', [], tests.length, 0);
  for (const { def, name } of tests) {
    const { output, pointer } = entryPoint(def, mode);
    const shouldPanic = findAttr(def.attrs, 'should_panic');
    const text = (value: string) => stringSlots(value, mode, Has.program);
    const ignored = findAttr(def.attrs, 'ignore');
    const expected =
      (ignored ? attrValue(ignored) : (attrValue(shouldPanic, 'expected') ?? attrValue(shouldPanic))) ?? '';
    callLibrary('run_test', [output], ...text(name), pointer, shouldPanic ? 1 : 0, ...text(expected), ignored ? 1 : 0);
  }
  const exitCode = callLibrary('end_tests', []);
  return { exitCode, panicked: exitCode !== 0 };
}
