// Takes a `use` tree apart into single imports, and checks them once all items are known.
import type * as ast from '../../syntax/ast.ts';
import type { ModuleDef } from '../defs.ts';
import { checkAccess } from '../errors/access.ts';
import { checkShadowing } from '../errors/ambiguity.ts';
import { pathText } from '../errors/describe.ts';
import { reportDuplicate } from '../errors/duplicates.ts';
import { reportUnresolvedImport } from '../errors/imports.ts';
import { importParent, importSource, importTarget, newMemo } from '../names/lookup.ts';
import { identsOf } from '../names/macros.ts';
import { walkImportPath } from '../names/paths.ts';
import {
  containerOf,
  hasMembers,
  NAMESPACES,
  narrower,
  stateOf,
  TYPES,
  type Container,
  type Entry,
  type Import,
  type Site,
} from '../names/scopes.ts';
import { noteNewName } from './collect.ts';
import { implIndexOf } from './impls.ts';

export function addImports(item: ast.ItemOf<'use'>, site: Site, visibleIn: ModuleDef | null): void {
  const { container } = site;
  const { crate } = container.module;

  const visit = (tree: ast.UseTree, outerRoot: ast.Path['root'], outer: ast.Ident[], isNested: boolean): void => {
    const root = outer.length > 0 || tree.prefix.root === 'relative' ? outerRoot : tree.prefix.root;
    const prefix = [...outer, ...identsOf(tree.prefix)];
    if (tree.kind === 'nested' && (tree.trees.length > 0 || prefix.length === 0)) {
      for (const inner of tree.trees) visit(inner, root, prefix, true);
      return;
    }
    // `use a::{};` imports nothing, but `a` must exist.
    const last = tree.kind === 'glob' ? undefined : prefix.pop();
    const onlyTypes = last?.name === 'self' && prefix.length > 0;
    const source = (onlyTypes ? prefix.pop() : last) ?? null;
    const rename = tree.kind === 'single' ? tree.rename?.name : tree.kind === 'nested' ? '_' : undefined;
    const name = rename ?? source?.name ?? null;
    if (onlyTypes && (!isNested || tree.prefix.segments.length > 1)) {
      const message = '`self` imports are only allowed within a { } list';
      crate.sink.error({ code: 'E0429', message, span: last.span, help: ['leave out the `::self`'] });
    }
    if (name === 'self' || name === 'super' || name === 'crate') {
      const help = [`give it a name: \`${name} as name\``];
      return crate.sink.error({ message: 'imports need to be explicitly named', span: tree.span, help });
    }
    const { span } = tree;
    const entry: Import = {
      item,
      root,
      prefix,
      source,
      name,
      onlyTypes,
      site,
      visibleIn,
      span,
      parent: newMemo(),
      targets: [],
    };
    container.imports.push(entry);
    if (!crate.isLibrary) stateOf(crate).imports.push(entry);
    if (name === null) container.globs.push(entry);
    else if (name !== '_') container.importsByName.set(name, [...(container.importsByName.get(name) ?? []), entry]);
    if (rename) implIndexOf(crate).noteAlias(rename);
  };

  visit(item.tree, 'relative', [], false);
  noteNewName(crate);
}

function checkReexport(entry: Import, source: ast.Ident): void {
  const sources = NAMESPACES.map((namespace) => importTarget(entry, namespace) && importSource(entry, namespace));
  const isWideEnough = (found: Entry | null) => found && narrower(entry.visibleIn, found.visibleIn) === entry.visibleIn;
  if (sources.some(isWideEnough) || entry.span.file.isLibrary) return;
  const isType = sources.findLastIndex((found) => found) === TYPES;
  const { crate } = entry.site.container.module;
  const isCrateWide = sources.some((found) => found?.visibleIn === crate.root);
  const problem = isCrateWide
    ? 'is only public within the crate, and cannot be re-exported outside'
    : 'is private, and cannot be re-exported';
  crate.sink.error({
    code: isType ? 'E0365' : 'E0364',
    message: `\`${source.name}\` ${problem}`,
    span: entry.span,
    help: [`declare \`${source.name}\` with \`pub\`, or narrow the visibility of this \`use\``],
  });
}

function checkGlobSource(entry: Import): void {
  const { container } = entry.site;
  const { span, prefix } = entry;
  const { sink, edition } = container.module.crate;
  if (prefix.length === 0 && edition >= '2018') {
    sink.error({ message: 'cannot glob-import all possible crates', span });
  } else if (!container.outer && importParent(entry) === container.module) {
    const message = `unresolved import \`${pathText(prefix)}::*\``;
    sink.error({ code: 'E0432', message, span, label: 'cannot glob-import a module into itself' });
  }
}

function checkImport(entry: Import): boolean {
  const { module } = entry.site.container;
  const { source } = entry;
  if (!source) {
    if (!hasMembers(importParent(entry))) return false;
    const { steps } = walkImportPath(entry, entry.prefix);
    checkAccess(entry.prefix, steps, module, entry.span);
    checkGlobSource(entry);
    return true;
  }
  const namespace = NAMESPACES.find((candidate) => importTarget(entry, candidate));
  if (namespace === undefined) return false;
  const idents = [...entry.prefix, source];
  const memo = entry.targets[namespace] ?? newMemo<Entry>();
  // The path is walked again for its steps, and must not find the very name that it defines.
  entry.targets[namespace] = { ...newMemo<Entry>(), isBusy: true };
  const { steps } = walkImportPath(entry, idents, namespace);
  const isAccessible = checkAccess(idents, steps, module, entry.span, namespace);
  if (entry.root === 'relative') checkShadowing(entry.site.container, idents[0], idents.length > 1 ? TYPES : namespace);
  entry.targets[namespace] = memo;

  if (isAccessible && entry.visibleIn !== module) checkReexport(entry, source);
  return true;
}

function checkClashes(container: Container, name: string, imports: Import[]): void {
  for (const namespace of NAMESPACES) {
    const entries = [container.names[namespace].get(name), ...imports.map((entry) => importTarget(entry, namespace))];
    const [first, ...others] = entries
      .filter((entry): entry is Entry => !!entry && entry.res.kind !== 'error')
      .sort((a, b) => a.span.lo - b.span.lo);
    for (const other of others) reportDuplicate(container, name, namespace, first, other);
    if (others.length > 0) return;
  }
}

/** An import that fails goes on to stand for an error, which silences the uses of its name. */
export function checkImports(containers: Container[]): void {
  for (const container of containers) {
    for (const [name, imports] of container.importsByName) checkClashes(container, name, imports);
  }
  const failed = containers.flatMap((container) => container.imports).filter((entry) => !checkImport(entry));
  const reported = new Set<ast.Ident>();
  // Of imports that wait on each other, rustc blames the last.
  const waitsOnImport = ({ source, ...entry }: Import) => {
    const parent = entry.parent.value;
    return !!source && hasMembers(parent) && containerOf(parent).importsByName.has(source.name);
  };
  for (const entry of [...failed.filter((each) => !waitsOnImport(each)), ...failed.filter(waitsOnImport).reverse()]) {
    // The failure of one import may be all that is wrong with the next.
    if (!entry.source || !NAMESPACES.some((namespace) => importTarget(entry, namespace))) {
      reportUnresolvedImport(entry, reported);
    }
    const value: Entry = { res: { kind: 'error' }, visibleIn: null, span: entry.span, via: entry };
    entry.targets = NAMESPACES.map(() => ({ value, isBusy: false, isFinal: true, stamp: 0 }));
    noteNewName(entry.site.container.module.crate);
  }
}
