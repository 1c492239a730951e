// The tables that names are looked up in, and the chains of scopes that lead to them.
import type { Report } from '../../diagnostics/report.ts';
import type { Span } from '../../diagnostics/span.ts';
import type { MacroDefinition } from '../../expand/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { findAttr } from '../../syntax/attributes.ts';
import type { AdtDef, Binding, Crate, Def, ImplDef, MacroDef, ModuleDef, Res, Scope, TraitDef } from '../defs.ts';

export const TYPES = 0;
export const VALUES = 1;
export const MACROS = 2;
export type Namespace = typeof TYPES | typeof VALUES | typeof MACROS;
export const NAMESPACES: readonly Namespace[] = [TYPES, VALUES, MACROS];

/** What one name means in one namespace. */
export interface Entry {
  res: Res;
  visibleIn: ModuleDef | null;
  span: Span;
  /** The import that brought it here. */
  via: Import | null;
  /** What another glob import makes of the same name. */
  rival?: Entry;
  isExternCrate?: boolean;
}

/** A remembered answer about an import. See `memoized` in lookup.ts. */
export interface Memo<T> {
  value: T | null;
  isBusy: boolean;
  isFinal: boolean;
  stamp: number;
}

export interface Import {
  item: ast.Item;
  root: ast.Path['root'];
  /** For a glob, the whole path; otherwise all but `source`. */
  prefix: ast.Ident[];
  /** Null for a glob. */
  source: ast.Ident | null;
  /** The name that it defines: null for a glob, and perhaps `_`. */
  name: string | null;
  /** `use a::{self}`. */
  onlyTypes: boolean;
  site: Site;
  visibleIn: ModuleDef | null;
  span: Span;
  parent: Memo<Def>;
  targets: (Memo<Entry> | undefined)[];
}

/** The names of a module, an enum, or a block that holds items. */
export class Container {
  readonly names: Map<string, Entry>[] = [new Map(), new Map(), new Map()];
  readonly importsByName = new Map<string, Import[]>();
  readonly globs: Import[] = [];
  readonly imports: Import[] = [];
  readonly defs: Def[] = [];
  /** The nearest named module. */
  readonly module: ModuleDef;
  /** The container around a block; null for a module. */
  readonly outer: Container | null;
  /** Reads a library module's file. */
  load: (() => void) | null = null;
  traits: TraitDef[] | null = null;
  scope: Scope | null = null;

  constructor(module: ModuleDef, outer: Container | null) {
    this.module = module;
    this.outer = outer;
  }

  loaded(): this {
    const load = this.load;
    this.load = null;
    load?.();
    return this;
  }
}

/** One link in the chain of what is in scope, innermost first. */
export type Rib = { outer: Rib | null } & (
  | { kind: 'container'; container: Container }
  /** Locals that follow one another share a `run`, which a lookup of any other name steps over at once. */
  | { kind: 'local'; ident: ast.Ident; binding: Binding; run: { names: Set<string>; outer: Rib } }
  | { kind: 'label'; ident: ast.Ident; target: JumpContext }
  | { kind: 'generics'; params: ast.GenericParam[]; owner: Def }
  | { kind: 'self'; owner: ImplDef | TraitDef | AdtDef }
  /** Names that this macro wrote see the locals outside this point. */
  | { kind: 'macro'; definition: MacroDefinition }
  | { kind: 'closure' }
  | { kind: 'barrier'; barrier: Barrier }
);

/** What a `break` would leave. */
export type JumpContext =
  | { kind: 'none' | 'block' | 'condition' }
  | { kind: 'closure'; span: Span }
  | { kind: 'loop'; keyword: 'loop' | 'while' | 'for' };

/** Why the variables, and perhaps the generic parameters, further out cannot be used. */
export type Barrier =
  'item' | 'constItem' | 'constBlock' | 'constOperation' | 'repeatLength' | 'discriminant' | 'constParamType';

/** The `macro_rules!` items in textual scope, latest first. A call that is still to be expanded holds a place. */
export interface MacroLink {
  macro: MacroDef | null;
  earlier: MacroLink | null;
}

/** Where an item stands. */
export interface Site {
  container: Container;
  rib: Rib;
  macros: MacroLink | null;
}

export interface FailedLookup {
  name: string;
  container: ModuleDef | AdtDef | TraitDef;
}

/** Resolution's own records about a crate. */
export interface CrateState {
  /** Items are still being added, so that no answer is final. */
  collecting: number;
  /** Counts the names defined. */
  generation: number;
  /** Counts the names defined and the imports resolved. */
  progress: number;
  /** What `extern crate` at the root makes visible everywhere. */
  externPrelude: Map<string, Entry>;
  hasPrelude: boolean;
  hasStd: boolean;
  /** Reports that rustc gives after all others of this phase. */
  lateReports: Report[];
  /** The items met so far inside the bodies of the library. */
  localDefs: Def[];
  failedLookups: FailedLookup[];
  /** A program's imports, for the lint of unused ones. */
  imports: Import[];
  /** Those that a path has gone through, the names that it found through globs, and the traits that gave an item. */
  usedImports: Set<Import | string | Def>;
}

const states = new WeakMap<Crate, CrateState>();
const containers = new WeakMap<Def, Container>();
const sites = new WeakMap<Def, Site>();

export function stateOf(crate: Crate): CrateState {
  let state = states.get(crate);
  if (!state) {
    state = {
      collecting: 0,
      generation: 1,
      progress: 1,
      externPrelude: new Map(),
      hasPrelude: true,
      hasStd: true,
      lateReports: [],
      localDefs: [],
      failedLookups: [],
      imports: [],
      usedImports: new Set(),
    };
    states.set(crate, state);
  }
  return state;
}

export function moduleOf(def: Def): ModuleDef {
  let current: Def | null = def;
  while (current && current.kind !== 'module') current = current.parent;
  return current ?? def.crate.root;
}

/** The container of a module or an enum, perhaps not yet loaded. */
export function rawContainerOf(def: ModuleDef | AdtDef): Container {
  let container = containers.get(def);
  if (!container) {
    container = new Container(moduleOf(def), null);
    containers.set(def, container);
    if (def.kind === 'adt' && def.form === 'enum') {
      for (const variant of def.variants.toReversed()) {
        const entry = entryOf(variant);
        container.names[TYPES].set(variant.name, entry);
        container.names[VALUES].set(variant.name, entry);
      }
    }
  }
  return container;
}

export function containerOf(def: ModuleDef | AdtDef): Container {
  return rawContainerOf(def).loaded();
}

export function entryOf(def: Def, visibleIn = def.visibleIn): Entry {
  return { res: { kind: 'def', def }, visibleIn, span: def.span, via: null };
}

export function defOf(entry: Entry | null | undefined): Def | null {
  return entry?.res.kind === 'def' ? entry.res.def : null;
}

export function setSite(def: Def, site: Site): void {
  sites.set(def, site);
}

/** An associated item, a variant and an anonymous constant stand where their parent does. */
export function siteOf(def: Def): Site {
  const site = sites.get(def) ?? (def.parent && siteOf(def.parent));
  if (!site) throw new Error(`\`${def.name}\` has no place in the source`);
  return site;
}

export function isVisibleFrom(visibleIn: ModuleDef | null, from: ModuleDef): boolean {
  if (!visibleIn) return true;
  for (let current: Def | null = from; current; current = current.parent) if (current === visibleIn) return true;
  return false;
}

export function narrower(a: ModuleDef | null, b: ModuleDef | null): ModuleDef | null {
  return a && isVisibleFrom(b, a) ? a : (b ?? a);
}

/** Whether names can be imported from it. */
export function hasMembers(def: Def | null): def is ModuleDef | AdtDef {
  return def?.kind === 'module' || (def?.kind === 'adt' && def.form === 'enum');
}

export function noteFailedLookup(crate: Crate, container: Def | null, { name }: ast.Ident): void {
  if (!crate.isLibrary && (container?.kind === 'trait' || hasMembers(container)))
    stateOf(crate).failedLookups.push({ name, container });
}

/** Each time that a path named a member which its module, enum or trait does not have. The editor completes these. */
export function failedMemberLookups(crate: Crate): FailedLookup[] {
  return stateOf(crate).failedLookups;
}

export function noteUse(entry: Import, name: string): void {
  stateOf(entry.site.container.module.crate).usedImports.add(entry.name === null ? name : entry);
}

/** Under `#[no_implicit_prelude]`, on it or on a module around it. */
export function lacksPrelude(module: Def | null): boolean {
  return !!module && (findAttr(module.attrs, 'no_implicit_prelude') !== undefined || lacksPrelude(module.parent));
}
