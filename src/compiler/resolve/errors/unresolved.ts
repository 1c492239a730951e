// Reports a path that names nothing, or the wrong kind of thing.
import type { Report } from '../../diagnostics/report.ts';
import { closestName } from '../../diagnostics/suggest.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Context } from '../bodies/context.ts';
import { fitsUse, namespaceOf, walkFrom, type PathUse } from '../bodies/paths.ts';
import type { ModuleDef, Res, TraitDef } from '../defs.ts';
import { assocItems, assocItemsNamed } from '../items/associated.ts';
import { libraryCrate } from '../library.ts';
import { importParent } from '../names/lookup.ts';
import { lookupItem, lookupTextualMacro, type Walk } from '../names/paths.ts';
import {
  containerOf,
  MACROS,
  stateOf,
  TYPES,
  VALUES,
  type Container,
  type Namespace,
  type Site,
} from '../names/scopes.ts';
import { describeDef, describeRes, pathText, withArticle } from './describe.ts';
import { namesInScope, suggestImport, suggestSimilar, visibleMembers } from './suggestions.ts';
import { declineIfStdHasMacro, declineIfStdHasPath } from './unsupported.ts';

type Missing = Walk & { kind: 'missing' };

/** For each use of a path: what is expected there, the code if nothing is found, and the code if something else is. */
const USES: Record<PathUse, [string, string, string]> = {
  type: ['type', 'E0425', 'E0573'],
  trait: ['trait', 'E0405', 'E0404'],
  struct: ['struct, variant or union type', 'E0422', 'E0574'],
  value: ['value', 'E0425', 'E0423'],
  callee: ['function', 'E0425', 'E0423'],
  pattern: ['unit struct, unit variant or constant', 'E0531', 'E0532'],
  tuplePattern: ['tuple struct or tuple variant', 'E0531', 'E0532'],
};

/** Type names from other languages. */
const FOREIGN_TYPES = new Map(
  Object.entries({ int: 'i32', long: 'i64', short: 'i16', byte: 'u8', float: 'f32', double: 'f64', boolean: 'bool' }),
);
const FOREIGN_VALUES = new Map(
  Object.entries({ null: 'None', nil: 'None', True: 'true', False: 'false', this: 'self' }),
);

const isCapitalised = (name: string) => /^\p{Lu}/u.test(name);

function expectation(use: PathUse, name: string): string {
  return use === 'callee' && isCapitalised(name) ? 'function, tuple struct or tuple variant' : USES[use][0];
}

function reportLate(cx: Context, report: Report): void {
  if (cx.crate.isLibrary) cx.error(report);
  else stateOf(cx.crate).lateReports.push(report);
}

/** A glob import that failed might have brought any name. */
function hasFailedGlob(start: Container): boolean {
  for (let container: Container | null = start; container; container = container.outer) {
    if (container.globs.some((glob) => !importParent(glob))) return !start.module.crate.isLibrary;
  }
  return false;
}

export function reportMisplacedKeyword(module: ModuleDef, idents: readonly ast.Ident[], index: number): boolean {
  const { name, span } = idents[index];
  if (name !== 'super' && (index === 0 || (name !== 'self' && name !== 'crate'))) return false;
  const isLeading = name === 'super' && idents.slice(0, index).every((ident) => /^(self|super)$/.test(ident.name));
  module.crate.sink.error({
    code: 'E0433',
    message: isLeading
      ? 'too many leading `super` keywords'
      : `\`${name}\` in paths can only be used in start position`,
    span,
    label: isLeading ? 'there are too many leading `super` keywords' : 'can only be used in path start position',
  });
  return true;
}

function reportMissingPrefix(site: Site, idents: readonly ast.Ident[], { index, parent }: Missing): void {
  const { module } = site.container;
  if (reportMisplacedKeyword(module, idents, index)) return;
  const { name, span } = idents[index];
  const report = (message: string, label: string, help: string[]) =>
    module.crate.sink.error({ code: 'E0433', message, span, label, help });
  if (name === 'Self') {
    return report(
      'cannot find `Self` in this scope',
      '`Self` is only available in impls, traits, and type definitions',
      [],
    );
  }
  const names = parent ? visibleMembers(parent, TYPES, module) : namesInScope(site.rib, TYPES);
  const importable = suggestImport(name, TYPES, module, () => true);
  const help = importable.length > 0 ? importable : suggestSimilar(name, names, TYPES, () => true);
  if (parent) {
    const place = `\`${name}\` in \`${idents[index - 1].name}\``;
    report(`cannot find ${place}`, `could not find ${place}`, help);
  } else if (isCapitalised(name)) {
    report(`cannot find type \`${name}\` in this scope`, `use of undeclared type \`${name}\``, help);
  } else {
    const label = `use of unresolved module or unlinked crate \`${name}\``;
    report(`cannot find module or crate \`${name}\` in this scope`, label, help);
  }
}

/** Inside an impl or trait, a bare name may be meant for a field or another member. */
function suggestMember(cx: Context, name: string, namespace: Namespace): string[] {
  const owner = cx.owner.parent;
  if (owner?.kind !== 'impl' && owner?.kind !== 'trait') return [];
  const selfType = owner.kind === 'impl' ? owner.node.selfType : null;
  const res = selfType?.kind === 'path' ? selfType.path.resolved?.res : null;
  const adt = res?.kind === 'def' && res.def.kind === 'adt' && res.def.form === 'struct' ? res.def : null;
  if (namespace === VALUES && adt?.variants[0].fields.some((field) => field.name === name)) {
    return [`a field is reached through \`self\`: \`self.${name}\``];
  }
  const member = assocItemsNamed(owner, name).find((item) => (item.kind === 'typeAlias') === (namespace === TYPES));
  if (!member) return [];
  const isMethod = member.kind === 'fn' && member.node.hasSelf;
  return [
    isMethod ? `call the method on \`self\`: \`self.${name}(…)\`` : `name it through its type: \`Self::${name}\``,
  ];
}

function suggestFor(cx: Context, name: string, use: PathUse, parent: Missing['parent']): string[] {
  const { module } = cx.container;
  const namespace = namespaceOf(use);
  const accepts = (res: Res) => fitsUse(res, use);
  if (parent) return suggestSimilar(name, visibleMembers(parent, namespace, module), namespace, accepts);
  const member = suggestMember(cx, name, namespace);
  if (member.length > 0) return member;
  const native = (namespace === TYPES ? FOREIGN_TYPES : FOREIGN_VALUES).get(name);
  if (native) return [`in Rust this is \`${native}\``];
  const importable = suggestImport(name, namespace, module, accepts);
  const similar = suggestSimilar(name, namesInScope(cx.rib, namespace), namespace, accepts);
  if (use === 'type' && /^[A-Z]$/.test(name)) return [`if it is a type parameter, declare it: \`<${name}>\``];
  return importable.length > 0 && isCapitalised(name) ? importable : [...similar, ...importable];
}

function reportMissingSelf(cx: Context, { name, span }: ast.Ident, use: PathUse): boolean {
  if (name === 'Self' && namespaceOf(use) === TYPES) {
    const label = '`Self` is only available in impls, traits, and type definitions';
    reportLate(cx, { code: 'E0411', message: `cannot find ${USES[use][0]} \`Self\` in this scope`, span, label });
    return true;
  }
  if (name !== 'self') return false;
  const canBeMethod = cx.owner.kind === 'fn' && cx.owner.parent?.kind !== 'module' && !cx.owner.node.hasSelf;
  reportLate(cx, {
    code: 'E0424',
    message: `expected ${USES[use][0]}, found module \`self\``,
    span,
    label: '`self` value is a keyword only available in methods with a `self` parameter',
    help: canBeMethod ? [`make \`${cx.owner.name}\` a method, with \`&self\` as its first parameter`] : [],
  });
  return true;
}

export function reportMissingPath(cx: Context, path: ast.Path, idents: ast.Ident[], use: PathUse, walk: Missing): void {
  const { index, parent } = walk;
  const { name, span } = idents[index];
  if (name === '' || (!parent && hasFailedGlob(cx.container))) return;
  if (index < idents.length - 1) return reportMissingPrefix(cx, idents, walk);
  if (idents.length === 1 && reportMissingSelf(cx, idents[0], use)) return;

  const otherNamespace = namespaceOf(use) === TYPES ? VALUES : TYPES;
  const other = walkFrom(cx, path.root, idents, otherNamespace);
  if (other.kind === 'found' && other.unresolved === 0) {
    if (other.res.kind !== 'error') reportWrongKind(cx, path, idents, use, other.res, otherNamespace);
    return;
  }
  const macro = parent ? null : (lookupTextualMacro(cx.macros, name) ?? lookupItem(cx.container, name, MACROS));
  if (macro) return reportWrongKind(cx, path, idents, use, macro.res, MACROS);

  const parentPath = pathText(idents.slice(0, index));
  const place = !parent
    ? 'this scope'
    : parent.parent
      ? `${describeDef(parent, TYPES)} \`${parentPath}\``
      : 'the crate root';
  reportLate(cx, {
    code: USES[use][1],
    message: `cannot find ${expectation(use, name)} \`${name}\` in ${place}`,
    span,
    label: `not found in ${parent ? `\`${parentPath}\`` : place}`,
    help: suggestFor(cx, name, use, parent),
  });
}

function adviseOnKind(res: Res, use: PathUse, text: string): string[] {
  const def = res.kind === 'def' ? res.def : null;
  if (def?.kind === 'macro') return [`a macro is called with \`!\`: \`${text}!(…)\``];
  if (def?.kind === 'variant' && use === 'type') return [`a variant is not a type; its type is \`${def.parent.name}\``];
  if (def?.kind === 'variant' && use === 'pattern') return [`match its fields too: \`${text}(..)\``];
  if (def?.kind === 'module' && use === 'value') return ['the items of a module are reached with `::`'];
  if (def?.kind !== 'adt' || namespaceOf(use) === TYPES) return [];
  if (def.form === 'enum')
    return def.variants.slice(0, 1).map(({ name }) => `name one of its variants, such as \`${text}::${name}\``);
  if (def.crate.isLibrary) {
    if (use !== 'tuplePattern') return [`its functions are reached with \`::\`, as in \`${text}::new(…)\``];
    return def.name === 'Box' ? ['a pattern cannot look inside a Box: bind it, and then match on `*name`'] : [];
  }
  return def.variants[0].shape === 'named' ? [`its fields have names, so it is written \`${text} { … }\``] : [];
}

export function reportWrongKind(
  cx: Context,
  path: ast.Path,
  idents: ast.Ident[],
  use: PathUse,
  res: Res,
  namespace: Namespace,
): void {
  const text = pathText(idents);
  const expected = expectation(use, idents[idents.length - 1].name);
  const def = res.kind === 'def' ? res.def : null;
  let message = `expected ${expected}, found ${describeRes(res, namespace)} \`${text}\``;
  if (def?.kind === 'fn' && use === 'tuplePattern') message = 'expected a pattern, found a function call';
  if (def?.kind === 'adt' && def.form === 'struct' && def.variants[0].shape === 'tuple') {
    if (use === 'callee') message = 'cannot initialize a tuple struct which contains private fields';
    if (use === 'tuplePattern') message = 'cannot match against a tuple struct which contains private fields';
  }
  reportLate(cx, {
    code: USES[use][2],
    message,
    span: path.span,
    label: message.startsWith('expected') ? `not ${withArticle(expected)}` : undefined,
    help: adviseOnKind(res, use, text),
  });
}

export function reportMissingTraitItem(
  cx: Context,
  trait: TraitDef,
  { name, span }: ast.Ident,
  namespace: Namespace,
): void {
  const expected = namespace === TYPES ? 'associated type' : 'method or associated constant';
  const other = assocItemsNamed(trait, name).at(0);
  const similar = closestName(
    name,
    assocItems(trait).map((item) => item.name),
  );
  reportLate(cx, {
    code: other ? 'E0575' : 'E0576',
    message: other
      ? `expected ${expected}, found ${describeDef(other, TYPES)} \`${trait.name}::${name}\``
      : `cannot find ${expected} \`${name}\` in trait \`${trait.name}\``,
    span,
    label: other ? `not ${withArticle(expected)}` : `not found in \`${trait.name}\``,
    help: similar && !other ? [`did you mean \`${similar}\`?`] : [],
  });
}

export function reportMissingMacro(site: Site, path: ast.Path, walk: Walk): void {
  const idents = path.segments.map((segment) => segment.ident);
  const ident = idents[idents.length - 1];
  const { module } = site.container;
  if (walk.kind === 'missing') declineIfStdHasPath(site, idents, walk);
  if (idents.length > 1) {
    const index = Math.min(walk.steps.length, idents.length - 1);
    return reportMissingPrefix(
      site,
      idents,
      walk.kind === 'missing' ? walk : { kind: 'missing', index, parent: module, steps: [] },
    );
  }
  if (!ident.span.file.isLibrary) declineIfStdHasMacro(ident);
  if (hasFailedGlob(site.container)) return;
  const names = [...containerOf(libraryCrate().root).names[MACROS].keys()].filter((name) => !name.startsWith('__'));
  for (let link = site.macros; link; link = link.earlier) if (link.macro) names.push(link.macro.name);
  const similar = closestName(
    ident.name,
    names.filter((name) => name !== ident.name),
  );
  const isDefinedLater = site.container.defs.some((def) => def.kind === 'macro' && def.name === ident.name);
  const help = isDefinedLater
    ? ['a macro can be used only after its definition: move that up']
    : [...suggestImport(ident.name, MACROS, module, () => true), ...(similar ? [`did you mean \`${similar}!\`?`] : [])];
  module.crate.sink.error({ message: `cannot find macro \`${ident.name}\` in this scope`, span: ident.span, help });
}
