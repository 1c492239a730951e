// Rules about items that the grammar is too loose to hold, and that need no names resolved.
import { subspan } from '../../diagnostics/span.ts';
import type { Item, ItemOf, ItemPlace, Param } from '../ast.ts';
import { compactText, findAttr } from '../attributes.ts';
import type { Parser } from '../parser.ts';
import { checkAttributes } from './attributes.ts';

const ASSOCIATED = new Set<Item['kind']>(['fn', 'const', 'type', 'macro']);
const FOREIGN = new Set<Item['kind']>(['fn', 'static', 'type', 'macro']);
const DESCRIPTIONS = new Map([
  ['use', '`use` import'],
  ['mod', 'module'],
  ['impl', 'implementation'],
  ['macroRules', 'macro definition'],
  ['static', 'static item'],
  ['foreign', 'extern block'],
  ['externCrate', 'extern crate'],
]);

/** Returns whether the item can stay where it is. */
export function checkItem(p: Parser, item: Item, place: ItemPlace): boolean {
  if (place.kind !== 'module' && !(place.kind === 'foreign' ? FOREIGN : ASSOCIATED).has(item.kind)) {
    const where = place.kind === 'foreign' ? '`extern` blocks' : '`trait`s or `impl`s';
    p.error({
      message: `${DESCRIPTIONS.get(item.kind) ?? item.kind} is not supported in ${where}`,
      span: item.headSpan,
    });
    return false;
  }
  checkAttributes(p, item.attrs, item.kind);
  const repeated = item.attrs.filter((attr) => attr.name === 'deprecated').at(1);
  if (repeated) p.error({ message: 'multiple `deprecated` attributes', span: repeated.span });
  checkVisibility(p, item, place);
  switch (item.kind) {
    case 'fn':
      checkFunction(p, item, place);
      break;
    case 'const':
    case 'static':
      checkValue(p, item, place);
      break;
    case 'type':
      return checkTypeAlias(p, item, place);
    case 'impl':
      checkImpl(p, item);
      break;
    case 'trait':
      checkTrait(p, item);
      break;
    case 'union':
      if (item.data.fields.length === 0) p.error({ message: 'unions cannot have zero fields', span: item.span });
      break;
    case 'enum': {
      const marked = item.variants.map((variant) => findAttr(variant.attrs, 'default')).find(Boolean);
      const derivesDefault = item.attrs.some(
        (attr) => attr.name === 'derive' && /\bDefault\b/.test(compactText(attr.tokens)),
      );
      if (marked && !derivesDefault)
        p.error({
          message: 'cannot find attribute `default` in this scope',
          span: marked.span,
          help: ['add `#[derive(Default)]` to the enum'],
        });
      break;
    }
  }
  return true;
}

function checkVisibility(p: Parser, item: Item, place: ItemPlace): void {
  if (item.visibility.kind === 'private') return;
  const span = subspan(item.span, 0, Math.min(3, item.span.hi - item.span.lo));
  if (item.kind === 'macro' || item.kind === 'macroRules') {
    p.error({
      message: `can't qualify ${item.kind === 'macro' ? 'macro' : 'macro_rules'} invocation with \`pub\``,
      span,
    });
  } else if (place.kind === 'trait' || place.kind === 'traitImpl' || item.kind === 'impl' || item.kind === 'foreign') {
    const note =
      place.kind === 'module'
        ? 'put it on the items inside instead'
        : 'trait items always share the visibility of their trait';
    p.error({ code: 'E0449', message: 'visibility qualifiers are not permitted here', span, notes: [note] });
  }
}

function checkFunction(p: Parser, item: ItemOf<'fn'>, place: ItemPlace): void {
  const { span, params } = item;
  if (item.hasSelf && (place.kind === 'module' || place.kind === 'foreign')) {
    params[0].type = { kind: 'error', span: params[0].span };
    const notes = ['associated functions are those in `impl` or `trait` definitions'];
    p.error({
      message: '`self` parameter is only allowed in associated functions',
      span: params[0].span,
      label: 'not semantically valid as function parameter',
      notes,
    });
  }
  if (item.variadic && place.kind !== 'foreign')
    p.gateUnsupported('c_variadic', 'C-variadic functions are unstable', span);
  if (item.header.isUnsafe && place.kind !== 'foreign')
    p.lint('unsafe_code', { message: 'declaration of an `unsafe` function', span: item.headSpan }, 'allow');
  const tracking = findAttr(item.attrs, 'track_caller');
  if (tracking && item.header.abi !== 'Rust')
    p.error({ code: 'E0737', message: '`#[track_caller]` requires Rust ABI', span: tracking.span });
  if (findAttr(item.attrs, 'test') && params.length > 0)
    p.error({ message: 'functions used as tests can not have any arguments', span });
  if (place.kind === 'foreign') {
    if (item.body)
      p.error({
        message: 'incorrect function inside `extern` block',
        span: item.ident.span,
        label: 'cannot have a body',
      });
    if (item.variadic && !/^(?:C|cdecl|system|sysv64|win64|efiapi)/.test(place.abi)) {
      p.error({
        code: 'E0045',
        message: `C-variadic functions with the "${place.abi}" calling convention are not supported`,
        span,
      });
    }
    if (item.generics.params.some((param) => param.kind !== 'lifetime'))
      p.error({ code: 'E0044', message: 'foreign items may not have type parameters', span });
  }
  if (item.body) return;
  if (place.kind === 'module') p.error({ message: 'free function without a body', span });
  else if (place.kind === 'impl' || place.kind === 'traitImpl')
    p.error({ message: 'associated function in `impl` without body', span });
  else for (const param of params) checkBodilessParam(p, param, place);
}

function checkBodilessParam(p: Parser, { pattern }: Param, place: ItemPlace): void {
  const isName = pattern.kind === 'binding' && !pattern.byRef && !pattern.subpattern;
  if (pattern.kind === 'wild' || (isName && !pattern.mutable)) return;
  const { span } = pattern;
  const message = "patterns aren't allowed in functions without bodies";
  if (place.kind === 'foreign')
    p.error({ code: 'E0130', message: "patterns aren't allowed in foreign function declarations", span });
  else if (isName) p.lint('patterns_in_fns_without_body', { message, span }, 'deny');
  else p.error({ code: 'E0642', message, span, label: 'pattern not allowed in function without body' });
}

function checkValue(p: Parser, item: ItemOf<'const' | 'static'>, place: ItemPlace): void {
  if (place.kind === 'foreign') {
    if (item.value)
      p.error({
        message: 'incorrect `static` inside `extern` block',
        span: item.ident.span,
        label: 'cannot have a body',
      });
    return;
  }
  if (item.kind === 'const' && findAttr(item.attrs, 'no_mangle'))
    p.lint('no_mangle_const_items', { message: 'const items should never be `#[no_mangle]`', span: item.span }, 'deny');
  if (item.ident.name === '_' && place.kind !== 'module')
    p.error({ message: '`const` items in this context need a name', span: item.ident.span });
  if (item.value || place.kind === 'trait') return;
  const free = `free ${item.kind === 'const' ? 'constant' : 'static'} item without body`;
  p.error({ message: place.kind === 'module' ? free : 'associated constant in `impl` without body', span: item.span });
}

function checkTypeAlias(p: Parser, item: ItemOf<'type'>, place: ItemPlace): boolean {
  const { span } = item;
  if (place.kind === 'trait') {
    if (item.type) p.gateUnsupported('associated_type_defaults', 'associated type defaults are unstable', span);
    return true;
  }
  if (place.kind === 'foreign') p.gateUnsupported('extern_types', 'extern types are experimental', span);
  else if (place.kind === 'impl')
    p.gateUnsupported('inherent_associated_types', 'inherent associated types are unstable', span);
  else if (!item.type)
    p.error({
      message: place.kind === 'module' ? 'free type alias without body' : 'associated type in `impl` without body',
      span,
    });
  const late =
    place.kind === 'module' && item.generics.where.find((clause) => clause.span.lo > (item.type?.span.lo ?? Infinity));
  if (late && !late.span.expansion) {
    const lo = late.span.file.text.lastIndexOf('where', late.span.lo);
    p.error({ message: 'where clauses are not allowed after the type for type aliases', span: { ...late.span, lo } });
  }
  if (item.bounds.length > 0)
    p.error({
      message: `bounds on \`type\`s in ${place.kind === 'module' ? 'this context' : '`impl`s'} have no effect`,
      span: item.bounds[0].span,
    });
  item.type ??= { kind: 'error', span };
  return place.kind === 'module' || place.kind === 'traitImpl';
}

function checkImpl(p: Parser, item: ItemOf<'impl'>): void {
  const deprecation = item.trait && findAttr(item.attrs, 'deprecated');
  if (deprecation)
    p.lint(
      'useless_deprecated',
      { message: '`#[deprecated]` attribute cannot be used on trait impl blocks', span: deprecation.span },
      'deny',
    );
  if (item.isUnsafe)
    p.lint('unsafe_code', { message: 'implementation of an `unsafe` trait', span: item.headSpan }, 'allow');
  if (!item.trait) {
    if (item.isUnsafe)
      p.error({
        code: 'E0197',
        message: 'inherent impls cannot be unsafe',
        span: item.selfType.span,
        label: 'inherent impl for this type',
      });
    if (item.isNegative) p.error({ message: 'inherent impls cannot be negative', span: item.selfType.span });
  } else if (item.isNegative) {
    if (item.isUnsafe) p.error({ code: 'E0198', message: 'negative impls cannot be unsafe', span: item.trait.span });
    p.gate(
      'negative_impls',
      'negative trait bounds are not fully implemented; use marker types for now',
      item.trait.span,
    );
    const first = item.items().at(0);
    if (first) p.error({ code: 'E0749', message: 'negative impls cannot have any items', span: first.headSpan });
  }
}

function checkTrait(p: Parser, item: ItemOf<'trait'>): void {
  const relaxed = item.supertraits.find((bound) => bound.kind === 'trait' && bound.maybe);
  if (relaxed) p.error({ message: 'relaxed bounds are not permitted in supertrait bounds', span: relaxed.span });
  if (!item.isAuto) return;
  p.gate('auto_traits', 'auto traits are experimental and possibly buggy', item.span);
  if (item.generics.params.length > 0)
    p.error({ code: 'E0567', message: 'auto traits cannot have generic parameters', span: item.generics.span });
  if (item.supertraits.length > 0)
    p.error({
      code: 'E0568',
      message: 'auto traits cannot have super traits or lifetime bounds',
      span: item.supertraits[0].span,
    });
  const first = item.items().at(0);
  if (first) p.error({ code: 'E0380', message: 'auto traits cannot have associated items', span: first.headSpan });
}
