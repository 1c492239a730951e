// Patterns reduced to what exhaustiveness needs: a constructor applied to patterns for its fields.
import type { ModuleDef } from '../../resolve/defs.ts';
import { isVisibleFrom } from '../../resolve/index.ts';
import { builtinPointee, fieldTys, intRange } from '../inspect.ts';
import { STR } from '../make.ts';
import type { Pattern } from '../thir.ts';
import { isUninhabited } from '../traits/queries.ts';
import type { ParamEnv, Ty } from '../ty.ts';

export type Constructor =
  /** A struct, tuple, union, reference or Box. */
  | { kind: 'single' }
  | { kind: 'variant'; index: number }
  /** Of integers, `bool`s or `char`s; both ends are included. */
  | { kind: 'range'; low: bigint; high: bigint }
  /** With `open`, any slice of at least `prefix + suffix` elements; otherwise `suffix` is 0. */
  | { kind: 'slice'; prefix: number; suffix: number; open: boolean }
  /** One of endlessly many values, such as a string. Equal keys are equal values. */
  | { kind: 'opaque'; key: string }
  | { kind: 'wild' }
  /** The fields are the alternatives. */
  | { kind: 'or' };

export interface Shape {
  constructor: Constructor;
  fields: Shape[];
}

export interface ShapeContext {
  env: ParamEnv;
  module: ModuleDef;
}

export const WILD: Shape = { constructor: { kind: 'wild' }, fields: [] };

/** `usize` and `isize` get a value beyond each limit, since a match may not rely on their width. */
export function valueRange(ty: Ty): [bigint, bigint] {
  const [low, high] = intRange(ty);
  if (ty.kind !== 'int' || !ty.name.endsWith('size')) return [low, high];
  return [ty.signed ? low - 1n : low, high + 1n];
}

export function hasRanges(ty: Ty): boolean {
  return ty.kind === 'int' || ty.kind === 'char' || ty.kind === 'bool';
}

export function fieldTysOf(cx: ShapeContext, constructor: Constructor, ty: Ty): Ty[] {
  if (constructor.kind === 'slice' && (ty.kind === 'slice' || ty.kind === 'array')) {
    return new Array<Ty>(constructor.prefix + constructor.suffix).fill(ty.element);
  }
  if (constructor.kind !== 'single' && constructor.kind !== 'variant') return [];
  const pointee = builtinPointee(ty);
  if (pointee) return [pointee];
  const tys = fieldTys(ty, constructor.kind === 'variant' ? constructor.index : 0, cx.env);
  if (ty.kind !== 'adt' || ty.def.form === 'enum') return tys;
  // That a private field has no values is private too; `str` stands for a type of which nothing is known.
  const { fields } = ty.def.variants[0];
  return tys.map((fieldTy, i) => (isVisibleFrom(fields[i].visibleIn, cx.module) ? fieldTy : STR));
}

export function isEmptyTy(cx: ShapeContext, ty: Ty): boolean {
  return isUninhabited(ty, cx.env, cx.module);
}

export function shapeOf(pattern: Pattern): Shape {
  const { ty } = pattern;
  const leaf = (constructor: Constructor): Shape => ({ constructor, fields: [] });
  switch (pattern.kind) {
    case 'wild':
      return WILD;
    case 'binding':
      return pattern.subpattern ? shapeOf(pattern.subpattern) : WILD;
    case 'deref':
      return { constructor: { kind: 'single' }, fields: [shapeOf(pattern.pattern)] };
    case 'fields': {
      const { variant } = pattern;
      const fields = new Array<Shape>(variant?.fields.length ?? (ty.kind === 'tuple' ? ty.elements.length : 0));
      fields.fill(WILD);
      for (const field of pattern.fields) fields[field.index] = shapeOf(field.pattern);
      const isEnum = variant?.parent.form === 'enum';
      return { constructor: isEnum ? { kind: 'variant', index: variant.index } : { kind: 'single' }, fields };
    }
    case 'constant': {
      const { value } = pattern;
      if (typeof value === 'bigint' && hasRanges(ty)) return leaf({ kind: 'range', low: value, high: value });
      const opaque = leaf({ kind: 'opaque', key: String(value) });
      return ty.kind === 'ref' ? { constructor: { kind: 'single' }, fields: [opaque] } : opaque;
    }
    case 'range': {
      const { start, end, inclusive } = pattern;
      if (!hasRanges(ty)) return leaf({ kind: 'opaque', key: `${start}..${inclusive ? '=' : ''}${end}` });
      const [min, max] = valueRange(ty);
      const high = end === null ? max : BigInt(end) - (inclusive ? 0n : 1n);
      return leaf({ kind: 'range', low: start === null ? min : BigInt(start), high });
    }
    case 'slice': {
      const { prefix, rest, suffix } = pattern;
      const fields = [...prefix, ...suffix].map(shapeOf);
      if (!rest) return { constructor: { kind: 'slice', prefix: fields.length, suffix: 0, open: false }, fields };
      return { constructor: { kind: 'slice', prefix: prefix.length, suffix: suffix.length, open: true }, fields };
    }
    case 'or':
      return { constructor: { kind: 'or' }, fields: pattern.alternatives.map(shapeOf) };
  }
}
