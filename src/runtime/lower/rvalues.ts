// Lowers the right-hand side of an assignment.
import type * as mir from '../../compiler/mir/mir.ts';
import { BOOL, USIZE } from '../../compiler/types/make.ts';
import { emitBinary, emitUnary, isComparison } from '../codegen/arithmetic.ts';
import { isEmptyClosure } from '../layout/layout.ts';
import type { BodyLowering } from './body.ts';
import { integer, type Builder } from './builder.ts';
import { lowerCast } from './casts.ts';
import { project, type Borrow, type Literal, type Operand, type Place } from './ir.ts';

const BORROWS: Record<Exclude<mir.BorrowKind, 'fake'>, Borrow> = {
  shared: 'shared',
  mut: 'mut',
  unique: 'mut',
  twoPhase: 'twoPhase',
};

const isKnownInteger = (operand: Operand): operand is Literal =>
  operand.kind === 'literal' && operand.layout.scalar?.kind === 'int';

function lowerBorrow(b: Builder, to: Place, place: Place, borrow: Borrow): void {
  const mayDangle = b.mode.checked && place.steps.some((step) => step.kind === 'deref' && step.via === 'raw');
  if (b.mode.optimized && isEmptyClosure(place.layout) && !mayDangle)
    b.assign(to, { kind: 'literal', layout: to.layout, slots: [b.mode.host.bare(place.layout.align)] });
  else b.borrowInto(to, place, borrow);
}

export function lowerRvalue(from: BodyLowering, to: Place, value: mir.Rvalue): void {
  const { b } = from;
  switch (value.kind) {
    case 'use':
      return b.assign(to, from.operand(value.operand));
    case 'ref':
      if (value.borrow !== 'fake') lowerBorrow(b, to, from.place(value.place), BORROWS[value.borrow]);
      return;
    case 'rawPtr':
      return b.borrowInto(to, from.place(value.place), value.mutable ? 'rawMut' : 'rawConst');
    case 'binary': {
      const [left, right] = [from.operand(value.left), from.operand(value.right)];
      // The library branches on facts about types, and the branch not taken must not be instantiated.
      if ((value.op === '==' || value.op === '!=') && isKnownInteger(left) && isKnownInteger(right)) {
        const same = left.slots.every((slot, index) => slot === right.slots[index]);
        return b.assign(to, integer(same === (value.op === '=='), BOOL));
      }
      if (left.layout.size === 0 && isComparison(value.op))
        return b.assign(to, integer(value.op.includes('=') && value.op !== '!=', BOOL));
      return b.compute(to, [left, right], emitBinary(value.op, left.layout, right.layout));
    }
    case 'unary': {
      const operand = from.operand(value.operand);
      if (operand.kind === 'literal' && operand.layout.ty === BOOL)
        return b.assign(to, integer(!operand.slots[0], BOOL));
      return b.compute(to, [operand], emitUnary(value.op, operand.layout));
    }
    case 'cast':
      return lowerCast(b, value.cast, to, from.operand(value.operand));
    case 'variant': {
      const place = from.place(value.place);
      if (!place.layout.tag && !place.layout.uninhabited)
        return b.assign(to, integer(place.layout.onlyVariant, to.layout.ty));
      return b.add({ kind: 'variant' }, to, [], place);
    }
    case 'length': {
      const place = from.place(value.place);
      const { ty } = place.layout;
      if (ty.kind === 'array' && ty.length.kind === 'constValue') return b.assign(to, integer(ty.length.value, USIZE));
      return b.add({ kind: 'length' }, to, [], place);
    }
    case 'aggregate': {
      const fields = value.fields.map((each) => from.operand(each));
      if (to.layout.kind !== 'union') return b.add({ kind: 'aggregate', variant: value.variant }, to, fields);
      b.add({ kind: 'aggregate', variant: 0 }, to, []);
      return b.assign(project(to, { kind: 'view', layout: fields[0].layout }), fields[0]);
    }
    case 'repeat':
      if (to.layout.size > 0) b.add({ kind: 'repeat' }, to, [from.operand(value.element)]);
  }
}
