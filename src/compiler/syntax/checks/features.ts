// Reads the attributes at the top of a program that change how it is compiled.
import type { Attribute } from '../ast.ts';
import { attrEntries, attrValue, compactText } from '../attributes.ts';
import type { Parser } from '../parser.ts';

/** Features that change the meaning of ordinary syntax, so that nothing else would notice their absence. */
const UNIMPLEMENTED_FEATURES = new Set([
  'adt_const_params',
  'arbitrary_self_types',
  'arbitrary_self_types_pointers',
  'const_trait_impl',
  'custom_mir',
  'default_field_values',
  'deref_patterns',
  'exhaustive_patterns',
  'generic_const_exprs',
  'impl_trait_in_assoc_type',
  'impl_trait_in_bindings',
  'intrinsics',
  'lang_items',
  'lazy_type_alias',
  'macro_metavar_expr',
  'macro_metavar_expr_concat',
  'marker_trait_attr',
  'min_specialization',
  'no_core',
  'specialization',
  'staged_api',
  'trivial_bounds',
  'type_alias_impl_trait',
  'type_changing_struct_update',
  'unboxed_closures',
  'unsized_fn_params',
  'unsized_locals',
  // The library has these items, with other members than Rust's.
  'pattern',
  'step_trait',
  'slice_index_methods',
  'ptr_internals',
  'fmt_internals',
  'panic_internals',
]);

export function applyCrateAttributes(p: Parser, attrs: Attribute[]): void {
  for (const attr of attrs) {
    if (attr.name === 'recursion_limit') p.session.recursionLimit = Number(attrValue(attr)) || p.session.recursionLimit;
    if (attr.name !== 'feature') continue;
    for (const entry of attrEntries(attr)) {
      const name = compactText(entry);
      const span = entry.at(0)?.span ?? attr.span;
      if (!/^\w+$/.test(name)) p.error({ code: 'E0556', message: 'malformed `feature` attribute input', span });
      else if (name === 'box_syntax')
        p.error({ code: 'E0557', message: 'feature has been removed', span, help: ['write `Box::new(…)`'] });
      else if (UNIMPLEMENTED_FEATURES.has(name)) p.unsupported(`the unstable feature \`${name}\``, span);
      p.session.features.add(name);
    }
  }
}
