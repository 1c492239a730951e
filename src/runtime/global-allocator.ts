// The Global allocator: the program's `#[global_allocator]` if it has one, and otherwise the system's.
import type { Crate, StaticDef } from '../compiler/resolve/defs.ts';
import { findAttr } from '../compiler/syntax/attributes.ts';
import { langFn } from '../compiler/types/lang.ts';
import { BOOL, ERASED, mkPtr, mkRef, NEVER, U8, UNIT, USIZE } from '../compiler/types/make.ts';
import { asNumber, fromNumber } from './codegen/conversions.ts';
import { sizeAndAlign } from './codegen/places.ts';
import { staticLayout, staticPointer } from './consts/evaluate.ts';
import type { Lowering } from './instances/instance.ts';
import { fnItem } from './instances/resolve.ts';
import { layoutOf, pointeeOf } from './layout/index.ts';
import { integer, type Builder } from './lower/builder.ts';
import { callFunction } from './lower/calls.ts';
import { copy, type Emit, type Operand, type Purity } from './lower/ir.ts';
import type { Allocator } from './memory/host.ts';

export function findGlobalAllocator(crate: Crate): StaticDef | null {
  const found = crate.defs.find((def) => def.kind === 'static' && findAttr(def.attrs, 'global_allocator'));
  return found?.kind === 'static' ? found : null;
}

const effect =
  (emit: Emit, purity: Purity = 'effect'): Lowering =>
  (b, args, to) =>
    b.compute(to, args, emit, purity);

/** Both are the same heap; checked memory holds each block to the allocator that gave it. */
function heapAs(by: Allocator): Record<'alloc' | 'realloc' | 'dealloc', Lowering> {
  const name = `"${by}"`;
  return {
    alloc: effect(
      ({ unit }, size, align, [zeroed]) => [
        unit.host('allocate', asNumber(unit, size), asNumber(unit, align), zeroed, name),
      ],
      'aloof',
    ),
    realloc: effect(({ unit }, [pointer], ...sizes) => [
      unit.host('reallocate', pointer, ...sizes.map((each) => asNumber(unit, each)), name),
    ]),
    dealloc: effect(({ unit }, [pointer], size, align) =>
      unit.line(unit.host('deallocate', pointer, asNumber(unit, size), asNumber(unit, align), name)),
    ),
  };
}

export const { alloc: systemAlloc, realloc: systemRealloc, dealloc: systemDealloc } = heapAs('system');
const defaultGlobal = heapAs('rust');

/** `hook` is the library function that calls the reader's `GlobalAlloc`. */
function global(hook: string, system: Lowering): Lowering {
  return (b, args, to) => {
    const { allocator } = b.mode;
    if (!allocator) return system(b, args, to);
    const { ty } = staticLayout(allocator);
    const layout = layoutOf(mkRef(ERASED, false, ty));
    const reference: Operand = { kind: 'literal', layout, slots: [staticPointer(allocator, b.mode)] };
    callFunction(b, fnItem(langFn(`alloc::alloc::${hook}`), [ty]), [reference, ...args], to);
  };
}

export const globalAlloc = global('custom_alloc', defaultGlobal.alloc);
export const globalRealloc = global('custom_realloc', defaultGlobal.realloc);
export const globalDealloc = global('custom_dealloc', defaultGlobal.dealloc);

/** For a value that is already on the stack, so that only the reader's own allocator can refuse. */
export function allocateOrAbort(b: Builder, size: Operand, align: Operand): Operand {
  const block = b.temp(mkPtr(true, U8));
  globalAlloc(b, [size, align, integer(0, BOOL)], block);
  if (b.mode.allocator) {
    const isNull = b.computed(BOOL, [copy(block)], ({ access }, [pointer]) => [
      `(${access.addressWords(pointer).join('|')})===0?1:0`,
    ]);
    const fail = fnItem(langFn('alloc::alloc::allocation_failed'), []);
    b.when(isNull, () => callFunction(b, fail, [size, align], b.temp(NEVER), true));
  }
  return copy(block);
}

export function deallocateGlobal(b: Builder, block: Operand, size: Operand, align: Operand): void {
  globalDealloc(b, [block, size, align], b.temp(UNIT));
}

/** `size_of_val` and `align_of_val` of what `pointer` points to. */
export function sizeAndAlignOf(b: Builder, pointer: Operand): Operand[] {
  const layout = pointeeOf(pointer.layout);
  if (!layout.tail) return [integer(layout.size, USIZE), integer(layout.align, USIZE)];
  return (['size', 'align'] as const).map((part) =>
    b.computed(USIZE, [pointer], ({ unit, access }, [, ...metadata]) =>
      fromNumber(unit, sizeAndAlign(access, layout, metadata)[part]),
    ),
  );
}
