// Resolves an item's header and its body, each at most once.
import type * as ast from '../../syntax/ast.ts';
import type { BodyDef, Def } from '../defs.ts';
import { checkMembers } from '../errors/members.ts';
import { assocItems } from '../items/associated.ts';
import { checkImports } from '../items/imports.ts';
import { containerOf, siteOf, type Container, type Rib } from '../names/scopes.ts';
import { Context } from './context.ts';
import { visitAnonConst, visitBlock, visitExpr } from './expressions.ts';
import { visitPath } from './paths.ts';
import { bindPatterns } from './patterns.ts';
import { visitBounds, visitGenerics, visitType } from './types.ts';

const resolvedHeaders = new WeakSet<Def>();
const resolvedBodies = new WeakMap<BodyDef, ast.Expr | null>();

function genericsWritten(def: Def): ast.Generics | null {
  return 'node' in def && 'generics' in def.node ? def.node.generics : null;
}

/** What is in scope inside an item. */
function ribInside(def: Def): Rib {
  const { parent } = def;
  let rib: Rib;
  if (parent?.kind === 'impl' || parent?.kind === 'trait') {
    rib = ribInside(parent);
  } else {
    rib = siteOf(def).rib;
    const barrier = def.kind === 'const' || def.kind === 'static' ? 'constItem' : 'item';
    if (rib.outer) rib = { kind: 'barrier', barrier, outer: rib };
  }
  if (def.kind === 'impl' || def.kind === 'trait' || def.kind === 'adt') rib = { kind: 'self', owner: def, outer: rib };
  const params = genericsWritten(def)?.params;
  return params?.length ? { kind: 'generics', params, owner: def, outer: rib } : rib;
}

function contextFor(def: Def): Context {
  return new Context(def, siteOf(def), ribInside(def));
}

export function resolveHeader(def: Def): void {
  if (resolvedHeaders.has(def)) return;
  resolvedHeaders.add(def);
  if (def.kind === 'module' || def.kind === 'macro' || def.kind === 'anonConst') return;
  if (def.parent?.kind === 'impl' || def.parent?.kind === 'trait' || def.parent?.kind === 'adt')
    resolveHeader(def.parent);
  if (def.kind === 'variant') return;
  const cx = contextFor(def);
  const generics = genericsWritten(def);
  if (generics) visitGenerics(cx, generics);
  switch (def.kind) {
    case 'adt':
      for (const variant of def.variants) {
        for (const field of variant.fields) visitType(cx, field.node.type);
        if (variant.discriminant) visitAnonConst(cx, variant.discriminant, 'discriminant', 'discriminant');
      }
      return;
    case 'fn':
      for (const param of def.node.params) if (param.type) visitType(cx, param.type);
      if (def.node.output) visitType(cx, def.node.output);
      return;
    case 'const':
    case 'static':
      return visitType(cx, def.node.type);
    case 'typeAlias':
      visitBounds(cx, def.node.bounds);
      if (def.node.type) visitType(cx, def.node.type);
      return;
    case 'trait':
      return visitBounds(cx, def.node.supertraits);
    case 'impl':
      if (def.node.trait) visitPath(cx, def.node.trait, 'trait');
      return visitType(cx, def.node.selfType);
  }
}

function walkBody(def: Exclude<BodyDef, { kind: 'anonConst' }>): ast.Expr | null {
  const cx = contextFor(def);
  if (def.kind !== 'fn') {
    if (def.node.value) visitExpr(cx, def.node.value);
    return def.node.value;
  }
  const block = def.node.body?.();
  if (!block) return null;
  const patterns = def.node.params.map((param) => param.pattern);
  bindPatterns(cx, patterns, 'function parameter');
  visitBlock(cx, block);
  return { kind: 'block', block, label: null, span: block.span };
}

export function resolveBody(def: BodyDef): ast.Expr | null {
  if (def.kind === 'anonConst') return def.node.expr;
  let body = resolvedBodies.get(def);
  if (body === undefined) {
    resolveHeader(def);
    body = walkBody(def);
    resolvedBodies.set(def, body);
  }
  return body;
}

/** A container, and those of all the modules inside it. */
export function containersWithin(container: Container): Container[] {
  const inner = container.defs.flatMap((def) => (def.kind === 'module' ? containersWithin(containerOf(def)) : []));
  return [container, ...inner];
}

export function checkImportsWithin(container: Container): void {
  checkImports(containersWithin(container));
}

/** Resolves one of a program's definitions and all that is inside it, listing them in the crate. */
export function resolveFully(def: Def): void {
  def.crate.defs.push(def);
  resolveHeader(def);
  switch (def.kind) {
    case 'module':
      return containerOf(def).defs.forEach(resolveFully);
    case 'adt':
      return def.variants.forEach(resolveFully);
    case 'trait':
    case 'impl':
      checkMembers(def);
      return assocItems(def).forEach(resolveFully);
    case 'fn':
    case 'const':
    case 'static':
      resolveBody(def);
  }
}
