// Declines a program whose bound fails only because our library lacks an impl that real std has.
import { Unsupported } from '../../diagnostics/report.ts';
import { outlinesMatch, realStdImpls, type Outline } from '../../resolve/std-index/index.ts';
import { childrenOf } from '../fold.ts';
import { isTy } from '../inspect.ts';
import { implTraitRef } from '../items/index.ts';
import { showTraitRef, showTy } from '../print.ts';
import type { TraitRef, Ty } from '../ty.ts';
import type { InferContext } from './context.ts';
import { implsByHead, matchImpl } from './impls.ts';
import { rootSite, type Cause } from './obligation.ts';

/** No header in the index is nested deeper. */
const OUTLINE_DEPTH = 5;

function outlineName(ty: Ty, paramPrefix: string): string {
  switch (ty.kind) {
    case 'adt':
      return ty.def.crate.isLibrary ? ty.def.name : `own.${ty.def.id}`;
    case 'ref':
    case 'ptr':
      return (ty.kind === 'ref' ? '&' : '*') + (ty.mutable ? 'mut' : '');
    case 'dyn':
      return `dyn.${[ty.bounds.principal?.trait.name, ...ty.bounds.autoTraits.map(({ name }) => name).sort()].join('+')}`;
    case 'int':
    case 'float':
    case 'infer':
    case 'constValue':
      return showTy(ty);
    case 'param':
      return `${paramPrefix}${ty.id}`;
    case 'projection':
      return paramPrefix === '$' ? '_' : `own.${ty.id}`;
    default:
      return ty.kind;
  }
}

/** With the prefix `$`, parameters stand for any type, as in an impl's header. */
export function outlineOf(ty: Ty, paramPrefix = 'own.', depth = 0): Outline {
  const parts = depth < OUTLINE_DEPTH ? childrenOf(ty).filter(isTy) : [];
  return { name: outlineName(ty, paramPrefix), args: parts.map((part) => outlineOf(part, paramPrefix, depth + 1)) };
}

/** Blanket impls are left out on both sides: ours has them all, and they fit any goal. */
export function declineIfRealStdHasImpl(cx: InferContext, goal: TraitRef, cause: Cause): void {
  const { trait, args } = goal;
  if (!trait.crate.isLibrary) return;
  const outlines = args.filter(isTy).map((ty) => outlineOf(ty));
  // The index cannot tell one `IntoIter` from another, but every type of std's can be printed.
  const printsStdType = trait.name === 'Debug' && args[0].kind === 'adt' && args[0].def.crate.isLibrary;
  if (!printsStdType && !realStdImpls(trait.name).some((header) => outlinesMatch(header, outlines))) return;
  if (trait.node.isAuto || isHomonym(goal)) return;
  for (const impl of implsByHead(cx, goal)) {
    if (implTraitRef(impl)?.args.every((arg) => arg.kind === 'param')) continue;
    if (cx.probe(() => matchImpl(cx, impl, args, rootSite(cause)))) return;
  }
  throw new Unsupported(`the implementation of \`${showTraitRef(goal)}\` for \`${showTy(args[0])}\``, cause.span);
}

/** The index knows traits by bare name, and `fmt::Write` and `io::Write` share theirs. */
function isHomonym({ trait, args }: TraitRef): boolean {
  if (trait.name !== 'Write') return false;
  const isForText = /^(&mut )?(String|OsString|Formatter)/.test(showTy(args[0]));
  return isForText !== (trait.parent?.name === 'fmt');
}
