// Places of variables. Inside a closure, a place in an outer variable starts from a negative, made-up local, until it
// is long enough to be resolved to one of the closure's fields.
import type { Capture, Variable } from '../../types/thir.ts';
import type { Place, Projection } from '../mir.ts';
import { derefPlace, fieldPlace, localPlace } from '../places.ts';
import type { Builder } from './builder.ts';

export function variablePlace(b: Builder, variable: Variable): Place {
  const guardRef = b.guardRefs.get(variable);
  if (guardRef !== undefined) return derefPlace(localPlace(guardRef), variable.ty);
  const local = b.variables.get(variable);
  if (local !== undefined) return localPlace(local);
  if (!b.outerVariables.includes(variable)) b.outerVariables.push(variable);
  return localPlace(-1 - b.outerVariables.indexOf(variable));
}

/** The place, in this body, that a closure made here captures. */
export function capturedPlace(b: Builder, capture: Capture): Place {
  let place = variablePlace(b, capture.variable);
  let ty = capture.variable.ty;
  for (const step of capture.path) {
    place = step.kind === 'deref' ? derefPlace(place, step.ty) : fieldPlace(place, ty, 0, step.index, step.ty);
    ty = step.ty;
  }
  return resolvePlace(b, place);
}

/** Null for a place that the closure mentions but does not capture. */
export function tryResolvePlace(b: Builder, place: Place): Place | null {
  if (place.local >= 0) return place;
  if (!b.closure?.def.upvarTys) return null;
  const variable = b.outerVariables[-1 - place.local];
  const index = b.closure.captures.findIndex((capture) => capture.variable === variable && leadsTo(capture, place));
  if (index < 0) return null;
  const { path, mode } = b.closure.captures[index];
  const environment = b.locals[1].ty;
  const projections: Projection[] = environment.kind === 'ref' ? [{ kind: 'deref', ty: environment.pointee }] : [];
  projections.push({ kind: 'field', index, variant: null, ty: b.closure.def.upvarTys[index] });
  if (mode !== 'value') projections.push({ kind: 'deref', ty: path.at(-1)?.ty ?? variable.ty });
  return { local: 1, projections: [...projections, ...place.projections.slice(path.length)] };
}

export function resolvePlace(b: Builder, place: Place): Place {
  const resolved = tryResolvePlace(b, place);
  if (!resolved) throw new Error(`\`${b.outerVariables[-1 - place.local].name}\` is used but not captured`);
  return resolved;
}

function leadsTo(capture: Capture, place: Place): boolean {
  return capture.path.every((step, i) => {
    const projection = place.projections.at(i);
    return step.kind === 'deref'
      ? projection?.kind === 'deref'
      : projection?.kind === 'field' && projection.index === step.index;
  });
}
