// Types. One with no inference variable is interned (see make.ts), so that `===` compares it, regions included.
import type { Span } from '../diagnostics/span.ts';
import type {
  AdtDef,
  AnonConstDef,
  BodyDef,
  ConstDef,
  Crate,
  Def,
  FloatName,
  FnDef,
  IntName,
  TraitDef,
  TypeAliasDef,
  VariantDef,
} from '../resolve/defs.ts';
import type * as ast from '../syntax/ast.ts';

/** Bits of `flags`: what stands anywhere inside. */
export const Has = {
  infer: 1,
  /** A type or const parameter. */
  param: 2,
  /** A region other than the erased one. */
  region: 4,
  /** A projection or an unevaluated constant. */
  projection: 8,
  opaque: 16,
  error: 32,
  /** Something of the reader's, which no library cache may keep. */
  program: 64,
  closure: 128,
} as const;

interface Interned {
  id: number;
  flags: number;
  /** How many parts it has when written out; absent for one. */
  size?: number;
}

export interface ParamDef {
  kind: 'lifetime' | 'type' | 'const';
  /** `Self`, `T`, `'a`, or `impl Trait` for an argument of such a type. */
  name: string;
  index: number;
  owner: Def;
  node: ast.GenericParam | null;
  /** Not written in the parameter list: `impl Trait` in argument position, or an elided lifetime in an impl's header. */
  synthetic: boolean;
  span: Span;
}

/**
 * `params` holds the parent impl's or trait's first; a trait's start with `Self`. A function's late-bound lifetimes are
 * not here, but in its signature's `bound`. A variant has its ADT's, and an anonymous constant its item's.
 */
export interface Generics {
  params: ParamDef[];
  parentCount: number;
  /** Each parameter as an argument. */
  identity: Arg[];
}

/**
 * A `named` region is an early-bound parameter, or else is bound by whichever enclosing `bound` list holds that very
 * object; there are no De Bruijn indices. `var` belongs to the borrow checker.
 */
export type Region = Interned & { kind: 'region' } & (
    | { form: 'static' | 'erased' }
    | { form: 'named'; name: string; param: ParamDef | null; span: Span }
    | { form: 'var'; index: number }
  );

export interface FnSig {
  bound: Region[];
  inputs: Ty[];
  output: Ty;
  isUnsafe: boolean;
  abi: string;
  variadic: boolean;
}

/** `args[0]` is the self type. */
export interface TraitRef {
  trait: TraitDef;
  args: Arg[];
}

/** The bounds of a `dyn` type. Its argument lists leave the self type out. */
export interface DynBounds {
  bound: Region[];
  principal: TraitRef | null;
  /** Sorted by the associated type's id. */
  projections: { assoc: TypeAliasDef; args: Arg[]; ty: Ty }[];
  /** Sorted by id. */
  autoTraits: TraitDef[];
}

/** One `impl Trait` in a return type. Its arguments are the function's generics, then `lateRegions`. */
export interface OpaqueDef {
  id: number;
  owner: FnDef;
  node: ast.TypeOf<'impl'>;
  /** The function's late-bound lifetimes that it captures. An early-bound one that it does not is passed as `'static`. */
  lateRegions: Region[];
}

export type FnKind = 'Fn' | 'FnMut' | 'FnOnce';

/** One closure expression. Its types are in terms of `owner`'s generics, with free regions erased. */
export interface ClosureDef {
  id: number;
  owner: BodyDef;
  parent: ClosureDef | null;
  /** `move |a, b|`. */
  span: Span;
  /** Its written result type, or else the expression that gives its result. */
  resultSpan: Span;
  isMove: boolean;
  sig: FnSig;
  /** From the bound that it was written for, or else from capture analysis; null until then. */
  kind: FnKind | null;
  /** The types of its fields, one for each capture; null until capture analysis. */
  upvarTys: Ty[] | null;
}

export interface InferVar extends Interned {
  kind: 'infer';
  sort: 'type' | 'int' | 'float' | 'const';
  /** Set and unset only by its inference context. */
  value: Ty | null;
  span: Span;
}

/** Const arguments are `Ty`s too: a `constValue`, a `constExpr`, a `param`, an `infer` or an `error`. */
export type Ty =
  | InferVar
  | (Interned &
      (
        | { kind: 'bool' | 'char' | 'str' | 'never' | 'error' }
        | { kind: 'int'; name: IntName; bits: number; signed: boolean }
        | { kind: 'float'; name: FloatName }
        | { kind: 'adt'; def: AdtDef; args: Arg[] }
        | { kind: 'ref'; region: Region; mutable: boolean; pointee: Ty }
        | { kind: 'ptr'; mutable: boolean; pointee: Ty }
        | { kind: 'tuple'; elements: Ty[] }
        | { kind: 'slice'; element: Ty }
        | { kind: 'array'; element: Ty; length: Ty }
        | { kind: 'fnDef'; def: FnDef | VariantDef; args: Arg[] }
        | { kind: 'fnPtr'; sig: FnSig }
        /** `args` are its owner's generics. */
        | { kind: 'closure'; def: ClosureDef; args: Arg[] }
        | { kind: 'dyn'; bounds: DynBounds; region: Region }
        | { kind: 'param'; param: ParamDef }
        /** `args` are the trait's, then the associated type's own. */
        | { kind: 'projection'; assoc: TypeAliasDef; args: Arg[] }
        | { kind: 'opaque'; def: OpaqueDef; args: Arg[] }
        /** An integer, or a `bool` or `char` as one, according to `ty`. */
        | { kind: 'constValue'; value: bigint; ty: Ty }
        | { kind: 'constExpr'; def: AnonConstDef | ConstDef; args: Arg[] }
      ));

export type TyOf<K extends Ty['kind']> = Ty & { kind: K };

export type Arg = Ty | Region;

export type Predicate = { bound: Region[]; span: Span } & (
  | { kind: 'trait'; ref: TraitRef }
  | { kind: 'projection'; assoc: TypeAliasDef; args: Arg[]; ty: Ty }
  | { kind: 'outlives'; longer: Arg; shorter: Region }
);

/** What may be assumed inside an item, and whose impls can be seen. */
export interface ParamEnv {
  /** With supertraits spelt out, and normalized. */
  assumptions: Predicate[];
  /** The library's impls are always visible; a program's, only when it is this crate. */
  crate: Crate;
  /** After checking, an opaque type normalizes to the type that it hides. */
  revealOpaques: boolean;
}

/** The value of a constant, as far as patterns and types can use it. */
export type ConstValue =
  /** Also a `bool`, a `char` or a raw pointer's address. */
  | { kind: 'int'; value: bigint }
  | { kind: 'float'; value: number }
  /** What a `&str` points to comes as `ref` of `str`. */
  | { kind: 'str'; value: string }
  | { kind: 'ref'; pointee: ConstValue }
  /** A tuple, struct, array or slice is variant 0. */
  | { kind: 'aggregate'; variant: number; fields: ConstValue[] }
  /** A function pointer, union or trait object. */
  | { kind: 'opaque' };
