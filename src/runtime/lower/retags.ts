// Leaves out a retag whose tag serves only as the parent of the very next one, which makes the same claim on the same
// bytes: whatever the first would have ended or refused, the second does.
import { ownerOf } from '../instances/instance.ts';
import { isIndirect, type Local, type Lowered, type Op, type Operand, type Place } from './ir.ts';

const wholeLocal = (place: Place | null) => (place?.steps.length === 0 && !place.local.inMemory ? place.local : null);
const passes = (arg: Operand, local: Local) => arg.kind !== 'literal' && wholeLocal(arg.place) === local;
const inVariables = (place: Place | null) => !place || (!place.local.inMemory && !isIndirect(place));

/** Whether the op neither uses memory nor makes a tag. */
function isInert({ action, to, args, place }: Op): boolean {
  if (action.kind === 'borrow') return action.borrow === 'unchecked' && inVariables(to) && isReachedFreely(place);
  if (action.kind === 'call' || action.kind === 'retag' || (action.kind === 'compute' && action.purity !== 'pure'))
    return false;
  return inVariables(to) && inVariables(place) && args.every((arg) => arg.kind === 'literal' || inVariables(arg.place));
}

/** Whether finding the place loads no pointer from memory. */
function isReachedFreely(place: Place | null): boolean {
  const derefs = place?.steps.filter((step) => step.kind === 'deref').length;
  return derefs === 0 || (derefs === 1 && !place?.local.inMemory);
}

function supersedes({ action, args, place }: Op, local: Local): boolean {
  if (action.kind === 'retag') return wholeLocal(place) === local;
  if (action.kind === 'call') {
    const { callee } = action;
    const retagsArguments =
      callee.kind === 'instance' && callee.instance.kind === 'body' && !ownerOf(callee.instance.of).crate.isLibrary;
    return retagsArguments && args.some((arg) => passes(arg, local));
  }
  const { ty } = local.layout;
  if (action.kind !== 'borrow' || place?.local !== local || place.steps.length !== 1 || ty.kind !== 'ref') return false;
  return action.borrow === (ty.mutable ? 'mut' : 'shared');
}

/** `first` holds the tag that the op before `start` made. */
function isSuperseded(ops: Op[], start: number, first: Local): boolean {
  let local = first;
  for (let at = start; at < ops.length; at++) {
    const op = ops[at];
    // A retag replaces the local's value, so later reads do not see the old tag.
    if (supersedes(op, local)) return op.action.kind === 'retag' || local.reads === 1;
    if (!isInert(op)) return false;
    const next = op.action.kind === 'assign' && passes(op.args[0], local) ? wholeLocal(op.to) : null;
    if (next && local.reads === 1) local = next;
    else if (op.place?.local === local || op.args.some((arg) => arg.kind !== 'literal' && arg.place.local === local))
      return false;
  }
  return false;
}

export function dropSupersededRetags({ blocks }: Lowered): void {
  for (const { ops } of blocks) {
    for (let at = ops.length - 1; at >= 0; at--) {
      const op = ops[at];
      const { action } = op;
      if (action.kind === 'retag') {
        const local = wholeLocal(op.place);
        if (!local || action.cause === 'argument') continue;
        local.reads--;
        if (isSuperseded(ops, at + 1, local)) ops.splice(at, 1);
        else local.reads++;
      } else if (action.kind === 'borrow' && ['shared', 'mut', 'twoPhase'].includes(action.borrow)) {
        const local = wholeLocal(op.to);
        if (local && isSuperseded(ops, at + 1, local)) op.action = { kind: 'borrow', borrow: 'unchecked' };
      }
    }
  }
}
