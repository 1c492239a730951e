// Lowers MIR's constant operands: literals, const items and parameters, statics and promoted values.
import type * as mir from '../../compiler/mir/mir.ts';
import type { LiteralValue } from '../../compiler/types/thir.ts';
import { Has } from '../../compiler/types/ty.ts';
import { itemInstance } from '../instances/instance.ts';
import { scalarOf, type Layout } from '../layout/layout.ts';
import { integerSlots } from '../layout/slots.ts';
import type { BodyLowering } from '../lower/body.ts';
import { copy, whole, type Operand } from '../lower/ir.ts';
import { readSlots } from '../memory/values.ts';
import { constInstance, evaluate, staticPointer } from './evaluate.ts';
import { stringSlots } from './literals.ts';

export function lowerConstant(from: BodyLowering, { constant, ty, span }: mir.Operand & { kind: 'constant' }): Operand {
  const { mode } = from.b;
  const layout = from.layout(ty);
  const literal = (slots: unknown[]): Operand => ({ kind: 'literal', layout, slots });
  switch (constant.kind) {
    case 'literal':
      return literal(literalSlots(from, constant.value, layout));
    case 'zeroSized':
      return literal([]);
    case 'param': {
      const value = from.ty(constant.param);
      if (value.kind !== 'constValue') throw new Error('a const parameter has no value');
      return literal(integerSlots(value.value, scalarOf(layout)));
    }
    case 'static':
      return literal([staticPointer(constant.def, mode)]);
    case 'promoted':
      return literal([evaluate(itemInstance(constant.body, from.instance.args), mode, span).pointer]);
    case 'item': {
      const args = constant.args.map((arg) => from.arg(arg));
      const { pointer } = evaluate(constInstance(constant.def, args), mode, span);
      if (layout.slots) return literal(readSlots(mode.host, pointer, mode.host.addressOf(pointer), layout));
      return copy(whole(Object.assign(from.b.newLocal(layout), { home: 'permanent', pointer })));
    }
  }
}

function literalSlots(from: BodyLowering, value: LiteralValue, layout: Layout): unknown[] {
  const { mode } = from.b;
  if (typeof value === 'number') return [value];
  if (typeof value === 'bigint')
    return layout.kind === 'pointer' ? [mode.host.bare(Number(value))] : integerSlots(value, scalarOf(layout));
  const slots = stringSlots(value, mode, from.isReaders ? Has.program : 0);
  return layout.carries ? slots : slots.slice(0, 1);
}
