// Definitions: one object for each thing that a path can name. Later phases key their caches on them, weakly.
import type { Edition, Limits } from '../../contract.ts';
import type { Sink } from '../diagnostics/report.ts';
import type { Span } from '../diagnostics/span.ts';
import type * as ast from '../syntax/ast.ts';

/** The library, which outlives runs, or one reader's program, which does not. */
export interface Crate {
  isLibrary: boolean;
  edition: Edition;
  root: ModuleDef;
  sink: Sink;
  limits: Limits;
  /** From `#![feature(…)]`. */
  features: Set<string>;
  /** A program's definitions in source order, those inside bodies and impls too. Empty for the library. */
  defs: Def[];
}

interface DefBase {
  /** Unique among all crates. */
  id: number;
  name: string;
  crate: Crate;
  /** A module, impl, trait or enum; for an item in a block, the definition whose body holds it. */
  parent: Def | null;
  /** The item's head, where rustc points. */
  span: Span;
  attrs: ast.Attribute[];
  /** The module inside which it can be named; null for everywhere. */
  visibleIn: ModuleDef | null;
}

export interface ModuleDef extends DefBase {
  kind: 'module';
}

export interface AdtDef extends DefBase {
  kind: 'adt';
  form: 'struct' | 'enum' | 'union';
  node: ast.ItemOf<'struct' | 'union' | 'enum'>;
  /** Exactly one for a struct or union. */
  variants: VariantDef[];
}

/** In the value namespace, a tuple or unit struct's name is its one variant. */
export interface VariantDef extends DefBase {
  kind: 'variant';
  parent: AdtDef;
  index: number;
  shape: ast.VariantData['shape'];
  fields: FieldDef[];
  discriminant: ast.AnonConst | null;
}

export interface FieldDef {
  name: string;
  index: number;
  variant: VariantDef;
  node: ast.FieldDecl;
  visibleIn: ModuleDef | null;
}

export interface FnDef extends DefBase {
  kind: 'fn';
  node: ast.ItemOf<'fn'>;
  /** Declared in an `extern` block. */
  isForeign: boolean;
}

export interface ConstDef extends DefBase {
  kind: 'const';
  node: ast.ItemOf<'const'>;
}

export interface StaticDef extends DefBase {
  kind: 'static';
  node: ast.ItemOf<'static'>;
  isForeign: boolean;
}

/** An expression that is evaluated at compile time; `parent` is the item that it stands in. */
export interface AnonConstDef extends DefBase {
  kind: 'anonConst';
  node: ast.AnonConst;
  role: 'length' | 'count' | 'argument' | 'discriminant' | 'block';
}

/** A type alias, or an associated type when `parent` is a trait or impl. */
export interface TypeAliasDef extends DefBase {
  kind: 'typeAlias';
  node: ast.ItemOf<'type'>;
}

export interface TraitDef extends DefBase {
  kind: 'trait';
  node: ast.ItemOf<'trait'>;
}

export interface ImplDef extends DefBase {
  kind: 'impl';
  node: ast.ItemOf<'impl'>;
}

export interface MacroDef extends DefBase {
  kind: 'macro';
  node: ast.ItemOf<'macroRules'>;
}

export type AssocDef = FnDef | ConstDef | TypeAliasDef;
export type BodyDef = FnDef | ConstDef | StaticDef | AnonConstDef;
export type Def = ModuleDef | AdtDef | VariantDef | BodyDef | TypeAliasDef | TraitDef | ImplDef | MacroDef;

export type IntName = `${'i' | 'u'}${8 | 16 | 32 | 64 | 128 | 'size'}`;
export type FloatName = 'f32' | 'f64';
export type PrimitiveName = IntName | FloatName | 'bool' | 'char' | 'str';

/** One variable. The alternatives of an or-pattern share theirs. */
export interface Binding {
  ident: ast.Ident;
}

export type Res =
  | { kind: 'def'; def: Def }
  | { kind: 'local'; binding: Binding }
  /** A type or const parameter. */
  | { kind: 'param'; param: ast.GenericParam; owner: Def }
  /** `Self`, as a type or as a constructor. */
  | { kind: 'self'; owner: ImplDef | TraitDef | AdtDef }
  | { kind: 'primitive'; name: PrimitiveName }
  /** Already reported. */
  | { kind: 'error' };

/**
 * `res` is what the path names without its last `unresolved` segments, which depend on types: `Vec::new` and `T::Item`
 * leave one. `Trait::item` and `<T as Trait>::item` resolve to the trait's item; `<T>::item` has a null `res`.
 */
export interface PathRes {
  res: Res | null;
  unresolved: number;
}

/** What resolution knows at one place in a body, for the lookups that need types. */
export interface Scope {
  /** The nearest named module. */
  module: ModuleDef;
  /** The traits in scope that have an item of this name; all of them, without a name. */
  traitsInScope(itemName?: string): TraitDef[];
}
