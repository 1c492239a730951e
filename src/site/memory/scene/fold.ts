// Chooses which allocations get a card, when there are too many: the middle of a long chain folds into one, and a large
// structure is cut off below the levels that fit.
import type { TraceBlock } from '../../../index.ts';
import { livePointers } from '../../../runtime/trace/paths.ts';
import { type Pointer } from './tokens.ts';

const MOST_CARDS = 32;
/** A chain longer than `whole` keeps only its `first` and `last` links. */
const CHAIN = { whole: 8, first: 3, last: 2 };

export interface Fold {
  /** The id of the first link that it hides. */
  id: number;
  links: number;
  /** The link that follows those, if it is shown. */
  next: TraceBlock | null;
  /** The chain goes on beyond what was recorded. */
  isOpen: boolean;
}

export interface Folded {
  shown: TraceBlock[];
  folds: Fold[];
  /** For each allocation inside a fold, that fold's id. */
  foldOf: Map<number, number>;
  /** For each allocation that was cut off, how many went with it, itself included. */
  cutOff: Map<number, number>;
}

interface Tree {
  block: TraceBlock;
  children: Tree[];
}

const pointerLists = new WeakMap<TraceBlock, Pointer[]>();

function pointersOf(block: TraceBlock): Pointer[] {
  const pointers = pointerLists.get(block) ?? livePointers(block.value);
  pointerLists.set(block, pointers);
  return pointers;
}

export const owns = ({ style }: Pointer): boolean => style === 'owning' || style === 'counted';

/** A spanning forest of the heap, along owning pointers where there are any. */
function forestOf(blocks: ReadonlyMap<number, TraceBlock>, stack: TraceBlock[]): Tree[] {
  const heap = [...blocks.values()].filter(({ frame }) => frame === null).sort((a, b) => a.id - b.id);
  const targetsOf = (block: TraceBlock, wanted: (pointer: Pointer) => boolean): TraceBlock[] =>
    pointersOf(block).flatMap((pointer) => (wanted(pointer) && blocks.get(pointer.target?.block ?? -1)) || []);
  const owned = new Set(heap.flatMap((block) => targetsOf(block, owns)));
  const seen = new Set<TraceBlock>();
  const roots: Tree[] = [];
  const grow = (start: TraceBlock): void => {
    if (seen.has(start) || start.frame !== null) return;
    seen.add(start);
    const pending: Tree[] = [{ block: start, children: [] }];
    roots.push(pending[0]);
    for (const tree of pending) {
      const candidates = [
        ...targetsOf(tree.block, owns),
        ...targetsOf(tree.block, () => true).filter((each) => !owned.has(each)),
      ];
      for (const block of candidates) {
        if (seen.has(block) || block.frame !== null) continue;
        seen.add(block);
        tree.children.push({ block, children: [] });
      }
      pending.push(...tree.children);
    }
  };
  for (const block of stack) targetsOf(block, owns).forEach(grow);
  for (const block of stack)
    targetsOf(block, () => true)
      .filter((each) => !owned.has(each))
      .forEach(grow);
  heap.filter((block) => !owned.has(block)).forEach(grow);
  heap.forEach(grow);
  return roots;
}

function nextLink({ block, children }: Tree): Tree | null {
  const alike = children.filter(
    (child) => child.block.value.type === block.value.type && child.block.fate === block.fate,
  );
  return alike.length === 1 ? alike[0] : null;
}

function everythingIn(trees: Tree[]): Tree[] {
  const all = [...trees];
  for (const tree of all) all.push(...tree.children);
  return all;
}

/** `stack` holds the variables that are drawn. */
export function fold(blocks: ReadonlyMap<number, TraceBlock>, stack: TraceBlock[]): Folded {
  const result: Folded = { shown: [], folds: [], foldOf: new Map(), cutOff: new Map() };
  // What a variable points to stays in sight, wherever in a chain it is.
  const pinned = new Set(stack.flatMap((block) => pointersOf(block).map(({ target }) => target?.block)));
  const foldsAt = new Map<Tree, Tree[]>();
  const inChain = new Set<Tree>();

  const planFolds = (head: Tree): void => {
    const chain: Tree[] = [];
    for (let link: Tree | null = head; link; link = nextLink(link)) chain.push(link);
    for (const link of chain) inChain.add(link);
    if (chain.length <= CHAIN.whole) return;
    const isOpen = leadsBeyond(chain[chain.length - 1].block, blocks);
    let run: Tree[] = [];
    [...chain, null].forEach((link, i) => {
      const hides = link && i >= CHAIN.first && (isOpen || i < chain.length - CHAIN.last) && !pinned.has(link.block.id);
      if (hides) return void run.push(link);
      if (run.length > 1) foldsAt.set(run[0], run);
      run = [];
    });
  };

  const queue = forestOf(blocks, stack);
  for (const tree of queue) {
    if (result.shown.length + result.folds.length >= MOST_CARDS && !pinned.has(tree.block.id)) {
      result.cutOff.set(tree.block.id, everythingIn([tree]).length);
      continue;
    }
    if (!inChain.has(tree)) planFolds(tree);
    const run = foldsAt.get(tree);
    if (!run) {
      result.shown.push(tree.block);
      queue.push(...tree.children);
      continue;
    }
    const last = run[run.length - 1];
    const next = nextLink(last);
    const payloads = everythingIn(run.flatMap((link) => link.children.filter((child) => !inChain.has(child))));
    for (const { block } of [...run, ...payloads]) result.foldOf.set(block.id, tree.block.id);
    result.folds.push({
      id: tree.block.id,
      links: run.length,
      next: next?.block ?? null,
      isOpen: leadsBeyond(last.block, blocks),
    });
    if (next) queue.push(next);
  }
  return result;
}

function leadsBeyond(block: TraceBlock, blocks: ReadonlyMap<number, TraceBlock>): boolean {
  return pointersOf(block).some(({ target, state }) => state === 'valid' && target && !blocks.has(target.block));
}
