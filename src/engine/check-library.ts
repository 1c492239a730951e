// Puts the library through the checks that a run skips, since it trusts them to have passed.
import { bodiesOf, checkTypedBody } from '../compiler/compile.ts';
import { lineOf } from '../compiler/diagnostics/position.ts';
import type { Span } from '../compiler/diagnostics/span.ts';
import { allLibraryDefs, libraryCrate } from '../compiler/resolve/index.ts';
import { checkItems } from '../compiler/types/checks/index.ts';
import { ensureLibrary, libraryFaults } from './library.ts';

function fileOf(span: Span): string {
  return span.expansion ? fileOf(span.expansion.callSite) : span.file.name;
}

/** Checks the bodies in the files whose names match. */
export function checkLibrary(files = /./): { bodies: number; faults: string[] } {
  ensureLibrary();
  const defs = allLibraryDefs().filter(({ span }) => files.test(fileOf(span)));
  checkItems(libraryCrate(), defs);
  const bodies = bodiesOf(defs);
  const crashes = new Map<string, string>();
  for (const def of bodies) {
    try {
      checkTypedBody(def);
    } catch (error) {
      const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
      const cause = trace.split('\n', 3).join('\n');
      if (!crashes.has(cause))
        crashes.set(cause, `${def.span.file.name}:${lineOf(def.span)}: \`${def.name}\`: ${trace}`);
    }
  }
  return { bodies: bodies.length, faults: [...new Set(libraryFaults()), ...crashes.values()] };
}
