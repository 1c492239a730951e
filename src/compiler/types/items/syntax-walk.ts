// Questions about types and bounds as they were written, for what must be known before they can be lowered.
import type { Def, TraitDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';

export interface SyntaxVisitor {
  /** Returns false to stay out of the type. */
  type?(type: ast.Type): boolean;
  /** Returns false to stay out of the arguments. */
  args?(args: ast.GenericArgs): boolean;
  lifetime?(lifetime: ast.Lifetime): void;
}

export function walkType(type: ast.Type, visitor: SyntaxVisitor): void {
  if (visitor.type?.(type) === false) return;
  switch (type.kind) {
    case 'path':
      return walkPath(type.path, visitor);
    case 'ref':
      if (type.lifetime) visitor.lifetime?.(type.lifetime);
      return walkType(type.pointee, visitor);
    case 'ptr':
      return walkType(type.pointee, visitor);
    case 'tuple':
      return type.elements.forEach((element) => walkType(element, visitor));
    case 'slice':
    case 'array':
      return walkType(type.element, visitor);
    case 'fn':
      return [...type.inputs, ...(type.output ? [type.output] : [])].forEach((each) => walkType(each, visitor));
    case 'dyn':
    case 'impl':
      return walkBounds(type.bounds, visitor);
  }
}

export function walkBounds(bounds: ast.Bound[], visitor: SyntaxVisitor): void {
  for (const bound of bounds) {
    if (bound.kind === 'trait') walkPath(bound.path, visitor);
    else if (bound.kind === 'outlives') visitor.lifetime?.(bound.lifetime);
    else bound.captures.forEach((arg) => walkArg(arg, visitor));
  }
}

export function walkPath(path: ast.Path, visitor: SyntaxVisitor): void {
  if (path.qself) walkType(path.qself.type, visitor);
  for (const { args } of path.segments) if (args) walkArgs(args, visitor);
}

function walkArgs(args: ast.GenericArgs, visitor: SyntaxVisitor): void {
  if (visitor.args?.(args) === false) return;
  for (const arg of args.args) walkArg(arg, visitor);
  for (const constraint of args.constraints) {
    if (constraint.args) walkArgs(constraint.args, visitor);
    if (constraint.type) walkType(constraint.type, visitor);
    walkBounds(constraint.bounds, visitor);
  }
}

function walkArg(arg: ast.GenericArg, visitor: SyntaxVisitor): void {
  if (arg.kind === 'type') walkType(arg.type, visitor);
  else if (arg.kind === 'lifetime') visitor.lifetime?.(arg.lifetime);
}

export function writtenGenerics(def: Def): ast.Generics | null {
  return def.kind !== 'module' && 'node' in def && 'generics' in def.node ? def.node.generics : null;
}

/** The types that an item's header or fields spell out, but for those in its bounds. */
export function signatureTypes(def: Def): ast.Type[] {
  switch (def.kind) {
    case 'fn':
      return [...def.node.params.map(({ type }) => type), def.node.output].filter((type) => type !== null);
    case 'variant':
      return def.fields.map(({ node }) => node.type);
    case 'impl':
      return [def.node.selfType];
    case 'const':
    case 'static':
    case 'typeAlias':
      return def.node.type ? [def.node.type] : [];
    default:
      return [];
  }
}

export function traitOfPath(path: ast.Path): TraitDef | null {
  const res = path.resolved?.res;
  return res?.kind === 'def' && res.def.kind === 'trait' && !path.resolved?.unresolved ? res.def : null;
}

/** The parameter that a type is, where it is nothing more; `Self` for that keyword. */
export function namedParam(type: ast.Type): ast.GenericParam | 'Self' | null {
  if (type.kind !== 'path' || type.path.qself || type.path.resolved?.unresolved) return null;
  const res = type.path.resolved?.res;
  return res?.kind === 'param' ? res.param : res?.kind === 'self' ? 'Self' : null;
}

export interface WrittenBound {
  bound: ast.Bound;
  /** The `for<…>` of the where clause that holds it. */
  binder: ast.GenericParam[];
}

/** The bounds that one item writes on a type parameter, or on `Self`: beside it, as supertraits or after `where`. */
export function writtenBoundsOn(subject: ast.GenericParam | 'Self', def: Def): WrittenBound[] {
  const generics = writtenGenerics(def);
  if (!generics) return [];
  const supertraits = def.kind === 'trait' ? def.node.supertraits : [];
  const inline = subject === 'Self' ? supertraits : generics.params.includes(subject) ? subject.bounds : [];
  const found = inline.map((bound): WrittenBound => ({ bound, binder: [] }));
  for (const clause of generics.where) {
    if (clause.kind !== 'type' || namedParam(clause.type) !== subject) continue;
    for (const bound of clause.bounds) found.push({ bound, binder: clause.binder });
  }
  return found;
}

/** The fields of syntax nodes that lead out of the tree, or into items, which have generics of their own. */
const NOT_CHILDREN = new Set([
  'span',
  'resolved',
  'def',
  'scope',
  'binding',
  'param',
  'item',
  'call',
  'literal',
  'attrs',
  'site',
  'ident',
  'label',
]);

/** Visits every node of a syntax tree, parents first. */
export function forEachNode(node: object, visit: (node: object) => void): void {
  visit(node);
  for (const key in node) {
    const child: unknown = node[key as keyof object];
    if (typeof child === 'object' && child && !NOT_CHILDREN.has(key) && !key.endsWith('Span'))
      forEachNode(child, visit);
  }
}

/** Every path anywhere in an expression, those in its types and patterns too. */
export function pathsIn(root: object): ast.Path[] {
  const found: ast.Path[] = [];
  forEachNode(root, (node) => 'segments' in node && found.push(node as ast.Path));
  return found;
}
