// Follows the integers that are known at compile time through a body, as far as rustc's lints do: a local that is
// never borrowed keeps its value everywhere if it is assigned once, and otherwise to the end of the block.
import type { ArithmeticOp, ComparisonOp } from '../../syntax/ast.ts';
import { hooks } from '../../types/hooks.ts';
import { discriminants } from '../../types/items/index.ts';
import { Has, type ConstValue, type Ty } from '../../types/ty.ts';
import type { Body, LocalId, Operand, Place, Rvalue } from '../mir.ts';
import { placeTy } from '../places.ts';

/** An integer, or an aggregate with some of its fields; null is unknown. */
export type Known = bigint | { variant: number; fields: Known[] } | null;

export function wrapTo(value: bigint, ty: Ty): bigint | null {
  if (ty.kind === 'int') return ty.signed ? BigInt.asIntN(ty.bits, value) : BigInt.asUintN(ty.bits, value);
  if (ty.kind === 'bool') return value & 1n;
  return ty.kind === 'char' ? value : null;
}

/** The exact result; the caller has ruled out division by zero and shifts that are too far. */
export function applyOperator(op: ArithmeticOp | ComparisonOp, a: bigint, b: bigint): bigint {
  const operators = {
    '+': () => a + b,
    '-': () => a - b,
    '*': () => a * b,
    '/': () => a / b,
    '%': () => a % b,
    '&': () => a & b,
    '|': () => a | b,
    '^': () => a ^ b,
    '<<': () => a << b,
    '>>': () => a >> b,
    '==': () => a === b,
    '!=': () => a !== b,
    '<': () => a < b,
    '<=': () => a <= b,
    '>': () => a > b,
    '>=': () => a >= b,
  };
  return BigInt(operators[op]());
}

function fromConstant(value: ConstValue | null): Known {
  if (value?.kind === 'int') return value.value;
  return value?.kind === 'aggregate' ? { variant: value.variant, fields: value.fields.map(fromConstant) } : null;
}

export class KnownValues {
  private readonly body: Body;
  /** How often each local is assigned; infinite once it is borrowed. */
  private readonly assignments: number[];
  private readonly values = new Map<LocalId, Known>();
  private shortLived: LocalId[] = [];

  constructor(body: Body) {
    this.body = body;
    this.assignments = body.locals.map((_, local) => (local >= 1 && local <= body.argCount ? 1 : 0));
    for (const { statements, terminator, isCleanup } of body.blocks) {
      if (isCleanup) continue;
      for (const statement of statements) {
        if (statement.kind !== 'assign') continue;
        const { place, value } = statement;
        this.assignments[place.local] += place.projections.length > 0 ? 2 : 1;
        const isBorrow = value.kind === 'rawPtr' || (value.kind === 'ref' && value.borrow !== 'fake');
        if (isBorrow) this.assignments[value.place.local] = Infinity;
      }
      if ('destination' in terminator) this.assignments[terminator.destination.local]++;
    }
  }

  tyOf(operand: Operand): Ty {
    return operand.kind === 'constant' ? operand.ty : placeTy(this.body, operand.place);
  }

  integer(operand: Operand): bigint | null {
    const value = this.operand(operand);
    return typeof value === 'bigint' ? value : null;
  }

  set(place: Place, value: Known): void {
    const { local } = place;
    if (value === null || place.projections.length > 0 || this.assignments[local] === Infinity) {
      this.values.delete(local);
      return;
    }
    this.values.set(local, value);
    if (this.assignments[local] > 1) this.shortLived.push(local);
  }

  endBlock(): void {
    for (const local of this.shortLived) this.values.delete(local);
    this.shortLived = [];
  }

  evaluate(value: Rvalue, ty: Ty): Known {
    switch (value.kind) {
      case 'use':
        return this.operand(value.operand);
      case 'binary': {
        const [left, right] = [this.integer(value.left), this.integer(value.right)];
        return left === null || right === null ? null : applyOperator(value.op, left, right);
      }
      case 'unary': {
        const operand = this.integer(value.operand);
        return operand === null ? null : wrapTo(~operand, ty);
      }
      case 'cast': {
        const operand = this.operand(value.operand);
        if (typeof operand === 'bigint') return value.cast === 'numeric' ? wrapTo(operand, ty) : null;
        const from = this.tyOf(value.operand);
        const isEnum = value.cast === 'enumToInt' && from.kind === 'adt';
        return operand && isEnum ? wrapTo(discriminants(from.def)[operand.variant], ty) : null;
      }
      case 'variant': {
        const whole = this.place(value.place);
        return whole === null || typeof whole === 'bigint' ? null : BigInt(whole.variant);
      }
      case 'aggregate':
        if (ty.kind === 'adt' && ty.def.form === 'union') return null;
        return { variant: value.variant, fields: value.fields.map((field) => this.operand(field)) };
      default:
        return null;
    }
  }

  private operand(operand: Operand): Known {
    if (operand.kind !== 'constant') return this.place(operand.place);
    const { constant, ty } = operand;
    if (constant.kind === 'literal') return typeof constant.value === 'bigint' ? constant.value : null;
    if (constant.kind !== 'item' || (ty.kind !== 'int' && ty.kind !== 'bool')) return null;
    if (constant.args.some((arg) => arg.flags & (Has.param | Has.projection | Has.opaque))) return null;
    return fromConstant(hooks.evaluateConst(constant.def, constant.args, this.body.owner.crate));
  }

  private place({ local, projections }: Place): Known {
    let value = this.values.get(local) ?? null;
    for (const projection of projections) {
      if (value === null || typeof value === 'bigint') return null;
      const index = projection.kind === 'index' ? this.values.get(projection.local) : null;
      if (projection.kind === 'field' && (projection.variant ?? 0) === value.variant)
        value = value.fields[projection.index];
      else value = typeof index === 'bigint' ? (value.fields.at(Number(index)) ?? null) : null;
    }
    return value;
  }
}
