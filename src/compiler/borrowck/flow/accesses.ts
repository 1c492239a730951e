// Lists everything that a body does to a place, in the order of its points.
import type { Span } from '../../diagnostics/span.ts';
import { operandsOf } from '../../mir/graph.ts';
import type { Body, BorrowKind, LocalId, Operand, Place, Rvalue, Statement, Terminator } from '../../mir/mir.ts';
import { localPlace } from '../../mir/places.ts';

export type Action =
  | 'copy'
  | 'move'
  | BorrowKind
  /** The first use of a two-phase borrow. */
  | 'activate'
  /** Reads only an enum's variant, or a slice's length. */
  | 'variant'
  | 'length'
  | 'assign'
  /** The drop of an old value, ahead of an assignment. */
  | 'replace'
  | 'drop'
  | 'storageLive'
  | 'storageDead'
  /** Needs a value there, and does nothing with it. */
  | 'fakeRead'
  | 'mention';

export interface Access {
  point: number;
  place: Place;
  action: Action;
  span: Span;
}

export class Accesses {
  readonly all: Access[] = [];
  /** The points at which the function ends, by returning or by unwinding. */
  readonly exits: number[] = [];
  private readonly byLocal: (Access[] | undefined)[];
  private point = 0;

  constructor(body: Body) {
    this.byLocal = new Array<Access[] | undefined>(body.locals.length);
    for (const block of body.blocks) {
      for (const statement of block.statements) {
        this.addStatement(statement);
        this.point++;
      }
      this.addTerminator(block.terminator);
      this.point++;
    }
  }

  of(local: LocalId): readonly Access[] {
    return this.byLocal[local] ?? NONE;
  }

  at(point: number): Access[] {
    return this.all.slice(firstFrom(this.all, point), firstFrom(this.all, point + 1));
  }

  private add(place: Place, action: Action, span: Span): void {
    for (const step of place.projections) if (step.kind === 'index') this.add(localPlace(step.local), 'mention', span);
    const access = { point: this.point, place, action, span };
    this.all.push(access);
    (this.byLocal[place.local] ??= []).push(access);
  }

  private addOperands(operands: readonly Operand[]): void {
    for (const operand of operands)
      if (operand.kind !== 'constant') this.add(operand.place, operand.kind, operand.span);
  }

  private addValue(value: Rvalue, span: Span): void {
    if (value.kind === 'ref') this.add(value.place, value.borrow, span);
    else if (value.kind === 'rawPtr') this.add(value.place, value.mutable ? 'mut' : 'shared', span);
    else if (value.kind === 'variant' || value.kind === 'length') this.add(value.place, value.kind, span);
    else this.addOperands(operandsOf(value));
  }

  private addStatement(statement: Statement): void {
    const { span } = statement;
    switch (statement.kind) {
      case 'assign':
        this.addValue(statement.value, span);
        return this.add(statement.place, 'assign', span);
      case 'storageLive':
      case 'storageDead':
        return this.add(localPlace(statement.local), statement.kind, span);
      case 'fakeUse':
        return this.add(statement.place, statement.use === 'read' ? 'fakeRead' : 'mention', span);
    }
  }

  private addTerminator(terminator: Terminator): void {
    const { span } = terminator;
    this.addOperands(operandsOf(terminator));
    if (terminator.kind === 'call' || terminator.kind === 'arithmetic')
      this.add(terminator.destination, 'assign', span);
    else if (terminator.kind === 'drop') this.add(terminator.place, terminator.replace ? 'replace' : 'drop', span);
    else if (terminator.kind === 'return' || terminator.kind === 'resume') this.exits.push(this.point);
  }
}

const NONE: readonly Access[] = [];

/** The index of the first access at or after `point`. */
export function firstFrom(accesses: readonly { point: number }[], point: number): number {
  let low = 0;
  let high = accesses.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (accesses[middle].point < point) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** What an access means for the liveness of its local. */
export function effectOn({ place, action }: Access): 'define' | 'use' | 'drop' {
  if (place.projections.length > 0) return 'use';
  if (action === 'assign' || action === 'storageLive' || action === 'storageDead') return 'define';
  return action === 'drop' || action === 'replace' ? 'drop' : 'use';
}

export function isBorrow(action: Action): action is BorrowKind {
  return action === 'shared' || action === 'fake' || isMutableBorrow(action);
}

export function isMutableBorrow(action: Action): boolean {
  return action === 'mut' || action === 'twoPhase' || action === 'unique';
}
