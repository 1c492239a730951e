// Makes definitions out of items.
import type { Span } from '../../diagnostics/span.ts';
import type * as ast from '../../syntax/ast.ts';
import type { AdtDef, AssocDef, Crate, Def, ModuleDef, VariantDef } from '../defs.ts';
import { reportDuplicateVariants } from '../errors/duplicates.ts';
import { identsOf } from '../names/macros.ts';
import { lookupMember, walkPath } from '../names/paths.ts';
import { isVisibleFrom, moduleOf } from '../names/scopes.ts';
import { describeRes } from '../errors/describe.ts';

let nextDefId = 1;

export function defBase(name: string, parent: Def, span: Span, attrs: ast.Attribute[], visibleIn: ModuleDef | null) {
  return { id: nextDefId++, name, crate: parent.crate, parent, span, attrs, visibleIn };
}

export function itemBase(name: string, item: ast.Item, parent: Def, visibleIn: ModuleDef | null) {
  return defBase(name, parent, item.headSpan, item.attrs, visibleIn);
}

export function createCrate(
  settings: Pick<Crate, 'isLibrary' | 'edition' | 'sink' | 'limits'>,
  name: string,
  span: Span,
  attrs: ast.Attribute[],
): Crate {
  // The crate and its root point at each other, so one of them has to start out incomplete.
  const crate = { ...settings, features: new Set<string>(), defs: [] as Def[] } as Crate;
  crate.root = { kind: 'module', id: nextDefId++, name, crate, parent: null, span, attrs, visibleIn: null };
  return crate;
}

export function resolveVisibility(visibility: ast.Visibility, module: ModuleDef): ModuleDef | null {
  if (visibility.kind !== 'restricted') return visibility.kind === 'public' ? null : module;
  const { path } = visibility;
  const { root, sink } = module.crate;
  const idents = identsOf(path);
  const walk = walkPath(path.root, idents, 0, module, (ident, namespace) => lookupMember(root, ident.name, namespace));
  const text = idents.map((ident) => ident.name).join('::');
  if (path.span.file.edition >= '2018' && !['crate', 'self', 'super'].includes(idents[0].name)) {
    const message = 'relative paths are not supported in visibilities in 2018 edition or later';
    sink.error({ message, span: path.span, help: [`start at the crate's root: \`crate::${text}\``] });
  } else if (walk.kind === 'missing') {
    const { name, span } = idents[walk.index];
    const message = name === 'super' ? 'too many leading `super` keywords' : `cannot find module \`${name}\``;
    sink.error({ code: 'E0433', message, span });
  } else if (walk.res.kind !== 'def' || walk.res.def.kind !== 'module') {
    const message = `expected module, found ${describeRes(walk.res, 0)} \`${text}\``;
    sink.error({ code: 'E0577', message, span: path.span, label: 'not a module' });
  } else if (isVisibleFrom(walk.res.def, module)) {
    return walk.res.def;
  } else {
    sink.error({ code: 'E0742', message: 'visibilities can only be restricted to ancestor modules', span: path.span });
  }
  return null;
}

function addVariant(adt: AdtDef, data: ast.VariantData, declaration: ast.VariantDecl | null): void {
  const { name, span, attrs } = declaration ? { ...declaration.ident, attrs: declaration.attrs } : adt;
  const variant: VariantDef = {
    kind: 'variant',
    ...defBase(name, adt, span, attrs, adt.visibleIn),
    parent: adt,
    index: adt.variants.length,
    shape: data.shape,
    fields: [],
    discriminant: declaration?.discriminant ?? null,
  };
  variant.fields = data.fields.map((node, index) => {
    const visibleIn = declaration ? null : resolveVisibility(node.visibility, moduleOf(adt));
    return { name: node.ident.name, index, variant, node, visibleIn };
  });
  adt.variants.push(variant);
}

export function createAdt(node: AdtDef['node'], parent: Def, visibleIn: ModuleDef | null): AdtDef {
  const base = itemBase(node.ident.name, node, parent, visibleIn);
  const adt: AdtDef = { kind: 'adt', ...base, form: node.kind, node, variants: [] };
  if (node.kind === 'enum') {
    for (const variant of node.variants) addVariant(adt, variant, variant);
    if (!adt.crate.isLibrary) reportDuplicateVariants(adt);
  } else {
    addVariant(adt, node.data, null);
  }
  return adt;
}

/** The items that may stand in a module, a trait and an impl alike. */
export function createMember(
  node: ast.ItemOf<'fn' | 'const' | 'type'>,
  parent: Def,
  visibleIn: ModuleDef | null,
  isForeign = false,
): AssocDef {
  const base = itemBase(node.ident.name, node, parent, visibleIn);
  if (node.kind === 'fn') return { kind: 'fn', ...base, node, isForeign };
  return node.kind === 'const' ? { kind: 'const', ...base, node } : { kind: 'typeAlias', ...base, node };
}
