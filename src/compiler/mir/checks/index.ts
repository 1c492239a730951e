// The checks that read a body's MIR, other than the borrow checker.
import type { BodyDef } from '../../resolve/defs.ts';
import { containerOf } from '../../types/items/index.ts';
import { typedBody } from '../../types/infer/index.ts';
import { constContextOf } from '../../types/safety/const-context.ts';
import { builtMir } from '../index.ts';
import { checkConstDrops, checkFinalValue } from './constants.ts';
import { lintKnownPanics } from './known-panics.ts';

/** What may not be dropped or kept at compile time: E0492, E0493 and E0764. */
export function checkConstMir(def: BodyDef): void {
  if (!constContextOf(def)) return;
  if (def.kind !== 'fn') checkFinalValue(typedBody(def));
  checkConstDrops(builtMir(def));
}

/** `arithmetic_overflow` and `unconditional_panic`. It may evaluate constants, so their bodies must have been checked. */
export function lintMir(def: BodyDef): void {
  // A constant's own panics are found by evaluating it, but an associated one may never be.
  if (def.kind === 'fn' || containerOf(def)) lintKnownPanics(builtMir(def));
  for (const closure of typedBody(def).closures) lintKnownPanics(builtMir(closure.def));
}
