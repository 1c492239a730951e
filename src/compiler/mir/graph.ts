// The control-flow graph of a body, and the operands inside its statements.
import type { BasicBlock, BlockId, Operand, Rvalue, Terminator } from './mir.ts';

/** Imaginary and unwind edges included; an unwind edge comes last. */
export function successors(terminator: Terminator): BlockId[] {
  switch (terminator.kind) {
    case 'goto':
      return [terminator.target];
    case 'falseEdge':
      return [terminator.target, terminator.imaginary];
    case 'if':
      return [terminator.then, terminator.otherwise];
    case 'switch':
      return [...terminator.cases.map((entry) => entry.target), terminator.otherwise];
    case 'arithmetic':
    case 'boundsCheck':
    case 'call':
    case 'drop': {
      const targets = terminator.target === null ? [] : [terminator.target];
      if (terminator.unwind !== null) targets.push(terminator.unwind);
      return targets;
    }
    default:
      return [];
  }
}

/** Changes every edge of the terminator, in place. */
export function retarget(terminator: Terminator, map: (block: BlockId) => BlockId): void {
  switch (terminator.kind) {
    case 'goto':
      terminator.target = map(terminator.target);
      break;
    case 'falseEdge':
      terminator.target = map(terminator.target);
      terminator.imaginary = map(terminator.imaginary);
      break;
    case 'if':
      terminator.then = map(terminator.then);
      terminator.otherwise = map(terminator.otherwise);
      break;
    case 'switch':
      terminator.cases = terminator.cases.map(({ value, target }) => ({ value, target: map(target) }));
      terminator.otherwise = map(terminator.otherwise);
      break;
    case 'arithmetic':
    case 'boundsCheck':
    case 'call':
    case 'drop':
      if (terminator.target !== null) terminator.target = map(terminator.target);
      if (terminator.unwind !== null) terminator.unwind = map(terminator.unwind);
      break;
    default:
  }
}

/** The reachable blocks, each before its successors (loops aside), and a branch's first target before its second. */
export function reversePostorder(blocks: readonly BasicBlock[]): BlockId[] {
  const order: BlockId[] = [];
  const seen = new Uint8Array(blocks.length);
  const stack = [{ block: 0, pending: successors(blocks[0].terminator) }];
  seen[0] = 1;
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const next = top.pending.pop();
    if (next === undefined) {
      order.push(top.block);
      stack.pop();
    } else if (!seen[next]) {
      seen[next] = 1;
      stack.push({ block: next, pending: successors(blocks[next].terminator) });
    }
  }
  return order.reverse();
}

export function predecessors(blocks: readonly BasicBlock[]): BlockId[][] {
  const result = blocks.map((): BlockId[] => []);
  blocks.forEach((block, id) => {
    for (const target of successors(block.terminator)) result[target].push(id);
  });
  return result;
}

const NO_OPERANDS: readonly Operand[] = [];

/** In the order of evaluation. */
export function operandsOf(node: Rvalue | Terminator): readonly Operand[] {
  switch (node.kind) {
    case 'use':
    case 'unary':
    case 'cast':
      return [node.operand];
    case 'binary':
    case 'arithmetic':
      return node.right ? [node.left, node.right] : [node.left];
    case 'aggregate':
      return node.fields;
    case 'repeat':
      return [node.element];
    case 'if':
      return [node.condition];
    case 'switch':
      return [node.value];
    case 'boundsCheck':
      return [node.index, node.length];
    case 'call':
      return [node.callee, ...node.args];
    default:
      return NO_OPERANDS;
  }
}
