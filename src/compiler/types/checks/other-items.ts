// Checks constants, statics, type aliases and associated types.
import type { Span } from '../../diagnostics/span.ts';
import type { ConstDef, Def, ModuleDef, StaticDef, TypeAliasDef } from '../../resolve/defs.ts';
import { isVisibleFrom } from '../../resolve/index.ts';
import { attrValue, findAttr } from '../../syntax/attributes.ts';
import { someArg } from '../fold.ts';
import { assocBounds, containerOf, describeDef, genericsOf, implTraitRef, typeOf } from '../items/index.ts';
import { walkType } from '../items/syntax-walk.ts';
import { lang } from '../lang.ts';
import { Has, type Arg } from '../ty.ts';
import { checkRequiredOutlives } from './generic-associated-types.ts';
import { prove, type ItemScope } from './proving.ts';
import { checkPredicates, checkWrittenType } from './written-types.ts';

export function checkValueItem(scope: ItemScope, def: ConstDef | StaticDef): void {
  const ty = typeOf(def);
  const { span } = def.node.type;
  if (def.parent?.kind === 'impl') lintElidedInConstant(def);
  if (!checkWrittenType(scope, def.node.type, ty) || (def.kind === 'const' && !def.node.value)) return;
  prove(scope, span, (cx) => {
    cx.requireTrait(lang.Sized, [ty], { span, note: 'statics and constants must have a statically known size' });
    if (def.kind !== 'static' || def.isForeign) return;
    const note = 'shared static variables must have a type that implements `Sync`';
    if (!def.node.mutable) cx.requireTrait(lang.Sync, [ty], { span, note });
    if (findAttr(def.attrs, 'global_allocator')) cx.requireTrait(lang.GlobalAlloc, [ty], { span });
  });
}

/** Beside an impl's own lifetimes, it is unclear that an elided one means `'static`. */
function lintElidedInConstant(def: ConstDef | StaticDef): void {
  if (genericsOf(def).params[0]?.kind !== 'lifetime') return;
  const report = (span: Span, written: string) =>
    def.crate.sink.lint(
      'elided_lifetimes_in_associated_constant',
      { message: `${written} cannot be used here`, span, help: ["write `'static`"] },
      'deny',
    );
  walkType(def.node.type, {
    type(node) {
      if (node.kind === 'ref' && !node.lifetime) report(node.span, '`&` without an explicit lifetime name');
      return node.kind !== 'fn';
    },
    args: (args) => !args.parenthesized,
    lifetime: ({ name, span }) => name === "'_" && report(span, "`'_`"),
  });
}

export function checkTypeItem(scope: ItemScope, def: TypeAliasDef): void {
  const container = containerOf(def);
  if (container?.kind === 'trait') {
    checkRequiredOutlives(container, def);
    return checkPredicates(scope, assocBounds(def));
  }
  const ty = typeOf(def);
  if (!def.node.type || ty.flags & Has.error) return;
  if (container) {
    checkWrittenType(scope, def.node.type, ty);
    return checkNoPrivateType(def, container);
  }
  const { params, identity } = genericsOf(def);
  for (const { kind, name, span, index } of params) {
    if (kind !== 'type' || someArg(ty, (arg) => arg === identity[index])) continue;
    def.crate.sink.error({
      code: 'E0091',
      message: `type parameter \`${name}\` is never used`,
      span,
      label: 'unused type parameter',
    });
  }
}

/** The ADTs and traits that a type names. */
function namedDefs(root: Arg): Def[] {
  const found: Def[] = [];
  someArg(root, (arg) => {
    if (arg.kind === 'adt') found.push(arg.def);
    if (arg.kind === 'dyn' && arg.bounds.principal) found.push(arg.bounds.principal.trait);
    return false;
  });
  return found;
}

/** An associated type must be nameable wherever the impl's trait and types all are. */
function checkNoPrivateType(def: TypeAliasDef, impl: Def): void {
  const ref = impl.kind === 'impl' ? implTraitRef(impl) : null;
  if (!ref) return;
  const reach = [ref.trait, ...ref.args.flatMap(namedDefs)].map(({ visibleIn }) => visibleIn);
  const covers = (visibleIn: ModuleDef) => reach.some((module) => module && isVisibleFrom(visibleIn, module));
  const hidden = namedDefs(typeOf(def)).find(
    ({ visibleIn, crate }) => !crate.isLibrary && visibleIn && !covers(visibleIn),
  );
  if (!hidden) return;
  const noun = describeDef(hidden) === 'trait' ? 'trait' : 'type';
  def.crate.sink.error({
    code: 'E0446',
    message: `private ${noun} \`${hidden.name}\` in public interface`,
    span: def.span,
    label: `can't leak private ${noun}`,
    secondary: [{ span: hidden.span, message: `\`${hidden.name}\` declared as private` }],
  });
}

/** No two items may be given one name for the linker. */
export function checkSymbols(defs: Def[]): void {
  const taken = new Set<string>();
  for (const def of defs) {
    if ((def.kind !== 'fn' && def.kind !== 'static') || def.isForeign || !def.attrs.length) continue;
    const symbol = attrValue(findAttr(def.attrs, 'export_name')) ?? (findAttr(def.attrs, 'no_mangle') && def.name);
    if (!symbol || genericsOf(def).params.some(({ kind }) => kind !== 'lifetime') || def.parent?.kind === 'trait')
      continue;
    if (taken.has(symbol)) def.crate.sink.error({ message: `symbol \`${symbol}\` is already defined`, span: def.span });
    taken.add(symbol);
  }
}
