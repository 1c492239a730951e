// Appends locals, blocks and statements to a body under construction.
import { tick } from '../../diagnostics/deadline.ts';
import { NO_SPAN, type Span } from '../../diagnostics/span.ts';
import { UNIT } from '../../types/make.ts';
import type { LiteralValue } from '../../types/thir.ts';
import type { Ty } from '../../types/ty.ts';
import type {
  BasicBlock,
  BlockId,
  Local,
  LocalId,
  LocalRole,
  Operand,
  Place,
  Rvalue,
  Statement,
  Terminator,
} from '../mir.ts';
import { localPlace } from '../places.ts';

export class Emitter {
  readonly locals: Local[] = [];
  readonly blocks: BasicBlock[] = [];
  current: BlockId = this.newBlock();

  addBlock(block: BasicBlock): BlockId {
    tick(16);
    return this.blocks.push(block) - 1;
  }

  /** It is `unreachable` until it is terminated. */
  newBlock(): BlockId {
    return this.addBlock({ statements: [], terminator: { kind: 'unreachable', span: NO_SPAN }, isCleanup: false });
  }

  newTemp(ty: Ty, span: Span, role: LocalRole | null = null): LocalId {
    return this.locals.push({ ty, span, variable: null, role }) - 1;
  }

  push(statement: Statement): void {
    this.blocks[this.current].statements.push(statement);
  }

  assign(place: Place, value: Rvalue, span: Span): void {
    this.push({ kind: 'assign', place, value, span });
  }

  /** Computes a value that needs no drop into a new temporary. */
  compute(value: Rvalue, ty: Ty, span: Span): Operand & { place: Place } {
    const place = localPlace(this.newTemp(ty, span));
    this.assign(place, value, span);
    return { kind: 'move', place, span };
  }

  /** Ends the current block, and goes on in `next`. */
  terminate(terminator: Terminator, next: BlockId): void {
    this.blocks[this.current].terminator = terminator;
    this.current = next;
  }

  /** Ends the current block; the caller chooses where to go on. */
  goto(target: BlockId, span: Span): void {
    this.blocks[this.current].terminator = { kind: 'goto', target, span };
  }

  /** Ends the current block. What is emitted next is dead code. */
  diverge(terminator: Terminator): void {
    this.terminate(terminator, this.newBlock());
  }
}

export function literalOperand(value: LiteralValue, ty: Ty, span: Span): Operand {
  return { kind: 'constant', constant: { kind: 'literal', value }, ty, span };
}

export function zeroSizedOperand(ty: Ty, span: Span): Operand {
  return { kind: 'constant', constant: { kind: 'zeroSized' }, ty, span };
}

export function unitValue(span: Span): Rvalue {
  return { kind: 'use', operand: zeroSizedOperand(UNIT, span) };
}
