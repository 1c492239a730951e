// Hands the borrow checker the types that the reader wrote in and on a pattern.
import type { Span } from '../../diagnostics/span.ts';
import { subst } from '../../types/fold.ts';
import { builtinPointee } from '../../types/inspect.ts';
import { fieldTy } from '../../types/items/index.ts';
import type { Pattern, WrittenTy } from '../../types/thir.ts';
import { Has, type Ty } from '../../types/ty.ts';
import { forEachSubpattern } from '../../types/walk.ts';
import type { Place } from '../mir.ts';
import { derefPlace, fieldPlace, localPlace, project } from '../places.ts';
import { declareLocal } from './bindings.ts';
import { Builder } from './builder.ts';
import { tryResolvePlace } from './captured.ts';

/** In `let Name::<'a> { .. } = place`, the place must be a `Name<'a>`. */
export function ascribePaths(b: Builder, pattern: Pattern, place: Place): void {
  if (!b.forChecking) return;
  if (pattern.kind === 'fields') {
    b.ascribe(tryResolvePlace(b, place), pattern.written ?? null, false, pattern.span);
    for (const { index, pattern: part } of pattern.fields)
      ascribePaths(b, part, fieldPlace(place, pattern.ty, pattern.variant?.index ?? 0, index, part.ty));
    return;
  }
  forEachSubpattern(pattern, (part) => {
    const isElement = pattern.kind === 'slice' && part !== pattern.rest;
    // Only the place's type matters, so any element will do.
    const element = () => project(place, { kind: 'element', offset: 0, fromEnd: false, minLength: 1, ty: part.ty });
    ascribePaths(b, part, pattern.kind === 'deref' ? derefPlace(place, part.ty) : isElement ? element() : place);
  });
}

/** In `let (a, b): (A, B)`, each variable has exactly its part of the written type. */
export function ascribeVariables(b: Builder, pattern: Pattern, written: WrittenTy | null, span: Span): void {
  if (!b.forChecking || !written || !(written.flags & Has.region)) return;
  if (pattern.kind === 'binding' && pattern.mode === 'value')
    b.ascribe(localPlace(declareLocal(b, pattern.variable, null)), written, true, span);
  forEachSubpattern(pattern, (part) => ascribeVariables(b, part, writtenPart(pattern, part, written), span));
}

function writtenPart(whole: Pattern, part: Pattern, written: Ty): Ty | null {
  if (whole.kind === 'deref') return builtinPointee(written);
  if (whole.kind === 'slice') return 'element' in written && part !== whole.rest ? written.element : null;
  if (whole.kind !== 'fields') return written;
  const index = whole.fields.find(({ pattern }) => pattern === part)?.index ?? 0;
  if (written.kind === 'tuple') return written.elements[index];
  return written.kind === 'adt' && whole.variant ? subst(fieldTy(whole.variant.fields[index]), written.args) : null;
}
