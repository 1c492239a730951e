// The lints, all denied by default, on calls of library functions whose arguments cannot be right.
import type { Sink } from '../../diagnostics/report.ts';
import type { FnDef } from '../../resolve/defs.ts';
import { isLang } from '../lang.ts';
import type { Expr, ExprOf } from '../thir.ts';
import { calledFn, withoutAdjustments } from '../tree-queries.ts';
import { isLiteralNull } from './pointers.ts';

/** For each free function, the arguments that may never be null. */
const NON_NULL_ARGUMENTS = new Map([
  ...[
    'read',
    'read_unaligned',
    'write',
    'write_unaligned',
    'write_bytes',
    'replace',
    'from_raw_parts',
    'from_raw_parts_mut',
  ].map((name): [string, number[]] => [name, [0]]),
  ...['copy', 'copy_nonoverlapping', 'swap', 'swap_nonoverlapping'].map((name): [string, number[]] => [name, [0, 1]]),
]);

/** For each atomic operation, the orderings that its last argument may not be. */
const INVALID_ORDERINGS = new Map([
  ['load', ['Release', 'AcqRel']],
  ['store', ['Acquire', 'AcqRel']],
  ['fence', ['Relaxed']],
  ['compiler_fence', ['Relaxed']],
  ['compare_exchange', ['Release', 'AcqRel']],
  ['compare_exchange_weak', ['Release', 'AcqRel']],
]);

export function lintMisusedCall(call: ExprOf<'call'>, sink: Sink): void {
  const def = calledFn(call);
  const problem = def?.crate.isLibrary && call.args.length > 0 ? problemWith(call, def) : null;
  if (problem) sink.lint(problem.lint, { message: problem.message, span: call.span }, 'deny');
}

function problemWith(call: ExprOf<'call'>, { name, parent }: FnDef): { lint: string; message: string } | null {
  const { args, ty } = call;
  const last = args[args.length - 1];
  if (
    last.kind === 'adt' &&
    last.variant.parent.name === 'Ordering' &&
    INVALID_ORDERINGS.get(name)?.includes(last.variant.name)
  ) {
    return {
      lint: 'invalid_atomic_ordering',
      message: `\`${name}\` cannot have \`${last.variant.name}\` ordering here`,
    };
  }
  const nonNull = NON_NULL_ARGUMENTS.get(name) ?? [];
  if (
    nonNull.some((index) => index < args.length && isNull(args[index]) && (parent?.kind === 'module' || index === 0))
  ) {
    const message =
      'calling this function with a null pointer is undefined behavior, even if the result of the function is unused';
    return name.startsWith('from_raw_parts') || !pointsToNothing(args[0])
      ? { lint: 'invalid_null_arguments', message }
      : null;
  }
  if (parent?.kind !== 'module') return null;
  const from = args[0].ty;
  if (name === 'transmute' && from.kind === 'ref' && ty.kind === 'ref' && !from.mutable && ty.mutable) {
    const message =
      'transmuting &T to &mut T is undefined behavior, even if the reference is unused, consider instead using an UnsafeCell';
    return { lint: 'mutable_transmutes', message };
  }
  if (name === 'drop' && from.kind === 'adt' && isLang(from.def, 'ManuallyDrop')) {
    const message = 'calls to `std::mem::drop` with `std::mem::ManuallyDrop` instead of the inner value does nothing';
    return { lint: 'undropped_manually_drops', message };
  }
  if (name === 'discriminant' && from.kind === 'ref' && !mayBeEnum(from.pointee)) {
    const message = 'the return value of `mem::discriminant` is unspecified when called with a non-enum type';
    return { lint: 'enum_intrinsics_non_enums', message };
  }
  if (name.startsWith('from_utf8_unchecked') && isInvalidUtf8(args[0])) {
    const message = `calls to \`std::str::${name}\` with an invalid literal are undefined behavior`;
    return { lint: 'invalid_from_utf8_unchecked', message };
  }
  return null;
}

function mayBeEnum(ty: Expr['ty']): boolean {
  return ty.kind === 'adt' ? ty.def.form === 'enum' : ['param', 'projection', 'opaque'].includes(ty.kind);
}

/** Accesses of no bytes are allowed through any pointer. */
function pointsToNothing({ ty }: Expr): boolean {
  const pointee = ty.kind === 'ptr' ? ty.pointee : ty;
  if (pointee.kind === 'adt') return pointee.def.variants.every((variant) => variant.fields.length === 0);
  if (pointee.kind === 'array') return pointee.length.kind === 'constValue' && pointee.length.value === 0n;
  return pointee.kind === 'tuple' && pointee.elements.length === 0;
}

function isNull(expr: Expr): boolean {
  return isLiteralNull(expr) || ((expr.kind === 'cast' || expr.kind === 'use') && isNull(expr.operand));
}

function literalBytes(source: Expr): Uint8Array | null {
  const expr = withoutAdjustments(source);
  if (expr.kind === 'borrow' || expr.kind === 'deref') return literalBytes(expr.operand);
  if (expr.kind === 'literal') return expr.value instanceof Uint8Array ? expr.value : null;
  if (expr.kind !== 'array') return null;
  const bytes = expr.elements.flatMap((element) => (element.kind === 'literal' ? Number(element.value) : []));
  return bytes.length === expr.elements.length ? Uint8Array.from(bytes) : null;
}

function isInvalidUtf8(expr: Expr): boolean {
  const bytes = literalBytes(expr);
  if (!bytes) return false;
  try {
    // Percent-decoding is the language's own strict UTF-8 decoder.
    decodeURIComponent(Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''));
    return false;
  } catch {
    return true;
  }
}
