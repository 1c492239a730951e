// Lowers MIR's constant operands: literals, const items and parameters, statics and promoted values.
import type { Span } from '../../compiler/diagnostics/span.ts';
import type * as mir from '../../compiler/mir/mir.ts';
import type { LiteralValue } from '../../compiler/types/thir.ts';
import { Has } from '../../compiler/types/ty.ts';
import { itemInstance } from '../instances/instance.ts';
import { pointeeOf } from '../layout/index.ts';
import { scalarOf, type Layout } from '../layout/layout.ts';
import { integerSlots } from '../layout/slots.ts';
import type { BodyLowering } from '../lower/body.ts';
import { copy, whole, type Operand } from '../lower/ir.ts';
import { CompileFailure } from '../machine/stops.ts';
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
      return lowerPromoted(from, constant.body, layout, span);
    case 'item': {
      const args = constant.args.map((arg) => from.arg(arg));
      const { pointer } = evaluate(constInstance(constant.def, args), mode, span);
      if (layout.slots) return literal(readSlots(mode.host, pointer, mode.host.addressOf(pointer), layout));
      return copy(whole(Object.assign(from.b.newLocal(layout), { home: 'permanent', pointer })));
    }
  }
}

/** Arithmetic that overflows in a promoted value is no compile error: it panics if the program gets there. */
function lowerPromoted({ b, instance }: BodyLowering, body: mir.Body, layout: Layout, span: Span): Operand {
  const promoted = itemInstance(body, instance.args);
  try {
    return { kind: 'literal', layout, slots: [evaluate(promoted, b.mode, span).pointer] };
  } catch (error) {
    const mayOverflow = body.blocks.some(({ terminator }) => terminator.kind === 'arithmetic');
    if (!(error instanceof CompileFailure) || !mayOverflow) throw error;
    const value = whole(b.newLocal(pointeeOf(layout)));
    b.call({ kind: 'instance', instance: promoted }, [], value);
    return b.borrow(value, 'shared');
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
