// `arithmetic_overflow` and `unconditional_panic`: operations that are sure to panic if they are reached.
import type { Span } from '../../diagnostics/span.ts';
import { showScalar } from '../../types/exhaustiveness/witness.ts';
import { intRange } from '../../types/inspect.ts';
import { operandsOf, predecessors } from '../graph.ts';
import type { BlockId, Body, Operand, Terminator, TerminatorOf } from '../mir.ts';
import { placeTy } from '../places.ts';
import { applyOperator, KnownValues, wrapTo } from './known-values.ts';

type Outcome = bigint | null | { lint: 'arithmetic_overflow' | 'unconditional_panic'; label: string };

export function lintKnownPanics(body: Body): void {
  const lintPromoteds = (operands: readonly Operand[]): void => {
    for (const operand of operands) {
      if (operand.kind === 'constant' && operand.constant.kind === 'promoted') lintKnownPanics(operand.constant.body);
    }
  };
  for (const { statements, terminator } of body.blocks) {
    for (const statement of statements) if (statement.kind === 'assign') lintPromoteds(operandsOf(statement.value));
    lintPromoteds(operandsOf(terminator));
  }
  if (!body.blocks.some(({ terminator: { kind } }) => kind === 'arithmetic' || kind === 'boundsCheck')) return;

  const known = new KnownValues(body);
  const report = (outcome: Outcome, span: Span): void => {
    if (outcome === null || typeof outcome === 'bigint') return;
    const { lint, label } = outcome;
    const message =
      lint === 'arithmetic_overflow'
        ? 'this arithmetic operation will overflow'
        : 'this operation will panic at runtime';
    body.owner.crate.sink.lint(lint, { message, span, label }, 'deny');
  };
  const entries = predecessors(body.blocks);
  const visited = new Set<BlockId>();
  const pending = [0];
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    if (visited.has(id)) continue;
    visited.add(id);
    const { statements, terminator } = body.blocks[id];
    for (const statement of statements) {
      if (statement.kind !== 'assign') continue;
      known.set(statement.place, known.evaluate(statement.value, placeTy(body, statement.place)));
    }
    const outcome = terminator.kind === 'arithmetic' ? arithmetic(known, terminator) : bounds(known, terminator);
    report(outcome, terminator.span);
    pending.push(...takenEdges(known, terminator));
    known.endBlock();
    if (terminator.kind === 'call') known.set(terminator.destination, null);
    // The result is stored once the check has passed, and so belongs to the next block, unless other ways lead there.
    if (terminator.kind === 'arithmetic') {
      known.set(terminator.destination, typeof outcome === 'bigint' ? outcome : null);
      if (entries[terminator.target].length > 1) known.endBlock();
    }
  }
}

function takenEdges(known: KnownValues, terminator: Terminator): BlockId[] {
  if (terminator.kind === 'if') {
    const value = known.integer(terminator.condition);
    if (value === null) return [terminator.otherwise, terminator.then];
    return [value ? terminator.then : terminator.otherwise];
  }
  if (terminator.kind === 'switch') {
    const { cases, otherwise } = terminator;
    const value = known.integer(terminator.value);
    if (value === null) return [otherwise, ...cases.map(({ target }) => target)];
    return [cases.find((entry) => entry.value === value)?.target ?? otherwise];
  }
  return 'target' in terminator && terminator.target !== null ? [terminator.target] : [];
}

function bounds(known: KnownValues, terminator: Terminator): Outcome {
  if (terminator.kind !== 'boundsCheck') return null;
  const [index, length] = [known.integer(terminator.index), known.integer(terminator.length)];
  if (index === null || length === null || index < length) return null;
  return {
    lint: 'unconditional_panic',
    label: `index out of bounds: the length is ${length} but the index is ${index}`,
  };
}

function arithmetic(known: KnownValues, { op, left, right }: TerminatorOf<'arithmetic'>): Outcome {
  const ty = known.tyOf(left);
  if (ty.kind !== 'int') return null;
  const a = known.integer(left);
  const shown = a === null ? '_' : showScalar(a, ty);
  const [min] = intRange(ty);
  const overflow = (what: string): Outcome => ({
    lint: op === '/' || op === '%' ? 'unconditional_panic' : 'arithmetic_overflow',
    label: `attempt to ${what}, which would overflow`,
  });
  if (!right) return a === min ? overflow(`negate \`${shown}\``) : a && -a;

  const b = known.integer(right);
  if (b === null) return null;
  const shownRight = showScalar(b, known.tyOf(right));
  if (op === '<<' || op === '>>') {
    if (b < 0n || b >= ty.bits) return overflow(`shift ${op === '<<' ? 'left' : 'right'} by \`${shownRight}\``);
    return a === null ? null : wrapTo(applyOperator(op, a, b), ty);
  }
  if (b === 0n && (op === '/' || op === '%')) {
    const what =
      op === '/' ? `divide \`${shown}\` by zero` : `calculate the remainder of \`${shown}\` with a divisor of zero`;
    return { lint: 'unconditional_panic', label: `attempt to ${what}` };
  }
  if (a === null) return null;
  const result = applyOperator(op, a, b);
  const overflows = wrapTo(result, ty) !== result || (op === '%' && a === min && b === -1n);
  return overflows ? overflow(`compute \`${shown} ${op} ${shownRight}\``) : result;
}
