// Reports an import that names nothing.
import type * as ast from '../../syntax/ast.ts';
import { assocItemsNamed } from '../items/associated.ts';
import { walkImportPath } from '../names/paths.ts';
import { defOf, hasMembers, NAMESPACES, noteFailedLookup, TYPES, type Import } from '../names/scopes.ts';
import { isHiddenInLibrary } from './access.ts';
import { describeRes, pathText, withArticle } from './describe.ts';
import { namesInScope, suggestImport, suggestSimilar, visibleMembers } from './suggestions.ts';
import { reportMisplacedKeyword } from './unresolved.ts';
import { declineIfKnownCrate, declineIfStdHasPath } from './unsupported.ts';

/** `reported` holds the names already blamed, which several imports of one `use` may share. */
export function reportUnresolvedImport(entry: Import, reported: Set<ast.Ident>): void {
  const { module } = entry.site.container;
  const { sink } = module.crate;
  const idents = entry.source ? [...entry.prefix, entry.source] : entry.prefix;
  if (entry.root === 'global' && idents[0]?.name === 'self') {
    return sink.error({ message: 'extern prelude cannot be imported', span: entry.span });
  }
  const walk = walkImportPath(entry, idents);
  if ((walk.kind === 'found' && walk.res.kind === 'error') || idents.some(({ name }) => name === '')) return;

  const hidden = walk.steps.findIndex((step, index) => isHiddenInLibrary(step, idents[index]));
  const index = hidden > 0 ? hidden : walk.steps.length;
  const last = walk.steps.at(index - 1);
  const parent = index > 0 ? defOf(last) : null;
  const owner = entry.source && index === idents.length && index > 1 ? defOf(walk.steps[index - 2]) : parent;
  if (owner?.kind === 'trait' && (!entry.source || assocItemsNamed(owner, entry.source.name).length > 0)) {
    return sink.error({ code: 'E0658', message: '`use` associated items of traits is unstable', span: entry.span });
  }

  // The path went through something that has no members.
  const isDeadEnd = last !== undefined && index > 0 && !hasMembers(parent);
  const blamed = isDeadEnd ? index - 1 : index;
  const ident = idents.at(blamed);
  if (!ident || reported.has(ident)) return;
  reported.add(ident);
  noteFailedLookup(module.crate, parent, idents.at(index) ?? ident);
  const message = `unresolved import \`${pathText(idents.slice(0, blamed + 1))}\``;
  if (isDeadEnd) {
    const label = `\`${ident.name}\` is ${withArticle(describeRes(last.res, TYPES))}, not a module`;
    return sink.error({ code: 'E0432', message, span: ident.span, label });
  }
  if (reportMisplacedKeyword(module, idents, index)) return;
  declineIfStdHasPath(entry.site, idents, { kind: 'missing', index, parent, steps: [] });
  if (!parent) declineIfKnownCrate(ident);

  const isLast = ident === entry.source;
  const namespaces = isLast ? NAMESPACES : ([TYPES] as const);
  const help = namespaces.flatMap((namespace) => {
    const names = parent ? visibleMembers(parent, namespace, module) : namesInScope(entry.site.rib, namespace);
    const importable = suggestImport(ident.name, namespace, module, () => true);
    return importable.length > 0 ? importable : suggestSimilar(ident.name, names, namespace, () => true);
  });
  const place = index > 0 ? `\`${pathText(idents.slice(0, index))}\`` : 'the root';
  const outside = parent
    ? `could not find \`${ident.name}\` in ${place}`
    : `use of unresolved module or unlinked crate \`${ident.name}\``;
  const isEarly = index < entry.prefix.length - 1;
  sink.error({
    code: isEarly ? 'E0433' : 'E0432',
    message: isEarly
      ? `cannot find ${parent ? '' : 'module or crate '}\`${ident.name}\` in ${parent ? place : 'this scope'}`
      : message,
    span: isLast ? entry.span : ident.span,
    label: isLast ? `no \`${ident.name}\` in ${place}` : outside,
    notes: parent || help.length > 0 ? [] : ['no crate but the standard library is available here'],
    help: help.slice(0, 1),
  });
}
