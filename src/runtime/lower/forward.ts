// After inlining, replaces `*r` by `x` where `r` can only be `&x`, so that `x` need not live in memory.
import { isIndirect, type Local, type Lowered, type Op, type Operand, type Place, type Step } from './ir.ts';
import { countUses } from './uses.ts';

/** Each round sees through one more level of borrowed borrows, such as a closure's captures. */
const MOST_ROUNDS = 5;
const LONGEST_CHAIN = 60;

/** Returns the ids of the locals that it reached through a borrow, but that are still in memory. */
export function forwardReferences(lowered: Lowered, checked: boolean, excluded: Set<number>): Set<number> {
  const targets = new Set<Local>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    removeUnreadValues(lowered, checked, excluded, targets);
    if (!new Forwarder(lowered, checked, excluded, targets).rewrite()) break;
  }
  removeUnreadValues(lowered, checked, excluded, targets);
  return new Set([...targets].filter((local) => local.inMemory).map((local) => local.id));
}

const onlyFields = (steps: readonly Step[]) => steps.every((step) => step.kind === 'field');

class Forwarder {
  private readonly lowered: Lowered;
  private readonly checked: boolean;
  private readonly excluded: Set<number>;
  private readonly targets: Set<Local>;
  /** By local: the one op that writes it. */
  private readonly definitions: (Op | undefined)[];
  private changed = false;

  constructor(lowered: Lowered, checked: boolean, excluded: Set<number>, targets: Set<Local>) {
    this.lowered = lowered;
    this.checked = checked;
    this.excluded = excluded;
    this.targets = targets;
    this.definitions = lowered.locals.map(() => undefined);
    for (const { ops } of lowered.blocks) {
      for (const op of ops) {
        const local = op.to?.steps.length === 0 ? op.to.local : null;
        if (local?.writes === 1 && !local.inMemory) this.definitions[local.id] = op;
      }
    }
  }

  rewrite(): boolean {
    for (const { ops, exit } of this.lowered.blocks) {
      for (const op of ops) {
        op.to &&= this.place(op.to);
        op.place &&= this.place(op.place);
        if (op.args.length > 0) op.args = op.args.map((arg) => this.operand(arg));
      }
      if (exit.kind === 'switch') exit.value = this.operand(exit.value);
    }
    return this.changed;
  }

  private operand(operand: Operand): Operand {
    if (operand.kind === 'literal') return operand;
    const place = this.place(operand.place);
    // What was behind a pointer may be read again, so it must not be handed to a callee as its own.
    return place === operand.place ? operand : { kind: 'copy', place, layout: operand.layout };
  }

  private place(place: Place): Place {
    const at = place.steps.findIndex((step) => step.kind === 'deref');
    if (at < 0) return place;
    const target = this.pointee(place.local, place.steps.slice(0, at), 0);
    if (target?.layout !== place.steps[at].layout || this.excluded.has(target.local.id)) return place;
    this.changed = true;
    this.targets.add(target.local);
    return this.place({
      local: target.local,
      steps: [...target.steps, ...place.steps.slice(at + 1)],
      layout: place.layout,
    });
  }

  /** The part of a local that the pointer in `local`, under the fields `path`, always points to. */
  private pointee(local: Local, path: readonly Step[], length: number): Place | null {
    const op = this.definitions[local.id];
    if (!op || length > LONGEST_CHAIN) return null;
    // The borrow checker vouches for the reader's references, but not for their raw pointers.
    if (this.checked && local.span && local.layout.ty.kind !== 'ref') return null;
    const { action, place } = op;
    if (action.kind === 'borrow') return place && path.length === 0 && onlyFields(place.steps) ? place : null;
    const [first] = path;
    const fromField = action.kind === 'aggregate' && first?.kind === 'field' && first.variant === action.variant;
    const source = fromField ? op.args[first.index] : action.kind === 'assign' ? op.args[0] : null;
    if (!source || source.kind === 'literal' || !onlyFields(source.place.steps)) return null;
    return this.pointee(source.place.local, [...source.place.steps, ...path.slice(fromField ? 1 : 0)], length + 1);
  }
}

function isRemovable({ action, to, args, place }: Op, checked: boolean, excluded: Set<number>): boolean {
  if (!to || to.local.reads > 0 || to.local.inMemory || to.steps.length > 0 || action.kind === 'call') return false;
  if (action.kind === 'compute' && action.purity !== 'pure') return false;
  // Where memory is checked, even an unused read through a pointer may be the fault.
  const touchesMemory = (each: Place | null) =>
    each !== null && (isIndirect(each) || !each.local.layout.slots || each.steps.some((step) => step.kind === 'view'));
  if (!checked) return true;
  if (to.local.span && to.local.layout.ty.kind === 'ptr') return false;
  // Nor is an unused borrow idle, where other pointers to the local may be ended by it.
  if (place && excluded.has(place.local.id)) return false;
  return (
    !touchesMemory(place) &&
    !args.some((arg) => arg.kind !== 'literal' && (touchesMemory(arg.place) || excluded.has(arg.place.local.id)))
  );
}

function removeUnreadValues(lowered: Lowered, checked: boolean, excluded: Set<number>, targets: Set<Local>): void {
  const release = (place: Place | null) => place && place.local.reads--;
  for (let removed = true; removed;) {
    countUses(lowered, true);
    removed = false;
    // Going backwards takes a whole chain of copies away in one pass.
    for (let index = lowered.blocks.length - 1; index >= 0; index--) {
      const block = lowered.blocks[index];
      const kept: Op[] = [];
      for (let at = block.ops.length - 1; at >= 0; at--) {
        const op = block.ops[at];
        if (!isRemovable(op, checked, excluded)) kept.push(op);
        else {
          if (checked && op.action.kind === 'borrow' && op.place?.local.span) targets.add(op.place.local);
          release(op.place);
          for (const arg of op.args) if (arg.kind !== 'literal') release(arg.place);
        }
      }
      if (kept.length === block.ops.length) continue;
      block.ops = kept.reverse();
      removed = true;
    }
  }
}
