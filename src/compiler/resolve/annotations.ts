// The answers that resolution writes onto the syntax tree.
import type { GenericParam } from '../syntax/ast.ts';
import type { AnonConstDef, Binding, PathRes, Scope } from './defs.ts';

declare module '../syntax/ast.ts' {
  interface Path {
    resolved?: PathRes;
  }
  interface Ident {
    /** On the name in a binding pattern. */
    binding?: Binding;
    /** On the label of a `break` or `continue`: the label that it names. Absent if there is none. */
    declaredLabel?: Ident;
    /** On a field's name in the reader's text, in case it turns out to name a method. */
    scope?: Scope;
  }
  interface Lifetime {
    /** Absent for `'static`, `'_` and a lifetime reported as undeclared. */
    param?: GenericParam;
  }
  interface PathSegment {
    /** On a method call's segment, and on the last segment of an expression's or pattern's path that is not wholly resolved. */
    scope?: Scope;
  }
  interface AnonConst {
    def?: AnonConstDef;
  }
}
