// The generic parameters of each definition, and which of a function's lifetimes are late-bound.
import { snippet, type Span } from '../../diagnostics/span.ts';
import type { AssocDef, Def, FnDef, ImplDef, TraitDef } from '../../resolve/defs.ts';
import { resolveHeader } from '../../resolve/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { mkNamedRegion, mkParamArg } from '../make.ts';
import type { Arg, Generics, ParamDef, Region } from '../ty.ts';
import { memo } from './memo.ts';
import { walkBounds, walkPath, walkType, writtenGenerics, type SyntaxVisitor } from './syntax-walk.ts';

const NO_GENERICS: Generics = { params: [], parentCount: 0, identity: [] };

/** Where a synthetic parameter was written: an `impl Trait`, a `&` or a `'_`. */
type Origin = ast.Type | ast.Lifetime;

const syntheticArgs = new WeakMap<Origin, Arg>();
const implTraitNodes = new WeakMap<ParamDef, ast.TypeOf<'impl'>>();

export const syntheticArgAt = (origin: Origin): Arg | undefined => syntheticArgs.get(origin);
export const implTraitNodeOf = (param: ParamDef): ast.TypeOf<'impl'> | undefined => implTraitNodes.get(param);

/** The trait or impl that an associated item belongs to. */
export function containerOf(def: Def): TraitDef | ImplDef | null {
  const { parent } = def;
  const isAssoc = def.kind === 'fn' || def.kind === 'const' || def.kind === 'typeAlias';
  return isAssoc && (parent?.kind === 'trait' || parent?.kind === 'impl') ? parent : null;
}

export function traitOfItem(item: AssocDef): TraitDef {
  if (item.parent?.kind !== 'trait') throw new Error(`${item.name} is not a trait's item`);
  return item.parent;
}

/** The definition whose generics `def` has as its own: itself, but for a variant or an anonymous constant. */
export function genericsOwner(def: Def): Def {
  return (def.kind === 'variant' || def.kind === 'anonConst') && def.parent ? genericsOwner(def.parent) : def;
}

export const genericsOf: (def: Def) => Generics = memo((def: Def): Generics => {
  const owner = genericsOwner(def);
  if (owner !== def) return genericsOf(owner);
  if (def.kind === 'module' || def.kind === 'macro') return NO_GENERICS;
  resolveHeader(def);
  const container = containerOf(def);
  const inherited = container ? genericsOf(container) : NO_GENERICS;
  const params = [...inherited.params];
  const identity = [...inherited.identity];
  const add = (kind: ParamDef['kind'], name: string, span: Span, node: ast.GenericParam | null, origin?: Origin) => {
    const param: ParamDef = { kind, name, index: params.length, owner: def, node, synthetic: !!origin, span };
    const arg = mkParamArg(param);
    params.push(param);
    identity.push(arg);
    if (origin) syntheticArgs.set(origin, arg);
    return param;
  };

  const written = writtenGenerics(def)?.params ?? [];
  const late = def.kind === 'fn' ? lateBoundParams(def) : [];
  if (def.kind === 'trait') add('type', 'Self', def.span, null);
  for (const node of written) {
    if (node.kind === 'lifetime' && !late.includes(node)) add('lifetime', node.ident.name, node.ident.span, node);
  }
  if (def.kind === 'impl') {
    for (const origin of elidedInHeader(def)) add('lifetime', "'_", origin.span, null, origin);
  }
  for (const node of written) if (node.kind !== 'lifetime') add(node.kind, node.ident.name, node.ident.span, node);
  if (def.kind === 'fn') {
    for (const node of argumentImplTraits(def)) {
      implTraitNodes.set(add('type', snippet(node.span).replace(/\s+/g, ' '), node.span, null, node), node);
    }
  }
  return { params, parentCount: inherited.params.length, identity };
});

/** Function pointers and `Fn` sugar have elision rules of their own, and allow no `impl Trait`. */
const outsideSignatures: SyntaxVisitor = { args: (args) => !args.parenthesized };

function elidedInHeader(def: ImplDef): Origin[] {
  const found: Origin[] = [];
  const visitor: SyntaxVisitor = {
    ...outsideSignatures,
    type(type) {
      if (type.kind === 'ref' && !type.lifetime) found.push(type);
      return type.kind !== 'fn';
    },
    lifetime(lifetime) {
      if (lifetime.name === "'_") found.push(lifetime);
    },
  };
  if (def.node.trait) walkPath(def.node.trait, visitor);
  walkType(def.node.selfType, visitor);
  return found;
}

function argumentImplTraits(def: FnDef): ast.TypeOf<'impl'>[] {
  const found: ast.TypeOf<'impl'>[] = [];
  const visitor: SyntaxVisitor = {
    ...outsideSignatures,
    type(type) {
      if (type.kind === 'impl') found.push(type);
      return type.kind !== 'fn';
    },
  };
  for (const { type } of def.node.params) if (type) walkType(type, visitor);
  return found;
}

function lifetimeCollector(into: Set<ast.GenericParam | undefined>): SyntaxVisitor {
  return { lifetime: (lifetime) => void into.add(lifetime.param) };
}

/** A lifetime is late-bound unless a bound mentions it, or the result does and no argument's type decides it. */
export const lateBoundParams = memo((def: FnDef): ast.GenericParam[] => {
  const { generics, params, output } = def.node;
  const lifetimes = generics.params.filter((param) => param.kind === 'lifetime');
  if (!lifetimes.length) return lifetimes;
  resolveHeader(def);

  const inBounds = new Set<ast.GenericParam | undefined>();
  const boundsVisitor = lifetimeCollector(inBounds);
  for (const param of generics.params) {
    if (param.bounds.length) inBounds.add(param);
    walkBounds(param.bounds, boundsVisitor);
  }
  for (const clause of generics.where) {
    if (clause.kind === 'type') walkType(clause.type, boundsVisitor);
    else inBounds.add(clause.lifetime.param);
    walkBounds(clause.bounds, boundsVisitor);
  }
  for (const node of argumentImplTraits(def)) walkBounds(node.bounds, boundsVisitor);

  const decided = new Set<ast.GenericParam | undefined>();
  const isProjection = (type: ast.Type) =>
    type.kind === 'path' && !!(type.path.qself ?? type.path.resolved?.unresolved);
  for (const { type } of params) {
    if (type) walkType(type, { ...lifetimeCollector(decided), type: (each) => !isProjection(each) });
  }
  const inOutput = new Set<ast.GenericParam | undefined>();
  if (output) walkType(output, lifetimeCollector(inOutput));
  return lifetimes.filter((param) => !inBounds.has(param) && (decided.has(param) || !inOutput.has(param)));
});

/** The region of a late-bound lifetime, or of one in a `for<…>`. */
export const boundRegionOf = memo((param: ast.GenericParam) => mkNamedRegion(param.ident.name, param.ident.span));

/** The argument that a parameter in scope inside `owner` stands for; null if it is not one of its generics. */
export function paramArgOf(node: ast.GenericParam, owner: Def): Arg | null {
  const { params, identity } = genericsOf(owner);
  for (let i = 0; i < params.length; i++) if (params[i].node === node) return identity[i];
  return null;
}

export function namedRegionOf(param: ast.GenericParam, owner: Def): Region {
  const early = paramArgOf(param, owner);
  return early?.kind === 'region' ? early : boundRegionOf(param);
}
