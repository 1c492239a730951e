// The blocks that lead only to a panic, or run while unwinding. They keep all their checks, and are not followed.
import type { Node } from '../../codegen/structure.ts';
import { ownerOf } from '../../instances/instance.ts';
import { isIndirect, type Block, type Frame, type Local, type Op, type Place } from '../../lower/ir.ts';

export function coldBlocks(graph: Node[]): Set<Block> {
  const cold = new Set<Block>();
  for (const { block } of graph.toReversed())
    if (block.exit.kind !== 'return' && block.targets.every((target) => cold.has(target))) cold.add(block);
  return cold;
}

export function placesOf({ to, place, args }: Op): Place[] {
  return [to, place, ...args.map((arg) => (arg.kind === 'literal' ? null : arg.place))].filter((each) => each !== null);
}

/** One of the library's panics that is given no pointer can reach no memory of the reader's. */
function mayUseMemory(op: Op): boolean {
  const { action, args } = op;
  if (action.kind === 'live' || action.kind === 'dead') return false;
  if (action.kind === 'retag' || (action.kind === 'compute' && action.purity === 'effect')) return true;
  if (placesOf(op).some((place) => isIndirect(place) || place.local.inMemory)) return true;
  if (action.kind !== 'call') return false;
  const instance = action.callee.kind === 'instance' ? action.callee.instance : null;
  if (instance?.kind !== 'body' || instance.flags !== 0 || !ownerOf(instance.of).crate.isLibrary) return true;
  return args.some((arg) => arg.kind !== 'literal' && arg.layout.slots?.includes('pointer'));
}

export function surveyCold(blocks: Block[]): { read: Set<Local>; busyFrames: Set<Frame> } {
  const read = new Set<Local>();
  const busyFrames = new Set<Frame>();
  for (const { ops, exit } of blocks) {
    if (exit.kind === 'switch' && exit.value.kind !== 'literal') read.add(exit.value.place.local);
    for (const op of ops) {
      const { kind } = op.action;
      if (kind !== 'live' && kind !== 'dead') for (const { local } of placesOf(op)) read.add(local);
      if (mayUseMemory(op)) for (let frame: Frame | null = op.frame; frame; frame = frame.parent) busyFrames.add(frame);
    }
  }
  return { read, busyFrames };
}
