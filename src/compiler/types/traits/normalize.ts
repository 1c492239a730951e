// Replaces the aliases in a type by what they stand for, and registers predicates in that form.
import { mapArgs, mapChildren, mapPredicate, type Folder } from '../fold.ts';
import { asTy } from '../inspect.ts';
import { ERROR, mkOpaque, mkProjection } from '../make.ts';
import { Has, type Arg, type Predicate, type Ty, type TyOf } from '../ty.ts';
import { holdsTrivially } from './builtin.ts';
import { answersFor } from './cache.ts';
import type { InferContext } from './context.ts';
import { hasExploded, isTooDeep, obligationAt, Overflow, type Site } from './obligation.ts';
import { project } from './project.ts';
import { asAssocType, hiddenTypeOf, refinedTypeOf } from './reveal.ts';

export function needsNormalizing(arg: Arg): boolean {
  return !!(arg.flags & (Has.projection | Has.opaque));
}

function normalizer(cx: InferContext, site: Site): Folder {
  const fold: Folder = (arg) => {
    if (arg.kind === 'region' || !(arg.flags & (Has.projection | Has.opaque))) return arg;
    if (arg.kind !== 'projection' && arg.kind !== 'opaque') return mapChildren(arg, fold);
    const args = cx.resolveArgs(mapArgs(arg.args, fold));
    if (args === arg.args) return normalizeAlias(cx, arg, site);
    const alias = arg.kind === 'projection' ? mkProjection(arg.assoc, args) : mkOpaque(arg.def, args);
    return normalizeAlias(cx, alias as typeof arg, site);
  };
  return fold;
}

export function normalizeAt(cx: InferContext, ty: Ty, site: Site): Ty {
  return ty.flags & (Has.projection | Has.opaque) ? asTy(normalizer(cx, site)(ty)) : ty;
}

function normalizeAlias(cx: InferContext, alias: TyOf<'projection'> | TyOf<'opaque'>, site: Site): Ty {
  if (alias.kind === 'opaque' && !cx.env.revealOpaques && alias.def.owner.parent?.kind !== 'trait') return alias;
  const isShareable = !cx.acrossCrates && !cx.regions && !(alias.flags & Has.region);
  const shared = isShareable ? answersFor(cx.env, alias.flags)?.normalized : undefined;
  const known = shared?.get(alias) ?? cx.knownProjection(alias);
  if (known) return known;

  const { length } = site.out;
  const uses = cx.openClosureUses;
  const deeper = { ...site, depth: site.depth + 1 };
  const value =
    alias.kind === 'projection' ? normalizeProjection(cx, alias, deeper) : normalizeOpaque(cx, alias, deeper);
  const isFinal = site.out.length === length && cx.openClosureUses === uses && !(value.flags & (Has.infer | Has.error));
  if (shared && isFinal && !cx.goals.length) shared.set(alias, value);
  else cx.noteProjection(alias, value);
  return value;
}

function normalizeProjection(cx: InferContext, { assoc, args }: TyOf<'projection'>, site: Site): Ty {
  const equals = (ty: Ty) =>
    obligationAt(site, { kind: 'projection', bound: [], span: site.cause.span, assoc, args, ty });
  if (isTooDeep(cx.env.crate, site.depth) || hasExploded(site.depth, args))
    throw new Overflow(equals(cx.newVar(site.cause.span)));
  const value = project(cx, assoc, args, site);
  if (value !== 'ambiguous' && 'id' in value) return cx.resolve(value);
  // Where it has no value, the obligation fails when it is tried.
  const standIn = value === 'ambiguous' ? cx.newVar(site.cause.span) : ERROR;
  site.out.push({ ...equals(standIn), depth: site.depth - 1 });
  return standIn;
}

function normalizeOpaque(cx: InferContext, opaque: TyOf<'opaque'>, site: Site): Ty {
  if (isTooDeep(cx.env.crate, site.depth)) return ERROR;
  const [self] = opaque.args;
  if (opaque.def.owner.parent?.kind === 'trait' && self.kind === 'infer' && self.sort === 'type') {
    const ty = cx.newVar(site.cause.span);
    const assoc = asAssocType(opaque.def);
    site.out.push(
      obligationAt(site, { kind: 'projection', bound: [], span: site.cause.span, assoc, args: opaque.args, ty }),
    );
    return ty;
  }
  const value = cx.env.revealOpaques ? hiddenTypeOf(cx, opaque, site) : refinedTypeOf(cx, opaque, site);
  return value ? normalizeAt(cx, value, site) : opaque;
}

/** Adds `predicate`, normalized, to the site's obligations, unless it plainly holds. */
export function register(cx: InferContext, predicate: Predicate, site: Site): void {
  if (predicate.kind === 'outlives' && !cx.regions) return;
  if (predicate.kind === 'trait' && holdsTrivially(predicate.ref.trait, asTy(predicate.ref.args[0]))) return;
  const normalized = mapPredicate(predicate, normalizer(cx, site));
  site.out.push(obligationAt(site, normalized));
}
