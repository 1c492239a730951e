// The state of a walk over one item's header or body.
import type { Report } from '../../diagnostics/report.ts';
import type { MacroDefinition, MacroScope } from '../../expand/index.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Crate, Def, ImplDef, Scope } from '../defs.ts';
import { implementedTrait } from '../items/impls.ts';
import { findMacro, macroScopeAt } from '../names/macros.ts';
import type { Barrier, Container, JumpContext, MacroLink, Rib, Site } from '../names/scopes.ts';
import { scopeAt } from '../names/traits.ts';

const implScopes = new WeakMap<ImplDef, { container: Container; scope: Scope }>();

export class Context implements Site {
  readonly crate: Crate;
  owner: Def;
  container: Container;
  rib: Rib;
  macros: MacroLink | null;
  jump: JumpContext = { kind: 'none' };
  /** While a parameter's default is resolved, the parameters that it may not use. */
  undeclaredParams: ast.GenericParam[] | null = null;

  constructor(owner: Def, site: Site, rib: Rib) {
    this.crate = owner.crate;
    this.owner = owner;
    this.container = site.container;
    this.macros = site.macros;
    this.rib = rib;
  }

  error(report: Report): void {
    this.crate.sink.error(report);
  }

  /** Runs `walk`, and then drops whatever it brought into scope. */
  scoped(walk: () => void): void {
    const { rib, container, macros, jump } = this;
    walk();
    this.rib = rib;
    this.container = container;
    this.macros = macros;
    this.jump = jump;
  }

  pushBarrier(barrier: Barrier): void {
    this.rib = { kind: 'barrier', barrier, outer: this.rib };
  }

  scope(): Scope {
    const { container } = this;
    let item: Def | null = this.owner;
    while (item?.kind === 'anonConst') item = item.parent;
    const impl = item?.parent;
    if (impl?.kind !== 'impl') return scopeAt(container, null);
    const known = implScopes.get(impl);
    if (known?.container === container) return known.scope;
    const scope = scopeAt(container, implementedTrait(impl));
    implScopes.set(impl, { container, scope });
    return scope;
  }

  /** Turns a macro call into what it expands to, in place, or into an error node. */
  expandInPlace<Node extends { kind: string }>(
    node: Node,
    call: ast.MacroCall,
    expand: (macro: MacroDefinition, call: ast.MacroCall, scope: MacroScope) => Node,
  ): void {
    const macro = findMacro(this, call.path);
    Object.assign(node, macro ? expand(macro, call, macroScopeAt(this)) : { kind: 'error' });
  }
}
