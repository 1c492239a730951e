// Finds an `impl Trait` or a closure whose type is made of itself, by way of others.
import type { Report } from '../../diagnostics/report.ts';
import { childrenOf } from '../fold.ts';
import { hooks } from '../hooks.ts';
import type { Body } from '../thir.ts';
import { Has, type Arg, type ClosureDef, type OpaqueDef, type Ty } from '../ty.ts';

/** Whether `start` is, or is made of, something that passes the test. */
export function isMadeOf(start: readonly Arg[], test: (part: Arg) => boolean, reveal = false): boolean {
  const parts = new Set(start);
  const opened = new Set<OpaqueDef>();
  for (const part of parts) {
    if (part.kind === 'region' || !(part.flags & (Has.closure | Has.opaque))) continue;
    if (test(part)) return true;
    for (const inner of part.kind === 'closure' ? closureContents(part.def) : childrenOf(part)) parts.add(inner);
    if (part.kind !== 'opaque' || !reveal || opened.has(part.def) || part.def.owner.parent?.kind === 'trait') continue;
    opened.add(part.def);
    if (!part.def.owner.crate.isLibrary) parts.add(hooks.hiddenType(part.def));
  }
  return false;
}

export const closureContents = ({ upvarTys, sig }: ClosureDef): Ty[] => [...(upvarTys ?? []), sig.output];

export function recursiveOpaqueReport({ node }: OpaqueDef): Report {
  const help = ['a type cannot contain itself: return a `Box<dyn …>` instead'];
  return {
    code: 'E0720',
    message: 'cannot resolve opaque type',
    span: node.span,
    label: 'recursive opaque type',
    help,
  };
}

/** Says whether none is. */
export function checkOpaquesEnd(bodies: Body[]): boolean {
  const endless = bodies
    .flatMap(({ hiddenTypes }) => [...hiddenTypes])
    .filter(([def, hidden]) => isMadeOf([hidden], (part) => part.kind === 'opaque' && part.def === def, true));
  for (const [def] of endless) def.owner.crate.sink.error(recursiveOpaqueReport(def));
  return endless.length === 0;
}
