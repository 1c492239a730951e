// Turns a built body into what the runtime executes: drops made exact, and all that served only checking gone.
import { elaborateDrops } from './elaborate/index.ts';
import type { BasicBlock, BlockId, Body, Operand, Place, Statement, Terminator } from './mir.ts';
import { placeTy } from './places.ts';
import { simplifyGraph, skipEmptyBlocks } from './simplify.ts';

/** Leaves `built` as it is. For a trace, the steps and the storage of every variable are kept. */
export function toRuntimeForm(built: Body, forTrace: boolean): Body {
  const hasStorage = borrowedLocals(built);
  if (forTrace) built.locals.forEach((local, id) => local.variable && (hasStorage[id] = 1));
  const isExecuted = (statement: Statement): boolean => {
    switch (statement.kind) {
      case 'assign':
        return statement.value.kind !== 'ref' || statement.value.borrow !== 'fake';
      case 'storageLive':
      case 'storageDead':
        return hasStorage[statement.local] === 1;
      case 'fakeUse':
        // Even naming a place behind a raw pointer can be undefined behaviour.
        return statement.use === 'mention' && isBehindRawPointer(built, statement.place);
      default:
        return forTrace && statement.kind === 'step';
    }
  };
  const blocks = built.blocks.map(({ statements, terminator, isCleanup }) => ({
    statements: statements.filter(isExecuted),
    terminator: withoutFalseEdges(terminator),
    isCleanup,
  }));
  const body: Body = { ...built, locals: [...built.locals], blocks };
  elaborateDrops(body);
  skipEmptyBlocks(body.blocks);
  for (const block of body.blocks) pruneEdges(block, body.blocks);
  body.blocks = simplifyGraph(body.blocks);
  return body;
}

function isBehindRawPointer(body: Body, place: Place): boolean {
  return place.projections.some((_, i) => placeTy(body, place, i).kind === 'ptr');
}

/** The locals whose address the program takes: the storage of any other cannot be observed. */
function borrowedLocals(body: Body): Uint8Array {
  const borrowed = new Uint8Array(body.locals.length);
  for (const block of body.blocks) {
    for (const statement of block.statements) {
      if (statement.kind !== 'assign') continue;
      const { value } = statement;
      if (value.kind !== 'rawPtr' && (value.kind !== 'ref' || value.borrow === 'fake')) continue;
      if (!value.place.projections.some((projection) => projection.kind === 'deref')) borrowed[value.place.local] = 1;
    }
  }
  return borrowed;
}

/** Always a copy, since later passes change terminators in place. */
function withoutFalseEdges(terminator: Terminator): Terminator {
  const { span } = terminator;
  if (terminator.kind === 'falseEdge') return { kind: 'goto', target: terminator.target, span };
  if (terminator.kind === 'if' && terminator.condition.kind === 'constant') {
    const { constant } = terminator.condition;
    if (constant.kind === 'literal') {
      return { kind: 'goto', target: constant.value ? terminator.then : terminator.otherwise, span };
    }
  }
  return { ...terminator };
}

/** Such a read may be undefined behaviour, even where it decides nothing. */
const readsMemory = (operand: Operand) => operand.kind !== 'constant' && operand.place.projections.length > 0;

/** Removes the edges that are never taken, or that change nothing. */
function pruneEdges(block: BasicBlock, blocks: BasicBlock[]): void {
  const { terminator } = block;
  const { span } = terminator;
  const isJust = (id: BlockId, kind: Terminator['kind']): boolean =>
    blocks[id].terminator.kind === kind && blocks[id].statements.length === 0;
  if ('unwind' in terminator) {
    if (terminator.unwind !== null && isJust(terminator.unwind, 'resume')) terminator.unwind = null;
  } else if (terminator.kind === 'switch') {
    const last = terminator.cases.at(-1);
    if (last && isJust(terminator.otherwise, 'unreachable')) terminator.otherwise = last.target;
    const deciding = terminator.cases.filter(({ target }) => target !== terminator.otherwise);
    terminator.cases = deciding.length === 0 && last && readsMemory(terminator.value) ? [last] : deciding;
    if (terminator.cases.length === 0) block.terminator = { kind: 'goto', target: terminator.otherwise, span };
  } else if (
    terminator.kind === 'if' &&
    terminator.then === terminator.otherwise &&
    !readsMemory(terminator.condition)
  ) {
    block.terminator = { kind: 'goto', target: terminator.then, span };
  }
}
