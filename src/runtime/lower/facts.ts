// What lowering needs to know about a generic MIR body, found once for all its instances.
import { successors } from '../../compiler/mir/graph.ts';
import type { Body, Place } from '../../compiler/mir/mir.ts';

export interface BodyFacts {
  /** By block: how many edges lead to it. */
  entries: Int32Array;
  inLoop: Uint8Array;
  hasLoops: boolean;
  /** By local. */
  writes: Int32Array;
  borrowed: Uint8Array;
  scoped: Uint8Array;
  /** Roughly how much code inlining it adds. */
  cost: number;
}

const known = new WeakMap<Body, BodyFacts>();

const isDirect = (place: Place) => place.projections.every((projection) => projection.kind !== 'deref');

export function factsOf(body: Body): BodyFacts {
  let facts = known.get(body);
  if (!facts) known.set(body, (facts = gather(body)));
  return facts;
}

function gather({ blocks, locals, argCount }: Body): BodyFacts {
  const entries = new Int32Array(blocks.length);
  const inLoop = new Uint8Array(blocks.length);
  const writes = new Int32Array(locals.length).fill(1, 1, argCount + 1);
  const borrowed = new Uint8Array(locals.length);
  const scoped = new Uint8Array(locals.length);
  let cost = 0;
  blocks.forEach(({ statements, terminator, isCleanup }, id) => {
    for (const statement of statements) {
      if (statement.kind === 'storageLive') scoped[statement.local] = 1;
      if (statement.kind !== 'assign') continue;
      if (!isCleanup) cost++;
      if (isDirect(statement.place)) writes[statement.place.local]++;
      const { value } = statement;
      if ((value.kind === 'ref' || value.kind === 'rawPtr') && isDirect(value.place)) borrowed[value.place.local] = 1;
    }
    if (!isCleanup && terminator.kind !== 'goto') cost += 2;
    if ('destination' in terminator && isDirect(terminator.destination)) writes[terminator.destination.local]++;
    for (const target of successors(terminator)) {
      entries[target]++;
      // Blocks come in reverse postorder, so a loop lies between its head and its last jump back.
      if (target <= id && !isCleanup) inLoop.fill(1, target, id + 1);
    }
  });
  return { entries, inLoop, hasLoops: inLoop.includes(1), writes, borrowed, scoped, cost };
}
