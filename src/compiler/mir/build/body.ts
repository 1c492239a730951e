// Lowers a whole function, constant or closure: its parameters, its value and its return.
import { joinSpans, lastCharacter } from '../../diagnostics/span.ts';
import { eraseRegions, openSig } from '../../types/fold.ts';
import { genericsOf } from '../../types/items/index.ts';
import { ERASED, mkClosure, mkRef } from '../../types/make.ts';
import type * as thir from '../../types/thir.ts';
import type { ClosureDef, Ty } from '../../types/ty.ts';
import type { Body } from '../mir.ts';
import { localPlace } from '../places.ts';
import { plainVariable } from './bindings.ts';
import { Builder } from './builder.ts';
import { lowerInto } from './expr.ts';
import { extendTemporaries } from './extension.ts';
import { bindIrrefutable } from './match.ts';

export function buildBody(body: thir.Body, forChecking: boolean): Body {
  const { def, value } = body;
  const builder = new Builder(def, null, body.returnTy, def.span, forChecking);
  if (def.kind !== 'fn') extendTemporaries(builder, value, null);
  lowerParamsAndValue(builder, body.params, value);
  return builder.finish(body.params.length, joinSpans(def.span, value.span), lastCharacter(value.span));
}

export function buildClosure(closure: thir.Closure, forChecking: boolean): Body {
  const { def, body } = closure;
  const builder = new Builder(def.owner, closure, openSig(def.sig, () => ERASED).output, def.span, forChecking);
  builder.newTemp(environmentTy(def), def.span);
  lowerParamsAndValue(builder, closure.params, body);
  return builder.finish(closure.params.length + 1, joinSpans(def.span, body.span), lastCharacter(body.span));
}

function environmentTy(def: ClosureDef): Ty {
  const self = eraseRegions(mkClosure(def, genericsOf(def.owner).identity));
  return def.kind === 'FnOnce' ? self : mkRef(ERASED, def.kind === 'FnMut', self);
}

function lowerParamsAndValue(b: Builder, params: thir.Param[], value: thir.Expr): void {
  const scope = b.scopes.push(value.span);
  if (b.closure) b.scheduleDrop(scope, 1);
  const locals = params.map(({ pattern }) => b.newTemp(pattern.ty, pattern.span));
  params.forEach(({ pattern, written, span }, i) => {
    const local = locals[i];
    const variable = plainVariable(pattern);
    b.scheduleDrop(scope, local);
    b.ascribe(localPlace(local), written, true, span);
    if (variable) {
      b.locals[local].variable = variable;
      b.variables.set(variable, local);
    } else bindIrrefutable(b, pattern, localPlace(local), pattern.span, scope);
  });
  const lowerValue = (): void => lowerInto(b, b.result, value);
  const hasStatements = value.kind === 'block' && !value.span.file.isLibrary;
  b.withTemporaries(value.span, hasStatements ? lowerValue : () => b.withStep(value.span, value, lowerValue));
  b.scopes.pop(scope);
}
