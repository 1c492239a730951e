// Loads the library on first use, and joins the compiler to the runtime, which evaluates its constants.
import { lineOf } from '../compiler/diagnostics/position.ts';
import { libraryCrate, loadLibrary } from '../compiler/resolve/index.ts';
import { hooks } from '../compiler/types/hooks.ts';
import { hiddenType } from '../compiler/types/infer/index.ts';
import { LIBRARY_INDEX, LIBRARY_SOURCES } from '../library/sources.generated.ts';
import { evaluateConst, sizeOf } from '../runtime/index.ts';
import { DEFAULT_LIMITS } from './limits.ts';

let isLoaded = false;

export function ensureLibrary(): void {
  if (isLoaded) return;
  Object.assign(hooks, { evaluateConst, hiddenType, sizeOf });
  // The library is checked piecemeal over many runs, so that a budget for one program cannot be its own.
  loadLibrary(LIBRARY_SOURCES, { ...DEFAULT_LIMITS, macroTokens: Infinity }, LIBRARY_INDEX);
  isLoaded = true;
}

/** The errors found in the library since it had `skipped` reports. Any is a fault of ours. */
export function libraryFaults(skipped = 0): string[] {
  return libraryCrate()
    .sink.reports.slice(skipped)
    .filter(({ severity }) => severity === 'error')
    .map(
      ({ code = 'error', message, label, span }) =>
        `${span.file.name}:${lineOf(span)}: ${code}: ${message}${label ? `: ${label}` : ''}`,
    );
}
