// Derives `PartialEq`, `Eq`, `PartialOrd` and `Ord`.
import type { Expr, Item, Pattern, Statement, Type } from '../../syntax/ast.ts';
import type { Builder } from '../build.ts';
import { copyOf, method, type Signature } from './impl.ts';
import { isPrimitive, typeName, type FieldAccess, type Subject } from './subject.ts';

const EQUAL = 'core::cmp::Ordering::Equal';
const SOME = 'core::option::Option::Some';

const comparing = (build: Builder, output: Type): Signature => ({
  params: [['__other', build.refType(build.type('Self'))]],
  output,
});

/** Joins with `&&` as a balanced tree, which stays shallow however many fields there are. */
function conjunction(build: Builder, terms: Expr[]): Expr {
  if (terms.length <= 1) return terms.at(0) ?? build.bool(true);
  const middle = terms.length >> 1;
  return build.binary('&&', conjunction(build, terms.slice(0, middle)), conjunction(build, terms.slice(middle)));
}

export function derivePartialEq(subject: Subject): Item[] {
  const { build } = subject;
  const equal = ({ build: at, value }: FieldAccess) => at.binary('==', value(0), value(1));
  const body = () => {
    const discriminants = subject.hasSeveralVariants
      ? [build.binary('==', subject.discriminant(0), subject.discriminant(1))]
      : [];
    const fields = subject.dispatch(
      2,
      (_, accesses) => conjunction(build, accesses.map(equal)),
      () => build.bool(true),
    );
    return build.block([], conjunction(build, fields.kind === 'literal' ? discriminants : [...discriminants, fields]));
  };
  return [method(build, 'eq', comparing(build, build.type('core::primitive::bool')), body)];
}

/** `Eq` has nothing to implement; a hidden method holds the demand that every field is `Eq` too. */
export function deriveEq(subject: Subject): Item[] {
  const { build } = subject;
  const fields = subject.variants
    .flatMap((variant) => variant.fields)
    .filter(({ type }) => !isPrimitive(type) || typeName(type).startsWith('f'));
  if (subject.item.site.session.isLibrary || fields.length === 0) return [];
  const demands = fields.map((field) => {
    const at = build.at(field.span);
    return at.statement(at.name('core::fmt::rt::require_eq', [{ kind: 'type', type: copyOf(field.type) }]));
  });
  return [method(build, 'assert_fields_are_eq', { params: [] }, () => build.block(demands))];
}

function deriveOrdering(subject: Subject, isPartial: boolean): Item[] {
  const { build } = subject;
  const name = isPartial ? 'partial_cmp' : 'cmp';
  const compare = (at: Builder, left: Expr, right: Expr) =>
    at.call(`core::cmp::${isPartial ? 'PartialOrd' : 'Ord'}::${name}`, left, right);
  const equal = () => (isPartial ? build.call(SOME, build.name(EQUAL)) : build.name(EQUAL));
  const equalPattern = (): Pattern =>
    isPartial ? build.variantPattern(SOME, build.variantPattern(EQUAL)) : build.variantPattern(EQUAL);
  const returnUnlessEqual = (ordering: Expr): Statement =>
    build.statement(
      build.match(ordering, [
        build.arm(equalPattern(), build.blockExpr([])),
        build.arm(build.binding('__order'), build.return(build.name('__order'))),
      ]),
    );
  const inTurn = (accesses: FieldAccess[]) => {
    const orderings = accesses.map(({ build: at, reference }) => compare(at, reference(0), reference(1)));
    return build.blockExpr(orderings.slice(0, -1).map(returnUnlessEqual), orderings.at(-1) ?? equal());
  };
  // Operands that share no variant with fields are ordered by their discriminants.
  const byDiscriminant = () =>
    compare(build, build.borrow(subject.discriminant(0)), build.borrow(subject.discriminant(1)));
  const ordering = build.type('core::cmp::Ordering');
  const output = isPartial ? build.type('core::option::Option', [{ kind: 'type', type: ordering }]) : ordering;
  return [
    method(build, name, comparing(build, output), () =>
      build.block(
        [],
        subject.dispatch(2, (_, accesses) => inTurn(accesses), byDiscriminant),
      ),
    ),
  ];
}

export const derivePartialOrd = (subject: Subject) => deriveOrdering(subject, true);
export const deriveOrd = (subject: Subject) => deriveOrdering(subject, false);
