// Reports the operations that need an `unsafe` block and stand outside one.
import type { Sink } from '../../diagnostics/report.ts';
import { editionAtLeast, type Span } from '../../diagnostics/span.ts';
import { defPath } from '../../resolve/index.ts';
import { typedBody } from '../infer/index.ts';
import { declaredSig } from '../inspect.ts';
import type { Body, Expr, ExprOf, Pattern } from '../thir.ts';
import { calledFn, forEachPattern } from '../tree-queries.ts';
import type { Ty } from '../ty.ts';
import { forEachPatternIn, forEachSubexpr } from '../walk.ts';

interface UnsafeOperation {
  what: string;
  label?: string;
  why: string;
}

const RAW_DEREF = {
  what: 'dereference of raw pointer',
  why: 'nothing guarantees that a raw pointer is non-null, aligned, or points to a live value',
};
const MUTABLE_STATIC = { what: 'use of mutable static', why: 'any code, on any thread, may be changing it meanwhile' };
const EXTERN_STATIC = { what: 'use of extern static', why: 'the compiler cannot check what it holds' };
const UNION_FIELD = { what: 'access to union field', why: 'the union may hold another field, or nothing' };

function isUnion(ty: Ty): boolean {
  return ty.kind === 'adt' && ty.def.form === 'union';
}

export function checkUnsafety(body: Body): void {
  const { def } = body;
  const checker = new UnsafetyChecker(def.crate.sink, def.kind === 'fn' && def.node.header.isUnsafe);
  for (const { pattern } of body.params) checker.visitPattern(pattern);
  checker.visit(body.value);
}

class UnsafetyChecker {
  private readonly sink: Sink;
  private readonly inUnsafeFn: boolean;
  private block: { isUsed: boolean } | null = null;

  constructor(sink: Sink, inUnsafeFn: boolean) {
    this.sink = sink;
    this.inUnsafeFn = inUnsafeFn;
  }

  readonly visit = (expr: Expr): void => {
    switch (expr.kind) {
      case 'block':
        if (expr.block.isUnsafe) return this.visitUnsafeBlock(expr);
        break;
      case 'call':
        this.checkCall(expr);
        break;
      case 'deref':
        if (expr.operand.ty.kind === 'ptr') this.require(RAW_DEREF, expr.span);
        break;
      case 'static':
        if (expr.def.node.mutable) this.require(MUTABLE_STATIC, expr.span);
        else if (expr.def.isForeign && expr.def.node.isUnsafe) this.require(EXTERN_STATIC, expr.span);
        break;
      case 'field':
        if (isUnion(expr.base.ty)) this.require(UNION_FIELD, expr.span);
        break;
      case 'rawBorrow':
        if (expr.operand.kind === 'static') return;
        return expr.operand.kind === 'deref' ? this.visit(expr.operand.operand) : this.visitUnread(expr.operand);
      case 'assign':
        this.visitUnread(expr.target);
        return this.visit(expr.value);
      case 'const':
        // An inline constant shares the safety of its surroundings.
        if (expr.def.kind === 'anonConst' && expr.def.role === 'block') this.visit(typedBody(expr.def).value);
        break;
      default:
    }
    this.visitChildren(expr);
  };

  readonly visitPattern = (pattern: Pattern): void => {
    forEachPattern(pattern, (inner) => {
      if (inner.kind !== 'fields' || !isUnion(inner.ty)) return;
      for (const field of inner.fields)
        if (field.pattern.kind !== 'wild') this.require(UNION_FIELD, field.pattern.span);
    });
  };

  private visitChildren(expr: Expr): void {
    forEachPatternIn(expr, this.visitPattern);
    forEachSubexpr(expr, this.visit);
  }

  /** Writing to a union's field, or taking its address, is safe. */
  private visitUnread(place: Expr): void {
    if (place.kind === 'field') this.visitUnread(place.base);
    else this.visit(place);
  }

  private visitUnsafeBlock(expr: ExprOf<'block'>): void {
    const outer = this.block;
    const block = (this.block = { isUsed: false });
    this.visitChildren(expr);
    this.block = outer;
    const { span } = expr;
    this.sink.lint('unsafe_code', { message: 'usage of an `unsafe` block', span }, 'allow');
    if (outer) outer.isUsed ||= block.isUsed;
    if (block.isUsed || span.expansion) return;
    const keyword = { ...span, hi: span.lo + 'unsafe'.length };
    this.sink.lint('unused_unsafe', { message: 'unnecessary `unsafe` block', span: keyword });
  }

  private checkCall(call: ExprOf<'call'>): void {
    if (!declaredSig(call.callee.ty)?.isUnsafe) return;
    const def = calledFn(call);
    const label = 'call to unsafe function';
    const name = def && (def.crate.isLibrary && def.parent?.kind === 'module' ? defPath(def) : def.name);
    const why = 'its documentation says what the caller must guarantee';
    this.require({ what: name ? `${label} \`${name}\`` : label, label, why }, call.span);
  }

  private require({ what, label = what, why }: UnsafeOperation, span: Span): void {
    if (this.block) {
      this.block.isUsed = true;
      return;
    }
    const isStrict = editionAtLeast(span, '2024');
    const needed = isStrict || this.inUnsafeFn ? 'unsafe block' : 'unsafe function or block';
    const report = { code: 'E0133', message: `${what} is unsafe and requires ${needed}`, span, label, notes: [why] };
    if (this.inUnsafeFn) this.sink.lint('unsafe_op_in_unsafe_fn', report, isStrict ? 'warn' : 'allow');
    else this.sink.error(report);
  }
}
