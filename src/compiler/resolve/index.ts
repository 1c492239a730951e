// Name resolution: what each path, label and lifetime means, and which items exist.
import './annotations.ts';

export { resolveBody, resolveHeader } from './bodies/items.ts';
export { missingFeature } from './errors/access.ts';
export { assocItems, assocItemsNamed } from './items/associated.ts';
export { implsOfTrait, implsOfTraitFor, inherentImpls, type SelfHead } from './items/impls.ts';
export { findLibraryDef, libraryCrate, libraryDef, loadLibrary, resetLibrary } from './library.ts';
export { failedMemberLookups, isVisibleFrom, moduleOf } from './names/scopes.ts';
export { resolveProgram } from './program.ts';
export { allLibraryDefs, defPath, mainFn, moduleMembers, traitsWithItem } from './queries.ts';

export { hasPublicImport, lintUnusedImports, notePicked } from './unused-imports.ts';
