// Finds the macro that a call names: in textual scope first, and then as any other item.
import type { MacroDefinition, MacroScope } from '../../expand/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { checkAccess } from '../errors/access.ts';
import { checkShadowing, checkTextualShadowing } from '../errors/ambiguity.ts';
import { reportMissingMacro } from '../errors/unresolved.ts';
import { loadAllModules } from '../library.ts';
import { defPath } from '../queries.ts';
import { lookupItem, lookupTextualMacro, walkPath, type Walk } from './paths.ts';
import { defOf, MACROS, TYPES, type Site } from './scopes.ts';

export function identsOf(path: ast.Path): ast.Ident[] {
  return path.segments.map((segment) => segment.ident);
}

export function textualMacro(site: Site, path: ast.Path): MacroDefinition | null {
  if (path.root !== 'relative' || path.segments.length !== 1) return null;
  const def = defOf(lookupTextualMacro(site.macros, path.segments[0].ident.name));
  return def?.kind === 'macro' ? def.node : null;
}

function walkMacroPath(site: Site, path: ast.Path): Walk {
  const { container } = site;
  return walkPath(path.root, identsOf(path), MACROS, container.module, (ident, namespace) =>
    lookupItem(container, ident.name, namespace),
  );
}

function macroAtEnd(walk: Walk): MacroDefinition | null {
  return walk.kind === 'found' && walk.res.kind === 'def' && walk.res.def.kind === 'macro' ? walk.res.def.node : null;
}

export function canFindMacro(site: Site, path: ast.Path): boolean {
  return (textualMacro(site, path) ?? macroAtEnd(walkMacroPath(site, path))) !== null;
}

/** Reports a macro that it cannot find. */
export function findMacro(site: Site, path: ast.Path): MacroDefinition | null {
  const textual = textualMacro(site, path);
  if (textual) {
    checkTextualShadowing(site, path.segments[0].ident);
    return textual;
  }
  let walk = walkMacroPath(site, path);
  if (walk.kind === 'missing') {
    // A library module that exports it may not have been read yet.
    loadAllModules();
    walk = walkMacroPath(site, path);
  }
  const macro = macroAtEnd(walk);
  if (macro && path.root === 'relative')
    checkShadowing(site.container, path.segments[0].ident, path.segments.length > 1 ? TYPES : MACROS);
  if (macro?.span.expansion && !macro.span.file.isLibrary && path.segments.length > 1 && !walk.steps.at(-1)?.via) {
    const message =
      'macro-expanded `macro_export` macros from the current crate cannot be referred to by absolute paths';
    site.container.module.crate.sink.lint(
      'macro_expanded_macro_exports_accessed_by_absolute_paths',
      { message, span: path.span },
      'deny',
    );
  }
  if (macro) checkAccess(identsOf(path), walk.steps, site.container.module, path.span);
  else if (walk.kind === 'missing' || walk.res.kind !== 'error') reportMissingMacro(site, path, walk);
  return macro;
}

export function macroScopeAt(site: Site): MacroScope {
  return { findMacro: (path) => findMacro(site, path), modulePath: () => defPath(site.container.module) };
}
