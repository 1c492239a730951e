// Compiles a program without running it.
import { checkProgram, parseAndResolve, type Source } from '../compiler/compile.ts';
import type { Crate } from '../compiler/resolve/defs.ts';
import { declineBinderTwins } from '../compiler/types/items/binder-twins.ts';
import { genericsOf } from '../compiler/types/items/index.ts';
import { usesUnsafe } from '../compiler/types/safety/index.ts';
import type { CheckOptions, CheckResult } from '../contract.ts';
import { checkStatic, evaluateConst, type Program } from '../runtime/index.ts';
import { attempt } from './attempt.ts';

/** Null where there are errors. */
export function compile(source: Source): Program | null {
  const { crate, entry, hasSyntaxErrors } = parseAndResolve(source);
  if (hasSyntaxErrors) return null;
  checkProgram(source, crate);
  if (!source.sink.errorCount) evaluateGlobals(crate);
  if (!source.sink.errorCount) declineBinderTwins(crate);
  source.sink.declineErrors(null);
  return entry && !source.sink.errorCount ? { crate, entry, usesUnsafe: usesUnsafe(crate) } : null;
}

/** rustc evaluates every constant that needs no generic arguments, used or not. */
function evaluateGlobals(crate: Crate): void {
  for (const def of crate.defs) {
    if (def.kind === 'static' && def.node.value) checkStatic(def);
    const isFree = def.kind === 'const' && def.parent?.kind !== 'impl' && def.parent?.kind !== 'trait';
    if (isFree && !genericsOf(def).params.length) evaluateConst(def, [], crate);
  }
}

export function check(source: string, options: CheckOptions = {}): CheckResult {
  const { end, diagnostics } = attempt(source, options, compile);
  return { outcome: 'outcome' in end ? end.outcome : end.value ? 'ok' : 'compile-error', diagnostics };
}
