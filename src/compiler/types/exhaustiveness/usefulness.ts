// Finds the values that no arm matches, and the arms that no value reaches, by Maranget's algorithm
// ("Warnings for pattern matching", 2007).
import { tick } from '../../diagnostics/deadline.ts';
import { Unsupported } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import { builtinPointee } from '../inspect.ts';
import type { Ty } from '../ty.ts';
import { fieldTysOf, WILD, type Constructor, type Shape, type ShapeContext } from './shapes.ts';
import { covers, splitConstructors } from './split.ts';

export interface MatchArm {
  shape: Shape;
  hasGuard: boolean;
}

export interface Usefulness {
  /** Examples of the values that are not matched. */
  witnesses: Shape[];
  reachable: Set<MatchArm>;
}

interface Row {
  arm: MatchArm;
  shapes: Shape[];
  /** False once a wildcard has been narrowed to one constructor, while another would tell as much about the row. */
  matters: boolean;
}

interface Column {
  ty: Ty;
  /** Behind a pointer or in a union, even a type with no values must be matched. */
  isValid: boolean;
  isScrutinee: boolean;
}

/** The problem is NP-complete, and a few lines can ask for years. */
const MOST_STEPS = 20_000_000;
const MOST_WITNESSES = 10_000;

export function computeUsefulness(
  cx: ShapeContext,
  arms: MatchArm[],
  ty: Ty,
  isValid: boolean,
  span: Span,
): Usefulness {
  const reachable = new Set<MatchArm>();
  let steps = 0;

  /** Each witness has a shape for each column. They are wanted only while `wantsWitnesses`. */
  function explore(unexpanded: Row[], columns: Column[], wantsWitnesses: boolean): Shape[][] {
    if (!wantsWitnesses && !unexpanded.some((row) => row.matters)) return [];
    if (columns.length === 0) {
      for (const { arm } of unexpanded) {
        reachable.add(arm);
        if (!arm.hasGuard) return [];
      }
      return wantsWitnesses ? [[]] : [];
    }
    const rows = unexpanded.flatMap(expandAlternatives);
    const [column, ...others] = columns;
    const seen = rows.map((row) => row.shapes[0].constructor).filter(({ kind }) => kind !== 'wild');
    const { present, missing, missingEmpty } = splitConstructors(cx, column.ty, seen);
    const hasNoConstructors = column.isScrutinee && missingEmpty.at(0)?.kind === 'wild';
    const unmatched = column.isValid || hasNoConstructors ? missing : [...missing, ...missingEmpty];
    const candidates = candidateRows(rows, present);
    steps += candidates.reduce((sum, { length }) => sum + length + 1, rows.length + 1);
    tick(rows.length);
    if (steps > MOST_STEPS) throw new Unsupported('a match this complex', span);

    const witnesses: Shape[][] = [];
    for (const [index, constructor] of present.entries()) {
      const fields = fieldTysOf(cx, constructor, column.ty);
      const isValid = column.isValid && !builtinPointee(column.ty) && !isUnion(column.ty);
      const inner = [...fields.map((field) => ({ ty: field, isValid, isScrutinee: false })), ...others];
      const matters = unmatched.length === 0;
      for (const found of explore(
        specialize(candidates[index], constructor, fields.length, matters),
        inner,
        wantsWitnesses && matters,
      )) {
        witnesses.push([{ constructor, fields: found.slice(0, fields.length) }, ...found.slice(fields.length)]);
      }
    }
    if (missing.length + missingEmpty.length > 0) {
      const rest = explore(specialize(rows, WILD.constructor, 0, true), others, wantsWitnesses && unmatched.length > 0);
      const isListed = (column.isScrutinee || present.length > 0) && !unmatched.some(({ kind }) => kind === 'wild');
      for (const constructor of rest.length === 0 ? [] : isListed ? unmatched : [WILD.constructor]) {
        const head = { constructor, fields: fieldTysOf(cx, constructor, column.ty).map(() => WILD) };
        for (const found of rest) witnesses.push([head, ...found]);
      }
    }
    return witnesses.slice(0, MOST_WITNESSES);
  }

  const rows = arms.map((arm) => ({ arm, shapes: [arm.shape], matters: true }));
  const witnesses = explore(rows, [{ ty, isValid, isScrutinee: true }], true);
  return { witnesses: witnesses.map(([shape]) => shape), reachable };
}

const FEW_CONSTRUCTORS = 16;

/** What tells apart constructors that each stand for one piece of any split. */
function keyOf(constructor: Constructor): unknown {
  if (constructor.kind === 'range') return constructor.low === constructor.high ? constructor.low : null;
  return constructor.kind === 'variant' ? constructor.index : constructor.kind === 'opaque' ? constructor.key : null;
}

/** For each constructor, the rows that may match it; in a long table of constants, those are few. */
function candidateRows(rows: Row[], present: Constructor[]): Row[][] {
  if (present.length <= FEW_CONSTRUCTORS) return present.map(() => rows);
  const lists = present.map((): Row[] => []);
  const byKey = new Map(present.map((constructor, index) => [keyOf(constructor), lists[index]]));
  for (const row of rows) {
    const { constructor } = row.shapes[0];
    const key = keyOf(constructor);
    if (key !== null) byKey.get(key)?.push(row);
    else present.forEach((piece, index) => covers(constructor, piece) && lists[index].push(row));
  }
  return lists;
}

function isUnion(ty: Ty): boolean {
  return ty.kind === 'adt' && ty.def.form === 'union';
}

function expandAlternatives(row: Row): Row | Row[] {
  const { constructor, fields } = row.shapes[0];
  if (constructor.kind !== 'or') return row;
  return fields.flatMap((shape) => expandAlternatives({ ...row, shapes: [shape, ...row.shapes.slice(1)] }));
}

/** The rows that can match a value made by `constructor`, each with its first shape replaced by that value's fields. */
function specialize(rows: Row[], constructor: Constructor, arity: number, wildcardsMatter: boolean): Row[] {
  const result: Row[] = [];
  for (const { arm, shapes, matters } of rows) {
    const head = shapes[0];
    if (!covers(head.constructor, constructor)) continue;
    const gap = head.constructor.kind === 'slice' ? head.constructor.prefix : head.fields.length;
    const padding = new Array<Shape>(arity - head.fields.length).fill(WILD);
    result.push({
      arm,
      shapes: [...head.fields.slice(0, gap), ...padding, ...head.fields.slice(gap), ...shapes.slice(1)],
      matters: matters && (wildcardsMatter || head.constructor.kind !== 'wild'),
    });
  }
  return result;
}
