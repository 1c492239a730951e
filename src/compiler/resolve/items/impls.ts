// Finds impls by trait and by self type. The library's are filed by the names as written, and resolved only on a hit.
import type { Span } from '../../diagnostics/span.ts';
import type * as ast from '../../syntax/ast.ts';
import { resolveHeader } from '../bodies/items.ts';
import type { AdtDef, Crate, ImplDef, PrimitiveName, TraitDef } from '../defs.ts';
import { implDirectory, libraryCrate, loadAllModules, loadFile } from '../library.ts';

/** The outermost constructor of a self type. Only blanket impls apply to `other`. */
export type SelfHead =
  AdtDef | PrimitiveName | 'slice' | 'array' | 'ptr' | 'ref' | 'tuple' | 'fn' | 'never' | 'dyn' | 'other';

/** For inherent impls, a trait stands for `dyn Trait`. */
type Head = SelfHead | TraitDef;

const INHERENT = '';

interface Bucket {
  impls: ImplDef[];
  byHeadName: Map<string, ImplDef[]>;
  /** Macro calls that yield impls of this trait. */
  deferred: Set<DeferredCall>;
  answers: Map<TraitDef | null, Map<Head | null, ImplDef[]>>;
}

interface DeferredCall {
  span: Span;
  traitNames: string[];
  expand: () => void;
}

function lastName(path: ast.Path): string {
  return path.segments[path.segments.length - 1].ident.name;
}

export function nameOfHead(head: Head): string {
  return typeof head === 'string' ? head : head.kind === 'trait' ? 'dyn' : head.name;
}

/** The trait of an impl whose header has been resolved. */
export function implementedTrait(impl: ImplDef): TraitDef | null {
  const res = impl.node.trait?.resolved?.res;
  return res?.kind === 'def' && res.def.kind === 'trait' ? res.def : null;
}

function resolvedHead(type: ast.Type, aliasDepth = 0): Head {
  if (type.kind === 'dyn') {
    const traits = type.bounds.flatMap((bound) => {
      const res = bound.kind === 'trait' ? bound.path.resolved?.res : null;
      return res?.kind === 'def' && res.def.kind === 'trait' ? [res.def] : [];
    });
    return traits.find((trait) => !trait.node.isAuto) ?? 'dyn';
  }
  if (type.kind !== 'path') return plainHead(type);
  const { res, unresolved } = type.path.resolved ?? { res: null, unresolved: 0 };
  if (unresolved > 0 || type.path.qself) return 'other';
  if (res?.kind === 'primitive') return res.name;
  if (res?.kind !== 'def') return 'other';
  if (res.def.kind === 'adt' || res.def.kind === 'trait') return res.def;
  if (res.def.kind !== 'typeAlias' || !res.def.node.type || aliasDepth > 64) return 'other';
  resolveHeader(res.def);
  return resolvedHead(res.def.node.type, aliasDepth + 1);
}

function plainHead({ kind }: ast.Type): SelfHead & string {
  return kind === 'path' || kind === 'impl' || kind === 'infer' || kind === 'macro' || kind === 'error'
    ? 'other'
    : kind;
}

export function headOf(impl: ImplDef): Head {
  resolveHeader(impl);
  return resolvedHead(impl.node.selfType);
}

class ImplIndex {
  private readonly buckets = new Map<string, Bucket>();
  private readonly unfiled: ImplDef[] = [];
  /** Names that may stand for something else: type aliases and renamed imports. */
  private readonly aliases = new Set<string>();
  private readonly derives = new Map<AdtDef, () => void>();

  /** Every impl so far, with the deferred call that gave it. */
  private readonly origins: { impl: ImplDef; call: Span | null }[] = [];
  private expanding: Span | null = null;

  private readonly isLibrary: boolean;

  constructor(isLibrary: boolean) {
    this.isLibrary = isLibrary;
  }

  add(impl: ImplDef): void {
    this.unfiled.push(impl);
    this.origins.push({ impl, call: this.expanding });
  }

  noteAlias(name: string): void {
    this.aliases.add(name);
  }

  deferDerives(adt: AdtDef, expand: () => void): void {
    this.derives.set(adt, expand);
  }

  deferCall(call: DeferredCall): void {
    for (const name of call.traitNames) this.bucket(name).deferred.add(call);
  }

  private expandCall(call: DeferredCall): void {
    for (const name of call.traitNames) this.bucket(name).deferred.delete(call);
    const outer = this.expanding;
    this.expanding ??= call.span;
    call.expand();
    this.expanding = outer;
  }

  /** Expands whatever was put off. */
  expandAll(): readonly { impl: ImplDef; call: Span | null }[] {
    for (const adt of this.derives.keys()) this.derive(adt);
    for (const bucket of this.buckets.values()) for (const call of bucket.deferred) this.expandCall(call);
    return this.origins;
  }

  private bucket(traitName: string): Bucket {
    let bucket = this.buckets.get(traitName);
    if (!bucket) {
      bucket = { impls: [], byHeadName: new Map(), deferred: new Set(), answers: new Map() };
      this.buckets.set(traitName, bucket);
    }
    return bucket;
  }

  private derive(adt: AdtDef): void {
    const expand = this.derives.get(adt);
    this.derives.delete(adt);
    expand?.();
  }

  private headName(impl: ImplDef): string {
    const type = impl.node.selfType;
    if (type.kind !== 'path') return type.kind === 'macro' ? nameOfHead(headOf(impl)) : plainHead(type);
    const name = lastName(type.path);
    if (!impl.crate.isLibrary || this.aliases.has(name) || type.path.qself) return nameOfHead(headOf(impl));
    return impl.node.generics.params.some((param) => param.ident.name === name) ? 'other' : name;
  }

  private file(impl: ImplDef): void {
    let traitName = impl.node.trait ? lastName(impl.node.trait) : INHERENT;
    if (!impl.crate.isLibrary || this.aliases.has(traitName)) {
      resolveHeader(impl);
      traitName = implementedTrait(impl)?.name ?? traitName;
    }
    const bucket = this.bucket(traitName);
    const headName = this.headName(impl);
    const peers = bucket.byHeadName.get(headName);
    if (peers) peers.push(impl);
    else bucket.byHeadName.set(headName, [impl]);
    bucket.impls.push(impl);
    if (bucket.answers.size > 0) bucket.answers.clear();
  }

  /** Reads and expands whatever in the library may give such impls. */
  private gather(bucket: Bucket, traitName: string, head: Head | null): void {
    const directory = head === null ? null : implDirectory();
    const headName = head === null ? '' : nameOfHead(head);
    if (directory) directory.filesFor(traitName, headName).forEach(loadFile);
    else loadAllModules();
    for (const call of bucket.deferred) if (directory?.mayGive(call.span, headName) ?? true) this.expandCall(call);
  }

  /** A null `trait` asks for inherent impls, and a null `head` for every self type. */
  find(trait: TraitDef | null, head: Head | null): ImplDef[] {
    const bucket = this.bucket(trait?.name ?? INHERENT);
    const known = this.unfiled.length === 0 && bucket.answers.get(trait)?.get(head);
    if (known) return known;
    if (this.isLibrary) this.gather(bucket, trait?.name ?? INHERENT, head);
    if (trait && DERIVABLE.has(trait.name)) {
      if (head === null) for (const adt of this.derives.keys()) this.derive(adt);
      else if (typeof head === 'object' && head.kind === 'adt') this.derive(head);
    }
    while (this.unfiled.length > 0) for (const impl of this.unfiled.splice(0)) this.file(impl);
    const answer = bucket.answers.get(trait)?.get(head) ?? select(bucket, trait, head);
    bucket.answers.set(trait, (bucket.answers.get(trait) ?? new Map<Head | null, ImplDef[]>()).set(head, answer));
    return answer;
  }
}

const DERIVABLE = new Set([
  'Clone',
  'Copy',
  'Debug',
  'Default',
  'PartialEq',
  'Eq',
  'PartialOrd',
  'Ord',
  'Hash',
  'StructuralPartialEq',
]);

function select(bucket: Bucket, trait: TraitDef | null, head: Head | null): ImplDef[] {
  const named = (name: string) => bucket.byHeadName.get(name) ?? [];
  const blanket = trait && head !== 'other' ? named('other') : [];
  const candidates = head === null ? bucket.impls : [...named(nameOfHead(head)), ...blanket];
  return candidates.filter((impl) => {
    const own = headOf(impl);
    if (implementedTrait(impl) !== trait) return false;
    return head === null || own === head || own === 'other' || (head === 'dyn' && nameOfHead(own) === 'dyn');
  });
}

const indexes = new WeakMap<Crate, ImplIndex>();

export function implIndexOf(crate: Crate): ImplIndex {
  let index = indexes.get(crate);
  if (!index) indexes.set(crate, (index = new ImplIndex(crate.isLibrary)));
  return index;
}

function findImpls(trait: TraitDef | null, head: Head | null, crate: Crate): ImplDef[] {
  const isProgramHead = typeof head === 'object' && head !== null && !head.crate.isLibrary;
  const asksLibrary = trait ? trait.crate.isLibrary : !isProgramHead;
  const inLibrary = asksLibrary ? implIndexOf(libraryCrate()).find(trait, isProgramHead ? 'other' : head) : [];
  const inProgram = crate.isLibrary ? [] : implIndexOf(crate).find(trait, head);
  if (inProgram.length === 0) return inLibrary;
  return inLibrary.length === 0 ? inProgram : [...inLibrary, ...inProgram];
}

export function implsOfTrait(trait: TraitDef, crate: Crate): ImplDef[] {
  return findImpls(trait, null, crate);
}

/** The impls for self types with this head, and the blanket ones. Far cheaper than `implsOfTrait` at a cold start. */
export function implsOfTraitFor(trait: TraitDef, head: SelfHead, crate: Crate): ImplDef[] {
  return findImpls(trait, head, crate);
}

export function inherentImpls(
  key: AdtDef | TraitDef | PrimitiveName | 'slice' | 'array' | 'ptr',
  crate: Crate,
): ImplDef[] {
  return findImpls(null, key, crate);
}
