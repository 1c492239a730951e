// MIR: a body as a graph of basic blocks over places. Types are generic and normalized, with free regions erased.
import type { Span } from '../diagnostics/span.ts';
import type { AnonConstDef, BodyDef, ConstDef, StaticDef } from '../resolve/defs.ts';
import type { ArithmeticOp, ComparisonOp } from '../syntax/ast.ts';
import type {
  CallOrigin,
  Capture,
  CastKind,
  Closure,
  LiteralValue,
  Variable,
  WrittenSelf,
  WrittenTy,
} from '../types/thir.ts';
import type { Arg, Ty } from '../types/ty.ts';

export type BlockId = number;
export type LocalId = number;

export interface Body {
  owner: BodyDef;
  /** A closure's first argument is its environment (`&Self`, `&mut Self` or `Self`, by its kind); the rest are spread. */
  closure: Closure | null;
  /**
   * Local 0 is the result (which may never be assigned, if it is `()`), and the next `argCount` are the arguments.
   * A local that no `storageLive` names has storage for the whole call.
   */
  locals: Local[];
  argCount: number;
  /** Block 0 is the entry, and nothing jumps to it. */
  blocks: BasicBlock[];
  span: Span;
}

export interface Local {
  ty: Ty;
  span: Span;
  /** Null for a temporary. */
  variable: Variable | null;
  role: LocalRole | null;
}

export type LocalRole =
  /** A variable bound by a pattern, other than a plain `let x`. `span` is the matched expression's. */
  | { kind: 'matched'; span: Span }
  /** A variable declared with no value: `let x;`. */
  | { kind: 'declaredEmpty' }
  /** The shared reference through which a guard sees `variable`. */
  | { kind: 'guardRef'; variable: Variable }
  /** Holds the address of a static. */
  | { kind: 'static'; def: StaticDef }
  /** A temporary that the final value of a constant or static may point to: it outlives the body, and is never dropped. */
  | { kind: 'immortal' }
  /** Holds a `fake` borrow, which keeps a place unchanged during a guard or an index expression. */
  | { kind: 'fakeBorrow'; during: 'guard' | 'index' }
  | { kind: 'dropFlag' };

/** `ty` is the type after the step. */
export type Projection = { ty: Ty } & (
  | { kind: 'deref' }
  /** `variant` is null but in an enum. */
  | { kind: 'field'; index: number; variant: number | null }
  /** Already checked against the length. */
  | { kind: 'index'; local: LocalId }
  /** With `fromEnd`, offset 1 is the last element. An array's are never from the end. `minLength` is known to fit. */
  | { kind: 'element'; offset: number; fromEnd: boolean; minLength: number }
  /** Leaves out `from` elements at the start and `fromEnd` at the end. */
  | { kind: 'subslice'; from: number; fromEnd: number }
);

export interface Place {
  local: LocalId;
  projections: Projection[];
}

export type Constant =
  | { kind: 'literal'; value: LiteralValue }
  /** `()` or a function item. */
  | { kind: 'zeroSized'; written?: WrittenTy | null; writtenSelf?: WrittenSelf }
  | { kind: 'item'; def: ConstDef | AnonConstDef; args: Arg[]; written?: Arg[]; writtenSelf?: WrittenSelf }
  | { kind: 'param'; param: Ty }
  /** The address of a static: `&T`, or `*mut T` for a `static mut`. */
  | { kind: 'static'; def: StaticDef }
  /** A `'static` reference to the result of `body`, which shares this body's generics and is never dropped. */
  | { kind: 'promoted'; body: Body };

export type Operand =
  { kind: 'copy' | 'move'; place: Place; span: Span } | { kind: 'constant'; constant: Constant; ty: Ty; span: Span };

/** `fake` keeps a match's scrutinee unchanged during its guards, and does nothing at run time. */
export type BorrowKind = 'shared' | 'mut' | 'twoPhase' | 'unique' | 'fake';

export type Rvalue =
  | { kind: 'use'; operand: Operand }
  /** `capture` is set where a closure is about to hold the reference. */
  | { kind: 'ref'; borrow: BorrowKind; place: Place; capture?: Capture }
  | { kind: 'rawPtr'; mutable: boolean; place: Place }
  /** Never panics: integer arithmetic and shifts are the `arithmetic` terminator. */
  | { kind: 'binary'; op: ArithmeticOp | ComparisonOp; left: Operand; right: Operand }
  | { kind: 'unary'; op: '-' | '!'; operand: Operand }
  | { kind: 'cast'; cast: CastKind; operand: Operand; ty: Ty }
  /** The index of an enum's variant, as a `u32`. */
  | { kind: 'variant'; place: Place }
  | { kind: 'length'; place: Place }
  /** A tuple, array, ADT or closure, by `ty`, with fields in declared order. A union's `variant` is its one field's index. */
  | { kind: 'aggregate'; ty: Ty; variant: number; fields: Operand[]; written?: WrittenTy | null }
  | { kind: 'repeat'; ty: Ty; element: Operand };

export type Statement = { span: Span } &
  /** Only a `use` or a scalar operation may read the place that it writes. */
  (
    | { kind: 'assign'; place: Place; value: Rvalue }
    | { kind: 'storageLive' | 'storageDead'; local: LocalId }
    /** For the borrow checker: `read` needs the place initialised and readable; `mention` only evaluates it. */
    | { kind: 'fakeUse'; place: Place; use: 'read' | 'mention' }
    /** For the borrow checker: the place has the type that the reader wrote or, unless `exact`, a subtype of it. */
    | { kind: 'ascribe'; place: Place; written: WrittenTy; exact: boolean }
    /** For traces: the reader's statement at `span` has just ended. A compound one's parts had steps of their own. */
    | { kind: 'step'; isCompound: boolean }
  );

/** Where unwinding goes: a cleanup block, or out of the function. Unwinding out of a cleanup block's call aborts. */
export type Unwind = BlockId | null;

export type Terminator = { span: Span } & (
  | { kind: 'goto'; target: BlockId }
  /** For the borrow checker, control may also go to `imaginary`. */
  | { kind: 'falseEdge'; target: BlockId; imaginary: BlockId }
  | { kind: 'if'; condition: Operand; then: BlockId; otherwise: BlockId }
  | { kind: 'switch'; value: Operand; cases: { value: bigint; target: BlockId }[]; otherwise: BlockId }
  /** Integer `+ - * / % << >>`, or negation when `right` is null, with a debug build's panics. */
  | {
      kind: 'arithmetic';
      op: ArithmeticOp;
      left: Operand;
      right: Operand | null;
      destination: Place;
      target: BlockId;
      unwind: Unwind;
    }
  | { kind: 'boundsCheck'; index: Operand; length: Operand; target: BlockId; unwind: Unwind }
  /** A call through an `Fn*` trait has two arguments: the callee and a tuple. `target` is null if it never returns. */
  | {
      kind: 'call';
      callee: Operand;
      args: Operand[];
      destination: Place;
      target: BlockId | null;
      unwind: Unwind;
      origin: CallOrigin | 'deref' | 'index' | 'closure';
      nameSpan: Span;
    }
  /**
   * Before drop elaboration: drop whatever is initialised there (`replace`: ahead of an assignment). After it: drop the
   * whole value, or with `boxOnly` release a Box whose contents are gone.
   */
  | { kind: 'drop'; place: Place; replace: boolean; boxOnly: boolean; target: BlockId; unwind: Unwind }
  | { kind: 'return' | 'resume' | 'unreachable' }
);

export interface BasicBlock {
  statements: Statement[];
  terminator: Terminator;
  isCleanup: boolean;
}

export type TerminatorOf<K extends Terminator['kind']> = Terminator & { kind: K };
