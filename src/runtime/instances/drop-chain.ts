// Drops a chain of boxes, such as a list, in a loop. Rust's glue recurses, so the stack that it would use is still counted.
import { asTy, boxedTy } from '../../compiler/types/inspect.ts';
import { isLang } from '../../compiler/types/lang.ts';
import { BOOL, I32, mkPtr, U32, USIZE } from '../../compiler/types/make.ts';
import type { Ty } from '../../compiler/types/ty.ts';
import { boxContents } from '../box.ts';
import { deallocateGlobal } from '../global-allocator.ts';
import type { Layout } from '../layout/layout.ts';
import { integer, type Builder } from '../lower/builder.ts';
import { copy, field, type Operand, type Place } from '../lower/ir.ts';
import { checkEntry } from '../machine/stack.ts';
import { dropImplCall, dropPlace, GLUE_FRAME, hasDropGlue, LADDER_FRAME } from './drop-glue.ts';

/** The link lies at most this many fields deep. */
const GREATEST_DEPTH = 4;

function droppedFields({ variants }: Layout, variant: number): number[] {
  return variants[variant].fields.flatMap(({ layout }, index) => (hasDropGlue(layout.ty) ? [index] : []));
}

/** The stack that dropping a `layout` uses, if the last thing that it drops can be a `Box<node>`; else 0. */
function bytesToLink(layout: Layout, node: Ty, depth: number): number {
  const { ty, kind } = layout;
  if (ty.kind === 'adt' && boxedTy(ty)) {
    const allocator = asTy(ty.args[1]);
    return boxedTy(ty) === node && allocator.kind === 'adt' && isLang(allocator.def, 'Global') ? LADDER_FRAME : 0;
  }
  if ((kind !== 'struct' && kind !== 'enum') || layout.tail || layout.pack || depth === GREATEST_DEPTH) return 0;
  return layout.variants.reduce((most, { fields }, variant) => {
    const dropped = droppedFields(layout, variant);
    const below = dropped.length > 0 ? bytesToLink(fields[dropped[dropped.length - 1]].layout, node, depth + 1) : 0;
    return Math.max(most, below && below + (dropped.length > 1 ? LADDER_FRAME : GLUE_FRAME));
  }, 0);
}

/** Drops all but the link, whose address it puts in `next`. While unwinding it drops that too. */
function dropUpToLink(b: Builder, place: Place, node: Ty, next: Place, depth: number): void {
  const { layout } = place;
  if (b.block.isCleanup || bytesToLink(layout, node, depth) === 0) return dropPlace(b, place);
  if (boxedTy(layout.ty)) return b.borrowInto(next, boxContents(place), 'address');
  const dropVariant = (variant: number) =>
    b.ladder(
      droppedFields(layout, variant).map((index, at, all) => () => {
        const part = field(place, index, variant);
        return at === all.length - 1 ? dropUpToLink(b, part, node, next, depth + 1) : dropPlace(b, part);
      }),
    );
  const dropFields = () => {
    if (!layout.tag) return dropVariant(layout.onlyVariant);
    const owning = layout.variants.flatMap((_, variant) =>
      droppedFields(layout, variant).length > 0 ? [variant] : [],
    );
    b.match(b.inspect('variant', place, U32), owning, dropVariant);
  };
  b.ladder([...dropImplCall(b, place), dropFields]);
}

/**
 * Returns false, having written nothing, unless `pointer` is to the node of a chain. Each node is freed before the rest
 * are dropped and not after, which only an allocator of the reader's own or checked memory could tell.
 */
export function dropChain(b: Builder, pointer: Operand): boolean {
  const { layout } = b.deref(pointer);
  const { optimized, checked, allocator } = b.mode;
  const bytesPerNode = optimized && !checked && !allocator ? bytesToLink(layout, layout.ty, 0) : 0;
  if (bytesPerNode === 0) return false;
  const [node, next, used] = [b.temp(mkPtr(true, layout.ty)), b.temp(mkPtr(true, layout.ty)), b.temp(I32)];
  const isSet = (place: Place) => b.computed(BOOL, [copy(place)], (_, [value]) => [`${value}!==0?1:0`]);
  // The first node is the caller's.
  const freeNode = () =>
    b.when(isSet(used), () =>
      deallocateGlobal(b, copy(node), integer(layout.size, USIZE), integer(layout.align, USIZE)),
    );
  b.assign(node, pointer);
  b.assign(used, integer(0, I32));
  b.loop(
    () => {
      b.assign(next, { kind: 'literal', layout: next.layout, slots: [0] });
      b.guarded(() => dropUpToLink(b, b.deref(copy(node)), layout.ty, next, 0), freeNode);
      freeNode();
      return isSet(next);
    },
    () => {
      b.assign(node, copy(next));
      b.compute(used, [copy(used)], (_, [bytes]) => [`${bytes}+${bytesPerNode}|0`]);
      b.compute(
        null,
        [copy(used)],
        (cx, [bytes]) => cx.unit.line(cx.unit.call(checkEntry, `${cx.stackPointer()}-${bytes}`)),
        'effect',
      );
    },
  );
  return true;
}
