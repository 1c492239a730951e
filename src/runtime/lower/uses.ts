// Finds which blocks can run, how often each local is used, and which locals must live in memory.
import type { Layout } from '../layout/layout.ts';
import {
  mayUnwind,
  move,
  whole,
  type Block,
  type Local,
  type Lowered,
  type Op,
  type Operand,
  type Place,
} from './ir.ts';

/** Also takes away the unwind edges that lead to no work. */
export function reachableBlocks(all: Block[]): Block[] {
  const works = cleanupsThatWork(all);
  const seen = new Uint8Array(all.length);
  const blocks: Block[] = [];
  const reach = (block: Block) => {
    if (!seen[block.id]) blocks.push(block);
    seen[block.id] = 1;
  };
  reach(all[0]);
  for (const block of blocks) {
    block.targets.forEach(reach);
    for (const op of block.ops) {
      if (op.unwind && !block.isCleanup && mayUnwind(op) && works[op.unwind.id]) reach(op.unwind);
      else op.unwind = null;
    }
  }
  return blocks;
}

/** An assignment stores its value even if dropping the old one panics, and whoever catches that may look. */
const outlivesFrame = ({ local, steps }: Place) =>
  local.home === 'permanent' || steps.some((step) => step.kind === 'deref');

const hasEffect = ({ action, to }: Op) =>
  action.kind === 'call' || (action.kind === 'compute' && action.purity !== 'pure') || (!!to && outlivesFrame(to));

function cleanupsThatWork(all: Block[]): Uint8Array {
  const works = new Uint8Array(all.length);
  const sources = new Map<Block, Block[]>();
  const working: Block[] = [];
  for (const block of all) {
    if (!block.isCleanup) continue;
    if (block.ops.some(hasEffect)) working.push(block);
    for (const target of block.targets) {
      const known = sources.get(target);
      if (known) known.push(block);
      else sources.set(target, [block]);
    }
  }
  for (let block = working.pop(); block; block = working.pop()) {
    if (works[block.id]) continue;
    works[block.id] = 1;
    for (const source of sources.get(block) ?? []) working.push(source);
  }
  return works;
}

type Use = 'read' | 'write' | 'borrow';

function usePlace({ local, steps }: Place, use: Use): void {
  let direct = true;
  for (const step of steps) {
    if (step.kind === 'index') useOperand(step.index);
    if (step.kind === 'deref') direct = false;
    else if (direct && step.kind !== 'field') local.inMemory = true;
  }
  if (direct && use === 'write') local.writes++;
  else local.reads++;
  if (direct && use === 'borrow') local.inMemory = true;
}

function useOperand(operand: Operand): void {
  if (operand.kind !== 'literal') usePlace(operand.place, 'read');
}

/** With `spills`, being dropped does not by itself put a local in memory. */
export function countUses({ blocks, locals, params, result }: Lowered, spills: boolean): void {
  for (const local of locals) {
    local.reads = local.writes = 0;
    local.inMemory = local.pinned || local.home !== 'frame' || !local.layout.slots;
  }
  for (const param of params) param.writes++;
  result.reads++;
  for (const { ops, exit } of blocks) {
    for (const { action, to, args, place } of ops) {
      if (to) usePlace(to, 'write');
      for (const arg of args) useOperand(arg);
      if (!place) continue;
      if (action.kind === 'borrow') usePlace(place, spills && action.borrow === 'dropping' ? 'read' : 'borrow');
      else if (action.kind === 'variant' || action.kind === 'length' || action.kind === 'retag')
        usePlace(place, 'read');
    }
    if (exit.kind === 'switch') useOperand(exit.value);
  }
}

/** Drop glue takes an address, so a value that lives in variables is first stored in a scratch place. */
export function spillDroppedValues({ blocks, locals }: Lowered): void {
  const scratch = new Map<Layout, Local>();
  for (const block of blocks) {
    for (let index = 0; index < block.ops.length; index++) {
      const op = block.ops[index];
      const { place } = op;
      if (op.action.kind !== 'borrow' || !place || place.local.inMemory) continue;
      if (place.steps.some((step) => step.kind === 'deref')) continue;
      let local = scratch.get(place.layout);
      if (!local) {
        local = { ...place.local, id: locals.length, layout: place.layout, literal: null, inMemory: true };
        locals.push(local);
        scratch.set(place.layout, local);
      }
      op.place = whole(local);
      block.ops.splice(index++, 0, {
        ...op,
        action: { kind: 'assign' },
        to: op.place,
        args: [move(place)],
        place: null,
      });
    }
  }
}
