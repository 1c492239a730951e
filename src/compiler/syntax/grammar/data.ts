// Structs, unions and enums.
import { endOf } from '../../diagnostics/span.ts';
import type { FieldDecl, Item, VariantData, VariantDecl, Attribute } from '../ast.ts';
import { isIdentifier } from '../keywords.ts';
import type { Parser } from '../parser.ts';
import { attributed } from './attributes.ts';
import { parseExpr } from './expressions.ts';
import { parseGenerics, parseWhereClause } from './generics.ts';
import { parseVisibility, type ItemStart } from './items.ts';
import { parseType } from './types.ts';

function parseNamedField(p: Parser): FieldDecl {
  const start = p.span;
  const visibility = parseVisibility(p);
  if (p.at('fn'))
    p.fail({
      message: 'functions are not allowed in struct definitions',
      span: p.span,
      help: ['methods go in an `impl` block'],
    });
  const ident = p.ident();
  p.expect(':');
  const field = { ident, visibility, type: parseType(p), span: p.since(start) };
  if (p.at(';'))
    p.fail({ message: 'struct fields are separated by `,`', span: p.span, help: ['replace `;` with `,`'] });
  if (p.skip('='))
    p.gateUnsupported(
      'default_field_values',
      'default values on fields are experimental',
      p.inactively(parseExpr).span,
    );
  if (p.token.kind === 'outerDoc') p.ident();
  if (!p.atEnd && !p.at(',')) {
    p.fail({
      message: `expected \`,\`, or \`}\`, found ${p.found}`,
      span: endOf(p.previous),
      help: isIdentifier(p.token) || p.at('pub') ? ['add a comma after the field'] : [],
    });
  }
  return field;
}

function parseTupleField(p: Parser): Omit<FieldDecl, 'ident'> {
  const start = p.span;
  return { visibility: parseVisibility(p, true), type: parseType(p), span: p.since(start) };
}

function parseVariantData(p: Parser): VariantData {
  if (p.check('{'))
    return { shape: 'named', fields: p.inside('{', () => p.commaList(() => attributed(p, 'field', parseNamedField))) };
  if (!p.check('(')) return { shape: 'unit', fields: [] };
  const fields = p.inside('(', () => p.commaList(() => attributed(p, 'field', parseTupleField)));
  return {
    shape: 'tuple',
    fields: fields.map((field, index) => ({ ident: { name: String(index), span: field.span }, ...field })),
  };
}

export function parseStruct(p: Parser, { attrs, visibility, start }: ItemStart): Item {
  const kind = p.bump().text === 'union' ? 'union' : 'struct';
  const ident = p.ident();
  const generics = parseGenerics(p);
  const headSpan = p.since(start);
  parseWhereClause(p, generics);
  if (kind === 'union' && !p.check('{')) p.unexpected();
  const data = parseVariantData(p);
  if (data.shape === 'tuple') parseWhereClause(p, generics);
  if (data.shape === 'unit' && !p.at(';')) p.failExpecting('`where`, `{`, `(`, or `;` after struct name');
  if (data.shape !== 'named') p.expectSemicolon();
  return { kind, attrs, visibility, span: p.since(start), headSpan, ident, generics, data, site: p.site };
}

function parseVariant(p: Parser, attrs: Attribute[]): VariantDecl {
  const start = p.span;
  const visibility = parseVisibility(p);
  const ident = p.ident();
  const data = parseVariantData(p);
  const qualified =
    visibility.kind === 'private' ? data.fields.find((field) => field.visibility.kind !== 'private')?.span : start;
  if (qualified) {
    const notes = ['enum variants and their fields always share the visibility of the enum they are in'];
    p.reject({ code: 'E0449', message: 'visibility qualifiers are not permitted here', span: qualified, notes });
  }
  const discriminant = p.eat('=') ? { expr: parseExpr(p) } : null;
  return { ident, attrs, ...data, discriminant, span: p.since(start) };
}

export function parseEnum(p: Parser, { attrs, visibility, start }: ItemStart): Item {
  p.bump();
  const ident = p.ident();
  const generics = parseGenerics(p);
  const headSpan = p.since(start);
  parseWhereClause(p, generics);
  const variants = p.inside('{', () => p.commaList(() => attributed(p, 'variant', parseVariant)));
  return { kind: 'enum', attrs, visibility, span: p.since(start), headSpan, ident, generics, variants, site: p.site };
}
