// Checks each access against what has been initialised or moved, and against what is mutable.
import type { InitState } from '../../mir/dataflow/init-state.ts';
import { childPath, moveObstacle, type MovePath } from '../../mir/dataflow/move-paths.ts';
import type { Place } from '../../mir/mir.ts';
import { arrayLength, placeTy, prefixOf } from '../../mir/places.ts';
import { isMutableBorrow, type Access } from '../flow/accesses.ts';
import { hasDestructor } from '../flow/overlap.ts';
import { IllegalMoves, reportUnsizedMove } from '../report/illegal-moves.ts';
import { reportMissingValues, type Demand, type MissingValue } from '../report/moved.ts';
import { MutationErrors } from '../report/mutation.ts';
import type { Subject } from '../subject.ts';
import { mutabilityOf } from './mutability.ts';

class UseChecker {
  private readonly subject: Subject;
  private readonly missingValues: MissingValue[] = [];
  private readonly illegalMoves: IllegalMoves;
  private readonly mutations: MutationErrors;
  private state: InitState;

  constructor(subject: Subject) {
    this.subject = subject;

    this.illegalMoves = new IllegalMoves(subject);
    this.mutations = new MutationErrors(subject);
    this.state = subject.initialization.enter(0);
  }

  run(): void {
    const { body, points, accesses, initialization } = this.subject;
    let next = 0;
    body.blocks.forEach(({ statements, isCleanup }, block) => {
      const isChecked = !isCleanup && initialization.isReached(block);
      if (isChecked) this.state = initialization.enter(block);
      for (let i = 0, point = points.first(block); i <= statements.length; i++, point++) {
        for (; next < accesses.all.length && accesses.all[next].point === point; next++) {
          if (isChecked) this.check(accesses.all[next]);
        }
        if (isChecked && i < statements.length) this.state.applyStatement(statements[i]);
      }
    });
    if (this.missingValues.length > 0) reportMissingValues(this.subject, this.missingValues);
  }

  private noteMissing(problem: Omit<MissingValue, 'mayBeThere'>): void {
    this.missingValues.push({ ...problem, mayBeThere: this.state.maybeInit(problem.missing) });
  }

  private check(access: Access): void {
    const { action, place } = access;
    switch (action) {
      case 'move':
        this.checkMovable(access);
        return this.requireAll(access, place, 'use');
      case 'copy':
      case 'fakeRead':
      case 'variant':
        return this.requireAll(access, place, 'use');
      case 'length':
      case 'fake':
        return void this.requireItself(access, place, 'use');
      case 'assign':
        this.requireAssignable(access);
        return this.checkMutable(access);
      default:
        if (action !== 'shared' && !isMutableBorrow(action)) return;
        if (action !== 'shared') this.checkMutable(access);
        this.requireAll(access, place, 'borrow');
    }
  }

  private checkMovable(access: Access): void {
    const { body } = this.subject;
    const { kind } = placeTy(body, access.place);
    const { isLibrary, features } = body.owner.crate;
    if ((kind === 'dyn' || kind === 'slice' || kind === 'str') && !isLibrary && !features.has('unsized_fn_params'))
      reportUnsizedMove(this.subject, access);
    const obstacle = access.place.projections.length > 0 && moveObstacle(body, access.place);
    if (obstacle) this.illegalMoves.report(access, obstacle);
  }

  /** The place has not been moved as a whole, though parts of it may have been. */
  private requireItself(access: Access, place: Place, demand: Demand): boolean {
    const path = this.subject.paths.closest(place);
    if (!path || !this.state.maybeUninit(path)) return true;
    this.noteMissing({ access, demand, used: place, named: path.place, missing: path });
    return false;
  }

  private requireAll(access: Access, place: Place, demand: Demand): void {
    if (!this.requireItself(access, place, demand)) return;
    for (const part of this.partsOf(place)) {
      const missing = this.state.findMaybeUninit(part);
      if (missing) return this.noteMissing({ access, demand, used: place, named: place, missing });
    }
  }

  /** The move paths that cover exactly this place: its own, or for a stretch of an array, its elements'. */
  private partsOf(place: Place): MovePath[] {
    const { paths, body } = this.subject;
    const closest = paths.closest(place);
    if (!closest) return [];
    const depth = closest.place.projections.length;
    const step = place.projections.at(depth);
    if (!step) return [closest];

    const length = arrayLength(placeTy(body, place, depth));
    if (step.kind !== 'subslice' || length === null) return [];
    const offsets = Array.from({ length: length - step.from - step.fromEnd }, (_, i) => step.from + i);
    return offsets.flatMap(
      (offset) => childPath(closest, { kind: 'element', offset, fromEnd: false, minLength: length, ty: step.ty }) ?? [],
    );
  }

  /** A whole variable can always be given a value, but a part of it only if the rest is there. */
  private requireAssignable(access: Access): void {
    const { paths, body } = this.subject;
    const { place } = access;
    if (!paths.ofLocal(place.local)) return;
    for (let length = place.projections.length - 1; length >= 0; length--) {
      const base = prefixOf(place, length);
      const { kind } = place.projections[length];
      const ty = placeTy(body, base);
      if (kind !== 'field') return void this.requireItself(access, base, 'use');
      if (hasDestructor(ty)) return this.requireAll(access, base, 'assign');
      let missing: MovePath | null = null;
      for (let path = paths.closest(base); path; path = path.parent) if (this.state.maybeUninit(path)) missing = path;
      if (!missing || (ty.kind === 'adt' && ty.def.form === 'union' && this.state.everInit(missing))) continue;
      const lastDeref = base.projections.findLastIndex((step) => step.kind === 'deref');
      const isBehindPointer = lastDeref >= missing.place.projections.length;
      if (isBehindPointer && placeTy(body, base, lastDeref).kind !== 'adt') continue;
      const named = isBehindPointer ? prefixOf(base, lastDeref + 1) : missing.place;
      return this.noteMissing({
        access,
        demand: 'assign to part',
        used: base,
        named,
        missing,
      });
    }
  }

  private checkMutable(access: Access): void {
    const { subject, state } = this;
    const { place, action } = access;
    const root = subject.paths.ofLocal(place.local);
    const isWhole = action === 'assign' && place.projections.length === 0;
    // A variable's first value is no mutation, and the use of one that never had a value is another error.
    if (root ? !state.everInit(root) : isWhole) return;
    const mutability = mutabilityOf(subject, place, action !== 'unique');
    if (!mutability.isMutable) {
      if (isWhole) this.mutations.reportReassignment(access);
      else this.mutations.report(access, mutability.length);
    } else if (mutability.thanksTo) {
      subject.findings.mutated.add(mutability.thanksTo);
    }
  }
}

export function checkUses(subject: Subject): void {
  new UseChecker(subject).run();
}
