// Resolves a path where it is used, and checks that it names the kind of thing that may stand there.
import type * as ast from '../../syntax/ast.ts';
import type { PathRes, Res } from '../defs.ts';
import { checkAccess, isHiddenInLibrary } from '../errors/access.ts';
import { reportBarrier, reportUndeclaredParam } from '../errors/barriers.ts';
import { declineIfStdHasMember, declineIfStdHasPath } from '../errors/unsupported.ts';
import { reportMissingPath, reportMissingTraitItem, reportWrongKind } from '../errors/unresolved.ts';
import { identsOf } from '../names/macros.ts';
import { lookupLexical, lookupMember, PRIMITIVES, walkPath, type Walk } from '../names/paths.ts';
import { defOf, noteFailedLookup, TYPES, VALUES, type Namespace } from '../names/scopes.ts';
import type { Context } from './context.ts';
import { visitGenericArgs, visitType } from './types.ts';

export type PathUse = 'type' | 'trait' | 'struct' | 'value' | 'callee' | 'pattern' | 'tuplePattern';

const FAILED: PathRes = { res: { kind: 'error' }, unresolved: 0 };

export function namespaceOf(use: PathUse): Namespace {
  return use === 'type' || use === 'trait' || use === 'struct' ? TYPES : VALUES;
}

export function fitsUse(res: Res, use: PathUse): boolean {
  if (res.kind === 'error') return true;
  const def = res.kind === 'def' ? res.def : null;
  switch (use) {
    case 'type':
      return def?.kind !== 'module' && def?.kind !== 'variant';
    case 'trait':
      return def?.kind === 'trait';
    case 'struct':
      if (def?.kind === 'adt') return def.form !== 'enum';
      return res.kind === 'self' || def?.kind === 'variant' || def?.kind === 'typeAlias';
    case 'pattern':
      return def?.kind === 'variant' ? def.shape !== 'tuple' : res.kind === 'self' || def?.kind === 'const';
    case 'tuplePattern':
      return def?.kind === 'variant' ? def.shape !== 'unit' : res.kind === 'self';
    default:
      return true;
  }
}

export function walkFrom(cx: Context, root: ast.Path['root'], idents: ast.Ident[], namespace: Namespace): Walk {
  const walk = walkPath(root, idents, namespace, cx.container.module, (ident, wanted) =>
    lookupLexical(cx.rib, ident, wanted),
  );
  const hidden = walk.steps.findIndex((step, index) => isHiddenInLibrary(step, idents[index]));
  if (hidden < 1 || root === 'library') return walk;
  return { kind: 'missing', index: hidden, parent: defOf(walk.steps[hidden - 1]), steps: walk.steps.slice(0, hidden) };
}

function resolvePlain(cx: Context, path: ast.Path, idents: ast.Ident[], use: PathUse): PathRes {
  const namespace = namespaceOf(use);
  const walk = walkFrom(cx, path.root, idents, namespace);
  if (walk.kind === 'missing') {
    noteFailedLookup(cx.crate, walk.parent, idents[walk.index]);
    declineIfStdHasPath(cx, idents, walk);
  }

  // After `use std::u8;` the name is both a module and a type.
  const isModule = walk.kind === 'found' && walk.res.kind === 'def' && walk.res.def.kind === 'module';
  if (path.root === 'relative' && (isModule || (walk.kind === 'missing' && idents.length > 1))) {
    const primitive = PRIMITIVES.get(idents[0].name);
    if (primitive) return { res: primitive.res, unresolved: idents.length - 1 };
  }
  if (walk.kind === 'missing') {
    reportMissingPath(cx, path, idents, use, walk);
    return FAILED;
  }

  const { res, unresolved, steps } = walk;
  if (res.kind === 'error') return FAILED;
  if (unresolved > 0 && res.kind === 'def') noteFailedLookup(cx.crate, res.def, idents[steps.length]);
  const { barrier } = steps[0];
  if (barrier && reportBarrier(cx, idents[0], res, barrier)) return FAILED;
  if (cx.undeclaredParams && reportUndeclaredParam(cx, idents[0], res)) return FAILED;
  if (unresolved > 0 && res.kind === 'def' && res.def.kind === 'trait') {
    declineIfStdHasMember(res.def, idents[steps.length]);
  }
  if (unresolved > 0 && res.kind === 'def' && res.def.kind === 'variant') {
    const { name, span } = idents[steps.length - 1];
    const message = `cannot find module \`${name}\` in \`${res.def.parent.name}\``;
    cx.error({ code: 'E0433', message, span, label: `\`${name}\` is a variant, not a module` });
    return FAILED;
  }
  if (use === 'trait' && res.kind === 'self' && unresolved === 0) {
    cx.error({
      code: 'E0411',
      message: 'expected trait, found self type `Self`',
      span: path.span,
      label: 'not a trait',
    });
    return FAILED;
  }
  if (unresolved === 0 ? !fitsUse(res, use) : use === 'trait') {
    reportWrongKind(cx, path, idents, use, res, namespace);
    return FAILED;
  }
  if (path.root !== 'library') checkAccess(idents, steps, cx.container.module, path.span, namespace);
  return { res, unresolved };
}

function resolveQualified(cx: Context, path: ast.Path, traitSegments: number, use: PathUse): PathRes {
  const idents = identsOf(path);
  if (traitSegments === 0) return { res: null, unresolved: idents.length };
  const { res } = resolvePlain(cx, path, idents.slice(0, traitSegments), 'trait');
  const ident = idents.at(traitSegments);
  if (res?.kind !== 'def' || res.def.kind !== 'trait' || !ident?.name) return FAILED;
  const unresolved = idents.length - traitSegments - 1;
  const namespace = unresolved > 0 ? TYPES : namespaceOf(use);
  const item = lookupMember(res.def, ident.name, namespace);
  if (item) {
    if (path.root !== 'library') checkAccess([ident], [item], cx.container.module, path.span);
    return { res: item.res, unresolved };
  }
  declineIfStdHasMember(res.def, ident);
  reportMissingTraitItem(cx, res.def, ident, namespace);
  return FAILED;
}

export function visitPath(cx: Context, path: ast.Path, use: PathUse): void {
  if (path.qself) visitType(cx, path.qself.type);
  path.resolved = path.qself
    ? resolveQualified(cx, path, path.qself.traitSegments, use)
    : resolvePlain(cx, path, identsOf(path), use);
  for (const segment of path.segments) if (segment.args) visitGenericArgs(cx, segment.args);
  if (path.resolved.unresolved > 0) path.segments[path.segments.length - 1].scope = cx.scope();
}
