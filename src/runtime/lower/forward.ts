// After inlining, replaces `*r` by `x` where `r` can only be `&x`, so that `x` need not live in memory.
import { boxedTy } from '../../compiler/types/inspect.ts';
import { pointeeOf } from '../layout/index.ts';
import { field, isIndirect, type Local, type Lowered, type Op, type Operand, type Place, type Step } from './ir.ts';
import { countUses } from './uses.ts';

/** Each round sees through one more level of borrowed borrows, such as a closure's captures. */
const MOST_ROUNDS = 8;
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

/** Whether the pointer under the fields `path` is a reference, in nothing that unsafe code could copy it out of. */
function isReferenceIn({ layout }: Local, path: readonly Step[]): boolean {
  const [last, ...around] = [layout, ...path.map((step) => step.layout)].map(({ ty }) => ty).reverse();
  return last.kind === 'ref' && around.every((ty) => ty.kind !== 'adt' || !ty.def.crate.isLibrary);
}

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
    for (const block of this.lowered.blocks) {
      if (this.checked) block.ops = block.ops.filter((op) => !this.isIdleRetag(op));
      const { ops, exit } = block;
      for (const op of ops) {
        op.to &&= this.place(op.to);
        op.place &&= this.place(op.place);
        if (op.args.length > 0) op.args = op.args.map((arg) => this.operand(arg));
      }
      if (exit.kind === 'switch') exit.value = this.operand(exit.value);
    }
    return this.changed;
  }

  /** A local that is reached only through borrows which are seen through here needs no tags. */
  private isIdleRetag({ action, place }: Op): boolean {
    if (action.kind !== 'retag' || !place || !onlyFields(place.steps)) return false;
    const found: Local[] = [];
    const seesThrough = (part: Place): boolean => {
      const { holdsReferences, kind, variants } = part.layout;
      if (!holdsReferences) return true;
      if (kind === 'struct' && !boxedTy(part.layout.ty))
        return variants[0].fields.every((_, index) => seesThrough(field(part, index)));
      const target = kind === 'pointer' ? this.pointee(part.local, part.steps, 0) : null;
      if (!target || target.layout !== pointeeOf(part.layout) || this.excluded.has(target.local.id)) return false;
      found.push(target.local);
      return true;
    };
    if (!seesThrough(place)) return false;
    for (const local of found) this.targets.add(local);
    return (this.changed = true);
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
    if (this.checked && local.span && !isReferenceIn(local, path)) return null;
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
  if (action.kind === 'borrow' && to.local.span && to.local.layout.ty.kind === 'ptr') return false;
  // Nor is an unused borrow idle, where other pointers to the local may be ended by it.
  if (place && (excluded.has(place.local.id) || (action.kind !== 'borrow' && place.local.inMemory))) return false;
  return (
    !touchesMemory(place) &&
    !args.some((arg) => arg.kind !== 'literal' && (touchesMemory(arg.place) || arg.place.local.inMemory))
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
          if (checked && op.action.kind === 'borrow' && op.place) targets.add(op.place.local);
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
