// Derives `Clone`, `Debug`, `Default` and `Hash`.
import type { Expr, GenericParam, Item, Statement, Type } from '../../syntax/ast.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { method, type Signature } from './impl.ts';
import { isPrimitive, typeName, type FieldAccess, type Subject, type Variant } from './subject.ts';

/** A name that no parameter of the reader's type can have. */
const HASHER = '{hasher}';

export function deriveClone(subject: Subject): Item[] {
  const { build, item } = subject;
  const isCopy = subject.derived.has('Copy') && item.generics.params.every((param) => param.kind !== 'type');
  const body = () => {
    const copy = build.unary('*', build.name('self'));
    if (item.kind === 'union')
      return build.block([build.statement(build.call('core::fmt::rt::require_copy', build.name('self')))], copy);
    if (isCopy) return build.block([], copy);
    const clone = (access: FieldAccess) => access.build.call('core::clone::Clone::clone', access.reference(0));
    return build.block(
      [],
      subject.dispatch(1, (variant, fields) => subject.construct(variant, fields.map(clone))),
    );
  };
  return [method(build, 'clone', { params: [], output: build.type('Self') }, body)];
}

const SIZED_CONTAINERS = new Set(['String', 'Vec', 'Box', 'Option', 'Rc', 'Arc']);

function mayBeUnsized(type: Type, { item }: Subject): boolean {
  if (['ref', 'ptr', 'array', 'fn'].includes(type.kind) || isPrimitive(type) || SIZED_CONTAINERS.has(typeName(type)))
    return false;
  const param = item.generics.params.find((each) => each.ident.name === typeName(type));
  return (
    !param || item.generics.where.length > 0 || param.bounds.some((bound) => bound.kind === 'trait' && bound.maybe)
  );
}

export function deriveDebug(subject: Subject): Item[] {
  const { build } = subject;
  const describe = (variant: Variant, fields: FieldAccess[]): Expr => {
    const name = build.string(variant.ident.name);
    if (fields.length === 0) return build.call('core::fmt::Formatter::write_str', build.name('__f'), name);
    const isNamed = variant.shape === 'named';
    const helper = isNamed ? 'core::fmt::DebugStruct' : 'core::fmt::DebugTuple';
    const builder = () => build.borrow(build.name('__builder'), true);
    const start = build.call(
      `core::fmt::Formatter::${isNamed ? 'debug_struct' : 'debug_tuple'}`,
      build.name('__f'),
      name,
    );
    const entries = fields.map(({ field, build: at, reference }, index) => {
      // Only a reference to a sized value becomes a trait object, so a struct's tail is borrowed twice.
      const isTail = subject.item.kind === 'struct' && index === fields.length - 1 && mayBeUnsized(field.type, subject);
      const label = isNamed ? [at.string(field.ident.name)] : [];
      return at.statement(
        at.call(`${helper}::field`, builder(), ...label, isTail ? at.borrow(reference(0)) : reference(0)),
      );
    });
    return build.blockExpr(
      [build.let(build.binding('__builder', true), start), ...entries],
      build.call(`${helper}::finish`, builder()),
    );
  };
  const formatter = build.refType(
    build.type('core::fmt::Formatter', [{ kind: 'lifetime', lifetime: build.ident("'_") }]),
    true,
  );
  const signature: Signature = { params: [['__f', formatter]], output: build.type('core::fmt::Result') };
  return [method(build, 'fmt', signature, () => build.block([], subject.dispatch(1, describe)))];
}

/** Null if there is not exactly one, which is reported. */
function defaultVariant({ item, variants, build }: Subject): Variant | null {
  if (item.kind !== 'enum') return variants[0];
  const { sink } = item.site.session;
  const marked = variants.filter((variant) => findAttr(variant.attrs, 'default'));
  if (marked.length === 0) {
    const help = ['put `#[default]` on the unit variant that is the default'];
    sink.error({ code: 'E0665', message: '`#[derive(Default)]` on enum with no `#[default]`', span: build.span, help });
  } else if (marked.length > 1) {
    sink.error({
      message: 'multiple declared defaults',
      span: build.span,
      secondary: marked.map(({ ident }) => ({ span: ident.span, message: 'a default' })),
    });
  } else if (marked[0].shape !== 'unit') {
    sink.error({
      message: 'the `#[default]` attribute may only be used on unit enum variants',
      span: marked[0].ident.span,
    });
  } else return marked[0];
  return null;
}

export function deriveDefault(subject: Subject): Item[] {
  const { build } = subject;
  const variant = defaultVariant(subject);
  const value = (): Expr => {
    if (!variant) return { kind: 'error', span: build.span };
    return subject.construct(
      variant,
      variant.fields.map((field) => build.at(field.span).call('core::default::Default::default')),
    );
  };
  return [method(build, 'default', { params: null, output: build.type('Self') }, () => build.block([], value()))];
}

export function deriveHash(subject: Subject): Item[] {
  const { build } = subject;
  const hash = (value: Expr, at = build): Statement =>
    at.statement(at.call('core::hash::Hash::hash', value, at.name('__state')));
  const body = () => {
    const discriminant = subject.hasSeveralVariants ? [hash(build.borrow(subject.discriminant(0)))] : [];
    const fields = (_: Variant, accesses: FieldAccess[]) =>
      build.blockExpr(accesses.map((access) => hash(access.reference(0), access.build)));
    return build.block(
      discriminant,
      subject.dispatch(1, fields, () => build.blockExpr([])),
    );
  };
  const hasher: GenericParam = {
    kind: 'type',
    ident: build.ident(HASHER),
    attrs: [],
    bounds: [build.bound('core::hash::Hasher')],
    constType: null,
    default: null,
    span: build.span,
  };
  return [
    method(build, 'hash', { params: [['__state', build.refType(build.type(HASHER), true)]], generics: [hasher] }, body),
  ];
}
