// Items, and the lists of them in modules, traits, impls and `extern` blocks.
import { editionAtLeast, snippet, type Span } from '../../diagnostics/span.ts';
import type { Attribute, Item, ItemPlace, Path, Type, Visibility } from '../ast.ts';
import { isEnabled } from '../cfg.ts';
import { checkItem } from '../checks/items.ts';
import { canBeginItem, isIdentifier } from '../keywords.ts';
import type { Parser } from '../parser.ts';
import { attributed, parseInnerAttributes } from './attributes.ts';
import { parseEnum, parseStruct } from './data.ts';
import { expectOperator, parseExpr } from './expressions.ts';
import { atFunction, parseAbi, parseFunction } from './functions.ts';
import { noGenerics, parseBounds, parseGenerics, parseWhereClause } from './generics.ts';
import { parseExternCrate, parseIdentOrUnderscore, parseUse } from './imports.ts';
import { parseMacroCall, parsePath } from './paths.ts';
import { atMacroCall } from './statements.ts';
import { parseType } from './types.ts';

/** What comes before an item's keyword. */
export interface ItemStart {
  attrs: Attribute[];
  visibility: Visibility;
  start: Span;
}

export const MODULE: ItemPlace = { kind: 'module' };
const PRIVATE: Visibility = { kind: 'private' };
const FOREIGN_FUNCTION_KEYWORDS = new Set(['def', 'fun', 'func', 'function']);

/** In a tuple struct's field, the parentheses after `pub` may be its type. */
export function parseVisibility(p: Parser, beforeType = false): Visibility {
  if (p.at('$vis')) return p.fragment(() => parseVisibility(p));
  if (!p.skip('pub')) return PRIVATE;
  const { token } = p;
  if (token.kind !== 'group' || !p.at('(')) return { kind: 'public' };
  const first = token.trees.at(0)?.text ?? '';
  if (first === 'in' || (token.trees.length === 1 && ['crate', 'self', 'super'].includes(first))) {
    const path = p.inside('(', (): Path => {
      p.skip('in');
      return parsePath(p, 'module');
    });
    return { kind: 'restricted', path };
  }
  if (!beforeType) {
    const help = ['write `pub(crate)`, `pub(super)` or `pub(in path::to::module)`'];
    p.error({ code: 'E0704', message: 'incorrect visibility restriction', span: p.bump().span, help });
  }
  return { kind: 'public' };
}

/** Whether an item starts here, other than a macro call. */
export function atItem(p: Parser): boolean {
  switch (p.text) {
    case 'pub':
    case '$vis':
    case '$item':
    case 'fn':
    case 'struct':
    case 'enum':
    case 'trait':
    case 'impl':
    case 'mod':
    case 'type':
    case 'use':
    case 'extern':
    case 'macro':
      return true;
    case 'const':
    case 'static':
      return !['{', '$block', '|', '||', 'move'].includes(p.peek().text);
    case 'unsafe':
      return !p.peekIs('{') && !p.peekIs('$block');
    case 'union':
      return isIdentifier(p.peek());
    case 'auto':
      return p.peekIs('trait');
    case 'macro_rules':
      return p.peekIs('!') && p.peek(2).kind !== 'group';
    case 'async':
    case 'safe':
      return atFunction(p) || p.peekIs('static');
    default:
      return false;
  }
}

/** Up to the end of the group. */
export function parseItems(p: Parser, place: ItemPlace): Item[] {
  const items: Item[] = [];
  const parseOne = () => parseItem(p, place);
  while (!p.atEnd) {
    const { position } = p;
    const item = p.recover(parseOne);
    if (item) items.push(item);
    if (item !== undefined) continue;
    if (p.position === position) p.bump();
    while (!p.atEnd && !((canBeginItem(p.token) || p.at('#')) && p.startsLine())) p.bump();
  }
  return items;
}

export function parseItem(p: Parser, place: ItemPlace): Item | null {
  const target = place.kind === 'module' ? 'item' : 'associated item';
  return attributed(p, target, (_, attrs) => parseItemAfterAttributes(p, attrs, place));
}

export function parseItemAfterAttributes(p: Parser, attrs: Attribute[], place: ItemPlace): Item | null {
  if (p.at('$item')) {
    return p.fragment(() => attributed(p, 'item', (_, own) => parseItemAfterAttributes(p, [...attrs, ...own], place)));
  }
  const start = p.span;
  const outerCount = attrs.length;
  const item = parseItemKind(p, { attrs, visibility: parseVisibility(p), start }, place);
  if (!item || p.inactive) return item;
  if (attrs.length > outerCount && !isEnabled(attrs.slice(outerCount), p.session)) return null;
  return p.session.isLibrary || checkItem(p, item, place) ? item : null;
}

function parseItemKind(p: Parser, head: ItemStart, place: ItemPlace): Item | null {
  if (p.at('default') && p.peek().kind === 'word' && !p.peekIs('as')) {
    p.gateUnsupported('specialization', 'specialization is unstable', p.bump().span);
  }
  if (atFunction(p)) return parseFunction(p, head, place);
  const distance = p.at('unsafe') || (p.at('safe') && p.peekIs('static')) ? 1 : 0;
  const keyword = p.peek(distance);
  switch (keyword.kind === 'word' ? keyword.text : '') {
    case 'impl':
      return parseImpl(p, head);
    case 'auto':
      if (!p.peekIs('trait', distance + 1)) break;
      return parseTrait(p, head);
    case 'trait':
      return parseTrait(p, head);
    case 'static':
      return parseStatic(p, head, place);
    case 'extern':
      return p.peekIs('crate') ? parseExternCrate(p, head) : parseForeignBlock(p, head);
  }
  switch (p.text) {
    case 'use':
      return parseUse(p, head);
    case 'struct':
      return parseStruct(p, head);
    case 'enum':
      return parseEnum(p, head);
    case 'type':
      return parseTypeAlias(p, head);
    case 'const':
      return parseConst(p, head);
    case 'mod':
      return parseModule(p, head);
    case 'macro':
      p.gateUnsupported('decl_macro', '`macro` is experimental', p.span);
      while (!p.atEnd && p.bump().text !== '{');
      return null;
  }
  if (p.at('union') && atItem(p)) return parseStruct(p, head);
  if (p.at('macro_rules') && atItem(p)) return parseMacroRules(p, head);
  return atMacroCall(p) ? parseItemMacro(p, head, place) : failNotAnItem(p, head, place);
}

function failNotAnItem(p: Parser, { visibility, start }: ItemStart, place: ItemPlace): never {
  if (visibility.kind !== 'private') p.fail({ message: 'visibility `pub` is not followed by an item', span: start });
  if (isIdentifier(p.token)) {
    const help = FOREIGN_FUNCTION_KEYWORDS.has(p.text) ? ['a function is declared with `fn`'] : [];
    p.bump();
    p.alsoExpected('!', '::');
    p.unexpected(false, help);
  }
  if (place.kind !== 'module')
    p.fail({ message: 'non-item in item list', span: p.span, label: 'non-item starts here' });
  if (p.at('let')) p.failExpecting('item', ['`let` goes inside a function; outside, use `const` or `static`']);
  return p.failExpecting('item', p.at(';') ? ['remove this semicolon'] : []);
}

function parseMacroRules(p: Parser, { attrs, visibility, start }: ItemStart): Item {
  p.moveTo(p.position + 2);
  const ident = p.ident();
  const headSpan = p.since(start);
  const body = p.group(p.at('(') || p.at('[') ? p.text : '{');
  if (body.text !== '{') expectMacroSemicolon(p, body.span);
  return { kind: 'macroRules', attrs, visibility, span: p.since(start), headSpan, ident, body, site: p.site };
}

function expectMacroSemicolon(p: Parser, span: Span): void {
  if (!p.skip(';'))
    p.error({ message: 'macros that expand to items must be delimited with braces or followed by a semicolon', span });
}

function parseItemMacro(p: Parser, { attrs, visibility, start }: ItemStart, place: ItemPlace): Item {
  const call = parseMacroCall(p, parsePath(p, 'module'));
  if (call.body.text !== '{') expectMacroSemicolon(p, call.body.span);
  return { kind: 'macro', attrs, visibility, span: p.since(start), headSpan: call.span, call, place };
}

/** A braced list of items; its inner attributes join `attrs`. */
function parseItemList(p: Parser, attrs: Attribute[], place: ItemPlace): Item[] {
  const { span } = p;
  return p.inside('{', () => {
    attrs.push(...parseInnerAttributes(p, null, span));
    return p.nested(parseItems, place);
  });
}

function parseModule(p: Parser, { attrs, visibility, start }: ItemStart): Item {
  p.bump();
  const ident = p.ident();
  const headSpan = p.since(start);
  const items = p.eat(';') ? null : parseItemList(p, attrs, MODULE);
  return { kind: 'mod', attrs, visibility, span: p.since(start), headSpan, ident, items };
}

function parseForeignBlock(p: Parser, { attrs, visibility, start }: ItemStart): Item {
  const isUnsafe = p.skip('unsafe');
  const abi = parseAbi(p);
  const headSpan = p.since(start);
  const items = parseItemList(p, attrs, { kind: 'foreign', abi });
  const span = p.since(start);
  const qualified = isUnsafe
    ? undefined
    : items.find(({ headSpan: head }) => /^(pub\S* )?(un)?safe /.test(snippet(head)));
  if (qualified)
    p.reject({
      message: 'items in `extern` blocks without an `unsafe` qualifier cannot have safety qualifiers',
      span: qualified.span,
    });
  if (!isUnsafe && editionAtLeast(start, '2024'))
    p.reject({ message: 'extern blocks must be unsafe', span, help: ['write `unsafe extern`'] });
  return { kind: 'foreign', attrs, visibility, span, headSpan, isUnsafe, items };
}

function parseTrait(p: Parser, { attrs, visibility, start }: ItemStart): Item | null {
  const isUnsafe = p.skip('unsafe');
  const isAuto = p.skip('auto');
  p.bump();
  const ident = p.ident();
  const generics = parseGenerics(p);
  const supertraits = p.eat(':') ? parseBounds(p) : [];
  const headSpan = p.since(start);
  if (p.skip('=')) {
    while (!p.atEnd && p.bump().text !== ';');
    p.gateUnsupported('trait_alias', 'trait aliases are experimental', p.since(start));
    return null;
  }
  parseWhereClause(p, generics);
  const items = p.lazyBraces((inner) => parseItemList(inner, attrs, { kind: 'trait' }));
  return {
    kind: 'trait',
    attrs,
    visibility,
    span: p.since(start),
    headSpan,
    ident,
    generics,
    isUnsafe,
    isAuto,
    supertraits,
    items,
  };
}

/** Tells `impl<T> …` from `impl <T as Trait>::Type …`. */
function atImplGenerics(p: Parser): boolean {
  if (!p.at('<')) return false;
  const first = p.peek();
  if (first.kind === 'lifetime' || ['>', '#', 'const'].includes(first.text)) return true;
  return isIdentifier(first) && ['>', ',', ':', '='].includes(p.peek(2).text);
}

function parseImpl(p: Parser, { attrs, visibility, start }: ItemStart): Item {
  const isUnsafe = p.skip('unsafe');
  p.bump();
  const generics = atImplGenerics(p) ? parseGenerics(p) : noGenerics(p);
  if (p.at('const')) p.gateUnsupported('const_trait_impl', 'const trait impls are experimental', p.bump().span);
  const isNegative = p.at('!') && !p.peekIs('{') && p.skip('!');
  if (p.at('for') && !p.peekIs('<')) p.fail({ message: 'missing trait in a trait impl', span: p.span });
  let selfType = parseType(p);
  let trait: Path | null = null;
  if (p.eat('for')) {
    if (selfType.kind !== 'path' || selfType.path.qself)
      p.fail({ message: 'expected a trait, found type', span: selfType.span });
    trait = selfType.path;
    selfType = parseType(p);
  } else if (isIdentifier(p.token)) p.fail({ message: 'missing `for` in a trait impl', span: p.span });
  const headSpan = p.since(start);
  parseWhereClause(p, generics);
  const place: ItemPlace = { kind: trait ? 'traitImpl' : 'impl' };
  const items = p.lazyBraces((inner) => parseItemList(inner, attrs, place));
  return {
    kind: 'impl',
    attrs,
    visibility,
    span: p.since(start),
    headSpan,
    generics,
    isUnsafe,
    isNegative,
    trait,
    selfType,
    items,
  };
}

function parseTypeAlias(p: Parser, { attrs, visibility, start }: ItemStart): Item {
  p.bump();
  const ident = p.ident();
  const generics = parseGenerics(p);
  const bounds = p.eat(':') ? parseBounds(p) : [];
  const headSpan = p.since(start);
  parseWhereClause(p, generics);
  const type = p.eat('=') ? parseType(p) : null;
  parseWhereClause(p, generics);
  p.expectSemicolon();
  return { kind: 'type', attrs, visibility, span: p.since(start), headSpan, ident, generics, bounds, type };
}

/** `: Type = value;` */
function parseTypeAndValue(p: Parser, keyword: string, start: Span) {
  if (!p.at('=') && !p.at(';')) p.expect(':');
  const isUntyped = p.at('=') || p.at(';');
  if (isUntyped)
    p.reject({
      message: `missing type for \`${keyword}\` item`,
      span: p.previous,
      help: ['write its type after the name: `NAME: Type`'],
    });
  const type: Type = isUntyped ? { kind: 'error', span: p.previous } : parseType(p);
  const headSpan = p.since(start);
  const value = p.eat('=') ? parseExpr(p) : null;
  if (value) expectOperator(p);
  p.expectSemicolon();
  return { type, value, headSpan, span: p.since(start) };
}

function parseConst(p: Parser, { attrs, visibility, start }: ItemStart): Item {
  p.bump();
  if (p.at('mut'))
    p.error({ message: 'const globals cannot be mutable', span: p.bump().span, help: ['a `static mut` can change'] });
  const ident = parseIdentOrUnderscore(p);
  if (p.at('<'))
    p.gateUnsupported('generic_const_items', 'generic const items are experimental', parseGenerics(p).span);
  return { kind: 'const', attrs, visibility, ident, ...parseTypeAndValue(p, 'const', start) };
}

function parseStatic(p: Parser, { attrs, visibility, start }: ItemStart, place: ItemPlace): Item {
  const qualifier = p.at('static') ? null : p.bump();
  if (qualifier && place.kind !== 'foreign') {
    p.reject({
      message: `static items cannot be declared with \`${qualifier.text}\` safety qualifier outside of \`extern\` block`,
      span: qualifier.span,
    });
  }
  p.bump();
  const mutable = p.skip('mut');
  const isUnsafe = place.kind === 'foreign' && qualifier?.text !== 'safe';
  return {
    kind: 'static',
    attrs,
    visibility,
    ident: p.ident(),
    mutable,
    isUnsafe,
    ...parseTypeAndValue(p, 'static', start),
  };
}
