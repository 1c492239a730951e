// Loads the library on first use, and joins the compiler to the runtime, which evaluates its constants.
import { checkTypedBody } from '../compiler/compile.ts';
import { lineOf } from '../compiler/diagnostics/position.ts';
import { libraryCrate, loadLibrary, resetLibrary } from '../compiler/resolve/index.ts';
import { type Hooks, hooks } from '../compiler/types/hooks.ts';
import { hiddenType, typedBody } from '../compiler/types/infer/index.ts';
import { forgetLibraryTypes, libraryTypeCount } from '../compiler/types/intern.ts';
import { PACKED_LIBRARY } from '../library/sources.generated.ts';
import { evaluateConst, forgetMemory, sizeOf } from '../runtime/index.ts';
import { DEFAULT_LIMITS } from './limits.ts';
import { unpackLibrary } from './unpack-library.ts';

/** A type can ask for a constant's value before the constant's own turn to be checked. */
const evaluateOnceChecked: Hooks['evaluateConst'] = (def, args, crate) => {
  const errorsBefore = crate.sink.errorCount;
  if (def.kind === 'anonConst' && !def.crate.isLibrary) checkTypedBody(def);
  return crate.sink.errorCount > errorsBefore ? null : evaluateConst(def, args, crate);
};

/**
 * Programs can name the library's types in endless ways, such as `Box<[u8; N]>`, and the work on each is kept. Past this
 * many the library is loaded afresh, which bounds memory. One program that uses much of std makes a few thousand.
 */
const MOST_LIBRARY_TYPES = 30_000;

let unpacked: ReturnType<typeof unpackLibrary> | undefined;
let isLoaded = false;

/** Makes the next use load it afresh. */
export function discardLibrary(): void {
  isLoaded = false;
}

export function ensureLibrary(): void {
  if (isLoaded && libraryTypeCount() <= MOST_LIBRARY_TYPES) return;
  forgetMemory();
  forgetLibraryTypes();
  resetLibrary();
  Object.assign(hooks, { evaluateConst: evaluateOnceChecked, hiddenType, typedBody, sizeOf });
  const { sources, index } = (unpacked ??= unpackLibrary(PACKED_LIBRARY));
  // The library is checked piecemeal over many runs, so that a budget for one program cannot be its own.
  loadLibrary(sources, { ...DEFAULT_LIMITS, macroTokens: Infinity, timeMs: Infinity }, index);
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
