// Macro expansion, one call at a time. The resolver finds the macro; what comes back may hold further calls.
export { expandDerives } from './derive/index.ts';
export { expandExpr, expandItems, expandPattern, expandStatements, expandType } from './expand.ts';
export type { MacroDefinition, MacroScope } from './scope.ts';
export { checkMacroDefinition } from './rules/definition.ts';
