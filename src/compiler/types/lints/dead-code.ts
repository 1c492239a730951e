// `dead_code`: items, variants and fields that nothing which can run ever uses.
import type { Span } from '../../diagnostics/span.ts';
import type { Crate, Def, FieldDef } from '../../resolve/defs.ts';
import { assocItems, assocItemsNamed, hasPublicImport, mainFn } from '../../resolve/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { attrWords, findAttr } from '../../syntax/attributes.ts';
import { eraseAllRegions } from '../fold.ts';
import { hooks } from '../hooks.ts';
import { isBodyDef } from '../infer/index.ts';
import { isLibraryAdt } from '../inspect.ts';
import { quotedList } from '../items/describe.ts';
import { containerOf, describeDef, fieldTy, implTraitRef } from '../items/index.ts';
import { pathsIn } from '../items/syntax-walk.ts';
import { Has } from '../ty.ts';
import { usedBy, type Usable } from './uses.ts';

const KEEPS_ALIVE = /^(no_mangle|export_name|used|test|global_allocator|repr|link_section)$/;

function isExcused(def: Def | null): boolean {
  const allows = (attr: ast.Attribute) =>
    /^(allow|expect)$/.test(attr.name) && attrWords(attr).some((lint) => /^(dead_code|unused|warnings)$/.test(lint));
  return !!def && (def.attrs.some(allows) || isExcused(def.parent));
}

const isExported = (def: Def | null): boolean =>
  !def || (!def.visibleIn && (!def.parent || def.parent.kind === 'module') && isExported(def.parent));

function findLive(crate: Crate): Set<Usable> {
  const { defs } = crate;
  // What is public may be reached from outside through anything that is exported.
  const hasExports =
    hasPublicImport(crate) ||
    defs.some((def) => def.kind !== 'impl' && def.kind !== 'anonConst' && def.name !== 'main' && isExported(def));
  const isRoot = (def: Def) =>
    def.kind === 'anonConst' ||
    (def.kind !== 'impl' &&
      (def === mainFn(crate) ||
        def.name.startsWith('_') ||
        (def.span.file.isLibrary && def.parent?.kind !== 'impl') ||
        isExcused(def) ||
        def.attrs.some(({ name }) => KEEPS_ALIVE.test(name)) ||
        (hasExports && !def.visibleIn)));
  const live = new Set<Usable>(defs.filter(isRoot));
  const isLive = (def: Def | undefined) => !def || def.crate.isLibrary || live.has(def);
  let waiting = defs.flatMap((impl) => (impl.kind === 'impl' && impl.node.trait ? [impl, ...assocItems(impl)] : []));
  /** An impl's item is needed once its type is, and the trait's item that it stands for. */
  const isNeeded = (def: Def) => {
    const impl = def.kind === 'impl' ? def : containerOf(def);
    const ref = impl?.kind === 'impl' ? implTraitRef(impl) : null;
    const self = ref?.args[0];
    const owner = self?.kind === 'adt' ? self.def : self?.kind === 'dyn' ? self.bounds.principal?.trait : undefined;
    return isLive(owner) && isLive(ref && def !== impl ? assocItemsNamed(ref.trait, def.name).at(0) : ref?.trait);
  };
  let seen = 0;
  for (const each of live) {
    if ('kind' in each && !each.crate.isLibrary) {
      for (const used of usedBy(each)) live.add(used);

      if (each.kind === 'trait' || each.kind === 'impl')
        for (const item of assocItems(each)) if (item.kind === 'typeAlias') live.add(item);
    }
    if (++seen < live.size) continue;
    for (const def of waiting) if (isNeeded(def)) live.add(def);
    waiting = waiting.filter((def) => !live.has(def));
  }
  if (hasExports)
    for (const def of defs)
      if (def.kind === 'variant')
        for (const field of def.fields) if (!(field.visibleIn ?? def.visibleIn)) live.add(field);
  return live;
}

export function lintDeadCode(crate: Crate): void {
  const { sink, defs } = crate;
  // What a constant in a type calls is not followed.
  if (
    isExcused(crate.root) ||
    defs.some(
      (def) =>
        def.kind === 'anonConst' &&
        def.role !== 'block' &&
        pathsIn(def.node).some(({ resolved }) => resolved?.res?.kind === 'def' && resolved.res.def.kind !== 'const'),
    )
  )
    return;
  const live = findLive(crate);
  const report = (dead: { name: string; span: Span }[], noun: string, fate: string) => {
    if (!dead.length) return;
    const names = quotedList(dead.map(({ name }) => name));
    const message = dead.length > 1 ? `${noun}s ${names} are never ${fate}` : `${noun} ${names} is never ${fate}`;
    sink.lint('dead_code', {
      message,
      span: dead[0].span,
      secondary: dead.slice(1).map(({ span }) => ({ span, message: '' })),
    });
  };
  const isUnread = (field: FieldDef) => {
    const ty = fieldTy(field);

    // A positional field of no size is there for its type alone.
    const hasData =
      !(field.variant.shape === 'tuple' && (ty.flags & Has.param || hooks.sizeOf(eraseAllRegions(ty), crate) === 0)) &&
      !isLibraryAdt(ty, 'core::marker::PhantomData');
    return hasData && !live.has(field) && !field.name.startsWith('_') && !sink.allows('dead_code', field.node.span);
  };
  const isDead = (def: Def) => !live.has(def) && !sink.allows('dead_code', def.span);
  const isInDeadCode = ({ parent }: Def): boolean =>
    !!parent && ((isBodyDef(parent) && !live.has(parent)) || isInDeadCode(parent));
  for (const def of defs) {
    if (isInDeadCode(def)) continue;
    if (def.kind === 'impl' || (def.kind === 'trait' && live.has(def))) {
      const dead =
        def.kind === 'impl' && def.node.trait
          ? []
          : assocItems(def).filter((item) => item.kind !== 'typeAlias' && isDead(item));
      const nouns = new Set(dead.map(describeDef));
      report(
        dead.map(({ node }) => node.ident),
        nouns.size > 1 ? 'associated item' : [...nouns].join(),
        'used',
      );
    } else if (def.kind === 'adt' && live.has(def)) {
      if (def.form === 'union' || def.span.file.isLibrary || findAttr(def.attrs, 'repr')) continue;
      if (def.form === 'enum') report(def.variants.filter(isDead), 'variant', 'constructed');
      for (const variant of def.variants) {
        if (def.form === 'struct' || live.has(variant))
          report(
            variant.fields
              .filter(isUnread)
              .map(({ name, node }) => ({ name, span: variant.shape === 'named' ? node.ident.span : node.span })),
            'field',
            'read',
          );
      }
    } else if ('node' in def && 'ident' in def.node && def.kind !== 'macro' && !containerOf(def) && isDead(def)) {
      report([def.node.ident], describeDef(def), def.kind === 'adt' && def.form === 'struct' ? 'constructed' : 'used');
    }
  }
}
