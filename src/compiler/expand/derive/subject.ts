// The type that a derive is for, and the code that reaches its fields.
import type { Attribute, Expr, FieldDecl, Ident, ItemOf, Pattern, Type, VariantData } from '../../syntax/ast.ts';
import { attrWords } from '../../syntax/attributes.ts';
import type { Builder } from '../build.ts';

export interface Variant extends VariantData {
  ident: Ident;
  attrs: Attribute[];
  /** `Self` or `Self::Name`. */
  path: string;
}

/** One field of one variant, in each of a method's operands. */
export interface FieldAccess {
  field: FieldDecl;
  /** Builds at the field, where rustc reports a trait that its type lacks. */
  build: Builder;
  /** A reference to the field in the operand with this index. */
  reference: (operand: number) => Expr;
  /** The field itself, for operators. */
  value: (operand: number) => Expr;
}

const OPERANDS = ['self', '__other'];

/** The last name in a type's path, by which the commonest types are recognised. */
export function typeName(type: Type): string {
  return type.kind === 'path' && !type.path.qself ? (type.path.segments.at(-1)?.ident.name ?? '') : '';
}

export const isPrimitive = (type: Type) => /^(?:[iu](?:8|16|32|64|128|size)|f32|f64|bool|char)$/.test(typeName(type));

export class Subject {
  readonly item: ItemOf<'struct' | 'enum' | 'union'>;
  readonly build: Builder;
  /** Every trait that is derived for it. */
  readonly derived: Set<string>;

  constructor(item: Subject['item'], build: Builder, derived: Set<string>) {
    this.item = item;
    this.build = build;
    this.derived = derived;
  }

  get variants(): Variant[] {
    const { item } = this;
    if (item.kind !== 'enum') return [{ ...item.data, ident: item.ident, attrs: [], path: 'Self' }];
    return item.variants.map((variant) => ({ ...variant, path: `Self::${variant.ident.name}` }));
  }

  private get reprs(): string[] {
    return this.item.attrs.filter((attr) => attr.name === 'repr').flatMap(attrWords);
  }

  get isPacked(): boolean {
    return this.reprs.some((word) => word.startsWith('packed'));
  }

  get hasSeveralVariants(): boolean {
    return this.item.kind === 'enum' && this.item.variants.length > 1;
  }

  discriminant(operand: number): Expr {
    const { build } = this;
    const repr = this.reprs.find((word) => /^[iu](?:\d+|size)$/.test(word));
    const intrinsic = repr?.endsWith('128') ? 'wide_discriminant' : 'discriminant_value';
    const value = build.call(`core::intrinsics::${intrinsic}`, build.name(OPERANDS[operand]));
    return repr
      ? { kind: 'cast', operand: value, type: build.type(`core::primitive::${repr}`), span: build.span }
      : value;
  }

  /** The variant with these values in its fields. */
  construct(variant: Variant, values: Expr[]): Expr {
    const { build } = this;
    const fields = variant.fields.map((field, index) => ({
      ident: build.ident(field.ident.name),
      value: values[index],
      span: values[index].span,
    }));
    return { kind: 'struct', path: build.path(variant.path), fields, base: null, span: build.span };
  }

  /**
   * Code that finds which variant the first `operandCount` operands hold, and goes on with `body`. With `otherwise`,
   * variants without fields share that, as do operands that differ.
   */
  dispatch(operandCount: 1 | 2, body: (variant: Variant, fields: FieldAccess[]) => Expr, otherwise?: () => Expr): Expr {
    const { build, variants } = this;
    if (this.item.kind !== 'enum')
      return body(
        variants[0],
        variants[0].fields.map((field) => this.structField(field)),
      );
    if (variants.length === 0) return build.match(build.unary('*', build.name('self')), []);
    const handled = otherwise ? variants.filter((variant) => variant.fields.length > 0) : variants;
    if (otherwise && handled.length === 0) return otherwise();
    const arms = handled.map((variant) => {
      const patterns = OPERANDS.slice(0, operandCount).map((operand) => this.pattern(variant, operand));
      const pattern: Pattern =
        operandCount === 1 ? patterns[0] : { kind: 'tuple', elements: patterns, span: build.span };
      return build.arm(
        pattern,
        body(
          variant,
          variant.fields.map((field, index) => this.boundField(field, index)),
        ),
      );
    });
    const isExhaustive = operandCount === 1 ? handled.length === variants.length : variants.length === 1;
    if (otherwise && !isExhaustive) arms.push(build.arm(build.wild(), otherwise()));
    return build.match(
      operandCount === 1
        ? build.name('self')
        : build.list(
            'tuple',
            OPERANDS.map((name) => build.name(name)),
          ),
      arms,
    );
  }

  private pattern(variant: Variant, operand: string): Pattern {
    const { build } = this;
    const fields = variant.fields.map((field, index) => ({
      ident: build.ident(field.ident.name),
      pattern: build.binding(`__${operand}_${index}`),
      shorthand: false,
      span: build.span,
    }));
    return { kind: 'struct', path: build.path(variant.path), fields, hasRest: false, span: build.span };
  }

  private structField(field: FieldDecl): FieldAccess {
    const build = this.build.at(field.span);
    const value = (operand: number) => {
      const place = build.field(build.name(OPERANDS[operand]), field.ident.name);
      // A packed field may be misaligned, so it is copied out before it is borrowed.
      return this.isPacked ? build.blockExpr([], place) : place;
    };
    return { field, build, value, reference: (operand) => build.borrow(value(operand)) };
  }

  private boundField(field: FieldDecl, index: number): FieldAccess {
    const build = this.build.at(field.span);
    const reference = (operand: number) => build.name(`__${OPERANDS[operand]}_${index}`);
    return {
      field,
      build,
      reference,
      value: (operand) => (isPrimitive(field.type) ? build.unary('*', reference(operand)) : reference(operand)),
    };
  }
}
