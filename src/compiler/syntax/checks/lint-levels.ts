// Says so when a program denies a lint that the engine does not have, since rustc might then reject it.
import { UNCHECKED_LINTS } from '../../diagnostics/sink.ts';
import type { Attribute } from '../ast.ts';
import { attrWords } from '../attributes.ts';
import type { Parser } from '../parser.ts';

const CHECKED_LINTS = new Set([
  'arithmetic_overflow',
  'array_into_iter',
  'bare_trait_objects',
  'bindings_with_variant_name',
  'boxed_slice_into_iter',
  'dangerous_implicit_autorefs',
  'ellipsis_inclusive_range_patterns',
  'invalid_reference_casting',
  'irrefutable_let_patterns',
  'non_camel_case_types',
  'non_upper_case_globals',
  'overflowing_literals',
  'static_mut_refs',
  'unconditional_panic',
  'unreachable_patterns',
  'unsafe_code',
  'unsafe_op_in_unsafe_fn',
  'unused_must_use',
  'unused_mut',
  'unused_unsafe',
  'unused_variables',
]);

export function noteUncheckedLints(p: Parser, attr: Attribute): void {
  const unchecked = attrWords(attr).filter((name) => /^\w+$/.test(name) && !CHECKED_LINTS.has(name));
  if (unchecked.length === 0) return;
  const names = unchecked.map((name) => `\`${name}\``).join(', ');
  const message = `Unboxed does not check all of ${names}, so rustc may reject this program where it runs here`;
  p.lint(UNCHECKED_LINTS, { message, span: attr.span });
}
