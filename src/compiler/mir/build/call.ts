// Lowers calls, of functions and through the `Fn` traits.
import type { Span } from '../../diagnostics/span.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { callableSig } from '../../types/inspect.ts';
import { lang, langFn, traitFn } from '../../types/lang.ts';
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
  if (allocatesBeforeElements(b, call.callee)) return lowerCall(b, destination, withBlockFirst(b, call));
  const [callee, ...args] = lowerOperands(b, [call.callee, ...call.args]);
  const next = b.newBlock();
  const target = hasNoValues(placeTy(b, destination)) ? null : next;
  const unwind = b.scopes.unwind();
  b.terminate({ kind: 'call', callee, args, destination, target, unwind, origin, nameSpan, span }, next);
}

/** `vec![…]` allocates before it evaluates its elements, which only an allocator of the reader's can tell. */
function allocatesBeforeElements({ owner: { crate } }: Builder, { ty }: Expr): boolean {
  if (ty.kind !== 'fnDef' || ty.def.name !== 'vec_from_array' || !ty.def.crate.isLibrary) return false;
  return !crate.isLibrary && crate.defs.some(({ attrs }) => findAttr(attrs, 'global_allocator'));
}

function withBlockFirst(b: Builder, call: Call): Call {
  const { span } = call;
  const args = call.callee.ty.kind === 'fnDef' ? call.callee.ty.args : [];
  const item = (path: string): Expr => ({ kind: 'fnItem', written: null, ty: mkFnDef(langFn(path), args), span });
  const callee = item('macros::vec_block');
  const ty = callableSig(callee.ty, b.env).output;
  const block: Expr = { kind: 'call', callee, args: [], origin: 'call', ty, span, nameSpan: span };
  return { ...call, callee: item('macros::vec_in_block'), args: [block, ...call.args] };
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
