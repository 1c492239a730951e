// The impl that a derive writes: its header, and the frame of each method.
import type { Block, GenericArg, GenericParam, Generics, Item, Type, WherePredicate } from '../../syntax/ast.ts';
import { Builder } from '../build.ts';
import type { Subject } from './subject.ts';

/** Shared, not copied: spans, and the tokens of macro calls. */
const SHARED_KEYS = new Set(['span', 'opSpan', 'headSpan', 'site', 'tokens']);
/** What resolution may already have written on the original. */
const ANNOTATIONS = new Set(['resolved', 'binding', 'declaredLabel', 'param', 'scope', 'def']);

/** Resolution writes on nodes, so each place needs its own. */
export function copyOf<T>(node: T): T {
  if (Array.isArray(node)) return node.map(copyOf) as T;
  if (typeof node !== 'object' || node === null || Object.getPrototypeOf(node) !== Object.prototype) return node;
  const entries = Object.entries(node).filter(([key]) => !ANNOTATIONS.has(key));
  return Object.fromEntries(entries.map(([key, value]) => [key, SHARED_KEYS.has(key) ? value : copyOf(value)])) as T;
}

/** The types such as `T::Item` inside `type`, which need bounds of their own. */
function projectionsIn(type: Type, typeParams: Set<string>): Type[] {
  const within = (types: Type[]) => types.flatMap((inner) => projectionsIn(inner, typeParams));
  switch (type.kind) {
    case 'path': {
      const { qself, segments } = type.path;
      if (!qself && segments.length > 1 && typeParams.has(segments[0].ident.name)) return [type];
      return within(
        segments
          .flatMap((segment) => segment.args?.args ?? [])
          .flatMap((arg) => (arg.kind === 'type' ? [arg.type] : [])),
      );
    }
    case 'ref':
    case 'ptr':
      return within([type.pointee]);
    case 'slice':
    case 'array':
      return within([type.element]);
    case 'tuple':
      return within(type.elements);
    default:
      return [];
  }
}

function boundedGenerics(subject: Subject, trait: string): Generics {
  const { item, build } = subject;
  const generics = copyOf(item.generics);
  for (const param of generics.params) param.default = null;
  const typeParams = generics.params.filter((param) => param.kind === 'type');
  // An enum's default is a unit variant, which asks nothing of the parameters.
  if (typeParams.length === 0 || (item.kind === 'enum' && trait.endsWith('Default'))) return generics;
  const needsCopy =
    (subject.isPacked && !trait.endsWith('Default')) || (item.kind === 'union' && trait.endsWith('Clone'));
  const bounds = (at: Builder) => [trait, ...(needsCopy ? ['core::marker::Copy'] : [])].map((path) => at.bound(path));
  for (const param of typeParams) param.bounds.unshift(...bounds(build.at(param.ident.span)));
  const names = new Set(typeParams.map((param) => param.ident.name));
  const fields = subject.variants.flatMap((variant) => variant.fields);
  const opaque = fields.find((field) => field.type.kind === 'macro');
  if (opaque && !opaque.type.span.file.isLibrary)
    item.site.session.sink.error({
      message: '`derive` cannot be used on items with type macros',
      span: opaque.type.span,
    });
  const projections = fields.flatMap((field) => projectionsIn(field.type, names));
  generics.where.push(
    ...projections.map((type): WherePredicate => ({
      kind: 'type',
      binder: [],
      type: copyOf(type),
      bounds: bounds(build),
      span: build.span,
    })),
  );
  return generics;
}

function argumentFor({ kind, ident }: GenericParam): GenericArg {
  if (kind === 'lifetime') return { kind, lifetime: { name: ident.name, span: ident.span } };
  return { kind: 'type', type: new Builder(ident.span).type(ident.name) };
}

export function deriveImpl(subject: Subject, trait: string, methods: () => Item[]): Item {
  const { item, build } = subject;
  const { span } = build;
  let items = item.site.session.isLibrary ? null : methods();
  return {
    kind: 'impl',
    attrs: [{ name: 'automatically_derived', isUnsafe: false, tokens: [], span }],
    visibility: { kind: 'private' },
    generics: boundedGenerics(subject, trait),
    isUnsafe: false,
    isNegative: false,
    trait: build.path(trait),
    selfType: build.at(item.ident.span).type(item.ident.name, item.generics.params.map(argumentFor)),
    items: () => (items ??= methods()),
    span,
    headSpan: span,
  };
}

export interface Signature {
  /** `&self` comes first, unless this is null. */
  params: [name: string, type: Type][] | null;
  output?: Type;
  generics?: GenericParam[];
}

export function method(
  build: Builder,
  name: string,
  { params, output, generics = [] }: Signature,
  makeBody: () => Block,
): Item {
  const { span } = build;
  const all: [string, Type][] = params ? [['self', build.refType(build.type('Self'))], ...params] : [];
  let body: Block | undefined;
  return {
    kind: 'fn',
    attrs: [],
    visibility: { kind: 'private' },
    ident: build.ident(name),
    header: { isConst: false, isUnsafe: false, abi: 'Rust' },
    generics: { params: generics, where: [], span },
    params: all.map(([param, type]) => ({ pattern: build.binding(param), type, span })),
    hasSelf: params !== null,
    variadic: false,
    output: output ?? null,
    body: () => (body ??= makeBody()),
    span,
    headSpan: span,
  };
}
