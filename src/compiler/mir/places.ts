// Making, comparing and typing places.
import type { Ty } from '../types/ty.ts';
import type { BasicBlock, Body, LocalId, Place, Projection } from './mir.ts';

const NO_PROJECTIONS: Projection[] = [];

export function localPlace(local: LocalId): Place {
  return { local, projections: NO_PROJECTIONS };
}

export function project(place: Place, projection: Projection): Place {
  return { local: place.local, projections: [...place.projections, projection] };
}

export function derefPlace(place: Place, ty: Ty): Place {
  return project(place, { kind: 'deref', ty });
}

/** `variant` is ignored unless `baseTy` is an enum. */
export function fieldPlace(place: Place, baseTy: Ty, variant: number, index: number, ty: Ty): Place {
  const isEnum = baseTy.kind === 'adt' && baseTy.def.form === 'enum';
  return project(place, { kind: 'field', index, variant: isEnum ? variant : null, ty });
}

/** The place made of the first `length` projections. */
export function prefixOf(place: Place, length: number): Place {
  if (length === place.projections.length) return place;
  return { local: place.local, projections: place.projections.slice(0, length) };
}

/** The type of the place, or of its first `length` projections. */
export function placeTy(body: Pick<Body, 'locals'>, place: Place, length = place.projections.length): Ty {
  return length === 0 ? body.locals[place.local].ty : place.projections[length - 1].ty;
}

export function sameProjection(a: Projection, b: Projection): boolean {
  switch (a.kind) {
    case 'deref':
      return b.kind === 'deref';
    case 'field':
      return b.kind === 'field' && a.index === b.index && a.variant === b.variant;
    case 'index':
      return b.kind === 'index' && a.local === b.local;
    case 'element':
      return b.kind === 'element' && a.offset === b.offset && a.fromEnd === b.fromEnd;
    case 'subslice':
      return b.kind === 'subslice' && a.from === b.from && a.fromEnd === b.fromEnd;
  }
}

export function samePlace(a: Place, b: Place): boolean {
  return (
    a.local === b.local &&
    a.projections.length === b.projections.length &&
    a.projections.every((projection, i) => sameProjection(projection, b.projections[i]))
  );
}

/** The fields of statements, terminators and rvalues under which a place or an operand can stand. */
const PARTS = [
  'value',
  'operand',
  'left',
  'right',
  'element',
  'fields',
  'condition',
  'index',
  'length',
  'callee',
  'args',
];

/** A copy of the block with every place replaced. */
export function mapPlaces(block: BasicBlock, map: (place: Place) => Place): BasicBlock {
  const copy = <Node>(node: Node): Node => {
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return node.map(copy) as Node;
    const result = { ...node } as Record<string, unknown>;
    for (const key of PARTS) if (key in result) result[key] = copy(result[key]);
    for (const key of ['place', 'destination']) if (key in result) result[key] = map(result[key] as Place);
    return result as Node;
  };
  return { ...block, statements: copy(block.statements), terminator: copy(block.terminator) };
}

/** The length of an array type, unless it is generic. */
export function arrayLength(ty: Ty): number | null {
  return ty.kind === 'array' && ty.length.kind === 'constValue' ? Number(ty.length.value) : null;
}
