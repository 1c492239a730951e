// The typed tree: a checked body with every coercion, borrow and overloaded operator spelt out, and with `for`, `while`,
// `?`, ranges and destructuring assignment desugared. Its types are normalized, with free regions erased.
import type { Span } from '../diagnostics/span.ts';
import type { AnonConstDef, BodyDef, ConstDef, Scope, StaticDef, VariantDef } from '../resolve/defs.ts';
import type { ArithmeticOp, ComparisonOp } from '../syntax/ast.ts';
import type { Arg, ClosureDef, FnKind, OpaqueDef, Ty } from './ty.ts';

export interface Variable {
  name: string;
  span: Span;
  ty: Ty;
  /** Declared `mut`. */
  mutable: boolean;
  /** Made by a desugaring, or written by a library macro. */
  synthetic: boolean;
  /** The closure that declares it; null for the body itself. */
  closure: ClosureDef | null;
}

/**
 * A type as the reader wrote it, for the borrow checker: the inferred type, but with the written lifetimes in place and
 * only the others erased. It is recorded only where a lifetime was written, or came with `Self`.
 */
export type WrittenTy = Ty;

/** The `Type` of `Type::item`, where the impl's arguments cannot hold its lifetimes, as with `impl Type<'static>`. */
export type WrittenSelf = WrittenTy;

/** An integer, `bool` (0 or 1) or `char`; a float, already rounded to its type; a `&str`; a `&[u8; N]`, `&[u8]` or `&CStr`. A minus sign is folded in, and an integer too large for its type is left so, for the lint. */
export type LiteralValue = bigint | number | string | Uint8Array;

export type CastKind =
  /** Between integers, floats, `bool` and `char`. */
  | 'numeric'
  | 'enumToInt'
  /** Between raw pointers; a wide one keeps its metadata if the target is wide. */
  | 'ptrToPtr'
  | 'ptrToInt'
  | 'intToPtr'
  /** To a raw pointer or an integer. */
  | 'fnPtrToAddress'
  /** The rest are coercions, and keep lifetimes. */
  | 'mutToConst'
  | 'arrayToPointer'
  /** Of any `CoerceUnsized` type: an array to a slice, a value to `dyn`, or one `dyn` to another. */
  | 'unsize'
  | 'reifyFn'
  | 'closureToFn'
  | 'unsafeFn';

export type Expr = { ty: Ty; span: Span } & (
  | { kind: 'literal'; value: LiteralValue }
  | { kind: 'variable'; variable: Variable }
  /** A function or a constructor, which `ty` names. A trait's method stays the trait's until it is instantiated. */
  | { kind: 'fnItem'; written: WrittenTy | null; writtenSelf?: WrittenSelf }
  /** `written` holds its arguments as the reader wrote them, if with lifetimes. */
  | { kind: 'const'; def: ConstDef | AnonConstDef; args: Arg[]; written?: Arg[]; writtenSelf?: WrittenSelf }
  | { kind: 'constParam'; param: Ty }
  | { kind: 'static'; def: StaticDef }
  /** Of a reference, a raw pointer or a Box. */
  | { kind: 'deref'; operand: Expr; implicit: boolean }
  /** The place `*Deref::deref(&operand)`, or `*DerefMut::deref_mut(&mut operand)`. */
  | { kind: 'overloadedDeref'; operand: Expr; mutable: boolean }
  /** An array or slice, by `usize`. */
  | { kind: 'index'; base: Expr; index: Expr }
  /** The place `*Index::index(&base, index)`, or `*IndexMut::index_mut(&mut base, index)`. */
  | { kind: 'overloadedIndex'; base: Expr; index: Expr; mutable: boolean }
  | { kind: 'field'; base: Expr; index: number }
  /** `implicit` is an autoref or a reborrow. */
  | { kind: 'borrow'; mutable: boolean; operand: Expr; implicit: boolean; twoPhase: boolean }
  | { kind: 'rawBorrow'; mutable: boolean; operand: Expr }
  /** The callee is a function item or pointer. `nameSpan` is the method's name, or else the whole call. */
  | { kind: 'call'; callee: Expr; args: Expr[]; origin: CallOrigin; nameSpan: Span }
  /** A call through an `Fn*` trait, of a callee not yet borrowed. A null `via` is the closure's own kind. */
  | { kind: 'callValue'; callee: Expr; args: Expr[]; via: FnKind | null }
  /** On scalars; anything else is a call. */
  | { kind: 'unary'; op: '-' | '!'; operand: Expr }
  | { kind: 'binary'; op: ArithmeticOp | ComparisonOp; left: Expr; right: Expr }
  | { kind: 'assignOp'; op: ArithmeticOp; target: Expr; value: Expr }
  | { kind: 'logical'; op: '&&' | '||'; left: Expr; right: Expr }
  | { kind: 'assign'; target: Expr; value: Expr }
  | { kind: 'cast'; cast: CastKind; operand: Expr }
  /** The operand's value, not its place: a cast that changed nothing. */
  | { kind: 'use'; operand: Expr; written: WrittenTy | null }
  | { kind: 'neverToAny'; operand: Expr }
  | { kind: 'tuple' | 'array'; elements: Expr[] }
  /** The length is in `ty`. */
  | { kind: 'repeat'; element: Expr }
  /** A struct expression, a unit variant or a called constructor. `fields` are in the order written. */
  | { kind: 'adt'; variant: VariantDef; fields: FieldValue[]; base: Expr | null; written: WrittenTy | null }
  | { kind: 'closure'; closure: Closure }
  | { kind: 'block'; block: Block; target: JumpTarget | null }
  | { kind: 'if'; condition: Expr; then: Expr; otherwise: Expr | null }
  /** Only in a condition or guard, alone or joined by `&&`. */
  | { kind: 'let'; pattern: Pattern; scrutinee: Expr }
  | { kind: 'match'; scrutinee: Expr; arms: Arm[]; origin: 'match' | 'for' | 'forNext' | 'try' }
  /** `while c { b }` is `loop { if c { b } else { break } }`. */
  | { kind: 'loop'; body: Expr; target: JumpTarget; origin: 'loop' | 'while' | 'for' }
  | { kind: 'break'; target: JumpTarget; value: Expr | null }
  | { kind: 'continue'; target: JumpTarget }
  | { kind: 'return'; value: Expr | null }
  /** Only in a body that has errors. */
  | { kind: 'error' }
);

export type ExprOf<K extends Expr['kind']> = Expr & { kind: K };

/** `extending` is a call whose arguments' temporaries are extended as a tuple's would be. */
export type CallOrigin = 'call' | 'extending' | 'method' | 'operator' | 'for' | 'try';

export interface FieldValue {
  index: number;
  value: Expr;
}

/** Identifies a loop or a labelled block. */
export interface JumpTarget {
  span: Span;
}

export interface Arm {
  pattern: Pattern;
  guard: Expr | null;
  body: Expr;
  span: Span;
}

export type Statement = { span: Span } & (
  | {
      kind: 'let';
      pattern: Pattern;
      written: WrittenTy | null;
      writtenSpan: Span | null;
      init: Expr | null;
      otherwise: Expr | null;
    }
  | { kind: 'expr'; expr: Expr }
);

export interface Block {
  statements: Statement[];
  tail: Expr | null;
  isUnsafe: boolean;
  span: Span;
}

export interface FieldPattern {
  index: number;
  pattern: Pattern;
}

/** `ty` is the type of the place matched. Default binding modes are spelt out, and constants taken apart. */
export type Pattern = { ty: Ty; span: Span } & (
  | { kind: 'wild' }
  | { kind: 'binding'; variable: Variable; mode: 'value' | 'ref' | 'refMut'; subpattern: Pattern | null }
  /** Of a reference or a Box. */
  | { kind: 'deref'; pattern: Pattern }
  /** A tuple (with a null variant), struct, union or enum variant. Fields left out match anything. */
  | { kind: 'fields'; variant: VariantDef | null; fields: FieldPattern[]; written?: WrittenTy | null }
  /** An integer, `bool`, `char` or raw pointer; a float; or a string, where `ty` is `&str`. */
  | { kind: 'constant'; value: bigint | number | string }
  | { kind: 'range'; start: bigint | number | null; end: bigint | number | null; inclusive: boolean }
  /** An array or slice. `rest` is the `..`, a `wild` or a binding. */
  | { kind: 'slice'; prefix: Pattern[]; rest: Pattern | null; suffix: Pattern[] }
  | { kind: 'or'; alternatives: Pattern[] }
);

export type PatternOf<K extends Pattern['kind']> = Pattern & { kind: K };

export interface Param {
  pattern: Pattern;
  written: WrittenTy | null;
  span: Span;
}

export type CaptureStep = { kind: 'deref'; ty: Ty } | { kind: 'field'; index: number; ty: Ty };

/** A place that a closure holds. Each step's `ty` is the type after it. */
export interface Capture {
  variable: Variable;
  path: CaptureStep[];
  /** `unique` borrows a place that need not be `mut`, in order to write through the `&mut` inside it. */
  mode: 'value' | 'shared' | 'unique' | 'mut';
  /** The use that decided the mode. */
  span: Span;
}

export interface Closure {
  def: ClosureDef;
  params: Param[];
  body: Expr;
  writtenOutput: WrittenTy | null;
  /** In the order of the closure's fields; filled by capture analysis. */
  captures: Capture[];
  /** The use that kept an inferred kind from being `Fn`; set by capture analysis. */
  kindOrigin: { variable: Variable; span: Span } | null;
}

/** A method or associated item that was not found; the editor completes from these. */
export interface FailedLookup {
  name: string;
  ty: Ty;
  scope: Scope;
  mode: 'method' | 'path';
}

export interface Body {
  def: BodyDef;
  params: Param[];
  value: Expr;
  /** With each of the function's own opaque types replaced by the type that it hides. */
  returnTy: Ty;
  /** Each after the closures inside it, and otherwise in source order. */
  closures: Closure[];
  variables: Variable[];
  /** The type behind each `impl Trait` of the return type. */
  hiddenTypes: Map<OpaqueDef, Ty>;
  failedLookups: FailedLookup[];
  /** Such a body is good for the editor's questions only. */
  hasErrors: boolean;
}
