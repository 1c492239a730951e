// The C library functions that a program may declare in an `extern` block and call.
import type { FnSig, Ty } from '../../compiler/types/ty.ts';
import { checkSignatures } from '../checks/abi.ts';
import { asNumber, fromNumber } from '../codegen/conversions.ts';
import type { Unit } from '../codegen/unit.ts';
import type { Lowering } from '../instances/instance.ts';
import { layoutOf } from '../layout/index.ts';
import type { Layout } from '../layout/layout.ts';
import { transmute } from '../lower/casts.ts';
import { move, type Operand } from '../lower/ir.ts';
import { mkPrimitive, mkPtr, U8, UNIT } from '../../compiler/types/make.ts';
import type { Host, Pointer } from '../memory/host.ts';
import { halt, writeStream } from './process.ts';

/** A pointer, a `size_t`, an `int`, a `double`, a `float`, or nothing. */
type CType = 'p' | 'z' | 'i' | 'd' | 'f' | 'v';

interface CFunction {
  /** The parameters, then the result. */
  signature: string;
  run(host: Host, ...args: never[]): unknown;
}

const MALLOC_ALIGN = 16;

const isNull = (host: Host, pointer: Pointer) => host.addressOf(pointer) === 0;
const textAt = (host: Host, pointer: Pointer) => host.view(pointer, host.stringLength(pointer), 'read');

/** Unlike Rust, C allows no null pointer even for no bytes. */
function refuseNull(host: Host, ...pointers: Pointer[]): void {
  if (pointers.some((pointer) => isNull(host, pointer)))
    host.undefinedBehavior('this C function takes no null pointer');
}

function copying(mayOverlap: boolean): CFunction {
  return {
    signature: 'ppzp',
    run(host, target: Pointer, source: Pointer, size: number) {
      refuseNull(host, target, source);
      host.copy(source, target, size, 1, mayOverlap);
      return target;
    },
  };
}

function cFunctions(): [string, CFunction][] {
  const real = (name: string, run: (...args: number[]) => number, arity = 1): [string, CFunction][] => [
    [name, { signature: 'd'.repeat(arity + 1), run: (_, ...args: number[]) => run(...args) }],
    [`${name}f`, { signature: 'f'.repeat(arity + 1), run: (_, ...args: number[]) => Math.fround(run(...args)) }],
  ];
  const functions: Record<string, CFunction> = {
    malloc: { signature: 'zp', run: (host, size: number) => host.allocate(size, MALLOC_ALIGN, 0, 'c') },
    calloc: {
      signature: 'zzp',
      run: (host, count: number, size: number) => host.allocate(count * size, MALLOC_ALIGN, 1, 'c'),
    },
    realloc: {
      signature: 'pzp',
      run(host, block: Pointer, size: number) {
        if (isNull(host, block)) return host.allocate(size, MALLOC_ALIGN, 0, 'c');
        if (size === 0) host.undefinedBehavior('`realloc` needs a size that is not zero');
        return host.reallocate(block, 0, MALLOC_ALIGN, size, 'c');
      },
    },
    aligned_alloc: {
      signature: 'zzp',
      run: (host, align: number, size: number) =>
        Number.isInteger(Math.log2(align)) ? host.allocate(size, Math.max(align, MALLOC_ALIGN), 0, 'c') : host.bare(0),
    },
    strcpy: {
      signature: 'ppp',
      run(host, target: Pointer, text: Pointer) {
        host.copy(text, target, host.stringLength(text) + 1, 1, false);
        return target;
      },
    },
    free: {
      signature: 'pv',
      run: (host, block: Pointer) => isNull(host, block) || host.deallocate(block, 0, MALLOC_ALIGN, 'c'),
    },
    memcpy: copying(false),
    memmove: copying(true),
    memset: {
      signature: 'pizp',
      run(host, target: Pointer, byte: number, size: number) {
        refuseNull(host, target);
        host.fill(target, byte & 255, size, 1);
        return target;
      },
    },
    memcmp: {
      signature: 'ppzi',
      run(host, a: Pointer, b: Pointer, size: number) {
        refuseNull(host, a, b);
        return host.compare(a, b, size);
      },
    },
    strlen: { signature: 'pz', run: (host, text: Pointer) => host.stringLength(text) },
    strcmp: {
      signature: 'ppi',
      run: (host, a: Pointer, b: Pointer) =>
        host.compare(a, b, Math.min(host.stringLength(a), host.stringLength(b)) + 1),
    },
    write: {
      signature: 'ipzz',
      run(host, stream: number, bytes: Pointer, size: number) {
        if (stream !== 1 && stream !== 2) return -1;
        writeStream(stream, host.view(bytes, size, 'read'));
        return size;
      },
    },
    atoi: {
      signature: 'pi',
      run: (host, text: Pointer) => parseInt(String.fromCharCode(...textAt(host, text).subarray(0, 64)), 10) | 0,
    },
    abs: { signature: 'ii', run: (_, value: number) => Math.abs(value) | 0 },
    toupper: { signature: 'ii', run: (_, code: number) => (code >= 97 && code <= 122 ? code - 32 : code) },
    tolower: { signature: 'ii', run: (_, code: number) => (code >= 65 && code <= 90 ? code + 32 : code) },
    exit: { signature: 'iv', run: (_, code: number) => halt(code) },
    abort: { signature: 'v', run: () => halt(null) },
  };
  const { sqrt, cbrt, sin, cos, tan, exp, log, floor, ceil, abs, pow } = Math;
  const unary = Object.entries({ sqrt, cbrt, sin, cos, tan, exp, log, floor, ceil, fabs: abs });
  return [...Object.entries(functions), ...unary.flatMap(([name, run]) => real(name, run)), ...real('pow', pow, 2)];
}

const RUST_TYPES = {
  p: mkPtr(true, U8),
  z: mkPrimitive('usize'),
  i: mkPrimitive('i32'),
  d: mkPrimitive('f64'),
  f: mkPrimitive('f32'),
  v: UNIT,
};

/** Whether a value declared as `layout` takes the registers that one of the C type does. */
function isPassedAs(layout: Layout, type: CType): boolean {
  const isFloat = layout.slots?.includes('float') ?? false;
  return layout.size === layoutOf(RUST_TYPES[type]).size && isFloat === (type === 'd' || type === 'f');
}

function writeCall(unit: Unit, { run }: CFunction, types: CType[], args: string[][]): string[] | void {
  const passed = args.map((slots, index) => (types[index] === 'z' ? asNumber(unit, slots) : slots[0]));
  const call = unit.call(run, unit.use(unit.mode.host), ...passed);
  const result = types[args.length];
  return result === 'v' ? unit.line(call) : result === 'z' ? fromNumber(unit, call) : [call];
}

/** Null if there is no such function, or if it is declared with integers for pointers, or the other way round. */
export function cFunction(name: string, sig: FnSig): Lowering | null {
  const found = new Map(cFunctions()).get(name);
  if (!found) return null;
  const types = [...found.signature] as CType[];
  const declared = [...sig.inputs, sig.output].map(layoutOf);
  const fits = declared.length === types.length && declared.every((layout, index) => isPassedAs(layout, types[index]));
  if (!fits || sig.variadic || sig.abi === 'Rust') {
    const inputs = types.slice(0, -1).map((type): Ty => RUST_TYPES[type]);
    const real = { ...sig, abi: 'C', variadic: false, inputs, output: RUST_TYPES[types[inputs.length]] };
    const refuse = () => checkSignatures(sig, real);
    return (b) => b.compute(null, [], ({ unit }) => unit.line(unit.call(refuse)), 'effect');
  }
  if (declared.some((layout, index) => (layout.slots?.includes('pointer') ?? false) !== (types[index] === 'p')))
    return null;
  return (b, args, to) => {
    const [result, ...params] = [types[args.length], ...types.slice(0, -1)].map((type) => b.temp(RUST_TYPES[type]));
    const passed = params.map((param, index): Operand => {
      transmute(b, param, args[index]);
      return move(param);
    });
    b.compute(result, passed, ({ unit }, ...slots) => writeCall(unit, found, types, slots), 'effect');
    transmute(b, to, move(result));
  };
}
