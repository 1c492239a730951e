// `fn(&u8)` and `fn(&'static u8)` are two types to Rust and one to the runtime. A program that could tell is declined.
import { Unsupported } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { Crate } from '../../resolve/defs.ts';
import { binderOf, childrenOf, eraseAllRegions, freeRegions } from '../fold.ts';
import type { Arg, Region, Ty } from '../ty.ts';
import { memo } from './memo.ts';

const writtenTypes = memo<Crate, { ty: Ty; span: Span }[]>(() => []);

/** Takes each function pointer and trait object type that the reader writes. */
export function noteBinderType(crate: Crate, ty: Ty, span: Span): void {
  writtenTypes(crate).push({ ty, span });
}

/** Which lifetimes are bound, and which of those are the same one. */
function lifetimePattern(arg: Arg, bound: Region[] = [], seen: Region[] = []): string {
  if (arg.kind === 'region') {
    if (bound.includes(arg) && !seen.includes(arg)) seen.push(arg);
    return String(seen.indexOf(arg));
  }
  const own = binderOf(arg) ?? [];
  return `${own.length}(${childrenOf(arg)
    .map((child) => lifetimePattern(child, [...bound, ...own], seen))
    .join()})`;
}

export function declineBinderTwins(crate: Crate): void {
  const written = writtenTypes(crate);
  if (written.length < 2 || !/\b(?:TypeId|Any)\b/.test(written[0].span.file.text)) return;
  const patterns = new Map<Ty, string>();
  for (const { ty, span } of written) {
    // Only what is `'static` has a `TypeId`.
    if (freeRegions(ty).some(({ form }) => form === 'named')) continue;
    const [erased, pattern] = [eraseAllRegions(ty), lifetimePattern(ty)];
    if ((patterns.get(erased) ?? pattern) !== pattern)
      throw new Unsupported('`TypeId` beside types that differ only in which lifetimes are higher-ranked', span);
    patterns.set(erased, pattern);
  }
}
