// The syntax tree. Expansion replaces `macro` nodes in place; resolution records its answers on the nodes (see
// resolve/annotations.ts).
import type { Span } from '../diagnostics/span.ts';
import type { CallSite } from './context.ts';
import type { Group, TokenTree } from './tokens.ts';

export interface Ident {
  /** Without `r#`. A lifetime or label keeps its quote. */
  name: string;
  span: Span;
}

export interface Attribute {
  /** `derive`, `rustfmt::skip`. For `#[unsafe(no_mangle)]` it is `no_mangle`, with `isUnsafe`. */
  name: string;
  isUnsafe: boolean;
  /** What follows the name: one group, or `=` and a value, or nothing. */
  tokens: TokenTree[];
  span: Span;
}

export interface Lifetime {
  name: string;
  span: Span;
}

export interface Path {
  /** `global` is a leading `::`; `library` is `$crate` in a library macro. The reader's `$crate` is the segment `crate`. */
  root: 'relative' | 'global' | 'library';
  /** `<T as Trait>::a::b` holds the trait's segments first, and `traitSegments` counts them: 0 for `<T>::a`. */
  qself: { type: Type; traitSegments: number } | null;
  segments: PathSegment[];
  span: Span;
}

export interface PathSegment {
  ident: Ident;
  args: GenericArgs | null;
}

/** `Fn(A, B) -> C` is parsed as `Fn<(A, B), Output = C>`, with `parenthesized` set. */
export interface GenericArgs {
  args: GenericArg[];
  constraints: AssocConstraint[];
  parenthesized: boolean;
  span: Span;
}

/** A bare name that turns out to be a constant is parsed, and stays, a `type`; its path resolves to the constant. */
export type GenericArg =
  { kind: 'lifetime'; lifetime: Lifetime } | { kind: 'type'; type: Type } | { kind: 'const'; value: AnonConst };

/** `Item = T` or `Item: Bound`. */
export interface AssocConstraint {
  ident: Ident;
  args: GenericArgs | null;
  type: Type | null;
  bounds: Bound[];
  span: Span;
}

/** An array length, a const argument or a discriminant. */
export interface AnonConst {
  expr: Expr;
}

export interface TraitBound {
  kind: 'trait';
  path: Path;
  /** `for<'a>`. */
  binder: GenericParam[];
  /** `?Sized`. */
  maybe: boolean;
  span: Span;
}

export type Bound =
  | TraitBound
  | { kind: 'outlives'; lifetime: Lifetime; span: Span }
  | { kind: 'use'; captures: GenericArg[]; span: Span };

export interface GenericParam {
  kind: 'lifetime' | 'type' | 'const';
  ident: Ident;
  attrs: Attribute[];
  bounds: Bound[];
  constType: Type | null;
  default: GenericArg | null;
  span: Span;
}

export type WherePredicate =
  | { kind: 'type'; binder: GenericParam[]; type: Type; bounds: Bound[]; span: Span }
  | { kind: 'lifetime'; lifetime: Lifetime; bounds: Bound[]; span: Span };

export interface Generics {
  params: GenericParam[];
  where: WherePredicate[];
  span: Span;
}

export interface MacroCall {
  path: Path;
  body: Group;
  site: CallSite;
  span: Span;
}

export type Type = { span: Span } & (
  | { kind: 'path'; path: Path }
  | { kind: 'ref'; lifetime: Lifetime | null; mutable: boolean; pointee: Type }
  | { kind: 'ptr'; mutable: boolean; pointee: Type }
  | { kind: 'tuple'; elements: Type[] }
  | { kind: 'slice'; element: Type }
  | { kind: 'array'; element: Type; length: AnonConst }
  | { kind: 'fn'; binder: GenericParam[]; header: FnHeader; inputs: Type[]; output: Type | null; variadic: boolean }
  | { kind: 'dyn'; bounds: Bound[]; hasKeyword: boolean }
  | { kind: 'impl'; bounds: Bound[] }
  | { kind: 'never' }
  | { kind: 'infer' }
  | { kind: 'macro'; call: MacroCall }
  | { kind: 'error' }
);

export type Literal =
  | { kind: 'int'; value: bigint; suffix: string }
  /** `text` has no underscores; it is kept so that an `f32` is rounded once. */
  | { kind: 'float'; text: string; suffix: string }
  | { kind: 'bool'; value: boolean }
  | { kind: 'char' | 'byte'; value: number }
  | { kind: 'str'; value: string }
  /** A C string's bytes end with the nul. */
  | { kind: 'byteStr' | 'cStr'; value: Uint8Array };

export interface FieldPattern {
  ident: Ident;
  pattern: Pattern;
  shorthand: boolean;
  span: Span;
}

export type Pattern = { span: Span } & (
  | { kind: 'wild' }
  /** Resolution turns one that names a constant, a unit struct or a unit variant into a `path`. */
  | { kind: 'binding'; ident: Ident; byRef: 'shared' | 'mut' | null; mutable: boolean; subpattern: Pattern | null }
  /** A literal, perhaps negated. */
  | { kind: 'literal'; expr: Expr }
  | { kind: 'range'; start: Expr | null; end: Expr | null; inclusive: boolean }
  | { kind: 'path'; path: Path }
  | { kind: 'tupleStruct'; path: Path; elements: Pattern[] }
  | { kind: 'struct'; path: Path; fields: FieldPattern[]; hasRest: boolean }
  | { kind: 'tuple'; elements: Pattern[] }
  | { kind: 'slice'; elements: Pattern[] }
  | { kind: 'rest' }
  | { kind: 'ref'; mutable: boolean; pattern: Pattern }
  | { kind: 'box'; pattern: Pattern }
  | { kind: 'or'; alternatives: Pattern[] }
  | { kind: 'macro'; call: MacroCall }
  | { kind: 'error' }
);

export type ArithmeticOp = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>';
export type ComparisonOp = '==' | '!=' | '<' | '<=' | '>' | '>=';

export interface FieldInit {
  /** A tuple field's name is its number. */
  ident: Ident;
  value: Expr;
  span: Span;
}

export interface Arm {
  pattern: Pattern;
  guard: Expr | null;
  body: Expr;
  span: Span;
}

export interface Param {
  pattern: Pattern;
  /** Null only in a closure. */
  type: Type | null;
  span: Span;
}

export type Expr = { span: Span } & (
  | { kind: 'literal'; literal: Literal }
  | { kind: 'path'; path: Path }
  | { kind: 'paren'; inner: Expr }
  | { kind: 'tuple'; elements: Expr[] }
  | { kind: 'array'; elements: Expr[] }
  | { kind: 'repeat'; element: Expr; length: AnonConst }
  /** `base` is `rest` for a bare `..`, in a destructuring assignment. */
  | { kind: 'struct'; path: Path; fields: FieldInit[]; base: Expr | 'rest' | null }
  /** With `extending`, which `format_args!` sets, the arguments' temporaries are extended as a tuple's would be. */
  | { kind: 'call'; callee: Expr; args: Expr[]; extending?: boolean }
  | { kind: 'methodCall'; receiver: Expr; method: PathSegment; args: Expr[] }
  | { kind: 'field'; base: Expr; ident: Ident }
  | { kind: 'index'; base: Expr; index: Expr }
  | { kind: 'unary'; op: '-' | '!' | '*'; operand: Expr }
  | { kind: 'borrow'; mutable: boolean; raw: boolean; operand: Expr }
  | { kind: 'binary'; op: ArithmeticOp | ComparisonOp | '&&' | '||'; left: Expr; right: Expr; opSpan: Span }
  | { kind: 'assign'; target: Expr; value: Expr; opSpan: Span }
  | { kind: 'assignOp'; op: ArithmeticOp; target: Expr; value: Expr; opSpan: Span }
  | { kind: 'cast'; operand: Expr; type: Type }
  | { kind: 'range'; start: Expr | null; end: Expr | null; inclusive: boolean }
  | { kind: 'try'; operand: Expr }
  | { kind: 'block'; block: Block; label: Ident | null }
  | { kind: 'constBlock'; value: AnonConst }
  | { kind: 'if'; condition: Expr; then: Block; otherwise: Expr | null }
  /** Only in a condition or guard, alone or joined by `&&`. */
  | { kind: 'let'; pattern: Pattern; scrutinee: Expr }
  | { kind: 'match'; scrutinee: Expr; arms: Arm[] }
  | { kind: 'loop'; body: Block; label: Ident | null }
  | { kind: 'while'; condition: Expr; body: Block; label: Ident | null }
  | { kind: 'for'; pattern: Pattern; iterable: Expr; body: Block; label: Ident | null }
  | { kind: 'break'; label: Ident | null; value: Expr | null }
  | { kind: 'continue'; label: Ident | null }
  | { kind: 'return'; value: Expr | null }
  /** `headSpan` covers `move |a, b| -> T`. */
  | { kind: 'closure'; isMove: boolean; params: Param[]; output: Type | null; body: Expr; headSpan: Span }
  | { kind: 'underscore' }
  | { kind: 'macro'; call: MacroCall }
  | { kind: 'error' }
);

export type ExprOf<K extends Expr['kind']> = Extract<Expr, { kind: K }>;
export type PatternOf<K extends Pattern['kind']> = Extract<Pattern, { kind: K }>;
export type TypeOf<K extends Type['kind']> = Extract<Type, { kind: K }>;

export type Statement = { span: Span } & (
  | { kind: 'let'; pattern: Pattern; type: Type | null; init: Expr | null; otherwise: Block | null }
  | { kind: 'expr'; expr: Expr; semicolon: boolean }
  | { kind: 'item'; item: Item }
  | { kind: 'macro'; call: MacroCall; semicolon: boolean }
);

/** A last `expr` statement with no semicolon is the block's value. */
export interface Block {
  statements: Statement[];
  isUnsafe: boolean;
  span: Span;
}

export type Visibility = { kind: 'private' | 'public' } | { kind: 'restricted'; path: Path };

export interface FnHeader {
  isConst: boolean;
  isUnsafe: boolean;
  /** `Rust` unless `extern`. */
  abi: string;
}

export interface FieldDecl {
  /** A tuple field's name is its number. */
  ident: Ident;
  visibility: Visibility;
  type: Type;
  span: Span;
}

export interface VariantData {
  shape: 'named' | 'tuple' | 'unit';
  fields: FieldDecl[];
}

export interface VariantDecl extends VariantData {
  ident: Ident;
  attrs: Attribute[];
  discriminant: AnonConst | null;
  span: Span;
}

export type UseTree = { prefix: Path; span: Span } & (
  { kind: 'single'; rename: Ident | null } | { kind: 'glob' } | { kind: 'nested'; trees: UseTree[] }
);

/** Parsed on the first call in the library and at once in the reader's text; every call returns the same nodes. */
export type Lazy<T> = () => T;

export type Item = {
  /** Outer and inner attributes. */
  attrs: Attribute[];
  visibility: Visibility;
  /** From the visibility to the end, without attributes. */
  span: Span;
  /** Up to the body: `pub fn f(x: u8) -> u8`, `impl<T> Trait for S<T>`, `struct S<T>`. */
  headSpan: Span;
} & (
  | {
      kind: 'fn';
      ident: Ident;
      header: FnHeader;
      generics: Generics;
      /** With `hasSelf`, the first is a binding named `self` with its type spelt out (`&'a mut Self`). */
      params: Param[];
      hasSelf: boolean;
      variadic: boolean;
      output: Type | null;
      body: Lazy<Block> | null;
    }
  | { kind: 'struct' | 'union'; ident: Ident; generics: Generics; data: VariantData; site: CallSite }
  | { kind: 'enum'; ident: Ident; generics: Generics; variants: VariantDecl[]; site: CallSite }
  | {
      kind: 'trait';
      ident: Ident;
      generics: Generics;
      isUnsafe: boolean;
      isAuto: boolean;
      supertraits: Bound[];
      items: Lazy<Item[]>;
    }
  | {
      kind: 'impl';
      generics: Generics;
      isUnsafe: boolean;
      isNegative: boolean;
      trait: Path | null;
      selfType: Type;
      items: Lazy<Item[]>;
    }
  | { kind: 'type'; ident: Ident; generics: Generics; bounds: Bound[]; type: Type | null }
  | { kind: 'const'; ident: Ident; type: Type; value: Expr | null }
  | { kind: 'static'; ident: Ident; mutable: boolean; isUnsafe: boolean; type: Type; value: Expr | null }
  /** `items` is null for `mod name;`. */
  | { kind: 'mod'; ident: Ident; items: Item[] | null }
  | { kind: 'use'; tree: UseTree }
  | { kind: 'externCrate'; ident: Ident; rename: Ident | null }
  /** Its fns and statics come with the block's ABI, and are unsafe unless marked `safe`. */
  | { kind: 'foreign'; isUnsafe: boolean; items: Item[] }
  | { kind: 'macroRules'; ident: Ident; body: Group; site: CallSite }
  | { kind: 'macro'; call: MacroCall; place: ItemPlace }
);

/** What an item stands in; a block counts as a module. */
export type ItemPlace = { kind: 'module' | 'trait' | 'impl' | 'traitImpl' } | { kind: 'foreign'; abi: string };

export type ItemOf<K extends Item['kind']> = Item & { kind: K };

export interface SourceUnit {
  attrs: Attribute[];
  items: Item[];
  span: Span;
}
