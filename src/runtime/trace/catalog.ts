// The table of the types that a trace mentions.
import { lineOf } from '../../compiler/diagnostics/position.ts';
import { showTy } from '../../compiler/types/print.ts';
import type { Layout } from '../layout/layout.ts';
import type { TraceType } from './format.ts';

const WORD_NAMES = new Map([
  ['ptr', 'pointer'],
  ['cap', 'capacity'],
  ['len', 'length'],
]);

export class Catalog {
  readonly types: TraceType[] = [];
  private readonly indices = new Map<Layout | string, number>();

  /** `name` stands in for the type's own. */
  indexOf(layout: Layout, name?: string): number {
    let index = this.indices.get(name ?? layout);
    if (index === undefined) {
      index = this.types.push(describe(layout, name ?? shortName(layout))) - 1;
      this.indices.set(name ?? layout, index);
    }
    return index;
  }

  nameOf(layout: Layout): string {
    return this.types[this.indexOf(layout)].name;
  }
}

function shortName({ ty }: Layout): string {
  return showTy(ty)
    .replace(/\{closure@[^}]*\}/g, 'closure')
    .replace(/\b[a-z_]\w*::/g, '');
}

function describe(layout: Layout, name: string): TraceType {
  const { align, tag, niche, ty } = layout;
  const type: TraceType = { name, align };
  if (ty.kind === 'closure' && !ty.def.span.file.isLibrary) type.line = lineOf(ty.def.span);
  if (tag) type.tag = { offset: tag.offset, size: tag.scalar.size, inNiche: tag.kind === 'niche' };
  if (niche) type.niche = { offset: niche.offset, size: niche.scalar.size, count: String(niche.available) };
  const isLibraryStruct = ty.kind === 'adt' && ty.def.crate.isLibrary && layout.kind === 'struct';
  if (layout.kind === 'pointer' || isLibraryStruct) type.parts = partsOf(layout, 0, 'pointer');
  return type;
}

function partsOf(layout: Layout, offset: number, name: string): NonNullable<TraceType['parts']> {
  const { ty, size, carries } = layout;
  if (layout.kind === 'pointer') {
    return [{ name: 'pointer', offset, size: 8 }, ...(carries ? [{ name: carries, offset: offset + 8, size: 8 }] : [])];
  }
  if (layout.kind !== 'struct' || ty.kind !== 'adt') return size > 0 ? [{ name, offset, size }] : [];
  const isWrapper = layout.variants[0].fields.length === 1;
  return layout.variants[0].fields.flatMap((field, index) => {
    const own = ty.def.variants[0].fields[index].name;
    return partsOf(
      field.layout,
      offset + field.offset,
      (isWrapper && name !== 'pointer') || /^\d/.test(own) ? name : (WORD_NAMES.get(own) ?? own),
    );
  });
}
