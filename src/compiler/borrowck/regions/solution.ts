// Solves the constraints of one body.
import type { Ty } from '../../types/ty.ts';
import type { Subject } from '../subject.ts';
import type { Constraints } from './constraints.ts';
import { RegionGraph } from './graph.ts';
import type { Prover } from './prover.ts';
import { forEachFreeRegion } from './renumber.ts';
import type { HiddenType, Signature } from './signature.ts';
import { STATIC_REGION, type RegionTable } from './table.ts';
import { findHolders, RegionValues } from './values.ts';

/** A lifetime in a hidden type that its `impl Trait` does not capture. */
export interface UncapturedRegion {
  hidden: HiddenType;
  region: number;
  /** The function's lifetime that it comes from. */
  source: number;
}

export interface Solution {
  subject: Subject;
  signature: Signature;
  constraints: Constraints;
  table: RegionTable;
  graph: RegionGraph;
  values: RegionValues;
  uncaptured: UncapturedRegion[];
}

export function regionsIn(table: RegionTable, ty: Ty): number[] {
  const regions: number[] = [];
  forEachFreeRegion(ty, (region) => regions.push(table.indexOf(region)));
  return regions.filter((region) => region >= 0);
}

/** A region that was made before a placeholder cannot be it, and so can outlive it only by being `'static`. */
function boundPlaceholders(table: RegionTable, graph: RegionGraph): boolean {
  const before = table.edges.length;
  for (const { longer, shorter } of table.edges.slice()) {
    if (table.origins[longer]?.kind === 'placeholder') continue;
    const isUnnameable = (region: number) => region > longer && table.origins[region]?.kind === 'placeholder';
    const origin = table.origins[graph.outlived(shorter).find(isUnnameable) ?? STATIC_REGION];
    if (origin?.kind === 'placeholder') table.require(longer, STATIC_REGION, origin.blame);
  }
  return table.edges.length > before;
}

/** Each region of a hidden type has to be one that its `impl Trait` captures: the shortest that fits is chosen. */
function chooseHiddenRegion(table: RegionTable, graph: RegionGraph, hidden: HiddenType, region: number): number | null {
  const captured = [...new Set([STATIC_REGION, ...regionsIn(table, hidden.opaque)])];
  const longer = table.freeRegions().filter((free) => graph.pathTo(free, (other) => other === region));
  const shorter = graph.outlived(region).filter((other) => table.isFree(other));
  const fitting = captured.filter(
    (choice) =>
      shorter.every((other) => table.isAssumed(choice, other)) &&
      longer.every((other) => table.isAssumed(other, choice)),
  );
  const ordered = fitting.filter((a) => fitting.every((b) => table.isAssumed(a, b) || table.isAssumed(b, a)));
  const choice = ordered.find((a) => ordered.every((b) => table.isAssumed(b, a)));
  if (choice === undefined) return longer.find((free) => !captured.includes(free)) ?? longer.at(-1) ?? null;
  table.require(region, choice, { category: 'opaque', span: hidden.opaque.def.node.span });
  return null;
}

export function solve(subject: Subject, prover: Prover, signature: Signature, constraints: Constraints): Solution {
  const { table } = prover;
  const holders = findHolders(subject, prover, constraints.localTys);
  let graph = new RegionGraph(table);
  if (table.origins.some((origin) => origin?.kind === 'placeholder') && boundPlaceholders(table, graph)) {
    graph = new RegionGraph(table);
  }

  const uncaptured: UncapturedRegion[] = [];
  const members = signature.hidden.flatMap((hidden) =>
    regionsIn(table, hidden.ty).map((region) => ({ hidden, region })),
  );
  for (const { hidden, region } of members.sort((a, b) => graph.componentOf[a.region] - graph.componentOf[b.region])) {
    const source = chooseHiddenRegion(table, graph, hidden, region);
    if (source === null) graph = new RegionGraph(table);
    else uncaptured.push({ hidden, region, source });
  }
  const values = new RegionValues(subject, table, graph, holders);
  return { subject, signature, constraints, table, graph, values, uncaptured };
}
