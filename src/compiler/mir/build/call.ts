// Lowers calls, of functions and through the `Fn` traits.
import type { Span } from '../../diagnostics/span.ts';
import { lang, traitFn } from '../../types/lang.ts';
import { mkFnDef, mkTuple } from '../../types/make.ts';
import type { Expr, ExprOf } from '../../types/thir.ts';
import type { Ty } from '../../types/ty.ts';
import type { Place, TerminatorOf } from '../mir.ts';
import { placeTy } from '../places.ts';
import type { Builder } from './builder.ts';
import { lowerOperands } from './operand.ts';
import { autoref } from './place.ts';

interface Call {
  callee: Expr;
  args: Expr[];
  origin: TerminatorOf<'call'>['origin'];
  span: Span;
  nameSpan?: Span;
}

const CALL_METHODS = { Fn: 'call', FnMut: 'call_mut', FnOnce: 'call_once' } as const;

export function lowerCall(b: Builder, destination: Place, call: Call): void {
  const { origin, span, nameSpan = span } = call;
  const [callee, ...args] = lowerOperands(b, [call.callee, ...call.args]);
  const next = b.newBlock();
  const target = hasNoValues(placeTy(b, destination)) ? null : next;
  const unwind = b.scopes.unwind();
  b.terminate({ kind: 'call', callee, args, destination, target, unwind, origin, nameSpan, span }, next);
}

export function lowerValueCall(b: Builder, destination: Place, expr: ExprOf<'callValue'>): void {
  const { callee, span } = expr;
  const kind = expr.via ?? (callee.ty.kind === 'closure' ? callee.ty.def.kind : null) ?? 'Fn';
  const tuple: Expr = { kind: 'tuple', elements: expr.args, ty: mkTuple(expr.args.map((arg) => arg.ty)), span };
  const ty = mkFnDef(traitFn(lang[kind], CALL_METHODS[kind]), [callee.ty, tuple.ty]);
  lowerCall(b, destination, {
    callee: { kind: 'fnItem', written: null, ty, span: callee.span },
    args: [kind === 'FnOnce' ? callee : autoref(callee, kind === 'FnMut'), tuple],
    origin: 'closure',
    span,
  });
}

function hasNoValues(ty: Ty): boolean {
  return ty.kind === 'never' || (ty.kind === 'adt' && ty.def.variants.length === 0);
}
