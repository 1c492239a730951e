// Move paths: the tree of a body's locals and of those parts of them that are moved separately.
import { tick } from '../../diagnostics/deadline.ts';
import { boxedTy } from '../../types/inspect.ts';
import { dropImpl } from '../../types/items/index.ts';
import type { Ty } from '../../types/ty.ts';
import { operandsOf } from '../graph.ts';
import type { Body, LocalId, Operand, Place, Projection } from '../mir.ts';
import { arrayLength, localPlace, placeTy, prefixOf, project, sameProjection } from '../places.ts';

export interface MovePath {
  /** Paths are numbered in preorder: this one and its descendants are `index` up to, but not including, `end`. */
  index: number;
  end: number;
  place: Place;
  parent: MovePath | null;
  children: MovePath[];
}

/** Why a place cannot be moved out of. `base`, of type `ty`, is the pointer, ADT, slice or array in the way. */
export interface MoveObstacle {
  kind: 'pointer' | 'destructor' | 'slice' | 'index';
  base: Place;
  ty: Ty;
}

function isUnion(ty: Ty): boolean {
  return ty.kind === 'adt' && ty.def.form === 'union';
}

export function moveObstacle(body: Body, place: Place): MoveObstacle | null {
  for (let i = 0; i < place.projections.length; i++) {
    const ty = placeTy(body, place, i);
    const step = place.projections[i].kind;
    let kind: MoveObstacle['kind'] | null = null;
    if (step === 'deref') kind = boxedTy(ty) ? null : 'pointer';
    else if (ty.kind === 'adt') kind = dropImpl(ty.def) ? 'destructor' : null;
    else if (ty.kind === 'slice') kind = 'slice';
    else if (step === 'index') kind = 'index';
    if (kind) return { kind, base: prefixOf(place, i), ty };
  }
  return null;
}

export function childPath(path: MovePath, projection: Projection): MovePath | undefined {
  tick(path.children.length);
  const depth = path.place.projections.length;
  return path.children.find((child) => sameProjection(child.place.projections[depth], projection));
}

export class MovePaths {
  readonly all: MovePath[] = [];
  private readonly body: Body;
  private readonly roots: (MovePath | null)[];

  /** Only the `tracked` locals get paths; the fewer they are, the cheaper every analysis. */
  constructor(body: Body, tracked: (local: LocalId) => boolean) {
    this.body = body;
    this.roots = body.locals.map((_, local) => (tracked(local) ? newPath(localPlace(local), null) : null));
    for (const block of body.blocks) {
      for (const statement of block.statements) {
        if (statement.kind === 'assign') this.addMoves(operandsOf(statement.value));
      }
      this.addMoves(operandsOf(block.terminator));
    }
    for (const root of this.roots) if (root) this.number(root);
  }

  ofLocal(local: LocalId): MovePath | null {
    return this.roots[local] ?? null;
  }

  /** The path of the longest prefix of `place` that has one; null if its local is not tracked. */
  closest(place: Place): MovePath | null {
    let path = this.ofLocal(place.local);
    if (!path) return null;
    for (const projection of place.projections) {
      const child = childPath(path, projection);
      if (!child) break;
      path = child;
    }
    return path;
  }

  exact(place: Place): MovePath | null {
    const path = this.closest(place);
    return path?.place.projections.length === place.projections.length ? path : null;
  }

  /** The paths that a move out of `place` empties: none if the move is illegal, and several for part of an array. */
  movedBy(place: Place): MovePath[] {
    const root = this.ofLocal(place.local);
    if (!root) return [];
    if (place.projections.length === 0) return [root];
    return this.movedPlaces(place).flatMap((moved) => this.exact(moved) ?? []);
  }

  /** The path that an assignment to `place` fills. Writing a union's field fills the union. */
  filledBy(place: Place): MovePath | null {
    const length = place.projections.length;
    const inUnion = length > 0 && isUnion(placeTy(this.body, place, length - 1));
    return this.exact(inUnion ? prefixOf(place, length - 1) : place);
  }

  private movedPlaces(place: Place): Place[] {
    if (moveObstacle(this.body, place)) return [];
    for (let i = 0; i < place.projections.length; i++) {
      const ty = placeTy(this.body, place, i);
      const step = place.projections[i];
      if (isUnion(ty)) return [prefixOf(place, i)];
      if (step.kind === 'subslice' && ty.kind === 'array') {
        const array = prefixOf(place, i);
        const minLength = arrayLength(ty) ?? 0;
        return Array.from({ length: minLength - step.from - step.fromEnd }, (_, n) =>
          project(array, { kind: 'element', offset: step.from + n, fromEnd: false, minLength, ty: ty.element }),
        );
      }
    }
    return [place];
  }

  private addMoves(operands: readonly Operand[]): void {
    for (const operand of operands) {
      if (operand.kind !== 'move' || operand.place.projections.length === 0) continue;
      const root = this.ofLocal(operand.place.local);
      if (root) for (const place of this.movedPlaces(operand.place)) addPath(root, place);
    }
  }

  private number(path: MovePath): void {
    path.index = this.all.push(path) - 1;
    for (const child of path.children) this.number(child);
    path.end = this.all.length;
  }
}

function newPath(place: Place, parent: MovePath | null): MovePath {
  const path: MovePath = { index: 0, end: 0, place, parent, children: [] };
  parent?.children.push(path);
  return path;
}

function addPath(root: MovePath, place: Place): void {
  let path = root;
  place.projections.forEach((projection, i) => {
    path = childPath(path, projection) ?? newPath(prefixOf(place, i + 1), path);
  });
}
