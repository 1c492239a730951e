// Compile-time evaluation, as the compiler asks for it: values for types and patterns, and errors in statics.
import { builtMir } from '../../compiler/mir/index.ts';
import type { AnonConstDef, BodyDef, ConstDef, Crate, StaticDef } from '../../compiler/resolve/defs.ts';
import { monomorphize } from '../../compiler/types/traits/queries.ts';
import type { Arg, ConstValue } from '../../compiler/types/ty.ts';
import { pointeeOf } from '../layout/index.ts';
import { elementOf, LENGTH, POINTER, scalarOf, type Layout } from '../layout/layout.ts';
import { checkedModel, PLAIN, prepareMachine } from '../machine/session.ts';
import { createMode, machine, type MemoryModel, type Mode } from '../machine/state.ts';
import { CompileFailure, Restart } from '../machine/stops.ts';
import { decodeText } from '../machine/streams.ts';
import { memory } from '../memory/bytes.ts';
import { readFloat, readInteger, readVariant } from '../memory/values.ts';
import { constInstance, evaluate, staticPointer } from './evaluate.ts';

/** References are followed this deep, which ends a cycle through statics. */
const GREATEST_DEPTH = 32;

function needsChecks(def: BodyDef): boolean {
  if (def.crate.isLibrary) return false;
  // Whether the program uses `unsafe` is not yet known, but it cannot without the word.
  if (def.span.file.text.includes('unsafe')) return true;
  // A static may read one that has no value yet.
  return def.kind === 'static' && builtMir(def).locals.some(({ role }) => role?.kind === 'static');
}

/** Null once an error has been reported. */
function atCompileTime<Value>(def: BodyDef, crate: Crate, work: (mode: Mode) => Value): Value | null {
  const program = crate.isLibrary ? def.crate : crate;
  const outer = machine.mode;
  if (!outer) prepareMachine(program);
  const model = needsChecks(def) ? checkedModel() : PLAIN;
  const workIn = (memoryModel: MemoryModel) =>
    work(createMode(memoryModel, { optimized: false, tracing: null, allocator: null }));
  try {
    if (outer) return work(outer);
    try {
      return workIn(model);
    } catch (error) {
      if (!(error instanceof Restart)) throw error;
      return workIn(checkedModel());
    }
  } catch (error) {
    if (!(error instanceof CompileFailure)) throw error;
    if (error.finding) program.sink.error({ ...error.finding, span: error.finding.span ?? def.span });
    return null;
  }
}

export function evaluateConst(def: ConstDef | AnonConstDef, args: Arg[], crate: Crate): ConstValue | null {
  return atCompileTime(def, crate, (mode) => {
    const mono = args.map((arg) => (arg.kind === 'region' ? arg : monomorphize(arg, [], crate)));
    const { pointer, layout } = evaluate(constInstance(def, mono), mode, def.span);
    return readConstValue(mode.host.addressOf(pointer), layout, 0, 0);
  });
}

export function checkStatic(def: StaticDef): void {
  atCompileTime(def, def.crate, (mode) => staticPointer(def, mode));
}

/** `length` is that of an unsized value. */
function readConstValue(address: number, layout: Layout, length: number, depth: number): ConstValue {
  const { ty, kind } = layout;
  if (kind === 'scalar') {
    const scalar = scalarOf(layout);
    return scalar.kind === 'float'
      ? { kind: 'float', value: readFloat(address, scalar) }
      : { kind: 'int', value: readInteger(address, scalar) };
  }
  if (ty.kind === 'ptr' && !layout.carries) return { kind: 'int', value: readInteger(address, POINTER) };
  if (ty.kind === 'ref' && depth < GREATEST_DEPTH) {
    const carried = layout.carries === 'length' ? Number(readInteger(address + 8, LENGTH)) : 0;
    return {
      kind: 'ref',
      pointee: readConstValue(Number(readInteger(address, POINTER)), pointeeOf(layout), carried, depth + 1),
    };
  }
  if (ty.kind === 'str') return { kind: 'str', value: decodeText(memory.U8.subarray(address, address + length)) };
  if (kind === 'array' || kind === 'slice') {
    const element = elementOf(layout);
    const count = kind === 'array' ? layout.count : length;
    // No pattern or type has use for a table this long.
    if (count > 65_536) return { kind: 'opaque' };
    const fields = Array.from({ length: count }, (_, index) =>
      readConstValue(address + index * element.size, element, 0, depth),
    );
    return { kind: 'aggregate', variant: 0, fields };
  }
  if (kind !== 'struct' && kind !== 'enum') return { kind: 'opaque' };
  const variant = readVariant(address, layout);
  const fields = layout.variants[variant]?.fields.map((field) =>
    readConstValue(address + field.offset, field.layout, length, depth),
  );
  return fields ? { kind: 'aggregate', variant, fields } : { kind: 'opaque' };
}
