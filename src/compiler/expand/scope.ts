// What expansion needs to know from the resolver.
import type { ItemOf, Path } from '../syntax/ast.ts';

/** Built-in macros too are `macro_rules!` items, of the library, marked `#[builtin_macro]`. */
export type MacroDefinition = ItemOf<'macroRules'>;

export interface MacroScope {
  /** For calls that are expanded eagerly, as in `println!(concat!(…))`. Reports a macro that it cannot find. */
  findMacro(path: Path): MacroDefinition | null;
  /** What `module_path!()` gives. */
  modulePath(): string;
}
