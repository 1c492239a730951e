// Lowers paths that name types.
import { editionAtLeast, joinSpans } from '../../diagnostics/span.ts';
import type { Def, Res, TypeAliasDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { subst } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { ERROR, mkAdt, mkPrimitive, mkProjection } from '../make.ts';
import type { Ty } from '../ty.ts';
import { lowerAssocSegment } from './assoc-lookup.ts';
import { describeDef } from './describe.ts';
import { containerOf, genericsOf, paramArgOf } from './generics.ts';
import { forbidArgs, forbidConstraints, lowerArgs } from './lower-args.ts';
import { lowerDyn, reportBareTrait } from './lower-dyn.ts';
import { lowerTy } from './lower-type.ts';
import { fail, type Lowering, type ObjectDefault } from './lowering.ts';
import { typeOf } from './signatures.ts';
import { namedParam } from './syntax-walk.ts';

const NOT_IN_PATHS = { kind: 'forbidden', place: 'paths' } as const;

export function lowerTypePath(path: ast.Path, cx: Lowering, objectDefault: ObjectDefault): Ty {
  return lowerPrefix(path, path.segments.length, cx, false, objectDefault);
}

/** The type that the first `count` segments name. With `inferArgs`, arguments left out are inferred. */
export function lowerPrefix(
  path: ast.Path,
  count: number,
  cx: Lowering,
  inferArgs: boolean,
  objectDefault: ObjectDefault = null,
): Ty {
  const { qself, segments, resolved } = path;
  if (qself && count <= qself.traitSegments) return lowerTy(qself.type, cx);
  if (!resolved) return ERROR;
  const resolvedCount = resolved.res ? segments.length - resolved.unresolved : 0;
  let { res } = resolved;
  if (count < resolvedCount && res?.kind === 'def' && res.def.parent) res = { kind: 'def', def: res.def.parent };
  const baseCount = Math.min(count, resolvedCount);
  if (res?.kind === 'def' && res.def.kind === 'trait' && baseCount < count) {
    return ambiguousWithoutSelf(path, res.def, segments[baseCount].ident.name, cx);
  }

  let ty = ERROR;
  if (res) ty = lowerResolved(res, path, baseCount, cx, inferArgs, objectDefault);
  else if (qself) ty = lowerTy(qself.type, { ...cx, implTrait: NOT_IN_PATHS });
  let isSelf = res ? res.kind === 'self' : !!qself && namedParam(qself.type) === 'Self';
  for (let i = baseCount; i < count && ty !== ERROR; i++) {
    ty = lowerAssocSegment(ty, isSelf, segments[i], joinSpans(path.span, segments[i].ident.span), cx, inferArgs);
    isSelf = false;
  }
  return ty;
}

function lowerResolved(
  res: Res,
  path: ast.Path,
  count: number,
  cx: Lowering,
  inferArgs: boolean,
  objectDefault: ObjectDefault,
): Ty {
  const segment = path.segments[count - 1];
  switch (res.kind) {
    case 'error':
    case 'local':
      return ERROR;
    case 'primitive':
      forbidArgs(segment, `builtin type \`${res.name}\``, cx);
      return mkPrimitive(res.name);
    case 'param': {
      forbidArgs(segment, `type parameter \`${res.param.ident.name}\``, cx);
      if (res.param.kind === 'const') return notAType('const parameter', segment, cx);
      const arg = paramArgOf(res.param, cx.owner) ?? paramArgOf(res.param, res.owner);
      return arg ? asTy(arg) : ERROR;
    }
    case 'self':
      forbidArgs(segment, 'self type', cx);
      return res.owner.kind === 'trait' ? asTy(genericsOf(res.owner).identity[0]) : typeOf(res.owner);
    case 'def':
      break;
  }

  const { def } = res;
  if (def.kind === 'typeAlias' && containerOf(def)) return lowerQualified(def, path, count, cx, inferArgs);
  for (let i = 0; i < count - 1; i++) forbidArgs(path.segments[i], `module \`${path.segments[i].ident.name}\``, cx);
  if (def.kind === 'trait') {
    const traitPath = { ...path, segments: path.segments.slice(0, count), resolved: { res, unresolved: 0 } };
    const bound: ast.Bound = { kind: 'trait', path: traitPath, binder: [], maybe: false, span: path.span };
    return lowerDyn({ kind: 'dyn', bounds: [bound], hasKeyword: false, span: path.span }, cx, objectDefault);
  }
  if (def.kind !== 'adt' && def.kind !== 'typeAlias') return notAType(describeDef(def), segment, cx);
  forbidConstraints(segment, cx);
  const args = lowerArgs(def, segment, [], cx, inferArgs);
  return def.kind === 'adt' ? mkAdt(def, args) : subst(typeOf(def, path.span), args);
}

function notAType(found: string, { ident }: ast.PathSegment, cx: Lowering): Ty {
  const message = `expected type, found ${found} \`${ident.name}\``;
  return fail(cx, { code: 'E0573', message, span: ident.span, label: 'not a type' });
}

/** `<T as Trait>::Name`. */
function lowerQualified(assoc: TypeAliasDef, path: ast.Path, count: number, cx: Lowering, inferArgs: boolean): Ty {
  const trait = assoc.parent;
  if (trait?.kind !== 'trait') return ERROR;
  if (!path.qself) return ambiguousWithoutSelf(path, trait, assoc.name, cx);
  const [traitSegment, segment] = path.segments.slice(count - 2, count);
  forbidConstraints(traitSegment, cx);
  forbidConstraints(segment, cx);
  const self = lowerTy(path.qself.type, { ...cx, implTrait: NOT_IN_PATHS });
  const traitArgs = lowerArgs(trait, traitSegment, [self], cx, false);
  return self === ERROR ? ERROR : mkProjection(assoc, lowerArgs(assoc, segment, traitArgs, cx, inferArgs));
}

function ambiguousWithoutSelf(path: ast.Path, trait: Def, name: string, cx: Lowering): Ty {
  if (editionAtLeast(path.span, '2021') && path.resolved?.unresolved) {
    reportBareTrait(path.span, cx);
    return ERROR;
  }
  const help = [`say whose \`${name}\` is meant: \`<Type as ${trait.name}>::${name}\``];
  return fail(cx, { code: 'E0223', message: 'ambiguous associated type', span: path.span, help });
}
