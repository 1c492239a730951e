// Patterns that name a struct, a union or an enum's variant.
import { snippet } from '../../../diagnostics/span.ts';
import type { FieldDef, VariantDef } from '../../../resolve/defs.ts';
import type * as ast from '../../../syntax/ast.ts';
import { plural } from '../../items/describe.ts';
import { ERROR, mkAdt } from '../../make.ts';
import type { FieldPattern, Pattern } from '../../thir.ts';
import type { Arg, Ty } from '../../ty.ts';
import { asWritten } from '../checker.ts';
import { instantiateValuePath, type Instantiated, type ValueDef } from '../paths.ts';
import { canSee, fieldTyIn } from '../places.ts';
import { checkFieldPrivacy, instantiateStructPath, listNames, suggestField, variantName } from '../structs.ts';
import { abandon, checkSubpattern, demandPatternType, type PatternContext } from './pattern.ts';
import { checkPositional, splitAtRest } from './sequences.ts';

function describeValue(def: ValueDef, path: ast.Path): string {
  const noun =
    def.kind === 'variant'
      ? `${def.shape === 'named' ? 'struct' : def.shape} variant`
      : `associated ${def.kind === 'fn' ? 'function' : 'constant'}`;
  return `${noun} \`${snippet(path.span)}\``;
}

function matchesType(cx: PatternContext, variant: VariantDef, args: Arg[], expected: Ty, node: ast.Pattern): boolean {
  return expected !== ERROR && demandPatternType(cx, expected, mkAdt(variant.parent, args), node.span);
}

export function checkUnitPattern(
  cx: PatternContext,
  node: ast.PatternOf<'path'>,
  { def, args, writtenArgs }: Instantiated,
  expected: Ty,
): Pattern {
  const { span } = node;
  if (def.kind !== 'variant' || def.shape !== 'unit') {
    cx.c.error({
      code: 'E0533',
      message: `expected unit struct, unit variant or constant, found ${describeValue(def, node.path)}`,
      span,
    });
    return abandon(cx, node);
  }
  return matchesType(cx, def, args, expected, node)
    ? {
        kind: 'fields',
        ty: expected,
        span,
        variant: def,
        fields: [],
        written: asWritten(mkAdt(def.parent, writtenArgs)),
      }
    : abandon(cx, node);
}

export function checkTupleStructPattern(cx: PatternContext, node: ast.PatternOf<'tupleStruct'>, expected: Ty): Pattern {
  const { c } = cx;
  const { span } = node;
  const item = instantiateValuePath(c, node.path);
  if (!item) return abandon(cx, node);
  const { def, args } = item;
  if (def.kind !== 'variant' || def.shape !== 'tuple') {
    c.error({
      code: 'E0164',
      message: `expected tuple struct or tuple variant, found ${describeValue(def, node.path)}`,
      span,
    });
    return abandon(cx, node);
  }
  if (!matchesType(cx, def, args, expected, node)) return abandon(cx, node);
  const split = splitAtRest(cx, node.elements);
  const { length } = def.fields;
  if (split.rest ? split.count > length : split.count !== length) {
    const noun = def.parent.form === 'enum' ? 'tuple variant' : 'tuple struct';
    c.error({
      code: 'E0023',
      message: `this pattern has ${plural(split.count, 'field')}, but the corresponding ${noun} has ${plural(length, 'field')}`,
      span: node.elements[0]?.span ?? span,
      label: `expected ${plural(length, 'field')}, found ${split.count}`,
      help: split.count < length ? ['`_` skips one field, and `..` all the others'] : [],
    });
    return abandon(cx, node);
  }
  const types = def.fields.map((field) => fieldTyIn(c, field, args, span));
  const written = asWritten(mkAdt(def.parent, item.writtenArgs));
  return { kind: 'fields', ty: expected, span, variant: def, fields: checkPositional(cx, split, types), written };
}

export function checkStructPattern(cx: PatternContext, node: ast.PatternOf<'struct'>, expected: Ty): Pattern {
  const { c } = cx;
  const { span } = node;
  const item = instantiateStructPath(c, node.path);
  if (!item || !matchesType(cx, item.def, item.args, expected, node)) return abandon(cx, node);
  const { def: variant, args } = item;
  const mentioned = new Set<FieldDef>();
  const unknown: ast.Ident[] = [];
  const fields: FieldPattern[] = [];
  for (const { ident, pattern, span: fieldSpan } of node.fields) {
    const field = variant.fields.find(({ name }) => name === ident.name);
    if (field && !mentioned.has(field)) {
      mentioned.add(field);
      checkFieldPrivacy(c, field, ident.span);
      fields.push({ index: field.index, pattern: checkSubpattern(cx, pattern, fieldTyIn(c, field, args, span)) });
      continue;
    }
    if (field)
      c.error({
        code: 'E0025',
        message: `field \`${ident.name}\` bound multiple times in the pattern`,
        span: fieldSpan,
      });
    else unknown.push(ident);
    checkSubpattern(cx, pattern, ERROR);
  }
  const missing = variant.fields.filter((field) => !mentioned.has(field));
  if (unknown.length) reportUnknownFields(cx, node, variant, unknown, missing);
  else if (variant.parent.form === 'union') {
    if (node.fields.length !== 1)
      c.error({ code: 'E0784', message: 'union patterns should have exactly one field', span });
    if (node.hasRest) c.error({ message: '`..` cannot be used in union patterns', span });
  } else if (missing.length && !node.hasRest) {
    const names = `field${missing.length > 1 ? 's' : ''} ${missing.map(({ name }) => `\`${name}\``).join(', ')}`;
    if (!missing.some((field) => canSee(c, field, span)))
      c.error({ message: 'pattern requires `..` due to inaccessible fields', span });
    else
      c.error({
        code: 'E0027',
        message: `pattern does not mention ${names}`,
        span,
        label: `missing ${names}`,
        help: ['`..` skips the fields that are left'],
      });
  }
  return {
    kind: 'fields',
    ty: expected,
    span,
    variant,
    fields,
    written: asWritten(mkAdt(variant.parent, item.writtenArgs)),
  };
}

function reportUnknownFields(
  { c }: PatternContext,
  node: ast.Pattern,
  variant: VariantDef,
  unknown: ast.Ident[],
  missing: FieldDef[],
): void {
  const name = variantName(variant);
  const noun = variant.parent.form === 'enum' ? 'variant' : variant.parent.form;
  if (variant.shape === 'tuple' && unknown.some((ident) => !/^\d/.test(ident.name))) {
    return c.error({ code: 'E0769', message: `tuple variant \`${name}\` written as struct variant`, span: node.span });
  }
  const [first] = unknown;
  const names = `${unknown.length > 1 ? 'fields' : 'a field'} named ${listNames(unknown.map((ident) => ident.name))}`;
  c.error({
    code: 'E0026',
    message: `${noun} \`${name}\` does not have ${names}`,
    span: first.span,
    help: suggestField(first.name, missing),
  });
}
