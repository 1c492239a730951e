// Ends inference: gives unknown types their defaults, runs the checks that waited, and writes final types into the tree.
import { editionAtLeast, type Span } from '../../diagnostics/span.ts';
import { analyzeCaptures } from '../captures/index.ts';
import { eraseRegions, mapChildren } from '../fold.ts';
import { ERASED, ERROR, F64, I32, mkFnPtr, NEVER, UNIT } from '../make.ts';
import type { Body, Expr, Param, Pattern, WrittenTy } from '../thir.ts';
import { Has, type Ty } from '../ty.ts';
import { forEachPatternIn, forEachSubexpr, forEachSubpattern } from '../walk.ts';
import { firstUnknown, reportPending, reportUnknownType } from './ambiguity.ts';
import { type Checker, isTypeVar } from './checker.ts';
import { FN_KINDS } from './known.ts';

export function finish(c: Checker): void {
  c.solve();
  applyDefaults(c);
  runAll(c.afterFallback);
  applyDefaults(c);

  if (c.bodies.some(({ closures }) => closures.length)) {
    // Whatever else is pending may wait for what the closures capture.
    if (!isFullyInferred(c)) reportPending(c);
  } else reportPending(c);
  runAll(c.afterInference);
  const writer = new TypeWriter(c);
  for (const body of c.bodies) writer.body(body);

  if (!c.hasErrors) {
    for (const { closures } of c.bodies) if (closures.length) analyzeCaptures(closures, c.infer.env);
    runAll(c.afterCaptures);
    c.solve();
    checkClosureKinds(c);
    reportPending(c);
  }
  const [main] = c.bodies;
  for (const [opaque, hidden] of c.hiddenTypes) main.hiddenTypes.set(opaque, writer.ty(hidden, opaque.node.span));
  main.failedLookups = c.failedLookups.map((lookup) => ({ ...lookup, ty: writer.ty(lookup.ty, c.def.span) }));
  for (const body of c.bodies) body.hasErrors = c.hasErrors;
}

function runAll(tasks: (() => void)[]): void {
  for (const task of tasks) task();
}

function isFullyInferred(c: Checker): boolean {
  return c.infer.pending.every(({ predicate }) => {
    const args =
      predicate.kind === 'trait' ? predicate.ref.args : predicate.kind === 'projection' ? predicate.args : [];
    return c.infer.resolveArgs(args).every(({ flags }) => !(flags & Has.infer));
  });
}

function applyDefaults(c: Checker): void {
  for (const variable of c.infer.variables) {
    const ty = c.infer.shallow(variable);
    if (ty.kind === 'infer' && (ty.sort === 'int' || ty.sort === 'float'))
      c.infer.unify(ty, ty.sort === 'int' ? I32 : F64);
  }
  const diverging = editionAtLeast(c.def.span, '2024') ? NEVER : UNIT;
  for (const variable of c.divergingVars) {
    if (isTypeVar(c.infer.shallow(variable))) c.infer.unify(variable, c.hasErrors ? ERROR : diverging);
  }
  c.solve();
}

function checkClosureKinds(c: Checker): void {
  for (const { closure, needs, cause } of c.infer.closureKindChecks) {
    const { kind } = closure;
    if (!kind || FN_KINDS.indexOf(kind) <= FN_KINDS.indexOf(needs)) continue;
    const origin = c.bodies.flatMap(({ closures }) => closures).find(({ def }) => def === closure)?.kindOrigin;
    const secondary = [{ span: cause.span, message: `the requirement to implement \`${needs}\` derives from here` }];
    if (origin) {
      const reason =
        kind === 'FnOnce'
          ? `moves the variable \`${origin.variable.name}\` out of its environment`
          : `mutates the variable \`${origin.variable.name}\` here`;
      secondary.push({ span: origin.span, message: `closure is \`${kind}\` because it ${reason}` });
    }
    c.error({
      code: 'E0525',
      message: `expected a closure that implements the \`${needs}\` trait, but this closure only implements \`${kind}\``,
      span: closure.span,
      label: `this closure implements \`${kind}\`, not \`${needs}\``,
      secondary,
    });
  }
}

class TypeWriter {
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
    const resolved = this.resolved(ty, span);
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
    forEachSubpattern(pattern, this.pattern);
  };

  private readonly expr = (expr: Expr): void => {
    const { span } = expr;
    forEachPatternIn(expr, this.pattern);
    forEachSubexpr(expr, this.expr);
    expr.ty = this.ty(expr.ty, span);
    switch (expr.kind) {
      case 'fnItem':
      case 'adt':
      case 'use':
        expr.written = this.written(expr.written, span);
        return;
      case 'const':
        expr.args = expr.args.map((arg) => (arg.kind === 'region' ? ERASED : this.ty(arg, span)));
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
