// Struct expressions, and the paths and field names that they share with struct patterns.
import type { Span } from '../../diagnostics/span.ts';
import { closestName } from '../../diagnostics/suggest.ts';
import type { FieldDef, VariantDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { findAttr } from '../../syntax/attributes.ts';
import { lowerPathPrefix } from '../items/lower.ts';
import { ERROR, mkAdt } from '../make.ts';
import type { Expr, FieldValue } from '../thir.ts';
import type { Ty } from '../ty.ts';
import { checkArgument, checkStrayArguments, expectedInputs } from './arguments.ts';
import { blameFields } from './blame.ts';
import { neverTo } from './build.ts';
import { asWritten, type Checker } from './checker.ts';
import type { Expectation } from './expectation.ts';
import { checkExpr } from './expr.ts';
import { demandSame, quoted, reportMismatch } from './mismatch.ts';
import { instantiate, instantiateVariant, type Instantiated } from './paths.ts';
import { canSee, fieldTyIn } from './places.ts';

export function variantName(variant: VariantDef): string {
  return variant.parent.form === 'enum' ? `${variant.parent.name}::${variant.name}` : variant.parent.name;
}

export function listNames(names: string[]): string {
  const shown = names.slice(0, 3).map((name) => `\`${name}\``);
  if (names.length > 3) return `${shown.join(', ')} and ${names.length - 3} other field${names.length > 4 ? 's' : ''}`;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown[shown.length - 1]}` : shown[0];
}

export function suggestField(name: string, fields: FieldDef[]): string[] {
  const similar = closestName(
    name,
    fields.map((field) => field.name),
  );
  return similar ? [`there is a field with a similar name: \`${similar}\``] : [];
}

export function checkFieldPrivacy(c: Checker, field: FieldDef, span: Span): void {
  if (canSee(c, field, span)) return;
  const { form, name } = field.variant.parent;
  c.error({
    code: 'E0451',
    message: `field \`${field.name}\` of ${form} \`${name}\` is private`,
    span,
    label: 'private field',
  });
}

/** What the path before `{` names; null once an error has been reported. */
export function instantiateStructPath(c: Checker, path: ast.Path): Instantiated<VariantDef> | null {
  const { resolved, segments, span } = path;
  if (!resolved || resolved.res?.kind === 'error') return null;
  if (path.qself && !span.file.isLibrary && !c.crate.features.has('more_qualified_paths'))
    c.error({ code: 'E0658', message: 'usage of qualified paths in this context is experimental', span });
  if (!resolved.unresolved && resolved.res?.kind === 'def' && resolved.res.def.kind === 'variant') {
    return instantiateVariant(c, resolved.res.def, path);
  }
  const typeOfPrefix = (count: number) => {
    const written = lowerPathPrefix(path, count, c.lowering);
    const ty = c.settle(c.normalize(written, span));
    return { ty, args: written.kind === 'adt' ? written.args : ty.kind === 'adt' ? ty.args : [] };
  };
  if (resolved.unresolved) {
    const { ty, args } = typeOfPrefix(segments.length - 1);
    const { name, span: nameSpan } = segments[segments.length - 1].ident;
    const variant =
      ty.kind === 'adt' && ty.def.form === 'enum' ? ty.def.variants.find((each) => each.name === name) : null;
    if (variant) return instantiate(c, variant, args, span);
    const isAssociatedType = variant === null || resolved.res?.kind === 'self';
    if (!isAssociatedType) {
      c.error({
        code: 'E0599',
        message: `no variant named \`${name}\` found for enum ${quoted(c, ty)}`,
        span: nameSpan,
        label: 'variant not found',
      });
      return null;
    }
  }
  const { ty, args } = typeOfPrefix(segments.length);
  if (ty.kind === 'adt' && ty.def.form !== 'enum') return instantiate(c, ty.def.variants[0], args, span);
  c.error(
    {
      code: 'E0071',
      message: `expected struct, variant or union type, found ${quoted(c, ty)}`,
      span,
      label: 'not a struct',
    },
    ty,
  );
  return null;
}

export function checkStruct(c: Checker, node: ast.ExprOf<'struct'>, expected: Expectation): Expr {
  const { span } = node;
  const target = instantiateStructPath(c, node.path);
  if (!target) {
    checkStrayArguments(
      c,
      node.fields.map(({ value }) => value),
    );
    return c.poisoned(span);
  }
  const { def: variant, args } = target;
  const ty = mkAdt(variant.parent, args);
  if (args.length > 0 && !c.crate.isLibrary) blameFields(c, variant, node);
  if (
    variant.crate !== c.crate &&
    !span.file.isLibrary &&
    findAttr(variant.parent.form === 'enum' ? variant.attrs : variant.parent.attrs, 'non_exhaustive')
  ) {
    c.error({ code: 'E0639', message: 'cannot create non-exhaustive struct using struct expression', span });
  }
  const formals = variant.fields.map((field) => fieldTyIn(c, field, args, span));
  const hints = expectedInputs(c, formals, ty, expected);
  const given = new Map<FieldDef, Span>();
  const fields: FieldValue[] = [];
  let hasBadName = false;
  for (const init of node.fields) {
    const field = variant.fields.find(({ name }) => name === init.ident.name);
    if (!field || given.has(field)) {
      reportBadField(c, variant, init.ident, field && given.get(field));
      checkExpr(c, init.value, ERROR);
      hasBadName = true;
      continue;
    }
    given.set(field, init.ident.span);
    if ([...given.keys()].every((earlier) => earlier === field || canSee(c, earlier, span)))
      checkFieldPrivacy(c, field, init.ident.span);
    const { value, wanted } = checkArgument(c, init.value, formals[field.index], hints[field.index], false);
    if (wanted) reportMismatch(c, wanted, value);
    fields.push({ index: field.index, value });
  }
  const missing = variant.fields.filter((field) => !given.has(field));
  const base = checkBase(c, node, ty, variant, missing);
  if (base) demandSame(c, ty, base.ty, base.span);
  else if (variant.parent.form === 'union') {
    if (node.fields.length !== 1)
      c.error({ code: 'E0784', message: 'union expressions should have exactly one field', span: node.path.span });
  } else if (missing.length && !hasBadName && !node.base) reportMissing(c, variant, missing, node.path.span);
  c.requireSized(ty, span, 'structs must have a statically known size to be initialized');
  return {
    kind: 'adt',
    ty,
    span,
    variant,
    fields,
    base,
    written: asWritten(mkAdt(variant.parent, target.writtenArgs)),
  };
}

function checkBase(
  c: Checker,
  { base: node, span }: ast.ExprOf<'struct'>,
  ty: Ty,
  variant: VariantDef,
  missing: FieldDef[],
): Expr | null {
  if (node === 'rest')
    c.error({ code: 'E0797', message: 'base expression required after `..`', span: { ...span, lo: span.hi - 1 } });
  if (!node || node === 'rest') return null;
  if (variant.parent.form !== 'struct')
    c.error({ code: 'E0436', message: 'functional record update syntax requires a struct', span: node.span });
  for (const field of missing) checkFieldPrivacy(c, field, node.span);
  const base = checkExpr(c, node, ty);
  return c.infer.shallow(base.ty).kind === 'never' ? neverTo(base, ty) : base;
}

function reportBadField(c: Checker, variant: VariantDef, { name, span }: ast.Ident, earlier: Span | undefined): void {
  if (earlier) {
    const secondary = [{ span: earlier, message: `first use of \`${name}\`` }];
    return c.error({
      code: 'E0062',
      message: `field \`${name}\` specified more than once`,
      span,
      label: 'used more than once',
      secondary,
    });
  }
  const { form } = variant.parent;
  const message = `${form === 'enum' ? 'variant' : form} \`${variantName(variant)}\` has no field named \`${name}\``;
  c.error({
    code: form === 'enum' ? 'E0559' : 'E0560',
    message,
    span,
    label: 'unknown field',
    help: suggestField(name, variant.fields),
  });
}

function reportMissing(c: Checker, variant: VariantDef, missing: FieldDef[], span: Span): void {
  const name = variantName(variant);
  if (!missing.every((field) => canSee(c, field, span))) {
    return c.error({ message: `cannot construct \`${name}\` with struct literal syntax due to private fields`, span });
  }
  const names = listNames(missing.map((field) => field.name).sort());
  c.error({
    code: 'E0063',
    message: `missing field${missing.length > 1 ? 's' : ''} ${names} in initializer of \`${name}\``,
    span,
    label: `missing ${names}`,
  });
}
