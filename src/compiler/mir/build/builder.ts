// The state shared by the functions that lower one body.
import { readerSpan, snippet, type Span } from '../../diagnostics/span.ts';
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

function isCompound(expr: thir.Expr): boolean {
  if (expr.kind === 'neverToAny' || expr.kind === 'use') return isCompound(expr.operand);
  if (expr.kind === 'match' && expr.origin === 'try') return false;
  const { kind, span } = expr;
  return !span.file.isLibrary && (kind === 'block' || kind === 'if' || kind === 'match' || kind === 'loop');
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

  /** The statement being lowered, in the reader's text. */
  private stepSpan: Span | null = null;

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

  /** Lowers one statement, or an expression that stands like one, and marks its end for traces. */
  withStep(span: Span, expr: thir.Expr | null, lower: () => void): void {
    const outer = this.stepSpan;
    const written = this.owner.crate.isLibrary ? null : readerSpan(span);
    // What a library macro or a desugaring wrote belongs to the statement around it.
    const isOwn = written !== null && !(outer && written.lo <= outer.lo && written.hi >= outer.hi);
    if (!isOwn) return lower();
    this.stepSpan = written;
    lower();
    this.stepSpan = outer;
    this.push({ kind: 'step', span: written, isCompound: expr !== null && isCompound(expr) });
  }

  /** A jump ends its statement early. Those that end a desugared loop are no step of the reader's. */
  jumpStep(span: Span): void {
    if (this.owner.crate.isLibrary || !/^(return|break|continue)\b|\?$/.test(snippet(span))) return;
    this.push({ kind: 'step', span, isCompound: false });
  }

  finish(argCount: number, span: Span, end: Span): Body {
    this.goto(this.returnExit.block, end);
    this.blocks[this.returnExit.block].terminator = { kind: 'return', span: end };
    return { owner: this.owner, closure: this.closure, locals: this.locals, argCount, blocks: this.blocks, span };
  }
}
