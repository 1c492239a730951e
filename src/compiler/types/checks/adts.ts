// Checks the definition of a struct, enum or union.
import type { AdtDef, FieldDef } from '../../resolve/defs.ts';
import { someArg } from '../fold.ts';
import { isLibraryAdt } from '../inspect.ts';
import { flagsOf } from '../intern.ts';
import { declaredFieldTys } from '../items/adt-fixpoint.ts';
import { fieldTy, genericsOf, ownPredicates, reprOf, variancesOf } from '../items/index.ts';
import { lang } from '../lang.ts';
import { ERASED } from '../make.ts';
import { isCopy, needsDrop, normalizeErased } from '../traits/queries.ts';
import { Has, type ParamEnv, type Ty } from '../ty.ts';
import { addDecidedByBounds } from './generics.ts';
import { prove, type ItemScope } from './proving.ts';
import { checkDiscriminants, checkRepr } from './representation.ts';
import { checkWrittenType } from './written-types.ts';

/** Without `hasSize`, nothing is asked that needs a layout. */
export function checkAdt(scope: ItemScope, adt: AdtDef, hasSize: boolean): void {
  for (const { fields } of adt.variants) {
    checkFieldNames(adt, fields);
    for (const field of fields) checkField(scope, adt, field, field === fields.at(-1));
  }
  checkParamsUsed(adt);
  if (adt.form === 'enum') checkDiscriminants(adt);
  if (hasSize) checkRepr(adt);
}

function checkFieldNames(adt: AdtDef, fields: FieldDef[]): void {
  const seen = new Map<string, FieldDef>();
  for (const field of fields) {
    const { name, node } = field;
    const first = seen.get(name);
    if (!first) seen.set(name, field);
    else if (first.node.ident.span.expansion === node.ident.span.expansion) {
      const secondary = [{ span: first.node.span, message: `\`${name}\` first declared here` }];
      const message = `field \`${name}\` is already declared`;
      adt.crate.sink.error({ code: 'E0124', message, span: node.span, label: 'field already declared', secondary });
    }
  }
}

const SIZED_FIELD_RULE = {
  struct: 'only the last field of a struct may have a dynamically sized type',
  enum: 'no field of an enum variant may have a dynamically sized type',
  union: 'no field of a union may have a dynamically sized type',
};

function checkField(scope: ItemScope, adt: AdtDef, field: FieldDef, isLast: boolean): void {
  const ty = fieldTy(field);
  const { span } = field.node.type;
  if (!checkWrittenType(scope, field.node.type, ty)) return;
  const mayBeUnsized = adt.form === 'struct' && isLast && !(reprOf(adt).packed && needsDrop(ty, scope.env));
  if (!mayBeUnsized)
    prove(scope, span, (cx) => cx.requireTrait(lang.Sized, [ty], { span, note: SIZED_FIELD_RULE[adt.form] }));
  if (adt.form !== 'union' || suitsUnion(normalizeErased(ty, scope.env), scope.env)) return;
  adt.crate.sink.error({
    code: 'E0740',
    message: 'field must implement `Copy` or be wrapped in `ManuallyDrop<...>` to be used in a union',
    span: field.node.span,
    help: ['a union cannot know which field to drop: wrap this one in `std::mem::ManuallyDrop`'],
  });
}

function suitsUnion(ty: Ty, env: ParamEnv): boolean {
  if (ty.kind === 'tuple') return ty.elements.every((element) => suitsUnion(element, env));
  if (ty.kind === 'array') return suitsUnion(ty.element, env);
  return ty.kind === 'ref' || isLibraryAdt(ty, 'core::mem::ManuallyDrop') || isCopy(ty, env);
}

function checkParamsUsed(adt: AdtDef): void {
  const { params, identity } = genericsOf(adt);
  const fields = declaredFieldTys(adt);
  // A lifetime that could not be understood is left erased.
  if (!params.length || flagsOf(fields) & Has.error || fields.some((ty) => someArg(ty, (arg) => arg === ERASED)))
    return;
  const variances = variancesOf(adt);
  const used = new Set(params.map(({ index }) => index).filter((index) => variances[index] !== 'bivariant'));
  addDecidedByBounds(ownPredicates(adt), used);
  for (const { kind, name, span, index } of params.filter((param) => !used.has(param.index))) {
    const help = [`remove \`${name}\`, or use it in a field; a \`PhantomData\` field takes no room`];
    const mentioning = adt.variants
      .flatMap((variant) => variant.fields)
      .find((field) => someArg(fieldTy(field), (arg) => arg === identity[index]));
    if (mentioning && kind === 'type') {
      adt.crate.sink.error({
        message: `type parameter \`${name}\` is only used recursively`,
        span: mentioning.node.type.span,
        help,
      });
    } else {
      const message = `${kind} parameter \`${name}\` is never used`;
      adt.crate.sink.error({ code: 'E0392', message, span, label: `unused ${kind} parameter`, help });
    }
  }
}
