// Enters the items of a module or block into its tables, expanding the macro calls among them.
import { Unsupported } from '../../diagnostics/report.ts';
import { checkMacroDefinition, expandDerives, expandItems } from '../../expand/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { attrWords, findAttr } from '../../syntax/attributes.ts';
import type { AdtDef, Crate, Def, ImplDef, MacroDef, ModuleDef } from '../defs.ts';
import { reportDuplicate } from '../errors/duplicates.ts';
import { checkExternCrate } from '../errors/extern-crates.ts';
import { libraryTop, noteModuleFile, readModuleFile } from '../library.ts';
import { canFindMacro, findMacro, macroScopeAt, textualMacro } from '../names/macros.ts';
import {
  containerOf,
  entryOf,
  MACROS,
  narrower,
  rawContainerOf,
  setSite,
  stateOf,
  TYPES,
  VALUES,
  type Container,
  type Entry,
  type MacroLink,
  type Namespace,
  type Site,
} from '../names/scopes.ts';
import { createAdt, createMember, itemBase, resolveVisibility } from './define.ts';
import { implIndexOf } from './impls.ts';
import { addImports } from './imports.ts';

/** A macro call that was not in textual scope, and so waits until the other items are known. */
interface PendingCall {
  item: ast.ItemOf<'macro'>;
  collector: Collector;
  placeholder: MacroLink;
}

export function noteNewName(crate: Crate): void {
  const state = stateOf(crate);
  state.generation = ++state.progress;
}

function define(container: Container, name: string, namespace: Namespace, entry: Entry): boolean {
  if (name === '_') return true;
  const earlier = container.names[namespace].get(name);
  if (earlier) reportDuplicate(container, name, namespace, earlier, entry);
  else container.names[namespace].set(name, entry);
  noteNewName(container.module.crate);
  return !earlier;
}

export class Collector {
  /** Its `macros` advance as `macro_rules!` items go by. */
  site: Site;
  private readonly parent: Def;
  private readonly pending: PendingCall[];
  private isForeign = false;

  constructor(site: Site, parent: Def, pending: PendingCall[] = []) {
    this.site = site;
    this.parent = parent;
    this.pending = pending;
  }

  /** Returns the macros in textual scope at the module's end. */
  static collectModule(module: ModuleDef, items: ast.Item[], macros: MacroLink | null): MacroLink | null {
    const collector = new Collector(moduleSite(module, macros), module);
    collector.run(() => collector.addAll(items));
    return collector.site.macros;
  }

  /** Adds items through `add`, and then expands the calls that had to wait. */
  run(add: () => void): void {
    const state = stateOf(this.parent.crate);
    state.collecting++;
    try {
      add();
      while (this.pending.length > 0) {
        const ready = this.pending.findIndex(({ item, collector }) => canFindMacro(collector.site, item.call.path));
        const [{ item, collector, placeholder }] = this.pending.splice(Math.max(ready, 0), 1);
        collector.expand(item);
        placeholder.earlier = collector.site.macros;
      }
    } finally {
      state.collecting--;
    }
  }

  private addAll(items: ast.Item[]): void {
    for (const item of items) this.add(item);
  }

  private fork(pending: PendingCall[] = []): Collector {
    const collector = new Collector(this.site, this.parent, pending);
    collector.isForeign = this.isForeign;
    return collector;
  }

  private register(def: Def): void {
    setSite(def, this.site);
    this.site.container.defs.push(def);
  }

  private enter(def: Def, namespace: Namespace): boolean {
    this.register(def);
    return define(this.site.container, def.name, namespace, entryOf(def));
  }

  add(item: ast.Item): void {
    const { parent } = this;
    const visibleIn = resolveVisibility(item.visibility, this.site.container.module);
    switch (item.kind) {
      case 'fn':
      case 'const':
        this.enter(createMember(item, parent, visibleIn, this.isForeign), VALUES);
        return;
      case 'type':
        implIndexOf(parent.crate).noteAlias(item.ident.name);
        this.enter(createMember(item, parent, visibleIn), TYPES);
        return;
      case 'static': {
        const base = itemBase(item.ident.name, item, parent, visibleIn);
        this.enter({ kind: 'static', ...base, node: item, isForeign: this.isForeign }, VALUES);
        return;
      }
      case 'trait':
        this.enter({ kind: 'trait', ...itemBase(item.ident.name, item, parent, visibleIn), node: item }, TYPES);
        return;
      case 'struct':
      case 'union':
      case 'enum':
        return this.addAdt(createAdt(item, parent, visibleIn));
      case 'impl': {
        const impl: ImplDef = { kind: 'impl', ...itemBase('', item, parent, null), node: item };
        this.register(impl);
        return implIndexOf(parent.crate).add(impl);
      }
      case 'mod':
        return this.addModule(item, visibleIn);
      case 'use':
        return addImports(item, this.site, visibleIn);
      case 'externCrate':
        return this.addExternCrate(item, visibleIn);
      case 'foreign':
        this.isForeign = true;
        this.addAll(item.items);
        this.isForeign = false;
        return;
      case 'macroRules':
        return this.addMacroRules(item);
      case 'macro':
        return this.addMacroCall(item);
    }
  }

  private addAdt(adt: AdtDef): void {
    const isNew = this.enter(adt, TYPES);
    const variant = adt.variants.at(0);
    if (isNew && adt.form === 'struct' && variant && variant.shape !== 'named') {
      const visibleIn = variant.fields.reduce((limit, field) => narrower(limit, field.visibleIn), adt.visibleIn);
      define(this.site.container, adt.name, VALUES, entryOf(variant, visibleIn));
    }
    if (!adt.crate.isLibrary) return this.addAll(expandDerives(adt.node));
    if (!findAttr(adt.attrs, 'derive')) return;
    const collector = this.fork();
    implIndexOf(adt.crate).deferDerives(adt, () => collector.addAll(expandDerives(adt.node)));
  }

  private addModule(item: ast.ItemOf<'mod'>, visibleIn: ModuleDef | null): void {
    const module: ModuleDef = { kind: 'module', ...itemBase(item.ident.name, item, this.parent, visibleIn) };
    this.enter(module, TYPES);
    let macros = this.site.macros;
    if (item.items) {
      const collector = new Collector(moduleSite(module, macros), module, this.pending);
      collector.addAll(item.items);
      macros = collector.site.macros;
    } else if (module.crate.isLibrary) {
      noteModuleFile(module);
      rawContainerOf(module).load = () => {
        const unit = readModuleFile(module);
        module.attrs = [...module.attrs, ...unit.attrs];
        macros = Collector.collectModule(module, unit.items, macros);
      };
    } else {
      throw new Unsupported(`a module in a file of its own (\`mod ${module.name};\`)`, item.span);
    }
    if (!findAttr(item.attrs, 'macro_use')) return;
    containerOf(module);
    this.site = { ...this.site, macros };
  }

  private addExternCrate(item: ast.ItemOf<'externCrate'>, visibleIn: ModuleDef | null): void {
    const { crate } = this.parent;
    const { name } = item.ident;
    const target = name === 'self' ? entryOf(crate.root) : ['std', 'core', 'alloc'].includes(name) && libraryTop(name);
    if (!target) throw new Unsupported(`other crates (\`${name}\`)`, item.span);
    const entry: Entry = { res: target.res, visibleIn, span: item.span, via: null, isExternCrate: true };
    if (name === 'self' && !item.rename)
      return crate.sink.error({ message: '`extern crate self;` requires renaming', span: item.span });
    const bound = (item.rename ?? item.ident).name;
    checkExternCrate(item, this.parent);
    define(this.site.container, bound, TYPES, entry);
    if (this.parent === crate.root) stateOf(crate).externPrelude.set(bound, { ...entry, visibleIn: null });
  }

  private addMacroRules(node: ast.ItemOf<'macroRules'>): void {
    const { crate } = this.parent;
    const isExported = findAttr(node.attrs, 'macro_export') !== undefined;
    const base = itemBase(node.ident.name, node, this.parent, isExported ? null : crate.root);
    const macro: MacroDef = { kind: 'macro', ...base, node };
    this.register(macro);
    this.site = { ...this.site, macros: { macro, earlier: this.site.macros } };
    if (isExported) define(rawContainerOf(crate.root), macro.name, MACROS, entryOf(macro));
    if (!node.span.file.isLibrary) checkMacroDefinition(node);
  }

  private addMacroCall(item: ast.ItemOf<'macro'>): void {
    const { crate } = this.parent;
    const implsOf = crate.isLibrary ? findAttr(item.attrs, 'impls_of') : undefined;
    if (implsOf) {
      const collector = this.fork();
      implIndexOf(crate).deferCall({
        span: item.span,
        traitNames: attrWords(implsOf),
        expand: () => collector.run(() => collector.expand(item)),
      });
    } else if (textualMacro(this.site, item.call.path)) {
      this.expand(item);
    } else {
      const placeholder = { macro: null, earlier: this.site.macros };
      this.pending.push({ item, collector: this.fork(this.pending), placeholder });
      this.site = { ...this.site, macros: placeholder };
    }
  }

  private expand(item: ast.ItemOf<'macro'>): void {
    const macro = findMacro(this.site, item.call.path);
    if (macro) this.addAll(expandItems(macro, item, macroScopeAt(this.site)));
  }
}

function moduleSite(module: ModuleDef, macros: MacroLink | null): Site {
  const container = rawContainerOf(module);
  return { container, rib: { kind: 'container', container, outer: null }, macros };
}
