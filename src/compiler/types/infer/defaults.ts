// The types that variables take when nothing has decided them.
import { editionAtLeast } from '../../diagnostics/span.ts';
import { someArg } from '../fold.ts';
import { ERROR, F64, I32, NEVER, UNIT } from '../make.ts';
import { calledFn, forEachExpr } from '../tree-queries.ts';
import type { Arg, Ty } from '../ty.ts';
import { isTypeVar, type Checker } from './checker.ts';

export function applyDefaults(c: Checker): void {
  for (const variable of c.infer.variables) {
    const ty = c.infer.shallow(variable);
    if (ty.kind === 'infer' && (ty.sort === 'int' || ty.sort === 'float'))
      c.infer.unify(ty, ty.sort === 'int' ? I32 : F64);
  }
  const diverging = c.divergingVars.filter((variable) => isTypeVar(c.infer.shallow(variable)));
  const isNever = editionAtLeast(c.def.span, '2024');
  if (diverging.length && !isNever && !c.hasErrors) lintUnitFallback(c, diverging);
  if (diverging.length && !c.hasErrors && !c.crate.isLibrary) lintUnsafeFallback(c, diverging);
  for (const variable of diverging) c.infer.unify(variable, c.hasErrors ? ERROR : isNever ? NEVER : UNIT);
  c.solve();
}

/** Before 2024 a diverging value's type defaults to `()`, and rustc refuses code that only compiles thanks to that. */
function lintUnitFallback(c: Checker, diverging: Ty[]): void {
  const holdsWith = (fallback: Ty) =>
    c.infer.probe(() => {
      for (const variable of diverging) c.infer.unify(variable, fallback);
      return c.infer.pending.slice().every(({ predicate }) => c.infer.evaluate(predicate) !== 'no');
    });
  if (holdsWith(NEVER) || !holdsWith(UNIT)) return;
  const message = 'this function depends on never type fallback being `()`';
  const help = ['write the type that is meant, as in `f::<()>()?` or `let () = f()?;`'];
  c.crate.sink.lint('dependency_on_unit_never_type_fallback', { message, span: c.def.span, help }, 'deny');
}

/** An unsafe function would be asked for a value of a type that nobody chose. */
function lintUnsafeFallback(c: Checker, diverging: Ty[]): void {
  const unknowns: Arg[] = c.infer.resolveArgs(diverging);
  forEachExpr(c.bodies[0].value, (expr) => {
    if (!calledFn(expr)?.node.header.isUnsafe || !someArg(c.infer.resolve(expr.ty), (arg) => unknowns.includes(arg)))
      return;
    const message = 'never type fallback affects this call to an `unsafe` function';
    c.crate.sink.lint(
      'never_type_fallback_flowing_into_unsafe',
      { message, span: expr.span, help: ['write the type that is meant'] },
      'deny',
    );
  });
}
