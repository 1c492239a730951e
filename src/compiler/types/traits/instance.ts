// Which function or constant a trait's item is, once every type is known.
import type { AssocDef, ConstDef, Crate, FnDef } from '../../resolve/defs.ts';
import { isTy } from '../inspect.ts';
import { genericsOf, monoEnv, traitOfItem } from '../items/index.ts';
import { ERASED, ERROR, keyOf } from '../make.ts';
import { showTraitRef, showTy } from '../print.ts';
import { eraseAllIn, mapArgs } from '../fold.ts';
import type { Arg } from '../ty.ts';
import { answersFor } from './cache.ts';
import { InferContext } from './context.ts';
import { rootSite } from './obligation.ts';
import { withinLimit } from './queries.ts';
import { inferImplArgs, itemInImpl } from './project.ts';
import { select } from './select.ts';

export type TraitItem =
  /** The impl's item, or the trait's default. */
  | { kind: 'item'; def: FnDef | ConstDef; args: Arg[] }
  | { kind: 'virtual' }
  /** A call through an `Fn*` trait, or the `clone` of a tuple, closure or function. */
  | { kind: 'builtin' };

/** The arguments of an impl's item, given the impl's and those of the trait's item. */
export function implItemArgs(own: AssocDef, implArgs: Arg[], declared: AssocDef, args: Arg[]): Arg[] {
  const { params, parentCount } = genericsOf(own);
  if (params.length === parentCount) return implArgs;
  const given = args.slice(genericsOf(declared).parentCount, genericsOf(declared).params.length);
  const types = given.filter(isTy);
  const regions = given.filter((arg) => !isTy(arg));
  const rest = params
    .slice(parentCount)
    .map(({ kind }) => (kind === 'lifetime' ? (regions.shift() ?? ERASED) : (types.shift() ?? ERROR)));
  return [...implArgs, ...rest];
}

function findTraitItem(item: FnDef | ConstDef, args: Arg[], crate: Crate): TraitItem {
  const trait = traitOfItem(item);
  const goal = { trait, args: args.slice(0, genericsOf(trait).params.length) };
  const cx = new InferContext(monoEnv(crate));
  const site = rootSite({ span: item.span });
  const selection = select(cx, goal, site);
  if (typeof selection === 'string') throw new Error(`no impl of \`${showTraitRef(goal)}\` for \`${showTy(args[0])}\``);
  if (selection.kind === 'object' && item.kind === 'fn') return { kind: 'virtual' };
  const own = selection.kind === 'impl' ? itemInImpl(selection.impl, item) : undefined;
  if (selection.kind !== 'impl' || !own) {
    const hasDefault = item.kind === 'fn' ? item.node.body : item.node.value;
    if (hasDefault) return { kind: 'item', def: item, args };
    if (selection.kind !== 'impl') return { kind: 'builtin' };
    throw new Error(`the impl of \`${trait.name}\` for \`${showTy(args[0])}\` lacks \`${item.name}\``);
  }
  const implArgs = inferImplArgs(cx, selection.impl, goal.args, site) ?? [];
  cx.adopt(site.out);
  cx.solve();
  return { kind: 'item', def: own, args: implItemArgs(own, mapArgs(cx.resolveArgs(implArgs), eraseAllIn), item, args) };
}

/** `args` are monomorphic. */
export function resolveTraitItem(item: FnDef | ConstDef, args: Arg[], crate: Crate): TraitItem {
  const key = keyOf(item, args);
  const shared = answersFor(monoEnv(crate), key.flags)?.traitItems;
  let found = shared?.get(key);
  if (!found) {
    found = withinLimit(() => findTraitItem(item, args, crate));
    shared?.set(key, found);
  }
  return found;
}
