// Writes a value that no pattern matches, as rustc would.
import { intRange } from '../inspect.ts';
import { isLang } from '../lang.ts';
import type { Ty, TyOf } from '../ty.ts';
import { fieldTysOf, valueRange, type Shape, type ShapeContext } from './shapes.ts';

const CHAR_ESCAPES = new Map([
  ['\0', '\\0'],
  ['\t', '\\t'],
  ['\n', '\\n'],
  ['\r', '\\r'],
  ["'", "\\'"],
  ['\\', '\\\\'],
]);

/** `5_u8`, `i32::MAX`, `'a'` or `true`. */
export function showScalar(value: bigint, ty: Ty): string {
  if (ty.kind === 'int') {
    const [min, max] = intRange(ty);
    if (value >= max) return `${ty.name}::MAX`;
    return ty.signed && value <= min ? `${ty.name}::MIN` : `${value}_${ty.name}`;
  }
  if (ty.kind === 'bool') return String(value !== 0n);
  const char = String.fromCodePoint(Number(value));
  return `'${CHAR_ESCAPES.get(char) ?? (/[\p{C}\p{M}]/u.test(char) ? `\\u{${value.toString(16)}}` : char)}'`;
}

function showRange(low: bigint, high: bigint, ty: Ty): string {
  const [min, max] = intRange(ty);
  const [lowest, highest] = valueRange(ty);
  if (low === lowest && high === highest && ty.kind === 'int' && highest > max && ty.signed) return '_';
  if (high < min) return `..${showScalar(min, ty)}`;
  if (high > max) return `${showScalar(low, ty)}..`;
  if (low === high) return showScalar(low, ty);
  return `${low < min ? '' : showScalar(low, ty)}..=${showScalar(high, ty)}`;
}

function showAdt(ty: TyOf<'adt'>, variantIndex: number, fields: string[]): string {
  const { def } = ty;
  if (isLang(def, 'Box')) return fields[0] === '_' ? 'Box(_, _)' : `box ${fields[0]}`;
  const variant = def.variants[variantIndex];
  const isBare = def.form !== 'enum' || isLang(def, 'Option') || isLang(def, 'Result');
  const name = isBare ? variant.name : `${def.name}::${variant.name}`;
  if (variant.shape === 'unit') return name;
  if (variant.shape === 'tuple') return `${name}(${fields.join(', ')})`;
  const shown = fields.flatMap((field, i) => (field === '_' ? [] : `${variant.fields[i].name}: ${field}`));
  return `${name} { ${[...shown, ...(shown.length < fields.length ? ['..'] : [])].join(', ')} }`;
}

export function showWitness(cx: ShapeContext, { constructor, fields }: Shape, ty: Ty): string {
  const shown = fieldTysOf(cx, constructor, ty).map((fieldTy, i) => showWitness(cx, fields[i], fieldTy));
  switch (constructor.kind) {
    case 'range':
      return showRange(constructor.low, constructor.high, ty);
    case 'slice': {
      if (!constructor.open) return `[${shown.join(', ')}]`;
      const [prefix, suffix] = [shown.slice(0, constructor.prefix), shown.slice(constructor.prefix)];
      if (ty.kind === 'array') {
        while (prefix.at(-1) === '_') prefix.pop();
        while (suffix.at(0) === '_') suffix.shift();
      }
      return `[${[...prefix, '..', ...suffix].join(', ')}]`;
    }
    case 'single':
    case 'variant':
      if (ty.kind === 'adt') return showAdt(ty, constructor.kind === 'variant' ? constructor.index : 0, shown);
      if (ty.kind === 'ref') return `&${ty.mutable ? 'mut ' : ''}${shown[0]}`;
      return `(${shown.join(', ')}${shown.length === 1 ? ',' : ''})`;
    default:
      return '_';
  }
}

/** "`A`", "`A` and `B`", or "`A`, `B`, `C` and 2 more". */
export function listWitnesses(cx: ShapeContext, witnesses: Shape[], ty: Ty): string {
  const shown = witnesses.slice(0, 3).map((witness) => `\`${showWitness(cx, witness, ty)}\``);
  if (witnesses.length > 3) shown.push(`${witnesses.length - 3} more`);
  return shown.length === 1 ? shown[0] : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
