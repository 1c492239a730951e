// The lifetimes that a body is given: its parameters' and result's types, and what it may assume of them.
import type { Span } from '../../diagnostics/span.ts';
import type { BodyDef } from '../../resolve/defs.ts';
import { mapChildren, mapPredicate, openSig, regionReplacer, type Folder } from '../../types/fold.ts';
import { hooks } from '../../types/hooks.ts';
import { aliasBounds, containerOf, fnSig, genericsOf, implTraitRef, typeOf } from '../../types/items/index.ts';
import { outlivesWithObjects } from '../../types/traits/object-outlives.ts';
import { mkRef, mkRegionVar } from '../../types/make.ts';
import { Has, type Arg, type OpaqueDef, type Ty, type TyOf } from '../../types/ty.ts';
import type { Subject } from '../subject.ts';
import { assumeOutlives } from './outlives.ts';
import type { Prover } from './prover.ts';
import { closureParts } from './renumber.ts';
import { STATIC_REGION, type Blame, type RegionTable } from './table.ts';

/** The type behind one of the function's own `impl Trait`s. */
export interface HiddenType {
  opaque: TyOf<'opaque'>;
  ty: Ty;
}

export interface Signature {
  inputs: Ty[];
  output: Ty;
  hidden: HiddenType[];
}

function assumeWellFormed(table: RegionTable, types: readonly Arg[]): void {
  for (const ty of types) {
    for (const { longer, shorter } of outlivesWithObjects(ty)) assumeOutlives(table, longer, table.indexOf(shorter));
  }
}

function assumeBounds({ env }: Subject, table: RegionTable): void {
  for (const predicate of env.assumptions) {
    if (predicate.kind !== 'outlives') continue;
    const isForAll = predicate.bound.includes(predicate.shorter);
    assumeOutlives(table, predicate.longer, isForAll ? STATIC_REGION : table.indexOf(predicate.shorter));
  }
}

function implHeaderTypes(def: BodyDef): Arg[] {
  const container = containerOf(def);
  return container?.kind === 'impl' ? (implTraitRef(container)?.args ?? [typeOf(container)]) : [];
}

/** Puts each hidden type in the place of its `impl Trait`, and requires the declared bounds of it. */
function revealOwnOpaques(subject: Subject, prover: Prover, output: Ty, hidden: HiddenType[]): Ty {
  const def = subject.body.owner;
  const revealed = new Map<OpaqueDef, Ty>();
  const reveal: Folder = (arg) => {
    if (arg.kind === 'region' || !(arg.flags & Has.opaque)) return arg;
    if (arg.kind !== 'opaque' || arg.def.owner !== def) return mapChildren(arg, reveal);
    const known = revealed.get(arg.def);
    if (known) return known;
    const ty = prover.freshen(hooks.hiddenType(arg.def));
    revealed.set(arg.def, ty);
    hidden.push({ opaque: arg, ty });
    return ty;
  };
  const result = reveal(output) as Ty;
  for (const { opaque } of hidden) {
    const blame: Blame = { category: 'bound', span: subject.accesses.of(0).at(0)?.span ?? opaque.def.node.span };
    for (const predicate of aliasBounds(opaque)) prover.prove(mapPredicate(predicate, reveal), blame);
  }
  return result;
}

function internal(span: Span): Blame {
  return { category: 'internal', span };
}

export function itemSignature(subject: Subject, prover: Prover): Signature {
  const { owner, locals } = subject.body;
  const { table } = prover;
  const blame = internal(owner.span);
  for (const arg of genericsOf(owner).identity) if (arg.kind === 'region') table.addParameter(arg);
  if (owner.kind !== 'fn') {
    assumeBounds(subject, table);
    assumeWellFormed(table, implHeaderTypes(owner));
    const output = owner.kind === 'anonConst' ? prover.freshen(locals[0].ty) : prover.normalize(typeOf(owner), blame);
    return { inputs: [], output, hidden: [] };
  }
  const declared = fnSig(owner);
  for (const region of declared.bound) table.addParameter(region);
  assumeBounds(subject, table);
  // Whoever uses an impl has shown only its normalized header to be well-formed.
  const header = implHeaderTypes(owner).map((arg) => (arg.kind === 'region' ? arg : prover.normalize(arg, blame)));
  const written = [...declared.inputs, declared.output, ...header];
  assumeWellFormed(table, written);
  const normalized = written.map((arg) => (arg.kind === 'region' ? arg : prover.normalize(arg, blame)));
  assumeWellFormed(
    table,
    normalized.filter((arg, i) => arg !== written[i]),
  );
  const { inputs, output } = prover.normalizeSig(declared, blame);
  const hidden: HiddenType[] = [];
  return { inputs, output: revealOwnOpaques(subject, prover, output, hidden), hidden };
}

/** `outerTy` is the closure's type in the body around it. */
export function closureSignature(subject: Subject, prover: Prover, outerTy: TyOf<'closure'>): Signature {
  const { table } = prover;
  const { def } = outerTy;
  const blame = internal(def.span);
  const importRegions = regionReplacer((region) =>
    region.form === 'var' ? mkRegionVar(table.adopt(region.index)) : region,
  );
  const ty = importRegions(outerTy) as TyOf<'closure'>;
  const opened = openSig(closureParts(ty).sig, (region) => mkRegionVar(table.addParameter(region)));
  const { inputs, output } = prover.normalizeSig(opened, blame);
  const borrow = def.kind === 'FnOnce' ? null : mkRegionVar(table.add({ kind: 'environment' }));
  const environment = borrow ? mkRef(borrow, def.kind === 'FnMut', ty) : ty;
  assumeBounds(subject, table);
  assumeWellFormed(table, [environment, ...inputs, output]);
  const written = subject.body.closure?.writtenOutput;
  if (written) prover.relate(output, prover.freshen(written), 'invariant', { category: 'plain', span: def.span });
  return { inputs: [environment, ...inputs], output, hidden: [] };
}
