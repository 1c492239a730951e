// The state shared by the functions that lower one body.
import type { Span } from '../../diagnostics/span.ts';
import type { BodyDef } from '../../resolve/defs.ts';
import { isScalar, isUnit } from '../../types/inspect.ts';
import { paramEnv } from '../../types/items/index.ts';
import type * as thir from '../../types/thir.ts';
import { isCopy, needsDrop } from '../../types/traits/queries.ts';
import type { ParamEnv, Ty } from '../../types/ty.ts';
import type { Body, LocalId, Operand, Place } from '../mir.ts';
import { localPlace } from '../places.ts';
import { Emitter } from './emitter.ts';
import { Scopes, type Exit, type Scope } from './scopes.ts';

export interface Jumps {
  breakExit: Exit;
  /** Null for a labelled block. */
  continueExit: Exit | null;
  destination: Place | null;
}

export class Builder extends Emitter {
  readonly owner: BodyDef;
  readonly closure: thir.Closure | null;
  readonly env: ParamEnv;
  /** Whether to emit what only the borrow checker reads. */
  readonly forChecking: boolean;
  readonly scopes: Scopes = new Scopes(this);
  readonly returnExit: Exit;
  /** Null where the result is `()`. */
  readonly result: Place | null;

  /** Where a temporary is dropped, unless it is in `extended`. Null is never. */
  tempScope: Scope | null = null;
  readonly extended = new Map<thir.Expr, Scope | null>();
  readonly jumps = new Map<thir.JumpTarget, Jumps>();

  readonly variables = new Map<thir.Variable, LocalId>();
  /** While a guard is lowered: the references through which it sees its arm's variables. */
  readonly guardRefs = new Map<thir.Variable, LocalId>();
  /** Variables declared with no value, which an assignment may set though they are not `mut`. */
  readonly declaredEmpty = new Set<thir.Variable>();
  /** Variables of the bodies around this closure; see `captured.ts`. */
  readonly outerVariables: thir.Variable[] = [];

  constructor(owner: BodyDef, closure: thir.Closure | null, resultTy: Ty, span: Span, forChecking: boolean) {
    super();
    this.owner = owner;
    this.closure = closure;
    this.env = paramEnv(owner);
    this.forChecking = forChecking;
    const result = localPlace(this.newTemp(resultTy, span));
    this.result = isUnit(resultTy) ? null : result;
    this.returnExit = this.scopes.newExit(this.newBlock());
  }

  isCopy(ty: Ty): boolean {
    return ty.kind === 'ref' ? !ty.mutable : isScalar(ty) || isCopy(ty, this.env);
  }

  needsDrop(ty: Ty): boolean {
    return ty.kind !== 'ref' && !isScalar(ty) && needsDrop(ty, this.env);
  }

  /** Reads a place by value. */
  consume(place: Place, ty: Ty, span: Span): Operand {
    return { kind: this.isCopy(ty) ? 'copy' : 'move', place, span };
  }

  scheduleDrop(scope: Scope, local: LocalId): void {
    if (this.needsDrop(this.locals[local].ty)) this.scopes.schedule(scope, local, 'drop');
  }

  /** Runs `lower` in a scope at whose end its temporaries are dropped. */
  withTemporaries<T>(span: Span, lower: () => T): T {
    const outer = this.tempScope;
    const scope = (this.tempScope = this.scopes.push(span));
    const result = lower();
    this.scopes.pop(scope);
    this.tempScope = outer;
    return result;
  }

  exitTo(exit: Exit, span: Span): void {
    this.diverge({ kind: 'goto', target: this.scopes.entryTo(exit), span });
  }

  fakeUse(place: Place | null, use: 'read' | 'mention', span: Span): void {
    if (this.forChecking && place) this.push({ kind: 'fakeUse', place, use, span });
  }

  ascribe(place: Place | null, written: thir.WrittenTy | null, exact: boolean, span: Span): void {
    if (this.forChecking && place && written) this.push({ kind: 'ascribe', place, written, exact, span });
  }

  /** Marks the end of one of the reader's statements, for traces. */
  step(span: Span): void {
    if (!this.owner.crate.isLibrary) this.push({ kind: 'step', span });
  }

  finish(argCount: number, span: Span, end: Span): Body {
    this.goto(this.returnExit.block, end);
    this.blocks[this.returnExit.block].terminator = { kind: 'return', span: end };
    return { owner: this.owner, closure: this.closure, locals: this.locals, argCount, blocks: this.blocks, span };
  }
}
