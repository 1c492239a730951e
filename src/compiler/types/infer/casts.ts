// `as`. https://doc.rust-lang.org/reference/expressions/operator-expr.html#type-cast-expressions
import type { Report } from '../../diagnostics/report.ts';
import type { TraitDef } from '../../resolve/defs.ts';
import type * as ast from '../../syntax/ast.ts';
import { boxedTy } from '../inspect.ts';
import { dropImpl, hasSupertrait } from '../items/index.ts';
import { lang } from '../lang.ts';
import { ERASED, mkDyn, mkPtr, U8 } from '../make.ts';
import type { CastKind, Expr } from '../thir.ts';
import type { Ty, TyOf } from '../ty.ts';
import { convert, replaceNode } from './build.ts';
import { type Checker, isTypeVar } from './checker.ts';
import { fnPointerOf, hasNoAddress, tryCoerce } from './coerce.ts';
import { castHint, structTail } from './expectation.ts';
import { checkExpr } from './expr.ts';
import { quoted, sourceText } from './mismatch.ts';

type Refusal = Omit<Report, 'span'>;

export function checkCast(c: Checker, node: ast.ExprOf<'cast'>): Expr {
  const { span } = node;
  const { ty, written } = c.lower(node.type);
  const operand = checkExpr(c, node.operand, castHint(ty));
  if (c.isError(ty) || c.isError(operand.ty)) return c.poisoned(span);
  if (ty.kind === 'dyn' || ty.kind === 'slice' || ty.kind === 'str') {
    const help = [
      `cast to a pointer to it instead, such as \`${boxedTy(c.infer.resolve(operand.ty)) ? 'Box<…>' : '&…'}\``,
    ];
    c.error({
      code: 'E0620',
      message: `cast to unsized type: ${quoted(c, operand.ty)} as ${quoted(c, ty)}`,
      span,
      help,
    });
    return c.poisoned(span);
  }
  const expr: Expr = { kind: 'use', ty, span, operand, written };
  // A cast tells nothing about its operand, so it waits for the operand's type to take its default.
  c.afterFallback.push(() => {
    c.known(operand.ty, operand.span);
    const coerced = tryCoerce(c, operand, c.known(ty, node.type.span));
    if (coerced) expr.operand = coerced;
    else {
      const [from, to] = [c.known(operand.ty, operand.span), c.known(ty, node.type.span)];
      const cast = planCast(c, operand, from, to);
      if ('message' in cast) c.error({ ...cast, span }, from, to);
      else replaceNode<Expr>(expr, () => ({ ...cast, span }));
    }
  });
  return expr;
}

function isFieldlessEnum(ty: Ty): ty is TyOf<'adt'> {
  return (
    ty.kind === 'adt' &&
    ty.def.form === 'enum' &&
    ty.def.variants.every(({ fields, shape, discriminant }) => !fields.length && (shape === 'unit' || !discriminant))
  );
}

const isPrimitive = ({ kind }: Ty) => ['int', 'float', 'bool', 'char', 'ptr'].includes(kind);

function planCast(c: Checker, operand: Expr, from: Ty, to: Ty): Expr | Refusal {
  const [source, target] = [quoted(c, from), quoted(c, to)];
  const invalid: Refusal = { code: 'E0606', message: `casting ${source} as ${target} is invalid` };
  const as = (kind: CastKind, value = operand) => convert(kind, value, to);

  if (hasNoAddress(from)) return invalid;
  if (
    !isPrimitive(to) ||
    !(isPrimitive(from) || isFieldlessEnum(from) || ['ref', 'fnDef', 'fnPtr'].includes(from.kind))
  ) {
    const help =
      boxedTy(from) && to.kind === 'ptr'
        ? ['`Box::into_raw` gives up the Box for a pointer, and `&raw const *…` points into it']
        : [];
    const label =
      'an `as` expression can only be used to convert between primitive types or to coerce to a specific trait object';
    return { code: 'E0605', message: `non-primitive cast: ${source} as ${target}`, label, help };
  }
  if (from.kind === 'ref') {
    const pointee = c.infer.shallow(from.pointee);
    const decays =
      to.kind === 'ptr' &&
      pointee.kind === 'array' &&
      (from.mutable || !to.mutable) &&
      c.infer.unify(pointee.element, to.pointee);
    const whole = decays && tryCoerce(c, operand, mkPtr(from.mutable, pointee));
    return whole
      ? as('arrayToPointer', whole)
      : { ...invalid, help: to.kind === 'ptr' ? [] : [`dereference it first: \`*${sourceText(operand.span)}\``] };
  }
  if (to.kind === 'bool') {
    const help = from.kind === 'int' ? ['compare with zero instead: `!= 0`'] : [];
    return { code: 'E0054', message: `cannot cast ${source} as \`bool\``, help };
  }
  if (to.kind === 'char') {
    return from === U8
      ? as('numeric')
      : { code: 'E0604', message: `only \`u8\` can be cast as \`char\`, not ${source}`, label: 'invalid cast' };
  }
  if (from.kind === 'fnDef' || from.kind === 'fnPtr') {
    const pointer = fnPointerOf(c, from, operand);
    const fits = to.kind === 'int' || (to.kind === 'ptr' && metadataOf(c, to.pointee) === 'thin');
    return fits ? as('fnPtrToAddress', pointer ? convert('reifyFn', operand, pointer) : operand) : invalid;
  }
  if (to.kind === 'ptr') {
    const metadata = metadataOf(c, to.pointee);
    if (metadata === 'unknown') return { code: 'E0641', message: 'cannot cast to a pointer of an unknown kind' };
    if (from.kind === 'int')
      return metadata === 'thin'
        ? as('intToPtr')
        : { ...invalid, message: `cannot cast ${source} to a pointer that is wide` };
    if (from.kind !== 'ptr') return invalid;
    const original = metadataOf(c, from.pointee);
    if (metadata === 'thin') return as('ptrToPtr');
    if (sameMetadata(c, original, metadata)) {
      const added = addedAutoTrait(original, metadata);
      return added
        ? {
            code: 'E0804',
            message: `cannot add auto trait \`${added.name}\` to dyn bound via pointer cast`,
            label: 'unsupported cast',
          }
        : as('ptrToPtr');
    }
    return original === 'thin'
      ? { code: 'E0607', message: `cannot cast thin pointer ${source} to wide pointer ${target}` }
      : invalid;
  }
  if (from.kind === 'ptr')
    return to.kind === 'int' &&
      typeof metadataOf(c, from.pointee) === 'string' &&
      metadataOf(c, from.pointee) !== 'length'
      ? as('ptrToInt')
      : invalid;
  if (to.kind === 'float' && from.kind !== 'int' && from.kind !== 'float') return invalid;
  if (from.kind !== 'adt') return as('numeric');
  return dropImpl(from.def)
    ? { message: `cannot cast enum ${source} into integer ${target} because it implements \`Drop\`` }
    : as('enumToInt');
}

/** What a pointer carries besides its address: for a trait object or a parameter, the type that decides it. */
type Metadata = 'thin' | 'length' | 'unknown' | Ty;

function metadataOf(c: Checker, pointee: Ty): Metadata {
  const tail = structTail(c, pointee);
  if (isTypeVar(tail)) return 'unknown';
  if (tail.kind === 'slice' || tail.kind === 'str') return 'length';
  return c.infer.evaluateTrait(lang.Sized, [tail]) === 'no' ? tail : 'thin';
}

function addedAutoTrait(from: Metadata, to: Metadata): TraitDef | undefined {
  if (
    typeof from === 'string' ||
    typeof to === 'string' ||
    from.kind !== 'dyn' ||
    to.kind !== 'dyn' ||
    !to.bounds.principal
  )
    return undefined;
  const { trait: principal } = to.bounds.principal;
  return to.bounds.autoTraits.find(
    (trait) => !from.bounds.autoTraits.includes(trait) && !hasSupertrait(principal, trait),
  );
}

function sameMetadata(c: Checker, from: Metadata, to: Metadata): boolean {
  if (typeof from === 'string' || typeof to === 'string') return from === to;
  if (from.kind !== 'dyn' || to.kind !== 'dyn') return c.infer.unify(from, to);
  const principalOnly = ({ bounds }: TyOf<'dyn'>) => mkDyn({ ...bounds, autoTraits: [] }, ERASED);
  return !to.bounds.principal || c.infer.unify(principalOnly(from), principalOnly(to));
}
