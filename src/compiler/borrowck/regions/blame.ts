// Picks, from a chain of constraints, the one that best explains it to the reader.
import { someArg } from '../../types/fold.ts';
import { blamedReturn } from '../report/returned.ts';
import type { Solution } from './solution.ts';
import { STATIC_REGION, type Blame, type Category } from './table.ts';

/** rustc's order: the lower, the more telling. */
const DULLNESS: Record<Category, number> = {
  return: 0,
  opaque: 2,
  constant: 2,
  static: 2,
  annotation: 2,
  coercion: 2,
  argument: 2,
  assignment: 2,
  usage: 2,
  copy: 2,
  upvar: 2,
  genericArgument: 3,
  bound: 4,
  plain: 5,
  internal: 7,
};

export interface Explanation extends Blame {
  /** The chain passes through a coercion to a trait object, whose lifetime is `'static` unless written. */
  viaObject: Blame | null;
}

function makesObject({ category, target }: Blame): boolean {
  return category === 'coercion' && target !== undefined && someArg(target, (arg) => arg.kind === 'dyn');
}

export function explainOutlives({ subject, graph }: Solution, longer: number, shorter: number): Explanation | null {
  const blames = graph.pathTo(longer, (region) => region === shorter)?.path.map((edge) => edge.blame) ?? [];
  if (blames.length === 0) return null;
  const viaObject = shorter === STATIC_REGION ? (blames.find(makesObject) ?? null) : null;
  const dullness = (blame: Blame) =>
    shorter === STATIC_REGION && makesObject(blame) && blame.target?.kind === 'adt' ? 1 : DULLNESS[blame.category];
  const best = blames.reduce((chosen, blame) => (dullness(blame) <= dullness(chosen) ? blame : chosen));
  const capture = best.capture ?? blames.find((blame) => blame.category === 'upvar')?.capture;
  // Only the choice of a lifetime for an `impl Trait` made the returned value need this one.
  const isByOpaque = best.category === 'return' && blames.at(-1)?.category === 'opaque';
  const span = best.category === 'return' && !best.fromClosure ? blamedReturn(subject, best.span) : best.span;
  return { ...best, span, category: isByOpaque ? 'opaque' : best.category, capture, viaObject };
}
