// Replaces the variables in a typed tree with what was inferred for them.
import type { Span } from '../../diagnostics/span.ts';
import { eraseRegions, mapChildren } from '../fold.ts';
import { ERASED, ERROR, mkFnPtr } from '../make.ts';
import type { Body, Expr, Param, Pattern, WrittenTy } from '../thir.ts';
import { Has, type Ty } from '../ty.ts';
import { forEachPatternIn, forEachSubexpr, forEachSubpattern } from '../walk.ts';
import { firstUnknown, reportUnknownType } from './ambiguity.ts';
import type { Checker } from './checker.ts';
import { revealOwnOpaques } from './opaques.ts';

export class TypeWriter {
  private readonly c: Checker;

  constructor(c: Checker) {
    this.c = c;
  }

  /** Resolved, and with its regions as they are. */
  private resolved(ty: Ty, span: Span): Ty {
    if (ty.flags & Has.error) this.c.hasErrors = true;
    if (!(ty.flags & Has.infer)) return ty;
    const resolved = this.c.infer.resolve(ty);
    const unknown = firstUnknown(resolved);
    if (resolved.flags & Has.error) this.c.hasErrors = true;
    if (!unknown) return resolved;
    reportUnknownType(this.c, unknown, span);
    return withoutUnknowns(resolved);
  }

  ty(ty: Ty, span: Span): Ty {
    const resolved = this.resolved(revealOwnOpaques(this.c, this.resolved(ty, span)), span);
    return resolved.flags & Has.region ? eraseRegions(resolved) : resolved;
  }

  private written(ty: WrittenTy | null, span: Span): WrittenTy | null {
    return ty && this.resolved(ty, span);
  }

  body(body: Body): void {
    for (const variable of body.variables) variable.ty = this.ty(variable.ty, variable.span);
    for (const param of body.params) this.pattern(param.pattern);
    this.expr(body.value);
    body.returnTy = this.ty(body.returnTy, body.def.span);
  }

  private param(param: Param): void {
    param.written = this.written(param.written, param.span);
  }

  private readonly pattern = (pattern: Pattern): void => {
    pattern.ty = this.ty(pattern.ty, pattern.span);
    if (pattern.kind === 'fields') pattern.written &&= this.written(pattern.written, pattern.span);
    forEachSubpattern(pattern, this.pattern);
  };

  private readonly expr = (expr: Expr): void => {
    const { span } = expr;
    forEachPatternIn(expr, this.pattern);
    forEachSubexpr(expr, this.expr);
    expr.ty = this.ty(expr.ty, span);
    if ('writtenSelf' in expr) expr.writtenSelf &&= this.resolved(expr.writtenSelf, span);
    switch (expr.kind) {
      case 'fnItem':
      case 'adt':
      case 'use':
        expr.written = this.written(expr.written, span);
        return;
      case 'const':
        expr.args = expr.args.map((arg) => (arg.kind === 'region' ? ERASED : this.ty(arg, span)));
        expr.written &&= this.c.infer.resolveArgs(expr.written);
        return;
      case 'block':
        for (const statement of expr.block.statements)
          if (statement.kind === 'let') statement.written = this.written(statement.written, span);
        return;
      case 'closure': {
        const { closure } = expr;
        const pointer = this.ty(mkFnPtr(closure.def.sig), span);
        if (pointer.kind === 'fnPtr') closure.def.sig = pointer.sig;
        for (const param of closure.params) this.param(param);
        closure.writtenOutput = this.written(closure.writtenOutput, span);
        return;
      }
      default:
    }
  };
}

function withoutUnknowns(ty: Ty): Ty {
  if (ty.kind === 'infer') return ERROR;
  return ty.flags & Has.infer ? mapChildren(ty, (arg) => (arg.kind === 'region' ? arg : withoutUnknowns(arg))) : ty;
}
