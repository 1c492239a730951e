// Lints on references that are likely to be unsound: `static_mut_refs`, `invalid_reference_casting`,
// `deref_nullptr` and `dangerous_implicit_autorefs`.
import type { Sink } from '../../diagnostics/report.ts';
import { editionAtLeast, readerSpan, type Span } from '../../diagnostics/span.ts';
import { paramEnv } from '../items/index.ts';
import { isLang } from '../lang.ts';
import type { Body, Expr, ExprOf, Variable } from '../thir.ts';
import { isFreeze } from '../traits/queries.ts';
import { calledFn, forEachExpr, withoutAdjustments } from '../tree-queries.ts';
import { Has, type ParamEnv } from '../ty.ts';

const POINTER_CASTS = new Set(['cast', 'cast_mut', 'cast_const', 'from_ref', 'transmute', 'raw_get']);
const POINTER_WRITES = new Set(['write', 'write_volatile', 'write_unaligned']);
/** Methods that a raw pointer has too, or that look as if they touch no more than the pointer. */
const POINTER_LIKE_METHODS = new Set(['len', 'is_empty', 'get', 'get_mut', 'get_unchecked', 'get_unchecked_mut']);

interface Context {
  sink: Sink;
  env: ParamEnv;
  /** The values of the variables that are bound once by a plain `let`. */
  initializers: Map<Variable, Expr>;
}

export function lintPointerUse(body: Body, sink: Sink): void {
  const cx: Context = { sink, env: paramEnv(body.def), initializers: new Map() };
  const addressed = new Set<Expr>();
  forEachExpr(body.value, (expr) => {
    switch (expr.kind) {
      case 'block':
        for (const statement of expr.block.statements) {
          if (statement.kind !== 'let' || !statement.init || statement.pattern.kind !== 'binding') continue;
          const { variable, mode } = statement.pattern;
          if (mode !== 'value') lintStaticMutRef(cx, statement.init, mode === 'refMut', statement.init.span);
          else if (!variable.mutable) cx.initializers.set(variable, statement.init);
        }
        break;
      case 'borrow':
        if (expr.implicit) break;
        lintStaticMutRef(cx, expr.operand, expr.mutable, expr.span);
        if (expr.mutable) lintReferenceCast(cx, pointerOf(expr.operand), 'casting `&T` to `&mut T`', expr.span);
        break;
      case 'assign':
      case 'assignOp':
        lintReferenceCast(cx, pointerOf(expr.target), 'assigning to `&T`', expr.span);
        break;
      case 'rawBorrow':
        addressed.add(expr.operand);
        break;
      case 'deref':
        if (addressed.has(expr) || !isLiteralNull(expr.operand)) break;
        sink.lint('deref_nullptr', { message: 'dereferencing a null pointer', span: expr.span }, 'deny');
        break;
      case 'overloadedIndex':
        lintImplicitAutoref(cx, expr.base, expr.span);
        break;
      case 'field':
        if (expr.base.kind === 'overloadedDeref' && withoutAdjustments(expr.base) !== expr.base) {
          lintImplicitAutoref(cx, expr.base, expr.span);
        }
        break;
      case 'call':
        lintCall(cx, expr);
        break;
      default:
    }
  });
}

function lintCall(cx: Context, call: ExprOf<'call'>): void {
  const def = calledFn(call);
  const first = call.args.at(0);
  if (!def || !first) return;
  const { isLibrary } = def.crate;
  if (isLibrary && POINTER_WRITES.has(def.name) && first.ty.kind === 'ptr' && call.origin !== 'method') {
    lintReferenceCast(cx, first, 'assigning to `&T`', call.span);
  }
  if (call.origin !== 'method' || first.kind !== 'borrow' || !first.implicit) return;
  const receiver = withoutAdjustments(first);
  if (receiver.ty.kind !== 'ref') lintStaticMutRef(cx, receiver, first.mutable, call.span);
  const owner = first.operand.ty;
  const isSequence =
    owner.kind === 'adt' ? isLang(owner.def, 'String') : owner.kind === 'slice' || owner.kind === 'str';
  if (isLibrary && POINTER_LIKE_METHODS.has(def.name) && isSequence) {
    lintImplicitAutoref(cx, receiver, call.span);
  }
}

function lintStaticMutRef({ sink }: Context, place: Expr, mutable: boolean, borrowSpan: Span): void {
  let root = place;
  while (root.kind === 'field') root = root.base;
  if (root.kind !== 'static' || !root.def.node.mutable) return;
  const span = borrowSpan.file.isLibrary ? place.span : borrowSpan;
  const reference = `${mutable ? 'mutable' : 'shared'} reference to mutable static`;
  const report = {
    message: `creating a ${reference}`,
    span,
    label: reference,
    notes: ['any other use of the static while this reference lives may be undefined behaviour'],
    help: [`take a raw pointer with \`&raw ${mutable ? 'mut' : 'const'}\`, or use an atomic or a \`Mutex\` instead`],
  };
  sink.lint('static_mut_refs', report, editionAtLeast(readerSpan(span) ?? span, '2024') ? 'deny' : 'warn');
}

/** `ptr::null()`, `ptr::null_mut()` or `0 as *const T`, with nothing around it. */
export function isLiteralNull(expr: Expr): boolean {
  if (expr.ty.kind !== 'ptr') return false;
  if (expr.kind === 'cast') return expr.operand.kind === 'literal' && expr.operand.value === 0n;
  const def = calledFn(expr);
  return def !== null && def.crate.isLibrary && (def.name === 'null' || def.name === 'null_mut');
}

function pointerOf(place: Expr): Expr | null {
  return place.kind === 'deref' && place.operand.ty.kind === 'ptr' ? place.operand : null;
}

/** What a chain of pointer casts starts from. */
function castOrigin(cx: Context, expr: Expr): { origin: Expr; viaCell: boolean } {
  let origin = expr;
  let viaCell = false;
  for (;;) {
    const def = calledFn(origin);
    let inner: Expr | null | undefined = null;
    if (origin.kind === 'cast' || origin.kind === 'use') inner = origin.operand;
    else if (origin.kind === 'block' && origin.block.statements.length === 0) inner = origin.block.tail;
    else if (origin.kind === 'variable' && origin.ty.kind !== 'ref') inner = cx.initializers.get(origin.variable);
    else if (origin.kind === 'rawBorrow' && origin.operand.kind === 'deref' && origin.operand.implicit)
      inner = origin.operand.operand;
    else if (origin.kind === 'call' && def?.crate.isLibrary && POINTER_CASTS.has(def.name)) inner = origin.args.at(0);
    if (!inner) return { origin: withoutAdjustments(origin), viaCell };
    viaCell ||= def?.name === 'raw_get';
    origin = inner;
  }
}

function lintReferenceCast(cx: Context, pointer: Expr | null, action: string, span: Span): void {
  if (pointer?.ty.kind !== 'ptr' || !pointer.ty.mutable) return;
  const { origin, viaCell } = castOrigin(cx, pointer);
  const { ty } = origin;
  if (ty.kind !== 'ref' || ty.mutable) return;
  if (viaCell && !(ty.pointee.flags & Has.param) && !isFreeze(ty.pointee, cx.env)) return;
  const unused = action.startsWith('casting') ? ', even if the reference is unused' : '';
  const message = `${action} is undefined behavior${unused}, consider ${unused ? 'instead ' : ''}using an \`UnsafeCell\``;
  cx.sink.lint('invalid_reference_casting', { message, span }, 'deny');
}

/** `(*pointer).len()` and `(*pointer)[..n]` make a reference to all of `*pointer`, with no `&` to show it. */
function lintImplicitAutoref(cx: Context, adjusted: Expr, span: Span): void {
  const place = withoutAdjustments(adjusted);
  if (place.ty.kind === 'ref') return;
  let root = place;
  while (root.kind === 'field' || root.kind === 'index') root = withoutAdjustments(root.base);
  if (!pointerOf(root) || span.expansion) return;
  const report = {
    message: 'implicit autoref creates a reference to the dereference of a raw pointer',
    span,
    notes: ['a reference promises that its target is valid, and that nothing else changes it meanwhile'],
    help: ['if that holds, write the reference out, as in `(&*pointer)` or `(&mut *pointer)`'],
  };
  cx.sink.lint('dangerous_implicit_autorefs', report, 'deny');
}
